"""Sharing a deck's weight, and what follows for seats, keys and measures. Expected values are worked by hand."""

import math

import polars as pl
import pytest

import retrofit
from retrofit.audit.answer import short_answer
from retrofit.engine.graph import behind
from retrofit.run.load_sharing import shared_load
from tests.members import SAMPLES, cases_of, frame, members_of, results_of, rules

SITE = {"structure_id": "B", "ground_type": "II", "seismic_zone": "A2", "importance": "B", "year_built": 2014}
DECK = {
    "member_id": "D",
    "kind": "deck",
    "substructures": "A1-P1-P2-A2",
    "span_lengths": "3@30",
    "bearings": "M-F-M-M",
    "deck_weight": 6000,
    "deck_width": 8,
    "skew_angle": 90,
    "centroid_height": 1500,
    "seat_length": 1500,
    "bearing_type": "type_b",
    "has_restrainer": True,
}
PIER = {
    "kind": "pier",
    "direction": "both",
    "shape": "circle",
    "depth": 3600,
    "pier_height": 10000,
    "column_height": 8000,
    "concrete_strength": 30,
    "bar_diameter": "D51@150",
    "bar_yield": "SD345",
    "bar_cover": 150,
    "hoop_area": "2-D32@100",
    "hoop_yield": "SD345",
}
OLD = PIER | {"depth": 2200, "bar_diameter": "D32@125", "hoop_area": "2-D16@300", "cutoff_bar_ratio": 1}


def bridge(deck=(), *more, **piers):
    piers = {"P1": {}, "P2": {}} | piers
    rows = [
        DECK | dict(deck),
        *(PIER | {"member_id": name} | own for name, own in piers.items() if own is not None),
        *more,
    ]
    return [SITE | row for row in rows]


def line(on, **cells):
    return {"member_id": f"on {on}", "kind": "support", "carried_by": on} | cells


def values(rows, *names):
    table = members_of(rows, names)
    columns = [column for name in names for column in table.columns if column.split(" [")[0] == name]
    return {row[0]: row[1] if len(row) == 2 else row[1:] for row in table.select("member_id", *columns).rows()}


def verdict(rows):
    return results_of(rows).structures["verdict"].item()


def test_the_bridge_of_the_published_example():
    # MLIT's retrofit example has 6,850 kN at 10.0 m along the bridge, and 3,100 kN at 12.1 m across it.
    rows = bridge({"span_lengths": "2@25+15", "deck_weight": 6850, "centroid_height": 2100})
    found = values(rows, "share.weight", "share.height", "share.reaction")
    assert found["P1-along"] == pytest.approx((6850, 10000, 3053), rel=0.001)
    assert found["P1-across"][1:] == pytest.approx((12100, 3053), rel=0.001)
    assert found["P2-along"][0] == pytest.approx(2245 / 2, rel=0.001)


def test_fixed_piers_share_by_their_stiffness_in_series_with_the_foundation():
    soft = {"direction": "along", "section.yield_stiffness": 120000, "foundation_stiffness": 120000}
    rows = bridge({"bearings": "M-F-F-M"}, P1=soft, P2={"direction": "along", "section.yield_stiffness": 120000})
    found = values(rows, "share.weight")
    assert (found["P1"], found["P2"]) == pytest.approx((2000, 4000))


def test_a_rigid_abutment_takes_the_deck_and_leaves_a_fixed_pier_half_its_reaction():
    assert values(bridge({"bearings": "F-F-M-M"}), "share.weight")["P1-along"] == pytest.approx(1.1 * 2000 / 2)


def test_rubber_bearings_share_as_opensees_has_it_and_need_level_2_forces():
    springs = {"A1": (8000, 2e6), "P1": (20000, 60000), "P2": (20000, 120000), "P3": (20000, 30000), "A2": (8000, 2e6)}
    own = [
        line(name, bearing_stiffness=kb, **{"line.base_along": k, "line.pier_weight": 0})
        for name, (kb, k) in springs.items()
    ]
    deck = {"substructures": "A1-P1-P2-P3-A2", "span_lengths": "4@30", "bearings": "EEEEE", "deck_weight": 14400}
    rows = bridge(deck, *own, P3={})
    found = values(rows, "line.held_weight")
    assert [found[f"on {name}"] for name in springs] == pytest.approx([1910, 3595, 4109, 2876, 1910], rel=0.005)
    assert values(rows, "deck.period_along")["D"] == pytest.approx(0.984, rel=0.005)
    assert set(members_of(rows).filter(kind="pier")["governing_rule"]) == {"dynamics.type_is_covered"}


