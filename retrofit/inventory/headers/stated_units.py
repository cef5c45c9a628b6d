"""Units that a title, a group heading or a note states. Which columns they hold for is a guess, so they are refused."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence

from retrofit.errors import RetrofitError
from retrofit.inventory.headers.meaning import Header, HeaderReader
from retrofit.inventory.spelling import is_unit
from retrofit.language.schema import Text
from retrofit.language.units import DIMENSIONLESS, Unit, parse_unit
from retrofit.wording import say

_SAYS_UNIT = re.compile(r"単位|\bunits?\b", re.IGNORECASE)
# After a digit it is the unit of that number, as in "L=30 m".
_WORD = re.compile(r"(?<![A-Za-z0-9/^])(?<![0-9] )[A-Za-z]+\^?[234]?(?:[/*·・][A-Za-z]+\^?[234]?)*(?![A-Za-z0-9])")


def units_in(typed: str) -> Iterator[Unit]:
    text = unicodedata.normalize("NFKC", typed).replace("トン", " tf ")
    text = re.sub(r"(N|tf|kgf)[ .-](c?m|mm)\b", r"\1*\2", text)
    for match in _WORD.finditer(text):
        word = re.sub(r"^(?:t|tonf?)(?![a-z])", "tf", re.sub(r"^kg(?!f)", "kgf", match[0]))
        # One letter is more often a symbol or a name than a unit.
        is_marked = _SAYS_UNIT.search(text) or re.search(rf"[(\[【,、] ?{re.escape(match[0])} ?[)\]】,、]", text)
        if is_unit(word) and (len(match[0]) > 1 or (is_marked and match[0] in "Nmt")):
            yield parse_unit(word)


def refuse_stated_units(
    cells: Sequence[str], headers: Mapping[str, Header], reader: HeaderReader, place: Text, are_groups: bool = False
) -> None:
    """A group heading holds up to the next one. Any other text may hold for every column."""
    texts = [text for text in dict.fromkeys(cells) if text and not reader.split(text)[0]]
    are_groups = are_groups and len(texts) > 1
    stated, group = {text: list(units_in(text)) for text in texts}, ""
    for cell, header in zip(cells, headers.values(), strict=False):
        group = cell or group
        if not header.node or header.unit.dimension == DIMENSIONLESS or reader.split(header.typed)[1]:
            continue
        for text in texts:
            if are_groups and text != group and not _SAYS_UNIT.search(text):
                continue
            for unit in stated[text]:
                if unit.dimension == header.unit.dimension and unit.factor != header.unit.factor:
                    fields = {"text": text[:80], "unit": unit.text, "column": header.typed, "usual": header.unit.text}
                    raise RetrofitError(say("mapping.stated_unit", place=place, **fields))
