"""Members that fail, each with a change that says nothing in their favour and must not make them ok."""

import pytest

from tests.members import PIER, PILE_HEAD, WALL, assessed, results_of, unsized

BY_FORCES = PIER | {"superstructure_weight": None, "axial_force": 4600}
LIGHT = PIER | {"superstructure_weight": 300, "hoop_spacing": 150}
SHEARED = WALL | {"design_shear": 700}
SPLITTING = PILE_HEAD | {"hoop_area": "2-D13@150", "hoop_spacing": None, "hoop_yield": 345}
SHEAR_WALL = {
    "kind": "shear_wall",
    "wall_length": 7000,
    "web_thickness": 400,
    "column_depth": 1200,
    "column_width": 1200,
    "shear_span": 5000,
    "concrete_strength": 24,
    "column_steel_area": 15418,
    "column_steel_yield": 295,
    "web_vertical_ratio": 0.004,
    "web_vertical_yield": 295,
    "web_horizontal_ratio": 0.003,
    "web_horizontal_yield": 295,
    "axial_force": 3000,
    "design_shear": 8100,
}
WALL_PIER = SHEAR_WALL | {"kind": "wall_pier", "shear_span": 9000, "column_hoop_ratio": 0.001, "column_hoop_yield": 295}
LEVEL_2 = {"force_level": "level_2"}
DRILLED = {"post_installed_in_plane": True, "post_installed_bar_area": "D25"}
CASES = {
    **{
        f"{rule} in N": (SHEARED, {rule: 300000})
        for rule in (
            "section.existing_shear",
            "section.truss_shear",
            "jsce.concrete_shear",
            "jsce.hoop_shear",
            "post_installed.shear",
        )
    },
    "a capacity in N and no concrete strength": (
        SHEARED,
        {"section.shear_capacity": 300000, "section.moment_capacity": 600, "concrete_strength": None},
    ),
    "a capacity in N and no depth": (
        SHEARED,
        {"section.shear_capacity": 300000, "section.moment_capacity": 600, "depth": None},
    ),
    "Level 2 capacities in N": (PIER, {"type_i.capacity": 3e6, "type_ii.capacity": 3e6}),
    "a flexural strength in N": (WALL_PIER | {"design_shear": 6000}, {"aij.wall_flexure_block": 3e6}),
    "hoops far stronger than those tested": (SPLITTING, {"hoop_yield": 1275}),
    "a tube far longer than those tested": (SPLITTING, {"embedment": 3200}),
    "cross-ties in a pile head": (SPLITTING, {"hoop_area": "4-D16@150"}),
    "one heavy hoop in a pile head": (SPLITTING | {"design_moment": 1500}, {"hoop_area": "2-D51@1000"}),
    "a pier's height in cm, under design forces": (
        BY_FORCES | LEVEL_2 | {"design_shear": 1400, "shear_span": 18000},
        {"shear_span": 1800},
    ),
    "a wall pier's height in cm": (WALL_PIER | LEVEL_2 | {"design_shear": 6000}, {"shear_span": 900}),
    "a wall section without forces": (SHEARED, {"design_moment": 0, "design_shear": 0}),
    "a shear wall without forces": (SHEAR_WALL, {"design_shear": 0}),
    "more rows than the web holds": (SHEAR_WALL, DRILLED | {"post_installed_rows": 20, "post_installed_spacing": 300}),
    "more bars than the layer holds": (
        SHEAR_WALL,
        {"added_thickness": 100, "added_horizontal_bar_area": "2-D51@50", "added_vertical_bar_area": 4000},
    ),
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
    before, after = unsized([failing, failing | change])["verdict"]
    assert (before, after != "ok") == ("ng", True)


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


def proposed(row):
    return " ".join(results_of([row]).works.measures["size"].drop_nulls())


def test_the_arch_does_not_override_a_supplied_capacity_once_bars_are_added():
    deep = SHEARED | {"shear_span": 500, "bearing_length": 200, "section.shear_capacity": 300}
    assert proposed(deep) == proposed(deep | {"bearing_length": None}) != ""


def test_a_pile_head_without_hoops_shows_no_utilisation():
    result = assessed(PILE_HEAD | {"hoop_area": 0, "hoop_spacing": None})
    assert (result["verdict"], result["utilisation"]) == ("ng", None)


def test_a_named_face_that_is_never_in_tension_is_ok():
    result = assessed(WALL | {"design_moment": 0, "design_shear": 0, "axial_force": 0, "tension_face": "inner"})
    assert result["verdict"] == "ok"
    assert "section.never_in_tension" in result["notes"]


def test_bars_drilled_far_apart_along_a_web_do_not_count():
    sparse = SHEAR_WALL | DRILLED | {"post_installed_rows": 4, "post_installed_spacing": 2000}
    assert assessed(sparse, "wall.drilled_force")["wall.drilled_force"] == 0


def test_a_flexural_layer_is_not_put_on_a_guessed_face_where_only_one_can_be_reached():
    bent = WALL | {"design_moment": 800, "one_side_access": True}
    assert "added_thickness" not in proposed(bent)
    assert "inner" in proposed(bent | {"tension_face": "inner"})


def test_bars_too_thick_to_anchor_are_not_proposed_with_a_layer():
    thin = {"depth": 300, "effective_depth": 230, "tension_steel_area": 3000, "design_moment": 50, "design_shear": 600}
    assert "post_installed" not in proposed(WALL | thin)


def test_a_tension_between_the_two_layers_of_bars_is_out_of_range():
    pulled = WALL | {"axial_force": -1300, "design_moment": 10, "design_shear": 50}
    assert assessed(pulled | {"hoop_area": 500, "hoop_spacing": 200, "hoop_yield": 345})["verdict"] == "out_of_range"


def test_plane_sections_limit_a_slender_wall_pier():
    slender = WALL_PIER | {"wall_length": 4000, "shear_span": 20000, "axial_force": 30000, "design_shear": 3000}
    assert assessed(slender)["verdict"] == "ng"


@pytest.mark.parametrize("header", ["軸方向力", "設計軸力"])
def test_a_tension_is_read_under_its_usual_headers(header):
    assert assessed(WALL | {header: -1000})["verdict"] == "ng"


def test_a_wall_pier_does_not_pass_over_what_its_row_describes():
    sound = WALL_PIER | LEVEL_2 | {"design_shear": 3000}
    changes = [{"cutoff_bar_ratio": 1}, {"eccentric_moment": 60000}, {"cutoff_bar_ratio": 0.5}, {"cutoff_height": 3000}]
    members = results_of([sound | change for change in [*changes, {"cap_weight": 1500}]], ["level2.weight"]).members
    assert members["verdict"].to_list() == ["ok", "out_of_range", "out_of_range", "out_of_range", "ok"]
    assert members["level2.weight [kN]"][-1] == pytest.approx(24.5 * (2 * 1.2 * 1.2 + 0.4 * 4.6) * 9 + 1500)


@pytest.mark.parametrize("column", ["shell_thickness", "eccentric_moment", "hoop_change_height", "cutoff_height"])
def test_a_feature_that_is_said_to_be_unknown_is_not_taken_as_absent(column):
    sound = PIER | {"hoop_area": 2292, "hoop_spacing": 150, "superstructure_weight": 2000, "year_built": 2005}
    sound |= {"cutoff_bar_ratio": None}
    rows = [sound | {column: cell} for cell in (None, "-", "不明", "?")] + [PIER | {column: "不明"}]
    members = results_of(rows).members
    assert members["verdict"].to_list() == ["ok", "ok", "needs_data", "needs_data", "ng"]
    assert members["recommendation"][-1] == "survey" and column in members["missing"][-1]
    assert members["utilisation"][-1] == pytest.approx(assessed(PIER)["utilisation"])
