"""What an owner is told about links: their premises, their terms, why they have no value, and what is refused."""

from dataclasses import replace

import pytest

import retrofit
from retrofit.audit.answer import short_answer
from retrofit.audit.definitions import describe
from retrofit.audit.explanation import explain_member
from retrofit.inventory.reader import read_inventory
from retrofit.rulebook import load_rules
from retrofit.run.results import evaluate
from tests.engine.test_relations import OWN, SHELVES, box, shelf
from tests.members import PIER, cases_of, frame, results_of
from tests.rules.test_bridge import lines_of

DEFAULT = f"default: {{value: false, why: Taken to be plain., {OWN}}}"
ASSUMED = "assumed own_is_red = false"


def written(tmp_path, *rules, head='written_for: "0.3"'):
    (path := tmp_path / "own.yaml").write_text(f"{head}\nrules:\n" + "".join(f"  {rule}\n" for rule in rules))
    return path


def rule(body, kind="pier", name="own.c"):
    return f"{name}: {{title: C, applies_to: [{kind}], {body}, {OWN}}}"


def shelves(tmp_path, *rules):
    text = SHELVES.replace("title: Red, type: boolean", f"title: Red, type: boolean, {DEFAULT}")
    (path := tmp_path / "shelves.yaml").write_text(text + "".join(f"  {own}\n" for own in rules))
    return path


def assuming(results):
    return [name for name, notes in results.members.select("member_id", "notes").rows() if ASSUMED in (notes or "")]


@pytest.mark.parametrize(
    "total",
    [
        "sum(own_boxes, own_load where own_is_red)",
        "1 kN * count(own_boxes, own_is_red)",
        "max(own_boxes, of(own_shelf, red))",
    ],
)
def test_a_default_across_a_link_is_listed_where_a_verdict_read_it(tmp_path, total):
    overlay = shelves(tmp_path, rule(f"applies_when: own_strength < 99 kN, check: '{total} <= 15 kN'", "own_shelf"))
    rows = [shelf(strength=50), box("B1", 10, red=True), box("B2", 20)]
    results = results_of([*rows, shelf("S2"), box("B3", 10, on="S2"), box("B4", 10, on="S2")], overlays=[overlay])
    assert assuming(results) == ["B2"]
    case = next(results.cases())
    for member, text in (("B2", "Taken to be plain."), ("S1", "B2: Taken to be plain.")):
        assert text in [entry.text for entry in short_answer(case, member, None, "en").parts["assumed"]]
        assert f"assumption: {text}" in explain_member(case, member, None, "en").notes
    earlier = replace(results.book, ruleset=results.book.ruleset.model_copy(update={"format": 2}))
    assert assuming(evaluate(earlier, read_inventory([frame(rows)], earlier))) == []


def test_a_default_is_listed_where_the_structure_reads_it_or_lends_it(tmp_path):
    rows = [row | {"own_is_red": None} for row in lines_of("B", ["A1", "A2"], ["S1", "S2"])]
    head = f'written_for: "0.3"\ninputs: {{own_is_red: {{title: Red, type: boolean, {DEFAULT}}}}}'
    for kind, condition in (("ledger", "not any(piers, own_is_red)"), ("pier", "not of(structure, own_is_red)")):
        overlay = tmp_path / kind
        overlay.mkdir()
        overlay = written(overlay, rule(f"requires: '{condition}', note: N", kind), head=head)
        assert assuming(results_of(rows, overlays=[overlay])) == ["P1-along", "P1-across", "P2-along", "P2-across"]


@pytest.mark.parametrize(
    "body",
    [
        """check: 'sum(piers, dead_reaction where direction == "both") <= 1 kN'""",
        """check: 'count(piers, direction == "both") <= 0.5'""",
        """check: 'count(piers, in_river or direction == "both") <= 0.5'""",
        """check: 'count(piers, given(shear_span_across)) <= 0.5'""",
        """check: 'max(lines, count(carried_by, direction == "both")) <= 0.5'""",
        """valid_when: 'direction == "both"', check: depth <= 1 m""",
        """shown: true, decision: [{name: a, when: 'direction == "both"', then: 1}, {name: b, otherwise: 2}]""",
    ],
)
def test_a_comparison_that_cannot_hold_after_the_split_is_refused(tmp_path, body):
    with pytest.raises(retrofit.RuleError, match=r"own.yaml:3: own.c: .* can never hold"):
        load_rules([written(tmp_path, rule(body))])


