"""The largest logs that are read, and the values that a measurement can have. All are beyond real use."""

MAX_XML_BYTES = 20 * 2**20
MAX_FILES = 200_000
"""Of any sort, under all the paths together."""
MAX_LOGS = 50_000
MAX_ENTRIES = 2_000
"""Layers, tests, samples or readings of one log."""
MAX_TABLE_ROWS = 200_000
MAX_NAME = 200
MAX_DEPTH = 2_000.0

POSSIBLE = {
    "bottom": (0.001, MAX_DEPTH),
    "test_depth": (0.0, MAX_DEPTH),
    "n_value": (0.0, 2_000.0),
    "fines": (0.0, 100.0),
    "plasticity_index": (0.0, 1_000.0),
    "d50": (1e-5, 300.0),
    "d10": (1e-6, 300.0),
    "unit_weight": (8.0, 30.0),
    "unconfined_strength": (0.1, 500_000.0),
    "vs": (20.0, 5_000.0),
    "water_depth": (-30.0, 98.0),
    "collar_level": (-900.0, 3_800.0),
    "latitude": (20.0, 46.0),
    "longitude": (122.0, 154.0),
}
"""In the units of log.py. A water depth outside its range is one of the ways to write "no water"."""


def is_possible(quantity: str, value: float) -> bool:
    low, high = POSSIBLE[quantity]
    return low <= value <= high
