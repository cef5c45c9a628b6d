"""A deck that is pushed sideways by its own weight, as a continuous beam on springs."""

import numpy as np

from retrofit.mechanics.continuous_beam import CONTINUOUS_BEAM, ONE_SUPPORT, OUT_OF_ORDER, beams_by_size
from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution

# Five points integrate the square of a span's deflection, which is of the eighth degree, exactly.
_POINTS, _WEIGHTS = np.polynomial.legendre.leggauss(5)
_ALONG = (_POINTS + 1) / 2


def beam_on_springs(arguments: Arguments) -> Solution:
    """An elastic beam without shear strain, in N and mm. Each row is a spring of `stiffness` at `position`.

    Its `load` per length and `bending_stiffness` are those of the span that follows it. `sway` is the same in every
    row: Σw·u² / Σw·u over the beam, from which Rayleigh's method gives the period.
    """
    outputs = dict(zip(("force", "displacement", "sway"), np.full((3, arguments["group"].size), np.nan), strict=True))
    faults = np.full(arguments["group"].size, ONE_SUPPORT, dtype=np.uint8)
    for rows in beams_by_size(arguments["group"]):
        spans = np.diff(arguments["position"][rows])
        faults[rows] = np.where(is_sound := (spans > 0).all(axis=1), 0, OUT_OF_ORDER)[:, None]
        rows, spans = rows[is_sound], spans[is_sound]
        loads, bending = (arguments[name][rows[:, :-1]] for name in ("load", "bending_stiffness"))
        springs = arguments["stiffness"][rows]
        forces, moments = _solved(spans, loads, bending, springs)
        outputs["force"][rows], outputs["displacement"][rows] = forces, forces / springs
        outputs["sway"][rows] = _sway(spans, loads, bending, forces / springs, moments)[:, None]
    return outputs, faults


def _solved(spans: Floats, loads: Floats, bending: Floats, springs: Floats) -> tuple[Floats, Floats]:
    """A row a beam. The moments over the inner springs are those that make the complementary energy least."""
    count, before, after = spans.shape[1], np.arange(spans.shape[1]), np.arange(spans.shape[1]) + 1
    simple, rotations = np.zeros((2, len(spans), count + 1))
    # What a unit moment over each spring does to the springs' forces, and to the beam's rotations.
    shifts, flexibility = np.zeros((2, len(spans), count + 1, count + 1))
    for near, far in ((before, after), (after, before)):
        simple[:, near] += loads * spans / 2
        rotations[:, near] += loads * spans**3 / (24 * bending)
        shifts[:, near, near] -= 1 / spans
        shifts[:, near, far] += 1 / spans
        flexibility[:, near, near] += spans / (3 * bending)
        flexibility[:, near, far] += spans / (6 * bending)
    flexibility += np.einsum("bij,bi,bik->bjk", shifts, 1 / springs, shifts)
    rotations += np.einsum("bij,bi->bj", shifts, simple / springs)
    moments = np.zeros_like(simple)
    if count > 1:
        moments[:, 1:-1] = np.linalg.solve(flexibility[:, 1:-1, 1:-1], -rotations[:, 1:-1, None])[..., 0]
    return simple + np.einsum("bij,bj->bi", shifts, moments), moments


def _sway(spans: Floats, loads: Floats, bending: Floats, displacements: Floats, moments: Floats) -> Floats:
    at, (spans, loads, bending) = _ALONG, (each[..., None] for each in (spans, loads, bending))
    chord = displacements[:, :-1, None] * (1 - at) + displacements[:, 1:, None] * at
    by_load = loads * spans**4 / (24 * bending) * (at - 2 * at**3 + at**4)
    by_moments = moments[:, :-1, None] * (2 * at - 3 * at**2 + at**3) + moments[:, 1:, None] * (at - at**3)
    deflection, weights = chord + by_load + spans**2 / (6 * bending) * by_moments, loads * spans * _WEIGHTS
    return np.asarray((weights * deflection**2).sum(axis=(1, 2)) / (weights * deflection).sum(axis=(1, 2)))


BEAM_ON_SPRINGS = Procedure(
    beam_on_springs,
    {"position": "mm", "load": "N/mm", "bending_stiffness": "N*mm2", "stiffness": "N/mm"},
    {"force": "N", "displacement": "mm", "sway": "mm"},
    CONTINUOUS_BEAM.faults,
    takes_groups=True,
)
