import re

import pytest

import retrofit
from tests.members import PIER, PILE_HEAD, WALL, assessed, frame, judged, results_of, rules, unsized
from tests.random_members import random_members

HOOPS = WALL | {"hoop_area": 253.4, "hoop_spacing": "150～300", "hoop_yield": 345}


def test_a_range_that_passes_throughout_is_indicative_and_never_ok():
    result = assessed(HOOPS)
    assert (result["verdict"], result["missing"]) == ("needs_data", "hoop_spacing")
    assert "assumed hoop_spacing 150 mm to 300 mm. Indicative ok: it passes at all 41 points" in result["notes"]
    assert "not a proof" in result["notes"]


def test_a_typed_range_that_fails_throughout_is_ng_and_gets_no_sized_measure():
    result = assessed(HOOPS | {"design_shear": 900}, sized=True)
    assert (result["verdict"], result["recommendation"]) == ("ng", "survey")
    assert (
        result["utilisation"] == assessed(HOOPS | {"design_shear": 900, "hoop_spacing": 300}, sized=True)["utilisation"]
    )


def test_the_deciding_input_is_named_with_its_value():
    result = assessed(HOOPS | {"shear_span": 1000, "design_shear": 380, "bar_yield": "295~345"})
    concrete = assessed(HOOPS, "jsce.concrete_shear")["jsce.concrete_shear"]
    (spacing,) = re.findall(r"hoop_spacing decides it: ng above ([\d.]+) mm", result["notes"])
    assert float(spacing) == pytest.approx(253.4 * 345 * 500 / 1.15 / 1.1 / (380 - concrete) / 1000, rel=5e-4)
    assert (result["verdict"], "bar_yield decides" in result["notes"]) == ("needs_data", False)


def test_ranges_typical_of_an_era_are_opt_in_and_leave_the_verdict_open():
    bars = [
        "bar_diameter",
        "bar_yield",
        "bar_cover",
        "bars_per_face",
        "side_bars",
        "hoop_area",
        "hoop_spacing",
        "hoop_yield",
    ]
    row = PIER | dict.fromkeys(bars) | {"year_built": 1972}
    assert "typical" not in assessed(row, sized=True)["notes"]
    result = assessed(row, overlays=("era",), sized=True)
    assert (result["verdict"], result["recommendation"]) == ("needs_data", "survey")
    assert "hoop_spacing 250 mm to 300 mm (typical of its era)" in result["notes"]
    assert "Indicative ng" in result["notes"]
    assert "concrete_strength" not in result["notes"]


def test_a_member_is_searched_alike_alone_and_in_a_batch():
    rows = [HOOPS, WALL, HOOPS | {"design_shear": "300~400"}, HOOPS | {"design_shear": 380}]
    assert results_of(rows).members["notes"].to_list() == [assessed(row)["notes"] for row in rows]


def test_surveys_rank_facts_by_the_structures_that_they_would_settle():
    rows = [WALL | {"concrete_strength": None}] * 2 + [WALL | {"bar_yield": None, "concrete_strength": None}]
    rows += [WALL | {"design_moment": None, "emergency_route": True}, WALL | {"tension_steel_area": None}, WALL]
    surveys = retrofit.assess(frame(rows)).surveys
    assert surveys.select("fact", "structures", "settles_alone").row(0) == ("concrete_strength", 3, 2)
    assert surveys["weight"][0] == pytest.approx(2.5 * 5.09)
    assert surveys["fact"].to_list().index("tension_steel_area") < surveys["fact"].to_list().index("bar_yield")


@pytest.mark.parametrize(
    "row",
    [
        WALL | {"design_shear": 200, "axial_force": "-900~-800"},
        PILE_HEAD | {"shear_span": 4000, "design_shear": 300, "design_moment": "3000~4000"},
    ],
)
def test_no_default_or_fallback_stands_in_for_a_range(row):
    result = assessed(row)
    assert result["verdict"] == "ng"
    assert "assumed axial_force = 0" not in result["notes"]


def test_a_range_gives_ok_only_where_both_of_its_ends_do():
    numbers = {name for name, item in rules().inputs.items() if item.spec.type == "number"}
    members = random_members(seed=7, count=6)
    cases = [
        (row, name, row[name] * 0.6, row[name] * 1.5) for row in members for name in numbers & row.keys() if row[name]
    ]
    spans = [row | {name: "{:.4f}~{:.4f}".format(*sorted(ends))} for row, name, *ends in cases]
    ranged = unsized(spans)["verdict"]
    ends = [judged([row | {name: end(low, high)} for row, name, low, high in cases])["verdict"] for end in (min, max)]
    assert (ends[0] == "ok").any() and (ranged == "needs_data").any()
    assert not ((ranged == "ok") & ((ends[0] == "ng") | (ends[1] == "ng"))).any()


def test_a_range_that_a_measure_does_not_depend_on_is_kept_in_the_retrofitted_inventory():
    rows = [WALL | {"design_shear": 500, "bearing_length": length} for length in ("100~200", "150")]
    result = retrofit.assess(frame([row | {"shear_span": 3000} for row in rows]))
    assert result.retrofitted["bearing_length [mm]"].to_list() == ["100.0~200.0", "150.0"]
    assert retrofit.assess(result.retrofitted).members["verdict"].to_list() == ["ok", "ok"]
