"""Measures on piers, against the manuals' practice. old_piers.csv is made up."""

from math import pi
from pathlib import Path

import polars as pl
import pytest

import retrofit
from retrofit.report.documents.structure import structure_html
from tests.members import DATA, PIER, SAMPLES, assessed, cases_of, frame, judged, manifest, needs_data, results_of
from tests.random_members import random_members

OLD = pl.read_csv(Path(__file__).with_name("old_piers.csv"), infer_schema=False)
WIDE = PIER | {"width": 7000, "depth": 1500, "bars_per_face": 55, "side_bars": 4}
PRICES = {"price.added_concrete": "200000 /m3", "price.steel_plate": "150000 /kN"}


@pytest.mark.parametrize(("in_river", "share"), [("false", 0.7), ("true", 0.6)])
def test_old_piers_get_measures_that_can_be_built(in_river, share):
    result = retrofit.assess(OLD.with_columns(in_river=pl.lit(in_river)), values="section.moment_capacity")
    assert result.measures["structure_id"].n_unique() >= share * 60
    names = "section.moment_capacity,jacket.is_unusual,jacket.anchors_are_close"
    again = retrofit.assess(result.retrofitted, values=names).members
    assert set(again["verdict"]) == {"ok"}
    both = again.join(result.members, on=["structure_id", "member_id"], suffix=" before")
    rise = both["section.moment_capacity [kN*m]"] / both["section.moment_capacity [kN*m] before"]
    assert rise.median() <= 2 and max(rise.max(), result.measures["moment_rise"].max()) <= 2.5
    assert not again["jacket.anchors_are_close"].any()
    assert again["jacket.is_unusual"].to_list() == result.measures["specification"].str.contains("unusual").to_list()
    walls = result.measures.filter(pl.col("structure_id").str.contains("wall"))["specification"]
    assert walls.str.contains("through-ties").any() and not result.measures["specification"].str.contains("D51").any()


def test_the_manuals_pier_gets_its_sheet_when_sized_for_its_cutoff_alone():
    result = retrofit.assess(SAMPLES / "published" / "mlit_pier.csv", overlays="cutoff_only")
    sheet = result.retrofitted.row(0, named=True)
    assert (sheet["cutoff_plies"], sheet["cutoff_hoop_plies"]) == (2, 1)
    assert (sheet["cutoff_sheet_bottom [mm]"], sheet["cutoff_sheet_top [mm]"]) == pytest.approx((2184, 6706), rel=0.005)
    assert set(retrofit.assess(result.retrofitted, overlays="cutoff_only").members["verdict"]) == {"needs_data"}
    for column, value in (("cutoff_plies", 1), ("cutoff_sheet_bottom [mm]", 2300), ("cutoff_sheet_top [mm]", 6600)):
        lesser = result.retrofitted.with_columns(pl.lit(value).alias(column))
        assert retrofit.assess(lesser, overlays="cutoff_only").members["verdict"][0] == "ng"


def test_sizes_read_as_on_a_drawing():
    row = results_of([WIDE | {"superstructure_weight": 5000}]).works.measures.row(0, named=True)
    size = dict(part.split(" = ") for part in row["size"].replace(" mm", "").split(", "))
    anchorage = {"0": "定着なし", "0.5": "1本おきに定着", "1": "全数定着"}[size["jacket_anchored_ratio"]]
    assert row["specification_ja"] == (
        f"RC巻立て t=250、主鉄筋 {size['jacket_bar_diameter']}@{size['jacket_bar_spacing']}（{anchorage}）、"
        f"帯鉄筋 {size['jacket_hoop_area'][2:]}@{size['jacket_hoop_spacing']}、中間貫通鋼材 @1000"
    )


