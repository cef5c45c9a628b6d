"""How people write names, units and "not known", in a header or in a cell."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from retrofit.language.errors import ExpressionError
from retrofit.language.schema import Text
from retrofit.language.units import parse_unit
from retrofit.wording import say

WEIGHT = re.compile(r"(?:t|tonf?|kg|トン)(?:[ /*·・.-]?c?m[2²]?)?")
"""How older documents write tf and kgf. These are not read, but must not pass for a symbol or a remark."""
_SPACING = re.compile(r"[\s_\u200b\ufeff-]+")
_DASHES = frozenset({"", "—", "–", "―", "ー", "−", "‐", "─"})
LOOKALIKES = dict(
    zip("⻑⻄⻘⻝⻣⻤⻨⻩⻫⻭⻯⻲⺠⺟⻆⻁戶黑靑徑", "長西青食骨鬼麦黄斉歯竜亀民母角虎戸黒青径", strict=True)
)
"""Radicals that a PDF gives for characters, and old forms, which NFKC leaves as they are."""
_AS_CHARACTERS = str.maketrans(LOOKALIKES)
UNKNOWN_WORDS = _DASHES | {"?", "不明", "不詳", "未確認", "未調査", "調査中", "未記入", "unknown", "n/a", "na", "null"}


@lru_cache(maxsize=256)  # a cell is asked many questions in a row
def folded(text: str) -> str:
    """A header or a code without what people vary: case, width, spaces, underscores and look-alikes."""
    return _SPACING.sub("", unicodedata.normalize("NFKC", text).casefold().translate(_AS_CHARACTERS))


def is_unknown(text: str) -> bool:
    return folded(text) in UNKNOWN_WORDS


def is_dash(text: str) -> bool:
    return folded(text) in _DASHES


def listed(names: Iterable[str]) -> Text:
    parts, glue = list(names), say("mapping.and")
    return Text(en=glue.en.join(parts), ja=glue.ja.join(parts))


def is_unit(text: str) -> bool:
    try:
        parse_unit(text)
    except ExpressionError:
        return False
    return True
