"""The audit's counts against whole runs, and what it writes."""

from collections import defaultdict
from dataclasses import replace

import numpy as np
import polars as pl
import pytest

import retrofit
from retrofit.audit.influence import influence_of
from retrofit.engine.graph import behind
from retrofit.engine.probes import noting_what_is_read, probed
from retrofit.inventory.model import VALUE
from retrofit.inventory.reader import read_inventory
from retrofit.language.compiler import compile_kinds
from retrofit.language.ruleset import merge
from retrofit.language.schema import RowSpec
from retrofit.language.yaml_source import parse_yaml
from retrofit.mechanics import PROCEDURES
from retrofit.rulebook import packs, releases
from retrofit.run.results import evaluate
from tests.members import SAMPLES, command, frame, pdf_text, rules
from tests.random_bridges import random_bridge
from tests.random_members import random_members

# How each constant that is a year or a count is to be moved. Any other is 10% lower and higher.
STEPS = {"screening.design_lag": 1}


def outcomes(results):
    """By effect, what the tables of a whole run say of each member or structure."""
    tables, ids = results.tables(), ["structure_id", "member_id"]
    members = tables["members"].join(tables["measures"].select(*ids, "size"), on=ids, how="left")
    return {
        "verdicts": set(members.select(*ids, "verdict").rows()),
        "measures": set(members.select(*ids, "recommendation", "size").rows()),
        "classes": set(tables["structures"].select("structure_id", pl.lit(""), "screening").rows()),
    }


def changed(definition, **keys):
    return definition.model_copy(update={"spec": definition.spec.model_copy(update=keys)})


def part_of(name):
    """Each constant is tried on one inventory."""
    kinds = {kind.id for kind in rules().kinds.values() if name in kind}
    return "ledger" if "ledger" in kinds else "bridge" if kinds & {"pier", "support", "deck"} else "members"


def seeded(part):
    if part == "ledger":
        rng = np.random.default_rng(26)
        lengths = rng.choice([9, 14, 16, 24, 27, 29, 32, 95, 105], 300)
        return pl.DataFrame(
            {
                "番号": range(300),
                "架設年": rng.integers(1975, 2002, 300),
                "橋長": lengths,
                "径間数": rng.choice(["", "1", "2"], 300),
            }
        )
    if part == "bridge":
        bridges = (random_bridge(seed, is_old=True) for seed in range(100))
        return frame(next(own for own in bridges if len(own.names) == 3).as_decks())
    return frame([row for row in random_members(26, 4) if row["kind"] != "pier"])


def moved(name, sign):
    rule = rules().rules[name]
    value = rule.body.expression.value / rule.unit.factor
    return f"{value + sign * STEPS[name] if name in STEPS else value * (1 + sign / 10)!r} {rule.unit.text}".strip()


def run_of(ruleset, inventory):
    book = compile_kinds(ruleset, PROCEDURES, frozenset(inventory.table["kind"]))
    return outcomes(evaluate(book, inventory, count_usage=False))


def run_with_setting(inventory, name, sign):
    ruleset = merge(packs(), [], {name: moved(name, sign)}, releases())
    # A probe may leave the range that a user is held to.
    ruleset.rules = [changed(own, range=None) if own.id == name else own for own in ruleset.rules]
    return run_of(ruleset, inventory)


def runs_side_by_side(inventory, moves):
    """One whole run of a copy of the inventory for each move. Each constant is a decision by the copy's number."""
    declared = parse_yaml("inputs: {copy: {title: Copy, range: [0, 1e6], shared: true}}", "copies.yaml")
    ruleset, rows = merge(packs(), [declared], {}, releases()), defaultdict(list)
    for number, (name, sign) in enumerate(moves):
        rows[name].append(RowSpec(name=f"copy_{number}", when=f"copy == {number}", then=moved(name, sign)))
    ruleset.rules = [
        changed(own, value=None, range=None, decision=(*rows[own.id], RowSpec(name="rest", otherwise=own.spec.value)))
        if own.id in rows
        else own
        for own in ruleset.rules
    ]
    copies = pl.concat(
        inventory.table.with_columns(
            structure_id=f"{number}:" + pl.col("structure_id"), **{VALUE + "copy": float(number)}
        )
        for number in range(len(moves))
    )
    found = {move: defaultdict(set) for move in moves}
    for effect, results in run_of(ruleset, replace(inventory, table=copies)).items():
        for named, *rest in results:
            number, _, structure = named.partition(":")
            found[moves[int(number)]][effect].add((structure, *rest))
    return found


