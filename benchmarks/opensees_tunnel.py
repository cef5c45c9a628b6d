"""A prepared model of a U or a box, built again from OpenSees' own elements and materials.

It takes the mesh, the lumped masses, the skeletons and the state at rest from the product, and nothing else.
"""

import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from retrofit.dynamics.frame.beams import INWARD
from retrofit.dynamics.ground.mesh import layer_of_rows
from retrofit.dynamics.ground.soil import tributary
from retrofit.dynamics.solver.modes import rayleigh_factors

FRAME, BEHIND, ANCHOR, JOINT, DASHPOT, SHADOW = (100_000 * block for block in range(1, 7))
FAINT = 1e-5
YIELD_SURFACES = 20
ITERATIONS = 100


@dataclass
class PeerResult:
    moment: np.ndarray
    """The whole moment, by instant, beam and end."""
    shear: np.ndarray
    """By instant and beam."""
    surface_displacement: np.ndarray
    seconds: float
    """Of CPU, for the time steps that converged."""
    stalled: list[float]
    """The last correction, in m, of each step that ended without converging."""


def backbone_points(layer):
    """Strains and G/G₀ on the Ramberg-Osgood curve, from its explicit form."""
    exponent = 2 * np.pi * layer.max_damping / (2 - np.pi * layer.max_damping)
    stress = np.geomspace(0.01, 8, YIELD_SURFACES)
    softening = 1 + (2 * stress) ** exponent
    return stress * softening * layer.reference_strain, 1 / softening


def _soil(ops, prepared, element):
    model, mesh = prepared.model, prepared.mesh
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    for node, point in enumerate(mesh.points.tolist()):
        ops.node(node + 1, *point)
        ops.mass(node + 1, *prepared.dynamics.mass[2 * node : 2 * node + 2].tolist())
    for tag, layer in enumerate(model.ground.layers, start=1):
        young = 2 * layer.modulus * (1 + layer.poisson)
        if "soil" in model.analysis.nonlinear:
            strains, ratios = backbone_points(layer)
            curve = -YIELD_SURFACES, *np.column_stack([strains, ratios]).ravel().tolist()
            strength = layer.modulus * strains[-1] * ratios[-1]
            moduli = layer.modulus, young / (3 * (1 - 2 * layer.poisson))
            # OpenSeesPy 3.7.1 refuses the three optional arguments that its manual puts before the curve.
            ops.nDMaterial("PressureIndependMultiYield", tag, 2, 0.0, *moduli, strength, strains[-1], *curve)
        else:
            ops.nDMaterial("ElasticIsotropic", tag, young, layer.poisson)
    materials = (layer_of_rows(model.ground, mesh.depths)[mesh.rows] + 1).tolist()
    for tag, (corners, material) in enumerate(zip((mesh.corners + 1).tolist(), materials, strict=True), start=1):
        rest = (material, "PlaneStrain", 1.0) if element == "SSPquad" else (1.0, material)
        ops.element(element, tag, *corners, *rest)
    impedance = model.ground.base.impedance
    for node in (mesh.numbers[:-1, [0, -1]].ravel() + 1).tolist():
        ops.fix(node, 0, 1)
    for node, width in zip((mesh.numbers[-1] + 1).tolist(), tributary(np.diff(mesh.xs)).tolist(), strict=True):
        ops.fix(node, int(impedance is None), 1)
        if impedance:
            ops.node(ANCHOR + node, *ops.nodeCoord(node))
            ops.fix(ANCHOR + node, 1, 1)
            ops.uniaxialMaterial("Viscous", DASHPOT + node, impedance * width, 1.0)
            ops.element("zeroLength", DASHPOT + node, ANCHOR + node, node, "-mat", DASHPOT + node, "-dir", 1)


