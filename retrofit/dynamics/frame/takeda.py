"""The trilinear Takeda relation between moment and curvature, with a skeleton of its own for each direction.

Before yield, unloading aims at the opposite cracking point. After it, the slope from the yield point to that
cracking point is reduced by (φy/φmax)^exponent. Past zero moment, reloading aims at the furthest point reached on
that side. Takeda's further rules, by which a small loop aims at an earlier small peak, are left out.
"""

from dataclasses import dataclass

import numpy as np

from retrofit.mechanics.procedure import Floats


@dataclass(frozen=True)
class Skeleton:
    """Magnitudes, indexed by point (cracking, yield, ultimate), direction (positive, negative) and beam."""

    curvature: Floats
    moment: Floats


class Takeda:
    def __init__(self, skeleton: Skeleton, unloading_exponent: float) -> None:
        self._skeleton, self._exponent = skeleton, unloading_exponent
        self._slopes = np.diff(skeleton.moment, axis=0, prepend=0) / np.diff(skeleton.curvature, axis=0, prepend=0)
        self._beams = np.arange(skeleton.moment.shape[2])
        self._peak_curvature, self._peak_moment = skeleton.curvature[0].copy(), skeleton.moment[0].copy()
        self._crossing = np.zeros_like(self._peak_moment)
        unbent: Floats = np.zeros(self._beams.size)
        self._trial: tuple[Floats, Floats, Floats] = unbent, unbent, self._slopes[0, 0]
        self.commit()

    def stress(self, strain: Floats) -> Floats:
        backward = strain < self._curvature
        sign = np.where(backward, -1.0, 1.0)
        # Mirrored, so that every beam moves in the positive direction.
        start, moment, unloading, crossing, reloading, peak, yield_at, yield_moment, cracked, yielded = self._paths[
            :, backward.astype(np.intp), self._beams
        ]
        reached = sign * strain
        on_skeleton = reached > peak
        slope = np.where(on_skeleton, np.where(reached > yield_at, yielded, cracked), reloading)
        bound = np.where(on_skeleton, yield_moment + slope * (reached - yield_at), slope * (reached - crossing))
        straight = moment + unloading * (reached - start)
        stays_straight = np.where(moment < 0, straight <= 0, straight <= bound)
        result: Floats = sign * np.where(stays_straight, straight, bound)
        self._trial = strain, result, np.where(stays_straight, unloading, slope)
        return result

    def tangent(self) -> Floats:
        return np.diag(self._trial[2])

    def commit(self) -> None:
        """Work out the way on from here in each direction."""
        self._curvature, signed_moment, _ = self._trial
        curvature, moment = np.stack([self._curvature, -self._curvature]), np.stack([signed_moment, -signed_moment])
        further = curvature > self._peak_curvature
        self._peak_curvature[further], self._peak_moment[further] = curvature[further], moment[further]
        own = self._unloading_slopes()
        unloading = np.where(moment < 0, own[::-1], own)
        self._crossing = np.where(moment <= 0, curvature - moment / unloading, self._crossing)
        reloading = self._peak_moment / (self._peak_curvature - self._crossing)
        skeleton = self._skeleton.curvature[1], self._skeleton.moment[1], *self._slopes[1:]
        self._paths = np.stack(
            [curvature, moment, unloading, self._crossing, reloading, self._peak_curvature, *skeleton]
        )

    def _unloading_slopes(self) -> Floats:
        (crack_at, yield_at, _), (crack_moment, yield_moment, _) = self._skeleton.curvature, self._skeleton.moment
        curvature, moment = np.minimum(self._peak_curvature, yield_at), np.minimum(self._peak_moment, yield_moment)
        slope = (moment + crack_moment[::-1]) / (curvature + crack_at[::-1])
        degraded = slope * (curvature / self._peak_curvature) ** self._exponent
        # Softer than the secant, a loop would give out energy.
        return np.asarray(np.maximum(degraded, self._peak_moment / self._peak_curvature))
