"""The unverified rules that a run rests on, in the order in which to look them up."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import polars as pl

from retrofit.audit.influence import COUNTS, LEVELS, Influence, definitions_in, is_open_to_question
from retrofit.audit.probing import blocks_of, with_members
from retrofit.engine.column import NO_ROWS, Array, Mask
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.resting import mark, resting_on, verdict_inputs
from retrofit.engine.resting_across import MarksAcross
from retrofit.inventory.model import cells_of
from retrofit.inventory.networks import BLOCK
from retrofit.language.book import Kind, Rule, RuleBook
from retrofit.run.results import Results

UNVERIFIED = LEVELS[:3]
"""A policy is the owner's to choose, and no book settles it."""
MILESTONES = (0, 5, 10, 20)


@dataclass(frozen=True)
class Milestone:
    looked_up: int
    on_checked_rules: int
    on_no_recalled_rule: int


@dataclass(frozen=True)
class Worklist:
    rules: pl.DataFrame
    """`rule`, `evidence`, the results `resting` on it, and for a numerical rule what its probes change."""
    results: int
    """The members that are ok or ng, and the structures that have a class."""
    milestones: Sequence[Milestone]
    definitions: Mapping[str, Sequence[tuple[Rule, Kind]]] = field(repr=False)
    """Of each rule, the unverified ones that the run's kinds have."""


def worklist_of(results: Results, influence: Influence, signed: RuleBook) -> Worklist:
    """A rule that the owner has confirmed in `signed` is off the list. One that is marked wrong stays on it."""
    confirmed = {name for name, own in signed.signoffs.items() if not own.is_wrong}
    definitions = {
        name: unverified
        for name, pairs in definitions_in(results).items()
        if name not in confirmed and (unverified := [pair for pair in pairs if pair[0].spec.evidence in UNVERIFIED])
    }
    open_rules = tuple(definitions)
    groups = list(_resting(results, open_rules))
    table = pl.DataFrame(
        {
            "rule": open_rules,
            "evidence": [definitions[name][0][0].spec.evidence for name in open_rules],
            "resting": [sum(int(own[name].sum()) for _, own in groups if name in own) for name in open_rules],
        },
        {"rule": pl.String, "evidence": pl.String, "resting": pl.Int64},
    ).join(influence.table.select("rule", *COUNTS.values(), "ok_lost"), on="rule", how="left")
    turned, measures = (pl.col("verdicts") + pl.col("classes")).fill_null(0), pl.col("measures").fill_null(0)
    table = table.filter(pl.col("resting") + turned + measures > 0).sort(
        turned,
        measures,
        "resting",
        pl.col("evidence").cast(pl.Enum(UNVERIFIED)),
        "rule",
        descending=[True, True, True, False, False],
    )
    every, recalled = (_last_needed(groups, table, levels) for levels in (UNVERIFIED, UNVERIFIED[:1]))
    counts = [*(count for count in MILESTONES if count < table.height), table.height]
    return Worklist(
        table,
        every.size,
        [Milestone(n, int((every <= n).sum()), int((recalled <= n).sum())) for n in counts],
        definitions,
    )


Group = tuple[int, dict[str, Mask]]
"""How many results, and which of them rest on each rule."""


@dataclass(frozen=True, eq=False)
class _Doubting(RuleBook):
    """What rests on an unverified rule is found in the same way as what rests on a wrong one."""

    unverified: tuple[str, ...]

    @cached_property
    def wrong(self) -> tuple[str, ...]:
        return self.unverified


def _resting(results: Results, rules: tuple[str, ...]) -> Iterator[Group]:
    def open_in(kind: Kind, found: dict[str, Mask]) -> dict[str, Mask]:
        """One id may be recalled for one kind, and published or mere statics for another."""
        own = (kind.rules[name] for name in found if name in kind.rules)
        settled = {
            rule.id for rule in own if rule.spec.evidence not in UNVERIFIED or not is_open_to_question(book, rule)
        }
        return {name: rows for name, rows in found.items() if name not in settled}

    def group(found: dict[str, Mask], rows: Mask) -> Group:
        return int(rows.sum()), {name: np.broadcast_to(own, rows.size)[rows] for name, own in found.items()}

    book = _Doubting(results.book.ruleset, results.book.inputs, results.book.kinds, rules)
    kind, ranking, members = book.structure_kind, results.ranking.table, results.members
    places = ranking.select("structure_id", is_failing=pl.col("verdict") == "ng").with_row_index("place")
    members = members.select("structure_id", "verdict").join(places, on="structure_id", maintain_order="left")
    is_decided, place = members["verdict"].is_in(["ok", "ng"]).to_numpy(), members["place"].to_numpy()
    # A class reads the members' verdict, which those that fail settle alone.
    speaks = is_decided & (members["is_failing"] == (members["verdict"] == "ng")).to_numpy()
    through_members: dict[str, Array] = defaultdict(lambda: np.zeros(ranking.height, dtype=bool))
    for block in blocks_of(book, with_members(results)):
        across = MarksAcross(block.network) if block.network else None
        for part, index in block.rows.items():
            marks = defaultdict(lambda: NO_ROWS, across.of(part) if across else ())
            found = open_in(part.kind, resting_on(part.evaluation, part.judgement.grounds, marks.__getitem__))
            for name, resting in found.items():
                through_members[name][place[index[resting & speaks[index]]]] = True
            yield group(found, is_decided[index])
    for start in range(0, ranking.height, BLOCK):
        rows = ranking.slice(start, BLOCK)
        evaluation, marks = (
            Evaluation(book, kind, cells_of(rows, book, kind), rows.height),
            defaultdict(lambda: NO_ROWS),
        )
        for name, resting in through_members.items():
            marks.update({mark(name, cell): resting[start : start + BLOCK] for cell in verdict_inputs(kind)})
        has_class = np.broadcast_to(evaluation[kind.spec.screening].known, rows.height)
        found = resting_on(evaluation, {kind.spec.screening: has_class}, marks.__getitem__)
        yield group(open_in(kind, found), has_class)


def _last_needed(groups: Sequence[Group], listed: pl.DataFrame, levels: Sequence[str]) -> Array:
    """For each result, how far down the list one must go before it rests on no unverified rule of these levels."""
    places = listed.with_row_index("place", 1).filter(pl.col("evidence").is_in(levels)).select("rule", "place").rows()
    found = [np.zeros(size, dtype=np.int16) for size, _ in groups]
    for last, (_, resting) in zip(found, groups, strict=True):
        for name, place in (pair for pair in places if pair[0] in resting):
            last[resting[name]] = place
    return np.concatenate(found)
