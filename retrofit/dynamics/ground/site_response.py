"""Equivalent linear response of level layers to vertically travelling shear waves, in the frequency domain."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from retrofit.dynamics.motions.motion import Motion
from retrofit.dynamics.solver.equilibrium import NotConverged
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

Complexes = NDArray[np.complex128]
Curves = Callable[[Floats], tuple[Floats, Floats]]
"""From each layer's effective strain to its G/G₀ and its damping ratio."""
_TOLERANCE = 1e-3
# Zeros after the record, in s, in which the column's free vibration dies before it wraps round to the start.
_QUIET = 30.0
_MOST_RINGING = 0.05


@dataclass(frozen=True)
class Column:
    thickness: Floats
    density: Floats
    modulus: Floats
    curves: Curves
    base_impedance: complex | None
    """None for a rigid base."""


@dataclass(frozen=True)
class SiteResponse:
    """Histories are indexed by the boundary of layers, from the surface to the base, and then by time."""

    acceleration: Floats
    displacement: Floats
    """Relative to the base."""
    stress: Floats
    """τxy, with y upwards."""
    peak_strain: Floats
    softening: Floats
    """G/G₀."""
    iterations: int


def complex_modulus(modulus: Floats, damping: Floats) -> Complexes:
    """The form of SHAKE91, whose magnitude is the modulus."""
    return np.asarray(modulus * (1 - 2 * damping**2 + 2j * damping * np.sqrt(1 - damping**2)))


def _waves(column: Column, modulus: Complexes, circular: Floats) -> tuple[Complexes, Complexes, Complexes]:
    """Displacement and stress at each boundary, and strain at each mid-depth, for a unit displacement of the input."""
    moved, stress = np.ones((2, modulus.size + 1, circular.size), dtype=complex)
    strain, stress[0] = np.zeros_like(moved[1:]), 0
    for layer, (thickness, density, own) in enumerate(zip(column.thickness, column.density, modulus, strict=True)):
        number = circular * np.sqrt(density / own)
        cosine, sine, stiffness = np.cos(number * thickness / 2), np.sin(number * thickness / 2), own * number
        middle = moved[layer] * cosine - stress[layer] / stiffness * sine
        strain[layer] = (stress[layer] * cosine + stiffness * moved[layer] * sine) / own
        moved[layer + 1] = middle * cosine - own * strain[layer] / stiffness * sine
        stress[layer + 1] = own * strain[layer] * cosine + stiffness * middle * sine
    outcrop = moved[-1] - (0 if column.base_impedance is None else stress[-1] / (1j * circular * column.base_impedance))
    return moved / outcrop, stress / outcrop, strain / outcrop


def _refuse_ringing(surface: Floats, samples: int) -> None:
    quiet = np.array_split(np.abs(surface[samples:]), 4)[2]
    if not quiet.max() <= _MOST_RINGING * np.abs(surface).max():
        raise NotConverged(say("model.little_damping"))


def site_response(column: Column, motion: Motion, strain_ratio: float, max_iterations: int) -> SiteResponse:
    samples = motion.acceleration.size
    padded = 1 << int(np.ceil(np.log2(samples + _QUIET / motion.time_step)))
    circular = 2 * np.pi * np.fft.rfftfreq(padded, motion.time_step)
    circular[0] = 1e-3 * circular[1]  # stands for the static limit
    spectrum = np.fft.rfft(motion.acceleration, padded)

    def history(per_acceleration: Complexes) -> Floats:
        return np.fft.irfft(per_acceleration * spectrum)[:, :samples]

    softening, damping = column.curves(np.zeros_like(column.thickness))
    for iteration in range(1, max_iterations + 1):
        with np.errstate(all="ignore"):
            waves = _waves(column, complex_modulus(column.modulus * softening, damping), circular)
        # A wave that overflows on its way down is one that dies out on its way up.
        moved, stress, strain = (np.nan_to_num(values, posinf=0, neginf=0) for values in waves)
        peak_strain = np.abs(history(strain / circular**2)).max(axis=1)
        before, (softening, damping) = softening, column.curves(strain_ratio * peak_strain)
        if iteration > 1 and np.abs(softening / before - 1).max() < _TOLERANCE:
            _refuse_ringing(np.fft.irfft(moved[0] * spectrum), samples)
            relative = history((moved[-1] - moved) / circular**2)
            return SiteResponse(
                history(moved), relative, history(-stress / circular**2), peak_strain, before, iteration
            )
    raise NotConverged(say("model.site_unsettled", max_iterations=max_iterations))
