"""What a workbook's cell means, whichever format it came in. docs/files.md has the rules with examples."""

import math
import re
from collections.abc import Iterable
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple

from retrofit.inventory.formats.dates import moment_of, shown_date
from retrofit.inventory.formats.number_format import Section, plain_number, section_for, sections_of, shown_number

Value = float | bool | str | datetime | None
NOT_CALCULATED = "#NOT_CALCULATED"
STRUCK = "#STRUCK: "
"""Stands before the text of a cell that is struck out."""
ERROR_VALUE = r"#[A-Z/0]+[!?]|#N/A|(?:Err|エラー):[0-9]+"
SHOWN_AS = " → "
"""Stands between a number and what its format makes of it, where that looks like another number."""

_DAY_0, _YEARS, _ERA_YEARS = datetime(1899, 12, 30), frozenset(range(1868, 2101)), frozenset(range(1, 65))
_BRACKETS = " \u3000\u00a0()[]（）［］【】"
_DIGITS = re.compile(r"\s*[-+−－▲△]?[\d,.．，]+\s*")
_MINUS = "-−－▲△"
# Before a number, these cannot be its unit: a symbol as in S=, "about", and the marks of a spacing.
_LABEL = re.compile(r"^(?:[^\W\d][\w'′]{0,5} *[=＝]|[=＝約≒@＠+＋]|ctc) *", re.IGNORECASE)


class Cell(NamedTuple):
    text: str | None
    """What an input is read from: the whole value, with the words that its format puts beside it."""
    shown: str | None
    """What the spreadsheet displays, which is what an id is."""
    words: str = ""
    """What its format puts after a number, although the cell may hold none."""
    remark: str = ""
    """The key of a warning that counts such cells of a sheet."""


class PartlyStruck(NamedTuple):
    """Rich text with a line through some of it."""

    whole: str
    standing: str


def from_runs(runs: Iterable[tuple[str, bool]]) -> PartlyStruck:
    """Each run of a text comes with whether it is struck out."""
    runs = list(runs)
    return PartlyStruck("".join(text for text, _ in runs), "".join(text for text, is_struck in runs if not is_struck))


def struck(cell: Cell, standing: str = "") -> Cell:
    """What stands beside struck-out text is its correction. Without any, the cell is unread, but still an id."""
    if not cell.text or not cell.text.strip():
        return cell
    if standing := standing.strip().lstrip("→⇒").strip():
        return Cell(standing, standing, cell.words, "file.struck_parts")
    return Cell(STRUCK + cell.text, cell.shown, cell.words, "file.struck_cells")


BLANK, UNCALCULATED = Cell(None, None), Cell(NOT_CALCULATED, NOT_CALCULATED)


def is_placeholder(result: Value, is_calculated: bool) -> bool:
    """Whether a formula's stored result stands for none. Programs that cannot calculate write nothing, or 0."""
    return result is None or (not is_calculated and not result)


@lru_cache(maxsize=2**16, typed=True)
def cell_of(value: Value, code: str = "", from_1904: bool = False) -> Cell:
    """`code` is the number format."""
    if value is None or value == "":
        return BLANK
    if isinstance(value, bool):
        return _alike(str(value).lower())
    if isinstance(value, str):
        return _text(value, sections_of(code))
    if isinstance(value, datetime):
        return _date(value, sections_of(code)[0], (value - _DAY_0).total_seconds() / 86_400)
    if not code or code == "General" or not math.isfinite(value):
        return _alike(plain_number(value))
    section, has_sign = section_for(value, code)
    if section.is_date:
        moment = moment_of(value, from_1904)
        return _date(moment, section, value) if moment else _alike(f"{plain_number(value)}{SHOWN_AS}###")
    shown = shown_number(value, code)
    text = _with_its_words(value, section, has_sign, code) or f"{plain_number(value)}{SHOWN_AS}{shown}"
    return Cell(text, shown or text, _words(section, has_sign)[1] if section.fields else "")


def _alike(text: str) -> Cell:
    return Cell(text, text)


def _text(text: str, sections: tuple[Section, ...]) -> Cell:
    first, last = sections[0], sections[-1]
    shown = text.join(last.literals) if "@" in last.fields else text
    is_for_numbers = shown == text and first.fields and not (first.is_date or first.is_percent)
    words = _words(first, False)[1] if is_for_numbers else ""
    # Digits that were pasted as text are shown without the unit of their format, but are meant in it.
    return Cell(text + words if words and _DIGITS.fullmatch(text) else shown, shown, words)


def conditionally(cell: Cell, value: Value, codes: Iterable[str]) -> Cell:
    """No condition is evaluated, so a number that a conditional format would give other words is in doubt."""
    for code in codes if isinstance(value, float) and cell != UNCALCULATED else ():
        other = cell_of(value, code)
        if not sections_of(code)[0].is_date and _without_digits(other.text) not in ("", _without_digits(cell.text)):
            return Cell(f"{cell.text}{SHOWN_AS}{other.shown}", cell.shown)
    return cell


def _without_digits(text: str | None) -> str:
    return re.sub(r"^-?[\d.]+(e[-+]\d+)?", "", text or "")


def _date(moment: datetime, section: Section, serial: float) -> Cell:
    """A year that is typed under a date format becomes a day of 1905, and the year of an era one of early 1900."""
    text = moment.isoformat().removesuffix("T00:00:00")
    shown = shown_date(moment, section) if section.is_date else text
    if serial in _YEARS:
        return Cell(plain_number(serial), shown, remark="file.years_as_dates")
    return Cell(f"{plain_number(serial)}{SHOWN_AS}{shown}" if serial in _ERA_YEARS else text, shown)


def _words(section: Section, has_sign: bool) -> tuple[str, str]:
    """The text before and after the digits, without what cannot change their meaning."""
    padding = _BRACKETS + (_MINUS if has_sign else "")
    before, after = (text.strip(padding) for text in (section.literals[0], section.literals[-1]))
    return _LABEL.sub("", before).strip(padding), after


def _with_its_words(number: float, section: Section, has_sign: bool, code: str) -> str | None:
    """None if the format shows other digits than the number has. The cell's reader converts or refuses the words."""
    if not section.fields and re.search(r"\w", section.literals[0]):
        return section.literals[0].strip()
    before, after = _words(section, has_sign) if section.fields else ("", "")
    first = sections_of(code)[0]
    if not after and first.fields and not first.is_date and first.condition in (None, (">", 0), (">=", 0)):
        # 0"tf";[Red]-0 is in tf throughout.
        after = _words(first, False)[1].replace("%", "" if first.is_percent else "%")
    if section.in_thousands or any(section.literals[1:-1]) or re.search(r"[\d.,]$", before):
        return None
    if re.match(r"[.,]?\d", after):
        return None
    digits = plain_number(abs(number) * (100 if section.is_percent else 1))
    if section.fields and re.fullmatch("0+", section.fields[0]):
        digits = digits.zfill(len(section.fields[0]))
    return f"{'-' if number < 0 else ''}{before}{digits}{after}"
