"""A table of text cells, before anything is known of its header."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice, zip_longest
from typing import Any

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS
from retrofit.language.schema import Text
from retrofit.wording import say

_CHUNK = 50_000


@dataclass(frozen=True)
class Grid:
    file: str
    cells: pl.DataFrame
    """Text columns in the file's order, with null for an empty cell. Those of a wide text file may be coded."""
    rows: pl.Series
    """Each row's number as a spreadsheet shows it."""
    sheet: str = ""
    sha256: str = ""
    separator: str = ""
    hidden: bool = False
    widths: pl.Series | None = None
    """For delimited text, the number of cells that each row really had."""
    shown: Mapping[str, pl.Series] = field(default_factory=dict)
    """By column, what a workbook displays where that is not the text in `cells`, and null elsewhere."""
    format_words: Mapping[str, str] = field(default_factory=dict)
    """By column, what a workbook's number formats put after a number, where those that put anything agree."""
    refusal: Text | None = None
    """Why `cells` lacks a part of the sheet. It stops the job only if the sheet is read."""
    warnings: Sequence[Text] = ()

    @property
    def place(self) -> str:
        return f"{self.file} [{self.sheet}]" if self.sheet else self.file


def address(row: int, column: int) -> str:
    """As a spreadsheet names the cell. Columns count from 0."""
    letters = ""
    while column >= 0:
        letters, column = chr(ord("A") + column % 26) + letters, column // 26 - 1
    return f"{letters}{row}"


def is_too_large(rows: int, columns: int) -> bool:
    return rows > MAX_ROWS or columns > MAX_COLUMNS or rows * columns > MAX_CELLS


def too_large(place: str) -> Text:
    return say("file.too_large", place=place, rows=MAX_ROWS, columns=MAX_COLUMNS, cells=MAX_CELLS)


def check_size(place: str, rows: int, columns: int) -> None:
    if is_too_large(rows, columns):
        raise RetrofitError(too_large(place))


def cells_from_records(records: Iterator[Sequence[str | None]], place: str) -> tuple[pl.DataFrame, list[int]]:
    """Rows of text as columns, with the length of each row."""
    chunks, widths, widest = [], list[int](), 0
    while chunk := list(islice(records, _CHUNK)):
        widths.extend(map(len, chunk))
        check_size(place, len(widths), widest := max(widest, *widths[-len(chunk) :]))
        columns = list(zip_longest(*chunk)) or [(None,) * len(chunk)]
        chunks.append(pl.DataFrame([pl.Series(str(i), column, dtype=pl.String) for i, column in enumerate(columns)]))
    return pl.concat(chunks, how="diagonal") if chunks else pl.DataFrame(schema={"0": pl.String}), widths


def grid_from_frame(frame: Any, file: str = "data frame") -> Grid:
    """A Polars or pandas frame. NaN is a blank, as it is to the users of both."""
    if not isinstance(frame, pl.DataFrame):
        if not hasattr(frame, "isna"):
            raise RetrofitError(say("file.not_a_frame", type=type(frame).__name__))
        names = [str(name) for name in frame.columns]
        columns = [
            pl.Series([None if blank else str(cell) for cell, blank in zip(c, c.isna(), strict=True)], dtype=pl.String)
            for _, c in frame.items()
        ]
    else:
        names = frame.columns
        try:
            columns = [(c.fill_nan(None) if c.dtype.is_float() else c).cast(pl.String) for c in frame.iter_columns()]
        except pl.exceptions.PolarsError:
            raise RetrofitError(say("file.nested_column", file=file)) from None
    check_size(file, len(frame), len(names))
    cells = pl.DataFrame(
        {
            str(index): pl.Series([name]).append(column)
            for index, (name, column) in enumerate(zip(names, columns, strict=True))
        }
    )
    return Grid(file, cells, pl.int_range(1, cells.height + 1, eager=True))
