"""The kind foundation, from its row and its log to its verdict and what its pier takes from it."""

import numpy as np
import openpyxl
import pytest

from retrofit.inventory.reader import read_inventory
from retrofit.report.workbooks.template import template_workbook
from retrofit.run.members import assess_members
from retrofit.run.usage import Usage
from tests.foundations import CAST, PRECAST, SPREAD, STEEL, judged_pairs
from tests.mechanics.pile_groups import PLAIN, POINTS, ground_of, solved_push
from tests.members import rules

VALUES = (
    "footing.stiffness footing.vertical_load footing.force footing.margin footing.estimate footing.inertia "
    "intact.yield_force liquefied.yield_force intact.push_limit intact.pull_limit pile.axial_spring pile.first_limit "
    "spread.eccentricity spread.allowed_shear spread.shear level2.period level2.rigid_period level2.weight "
    "foundation.stiffness foundation.capacity foundation.is_checked section.yield_stiffness"
)
STRONG = {"hoop_area": 1548, "hoop_spacing": 100, "hoop_legs": 4, "superstructure_weight": 1200, "dead_reaction": 2400}
WEAK = CAST | {"piles_across": 2, "bar_diameter": "D19", "bar_count": 12}
SOUND = {
    "cast": CAST,
    "steel": STEEL,
    "precast": PRECAST,
    "spread": SPREAD,
    "liquefied": CAST | {"boring": "loose", "bar_diameter": "D35", "bar_count": 32},
    "scoured": CAST | {"soil_cover": -4, "bar_diameter": "D32"},
    "typed spring": (CAST, {"foundation_stiffness": 900_000}),
    "typed strength": (WEAK, STRONG | {"foundation_capacity": 9000}),
    "confirmed": CAST | {"bar_cover": 45, "values_confirmed": "bar_cover"},
}
REVIEW, SURVEY = ("out_of_range", "engineer_review"), ("needs_data", "survey")
INVALID = ("invalid", "engineer_review")
# Each with its verdict and recommendation, and the rule that says why or the column that is blamed.
UNSOUND = {
    "yields first": ((WEAK, STRONG), REVIEW, "footing.outlasts_the_pier"),
    "one row": (CAST | {"piles_along": 1, "pile_spacing_along": None}, REVIEW, "footing.outlasts_the_pier"),
    "no hoops": (CAST | {"hoop_area": None, "hoop_spacing": None}, REVIEW, "footing.outlasts_the_pier"),
    "timber": (CAST | {"foundation_type": "木杭"}, REVIEW, "footing.is_not_timber"),
    "caisson": (SPREAD | {"foundation_type": "caisson"}, REVIEW, "footing.is_not_a_caisson"),
    "bent": (STEEL | {"foundation_type": "pile_bent"}, REVIEW, "footing.is_not_a_bent"),
    "early": ((PRECAST | {"boring": "loose"}, {"year_built": 1965}), REVIEW, "pile.is_not_early"),
    "spreading": (CAST | {"boring": "loose", "near_waterfront": True}, REVIEW, "footing.ground_stays"),
    "prestressed": (PRECAST | {"bar_yield": 1275}, REVIEW, "pile.is_not_prestressed"),
    "short": (CAST | {"pile_length": 8}, REVIEW, "pile.is_long"),
    "floating": (STEEL | {"boring": "loose", "pile_length": 8.5}, REVIEW, "pile.is_held"),
    "soft base": (SPREAD | {"boring": "clay"}, REVIEW, "spread.rests_on_firm_ground"),
    "crust": (SPREAD | {"boring": "crust"}, REVIEW, "spread.ground_holds"),
    "undermined": (SPREAD | {"soil_cover": -2.5}, REVIEW, "spread.is_not_undermined"),
    "overturns": (SPREAD | {"footing_along": 3500}, ("ng", "engineer_review"), "spread.overturning_check"),
    "no log": (CAST | {"boring": None}, SURVEY, "footing.has_a_log"),
    "no water": (CAST | {"boring": "dry"}, SURVEY, "footing.log_is_judged"),
    "short log": (CAST | {"pile_length": 24}, SURVEY, "pile.log_reaches"),
    "just piles": (CAST | {"foundation_type": "杭基礎"}, SURVEY, "footing.has_a_type"),
    "no bars": (CAST | {"bar_count": None}, SURVEY, "pile.is_described"),
    "no method": (STEEL | {"pile_method": None}, SURVEY, "pile.is_described"),
    "no depth": (SPREAD | {"footing_depth": None}, SURVEY, "footing.is_described"),
    "other way": (CAST | {"direction": "across"}, SURVEY, "footing.has_a_pier"),
    "doubted pier": ((CAST, STRONG | {"importance": None}), SURVEY, "footing.has_a_force"),
    "cover in cm": (CAST | {"bar_cover": 15}, SURVEY, "pile.is_to_scale"),
    "kgf": (CAST | {"concrete_strength": 140}, SURVEY, "pile.has_plausible_materials"),
    "overlap": (CAST | {"pile_spacing_along": 300}, INVALID, "pile_diameter"),
    "all piles counted": (CAST | {"piles_along": 9}, INVALID, "piles_along"),
    "wall": (PRECAST | {"pile_wall": 400}, INVALID, "pile_wall"),
    "spread on piles": (CAST | {"foundation_type": "spread"}, INVALID, "foundation_type"),
}
GIVE_A_STRENGTH = {"yields first", "one row", "no hoops", "doubted pier"}
GIVE_A_SPRING = GIVE_A_STRENGTH | {"early", "spreading", "prestressed", "floating", "crust", "overturns"}


