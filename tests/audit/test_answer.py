"""The short answer of `retrofit explain`, and the rules to which a verdict is most sensitive."""

import pytest

import retrofit
from retrofit.audit.answer import MOST_LINES, short_answer
from retrofit.audit.sensitivity import evidence_counts, most_sensitive
from retrofit.run.folder import open_run
from tests.members import PIER, SAMPLES, WALL, cases_of, command, frame
from tests.random_members import random_members

WEAK_WALL = WALL | {"shear_span": 1000, "design_shear": 400, "section.shear_capacity": 310}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    return retrofit.assess(sorted(SAMPLES.glob("*.csv")), tmp_path_factory.mktemp("run"), reports="none")


def texts(answer):
    return {heading: [entry.text for entry in entries] for heading, entries in answer.parts.items()}


def test_the_answer_gives_the_check_its_chain_the_measure_and_what_would_change_it():
    parts = texts(short_answer(cases_of([WEAK_WALL])[0], None, None, "en"))
    assert parts["governs"] == [
        "Shear: 400 kN / 310 kN = 1.29",
        "Need for retrofit: The shear exceeds the shear capacity.",
    ]
    assert {"Shear capacity: 310 kN (supplied)", "Design shear: 400 kN (input)"} <= set(parts["chain"])
    assert "Shear capacity was supplied, not computed." in parts["assumed"]
    assert parts["measure"][0].startswith("Post-installed shear bars")
    assert "Design shear: OK at 309.9 kN (now 400 kN)" in parts["changes"]


def test_a_member_that_lacks_data_names_the_columns():
    answer = short_answer(cases_of([PIER | {"hoop_spacing": None}])[0], None, None, "ja")
    assert (answer.verdict, [entry.name for entry in answer.parts["missing"]]) == ("needs_data", ["hoop_spacing"])


def test_no_answer_is_longer_than_40_lines():
    for case in cases_of(random_members(seed=4, count=2, blanks=0.15)):
        parts = short_answer(case, None, None, "ja").parts
        assert 1 < 1 + len(parts) + sum(map(len, parts.values())) <= MOST_LINES


def test_the_command_answers_briefly_and_full_gives_the_tree(run):
    short, full = (
        command("explain", run.out, "DEMO-OLD-BRIDGE", *more).stdout.splitlines() for more in ([], ["--full"])
    )
    assert (short[0], len(short) <= 40, len(full) > 400) == ("DEMO-OLD-BRIDGE / P1-across: ng", True, True)
    linked = command("explain", run.out, "DEMO-RIVER-BRIDGE", "--member", "S2-L").stdout
    assert "from pier.response_displacement of member P2-along" in linked


def test_a_structure_alone_has_the_results_that_it_had_in_the_run(run):
    for row in run.structures.drop("priority").iter_rows(named=True):
        case = open_run(run.out).case(row["structure_id"])
        assert {column: case.summary[column] for column in row} == row
        assert {kind.id for kind in case.book.typed_kinds} == {*case.results["kind"], "ledger"}


def test_a_sensitive_rule_is_found_by_evaluating_again():
    (case,) = cases_of([WALL | {"design_shear": 400}])
    ratio, found = most_sensitive(trace := case.members[0].trace)
    by_id = {each.rule.id: each.ratios for each in found}
    # Without hoops the capacity is in proportion to the concrete's strength, and in inverse to its member factor.
    assert by_id["jsce.shear_strength"] == pytest.approx((ratio / 0.9, ratio / 1.1))
    assert by_id["factor.concrete_shear"] == pytest.approx((ratio * 0.9, ratio * 1.1))
    assert len(found) <= 10
    assert all(each.rule.spec.evidence != "published" for each in found)
    assert evidence_counts(trace)["secondary"] >= 2


def test_a_rule_that_would_turn_the_verdict_is_listed_though_it_moves_no_ratio():
    row, limit = WALL | {"design_shear": 150, "section.shear_capacity": 310}, "section.shear_reserve_limit"
    found = {each.rule.id: each.verdicts for each in most_sensitive(cases_of([row])[0].members[0].trace)[1]}
    assert [verdict.code for verdict in found[limit]] == ["ng", "ok"]
    assert retrofit.assess(frame([row]), settings={limit: 0.45}).members["verdict"][0] == "ng"


def test_a_bridge_whose_members_pass_leads_with_what_it_still_needs(run):
    lines = command("explain", run.out, "DEMO-NEW-BRIDGE").stdout.splitlines()
    assert (lines[0], "the spans are not given" in lines[2]) == ("DEMO-NEW-BRIDGE: needs_data", True)


def test_a_change_is_never_shown_at_a_value_that_does_not_make_it():
    row = WEAK_WALL | {"design_shear": 300}
    assert (
        "Design shear: NG at 310.1 kN (now 300 kN)"
        in texts(short_answer(cases_of([row])[0], None, None, "en"))["changes"]
    )
