"""A ten-year programme, beside the assessment of the same bridges."""

import shutil
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import polars as pl

from benchmarks.bridges import sample, varied
from benchmarks.timing import Figure, assess, best_of, python
from retrofit.resources import bundled

BRIDGES = 5_000
_A_BRIDGE = 1_000_000
"""Of the yearly budget, in yen. With the sample's prices it funds about a fifth of what is needed."""


def _ledger(count: int) -> pl.DataFrame:
    rng = np.random.default_rng(0)
    rows = (town := sample("ledgers", "town.csv"))[rng.integers(0, town.height, count)]
    number = pl.int_range(count, eager=True).cast(pl.String)
    return rows.with_columns(
        橋梁番号="B" + number,
        橋梁名="架空" + number + "橋",
        路線名=pl.Series(rng.integers(0, count // 10, count)).cast(pl.String) + "号線",
    )


def _timed(table: pl.DataFrame, count: int, folder: Path) -> tuple[float, float]:
    table.write_csv(folder / "bridges.csv")
    assessing, _ = assess(folder / "bridges.csv", folder / "run", repeats=3)
    options = (
        "--budget",
        count * _A_BRIDGE,
        "--start",
        2027,
        "--years",
        10,
        "--reports",
        "none",
        "--out",
        folder / "plan",
    )

    def plan() -> None:
        shutil.rmtree(folder / "plan", ignore_errors=True)
        prices = bundled("samples") / "programme" / "made_up_prices.csv"
        python("-P", "-m", "retrofit", "plan", folder / "run", "--prices", prices, *options)

    return best_of(3, plan)[0], assessing


def figures() -> Iterator[Figure]:
    with TemporaryDirectory() as scratch:
        ours, theirs = _timed(_ledger(BRIDGES), BRIDGES, Path(scratch))
        yield Figure(f"`plan`, a ledger of {BRIDGES:,}", "its `assess --reports none`", ours, theirs, at_most=1)
        more, _ = _timed(_ledger(10 * BRIDGES), 10 * BRIDGES, Path(scratch))
        yield Figure(f"`plan`, a ledger of {10 * BRIDGES:,}", f"of {BRIDGES:,}", more, ours, at_most=12)
        ours, theirs = _timed(varied(sample("bridges.csv"), BRIDGES), 5 * BRIDGES, Path(scratch))
        yield Figure(f"`plan`, {BRIDGES:,} whole bridges", "their `assess --reports none`", ours, theirs, at_most=1)
