"""Models and motions to test with."""

import copy
import json

import numpy as np

from retrofit.dynamics.analysis.time_history import prepare, time_history
from retrofit.dynamics.model.file import model_of
from retrofit.dynamics.motions.file import MotionOptions, read_motion
from retrofit.dynamics.motions.motion import Motion
from retrofit.language.yaml_source import parse_yaml, read_yaml
from tests.members import SAMPLES, rules

SAMPLE, SYNTHETIC = SAMPLES / "u_wall.yaml", SAMPLES / "motions" / "level2_synthetic.csv"
BOX_SAMPLE = SAMPLES / "box.yaml"

_BARS = {"inner_bars": "2000 mm2/m", "outer_bars": "4000 mm2/m", "bar_cover": "80 mm", "hoop_area": "0 mm2/m"}
_SOIL = {"unit_weight": "18 kN/m3", "poisson": 0.45, "reference_strain": 0.001, "max_damping": 0.2}
SMALL = {
    "format_version": 1,
    "structure_id": "U1",
    "ground": {
        "width": "40 m",
        "at_rest_coefficient": 0.5,
        "water_table": "none",
        "layers": [{"thickness": "12 m", "shear_velocity": "150 m/s", **_SOIL}],
        "base": {"type": "compliant", "shear_velocity": "400 m/s", "unit_weight": "20 kN/m3"},
    },
    "structure": {
        "width": "8 m",
        "depth": "4 m",
        "wall": [{"height": "2 m", "thickness": "300 mm", **_BARS}, {"height": "2 m", "thickness": "500 mm", **_BARS}],
        "slab": {"thickness": "600 mm", **_BARS},
    },
    "materials": {
        "concrete_strength": "24 N/mm2",
        "concrete_modulus": "25 kN/mm2",
        "tensile_strength": "1.9 N/mm2",
        "unit_weight": "24.5 kN/m3",
        "bar_yield": "345 N/mm2",
    },
    "interface": {"friction_coefficient": 0.4},
    "analysis": {},
}
COLUMNS = {
    "spacing": "3 m",
    "width": "800 mm",
    "depth": "400 mm",
    "clear_height": "2.8 m",
    "bar_diameter": "25.4 mm",
    "bars_per_face": 6,
    "side_bars": 1,
    "bar_cover": "60 mm",
    "hoop_area": "142.7 mm2",
    "hoop_spacing": "300 mm",
}
INNER_WALL = {"thickness": "300 mm", "bars": "2000 mm2/m", "bar_cover": "60 mm", "hoop_area": "0 mm2/m"}
BOX = {
    "format_version": 2,
    "structure.soil_cover": "1.75 m",
    "structure.roof": {"thickness": "500 mm", **_BARS},
    "structure.wall.0.thickness": "500 mm",
    "structure.columns": COLUMNS,
    "materials.hoop_yield": "295 N/mm2",
}
"""The changes that make a box of the small U."""


def model_text(changes=None, content=SMALL):
    """`changes` has values by dotted key. None removes the key."""
    content = copy.deepcopy(content)
    for path, value in (changes or {}).items():
        *owners, last = (int(key) if key.isdigit() else key for key in path.split("."))
        owner = content
        for key in owners:
            owner = owner[key]
        if value is None:
            del owner[last]
        else:
            owner[last] = copy.deepcopy(value)
    return json.dumps(content, indent=1, ensure_ascii=False)


def small(changes=None):
    return model_of(parse_yaml(model_text(changes), "model.yaml"))


def box(changes=None):
    return model_of(parse_yaml(model_text(changes, json.loads(model_text(BOX))), "model.yaml"))


def sample(changes=None, path=SAMPLE):
    return model_of(parse_yaml(model_text(changes, read_yaml(path).content), path.name))


def synthetic(**options):
    return read_motion(SYNTHETIC, MotionOptions(peak="474gal", **options))


def burst(peak=5.0, frequency=2.0, seconds=1.5):
    times = np.arange(0, seconds + 0.005, 0.01)
    return Motion(np.sin(2 * np.pi * frequency * times) * np.sin(np.pi * times / seconds) ** 2, 0.01).scaled_to(peak)


def shaken(model, motion):
    return time_history(prepare(model, rules()), motion)


def level_peaks(response, values):
    """The largest magnitude at each level, in the structure's order."""
    level = response.system.frame.level
    return np.array([np.abs(values[:, level == index]).max() for index in range(level.max() + 1)])


def peak_forces(response):
    return np.array([level_peaks(response, values) for values in (response.forces.moment, response.forces.shear)])


def beam_shear(response):
    """Each beam's own, as another program prints it."""
    return -np.diff(response.forces.moment, axis=2)[..., 0] / response.system.frame.length
