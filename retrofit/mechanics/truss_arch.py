"""The truss and arch mechanisms of a wall with boundary columns, after Kosaka, Mizoguchi and Arai, in N and mm.

The truss takes the most that the horizontal and vertical bars allow. The arch then uses the vertical bars' reserve,
from the tension column across the web, until the concrete at the compressed foot is spent. Positions are fractions
of the wall's length from its tension edge. docs/methods.md gives the stress blocks, which are reconstructed.
"""

from dataclasses import dataclass

import numpy as np

from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution
from retrofit.mechanics.roots import rising_root

_ASIDE = 1e-12


@dataclass(frozen=True)
class Triangle:
    """A stress block of signed `area`, highest at `peak` and zero at `toe`."""

    area: Floats
    peak: Floats
    toe: Floats

    def mirrored(self) -> "Triangle":
        return Triangle(-self.area, 1 - self.peak, 1 - self.toe)

    def height(self, position: Floats) -> Floats:
        rise = (position - self.toe) / (self.peak - self.toe)
        return np.where((rise >= 0) & (rise <= 1), 2 * self.area * rise / np.abs(self.peak - self.toe), 0)

    def between(self, start: Floats, end: Floats) -> tuple[Floats, Floats]:
        """Its area over a stretch, and that area's first moment about position 0."""
        base = self.peak - self.toe
        first, last = (np.clip((position - self.toe) / base, 0, 1) for position in (start, end))
        area = self.area * np.sign(base) * (last**2 - first**2)
        return area, self.toe * area + self.area * np.abs(base) * 2 / 3 * (last**3 - first**3)


def _blocks(aspect: Floats, reduction: Floats) -> tuple[Triangle, Triangle]:
    """The vertical bars' tension and the concrete's compression at the foot, for a unit force in the horizontal bars."""
    reach = np.minimum(aspect, 1)
    centroid = 0.5 + aspect * (reduction - 0.5) / (2 * reduction)
    toe = np.where(aspect < 1, aspect / 4, 1 - 3 * (1 - centroid))
    return Triangle(aspect, np.zeros_like(aspect), 0.75 * reach), Triangle(-reach * reduction, reach, toe)


def _solve(given: Arguments) -> Solution:
    length, height, web_capacity = given["length"], given["height"], given["web_capacity"]
    aspect, edge, zero = height / length, given["column_depth"] / length, np.zeros_like(length)
    tension, compression = _blocks(aspect, given["reduction"])
    blocks = (tension, compression, tension.mirrored(), compression.mirrored())

    def summed(start: Floats, end: Floats) -> Floats:
        return np.asarray(np.sum([block.between(start, end) for block in blocks], axis=0))

    # The sum of the blocks is piecewise linear, so its greatest value lies on one side of a corner.
    corners = [edge, 1 - edge, *(position for block in blocks for position in (block.peak, block.toe))]
    probes = (
        np.clip(corner + side, edge + _ASIDE, 1 - edge - _ASIDE) for corner in corners for side in (-_ASIDE, _ASIDE)
    )
    steepest = np.max([np.sum([block.height(position) for block in blocks], axis=0) for position in probes], axis=0)
    in_column = length * summed(zero, edge)[0]
    in_foot = -2 * length * compression.between(1 - given["crushing_length"] / length, zero + 1)[0]
    limits = ((web_capacity, steepest), (given["column_capacity"], in_column), (given["crushing_force"], in_foot))
    pull = np.min(
        [given["horizontal_capacity"], *(np.where(use > 1e-9, limit / use, np.inf) for limit, use in limits)], axis=0
    )

    column_arm, room = (length - given["column_depth"]) / height, given["crushing_force"] - pull * in_foot
    column_reserve = np.maximum(given["column_capacity"] - pull * in_column, 0)

    def arch_to(position: Floats) -> tuple[Floats, Floats]:
        """The arch's shear and its vertical force, with the bars up to `position`."""
        area, first_moment = summed(edge, position)
        vertical = web_capacity * (position - edge) - pull * area
        about_edge = web_capacity * (position**2 - edge**2) / 2 - pull * first_moment
        shear = length * ((1 - edge / 2) * vertical - about_edge) / aspect
        return column_reserve * column_arm + shear, column_reserve + length * vertical

    def excess(position: Floats) -> Floats:
        return np.asarray(np.add(*arch_to(position)) - room)

    at_start, at_end = excess(edge), excess(1 - edge)
    stop = rising_root(excess, edge, 1 - edge, at_start, at_end, 1e-10 * given["crushing_force"])
    stop = np.where(at_end <= 0, 1 - edge, stop)
    outputs = {
        "truss": -pull * length * compression.area,
        "arch": np.where(at_start >= 0, room * column_arm / (1 + column_arm), arch_to(stop)[0]),
        "horizontal_force": pull,
        "yield_extent": np.where(at_start >= 0, 0, np.where(at_end <= 0, 1, (stop - edge / 2) / (1 - edge))),
    }
    return outputs, np.isnan(outputs["arch"])


TRUSS_ARCH = Procedure(
    _solve,
    {
        **dict.fromkeys(("length", "height", "column_depth", "crushing_length"), "mm"),
        **dict.fromkeys(("horizontal_capacity", "web_capacity"), "N/mm"),
        **dict.fromkeys(("column_capacity", "crushing_force"), "N"),
        "reduction": "",
    },
    {"truss": "N", "arch": "N", "horizontal_force": "N/mm", "yield_extent": ""},
    {1: ("the arch's extent did not converge", "アーチ機構の積算範囲が収束しなかった")},
)
