"""Whether a run folder is as it was written, and whether its rules still give its results. This is no signature."""

import csv
import io
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.language.messages import Message, joined
from retrofit.language.ruleset import FORMAT_VERSION
from retrofit.programme.record import StoredPlan
from retrofit.run.output_folder import sha256_of
from retrofit.run.record import INPUTS, PROBLEMS, RULES, StoredRun
from retrofit.run.tables import write_csv_to
from retrofit.wording import tell

# Processors and libraries differ in the last digits of a power or a cosine.
DRIFT = 1e-9
NAMED = 5


def differences(stored: StoredRun) -> Iterator[Message]:
    needed, is_older = (RULES, INPUTS, PROBLEMS), stored.manifest.format_version < FORMAT_VERSION
    return _differences(stored.folder, stored.manifest.files, needed, lambda: stored.results().tables(), is_older)


def plan_differences(stored: StoredPlan) -> Iterator[Message]:
    return _differences(stored.folder, stored.record.files, (), lambda: stored.programme().tables(), is_older=False)


def _differences(
    folder: Path,
    files: Mapping[str, str],
    needed: Sequence[str],
    tables_again: Callable[[], Mapping[str, pl.DataFrame]],
    is_older: bool,
) -> Iterator[Message]:
    for name in sorted({*files, *needed}):
        if not (path := folder / name).is_file():
            yield tell("audit.missing", name=name)
        elif sha256_of(path) != files.get(name):
            yield tell("audit.changed_file", name=name)
    try:
        tables = tables_again()
    except (RetrofitError, RuleError, ValueError, pl.exceptions.PolarsError) as error:
        whole = Message.of(error)
        cause = Message(whole.partition("\n")[0], whole.ja.partition("\n")[0])
        yield tell("audit.cannot_evaluate", cause=cause)
        return
    for name, table in tables.items():
        path = folder / f"{name}.csv"
        if is_older and path.is_file():
            table = table.select(_columns_as_stored(path, table.columns))
        write_csv_to(table, again := io.BytesIO())
        if not path.is_file():
            yield from [] if path.name in files or is_older else [tell("audit.missing", name=path.name)]
        elif (written := path.read_bytes()) != again.getvalue():
            yield from (joined(": ", (path.name, text)) for text in _changed_cells(written, again.getvalue(), table))


def _columns_as_stored(path: Path, columns: list[str]) -> list[str]:
    """Without those that an older format lacked."""
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        stored = next(csv.reader(file), [])
    return stored if stored and len(set(stored) & set(columns)) == len(stored) else columns


def _changed_cells(written: bytes, again: bytes, typed: pl.DataFrame) -> Iterator[Message]:
    try:
        old, new = (pl.read_csv(content, infer_schema=False) for content in (written, again))
    except pl.exceptions.PolarsError:
        yield tell("audit.no_table")
        return
    if old.columns != new.columns or old.height != new.height:
        yield tell("audit.other_shape", rows=old.height, columns=old.width, new_rows=new.height, new_columns=new.width)
        return
    for column, dtype in zip(new.columns, typed.dtypes, strict=True):
        differs = old[column].ne_missing(new[column])
        if dtype.is_float():
            stored, computed = (table[column].cast(pl.Float64, strict=False) for table in (old, new))
            differs &= ~((stored - computed).abs() <= DRIFT * computed.abs()).fill_null(False)
        for row in (rows := differs.arg_true()).head(NAMED):
            subject = "/".join(filter(None, new.row(row)[: 2 if new.columns[1] == "member_id" else 1]))
            yield tell(
                "audit.changed_cell",
                row=row + 2,
                subject=subject,
                column=column,
                stored=old[row, column] or "",
                computed=new[row, column] or "",
            )
        if len(rows) > NAMED:
            yield tell("audit.more_rows", column=column, count=len(rows) - NAMED)
