"""Reading a deck's lists, and laying it out as lines."""

import polars as pl
import pytest

import retrofit
from retrofit.inventory.reader import read_inventory
from tests.members import frame, rules

DECK = {
    "member_id": "D1",
    "kind": "deck",
    "substructures": "A1-P1-P2-A2",
    "span_lengths": "3@30",
    "bearings": "M-F-M-M",
}


def read(*rows, piers=("P1", "P2")):
    rows = [*rows, *({"member_id": name, "kind": "pier"} for name in piers)]
    return read_inventory([frame([{"structure_id": "B"} | row for row in rows])], rules())


def lines(inventory, column):
    return inventory.table.filter(kind="support")[column].to_list()


def errors(inventory):
    return inventory.problems.filter(severity="error").select("row", "column", "en").rows()


@pytest.mark.parametrize(
    "typed",
    ["25+25+15", "2@25+15", "2×25.0m＋15.0m", "25.0m×2 + 15 m", "25, 25, 15", "25 25 15", "２５＋２５＋１５", "2x25+15=65", "2@25000mm+1500cm"],
)  # fmt: skip
def test_spans(typed):
    assert lines(read(DECK | {"span_lengths": typed}), "value:line_position") == [0, 25_000, 50_000, 65_000]


def test_the_headers_unit_holds_and_a_comma_may_group_digits():
    row = {name: own for name, own in DECK.items() if name != "span_lengths"} | {"支間割 [mm]": "2@25,000+15,000"}
    assert lines(read(row), "value:line_position") == [0, 25_000, 50_000, 65_000]


@pytest.mark.parametrize(
    "typed", ["M-F-M-M", "MFMM", "可動・固定・可動・可動", "Mov, Fix, Mov, Mov", "ｍ　ｆ　ｍ　ｍ", "M-F-2@M"]
)
@pytest.mark.parametrize("column", ["bearings", "支承条件"])
def test_bearings(column, typed):
    row = {name: own for name, own in DECK.items() if name != "bearings"} | {column: typed}
    assert lines(read(row), "value:bearing_condition") == ["movable", "fixed", "movable", "movable"]


@pytest.mark.parametrize(
    ("typed", "piers"),
    [
        ("A1, P12-1, P12-2, A2", ("P12-1", "P12-2")),
        ("A1 P12-1 P12-2 A2", ("P12-1", "P12-2")),
        ("A1-P12-1-P12-2-A2", ("P12-1", "P12-2")),
        ("Ａ１－ｐ１－Ｐ２－Ａ２", ("P1", "P2")),
        ("A1 - P3 - P3A - A2", ("P3", "P3A")),
        ("東橋台～P1橋脚～P2橋脚～西橋台", ("P1", "P2")),
    ],
)
def test_substructures(typed, piers):
    found = read(DECK | {"substructures": typed}, piers=piers)
    assert lines(found, "named:carried_by") == [None, *piers, None]
    assert lines(found, "value:on_an_abutment") == [True, None, None, True]
    assert found.problems.is_empty()


@pytest.mark.parametrize(
    ("change", "column", "cause"),
    [
        ({"span_lengths": "30+30"}, "span_lengths", "4 of them have 3 spans, and this gives 2"),
        ({"bearings": "M-F-M"}, "bearings", "4 bearing conditions, and this gives 3"),
        ({"span_lengths": "30+x+30"}, "span_lengths", "not a number"),
        ({"span_lengths": "30+不明+30"}, "span_lengths", "blank or not known"),
        ({"span_lengths": "3@30000"}, "span_lengths", "range"),
        ({"span_lengths": "3@30=96"}, "span_lengths", "its total"),
        ({"span_lengths": "9999@30"}, "span_lengths", "at most 50 spans"),
        ({"bearings": "M-Q-M-M"}, "bearings", "fixed, movable"),
        ({"substructures": "A1-P1-P1-A2"}, "substructures", "names P1 twice"),
        ({"substructures": "P1-A1-P2-A2"}, "substructures", "abutment A1 between its ends"),
    ],
)
def test_a_bad_list_is_reported_at_its_cell(change, column, cause):
    ((row, found, text),) = errors(read(DECK | change))
    assert (row, found) == (2, column)
    assert cause in text


