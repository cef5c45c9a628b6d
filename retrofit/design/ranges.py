"""Whether a verdict holds across inputs that are known only as ranges. This samples; it proves nothing."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product

import numpy as np

from retrofit.design.members import Members
from retrofit.engine.column import Array
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.language.book import Input

SWEEP, SCATTER, MOST_CORNERS, HALVINGS = 9, 32, 64, 24
_BATCH = 32_768


@dataclass(frozen=True)
class Search:
    points: int
    failing: Array
    undecided: Array
    least_utilisation: Array
    greatest_utilisation: Array
    """A value a member each."""
    worst: dict[str, Array]
    """Each input at the point that fails by most, or else passes by least."""
    thresholds: dict[str, Array]
    """For each input, where the verdict first turns along its sweep, or NaN."""
    fails_above: dict[str, Array]


def sample_points(count: int) -> Array:
    """Shares of each range: first a sweep of each input with the others at the middle, then corners and a scatter."""
    sweeps = np.full((count, SWEEP, count), 0.5)
    sweeps[np.arange(count), :, np.arange(count)] = np.linspace(0, 1, SWEEP)
    # Multiples of irrational numbers fill the box evenly, and are the same on every machine.
    steps = np.sqrt([n for n in range(2, 600) if all(n % d for d in range(2, n))][:count])
    scatter = np.outer(np.arange(1, MOST_CORNERS + 1), steps) % 1
    corners = np.array([*product((0, 1), repeat=count)]) if 2**count <= MOST_CORNERS else scatter.round()
    return np.vstack([sweeps.reshape(-1, count), *([corners] if count > 1 else []), scatter[:SCATTER]])


class RangedMembers:
    def __init__(self, members: Members, ranges: Mapping[str, tuple[Array, Array]]) -> None:
        self.members, self.ranges = members, ranges

    def value(self, name: str, rows: Array, shares: Array) -> Array:
        low, high = (end[rows] for end in self.ranges[name])
        item, value = self.members.kind[name], low + shares * (high - low)
        return np.asarray(np.round(value) if isinstance(item, Input) and item.spec.type == "count" else value)

    def verdicts(self, rows: Array, shares: Array) -> tuple[Array, Array]:
        """Of each of these members at its own row of shares."""
        verdicts, utilisations = [], []
        for start in range(0, rows.size, _BATCH):
            some, at = rows[start : start + _BATCH], shares[start : start + _BATCH]
            taken = self.members.take(some)
            cells = {name: self.value(name, some, at[:, i]) for i, name in enumerate(self.ranges)}
            judgement = Judgement(taken.with_cells(cells).evaluation)
            verdicts.append(judgement.verdict)
            utilisations.append(judgement.utilisation)
        return np.concatenate(verdicts), np.concatenate(utilisations)

    def search(self) -> Search:
        points, size = sample_points(len(self.ranges)), len(self.members)
        found = self.verdicts(np.repeat(np.arange(size), len(points)), np.tile(points, (size, 1)))
        verdicts, utilisations = (array.reshape(size, -1) for array in found)
        fails, decided = verdicts == Verdict.NG, (verdicts == Verdict.NG) | (verdicts == Verdict.OK)
        thresholds, fails_above = {}, {}
        for index, name in enumerate(self.ranges):
            failing, known = (array[:, index * SWEEP : (index + 1) * SWEEP] for array in (fails, decided))
            turns = (failing[:, 1:] != failing[:, :-1]) & known[:, 1:] & known[:, :-1]
            step, rows = turns.argmax(axis=1), np.flatnonzero(turns.any(axis=1))
            thresholds[name], fails_above[name] = np.full(size, np.nan), failing[np.arange(size), step + 1]
            if rows.size:
                thresholds[name][rows] = self._last_passing(index, name, rows, step[rows], fails_above[name][rows])
        least, greatest = (end.reduce(utilisations, axis=1) for end in (np.fmin, np.fmax))
        at = points[np.lexsort((np.nan_to_num(utilisations), fails))[:, -1]]
        worst = {name: self.value(name, np.arange(size), at[:, index]) for index, name in enumerate(self.ranges)}
        counts = len(points), fails.sum(axis=1), (~decided).sum(axis=1)
        return Search(*counts, least, greatest, worst, thresholds, fails_above)

    def _last_passing(self, index: int, name: str, rows: Array, step: Array, fails_above: Array) -> Array:
        passing, failing = (step + ~fails_above) / (SWEEP - 1), (step + fails_above) / (SWEEP - 1)
        shares = np.full((rows.size, len(self.ranges)), 0.5)
        for _ in range(HALVINGS):
            shares[:, index] = middle = (passing + failing) / 2
            passes = self.verdicts(rows, shares)[0] == Verdict.OK
            passing, failing = np.where(passes, middle, passing), np.where(passes, failing, middle)
        return self.value(name, rows, passing)
