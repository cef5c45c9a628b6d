"""The flexural displacement of a pile below a head whose only steel is an embedded tube, in N and mm.

The pile is a cantilever of length `span`. Over the embedment its own bars count from none at the head to all at the
tube's end; beyond that they are the only steel. Each slice follows its own cracking, yield and ultimate points.
"""

from collections.abc import Mapping

import numpy as np

from retrofit.mechanics.concrete import Circle
from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution
from retrofit.mechanics.section import FAULTS
from retrofit.mechanics.shapes import MATERIAL, TUBE, section_of, tube_section
from retrofit.mechanics.steel import Ring

SLICES = 24
BODY_FAILS = 4


def _curvature(points: Mapping[str, Floats], moment: Floats) -> Floats:
    """By straight lines between the key points. NaN above the ultimate moment."""
    curvature, last_moment, last_curvature = np.full_like(moment, np.nan), np.zeros_like(moment), np.zeros_like(moment)
    for name in ("cracking", "yield", "ultimate"):
        next_moment, next_curvature = points[f"{name}_moment"], points[f"{name}_curvature"]
        rises = next_moment > last_moment
        slope = (next_curvature - last_curvature) / (next_moment - last_moment)
        within = rises & np.isnan(curvature) & (moment <= next_moment)
        curvature = np.where(within, last_curvature + slope * (moment - last_moment), curvature)
        last_moment, last_curvature = (
            np.where(rises, next_moment, last_moment),
            np.where(rises, next_curvature, last_curvature),
        )
    return curvature


def _solve(given: Arguments) -> Solution:
    diameter, span, embedment = given["diameter"], given["span"], given["embedment"]
    elastic = given["tensile_strength"], given["concrete_modulus"]

    def bars(share: float) -> Ring:
        return Ring(
            share * given["bar_area"],
            given["bar_yield"],
            diameter / 2,
            diameter / 2 - given["cover"],
            given["ring_bars"],
        )

    plain = section_of(
        given,
        diameter,
        [Circle(diameter / 2, diameter / 2)],
        [bars(1)],
        (diameter - given["cover"], given["bar_yield"]),
    )
    beyond, faults = plain.key_points(*elastic)
    at_yield, at_peak = np.zeros_like(span), np.zeros_like(span)
    for index in range(SLICES):
        share = (index + 0.5) / SLICES
        within, failed = tube_section(given, [bars(share)]).key_points(*elastic)
        faults = np.maximum(faults, failed)
        for points, start, length in ((within, 0.0, embedment), (beyond, embedment, span - embedment)):
            height, step = start + share * length, length / SLICES
            lever = span - height
            at_yield = at_yield + _curvature(points, given["yield_moment"] * lever / span) * lever * step
            outside_hinge = np.clip(height + step / 2 - given["hinge_length"], 0, step)
            bent = _curvature(points, given["peak_moment"] * lever / span) * lever * outside_hinge
            at_peak = at_peak + np.where(outside_hinge > 0, bent, 0)
    faults = np.where((faults == 0) & np.isnan(at_yield + at_peak), BODY_FAILS, faults)
    return {"yield_displacement": at_yield, "peak_displacement": at_peak}, faults


_BODY = dict.fromkeys(("span", "embedment", "hinge_length", "cover"), "mm")
_BODY |= {"bar_area": "mm2", "ring_bars": "", "bar_yield": "N/mm2", "yield_moment": "N*mm", "peak_moment": "N*mm"}
PILE_BODY = Procedure(
    _solve,
    TUBE | _BODY | MATERIAL,
    {"yield_displacement": "mm", "peak_displacement": "mm"},
    FAULTS | {BODY_FAILS: ("the pile fails in bending before its head does", "杭頭より先に杭体が曲げ耐力に達する")},
)
