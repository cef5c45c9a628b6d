"""Joints between the concrete and the soil, which open in tension and slide under Coulomb friction."""

import numpy as np

from retrofit.mechanics.procedure import Floats


class Joints:
    """The strains are every joint's opening, then every joint's slip. The stresses follow suit, tension positive."""

    def __init__(self, stiffness: Floats, friction: float) -> None:
        self._normal, self._shear = stiffness.reshape(2, -1)
        self._friction = friction
        self._slip: Floats = np.zeros(self._normal.size)
        self._traction: Floats = np.zeros(self._normal.size)
        self.stress(np.zeros_like(stiffness))

    def stress(self, strain: Floats) -> Floats:
        opening, slip = strain.reshape(2, -1)
        normal = self._normal * np.minimum(opening, 0)
        limit = -self._friction * normal
        stuck = self._traction + self._shear * (slip - self._slip)
        traction = np.minimum(np.maximum(stuck, -limit), limit)
        self._trial = opening, slip, stuck, traction
        return np.concatenate([normal, traction])

    def tangent(self) -> Floats:
        opening, _, stuck, traction = self._trial
        closed, sticks = opening <= 0, stuck == traction
        normal, joints = self._normal * closed, np.arange(opening.size)
        tangent = np.diag(np.concatenate([normal, self._shear * (closed & sticks)]))
        tangent[joints + joints.size, joints] = -self._friction * normal * np.sign(stuck) * ~sticks
        return tangent

    def commit(self) -> None:
        _, self._slip, _, self._traction = self._trial
