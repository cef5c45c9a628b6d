"""The modified Ramberg-Osgood curve, and its loops under Masing's rules.

The backbone is γ = τ/G₀ · (1 + |2τ / (G₀ γr)|^β) with β = 2π·hmax / (2 − π·hmax). The secant modulus halves at γr,
and a loop's damping is hmax · (1 − G/G₀).
"""

import numpy as np
from numpy.typing import NDArray

from retrofit.mechanics.procedure import Floats

# The curve gives strain from stress, so its inverse is tabulated, over the logarithm of strain / reference strain.
_LOWEST, _HIGHEST, _POINTS = -30.0, 12.0, 8192
_PITCH = (_HIGHEST - _LOWEST) / (_POINTS - 1)


def _secant_table(max_damping: float) -> Floats:
    exponent = 2 * np.pi * max_damping / (2 - np.pi * max_damping)
    log_stress = np.linspace(_LOWEST - 1, _HIGHEST, 8 * _POINTS)
    softening = 1 + (2 * np.exp(log_stress)) ** exponent
    return np.asarray(np.interp(np.linspace(_LOWEST, _HIGHEST, _POINTS), log_stress + np.log(softening), 1 / softening))


class Backbone:
    """One curve for each entry of the arrays."""

    def __init__(self, reference_strain: Floats, max_damping: Floats) -> None:
        self.reference_strain, self.max_damping = reference_strain, max_damping
        distinct, which = np.unique(max_damping, return_inverse=True)
        self._table = np.concatenate([_secant_table(value) for value in distinct])
        self._rise, self._start = np.diff(self._table, append=0.0), which * _POINTS

    def secant(self, strain: Floats) -> Floats:
        """G/G₀."""
        position = (np.log(np.abs(strain) / self.reference_strain + 1e-300) - _LOWEST) / _PITCH
        # fmin also turns NaN, from an iteration that has diverged, into an index.
        position = np.maximum(np.fmin(position, _POINTS - 1), 0)
        below = position.astype(np.intp)
        entry = below + self._start
        return np.asarray(self._table[entry] + (position - below) * self._rise[entry])

    def damping(self, strain: Floats) -> Floats:
        return self.max_damping * (1 - self.secant(strain))


class MasingSoil:
    """Each point keeps a stack of its reversals. Branch 0 is the backbone, and branch n starts at reversal n.

    A branch is the backbone at twice the scale. When it closes its loop, the branch that the loop left carries on.
    """

    def __init__(self, modulus: Floats, backbone: Backbone) -> None:
        self._modulus, self._backbone, self._size = modulus, backbone, modulus.size
        self._points = np.arange(self._size)
        # By branch and point: where it starts, and the strain at which its loop closes. The backbone never closes.
        self._stack = np.zeros((3, 8 * self._size))
        self._stack[2, : self._size] = np.nan
        self._branch: NDArray[np.intp] = np.zeros(self._size, dtype=np.intp)
        self._strain: Floats = np.zeros(self._size)
        self._heading: Floats = np.zeros(self._size)
        self._trial: tuple[NDArray[np.intp], Floats, Floats] = self._branch, self._strain, np.zeros(self._size)

    def stress(self, strain: Floats) -> Floats:
        start_strain, start_stress, closing = self._stack
        branch = self._branch + ((strain - self._strain) * self._heading < 0)
        entry = branch * self._size + self._points
        end = closing[entry]
        closed = np.flatnonzero((strain - end) * (end - start_strain[entry]) > 0)
        while closed.size:
            branch[closed] = np.maximum(branch[closed] - 2, 0)
            entry[closed] = resumed = branch[closed] * self._size + closed
            end = closing[resumed]
            closed = closed[(strain[closed] - end) * (end - start_strain[resumed]) > 0]
        run = strain - start_strain[entry]
        stress = start_stress[entry] + self._modulus * run * self._backbone.secant(np.where(branch, run / 2, run))
        self._trial = branch, strain, stress
        return np.asarray(stress)

    def commit(self) -> None:
        self._branch, self._strain, stress = self._trial
        if (self._branch.max() + 2) * self._size > self._stack.shape[1]:
            self._stack = np.hstack([self._stack, np.zeros_like(self._stack)])
        entry = self._branch * self._size + self._points
        start = self._stack[0][entry]
        self._heading = np.sign(self._strain - start)
        # The branch that would start here, if the next step turns back.
        values = self._strain, stress, np.where(self._branch, start, -self._strain)
        for row, value in zip(self._stack, values, strict=True):
            row[entry + self._size] = value