def test_so_is_one_in_the_formula_of_an_input(tmp_path):
    item = """own_n: {title: N, type: count, formula: 'count(piers, direction == "both")'}"""
    with pytest.raises(retrofit.RuleError, match=r"own.yaml:2: own_n: .* can never hold"):
        load_rules([written(tmp_path, rule("check: own_n <= 1"), head=f'written_for: "0.3"\ninputs: {{{item}}}')])


def test_an_older_overlay_keeps_a_branch_that_no_row_takes(tmp_path):
    body = """decision: [{name: a, when: 'direction == "both"', then: 1}, {name: b, otherwise: 2}]"""
    assert "own.c" in load_rules([written(tmp_path, rule(body), head='written_for: "0.2"')]).rules


def test_a_cycle_through_a_verdict_is_told_at_the_overlay_with_ways_that_load(tmp_path):
    with pytest.raises(retrofit.RuleError, match=r"own.yaml:3: own.c counts in the verdict of a pier.*of the support"):
        load_rules([written(tmp_path, rule("check: 'sum(lines, seat.required_length) <= depth'"))])
    of_the_line = rule("check: 'seat.required_length <= min(carried_by, depth)'", "support")
    of_the_whole = rule("requires: 'all(piers, sum(lines, seat.required_length) <= depth)', note: N", "ledger", "own.d")
    assert "own.d" in load_rules([written(tmp_path, of_the_line, of_the_whole)]).rules


@pytest.mark.parametrize("kind", ["ledger", "deck"])
def test_a_check_of_what_is_no_member_is_refused_at_its_own_line(tmp_path, kind):
    with pytest.raises(retrofit.RuleError, match=r"own.yaml:3: own.c: .*'requires'"):
        load_rules([written(tmp_path, rule("check: 'count(piers) <= 3'", kind))])


@pytest.mark.parametrize(
    ("value", "second", "cause"),
    [
        ("of(own_boxes, own_load)", box("B2", 20), "The rows do not agree (Boxes): B1 10 kN, B2 20 kN."),
        ("max(own_boxes, own_load where own_is_red)", box("B2", 20), "No row meets own_is_red among: Boxes."),
        ("max(own_boxes, own_load)", box("B2", None), "B2 lacks Load [own_load]."),
        ("max(own_boxes, own_load where own_place > 1 m)", box("B2", 20), "B2 lacks Place [own_place]."),
        ("max(own_boxes, own_load)", box("B2", 20, on=None), "Not all may be listed: Boxes."),
    ],
)
def test_each_cause_of_a_link_without_a_value_is_told_apart(tmp_path, value, second, cause):
    overlay = shelves(tmp_path, rule(f"check: '{value} <= 99 kN'", "own_shelf"))
    (case,) = cases_of([shelf(), box("B1", 10, place=2), second], [overlay])
    assert explain_member(case, "S1", "own.c", "en").nodes[value].why == cause
    for name in (None, "own.c"):
        assert cause in [entry.text for entry in short_answer(case, "S1", name, "en").parts["needed"]]


def test_the_terms_of_a_sum_add_up(tmp_path):
    overlay = written(tmp_path, rule("check: 'sum(pier_rows, superstructure_weight) <= 99000 kN'"))
    rows = [
        PIER | {"structure_id": "B", "member_id": f"{pier}-{way}", "direction": way, "superstructure_weight": weight}
        for pier, weights in (("P1", (3000, 3200)), ("P2", (3100, 3100)))
        for way, weight in zip(("along", "across"), weights, strict=True)
    ]
    (case,) = cases_of(rows, [overlay])
    nodes = explain_member(case, "P1-along", "own.c", "en").nodes
    total = nodes[nodes["own.c"].uses[0]]
    terms = [(line.row, line.result) for line in total.working if line.role == "term"]
    assert (total.value, terms) == (6300, [("P1-across", "3200 kN"), ("P2-along", "3100 kN")])


def test_a_link_is_shown_with_its_place_and_its_followers(tmp_path):
    book = load_rules([overlay := shelves(tmp_path)])
    (link,) = describe(book, "own_row", "en")
    facts = dict(link.facts)
    assert (facts["ordered by"], facts["followed by"]) == ("own_place", "own.beam, own.before")
    assert facts["defined at"].endswith(f"{overlay.name}:9")
    assert all(describe(book, name, "ja") for name in book.ruleset.links)
    assert len(describe(book, "carried_by", "en")) == 2
