"""Frames as the arguments of `portal_frame`: from a few dimensions, or seeded at random."""

import math
import random
from pathlib import Path

import numpy as np

from retrofit.mechanics import PROCEDURES
from tests.mechanics.sections import confined_material, jsce_material

PORTAL_FRAME = PROCEDURES["portal_frame"]
PUSHOVERS = Path(__file__).with_name("opensees_frames.csv")
CONCRETE = ("peak_stress", "peak_strain", "curve_exponent", "falling_slope", "ultimate_strain")


def frame(concrete=None, **given):
    """What is not given is absent, or is in the top and the beam as it is in the foot."""
    given = (concrete or jsce_material(21)) | {"column_count": 2, "bar_yield": 295, "cover": 100} | given
    same = {name: given[name.removeprefix("top_")] for name in PORTAL_FRAME.arguments if name[4:] in given}
    same = {name: value for name, value in same.items() if name.startswith("top_")}
    same |= {f"beam_{name}": given[name] for name in (*CONCRETE, "bar_yield", "cover")}
    return dict.fromkeys(PORTAL_FRAME.arguments, 0) | same | given


def solve(*frames):
    return PORTAL_FRAME.run({name: np.array([float(one[name]) for one in frames]) for name in PORTAL_FRAME.arguments})


def seeded_frames(count, seed, most_columns=4, confined=False):
    """Piers and viaducts of ordinary proportions, with beams from half to three times as strong as their columns."""
    rng = random.Random(seed)
    for index in range(count):
        strength, depth = rng.choice([21, 24, 30]), rng.uniform(700, 1800)
        is_round, ratio, cover = rng.random() < 0.25, rng.uniform(0.008, 0.025), rng.uniform(60, 110)
        width = depth if is_round else depth * rng.uniform(0.8, 1.3)
        area = width * depth * (math.pi / 4 if is_round else 1)
        steel, curtailed = ratio * area, rng.choice([1, 1, 0.75])
        bars = {"arc_steel": steel} if is_round else {"face_steel": 0.3 * steel, "side_steel": 0.2 * steel}
        bars |= {f"top_{name}": curtailed * value for name, value in bars.items()}
        bars |= {"ring_bars": rng.randint(16, 40)} if is_round else {"side_bars": rng.randint(3, 9)}
        height, bay, beam_depth = depth * rng.uniform(4, 8), depth * rng.uniform(4, 8), depth * rng.uniform(1, 1.5)
        axial, beam_steel = rng.uniform(0.03, 0.15) * strength * area, steel * rng.uniform(0.25, 1.3)
        faces = rng.random() < 0.5
        yield frame(
            confined_material(strength, rng.uniform(0.5, 4)) if confined else jsce_material(strength),
            column_count=2 + index % (most_columns - 1),
            width=width,
            depth=depth,
            cover=cover,
            spalling=cover * confined,
            beam_spalling=cover * confined,
            bar_yield=rng.choice([295, 345]),
            **bars,
            axial_force=axial,
            top_axial_force=axial - 24.5e-6 * area * height,
            frame_height=height,
            bay_length=bay,
            load_height=height * rng.uniform(1, 1.3),
            rigid_top=faces * beam_depth / 2,
            rigid_end=faces * depth / 2,
            beam_width=width,
            beam_depth=beam_depth,
            beam_top_steel=beam_steel,
            beam_bottom_steel=beam_steel * rng.uniform(0.6, 1),
            beam_load=rng.choice([0, rng.uniform(0.1, 0.7)]) * axial / bay,
        )


def stored_pushovers():
    """OpenSees' forces in N for `seeded_frames(30, seed=0)`. `python -m benchmarks.frames` writes them again."""
    table = np.genfromtxt(PUSHOVERS, delimiter=",", names=True)
    return {name: table[name] for name in table.dtype.names}
