"""Support lines, and the verdict on a whole bridge."""

import random
from math import cos, radians, sin

import polars as pl
import pytest

import retrofit
from retrofit.audit.explanation import explain_member
from retrofit.run.tables import write_csv
from tests.members import SAMPLES, WALL, assessed, cases_of, frame, judged, results_of, rules

SAMPLE = pl.read_csv(SAMPLES / "by_rows" / "bridges.csv", infer_schema=False)
OLD, MODERN = (SAMPLE.filter(structure_id=f"DEMO-{name}-BRIDGE").rows(named=True) for name in ("RIVER", "MODERN"))
PIER, END, RUN = ({name: value for name, value in row.items() if value is not None} for row in MODERN[:3])
SUPPORT = {"kind": "support", **rules().kinds["support"].spec.example}


def structure(rows):
    return results_of(rows).structures.row(0, named=True)


def random_bridge(rng, name):
    spans = rng.randint(1, 5)
    facts = {"structure_id": name, "spans": spans, "bridge_length [m]": 32 * spans, "between_abutments": "false"}
    rows = [END | {"member_id": "A1"}, END | {"member_id": "A2"}]
    for index in range(1, spans):
        pier, line = PIER | {"member_id": f"P{index}"}, {"carried_by": f"P{index}"}
        one = pier | dict.fromkeys(("shear_span_across", "superstructure_weight_across"))
        apart = [one | {"member_id": f"P{index}-{way}", "direction": way} for way in ("along", "across")]
        rows += rng.choice([[pier], apart])
        ends = [END | line | {"member_id": f"P{index}{side}", "relative_displacement": None} for side in "LR"]
        rows += rng.choice([[RUN | line | {"member_id": f"S{index}"}], ends])
    line = {"deck_length [m]": 32 * min(spans, 2)}
    return [row | facts | (line if row["kind"] == "support" else {"between_abutments": None}) for row in rows]


ADVERSE = [
    {"rocking_piers": True},
    {"pile_bent_piers": True},
    {"inspection_grade": "IV"},
    {"liquefiable": True},
    {"pier_retrofit": "pending"},
    {"restrainer_retrofit": "pending"},
    {"recorded_performance": "below_level_3"},
    {"importance": "A"},
    {"seismic_zone": "A1"},
    {"spans": 9},
    {"bridge_length [m]": 900},
]


def test_deleting_a_row_or_adding_an_adverse_fact_never_leaves_a_bridge_ok():
    rng, rows = random.Random(3), []
    for number in range(14):
        bridge = random_bridge(rng, f"whole {number}")
        changed = [bridge[:index] + bridge[index + 1 :] for index in range(len(bridge))]
        for fact in ADVERSE:
            index = rng.randrange(len(bridge))
            changed.append([row | fact if position == index else row for position, row in enumerate(bridge)])
            changed.append([*bridge, {"kind": "ledger", "member_id": None} | fact])
        rows += bridge + [row | {"structure_id": f"{number}.{n}"} for n, own in enumerate(changed) for row in own]
    passing = results_of(rows).structures.filter(verdict="ok")["structure_id"]
    assert sorted(passing) == sorted(f"whole {number}" for number in range(14))


def test_the_old_sample_is_ok_with_all_its_measures(tmp_path):
    before = retrofit.assess(SAMPLES / "by_rows" / "bridges.csv")
    assert before.structures["verdict"].to_list() == ["ng", "ok"]
    assert {"seat_extension", "shear_key"} < set(before.measures["recommendation"])
    write_csv(before.retrofitted, tmp_path / "after.csv")
    after = retrofit.assess(tmp_path / "after.csv")
    assert (after.structures["verdict"].to_list(), after.problems.height) == (["ok"], 0)


def test_one_pier_passes_and_the_bridge_says_what_it_still_needs():
    results = results_of(
        [PIER | {"spans": 9, "year_built": 1990, "hoops_hooked": True}, WALL | {"structure_id": "wall"}]
    )
    bridge, wall = results.structures.rows(named=True)
    assert (bridge["verdict"], bridge["members_verdict"], wall["verdict"]) == ("needs_data", "ok", "ok")
    assert bridge["next_step"] == "すべての橋脚を両方向で入力・すべての支承線を入力"
    assert "8 基中 1 基" in bridge["reason"] and "橋台" in bridge["not_checked"]
    assert {"whole_piers", "listed_supports"} <= set(results.tables()["surveys"]["fact"])
    assert results.ranking.table["score"][0] > 300


