"""Years as ledgers write them: 1968, S43, 昭和43年, H１0, 令和元年度, 昭和40年代, 1971～1980年, 1975/3/31."""

import re
import unicodedata

from retrofit.inventory.spelling import is_unknown
from retrofit.inventory.values.cells import CellError
from retrofit.wording import say

# Each era's year 0, and its last year.
_ERAS = {"明治": (1867, 45), "大正": (1911, 15), "昭和": (1925, 64), "平成": (1988, 31), "令和": (2018, 99)}
_SHORT = dict(zip("MTSHR明大昭平令", [*_ERAS] * 2, strict=True))
_YEAR = re.compile(
    rf"(?P<era>{'|'.join(_ERAS)}|[{''.join(_SHORT)}])?\.?(?P<year>元|\d{{1,4}})"
    r"(?:(?P<decade>年代)|年度?(?:\d\d?月(?:\d\d?日)?)?|(?:[./-]\d\d?){1,2}(?:T?00:00:00)?)?頃?"
)


def read_years(typed: str) -> tuple[float, float] | None:
    """The earliest and the latest year that the text allows."""
    if is_unknown(typed):
        return None
    ends = re.split(r"[~〜]|(?<=\d{4})-(?=\d{4})", re.sub(r"\s", "", unicodedata.normalize("NFKC", typed)).upper())
    matches = [match for end in ends if (match := _YEAR.fullmatch(end))]
    if len(matches) != len(ends) or len(ends) > 2:
        raise CellError(say("problem.not_a_year"))
    earliest, latest = (_year(match, match["era"] or matches[0]["era"]) for match in (matches[0], matches[-1]))
    if earliest > latest:
        raise CellError(say("problem.bad_range"))
    return earliest, latest + (9 if matches[-1]["decade"] else 0)


def _year(match: re.Match[str], era: str | None) -> float:
    year = 1 if match["year"] == "元" else int(match["year"])
    if year >= 1000 and not match["era"]:
        return year
    start, last = _ERAS[_SHORT.get(era, era)] if era else (0, 0)
    if not 1 <= year <= last:
        raise CellError(say("problem.not_a_year"))
    return start + year
