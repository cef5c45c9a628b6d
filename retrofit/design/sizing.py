"""The measure, and its lightest size, under which every member of an element is ok.

Sizes are tried in order and none is skipped, because more material does not always pass: a stronger pier may fail in
shear. Only a measure's ladder, of which more does no harm, is tried from its top, unless there is no room for that.
A size that overloads what carries the element is taken only where no size of any measure spares it.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from retrofit.design.catalogue import Measure, catalogue
from retrofit.design.members import Members
from retrofit.design.trial import NONE, Trial, limits_of_room, obstacles, prepared, sized, try_sizes
from retrofit.engine.column import Array
from retrofit.language.ruleset import CHOOSE_CHEAPEST

# Candidates evaluated at a time: enough to hide the cost of a pass through the rules, and few enough to stop early.
_BATCH = 4096


class Search:
    """One measure on prepared members. `size` passes, or is NONE. Then `closest` fails by least, or is NONE too."""

    def __init__(self, members: Members, measure: Measure) -> None:
        self.members, self.measure, count, rungs = members, measure, len(members), measure.rungs
        every = np.arange(count)
        self._all: Trial | None = None
        if count * len(measure) <= _BATCH:
            self._all = self.attempt(every, np.repeat(np.arange(len(measure)), count))
        self.closest, self.shortfall = np.full(count, NONE), np.full(count, np.inf)
        self.size, self.limited = np.full(count, NONE), np.zeros(count, int)
        self.overloads = np.zeros(count, bool)
        self._scan(every, np.full(count, rungs - 1), rungs, len(measure) // rungs)
        self._scan(np.flatnonzero(self.size != NONE), self.size - rungs + 1, 1, rungs - 1)
        if rungs > 1:
            self._scan(
                np.flatnonzero(self.limited & limits_of_room(members.kind)), np.zeros(count, int), 1, len(measure)
            )
        self._scan(np.flatnonzero(self.overloads), np.zeros(count, int), 1, len(measure), sparing=True)

    def attempt(self, rows: Array, sizes: Array) -> Trial:
        """`sizes` has a size for each of `rows`, once or several times over."""
        copies = sizes.size // rows.size
        if self._all:
            return self._all.take(sizes * len(self.members) + np.tile(rows, copies))
        return try_sizes(self.members.take(rows, copies), self.measure, sizes)

    def _scan(self, rows: Array, first: Array, step: int, count: int, sparing: bool = False) -> None:
        start = 0
        while rows.size and start < count:
            steps = np.arange(start, min(start + max(_BATCH // rows.size, 1), count))
            sizes, each = first[rows] + step * steps[:, None], np.arange(rows.size)
            trial = self.attempt(rows, sizes.ravel())
            passes, shortfall = trial.passes.reshape(sizes.shape), trial.shortfall.reshape(sizes.shape)
            overloads = trial.overloads.reshape(sizes.shape)
            passes = passes & ~overloads if sparing else passes
            solved, least = passes.any(axis=0), shortfall.argmin(axis=0)
            self.size[rows[solved]] = sizes[passes.argmax(axis=0), each][solved]
            self.overloads[rows[solved]] = overloads[passes.argmax(axis=0), each][solved]
            self.limited[rows] |= np.bitwise_or.reduce(trial.limited.reshape(sizes.shape))
            closer = shortfall[least, each] < self.shortfall[rows]
            self.closest[rows[closer]] = sizes[least, each][closer]
            self.shortfall[rows[closer]] = shortfall[least, each][closer]
            rows, start = rows[~solved], start + steps.size


@dataclass(frozen=True)
class Choice:
    """For each member, a position in the catalogue and a size of that measure, or NONE."""

    measure: Array
    size: Array
    passes: Array
    """Where it does not, the measure is the one that came closest."""
    limited: Array
    """There, a bit for each of the kind's `limits` that stopped some size."""


def choose(members: Members, searched: Mapping[Measure, Search] | None = None) -> Choice:
    """`searched` has searches that were already made, of members that are one element."""
    count = len(members)
    choice = Choice(np.full(count, NONE), np.full(count, NONE), np.zeros(count, bool), np.zeros(count, int))
    cost, shortfall, overloads = np.full(count, np.inf), np.full(count, np.inf), np.zeros(count, bool)
    by_price = members.evaluation[CHOOSE_CHEAPEST].true if CHOOSE_CHEAPEST in members.kind else np.asarray(False)
    for position, measure in enumerate(catalogue(members.book, members.kind)):
        wanted = ~choice.passes | overloads | by_price
        for _, blocked in obstacles(members, measure) if wanted.any() else ():
            wanted &= ~blocked
        if not (rows := np.flatnonzero(wanted)).size:
            continue
        search = searched[measure] if searched else Search(prepared(members, measure).take(rows), measure)
        choice.limited[rows] |= search.limited
        works = search.size != NONE
        price = _costs(search) if by_price.any() else np.full(rows.size, np.inf)
        preferred = np.where(search.overloads == overloads[rows], price < cost[rows], overloads[rows])
        better = np.where(choice.passes[rows], works & preferred, works | (search.shortfall < shortfall[rows]))
        rows = rows[better]
        choice.measure[rows], choice.passes[rows] = position, works[better]
        choice.size[rows] = np.where(works, search.size, search.closest)[better]
        cost[rows], shortfall[rows] = price[better], search.shortfall[better]
        overloads[rows] = search.overloads[better]
    return choice


def _costs(search: Search) -> Array:
    """Infinite without a price."""
    if not (rule := search.measure.spec.cost):
        return np.full(len(search.members), np.inf)
    after = sized(search.members, search.measure, np.maximum(search.size, 0))
    return np.nan_to_num(after.over_element(np.fmax, after.numbers(rule)), nan=np.inf)