def test_with_level_2_forces_and_movements_a_bridge_on_rubber_can_be_ok():
    forces = {"design_shear": 3000, "design_shear_across": 3000, "force_level": "level_2"}
    ends = [line(name, relative_displacement=400) for name in ("A1", "A2")]
    assert verdict(bridge({"bearings": "EEEE"}, *ends, P1=forces, P2=forces)) == "ok"
    assert verdict(bridge({"bearings": "EEEE"}, P1=forces, P2=forces)) == "needs_data"


def test_a_short_stiff_pier_draws_more_than_its_reaction_across():
    found = values(bridge(P1={"pier_height": 5000, "column_height": 3000}, P2={"pier_height": 20000}), "share.weight")
    assert found["P1-across"] > 1.1 * 2200
    assert found["P2-across"] == pytest.approx(2200)


def test_the_cap_beam_from_its_size():
    assert values(bridge(P1={"cap_length": 8000, "cap_width": 2500}), "share.cap_weight")["P1-along"] == pytest.approx(
        24.5 * 8 * 2.5 * 2
    )


def test_only_the_fallback_for_the_axial_force_reads_a_weight_that_is_not_derived():
    book = rules()
    for kind in (book.kinds["pier"], book.kinds["wall_pier"]):
        earlier = {
            name for own, name in behind(book, [(kind.id, "share.weight")]) if own == kind.id and name in kind.rules
        }
        assert {name for name in earlier if "superstructure_weight" in kind.rules[name].uses} == {
            "share.weight",
            "section.axial",
        }


def test_a_seat_moves_with_the_pier_that_holds_its_deck_and_with_its_own():
    second = SITE | DECK | {"member_id": "E", "substructures": "P2-A2", "span_lengths": "30", "bearings": "M-F"}
    rows = [*bridge({"substructures": "A1-P1-P2", "span_lengths": "20+30", "bearings": "M-F-M"}), second]
    found = values(rows, "seat.movement", "line.distance", "pier.response_displacement")
    holder, beneath = found["P1-along"][2], found["P2-along"][2]
    assert found["D-A1"][:2] == pytest.approx((holder, 20))
    assert found["D-P2"][:2] == pytest.approx((math.hypot(holder, beneath), 30))
    assert found["E-P2"][:2] == pytest.approx((beneath, 30))
    assert found["E-A2"][:2] == (0, 0)


def test_keys_have_a_direction_and_no_more_force_than_their_pier_passes_on():
    rows = bridge(P1=OLD, P2=OLD)
    found = values(rows, "shear_key.force_along", "shear_key.force_across", "foundation.force")
    assert found["D-A1"][:2] == (None, pytest.approx(1.75 * values(rows, "line.weight_across")["D-A1"]))
    assert found["D-P2"][0] is None
    assert found["D-P1"][0] == pytest.approx(found["P1-along"][2])
    assert found["D-P1"][0] < 1.75 * 6000


def test_a_stretch_of_viaduct_needs_its_neighbours():
    deck = {"substructures": "P1-P2-P3", "span_lengths": "2@40", "bearings": "M-F-M"}
    assert members_of(bridge(deck, P3={})).filter(member_id="P3-along")["missing"].item() == "neighbour_reaction"
    rows = bridge(deck, P1={"neighbour_reaction": 1000, "neighbour_weight": 3000}, P3={"neighbour_reaction": 1000})
    found = values(rows, "share.weight", "share.reaction")
    assert found["P1-along"] == pytest.approx((1125 / 2 + 3000, 2125))
    assert found["P3-along"] == pytest.approx((2125 / 2, 2125))
    assert verdict(rows) == "ok"


