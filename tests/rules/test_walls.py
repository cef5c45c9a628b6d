"""Wall piers and shear walls."""

import math

import pytest

from tests.members import assessed, results_of
from tests.random_members import random_members

MEAN = ("mean",)
WALL = {
    "kind": "shear_wall",
    "wall_length": 4000,
    "web_thickness": 150,
    "column_depth": 500,
    "column_width": 600,
    "shear_span": 3000,
    "concrete_strength": 24,
    "axial_force": 1500,
    "column_steel_area": 8000,
    "column_steel_yield": 345,
    "web_vertical_ratio": 0.005,
    "web_vertical_yield": 295,
    "web_horizontal_ratio": 0.005,
    "web_horizontal_yield": 295,
}
WALL_PIER = WALL | {"kind": "wall_pier", "column_hoop_ratio": 0.002, "column_hoop_yield": 295}
TRUSS_ARCH = (
    "truss_arch.truss",
    "truss_arch.arch",
    "truss_arch.yield_extent",
    "truss_arch.strength",
    "aij.wall_flexure_simple",
)


@pytest.mark.parametrize("span", [4000, 6000])
@pytest.mark.parametrize("steel", [3000, 8000, 20000])
def test_the_truss_arch_is_continuous_at_aspects_of_one_and_one_and_a_half(span, steel):
    below, at, above = (
        assessed(WALL | {"shear_span": span + step, "column_steel_area": steel}, *TRUSS_ARCH, overlays=MEAN)
        for step in (-1e-3, 0, 1e-3)
    )
    for name in TRUSS_ARCH:
        assert (below[name], above[name]) == pytest.approx((at[name], at[name]), rel=1e-4)


def test_the_mechanisms_never_pass_the_flexural_strength_and_reach_it_when_every_bar_yields():
    rows = [row for row in random_members(seed=5, count=150) if row["kind"] == "shear_wall"]
    rows += [row | {"concrete_strength": 55} for row in rows]
    found = results_of(rows, TRUSS_ARCH, MEAN).members.select(r"^(truss_arch|aij)\..*$").drop_nulls().rows()
    assert {extent == 1 for _, _, extent, _, _ in found} == {True, False}
    for truss, arch, extent, strength, flexure in found:
        assert strength <= flexure
        assert truss + arch == pytest.approx(strength, rel=0.02), extent


def test_a_comparison_out_of_its_range_does_not_block_the_verdict():
    result = assessed(WALL | {"shear_span": 1500, "design_shear": 500}, "truss_arch.strength", "hirosawa.shear")
    assert (result["verdict"], result["truss_arch.strength"], result["lateral_strength"]) == (
        "ok",
        None,
        result["hirosawa.shear"],
    )


def test_the_design_basis_takes_hirosawas_minimum_form_with_its_caps():
    thickness, depth = 1.5 * 150, 3750  # the whole section would give 262.5 mm
    concrete = 0.053 * (100 * 8000 / (thickness * depth)) ** 0.23 * 42 / 1.12
    stress = concrete + 0.85 * math.sqrt(0.012 * 295) + 0.1 * 1500e3 / 1_050_000
    found = assessed(WALL | {"web_horizontal_ratio": 0.02}, "hirosawa.shear")["hirosawa.shear"]
    assert found == pytest.approx(stress * thickness * 7 / 8 * depth / 1000)


@pytest.mark.parametrize(
    ("row", "rule"), [(WALL, "aij.wall_shear"), (WALL, "truss_arch.strength"), (WALL_PIER, "gao.shear_added")]
)
def test_the_design_basis_divides_empirical_strengths_by_1_3(row, rule):
    assert assessed(row, rule)[rule] == pytest.approx(assessed(row, rule, overlays=MEAN)[rule] / 1.3)


@pytest.mark.parametrize("row", [WALL, WALL_PIER])
def test_design_forces_are_checked_against_the_governing_strength(row):
    strength = assessed(row)["lateral_strength"]
    verdicts = [
        assessed(row | forces | {"force_level": "level_2"})["verdict"]
        for forces in ({}, {"design_shear": strength}, {"design_shear": -1.001 * strength})
    ]
    assert verdicts == ["needs_data", "ok", "ng"]


@pytest.mark.parametrize("row", [WALL, WALL_PIER])
def test_post_installed_bars_count_only_in_the_plane_of_the_shear(row):
    bars = {"post_installed_bar_area": 250, "post_installed_spacing": 200, "post_installed_rows": 1}
    equivalent = {"web_horizontal_ratio": 0.005 + 0.6 * 250 * 345 / (200 * 150 * 295)}

    def shear(changes):
        return assessed(row | changes, "section.shear_capacity")["section.shear_capacity"]

    assert shear(bars | {"post_installed_in_plane": False}) == shear({})
    assert shear(bars | {"post_installed_in_plane": True}) == pytest.approx(shear(equivalent))
    assert shear(bars) is None


def test_a_wall_pier_takes_level_2_without_ductility_and_not_below_the_plateau():
    level2 = {"superstructure_weight": 3000, "ground_type": "II", "seismic_zone": "B1", "importance": "B"}
    result = assessed(WALL_PIER | level2, "type_i.coefficient", "type_ii.force", "level2.period")
    assert result["level2.period"] < 0.2
    assert (result["type_i.coefficient"], result["failure_mode"]) == (1.56, "shear")
    assert result["type_ii.force"] == pytest.approx(1.49 * (3000 + 24.5 * 1.05 * 3))
    given = assessed(WALL_PIER | level2 | {"natural_period": 0.125}, "type_ii.standard_coefficient")
    assert given["type_ii.standard_coefficient"] == pytest.approx(3.22 / 4)