@pytest.mark.parametrize("twin", ["P1-case2", "ｐ０１", "P1 (2)", "橋脚1 段落し", "第1号橋脚", "Pier No.1"])
def test_rows_that_only_look_like_two_piers_are_one(twin):
    rows = [*MODERN, MODERN[0] | {"member_id": twin}, MODERN[2] | {"member_id": "S2", "carried_by": None}]
    rows = [row | {"spans": 3} for row in rows]
    assert structure(rows)["verdict"] == "needs_data"
    assert (
        structure([row | {"member_id": "P2"} if row["member_id"] == twin else row for row in rows])["verdict"] == "ok"
    )


def of_modern(*changes, **facts):
    """Each change is the index of a row of the modern sample, and what differs in its copy."""
    return [MODERN[index] | change | facts for index, change in changes]


SIMPLE = {"between_abutments": False, "deck_length [m]": 32}
WHOLE = [(index, {}) for index in range(4)]
TWO_ON_P1 = [(2, {"member_id": name, "dead_reaction": 1500}) for name in ("S1", "S2")]
P1_ENDS = [(1, {"member_id": f"P1{side}", "between_abutments": False}) for side in "LR"]


@pytest.mark.parametrize(
    ("rows", "step"),
    [
        (of_modern((0, {}), (1, {"member_id": "A1-G1"}), (1, {"member_id": "A1-G2"}), (2, {})), "element_id"),
        (of_modern((0, {}), (1, {}), (1, {"member_id": "A1 (2)"}), (2, {})), "element_id"),
        (
            of_modern(
                *WHOLE[:2],
                (0, {"member_id": "P2"}),
                *((2, {"member_id": f"P1-{way}", "dead_reaction": 1500}) for way in "FM"),
                (3, {}),
                spans=3,
            ),
            "carried_by",
        ),
        (of_modern((1, SIMPLE), (3, SIMPLE), spans=1, **{"bridge_length [m]": 64}), "径間数と支間長"),
        (of_modern(*WHOLE[:2], *P1_ENDS, (3, {"has_restrainer": False})), "between_abutments"),
        (of_modern(*WHOLE, (1, {"member_id": "H1", "on_a_hinge": True, **SIMPLE})), "between_abutments"),
        (of_modern(*WHOLE[:2], *TWO_ON_P1, (3, {}), (0, {"member_id": "P2"}), spans=3), "carried_by"),
        (of_modern(*WHOLE, importance="A"), "重要度"),
        (of_modern(*WHOLE, importance="A", emergency_route=False, trunk_road=True), "重要度"),
        (of_modern((1, SIMPLE), (3, SIMPLE), spans=1, liquefiable=True), "橋台を技術者が"),
    ],
    ids=range(10),
)
def test_members_that_pass_on_a_doubtful_description_do_not_make_the_bridge_ok(rows, step):
    bridge = structure(rows)
    assert (bridge["verdict"], bridge["members_verdict"]) == ("needs_data", "ok")
    assert step in bridge["next_step"]


# Lines that cannot be placed need no bearing condition where each pier could hold its decks.
STRONG = {"bearing_condition": None, "depth": 3000, "cap_weight": 900}
HELD = {"deck_width [m]": 6, "has_lateral_restraint": True}


def lines_of(name, ends, runs=(), spans=3, line=(), **facts):
    """Sound piers and lines. `P1L>P1` is the line P1L, carried by P1."""
    rows = [PIER | {"member_id": f"P{index}"} for index in range(1, spans)]
    for row, ids in ((END, ends), (RUN, runs)):
        for own, _, pier in (text.partition(">") for text in ids):
            deck = {"between_abutments": False, "deck_length [m]": 32 * (1 + len(runs))}
            rows.append(row | deck | {"member_id": own, "carried_by": pier or None} | dict(line))
    return [row | {"structure_id": name, "spans": spans, "bridge_length [m]": None} | facts for row in rows]


