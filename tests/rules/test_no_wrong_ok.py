"""Members that fail, each with a change that says nothing in their favour and must not make them ok."""

import pytest

from tests.members import PIER, WALL, assessed

BY_FORCES = PIER | {"superstructure_weight": None, "axial_force": 4600}
LIGHT = PIER | {"superstructure_weight": 300, "hoop_spacing": 150}
CASES = {
    "a trace of compression where the moment vanishes": (
        WALL | {"design_moment": 0, "design_shear": 400},
        {"axial_force": 1},
    ),
    "a shear of 0": (BY_FORCES | {"shear_span": 4000, "design_moment": 14000}, {"design_shear": 0}),
    "a moment of 0": (BY_FORCES | {"shear_span": 15000, "design_shear": 1500}, {"design_moment": 0}),
    "forces of 0 in place of Level 2": (PIER, {"superstructure_weight": None, "design_moment": 0, "design_shear": 0}),
    "a period below that of a rigid foundation": (PIER | {"superstructure_weight": 1500}, {"natural_period": 0.05}),
    "a plate that ends at a low cut-off": (
        LIGHT | {"cutoff_height": 450, "cutoff_bar_ratio": 0.5},
        {"plate_thickness": 6},
    ),
    "a deep span that the forces contradict": (
        WALL | {"design_moment": 590, "design_shear": 350},
        {"shear_span": 500, "bearing_length": 100},
    ),
    "bars two metres apart": (
        WALL | {"design_shear": 350},
        {"post_installed_bar_area": 794, "post_installed_spacing": 200, "post_installed_cross_spacing": 2000},
    ),
    "a hoop spacing in cm": (PIER | {"superstructure_weight": 2000}, {"hoop_spacing": 30}),
    "a weight in tf": (PIER | {"superstructure_weight": 1900, "hoop_spacing": 150}, {"pier_weight": 110}),
    "a height in cm": (PIER, {"shear_span": 900, "superstructure_weight": 950}),
    "ten times the bars": (PIER, {"bars_per_face": 190, "superstructure_weight": 300}),
}


@pytest.mark.parametrize("name", CASES)
def test_it_does_not_turn_ok(name):
    failing, change = CASES[name]
    assert assessed(failing)["verdict"] == "ng"
    assert assessed(failing | change)["verdict"] != "ok"


def test_round_bars_need_twice_the_development_length():
    result = assessed(
        LIGHT | {"bar_yield": 235, "cutoff_height": 5600, "cutoff_bar_ratio": 0.5}, "cutoff.development_length"
    )
    assert (result["verdict"], result["cutoff.development_length"]) == ("ng", pytest.approx(140 * 31.8 / (4 * 0.7)))


def test_a_given_period_does_not_outlast_the_jacket_that_shortens_it():
    jacket = {
        "jacket_thickness": 250,
        "jacket_bar_diameter": 28.6,
        "jacket_bar_spacing": 200,
        "jacket_anchored_ratio": 1,
    }
    jacket |= {"jacket_hoop_area": 573, "jacket_hoop_spacing": 150}
    rule = "type_ii.standard_coefficient"
    before, after = (assessed(PIER | {"natural_period": 1.6} | measure, rule) for measure in ({}, jacket))
    assert (before[rule], after[rule]) == (pytest.approx(2.23 * 1.6 ** (-4 / 3)), 1.75)
    assert "advisory level2.long_period" in before["notes"]
