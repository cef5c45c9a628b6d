"""Newmark's average acceleration method (β = 1/4), for displacements relative to the input motion.

On a compliant base the input is the outcrop motion (2E), and dashpots join the base to it. That is the same as
Joyner and Chen's force at the base.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from retrofit.dynamics.model.schema import Analysis
from retrofit.dynamics.solver.equilibrium import Convergence, Equilibrium, Indices, advance
from retrofit.dynamics.solver.springs import Matrix, Springs, initial_stiffness
from retrofit.language.schema import Text
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

# A step that spans an impact gains energy, and the wall rattles. Such a step is halved this often, at most.
_IMPACT_HALVINGS = 3


@dataclass(frozen=True)
class Dynamics:
    springs: Sequence[Springs]
    mass: Floats
    damping: Matrix
    horizontal: Floats
    """1 for each degree of freedom in x, else 0."""
    free: Indices
    has_impact: Callable[[Floats, Floats], bool] = lambda before, after: False


@dataclass
class Energy:
    """In kN·m. Input and damping are integrals of power, not the method's own sums, which would balance by algebra."""

    input: float = 0.0
    kinetic: float = 0.0
    damping: float = 0.0
    strain_and_hysteresis: float = 0.0
    peak_input: float = 0.0
    peak_imbalance: float = 0.0

    @property
    def error(self) -> float:
        return self.peak_imbalance / self.peak_input if self.peak_input else 0.0


class Newmark:
    def __init__(self, dynamics: Dynamics, settings: Analysis, time_step: float, start_time: float = 0.0) -> None:
        self._dynamics, self._settings, self._time_step, self._start_time = dynamics, settings, time_step, start_time
        self._stiffness, self._inertia = initial_stiffness(dynamics.springs), dynamics.mass * dynamics.horizontal
        self._solvers: dict[int, Equilibrium] = {}
        at_rest: list[Floats] = list(np.zeros((6, dynamics.mass.size)))
        self.displacement, self.velocity, self.acceleration = at_rest[:3]
        self._mean_velocity, self._restoring, self._viscous = at_rest[3:]
        self._powers = 0.0, 0.0
        self.convergence, self.energy = Convergence(), Energy()

    def run(self, ground: Floats) -> Iterator[int]:
        """Step through the input accelerations, and yield the index of each when it is reached."""
        free, force_scale = self._dynamics.free, float(np.abs(ground).max() * self._inertia.max())
        self.acceleration[free] = -ground[0] * self._dynamics.horizontal[free]
        index = 0

        def attempt(share: float, halvings: int) -> bool:
            return self._step(ground[index] + share * (ground[index + 1] - ground[index]), halvings, force_scale)

        def time(share: float) -> Text:
            return say("model.at_time", time=f"{self._start_time + (index + share) * self._time_step:.4f}")

        yield index
        while index < ground.size - 1:
            advance(attempt, self._settings, self.convergence, time)
            yield (index := index + 1)

    def _step(self, ground: float, halvings: int, force_scale: float) -> bool:
        dynamics, step = self._dynamics, self._time_step / 2**halvings
        if halvings not in self._solvers:
            matrix = self._stiffness + 2 / step * dynamics.damping + sparse.diags_array(4 / step**2 * dynamics.mass)
            self._solvers[halvings] = Equilibrium(matrix, dynamics.springs, dynamics.free, self._settings)
        solver, before = self._solvers[halvings], self.displacement
        load = dynamics.mass * (4 / step**2 * before + 4 / step * self.velocity + self.acceleration)
        load += dynamics.damping @ (2 / step * before) + self._viscous - ground * self._inertia
        found = solver.solve(load, before + step * self._mean_velocity, force_scale, self.convergence)
        can_refine = halvings < min(_IMPACT_HALVINGS, self._settings.max_halvings)
        if found is None or (can_refine and dynamics.has_impact(before, found)):
            return False
        solver.commit()
        self.displacement, self._mean_velocity = found, (found - before) / step
        self.acceleration = 4 / step * (self._mean_velocity - self.velocity) - self.acceleration
        self.velocity = 2 * self._mean_velocity - self.velocity
        self._viscous = dynamics.damping @ self.velocity
        self._account(ground, step, self._stiffness @ found + solver.excess)
        return True

    def _account(self, ground: float, step: float, restoring: Floats) -> None:
        energy, velocity = self.energy, self.velocity
        powers = -ground * float(self._inertia @ velocity), float(self._viscous @ velocity)
        energy.input += step * (powers[0] + self._powers[0]) / 2
        energy.damping += step * (powers[1] + self._powers[1]) / 2
        energy.strain_and_hysteresis += step * float((restoring + self._restoring) @ self._mean_velocity) / 2
        energy.kinetic = float(self._dynamics.mass @ velocity**2) / 2
        imbalance = energy.input - energy.kinetic - energy.damping - energy.strain_and_hysteresis
        energy.peak_input = max(energy.peak_input, energy.input)
        energy.peak_imbalance = max(energy.peak_imbalance, abs(imbalance))
        self._powers, self._restoring = powers, restoring