@pytest.mark.parametrize(
    ("rows", "column", "cause"),
    [
        (bridge({"bearings": "MMMM"}), "bearings", "nothing holds"),
        (bridge({"span_lengths": "8+50+30"}), "span_lengths", "lifts off"),
        (bridge((), line("P1", dead_reaction=3000)), "deck_weight", "= 6000 kN, Sum of the dead reactions = 6800 kN"),
    ],
)
def test_a_deck_that_cannot_be_is_reported_at_its_row(rows, column, cause):
    result = retrofit.assess(frame(rows), lang="en")
    ((row, found, text),) = result.problems.filter(severity="error").select("row", "column", "problem").rows()
    assert (row, found, result.structures["verdict"].item()) == (2, column, "invalid")
    assert cause in text


@pytest.mark.parametrize(
    ("rows", "member", "column", "both"),
    [
        (bridge(P1={"superstructure_weight": 2200}), "P1-along", "superstructure_weight", ("2200 kN", "6000 kN")),
        (bridge(P1={"dead_reaction": 1500}), "P1-along", "dead_reaction", ("1500 kN", "2200 kN")),
        (bridge(P1={"shear_span_across": 10000}), "P1-across", "shear_span_across", ("10000 mm", "11500 mm")),
        (bridge({"deck_weight": 612}), "D", "deck_weight", ("612 kN", "5040 kN")),
        (bridge((), line("A2", substructure_distance=30)), "on A2", "substructure_distance", ("30 m", "60 m")),
        (bridge((), line("A2", deck_length=30)), "on A2", "deck_length", ("30 m", "90 m")),
    ],
)
def test_a_typed_value_that_is_more_favourable_is_doubted_until_it_is_named(rows, member, column, both):
    found = members_of(rows).filter(member_id=member).row(0, named=True)
    assert found["verdict"] == "needs_data"
    assert all(value in found["notes"] for value in both)
    blanket, named = ([row | {"values_confirmed": cell} for row in rows] for cell in ("true", column))
    assert members_of(blanket).filter(member_id=member)["verdict"].item() == "needs_data"
    assert "implied." not in (members_of(named).filter(member_id=member)["notes"].item() or "")


def test_a_typed_value_that_is_more_cautious_stands():
    rows = bridge(P2={"superstructure_weight": 3000})
    assert values(rows, "share.weight")["P2-along"] == 3000
    assert verdict(rows) == "ok"


def test_rows_without_bearing_conditions_are_asked_only_where_it_matters():
    rows = pl.read_csv(SAMPLES / "by_rows" / "bridges.csv", infer_schema=False).filter(
        structure_id="DEMO-MODERN-BRIDGE"
    )
    blank = rows.drop("bearing_condition")
    assert retrofit.assess(blank).members.filter(member_id="P1-along")["missing"].item() == "bearing_condition"
    strong = blank.with_columns(pl.col("depth").replace("2600", "3600"), pl.col("cap_weight").replace("650", "900"))
    assert retrofit.assess(strong).structures["verdict"].item() == "ok"


def test_a_jacket_is_sized_for_the_load_that_it_draws():
    rows = bridge({"bearings": "M-F-F-M", "deck_weight": 8000}, P1=OLD, P2={"depth": 3200})
    result = results_of(rows, ["share.weight"])
    again = retrofit.assess(result.works.retrofitted, values="share.weight")
    before, after = (own.members.filter(member_id="P1-along")["share.weight [kN]"].item() for own in (result, again))
    (element,) = (own for own in next(result.cases()).elements if own.members[0].element_id == "P1")
    assert after > 1.05 * before
    assert element.after[0].value("share.weight") == pytest.approx(after * 1000)
    assert again.structures["verdict"].item() == "ok"


def test_keys_that_a_strengthened_pier_would_break_get_a_measure_too():
    keys = {"bearing_type": "type_a", "has_shear_key": True, "shear_key_capacity": 1500}
    result = results_of(bridge({"deck_weight": 4000, "deck_width": 6}, line("P1", **keys), P1=OLD))
    found = result.members.filter(member_id="on P1").row(0, named=True)
    assert (found["verdict"], found["recommendation"]) == ("ok", "shear_key")
    assert "Once the other measures are built" in found["notes"]
    assert retrofit.assess(result.works.retrofitted).structures["verdict"].item() == "ok"