def test_lines_and_owners_columns_are_read_as_an_engineer_reads_them():
    simple, through = ["A1", "P1L", "P1R", "P2L", "P2R", "A2"], (["A1", "A2"], ["S1", "S2"])
    skewed = {"skew_angle [deg]": 75, "seat_length": 3000}
    slab = {"span_length [m]": 5.4, "deck_length [m]": 6, "between_abutments": True, "relative_displacement": 20}
    named = lines_of("a pier's own name", ["A1", "P1L>中", "P1R>中", "A2"], spans=2)
    sound = [
        lines_of("abutments named", ["S0>A1", "S3>橋台"], ["S1>P1", "S2>P2"]),
        lines_of("abutments named by their ends", ["S0>起点側橋台", "S3>終点側橋台"], ["S1>P1", "S2>P2"]),
        lines_of("g in a word", ["BRG1", "BRG4"], ["BRG2", "BRG3"]),
        lines_of("type first", ["TypeB-A1", "TypeB-A2"], ["TypeB-P1", "TypeB-P2"]),
        lines_of(
            "by span", [f"{span} {end}" for span in ("A1-P1", "P1-P2", "P2-A2") for end in ("start", "end")], **STRONG
        ),
        lines_of("by side", ["A1", "P1(A1側)", "P1(A2側)", "P2(A1側)", "P2(A2側)", "A2"]),
        lines_of("facing", ["A1", "橋脚上A1側", "橋脚上A2側", "A2"], spans=2, **STRONG),
        [named[0] | {"member_id": "中"}, *named[1:]],
        lines_of(
            "none recorded, none needed",
            ["A1", "A2"],
            spans=1,
            line=slab,
            restrainer_retrofit="absent",
            year_built=2014,
        ),
        lines_of("slab", ["A1", "A2"], spans=1, line=slab),
        lines_of("held", simple, line=skewed | HELD),
        lines_of("three spans run on", *through, line=skewed | {"deck_spans": 3}),
        lines_of("good news", simple, 健全度="Ⅱ", 液状化="無", 落橋防止="済", 曲線半径="∞", 平面線形="R=∞"),
    ]
    doubtful = [
        lines_of("three on P1", ["A1", "a>P1", "b>P1", "c>P1", "d>P2", "A2"]),
        lines_of("three on P2, no A2", [*simple[:5], "P2R2"]),
        lines_of("swapped ends", ["A1", "P1L>P2", "P1R>P1", "P2L>P1", "P2R>P2", "A2"]),
        lines_of("swapped runs", ["A1", "A2"], ["S-P1>P2", "S-P2>P1"]),
        lines_of("restrainers denied", simple, restrainer_retrofit="absent"),
        lines_of("restraint denied", simple, line=skewed | HELD, lateral_retrofit="absent"),
        lines_of("ends and runs on", ["A1", "a>P1", "b>P2", "A2"], ["c>P1", "d>P3"], spans=4),
        lines_of("abutments run on", ["P1", "P2"], ["A1", "A2"]),
        lines_of("abutments run on, prefixed", ["a", "b"], ["S-A1", "A2M"]),
        lines_of("unnamed abutments run on", ["S2>P1", "S3>P2"], ["S1", "S4"]),
        lines_of("ends on piers that are not listed", ["P0", "P3"], ["P1", "P2"]),
        lines_of("two on A1", ["a>A1", "b>A1"], spans=1),
        *(lines_of(ids[0], ids, spans=1) for ids in (["橋台1", "橋台1 下流"], ["S-A1", "S-A1-2"], ["S1", "S1 (2)"])),
        lines_of("simple spans said to run on", simple, line=skewed | {"deck_spans": 3, "deck_length [m]": 96}),
        lines_of("a span for the deck", *through, line=skewed | {"deck_length [m]": 32}),
        lines_of("ledger's skew", simple, line={"skew_angle [deg]": 85}, bridge_skew=50),
        lines_of("grade", simple, 健全度="Ⅳ"),
        lines_of("ground", simple, 液状化="PL=25"),
        lines_of("work", simple, 落橋防止="未対策"),
        lines_of("performance", simple, 耐震性能="性能2未満"),
        lines_of("performance 3 of class B", simple, 耐震性能="性能3を満足"),
        lines_of("performance, under work", simple, 耐震補強="耐震性能2を満足しない"),
        lines_of("curve", simple, 平面線形="R=150"),
    ]
    structures = results_of([row for rows in sound + doubtful for row in rows]).structures
    assert set(structures.filter(verdict="ok")["structure_id"]) == {rows[0]["structure_id"] for rows in sound}
    assert set(structures["verdict"]) == {"ok", "needs_data", "out_of_range"}


@pytest.mark.parametrize(
    "across", [{"superstructure_weight": 3400}, {"dead_reaction": 3400}], ids=["weight", "reaction"]
)
def test_a_movable_piers_own_row_does_not_pass_its_inertia_weight_off_as_its_load(across):
    one = PIER | dict.fromkeys(("shear_span_across", "superstructure_weight_across", "dead_reaction"))
    along = one | {"member_id": "P1-along", "direction": "along", "superstructure_weight": 1700}
    other = along | {"member_id": "p1 across", "direction": "across"}
    cases = [(along, other | across), (along | {"dead_reaction": 3400}, other | across), (along, other)]
    cases += [(along, other | across | {"member_id": name}) for name in ("P2", "p01 across")]
    rows = [row | {"structure_id": f"b{index}"} for index, case in enumerate(cases) for row in case]
    members = results_of(rows).members.filter(member_id="P1-along")
    asked = ("needs_data", "dead_reaction")
    assert members.select("verdict", "missing").rows() == [asked, *[("ok", None)] * 3, asked]


