"""CSV and TSV to a grid: the encoding and the separator come from the file."""

import csv
import io
import re
from collections.abc import Iterator

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.grid import Grid, cells_from_records, check_size
from retrofit.inventory.formats.limits import MAX_CELL
from retrofit.language.decoding import NotTextError, decode


def read_text(data: bytes, file: str) -> str:
    try:
        return decode(data)
    except NotTextError as error:
        if not error.line:
            raise RetrofitError(f"{file}: this is not a text table. Save it as CSV.") from None
        raise RetrofitError(f"{file}: line {error.line} {error}. Save the file as CSV UTF-8.") from None


def _separator(text: str) -> str:
    if declared := re.match(r"sep=(.)\r?\n", text):
        return declared[1]
    # Headers hold no decimal commas, so the line with the most words tells best.
    lines = re.sub(r'"[^"]*"', "x", text[:100_000]).splitlines()[:30]
    return max(
        ",\t;|", key=lambda s: max((len(re.findall(rf"{re.escape(s)} *[^\W\d]", line)) for line in lines), default=0)
    )


def read_delimited(data: bytes, file: str) -> Grid:
    text = read_text(data, file)
    if not text or text.isspace():
        raise RetrofitError(f"{file}: the file is empty.")
    separator = _separator(text)
    if '"' in text or ("\r" in text and re.search("\r(?!\n)", text)):
        cells, lengths = cells_from_records(_records(text, separator, file), file)
        widths = pl.Series(lengths)
    else:
        # Without quotes a line is a row and a separator ends a cell, which Polars splits many times faster.
        check_size(file, data.count(b"\n"), 1)
        lines = pl.read_lines(text.encode())
        widths = lines.to_series().str.count_matches(separator, literal=True) + 1
        check_size(file, lines.height, widest := int(widths.to_numpy().max()))
        split = pl.first().str.split_exact(separator, widest - 1).struct.rename_fields([*map(str, range(widest))])
        cells = lines.select(split).to_series().struct.unnest()
    rows = pl.int_range(1, cells.height + 1, eager=True)
    return Grid(file, cells, rows, separator=separator, widths=widths)


def _records(text: str, separator: str, file: str) -> Iterator[list[str]]:
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL))
    row = 1
    try:
        for record in csv.reader(
            io.StringIO(text, newline=""), delimiter=separator, strict=True, skipinitialspace=True
        ):
            yield record
            row += 1
    except csv.Error as error:
        cause = f"a cell is longer than {MAX_CELL:,} characters, or a" if "limit" in str(error) else "a"
        raise RetrofitError(f'{file}: row {row}: {cause} quote (") is not closed at the end of its cell.') from None
