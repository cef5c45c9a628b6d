import random
from collections import Counter

import pytest

import retrofit
from retrofit import RuleError
from retrofit.design.catalogue import catalogue
from retrofit.run.tables import write_csv
from tests.members import PIER, PILE_HEAD, SAMPLES, WALL, assessed, cases_of, frame, results_of, rules
from tests.random_members import GENERATORS, random_members


@pytest.fixture(scope="module")
def sized():
    rows = random_members(seed=6, count=60)
    # Two measures are rare among these: for a web that would crush, and for a wall short enough to drill.
    rows.append(WALL | {"design_shear": 2300})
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
    assert set(results.works.measures["measure"]) == set(rules().ruleset.measures)


def test_the_next_lighter_size_of_the_family_does_not_pass(sized):
    rows, results = sized
    lighter, limits = [], []
    for found in results.works.measures.iter_rows(named=True):
        row = dict(rows[found["index"]])
        kind = rules().kinds[row["kind"]]
        measure = next(measure for measure in catalogue(rules(), kind) if measure.id == found["measure"])
        chosen = dict(part.split(" = ") for part in found["size"].split(", "))
        position = [{k: v.split()[0] for k, v in size.items()} for size in measure.written].index(
            {k: v.split()[0] for k, v in chosen.items()}
        )
        if position == 0 or (not measure.spec.replaces and row.keys() & measure.written[position - 1].keys()):
            continue
        if "section.shear_capacity" in row and "post_installed_spacing" not in row:
            row["section.existing_shear"] = row.pop("section.shear_capacity")
        sizes = {name: measure.cells[name][position - 1] for name in measure.written[position - 1]}
        lighter.append(
            row
            | {
                name: sizes[name] if kind[name].type.base == "number" else text
                for name, text in measure.written[position - 1].items()
            }
        )
        limits.append(measure.spec.buildable)
    after = results_of(lighter, sorted({name for names in limits for name in names})).members
    assert after.height > 60
    for result, names in zip(after.iter_rows(named=True), limits, strict=True):
        assert result["verdict"] == "ng" or not all(result[name] for name in names), result


def test_nine_in_ten_typical_piers_from_before_1980_get_a_sized_measure():
    rng, rows = random.Random(7), []
    for _ in range(150):
        depth = rng.randrange(1500, 3001, 100)
        width = depth if (is_round := rng.random() < 0.4) else round(depth * rng.uniform(1, 2), -2)
        pitch, area = rng.choice([100, 125, 150]), width * depth * (0.785 if is_round else 1) / 1e6
        bars = {
            "shape": "circle",
            "bar_count": int(3.14 * (depth - 240) / pitch),
            "bars_per_face": None,
            "side_bars": None,
        }
        bars = bars if is_round else {"bars_per_face": int(width / pitch), "side_bars": int(depth / (2 * pitch))}
        site = {
            "ground_type": rng.choice(["I", "II", "III"]),
            "seismic_zone": rng.choice(["A1", "A2", "B1", "B2", "C"]),
        }
        sizes = {
            "depth": depth,
            "width": width,
            "shear_span": rng.randrange(6000, 15001, 500),
            "bar_diameter": rng.choice([25.4, 28.6, 31.8]),
        }
        rows.append(PIER | bars | site | sizes | {"superstructure_weight": round(area * rng.uniform(500, 1300))})
    failing = results_of(rows).members.filter(verdict="ng")
    sized = failing.filter(failing["recommendation"].is_in(["frp_wrap", "steel_jacket", "rc_jacket"]))
    print(failing.height, Counter(failing["recommendation"]))
    assert failing.height > 120
    assert sized.height >= 0.9 * failing.height


def test_the_tunnel_gets_d13_bars_that_cover_the_area_required():
    result = retrofit.assess(SAMPLES / "tunnel_wall.csv", values="post_installed.required_density")
    (measure,) = result.measures.iter_rows(named=True)
    assert (
        measure["size"]
        == "post_installed_bar_area = D13, post_installed_spacing = 300 mm, post_installed_cross_spacing = 500 mm"
    )
    assert measure["wall_works.holes [/m2]"] == pytest.approx(1 / 0.15)
    assert measure["utilisation_after"] == pytest.approx(
        703.1 / (606.6 + 0.6 * 2 * 126.7 / 300 * 345 * 833 / 1.15 / 1.1 / 1000)
    )
    assert measure["cost"] is None


@pytest.mark.parametrize("constraint", ["in_river", "no_room_to_thicken", "one_side_access"])
def test_a_site_constraint_rules_a_measure_out_and_the_appraisal_says_so(constraint):
    assert assessed(PIER)["recommendation"] == "rc_jacket"
    (case,) = cases_of([PIER | {constraint: True}])
    assert case.summary["recommendation"] == "engineer_review"
    last = case.elements[0].appraisals[-1]
    assert (last.outcome, last.obstacle) == ("ruled_out", constraint)


def test_with_access_from_one_side_only_the_inner_face_is_thickened():
    weak = WALL | {"design_moment": 1200, "design_shear": 150, "tension_face": "outer"}
    assert "added_face = outer" in assessed(weak)["notes"]
    assert "added_face = inner" in assessed(weak | {"one_side_access": True})["notes"]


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
    result = assessed(WALL | {"design_shear": 900, "bar_yield": None})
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