@pytest.mark.parametrize("part", ["ledger", "members", "bridge"])
def test_each_count_of_a_constant_equals_that_of_whole_runs(part):
    inventory = read_inventory([seeded(part)], book := rules())
    with noting_what_is_read() as read:
        results = evaluate(book, inventory, count_usage=False)
    before, table = outcomes(results), influence_of(results, resize=100).table
    found = table.select("rule", "verdicts", "measures", "classes").rows_by_key("rule", named=True, unique=True)
    names = [name for name in found if book.rules[name].form == "value" and part_of(name) == part]
    moves = [
        (name, sign) for name in names for sign in (-1, 1) if name in read and book.rules[name].spec.value != "unknown"
    ]
    # The sizes of a measure are put in order once for all rows, so what weighs them needs a run of its own.
    specs = [measure.spec for measure in book.ruleset.measures.values()]
    weighing = behind(book, ((kind, name) for spec in specs for kind in spec.applies_to for name in spec.lightest_by))
    apart = {name for _, name in weighing}
    after = runs_side_by_side(inventory, [move for move in moves if move[0] not in apart])
    telling = next(move for move, outcome in after.items() if outcome != before)
    assert after[telling] == run_with_setting(inventory, *telling)
    after |= {move: run_with_setting(inventory, *move) for move in moves if move[0] in apart}
    for name in names:
        runs = [outcome for move, outcome in after.items() if move[0] == name]
        assert all(len(run[effect]) == len(before[effect]) for run in runs for effect in before)
        counts = {key: len({row[:2] for run in runs for row in run[key] - before[key]}) for key in before}
        assert found[name] == counts, name


def test_years_and_counts_move_by_a_step():
    def probes(rule, value):
        return probed(rules(), rule, np.array([value, value]), np.array([-1, 1])).tolist()

    assert probes("screening.design_year", 1978.0) == [1973, 1983]
    assert probes("screening.design_lag", 3.0) == [2, 4]
    assert probes("jacket.count", 40.0) == [39, 41]
    assert probes("screening.unrestrained_length", 25_000.0) == pytest.approx([22_500, 27_500])


WALLS = [row for row in random_members(3, 30) if row["kind"] == "wall_section"]


def test_measures_that_are_only_tested_are_among_those_that_sizing_again_changes():
    results = evaluate(rules(), read_inventory([frame(WALLS)], rules()))
    whole, tested = (influence_of(results, resize) for resize in (None, 0))
    assert (whole.not_resized, tested.resized) == (0, 0)
    keys = ["rule", "structure_id", "effect"]
    found, fewer = (set(own.decided.select(keys).rows()) for own in (whole, tested))
    assert fewer < found
    assert {effect for *_, effect in found - fewer} == {"measure"}
    assert "(no longer passes)" in {*tested.decided["lower"], *tested.decided["higher"]}


@pytest.fixture(scope="module")
def audited(tmp_path_factory):
    folder = tmp_path_factory.mktemp("audit")
    retrofit.assess([frame(WALLS), SAMPLES / "ledgers" / "town.csv"], folder / "run", reports="none", lang="en")
    return folder, command("audit", folder / "run", "--out", folder / "audit")


def test_the_command_writes_the_tables_and_the_worklist(audited):
    folder, done = audited
    assert done.returncode == 0 and "no estimate of error" in done.stdout
    influence, decided = (
        pl.read_csv(folder / "audit" / f"{name}.csv", infer_schema_length=None) for name in ("influence", "decided")
    )
    assert influence.columns[:5] == ["rule", "evidence", "verdicts", "measures", "classes"]
    assert decided.columns[:4] == ["rule", "structure_id", "member_id", "effect"]
    assert decided.filter(effect="governs").height == len(WALLS) + 48
    assert decided.filter(effect="verdict").height == influence["verdicts"].sum() > 0
    assert influence.filter(rule="priority.route")["top_moved"].item() is not None
    text = "".join(pdf_text(folder / "audit" / "worklist.pdf").split())
    assert "Thefirst5" in text and "noestimateoferror" in text and "Theweights" in text
    assert command("verify", folder / "run").returncode == 0


def test_a_rule_that_is_confirmed_leaves_the_worklist_and_brings_its_milestone_nearer(audited):
    folder, _ = audited
    listed = retrofit.audit(folder / "run", resize=0).worklist
    assert listed.milestones[-1].on_checked_rules == listed.results > listed.milestones[0].on_checked_rules
    rows = "".join(f"{name},confirmed,Part V p. 1,道路課,2026-12-01\n" for name in listed.rules["rule"].head(10))
    (path := folder / "checked.csv").write_text("rule,result,source,name,date\n" + rows, encoding="utf-8")
    later = retrofit.audit(folder / "run", checked=path, resize=0).worklist
    assert later.rules["rule"].to_list() == listed.rules["rule"].to_list()[10:]
    assert later.milestones[0].on_checked_rules == listed.milestones[2].on_checked_rules


def test_a_class_rests_on_the_rules_behind_the_members_that_it_reads(tmp_path):
    rows = pl.read_csv(SAMPLES / "bridges.csv", infer_schema=False).filter(pl.nth(0) == "DEMO-MODERN-BRIDGE")
    retrofit.assess(rows, tmp_path / "run", reports="none", lang="en")
    listed, rule = retrofit.audit(tmp_path / "run", tmp_path / "audit", resize=0).worklist, "confined.peak_stress"
    (path := tmp_path / "checked.csv").write_text(f"rule,result,source,name,date\n{rule},wrong,p. 1,Roads,2026-12-01\n")
    marked = retrofit.assess(rows, checked=path)
    withheld = marked.members.filter(verdict="needs_data").height + marked.structures.filter(screening="survey").height
    assert listed.rules.filter(rule=rule)["resting"].item() == withheld > 2
    assert "Theweights" not in pdf_text(tmp_path / "audit" / "worklist.pdf")


def test_an_audit_does_not_go_into_its_run(audited):
    with pytest.raises(retrofit.RetrofitError, match="another folder"):
        retrofit.audit(audited[0] / "run", audited[0] / "run")
