"""Which of a ledger's columns tell its bridges apart."""

from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

from retrofit.inventory.headers.joining import compared_name, headed_as

LEAST_DISTINCT = 0.9
"""The share of an id's cells that must differ."""


def id_part(
    data: pl.DataFrame, labels: Mapping[str, str], ids: Sequence[str], named: Mapping[str, str]
) -> dict[str, Any]:
    """A column of ids with a few repeats is still the one that a member table would use."""
    names = list(named.values())[::-1]
    numbers = [[column] for column in ids]
    options = numbers + [list(dict.fromkeys(o)) for o in (names, [*ids[:1], *names]) if o]

    def distinct(columns: list[str]) -> float:
        return data.select(columns).filter(pl.any_horizontal(pl.all().is_not_null())).n_unique() / data.height

    def tells_bridges(column: str) -> bool:
        """A bridge may have several rows, so its numbers are counted against its names and not against the rows."""
        rows = data.select(*dict.fromkeys([column, *names])).filter(pl.any_horizontal(pl.all().is_not_null()))
        if named.get("name", column) != column:
            rows = rows.with_columns(compared_name(pl.col(named["name"])))
        count = rows[column].drop_nulls().n_unique()
        has_parts = bool(headed_as(labels, "span_number", "span_length", "inspection"))
        is_plausible = count > 0 if has_parts else "name" in named and count > 1
        return is_plausible and count >= LEAST_DISTINCT * rows.n_unique()

    fitting = (own for own in options if distinct(own) >= LEAST_DISTINCT or (own in numbers and tells_bridges(own[0])))
    chosen = next(fitting, options[-1])
    return {"join" if len(chosen) > 1 else "column": [labels[c] for c in chosen], "make_unique": True}
