from collections import Counter

import polars as pl
import pytest

import retrofit
from retrofit import RuleError
from retrofit.design import sizing
from retrofit.run.tables import write_csv
from tests.members import PIER, PILE_HEAD, SAMPLES, WALL, assessed, cases_of, frame, results_of, rules
from tests.random_members import GENERATORS, drawn_piers, random_members


@pytest.fixture(scope="module")
def sized():
    rows = random_members(seed=6, count=60) + drawn_piers(seed=2, count=120)
    rows += [row | {"in_river": True} for row in rows if row["kind"] == "pier"]
    # Two measures are rare among these: for a web that would crush, and for a wall short enough to drill.
    rows.append(WALL | {"design_shear": 2300, "shear_span": 1000})
    short = {"wall_length": 2800, "web_thickness": 250, "column_depth": 500, "column_width": 500, "shear_span": 2000}
    wall = next(row for row in rows if row["kind"] == "shear_wall") | short | {"column_steel_area": 9000}
    rows.append(wall | {"design_shear": 1.1 * assessed(wall)["lateral_strength"], "design_moment": None})
    return rows, results_of(rows)


def test_every_proposed_measure_passes_when_its_file_is_assessed_again(sized, tmp_path):
    _, results = sized
    write_csv(results.works.retrofitted, tmp_path / "retrofitted.csv")
    again = retrofit.assess(tmp_path / "retrofitted.csv")
    assert set(again.members["verdict"]) == {"ok"}
    assert again.problems.is_empty()
    assert again.members["utilisation"].to_list() == pytest.approx(
        results.works.measures["utilisation_after"].to_list()
    )
    assert min(Counter(again.members["kind"])[kind] for kind in GENERATORS) >= 10
    offered = {name for name, measure in rules().ruleset.measures.items() if {*measure.spec.applies_to} & {*GENERATORS}}
    assert set(results.works.measures["measure"]) == offered


def test_the_search_finds_the_same_whether_sizes_are_tried_together_or_in_turn(sized, monkeypatch):
    rows = [row for row in sized[0] if row["kind"] == "pier"][:16]
    rows.append(PIER | {"superstructure_weight": 12000})
    together = results_of(rows).works
    monkeypatch.setattr(sizing, "_BATCH", 40)
    works = results_of(rows).works
    assert works.measures.height and works.shortfalls.height
    assert works.measures.equals(together.measures) and works.shortfalls.equals(together.shortfalls)


def test_a_report_chooses_what_the_tables_do_and_the_next_lighter_size_fails(sized):
    _, results = sized
    firsts = results.tables()["measures"].unique("measure", keep="last", maintain_order=True)
    lighter = 0
    for case in results.cases(firsts["structure_id"].to_list()):
        chosen = case.elements[0].chosen
        assert chosen.size.en == firsts.filter(structure_id=case.id)["specification"].item()
        lighter += chosen.shortfall is not None
    assert lighter >= 8


def test_the_tunnel_gets_bars_that_cover_the_area_required():
    walls = pl.read_csv(SAMPLES / "tunnel_wall.csv")
    (measure,) = retrofit.assess(walls.with_columns(shear_span=1500)).measures.iter_rows(named=True)
    assert (
        measure["size"]
        == "post_installed_bar_area = D13, post_installed_spacing = 300 mm, post_installed_cross_spacing = 500 mm"
    )
    assert measure["wall_works.holes [/m2]"] == pytest.approx(1 / 0.15)
    assert measure["utilisation_after"] == pytest.approx(
        703.1 / (606.6 + 0.6 * 2 * 126.7 / 300 * 345 * 833 / 1.15 / 1.1 / 1000)
    )
    assert measure["cost"] is None
    # Without a span, it must also have the reserve that excuses shear coming first.
    assert 0.45 < retrofit.assess(walls).measures["utilisation_after"].item() <= 0.5


@pytest.mark.parametrize(
    ("constraint", "obstacle", "instead"),
    [
        ("in_river", "river.is_unmeasured", "polymer_jacket"),
        ("no_room_to_thicken", "no_room_to_thicken", "anchored_steel_jacket"),
        ("one_side_access", "one_side_access", "engineer_review"),
    ],
)
def test_a_site_constraint_rules_a_measure_out_and_the_appraisal_says_so(constraint, obstacle, instead):
    assert assessed(PIER, sized=True)["recommendation"] == "rc_jacket"
    (case,) = cases_of([PIER | {constraint: True}])
    assert case.summary["recommendation"] == instead
    jacket = next(each for each in case.elements[0].appraisals if each.measure.id == "concrete_jacket")
    assert (jacket.outcome, jacket.obstacle) == ("ruled_out", obstacle)


def test_with_access_from_one_side_only_the_inner_face_is_thickened():
    weak = WALL | {"design_moment": 1200, "design_shear": 150, "tension_face": "outer"}
    assert "(Outer)" in assessed(weak, sized=True)["notes"]
    assert "(Inner)" in assessed(weak | {"one_side_access": True}, sized=True)["notes"]


def test_an_element_gets_one_measure_that_satisfies_all_its_members():
    rows = [WALL | {"structure_id": "S", "member_id": str(shear), "design_shear": shear} for shear in (100, 300, 600)]
    apart, together = (
        results_of(batch).works.measures for batch in (rows, [row | {"element_id": "foot"} for row in rows])
    )
    assert (apart.height, apart["size"].n_unique()) == (2, 2)
    assert together["size"].to_list() == [apart["size"][1]] * 3
    unreadable = results_of([row | {"element_id": "foot"} for row in [*rows[1:], rows[0] | {"width": "x"}]])
    assert set(unreadable.members["recommendation"]) == {"engineer_review"}


def test_a_measure_is_not_proposed_while_another_check_is_unknown():
    result = assessed(WALL | {"design_shear": 900, "bar_yield": None}, sized=True)
    assert (result["verdict"], result["recommendation"]) == ("ng", "survey")


def test_where_nothing_works_the_appraisal_names_what_falls_short():
    (case,) = cases_of([PILE_HEAD | {"design_moment": 4000}])
    assert case.summary["recommendation"] == "engineer_review"
    assert {appraisal.shortfall.rule for appraisal in case.elements[0].appraisals} == {"section.flexure_check"}


def test_costs_appear_only_with_the_owners_prices():
    measures = retrofit.assess(frame([PIER]), settings={"price.added_concrete": "200000 /m3"}).measures
    thickness = int(measures["size"][0].split()[2]) / 1000
    assert measures["cost"][0] == pytest.approx(200_000 * ((2.5 + 2 * thickness) * (2 + 2 * thickness) - 5) * 9)


def test_a_bad_size_in_an_overlay_is_an_error_with_its_line(tmp_path):
    (overlay := tmp_path / "o.yaml").write_text(
        "measures:\n  fibre_wrap:\n    applies_to: [pier]\n    recommendation: frp_wrap\n    preference: 1\n"
        "    sizes:\n      - frp_plies: [1, 99]\n    lightest_by: [frp_plies]\n    advice: A\n    source: {ref: owner}\n    evidence: policy\n"
    )
    with pytest.raises(RuleError, match=r"o\.yaml:7: fibre_wrap: frp_plies '99': outside the plausible range"):
        retrofit.assess(frame([PIER]), overlays=overlay)
