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


GENERATORS = {"wall_section": wall_section, "pile_head": pile_head}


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
