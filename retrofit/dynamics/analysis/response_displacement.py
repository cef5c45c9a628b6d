"""The quick route: site response, then the response displacement method (応答変位法) on a frame with soil springs."""

from dataclasses import replace
from itertools import product

import numpy as np

from retrofit.dynamics.analysis.response import FreeField, Response
from retrofit.dynamics.analysis.time_history import prepare
from retrofit.dynamics.frame.beams import ALONG, INWARD, ROOF, SLAB, Frame
from retrofit.dynamics.frame.section_forces import FrameRecorder
from retrofit.dynamics.frame.system import Support, ramp, system_at_rest
from retrofit.dynamics.ground.mesh import Mesh
from retrofit.dynamics.ground.ramberg_osgood import Backbone
from retrofit.dynamics.ground.site_response import Column, site_response
from retrofit.dynamics.ground.soil import row_values, soil_of
from retrofit.dynamics.model.schema import TunnelModel
from retrofit.dynamics.motions.motion import Motion
from retrofit.dynamics.solver.equilibrium import Convergence, factorised
from retrofit.dynamics.solver.springs import initial_stiffness
from retrofit.language.book import RuleBook
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

SIDES = np.array(["wall", "slab", "wall", "roof"])
"""Of each outer member. The two walls share their springs."""


def column_of(model: TunnelModel, depths: Floats) -> Column:
    """The viscous damping of the model is added to that of the loops, as it is in the full analysis."""
    ground, settings = model.ground, model.analysis
    backbone = Backbone(row_values(ground, depths, "reference_strain"), row_values(ground, depths, "max_damping"))

    def curves(strain: Floats) -> tuple[Floats, Floats]:
        reached = strain * ("soil" in settings.nonlinear)
        return backbone.secant(reached), settings.soil_damping + backbone.damping(reached)

    properties = (row_values(ground, depths, name) for name in ("density", "modulus"))
    return Column(np.diff(depths), next(properties), next(properties), curves, ground.base.impedance)


def ground_springs(model: TunnelModel, mesh: Mesh, frame: Frame, softening: Floats) -> dict[str, float]:
    """Each modulus, in kN/m³, is a uniform load on a side of the void over the mean displacement that it causes."""
    soil = soil_of(mesh, model.ground, nonlinear=False, softening=softening)
    free, nodes = np.flatnonzero(~soil.held), mesh.nodes_at(frame.points[frame.station_node[frame.outer]])
    factors, member = factorised(initial_stiffness(soil.springs), free), frame.station_member[frame.outer]
    springs = {}
    for (way, directions), side in product({"normal": INWARD, "shear": ALONG}.items(), dict.fromkeys(SIDES[member])):
        area = frame.station_area[frame.outer] * (SIDES[member] == side)
        load = np.zeros((len(mesh.points), 2))
        # Each wall is pushed into the soil, or dragged along it, against the other.
        np.add.at(load, nodes, area[:, None] * directions[member])
        springs[f"{side}_{way}"] = float(area.sum() / (load.ravel()[free] @ factors.solve(load.ravel()[free])))
    return springs


def response_displacement(model: TunnelModel, motion: Motion, book: RuleBook) -> Response:
    """The ground acts as it is at the instant when it racks most between the walls' tops and the slab."""
    whole, settings = prepare(model, book), model.analysis
    mesh, frame = whole.mesh, whole.system.frame
    site = site_response(
        column_of(model, mesh.depths), motion, settings.effective_strain_ratio, settings.max_iterations
    )
    rows = np.abs(frame.points[frame.station_node, 1:] + mesh.depths).argmin(axis=1)
    instant = int(np.abs(site.displacement[rows.min()] - site.displacement[rows.max()]).argmax())

    springs, outer = ground_springs(model, mesh, frame, site.softening), frame.outer
    member = frame.station_member[outer]
    normal, shear = (np.array([springs[f"{side}_{way}"] for side in SIDES[member]]) for way in ("normal", "shear"))
    support = Support([], np.ones(2 * outer.size, dtype=bool), outer, np.append(normal, shear))
    system = system_at_rest(model, frame, support, book)

    # The shear of the ground round the structure passes through the joints, so that it stops where they slide or open.
    drag = np.where(np.isin(member, [SLAB, ROOF]), -1, 1) * site.stress[rows[outer], instant] / shear
    sway = site.displacement[rows[outer], instant] - site.displacement[rows.max(), instant]
    ground = sway[:, None] * [1, 0] + drag[:, None] * ALONG[member]
    imposed = np.append(ground, np.zeros(3 * len(frame.points)))
    acceleration = site.acceleration[rows, instant, None] * [1, 0]

    recorder, convergence = FrameRecorder(model, system, 2), Convergence()
    recorder.record(np.zeros_like(imposed), np.zeros_like(acceleration), say("model.at_rest"))
    inertia = system.on_frame(-frame.station_mass[:, None] * acceleration)
    when = say("model.at_time", time=f"{motion.times[instant]:.2f}")
    moved = ramp(
        system.springs, system.held, inertia, imposed, settings, say("model.ground_action", when=when), convergence
    )
    recorder.record(moved, acceleration, when)
    free_field = FreeField(motion.times, site.acceleration[0], site.displacement[0], site.peak_strain)
    found = Response(
        "quick", mesh, system, whole.modes, free_field, recorder.forces(), motion.times[[0, instant]], convergence
    )
    return replace(found, ground_springs=springs, site_iterations=site.iterations)
