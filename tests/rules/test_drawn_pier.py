"""A pier as drawn: one row for both directions, every shape, and the omissions and slips that must not clear it."""

from math import pi

import polars as pl
import pytest

import retrofit
from retrofit.report.figures.sections import section_drawing
from tests.members import PIER, SAMPLES, assessed, cases_of, frame, judged
from tests.random_members import drawn_piers

PIERS = drawn_piers(seed=1, count=500)
SOUND = PIER | {"superstructure_weight": 1500, "hoop_area": 1013.4, "hoop_spacing": 100, "hoops_hooked": True}
FORCES = {"superstructure_weight": None, "axial_force": 3000}
LEANING = FORCES | {"force_level": "L2", "eccentric_moment": 5000}
SHEET = {
    "cutoff_bar_ratio": 0.5,
    "cutoff_height": 4800,
    "cutoff_plies": 2,
    "cutoff_hoop_plies": 1,
    "cutoff_sheet_top": 7500,
}
BAR = pi * 31.8**2 / 4


def scaled(row, factor, *names):
    return row | {name: row[name] * factor for name in names if row.get(name)}


def test_the_random_piers_have_every_shape_and_both_verdicts():
    members = judged(PIERS, ["shape", "shell_thickness"])
    kinds = members.filter(pl.col("verdict").is_in(["ok", "ng"]))
    assert kinds.height > 0.9 * members.height
    assert kinds.select("shape", pl.col("shell_thickness [mm]").is_null(), "verdict").n_unique() == 12


