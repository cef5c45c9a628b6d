"""The structures whose ids differ from a typed one only in case, width, spaces or the kind of dash."""

import re
import unicodedata
from collections.abc import Iterable

from retrofit.web.drafts import uploads_of
from retrofit.web.workspace import Inputs

MOST = 10


def _folded(structure_id: str) -> str:
    return re.sub(r"[‐-―−ー]", "-", "".join(unicodedata.normalize("NFKC", structure_id).casefold().split()))


def namesakes(inputs: Inputs, saved: Iterable[str], structure_id: str) -> dict[str, str]:
    """Each with its name. `saved` has the ids in members/. It is done in a worker."""
    rows = uploads_of(inputs).table.select("structure_id", "name").rows() if inputs.inventories else []
    wanted, found = _folded(structure_id), dict[str, str]()
    for own, name in (*rows, *((own, "") for own in saved)):
        if own and own != structure_id and _folded(own) == wanted:
            found[own] = found.get(own) or name or ""
    return dict([*found.items()][:MOST])
