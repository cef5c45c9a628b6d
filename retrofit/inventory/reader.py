"""Files and data frames to one inventory. A bad row is marked and kept; only an unreadable table stops the job."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.formats.grid import Grid, grid_from_frame
from retrofit.inventory.headers.layout import NoTableError, find_layout
from retrofit.inventory.headers.mapping import ColumnMapping, built_in_mappings, load_mapping
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.model import Inventory, Source, all_problems, problem
from retrofit.inventory.values.identity import clashing_ids
from retrofit.inventory.values.sheet_ids import with_shown_ids
from retrofit.inventory.values.splitting import split_rows
from retrofit.inventory.values.structure_facts import share_facts
from retrofit.inventory.values.table import TableReader
from retrofit.language.book import RuleBook
from retrofit.wording import say


def read_inventory(sources: Sequence[Any], book: RuleBook, mappings: Sequence[Path] = ()) -> Inventory:
    """Each source is a path or a data frame."""
    reader = _Reader(book, [*map(load_mapping, mappings), *built_in_mappings()])
    for source in sources:
        reader.add(read_grids(Path(source)) if isinstance(source, str | os.PathLike) else [grid_from_frame(source)])
    table, differing = share_facts(pl.concat(reader.tables, how="diagonal"), book)
    table, unsplit = split_rows(table, book)
    found = all_problems([*reader.problems, *differing, *unsplit, *clashing_ids(table, book.structure_kind.id)])
    bad = found.filter(severity="error").select("source", "row", valid=False).unique()
    valid = table.select("source", "row").join(bad, on=["source", "row"], how="left", maintain_order="left")["valid"]
    return Inventory(table.with_columns(valid.fill_null(True)), reader.sources, found)


class _Reader:
    def __init__(self, book: RuleBook, mappings: Sequence[ColumnMapping]) -> None:
        self.book, self.mappings, self.headers = book, mappings, HeaderReader(book)
        self.tables: list[pl.DataFrame] = []
        self.sources: list[Source] = []
        self.problems: list[pl.DataFrame] = []

    def add(self, grids: Sequence[Grid]) -> None:
        """The sheets of one file, of which at least one must hold a table."""
        before, refusals = len(self.tables), []
        for grid in grids:
            source = Source(file=grid.file, sheet=grid.sheet, sha256=grid.sha256)
            try:
                if grid.hidden:
                    raise NoTableError(grid.place, "the sheet is hidden", has_content=not grid.cells.is_empty())
                layout = find_layout(grid, len(self.sources), self.headers, self.mappings)
            except NoTableError as refusal:
                refusals.append(refusal)
                if not refusal.has_content:
                    continue
                text = say("problem.hidden_sheet" if grid.hidden else "problem.skipped_sheet", count=grid.cells.height)
                self.problems.append(problem(len(self.sources), 1, "", text, "warning"))
            else:
                layout = with_shown_ids(layout, grid, len(self.sources))
                table = TableReader(layout, len(self.sources), grid.separator, self.book, self.headers)
                self.tables.append(table.read())
                self.problems += table.problems
                source.headers = table.named
            self.sources.append(source)
        if len(self.tables) == before:
            raise max(refusals, key=lambda refusal: (refusal.has_content, "no rows" in str(refusal)))
