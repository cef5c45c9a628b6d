"""The one form that every element takes: strains that are linear in the displacements, and a law for their stresses."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any, Protocol, runtime_checkable

import numpy as np
from scipy import sparse

from retrofit.mechanics.procedure import Floats

Matrix = Any
"""A SciPy sparse array."""


class Law(Protocol):
    def stress(self, strain: Floats) -> Floats:
        """A trial, which starts from the committed state however many trials came before."""

    def commit(self) -> None:
        """Keep the last trial."""


@runtime_checkable
class AbruptLaw(Law, Protocol):
    """A law of few springs whose stiffness changes so much that iterations need its tangent."""

    def tangent(self) -> Floats:
        """The dense matrix of derivatives at the last trial."""


@dataclass(frozen=True)
class Springs:
    strain: Matrix
    """A row a spring, and a column a degree of freedom."""
    size: Floats
    """The volume, area or length that each stands for."""
    stiffness: Floats
    law: Law | None = None
    """Without one the springs are linear."""
    initial_strain: Floats | float = 0.0
    initial_stress: Floats | float = 0.0

    def stress(self, displacement: Floats) -> Floats:
        return self.stress_at(self.strain @ displacement)

    def stress_at(self, strain: Floats) -> Floats:
        """The whole stress, after this strain is added to the initial one."""
        if self.law is None:
            return self.initial_stress + self.stiffness * strain
        return self.law.stress(self.initial_strain + strain)

    def placed(self, first: int, total: int) -> "Springs":
        """The same springs in a larger system, where their degrees of freedom start at `first`."""
        own = self.strain
        return replace(
            self, strain=sparse.csr_array((own.data, own.indices + first, own.indptr), (own.shape[0], total))
        )


def strain_matrix(freedoms: Any, coefficients: Floats, total: int) -> Matrix:
    """Both arrays have a row a spring."""
    rows = np.repeat(np.arange(len(freedoms)), freedoms.shape[1])
    matrix = sparse.csr_array((coefficients.ravel(), (rows, freedoms.ravel())), shape=(len(freedoms), total))
    matrix.eliminate_zeros()
    return matrix


def initial_stiffness(groups: Iterable[Springs]) -> Matrix:
    parts = [group.strain.T @ sparse.diags_array(group.size * group.stiffness) @ group.strain for group in groups]
    return sparse.csr_array(sum(parts[1:], parts[0]))
