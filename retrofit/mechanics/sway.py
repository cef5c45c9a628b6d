"""The statics of a one-storey frame that sways: its forces, its mechanism and its stiffness, in N and mm.

Arrays have a column for each frame, and a row for each of its columns or bays from windward to leeward. The columns are
equal, equally spaced and fixed at their feet. A moment on a member's end is positive where it resists the sway, so a
beam then sags at its `start` and hogs at its `end`. Compression is positive. There is no P-Δ effect.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from retrofit.mechanics.procedure import Floats

MAX_STEPS = 400
# A full step overshoots where the overturning is great, so the steps are shortened, and more so for a slow frame.
_FIRST_STEP, _STEPS_TO_HALVE = 0.9, 40


def total(rows: Floats) -> Floats:
    """Added in order, so that a frame's digits do not depend on how many are solved with it."""
    added: Floats = sum(rows[1:], rows[0])
    return added


@dataclass(frozen=True)
class Frame:
    columns: int
    dead_axial: Floats
    beam_load: Floats
    bay: Floats
    height: Floats
    load_height: Floats
    rigid_top: Floats
    rigid_end: Floats

    @cached_property
    def overturning(self) -> Floats:
        """Each column's axial force from a unit lateral force above the beam, shared as by a rigid deck."""
        offsets = np.arange(self.columns) - (self.columns - 1) / 2
        shares: Floats = offsets[:, None] / (offsets @ offsets)
        return shares * (self.load_height - self.height) / self.bay

    def stiffness(self, column_rigidity: Floats, beam_rigidity: Floats) -> Floats:
        """By slope deflection, of bending alone. The joints' rotations are eliminated one after another."""
        clear, span = self.height - self.rigid_top, self.bay - 2 * self.rigid_end
        shear, arm = 12 * column_rigidity / clear**3, clear / 2 + self.rigid_top
        column = column_rigidity / clear + shear * arm**2
        reversed_bending = 3 * beam_rigidity * self.bay**2 / span**3
        near, far = reversed_bending + beam_rigidity / span, reversed_bending - beam_rigidity / span
        pivot, load = column + near, shear * arm
        stiffness = self.columns * shear - load**2 / pivot
        for joint in range(1, self.columns):
            beams = near if joint == self.columns - 1 else 2 * near
            pivot, load = column + beams - far**2 / pivot, shear * arm - far * load / pivot
            stiffness = stiffness - load**2 / pivot
        return stiffness


class Capacities(NamedTuple):
    foot: Floats
    top: Floats
    sagging: Floats
    hogging: Floats


@dataclass(frozen=True)
class Forces:
    """All that equilibrium gives, from the moments at the feet and those of the beams at the columns' axes."""

    frame: Frame
    foot: Floats
    start: Floats
    end: Floats

    @cached_property
    def joint(self) -> Floats:
        joint = np.zeros_like(self.foot)
        joint[:-1] += self.start
        joint[1:] += self.end
        return joint

    @cached_property
    def shear(self) -> Floats:
        return (self.foot + self.joint) / self.frame.height

    @cached_property
    def lateral(self) -> Floats:
        return total(self.shear)

    @cached_property
    def sway_shear(self) -> Floats:
        """In each beam, without that of its own load."""
        return (self.start + self.end) / self.frame.bay

    @cached_property
    def axial(self) -> Floats:
        axial = self.frame.dead_axial + self.frame.overturning * self.lateral
        axial[:-1] -= self.sway_shear
        axial[1:] += self.sway_shear
        return axial

    @cached_property
    def beam_axial(self) -> Floats:
        """Each joint takes an equal part of the lateral force, and the beams pass on what its column does not."""
        return np.cumsum(self.lateral / self.frame.columns - self.shear[:-1], axis=0)

    @property
    def top(self) -> Floats:
        return self.joint - self.shear * self.frame.rigid_top

    def sagging_at(self, place: Floats) -> Floats:
        return self.start - self.sway_shear * place + self.frame.beam_load * place * (self.frame.bay - place) / 2

    @property
    def crest(self) -> Floats:
        """Where each beam sags most, from its windward column's axis."""
        frame = self.frame
        level = np.where(frame.beam_load > 0, frame.bay / 2 - self.sway_shear / frame.beam_load, 0)
        return np.clip(level, frame.rigid_end, frame.bay - frame.rigid_end)

    @property
    def hogging(self) -> Floats:
        return -self.sagging_at(self.frame.bay - self.frame.rigid_end)