def _beams(ops, prepared):
    system, materials = prepared.system, prepared.model.materials
    frame, modulus = system.frame, materials.concrete_modulus
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for node, point in enumerate(frame.points.tolist()):
        ops.node(FRAME + node, *point)
        ops.mass(FRAME + node, *prepared.dynamics.mass[system.first + 3 * node :][:3].tolist())
    ops.geomTransf("Linear", 1)
    stretching, shearing, bending = system.beams
    sizes = zip(frame.thickness.tolist(), frame.area.tolist(), frame.length.tolist(), strict=True)
    for beam, (thickness, area, length) in enumerate(sizes):
        ends, tag = (FRAME + beam, *(FRAME + frame.ends[beam]).tolist()), FRAME + 4 * beam
        if bending.law is None:
            section = modulus / (2 + 2 * materials.poisson), area, area * thickness**2 / 12, 5 / 6 * area
            ops.element("ElasticTimoshenkoBeam", *ends, modulus, *section, 1)
            continue
        points = np.stack([system.skeleton.moment[..., beam], length * system.skeleton.curvature[..., beam]], axis=-1)
        envelope = *points[:, 0].ravel().tolist(), *(-points[:, 1]).ravel().tolist()
        ops.uniaxialMaterial("Elastic", tag, stretching.stiffness[beam] / length)
        ops.uniaxialMaterial("Elastic", tag + 1, shearing.stiffness[beam] / length)
        ops.uniaxialMaterial("Hysteretic", tag + 2, *envelope, 1.0, 1.0, 0.0, 0.0, materials.unloading_exponent)
        ops.uniaxialMaterial("InitStrainMaterial", tag + 3, tag + 2, length * bending.initial_strain[beam])
        ops.element("twoNodeLink", *ends, "-mat", tag, tag + 1, tag + 3, "-dir", 1, 2, 3, "-doRayleigh")


def _joints(ops, prepared):
    system, interface = prepared.system, prepared.model.interface
    frame, soil_nodes = system.frame, (prepared.mesh.nodes_at(system.frame.points) + 1).tolist()
    for station in frame.outer.tolist():
        node, area = int(frame.station_node[station]), float(frame.station_area[station])
        inward, tag = INWARD[frame.station_member[station]], JOINT + 2 * station
        (x, y), ends = inward.tolist(), (JOINT + station, BEHIND + station, FRAME + node)
        # The contact element takes its initial gap, or its pressure at rest, from where its nodes are.
        gap = system.joints.initial_strain[station] if system.joints.law else 0
        ops.node(BEHIND + station, *(frame.points[node] - gap * inward).tolist())
        ops.fix(BEHIND + station, 0, 0, 1)
        ops.equalDOF(soil_nodes[node], BEHIND + station, 1, 2)
        normal, shear = interface.normal_stiffness * area, interface.shear_stiffness * area
        if system.joints.law:
            ops.element(
                "zeroLengthContactASDimplex", *ends, normal, shear, interface.friction_coefficient, "-orient", x, y, 0.0
            )
        else:
            ops.uniaxialMaterial("Elastic", tag, normal)
            ops.uniaxialMaterial("Elastic", tag + 1, shear)
            ops.element("zeroLength", *ends, "-mat", tag, tag + 1, "-dir", 1, 2, "-orient", x, y, 0.0, -y, x, 0.0)


def _loads(ops, prepared, motion):
    """Constant loads balance the materials that start under stress."""
    system = prepared.system
    held_back = np.zeros(system.held.size)
    for group in (system.beams[-1], system.joints):
        if group.law:
            held_back += group.strain.T @ (group.size * group.initial_stress)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for first, loads in (
        (1, held_back[: system.first].reshape(-1, 2)),
        (FRAME, held_back[system.first :].reshape(-1, 3)),
    ):
        for node in np.flatnonzero(loads.any(axis=1)).tolist():
            ops.load(first + node, *loads[node].tolist())
    ops.timeSeries("Path", 2, "-dt", motion.time_step, "-values", *motion.acceleration.tolist())
    ops.pattern("UniformExcitation", 2, 1, "-accel", 2)


