"""Sizing in stages, so that each measure is proved on the whole strengthened structure."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field

import numpy as np
import polars as pl

from retrofit.design.catalogue import Measure, catalogue
from retrofit.design.members import Members
from retrofit.design.sizing import choose
from retrofit.design.trial import applied, is_overloaded
from retrofit.engine.column import Array, Mask
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.inventory.model import PLANNED, PROVED, cells_of
from retrofit.inventory.networks import whole_blocks
from retrofit.language.book import Kind, RuleBook
from retrofit.mechanics.procedure import solving_once
from retrofit.run.measure_rows import MEASURE_SCHEMA, SHORTFALL_SCHEMA, measure_rows, shortfall_rows
from retrofit.run.planning import Plan
from retrofit.run.retrofitted import with_values

MOST_ROUNDS = 6


def members_of(rows: pl.DataFrame, book: RuleBook, kind: Kind) -> Members:
    """As they are to be sized: with what they take from other rows once those are strengthened."""
    cells = cells_of(rows, book, kind) | related_cells(rows, kind, PLANNED)
    return Members(book, kind, cells, rows["element"].cast(pl.Int64).to_numpy())


def related_cells(rows: pl.DataFrame, kind: Kind, prefix: str) -> dict[str, Array]:
    return {name: rows[prefix + name].to_numpy() for name in kind.relations if prefix + name in rows.columns}


def proved_cells(rows: pl.DataFrame, book: RuleBook, kind: Kind) -> dict[str, Array]:
    """In place of what the rows were sized for, where their own measures move that."""
    planned, proved = related_cells(rows, kind, PLANNED), related_cells(rows, kind, PROVED)
    if not proved:
        return {}
    built = cells_of(rows, book, kind)
    return {name: built.get(name, np.full(rows.height, np.nan)) for name in planned} | proved


@dataclass(frozen=True)
class _Chosen:
    """One measure that works, on some elements."""

    index: pl.Series
    after: Members
    measure: Measure
    sizes: Array


@dataclass
class Sized:
    plan: Plan
    needy: Mask
    is_sound: Mask
    """The rows that are ok as built, and are given a measure if those of other rows make them fail."""
    advance: Callable[[int], None]
    measures: list[pl.DataFrame] = field(default_factory=lambda: [pl.DataFrame(schema=MEASURE_SCHEMA)])
    shortfalls: list[pl.DataFrame] = field(default_factory=lambda: [pl.DataFrame(schema=SHORTFALL_SCHEMA)])
    _strengthened: list[pl.DataFrame] = field(default_factory=list)
    _uncounted: Mask = field(init=False)

    @property
    def strengthened(self) -> pl.DataFrame:
        return pl.concat([self.plan.table.clear(), *self._strengthened], how="diagonal")

    def add(self, stage: Sequence[Kind]) -> None:
        plan, of_stage = self.plan, self.plan.of_kinds(stage)
        self._uncounted = self.needy & of_stage
        self.needy = self.needy | self._newly_failing(stage, plan.begin(stage), PLANNED)
        if (pending := self.needy & of_stage).any() and plan.reads_itself(stage):
            self._settle(stage, pending)
        elif pending.any():
            for chosen in self._sized(stage, pending):
                self._keep(chosen, chosen.after)
            if plan.is_read(stage):
                plan.observe(self.strengthened, plan.with_their("structure_id", pending))

    def _settle(self, stage: Sequence[Kind], pending: Mask) -> None:
        """A measure draws load to its own member, so what fails on the strengthened structure is sized again."""
        plan, of_stage = self.plan, self.plan.of_kinds(stage)
        for rounds in range(1, MOST_ROUNDS + 2):
            found = list(self._sized(stage, pending))
            failing = self._proved(stage, pending, found, minds_burden=rounds < MOST_ROUNDS / 2)
            if not failing.any() or rounds > MOST_ROUNDS:
                return
            self.needy = self.needy | failing
            pending = self.needy & of_stage & plan.with_their("structure_id", failing)
            if rounds < MOST_ROUNDS:
                plan.revise(stage, failing)
            else:
                plan.give_up(stage, pending)
            for frames in (self.measures, self.shortfalls, self._strengthened):
                frames[:] = [frame.filter(~pending[frame["index"].to_numpy()]) for frame in frames]

    def _proved(self, stage: Sequence[Kind], pending: Mask, found: Sequence[_Chosen], minds_burden: bool) -> Mask:
        """Keeps these measures, and gives the rows that fail with all of them built.

        A measure's own weight can overload what carries it. That is worth another round, but never the loss of the measure.
        """
        plan, structures = self.plan, self.plan.with_their("structure_id", pending)
        # The sections that the whole structure needs are those of its members.
        with solving_once() if (structures & plan.has_company).any() else nullcontext():
            plan.observe(self.strengthened, structures)
            failing = self._newly_failing(stage, plan.prove(stage), PROVED)
            proved = plan.table.with_columns(plan.columns)
            for chosen in found:
                after = chosen.after.with_cells(proved_cells(proved[chosen.index], plan.book, chosen.after.kind))
                failing[chosen.index.to_numpy()] = ~self._keep(chosen, after)
                if minds_burden and after is not chosen.after and (newly := is_overloaded(after)).any():
                    failing[chosen.index.to_numpy()] |= after.anywhere(newly & ~is_overloaded(chosen.after))
        return failing

    def _blocks(self, stage: Sequence[Kind], chosen: Mask) -> Iterator[tuple[pl.DataFrame, Kind]]:
        """Of whole elements."""
        for kind in stage:
            rows = self.plan.rows(chosen & self.plan.of_kinds([kind])).sort("element", "index")
            yield from ((rows[block], kind) for block in whole_blocks(rows["element"].to_numpy()))

    def _newly_failing(self, stage: Sequence[Kind], moved: Mask, prefix: str) -> Mask:
        failing = np.zeros(moved.size, dtype=bool)
        if not (moved := moved & self.is_sound & ~self.needy).any():
            return failing
        for rows, kind in self._blocks(stage, moved):
            members = members_of(rows, self.plan.book, kind)
            members = members.with_cells(proved_cells(rows, self.plan.book, kind) if prefix == PROVED else {})
            failing[rows["index"].to_numpy()] = Judgement(members.evaluation).verdict == Verdict.NG
        return self.plan.with_their("element", failing).copy()

    def _sized(self, stage: Sequence[Kind], pending: Mask) -> Iterator[_Chosen]:
        for block, kind in self._blocks(stage, pending):
            members = members_of(block, self.plan.book, kind)
            choice, at = choose(members), block["index"].to_numpy()
            self.advance(int(self._uncounted[at].sum()))
            self._uncounted[at] = False
            for position, measure in enumerate(catalogue(self.plan.book, kind)):
                if (rows := np.flatnonzero((choice.measure == position) & choice.passes)).size:
                    after = applied(members.take(rows), measure, choice.size[rows])
                    self._strengthened.append(with_values(block[rows], after))
                    yield _Chosen(block["index"][rows], after, measure, choice.size[rows])
                if (
                    rows := np.flatnonzero((choice.measure == position) & ~choice.passes)
                ).size and measure.spec.drawing:
                    after = applied(members.take(rows), measure, choice.size[rows])
                    self.shortfalls.append(
                        shortfall_rows(block[rows], after, measure, choice.size[rows], choice.limited[rows])
                    )

    def _keep(self, chosen: _Chosen, after: Members) -> Mask:
        """Whether each member's element passes, and can be built."""
        rows, judgement = self.plan.table.select("index", "element")[chosen.index], Judgement(after.evaluation)
        self.measures.append(measure_rows(rows, after, chosen.measure, chosen.sizes, judgement))
        holds = judgement.provisional == Verdict.OK
        for name in chosen.measure.spec.buildable if after is not chosen.after else ():
            holds = holds & after.evaluation[name].true
        return after.throughout(holds)