def _greatest_start(frame: Frame, sagging: Floats, end: Floats) -> Floats:
    """The moment at a beam's start with which it just reaches its `sagging` capacity, at its face or in its span."""
    to_crest = np.sqrt(2 * np.maximum(sagging + end, 1e-9) / frame.beam_load)
    reach: Floats = np.minimum(to_crest, frame.bay - frame.rigid_end)
    return (sagging + end) * frame.bay / reach - end - frame.beam_load * frame.bay * (frame.bay - reach) / 2


def _end_to_allow(frame: Frame, sagging: Floats, start: Floats) -> Floats:
    """The least moment at a beam's end with which a hinge in its span lets its start carry `start`."""
    crest = np.maximum(np.sqrt(2 * np.maximum(sagging - start, 0) / frame.beam_load), frame.rigid_end)
    return np.where(frame.beam_load > 0, frame.beam_load * (frame.bay - crest) ** 2 / 2 - sagging, -np.inf)


def _balanced(forces: Forces, capacities: Capacities) -> tuple[Floats, Floats, Floats]:
    """Each joint takes what its column or its beams can carry, whichever is less, with the other joints as they are."""
    frame, (foot, top, sagging, hogging) = forces.frame, capacities
    bay, face, load = frame.bay, frame.rigid_end, frame.beam_load
    column = top + (foot + top) * frame.rigid_top / (frame.height - frame.rigid_top)
    most_start = _greatest_start(frame, sagging, forces.end)
    most_end = (hogging * bay + forces.start * face) / (bay - face) + load * face * bay / 2
    start, end = np.minimum(most_start, column[:-1]), np.minimum(most_end, column[1:])
    if frame.columns > 2:
        # Two beams share a hinged column's moment so that they turn alike, until one of them yields. A hinge in the
        # windward one's span goes on turning, and so draws moment to that beam's end.
        inner, wanted = column[1:-1], column[:-2].copy()
        wanted[1:] -= most_end[:-2]
        elastic = (2 * inner + forces.start[:-1] - forces.end[1:] + load * bay**2 / 2) / 4
        drawn = np.maximum(elastic, _end_to_allow(frame, sagging[:-1], wanted))
        end[:-1] = np.minimum(np.maximum(drawn, inner - most_start[1:]), most_end[:-1])
        start[1:] = np.minimum(inner - end[:-1], most_start[1:])
    return foot, start, end


def mechanism(
    forces: Forces, capacities: Callable[[Forces], Capacities], tolerance: float
) -> tuple[Forces, NDArray[np.bool_]]:
    """The forces at which the frame sways freely, sought from `forces`, and whether each frame's were found.

    A frame stops at its own convergence, when no moment would change by `tolerance` times the greatest.
    """
    active = np.ones(forces.foot.shape[1], dtype=bool)
    for step in range(MAX_STEPS):
        moments = forces.foot, forces.start, forces.end
        targets = _balanced(forces, capacities(forces))
        changes = [target - moment for target, moment in zip(targets, moments, strict=True)]
        change = np.abs(np.concatenate(changes)).max(axis=0)
        settled = change <= tolerance * np.abs(np.concatenate(targets)).max(axis=0)
        active &= ~settled & np.isfinite(change)
        if not active.any():
            break
        share = _FIRST_STEP / (1 + step / _STEPS_TO_HALVE)
        moved = (np.where(active, old + share * by, old) for old, by in zip(moments, changes, strict=True))
        forces = Forces(forces.frame, *moved)
    return forces, settled
