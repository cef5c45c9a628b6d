"""The frame's state at each instant, and from it the forces at both ends of every beam."""

from dataclasses import dataclass

import numpy as np

from retrofit.dynamics.frame.beams import ALONG, CENTRE, INWARD, LEFT, RIGHT
from retrofit.dynamics.frame.system import System
from retrofit.dynamics.model.schema import TunnelModel
from retrofit.errors import RetrofitError
from retrofit.language.schema import Text
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

MEMBERS = ("left wall", "slab", "right wall", "roof", "centre")


@dataclass(frozen=True)
class SectionForces:
    """For a metre's length, indexed by instant, beam and end. The first instant is the state at rest."""

    moment: Floats
    """Positive with the outer face in tension."""
    shear: Floats
    """On a wall, positive under a load that pushes it inwards."""
    axial: Floats
    """Compression is positive."""
    curvature: Floats
    """At mid-length, so without the last index."""
    opening: Floats
    slip: Floats
    """Of the joints, by instant and outer station."""
    drift: Floats
    """At each instant, how far the walls' tops have moved sideways from their feet, over their height."""


class FrameRecorder:
    def __init__(self, model: TunnelModel, system: System, instants: int) -> None:
        self._model, self._system, self._count = model, system, 0
        beams, stations = system.frame.member.size, system.frame.station_node.size
        self.beam_stress = np.empty((instants, 3, beams))
        self._curvature = np.empty((instants, beams))
        self._joint_strain, self._joint_stress = np.empty((2, instants, 2, system.frame.outer.size))
        self._acceleration = np.empty((instants, stations, 2))
        left, right = (system.first + 3 * system.frame.nodes_of(wall) for wall in (LEFT, RIGHT))
        self._tops_and_feet, self._drift = np.array([[left[0], right[-1]], [left[-1], right[0]]]), np.empty(instants)

    def record(self, displacement: Floats, acceleration: Floats, when: Text) -> None:
        """`acceleration` is absolute, in x and y at each station."""
        system, row = self._system, self._count
        for index, group in enumerate(system.beams):
            strain = group.strain @ displacement
            self.beam_stress[row, index] = group.stress_at(strain)
        self._curvature[row] = system.beams[-1].initial_strain + strain
        movement = system.joints.strain @ displacement
        self._joint_strain[row] = (system.joints.initial_strain + movement).reshape(2, -1)
        self._joint_stress[row] = system.joints.stress_at(movement).reshape(2, -1)
        self._acceleration[row] = acceleration
        top, foot = displacement[self._tops_and_feet].mean(axis=1)
        self._drift[row] = (top - foot) / self._model.structure.depth
        self._count += 1
        if system.beams[-1].law:
            self._refuse_failed_section(self._curvature[row], when)

    def _refuse_failed_section(self, curvature: Floats, when: Text) -> None:
        # A yielded section's moment stays near its capacity however far it bends, so it could pass a check of forces.
        positive, negative = self._system.skeleton.curvature[2]
        if (ratio := np.maximum(curvature / positive, -curvature / negative)).max() > 1:
            frame, beam = self._system.frame, int(ratio.argmax())
            level = list(self._model.structure.levels)[frame.level[beam]]
            member = level if frame.member[beam] == CENTRE else MEMBERS[frame.member[beam]].replace(" ", "_")
            place = say(f"model.{member}", level=level)
            raise RetrofitError(say("model.section_fails", place=place, when=when))

    def forces(self) -> SectionForces:
        frame = self._system.frame
        tension, shear, moment = self.beam_stress.transpose(1, 0, 2)
        body = self._system.loads.constant - frame.station_mass[:, None] * self._acceleration
        joint_stress = np.pad(self._joint_stress, [(0, 0), (0, 0), (0, frame.station_node.size - frame.outer.size)])
        inward, along = (
            (body * axis[frame.station_member]).sum(axis=2) - frame.station_area * joint_stress[:, index]
            for index, axis in enumerate((INWARD, ALONG))
        )
        return SectionForces(
            moment[..., None] + (shear * frame.length / 2)[..., None] * [1, -1],
            self._at_ends(shear, inward) * np.where(np.isin(frame.member, [LEFT, CENTRE]), -1, 1)[:, None],
            -self._at_ends(tension, along),
            self._curvature,
            self._joint_strain[:, 0],
            self._joint_strain[:, 1],
            self._drift,
        )

    def _at_ends(self, force: Floats, load: Floats) -> Floats:
        """A beam's own force is its mean. The loads at its ends are spread over it, so its share of them is added."""
        frame = self._system.frame
        spread = load / frame.station_area
        shares = np.stack([spread[:, frame.first_station], -spread[:, frame.first_station + 1]], axis=-1)
        return np.asarray(force[..., None] + shares * frame.length[:, None] / 2)
