"""A section's strength and stiffness as its axial force varies.

Arrays have a column for each section, and a row for each axial force at which it is wanted.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from retrofit.mechanics.procedure import Arguments, Floats
from retrofit.mechanics.section import CRUSHED, TORN, Section

# Depths of the neutral axis below the core's top, over the section's depth, from pure tension to pure compression.
_AXES = np.array(
    [-1e3, -0.1, 0, 1e-3, 0.02, 0.05, 0.09, 0.14, 0.2, 0.28, 0.37, 0.47, 0.58, 0.7, 0.85, 1.05, 1.4, 2.5, 20]
)
# With few sections the calls to NumPy take the time, so their rows are solved as one. With many, the cache does.
_FEW = 200


class Bending(NamedTuple):
    capacity: Floats
    rigidity: Floats
    yield_curvature: Floats
    ultimate_curvature: Floats
    fault: Floats


def _corner(section: Section, share: Floats) -> tuple[Floats, Floats]:
    """A strain field at the ultimate state gives its forces without any search for equilibrium."""
    axis, reach = share * section.depth, section.yield_depth - section.core_depth
    crushing = np.where(axis > 0, section.ultimate_strain / axis, np.inf)
    curvature = np.minimum(crushing, np.where(axis < reach, section.breaking_strain / (reach - axis), np.inf))
    return replace(section, concrete=section.core).resultants(curvature * (axis + section.core_depth), curvature)


def _capacity(section: Section, axial_force: Floats) -> tuple[Floats]:
    return (replace(section, axial_force=axial_force).ultimate()[0].moment,)


def _bending(section: Section, axial_force: Floats) -> Bending:
    """A section whose concrete crushes before its bars yield is taken to yield only then."""
    section = replace(section, axial_force=axial_force)
    (last, fault), (first, balanced) = section.ultimate(), section.first_yield()
    brittle = (balanced <= axial_force) | (first.curvature > last.curvature)
    curvature = np.where(brittle, last.curvature, first.curvature)
    fault = np.where((fault == 0) & (last.moment <= 0), np.where(axial_force > 0, CRUSHED, TORN), fault)
    rigidity = np.where(brittle, last.moment, first.moment) / curvature
    return Bending(last.moment, rigidity, curvature, last.curvature, fault)


class Interaction:
    """The curve of ultimate moment against axial force, with a polygon inside it that is quick to read many times."""

    def __init__(self, build: Callable[[Arguments], Section], given: Mapping[str, Floats]) -> None:
        self._build, self._given, self._section = build, given, build(given)
        forces, self._moments = self._by_row(_corner, _AXES[:, None] + np.zeros_like(given["depth"]))
        # Concrete that softens carries less again as the last of it passes its peak.
        self._forces = np.maximum.accumulate(forces)
        self.least_force, self.greatest_force = self._forces[0], self._forces[-1]

    def _by_row(self, solve: Callable[[Section, Floats], tuple[Floats, ...]], rows: Floats) -> list[Floats]:
        if rows.shape[1] > _FEW:
            return [np.array(part) for part in zip(*(solve(self._section, row) for row in rows), strict=True)]
        each = np.tile(np.arange(rows.shape[1]), len(rows))
        repeated = self._build({name: values[each] for name, values in self._given.items()})
        return [part.reshape(rows.shape) for part in solve(repeated, rows.ravel())]

    def on_polygon(self, axial_force: Floats) -> Floats:
        """The polygon's ends hold beyond it."""
        sections = axial_force.shape[1]
        passed = (self._forces[1:-1, None] < axial_force).sum(axis=0, dtype=np.uint8)
        before = passed * np.intp(sections) + np.arange(sections)
        low, high = self._forces.take(before), self._forces.take(before + sections)
        start, end = self._moments.take(before), self._moments.take(before + sections)
        share = np.minimum(np.maximum((axial_force - low) / np.maximum(high - low, 1e-9), 0), 1)
        moment: Floats = np.maximum(start + share * (end - start), 0)
        return moment

    def beyond_polygon(self, axial_force: Floats) -> Floats:
        """What the true curve adds to the polygon. Nothing where the section cannot carry the force."""
        return np.nan_to_num(self._by_row(_capacity, axial_force)[0] - self.on_polygon(axial_force))

    def bending(self, *axial_forces: Floats) -> list[Bending]:
        return [Bending(*row) for row in zip(*self._by_row(_bending, np.array(axial_forces)), strict=True)]
