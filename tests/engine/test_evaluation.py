import math

import pytest

from tests.toy import toy_book, values_of

BLANK = None


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 + 3 * 4", 14),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("8 / 4 / 2", 1),
        ("1 - 2 - 3", -4),
        ("2 kN*m / 4 m", 500),
        ("cos(60 deg)", 0.5),
        ("ln(exp(2))", 2),
        ("max(1, 5, 3) + abs(-pi)", 5 + math.pi),
        ("round(1.005, 2)", 1.01),
        ("round(-2.5, 0)", -3),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("floor(0.3 / 0.1)", 3),
    ],
)
def test_arithmetic(formula, expected):
    assert values_of(toy_book(r=f"formula: {formula}"), "t.r") == [pytest.approx(expected, rel=1e-14)]


def test_the_four_kinds_of_no_answer_stay_apart():
    book = toy_book(a="formula: 1 / x\napplies_when: y > 0\nvalid_when: y < 10", r="formula: a + 1")
    found = values_of(book, "t.r", x=[2, BLANK, 2, 2, 0, 0, 2], y=[1, 1, -1, 20, 1, 20, BLANK])
    assert found == [1.5, "UNKNOWN", "NOT_APPLICABLE", "OUT_OF_RANGE", "FAULTY", "OUT_OF_RANGE", "UNKNOWN"]


@pytest.mark.parametrize(
    "formula", ["min(1 / x, 5)", "1 / (1 / x)", "0 * ln(x)", "sqrt(x - 1)^0", "1 / x > 0", "(x - 8)^(1/3)"]
)
def test_a_fault_cannot_be_computed_away(formula):
    assert values_of(toy_book(r=f"formula: {formula}"), "t.r", x=[0]) == ["FAULTY"]


def test_a_blank_is_not_zero():
    assert values_of(toy_book(r="formula: 0 * x"), "t.r", x=[BLANK]) == ["UNKNOWN"]


def test_a_value_that_equals_its_limit_on_paper_passes():
    columns = {"x": [0.1, 0.1000001], "y": [0.2, 0.2]}
    assert values_of(toy_book(r="check: x + y <= 0.3"), "t.r", **columns) == [True, False]
    assert values_of(toy_book(r="formula: x + y > 0.3"), "t.r", **columns) == [False, True]


def test_three_valued_logic():
    columns = {"x": [1, -1, BLANK, BLANK, BLANK], "y": [BLANK, BLANK, 1, -1, BLANK]}
    unknown = "UNKNOWN"
    assert values_of(toy_book(r="formula: x > 0 and y > 0"), "t.r", **columns) == [
        unknown,
        False,
        unknown,
        False,
        unknown,
    ]
    assert values_of(toy_book(r="formula: x > 0 or y > 0"), "t.r", **columns) == [True, unknown, True, unknown, unknown]


def test_only_the_branch_taken_affects_a_row():
    book = toy_book(r="decision: [{name: zero, when: x == 0, then: 7}, {name: rest, otherwise: y / x}]")
    assert values_of(book, "t.r", x=[0, 2, 2, BLANK], y=[BLANK, 1, BLANK, 1]) == [7, 0.5, "UNKNOWN", "UNKNOWN"]


def test_an_undecided_row_leaves_a_table_open_unless_it_would_give_the_same():
    rows = "[{name: a, when: x > 0, then: 1}, {name: b, when: y > 0, then: 1}, {name: c, otherwise: 2}]"
    assert values_of(toy_book(r=f"decision: {rows}"), "t.r", x=[BLANK, BLANK], y=[1, -1]) == [1, "UNKNOWN"]


def test_a_faulty_row_is_never_passed_over():
    book = toy_book(r="decision: [{name: a, when: 1 / x > 0, then: 1}, {name: b, otherwise: 1}]")
    assert values_of(book, "t.r", x=[0]) == ["FAULTY"]


def test_tables():
    table = "table: {of: length, points: [[1 m, 1.0], [3 m, 0.7]]%s}"
    lengths = [500, 1000, 2000, 9000, BLANK]
    assert values_of(toy_book(r=table % ""), "t.r", length=lengths) == [
        "OUT_OF_RANGE",
        1,
        0.85,
        "OUT_OF_RANGE",
        "UNKNOWN",
    ]
    assert values_of(toy_book(r=table % ", outside: hold"), "t.r", length=lengths) == [1, 1, 0.85, 0.7, "UNKNOWN"]
    lookup = toy_book(r="table: {of: colour, values: {red: 1, blue: 2}}")
    assert values_of(lookup, "t.r", colour=["blue", "red", BLANK]) == [2, 1, "UNKNOWN"]


def test_an_empirical_formula_is_evaluated_in_its_own_units():
    book = toy_book(r="formula: 2 * sqrt(length)\nevaluated_in: {length: m}\nunit: kN")
    assert values_of(book, "t.r", length=[9000]) == [6000]


def test_a_procedure_gets_known_rows_only_and_can_fail_for_some():
    book = toy_book(call="procedure: {call: halver, with: {span: 2 * length}}", r="output: {of: call, name: half}")
    assert values_of(book, "t.r", length=[10, BLANK, 60]) == [10, "UNKNOWN", "FAULTY"]


def test_a_supplied_value_replaces_the_rule_where_it_is_filled():
    book = toy_book(a="formula: 1 / x", r="formula: 2 * a")
    assert values_of(book, "t.r", x=[0, 4], t__a=[3, BLANK]) == [6, 0.5]


def test_applicable_is_false_outside_a_range_but_never_hides_a_blank_or_a_fault():
    book = toy_book(a="formula: 1 / x\nvalid_when: y < 1", r="formula: applicable(a)")
    assert values_of(book, "t.r", x=[1, BLANK, BLANK, 0], y=[0, 5, 0, 0]) == [True, False, "UNKNOWN", "FAULTY"]
