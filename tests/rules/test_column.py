"""A column that is held at both ends."""

import pytest

from tests.members import judged, members_of
from tests.rules.held_columns import moment, shear_capacity

COLUMN = {
    "kind": "column",
    "shape": "rectangle",
    "width": 800,
    "depth": 800,
    "column_height": 5500,
    "concrete_strength": 24,
    "bar_diameter": 31.8,
    "bars_per_face": 6,
    "side_bars": 4,
    "bar_yield": 345,
    "bar_cover": 70,
    "hoop_area": 253.4,
    "hoop_spacing": 300,
    "hoop_yield": 295,
    "axial_force": 1200,
}
DUCTILE = COLUMN | {"hoop_area": 794.4, "hoop_spacing": 100}
FORCES = {"force_level": "level_2", "design_moment": 900, "design_shear": 330}
CENTRE = COLUMN | {"width": 1000, "depth": 400, "column_height": 3800, "bars_per_face": 10, "side_bars": 2}
CENTRE |= {"bar_yield": 295, "bar_cover": 60, "hoop_area": 142.7, "hoop_spacing": 350, "axial_force": 4400}
CENTRE |= {"force_level": "level_2", "design_moment": 550, "design_shear": 290}
AS_A_PIER = CENTRE | {"kind": "pier", "column_height": None, "shear_span": 1900, "cutoff_bar_ratio": 1}
AS_A_PIER |= {"values_confirmed": True}
SWAYING = {"least_axial_force": -600, "greatest_axial_force": 3000}
CASES = {
    "shear first": (COLUMN, "ng", "column.margin_check"),
    "flexure first": (DUCTILE, "needs_data", "demand.is_known"),
    "over a range": (COLUMN | SWAYING, "ng", "column.margin_check"),
    "pulled": (COLUMN | {"hoop_area": 0, "least_axial_force": -3500}, "ng", "column.margin_check"),
    "with forces": (DUCTILE | FORCES, "ok", "section.flexure_check"),
    "forces of Level 1": (DUCTILE | FORCES | {"force_level": "level_1"}, "needs_data", "demand.is_known"),
    "forces of no level": (DUCTILE | FORCES | {"force_level": None}, "needs_data", "demand.is_known"),
    "slender and brittle": (COLUMN | FORCES, "ng", "section.decision"),
    "brittle with a reserve": (COLUMN | FORCES | {"design_moment": 480, "design_shear": 175}, "ok", None),
    "too weak": (DUCTILE | FORCES | {"design_moment": 2500}, "ng", "section.flexure_check"),
    "a centre column": (CENTRE, "ng", "column.axial_check"),
    "the same in steel": (CENTRE | {"plate_thickness": 6}, "ok", None),
    "the same as a pier": (AS_A_PIER, "ng", "column.brittle_pier_check"),
    "a pier under less": (AS_A_PIER | {"axial_force": 3500, "design_shear": 200}, "ok", None),
    "no axial force": (DUCTILE | FORCES | {"axial_force": None}, "needs_data", "column.axial_is_known"),
    "in tonnes": (DUCTILE | FORCES | {"axial_force": 120}, "needs_data", "column.axial_is_plausible"),
    "outside its range": (COLUMN | {"greatest_axial_force": 900}, "invalid", None),
    "cut off": (DUCTILE | FORCES | {"cutoff_height": 2000, "cutoff_bar_ratio": 0.5}, "out_of_range", None),
    "the height typed as the span": (COLUMN | {"shear_span": 5500}, "ng", "column.margin_check"),
    "sparse in the middle": (DUCTILE | {"upper_hoop_area": 253.4, "upper_hoop_spacing": 300}, "ng", None),
    "drilled": (
        COLUMN | {"post_installed_bar_area": 126.7, "post_installed_spacing": 200, "post_installed_rows": 2},
        "ng",
        None,
    ),
    "forces in tonnes": (
        COLUMN | FORCES | {"design_moment": 92, "design_shear": 34},
        "needs_data",
        "column.forces_are_plausible",
    ),
    "a moment too small for its shear": (DUCTILE | FORCES | {"design_shear": 700}, "needs_data", "column.forces_agree"),
    "a shear in tonnes": (COLUMN | FORCES | {"design_shear": 34}, "needs_data", "column.forces_agree"),
    "pinned at its top": (DUCTILE | FORCES | {"design_shear": 164}, "ok", None),
    "small forces, confirmed": (
        DUCTILE | FORCES | {"design_moment": 92, "design_shear": 34, "values_confirmed": "design_moment; design_shear"},
        "ok",
        None,
    ),
    "a railway's without a range": (DUCTILE | FORCES | {"is_railway": True}, "needs_data", "column.range_is_known"),
    "a viaduct's without a range": (DUCTILE | FORCES | {"name": "架空高架橋"}, "needs_data", "column.range_is_known"),
    "half a range": (DUCTILE | FORCES | {"greatest_axial_force": 2100}, "needs_data", "column.range_is_known"),
    "a railway's with a range": (DUCTILE | FORCES | SWAYING | {"is_railway": True}, "ok", None),
    "a span for the height": (
        DUCTILE | FORCES | {"column_height": None, "shear_span": 5500},
        "needs_data",
        "column.height_is_known",
    ),
    "a cut-off in a remark": (DUCTILE | FORCES | {"備考": "段落しあり"}, "needs_data", "column.cutoff_is_unmentioned"),
    "no cut-off in a remark": (DUCTILE | FORCES | {"備考": "段落しなし"}, "ok", None),
    "in a box tunnel": (DUCTILE | FORCES | {"name": "架空の箱形トンネル"}, "ok", None),
}


