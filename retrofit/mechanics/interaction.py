"""The ultimate moment of a section against its axial force, as a polygon that is quick to read many times."""

from dataclasses import dataclass, replace

import numpy as np

from retrofit.mechanics.procedure import Floats
from retrofit.mechanics.section import Section

# Depths of the neutral axis below the core's top, over the section's depth, from pure tension to pure compression.
_AXES = (-1e3, -0.1, 0, 1e-3, 0.02, 0.05, 0.09, 0.14, 0.2, 0.28, 0.37, 0.47, 0.58, 0.7, 0.85, 1.05, 1.4, 2.5, 20)


@dataclass(frozen=True)
class Interaction:
    """A row for each corner and a column for each section. The axial forces rise from corner to corner."""

    axial_force: Floats
    moment: Floats

    def at(self, axial_force: Floats) -> Floats:
        """The moments at several axial forces for each section, a row for each. Its ends hold beyond the polygon."""
        sections = self.axial_force.shape[1]
        passed = (self.axial_force[1:-1, None] < axial_force).sum(axis=0, dtype=np.uint8)
        before = passed * np.intp(sections) + np.arange(sections)
        low, high = self.axial_force.take(before), self.axial_force.take(before + sections)
        start, end = self.moment.take(before), self.moment.take(before + sections)
        share = np.clip((axial_force - low) / np.maximum(high - low, 1e-9), 0, 1)
        return np.maximum(start + share * (end - start), 0)


def interaction(section: Section) -> Interaction:
    """Each corner is a strain field at the ultimate state, so none needs a search for equilibrium."""
    core, reach = replace(section, concrete=section.core), section.yield_depth - section.core_depth
    corners = []
    for share in _AXES:
        axis = share * section.depth
        crushing = section.ultimate_strain / axis if share > 0 else np.inf
        curvature = np.minimum(crushing, np.where(axis < reach, section.breaking_strain / (reach - axis), np.inf))
        corners.append(core.resultants(curvature * (axis + section.core_depth), curvature))
    forces, moments = (np.array(part) for part in zip(*corners, strict=True))
    # Concrete that softens carries less again as the last of it passes its peak.
    return Interaction(np.maximum.accumulate(forces), moments)
