"""Latitudes and longitudes as ledgers write them: 36.2347, 36°14′05″, 北緯36度14分5秒, 36 14 05, 361405.0."""

import re
import unicodedata

from retrofit.inventory.spelling import is_unknown
from retrofit.inventory.values.cells import CellError
from retrofit.wording import say

_NUMBER = r"\d+(?:\.\d+)?"
_FORMS = (
    re.compile(r"(\d{2,3})(\d\d)(\d\d(?:\.\d+)?)"),
    re.compile(rf"({_NUMBER})[°度゜]?"),
    re.compile(rf"(\d+)[°度゜:\s-]+({_NUMBER})(?:[′'’分:\s-]+({_NUMBER})?[′'’\"”秒]*)?"),
    re.compile(rf"(\d+)\.(\d\d?)\.({_NUMBER})"),
)


def read_degrees(typed: str) -> tuple[float, float] | None:
    """The angle as both ends of a range. 0 is what a GIS writes for no position."""
    if is_unknown(typed):
        return None
    text = unicodedata.normalize("NFKC", typed.replace("º", "°").replace("˚", "°")).upper().strip()
    sign = -1 if re.search(r"^[-SW南西]|[SW]$", text) else 1
    text = re.sub(r"^(?:[-+NESW]|[北南]緯|[東西]経)\s*|\s*[NESW]$", "", text)
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    parts = [float(part) for part in match.groups() if part] if match else []
    if not parts or any(part > 60 for part in parts[1:]):
        raise CellError(say("problem.not_a_position"))
    angle = sign * sum(part / 60**place for place, part in enumerate(parts))
    return (angle, angle) if angle else None
