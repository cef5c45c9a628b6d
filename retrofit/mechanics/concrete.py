"""The force and moment that concrete carries under a plane strain field. Compression is positive.

The strain at a depth y below the compressed face is `top - curvature * y`. Moments are about that face.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from retrofit.mechanics.procedure import Floats

_NODES, _WEIGHTS = (part[:, None] for part in np.polynomial.legendre.leggauss(8))
# With few sections the calls to NumPy take the time, and with many the cache does.
_FEW, _ALL_AT_ONCE = 1024, [(_NODES, _WEIGHTS)]
_ONE_BY_ONE = list(zip(_NODES[:, None], _WEIGHTS[:, None], strict=True))


@dataclass(frozen=True)
class StressCurve:
    """Rises as peak * (n r - r^n) / (n - 1), with r the strain over its value at the peak, then falls in a line.

    This is the curve of Hoshikuma et al. With n = 2 and no fall it is the JSCE parabola-rectangle. There is no tension.
    """

    peak_stress: Floats
    peak_strain: Floats
    exponent: Floats
    falling_slope: Floats

    def _power(self, ratio: Floats) -> Floats:
        if not (is_parabola := self.exponent == 2).any():
            return ratio**self.exponent
        return ratio * ratio if is_parabola.all() else np.where(is_parabola, ratio * ratio, ratio**self.exponent)

    def rising(self, strain: Floats) -> Floats:
        ratio = np.clip(strain / self.peak_strain, 0, 1)
        return self.peak_stress * (self.exponent * ratio - self._power(ratio)) / (self.exponent - 1)

    def falling(self, strain: Floats) -> Floats:
        return np.maximum(self.peak_stress - self.falling_slope * (strain - self.peak_strain), 0)

    def integrals(self, strain: Floats, with_moment: bool) -> tuple[Floats, Floats]:
        """The integrals from zero to `strain` of stress, and of stress times strain."""
        n, peak, start = self.exponent, self.peak_stress, self.peak_strain
        ratio = np.clip(strain / start, 0, 1)
        power, scale = self._power(ratio), peak * start * ratio / (n - 1)
        beyond = np.minimum(np.maximum(strain - start, 0), peak / self.falling_slope)
        drop = self.falling_slope * beyond
        tail = beyond * (peak - drop / 2)
        area = scale * (n * ratio / 2 - power / (n + 1)) + tail
        if not with_moment:
            return area, area
        head = scale * start * ratio * (n * ratio / 3 - power / (n + 2))
        return area, head + start * tail + beyond * beyond * (peak / 2 - drop / 3)


@dataclass(frozen=True)
class Rectangle:
    width: Floats
    upper: Floats
    lower: Floats

    def resultants(
        self, curve: StressCurve, top: Floats, curvature: Floats, with_moment: bool
    ) -> tuple[Floats, Floats]:
        above = curve.integrals(top - curvature * self.upper, with_moment)
        below = curve.integrals(top - curvature * self.lower, with_moment)
        force = self.width * (above[0] - below[0]) / curvature
        return force, (
            top * force - self.width * (above[1] - below[1]) / curvature
        ) / curvature if with_moment else force

    def area_and_inertia(self, centre: Floats) -> tuple[Floats, Floats]:
        return self.width * (self.lower - self.upper), self.width * (
            (self.lower - centre) ** 3 - (self.upper - centre) ** 3
        ) / 3


@dataclass(frozen=True)
class Circle:
    centre: Floats
    radius: Floats
    half: Literal["upper", "lower"] | None = None

    def resultants(
        self, curve: StressCurve, top: Floats, curvature: Floats, with_moment: bool
    ) -> tuple[Floats, Floats]:
        """Gauss quadrature over the angle from the top, on each branch of the curve apart."""

        def angle_at(strain: Floats | float) -> Floats:
            cosine = (self.centre - (top - strain) / curvature) / self.radius
            return np.arccos(np.clip(cosine, 0 if self.half == "upper" else -1, 0 if self.half == "lower" else 1))

        spent, peak, neutral = (
            angle_at(curve.peak_strain + curve.peak_stress / curve.falling_slope),
            angle_at(curve.peak_strain),
            angle_at(0.0),
        )
        force = moment = np.zeros_like(top)
        for stress, start, end in ((curve.falling, spent, peak), (curve.rising, peak, neutral)):
            if not (half := (end - start) / 2).any():  # as for the far end of an oval, which is all in tension
                continue
            for nodes, weights in _ALL_AT_ONCE if np.size(top) < _FEW else _ONE_BY_ONE:
                cosine = np.cos(start + half * (1 + nodes))
                depth = self.centre - self.radius * cosine
                shares = stress(top - curvature * depth) * (1 - cosine * cosine) * half * weights
                # Added node by node, so that a section's result does not depend on how many are solved with it.
                force, moment = sum(shares, force), sum(shares * depth, moment) if with_moment else moment
        return 2 * self.radius**2 * force, 2 * self.radius**2 * moment

    def area_and_inertia(self, centre: Floats) -> tuple[Floats, Floats]:
        if self.half is None:
            return np.pi * self.radius**2, np.pi * self.radius**4 / 4
        area, offset = np.pi * self.radius**2 / 2, np.abs(self.centre - centre)
        return area, area * (self.radius**2 / 4 + offset**2) + offset * 4 * self.radius**3 / 3


@dataclass(frozen=True)
class Void:
    """A hole in the other shapes."""

    shape: Rectangle | Circle

    def resultants(
        self, curve: StressCurve, top: Floats, curvature: Floats, with_moment: bool
    ) -> tuple[Floats, Floats]:
        force, moment = self.shape.resultants(curve, top, curvature, with_moment)
        return -force, -moment

    def area_and_inertia(self, centre: Floats) -> tuple[Floats, Floats]:
        area, inertia = self.shape.area_and_inertia(centre)
        return -area, -inertia


Concrete = Rectangle | Circle | Void