def _damping(ops, prepared, shadowed):
    settings, mesh, frame = prepared.model.analysis, prepared.mesh, prepared.system.frame
    if shadowed:
        _shadow(ops, prepared)
    for tag, ratio, node, nodes, (element, scale), elements in (
        (1, settings.soil_damping, 1, len(mesh.points), (SHADOW, FAINT) if shadowed else (1, 1), len(mesh.corners)),
        (3, settings.structure_damping, FRAME, len(frame.points), (FRAME, 1), frame.member.size),
    ):
        of_mass, of_stiffness = rayleigh_factors(ratio, prepared.damping_frequencies)
        ops.region(
            tag, "-eleOnlyRange", element, element + elements - 1, "-rayleigh", 0.0, 0.0, of_stiffness / scale, 0.0
        )
        ops.region(tag + 1, "-nodeOnlyRange", node, node + nodes - 1, "-rayleigh", of_mass, 0.0, 0.0, 0.0)


def _shadow(ops, prepared):
    """SSPquad damps with its tangent even when asked for its initial stiffness. A faint elastic copy damps instead."""
    model, mesh = prepared.model, prepared.mesh
    ops.model("basic", "-ndm", 2, "-ndf", 2)
    for index, layer in enumerate(model.ground.layers):
        ops.nDMaterial(
            "ElasticIsotropic", SHADOW + index, FAINT * 2 * layer.modulus * (1 + layer.poisson), layer.poisson
        )
    for index, layer in enumerate(layer_of_rows(model.ground, mesh.depths)[mesh.rows].tolist()):
        ops.element("SSPquad", SHADOW + index, *(mesh.corners[index] + 1).tolist(), SHADOW + layer, "PlaneStrain", 1.0)


def analyse(ops, prepared, motion, element, solver, algorithm, tolerance=1e-5, shadow_damping=False, may_stall=False):
    """No step is subdivided: after one that had failed, OpenSees' forces were seen to grow without bound.

    In a box its iterations can cycle for ever just above the tolerance. With `may_stall` such a step is kept and listed.
    """
    system, settings, mesh = prepared.system, prepared.model.analysis, prepared.mesh
    ops.wipe()
    _soil(ops, prepared, element)
    _beams(ops, prepared)
    _joints(ops, prepared)
    _loads(ops, prepared, motion)
    _damping(ops, prepared, shadow_damping)
    if "soil" in settings.nonlinear:
        for tag in range(1, len(prepared.model.ground.layers) + 1):
            ops.updateMaterialStage("-material", tag, "-stage", 1)
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system(solver)
    # Its multi-yield soil cannot meet the product's test of forces, so the largest correction is tested, in m.
    ops.test("NormDispIncr", tolerance, ITERATIONS, 5 if may_stall else 0, 0)
    ops.algorithm(*algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    beams, edge = system.frame.member.size, (mesh.numbers[[0, -1], 0] + 1).tolist()
    forces, surface = np.zeros((motion.acceleration.size, beams, 6)), np.zeros(motion.acceleration.size)
    with tempfile.TemporaryDirectory() as folder:
        ops.logFile(str(Path(folder) / "log"), "-noEcho")
        seconds, stalled = 0.0, []
        for index in range(1, surface.size):
            start = time.process_time()
            if ops.analyze(1, motion.time_step) != 0:
                raise ArithmeticError(f"OpenSees did not converge at {ops.getTime():.2f} s")
            if may_stall and ops.testIter() >= ITERATIONS:
                stalled.append(ops.testNorm()[ITERATIONS - 1])
            else:
                seconds += time.process_time() - start
            forces[index] = [ops.eleResponse(FRAME + beam, "localForce") for beam in range(beams)]
            surface[index] = ops.nodeDisp(edge[0], 1) - ops.nodeDisp(edge[1], 1)
    _, shearing, bending = system.beams
    moment = forces[..., [2, 5]] * [-1, 1] + np.outer(shearing.initial_stress * system.frame.length / 2, [1, -1])
    if bending.law is None:
        moment += bending.initial_stress[:, None]
    return PeerResult(moment[1:], forces[1:, :, 4] + shearing.initial_stress, surface, seconds, stalled)
