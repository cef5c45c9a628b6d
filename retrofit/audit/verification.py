"""Whether a run folder is as it was written, and whether its rules still give its results. This is no signature."""

import csv
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

import polars as pl

from retrofit.audit.stored_tables import changed_cells
from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.language.messages import Message, joined
from retrofit.language.ruleset import FORMAT_VERSION
from retrofit.programme.record import StoredPlan
from retrofit.run.output_folder import sha256_of
from retrofit.run.record import INPUTS, PROBLEMS, RULES, StoredRun
from retrofit.wording import tell


def differences(stored: StoredRun) -> Iterator[Message]:
    needed, is_older = (RULES, INPUTS, PROBLEMS), stored.manifest.format_version < FORMAT_VERSION
    return _differences(
        stored.folder, stored.manifest.files, needed, lambda: stored.results(compact=True).tables(), is_older
    )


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
        if not path.is_file():
            yield from [] if path.name in files or is_older else [tell("audit.missing", name=path.name)]
        else:
            yield from (joined(": ", (path.name, text)) for text in changed_cells(path, table))


def _columns_as_stored(path: Path, columns: list[str]) -> list[str]:
    """Without those that an older format lacked."""
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        stored = next(csv.reader(file), [])
    return stored if stored and len(set(stored) & set(columns)) == len(stored) else columns
