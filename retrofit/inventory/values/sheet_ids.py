"""What holds for a sheet once it is known to be read, and which of its columns are ids."""

from dataclasses import replace

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.cell import ERROR_VALUE, NOT_CALCULATED, STRUCK
from retrofit.inventory.formats.grid import Grid, address
from retrofit.inventory.headers.layout import Layout
from retrofit.inventory.headers.meaning import Header
from retrofit.inventory.model import IDENTITY, problem, problems_at
from retrofit.inventory.spelling import folded
from retrofit.wording import say

_KEYS = ("structure_id", "member_id", "kind")


def with_shown_ids(layout: Layout, grid: Grid, source: int) -> Layout:
    """The layout with the ids as the sheet shows them, and with the sheet's own problems."""
    problems = [problem(source, max(layout.header_row, 1), "", text, "warning") for text in grid.warnings]
    if not grid.sheet:
        return replace(layout, problems=[*layout.problems, *problems])
    labels = grid.cells.filter(grid.rows == layout.header_row).row(0, named=True)
    _refuse_uncalculated(grid, [column for column, label in labels.items() if label == NOT_CALCULATED], layout)
    data, positions = layout.data, grid.rows.search_sorted(layout.data["row"])
    for name, header in layout.headers.items():
        if header.name not in IDENTITY:
            continue
        columns = [name] if name in labels else _mapped_from(header, labels)
        for column in filter(grid.shown.__contains__, columns):
            text, shown = grid.cells[column].gather(positions), grid.shown[column].gather(positions)
            text = text if name in labels else text.str.strip_prefix(STRUCK)
            data = data.with_columns(pl.coalesce(pl.when(pl.col(name) == text).then(shown), name).alias(name))
        if header.name in _KEYS:
            _refuse_uncalculated(grid, columns, layout)
        if header.name in _KEYS[:2]:
            broken = data.select("source", "row", name).filter(pl.col(name).str.contains(f"^(?:{ERROR_VALUE})$"))
            problems.append(problems_at(broken, header.typed, pl.col(name), say("file.error_as_id")))
    return replace(layout, data=data, problems=[*layout.problems, *problems])


def _refuse_uncalculated(grid: Grid, columns: list[str], layout: Layout) -> None:
    """Without its header or its ids, a value would be missed and not merely unknown."""
    for column in columns:
        rows = grid.rows.filter((grid.cells[column] == NOT_CALCULATED) & (grid.rows >= layout.header_row))
        if len(rows):
            cell = address(rows[0], int(column))
            raise RetrofitError(say("file.at_cell", place=grid.place, cell=cell, cause=say("file.not_calculated")))


def _mapped_from(header: Header, labels: dict[str, str | None]) -> list[str]:
    wanted = {folded(label) for label in (header.typed, *header.typed.split(" / "))}
    return [column for column, label in labels.items() if label and folded(label) in wanted]
