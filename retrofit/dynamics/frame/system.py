"""The frame joined to the ground and brought to rest. The ground's degrees of freedom come first, then the frame's."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from retrofit.dynamics.frame.at_rest import RestLoads, rest_loads
from retrofit.dynamics.frame.beams import ALONG, INWARD, SLAB, Frame
from retrofit.dynamics.frame.joints import Joints
from retrofit.dynamics.frame.skeleton import skeleton_of
from retrofit.dynamics.frame.takeda import Skeleton, Takeda
from retrofit.dynamics.model.schema import Analysis, TunnelModel
from retrofit.dynamics.solver.equilibrium import Convergence, Equilibrium, Indices, advance, factorised
from retrofit.dynamics.solver.springs import Springs, initial_stiffness, strain_matrix
from retrofit.language.book import RuleBook
from retrofit.language.schema import Text
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

LOAD_STEPS = 10


@dataclass(frozen=True)
class Support:
    """The ground, as the frame sees it."""

    springs: Sequence[Springs]
    held: NDArray[np.bool_]
    nodes: Indices
    """The node of the ground behind each outer station."""
    joint_stiffness: Floats
    """Per area: the normal one of each joint, then the shear one of each."""


@dataclass(frozen=True)
class System:
    """Displacements count from the state at rest, whose stresses the springs hold as their initial ones."""

    frame: Frame
    loads: RestLoads
    skeleton: Skeleton
    ground: list[Springs]
    beams: list[Springs]
    joints: Springs
    held: NDArray[np.bool_]
    first: int
    """The frame's first degree of freedom."""

    @property
    def springs(self) -> list[Springs]:
        return [*self.ground, *self.beams, self.joints]

    def has_impact(self, before: Floats, after: Floats) -> bool:
        """Whether a joint opens or closes so fast that its spring would pass the mean pressure at rest in one step."""
        if self.joints.law is None:
            return False
        outer = self.frame.outer
        start, end = ((self.joints.initial_strain + self.joints.strain @ at)[outer] for at in (before, after))
        jumps = (self.joints.stiffness[outer] * np.abs(end - start))[start * end < 0]
        return bool((jumps > self.loads.earth.sum() / self.frame.station_area[outer].sum()).any())

    def on_frame(self, at_stations: Floats) -> Floats:
        return np.append(np.zeros(self.first), self.frame.nodal(at_stations))


def system_at_rest(model: TunnelModel, frame: Frame, support: Support, book: RuleBook) -> System:
    first, nonlinear = support.held.size, model.analysis.nonlinear
    total, loads, outer = first + 3 * len(frame.points), rest_loads(model, frame), frame.outer
    sides = np.hstack([first + 3 * frame.station_node[outer, None] + [0, 1], 2 * support.nodes[:, None] + [0, 1]])
    directions = np.vstack([INWARD[frame.station_member[outer]], ALONG[frame.station_member[outer]]])
    movement = strain_matrix(np.vstack([sides, sides]), np.hstack([directions, -directions]), total)
    law = Joints(support.joint_stiffness, model.interface.friction_coefficient) if "joints" in nonlinear else None
    joints = Springs(movement, np.tile(frame.station_area[outer], 2), support.joint_stiffness, law)
    ground, beams = (
        [group.placed(at, total) for group in groups] for groups, at in ((support.springs, 0), (frame.beams(), first))
    )
    held = np.append(support.held, np.zeros(total - first, dtype=bool))

    # The walls and the roof carry the whole pressure at rest, and the slab bears without friction on linear soil.
    # A gravity analysis of frame and soil together would let the soil stand by itself, and understate that pressure.
    bears = np.append(frame.station_member[outer] == SLAB, np.zeros(outer.size, dtype=bool))
    seating = replace(joints, size=joints.size * bears, law=Joints(joints.stiffness, 0.0) if law else None)
    bed = [*(replace(group, law=None) for group in ground), seating]
    seated, slab = held.copy(), frame.nodes_of(SLAB)
    seated[first + 3 * slab[slab.size // 2]] = True  # by symmetry, the middle of the slab does not slide
    on_stations = loads.constant + loads.earth[:, None] * INWARD[frame.station_member]
    load = np.append(np.zeros(first), frame.nodal(on_stations))

    # Statics alone does not give a box's axial forces, so the skeletons take those of the uncracked frame.
    free, uncracked = np.flatnonzero(~seated), np.zeros(total)
    uncracked[free] = factorised(initial_stiffness([*bed, *beams]), free).solve(load[free])
    skeleton = skeleton_of(frame, -beams[0].stress(uncracked), book)
    if "wall" in nonlinear:
        beams[-1] = replace(beams[-1], law=Takeda(skeleton, model.materials.unloading_exponent))
    settled = ramp([*bed, *beams], seated, load, np.zeros(total), model.analysis, say("model.loads_at_rest"))

    def prestressed(group: Springs, strain: Floats) -> Springs:
        return replace(group, initial_strain=strain, initial_stress=group.stress_at(strain))

    pressure = np.append((loads.earth / frame.station_area)[outer], np.zeros(outer.size))
    opening = np.where(bears, joints.strain @ settled, -pressure / joints.stiffness)
    beams = [prestressed(group, group.strain @ settled) for group in beams]
    return System(frame, loads, skeleton, ground, beams, prestressed(joints, opening), held, first)


def ramp(
    springs: Sequence[Springs],
    held: NDArray[np.bool_],
    load: Floats,
    imposed: Floats,
    settings: Analysis,
    name: Text,
    record: Convergence | None = None,
) -> Floats:
    """Raise a static load, and the displacements `imposed` where they are held, from nothing to their full size."""
    equilibrium = Equilibrium(initial_stiffness(springs), springs, np.flatnonzero(~held), settings)
    tally, displacement, reached, step = record or Convergence(), np.zeros_like(load), 0.0, 0

    def attempt(share: float, halvings: int) -> bool:
        nonlocal displacement, reached
        factor = (step + share) / LOAD_STEPS
        guess = displacement + (factor - reached) * imposed
        found = equilibrium.solve(factor * load, guess, float(np.abs(load).max()), tally)
        if found is not None:
            equilibrium.commit()
            displacement, reached = found, factor
        return found is not None

    def where(share: float) -> Text:
        return say("model.at_share", share=(step + share) / LOAD_STEPS, name=name)

    while step < LOAD_STEPS:
        advance(attempt, settings, tally, where)
        step += 1
    return displacement
