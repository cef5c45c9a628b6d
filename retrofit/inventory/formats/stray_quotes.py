"""Two stray quotes in delimited text make one cell of all the rows between them."""

import re

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.coded import texts_in
from retrofit.inventory.formats.grid import address
from retrofit.wording import say


def refuse_swallowed_rows(cells: pl.DataFrame, widths: pl.Series, separator: str, file: str) -> None:
    """An honest cell with line breaks does not have the separators of the table's own rows."""
    gaps = int(widths.head(1000).mode().max() or 0) - 1  # type: ignore[arg-type]
    for column in (own for own in cells if gaps > 0 and own.count()):
        texts = texts_in(column)
        texts = texts.filter(texts.str.contains_any(["\n", "\r"]))
        for text in texts.filter(texts.str.count_matches(separator, literal=True) >= gaps).unique(maintain_order=True):
            if line := _row_in(text, separator, gaps, int(column.name)):
                row = (column == text).arg_true()[0] + 1
                cell = address(row, int(column.name))
                raise RetrofitError(say("file.swallowed_rows", file=file, row=row, cell=cell, line=line[:40]))


def _row_in(text: str, separator: str, gaps: int, column: int) -> str | None:
    """A line that is a whole row, or the last, if it is a row up to this column and the first is the rest of one."""
    first, *lines = re.split(r"\r\n?|\n", text)
    rows = [line for line in lines[:-1] if line.count(separator) == gaps]
    if first.count(separator) == gaps - column and lines[-1].count(separator) == column:
        rows.append(lines[-1] if column else first)
    # Prose has a space after its commas, or has them in thousands. A row has a number as a cell.
    is_prose = re.compile(r", \D|^\D*\d{1,3}(,\d{3})+(?![\d,])").search
    has_number = re.compile(rf"(^|{re.escape(separator)}) *[A-Z]?[\d.]+($|{re.escape(separator)})").search
    return next((line for line in rows if has_number(line) and not is_prose(line)), None)
