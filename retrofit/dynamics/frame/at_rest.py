"""The loads before the earthquake: self-weight, earth pressure at rest and water pressure."""

from dataclasses import dataclass

import numpy as np

from retrofit.dynamics.frame.beams import CENTRE, INWARD, ROOF, SLAB, Frame
from retrofit.dynamics.model.quantities import GRAVITY
from retrofit.dynamics.model.schema import Ground, TunnelModel
from retrofit.errors import RetrofitError
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say


@dataclass(frozen=True)
class RestLoads:
    earth: Floats
    """The effective earth pressure on each station, as an inward force. The joints take it over."""
    constant: Floats
    """Weight and water pressure on each station, in x and y."""


def _water_pressure(ground: Ground, depth: Floats) -> Floats:
    table = np.inf if ground.water_table is None else ground.water_table
    return np.asarray(ground.water_unit_weight * np.maximum(depth - table, 0))


def _overburden(ground: Ground, depth: Floats) -> Floats:
    bottoms = np.cumsum([(0.0, 0.0), *((s.thickness, s.thickness * s.unit_weight) for s in ground.layers)], axis=0)
    return np.asarray(np.interp(depth, bottoms[:, 0], bottoms[:, 1]))


def rest_loads(model: TunnelModel, frame: Frame) -> RestLoads:
    def forces(pressure: Floats) -> Floats:
        start, end = pressure[frame.first_station], pressure[frame.first_station + 1]
        return frame.at_stations(frame.length * (2 * start + end) / 6, frame.length * (start + 2 * end) / 6)

    ground, structure, member = model.ground, model.structure, frame.station_member
    # Water and soil reach the faces of the slab and the roof, not their centre lines.
    faces = [structure.bottom + structure.slab.thickness / 2, structure.soil_cover or 0]
    depth = np.select([member == SLAB, member == ROOF], faces, -frame.points[frame.station_node, 1])
    water = forces(_water_pressure(ground, depth)) * (member != CENTRE)
    effective = _overburden(ground, depth) - _water_pressure(ground, depth)
    earth = forces(
        np.select([np.isin(member, [SLAB, CENTRE]), member == ROOF], [0, 1], ground.at_rest_coefficient) * effective
    )
    weight = GRAVITY * frame.station_mass
    uplift, downwards = water[member == SLAB].sum(), weight.sum() + (earth + water)[member == ROOF].sum()
    if uplift >= downwards:
        raise RetrofitError(
            say("model.box_floats" if structure.roof else "model.floats", uplift=uplift, weight=downwards)
        )
    return RestLoads(earth, water[:, None] * INWARD[member] - weight[:, None] * [0, 1])
