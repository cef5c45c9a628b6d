"""Links, and the functions across them, against plain Python."""

import json
import math
import random
from itertools import pairwise

import networkx as nx
import pytest

import retrofit
from retrofit.audit.answer import short_answer
from retrofit.audit.explanation import explain_member
from retrofit.engine.graph import book_graph
from retrofit.language.parser import parse
from retrofit.language.printing import to_text
from retrofit.rulebook import load_rules
from tests.members import PIER, ROOT, cases_of, command, frame, results_of
from tests.rules.test_bridge import MODERN, random_bridge

OWN = "source: {ref: owner}, evidence: policy"
SHELVES = f"""written_for: "0.3"
pack: own
kinds:
  own_shelf: {{title: Shelf}}
  own_box: {{title: Box}}
links:
  own_shelf: {{title: Shelf, from: [own_box], to: [own_shelf], by: own_on}}
  own_boxes: {{title: Boxes, from: [own_shelf], to: [own_box], naming: own_on}}
  own_row: {{title: Row, from: [own_box], to: [own_box], same: own_on, ordered_by: own_place}}
inputs:
  own_on: {{title: On, type: member, of_kinds: [own_shelf]}}
  own_load: {{title: Load, unit: kN, range: [0 kN, 900 kN]}}
  own_place: {{title: Place, unit: m, range: [0 m, 900 m]}}
  own_strength: {{title: Strength, unit: kN, range: [0 kN, 9000 kN]}}
  own_is_red: {{title: Red, type: boolean}}
applies_to: [own_shelf]
rules:
  total: {{title: Total, formula: 'sum(own_boxes, own_load)', {OWN}}}
  red: {{title: Red, formula: 'sum(own_boxes, own_load where own_is_red)', shown: true, {OWN}}}
  least: {{title: Least, formula: 'min(own_boxes, own_load)', shown: true, {OWN}}}
  most: {{title: Most, formula: 'max(own_boxes, own_load)', shown: true, {OWN}}}
  reds: {{title: Reds, formula: 'count(own_boxes, own_is_red)', shown: true, {OWN}}}
  some: {{title: Some, formula: 'any(own_boxes, own_is_red)', shown: true, {OWN}}}
  every: {{title: Every, formula: 'all(own_boxes, own_is_red)', shown: true, {OWN}}}
  holds: {{title: Holds, check: total <= own_strength, {OWN}}}
  share: {{title: Share, applies_to: [own_box], formula: 'own_load / of(own_shelf, total)', {OWN}}}
  before: {{title: Before, applies_to: [own_box], formula: 'sum_before(own_row, own_load)', shown: true, {OWN}}}
  fair: {{title: Fair, applies_to: [own_box], check: share <= 0.9, {OWN}}}
  beam: {{title: Beam, applies_to: [own_box], {OWN}, procedure: {{call: continuous_beam, over: own_row, with: {{position: own_place, load: own_load / 1 m}}}}}}
  reaction: {{title: Reaction, applies_to: [own_box], output: {{of: beam, name: reaction}}, shown: true, {OWN}}}
"""
NAMES = [f"own.{name}" for name in ("total", "red", "least", "most", "reds", "some", "every", "share", "before")]


@pytest.fixture(scope="module")
def shelves(tmp_path_factory):
    (path := tmp_path_factory.mktemp("overlay") / "shelves.yaml").write_text(SHELVES)
    return path


def results(rows, overlay, names=NAMES):
    members = results_of(rows, names, [overlay]).members
    return {
        (row["structure_id"], row["member_id"]): {header.split(" [")[0]: value for header, value in row.items()}
        for row in members.rows(named=True)
    }


def shelf(name="S1", strength=500, structure="X"):
    return {"structure_id": structure, "member_id": name, "kind": "own_shelf", "own_strength": strength}


def box(name, load, place=None, on="S1", red=None, structure="X"):
    row = {"structure_id": structure, "member_id": name, "kind": "own_box"}
    return row | {"own_on": on, "own_load": load, "own_place": place, "own_is_red": red}


