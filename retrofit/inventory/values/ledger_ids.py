"""Which of a ledger's columns tell its bridges apart."""

from collections.abc import Mapping, Sequence
from typing import Any

import polars as pl

LEAST_DISTINCT = 0.9
"""The share of an id's cells that must differ."""


def id_part(
    data: pl.DataFrame, labels: Mapping[str, str], ids: Sequence[str], named: Mapping[str, str]
) -> dict[str, Any]:
    """A column of ids with a few repeats is still the one that a member table would use."""
    names = list(named.values())[::-1]
    options = [[column] for column in ids] + [list(dict.fromkeys(o)) for o in (names, [*ids[:1], *names]) if o]

    def distinct(columns: list[str]) -> float:
        return data.select(columns).filter(pl.any_horizontal(pl.all().is_not_null())).n_unique() / data.height

    chosen = next((columns for columns in options if distinct(columns) >= LEAST_DISTINCT), options[-1])
    return {"join" if len(chosen) > 1 else "column": [labels[c] for c in chosen], "make_unique": True}
