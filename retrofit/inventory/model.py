"""An inventory as it was read."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import polars as pl
from numpy.typing import NDArray
from pydantic import BaseModel, Field

from retrofit.engine.evaluation import CONFIRMED_CELL, RANGED, UNKNOWN_CELL
from retrofit.engine.probes import PROBE
from retrofit.inventory.coded import is_coded
from retrofit.language.book import Kind, RuleBook
from retrofit.language.schema import Text
from retrofit.wording import say

IDENTITY = ("structure_id", "member_id", "kind", "name", "element_id", "analysis")
Severity = Literal["error", "warning", "skipped"]
PROBLEM_SCHEMA = pl.Schema(
    {
        "source": pl.Int64,
        "row": pl.Int64,
        "column": pl.String,
        "value": pl.String,
        "severity": pl.String,
        "en": pl.String,
        "ja": pl.String,
    }
)

# Prefixes of the table's columns, after the identity, `source`, `row` and `valid`.
VALUE, TYPED, CARRIED, LOW, HIGH = "value:", "typed:", "carried:", "low:", "high:"
TAKEN = "taken:"
"""In the members of a split row, the input that one was taken from."""
NAMED = "named:"
"""Of an input of the type member: the element, or the abutment, that its cell was found to mean."""
DERIVED = "element_is_derived"
"""True where element_id was not given, and follows from the member's name."""
LISTED = "listed:"
"""Of an input of the type list: its items in one spelling."""
LAID_OUT = "is_laid_out"
"""True for a line that has no row of its own. Its `source` and `row` are its deck's."""
UNLISTED = "unlisted_pier"
"""The name of the pier under a deck's line, where that pier has no row."""
PLANNED = "planned:"
"""Of a value that comes from other rows: what it is once they are strengthened, as far as sizing knew."""
PROVED = PLANNED + "exactly:"
"""The same on the whole strengthened structure, where a row's own measure moves it."""
MEANT, DOUBTED = "meant:", "doubted:"
"""While a mapping is applied: an input's cells in the product's words, and the rows in which its columns differ."""
ROUTE, MESH = "route", "mesh"
"""Columns that a table may have: the name of the road, and the cell of the hazard grids."""
BORING = "boring"
"""The input that names a log, and the kind of the row that a log becomes."""
LOG, LOG_DISTANCE = "log:content", "log:distance"
"""The log that a row stands on, whole, and how far off it is where it is only the nearest."""
LOGS_SCHEMA = pl.Schema(
    dict.fromkeys(("file", "boring", "name"), pl.String())
    | {"latitude": pl.Float64(), "longitude": pl.Float64(), "tests": pl.Int64(), "content": pl.String()}
)
FEW_ROWS = 64
"""Up to here, the fixed cost of each call of Polars outweighs the work."""


class Source(BaseModel):
    """One table that was read."""

    file: str
    sheet: str = ""
    sha256: str = ""
    headers: dict[str, str] = {}
    """The header, as typed, of each input and supplied rule."""
    units: dict[str, str] = Field(default={}, exclude=True)
    """The unit that the column of each was read in. Only the app's form needs it, so a run does not store it."""
    format_words: dict[str, str] = Field(default={}, exclude=True)
    """Likewise, what a workbook's number format puts after the numbers of that column."""


@dataclass(frozen=True)
class ColumnReading:
    """One use of one column of a file."""

    column: str
    """Its header, as a mapping would name it."""
    input: str | None
    """The identity column, input or rule that it gives. None where it is only carried through."""
    filled: int
    examples: tuple[tuple[str, str | None], ...]
    """Its commonest cells, each with the value that was made of it, if any."""


@dataclass(frozen=True)
class TableReading:
    """How the columns of one table were read."""

    file: str
    sheet: str
    by: Literal["headers", "mapping", "vocabulary"]
    columns: tuple[ColumnReading, ...]
    mapping: str | None = None
    """The YAML of a mapping that reads the table in the same way. None where it has the product's own headers."""


@dataclass(frozen=True)
class Inventory:
    table: pl.DataFrame
    """A row a member. `value:` columns are in N, mm and s or hold codes; `typed:` and `carried:` are text as typed.
    An input that was given as a range has no value, and its ends are in `low:` and `high:`.
    Where it was read as `compact`, text may be coded, except the ids and what members' rules read."""
    sources: Sequence[Source]
    problems: pl.DataFrame
    readings: Sequence[TableReading] = ()
    """Empty in a stored run."""
    logs: pl.DataFrame | None = None
    """Every boring log that was read, used or not. None where none was given, and for a part of a run."""


