"""A result table beside the file that it was written to, a block at a time, as a national run's has 800 MB."""

import io
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import polars as pl

from retrofit.language.messages import Message
from retrofit.run.tables import write_csv_to
from retrofit.wording import tell

# Processors and libraries differ in the last digits of a power or a cosine.
DRIFT = 1e-9
NAMED = 5
ROWS = 20_000


def changed_cells(path: Path, table: pl.DataFrame) -> list[Message]:
    try:
        return [] if _has_the_same_bytes(path, table) else list(_changes(path, table))
    except pl.exceptions.PolarsError:
        return [tell("audit.no_table")]


def _written(rows: pl.DataFrame) -> bytes:
    write_csv_to(rows, file := io.BytesIO())
    return file.getvalue()


def _has_the_same_bytes(path: Path, table: pl.DataFrame) -> bool:
    header = _written(table.clear())
    with path.open("rb") as file:
        blocks = (_written(rows)[len(header) :] for rows in table.iter_slices(ROWS))
        return (
            file.read(len(header)) == header and all(file.read(len(own)) == own for own in blocks) and not file.read(1)
        )


def _changes(path: Path, table: pl.DataFrame) -> Iterator[Message]:
    stored = pl.scan_csv(path, infer_schema=False, glob=False)
    columns, height = stored.collect_schema().names(), stored.select(pl.len()).collect().item()
    if columns != _as_text(table.clear()).columns or height != table.height:
        yield tell(
            "audit.other_shape", rows=height, columns=len(columns), new_rows=table.height, new_columns=table.width
        )
        return
    named: dict[str, list[Message]] = {column: [] for column in columns}
    counts, start = Counter[str](), 0
    for old in stored.collect_batches(chunk_size=ROWS):
        new = _as_text(table.slice(start, old.height))
        for column, dtype in zip(columns, table.dtypes, strict=True):
            rows = _differing(old[column], new[column], dtype.is_float())
            named[column] += (_cell(old, new, column, row, start) for row in rows.head(NAMED - len(named[column])))
            counts[column] += len(rows)
        start += old.height
    for column in columns:
        yield from named[column]
        if counts[column] > NAMED:
            yield tell("audit.more_rows", column=column, count=counts[column] - NAMED)


def _as_text(rows: pl.DataFrame) -> pl.DataFrame:
    return pl.read_csv(_written(rows), infer_schema=False)


def _differing(old: pl.Series, new: pl.Series, is_float: bool) -> pl.Series:
    differs = old.ne_missing(new)
    if is_float:
        stored, computed = (own.cast(pl.Float64, strict=False) for own in (old, new))
        differs &= ~((stored - computed).abs() <= DRIFT * computed.abs()).fill_null(False)
    return differs.arg_true()


def _cell(old: pl.DataFrame, new: pl.DataFrame, column: str, row: int, start: int) -> Message:
    subject = "/".join(filter(None, new.row(row)[: 2 if new.columns[1] == "member_id" else 1]))
    cells = {"stored": old[row, column] or "", "computed": new[row, column] or ""}
    return tell("audit.changed_cell", row=start + row + 2, subject=subject, column=column, **cells)
