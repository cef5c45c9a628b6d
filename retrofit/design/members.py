"""Members of one kind as arrays, grouped into the physical elements that a measure is built on."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from retrofit.engine.column import Array, Mask
from retrofit.engine.evaluation import Cells, Evaluation
from retrofit.language.book import Kind, RuleBook


@dataclass(frozen=True)
class Members:
    """Those with the same `element` are one physical thing, and stand next to each other."""

    book: RuleBook
    kind: Kind
    cells: Cells
    element: Array

    def __len__(self) -> int:
        return self.element.size

    def take(self, rows: Array, copies: int = 1) -> "Members":
        """Each copy of an element is an element of its own."""
        element = (self.element[rows] * copies + np.arange(copies)[:, None]).ravel()
        rows = np.tile(rows, copies)
        return Members(self.book, self.kind, {name: values[rows] for name, values in self.cells.items()}, element)

    def with_cells(self, cells: Mapping[str, Array]) -> "Members":
        return replace(self, cells={**self.cells, **cells}) if cells else self

    def cell(self, name: str) -> Array:
        return self.cells[name] if name in self.cells else np.full(len(self), np.nan)

    @cached_property
    def evaluation(self) -> Evaluation:
        return Evaluation(self.book, self.kind, self.cells, len(self))

    def numbers(self, name: str) -> Array:
        return self.evaluation[name].numbers(len(self))

    @cached_property
    def _starts(self) -> Array:
        return np.flatnonzero(np.diff(self.element, prepend=self.element[:1] - 1))

    def over_element(self, combine: np.ufunc, values: Array) -> Array:
        """For each member, the values of all members of its element, combined."""
        values = np.broadcast_to(values, len(self))
        if self._starts.size == len(self):
            return values
        return np.repeat(combine.reduceat(values, self._starts), np.diff(self._starts, append=len(self)))

    def throughout(self, holds: Mask) -> Mask:
        return self.over_element(np.logical_and, holds)

    def anywhere(self, holds: Mask) -> Mask:
        return self.over_element(np.logical_or, holds)
