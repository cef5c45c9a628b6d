"""The same frames pushed over in OpenSees, with force-based fibre elements, for the benchmark and its stored values."""

import itertools

import numpy as np

from tests.mechanics.opensees_section import advance

# Concrete that never crushes, and bars with only enough hardening for the solver.
_CONCRETE, _STEEL, _HARDENING = 1, 2, 1e-5
_FOOT, _TOP, _BEAM = 1, 2, 3
_LOBATTO = (0, 0.17267316, 0.5, 0.82732684, 1), (0.05, 0.27222222, 0.35555556, 0.27222222, 0.05)


def _column_section(ops, tag, f, prefix, slices):
    ops.section("Fiber", tag)
    half, reach = f["depth"] / 2, f["depth"] / 2 - f["cover"]
    if count := f["ring_bars"]:
        edges = np.linspace(-1, 1, slices + 1)
        areas = np.diff(np.arcsin(edges) + edges * np.sqrt(1 - edges**2)) * half**2
        for level, area in zip((edges[1:] + edges[:-1]) / 2 * half, areas, strict=True):
            ops.fiber(level, 0.0, area, _CONCRETE)
        bars = [(reach * np.cos(2 * np.pi * bar / count), f[prefix + "arc_steel"] / count) for bar in range(count)]
    else:
        ops.patch("rect", _CONCRETE, slices, 1, -half, -f["width"] / 2, half, f["width"] / 2)
        sides = np.linspace(-reach, reach, f["side_bars"] + 2)[1:-1]
        bars = [(level, f[prefix + "face_steel"]) for level in (-reach, reach)]
        bars += [(level, 2 * f[prefix + "side_steel"] / sides.size) for level in sides]
    for level, area in bars:
        ops.fiber(level, 0.0, area, _STEEL)


def _build(ops, f, slices):
    """Feet are nodes 1 to n and joints 101 on. Columns are elements 1 to n and beams 101 on."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("Concrete01", _CONCRETE, -f["peak_stress"], -f["peak_strain"], -f["peak_stress"], -1.0)
    ops.uniaxialMaterial("Steel01", _STEEL, float(f["bar_yield"]), float(f["steel_modulus"]), _HARDENING)
    _column_section(ops, _FOOT, f, "", slices)
    _column_section(ops, _TOP, f, "top_", slices)
    half, side = f["beam_depth"] / 2, f["beam_width"] / 2
    ops.section("Fiber", _BEAM, "-noCentroid")
    ops.patch("rect", _CONCRETE, slices, 1, -half, -side, half, side)
    ops.fiber(half - f["beam_cover"], 0.0, f["beam_top_steel"], _STEEL)
    ops.fiber(f["beam_cover"] - half, 0.0, f["beam_bottom_steel"], _STEEL)
    ops.beamIntegration("UserDefined", 1, 5, _FOOT, _FOOT, _FOOT, _TOP, _TOP, *_LOBATTO[0], *_LOBATTO[1])
    # A hinge can only form at a point of integration, so a loaded beam has more.
    ops.beamIntegration("Lobatto", 2, _BEAM, 9 if f["beam_load"] else 5)
    ops.geomTransf("Linear", 1, "-jntOffset", 0.0, 0.0, 0.0, -float(f["rigid_top"]))
    ops.geomTransf("Linear", 2, "-jntOffset", float(f["rigid_end"]), 0.0, -float(f["rigid_end"]), 0.0)
    for column in range(1, f["column_count"] + 1):
        ops.node(column, float(column * f["bay_length"]), 0.0)
        ops.node(100 + column, float(column * f["bay_length"]), float(f["frame_height"]))
        ops.fix(column, 1, 1, 1)
        ops.element("forceBeamColumn", column, column, 100 + column, 1, 1, "-iter", 50, 1e-8)
        if column > 1:
            ops.element("forceBeamColumn", 99 + column, 99 + column, 100 + column, 2, 2, "-iter", 50, 1e-8)


def _dead_load(ops, f):
    count, load, face = f["column_count"], f["beam_load"], f["rigid_end"]
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for column in range(1, count + 1):
        ops.load(100 + column, 0.0, -float(f["top_axial_force"]), 0.0)
        weight = (f["axial_force"] - f["top_axial_force"]) / (f["frame_height"] - f["rigid_top"])
        ops.eleLoad("-ele", column, "-type", "-beamUniform", 0.0, -weight)
    for left, right in itertools.pairwise(range(101, 101 + count)):
        # The columns' dead load includes the beam's, so that is taken off the joints.
        ops.eleLoad("-ele", left, "-type", "-beamUniform", -float(load))
        ops.load(left, 0.0, load * (f["bay_length"] / 2 - face), -load * face**2 / 2)
        ops.load(right, 0.0, load * (f["bay_length"] / 2 - face), load * face**2 / 2)


def pushover(ops, f, drift=0.02, steps=40, slices=30):
    """The lateral force at that drift, and the shear of the windward, the leeward and the most sheared column."""
    _build(ops, f, slices)
    _dead_load(ops, f)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-4, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.5)
    ops.analysis("Static")
    advance(ops)
    advance(ops)
    ops.loadConst("-time", 0.0)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    count = f["column_count"]
    places = (np.arange(count) - (count - 1) / 2) * f["bay_length"]
    for column, place in enumerate(places):
        ops.load(101 + column, 1 / count, -(f["load_height"] - f["frame_height"]) * place / (places @ places), 0.0)
    ops.integrator("DisplacementControl", 101, 1, drift * f["frame_height"] / steps)
    for _ in range(steps):
        advance(ops)
    ops.reactions()
    shears = [-ops.nodeReaction(column, 1) for column in range(1, count + 1)]
    return {
        "strength": ops.getLoadFactor(2),
        "windward_shear": shears[0],
        "leeward_shear": shears[-1],
        "critical_shear": max(shears),
    }
