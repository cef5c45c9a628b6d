"""Files and data frames to one inventory. A bad row is marked and kept; only an unreadable table stops the job."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.assembly import joined
from retrofit.inventory.coded import decoded
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.formats.grid import Grid, grid_from_frame
from retrofit.inventory.formats.structured import GEOMETRY
from retrofit.inventory.headers.layout import Layout, NoTableError, find_layout
from retrofit.inventory.headers.mapping import ColumnMapping, PartSpec, load_mapping
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.model import Inventory, Source, TableReading, all_problems, problem
from retrofit.inventory.spelling import folded
from retrofit.inventory.values.bridge_ids import with_bridges
from retrofit.inventory.values.mapped import MappedTable
from retrofit.inventory.values.readings import column_readings
from retrofit.inventory.values.recognition import Recognition
from retrofit.inventory.values.sheet_ids import with_shown_ids
from retrofit.inventory.values.table import TableReader
from retrofit.language.book import RuleBook
from retrofit.language.errors import suggestion
from retrofit.wording import say

_header_reader = lru_cache(maxsize=4)(HeaderReader)


def read_inventory(
    sources: Sequence[Any],
    book: RuleBook,
    mappings: Sequence[Path] = (),
    sheets: Sequence[str] = (),
    compact: bool = False,
) -> Inventory:
    """Each source is a path or a data frame. Of a workbook that has any of the `sheets`, only those are read."""
    return joined([read_tables(sources, book, mappings, sheets, compact)], book)


def read_tables(
    sources: Sequence[Any],
    book: RuleBook,
    mappings: Sequence[Path] = (),
    sheets: Sequence[str] = (),
    compact: bool = False,
) -> Inventory:
    """Each row as it was typed, before rows are compared, split or found valid. A source may be a Grid too."""
    reader, seen = _Reader(book, [*map(load_mapping, mappings)]), list[str]()
    for position, source in enumerate(sources, start=1):
        grids = _grids(source)
        seen += [grid.sheet for grid in grids if grid.sheet]
        chosen = [
            replace(grid, hidden=False) for grid in grids if grid.sheet and folded(grid.sheet) in map(folded, sheets)
        ]
        if position == len(sources):
            _refuse_absent(sheets, seen)
        reader.add(chosen or grids)
    reader.warn_of_unused_mappings()
    table = pl.concat(reader.tables, how="diagonal_relaxed")
    read = Inventory(
        table if compact else decoded(table), reader.sources, all_problems(reader.problems), reader.readings
    )
    return with_bridges(read, reader.free_ids, book)


def _grids(source: Any) -> list[Grid]:
    if isinstance(source, str | os.PathLike):
        return read_grids(Path(source))
    return [source if isinstance(source, Grid) else grid_from_frame(source)]


def _refuse_absent(sheets: Sequence[str], seen: Sequence[str]) -> None:
    for name in sheets:
        if folded(name) not in map(folded, seen):
            others = say("mapping.the_sheets", names=", ".join(seen)) if seen else say("mapping.no_workbook")
            raise RetrofitError(say("mapping.no_such_sheet", name=name, hint=suggestion(name, seen, others)))


class _Reader:
    def __init__(self, book: RuleBook, mappings: Sequence[ColumnMapping]) -> None:
        self.book, self.mappings, self.headers = book, mappings, _header_reader(book)
        self.tables: list[pl.DataFrame] = []
        self.sources: list[Source] = []
        self.problems: list[pl.DataFrame] = []
        self.readings: list[TableReading] = []
        self.free_ids: set[int] = set()
        """The sources whose ids may be changed to tell bridges apart."""
        self.unused = [mapping for mapping in mappings if mapping.spec.columns]
        self.recognised: list[tuple[int, int]] = []
        """The source and the header's row of each table that the vocabulary read."""

    def add(self, grids: Sequence[Grid]) -> None:
        """The sheets of one file, of which at least one must hold a table."""
        before, refusals = len(self.tables), []
        for grid in grids:
            source = Source(file=grid.file, sheet=grid.sheet, sha256=grid.sha256)
            try:
                if grid.hidden:
                    raise NoTableError(say("mapping.hidden", place=grid.place), has_content=not grid.cells.is_empty())
                layout = find_layout(grid, len(self.sources), self.headers, self.mappings)
            except NoTableError as refusal:
                refusals.append(refusal)
                if not refusal.has_content:
                    continue
                text = say("problem.hidden_sheet" if grid.hidden else "problem.skipped_sheet", count=grid.cells.height)
                self.problems.append(problem(len(self.sources), 1, "", text, "warning"))
            else:
                self._read(grid, layout, source)
            self.sources.append(source)
        if len(self.tables) == before:
            raise max(refusals, key=lambda refusal: (refusal.has_content, refusal.has_header))

    def _read(self, grid: Grid, found: Layout, source: Source) -> None:
        if grid.refusal:
            raise RetrofitError(grid.refusal)
        layout, mapping = found, self._mapping(found)
        if mapping:
            mapped = MappedTable(found, mapping, self.book, self.headers)
            layout = mapped.applied(grid.place)
            self.free_ids |= {len(self.sources)} if mapped.makes_ids else set()
        layout = with_shown_ids(layout, grid, len(self.sources))
        reader = TableReader(layout, len(self.sources), grid.separator, self.book, self.headers)
        self.tables.append(table := reader.read())
        self.problems += reader.problems
        columns = column_readings(found, layout, table)
        reading = TableReading(grid.file, grid.sheet, "headers", columns)
        if mapping:
            reading = replace(reading, by="mapping" if mapping.document else "vocabulary", mapping=mapping.as_yaml())
        self.readings.append(reading)
        source.headers = reader.named
        for column, header in ((column, header) for column, header in layout.headers.items() if header.node):
            source.units[header.name] = header.unit.text
            if len(words := {grid.format_words.get(own, "") for own in header.columns or (column,)}) == 1:
                source.format_words[header.name] = words.pop()

    def _mapping(self, layout: Layout) -> ColumnMapping | None:
        if not layout.ledger:
            return None
        if not (given := layout.ledger.mapping):
            recognition = Recognition(layout, len(self.sources), self.book, self.headers)
            mapping = recognition.mapping()
            self.problems += recognition.problems
            self.recognised.append((len(self.sources), layout.header_row))
            return mapping
        self.unused = [other for other in self.unused if other is not given]
        # A feature's own position needs no entry.
        named = {self.headers.split(target)[0] for target in given.spec.columns}
        placed = {
            name: (PartSpec(column=(label,)),)
            for name, label in GEOMETRY.items()
            if name not in named and (label,) in layout.ledger.levels.values()
        }
        return replace(given, spec=given.spec.model_copy(update={"columns": given.spec.columns | placed}))

    def warn_of_unused_mappings(self) -> None:
        """The user would otherwise take the vocabulary's reading for their own."""
        for source, row in self.recognised:
            for mapping in self.unused:
                text = say("problem.mapping_unused", file=mapping.place("").file, columns=", ".join(mapping.marks))
                self.problems.append(problem(source, row, "", text, "warning"))