@pytest.fixture(scope="module")
def found():
    return judged_pairs(SOUND | {name: own[0] for name, own in UNSOUND.items()}, VALUES.split())


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_foundation_is_ok_and_counts_as_checked(found, name):
    foundation = found[name, "foundation"]
    assert (foundation["verdict"], foundation["missing"]) == ("ok", None), foundation["notes"]
    assert found[name, "pier"]["foundation.is_checked"]


@pytest.mark.parametrize("name", UNSOUND)
def test_what_withholds_ok_is_named_and_gives_the_pier_nothing_doubtful(found, name):
    (_, outcome, rule), foundation, pier = UNSOUND[name], found[name, "foundation"], found[name, "pier"]
    assert (foundation["verdict"], foundation["recommendation"]) == outcome, foundation["notes"]
    assert foundation["governing_rule"] == rule or (outcome == INVALID and rule in foundation["notes"])
    assert (pier["foundation.capacity"] is not None) == (name in GIVE_A_STRENGTH)
    assert (pier["level2.period"] > pier["level2.rigid_period"]) == (name in GIVE_A_SPRING)
    assert ("taken as rigid" in pier["notes"]) == (name not in GIVE_A_SPRING)


def test_what_is_missing_is_a_column_of_the_row(found):
    missing = {name: found[name, "foundation"]["missing"] for name in ("no log", "no bars", "no method", "no depth")}
    assert list(missing.values()) == ["boring", "bar_count", "pile_method", "footing_depth"]


def test_a_foundation_that_yields_first_shows_its_margin_and_leaves_its_pier_ok(found):
    foundation = found["yields first", "foundation"]
    assert foundation["footing.margin"] == pytest.approx(foundation["lateral_strength"] / foundation["footing.force"])
    assert f"= {foundation['footing.margin']:.4g}" in foundation["notes"]
    assert found["yields first", "pier"]["verdict"] == "ok"
    assert found["no hoops", "foundation"]["pile.first_limit"] == "piles_shear"


def test_the_spring_lengthens_the_period_unless_one_is_typed(found):
    for name, spring in (("cast", found["cast", "foundation"]["footing.stiffness"]), ("typed spring", 900_000)):
        pier = found[name, "pier"]
        expected = pier["level2.rigid_period"] * np.sqrt(1 + pier["section.yield_stiffness"] / spring)
        assert pier["level2.period"] == pytest.approx(expected)
    assert found["typed strength", "foundation"]["lateral_strength"] == 9000


def test_liquefaction_and_scour_weaken_a_foundation(found):
    liquefied, cast, scoured = (found[name, "foundation"] for name in ("liquefied", "cast", "scoured"))
    assert cast["liquefied.yield_force"] is None
    assert liquefied["liquefied.yield_force"] < 0.8 * liquefied["intact.yield_force"]
    assert scoured["footing.stiffness"] < 0.8 * cast["footing.stiffness"]


def test_a_spread_footing_by_hand(found):
    """Ground I, so kh = 0.2. The pier weighs 1102.5 kN, the footing 3457.4 kN, and the soil beside the pier 1180.1 kN."""
    spread, load = found["spread", "foundation"], 3500 + 1102.5 + 3457.44 + 18 * (8.4**2 - 5)
    moment = 0.2 * (3500 * 11 + 1102.5 * (0.6 * 9 + 2) + 3457.44)
    velocity = 0.8 * 80 * 50 ** (1 / 3)
    reaction = 3 * 19 * velocity**2 / 9.8 / 0.3 * (8.4 / 0.3) ** -0.75
    spring = reaction / (3 / 8.4**2 + 11**2 * 12 / 8.4**4)
    names = (
        "footing.vertical_load",
        "spread.eccentricity",
        "spread.shear",
        "spread.allowed_shear",
        "footing.stiffness",
    )
    expected = (load, 1000 * moment / load, 0.2 * (3500 + 1102.5 + 3457.44), 0.6 * load / 1.2, spring)
    assert [spread[name] for name in names] == pytest.approx(expected, rel=1e-6)


