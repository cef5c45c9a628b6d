"""How one file is read, for its owner to check before a run. It is done in a worker."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.headers.layout import GUIDE_MARK, Outline, outline_of
from retrofit.inventory.headers.ledger_rows import LedgerHeader
from retrofit.inventory.headers.mapping import load_mapping, unique_labels
from retrofit.inventory.headers.meaning import Header, HeaderReader
from retrofit.inventory.model import ColumnReading, TableReading
from retrofit.inventory.reader import read_inventory
from retrofit.inventory.values.dittos import without_dittos
from retrofit.language.errors import RuleError
from retrofit.language.schema import Language
from retrofit.progress import silent
from retrofit.run.members import assess_members
from retrofit.run.signoff_file import read_signoffs
from retrofit.run.usage import Usage
from retrofit.web.borings import how_read
from retrofit.web.problems import problems_html
from retrofit.web.refusals import message_of
from retrofit.web.workspace import Inputs

_EXAMPLES, _SHOWN_COLUMNS, _SHOWN_DATA = 4, 8, 4
MOST_VALUES = 30
"""Of a column whose values can be given a meaning one by one."""


@dataclass
class Sheet:
    """A sheet that has any rows, whether or not it is read."""

    table: TableReading
    is_read: bool
    is_wanted: bool
    """It is neither hidden nor left out by its owner."""
    header: LedgerHeader
    header_rows: list[int]
    top: dict[int, list[str]]
    """The start of its first rows, by their numbers."""
    values: dict[str, list[str]]
    """The distinct cells of each column that has few. A blank is ""."""


@dataclass
class FileReading:
    sheets: list[Sheet] = field(default_factory=list)
    rows: int = 0
    counts: dict[str, int] = field(default_factory=dict)
    """Of problems, by severity."""
    problems: str = ""
    refusal: str = ""
    """Why the file stops a run. Its sheets, if it has any, then wait for their owner to say what each column is."""
    lines: list[tuple[str, str]] = field(default_factory=list)
    """What a file of boring logs gave, and its problems, each after its severity."""


def read_file(inputs: Inputs, name: str, role: str, lang: Language) -> FileReading:
    try:
        if role in ("mapping", "correction"):
            load_mapping(Path(name))
        elif role == "overlay":
            inputs.unsigned_book  # noqa: B018
        elif role in ("checked", "signed"):
            return FileReading(rows=len(read_signoffs(inputs.root / name, inputs.unsigned_book)))
        elif role == "boring":
            return FileReading(lines=how_read(inputs, name, lang))
        elif role == "inventory":
            return _read_inventory(inputs, name, lang)
    except (RetrofitError, RuleError) as error:
        return FileReading(refusal=message_of(error)[lang])
    return FileReading()


def _read_inventory(inputs: Inputs, name: str, lang: Language) -> FileReading:
    book, paths, grids = inputs.book, [Path(mapping) for mapping in inputs.mappings], read_grids(Path(name))
    mappings, reader = [*map(load_mapping, paths)], HeaderReader(book)

    def sheets(tables: Sequence[TableReading]) -> list[Sheet]:
        found, read = [], {(table.file, table.sheet): table for table in tables}
        for grid in (grid for grid in grids if grid.cells.height > 1):
            with suppress(RetrofitError):
                outline = outline_of(grid, 0, reader, mappings)
                sheet = _sheet(grid, outline, read.get((grid.file, grid.sheet)), len(grids) == 1)
                # The template's guide and its unfilled sheets are nothing to correct.
                is_spare = outline.is_standard or outline.top[0][0].startswith(GUIDE_MARK)
                if sheet.is_read or not (tables and sheet.is_wanted and is_spare):
                    found.append(sheet)
        return found

    try:
        inventory = read_inventory([grids], book, paths)
    except (RetrofitError, RuleError) as error:
        return FileReading(sheets(()), refusal=message_of(error)[lang])
    _, problems = assess_members(book, inventory, (), silent("", 0), Usage(book))
    return FileReading(
        sheets(inventory.readings),
        inventory.table.select("source", "row").n_unique(),
        dict(problems["severity"].value_counts().iter_rows()),
        problems_html(problems, inventory, lang),
    )


def _sheet(grid: Grid, outline: Outline, read: TableReading | None, is_alone: bool) -> Sheet:
    header, labels = outline.header, unique_labels(outline.header.levels)
    data, _ = without_dittos(outline.table.slice(header.rows.stop), dict.fromkeys(labels, Header("")))
    columns, values = [], {}
    for column, label in labels.items():
        distinct = data[column].unique(maintain_order=True).head(MOST_VALUES + 1).cast(pl.String)
        examples = tuple((cell, None) for cell in distinct.drop_nulls().head(_EXAMPLES))
        columns.append(ColumnReading(label, None, data[column].count(), examples))
        if len(distinct) <= MOST_VALUES:
            values[label] = distinct.sort(nulls_last=True).fill_null("").to_list()
    said = header.corrections.spec.reads_sheet(grid.sheet) if header.corrections and not is_alone else None
    shown = outline.top[: header.rows.stop + _SHOWN_DATA]
    return Sheet(
        read or TableReading(grid.file, grid.sheet, "headers" if outline.is_standard else "mapping", tuple(columns)),
        read is not None,
        not grid.hidden if said is None else said,
        header,
        outline.header_rows,
        {number: cells[:_SHOWN_COLUMNS] for number, cells in zip(outline.table["row"], shown, strict=False)},
        values,
    )