def test_anchor_bars_add_their_moment_and_need_a_plate_to_match():
    plated = PIER | {"plate_thickness": 9}
    bare, anchored, thin = judged(
        [plated, plated | {"plate_anchor_diameter": "D32@250"}, plated | {"plate_anchor_diameter": "D38@250"}],
        ["section.moment_capacity", "jacket.plate_check"],
    ).rows(named=True)
    # Plastic estimate: the face's anchors at the whole depth, the sides' at about half.
    force = pi * 31.8**2 / 4 * 345 / 250
    gain = anchored["section.moment_capacity [kN*m]"] - bare["section.moment_capacity [kN*m]"]
    assert gain == pytest.approx(force * (2500 * 2000 + 2 * 2000 * 900) / 1e6, rel=0.07)
    assert (anchored["jacket.plate_check"], thin["jacket.plate_check"]) == (True, False)  # 7.8 and 11.2 mm


def test_nothing_is_bonded_to_a_face_that_earlier_work_covers():
    light = PIER | {"superstructure_weight": 2500, "hoop_spacing": 600, "shear_span": 5000}
    bare, covered = [PIER, light], [PIER | {"frp_plies": 1}, PIER | {"plate_thickness": 6}]
    proposed = results_of([*bare, *covered]).members["recommendation"].to_list()
    assert proposed == ["rc_jacket", "frp_wrap", "anchored_steel_jacket", "engineer_review"]


def test_the_river_limits_the_thickness():
    """Two piers of 2 m block 4 m, or 5 m in RC jackets and about 4.3 m in thin ones."""
    widths = {100: "rc_jacket", 99: "polymer_jacket", 70: "anchored_steel_jacket", 65: "engineer_review"}
    members = results_of([PIER | {"river_width": width, "piers_in_river": 2} for width in widths]).members
    assert members["recommendation"].to_list() == list(widths.values())
    assert "do not meet: The obstruction ratio is within its limit" in members["notes"][-1]


def test_a_thin_plate_is_found_where_the_river_has_no_room_for_a_thick_one():
    """6% of 69.2 m leaves 38 mm on each face of two piers: 30 of mortar, and a plate of 6 but not of 9."""
    light = PIER | {"superstructure_weight": 2500, "river_width": 69.2, "piers_in_river": 2}
    assert results_of([light]).works.retrofitted["plate_thickness [mm]"].to_list() == [6]


def test_a_given_foundation_is_not_overloaded():
    free = results_of([PIER]).works.retrofitted.row(0, named=True)
    force = 1.1 * assessed(free, "type_ii.flexural_strength", sized=True)["type_ii.flexural_strength"]
    members = results_of([PIER | {"foundation_capacity": share * force} for share in (1.001, 0.7, 0.3)]).members
    assert members["recommendation"].to_list() == ["rc_jacket", "engineer_review", "engineer_review"]
    assert "do not meet: Foundation" in members["notes"][1]
    assert judged([free | {"foundation_capacity": 0.999 * force}])["governing_rule"].item() == "foundation.check"


def test_a_strong_foundation_lifts_the_limit_on_the_rise():
    weak = PIER | {"bar_diameter": 22.2, "superstructure_weight": 5000, "axial_force": 3000}
    works = results_of([weak, weak | {"foundation_capacity": 20000}]).works
    assert (works.shortfalls["index"].to_list(), works.measures["index"].to_list()) == ([0], [1])
    assert works.shortfalls["moment_rise"].item() <= 2.5 < works.measures["moment_rise"].item()


def test_where_nothing_works_the_closest_size_passes_at_the_weight_that_is_given():
    heavy = PIER | {"superstructure_weight": 12000, "axial_force": 6000}
    result = retrofit.assess(frame([heavy]))
    short = result.shortfalls.row(0, named=True)
    size, weight = dict(part.split(" = ") for part in short["size"].split(", ")), short["passes_at_weight [kN]"]
    tried = judged([heavy | size | {"superstructure_weight": w} for w in (12000, weight + 12000 / 50, weight)])
    assert tried["verdict"].to_list() == ["ng", "ng", "ok"]
    assert tried["utilisation"][0] == short["utilisation_after"]
    assert result.members["recommendation"].item() == "engineer_review"
    assert f"superstructure weight of {weight:.0f} kN" in result.members["notes"].item()


