"""Pile groups as arguments of `pile_pushover`, in kN and m, which serve as well as N and mm."""

import csv
from pathlib import Path

import numpy as np

from retrofit.mechanics import PROCEDURES

REFERENCES = Path(__file__).parent / "references"
POINTS = ("cracking", "yield", "ultimate")
PLAIN = {"free_length": 0, "first_shear": 0, "first_moment": 0, "every_pile": 1, "greatest_force": 1e9}


def reference(name):
    with (REFERENCES / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def batch(groups):
    """Each group has a list or one value for each argument."""
    sizes = [len(group["thickness"]) for group in groups]
    columns = {
        name: np.concatenate([np.broadcast_to(own[name], size) for own, size in zip(groups, sizes, strict=True)])
        for name in groups[0]
    }
    return {name: values.astype(float) for name, values in columns.items()} | {
        "group": np.repeat(np.arange(len(groups)), sizes)
    }


def solved(procedure, groups):
    """The outputs and the fault of each group."""
    arguments = batch(groups)
    outputs, faults = procedure.run(arguments)
    first = np.flatnonzero(np.diff(arguments["group"], prepend=-1))
    return {name: values[first] for name, values in outputs.items()}, faults[first]


def solved_push(group):
    return solved(PROCEDURES["pile_pushover"], [group])[0]["force"][0]


def ground_of(layers, diameter, spacing):
    """Layers are (thickness, is sand, N, buoyant weight, c, φ, kH, DE)."""
    thickness, is_sand, blows, weight, cohesion, angle, reaction, reduction = np.array(layers, dtype=float).T
    phi, delta = np.radians(angle), -np.radians(angle) / 6
    passive = np.cos(phi) ** 2 / (np.cos(delta) * (1 - np.sqrt(np.sin(phi - delta) * np.sin(phi) / np.cos(delta))) ** 2)
    factor = reduction * diameter * np.where(is_sand, min(spacing / diameter, 3), np.where(blows <= 2, 1, 1.5))
    stress = np.cumsum(weight * thickness)
    top, bottom = (
        factor * (passive * own + 2 * cohesion * passive**0.5) for own in (stress - weight * thickness, stress)
    )
    limits = {"top_limit": top, "bottom_limit": bottom, "rear_share": np.where(is_sand, 0.5, 1)}
    return {"thickness": thickness, "spring": reaction * reduction * diameter, "diameter": diameter} | limits


def _curve(side, points, yield_moment):
    """A steel pipe has one point, where it turns flat, and yields on the way there."""
    if len(points) == 1:
        points = [(points[0][0] * yield_moment / points[0][1], yield_moment)] * 2 + points
    return {
        f"{side}_{name}_{quantity}": value
        for name, point in zip(POINTS, points, strict=True)
        for quantity, value in zip(("curvature", "moment"), point, strict=True)
    }


def reference_groups():
    found = {}
    for row in reference("pile_pushover_inputs"):
        name, diameter, levers, piles, across, spring, push, pull, load, height, layers, curves, yields, _ = (
            row.values()
        )
        layers = [layer.replace("sand", "1").replace("clay", "0").split(":") for layer in layers.split()]
        levers = [float(lever) for lever in levers.split()]
        group = PLAIN | ground_of(layers, float(diameter), float(across))
        for side, at in (("pushed", 0), ("pulled", -1)):
            points = [tuple(map(float, point.split(":"))) for point in curves.split("|")[at].split()]
            group |= _curve(side, points, float(yields.split()[at]))
        numbers = {"piles_per_row": piles, "axial_spring": spring, "push_limit": push, "pull_limit": pull}
        numbers |= {"vertical_load": load, "load_height": height, "rows": len(levers)}
        found[name] = group | {key: float(value) for key, value in numbers.items()}
        found[name]["row_spacing"] = levers[0] - levers[1]
    return found


def varied_groups(count, seed):
    """Concrete and steel piles in slices of about a metre, some in liquefied ground and some standing free."""
    random = np.random.default_rng(seed)
    for _ in range(count):
        diameter, is_steel = random.uniform(0.4, 1.5), random.random() < 0.4
        size, liquefied = int(random.uniform(12, 30) * diameter) + 4, random.choice([0, 0, 4, 8])
        is_sand = np.repeat(random.random(size) < 0.6, 4)[:size]
        blows = random.uniform(1, 12, size) + 30 * np.linspace(0, 1, size) ** 3
        reduction = np.where(is_sand & (np.arange(size) < liquefied), random.choice([0, 1 / 6, 1 / 3, 2 / 3]), 1)
        soil = (np.where(is_sand, 0, 6 * blows), np.where(is_sand, 27 + blows / 4, 0), 4500 * blows, reduction)
        layers = np.column_stack([random.uniform(0.5, 1.5, size), is_sand, blows, np.full(size, 8), *soil])
        spacing, rows, piles = diameter * random.uniform(2.5, 3.5), random.integers(1, 7), random.integers(2, 6)
        group, push = PLAIN | ground_of(layers, diameter, spacing), random.uniform(3500, 8000) * diameter**2
        strength = random.uniform(800, 2500) * diameter**3
        for side, scale in (("pushed", 1), ("pulled", 0.7)):
            concrete = [
                (2.5e-4 * scale, 350 * scale * diameter**3),
                (3e-3, scale * strength),
                (0.03, 1.4 * scale * strength),
            ]
            points = [(3e-3, 1.4 * strength)] if is_steel else concrete
            group |= _curve(side, [(curvature / diameter, moment) for curvature, moment in points], strength)
        load = rows * piles * push * random.uniform(0.15, 0.4)
        yield group | {
            "rows": rows,
            "row_spacing": spacing,
            "piles_per_row": piles,
            "axial_spring": random.uniform(3e5, 6e5) * diameter,
            "push_limit": push,
            "pull_limit": push * random.uniform(0.1, 0.5),
            "vertical_load": load,
            "load_height": random.uniform(4, 18),
            "first_shear": (shear := load * random.uniform(0, 0.1)),
            "first_moment": shear,
            "free_length": random.choice([0, 0, 0, 2]),
        }
