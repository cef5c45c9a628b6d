"""The mesh and its modes, drawn to scale."""

from dataclasses import dataclass

import numpy as np

from retrofit.dynamics.analysis.response import Response
from retrofit.dynamics.ground.mesh import layer_of_rows
from retrofit.dynamics.model.schema import TunnelModel
from retrofit.mechanics.procedure import Floats
from retrofit.report.figures.charts import path_through

WIDTH, TALLEST, TALLEST_WHOLE, MARGIN = 490.0, 150.0, 60.0, 10.0


@dataclass(frozen=True)
class Drawing:
    width: float
    height: float
    layers: list[str]
    """The elements of each layer, as one path."""
    beams: list[tuple[str, float]]
    """Each with its thickness."""


def drawing(model: TunnelModel, response: Response, mode: int | None = None, close_up: bool = False) -> Drawing:
    mesh, frame = response.mesh, response.system.frame
    soil, concrete, shown = mesh.points, frame.points, np.ones(len(mesh.corners), dtype=bool)
    if close_up:
        x, y = np.abs(soil[mesh.corners]).min(axis=1).T
        shown = (x < model.structure.width) & (y < model.structure.bottom + 0.6 * model.structure.depth)
    extent = np.ptp(soil[mesh.corners[shown]], axis=(0, 1))
    scale = float(min((WIDTH - 2 * MARGIN) / extent[0], (TALLEST if close_up else TALLEST_WHOLE) / extent[1]))
    if mode is not None:
        shape, first = response.modes.shapes[mode], soil.size
        moved = shape[:first].reshape(-1, 2), shape[first:].reshape(-1, 3)[:, :2]
        exaggeration = 0.9 * MARGIN / scale / np.abs(moved[0]).max()
        soil, concrete = soil + exaggeration * moved[0], concrete + exaggeration * moved[1]

    def path(points: Floats) -> str:
        return path_through(WIDTH / 2 + scale * points[:, 0], MARGIN - scale * points[:, 1])

    layer_of = layer_of_rows(model.ground, mesh.depths)[mesh.rows]
    layers = [
        "".join(f"{path(soil[corners])}Z" for corners in mesh.corners[shown & (layer_of == layer)])
        for layer in range(len(model.ground.layers))
    ]
    beams = [
        (path(concrete[ends]), max(scale * size, 1.2)) for ends, size in zip(frame.ends, frame.thickness, strict=True)
    ]
    return Drawing(WIDTH, scale * float(extent[1]) + 2 * MARGIN, layers, beams)
