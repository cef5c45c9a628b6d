import numpy as np

from retrofit.engine.findings import findings
from retrofit.engine.graph import evaluation_order
from retrofit.engine.verdict import Judgement, Verdict
from tests.toy import evaluation_of, toy_book


def verdicts(book, **columns):
    return [Verdict(code).code for code in Judgement(evaluation_of(book, **columns)).verdict]


def said(book, **columns):
    evaluation = evaluation_of(book, **{name: [value] for name, value in columns.items()})
    return {(finding.category, finding.subject.id) for finding in findings(evaluation, Judgement(evaluation))}


def test_a_member_takes_the_first_verdict_that_any_check_has():
    book = toy_book(a="check: x <= 1\nvalid_when: x < 50", b="check: 1 / y <= 1")
    found = verdicts(book, x=[1, 2, 2, None, 99, 99, None], y=[1, None, 0, 1, 1, None, 0])
    assert found == ["ok", "ng", "ng", "needs_data", "out_of_range", "needs_data", "invalid"]


def test_a_member_that_no_check_applies_to_is_not_ok():
    assert verdicts(toy_book(), x=[1]) == ["out_of_range"]


def test_a_check_of_a_value_that_does_not_apply_is_a_fault_and_is_not_skipped():
    book = toy_book(a="formula: x\napplies_when: y > 0", b="check: a <= 1", c="check: x <= 9")
    assert verdicts(book, x=[5], y=[-1]) == ["invalid"]
    assert said(book, x=5, y=-1) == {("fault", "t.a")}


def test_a_guard_overrides_every_check():
    book = toy_book(a="check: x <= 1", g="guard: y > 0\nblame: y\nnote: N")
    assert verdicts(book, x=[5, 0, 0], y=[-1, -1, None]) == ["invalid", "invalid", "ok"]


def test_the_highest_ratio_governs_and_a_detailing_check_only_when_it_fails():
    book = toy_book(a="check: x <= 10", b="check: y >= 2\ndetailing: true")
    judgement = Judgement(evaluation_of(book, x=[5, 5, 30], y=[2, 1, 1]))
    assert [list(judgement.outcomes)[index] for index in judgement.governing] == ["t.a", "t.b", "t.a"]
    assert list(judgement.utilisation) == [0.5, 2, 3]


def test_a_limit_of_zero_fails_without_a_misleading_ratio():
    judgement = Judgement(evaluation_of(toy_book(a="check: x <= 10", b="check: x <= y"), x=[1], y=[0]))
    assert judgement.verdict[0] == Verdict.NG
    assert np.isnan(judgement.utilisation[0])


def test_only_inputs_that_could_matter_are_missing():
    book = toy_book(
        a="decision: [{name: a, when: x > 0, then: length}, {name: b, otherwise: y * 1 mm}]", b="check: a <= 1 mm"
    )
    assert said(book, x=1) == {("missing", "length")}
    assert said(book, x=-1) == {("missing", "y")}
    assert said(book, x=None) == {("missing", "x"), ("missing", "length"), ("missing", "y")}


def test_a_fault_is_blamed_on_the_rule_where_it_began():
    assert said(toy_book(a="formula: 1 / x", b="formula: a + 1", c="check: b <= 1"), x=0) == {("fault", "t.a")}


def test_only_what_the_targets_need_is_evaluated_and_in_order():
    kind = toy_book(c="formula: b", b="formula: a", a="formula: x", other="formula: y").kinds["box"]
    assert evaluation_order(kind, ["t.c"]) == ("x", "t.a", "t.b", "t.c")