@pytest.mark.parametrize(
    ("names", "factors"),
    [
        (["hoop_spacing", "upper_hoop_spacing"], [1, 1.03, 1.2, 1.5, 2, 3]),
        (["hoop_area", "upper_hoop_area"], [1, 0.97, 0.8, 0.5, 0.2]),
        (["superstructure_weight", "superstructure_weight_across"], [1, 1.03, 1.2, 1.5, 2, 3]),
        (["superstructure_weight", "superstructure_weight_across", "dead_reaction"], [1, 1.03, 1.2, 1.5, 2, 3]),
    ],
    ids=["wider_hoops", "thinner_hoops", "more_inertia", "more_weight"],
)
def test_worse_never_turns_ng_into_ok(names, factors):
    members = judged([scaled(row, factor, *names) for factor in factors for row in PIERS])
    # A real vertical load strengthens a cut-off more than it does the base, by the manuals' own formula.
    relieved = (pl.col("governing_rule") == "cutoff.check") & ("dead_reaction" in names)
    verdicts = members.select(pl.when(relieved).then(pl.lit("")).otherwise("verdict")).to_series()
    steps, failed = verdicts.reshape((len(factors), -1)).to_list(), set()
    for step in steps:
        assert [PIERS[index // 2] for index in failed if step[index] == "ok"] == []
        failed |= {index for index, verdict in enumerate(step) if verdict == "ng"}
    # A heavy pier's period may grow too long for the static method.
    assert (
        steps[-1].count("ng") + steps[-1].count("out_of_range")
        > steps[0].count("ng") + steps[0].count("out_of_range") + 50
    )


def test_one_row_for_both_directions_equals_its_two_rows():
    apart = []
    for row in PIERS[:200]:
        own = {name: value for name, value in row.items() if not name.endswith("_across")}
        across = {name.removesuffix("_across"): value for name, value in row.items() if name.endswith("_across")}
        apart += [
            own | {"direction": "along"},
            own | across | {"direction": "across", "width": row["depth"], "depth": row["width"]},
        ]
    together = judged(PIERS[:200])
    assert together["member_id"].to_list() == ["m-along", "m-across"] * 200
    assert together.drop("structure_id", "member_id", "direction").equals(
        judged(apart).drop("structure_id", "member_id", "direction")
    )


def test_counted_bars_turn_with_the_section():
    row = PIER | {"direction": "both", "shear_span_across": 9000, "superstructure_weight_across": 3500}
    members = judged([row], ["pier.face_count", "pier.side_count", "pier.steel"])
    assert members.select("pier.face_count", "pier.side_count").rows() == [(19, 10), (12, 17)]
    assert members["pier.steel [mm2]"].to_list() == pytest.approx([58 * BAR] * 2)


def test_a_blank_across_the_bridge_is_missing_and_not_borrowed():
    members = judged([SOUND | {"direction": "both"}])
    assert members["verdict"].to_list() == ["ok", "needs_data"]
    assert {"shear_span_across", "superstructure_weight_across"} <= set(members["missing"][1].split("; "))


@pytest.mark.parametrize(
    ("change", "verdict"),
    [({}, "ok"), ({"hoop_area": 1191.6}, "needs_data"), ({"eccentric_moment": 0, "備考": "逆L型"}, "out_of_range")],
)
def test_what_may_hold_along_the_bridge_alone_is_not_copied(change, verdict):
    both = SOUND | {"direction": "both", "shear_span_across": 9000, "superstructure_weight_across": 1500}
    assert judged([both | change])["verdict"].to_list() == ["ok", verdict]


@pytest.mark.parametrize("along", [1500, 6000], ids=["movable", "fixed"])
def test_both_directions_carry_one_vertical_load(along):
    both = {"direction": "both", "shear_span_across": 9000, "superstructure_weight_across": 3000}
    members = judged([SOUND | both | {"superstructure_weight": along}], ["section.axial"])
    assert members["section.axial [kN]"].to_list() == pytest.approx([3000 + 24.5 * 2.5 * 2 * 9] * 2)


def test_a_value_across_the_bridge_on_a_row_of_one_direction_is_an_error():
    (problem,) = retrofit.assess(frame([SOUND | {"shear_span_across": 9000}])).problems.rows(named=True)
    assert (problem["row"], problem["column"], problem["severity"]) == (2, "shear_span_across", "error")


def test_the_manuals_example_in_drawing_notation():
    row = pl.read_csv(SAMPLES / "published" / "mlit_pier.csv", infer_schema=False)
    noted = row.drop("bar_spacing [mm]", "bar_layers").with_columns(pl.lit("D32ctc125-2段").alias("bar_diameter [mm]"))
    plain, drawn = (retrofit.assess(table, values="cutoff.shear_depth").members for table in (row, noted))
    assert drawn["utilisation"].to_list() == plain["utilisation"].to_list()
    assert plain["cutoff.shear_depth [mm]"][1] == pytest.approx(4596, abs=1)


@pytest.mark.parametrize(
    ("change", "factor"),
    [
        ({"hoop_change_height": 4000}, 1),
        ({"hoop_change_height": 3900}, 0.6),
        ({"hoop_change_height": 4000, "cutoff_height": 7000, "cutoff_bar_ratio": 0.5}, 1),
        ({"hoop_change_height": 4000, "cutoff_height": 5100, "cutoff_bar_ratio": 0.3}, 0.6),
        ({"hoop_change_height": 4000, "cutoff_bar_ratio": 0.5}, 0.6),
    ],
    ids=["high", "near_the_hinge", "strong_cutoff", "weak_cutoff", "unknown_cutoff"],
)
def test_load_reversals_weaken_only_a_zone_that_yields(change, factor):
    """MLIT's 2005 manual takes cc = 1 at a section that does not yield (p. 5-41), and 0.6 at one that does."""
    row = SOUND | {"upper_hoop_area": 397.2, "upper_hoop_spacing": 300} | change
    concrete, shear = judged([row], ["cutoff.concrete_shear", "type_i.shear"]).row(0)[-2:]
    assert shear == pytest.approx(factor * concrete + 397.2 * 295 * 1880 / 1.15 / 300 / 1000)


def test_a_blank_that_stands_for_one_layer_or_unchanged_hoops_is_reported():
    notes = judged([SOUND | {"bars_per_face": None, "side_bars": None, "bar_spacing": 125}])["notes"].item()
    assert "taken to be in one" in notes and "go all the way up" in notes


def test_layers_in_two_sizes():
    row = PIER | {"bar_layers": 1.5, "layer_spacing": 100, "inner_bar_diameter": "D25"}
    inner = 0.5 * pi * 25.4**2 / 4 * 2 * (19 * (1 - 200 / 2260) + 10 * (1 - 200 / 1760))
    assert assessed(row, "pier.steel")["pier.steel"] == pytest.approx(58 * BAR + inner)


def test_a_hollow_section_has_two_webs_and_less_weight():
    result = assessed(PIER | {"shell_thickness": 400}, "section.web_width", "level2.weight")
    assert result["section.web_width"] == 800
    assert result["level2.weight"] == pytest.approx(24.5 * (2.5 * 2 - 1.7 * 1.2) * 9)


def test_the_foundations_spring_adds_its_displacement_to_the_period():
    rigid, soft = (assessed(PIER | {"foundation_stiffness": k}, "level2.period", "level2.weight") for k in (None, 2e5))
    sway = (rigid["level2.period"] / 2.01) ** 2 + (3500 + 0.8 * rigid["level2.weight"]) / 2e5
    assert soft["level2.period"] == pytest.approx(2.01 * sway**0.5)


def test_a_dead_moment_takes_its_share_of_the_strength():
    result = assessed(PIER | {"eccentric_moment": -3000}, "type_ii.ultimate_moment", "type_ii.flexural_strength")
    assert result["type_ii.flexural_strength"] == pytest.approx((result["type_ii.ultimate_moment"] - 3000) / 9)


def test_an_oval_on_its_round_end_is_confined_no_better_than_its_circle():
    """MLIT's 2005 manual keeps the whole diameter as the effective length there, with four legs (p. 5-34)."""
    row = SOUND | {"width": 2000, "bar_count": 50, "hoop_area": 794.4, "hoop_legs": 4}
    shapes = [{"shape": "circle"}, {"shape": "oval"}, {"shape": "oval", "depth": 5000}]
    ratios = judged([row | shape for shape in shapes], ["confined.hoop_ratio"])["confined.hoop_ratio"]
    assert ratios.to_list() == pytest.approx([4 * 198.6 / (100 * 1760)] * 3)


def test_a_moment_derived_from_the_design_shear_includes_the_dead_moment():
    row = SOUND | FORCES | {"design_shear": 1400, "force_level": "L2"}
    members = judged([row, row | {"eccentric_moment": -5000}], ["demand.moment"])
    assert members["verdict"].to_list() == ["ok", "ng"]
    assert members[:, -1].to_list() == pytest.approx([1400 * 9, 1400 * 9 + 5000])


def test_a_design_moment_above_the_elastic_one_does_not_leave_the_cutoff_elastic():
    """The elastic moment is 1.75 × (1000 + 1102.5 / 2) × 9 = 24,432 kN·m at the base."""
    row = SOUND | {"superstructure_weight": 1000, "bar_diameter": 50.8, "bar_yield": 345, "design_shear": 2700}
    row |= {"cutoff_height": 4000, "cutoff_bar_ratio": 0.6}
    members = judged([row | {"design_moment": moment} for moment in (24000, 33000)])
    assert members["verdict"].to_list() == ["ok", "ng"]
    assert members["governing_rule"][1] == "cutoff.check"


def test_the_spacing_of_the_faces_is_not_held_against_counted_sides():
    both = {"direction": "both", "shear_span_across": 9000, "superstructure_weight_across": 1500}
    assert judged([SOUND | both | {"bar_spacing": 125, "side_bars": 4}])["verdict"].to_list() == ["ok", "ok"]


def test_the_columns_weight_does_not_hide_the_cap_beams():
    row = SOUND | {"column_height": 7000, "cap_weight": 1500}
    members = judged([row | {"pier_weight": weight} for weight in (860, 2500)], ["level2.weight"])
    assert members["level2.weight [kN]"].to_list() == pytest.approx([24.5 * 2.5 * 2 * 7 + 1500, 2500])


def test_no_ductility_above_8_is_counted_and_the_overlay_lets_kosa_govern():
    wide = SOUND | {"width": 6000, "bars_per_face": 40, "hoop_area": 3000, "hoop_legs": 8, "hoop_yield": 345}
    result = assessed(wide, "type_ii.ductility", "type_ii.allowable_ductility")
    assert (result["type_ii.ductility"] > 11.5, result["type_ii.allowable_ductility"]) == (True, 8)
    bound = assessed(wide, "type_ii.ductility", "ductility.ceiling", overlays=("kosa",))
    assert bound["type_ii.ductility"] == bound["ductility.ceiling"] < 11


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "ok"),
        ({"cutoff_bar_ratio": None}, "needs_data"),
        ({"cutoff_bar_ratio": None, "year_built": 1981}, "needs_data"),
        ({"cutoff_bar_ratio": None, "year_built": 1990}, "ok"),
        ({"cutoff_bar_ratio": None, "year_built": 1990, "備考": "段落しあり"}, "needs_data"),
        ({"cutoff_bar_ratio": None, "cutoff_height": 4500}, "needs_data"),
        ({"superstructure_weight": 350}, "needs_data"),
        ({"superstructure_weight": 350, "values_confirmed": True}, "ok"),
        ({"bar_cover": 20}, "needs_data"),
        ({"hoop_spacing": 55}, "needs_data"),
        ({"natural_period": 1.45}, "needs_data"),
        ({"natural_period": 3}, "out_of_range"),
        (FORCES | {"design_shear": 1000}, "needs_data"),
        (FORCES | {"design_shear": 1000, "force_level": "L1"}, "needs_data"),
        (FORCES | {"design_shear": 1000, "force_level": "L2"}, "ok"),
        (FORCES | {"design_shear": 100, "force_level": "L2"}, "needs_data"),
        ({"shape": "テーパー"}, "out_of_range"),
        ({"shape": "frame"}, "out_of_range"),
        ({"備考": "中空断面"}, "out_of_range"),
        ({"備考": "上部工は中空床版、偏心なし"}, "ok"),
        ({"偏心量": "1.5"}, "out_of_range"),
        ({"偏心量": "0"}, "ok"),
        ({"テーパー": "有"}, "out_of_range"),
        ({"備考": "テーパーなし、ラーメン式ではない、中空ではありません"}, "ok"),
        (
            {"橋台形式": "ラーメン式", "上部工形式": "変断面鈑桁", "梁天端幅": 3000, "備考": "中空PC杭、護岸は石積"},
            "ok",
        ),
        ({"備考": "偏心無視"}, "out_of_range"),
        ({"壁厚": 400}, "out_of_range"),
        ({"柱本数": 2}, "out_of_range"),
        ({"柱本数": 1}, "ok"),
        ({"橋脚材料": "鋼製"}, "out_of_range"),
        ({"形式": "パイルベント"}, "out_of_range"),
        *(({"橋脚形式": form}, "out_of_range") for form in ("鋼製", "重力式", "Y型", "V脚", "箱形", "two-column bent")),
        ({"橋台形式": "重力式", "備考": "鋼製支承、箱形桁、重力式擁壁"}, "ok"),
        ({"備考": "途中定着あり"}, "needs_data"),
        ({"bar_layers": 2, "layer_spacing": 100}, "ok"),
        ({"bar_layers": 2, "layer_spacing": 100, "bars_per_face": 38}, "needs_data"),
        (SHEET | {"cutoff_sheet_bottom": 1500}, "ok"),
        (SHEET | {"cutoff_sheet_bottom": 150}, "out_of_range"),
        ({"plate_thickness": 9, "巻立て高さ": 3000}, "out_of_range"),
        ({"備考": "段落しあり"}, "needs_data"),
        ({"dead_reaction": 14000}, "needs_data"),
        ({"dead_reaction": 1500, "axial_force": 2600}, "ok"),
        ({"dead_reaction": 1500, "axial_force": 9000}, "needs_data"),
        ({"dead_reaction": 6000, "axial_force": 2600}, "needs_data"),
        ({"cutoff_height": 3000}, "needs_data"),
        ({"bar_spacing": 125}, "ok"),
        ({"bar_spacing": 250, "bar_layers": 2, "layer_spacing": 100}, "needs_data"),
        ({"side_bar_spacing": 150}, "ok"),
        ({"side_bar_spacing": 300}, "needs_data"),
        ({"shape": "circle", "depth": 2500, "bar_count": 57, "bar_spacing": 125}, "ok"),
        ({"shape": "circle", "depth": 2500, "bar_count": 57, "bar_spacing": 250}, "needs_data"),
        ({"side_bar_layers": 2, "layer_spacing": 100}, "invalid"),
        ({"bar_layers": 2, "layer_spacing": 100, "cutoff_height": 8000, "cutoff_bar_ratio": 0.5}, "needs_data"),
        (FORCES | {"design_shear": 1000, "design_moment": 918, "force_level": "L2"}, "needs_data"),
        (FORCES | {"design_shear": 3000, "design_moment": 9000, "force_level": "L2"}, "needs_data"),
        (LEANING | {"design_shear": 1000, "design_moment": 14000}, "ok"),
        (LEANING | {"design_shear": 1400, "design_moment": 12600}, "needs_data"),
        (LEANING | {"design_moment": 12600}, "needs_data"),
        (LEANING | {"design_moment": 12600, "eccentric_moment": 500}, "ok"),
        (FORCES | {"axial_force": 306, "design_shear": 367, "force_level": "L2"}, "needs_data"),
    ],
    ids=str,
)
def test_what_withholds_ok(change, verdict):
    assert judged([SOUND | change])["verdict"].item() == verdict


def test_a_measure_is_sized_without_a_known_cutoff_and_says_so():
    result = assessed(PIER | {"cutoff_bar_ratio": None}, sized=True)
    assert (result["verdict"], result["missing"]) == ("ng", "cutoff_bar_ratio")
    assert "measure: " in result["notes"] and "as if no bars were cut off" in result["notes"]


def test_the_drawing_has_the_real_bars():
    oval = PIER | {"shape": "oval", "width": 5000, "bars_per_face": None, "side_bars": None, "bar_cover": 100}
    (case,) = cases_of([oval | {"bar_diameter": "D32@125 2段", "layer_spacing": 100, "shell_thickness": 500}])
    drawing = section_drawing(case.members[0].trace, "en")
    bars = sum(round((6000 + pi * diameter) / 125) for diameter in (1800, 1600))
    assert (drawing.count("<circle"), drawing.count("rx=")) == (bars, 3)


def test_ductility_in_a_hollow_section_is_pointed_out():
    hooped = PIER | {"hoop_area": "2-D22", "hoop_spacing": 100, "hoops_hooked": True}
    notes = judged([hooped | {"shell_thickness": 600}, hooped])["notes"]
    assert notes.str.contains("hinge_is_hollow").to_list() == [True, False]
