"""Joining a made-up national hazard grid, in a ZIP, to a ledger."""

import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from benchmarks.timing import Figure, agree, best_of, python

# In a process of its own, as a child's peak memory is never below its parent's.
_MAKE = """
import sys, pathlib, polars as pl
from retrofit.inventory.formats.hazard_grid import quarter_mesh
folder, cell = pathlib.Path(sys.argv[1]), pl.col("cell")
place = dict(latitude=33 + (cell // 2500 + 0.5) / 480, longitude=132 + (cell % 2500 + 0.5) / 320)
chance = cell % 1000 / 1000
with (folder / "grid.csv").open("wb") as file:
    file.write(b"# VER. = 1.0\\n# CODE, T30_I45_PS, T30_I50_PS, T30_I55_PS, T30_I60_PS, " + b", ".join(b"X%d" % n for n in range(18)) + b"\\n")
    for start in range(0, 6_200_000, 200_000):
        line = pl.concat_str(quarter_mesh(*place.values()), *[chance] * 4, pl.lit(", ".join(["5.123456e+00"] * 18)), separator=", ")
        pl.select(cell=pl.int_range(start, start + 200_000)).select(line).write_csv(file, include_header=False, quote_style="never")
pl.select(cell=pl.int_range(0, 6_200_000, 617)).select(
    structure_id=cell, kind=pl.lit("ledger"), year_built=1970, spans=3, **place
).write_csv(folder / "ledger.csv")
"""
_POLARS = "import sys, polars as pl; pl.read_csv(sys.argv[1], comment_prefix='#', has_header=False, columns=[0, 3, 4])"


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        python("-c", _MAKE, folder)
        with zipfile.ZipFile(folder / "grid.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
            archive.write(folder / "grid.csv", "grid.csv")
        options = ("--hazard", folder / "grid.zip", "--out", folder / "run", "--reports", "none")
        ours, memory = best_of(1, lambda: python("-m", "retrofit", "assess", folder / "ledger.csv", *options))
        theirs, _ = best_of(1, lambda: python("-c", _POLARS, folder / "grid.csv"))
        joined = pl.read_csv(folder / "run" / "hazard.csv")
        agree(
            ((joined["chance_6_upper"] * 1000).round() == joined["structure_id"] % 1000).all(ignore_nulls=False),
            "hazard.csv",
        )
        agree(memory < 1, f"{memory:.2f} GB of memory")
        work = f"`assess --hazard`, {joined.height:,} bridges on a zipped grid of 6,200,000 rows"
        yield Figure(work, "Polars reading the unzipped grid", ours, theirs, remark=f"{memory:.2f} GB")