def test_the_piers_share_the_room_in_one_river():
    river = {"in_river": True, "river_width": 100}
    rows = bridge({"bearings": "M-F-F-M", "deck_weight": 7000}, P1=OLD | river, P2=OLD | river)
    again = retrofit.assess(results_of(rows).works.retrofitted, values="river.obstruction,pier_works.added_thickness")
    piers = again.members.filter(pl.col("member_id").str.ends_with("along"))
    (ratio,) = piers["river.obstruction [%]"].round(9).unique()
    assert ratio == pytest.approx((2 * 2200 + 2 * piers["pier_works.added_thickness [mm]"].sum()) / 1000)
    assert 4.4 < ratio <= 6


def test_a_fixed_pier_that_cannot_be_saved_is_compared_with_two_that_share():
    (case,) = cases_of(bridge({"deck_weight": 9000}, P1=OLD, P2=OLD))
    other = shared_load(case)
    assert case.results.filter(member_id="P1-along")["recommendation"].item() == "engineer_review"
    assert [own.id for own in other.lines] == ["D-P2"]
    assert [own.trace.value("share.weight") for own in other.case.members if own.id.endswith("along")] == pytest.approx(
        [4.5e6] * 2
    )
    assert all(element.chosen for element in other.case.elements)
    assert shared_load(cases_of(bridge())[0]) is None


def test_explain_gives_both_answers():
    (case,) = cases_of(bridge({"deck_weight": 9000}, P1=OLD, P2=OLD))
    said = str(short_answer(case, "P1-along", None, "en"))
    assert "Nothing usual works" in said
    assert "If D-P2 were fixed too" in said


STRETCH = {"substructures": "P1-P2-A2", "span_lengths": "2@40", "bearings": "M-F-M"}


@pytest.mark.parametrize(
    ("rows", "expected", "said"),
    [
        (bridge({"deck_weight": 4300}), "needs_data", "D has a doubtful value: deck_weight"),
        (bridge(STRETCH, P1={"neighbour_reaction": 120}), "needs_data", "doubtful value: neighbour_reaction"),
        (bridge(STRETCH, P1={"neighbour_reaction": 0}), "ok", "pass"),
        (bridge(P1={"pier_height": None}), "needs_data", "P1-along lacks: Height of the pier"),
        (bridge({"deck_weight": "不明"})[::-1], "needs_data", "D lacks: Weight of the girder unit;"),
        (bridge(P1={"pier_height": 8000, "cap_length": 8000, "cap_width": 2000}), "invalid", "no room"),
        (bridge(P1={"pier_height": 8000}), "ok", "pass"),
        (bridge(P2={"支承条件": "固定"}), "invalid", "say that it is movable"),
        (bridge(P1={"支承条件": "固定"}, P2={"支承条件": "可動"}), "ok", "pass"),
        (bridge(P2={"seat_length": 400}), "invalid", "not read on a pier's row"),
        (bridge(P2={"seat_length": 1500}), "ok", "pass"),
    ],
)
def test_the_reason_names_the_slip_and_spares_its_sound_twin(rows, expected, said):
    found = retrofit.assess(frame(rows), lang="en").structures.row(0, named=True)
    assert found["verdict"] == expected
    assert said in found["reason"]


def test_blank_end_reactions_do_not_hide_a_fixed_pier_with_its_own_reaction():
    rows = pl.read_csv(SAMPLES / "by_rows" / "bridges.csv", infer_schema=False).filter(
        structure_id="DEMO-MODERN-BRIDGE"
    )
    rows = rows.with_columns(
        bearing_condition=pl.Series([None, "movable", "fixed", "movable"]),
        dead_reaction=pl.Series(["3000", None, "3000", None]),
    )
    notes = retrofit.assess(rows).members.filter(member_id="P1-along")["notes"].item()
    # 3000 kN / (1.25 × 32 m) × 64 m
    assert "imply = 4800 kN" in notes


def test_another_structures_spans_do_not_matter():
    assert results_of(
        [*bridge(), {"structure_id": "L", "member_id": None, "kind": "ledger", "spans": 9}]
    ).members.filter(structure_id="B")["verdict"].unique().to_list() == ["ok"]
