"""Bars as drawings name them: D29@150, 2-D16ctc300, 16-D32, φ9, SD295A."""

import math
import re
import unicodedata
from collections.abc import Mapping
from functools import lru_cache

import numpy as np

from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.values.cells import CellError
from retrofit.language.book import Input, RuleBook
from retrofit.language.ruleset import RuleSet
from retrofit.wording import say

_BARS = re.compile(
    r"(?:(?P<count>\d+)本?[-X×*])?(?:(?P<deformed>D\d+)|[ΦØ⌀∅R](?P<round>\d+)|(?P<before>\d+)[ΦØ⌀∅])"
    r"(?:[-X×*](?P<times>\d+)本|[X×*](?P<by>\d+))?(?:(?:@|CTC|C\.T\.C\.?|ピッチ)(?P<spacing>\d+(?:\.\d+)?)(?P<unit>MM|CM)?)?"
)
_GRADE = re.compile(r"S(?:[DRS]|SD|DR|RR)\d+[AB]?")
# A space or a dash parts the layers from the spacing: D32@1252段 could be read in two ways.
_LAYERS = re.compile(r"(?:^|[\s,、(×X*-]+)(\d(?:\.\d)?)\s*(?:段配筋|段配置|段|LAYERS?)\)?\s*$")


def _plain_spelling(typed: str) -> str:
    return unicodedata.normalize("NFKC", typed).upper().translate(str.maketrans("−‐–ー", "----"))


def is_plain(typed: str, ruleset: RuleSet) -> bool | None:
    """Whether a cell names plain round bars or deformed ones. None where it names neither."""
    text = re.sub(r"\s", "", _LAYERS.sub("", _plain_spelling(typed)))
    if grade := ruleset.grades.get(text.replace("-", "")):
        return grade.plain
    return not match["deformed"] if (match := _BARS.fullmatch(text)) else None


@lru_cache(maxsize=64)
def _is_too_many(count: float, what: str, book: RuleBook) -> bool:
    """A stored run may lack the rules. Only the sizes of its measures are read again, and they have passed before."""
    kind, rule = book.structure_kind, f"notation.too_many_{what}"
    return rule in kind and bool(
        Evaluation(book, kind, {"notation.written_count": np.array([count])}, 1)[rule].true.any()
    )


def read_notation(typed: str, item: Input, book: RuleBook, row: Mapping[str, float | None]) -> dict[str, float] | None:
    """The inputs that a cell gives, in N and mm, or None where it is no notation. `row` has the row's other inputs."""
    parts, ruleset = item.spec.notation, book.ruleset
    text = _plain_spelling(typed)
    if "layers" in parts and (layers := _LAYERS.search(text)):
        bars = read_notation(text[: layers.start()], item, book, row) if layers.start() else {}
        return (
            None
            if bars is None or (not bars and parts["layers"] != item.id)
            else bars | {parts["layers"]: float(layers[1])}
        )
    text = re.sub(r"\s", "", text)
    if "grade" in parts:
        if (name := text.replace("-", "")) not in ruleset.grades and _GRADE.fullmatch(name):
            raise CellError(say("problem.unknown_grade"))
        return {parts["grade"]: ruleset.grades[name].strength} if name in ruleset.grades else None
    if set(parts) <= {"layers"} or "latest" in parts or not (match := _BARS.fullmatch(text)):
        return None
    if match["deformed"] and match["deformed"] not in ruleset.bars:
        raise CellError(say("problem.unknown_bar", sizes=", ".join(ruleset.bars)))
    bar = ruleset.bars.get(match["deformed"])
    diameter = bar.diameter if bar else float(match["round"] or match["before"])
    area = bar.area if bar else math.pi * diameter**2 / 4
    written = match["count"] or match["times"] or match["by"]
    count = float(written) if written else None
    spacing = float(match["spacing"]) * (10 if match["unit"] == "CM" else 1) if match["spacing"] else None
    found = {"diameter": diameter, "bar_area": area * (count or 1), "count": count, "spacing": spacing}
    counts_bars = "本" in text
    if count and spacing is not None and "across" in parts and counts_bars:
        return {parts["total_area"]: area * count}
    is_layered = "bar_area" in parts or (spacing is not None and "across" in parts)
    if count and is_layered and _is_too_many(count, "layers", book):
        key = "problem.bars_or_layers" if "across" in parts else "problem.bars_at_one_place"
        raise CellError(say(key, count=f"{count:g}"))
    is_hoop_set = spacing is not None and {"total_area", "spacing"} <= set(parts)
    if count and is_hoop_set and _is_too_many(count, "counted_legs" if counts_bars else "legs", book):
        raise CellError(say("problem.legs_or_sets", count=f"{count:g}", area=f"{area * count:.0f}"))
    if spacing is not None and "across" in parts:
        # With a spacing, a small count is a number of layers.
        if not (width := row.get(parts["across"])) or not spacing:
            raise CellError(say("problem.needs_width", column=parts["across"]))
        return {parts["total_area"]: area * (count or 1) * width / spacing}
    if "total_area" in parts:
        if (legs := count or row.get(parts.get("count", ""))) is None:
            raise CellError(say("problem.needs_count", example=f"2-{typed}"))
        found["total_area"] = area * legs
    is_placed = {"count", "total_area", "bar_area"} & set(parts)
    if (spacing is not None and "spacing" not in parts) or (count is not None and not is_placed):
        raise CellError(say("problem.notation_too_rich"))
    if parts.get("spacing") == item.id and spacing is None:
        return None
    if parts.get("count") == item.id and count is None:
        raise CellError(say("problem.needs_count", example=f"16-{typed}"))
    return {name: value for part, name in parts.items() if (value := found.get(part)) is not None}