@pytest.mark.parametrize(
    ("ledger", "pier", "designed", "built", "clashes"),
    [
        ("S45以前", None, [1964, 1964], "1970年以前", 0),
        ("H15以前", 2002, [1999, None], "2003年以前", 2),
        (1985, "S60以前", [1964, None], "1985年", 2),
        ("1997~2000", 2005, [2002, None], "1997～2000年", 2),
    ],
)
def test_the_ends_of_a_range_of_years_come_from_one_row(ledger, pier, designed, built, clashes):
    record = {"structure_id": "DEMO-MODERN-BRIDGE", "member_id": None, "kind": "ledger", "year_built": ledger}
    rows = [MODERN[0] | {"year_built": pier, "year_built_latest": None}, *MODERN[1:], record]
    results = results_of(rows, ["screening.design_year"])
    assert results.members["screening.design_year"].gather([0, 2]).to_list() == designed
    assert f"{built}架設" in results.structures["reason"].item()
    assert (results.problems.height, results.structures["verdict"].item() == "ok") == (clashes, False)


def test_a_latest_year_before_the_earliest_counts_as_old():
    record = {"kind": "ledger", "member_id": None, "spans": 3, "year_built": 2005, "year_built_latest": 1970}
    assert structure([record])["screening"] == "assess"


def test_a_bridge_of_class_a_on_an_ordinary_road_can_be_ok():
    assert structure(of_modern(*WHOLE, importance="A", emergency_route=False))["verdict"] == "ok"


def test_liquefiable_ground_needs_every_foundation_in_both_directions():
    soft = MODERN[0] | {"liquefiable": True, "foundation_capacity": 9000}
    verdicts = [
        structure([soft | {"foundation_capacity_across": kN}, *MODERN[1:]])["verdict"] for kN in (None, 9000, 900)
    ]
    assert verdicts == ["needs_data", "ok", "ng"]


@pytest.mark.parametrize(
    ("extra", "row", "column"),
    [
        (MODERN[0] | {"member_id": "P2", "spans": None}, 2, "spans"),
        (MODERN[1] | {"member_id": "A3"}, 2, "spans"),
        (MODERN[1] | {"member_id": "A1 along", "carried_by": "P7"}, 6, "carried_by"),
        (
            {"structure_id": "DEMO-MODERN-BRIDGE", "member_id": None, "kind": "ledger", "year_built": 1970},
            6,
            "year_built",
        ),
    ],
)
def test_bad_input_is_reported_at_its_row_and_the_bridge_is_not_ok(extra, row, column):
    result = retrofit.assess(frame([*MODERN, extra]))
    assert (row, column) in result.problems.select("row", "column").rows()
    assert result.structures["verdict"].item() in ("invalid", "needs_data")


def test_a_support_takes_its_piers_response_and_explain_follows_the_link():
    rows = [PIER, END | {"member_id": "P1L", "relative_displacement": None, "carried_by": "p1"}]
    names = ["seat.movement", "type_ii.capacity", "type_ii.weight", "type_ii.yield_displacement"]
    pier, _, support = (
        list(row[-4:]) for row in results_of(rows, names).members.drop("direction", "bearing_condition").rows()
    )
    _, capacity, weight, at_yield = pier
    assert support[0] == pytest.approx(((1.75 * weight / capacity) ** 2 + 1) / 2 * at_yield)
    nodes = explain_member(cases_of(rows)[0], "P1L", None, "en").nodes
    assert nodes["response_beneath"].uses == ["P1-along/pier.response_displacement"]
    assert nodes["P1-along/shear_span"].cell.row == 2
    doubted = results_of([rows[0] | {"superstructure_weight": 326}, rows[1]]).members
    assert (doubted["verdict"][2], doubted["missing"][2]) == ("needs_data", "relative_displacement")


SOUND = SUPPORT | {"seat_length": 900, "has_restrainer": True, "bearing_type": "type_b"}
SKEWED = {"skew_angle": 60, "seat_length": 1500}


