"""〃 and its like, which stand for the cell above."""

from collections.abc import Mapping
from dataclasses import replace

import polars as pl

from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.headers.meaning import Header
from retrofit.inventory.model import IDENTITY, once_a_value
from retrofit.wording import say

_MARKS = (
    "〃",
    "同上",
    "同",
    "仝",
    "仝上",
    "々",
    "″",
    "”",
    '"',
    "＂",
    "''",
    "↑",
    "上に同じ",
    "上と同じ",
    "(同上)",
    "（同上）",
)
_LATIN = ("ditto", "Ditto", "DITTO", "do.", "Do.")


def _origins(cells: pl.Series) -> tuple[pl.Series, pl.Series] | None:
    """The row that each takes its text from, and the marks with nothing above them. None without any mark."""
    if not cells.count() or not (is_mark := cells.is_in([*_MARKS, *_LATIN]).fill_null(False)).any():
        return None
    if cells.is_in(["↓"]).any():  # the arrows are then directions
        is_mark &= ~cells.is_in(["↑"]).fill_null(False)
    own = pl.int_range(len(cells), eager=True)
    above = own.set(is_mark, None).forward_fill()
    is_stray = is_mark & cells.gather(above).is_null()
    return own.zip_with(is_stray, above), is_stray


def without_dittos(data: pl.DataFrame, headers: Mapping[str, Header]) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """A mark with nothing above it stays, since a blank may mean no. As an id, it is a blank."""
    problems, text = [], say("mapping.stray_ditto")
    for column, header in headers.items():
        if found := _origins(cells := data[column]):
            origins, is_stray = found
            if is_stray.any():
                rows = data.select("source", "row", typed=cells.cast(pl.String)).filter(is_stray)
                problems.append(once_a_value(rows.with_columns(en=pl.lit(text.en), ja=pl.lit(text.ja)), header.typed))
            data = data.with_columns(cells.gather(origins.set(is_stray, None) if header.name in IDENTITY else origins))
    return data, problems


def shown_without_dittos(grid: Grid, rows: pl.Series) -> Grid:
    """Under a 1 that a workbook shows as 001, a mark is shown as 001 too. `rows` are the numbers of those with data."""
    cells, shown = grid.cells, dict(grid.shown)
    for column in grid.shown:
        positions = grid.rows.search_sorted(rows)
        if found := _origins(cells[column].gather(positions).str.strip_chars()):
            origins = pl.int_range(cells.height, eager=True).scatter(positions, positions.gather(found[0]))
            cells, shown[column] = cells.with_columns(cells[column].gather(origins)), shown[column].gather(origins)
    return replace(grid, cells=cells, shown=shown)
