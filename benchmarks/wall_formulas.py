"""A wall section's verdict on the design basis, written out for the peers. In N and mm.

They compute the same values and the same decision table. They do not track blanks, ranges or faults, or check the inputs.
"""

import numpy as np

INPUTS = {
    "b": "width",
    "h": "depth",
    "d": "effective_depth",
    "fc": "concrete_strength",
    "steel": "tension_steel_area",
    "fy": "bar_yield",
    "aw": "hoop_area",
    "s": "hoop_spacing",
    "fw": "hoop_yield",
    "n": "axial_force",
    "md": "design_moment",
    "sd": "design_shear",
}

# One text serves all three peers, with lesser, greater and pick standing for each one's own functions.
FORMULAS = {
    "fcd": "fc / 1.3",
    "ecu": "greater(lesser((155 - fc) / 30000, 0.0035), 0.0025)",
    "beta": "0.52 + 80 * ecu",
    "k": "lesser(1 - 0.003 * fc, 0.85) * fc * beta * b",
    "xy": "(steel * fy + n) / k",
    "yields": "xy <= d * ecu / (ecu + fy / 200000)",
    "te": "steel * 200000 * ecu",
    "x": "pick(yields, xy, (n - te + ((n - te) ** 2 + 4 * k * te * d) ** 0.5) / (2 * k))",
    "block": "steel * fy * (d - steel * fy / (2 * 0.85 * fc * b))",
    "mu": "pick(both(n == 0, yields), block, k * x * (d - beta * x / 2) - n * (d - h / 2))",
    "m": "abs(md)",
    "v": "abs(sd)",
    "m0": "n * h / 6",
    "bn": "pick(n >= 0, lesser(1 + m0 / m, 2), greater(1 + 2 * m0 / m, 0))",
    "bd": "lesser((1000 / d) ** 0.25, 1.5)",
    "bp": "lesser((100 * steel / (b * d)) ** (1 / 3), 1.5)",
    "vc": "bd * bp * bn * lesser(0.2 * fcd ** (1 / 3), 0.72) * b * d / 1.3",
    "vs": "pick(either(aw == 0, s > d), 0, aw * lesser(fw, pick(fc >= 60, 800, 400)) * d / 1.15 / (s * 1.1))",
    "su": "lesser(vc + vs, lesser(1.25 * fcd ** 0.5, 7.8) * b * d / 1.3)",
    "rm": "m / mu",
    "rs": "v / su",
    "utilisation": "greater(rm, rs)",
    "ng": "either(utilisation > 1, both(both(rm / rs < 1, rs > 0.5), m / v / d >= 3))",
}
FUNCTIONS = {
    "lesser": np.minimum,
    "greater": np.maximum,
    "pick": np.where,
    "both": np.logical_and,
    "either": np.logical_or,
}
COMPILED = {name: compile(text, name, "eval") for name, text in FORMULAS.items()}