@pytest.mark.parametrize(
    ("change", "verdict", "reached"),
    [
        ({}, "ok", "performance_2"),
        ({"bearing_type": "type_a", "has_shear_key": True}, "ok", "performance_2_prime"),
        ({"bearing_type": "type_a"}, "ng", "performance_3"),
        ({"bearing_type": "type_a", "importance": "A"}, "ok", "performance_3"),
        ({"bearing_type": None, "year_built": 1990}, "ng", "performance_3"),
        ({"bearing_type": None, "year_built": 2005}, "needs_data", None),
        ({"has_restrainer": False}, "ng", "performance_none"),
        ({"has_restrainer": None}, "needs_data", None),
        ({"restrainer_capacity": 2240}, "ng", "performance_none"),
        ({"restrainer_capacity": 2250}, "ok", "performance_2"),
        ({"has_restrainer": False, "seat_length": 1275}, "ok", "performance_2"),
        ({"has_restrainer": False, "between_abutments": True}, "ok", "performance_2"),
        ({"has_restrainer": False, "between_abutments": True, "bridge_length": 200}, "needs_data", "performance_2"),
        (SKEWED, "ng", "performance_none"),
        (SKEWED | {"skew_angle": 120}, "ng", "performance_none"),
        (SKEWED | {"has_lateral_restraint": True}, "ok", "performance_2"),
        (SKEWED | {"deck_spans": 3}, "ok", "performance_2"),
        (SKEWED | {"deck_spans": 3, "spans": 2}, "needs_data", "performance_2"),
        (SKEWED | {"deck_spans": 3, "deck_length": 30}, "needs_data", "performance_2"),
        ({"bridge_skew": 60}, "needs_data", "performance_2"),
        ({"has_restrainer": False, "restrainer_capacity": 2250}, "ng", "performance_none"),
        ({"has_restrainer": None, "restrainer_capacity": 2250}, "ok", "performance_2"),
        ({"bearing_type": "type_a", "shear_key_capacity": 9000}, "ng", "performance_3"),
        ({"has_restrainer": False, "between_abutments": True, "on_a_hinge": True}, "needs_data", "performance_2"),
        ({"has_restrainer": False, "between_abutments": True, "deck_length": 20}, "invalid", None),
        ({"girder_end": False, "on_a_hinge": True}, "invalid", None),
        ({"between_abutments": True, "relative_displacement": 0.9}, "needs_data", "performance_2"),
        ({"between_abutments": True, "relative_displacement": 0}, "ok", "performance_2"),
        ({"skew_angle": None}, "needs_data", None),
        ({"relative_displacement": 0.25}, "needs_data", "performance_2"),
        ({"relative_displacement": None, "seat_length": 600}, "ng", None),
        ({"girder_end": False, "seat_length": None}, "ok", "performance_2"),
        ({"girder_end": None}, "needs_data", None),
        ({"曲線半径": 150}, "out_of_range", None),
    ],
    ids=str,
)
def test_one_line(change, verdict, reached):
    assert judged([SOUND | change], ["performance.reached"]).select("verdict", "performance.reached").row(0) == (
        verdict,
        reached,
    )


def test_no_seat_is_extended_by_more_than_a_bracket_gives():
    # 2 × 120 m × sin 1.25° × cos 58.75° = 2,716 mm are needed, and 600 mm are there.
    line = assessed(SUPPORT | {"skew_angle": 60, "deck_length": 120}, sized=True)
    assert (line["verdict"], line["recommendation"]) == ("ng", "engineer_review")


def test_a_line_gets_all_that_it_lacks():
    works = results_of([SUPPORT | {"skew_angle": 60}]).works
    width = 50 * -((600 - 2 * 60000 * sin(radians(1.25)) * cos(radians(58.75))) // 50)
    assert works.measures["specification_ja"].item() == (
        f"縁端拡幅 拡幅量 {width:.0f}、落橋防止構造 設計力 2250 kN、横変位拘束構造 設計力 1130 kN、水平力分担構造（橋軸直角方向） 2630 kN"
    )
    assert assessed(works.retrofitted.row(0, named=True))["verdict"] == "ok"


def test_no_device_is_proposed_without_its_force():
    results = results_of([SOUND | {"has_restrainer": False, "dead_reaction": None}])
    assert results.members.select("verdict", "missing").row(0) == ("ng", "dead_reaction")
    # 1.5 × 850 mm stands in for restrainers, and 900 mm are there.
    assert results.works.measures["specification_ja"].item() == "縁端拡幅 拡幅量 400（落橋防止構造に代える）"


def test_a_line_whose_keys_cannot_be_sized_asks_for_a_survey():
    results = results_of([SOUND | {"bearing_type": "A", "has_shear_key": False, "dead_reaction": None}])
    assert results.members.select("verdict", "recommendation", "missing").row(0) == ("ng", "survey", "dead_reaction")
    assert results.works.shortfalls.is_empty()
