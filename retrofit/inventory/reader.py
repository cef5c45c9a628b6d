"""Files and data frames to one inventory. A bad row is marked and kept; only an unreadable table stops the job."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.inventory.columns import read_column, separators_in
from retrofit.inventory.files import read_grids
from retrofit.inventory.grid import Grid, grid_from_frame
from retrofit.inventory.headers import Header, HeaderReader
from retrofit.inventory.identity import clashing_ids, read_identity
from retrofit.inventory.layout import Layout, find_layout
from retrofit.inventory.model import (
    CARRIED,
    IDENTITY,
    TYPED,
    VALUE,
    Inventory,
    Source,
    all_problems,
    problem,
    problems_at,
)
from retrofit.language.book import Input, RuleBook
from retrofit.wording import say


def read_inventory(sources: Sequence[Any], book: RuleBook) -> Inventory:
    """Each source is a path or a data frame."""
    headers = HeaderReader(book)
    tables, records, problems = [], list[Source](), []
    for source in sources:
        for grid in read_grids(Path(source)) if isinstance(source, str | os.PathLike) else [grid_from_frame(source)]:
            reader = _TableReader(grid, find_layout(grid, len(records), headers), len(records), book, headers)
            tables.append(reader.read())
            records.append(Source(file=grid.file, sheet=grid.sheet, sha256=grid.sha256, headers=reader.named))
            problems += reader.problems
    table = pl.concat(tables, how="diagonal")
    found = all_problems([*problems, *clashing_ids(table)])
    bad = found.filter(severity="error").select("source", "row", valid=False).unique()
    table = table.join(bad, on=["source", "row"], how="left", maintain_order="left")
    return Inventory(table.with_columns(pl.col("valid").fill_null(True)), records, found)


class _TableReader:
    def __init__(self, grid: Grid, layout: Layout, source: int, book: RuleBook, headers: HeaderReader) -> None:
        self.layout, self.source, self.book, self.headers = layout, source, book, headers
        self.named = {header.name: header.typed for header in layout.headers.values() if header.name}
        self.problems = list(layout.problems)
        numeric = (layout.data[c] for c, h in layout.headers.items() if h.node and h.node.type.base == "number")
        self.separators = separators_in(numeric, grid.separator)

    def read(self) -> pl.DataFrame:
        data = self.layout.data.cast({"source": pl.Int64, "row": pl.Int64})
        position = {header.name: column for column, header in self.layout.headers.items()}
        identity = {name: pl.col(position[name]) if name in position else pl.lit(None, pl.String) for name in IDENTITY}
        table, problems = read_identity(data.select("source", "row", **identity), self.named, self.book)
        self.problems += problems
        added: dict[str, pl.Series] = {}
        for column, header in self.layout.headers.items():
            if header.node:
                added[VALUE + header.name] = self._values(table, data[column], header)
                added[TYPED + header.name] = data[column]
            observed = isinstance(header.node, Input) and header.node.spec.observation
            if observed or (not header.name and (header.typed or data[column].null_count() < data.height)):
                added[self._carried_name(header, int(column) + 1, added)] = data[column]
        return table.with_columns(**added)

    def _warn(self, column: str, key: str, **fields: object) -> None:
        self.problems.append(problem(self.source, self.layout.header_row, column, say(key, **fields), "warning"))

    def _values(self, table: pl.DataFrame, typed: pl.Series, header: Header) -> pl.Series:
        read = table.select("source", "row", "kind", typed=typed).hstack(
            read_column(typed, header, self.book, self.separators)
        )
        unread = pl.col("kind").is_in(
            [
                kind.id
                for kind in self.book.kinds.values()
                if header.name not in kind and header.name not in self.book.structure_kind
            ]
        )
        bad = pl.col("en").is_not_null()
        # A row whose cells have shifted is reported once, not for every cell.
        self.problems.append(
            problems_at(read.filter(bad & ~unread & ~self.layout.ragged), header.typed, pl.col("typed"), None)
        )
        ignored = read.filter(unread & (bad | pl.col("value").is_not_null()))
        for kind, count in ignored.group_by("kind", maintain_order=True).len().iter_rows():
            self._warn(header.typed, "problem.unused_for_kind", count=count, kind=kind)
        return read["value"]

    def _carried_name(self, header: Header, position: int, taken: dict[str, pl.Series]) -> str:
        label = header.typed
        if not label:
            label = f"column {position}"
            self._warn(label, "problem.unnamed_column")
        elif CARRIED + label in taken:
            label = f"{label} (column {position})"
            self._warn(header.typed, "problem.duplicate_column", renamed=label)
        elif not header.name and (meant := self.headers.misspelling_of(label)):
            self._warn(label, "problem.misspelt_column", suggestion=meant)
        return CARRIED + label
