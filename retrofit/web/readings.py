"""How one file is read, for its owner to check before a run. It is done in a worker."""

from dataclasses import dataclass, field
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.headers.mapping import load_mapping, unique_labels
from retrofit.inventory.model import ColumnReading, TableReading
from retrofit.inventory.reader import read_inventory
from retrofit.language.errors import RuleError
from retrofit.language.schema import Language
from retrofit.progress import silent
from retrofit.run.members import assess_members
from retrofit.run.usage import Usage
from retrofit.web.problems import problems_html
from retrofit.web.refusals import message_of
from retrofit.web.workspace import Inputs

_EXAMPLES, _TOP = 4, 30


@dataclass
class FileReading:
    tables: list[TableReading] = field(default_factory=list)
    rows: int = 0
    counts: dict[str, int] = field(default_factory=dict)
    """Of problems, by severity."""
    problems: str = ""
    refusal: str = ""
    """Why the file stops a run. Its tables, if it has any, then wait for their owner to say what each column is."""


def read_file(inputs: Inputs, name: str, role: str, lang: Language) -> FileReading:
    try:
        if role in ("mapping", "correction"):
            load_mapping(Path(name))
        elif role == "overlay":
            inputs.book  # noqa: B018
        elif role == "inventory":
            return _read_inventory(inputs, name, lang)
    except (RetrofitError, RuleError) as error:
        return FileReading(refusal=message_of(error)[lang])
    return FileReading()


def _read_inventory(inputs: Inputs, name: str, lang: Language) -> FileReading:
    book = inputs.book
    try:
        inventory = read_inventory([name], book, [Path(mapping) for mapping in inputs.mappings])
    except (RetrofitError, RuleError) as error:
        grids = [grid for grid in read_grids(Path(name)) if grid.cells.height > 1 and not grid.hidden]
        return FileReading([_unread(grid) for grid in grids], refusal=message_of(error)[lang])
    _, problems = assess_members(book, inventory, (), silent("", 0), Usage(book))
    return FileReading(
        list(inventory.readings),
        inventory.table.select("source", "row").n_unique(),
        dict(problems["severity"].value_counts().iter_rows()),
        problems_html(problems, inventory, lang),
    )


def _unread(grid: Grid) -> TableReading:
    """The first of the fullest rows is taken for the header."""
    cells = grid.cells.select(pl.all().cast(pl.String).str.strip_chars().replace("", None))
    index = cells.head(_TOP).select(pl.sum_horizontal(pl.all().is_not_null())).to_series().arg_max() or 0
    labels = unique_labels({column: (text or "",) for column, text in cells.row(index, named=True).items()})
    columns = []
    for column, label in labels.items():
        filled = cells[column].slice(index + 1).drop_nulls()
        examples = tuple((cell, None) for cell in filled.head(200).unique(maintain_order=True).head(_EXAMPLES))
        columns.append(ColumnReading(label, None, len(filled), examples))
    return TableReading(grid.file, grid.sheet, "mapping", tuple(columns))