def random_stores(seed, count):
    rng, rows = random.Random(seed), []
    for store in map(str, range(count)):
        for name in ("S1", "S2", "S3")[: rng.randint(1, 3)]:
            rows.append(shelf(name, structure=store))
            for place in rng.sample(range(99), rng.randint(0, 6)):
                load, red = rng.uniform(1, 300) if rng.random() < 0.95 else None, rng.choice([True, False] * 5 + [None])
                rows.append(box(f"{name}/{place}", load, place, name, red, store))
    return rows


def known(function, values):
    return None if None in values else function(values)


def test_each_function_agrees_with_plain_python(shelves):
    rows = random_stores(1, 150)
    found, compared = results(rows, shelves), 0
    for row in (row for row in rows if row["kind"] == "own_shelf"):
        boxes = [
            own for own in rows if (own["structure_id"], own.get("own_on")) == (row["structure_id"], row["member_id"])
        ]
        loads, reds = ([own[name] for own in boxes] or [None] for name in ("own_load", "own_is_red"))
        chosen = [None if red is None else load for load, red in zip(loads, reds, strict=True) if red is not False]
        expected = {
            "own.total": known(sum, loads),
            "own.red": known(sum, chosen),
            "own.least": known(min, loads),
            "own.most": known(max, loads),
            "own.reds": known(sum, reds),
            "own.some": True if True in reds else known(any, reds),
            "own.every": False if False in reds else known(all, reds),
        }
        own = found[row["structure_id"], row["member_id"]]
        assert {name: own[name] for name in expected} == pytest.approx(expected)
        for each in boxes:
            own, total = found[each["structure_id"], each["member_id"]], expected["own.total"]
            before = known(sum, [other["own_load"] for other in boxes if other["own_place"] < each["own_place"]])
            assert [own["own.share"], own["own.before"]] == pytest.approx([total and each["own_load"] / total, before])
            compared += total is not None
    assert compared > 500


def test_neither_the_order_of_rows_nor_other_structures_nor_the_blocks_move_a_digit(shelves, monkeypatch):
    rows, names = random_stores(2, 25), [*NAMES, "own.reaction"]
    together = results(rows, shelves, names)
    assert results(random.Random(0).sample(rows, len(rows)), shelves, names) == together
    for store in map(str, range(6)):
        assert (
            results([row for row in rows if row["structure_id"] == store], shelves, names).items() <= together.items()
        )
    monkeypatch.setattr("retrofit.inventory.networks.BLOCK", 40)
    assert results(random.Random(1).sample(rows, len(rows)), shelves, names) == together


def test_a_bridge_gives_the_same_alone_in_a_batch_and_in_any_order():
    rng = random.Random(5)
    bridges = [random_bridge(rng, f"b{number}") for number in range(12)]
    for bridge in bridges[::2]:
        bridge.pop(rng.randrange(len(bridge)))
    bridges[1] = [row | {"superstructure_weight": 6000} if row["kind"] == "pier" else row for row in bridges[1]]

    def outcome(rows):
        found = results_of(rows, ["seat.movement", "restrainer.force"])
        members = found.members.select(
            "structure_id", "member_id", "element_id", "verdict", "recommendation", "^.*\\]$"
        )
        return {
            *members.rows(),
            *found.structures.select("structure_id", "verdict", "screening", "recommendation").rows(),
        }

    rows = [row for bridge in bridges for row in bridge]
    together = outcome(rows)
    assert {"ok", "needs_data"} <= {row[1] for row in together}
    assert outcome(rng.sample(rows, len(rows))) == together
    assert all(outcome(bridge) <= together for bridge in bridges[:4])


@pytest.mark.parametrize(
    "stray", [box("B3", 5, on=None), box("B3", "abc", on="S2"), {"structure_id": "X", "member_id": "B3", "kind": "bxo"}]
)
def test_a_group_that_may_be_incomplete_has_no_sum(shelves, stray):
    rows = [shelf(), shelf("S2"), box("B1", 10, red=True), box("B2", 20, red=False)]
    assert results(rows, shelves)["X", "S1"]["own.total"] == 30
    found = results([*rows, stray], shelves)["X", "S1"]
    assert [found[name] for name in ("verdict", "own.total", "own.reds", "own.some")] == [
        "needs_data",
        None,
        None,
        True,
    ]