@pytest.fixture(scope="module")
def results():
    table = judged([row for row, _, _ in CASES.values()], ["column.margin", "section.shear_capacity"])
    return dict(zip(CASES, table.iter_rows(named=True), strict=True))


def margin(row, axial, counted):
    ultimate = moment(row, axial)
    return shear_capacity(row, counted, ultimate) / (2 * ultimate / row["column_height"])


@pytest.mark.parametrize("name", CASES)
def test_the_verdict_and_what_governs_it(results, name):
    _, verdict, governing = CASES[name]
    assert results[name]["verdict"] == verdict
    assert governing in (None, results[name]["governing_rule"])


def test_the_margin_is_the_shear_capacity_over_twice_the_moment_on_the_clear_height(results):
    expected = margin(COLUMN, 1200e3, 1200e3)
    for name in ("shear first", "the height typed as the span", "sparse in the middle"):
        assert results[name]["column.margin"] == pytest.approx(expected, rel=2e-3)


def test_the_margin_over_a_range_is_no_better_than_at_any_force_in_it(results):
    found = results["over a range"]["column.margin"]
    assert found == pytest.approx(margin(COLUMN, 3000e3, 1200e3), rel=2e-3)
    assert all(found < margin(COLUMN, axial, axial) for axial in (-600e3, 300e3, 1200e3, 2100e3, 3000e3))


def test_tension_can_govern_the_margin(results):
    row = CASES["pulled"][0]
    assert margin(row, -3500e3, -3500e3) < margin(row, 1200e3, 1200e3)
    assert results["pulled"]["column.margin"] == pytest.approx(max(margin(row, -3500e3, -3500e3), 0), abs=2e-3)


def test_drilled_bars_count_for_six_tenths(results):
    added = results["drilled"]["section.shear_capacity [kN]"] - results["shear first"]["section.shear_capacity [kN]"]
    assert added == pytest.approx(0.6 * 2 * 126.7 / 200 * 345 * 730 / 1.15 / 1.1 / 1000)


def test_the_hoops_at_mid_height_are_read_as_a_drawing_names_them():
    found = judged([DUCTILE | FORCES | {"帯鉄筋（中間部）": "2-D13@300"}], ["column.margin"])
    assert found["verdict"][0] == "ng"
    assert found["column.margin"][0] == pytest.approx(margin(COLUMN, 1200e3, 1200e3), rel=2e-3)


def test_what_the_margin_lacks_is_asked_for_before_any_forces():
    assert judged([COLUMN | {"bar_yield": None}], [])["missing"][0] == "bar_yield"


def test_both_directions_exchange_the_sides():
    row = COLUMN | {"width": 1000, "depth": 600}
    across = row | {"width": 600, "depth": 1000, "bars_per_face": 6, "side_bars": 4}
    found = judged([row | {"direction": "both"}], ["column.margin"])["column.margin"]
    assert found.to_list() == pytest.approx([margin(each, 1200e3, 1200e3) for each in (row, across)], rel=2e-3)


def test_the_measure_suits_the_access_and_the_axial_load():
    one_side = COLUMN | {"one_side_access": True}
    found = members_of(
        [COLUMN, CENTRE, one_side, one_side | FORCES | {"direction": "both", "design_moment_across": 900}]
    )
    assert found["recommendation"].to_list() == [
        "frp_wrap",
        "steel_jacket",
        "post_installed_bars",
        *["engineer_review"] * 2,
    ]
    # One ply gives 2 × 0.167 × 1470/1.25 N/mm over d/1.15.
    ultimate, ply = moment(COLUMN, 1200e3), 2 * 0.167 * 1470 / 1.25 * 730 / 1.15
    assert ply < 2 * ultimate / 5500 - shear_capacity(COLUMN, 1200e3, ultimate) < 2 * ply
    assert "2-ply" in found["notes"][0]
