"""A one-storey frame of reinforced concrete, pushed in its plane to its mechanism while its axial forces vary.

The columns' feet are given as to `pier_section`. Their tops have the same outline, with their own steel and concrete.
"""

from collections.abc import Callable
from enum import IntFlag
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from retrofit.mechanics.concrete import Rectangle
from retrofit.mechanics.interaction import Bending, Interaction
from retrofit.mechanics.piers import PIER_SECTION, by_outline, pier
from retrofit.mechanics.procedure import Arguments, Floats, Procedure, Solution
from retrofit.mechanics.section import CRUSHED, NOT_CONVERGED, TORN, Section
from retrofit.mechanics.shapes import MATERIAL, section_of, spread
from retrofit.mechanics.steel import Layer, Steel
from retrofit.mechanics.sway import Capacities, Forces, Frame, mechanism, total

MOST_COLUMNS = 12
BEAM_FAILS, NO_FRAME = 4, 5
FAULTS = {
    CRUSHED: (
        "a column is crushed by its axial force before the frame forms a mechanism",
        "ラーメンが崩壊機構に達する前に、柱が軸力で圧壊する",
    ),
    TORN: (
        "the windward column's bars fail in tension before the frame forms a mechanism",
        "ラーメンが崩壊機構に達する前に、引張側の柱の軸力が引張耐力を超える",
    ),
    NOT_CONVERGED: ("the frame analysis did not converge", "ラーメンの解析が収束しなかった"),
    BEAM_FAILS: (
        "the beam cannot carry its dead load and axial force while the frame sways",
        "ラーメンの水平変形時に、はりが死荷重と軸力を支持できない",
    ),
    NO_FRAME: (
        f"a frame needs 2 to {MOST_COLUMNS} columns, a clear height, a clear span and a beam load that acts downwards",
        f"ラーメンには2～{MOST_COLUMNS}本の柱、正の内法高さと内法スパン、下向きのはり荷重が必要である",
    ),
}
# Shares of a moment: the search on the polygons, the search once they are corrected, and what counts as a hinge.
_ROUGH, _FINE, _HINGED = 1e-3, 1e-8, 1e-5

_CONCRETE = ("peak_stress", "peak_strain", "curve_exponent", "falling_slope", "ultimate_strain")
_STEEL = tuple(f"{cage}{part}_steel" for cage in ("", "inner_", "outer_") for part in ("face", "side", "arc"))
_TOP = {f"top_{name}": PIER_SECTION.arguments[name] for name in ("axial_force", *_STEEL, *_CONCRETE)}
_BEAM = {f"beam_{name}": "mm" for name in ("width", "depth", "cover", "spalling")}
_BEAM |= {f"beam_{name}_steel": "mm2" for name in ("top", "bottom", "side")}
_BEAM |= {f"beam_{name}": MATERIAL[name] for name in _CONCRETE} | {"beam_bar_yield": "N/mm2", "beam_load": "N/mm"}
_LENGTHS = ("bay_length", "frame_height", "load_height", "rigid_top", "rigid_end")
ARGUMENTS = {**PIER_SECTION.arguments, **_TOP, **_BEAM, **dict.fromkeys(_LENGTHS, "mm"), "column_count": ""}

_COLUMN = {"shear": "N", "axial": "N", "foot_moment": "N*mm", "top_moment": "N*mm"}
OUTPUTS = {
    "strength": "N",
    "stiffness": "N/mm",
    "yield_displacement": "mm",
    "column_rigidity": "N*mm2",
    "beam_rigidity": "N*mm2",
    **{f"{role}_{name}": unit for role in ("windward", "leeward", "critical") for name, unit in _COLUMN.items()},
    "greatest_axial": "N",
    "least_axial": "N",
    "beam_shear": "N",
    **{f"beam_{sense}_{name}": "N*mm" for sense in ("sagging", "hogging") for name in ("moment", "capacity")},
    **{f"{part}_{state}_curvature": "/mm" for part in ("foot", "top", "beam") for state in ("yield", "ultimate")},
    **dict.fromkeys(("top_hinges", "beam_hinges", "span_hinges", "hinge_pattern"), ""),
    "span_hinge_position": "mm",
}


class Hinge(IntFlag):
    """At a column's top, and in the beam to its leeward. Each column is a hexadecimal digit of `hinge_pattern`."""

    TOP = 1
    START = 2
    SPAN = 4
    END = 8


