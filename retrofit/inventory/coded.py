"""Text that repeats, as most of a ledger's does, kept as codes: 4 bytes a cell, where even an empty String takes 16."""

from collections.abc import Callable
from dataclasses import dataclass

import polars as pl

CODED = pl.Categorical(pl.Categories("retrofit"))


def is_coded(column: pl.Series) -> bool:
    return isinstance(column.dtype, pl.Categorical)


@dataclass(frozen=True)
class Distinct:
    """The distinct rows of some coded columns, so that work is done once for each. Other columns are left whole."""

    columns: pl.DataFrame
    texts: pl.DataFrame
    """As String, in the order in which they first occur."""
    positions: pl.Series | None = None
    """Of each row in `texts`."""

    @classmethod
    def of(cls, columns: pl.DataFrame) -> "Distinct":
        if not all(map(is_coded, columns)):
            return cls(columns, columns.cast(pl.String))
        codes = columns.select(pl.all().to_physical())
        first = codes.with_row_index("#").select(pl.first().first().over(codes.columns)).to_series()
        is_first = first == pl.int_range(len(first), eager=True)
        return cls(columns, columns.filter(is_first).cast(pl.String), (is_first.cum_sum() - 1).gather(first))

    def spread(self, found: pl.Series) -> pl.Series:
        """From a value for each of `texts` to one for each row."""
        if self.positions is None:
            return found
        return found.gather(self.positions) if found.count() else found.clear(len(self.positions))

    def coded(self, found: pl.Series) -> pl.Series:
        """The same for text, which is coded if the columns were."""
        if self.positions is None:
            return found
        same = [self.columns[own.name].alias(found.name) for own in self.texts if own.equals(found)]
        return same[0] if same else self.spread(found.cast(CODED))


def texts_in(column: pl.Series) -> pl.Series:
    """Each of its texts at least once, as String."""
    return column.unique().cast(pl.String) if is_coded(column) else column


def edited(column: pl.Series, edit: Callable[[pl.Series], pl.Series]) -> pl.Series:
    """`edit` takes String, treats each cell by itself, and returns its argument where nothing changes."""
    if not is_coded(column):
        return edit(column)
    if edit(texts := texts_in(column)) is texts:
        return column
    distinct = Distinct.of(column.to_frame())
    return distinct.coded(edit(distinct.texts.to_series()))


def decoded(table: pl.DataFrame) -> pl.DataFrame:
    """With String for its coded columns."""
    if not (coded := [*filter(is_coded, table)]):
        return table
    blank = pl.Series(dtype=pl.String).clear(table.height)
    return table.with_columns(own.cast(pl.String) if own.count() else blank.alias(own.name) for own in coded)


def sharing_blanks(table: pl.DataFrame) -> pl.DataFrame:
    """The same table, in which the empty columns of a type share their memory. Half of a ledger's are empty."""
    empty = [own for own in table if not own.count()]
    blanks = {dtype: pl.Series(dtype=dtype).clear(table.height) for dtype in {own.dtype for own in empty}}
    return table.with_columns(blanks[own.dtype].alias(own.name) for own in empty)
