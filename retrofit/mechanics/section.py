"""Section analysis by plane sections, over arrays of sections, in N and mm.

Concrete carries no tension, steel is elastic-perfectly plastic, and bars displace no concrete. The concrete outline is
symmetric about mid-depth, where the axial force acts and about which moments are taken.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from retrofit.mechanics.concrete import Concrete, StressCurve
from retrofit.mechanics.procedure import Floats, Solution
from retrofit.mechanics.roots import rising_root
from retrofit.mechanics.steel import Steel

CRUSHED, TORN, NOT_CONVERGED = 1, 2, 3
FAULTS = {
    CRUSHED: ("the axial force is beyond the section's capacity in compression", "軸力が断面の圧縮耐力を超えている"),
    TORN: ("the axial force is beyond the section's capacity in tension", "軸力が断面の引張耐力を超えている"),
    NOT_CONVERGED: ("the section analysis did not converge", "断面解析が収束しなかった"),
}
OUTPUTS = {
    "cracking_moment": "N*mm",
    "cracking_curvature": "/mm",
    "yield_moment": "N*mm",
    "yield_curvature": "/mm",
    "yield_neutral_axis": "mm",
    "ultimate_moment": "N*mm",
    "ultimate_curvature": "/mm",
    "balanced_axial_force": "N",
}
# Equilibrium is met to this share of the steel's yield force plus the axial force.
TOLERANCE = 1e-10


@dataclass(frozen=True)
class State:
    top: Floats
    curvature: Floats
    moment: Floats


@dataclass(frozen=True)
class Section:
    depth: Floats
    concrete: Sequence[Concrete]
    steel: Sequence[Steel]
    curve: StressCurve
    steel_modulus: Floats
    axial_force: Floats
    ultimate_strain: Floats
    yield_depth: Floats
    """The steel whose first yield is sought lies here, and has `yield_strength`."""
    yield_strength: Floats
    core: Sequence[Concrete]
    core_depth: Floats
    """At the ultimate state only the `core` carries load, and `ultimate_strain` is reached at its top, this far down."""
    breaking_strain: Floats | float = 1e4
    """The ultimate state comes sooner if the steel at `yield_depth` reaches this strain first."""

    @property
    def tolerance(self) -> Floats:
        return TOLERANCE * (sum(bars.squash_load for bars in self.steel) + np.abs(self.axial_force))

    def resultants(self, top: Floats, curvature: Floats, with_moment: bool = True) -> tuple[Floats, Floats]:
        """The axial force, and the moment about mid-depth."""
        parts = [shape.resultants(self.curve, top, curvature, with_moment) for shape in self.concrete]
        parts += [bars.resultants(self.steel_modulus, top, curvature, with_moment) for bars in self.steel]
        force = sum((part[0] for part in parts[1:]), parts[0][0])
        return force, force * self.depth / 2 - sum(part[1] for part in parts) if with_moment else force

    def _unbalanced(self, top: Floats, curvature: Floats) -> Floats:
        return self.resultants(top, curvature, with_moment=False)[0] - self.axial_force

    def _state(self, top: Floats, curvature: Floats) -> State:
        return State(top, curvature, self.resultants(top, curvature)[1])

    def ultimate(self) -> tuple[State, Floats]:
        """The state at the ultimate strain, and a fault code."""
        core = replace(self, concrete=self.core)

        def field(compressed: Floats) -> tuple[Floats, Floats]:
            curvature = self.ultimate_strain / compressed
            return self.ultimate_strain + curvature * self.core_depth, curvature

        def residual(compressed: Floats) -> Floats:
            return core._unbalanced(*field(compressed))

        # The neutral axis is nearly always high in the section, so that bracket is tried first.
        low = (
            (self.yield_depth - self.core_depth) * self.ultimate_strain / (self.ultimate_strain + self.breaking_strain)
        )
        middle, high = 0.4 * self.depth, 20 * self.depth
        at_low, at_high = residual(low), residual(middle)
        deep = at_high < 0
        low, at_low = np.where(deep, middle, low), np.where(deep, at_high, at_low)
        at_high = np.where(deep, residual(high), at_high) if deep.any() else at_high
        compressed = rising_root(residual, low, np.where(deep, high, middle), at_low, at_high, self.tolerance)
        top, curvature = field(compressed)
        torn = at_low > 0
        if torn.any():
            broken, _ = core._at_steel_strain(self.breaking_strain + np.zeros_like(top))
            top, curvature = np.where(torn, broken.top, top), np.where(torn, broken.curvature, curvature)
            torn &= self.axial_force <= -sum(bars.squash_load for bars in self.steel)
        faults = np.select([at_high < 0, torn, np.isnan(curvature)], [CRUSHED, TORN, NOT_CONVERGED], 0)
        return core._state(top, curvature), faults

    def first_yield(self) -> tuple[State, Floats]:
        """The state at first yield, and the axial force above which the concrete crushes first and that state is NaN."""
        return self._at_steel_strain(self.yield_strength / self.steel_modulus)

    def _at_steel_strain(self, strain: Floats) -> tuple[State, Floats]:
        reach = self.yield_depth - self.core_depth

        def field(at_core: Floats) -> tuple[Floats, Floats]:
            curvature = (at_core + strain) / reach
            return at_core + curvature * self.core_depth, curvature

        def residual(at_core: Floats) -> Floats:
            return self._unbalanced(*field(at_core))

        # Under compression the neutral axis is inside the section, so the strain at its top is positive.
        low = np.where(self.axial_force >= 0, -strain * self.core_depth / self.yield_depth, -strain * (1 - 1e-6))
        at_high = residual(self.ultimate_strain)
        at_core = rising_root(residual, low, self.ultimate_strain, residual(low), at_high, self.tolerance)
        return self._state(*field(at_core)), at_high + self.axial_force

    def moment_curvature(self, points: int = 20) -> list[State]:
        """The M-φ curve in equal steps up to the ultimate curvature, of the concrete that lasts until then."""
        core, (last, _) = replace(self, concrete=self.core), self.ultimate()
        return [core._at_curvature(last.curvature * step / points, last.top) for step in range(1, points)] + [last]

    def _at_curvature(self, curvature: Floats, highest: Floats) -> State:
        def residual(top: Floats) -> Floats:
            return self._unbalanced(top, curvature)

        low = -np.max([bars.strength for bars in self.steel], axis=0) / self.steel_modulus
        return self._state(
            rising_root(residual, low, highest, residual(low), residual(highest), self.tolerance), curvature
        )

    def cracking(self, tensile_strength: Floats, modulus: Floats) -> tuple[Floats, Floats]:
        """The moment and the curvature, of the gross elastic section."""
        area, inertia = np.sum([shape.area_and_inertia(self.depth / 2) for shape in self.concrete], axis=0)
        moment = np.maximum(tensile_strength + self.axial_force / area, 0) * inertia / (self.depth / 2)
        return moment, moment / (modulus * inertia)

    def key_points(self, tensile_strength: Floats, modulus: Floats) -> Solution:
        (ultimate, faults), (first, balanced) = self.ultimate(), self.first_yield()
        stalled = (faults == 0) & (balanced > self.axial_force) & np.isnan(first.moment)
        values = (
            *self.cracking(tensile_strength, modulus),
            first.moment,
            first.curvature,
            first.top / first.curvature,
            ultimate.moment,
            ultimate.curvature,
            balanced,
        )
        return dict(zip(OUTPUTS, values, strict=True)), np.where(stalled, NOT_CONVERGED, faults)
