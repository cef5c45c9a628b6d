"""Years as ledgers write them: 1968, S43, 昭和四十三年, 令和元年度, 昭和40年代, 1971～1980年, S42・43, 1968(S43), 1975/3/31."""

import re
import unicodedata

from retrofit.inventory.spelling import is_unknown
from retrofit.inventory.values.cells import CellError
from retrofit.wording import say

EARLIEST = 1850
"""Stands for the open end of "S45以前" until the range is split. Then that end is a blank."""
# Each era's year 0, and its last year.
_ERAS = {"明治": (1867, 45), "大正": (1911, 15), "昭和": (1925, 64), "平成": (1988, 31), "令和": (2018, 99)}
_SHORT = dict(zip("MTSHR明大昭平令", [*_ERAS] * 2, strict=True))
_MONTH = r"(?:0?[1-9]|1[0-2])"
_YEAR = re.compile(
    rf"(?P<era>{'|'.join(_ERAS)}|[{''.join(_SHORT)}])?\.?(?P<year>元|\d{{4}}|\d\d?)"
    rf"(?:(?P<decade>年代)|年度?(?:{_MONTH}月(?:\d\d?日)?)?|[./-]{_MONTH}(?:[./-]\d\d?)?(?:T?00:00:00)?|\.0"
    r"|(?<=\d{4})(?:0[1-9]|1[0-2])(?:[0-3]\d)?)?"
)
# Later work leaves the first structure standing, so its year says nothing.
_REMARKS = re.compile(r"\([^()]*(?:拡幅|補修|補強)[^()]*\)|推定|推測|頃|ごろ|約|架設|竣工|完成|西暦|\?|\s")
_DIGITS = "一二三四五六七八九"


def read_years(typed: str) -> tuple[float, float] | None:
    """The earliest and the latest year that the text allows."""
    text = _REMARKS.sub("", unicodedata.normalize("NFKC", typed).upper()).replace("()", "")
    if is_unknown(typed) or re.fullmatch(r"(年次|年度?)?不[明詳]", text):
        return None
    text = re.sub(f"(?=[{_DIGITS}十])([{_DIGITS}](?=十))?(十)?([{_DIGITS}])?", _in_figures, text)
    text = re.sub(r"^([12]),(?=\d{3}$)", r"\1", text)
    is_latest, text = text.endswith("以前"), text.removesuffix("以前")
    ends = [
        end
        for part in re.split(r"[~〜・,、()]", text.removesuffix(")"))
        for end in ([part] if _YEAR.fullmatch(part) else re.split(r"[./-]", part))
    ]
    years: list[int] = []
    era = None
    for end in ends:
        if not (match := _YEAR.fullmatch(end)):
            raise CellError(say("problem.not_a_year"))
        era = match["era"] or (era if len(match["year"]) < 4 else None)
        year = _year(match["year"], era, years[-1] if years else None)
        # A bare number that goes back is a month or a slip, and no second year.
        if years and year < years[0] and (re.search("[~〜]", text) or not (match["era"] or len(match["year"]) == 4)):
            raise CellError(say("problem.bad_range"))
        years += [year, year + 9] if match["decade"] else [year]
    return EARLIEST if is_latest else min(years), max(years)


def _in_figures(match: re.Match[str]) -> str:
    tens, ones = (_DIGITS.index(digit) + 1 if digit else 0 for digit in (match[1], match[3]))
    return str((10 * (tens or 1) if match[2] else 0) + ones)


def _year(digits: str, era: str | None, previous: int | None) -> int:
    year = 1 if digits == "元" else int(digits)
    if not era and (year >= 1000 or (previous and len(digits) == 2)):
        return year if year >= 1000 else (previous or 0) // 100 * 100 + year
    start, last = _ERAS[_SHORT.get(era, era)] if era else (0, 0)
    if not 1 <= year <= last:
        raise CellError(say("problem.not_a_year"))
    return start + year
