"""Result tables as CSV files that Excel opens."""

from collections.abc import Sequence
from pathlib import Path
from typing import IO

import polars as pl

from retrofit.inventory.coded import edited, is_coded
from retrofit.inventory.model import Source

_FORMULA_START = ("=", "+", "-", "@", "\t", "\r")
_HARMLESS = r"^(-|[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?)$"


def write_csv(table: pl.DataFrame, path: Path) -> None:
    with path.open("wb") as file:
        write_csv_to(table, file)


def write_csv_to(table: pl.DataFrame, file: IO[bytes]) -> None:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe. Plain numbers do not."""
    columns = []
    for column in table.iter_columns():
        if (column.dtype == pl.String or is_coded(column)) and column.null_count() < len(column):
            column = edited(column, _inert)
        columns.append(column.alias(f"'{column.name}") if column.name.startswith(_FORMULA_START) else column)
    pl.DataFrame(columns).write_csv(file, include_bom=True)


def _inert(texts: pl.Series) -> pl.Series:
    if (runs := texts.str.contains(r"^[=+\-@\t\r]")).any():
        texts = texts.zip_with(~runs | texts.str.contains(_HARMLESS), "'" + texts)
    return texts.replace("", None) if (texts == "").any() else texts


def problem_table(problems: pl.DataFrame, sources: Sequence[Source]) -> pl.DataFrame:
    def of_source(texts: list[str]) -> pl.Expr:
        return pl.col("source").replace_strict(range(len(texts)), texts, return_dtype=pl.String)

    return problems.select(
        file=of_source([source.file for source in sources]),
        sheet=of_source([source.sheet for source in sources]),
        row="row",
        column="column",
        value="value",
        problem="en",
        severity="severity",
        problem_ja="ja",
    )
