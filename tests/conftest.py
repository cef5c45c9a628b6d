import gc
import hashlib
import os
from contextlib import nullcontext
from copy import deepcopy
from unittest.mock import patch

import pytest
from hypothesis import HealthCheck, settings

# Threads only slow down tables and matrices this small. Polars and NumPy read these on import, so that comes later.
os.environ.setdefault("POLARS_MAX_THREADS", "1")
os.environ.setdefault("OMP_NUM_THREADS", "1")
# The terminal's language follows the locale, and the tests expect English unless they ask for Japanese.
os.environ["LC_ALL"] = "C.UTF-8"
# By default a tenth of the time goes to the collector, which walks the rule books again and again.
gc.set_threshold(200_000, 50, 50)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=150, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_collection_modifyitems(items):
    """The folders with the longest tests go first, so that no core idles at the end."""
    items.sort(key=lambda item: item.path.parent.name not in ("audit", "web", "design", "dynamics", "report"))


@pytest.fixture(scope="session")
def book():
    from retrofit.rulebook import load_rules

    return load_rules()


_SOLVED = {}


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item):
    """A procedure is not run again on the very same arrays, as many tests assess the same samples.

    A batch and a row of it differ, so they are still solved apart. The procedures' own tests share nothing.
    """
    from retrofit.mechanics.procedure import Procedure

    run = Procedure._run

    def once(procedure, arguments):
        content = hashlib.blake2b()
        for name, values in sorted(arguments.items()):
            content.update(f"{name} {values.dtype} {values.shape}".encode() + values.tobytes())
        if (key := (procedure, content.digest())) not in _SOLVED:
            _SOLVED[key] = run(procedure, arguments)
        return deepcopy(_SOLVED[key])

    with nullcontext() if item.path.parent.name == "mechanics" else patch.object(Procedure, "_run", once):
        return (yield)


@pytest.fixture
def html_reports(monkeypatch):
    """Each PDF made in this process holds its HTML instead, which saves seconds a report. See `html_text`."""
    monkeypatch.setattr("retrofit.report.rendering.pdf.to_pdf", str.encode)
