"""A sheet's cells, gathered row by row into a grid."""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence

import polars as pl

from retrofit.inventory.formats.cell import (
    ERROR_VALUE,
    UNCALCULATED,
    Cell,
    PartlyStruck,
    Value,
    cell_of,
    is_placeholder,
    struck,
)
from retrofit.inventory.formats.grid import Grid, address, is_too_large, too_large
from retrofit.inventory.formats.limits import MAX_COLUMNS
from retrofit.language.schema import Text
from retrofit.wording import say

Area = tuple[int, int, int, int]
"""First and last row from 1, first and last column from 0."""
_TOP_ROWS = 100
"""These are kept even of a sheet that is too large, as they tell whether it is one to read."""
_Columns = defaultdict[int, list[str | None]]


class Sheet:
    def __init__(self, file: str, name: str, hidden: bool, is_calculated: bool, from_1904: bool = False) -> None:
        """`is_calculated` says that a spreadsheet worked out the formulas before the workbook was saved."""
        self.file, self.name, self.hidden = file, name, hidden
        self.is_calculated, self.from_1904 = is_calculated, from_1904
        self.merges: list[Area] = []
        self._rows: list[int] = []
        self._texts: _Columns = defaultdict(list)
        self._shown: _Columns = defaultdict(list)
        self._words: defaultdict[int, set[str]] = defaultdict(set)
        self._width, self._unverified = 1, 0
        self._remarks: dict[str, tuple[str, int]] = {}
        self._refusal: Text | None = None

    def cell(self, value: Value | PartlyStruck, code: str, is_formula: bool, is_struck: bool = False) -> Cell:
        if isinstance(value, PartlyStruck):
            cell = self.cell(value.whole, code, is_formula)
            return cell if value.standing.strip() == value.whole.strip() else struck(cell, value.standing)
        if is_formula:
            if is_placeholder(value, self.is_calculated):
                return UNCALCULATED
            self._unverified += not self.is_calculated and not re.fullmatch(ERROR_VALUE, str(value))
        cell = cell_of(value, code, self.from_1904)
        return struck(cell) if is_struck else cell

    def add_row(self, number: int, cells: Sequence[tuple[int, Cell]], repeats: int = 1) -> None:
        """The filled cells, each with its column, from left to right. What is past a limit is left out."""
        place = f"{self.file} [{self.name}]"
        if cells and cells[-1][0] >= MAX_COLUMNS:
            stray = address(number, next(column for column, _ in cells if column >= MAX_COLUMNS))
            self._refusal = self._refusal or say("file.stray_cell", place=place, cell=stray, limit=MAX_COLUMNS)
            cells = [(column, cell) for column, cell in cells if column < MAX_COLUMNS]
        if not cells:
            return
        above, width = len(self._rows), max(self._width, cells[-1][0] + 1)
        if is_too_large(above + repeats, width):
            self._refusal = self._refusal or too_large(place)
            if above >= _TOP_ROWS:
                return
            repeats = 1
        if above and number <= self._rows[-1]:
            raise ValueError(f"row {number} is out of order")
        self._rows += range(number, number + repeats)
        self._width = width
        for column, (text, shown, words, remark) in cells:
            if remark:
                first, count = self._remarks.get(remark) or (address(number, column), 0)
                self._remarks[remark] = first, count + repeats
            if words:
                self._words[column].add(words)
            if len(texts := self._texts[column]) == above and repeats == 1:
                texts.append(text)
            else:
                _fill(texts, above, above + repeats, text)
            if shown != text:
                _fill(self._shown[column], above, above + repeats, shown)

    def grid(self) -> Grid:
        for area in self.merges:
            self._spread(area)
        blank = pl.Series(dtype=pl.String).clear(len(self._rows))

        def series(column: int, texts: list[str | None] | None) -> pl.Series:
            if not texts:
                return blank.alias(str(column))
            return pl.Series(str(column), texts + [None] * (len(blank) - len(texts)), dtype=pl.String)

        return Grid(
            self.file,
            pl.DataFrame([series(column, self._texts.pop(column, None)) for column in range(self._width)]),
            pl.Series(self._rows, dtype=pl.Int64),
            self.name,
            hidden=self.hidden,
            shown={str(column): series(column, texts) for column, texts in self._shown.items()},
            format_words={str(column): min(words) for column, words in self._words.items() if len(words) == 1},
            refusal=self._refusal,
            warnings=(
                *([say("file.unverified_formulas", count=self._unverified)] if self._unverified else []),
                *(say(key, cell=first, count=count) for key, (first, count) in self._remarks.items()),
            ),
        )

    def _spread(self, area: Area) -> None:
        """A merged range has its first cell in every place, whatever lies hidden in the others."""
        top, bottom, left, right = area
        start, end = bisect_left(self._rows, top), bisect_right(self._rows, bottom)
        if start >= end:
            return
        for columns in (self._texts, self._shown):
            source = columns.get(left, ())
            first = source[start] if start < len(source) and self._rows[start] == top else None
            for column in range(left, min(right + 1, self._width)):
                if first is not None or column in columns:
                    _fill(columns[column], start, end, first)


def _fill(texts: list[str | None], start: int, end: int, text: str | None) -> None:
    texts += [None] * (start - len(texts))
    texts[start:end] = [text] * (end - start)
