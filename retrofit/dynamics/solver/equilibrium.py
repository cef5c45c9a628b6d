"""Equilibrium iterations on one sparse factorisation, and the subdivision of steps that do not converge.

The soil iterates on its initial stiffness, to which inertia and damping add so much that few iterations are needed.
Joints and beams take their exact tangents, as a small dense correction to the factorisation (Woodbury's identity).
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from retrofit.dynamics.model.schema import Analysis
from retrofit.dynamics.solver.springs import AbruptLaw, Matrix, Springs
from retrofit.errors import RetrofitError
from retrofit.language.schema import Text
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

Indices = NDArray[np.intp]
_BACKTRACKS = 4


@dataclass
class Convergence:
    steps: int = 0
    subdivided_steps: int = 0
    most_halvings: int = 0
    iterations: int = 0
    most_iterations: int = 0
    largest_residual: float = 0.0
    """The largest force left unbalanced at a node, in kN."""


def factorised(matrix: Matrix, free: Indices) -> Any:
    """Of a symmetric positive definite matrix, which needs no pivoting."""
    options = {"SymmetricMode": True}
    return splu(sparse.csc_array(matrix[free][:, free]), "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options=options)


class Equilibrium:
    """Solves matrix·u + excess(u) = load. The matrix holds the springs' initial stiffness; the excess is the rest."""

    def __init__(self, matrix: Matrix, springs: Sequence[Springs], free: Indices, settings: Analysis) -> None:
        self._matrix, self._free, self._settings = matrix, free, settings
        self._factors = factorised(matrix, free)
        self._nonlinear = [(group, sparse.csr_array(group.strain.T * group.size)) for group in springs if group.law]
        self._abrupt = [(group, group.law) for group in springs if isinstance(group.law, AbruptLaw)]
        if self._abrupt:
            self._strain = sparse.csr_array(sparse.vstack([group.strain for group, _ in self._abrupt]))[:, free]
            self._influence = np.ascontiguousarray(self._factors.solve(self._strain.T.toarray()).T)
            self._flexibility = self._strain @ self._influence.T
        self.excess = np.zeros(matrix.shape[0])

    def solve(self, load: Floats, guess: Floats, force_scale: float, record: Convergence) -> Floats | None:
        """The displacements, or None. Those that are held keep the guess. The laws move on only with `commit`."""
        displacement, residual = guess, self._residual(load, guess)
        for iteration in range(1, self._settings.max_iterations + 1):
            record.iterations += 1
            try:
                displacement, residual = self._improved(load, displacement, residual)
            except np.linalg.LinAlgError:
                return None
            if not np.isfinite(largest := float(np.abs(residual).max())):
                return None
            if largest <= self._settings.tolerance * force_scale:
                record.most_iterations = max(record.most_iterations, iteration)
                record.largest_residual = max(record.largest_residual, largest)
                return displacement
        return None

    def commit(self) -> None:
        for group, _ in self._nonlinear:
            if group.law:
                group.law.commit()

    def _improved(self, load: Floats, start: Floats, residual: Floats) -> tuple[Floats, Floats]:
        """A full correction can jump between two states of contact for ever, so one that does not help is halved."""
        correction = np.zeros_like(start)
        correction[self._free] = self._correction(residual)
        before = residual @ residual
        for _ in range(_BACKTRACKS):
            residual = self._residual(load, displacement := start + correction)
            if residual @ residual < before:
                break
            correction /= 2
        return displacement, residual

    def _residual(self, load: Floats, displacement: Floats) -> Floats:
        self.excess = np.zeros_like(load)
        for group, to_nodes in self._nonlinear:
            strain = group.strain @ displacement
            self.excess += to_nodes @ (group.stress_at(strain) - group.initial_stress - group.stiffness * strain)
        return np.asarray(load - self._matrix @ displacement - self.excess)[self._free]

    def _correction(self, residual: Floats) -> Floats:
        correction: Floats = self._factors.solve(residual)
        if not self._abrupt:
            return correction
        change, first = np.zeros_like(self._flexibility), 0
        for group, law in self._abrupt:
            own = slice(first, first := first + group.size.size)
            change[own, own] = group.size[:, None] * (law.tangent() - np.diag(group.stiffness))
        changed = np.flatnonzero(change.any(axis=1))
        change, forces = change[changed], np.zeros(first)
        coupling = np.eye(changed.size) + change @ self._flexibility[:, changed]
        forces[changed] = np.linalg.solve(coupling, change @ (self._strain @ correction))
        return np.asarray(correction - forces @ self._influence)


class NotConverged(RetrofitError):
    pass


def advance(
    attempt: Callable[[float, int], bool], settings: Analysis, record: Convergence, where: Callable[[float], Text]
) -> None:
    """Take one step, in halves where it fails.

    `attempt` is given the share of the step to reach and how often the step has been halved. `where` words a share.
    """

    def cover(start: float, halvings: int) -> int:
        if attempt(start + 0.5**halvings, halvings):
            return halvings
        if halvings == settings.max_halvings:
            raise NotConverged(say("model.no_equilibrium", where=where(start + 0.5**halvings), halvings=halvings))
        return max(cover(start, halvings + 1), cover(start + 0.5 ** (halvings + 1), halvings + 1))

    halvings = cover(0.0, 0)
    record.steps += 1
    record.subdivided_steps += halvings > 0
    record.most_halvings = max(record.most_halvings, halvings)