def test_the_rules_hand_the_solver_the_model_that_a_hand_would(found):
    """The steel piles, in kN and m. The ground at the pier is the log's top, and the water is at 2 m."""
    steel, outer, inner = found["steel", "foundation"], 0.796, 0.772
    area, inertia = np.pi / 4 * (outer**2 - inner**2), np.pi / 64 * (outer**4 - inner**4)
    bending, depth = 2e8 * inertia, 3.0
    for _ in range(50):
        mean = 2800 * (6 * min(depth, 3) + 12 * max(depth - 3, 0)) / depth
        size = (np.sqrt(0.8 * depth) / 0.3) ** -0.75 / 0.3
        depth = (mean * size * 0.8 / (4 * bending)) ** -0.25
    angle = 4.8 * np.log(170 * 50 / (16 * 2 + 7 * 16 + 10 * 4 + 70)) + 21
    # The first layer only lends the heads its overburden.
    layers = [(3, 0, 6, 13, 0, 0, 0, 1), (3, 0, 6, 7, 37.5, 0, 5600 * 6 * size, 1)]
    layers += [(12, 0, 12, 7, 75, 0, 5600 * 12 * size, 1), (2, 1, 50, 10, 0, angle, 5600 * 50 * size, 1)]
    ground = {name: own[1:] if np.ndim(own) else own for name, own in ground_of(layers, 0.8, 3.0).items()}
    weight = 24.5 * 8.4**2 * 2
    load = 3500 + 1102.5 + weight - 10 * 8.4**2 + 18 * (8.4**2 - 5)
    friction = np.pi * 0.8 * (3 * 60 + 12 * 120 + 1.2 * 100)
    push = min(friction + 60 * 2.5 * 40 * np.pi * 0.16, 235e3 * area)
    at_yield = (235e3 - load / 9 / area) * inertia / (outer / 2)
    plastic = (outer**3 - inner**3) / 6 * 235e3 * np.cos(np.pi * load / 9 / (2 * 235e3 * area))
    curve = dict(zip(POINTS, (at_yield, at_yield, plastic), strict=True))
    group = (
        PLAIN | ground | {"rows": 3, "row_spacing": 3, "piles_per_row": 3, "vertical_load": load, "push_limit": push}
    )
    for side in ("pushed", "pulled"):
        group |= {f"{side}_{point}_moment": moment for point, moment in curve.items()}
        group |= {f"{side}_{point}_curvature": moment / bending for point, moment in curve.items()}
    ratio = (3500 + 1102.5) / (3500 + 551.25)
    group |= {"pull_limit": friction + 67 * area * 17, "axial_spring": (0.014 * 17 / 0.8 + 0.72) * 2e8 * area / 17}
    group |= {"first_shear": 0.7 * weight, "first_moment": 0.7 * weight, "load_height": 9 / ratio + 2}
    assert [steel[name] for name in ("footing.vertical_load", "intact.push_limit")] == pytest.approx([load, push])
    assert steel["footing.estimate"] == pytest.approx((solved_push(group) - 0.7 * weight) / ratio, rel=0.002)


def test_a_foundation_gives_the_same_digits_alone(found):
    alone = judged_pairs({"liquefied": SOUND["liquefied"]}, VALUES.split())["liquefied", "foundation"]
    assert {name: alone[name] for name in VALUES.split()} == {
        n: found["liquefied", "foundation"][n] for n in VALUES.split()
    }


def test_the_template_of_a_foundation_is_a_bridge_that_lacks_only_its_log(tmp_path):
    book = rules()
    (path := tmp_path / "t.xlsx").write_bytes(template_workbook(book, [book.kinds["foundation"]]))
    inventory = read_inventory([path], book)
    members = assess_members(book, inventory, (), lambda steps: None, Usage(book, is_wanted=False))[0]
    assert inventory.problems.is_empty()
    assert members.drop_nulls("missing").select("member_id", "missing").rows() == [
        ("F1-along", "boring"),
        ("F1-across", "boring"),
    ]
    headers = {
        name.value: title.value for title, name in zip(*openpyxl.load_workbook(path)["foundation"][1:2], strict=True)
    }
    assert [headers[name].endswith("*") for name in ("under_pier", "bar_count", "soil_cover [m]")] == [
        True,
        True,
        False,
    ]
