"""A row that takes the place of one in an earlier file, so that a member is corrected and its original is not altered."""

import hashlib
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.inventory.model import CARRIED, HIGH, LOW, ROUTE, VALUE, Source, problem
from retrofit.wording import say

REPLACES = "replaces_earlier_row"
_MARK = CARRIED + REPLACES
_KEY, _PLACE = ["structure_id", "member_id"], ["source", "row"]


def values_mark(row: Mapping[str, Any]) -> str:
    """A digest of what was read in a row. In place of `true`, it lets a replacement notice that its original changed."""
    values = {name: own for name, own in row.items() if name.startswith((VALUE, LOW, HIGH)) and own is not None}
    text = repr(sorted((name, f"{own:.9g}" if isinstance(own, float) else own) for name, own in values.items()))
    return f"row-{hashlib.sha256(text.encode()).hexdigest()[:10]}"


def amended(
    table: pl.DataFrame, problems: Sequence[pl.DataFrame], sources: Sequence[Source]
) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """The new row stands where the old one did, and keeps the owner's own columns. The old one's problems go with it."""
    if _MARK not in table.columns:
        return table, list(problems)
    table, marked = (
        table.with_row_index("order"),
        pl.col(_MARK).cast(pl.String).str.contains("^(?i:true)$|^row-").fill_null(False),
    )
    own = [name for name in table.columns if name.startswith(CARRIED) or name == ROUTE]
    # Where an id is repeated, no row is the one that is meant. They all stay, and clash.
    old, new = (table.filter(rows).unique(_KEY, keep="none", maintain_order=True) for rows in (~marked, marked))
    pairs = new.join(old.select(*_KEY, *_PLACE, "order", *own), on=_KEY, suffix=":old")
    pairs = pairs.filter(pl.col("source:old") < pl.col("source"), pl.col("structure_id") != "")
    taken = pairs.with_columns(*(pl.coalesce(name, f"{name}:old") for name in own), order="order:old")
    gone = pairs.select(source="source:old", row="row:old")
    rest = table.join(pl.concat([gone, pairs.select(_PLACE)]), on=_PLACE, how="anti")
    # A warning may stand for other rows too.
    errors = gone.with_columns(severity=pl.lit("error"))
    said = [part.join(errors, on=errors.columns, how="anti", maintain_order="left") for part in problems]
    originals = table[pairs["order:old"]].iter_rows(named=True)
    for (source, row, mark), original in zip(pairs.select(*_PLACE, _MARK).iter_rows(), originals, strict=True):
        text = say("problem.replaced_row", file=Path(sources[source].file).name, row=row)
        said.append(problem(original["source"], original["row"], "", text, "warning"))
        if mark.lower() not in ("true", values_mark(original)):
            text = say(
                "problem.original_changed", file=Path(sources[original["source"]].file).name, row=original["row"]
            )
            said.append(problem(source, row, "", text, "error"))
    return pl.concat([rest, taken.select(rest.columns)]).sort("order").drop("order"), said
