import pytest

import retrofit
from retrofit.audit.explanation import explain_member
from retrofit.run.folder import open_run
from tests.members import PIER, WALL, assessed, cases_of, frame, judged, results_of, rules
from tests.random_members import random_members


def another_value(item, now):
    if item.type.base != "number":
        return next(code for code in item.type.choices or ("true", "false") if code != str(now).lower())
    low, high = (end / item.unit.factor for end in item.limits)
    value = min(max(1.13 * float(now) + 0.001, low), high) if now is not None else low + (high - low) / 50
    return round(value + 0.5) if item.spec.type in ("count", "year") and value + 1 < high else value


def test_changing_an_input_that_an_explanation_omits_does_not_move_the_explained_value():
    rows, changed, expected = random_members(seed=8, count=5, blanks=0.02), [], []
    for case in cases_of(rows):
        row, member = rows[int(case.id[1:])], case.members[0]
        if member.verdict == "invalid":
            continue
        for rule in (None, member.kind.spec.lateral_strength, member.kind.spec.failure_mode):
            explanation = explain_member(case, None, rule, "en")
            for name in member.kind.inputs.keys() - explanation.nodes.keys() - member.kind.relations.keys():
                changed.append(row | {name: another_value(rules().inputs[name], row.get(name))})
                column = {None: "verdict", member.kind.spec.failure_mode: "failure_mode"}.get(
                    rule, "lateral_strength [kN]"
                )
                expected.append((column, member.result[column], name))
    results = judged(changed).rows(named=True)
    # An impossible combination is refused, and one outside the method has no verdict. Neither is a move.
    compared = [
        (result, *each)
        for result, each in zip(results, expected, strict=True)
        if result["verdict"] != "invalid"
        and not (result["verdict"] == "out_of_range" and (result["failure_mode"] is None or each[0] == "verdict"))
    ]
    assert len(compared) > 500
    assert [(name, column) for result, column, value, name in compared if result[column] != value] == []


def flips(row):
    return {flip.input: flip for flip in explain_member(cases_of([row])[0], None, None, "en").what_would_change}


def test_the_nearest_value_that_changes_the_verdict():
    found = flips(WALL | {"shear_span": 1000, "design_shear": 400, "section.shear_capacity": 310})
    assert (found["design_shear"].value, found["design_shear"].becomes) == (pytest.approx(310, rel=1e-5), "ok")
    assert found["section.shear_capacity"].value == pytest.approx(400, rel=1e-5)
    assert found["concrete_strength"].becomes is None


def test_each_reported_value_gives_the_reported_verdict_and_one_just_short_of_it_does_not():
    row = PIER | {"superstructure_weight": 2800, "hoop_area": 2292, "hoop_spacing": 150, "seismic_zone": "C"}
    # Any share below 1 is a cut-off, so nothing is short of that change.
    turning = [flip for flip in flips(row).values() if flip.becomes and flip.input != "cutoff_bar_ratio"]
    assert {type(flip.value) for flip in turning} == {float, str}
    for flip in turning:
        assert assessed(row | {flip.input: flip.value})["verdict"] == flip.becomes
        if isinstance(flip.value, float) and rules().inputs[flip.input].spec.type == "number":
            assert assessed(row | {flip.input: flip.value + (flip.now - flip.value) * 1e-3})["verdict"] == "ok"


def test_origins_screening_and_priority(tmp_path):
    ledger = {
        "structure_id": "B",
        "member_id": None,
        "kind": "ledger",
        "importance": "B",
        "spans": 3,
        "year_built": "S45",
    }
    pier = PIER | {"structure_id": "B", "importance": None, "hoop_area": "2-D16@300", "hoop_spacing": None}
    retrofit.assess(frame([ledger, pier]), tmp_path, reports="none")
    case = open_run(tmp_path).case("B")
    nodes = explain_member(case, None, None, "en").nodes
    cells = {
        name: (nodes[name].cell.row, nodes[name].cell.column, nodes[name].cell.typed)
        for name in ("importance", "hoop_spacing")
    }
    assert cells == {"importance": (2, "importance", "B"), "hoop_spacing": (3, "hoop_area", "2-D16@300")}
    assert (
        explain_member(case, None, "screening.result", "ja").nodes["screening.result"].row == "old_piers_on_a_key_route"
    )
    assert explain_member(case, None, "priority.score", "en").nodes["priority.tier"].row == "ng"


def test_usage_counts_the_verdicts_that_each_rule_and_row_drove():
    rows = [WALL, WALL | {"design_shear": 900, "section.shear_capacity": 300}, WALL | {"hoop_area": None}]
    usage = {(row[0], row[1] or row[2]): row[4:] for row in results_of(rows, count_usage=True).usage.table().rows()}
    assert usage["section.decision", "shear_reserve"] == (1, 1, 0)
    assert usage["section.shear_check", "published"] == (2, 1, 1)
    assert usage["jsce.concrete_shear", "published"] == (1, 1, 0)
    assert usage["section.shear_reserve_limit", "policy"] == (1, 1, 0)
    assert usage["(any)", "published"] == (2, 1, 1)
