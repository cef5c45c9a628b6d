"""Files and data frames to one inventory. A bad row is marked and kept; only an unreadable table stops the job."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.assembly import joined
from retrofit.inventory.coded import decoded
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.formats.grid import Grid, grid_from_frame
from retrofit.inventory.headers.corrections import corrected_columns
from retrofit.inventory.headers.layout import Layout, LeftOutError, NoTableError, find_layout
from retrofit.inventory.headers.mapping import ColumnMapping, columns_named, invitation, load_mapping
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.model import Inventory, Source, TableReading, all_problems, problem
from retrofit.inventory.spelling import folded
from retrofit.inventory.values.bridge_ids import with_bridges
from retrofit.inventory.values.dittos import shown_without_dittos, without_dittos
from retrofit.inventory.values.ledger_mapping import LedgerMapping
from retrofit.inventory.values.mapped import MappedTable
from retrofit.inventory.values.readings import column_readings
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
    """Each row as it was typed, before rows are compared, split or found valid. A source may be a file's Grids too."""
    reader, seen = _Reader(book, [*map(load_mapping, mappings)]), list[str]()
    for position, source in enumerate(sources, start=1):
        grids = _grids(source)
        seen += [grid.sheet for grid in grids if grid.sheet]
        if position == len(sources):
            _refuse_absent(sheets, seen)
        reader.add([grid for _, own in groupby(grids, lambda grid: grid.file) for grid in _chosen([*own], sheets)])
    reader.warn_of_unused_mappings()
    table = pl.concat(reader.tables, how="diagonal_relaxed")
    read = Inventory(
        table if compact else decoded(table), reader.sources, all_problems(reader.problems), reader.readings
    )
    return with_bridges(read, reader.free_ids, book)


def _grids(source: Any) -> list[Grid]:
    if isinstance(source, str | os.PathLike):
        return read_grids(Path(source))
    if isinstance(source, list) and source and all(isinstance(own, Grid) for own in source):
        return source
    return [source if isinstance(source, Grid) else grid_from_frame(source)]


def _chosen(grids: Sequence[Grid], sheets: Sequence[str]) -> Sequence[Grid]:
    """Of one file, which may be one of several in a ZIP."""
    named = [grid for grid in grids if grid.sheet and folded(grid.sheet) in map(folded, sheets)]
    return [replace(grid, hidden=False) for grid in named] or grids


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
        self.unused = [mapping for mapping in mappings if mapping.spec.columns or mapping.spec.corrections]
        self.recognised: list[tuple[int, int]] = []
        """The source and the header's row of each table that the vocabulary read."""

    def add(self, grids: Sequence[Grid]) -> None:
        """The sheets of one file, of which at least one must hold a table."""
        before, refusals = len(self.tables), []
        for grid in grids:
            source = Source(file=grid.file, sheet=grid.sheet, sha256=grid.sha256)
            try:
                layout = find_layout(grid, len(self.sources), self.headers, self.mappings, is_alone=len(grids) == 1)
                self._read(grid, layout, source)
            except NoTableError as refusal:
                refusals.append(refusal)
                if not refusal.has_content:
                    continue
                text = say("problem.hidden_sheet" if grid.hidden else "problem.skipped_sheet", count=grid.cells.height)
                if isinstance(refusal, LeftOutError) or refusal.has_header:
                    text = say("mapping.sheet_skipped", cause=refusal)
                self.problems.append(problem(len(self.sources), 1, "", text, "warning"))
            self.sources.append(source)
        if len(self.tables) == before:
            raise max(refusals, key=lambda refusal: (refusal.has_content, refusal.has_header))

    def _read(self, grid: Grid, found: Layout, source: Source) -> None:
        if grid.refusal:
            raise RetrofitError(grid.refusal)
        data, strays = without_dittos(found.data, found.headers)
        found = replace(found, data=data, problems=[*found.problems, *strays])
        layout, mapping = found, None
        if found.ledger:
            chosen = LedgerMapping(found, len(self.sources), self.book, self.headers)
            mapping = chosen.mapping(grid.place)
            found = replace(found, dismissed=chosen.dismissed, hidden=chosen.hidden)
            self.problems += chosen.problems
            self._note_use(found, mapping)
            mapped = MappedTable(found, mapping, self.book, self.headers)
            layout = mapped.applied(grid.place)
            self.free_ids |= {len(self.sources)} if mapped.makes_ids else set()
        layout = with_shown_ids(layout, shown_without_dittos(grid, layout.data["row"]), len(self.sources))
        reader = TableReader(layout, len(self.sources), grid.separator, self.book, self.headers)
        self.tables.append(table := reader.read())
        self.problems += reader.problems
        columns = column_readings(found, layout, table)
        reading = TableReading(grid.file, grid.sheet, "headers", columns)
        if mapping and (ledger := found.ledger):
            reading = replace(
                reading,
                by="mapping" if mapping.document else "vocabulary",
                mapping=invitation(ledger.levels) + mapping.as_yaml(),
            )
        self.readings.append(reading)
        source.headers = reader.named
        for column, header in ((column, header) for column, header in layout.headers.items() if header.node):
            source.units[header.name] = header.unit.text
            if len(words := {grid.format_words.get(own, "") for own in header.columns or (column,)}) == 1:
                source.format_words[header.name] = words.pop()

    def _note_use(self, layout: Layout, mapping: ColumnMapping) -> None:
        """Warns of a column that is left unread here, although it was corrected in a table of another layout."""
        ledger = layout.ledger
        assert ledger is not None
        self.unused = [own for own in self.unused if own is not ledger.mapping and own is not ledger.corrections]
        if not ledger.mapping:
            self.recognised.append((len(self.sources), layout.header_row))
        read = {c for found in columns_named(mapping.spec.named_columns, ledger.levels).values() for c in found}
        for other in (own for own in self.mappings if own.spec.corrections and own is not ledger.corrections):
            for column, uses in corrected_columns(other.spec, ledger.levels).items():
                if uses[0].input and column in layout.headers.keys() - read - layout.dismissed:
                    text = say("mapping.other_layout", file=other.place("").file, input=uses[0].input)
                    label = layout.headers[column].typed
                    self.problems.append(problem(len(self.sources), layout.header_row, label, text, "warning"))

    def warn_of_unused_mappings(self) -> None:
        """The user would otherwise take the vocabulary's reading for their own."""
        for source, row in self.recognised:
            for mapping in self.unused:
                text = say("problem.mapping_unused", file=mapping.place("").file, columns=", ".join(mapping.marks))
                self.problems.append(problem(source, row, "", text, "warning"))
