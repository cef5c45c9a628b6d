"""Piles that yield in bending, in ground that yields, as chains of rigid bars with a hinge and a spring at each node.

Arrays run over the nodes, the three sorts of pile, and the foundations. A pile's freedoms are the footing's rotation
and then each node's displacement, from the head down to the last node above the hinged tip.
"""

from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from retrofit.mechanics.procedure import Floats

NODES = 48
# Bars lengthen with depth, as the distance from a point this far above the head does: in diameters, or at most in lengths.
_GRADING_DIAMETERS, _GRADING_LENGTHS = 5.0, 0.15
# The point that governs sits on a corner of its curve, and must not hop from side to side.
_CORNER = 1 + 1e-9


@dataclass(frozen=True)
class ByFoundation:
    """Arrays whose last axis runs over foundations."""

    def take(self, columns: NDArray[Any]) -> Self:
        return type(self)(*(np.take(getattr(self, field.name), columns, axis=-1) for field in fields(self)))


def node_depths(length: Floats, diameter: Floats) -> Floats:
    """With the tip's."""
    offset = np.minimum(_GRADING_DIAMETERS * diameter, _GRADING_LENGTHS * length)
    return np.asarray(offset * np.expm1(np.linspace(0, 1, NODES + 1)[:, None] * np.log1p(length / offset)))


def flat_beyond(strain: Floats, stiffness: Floats, low: Floats, high: Floats, caution: Floats) -> tuple[Floats, Floats]:
    """The force of a spring that is elastic between two strains, and its tangent plus `caution` times its secant."""
    elastic = np.minimum(np.maximum(strain, low), high)
    is_elastic = np.abs(strain) <= _CORNER * np.abs(elastic)
    return stiffness * elastic, stiffness * np.where(is_elastic, 1, caution * elastic / strain)


@dataclass(frozen=True)
class Piles(ByFoundation):
    bars: Floats
    """The length of the bar below each node."""
    shares: Floats
    """The length of pile that each node stands for."""
    springs: Floats
    reaches: Floats
    """The displacement at which each spring yields."""
    slopes: Floats
    corners: Floats
    """The moment is the sum of three springs, each with its slope up to its curvature."""

    def curvatures(self, freedoms: Floats) -> Floats:
        """Further axes may stand before the sorts."""
        bars, shares = (own.reshape(NODES, *[1] * (freedoms.ndim - 2), -1) for own in (self.bars, self.shares))
        slopes = np.diff(freedoms[1:], axis=0, append=0) / bars
        return np.asarray(np.diff(slopes, axis=0, prepend=-freedoms[:1]) / shares)

    def condensed(self, freedoms: Floats, caution: Floats) -> "Condensed":
        curvature = self.curvatures(freedoms)
        parts = [flat_beyond(curvature, s, -c, c, caution) for s, c in zip(self.slopes, self.corners, strict=True)]
        moment, hinge = (first + second + third for first, second, third in zip(*parts, strict=True))
        hinge = hinge / self.shares
        # A hinge turns by these multiples of the freedoms above it, at it and below it.
        below = 1 / self.bars
        above = np.concatenate([np.ones_like(below[:1]), below[:-1]])
        at = -below - np.concatenate([np.zeros_like(below[:1]), below[:-1]])
        force, diagonal, first, second = np.zeros((4, NODES + 2, *freedoms.shape[1:]))
        force[1:-1], diagonal[1:-1] = flat_beyond(freedoms[1:], self.springs, -self.reaches, self.reaches, caution)
        for offset, lever in enumerate((above, at, below)):
            force[offset : NODES + offset] += lever * moment
            diagonal[offset : NODES + offset] += lever * lever * hinge
        # Each freedom's coupling with the one and the two before it.
        first[1:-1] = above * at * hinge
        first[2:] += at * below * hinge
        second[2:] = above * below * hinge
        for node in range(NODES, 1, -1):
            near, far = first[node] / diagonal[node], second[node] / diagonal[node]
            diagonal[node - 1] -= near * first[node]
            first[node - 1] -= near * second[node]
            diagonal[node - 2] -= far * second[node]
            force[node - 1] -= near * force[node]
            force[node - 2] -= far * force[node]
            first[node], second[node] = near, far
        return Condensed(force, diagonal, first, second)


@dataclass(frozen=True)
class Condensed:
    """The linearised piles, eliminated from the tip up. The first two freedoms are left, and are the head's."""

    force: Floats
    diagonal: Floats
    first: Floats
    second: Floats

    def shapes(self) -> Floats:
        """On a second axis: the step to equilibrium under a held head, and those for its unit rotation and displacement."""
        shapes = np.zeros((NODES + 1, 3, *self.force.shape[1:]))
        shapes[2:, 0] = -self.force[2:-1] / self.diagonal[2:-1]
        shapes[0, 1] = shapes[1, 2] = 1
        for node in range(2, NODES + 1):
            shapes[node] -= self.first[node] * shapes[node - 1] + self.second[node] * shapes[node - 2]
        return shapes