def hinges_of(pattern: float, columns: int) -> list[Hinge]:
    return [Hinge(int(pattern) // 16**column % 16) for column in range(columns)]


def _part(given: Arguments, prefix: str) -> Arguments:
    """The arguments with those of the top, or of the beam, in place of the foot's."""
    return {**given, **{name.removeprefix(prefix): given[name] for name in ARGUMENTS if name.startswith(prefix)}}


def _beam(compressed: str, stretched: str, given: Arguments) -> Section:
    width, depth, cover, lost, strength = (given[name] for name in ("width", "depth", "cover", "spalling", "bar_yield"))
    steel: list[Steel] = [Layer(given[compressed], strength, cover), Layer(given[stretched], strength, depth - cover)]
    if given["side_steel"].any():
        steel.append(spread(2 * given["side_steel"], strength, cover, depth - cover))
    whole, core = Rectangle(width, np.zeros_like(depth), depth), Rectangle(width - 2 * lost, lost, depth - lost)
    return section_of(given, depth, [whole], steel, (depth - cover, strength), ([core], lost))


def _pushed(frame: Frame, members: list[Interaction], weight: Floats) -> tuple[Forces, Capacities, NDArray[np.bool_]]:
    """The mechanism on the sections' polygons, and again once each is moved to its true curve at those forces."""

    def axial_forces(forces: Forces) -> list[tuple[Interaction, Floats]]:
        return list(zip(members, (forces.axial, forces.axial - weight, *[forces.beam_axial] * 2), strict=True))

    def rough(forces: Forces) -> Capacities:
        return Capacities(*(member.on_polygon(axial) for member, axial in axial_forces(forces)))

    def corrected(forces: Forces) -> Capacities:
        return Capacities(*(np.maximum(moment + by, 0) for moment, by in zip(rough(forces), errors, strict=True)))

    rest = np.zeros((frame.columns, frame.bay.size))
    forces, _ = mechanism(Forces(frame, rest, rest[1:], rest[1:]), rough, _ROUGH)
    errors = [member.beyond_polygon(axial) for member, axial in axial_forces(forces)]
    forces, settled = mechanism(forces, corrected, _FINE)
    return forces, corrected(forces), settled


def _column_forces(forces: Forces) -> dict[str, Floats]:
    values = dict(zip(_COLUMN, (forces.shear, forces.axial, forces.foot, forces.top), strict=True))
    roles = {"windward": 0, "leeward": -1, "critical": forces.shear.argmax(axis=0)}
    frames = np.arange(forces.lateral.size)
    return {f"{role}_{name}": rows[at, frames] for role, at in roles.items() for name, rows in values.items()}


def _hinges(forces: Forces, capacities: Capacities) -> dict[str, Floats]:
    def reached(moment: Floats, capacity: Floats) -> NDArray[np.bool_]:
        return moment >= (1 - _HINGED) * capacity

    crest = forces.crest
    tops, ends = reached(forces.top, capacities.top), reached(forces.hogging, capacities.hogging)
    sags = reached(forces.sagging_at(crest), capacities.sagging)
    spans = sags & (crest > forces.frame.rigid_end)
    digits = tops * float(Hinge.TOP)
    digits[:-1] += (sags & ~spans) * float(Hinge.START) + spans * float(Hinge.SPAN) + ends * float(Hinge.END)
    return {
        "top_hinges": tops.sum(axis=0),
        "beam_hinges": sags.sum(axis=0) + ends.sum(axis=0),
        "span_hinges": spans.sum(axis=0),
        "hinge_pattern": total(digits * 16.0 ** np.arange(len(digits))[:, None]),
        "span_hinge_position": np.where(spans, crest, 0).max(axis=0),
    }


def _first(*faults: NDArray[Any]) -> NDArray[Any]:
    return np.select([codes != 0 for codes in faults], faults, 0)


def _beam_forces(forces: Forces) -> dict[str, Floats]:
    frame = forces.frame
    return {
        "beam_shear": np.abs(forces.sway_shear).max(axis=0) + frame.beam_load * (frame.bay / 2 - frame.rigid_end),
        "beam_sagging_moment": forces.sagging_at(forces.crest).max(axis=0),
        "beam_hogging_moment": np.maximum(forces.hogging, -forces.sagging_at(frame.rigid_end)).max(axis=0),
    }


def _beam_falls(forces: Forces, capacities: Capacities, beam: Interaction) -> NDArray[np.bool_]:
    """Its load bends a windward end backwards beyond its capacity, or its axial force is too great."""
    backwards = -forces.sagging_at(forces.frame.rigid_end) > capacities.hogging
    overloaded = (forces.beam_axial <= beam.least_force) | (forces.beam_axial >= beam.greatest_force)
    failures = [*backwards, *overloaded, *(-forces.top > capacities.top), forces.lateral <= 0]
    return np.asarray(np.any(failures, axis=0))


def _solve_alike(given: Arguments, columns: int, column: Callable[[Arguments], Section]) -> Solution:
    dead, weight = given["axial_force"], given["axial_force"] - given["top_axial_force"]
    frame = Frame(columns, dead, np.abs(given["beam_load"]), *(given[name] for name in _LENGTHS))
    foot, top, sagging, hogging = members = [
        Interaction(column, given),
        Interaction(column, _part(given, "top_")),
        Interaction(partial(_beam, "top_steel", "bottom_steel"), _part(given, "beam_")),
        Interaction(partial(_beam, "bottom_steel", "top_steel"), _part(given, "beam_")),
    ]
    forces, capacities, settled = _pushed(frame, members, weight)
    greatest, least = forces.axial.max(axis=0), forces.axial.min(axis=0)
    (dead_foot, pressed_foot), (dead_top, pressed_top) = (
        foot.bending(dead, greatest),
        top.bending(dead - weight, greatest - weight),
    )
    (sags,), (hogs,) = sagging.bending(np.zeros_like(dead)), hogging.bending(np.zeros_like(dead))
    brittler = Bending(*np.where(sags.ultimate_curvature < hogs.ultimate_curvature, sags, hogs))
    column_rigidity, beam_rigidity = (dead_foot.rigidity + dead_top.rigidity) / 2, (sags.rigidity + hogs.rigidity) / 2
    stiffness = frame.stiffness(column_rigidity, beam_rigidity)
    outputs = {
        "strength": forces.lateral,
        "stiffness": stiffness,
        "yield_displacement": forces.lateral / stiffness,
        "column_rigidity": column_rigidity,
        "beam_rigidity": beam_rigidity,
        "greatest_axial": greatest,
        "least_axial": least,
        "beam_sagging_capacity": sags.capacity,
        "beam_hogging_capacity": hogs.capacity,
        **_column_forces(forces),
        **_beam_forces(forces),
        **_hinges(forces, capacities),
    }
    for part, bent in (("foot", pressed_foot), ("top", pressed_top), ("beam", brittler)):
        outputs[f"{part}_yield_curvature"] = bent.yield_curvature
        outputs[f"{part}_ultimate_curvature"] = bent.ultimate_curvature
    torn = (least <= foot.least_force) | (least - weight <= top.least_force)
    falls = _beam_falls(forces, capacities, sagging) | (sags.fault != 0) | (hogs.fault != 0)
    unsolved = ~settled | ~np.isfinite(list(outputs.values())).all(axis=0)
    crushed = (bent.fault for bent in (dead_foot, dead_top, pressed_foot, pressed_top))
    return outputs, _first(*crushed, torn * TORN, falls * BEAM_FAILS, unsolved * NOT_CONVERGED)


def portal_frame(given: Arguments) -> Solution:
    counts = given["column_count"]
    outputs, faults = {name: np.full(counts.size, np.nan) for name in OUTPUTS}, np.full(counts.size, NO_FRAME, np.uint8)
    sound = np.isin(counts, np.arange(2, MOST_COLUMNS + 1))
    sound &= (given["rigid_top"] < given["frame_height"]) & (2 * given["rigid_end"] < given["bay_length"])
    sound &= np.min([given[name] for name in (*_LENGTHS, "beam_load")], axis=0) >= 0
    for count in np.unique(counts[sound]):
        chosen = np.flatnonzero(sound & (counts == count))
        for rows, own, form, is_hollow in by_outline({name: values[chosen] for name, values in given.items()}):
            found, codes = _solve_alike(own, int(count), partial(pier, form=form, is_hollow=is_hollow))
            faults[chosen[rows]] = codes
            for name, values in outputs.items():
                values[chosen[rows]] = np.where(codes == 0, found[name], np.nan)
    return outputs, faults


PORTAL_FRAME = Procedure(portal_frame, ARGUMENTS, OUTPUTS, FAULTS)