def test_the_shortfall_reaches_the_structure_where_the_governing_member_could_be_mended():
    wall = WIDE | {"depth": 1200, "side_bars": 2, "hoop_area": 253.4, "hoop_legs": 2, "ground_type": "I"}
    wall |= {"direction": "both", "shear_span_across": 9000, "dead_reaction": 6000}
    result = retrofit.assess(
        frame([wall | {"superstructure_weight": 6000, "superstructure_weight_across": 6000}]), lang="en"
    )
    assert (result.structures["governing_member"].item(), *result.shortfalls["member_id"]) == ("m-across", "m-along")
    weight = result.shortfalls["passes_at_weight [kN]"].item()
    assert all(text in result.structures["next_step"].item() for text in ("m-along: ", f"{weight:.0f} kN"))


def test_no_more_plies_are_proposed_than_can_be_bonded():
    bars = {"bars_per_face": None, "side_bars": None, "bar_diameter": "D51@150 3段", "layer_spacing": 150}
    hoops = {"hoop_area": 3000, "hoop_change_height": 20000, "upper_hoop_area": 3000, "upper_hoop_spacing": 150}
    tall = PIER | bars | hoops | {"width": 4000, "depth": 4000, "shear_span": 45000, "superstructure_weight": 24000}
    rows = [tall | {"cutoff_bar_ratio": 0.33, "cutoff_height": height} for height in range(12000, 28000, 2000)]
    static = {"dynamics.height_limit": "50 m", "dynamics.period_limit": "6 s"}
    result = retrofit.assess(frame(rows), overlays="cutoff_only", settings=static, values="sheet.plies_needed")
    assert result.members["sheet.plies_needed"].max() > 12
    assert 1 < result.retrofitted["cutoff_plies"].max() <= 8


def test_a_doubted_value_gets_a_survey_and_no_claim_that_nothing_works():
    result = retrofit.assess(frame([PIER | {"bar_cover": 30}]))
    assert (result.members["recommendation"].item(), result.shortfalls.height) == ("survey", 0)


def test_with_prices_the_cheapest_can_be_chosen():
    def chosen(**prices):
        return retrofit.assess(frame([PIER]), overlays="cheapest", settings=PRICES | prices).measures.row(0, named=True)

    dear_steel, cheap_steel = chosen(), chosen(**{"price.steel_plate": "5000 /kN"})
    assert (dear_steel["recommendation"], dear_steel["cost"]) == ("rc_jacket", pytest.approx(200_000 * 2.5 * 9))
    assert (cheap_steel["recommendation"], cheap_steel["cost"] < 1e6) == ("anchored_steel_jacket", True)


def test_the_report_compares_every_family_that_works():
    page = structure_html(cases_of([PIER])[0], manifest("ja"))
    table = page[page.index("工法比較表") :].partition("</table>")[0]
    assert all(
        text in table for text in ("RC巻立て", "曲げ耐力制御式", "断面の増加厚さ", "重量の増加", "増加率", "体積")
    )
    assert "繊維" not in table


def test_walls_are_thickened_within_the_same_limits():
    result = retrofit.assess(frame([row for row in random_members(seed=3, count=80) if "wall" in row["kind"]]))
    layers = result.retrofitted.filter(pl.col("added_thickness [mm]").is_not_null())
    assert layers.height > 30 and layers["added_thickness [mm]"].max() <= 500
    assert layers.filter(pl.col("added_vertical_bar_area [mm2]") > 0)["added_bar_spacing [mm]"].min() >= 250
    assert result.measures["moment_rise"].max() <= 2.5


@needs_data
def test_continuous_wraps_reach_their_design_share_except_the_two_heaviest():
    beams = pl.read_csv(DATA / "wrapped_beams.csv").filter("continuous", pl.col("observed_wrap_shear [kN]") > 0)
    members = retrofit.assess(beams, values="wrap.shear").members
    reached = beams["observed_wrap_shear [kN]"] >= members["wrap.shear [kN]"]
    assert (beams.height, set(beams.filter(~reached)["series"])) == (9, {"Bukhari 2010", "Grande 2009"})
