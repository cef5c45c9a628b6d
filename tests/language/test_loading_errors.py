"""Faulty rules, each beside the message that it must get."""

import pytest

from retrofit.language.errors import RuleError
from retrofit.language.yaml_source import parse_yaml
from tests.toy import toy_book

ROW = "{name: a, when: x > 1, then: 1}"
FAULTS = [
    ("formula: lenght * 2", "t.yaml:8: t.r: 'lenght' is neither an input nor a rule. Did you mean 'length'?"),
    ("formula: length + load", "t.yaml:8: t.r: 'length' is in mm, but 'load' is in kN. Give each number its unit."),
    ("formula: length + 5", "t.yaml:8: t.r: 'length' is in mm, but '5' is a pure number. Give each number its unit."),
    ("formula: length\nunit: kN", "t.yaml:9: t.r: 'length' is in mm, but must be in kN. Check the units."),
    ("formula: sqrt(length)", "If the formula is empirical, state its units under 'evaluated_in'."),
    ("formula: length^x", "If the formula is empirical"),
    ("formula: cos(length)", "'length' is in mm, but must be a pure number."),
    ("formula: sqrt(length) * load\nevaluated_in: {length: m}", "the empirical formula is still in kN."),
    ("formula: length\nevaluated_in: {length: kN}", "'length' is in mm, so it cannot be evaluated in kN."),
    ("formula: sqr(x)", "'sqr' is not a function. Did you mean 'sqrt'?"),
    ("formula: min(x)", "min() takes 2 to 20 argument(s), not 1."),
    ("formula: (x + 1", "expected ')' but found the end."),
    ("formula: x = 1", "unexpected '='. Write == to compare."),
    ("formula: 3 mmm", "unexpected 'mmm'. Is an operator missing, or a unit misspelt?"),
    ("formula: 3 mm^2", "ambiguous"),
    ("formula: __import__('os')", "'__import__' is not a function."),
    ("formula: x.real.imag", "unexpected '.'"),
    ("formula: " + "(" * 50 + "x" + ")" * 50, "nested too deeply"),
    ("formula: (x > 1) * 2", "'x > 1' is true or false, not a number."),
    ("formula: x and y", "'x' is a pure number, but must be true or false."),
    ('formula: colour == "rde"', "the value is never 'rde'. Did you mean 'red'?"),
    ('formula: colour < "red"', "only numbers have an order"),
    ("formula: r + 1", "the rules form a cycle: t.r (t.yaml:4) -> t.r."),
    ("value: 1:30", "unexpected ':'"),
    ("value: no", "'no' is neither a number nor a known term."),
    ("value: 1 + 1", "is not a plain value"),
    ("value: 1e999", "too large"),
    ("value: 1\nformula: x", "t.yaml:4: t.r has value and formula. Give exactly one of:"),
    ("fromula: x", "t.yaml:8: 'fromula' is not a key of rules.r. Did you mean 'formula'?"),
    ("value: 1\nvalue: 2", "t.yaml:9: 'value' is already given at line 8. Remove or rename one."),
    ("value: 1\napplies_to: [bxo]", "t.yaml:9: 'bxo' is not a kind. Did you mean 'box'?"),
    ("check: x < 1", "a check is 'demand <= limit' or 'provided >= required'."),
    (f"decision:\n- {ROW}", "t.yaml:8: t.r: the table does not end with 'otherwise'."),
    (f"decision:\n- {ROW}\n- {{name: a, otherwise: 2}}", "t.yaml:10: t.r: two rows are named 'a'."),
    (
        f"decision:\n- {ROW}\n- {{name: b, otherwise: 2 mm}}",
        "t.yaml:10: t.r: '1' is a pure number, but '2 mm' is in mm.",
    ),
    ("verdict:\n- {name: a, otherwise: red, why: W}", "a verdict is ok or ng, not 'red'."),
    ("verdict:\n- {name: a, otherwise: ok}", "the row 'a' has no 'why'."),
    ("table: {of: x, points: [[2, 1], [1, 1]]}", "the points are not in rising order."),
    ("table: {of: length, points: [[1, 1], [2, 1]]}", "'length' is in mm, but '1' is a pure number."),
    ("table: {of: colour, values: {red: 1}}", "one entry for each choice of colour: red, blue."),
    ("procedure: {call: halvr, with: {span: length}}", "'halvr' is not a procedure. Did you mean 'halver'?"),
    ("procedure: {call: halver, with: {span: load}}", "'load' is in kN, but must be in mm."),
    ("procedure: {call: halver, with: {}}", "halver also needs: span."),
    ("output: {of: x, name: half}", "'x' is not a procedure call."),
    ("guard: x > 0\nnote: N", "a guard needs 'blame'"),
    ("advisory: x > 0", "the advisory has no 'note'."),
    ("formula: [x", "not valid YAML"),
]


@pytest.mark.parametrize(("body", "message"), FAULTS)
def test_faulty_rule(body, message):
    with pytest.raises(RuleError) as error:
        toy_book(r=body)
    assert message in str(error.value)
    assert error.value.place.file == "t.yaml"
    assert error.value.place.line >= 4


def test_a_cycle_names_every_rule_and_line():
    with pytest.raises(RuleError, match=r"t\.a \(t\.yaml:4\) -> t\.b \(t\.yaml:9\) -> t\.a"):
        toy_book(a="formula: b", b="formula: a")


CITED = "source: {ref: s}, evidence: policy"


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("base.strength: {value: 5 kN, evidence: policy}", "has no 'source'"),
        ("base.strength: {value: 5 kN, source: {ref: s}}", "has no 'evidence'"),
        ("base.strength: {value: 5 kN, source: {ref: s}, evidence: sure}", "'published'"),
        ("base.strength: {value: 5 kN, source: {ref: nobody}, evidence: policy}", "not in the bibliography"),
        (f"base.strenght: {{value: 5 kN, {CITED}}}", "Did you mean 'base.strength'?"),
        (f"base.strenght: {{title: T, applies_to: [box], value: 5 kN, {CITED}}}", "would change nothing"),
        (f"base.strength: {{value: 500 kN, {CITED}}}", "outside the rule's range, 1 – 99 kN"),
        (f"base.holds: {{value: true, {CITED}}}", "is a check at base.yaml:19, and cannot become a value"),
    ],
)
def test_faulty_overlay(rule, message):
    with pytest.raises(RuleError) as error:
        toy_book(f"rules:\n  {rule}")
    assert str(error.value).startswith("overlay.yaml:2:")
    assert message in str(error.value)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"base.strenght": "1 kN"}, "Did you mean 'base.strength'?"),
        ({"base.strength": "5"}, "kN"),
        ({"base.holds": "true"}, "cannot become a value"),
        ({"length": "5 mm"}, "is an input"),
    ],
)
def test_faulty_setting(settings, message):
    with pytest.raises(RuleError) as error:
        toy_book(settings=settings)
    assert str(error.value).startswith("--set ")
    assert message in str(error.value)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a0: &a0 [1]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i},' * 9}]\n" for i in range(9)), "aliases expand"),
        ("a: &x [*x]", "names no anchor"),
        ("[" * 40 + "]" * 40, "levels deep"),
        ("", "empty"),
        ("a: 1\n---\nb: 1", "second document"),
    ],
)
def test_yaml_that_is_refused(text, message):
    with pytest.raises(RuleError, match=message):
        parse_yaml(text, "f.yaml")


def test_yaml_scalars_stay_as_typed():
    assert parse_yaml("[2.0e5, 5.10, no, 1:30, 010]", "f").content == ["2.0e5", "5.10", "no", "1:30", "010"]
