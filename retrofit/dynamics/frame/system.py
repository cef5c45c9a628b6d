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
from retrofit.dynamics.solver.equilibrium import Convergence, Equilibrium, Indices, advance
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
    """The node of the ground behind each station."""
    joint_stiffness: Floats
    """Per area: the normal one of each station, then the shear one of each."""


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
        stations = self.frame.station_node.size
        start, end = ((self.joints.initial_strain + self.joints.strain @ at)[:stations] for at in (before, after))
        jumps = (self.joints.stiffness[:stations] * np.abs(end - start))[start * end < 0]
        return bool((jumps > self.loads.earth.sum() / self.frame.station_area.sum()).any())

    def on_frame(self, at_stations: Floats) -> Floats:
        return np.append(np.zeros(self.first), self.frame.nodal(at_stations))


def system_at_rest(model: TunnelModel, frame: Frame, support: Support, book: RuleBook) -> System:
    first, nonlinear = support.held.size, model.analysis.nonlinear
    total, loads = first + 3 * len(frame.points), rest_loads(model, frame)
    skeleton = skeleton_of(frame.plates, loads.axial_force, model.materials, book)
    beams = [group.placed(first, total) for group in frame.beams()]
    if "wall" in nonlinear:
        beams[-1] = replace(beams[-1], law=Takeda(skeleton, model.materials.unloading_exponent))

    sides = np.hstack([first + 3 * frame.station_node[:, None] + [0, 1], 2 * support.nodes[:, None] + [0, 1]])
    directions = np.vstack([INWARD[frame.station_member], ALONG[frame.station_member]])
    movement = strain_matrix(np.vstack([sides, sides]), np.hstack([directions, -directions]), total)
    law = Joints(support.joint_stiffness, model.interface.friction_coefficient) if "joints" in nonlinear else None
    joints = Springs(movement, np.tile(frame.station_area, 2), support.joint_stiffness, law)

    ground = [group.placed(0, total) for group in support.springs]
    held = np.append(support.held, np.zeros(total - first, dtype=bool))
    return _settled(System(frame, loads, skeleton, ground, beams, joints, held, first), model.analysis)


def _settled(system: System, settings: Analysis) -> System:
    """The walls carry the whole pressure at rest, and the slab bears without friction on linear soil.

    A gravity analysis of walls and soil together would let the soil stand by itself, and understate that pressure.
    """
    frame, joints, earth = system.frame, system.joints, system.loads.earth
    bears = np.append(frame.station_member == SLAB, np.zeros(earth.size, dtype=bool))
    seating = replace(joints, size=joints.size * bears, law=Joints(joints.stiffness, 0.0) if joints.law else None)
    held = system.held.copy()
    held[system.first + 3 * (len(frame.points) // 2)] = True  # by symmetry, the middle of the slab does not slide
    springs = [*(replace(group, law=None) for group in system.ground), *system.beams, seating]
    load = system.on_frame(system.loads.constant + earth[:, None] * INWARD[frame.station_member])
    displacement = ramp(springs, held, load, np.zeros_like(load), settings, say("model.loads_at_rest"))

    def prestressed(group: Springs, strain: Floats) -> Springs:
        return replace(group, initial_strain=strain, initial_stress=group.stress_at(strain))

    pressure = np.append(earth / frame.station_area, np.zeros_like(earth))
    opening = np.where(bears, joints.strain @ displacement, -pressure / joints.stiffness)
    beams = [prestressed(group, group.strain @ displacement) for group in system.beams]
    return replace(system, beams=beams, joints=prestressed(joints, opening))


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
