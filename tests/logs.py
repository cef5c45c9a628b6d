"""Made-up boring logs, and runs on them."""

from retrofit.inventory.borings.files import ReadLogs
from retrofit.inventory.borings.log import Layer, Log, PenetrationTest
from retrofit.inventory.borings.placing import with_logs
from retrofit.inventory.reader import read_inventory
from retrofit.run.results import evaluate
from tests.members import frame, rules

BASE = (4, "gravel", 50)
FIRM = [(3, "sand", 30), BASE]
MIDDLING = [(12, "clay", 8), BASE]
SOFT = [(25, "clay", 2), BASE]
LOOSE = [(12, "sand", 5), BASE]


def log_of(strata, name="B-1", water=2.0, **more):
    """Each stratum is its thickness, its soil and its N, with one test in the middle."""
    layers, tests, top = [], [], 0.0
    for thickness, soil, blows in strata:
        layers.append(Layer(top + thickness, soil, soil))
        tests += [] if blows is None else [PenetrationTest(top + thickness / 2, blows, 300)]
        top += thickness
    return Log(more.pop("file", f"{name}.xml"), "", name, tuple(layers), tuple(tests), water_depth=water, **more)


def results_on(logs, rows, values=(), overlays=()):
    book = rules(*overlays)
    inventory = with_logs(read_inventory([frame(rows)], book), ReadLogs(logs, []), book)
    return evaluate(book, inventory, values, lang="en", count_usage=False)