def test_an_element_with_several_rows_counts_once_with_its_greatest(shelves):
    rows = [shelf(), box("B1-case1", 10, 1, red=True), box("b1 (case 2)", 15, 1, red=True), box("B2", 20, 2, red=False)]
    found = results(rows, shelves)
    assert (found["X", "S1"]["own.total"], found["X", "S1"]["own.reds"], found["X", "B2"]["own.before"]) == (35, 1, 15)


def test_two_rows_in_one_place_have_no_order(shelves):
    found = results([shelf(), box("B1", 10, 1), box("B2", 20, 1)], shelves, ["own.before", "own.reaction"])
    assert (found["X", "B2"]["own.before"], found["X", "B2"]["own.reaction"]) == (None, None)


@pytest.mark.parametrize(
    ("places", "shares"),
    [([0, 10], [5, 5]), ([0, 10, 20], [3.75, 12.5, 3.75]), ([0, 10, 20, 30], [4, 11, 11, 4]), ([0], [None])],
)
def test_a_procedure_takes_a_group(shelves, places, shares):
    """The reactions of equal spans under 1 kN/m, from any handbook: 3/8 and 5/4, or 0.4 and 1.1, of a span's load."""
    rows = [shelf(), *(box(f"B{place}", 1, place) for place in reversed(places))]
    found = results(rows, shelves, ["own.reaction"])
    assert [found["X", f"B{place}"]["own.reaction"] for place in places] == pytest.approx(shares)


def test_the_reactions_of_any_beam_balance_its_load(shelves):
    rows = [row | {"own_load": row["own_load"] or 1} if "own_on" in row else row for row in random_stores(3, 40)]
    found, beams = results(rows, shelves, ["own.reaction"]), {}
    for row in sorted((row for row in rows if "own_on" in row), key=lambda row: row["own_place"]):
        reaction = found[row["structure_id"], row["member_id"]]["own.reaction"]
        beams.setdefault((row["structure_id"], row["own_on"]), []).append((row["own_place"], row["own_load"], reaction))
    for beam in (beam for beam in beams.values() if len(beam) > 1):
        loads = [(load * (end - start), (start + end) / 2) for (start, load, _), (end, _, _) in pairwise(beam)]
        assert math.fsum(reaction for *_, reaction in beam) == pytest.approx(sum(load for load, _ in loads))
        assert sum(at * reaction for at, _, reaction in beam) == pytest.approx(sum(load * at for load, at in loads))


def test_a_sum_is_explained_term_by_term(shelves):
    (case,) = cases_of([shelf(strength=25), box("B1", 10), box("B2", 20)], [shelves])
    nodes = explain_member(case, "S1", None, "en").nodes
    total = nodes["sum(own_boxes, own_load)"]
    assert [(line.row, line.result) for line in total.working if line.role == "term"] == [
        ("B1", "10 kN"),
        ("B2", "20 kN"),
    ]
    assert (total.value, total.uses, nodes["B2/own_load"].cell.row) == (30, ["B1/own_load", "B2/own_load"], 4)
    assert "from B1 10 kN, B2 20 kN" in " ".join(
        entry.text for entry in short_answer(case, "S1", None, "en").parts["chain"]
    )
    # The way back ends where it began.
    assert explain_member(case, "B1", None, "en").nodes["S1/sum(own_boxes, own_load)"].uses == [
        "own_load",
        "B2/own_load",
    ]
    (case,) = cases_of([shelf(), box("B1", 10), box("B2", None)], [shelves])
    assert "B2" in short_answer(case, "S1", None, "en").parts["needed"][0].text


def test_a_link_is_an_edge_of_the_graph(book):
    graph = book_graph(book)
    assert graph.edges[("pier", "pier.response_displacement"), ("support", "pier_displacement")]["link"] == "carried_by"
    assert nx.has_path(graph, ("pier", "hoop_area"), ("support", "seat.check"))
    assert nx.is_directed_acyclic_graph(graph)


