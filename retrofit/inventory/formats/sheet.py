"""What the workbook formats share: a cell as the text that its author saw, and a sheet of them as a grid."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from functools import cache

import polars as pl

from retrofit.inventory.formats.grid import Grid, cells_from_records
from retrofit.inventory.spelling import WEIGHT, is_unit
from retrofit.language.units import parse_unit

Row = tuple[int, Sequence[str | None]]
Merge = tuple[int, int, int, int]
"""First and last row from 1, first and last column from 0."""
NOT_CALCULATED = "#NOT_CALCULATED"


def shown_unit(text: str) -> str:
    """The text if it is a unit or an older spelling of one, which the cell's reader then converts or refuses."""
    text = text.strip(" ()[]（）")
    return text if WEIGHT.fullmatch(text) or (is_unit(text) and parse_unit(text).text) else ""


@cache
def _format_unit(number_format: str) -> str:
    """The unit that a format such as 0"tf" shows after the number."""
    positive = number_format.partition(";")[0]
    unit = shown_unit("".join(quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', positive)))
    # A comma after the digits shows thousands, so the stored number is not in that unit.
    return f"/1000 {unit}" if unit and re.search(r"[0#],(?![0#])", positive) else unit


def cell_text(value: object, number_format: str = "") -> str | None:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
            return f"{value * 100:.15g}%"
        if unit := _format_unit(number_format):
            return f"{value:.15g} {unit}"
        # An id such as 007 is often the number 7 in the format 000.
        return (
            f"{value:.0f}".zfill(len(number_format) if re.fullmatch("0+", number_format) else 0)
            if value % 1 == 0
            else f"{value:.15g}"
        )
    if isinstance(value, datetime):
        return value.isoformat().removesuffix("T00:00:00")
    return None if value is None or value == "" else str(value)


def sheet_grid(file: str, sheet: str, rows: Iterable[Row], merges: Iterable[Merge], hidden: bool) -> Grid:
    """A merged cell's text goes into every cell that it covers."""
    numbers: list[int] = []

    def filled() -> Iterator[Sequence[str | None]]:
        for number, cells in rows:
            if last := next((i for i in range(len(cells), 0, -1) if cells[i - 1] is not None), 0):
                numbers.append(number)
                yield cells[:last]

    table, _ = cells_from_records(filled(), f"{file} [{sheet}]")
    row_numbers = pl.Series(numbers, dtype=pl.Int64)
    for first_row, last_row, first_column, last_column in merges:
        start, end = row_numbers.search_sorted(first_row), row_numbers.search_sorted(last_row, side="right")
        if start < end and numbers[start] == first_row and first_column < table.width:
            text = table[start, first_column]
            for column in table.columns[first_column : last_column + 1]:
                table = table.with_columns(table[column].scatter(list(range(start, end)), text))
    return Grid(file, table, row_numbers, sheet, hidden=hidden)
