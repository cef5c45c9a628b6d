"""The loads before the earthquake: self-weight, earth pressure at rest and water pressure."""

from dataclasses import dataclass

import numpy as np

from retrofit.dynamics.frame.beams import INWARD, LEFT, SLAB, Frame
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
    axial_force: Floats
    """In each beam, compression positive. The walls are cantilevers, so it follows from the loads alone."""


def _water_pressure(ground: Ground, depth: Floats) -> Floats:
    table = np.inf if ground.water_table is None else ground.water_table
    return np.asarray(ground.water_unit_weight * np.maximum(depth - table, 0))


def _overburden(ground: Ground, depth: Floats) -> Floats:
    bottoms = np.cumsum([(0.0, 0.0), *((s.thickness, s.thickness * s.unit_weight) for s in ground.layers)], axis=0)
    return np.asarray(np.interp(depth, bottoms[:, 0], bottoms[:, 1]))


def rest_loads(model: TunnelModel, frame: Frame) -> RestLoads:
    def forces(pressure: Floats) -> Floats:
        start, end = pressure[:-1], pressure[1:]
        return frame.at_stations(frame.length * (2 * start + end) / 6, frame.length * (start + 2 * end) / 6)

    ground, depth, on_slab = model.ground, -frame.points[:, 1], frame.station_member == SLAB
    # The water reaches the underside of the slab, below its centre line.
    uplift = _water_pressure(ground, np.array(model.structure.depth + model.structure.slab.thickness / 2))
    water = np.where(on_slab, uplift * frame.station_area, forces(_water_pressure(ground, depth)))
    effective = _overburden(ground, depth) - _water_pressure(ground, depth)
    earth = np.where(on_slab, 0, forces(ground.at_rest_coefficient * effective))
    weight = GRAVITY * frame.station_mass
    if water[on_slab].sum() >= weight.sum():
        raise RetrofitError(say("model.floats", uplift=water[on_slab].sum(), weight=weight.sum()))
    left, walls = frame.station_member == LEFT, int((frame.member == LEFT).sum())
    carried = np.cumsum(weight[:walls])
    thrust = np.full(frame.member.size - 2 * walls, (earth + water)[left].sum())
    constant = water[:, None] * INWARD[frame.station_member] - weight[:, None] * [0, 1]
    return RestLoads(earth, constant, np.concatenate([carried, thrust, carried[::-1]]))
