"""Whole bridges, as rows and as decks, beside their row form in release 0.2."""

import tempfile
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks import release
from benchmarks.timing import Figure, agree, assess, python
from retrofit.resources import bundled

BRIDGES = 5_000
THREE_SPANS = "DEMO-RIVER-BRIDGE"
# Each group has one factor a bridge, so that its weights still add up and its rows agree.
_VARIED = {
    ("deck_weight", "superstructure_weight", "superstructure_weight_across", "dead_reaction"): (0.7, 1.2),
    ("concrete_strength",): (1.0, 1.25),
    ("seat_length",): (0.8, 1.6),
}
_LINES = {"A1": "D1-A1", "S1": "D1-P1", "S2-R": "D2-P2", "A2": "D2-A2"}
_DERIVED: Mapping[str, tuple[tuple[str, str], ...]] = {
    "superstructure_weight": (("-along", "share.weight"),),
    "superstructure_weight_across": (("-across", "share.weight"),),
    "dead_reaction": (("-along", "share.reaction"), ("", "line.reaction")),
    "cap_weight": (("-along", "share.cap_weight"),),
    "relative_displacement": (("", "seat.movement"),),
}
"""Each column of the row form, with the member and the rule of the deck form that give it."""


def sample(*path: str) -> pl.DataFrame:
    """Without foundations and logs, which the releases that are compared lack."""
    rows = pl.read_csv(bundled("samples").joinpath(*path), infer_schema=False).filter(pl.col("kind") != "foundation")
    return rows.select(own.name for own in rows.iter_columns() if own.count() and own.name != "boring")


def varied(models_of: pl.DataFrame, count: int) -> pl.DataFrame:
    """Its bridges in turn, with seeded weights, concrete and seats."""
    models = models_of.partition_by("structure_id", maintain_order=True)
    rows = pl.concat(models[number % len(models)].with_columns(number=number) for number in range(count))
    rng = np.random.default_rng(0)
    for columns, (low, high) in _VARIED.items():
        factor = pl.Series(rng.uniform(low, high, count)).gather(rows["number"])
        rows = rows.with_columns((pl.col(name).cast(pl.Float64) * factor).round() for name in columns if name in rows)
    return rows.with_columns(structure_id=pl.format("B{}", "number")).drop("number")


def as_rows(decks: Path, out: Path) -> pl.DataFrame:
    """The same bridges, with the loads and movements that their decks give."""
    names = ",".join({name for sources in _DERIVED.values() for _, name in sources})
    python("-m", "retrofit", "assess", decks, "--out", out, "--reports", "none", "--values", names)
    derived = pl.read_csv(out / "members.csv", infer_schema_length=None).rename(lambda name: name.partition(" [")[0])
    rows = varied(sample("by_rows", "bridges.csv").filter(structure_id=THREE_SPANS), BRIDGES)

    def found(suffix: str, name: str) -> pl.Series:
        keys = rows.select("structure_id", pl.col("member_id").replace(_LINES) + suffix)
        return keys.join(derived, on=keys.columns, how="left", maintain_order="left")[name].round()

    return rows.with_columns(**{name: pl.coalesce(found(*own) for own in each) for name, each in _DERIVED.items()})


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        released = release.unpacked("0.2", folder / "release")
        rows, decks, same = (folder / f"{name}.csv" for name in ("rows", "decks", "same"))
        varied(sample("by_rows", "bridges.csv"), BRIDGES).write_csv(rows)
        varied(sample("bridges.csv").filter(structure_id=THREE_SPANS), BRIDGES).write_csv(decks)
        as_rows(decks, folder / "derived").write_csv(same)
        for what, new, old, limit in (
            ("whole bridges as rows", rows, rows, 1),
            ("three-span bridges as decks", decks, same, 1.5),
        ):
            ours, memory = assess(new, folder / "run", repeats=3)
            theirs, before = assess(old, folder / "run 0.2", released, repeats=3)
            found = [pl.read_csv(folder / run / "structures.csv")["verdict"] for run in ("run", "run 0.2")]
            # Verdicts are not compared, as wrong results of 0.2 have been corrected.
            agree(len(found[0]) == len(found[1]) == BRIDGES, "the number of bridges")
            work = f"`assess`, {BRIDGES:,} {what}, {(found[0] == 'ng').mean():.0%} ng, with sizing"
            yield Figure(work, f"rows in release 0.2, {before:.2f} GB", ours, theirs, limit, remark=f"{memory:.2f} GB")
