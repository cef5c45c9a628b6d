"""A row that takes the place of one in an earlier file, so that a member is corrected and its original is not altered."""

from collections.abc import Sequence
from pathlib import Path

import polars as pl

from retrofit.inventory.model import CARRIED, ROUTE, Source, problem
from retrofit.wording import say

REPLACES = "replaces_earlier_row"
_KEY, _PLACE = ["structure_id", "member_id"], ["source", "row"]


def amended(
    table: pl.DataFrame, problems: Sequence[pl.DataFrame], sources: Sequence[Source]
) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """The new row stands where the old one did, and keeps the owner's own columns. The old one's problems go with it."""
    if CARRIED + REPLACES not in table.columns:
        return table, list(problems)
    table, marked = table.with_row_index("order"), pl.col(CARRIED + REPLACES).str.to_lowercase().eq_missing("true")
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
    for source, row, old_source, old_row in pairs.select(*_PLACE, "source:old", "row:old").iter_rows():
        text = say("problem.replaced_row", file=Path(sources[source].file).name, row=row)
        said.append(problem(old_source, old_row, "", text, "warning"))
    return pl.concat([rest, taken.select(rest.columns)]).sort("order").drop("order"), said
