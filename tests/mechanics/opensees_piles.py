"""The model of `pile_pushover` in OpenSees, with a pile of beam elements for each row, pushed step by step."""

import numpy as np

from tests.mechanics.pile_groups import POINTS

TOP = 1


def _lumped(group, depths, limit_share):
    """The stiffness and the strength of the ground about each node."""
    bottoms = group["free_length"] + np.cumsum(group["thickness"])
    edges = np.concatenate([depths[:1], (depths[:-1] + depths[1:]) / 2])
    points = edges[:-1, None] + np.diff(edges)[:, None] * (np.arange(40) + 0.5) / 40
    at = np.searchsorted(bottoms, points)
    upwards = (bottoms[at] - points) / group["thickness"][at]
    limit = (group["top_limit"][at] * upwards + group["bottom_limit"][at] * (1 - upwards)) * limit_share[at]
    return [
        np.diff(edges) * (own * (points > group["free_length"])).mean(axis=1) for own in (group["spring"][at], limit)
    ]


def _elastic_curve(ops, tag, points):
    """Through the points (strain, force), and all but flat beyond them."""
    (low, pull), (high, push) = points[0], points[-1]
    strains, forces = zip((1001 * low, 1.01 * pull), *points, (1001 * high, 1.01 * push), strict=True)
    ops.uniaxialMaterial("ElasticMultiLinear", tag, "-strain", *strains, "-stress", *forces)


def _spring(ops, tag, node, direction, stiffness, low, high):
    ops.node(tag, *ops.nodeCoord(node))
    ops.fix(tag, 1, 1, 1)
    _elastic_curve(ops, tag, [(-low / stiffness, -low), (high / stiffness, high)])
    ops.element("zeroLength", tag, tag, node, "-mat", tag, "-dir", direction)


def _row(ops, group, row, elements):
    """Its elements' tags, and its yield moment."""
    lever, count, base = (
        ((group["rows"] - 1) / 2 - row) * group["row_spacing"],
        group["piles_per_row"],
        1000 * (row + 1),
    )
    side, length = "pushed" if lever > 0 or not row else "pulled", group["free_length"] + sum(group["thickness"])
    depths = length * np.linspace(0, 1, elements + 1) ** 1.4
    curve = sorted({(group[f"{side}_{point}_curvature"], count * group[f"{side}_{point}_moment"]) for point in POINTS})
    _elastic_curve(ops, base, [*((-x, -y) for x, y in reversed(curve)), *curve])
    ops.uniaxialMaterial("Elastic", base + 1, 1e4 * count * group["axial_spring"] * length)
    ops.section("Aggregator", base, base + 1, "P", base, "Mz")
    ops.beamIntegration("Lobatto", base, base, 3)
    ops.node(base, lever, 0.0)
    ops.element("elasticBeamColumn", base + 999, TOP, base, 1e3, 1e10, 1e2, 1)
    for at, depth in enumerate(depths[1:]):
        ops.node(base + at + 1, lever, -depth)
        ops.element("dispBeamColumn", base + at, base + at, base + at + 1, 1, base)
    ops.fix(base + elements, 1, 0, 0)
    limits = (count * group[name] for name in ("axial_spring", "push_limit", "pull_limit"))
    _spring(ops, base + 998, base + elements, 2, *limits)
    shares = group["rear_share"] if row else np.ones_like(group["rear_share"])
    for at, (stiffness, limit) in enumerate(zip(*_lumped(group, depths, shares), strict=True)):
        if stiffness * limit > 0:
            _spring(ops, base + 500 + at, base + at, 1, count * stiffness, count * limit, count * limit)
    return range(base, base + elements), count * group[f"{side}_yield_moment"]


def force_at_yield(ops, group, sway, steps, elements):
    """The shear on the heads at yield, with steps of `sway` / `steps`. None where OpenSees does not converge."""
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", 1)
    ops.node(TOP, 0.0, group["load_height"])
    rows = [_row(ops, group, row, elements) for row in range(int(group["rows"]))]
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-6, 40)
    ops.algorithm("Newton")
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    shear = group["first_shear"]
    ops.load(TOP, shear, -group["vertical_load"], shear * group["load_height"] - group["first_moment"])
    ops.integrator("LoadControl", 0.5)
    ops.analysis("Static")
    if ops.analyze(2):
        return None
    ops.loadConst("-time", 0.0)
    ops.pattern("Plain", 2, 1)
    ops.load(TOP, 1.0, 0.0, 0.0)
    ops.integrator("DisplacementControl", TOP, 1, sway / steps)
    history = [(0.0, _ratios(ops, group, rows))]
    for _ in range(4 * steps):
        if ops.analyze(1):
            return None
        history.append((ops.getLoadFactor(2), np.maximum(_ratios(ops, group, rows), history[-1][1])))
        if history[-1][1][0] >= 1 or history[-1][1][1:].min() >= 1:
            forces, ratios = (np.array(own) for own in zip(*history, strict=True))
            reached = [np.interp(1, own, forces, right=np.inf) for own in ratios.T]
            return shear + min(reached[0], max(reached[1:]))
    return None


def _ratios(ops, group, rows):
    """The front row's settlement over that at its limit, then each row's greatest moment over its yield moment."""
    pushed = -ops.nodeDisp(1000, 2) * group["axial_spring"] / group["push_limit"]
    return np.array([pushed, *(max(abs(ops.basicForce(tag)[1]) for tag in tags) / moment for tags, moment in rows)])
