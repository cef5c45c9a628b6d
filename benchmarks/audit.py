"""The audit of whole bridges, beside their assessment and beside a whole run for every probe."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import polars as pl

from benchmarks.bridges import sample, varied
from benchmarks.timing import Figure, assess, best_of, python
from retrofit.run.folder import open_run

BRIDGES = 1_000


def figures() -> Iterator[Figure]:
    with TemporaryDirectory() as scratch:
        path, run, out = (Path(scratch, name) for name in ("bridges.csv", "run", "audit"))
        varied(sample("bridges.csv"), BRIDGES).write_csv(path)
        theirs, _ = assess(path, run, repeats=2)
        ours, memory = best_of(1, lambda: python("-P", "-m", "retrofit", "audit", run, "--out", out))
        work = f"`audit`, {BRIDGES:,} whole bridges"
        yield Figure(work, "their `assess --reports none`", ours, theirs, at_most=20, memory=(memory, 2))
        probes, (once, _) = 2 * pl.read_csv(out / "influence.csv").height, best_of(2, open_run(run).results)
        yield Figure(work, f"{probes} whole evaluations, from the time of one", ours, probes * once)
