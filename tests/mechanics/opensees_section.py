"""The same sections as OpenSees fibre sections, for the comparison test and the benchmark."""

import numpy as np

from tests.mechanics.sections import concrete_stress, fibres


def advance(ops):
    """Newton's method can cycle on the corners of the stress curves, so others stand by."""
    for algorithm in ("Newton", "KrylovNewton", "NewtonLineSearch", "BFGS"):
        ops.algorithm(algorithm)
        if ops.analyze(1) == 0:
            return
    raise AssertionError("OpenSees did not converge")


def analyse(ops, name, s, inset, until, steps=100, slices=200):
    """Raise the curvature under the axial force. Returns (curvature, strain at the top face, moment) at each step."""
    depth, concrete, steel, _ = fibres(name, s, inset, slices)
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    # Path-independent materials, as the hand methods assume.
    strains = np.append(np.linspace(0, s["peak_strain"], 30), 1.2 * s["ultimate_strain"])[::-1]
    stresses = concrete_stress(s, strains)
    # A trace of tension gives the unstrained concrete its stiffness.
    curve = ("-strain", *(-strains), 1e-9, 1.0, "-stress", *(-stresses), 2e-5, 2e-5)
    ops.uniaxialMaterial("ElasticMultiLinear", 1, 0.0, *curve)
    tags = {strength: tag for tag, strength in enumerate(set(steel[:, 2]), start=2)}
    for strength, tag in tags.items():
        knee, top = strength / s["steel_modulus"], 1.000001 * strength
        ops.uniaxialMaterial(
            "ElasticMultiLinear", tag, 0.0, "-strain", -1.0, -knee, knee, 1.0, "-stress", -top, -strength, strength, top
        )
    ops.section("Fiber", 1)
    for level, area in concrete:
        ops.fiber(depth / 2 - level, 0.0, area, 1)
    for level, area, strength in steel:
        ops.fiber(depth / 2 - level, 0.0, area, tags[strength])
    # OpenSees refers strains to the centroid of the fibres' areas.
    centroid = np.average([*concrete[:, 0], *steel[:, 0]], weights=[*concrete[:, 1], *steel[:, 1]])
    ops.node(1, 0.0, 0.0)
    ops.node(2, 0.0, 0.0)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 0, 1, 0)
    ops.element("zeroLengthSection", 1, 1, 2, 1)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, -s["axial_force"], 0.0, 0.0)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-10, 50)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    advance(ops)
    ops.timeSeries("Linear", 2)
    ops.pattern("Plain", 2, 2)
    ops.load(2, 0.0, 0.0, 1.0)
    ops.integrator("DisplacementControl", 2, 3, until / steps)
    history = []
    for _ in range(steps):
        advance(ops)
        curvature = ops.nodeDisp(2, 3)
        moment = ops.getLoadFactor(2) + s["axial_force"] * (depth / 2 - centroid)
        history.append((curvature, curvature * centroid - ops.nodeDisp(2, 1), moment))
    return np.array(history).T


def key_points(ops, name, s, rough_yield, rough_ultimate, **options):
    """The rough curvatures only say how far to load. The points are where OpenSees' own strains reach their limits."""
    level, _, strength = fibres(name, s, slices=2)[3]
    inset = s.get("spalling", 0)
    curvature, top, moment = analyse(ops, name, s, 0.0, 1.05 * rough_yield, **options)
    # The curve bends at yield, so it is extended from the last two steps before it.
    stretch = curvature * level - top - strength / s["steel_modulus"]
    assert stretch[-1] > 0
    before = slice(np.argmax(stretch > 0) - 2, np.argmax(stretch > 0))
    found = {
        f"yield_{key}": np.polyfit(stretch[before], values[before], 1)[1]
        for key, values in (("curvature", curvature), ("moment", moment))
    }
    curvature, top, moment = analyse(ops, name, s, inset, 1.05 * rough_ultimate, **options)
    crush = top - curvature * inset - s["ultimate_strain"]
    assert crush[0] < 0 < crush[-1], "OpenSees jumped to another equilibrium"
    return found | {
        "ultimate_curvature": np.interp(0, crush, curvature),
        "ultimate_moment": np.interp(0, crush, moment),
    }
