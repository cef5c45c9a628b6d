"""Natural modes, and the Rayleigh damping that is fitted to them."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import LinearOperator, eigsh

from retrofit.dynamics.solver.equilibrium import Indices, factorised
from retrofit.dynamics.solver.springs import Matrix
from retrofit.mechanics.procedure import Floats

MODES = 4


@dataclass(frozen=True)
class Modes:
    frequencies: Floats
    shapes: Floats
    """A row a mode."""
    mass_ratios: Floats
    """The share of the horizontal mass that each mode carries."""


def natural_modes(stiffness: Matrix, mass: Floats, horizontal: Floats, free: Indices) -> Modes:
    inverse = LinearOperator((free.size, free.size), matvec=factorised(stiffness, free).solve, dtype=np.float64)
    start = np.random.default_rng(0).standard_normal(free.size)
    squares, vectors = eigsh(
        stiffness[free][:, free], MODES, sparse.diags_array(mass[free]), sigma=0.0, OPinv=inverse, v0=start
    )
    order, shapes = np.argsort(squares), np.zeros((MODES, mass.size))
    shapes[:, free] = vectors.T[order]
    ratios = (shapes @ (mass * horizontal)) ** 2 / (shapes**2 @ mass) / (mass * horizontal)[free].sum()
    return Modes(np.sqrt(squares[order]) / (2 * np.pi), shapes, ratios)


def rayleigh_factors(ratio: float, frequencies: tuple[float, float]) -> tuple[float, float]:
    """The factors of mass and of stiffness that give this damping ratio at both frequencies."""
    low, high = (2 * np.pi * frequency for frequency in frequencies)
    return 2 * ratio * low * high / (low + high), 2 * ratio / (low + high)


def rayleigh(stiffness: Matrix, mass: Floats, ratio: float, frequencies: tuple[float, float]) -> Matrix:
    of_mass, of_stiffness = rayleigh_factors(ratio, frequencies)
    return sparse.diags_array(of_mass * mass) + of_stiffness * stiffness
