"""The sections that rules can analyse. Each is built from named arguments, and gives the key points of section.py."""

from collections.abc import Callable, Sequence

import numpy as np

from retrofit.mechanics.concrete import Circle, Rectangle, StressCurve
from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution
from retrofit.mechanics.section import FAULTS, OUTPUTS, Section
from retrofit.mechanics.steel import Ladder, Layer, Ring

Steel = Layer | Ladder | Ring
# Steel that is spread evenly is summed as this many layers.
SLICES = 200.0

MATERIAL = {
    "axial_force": "N",
    "peak_stress": "N/mm2",
    "peak_strain": "",
    "curve_exponent": "",
    "falling_slope": "N/mm2",
    "ultimate_strain": "",
    "breaking_strain": "",
    "tensile_strength": "N/mm2",
    "concrete_modulus": "N/mm2",
    "steel_modulus": "N/mm2",
}
_CAGE = {"cover": "mm", "bar_area": "mm2", "face_bars": "", "side_bars": "", "ring_bars": "", "bar_yield": "N/mm2"}
TUBE = {"diameter": "mm", "tube_depth": "mm", "tube_thickness": "mm", "tube_yield": "N/mm2"}


def section_of(
    given: Arguments,
    depth: Floats,
    concrete: Sequence[Rectangle | Circle],
    steel: Sequence[Steel],
    first_to_yield: tuple[Floats, Floats],
    core: tuple[Sequence[Rectangle | Circle], Floats] | None = None,
) -> Section:
    curve = StressCurve(given["peak_stress"], given["peak_strain"], given["curve_exponent"], given["falling_slope"])
    loading = given["steel_modulus"], given["axial_force"], given["ultimate_strain"]
    lasting = core or (concrete, np.zeros_like(depth))
    return Section(depth, concrete, steel, curve, *loading, *first_to_yield, *lasting, given["breaking_strain"])


def _spread(area: Floats, strength: Floats, upper: Floats, lower: Floats) -> Ladder:
    pitch = (lower - upper) / SLICES
    return Ladder(area / SLICES, strength, upper + pitch / 2, pitch, np.full_like(area, SLICES))


def _cage(given: Arguments, prefix: str, is_round: bool) -> list[Steel]:
    cover, area, face, side, ring, strength = (given[prefix + name] for name in _CAGE)
    depth = given["depth"]
    if is_round:
        return [Ring(area, strength, depth / 2, depth / 2 - cover, np.maximum(ring, 3))]
    pitch = (depth - 2 * cover) / (side + 1)
    sides = Ladder(2 * area, strength, cover + pitch, pitch, side)
    return [Layer(face * area, strength, cover), Layer(face * area, strength, depth - cover), sides]


def column(given: Arguments, is_round: bool) -> Section:
    """A rectangle or a circle with a cage of bars, and a second cage outside it where `outer_bar_area` is not 0.

    A rectangle has `face_bars` on each face across the load and `side_bars` on each side between the corners.
    Concrete within `spalling` of the surface is lost at the ultimate state.
    """
    depth, has_outer = given["depth"], given["outer_bar_area"] > 0

    def outline(inset: Floats) -> list[Rectangle | Circle]:
        return [
            Circle(depth / 2, depth / 2 - inset)
            if is_round
            else Rectangle(given["width"] - 2 * inset, inset, depth - inset)
        ]

    steel = _cage(given, "", is_round) + (_cage(given, "outer_", is_round) if has_outer.any() else [])
    cover, strength = (np.where(has_outer, given[f"outer_{name}"], given[name]) for name in ("cover", "bar_yield"))
    core = outline(given["spalling"]), given["spalling"]
    return section_of(given, depth, outline(np.zeros_like(depth)), steel, (depth - cover, strength), core)


def _solve_columns(given: Arguments) -> Solution:
    is_round = given["ring_bars"] > 0
    outputs, faults = {name: np.empty(is_round.size) for name in OUTPUTS}, np.zeros(is_round.size, dtype=np.uint8)
    for shape in (False, True):
        if (rows := is_round == shape).any():
            own = given if rows.all() else {name: values[rows] for name, values in given.items()}
            found, faults[rows] = column(own, shape).key_points(own["tensile_strength"], own["concrete_modulus"])
            for name, values in outputs.items():
                values[rows] = found[name]
    return outputs, faults


def i_section(given: Arguments) -> Section:
    """A web between two equal columns. Each column's bars act at its centre, and the web's are spread evenly."""
    length, end = given["length"], given["column_depth"]
    concrete = [
        Rectangle(given["column_width"], np.zeros_like(end), end),
        Rectangle(given["web_thickness"], end, length - end),
        Rectangle(given["column_width"], length - end, length),
    ]
    steel: list[Steel] = [
        Layer(given["column_steel"], given["column_yield"], depth) for depth in (end / 2, length - end / 2)
    ]
    steel.append(_spread(given["web_steel"], given["web_yield"], end, length - end))
    return section_of(given, length, concrete, steel, (length - end / 2, given["column_yield"]))


def tube_section(given: Arguments, bars: Sequence[Steel] = ()) -> Section:
    """A concrete circle round a filled square tube, whose faces are square to the load. Its tension flange yields first."""
    diameter, side, wall, strength = (given[name] for name in TUBE)
    upper, lower = (diameter - side) / 2, (diameter + side) / 2
    steel: list[Steel] = [Layer(side * wall, strength, depth) for depth in (upper + wall / 2, lower - wall / 2)]
    steel.append(_spread(2 * wall * (side - 2 * wall), strength, upper + wall, lower - wall))
    return section_of(
        given, diameter, [Circle(diameter / 2, diameter / 2)], [*steel, *bars], (lower - wall / 2, strength)
    )


def _key_points_of(build: Callable[[Arguments], Section]) -> Callable[[Arguments], Solution]:
    return lambda given: build(given).key_points(given["tensile_strength"], given["concrete_modulus"])


_COLUMN = {"width": "mm", "depth": "mm", "spalling": "mm", **_CAGE, **{f"outer_{k}": unit for k, unit in _CAGE.items()}}
_WALL = dict.fromkeys(("length", "web_thickness", "column_depth", "column_width"), "mm")
_WALL |= {"column_steel": "mm2", "column_yield": "N/mm2", "web_steel": "mm2", "web_yield": "N/mm2"}

COLUMN_SECTION = Procedure(_solve_columns, _COLUMN | MATERIAL, OUTPUTS, FAULTS)
I_SECTION = Procedure(_key_points_of(i_section), _WALL | MATERIAL, OUTPUTS, FAULTS)
TUBE_SECTION = Procedure(_key_points_of(tube_section), TUBE | MATERIAL, OUTPUTS, FAULTS)
