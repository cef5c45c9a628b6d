"""Where the table is in a grid: its header, its rows of data, and the rows that are neither."""

import re
from dataclasses import dataclass

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.grid import Grid
from retrofit.inventory.headers import Header, HeaderReader, is_unit
from retrofit.inventory.model import problems_at
from retrofit.wording import say

REQUIRED = ("structure_id", "member_id", "kind")
_HEADER_WITHIN = 30
_PADDING = " \t\r\n\u00a0\u3000\u200b\ufeff"
_NOTE = r"(?i)^((sub|grand )?totals?:?|sum|合\s*計|小\s*計|総\s*計|計)$|^(#|※|注[\d０-９:：)）\s]|備考|notes?:|source:)"


@dataclass(frozen=True)
class Layout:
    headers: dict[str, Header]
    """By the column's name in `data`."""
    header_row: int
    data: pl.DataFrame
    """Trimmed cells, with `source` and `row`."""
    problems: list[pl.DataFrame]
    ragged: pl.Series


def find_layout(grid: Grid, source: int, reader: HeaderReader) -> Layout:
    columns = grid.cells.columns
    table = (
        grid.cells.select(pl.all().str.strip_chars(_PADDING).replace("", None))
        .with_columns(source=source, row=grid.rows, width=len(columns) if grid.widths is None else grid.widths)
        .filter(pl.any_horizontal(pl.col(columns).is_not_null()))
    )
    top = [[cell or "" for cell in row] for row in table.select(columns).head(_HEADER_WITHIN + 1).iter_rows()]
    index = _header_index(top, reader, grid.place)
    labels, height = _labels(top[index], top[index + 1] if index + 1 < len(top) else None, reader)
    header_row, first_cell = table["row"][index], pl.coalesce(columns)
    headers = {
        column: reader.read(label, f"{grid.place}: row {header_row}")
        for column, label in zip(columns, labels, strict=True)
    }
    _refuse_duplicates(headers, f"{grid.place}: row {header_row}")

    data = table.slice(index + height)
    kind = next(pl.col(column) for column, header in headers.items() if header.name == "kind")
    is_note = (kind.is_null() & first_cell.str.contains(_NOTE)) | pl.all_horizontal(
        pl.col(column).eq_missing(label or None) for column, label in zip(columns, top[index], strict=True)
    )
    problems = [
        problems_at(table.head(index), "", first_cell, say("problem.skipped_title"), "skipped"),
        problems_at(data.filter(is_note), "", first_cell, say("problem.skipped_note"), "skipped"),
    ]
    data = data.filter(~is_note)
    if data.is_empty():
        raise RetrofitError(f"{grid.place}: there are no rows below the header in row {header_row}.")
    wanted = table["width"][index]
    ragged = _ragged(data, columns, wanted, max(i for i, label in enumerate(labels) if label) + 1)
    for (found,), rows in data.filter(ragged).group_by("width", maintain_order=True):
        problems.append(problems_at(rows, "", pl.lit(None), say("problem.ragged_row", found=found, wanted=wanted)))
    return Layout({c: headers[c] for c in columns[:wanted]}, header_row, data.drop("width"), problems, ragged)


def _header_index(top: list[list[str]], reader: HeaderReader, place: str) -> int:
    found = [{reader.split(cell)[0] for cell in row} - {""} for row in top[:_HEADER_WITHIN]]
    for index, names in enumerate(found):
        if names.issuperset(REQUIRED):
            return index
    if not found:
        raise RetrofitError(f"{place}: the file is empty.")
    absent = [name for name in REQUIRED if name not in max(found, key=len)]
    raise RetrofitError(f"{place}: the header has no column {', '.join(absent)}. It needs {', '.join(REQUIRED)}.")


def _labels(header: list[str], below: list[str] | None, reader: HeaderReader) -> tuple[list[str], int]:
    """The headers, with the units of a second header row if there is one, and the number of rows that they take."""
    units = [re.sub(r"^[\[(（［【]|[\])）］】]$", "", cell) for cell in below or []]
    under_ids = [unit for label, unit in zip(header, units, strict=False) if reader.split(label)[0] in REQUIRED]
    if any(unit not in ("", "-") for unit in under_ids) or not any(
        unit not in ("", "-", "1") and is_unit(unit) for unit in units
    ):
        return header, 1
    # A unit that repeats the header's own is dropped; one that contradicts it is an error of the header.
    labels = [
        label if unit in ("", "-") or reader.split(label)[1] == unit else f"{label} [{unit}]"
        for label, unit in zip(header, units, strict=True)
    ]
    return labels, 2


def _refuse_duplicates(headers: dict[str, Header], place: str) -> None:
    seen: dict[str, tuple[int, Header]] = {}
    for position, header in enumerate(headers.values(), start=1):
        if header.name in seen:
            earlier, other = seen[header.name]
            both = f"columns {earlier} ('{other.typed}') and {position} ('{header.typed}')"
            raise RetrofitError(f"{place}: {both} both give {header.name}. Remove or rename one.")
        if header.name:
            seen[header.name] = position, header


def _ragged(data: pl.DataFrame, columns: list[str], wanted: int, named: int) -> pl.Series:
    """Rows whose cells may have shifted. A separator at the end of every row shifts nothing."""
    widths = data["width"]
    nothing_beyond = all(data[column].null_count() == data.height for column in columns[wanted:])
    if widths.n_unique() == 1 and widths[0] >= named and nothing_beyond and (data.height > 1 or widths[0] <= wanted):
        return widths != int(widths[0])
    return widths != wanted
