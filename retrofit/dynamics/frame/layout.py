"""Where the beams of a U or a box lie: on the edges of the void in the soil's mesh, and down its centre."""

from itertools import pairwise

import numpy as np

from retrofit.dynamics.frame.beams import RIGID, Frame
from retrofit.dynamics.ground.mesh import Mesh, step_depths
from retrofit.dynamics.model.schema import Structure, TunnelModel
from retrofit.mechanics.procedure import Floats


def frame_of(model: TunnelModel, mesh: Mesh) -> Frame:
    structure = model.structure
    half, names = structure.width / 2, list(structure.levels)
    depths = mesh.depths[(mesh.depths >= structure.top - 1e-9) & (mesh.depths <= structure.bottom + 1e-9)]
    xs, top, bottom = mesh.xs[np.abs(mesh.xs) <= half + 1e-9], depths[0], depths[-1]
    steps = np.searchsorted(step_depths(model), (depths[1:] + depths[:-1]) / 2).tolist()
    lines = [[(xs[0], -z) for z in depths], [(x, -bottom) for x in xs], [(xs[-1], -z) for z in depths[::-1]]]
    levels = [*steps, *[names.index("slab")] * (xs.size - 1), *steps[::-1]]
    if structure.roof:
        lines.append([(x, -top) for x in xs[::-1]])
        levels += [names.index("roof")] * (xs.size - 1)
    if structure.centre:
        clear = _clear_depths(structure, structure.centre.section.depth, model.analysis.mesh_size)
        lines.append([(0.0, -z) for z in (top, *clear, bottom)])
        levels += [RIGID, *[len(names) - 1] * (clear.size - 1), RIGID]

    nodes: dict[tuple[float, float], int] = {}
    ends = [[nodes.setdefault(point, len(nodes)) for point in beam] for line in lines for beam in pairwise(line)]
    member = np.repeat(np.arange(len(lines)), [len(line) - 1 for line in lines])
    # The centre is the last level, so RIGID picks its section too.
    sections = [level.section for level in structure.levels.values()]
    return Frame(
        np.array(list(nodes)),
        np.array(ends),
        member,
        np.array(levels),
        [sections[at] for at in levels],
        model.materials,
    )


def _clear_depths(structure: Structure, thickness: float, mesh_size: float) -> Floats:
    """The nodes of the centre's clear height, above and below which the girders are equally deep.

    Yielding gathers in the end beams, so their length is that of a hinge, half the thickness, whatever the mesh.
    """
    height, hinge = structure.clear_height, thickness / 2
    foot = structure.bottom - structure.slab.thickness / 2 - (structure.headroom - height) / 2
    between = np.linspace(hinge, height - hinge, max(int(np.ceil((height - 2 * hinge) / mesh_size - 1e-6)), 4) + 1)
    return np.asarray(foot - height + np.array([0, *between, height]))
