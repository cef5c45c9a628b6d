"""Whole commands, each in a fresh process."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from benchmarks import release
from benchmarks.inventories import KINDS, inventory
from benchmarks.timing import Figure, agree, assess, best_of, python

ROWS, SCALED_ROWS = 1_000_000, 20_000
# Reads the inventory and writes every result table, which it loads from Arrow files, the cheapest source there is.
_POLARS = """
import sys, pathlib, polars as pl
folder = pathlib.Path(sys.argv[1])
pl.read_csv(folder / "inventory.csv")
for path in folder.glob("*.arrow"):
    pl.read_ipc(path).write_csv(path.with_suffix(".copy"), include_bom=True)
"""


def _assess(folder: Path, kind: str, rows: int, repeats: int = 1) -> tuple[float, float]:
    folder.mkdir(exist_ok=True)
    inventory(kind, rows).write_csv(folder / "inventory.csv")
    return assess(folder / "inventory.csv", folder / "run", repeats=repeats)


def figures() -> Iterator[Figure]:
    ours, theirs = (
        best_of(9, lambda a=arguments: python(*a))[0]
        for arguments in (("-m", "retrofit", "--help"), ("-c", "import numpy"))
    )
    yield Figure("`retrofit --help`", "`import numpy`", ours, theirs, at_most=2)
    with tempfile.TemporaryDirectory() as scratch:
        large, small = Path(scratch) / "large", Path(scratch) / "small"
        ours, memory = _assess(large, "wall_section", ROWS, repeats=2)
        # Before this process loads the tables, as a child's peak is never below its parent's.
        released = release.unpacked("0.2", Path(scratch) / "release")
        theirs, before = assess(large / "inventory.csv", large / "run 0.2", released, repeats=2)
        work = f"`assess`, {ROWS:,} wall sections, with sizing"
        yield Figure(work, f"release 0.2, {before:.2f} GB", ours, theirs, at_most=1, memory=(memory, 1.5))
        for path in (large / "run").glob("*.csv"):
            pl.read_csv(path, infer_schema_length=None).write_ipc(large / f"{path.stem}.arrow")
        theirs, _ = best_of(3, lambda: python("-c", _POLARS, large))
        agree((large / "members.copy").read_bytes() == (large / "run" / "members.csv").read_bytes(), "members.csv")
        yield Figure(work, "Polars reading and writing", ours, theirs, at_most=20)

        _assess(small, "wall_section", 10)
        ours, theirs = (
            best_of(3, lambda f=folder: python("-m", "retrofit", "explain", f / "run", "S1"))[0]
            for folder in (large, small)
        )
        yield Figure("`explain` in a run of 1,000,000", "in a run of 10", ours, theirs, at_most=2)

        for kind in KINDS:
            (theirs, _), (ours, _) = (_assess(small, kind, rows) for rows in (SCALED_ROWS, 10 * SCALED_ROWS))
            yield Figure(
                f"`assess`, {10 * SCALED_ROWS:,} of `{kind}`",
                f"{SCALED_ROWS:,}",
                ours,
                theirs,
                at_most=11,
            )
