"""The soil slices of many foundations, side by side."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from retrofit.mechanics.procedure import Arguments, Floats, Solution

NO_GROUND, NOT_A_PILE, NOT_SETTLED = 1, 2, 3
FAULTS = {
    NO_GROUND: ("no ground holds the pile", "杭を支持する地盤がない"),
    NOT_A_PILE: ("a length, a stiffness or a strength is not positive", "長さ、剛性または耐力が正の値でない"),
    NOT_SETTLED: ("the iteration did not converge", "繰返し計算が収束しない"),
}


@dataclass(frozen=True)
class Slices:
    """The rows of a group are the slices of one foundation, from the top down."""

    arguments: Arguments
    starts: NDArray[np.intp]
    owner: NDArray[np.intp]

    @classmethod
    def of(cls, arguments: Arguments) -> "Slices":
        is_first = np.diff(arguments["group"], prepend=-1) != 0
        return cls(arguments, np.flatnonzero(is_first), np.cumsum(is_first) - 1)

    def each(self, name: str) -> Floats:
        """What all slices of a foundation share."""
        return self.arguments[name][self.starts]

    def layered(self, name: str) -> Floats:
        """A row a slice and a column a foundation, with zeros below its last slice, which move no digit of a sum."""
        level = np.arange(self.owner.size) - self.starts[self.owner]
        found = np.zeros((level.max(initial=0) + 1, self.starts.size))
        found[level, self.owner] = self.arguments[name]
        return found

    def unsound(self, positive: tuple[str, ...], not_negative: tuple[str, ...]) -> NDArray[np.bool_]:
        sound = [self.arguments[name] > 0 for name in positive] + [self.arguments[name] >= 0 for name in not_negative]
        return ~np.logical_and.reduceat(np.all(sound, axis=0), self.starts)

    def solution(self, outputs: Arguments, faults: NDArray[np.integer]) -> Solution:
        """Every slice gets its foundation's results, and none where there is a fault."""
        is_finite = np.isfinite(list(outputs.values())).all(axis=0)
        faults = np.where((faults == 0) & ~is_finite, NOT_SETTLED, faults).astype(np.uint8)
        found = {name: np.where(faults == 0, values, np.nan)[self.owner] for name, values in outputs.items()}
        return found, faults[self.owner]


def total(terms: Floats) -> Floats:
    """Down the first axis in plain order. `sum` chooses its order by the shape, and so by the rest of the batch."""
    return np.asarray(np.cumsum(terms, axis=0)[-1])
