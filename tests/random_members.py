"""Seeded random members of every kind, from sound to badly deficient, with blanks."""

import random


def maybe(rng, value, share=0.5):
    return value if rng.random() < share else None


def wall_section(rng):
    depth = rng.randrange(300, 1500, 10)
    effective = depth - rng.choice([60, 100, 120])
    shear = rng.uniform(0.05, 1.2) * effective
    row = {
        "width": 1000,
        "depth": depth,
        "effective_depth": effective,
        "concrete_strength": rng.choice([18, 21, 24, 30, 40, 65]),
        "tension_steel_area": round(rng.choice([0.003, 0.008, 0.015, 0.04]) * 1000 * effective),
        "bar_yield": rng.choice([235, 295, 345]),
        "hoop_area": rng.choice([0, 0, 253.4, 506.8]),
        "hoop_spacing": rng.choice([150, 300, 600]),
        "hoop_yield": rng.choice([295, 490]),
        "axial_force": maybe(rng, round(rng.uniform(-1.5, 4) * depth)),
        "design_shear": round(rng.choice([1, 1, 1, -1, 0]) * shear, 1),
        "design_moment": round(rng.choice([1, 1, 1, -1, 0]) * shear * effective * rng.uniform(0.3, 6) / 1000, 1),
        "shear_span": maybe(rng, round(effective * rng.uniform(0.8, 6))),
        "bearing_length": maybe(rng, 100, 0.3),
        "section.shear_capacity": maybe(rng, round(effective * rng.uniform(0.4, 1)), 0.15),
    }
    if row["design_shear"] == row["design_moment"] == 0:
        row |= {"axial_force": 0, "tension_face": "inner"}  # as for a face that is never in tension
    if rng.random() < 0.2:
        row |= {
            "post_installed_bar_area": rng.choice([126.7, 286.5]),
            "post_installed_spacing": rng.choice([200, 500]),
            "post_installed_cross_spacing": 300,
        }
    return row


def pile_head(rng):
    diameter = rng.choice([800, 1000, 1000, 1200, 1500])
    tube, shear = 0.4 * diameter, round(rng.uniform(100, 700))
    return {
        "pile_diameter": diameter,
        "tube_depth": tube,
        "tube_thickness": rng.choice([12, 16, 22]),
        "tube_yield": 325,
        "embedment": tube * rng.choice([2, 3, 3.5, 4]),
        "concrete_strength": rng.choice([24, 30]),
        "axial_force": maybe(rng, round(rng.uniform(0, 2000))),
        "hoop_area": rng.choice([0, 253.4, 397.2, 573, 1013.4]),
        "hoop_spacing": rng.choice([100, 125, 150]),
        "hoop_yield": 345,
        "design_shear": shear,
        "design_moment": round(shear * rng.choice([0.2, 2, 3, 4])),
        "shear_span": maybe(rng, 4000),
    }


def demand(rng, weight, strength, span):
    """Level 2 conditions, design forces, or both. `strength` is a rough lateral strength in kN."""
    shear, basis = strength * rng.uniform(0.3, 1.5), rng.choice(["level2", "level2", "forces", "both"])
    forces = {"design_shear": round(shear), "design_moment": maybe(rng, round(shear * span / 1000), 0.8)}
    forces |= {"force_level": "level_2", "values_confirmed": True}
    level2 = {
        "superstructure_weight": round(weight),
        "ground_type": rng.choice(["I", "II", "III"]),
        "seismic_zone": rng.choice(["A1", "A2", "B1", "B2", "C"]),
        "importance": rng.choice("AB"),
        "natural_period": maybe(rng, round(rng.uniform(0.2, 1.6), 2), 0.25),
    }
    return (forces if basis != "level2" else {}) | (level2 if basis != "forces" else {})


def pier(rng):
    depth, is_round = rng.randrange(1200, 3100, 100), rng.random() < 0.35
    width, span = (
        depth if is_round else round(depth * rng.uniform(0.9, 1.8), -2),
        round(depth * rng.uniform(2.5, 6), -2),
    )
    area = width * depth * (0.785 if is_round else 1) / 1e6
    bars = (
        {"bar_count": int(3.14 * depth / 130)}
        if is_round
        else {"width": width, "bars_per_face": int(width / 130), "side_bars": int(depth / 260)}
    )
    row = {
        "shape": "circle" if is_round else "rectangle",
        "depth": depth,
        "shear_span": span,
        "concrete_strength": rng.choice([18, 21, 24, 30]),
        "bar_diameter": rng.choice([25.4, 28.6, 31.8, 38.1]),
        "bar_yield": rng.choice([295, 345]),
        "bar_cover": 120,
        "hoop_area": rng.choice([0, 253.4, 397.2, 397.2, 1146, 2292]),
        "hoop_legs": maybe(rng, 4),
        "hoop_spacing": rng.choice([150, 300]),
        "hoop_yield": 295,
        "axial_force": maybe(rng, round(area * rng.uniform(500, 1500))),
    }
    cutoff = {"cutoff_height": span * rng.choice([0.3, 0.6]), "cutoff_bar_ratio": 0.5} if rng.random() < 0.3 else {}
    return (
        row | bars | (cutoff or {"cutoff_bar_ratio": 1}) | demand(rng, area * rng.uniform(300, 1100), area * 450, span)
    )


