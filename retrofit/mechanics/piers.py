"""Rectangular, circular and oval piers, solid or hollow, as sections.

An oval is two half circles with a straight part between them, which lies along or across the load. A circle has none.
"""

from collections.abc import Iterator
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from retrofit.mechanics.concrete import Circle, Concrete, Rectangle, Void
from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution
from retrofit.mechanics.section import FAULTS, OUTPUTS, Section
from retrofit.mechanics.shapes import MATERIAL, section_of, spread
from retrofit.mechanics.steel import Arc, Ladder, Layer, Ring, Steel

_CAGES = ("", "inner_", "outer_")
_CAGE = {
    "cover": "mm",
    "face_steel": "mm2",
    "side_steel": "mm2",
    "side_bars": "",
    "arc_steel": "mm2",
    "bar_yield": "N/mm2",
}


class Form(IntEnum):
    RECTANGLE = 0
    CIRCLE = 1
    WIDE_OVAL = 2
    DEEP_OVAL = 3


def _outline(form: Form, width: Floats, depth: Floats, inset: Floats) -> list[Rectangle | Circle]:
    if form == Form.RECTANGLE:
        return [Rectangle(width - 2 * inset, inset, depth - inset)]
    if form == Form.DEEP_OVAL:
        radius, ends = width / 2 - inset, (width / 2, depth - width / 2)
        return [Circle(ends[0], radius, "upper"), Rectangle(2 * radius, *ends), Circle(ends[1], radius, "lower")]
    circle = Circle(depth / 2, depth / 2 - inset)
    return [circle] if form == Form.CIRCLE else [circle, Rectangle(width - depth, inset, depth - inset)]


def _cage(given: Arguments, prefix: str, form: Form) -> list[Steel]:
    cover, face, side, side_bars, arc, strength = (given[prefix + name] for name in _CAGE)
    width, depth = given["width"], given["depth"]
    faces: list[Steel] = [Layer(face, strength, cover), Layer(face, strength, depth - cover)]
    match form:
        case Form.RECTANGLE:
            pitch = (depth - 2 * cover) / (side_bars + 1)
            return [*faces, Ladder(2 * side / np.maximum(side_bars, 1), strength, cover + pitch, pitch, side_bars)]
        case Form.CIRCLE:
            count = np.maximum(given[f"{prefix}ring_bars"], 3)
            return [Ring(arc / count, strength, depth / 2, depth / 2 - cover, count)]
        case Form.WIDE_OVAL:
            return [*faces, Arc(arc, strength, depth / 2, depth / 2 - cover)]
    upper, lower, radius = width / 2, depth - width / 2, width / 2 - cover
    return [
        Arc(arc / 2, strength, upper, radius, end=np.pi / 2),
        spread(2 * side, strength, upper, lower),
        Arc(arc / 2, strength, lower, radius, start=np.pi / 2),
    ]


def _steel_of(given: Arguments, prefix: str) -> Floats:
    return given[f"{prefix}face_steel"] + given[f"{prefix}side_steel"] + given[f"{prefix}arc_steel"]


def pier(given: Arguments, form: Form, is_hollow: bool) -> Section:
    """Three cages of bars: the outermost layer as built, the layers inside it as one, and a jacket's.

    Each has `face_steel` on each face across the load, `side_steel` on each side, and `arc_steel` on its round parts
    together. A rectangle's sides and a circle are separate bars; an oval's steel is spread evenly. Concrete within
    `spalling` of the surface is lost at the ultimate state.
    """
    width, depth = given["width"], given["depth"]
    hole = [Void(part) for part in _outline(form, width, depth, given["shell"])] if is_hollow else []
    whole: list[Concrete] = [*_outline(form, width, depth, np.zeros_like(depth)), *hole]
    core: list[Concrete] = [*_outline(form, width, depth, given["spalling"]), *hole]
    steel = [bars for cage in _CAGES if not cage or _steel_of(given, cage).any() for bars in _cage(given, cage, form)]
    has_outer = _steel_of(given, "outer_") > 0
    cover, strength = (np.where(has_outer, given[f"outer_{name}"], given[name]) for name in ("cover", "bar_yield"))
    return section_of(given, depth, whole, steel, (depth - cover, strength), (core, given["spalling"]))


def by_outline(given: Arguments) -> Iterator[tuple[NDArray[np.bool_], Arguments, Form, bool]]:
    """The rows of each form, solid and hollow apart, with their own arguments."""
    width, depth = given["width"], given["depth"]
    forms = np.select(
        [given["ring_bars"] == 0, width == depth, width > depth],
        [Form.RECTANGLE, Form.CIRCLE, Form.WIDE_OVAL],
        Form.DEEP_OVAL,
    )
    groups = 2 * forms + (given["shell"] > 0)
    for group in np.flatnonzero(np.bincount(groups)):
        rows = groups == group
        own = given if rows.all() else {name: values[rows] for name, values in given.items()}
        yield rows, own, Form(int(group) // 2), bool(group % 2)


def _solve_piers(given: Arguments) -> Solution:
    size = given["depth"].size
    outputs, faults = {name: np.empty(size) for name in OUTPUTS}, np.zeros(size, dtype=np.uint8)
    for rows, own, form, is_hollow in by_outline(given):
        found, faults[rows] = pier(own, form, is_hollow).key_points(own["tensile_strength"], own["concrete_modulus"])
        for name, values in outputs.items():
            values[rows] = found[name]
    return outputs, faults


def as_pier(column: Arguments) -> Arguments:
    """The arguments of `column_section`, a solid rectangle or circle of equal bars, as those of `pier_section`."""
    zero = np.zeros_like(column["depth"])
    given = {**column, "shell": zero, **{f"inner_{name}": zero for name in (*_CAGE, "ring_bars")}}
    for cage in ("", "outer_"):
        for part, count in (("face", "face"), ("side", "side"), ("arc", "ring")):
            given[f"{cage}{part}_steel"] = column[f"{cage}{count}_bars"] * column[f"{cage}bar_area"]
    return given | {"width": np.where(column["ring_bars"] > 0, column["depth"], column["width"])}


_OUTLINE = {"width": "mm", "depth": "mm", "spalling": "mm"}
_PIER = {cage + name: unit for cage in _CAGES for name, unit in (_CAGE | {"ring_bars": ""}).items()}
_BARS = {"cover": "mm", "bar_area": "mm2", "face_bars": "", "side_bars": "", "ring_bars": "", "bar_yield": "N/mm2"}
_COLUMN = {cage + name: unit for cage in ("", "outer_") for name, unit in _BARS.items()}

PIER_SECTION = Procedure(_solve_piers, _OUTLINE | {"shell": "mm"} | _PIER | MATERIAL, OUTPUTS, FAULTS)
COLUMN_SECTION = Procedure(lambda given: _solve_piers(as_pier(given)), _OUTLINE | _COLUMN | MATERIAL, OUTPUTS, FAULTS)
