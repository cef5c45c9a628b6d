"""The reactions of a continuous beam."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution

ONE_SUPPORT, OUT_OF_ORDER = 1, 2


def beams_by_size(groups: Floats) -> Iterator[NDArray[np.intp]]:
    """For each number of supports above one, the positions of those beams' supports, a row a beam."""
    starts = np.flatnonzero(np.diff(groups, prepend=-1))
    counts = np.diff(starts, append=groups.size)
    for count in np.unique(counts[counts > 1]):
        yield starts[counts == count, None] + np.arange(count)


def continuous_beam(arguments: Arguments) -> Solution:
    """A prismatic elastic beam on rigid supports, by the equation of three moments, in N and mm.

    Each row is a support at `position`. Its `load` per length lies on the span that follows it, and the beam ends at
    the first and the last support. A sagging moment is positive, and a negative reaction is uplift.
    """
    reaction, moment = np.full((2, arguments["group"].size), np.nan)
    faults = np.full(arguments["group"].size, ONE_SUPPORT, dtype=np.uint8)
    for rows in beams_by_size(arguments["group"]):
        spans = np.diff(arguments["position"][rows])
        reaction[rows], moment[rows] = _solved(spans, arguments["load"][rows[:, :-1]])
        faults[rows] = np.where((spans > 0).all(axis=1), 0, OUT_OF_ORDER)[:, None]
    return {"reaction": reaction, "moment": moment}, faults


def _solved(spans: Floats, loads: Floats) -> tuple[Floats, Floats]:
    """A row a beam. The equations are tridiagonal, and are swept for all beams at once."""
    count, cubes = spans.shape[1], loads * spans**3 / 4
    upper, right, moments = np.zeros((3, len(spans), count + 1))
    for at in range(1, count):
        before, after = spans[:, at - 1], spans[:, at]
        pivot = 2 * (before + after) - before * upper[:, at - 1]
        upper[:, at] = after / pivot
        right[:, at] = -(cubes[:, at - 1] + cubes[:, at] + before * right[:, at - 1]) / pivot
    for at in range(count - 1, 0, -1):
        moments[:, at] = right[:, at] - upper[:, at] * moments[:, at + 1]
    simple, shift, reactions = loads * spans / 2, np.diff(moments) / spans, np.zeros_like(moments)
    reactions[:, :-1] += simple + shift
    reactions[:, 1:] += simple - shift
    return reactions, moments


CONTINUOUS_BEAM = Procedure(
    continuous_beam,
    {"position": "mm", "load": "N/mm"},
    {"reaction": "N", "moment": "N*mm"},
    {
        ONE_SUPPORT: ("the beam has only one support", "支点が1つしかない"),
        OUT_OF_ORDER: ("the supports are not in the order of their positions", "支点が位置の順に並んでいない"),
    },
    takes_groups=True,
)
