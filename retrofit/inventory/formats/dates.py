"""Dates as spreadsheets store and show them, with the eras of Japan."""

import operator
from datetime import datetime, timedelta

from retrofit.inventory.formats.number_format import Section

_ERAS = (
    (datetime(2019, 5, 1), "R", "令和"),
    (datetime(1989, 1, 8), "H", "平成"),
    (datetime(1926, 12, 25), "S", "昭和"),
    (datetime(1912, 7, 30), "T", "大正"),
    (datetime(1868, 1, 1), "M", "明治"),
)


def moment_of(serial: float, from_1904: bool) -> datetime | None:
    """None where a spreadsheet shows no date either."""
    if not 0 <= serial < 2_957_000:
        return None
    # The 1900 system counts a 29 February 1900, which never was.
    start = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30 if serial >= 61 else 31)
    return start + timedelta(seconds=round(serial * 86_400))


def shown_date(moment: datetime, section: Section) -> str:
    start, letter, era = next((era for era in _ERAS if moment >= era[0]), (datetime.min, "", ""))
    is_half_day = any("/" in field for field in section.fields)
    initials = " " + "".join(field[0] for field in section.fields) + " "
    numbers = {
        "m": moment.month,
        "d": moment.day,
        "e": moment.year - start.year + 1,
        "r": moment.year - start.year + 1,
        "h": (moment.hour - 1) % 12 + 1 if is_half_day else moment.hour,
        "s": moment.second,
    }
    weekday = "月火水木金土日"[moment.weekday()]
    words = {"g": letter, "gg": era[:1], "ggg": era, "aaa": weekday, "aaaa": f"{weekday}曜日"}
    codes = {"y": "%y", "yy": "%y", "mmm": "%b", "mmmm": "%B", "ddd": "%a", "dddd": "%A", "am/pm": "%p", "a/p": "%p"}

    def text(index: int, field: str) -> str:
        if field in words or field in codes:
            return words[field] if field in words else moment.strftime(codes[field])
        is_minute = field[0] == "m" and (initials[index] == "h" or initials[index + 2] == "s")
        return str(moment.minute if is_minute else numbers.get(field[0], moment.year)).zfill(min(len(field), 2))

    fields = [text(index, field) for index, field in enumerate(section.fields)]
    return "".join(map(operator.add, section.literals, [*fields, ""])).strip()
