"""The full analysis: soil, joints and frame together, step by step."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from retrofit.dynamics.analysis.response import FreeField, Response
from retrofit.dynamics.frame.beams import LEFT
from retrofit.dynamics.frame.layout import frame_of
from retrofit.dynamics.frame.section_forces import FrameRecorder
from retrofit.dynamics.frame.system import Support, System, system_at_rest
from retrofit.dynamics.ground.mesh import Mesh, mesh_of
from retrofit.dynamics.ground.soil import GAUSS_POINTS, Soil, soil_of
from retrofit.dynamics.model.schema import TunnelModel
from retrofit.dynamics.motions.motion import Motion
from retrofit.dynamics.solver.modes import Modes, natural_modes, rayleigh
from retrofit.dynamics.solver.newmark import Dynamics, Newmark
from retrofit.dynamics.solver.springs import initial_stiffness
from retrofit.language.book import RuleBook
from retrofit.mechanics.procedure import Floats
from retrofit.progress import Progress, silent
from retrofit.wording import say, tell


@dataclass(frozen=True)
class Prepared:
    """A model at rest, ready for one motion: its laws remember what they have been through."""

    model: TunnelModel
    mesh: Mesh
    system: System
    dynamics: Dynamics
    modes: Modes
    damping_frequencies: tuple[float, float]


def prepare(model: TunnelModel, book: RuleBook) -> Prepared:
    mesh = mesh_of(model)
    return prepare_with(model, mesh, soil_of(mesh, model.ground, "soil" in model.analysis.nonlinear), book)


def prepare_with(model: TunnelModel, mesh: Mesh, soil: Soil, book: RuleBook) -> Prepared:
    frame, settings, interface = frame_of(model, mesh), model.analysis, model.interface
    stiffness = np.repeat([interface.normal_stiffness, interface.shear_stiffness], frame.outer.size)
    support = Support(soil.springs, soil.held, mesh.nodes_at(frame.points[frame.station_node[frame.outer]]), stiffness)
    system = system_at_rest(model, frame, support, book)

    def of_soil(values: Floats) -> Floats:
        return np.append(values, np.zeros(3 * len(frame.points)))

    frame_mass, dashpots = system.on_frame(frame.station_mass[:, None] * [1, 1]), of_soil(soil.dashpots)
    mass = of_soil(soil.mass) + frame_mass
    horizontal = np.append(np.tile([1.0, 0], len(mesh.points)), np.tile([1.0, 0, 0], len(frame.points)))
    modes = natural_modes(initial_stiffness(system.springs), mass, horizontal, np.flatnonzero(~system.held))
    fitted = settings.damping_frequencies or (float(modes.frequencies[0]), float(modes.frequencies[1]))
    # Joints are not damped, or an open one would still pass force.
    damping = (
        rayleigh(initial_stiffness(system.ground), of_soil(soil.mass), settings.soil_damping, fitted)
        + rayleigh(initial_stiffness(system.beams), frame_mass, settings.structure_damping, fitted)
        + sparse.diags_array(dashpots)
    )
    free = np.flatnonzero(~system.held | (dashpots > 0))
    dynamics = Dynamics(system.springs, mass, sparse.csr_array(damping), horizontal, free, system.has_impact)
    return Prepared(model, mesh, system, dynamics, modes, fitted)


def time_history(prepared: Prepared, motion: Motion, progress: Progress = silent) -> Response:
    model, mesh, system, frame = prepared.model, prepared.mesh, prepared.system, prepared.system.frame
    motion = motion.no_coarser_than(model.analysis.time_step)
    ground, times = motion.acceleration, motion.times
    newmark = Newmark(prepared.dynamics, model.analysis, motion.time_step, motion.start_time)
    recorder = FrameRecorder(model, system, ground.size)
    stations, edge = system.first + 3 * frame.station_node[:, None] + [0, 1], 2 * mesh.numbers[:, 0]
    foot = mesh.nodes_at(frame.points[frame.nodes_of(LEFT)[-1:]])
    beside_foot, shear = GAUSS_POINTS * int(np.flatnonzero(mesh.corners[:, 1] == foot)[0]), system.ground[-1]
    surface, soil_loop = np.empty((2, 2, ground.size))
    peak_drift, stepped = np.zeros(edge.size - 1), progress(tell("run.stage_steps"), ground.size - 1)
    for index in newmark.run(ground):
        moved, absolute = newmark.displacement, newmark.acceleration + ground[index] * prepared.dynamics.horizontal
        recorder.record(moved, absolute[stations], say("model.at_time", time=f"{times[index]:.3f}"))
        surface[:, index] = absolute[edge[0]], moved[edge[0]] - moved[edge[-1]]
        peak_drift = np.maximum(peak_drift, np.abs(np.diff(moved[edge])))
        strain = shear.strain @ moved
        soil_loop[:, index] = strain[beside_foot], shear.stress_at(strain)[beside_foot]
        stepped(index > 0)
    return Response(
        "full",
        mesh,
        system,
        prepared.modes,
        FreeField(times, surface[0], surface[1], peak_drift / np.diff(mesh.depths)),
        recorder.forces(),
        times,
        newmark.convergence,
        energy=newmark.energy,
        damping_frequencies=prepared.damping_frequencies,
        soil_loop=soil_loop,
    )
