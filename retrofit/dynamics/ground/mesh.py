"""The soil's mesh of rectangles: fine at the structure, which is a void in it, and coarser with distance."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from retrofit.dynamics.model.schema import Ground, Structure, TunnelModel
from retrofit.dynamics.solver.equilibrium import Indices
from retrofit.errors import RetrofitError
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

MAX_NODES = 25_000
# An element grows by one mesh size over this distance from the structure, in m, up to these multiples of the mesh size.
_GROWTH, _TALLEST, _WIDEST = 4.0, 3.0, 20.0
# A boundary of layers this close to a step of the wall, in m, moves to it: a sliver would spoil the beams.
_SNAP = 0.05


@dataclass(frozen=True)
class Mesh:
    xs: Floats
    depths: Floats
    numbers: Indices
    """The node at each depth and x, or -1 inside the void."""
    points: Floats
    """Each node's x, and its y, which is 0 at the surface and negative below."""
    corners: Indices
    """Each element's nodes, anticlockwise from the bottom left."""
    rows: Indices
    """The row of each element, from the top."""

    @property
    def extents(self) -> Floats:
        """The widths, and the heights."""
        return np.asarray((self.points[self.corners[:, 2]] - self.points[self.corners[:, 0]]).T)

    def nodes_at(self, points: Floats) -> Indices:
        columns = np.abs(points[:, :1] - self.xs).argmin(axis=1)
        return np.asarray(self.numbers[np.abs(points[:, 1:] + self.depths).argmin(axis=1), columns])


def grid_mesh(xs: Floats, depths: Floats, void: Structure | None = None) -> Mesh:
    x, depth = np.meshgrid((xs[1:] + xs[:-1]) / 2, (depths[1:] + depths[:-1]) / 2)
    solid = np.ones(x.shape, dtype=bool)
    if void:
        solid = (np.abs(x) > void.width / 2) | (depth < void.top) | (depth > void.bottom)
    rows, columns = np.nonzero(solid)
    at = np.stack([rows + 1, rows + 1, rows, rows], 1), np.stack([columns, columns + 1, columns + 1, columns], 1)
    used = np.zeros((depths.size, xs.size), dtype=bool)
    used[at] = True
    numbers = np.where(used, np.cumsum(used).reshape(used.shape) - 1, -1)
    points = np.stack(np.meshgrid(xs, -depths), axis=-1)[used]
    return Mesh(xs, depths, numbers, points, numbers[at], rows)


def layer_of_rows(ground: Ground, depths: Floats) -> Indices:
    return np.searchsorted(np.cumsum([layer.thickness for layer in ground.layers])[:-1], (depths[1:] + depths[:-1]) / 2)


def step_depths(model: TunnelModel) -> Floats:
    """Where each step of the wall ends."""
    structure = model.structure
    return np.append(structure.top + np.cumsum([step.height or 0 for step in structure.wall[:-1]]), structure.bottom)


def _lines(breaks: list[float], edge: float, size: float, largest: float) -> Floats:
    """Grid lines through every break, `size` apart up to `edge` and further apart beyond it."""
    lines = [np.array(breaks[:1])]
    for start, end in pairwise(breaks):
        fine = np.linspace(start, end, 400)
        wanted = size * np.clip(1 + ((fine[1:] + fine[:-1]) / 2 - edge) / _GROWTH, 1, largest)
        count = np.append(0, np.cumsum(np.diff(fine) / wanted))
        lines.append(np.interp(np.linspace(0, count[-1], int(np.ceil(count[-1] - 1e-6)) + 1)[1:], count, fine))
    return np.concatenate(lines)


def mesh_of(model: TunnelModel) -> Mesh:
    ground, structure, size = model.ground, model.structure, model.analysis.mesh_size
    steps = np.append(step_depths(model), [structure.top] if structure.roof else [])
    layers = np.cumsum([layer.thickness for layer in ground.layers])
    breaks = sorted([0.0, *steps, *(depth for depth in layers if np.abs(steps - depth).min() > _SNAP)])
    depths = _lines(breaks, structure.bottom, size, _TALLEST)
    right = _lines([0.0, structure.width / 2, ground.width / 2], structure.width / 2, size, _WIDEST)
    xs = np.append(-right[:0:-1], right)
    if xs.size * depths.size > MAX_NODES:
        raise RetrofitError(say("model.many_nodes", nodes=xs.size * depths.size, limit=MAX_NODES))
    return grid_mesh(xs, depths, structure)