@pytest.mark.parametrize(
    "text", ["sum(a, b * 2 where c and not d)", "count(a)", "count(a where b)", "max(a, b where c) + 1"]
)
def test_a_relation_prints_as_it_parses(text):
    assert to_text(parse(text)) == text


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("sum(pier, width) <= 9 m", "no link 'pier'. Did you mean 'piers'?"),
        ("sum(piers, widht) <= 9 m", "Did you mean 'width'?"),
        ("sum(piers, width) <= 9 kN", "is in mm, but '9 kN' is in kN"),
        ("sum(piers, in_river) <= 9", "not a number"),
        ("count(piers, width) <= 9", "must be true or false"),
        ("sum(piers) <= 9", "takes a link and one expression"),
        ("sum(piers, seat.length) <= 9 m", "seat.length"),
        ("sum(carried_by, width) <= 9 m", "the kind pier has no link 'carried_by'"),
        ("sum_before(piers, width) <= 9 m", "needs ordered_by"),
        ("count(piers, own.check) <= 9", "cycle"),
        ("max(lines, pier_displacement) <= 9 m", "cycle"),
        ("decided(width) <= 9 m", "must be the whole term"),
        ("of(structure, member_utilisation) <= 9", "known only after the members are judged"),
    ],
)
def test_a_faulty_relation_is_refused_with_its_line(tmp_path, formula, message):
    (path := tmp_path / "o.yaml").write_text(
        f"rules:\n  own.check: {{title: C, applies_to: [pier], check: '{formula}', {OWN}}}"
    )
    with pytest.raises(retrofit.RuleError) as error:
        load_rules([path])
    assert message in str(error.value) and ("o.yaml:2" in str(error.value))


@pytest.fixture(scope="module")
def river(tmp_path_factory):
    """The example of the manual."""
    text = (ROOT / "docs" / "rule-language.md").read_text(encoding="utf-8")
    (path := tmp_path_factory.mktemp("river") / "river.yaml").write_text(text.split("## Links")[1].split("```")[1][4:])
    return path


def river_bridge(width, **pier):
    piers = [MODERN[0] | {"member_id": name, "in_river": True, "piers_in_river": 1} | pier for name in ("P1", "P2")]
    piers[0]["river_width [m]"] = width
    rows = [*piers, *MODERN[1:], MODERN[2] | {"member_id": "S2", "carried_by": "P2"}]
    return [row | {"spans": 3} for row in rows]


@pytest.mark.parametrize(("width", "verdict"), [(104, "ok"), (103, "ng")])
def test_an_owners_rule_sums_over_the_bridge(river, width, verdict):
    """Two piers of 2.6 m are 5% of 104 m."""
    assert results_of(river_bridge(width), overlays=[river]).structures["verdict"].item() == verdict


def test_it_is_open_while_a_pier_is_not_listed(river):
    rows = river_bridge(900)
    (case,) = cases_of([rows[0], *rows[2:5]], [river])
    assert case.members[0].verdict == "needs_data"
    assert "Not all may be listed" in short_answer(case, None, None, "en").parts["needed"][0].text


def test_no_measure_is_proposed_that_breaks_the_sum_once_it_is_built(river):
    weak = {name: cell for name, cell in PIER.items() if name != "superstructure_weight"} | {
        "spans": 3,
        "in_river": True,
    }
    weak |= {"superstructure_weight": 3500, "direction": "along", "piers_in_river": 1}
    rows = [
        weak | {"structure_id": width, "member_id": name, "river_width": width}
        for width in (104, 900)
        for name in ("P1", "P2")
    ]
    result = retrofit.assess(frame(rows), overlays=river)
    assert result.measures["structure_id"].to_list().count("900") == 2
    assert set(retrofit.assess(result.retrofitted.with_columns(spans=3), overlays=river).members["verdict"]) == {"ok"}


def test_the_run_of_such_a_rule_verifies_and_reports(river, tmp_path, html_reports):
    retrofit.assess(frame(river_bridge(103)), tmp_path, overlays=river, jobs=1, lang="en")
    assert command("verify", tmp_path).returncode == 0
    assert "5200" in next((tmp_path / "reports").glob("*.html")).read_text(encoding="utf-8").replace(",", "")
    nodes = json.loads(command("explain", tmp_path, "DEMO-MODERN-BRIDGE", "--json").stdout)["nodes"]
    assert nodes["own.blocked_width"]["value"] == pytest.approx(5200)
