"""200,000 piers with their measures, beside release 0.1 and its smaller catalogue."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks import release
from benchmarks.inventories import inventory
from benchmarks.timing import Figure, agree, assess
from retrofit.resources import bundled

ROWS = 200_000


def old_piers() -> pl.DataFrame:
    """Copies of the 60 made-up old piers with varied weights. Nearly all are ng."""
    piers = pl.read_csv(bundled("samples").parent / "tests" / "design" / "old_piers.csv", infer_schema_length=None)
    copy = pl.int_range(ROWS, eager=True) // piers.height
    scale = pl.Series(np.random.default_rng(0).uniform(0.7, 1, ROWS)).gather(copy)
    return piers[np.arange(ROWS) % piers.height].with_columns(
        (pl.col("superstructure_weight") * scale).round(), pl.col("structure_id") + "-" + copy.cast(pl.String)
    )


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        released = release.unpacked("0.1", folder / "0.1")
        for name, piers in (("piers", inventory("pier", ROWS)), ("old piers", old_piers())):
            piers.write_csv(folder / "piers.csv")
            ours, memory = assess(folder / "piers.csv", folder / name)
            theirs, _ = assess(folder / "piers.csv", folder / f"{name} 0.1", released)
            agree(memory < 2, f"{memory:.2f} GB of memory")
            failing = (pl.read_csv(folder / name / "members.csv", columns="verdict")["verdict"] == "ng").mean()
            work = f"`assess`, {ROWS:,} {name}, {failing:.0%} ng, with sizing"
            yield Figure(work, "release 0.1", ours, theirs, at_most=2, remark=f"{memory:.2f} GB")
