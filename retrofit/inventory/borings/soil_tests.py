"""The laboratory's files of a delivery: a log's list of soil tests, and a sample's grading sheet."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, fields, replace
from xml.etree.ElementTree import Element

from retrofit.inventory.borings.limits import MAX_NAME, is_possible
from retrofit.inventory.borings.log import Sample
from retrofit.inventory.borings.soils import plain, words
from retrofit.inventory.borings.xml_document import entries, first, number, position
from retrofit.inventory.borings.xml_log import Warn
from retrofit.inventory.spelling import is_unknown
from retrofit.wording import say

LIST_ROOT, GRADING_ROOT = "SOILTESTLIST", "土の粒度試験データシート情報"
_GRAVITY = 9.80665
_NO_VALUE = -1
_ROUNDING = 0.5
"""In percent: how far rounded shares may add up to over 100."""
_MEASURED = [field.name for field in fields(Sample) if field.name != "depth"]
_IN_LIST = {
    "plasticity_index": "塑性指数",
    "d50": "D50",
    "d10": "D10",
    "unit_weight": "湿潤密度",
    "unconfined_strength": "一軸圧縮強さ",
}
_IN_GRADING = {"fines": "粒径加積曲線_ふるい通過百分率75", "d50": "粒径加積曲線_粒径50", "d10": "粒径加積曲線_粒径10"}


@dataclass(frozen=True)
class SoilTests:
    file: str
    sha256: str
    name: str
    """Of the log that they say they are from."""
    position: tuple[float, float] | None
    samples: tuple[Sample, ...]
    is_list: bool


def read_soil_tests(root: Element, file: str, sha256: str, warn: Warn) -> SoilTests:
    head, is_list = first(root, "標題情報"), root.tag == LIST_ROOT
    if is_list:
        found = [_sample(entry, entry, _IN_LIST, warn) for entry in entries(root, "試験情報")]
    else:
        found = [_sample(head, first(root, "粒径加積曲線"), _IN_GRADING, warn)]
    name = " ".join((first(head, "地点名").text or "").split())[:MAX_NAME]
    return SoilTests(file, sha256, name, position(head), tuple(filter(None, found)), is_list)


def merged(files: Iterable[SoilTests]) -> tuple[Sample, ...]:
    """One sample a depth. A grading sheet only fills what the list lacks."""
    by_depth: dict[float, Sample] = {}
    for sample in (sample for own in sorted(files, key=lambda own: not own.is_list) for sample in own.samples):
        if (known := by_depth.setdefault(sample.depth, sample)) is not sample:
            lacking = {name: getattr(sample, name) for name in _MEASURED if getattr(known, name) is None}
            by_depth[sample.depth] = replace(known, **lacking)
    return tuple(by_depth[depth] for depth in sorted(by_depth))


def _sample(place: Element, results: Element, tags: dict[str, str], warn: Warn) -> Sample | None:
    typed = (first(place, "上端深度").text or "").strip()[:10]
    top, bottom = number(typed), number(first(place, "下端深度").text)
    values = {}
    for quantity, tag in tags.items():
        # Of several specimens, the weakest.
        if read := [own for entry in results.iter(tag) if (own := _value(quantity, entry, typed, warn)) is not None]:
            values[quantity] = min(read)
    if (fines := _fines(results)) is not None:
        if -_ROUNDING <= fines <= 100 + _ROUNDING:
            values["fines"] = min(max(round(fines, 3), 0.0), 100.0)
        else:
            warn(say("boring.unread_value", tag="粒度", depth=typed, text=f"FC = {fines:g}"))
    if not values:
        return None
    if top is None or not is_possible("test_depth", top):
        warn(say("boring.sample_without_depth", text=typed))
        return None
    has_bottom = bottom is not None and bottom > top and is_possible("test_depth", bottom)
    return Sample(round((top + bottom) / 2, 4) if bottom and has_bottom else top, **values)


def _value(quantity: str, entry: Element, depth: str, warn: Warn) -> float | None:
    if not (typed := (entry.text or "").strip()) or (value := number(typed)) == _NO_VALUE:
        return None
    if value is None and quantity == "plasticity_index" and re.fullmatch(words().non_plastic, plain(typed)):
        return 0.0
    if value is not None and is_possible(quantity, value := value * (_GRAVITY if quantity == "unit_weight" else 1)):
        return value
    if value != 0 and not is_unknown(typed[:MAX_NAME]):
        warn(say("boring.unread_value", tag=entry.tag, depth=depth, text=typed[:20]))
    return None


def _fines(results: Element) -> float | None:
    """Silt and clay are often blank. Stones are no part of the 100%, and shares that are all 0 were not measured."""
    shares = [number(first(results, tag).text) for tag in ("礫分", "砂分", "シルト分", "粘土分")]
    gravel, sand, silt, clay = (None if share == _NO_VALUE else share for share in shares)
    if not (gravel or sand or silt or clay):
        return None
    if gravel is not None and sand is not None:
        return 100 - gravel - sand
    return silt + clay if silt is not None and clay is not None else None