def span(name, substructures):
    return DECK | {"member_id": name, "substructures": substructures, "span_lengths": "30", "bearings": "F-M"}


@pytest.mark.parametrize(
    ("decks", "cause"),
    [
        ([span("D1", "A1-P1"), span("D3", "P2-A2")], "do not join up"),
        ([DECK, span("D2", "P2-A2")], "overlaps"),
        ([span("D1", "P1-P2"), span("D2", "P2-P1")], "overlaps"),
    ],
)
def test_units_that_leave_a_gap_or_overlap(decks, cause):
    found = errors(read(*decks))
    assert [row for row, _, _ in found] == [2, 3]
    assert all(cause in text for _, _, text in found)


SIMPLE = [span("D3", "P2-A2"), span("D1", "A1-P1"), span("D2", "P2-P1") | {"span_lengths": "40"}]


def test_units_may_come_in_any_order_and_a_seat_takes_the_longer_span():
    found = read(*SIMPLE)
    assert errors(found) == []
    assert lines(found, "member_id") == ["D3-P2", "D3-A2", "D1-A1", "D1-P1", "D2-P2", "D2-P1"]
    assert lines(found, "value:span_length") == [40_000, 30_000, 30_000, 40_000, 40_000, 40_000]
    assert set(found.table["value:spans"]) == {3}


def test_a_lines_own_row_adds_to_its_deck():
    own = [
        {"member_id": "north", "kind": "support", "carried_by": "A2", "seat_length": 500},
        {"member_id": "A1", "kind": "support", "has_restrainer": "不明"},
    ]
    found = read(DECK | {"seat_length": 900, "has_restrainer": "true"}, *own)
    assert lines(found, "member_id") == ["D1-P1", "D1-P2", "north", "A1"]
    assert lines(found, "value:seat_length") == [900, 900, 500, 900]
    assert lines(found, "value:has_restrainer") == [True, True, True, None]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ({"carried_by": "P1"}, "two girder units end here (D1, D2)"),
        ({"carried_by": "P1", "deck": "D3"}, "is no line"),
        ({"carried_by": "P7"}, "is no line"),
        ({"carried_by": "A1", "deck": "D9"}, "no member of that name"),
        ({"carried_by": "A1", "bearing_condition": "可動"}, "contradicts the deck D1, by which it is fixed"),
        ({"carried_by": "A1", "girder_end": "false"}, "contradicts the deck D1"),
        ({"carried_by": "A1", "between_abutments": "true"}, "contradicts the deck D1"),
        ({"on_a_hinge": "true"}, "Gerber"),
    ],
)
def test_a_line_that_does_not_fit_the_decks(line, cause):
    ((row, _, text),) = errors(read(*SIMPLE, {"member_id": "x", "kind": "support"} | line))
    assert row == 5
    assert cause in text


def test_two_rows_for_one_line_and_a_pier_under_no_deck():
    twice = [{"member_id": name, "kind": "support", "carried_by": "A1"} for name in ("x", "y")]
    assert [row for row, _, _ in errors(read(DECK, *twice, piers=("P1", "P2", "P3")))] == [3, 4, 7]


def test_a_pier_without_a_row_is_named():
    rows = frame([{"structure_id": "B"} | row for row in (DECK, {"member_id": "P1", "kind": "pier"})])
    result = retrofit.assess(rows)
    assert result.structures["verdict"].item() == "needs_data"
    assert "P2の諸元がない" in result.structures["reason"].item()
    assert result.problems.select("row", "value", "severity").rows() == [(2, "P2", "warning")]


def test_without_deck_rows_these_columns_void_no_row():
    own = {"deck": "第1連", "支承条件": "固定・可動", "橋脚高": "約10"}
    found = read({"member_id": "S", "kind": "support"} | own, {"member_id": "P", "kind": "pier"} | own, piers=())
    assert found.table["valid"].all()
    assert found.table.filter(pl.col("value:bearing_condition").is_not_null()).is_empty()
