"""Latitudes and longitudes as ledgers write them: 36.2347, 36°14′05″, 北緯36度14分5秒, 36 14 05, 361405.0, or both in one cell."""

import re
import unicodedata

from retrofit.inventory.spelling import is_unknown
from retrofit.inventory.values.cells import CellError
from retrofit.wording import say

AXES = ("latitude", "longitude")
_JAPAN = ((20, 46), (122, 154))
_NUMBER = r"\d+(?:\.\d+)?"
_FORMS = (
    re.compile(r"(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)"),
    re.compile(rf"({_NUMBER})[°度゜]?"),
    re.compile(rf"(\d+)[°度゜:\s-]+({_NUMBER})(?:[′'’分:\s-]+({_NUMBER})?[′'’\"”秒]*)?"),
    re.compile(rf"(\d+)\.(\d\d?)\.({_NUMBER})"),
)


def read_degrees(typed: str, axis: str) -> tuple[float, float] | None:
    """The angle as both ends of a range. 0 is what a GIS writes for no position."""
    if is_unknown(typed):
        return None
    if (angle := _angle(_part(typed, axis))) is None:
        raise CellError(say("problem.not_a_position"))
    return (angle, angle) if angle else None


def unpacked(typed: str, axis: str) -> str | None:
    """35.40521 as 35 40 52.1. None for any other form."""
    if not (match := re.fullmatch(r"(\d{2,3})\.(\d+)", _part(typed, axis))):
        return None
    digits = match[2].ljust(5, "0")
    return f"{match[1]} {digits[:2]} {digits[2:4]}.{digits[4:]}"


def _part(typed: str, axis: str) -> str:
    """Of a cell with both coordinates, in either order, the one of this axis. Their sizes in Japan tell which is which."""
    text = unicodedata.normalize("NFKC", typed.replace("º", "°").replace("˚", "°")).upper().strip()
    if _angle(text) is not None:  # 139 45 10 is no pair
        return text
    pair = re.sub(r"^(?:POINT)?\s*[(\[]|[)\]]$|[緯経]度[:=]?", " ", text).strip()
    for gap in re.finditer(r"[,、/;\s]+|(?=東経|北緯)|(?<=[\d′秒\"])(?=[NE]\d)|(?<=[NE])(?=\d)", pair[:80]):
        parts = pair[: gap.start()].strip(), pair[gap.end() :]
        for both in (parts, parts[::-1]):
            if all(low <= (_angle(own) or 0) <= high for own, (low, high) in zip(both, _JAPAN, strict=True)):
                return both[AXES.index(axis)]
    return text


def _angle(text: str) -> float | None:
    text = text.replace(",", ".")
    sign = -1 if re.search(r"^[-SW南西]|[SW]$", text) else 1
    text = re.sub(r"^(?:[-+NESW]|[北南]緯|[東西]経)\s*|\s*[NESW]$", "", text)
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    parts = [float(part) for part in match.groups() if part] if match else []
    if not parts or any(part > 60 for part in parts[1:]):
        return None
    return sign * sum(part / 60.0**place for place, part in enumerate(parts))
