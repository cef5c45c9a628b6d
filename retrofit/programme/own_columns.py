"""Columns of an owner's ledger that no rule reads, found by the headers in rules/mappings/programme.yaml."""

import re
from collections.abc import Iterator

import polars as pl

from retrofit.inventory.headers.vocabulary import header_fits
from retrofit.inventory.model import CARRIED
from retrofit.programme.rules import origins


def own_cells(table: pl.DataFrame, name: str) -> Iterator[tuple[str, pl.Series]]:
    """The header and the cells of each column that may give `name`, the best first."""
    headers = [own.name.removeprefix(CARRIED) for own in table if own.name.startswith(CARRIED) and own.count()]
    for pattern in origins().headers[name]:
        fitting = (own for own in headers if header_fits(pattern, re.sub(r"[(（\[【].*", "", own)))
        yield from ((own, table[CARRIED + own].cast(pl.String)) for own in fitting)


def offices(table: pl.DataFrame) -> pl.DataFrame:
    """Each `structure_id` with its `office`, which is blank where no row names one."""
    office = pl.coalesce(*(texts for _, texts in own_cells(table, "office")), pl.lit(None, pl.String))
    return table.select("structure_id", office=office).group_by("structure_id").agg(pl.min("office"))