def drawn_pier(rng):
    """A whole pier on one row, of any shape, from an old light one to a modern one."""
    shape, depth = rng.choice(["rectangle", "circle", "oval"]), rng.randrange(1500, 3100, 100)
    width = depth if shape == "circle" else round(depth * rng.uniform(1.1, 3), -2)
    span, layers = round(max(depth * rng.uniform(3, 6), width), -2), rng.choice([1, 1.5, 2])
    weight = round(width * depth * rng.uniform(250, 800) / 1e6 + 1000)
    row = {
        "kind": "pier",
        "direction": "both",
        "shape": shape,
        "width": width,
        "depth": depth,
        "shell_thickness": maybe(rng, round(max(depth / 4, width / 10), -1), 0.25),
        "shear_span": span,
        "shear_span_across": span + 1500,
        "column_height": span - 1500,
        "concrete_strength": rng.choice([21, 24, 30]),
        "bar_diameter": rng.choice([25.4, 31.8, 38.1]),
        "bar_spacing": rng.choice([125, 150]),
        "bar_layers": layers,
        "layer_spacing": 100 if layers > 1 else None,
        "bar_yield": rng.choice([295, 345]),
        "bar_cover": 120,
        "hoop_area": rng.choice([253.4, 573, 1013.4, 1588.4, 2280]),
        "hoop_spacing": rng.choice([100, 150, 300]),
        "hoop_yield": 345,
        "hoop_legs": 2,
        "hoops_hooked": rng.random() < 0.7,
        "cutoff_bar_ratio": 1,
        "superstructure_weight": weight,
        "superstructure_weight_across": round(weight * rng.uniform(0.6, 1)),
        "dead_reaction": round(weight * 0.7),
        "cap_weight": round(width * depth * 40 / 1e6),
        "eccentric_moment": maybe(rng, round(weight * 0.3), 0.2),
        "ground_type": rng.choice(["I", "II", "III"]),
        "seismic_zone": rng.choice(["A1", "A2", "B1", "C"]),
        "importance": rng.choice("AB"),
    }
    if rng.random() < 0.3:
        row |= {"cutoff_bar_ratio": None, "cutoff_bar_layers": layers / 2, "cutoff_height": round(0.6 * span)}
        row |= {"hoop_change_height": span / 2, "upper_hoop_area": row["hoop_area"], "upper_hoop_spacing": 300}
    if rng.random() < 0.3:
        row |= {"foundation_stiffness": 800_000, "foundation_stiffness_across": 900_000}
    return row


def drawn_piers(seed, count):
    rng = random.Random(seed)
    return [drawn_pier(rng) for _ in range(count)]


def flanged_wall(rng, length):
    column = round(length * rng.uniform(0.12, 0.2), -1)
    return {
        "wall_length": length,
        "web_thickness": round(column * rng.uniform(0.25, 0.5), -1),
        "column_depth": column,
        "column_width": column,
        "shear_span": round(length * rng.uniform(0.45, 2), -1),
        "concrete_strength": rng.choice([18, 21, 24, 30]),
        "axial_force": maybe(rng, round(column**2 * rng.uniform(0.001, 0.004))),
        "column_steel_area": round(column**2 * rng.choice([0.008, 0.015, 0.03])),
        "column_steel_yield": 295,
        "web_vertical_ratio": rng.choice([0.002, 0.004]),
        "web_vertical_yield": 295,
        "web_horizontal_ratio": rng.choice([0, 0.0015, 0.0025, 0.006]),
        "web_horizontal_yield": 295,
    }


def wall_pier(rng):
    row = flanged_wall(rng, rng.randrange(2800, 9000, 200)) | {"column_hoop_ratio": 0.001, "column_hoop_yield": 295}
    strength = row["wall_length"] * row["web_thickness"] * 0.0016
    return row | demand(rng, strength * rng.uniform(0.3, 0.8), strength, row["shear_span"])


def shear_wall(rng):
    row = flanged_wall(rng, rng.randrange(2400, 7000, 200))
    shear = row["wall_length"] * row["web_thickness"] * rng.uniform(0.0006, 0.0028)
    return row | {"design_shear": round(shear), "design_moment": maybe(rng, round(shear * row["shear_span"] / 1000))}


GENERATORS = {
    "wall_section": wall_section,
    "pile_head": pile_head,
    "pier": pier,
    "wall_pier": wall_pier,
    "shear_wall": shear_wall,
}


def random_members(seed, count, blanks=0.0):
    """`count` of each kind, shuffled. `blanks` is the chance of each cell being left out."""
    rng = random.Random(seed)
    rows = [
        {"kind": kind, **{k: v for k, v in generate(rng).items() if v is not None and rng.random() >= blanks}}
        for kind, generate in GENERATORS.items()
        for _ in range(count)
    ]
    rng.shuffle(rows)
    return rows
