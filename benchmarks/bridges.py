"""Whole bridges, whose lines of bearings name their piers, beside release 0.2."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks import release
from benchmarks.timing import Figure, agree, assess
from retrofit.resources import bundled

BRIDGES = 5_000
# Each group has one factor a bridge, so that its weights still add up and its rows agree.
_VARIED = {
    ("superstructure_weight", "superstructure_weight_across", "dead_reaction"): (0.7, 1.2),
    ("concrete_strength",): (1.0, 1.25),
    ("seat_length",): (0.8, 1.6),
}


def whole_bridges(count: int) -> pl.DataFrame:
    """The sample bridges in turn, with seeded weights, concrete and seats."""
    sample = pl.read_csv(bundled("samples") / "by_rows" / "bridges.csv", infer_schema=False)
    models = sample.partition_by("structure_id", maintain_order=True)
    rows = pl.concat(models[number % len(models)].with_columns(number=number) for number in range(count))
    rng = np.random.default_rng(0)
    for columns, (low, high) in _VARIED.items():
        factor = pl.Series(rng.uniform(low, high, count)).gather(rows["number"])
        rows = rows.with_columns((pl.col(name).cast(pl.Float64) * factor).round() for name in columns)
    return rows.with_columns(structure_id=pl.format("B{}", "number")).drop("number")


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        released = release.unpacked("0.2", folder / "release")
        whole_bridges(BRIDGES).write_csv(path := folder / "bridges.csv")
        ours, memory = assess(path, folder / "run", repeats=3)
        theirs, before = assess(path, folder / "run 0.2", released, repeats=3)
        new, old = (pl.read_csv(folder / run / "structures.csv", columns="verdict") for run in ("run", "run 0.2"))
    # Verdicts are not compared, as wrong results of 0.2 have been corrected.
    agree(new.height == old.height == BRIDGES, "the number of bridges")
    work = f"`assess`, {BRIDGES:,} whole bridges, {(new['verdict'] == 'ng').mean():.0%} ng, with sizing"
    yield Figure(work, f"release 0.2, {before:.2f} GB", ours, theirs, at_most=1, remark=f"{memory:.2f} GB")
