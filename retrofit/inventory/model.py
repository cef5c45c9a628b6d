"""An inventory as it was read."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import polars as pl
from numpy.typing import NDArray
from pydantic import BaseModel

from retrofit.engine.evaluation import RANGED
from retrofit.language.book import Kind, RuleBook
from retrofit.language.schema import Text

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


class Source(BaseModel):
    """One table that was read."""

    file: str
    sheet: str = ""
    sha256: str = ""
    headers: dict[str, str] = {}
    """The header, as typed, of each input and supplied rule."""


@dataclass(frozen=True)
class Inventory:
    table: pl.DataFrame
    """A row a member. `value:` columns are in N, mm and s or hold codes; `typed:` and `carried:` are text as typed.
    An input that was given as a range has no value, and its ends are in `low:` and `high:`."""
    sources: Sequence[Source]
    problems: pl.DataFrame


def cells_of(table: pl.DataFrame, book: RuleBook, kind: Kind) -> dict[str, NDArray[np.float64]]:
    """The columns that a kind reads, as the engine takes them."""
    cells = {}
    for column in table.iter_columns():
        name = column.name.removeprefix(VALUE)
        if column.name.startswith(VALUE) and name in kind and column.null_count() < len(column):
            if column.dtype == pl.String:
                column = column.replace_strict(book.choices, range(len(book.choices)), return_dtype=pl.Float64)
            cells[name] = column.cast(pl.Float64).to_numpy()
    for name in kind.nodes:
        if LOW + name in table.columns and (ranged := table[LOW + name].is_not_null()).any():
            cells[name] = np.where(ranged.to_numpy(), RANGED, cells.get(name, np.nan))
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


def all_problems(parts: Sequence[pl.DataFrame]) -> pl.DataFrame:
    """Each once, although the members of a split row share theirs."""
    found = pl.concat([pl.DataFrame(schema=PROBLEM_SCHEMA), *parts]).unique(maintain_order=True)
    return found.sort("source", "row", maintain_order=True)
