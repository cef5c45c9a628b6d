"""Walls and pile heads as sections. Each is built from named arguments, and gives the key points of section.py."""

from collections.abc import Callable, Sequence

import numpy as np

from retrofit.mechanics.concrete import Circle, Concrete, Rectangle, StressCurve
from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution
from retrofit.mechanics.section import FAULTS, OUTPUTS, Section
from retrofit.mechanics.steel import Ladder, Layer, Steel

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
TUBE = {"diameter": "mm", "tube_depth": "mm", "tube_thickness": "mm", "tube_yield": "N/mm2"}


def section_of(
    given: Arguments,
    depth: Floats,
    concrete: Sequence[Concrete],
    steel: Sequence[Steel],
    first_to_yield: tuple[Floats, Floats],
    core: tuple[Sequence[Concrete], Floats] | None = None,
) -> Section:
    curve = StressCurve(given["peak_stress"], given["peak_strain"], given["curve_exponent"], given["falling_slope"])
    loading = given["steel_modulus"], given["axial_force"], given["ultimate_strain"]
    lasting = core or (concrete, np.zeros_like(depth))
    return Section(depth, concrete, steel, curve, *loading, *first_to_yield, *lasting, given["breaking_strain"])


def spread(area: Floats, strength: Floats, upper: Floats, lower: Floats) -> Ladder:
    pitch = (lower - upper) / SLICES
    return Ladder(area / SLICES, strength, upper + pitch / 2, pitch, np.full_like(area, SLICES))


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
    steel.append(spread(given["web_steel"], given["web_yield"], end, length - end))
    return section_of(given, length, concrete, steel, (length - end / 2, given["column_yield"]))


def tube_section(given: Arguments, bars: Sequence[Steel] = ()) -> Section:
    """A concrete circle round a filled square tube, whose faces are square to the load. Its tension flange yields first."""
    diameter, side, wall, strength = (given[name] for name in TUBE)
    upper, lower = (diameter - side) / 2, (diameter + side) / 2
    steel: list[Steel] = [Layer(side * wall, strength, depth) for depth in (upper + wall / 2, lower - wall / 2)]
    steel.append(spread(2 * wall * (side - 2 * wall), strength, upper + wall, lower - wall))
    return section_of(
        given, diameter, [Circle(diameter / 2, diameter / 2)], [*steel, *bars], (lower - wall / 2, strength)
    )


def _key_points_of(build: Callable[[Arguments], Section]) -> Callable[[Arguments], Solution]:
    return lambda given: build(given).key_points(given["tensile_strength"], given["concrete_modulus"])


_WALL = dict.fromkeys(("length", "web_thickness", "column_depth", "column_width"), "mm")
_WALL |= {"column_steel": "mm2", "column_yield": "N/mm2", "web_steel": "mm2", "web_yield": "N/mm2"}

I_SECTION = Procedure(_key_points_of(i_section), _WALL | MATERIAL, OUTPUTS, FAULTS)
TUBE_SECTION = Procedure(_key_points_of(tube_section), TUBE | MATERIAL, OUTPUTS, FAULTS)
