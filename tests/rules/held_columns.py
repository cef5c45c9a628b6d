"""A column's strengths worked in plain Python (N and mm), for the tests of columns and frames."""

from math import pi

from tests.rules.test_pier_chain import ring, state


def moment(row, axial):
    """Fibres of a parabola to 0.85·fc, ultimate at 0.0035."""

    def stress(strain):
        return 0.85 * row["concrete_strength"] * (1 - (1 - min(strain / 0.002, 1)) ** 2)

    half, area = row["depth"] / 2, pi * row["bar_diameter"] ** 2 / 4
    bars = ring(half - row["bar_cover"], row["bars_per_face"], row["side_bars"], area, row["bar_yield"])
    return state(row["width"], half, bars, stress, axial, half, 0.0035)[0]


def shear_capacity(row, axial, acting):
    """JSCE, with its partial factors."""
    width, depth = row["width"], row["depth"] - row["bar_cover"]
    ratio = row["bars_per_face"] * pi * row["bar_diameter"] ** 2 / 4 / (width * depth)
    axial_factor = 1 + (1 if axial > 0 else 2) * axial * row["depth"] / 6 / acting
    stress = 0.2 * (row["concrete_strength"] / 1.3) ** (1 / 3) * (1000 / depth) ** (1 / 4) * (100 * ratio) ** (1 / 3)
    hoops = row["hoop_area"] / row["hoop_spacing"] * row["hoop_yield"] * depth / 1.15
    return stress * axial_factor * width * depth / 1.3 + hoops / 1.1