def marks_in(table: pl.DataFrame) -> list[tuple[str, str]]:
    """The prefix and the input of each column of marks."""
    marks = (UNKNOWN_CELL, CONFIRMED_CELL)
    return [(mark, name.removeprefix(mark)) for name in table.columns for mark in marks if name.startswith(mark)]


def cells_of(table: pl.DataFrame, book: RuleBook, kind: Kind) -> dict[str, NDArray[np.float64]]:
    """The columns that a kind reads, as the engine takes them."""
    cells = {PROBE: table[PROBE].to_numpy()} if PROBE in table.columns else {}
    for column in table.iter_columns():
        name = column.name.removeprefix(VALUE)
        if column.name.startswith(VALUE) and name in kind and column.null_count() < len(column):
            if table.height <= FEW_ROWS:
                codes = [book.choices.index(own) if isinstance(own, str) else own for own in column.to_list()]
                cells[name] = np.array(codes, dtype=np.float64)
                continue
            if column.dtype == pl.String or is_coded(column):
                column = column.cast(pl.Enum(book.choices)).to_physical()
            cells[name] = column.cast(pl.Float64).to_numpy()
    for name in (column.removeprefix(LOW) for column in table.columns if column.startswith(LOW)):
        if name in kind and (ranged := table[LOW + name].is_not_null()).any():
            cells[name] = np.where(ranged.to_numpy(), RANGED, cells.get(name, np.nan))
    for mark, name in marks_in(table):
        if (item := kind.inputs.get(name)) and (marked := table[mark + name].is_not_null().to_numpy()).any():
            values = cells.get(name, np.asarray(np.nan))
            marked = marked & np.isnan(values) if mark == UNKNOWN_CELL else marked  # another cell or row may tell
            cells[mark + name] = np.where(marked, 1.0, np.nan)
            # A blank fact of the structure stands for nothing: it counts only where it is recorded.
            if mark == UNKNOWN_CELL and (item.default or item.spec.shared or name not in book.structure_kind):
                cells[name] = np.where(marked, RANGED, values)
    for item in (item for item in kind.inputs.values() if item.spec.open_start_of):
        start = book.inputs[item.spec.open_start_of]
        if (latest := cells.get(start.spec.notation.get("latest", ""))) is not None:
            is_open = np.isnan(cells.get(start.id, np.nan)) & ~np.isnan(latest)
            cells[item.id] = np.where(is_open, 1.0, np.nan)
            cells[start.id] = np.where(is_open, RANGED, cells.get(start.id, np.nan))
    return cells


def problems_at(
    rows: pl.DataFrame, column: str | pl.Expr, value: pl.Expr, text: Text | None, severity: Severity = "error"
) -> pl.DataFrame:
    """A problem for each of `rows`, which has `source` and `row`. Without a text, it has `en` and `ja` too."""
    return (
        rows.with_columns(
            column=pl.lit(column) if isinstance(column, str) else column,
            value=value.cast(pl.String).str.slice(0, 200),
            severity=pl.lit(severity),
            **({"en": pl.lit(text.en), "ja": pl.lit(text.ja)} if text else {}),
        )
        .select(PROBLEM_SCHEMA.names())
        .cast(PROBLEM_SCHEMA)
    )


def problem(source: int, row: int, column: str, text: Text, severity: Severity) -> pl.DataFrame:
    return problems_at(pl.DataFrame({"source": [source], "row": [row]}), column, pl.lit(None), text, severity)


def once_a_value(rows: pl.DataFrame, column: str) -> pl.DataFrame:
    """A warning for each distinct `typed` of `rows`, at its first row and with a count. They have `en` and `ja`."""
    counted = rows.group_by("typed", maintain_order=True).agg(pl.col("source", "row", "en", "ja").first(), pl.len())
    count = say("problem.in_rows", count="{}")
    counted = counted.with_columns(pl.col(lang) + pl.format(count[lang], "len") for lang in ("en", "ja"))
    return problems_at(counted, column, pl.col("typed"), None, "warning")


def all_problems(parts: Sequence[pl.DataFrame]) -> pl.DataFrame:
    """Each once, although the members of a split row share theirs."""
    found = pl.concat([pl.DataFrame(schema=PROBLEM_SCHEMA), *parts]).unique(maintain_order=True)
    return found.sort("source", "row", maintain_order=True)
