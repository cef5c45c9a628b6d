"""What a log or a row leaves open is never taken as favourable, and what a log settles is not asked for."""

from dataclasses import replace

import pytest

from retrofit.inventory.borings.log import PenetrationTest
from tests.foundations import CAST, LOGS, ON_IT, SPREAD, STEEL, judged_pairs
from tests.logs import LOOSE, MIDDLING, SOFT, log_of, results_on
from tests.rules.test_foundation_flags import bridge, by_id

_ROCK = log_of([(3, "clay", 10), (10, "rock", 50)], "rock", water=20.0)
MORE_LOGS = [
    log_of([(3, "clay", 10), (1, "gravel", 50), (2, "sand", None), (1, "gravel", 50), (9, "rock", None)], "skipped"),
    log_of([(3, "clay", 10), (1, "gravel", 50), (0.5, "sand", None), (1, "gravel", 50), (9, "rock", None)], "seam"),
    _ROCK,
    replace(_ROCK, name="hard", file="hard.xml", tests=(_ROCK.tests[0], PenetrationTest(8, 50, 100))),
    log_of([(3, "clay", 10), (10, "rock", None)], "cored", water=20.0),
]
BRIDGES = {
    "blank": CAST,
    "unknown": (CAST, {"ground_type": "不明"}),
    "deep water": CAST | {"boring": "loose", "water_depth": 12.5},
    "confirmed water": CAST | {"boring": "loose", "water_depth": 12.5, "values_confirmed": "water_depth"},
    "unknown water": (CAST, {"water_depth": "不明"}),
    "near water": CAST | {"water_depth": 3.5},
    "only water": CAST | {"boring": "dry", "water_depth": 12.5},
    "grade": STEEL | {"pile_steel_yield": "SKK490"},
    "number": STEEL | {"pile_steel_yield": 315},
    "softer": (SPREAD, {"ground_type": "III", "values_confirmed": "ground_type"}),
    **{log.name: SPREAD | {"boring": log.name} for log in MORE_LOGS},
}


@pytest.fixture(scope="module")
def found():
    values = ["type_ii.elastic_coefficient", "spread.modulus", "spread.coefficient", "footing.estimate"]
    return judged_pairs(BRIDGES, values, [*LOGS, *MORE_LOGS])


def test_an_unknown_ground_type_takes_the_logs(found):
    for column in ("verdict", "utilisation", "missing", "notes", "type_ii.elastic_coefficient"):
        assert found["unknown", "pier"][column] == found["blank", "pier"][column]
    assert found["unknown", "pier"]["type_ii.elastic_coefficient"] > 0


def test_water_that_is_typed_far_below_the_logs_is_doubted(found):
    names = ("deep water", "confirmed water", "near water", "only water")
    notes = [f"{found[name, 'foundation']['notes']} {found[name, 'pier']['notes']}" for name in names]
    assert ["hide liquefaction" in own for own in notes] == [True, False, False, False]
    assert found["deep water", "foundation"]["verdict"] == "needs_data"


def test_a_thick_sand_without_a_test_does_not_pass_on_its_neighbours_blows(found):
    assert found["skipped", "foundation"]["governing_rule"] == "spread.ground_holds"
    assert found["seam", "foundation"]["verdict"] == "ok"


@pytest.mark.parametrize(
    ("name", "speed"),
    [("rock", 0.8 * 80 * 50 ** (1 / 3)), ("hard", 80 * 150 ** (1 / 3)), ("cored", 80 * 300 ** (1 / 3))],
)
def test_hard_rock_is_stiffer_than_a_sand_of_fifty_blows(found, name, speed):
    assert found[name, "foundation"]["spread.modulus"] == pytest.approx(3 * 20 * speed**2 / 9.8)


def test_a_spread_footing_takes_the_ground_type_that_its_pier_is_given(found):
    assert [found[name, "foundation"]["spread.coefficient"] for name in ("rock", "softer")] == [0.2, 0.3]


def test_a_steel_piles_grade_is_read(found):
    assert found["grade", "foundation"]["footing.estimate"] == found["number", "foundation"]["footing.estimate"] > 0


def test_an_unknown_water_level_takes_the_logs(found):
    assert (
        found["unknown water", "foundation"]["footing.estimate"] == found["blank", "foundation"]["footing.estimate"] > 0
    )


def test_a_pier_takes_its_foundations_log_and_its_water_stays_with_that_log():
    logs = [log_of(MIDDLING, "B-1", water=11), log_of(LOOSE, "B-2"), log_of(SOFT, "B-3")]
    rows = [
        ON_IT | {"boring": "B-1", "water_depth": 12},
        ON_IT | {"member_id": "P2", "boring": "B-2"},
        ON_IT | {"member_id": "P3"},
        SPREAD | {"under_pier": "P3", "boring": "B-3"},
    ]
    results = results_on(logs, [row | {"structure_id": "A"} for row in rows], ["site.ground_type"])
    assert results.members["site.ground_type"].to_list()[:3] == ["II", "II", "III"]
    assert "its log liquefies" in by_id(results)["A"]["reason"]


def test_loose_ground_without_a_water_level_withholds_ok():
    logs = [log_of(LOOSE, "loose", water=None), log_of(MIDDLING, "clay", water=None), log_of(LOOSE, "deep", water=11)]
    rows = [
        *bridge("open", {"boring": "loose"}),
        *bridge("settled", {"boring": "loose", "water_depth": 11}),
        *bridge("clay", {"boring": "clay"}),
        *bridge("misplaced", {"boring": "deep"}, water_depth=1),
    ]
    found = by_id(results_on(logs, rows))
    assert {name: own["verdict"] == "ok" for name, own in found.items()} == {
        "open": False,
        "settled": True,
        "clay": True,
        "misplaced": False,
    }
    assert "water level" in found["open"]["next_step"]
    assert "Move water_depth" in found["misplaced"]["next_step"]
