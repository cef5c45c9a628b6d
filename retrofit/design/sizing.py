"""The first measure, and its lightest size, under which every member of an element is ok.

Sizes are tried in order and none is skipped, because more material does not always pass: a stronger pier may fail in shear.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from retrofit.design.catalogue import Measure, catalogue
from retrofit.engine.column import Array, Mask
from retrofit.engine.evaluation import Cells, Evaluation
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.language.book import Kind, RuleBook

NONE = -1
# Candidates evaluated at a time: enough to hide the cost of a pass through the rules, and few enough to stop early.
_BATCH = 4096


@dataclass(frozen=True)
class Members:
    """Members of one kind. Those with the same `element` are one physical thing, and stand next to each other."""

    book: RuleBook
    kind: Kind
    cells: Cells
    element: Array

    def __len__(self) -> int:
        return self.element.size

    def take(self, rows: Array) -> "Members":
        return Members(
            self.book, self.kind, {name: values[rows] for name, values in self.cells.items()}, self.element[rows]
        )

    def evaluation(self) -> Evaluation:
        return Evaluation(self.book, self.kind, self.cells, len(self))

    def throughout(self, holds: Mask) -> Mask:
        """For each member, whether it holds for all members of its element. The members are the last axis."""
        starts = np.flatnonzero(np.diff(self.element, prepend=self.element[0] - 1))
        holds = np.broadcast_to(holds, (*holds.shape[:-1], len(self)))
        if starts.size == len(self):
            return holds
        return np.repeat(np.logical_and.reduceat(holds, starts, axis=-1), np.diff(starts, append=len(self)), axis=-1)

    def anywhere(self, holds: Mask) -> Mask:
        return ~self.throughout(~holds)


@dataclass(frozen=True)
class Trial:
    """Some sizes of a measure on some members. Its evaluation has a row for each member under each size in turn."""

    evaluation: Evaluation
    judgement: Judgement
    buildable: Mask
    passes: Mask
    """Both have a row a size and a column a member, and hold for the member's whole element."""


def obstacles(members: Members, measure: Measure) -> Iterator[tuple[str, Mask]]:
    """Each rule that keeps a measure from an element before any size is tried. An unknown rules nothing in."""
    as_built = members.evaluation()
    if offer := measure.spec.offered_when:
        yield offer, ~members.anywhere(as_built[offer].true)
    for name in measure.spec.ruled_out_by:
        yield name, members.anywhere(~as_built[name].false)


def applied(members: Members, measure: Measure, sizes: Array) -> Members:
    """The members with one size each."""
    cells, blank = dict(members.cells), np.full(len(members), np.nan)
    for source, target in measure.spec.moves.items():
        if source in cells:
            moving = ~np.isnan(cells[source])
            if measure.spec.moves_when:
                moving &= members.evaluation()[measure.spec.moves_when].true
            cells[target] = np.where(moving, cells[source], cells.get(target, blank))
            cells[source] = np.where(moving, np.nan, cells[source])
    for name, values in measure.cells.items():
        chosen = values[sizes]
        cells[name] = np.where(np.isnan(chosen), cells[name], chosen) if name in cells else chosen
    return Members(members.book, members.kind, cells, members.element)


def try_sizes(members: Members, measure: Measure, sizes: Array) -> Trial:
    count, shape = len(members), (sizes.size, len(members))
    copies = members if sizes.size == 1 else members.take(np.tile(np.arange(count), sizes.size))
    evaluation = applied(copies, measure, np.repeat(sizes, count)).evaluation()
    judgement, buildable = Judgement(evaluation), np.ones(shape, dtype=bool)
    for name in measure.spec.buildable:
        buildable &= np.broadcast_to(evaluation[name].true, evaluation.size).reshape(shape)
    if not measure.spec.replaces:
        # What is already there cannot be built again.
        for name in measure.cells.keys() & members.cells.keys():
            buildable &= np.isnan(measure.cells[name][sizes, None]) | np.isnan(members.cells[name])
    passes = buildable & (judgement.provisional == Verdict.OK).reshape(shape)
    return Trial(evaluation, judgement, members.throughout(buildable), members.throughout(passes))


def choose(members: Members) -> tuple[Array, Array]:
    """For each member, the position of its measure in the catalogue and of the size in the measure, or NONE."""
    chosen, size = np.full(len(members), NONE), np.full(len(members), NONE)
    for position, measure in enumerate(catalogue(members.book, members.kind)):
        rows = np.flatnonzero(chosen == NONE)
        if rows.size == 0:
            break
        allowed = np.ones(rows.size, dtype=bool)
        for _, blocked in obstacles(members.take(rows), measure):
            allowed &= ~blocked
        rows, start = rows[allowed], 0
        while rows.size and start < len(measure):
            sizes = np.arange(start, min(start + max(_BATCH // rows.size, 1), len(measure)))
            passes = try_sizes(members.take(rows), measure, sizes).passes
            solved = passes.any(axis=0)
            chosen[rows[solved]], size[rows[solved]] = position, start + passes.argmax(axis=0)[solved]
            rows, start = rows[~solved], start + sizes.size
    return chosen, size
