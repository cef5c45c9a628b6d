"""A value for every row, each with a status that keeps "no answer" apart from any number.

Most rows of a block agree on most things. An array without dimensions holds for every row, and costs no pass over them.
"""

from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Mask = NDArray[np.bool_]


class Status(IntEnum):
    """In arithmetic the highest status of the operands wins."""

    KNOWN = 0
    UNKNOWN = 1
    OUT_OF_RANGE = 2
    NOT_APPLICABLE = 3
    FAULTY = 4


KNOWN, UNKNOWN, OUT_OF_RANGE, NOT_APPLICABLE, FAULTY = (np.asarray(status, dtype=np.uint8) for status in Status)
NO_ROWS: Mask = np.asarray(False)
ALL_ROWS: Mask = np.asarray(True)
NO_NUMBER = np.asarray(np.nan)


def narrowed(rows: Any) -> Mask:
    """NO_ROWS or ALL_ROWS themselves where the rows agree, so that `is` can tell."""
    if rows.ndim == 0:
        return ALL_ROWS if rows else NO_ROWS
    count = np.count_nonzero(rows)
    return NO_ROWS if count == 0 else ALL_ROWS if count == rows.size else rows


def both(first: Mask, second: Mask) -> Mask:
    if first is ALL_ROWS or second is NO_ROWS:
        return second
    return first if second is ALL_ROWS or first is NO_ROWS else narrowed(first & second)


def either(first: Mask, second: Mask) -> Mask:
    if first is NO_ROWS or second is ALL_ROWS:
        return second
    return first if second is NO_ROWS or first is ALL_ROWS else narrowed(first | second)


def others(rows: Mask) -> Mask:
    return NO_ROWS if rows is ALL_ROWS else ALL_ROWS if rows is NO_ROWS else narrowed(~rows)


def choose(rows: Mask, chosen: Array, otherwise: Array) -> Array:
    """np.where that copies nothing when all rows agree."""
    if rows is not NO_ROWS and rows is not ALL_ROWS:
        rows = narrowed(rows)
    if rows is NO_ROWS or chosen is otherwise:
        return otherwise
    return chosen if rows is ALL_ROWS else np.where(rows, chosen, otherwise)


class Column:
    """A value means nothing unless it is known, and a known number is always finite."""

    __slots__ = ("status", "values")

    def __init__(self, values: Array, status: Array = KNOWN) -> None:
        self.values, self.status = values, status

    @property
    def known(self) -> Mask:
        return ALL_ROWS if self.status is KNOWN else narrowed(self.status == KNOWN)

    @property
    def true(self) -> Mask:
        return both(self.values, self.known)

    @property
    def false(self) -> Mask:
        return both(others(self.values), self.known)

    def marked(self, rows: Mask, status: Array) -> "Column":
        return self if rows is NO_ROWS else Column(self.values, choose(rows, status, self.status))

    def numbers(self, size: int) -> NDArray[np.float64]:
        """One float a row, NaN wherever the value is not known."""
        return np.broadcast_to(choose(self.known, self.values, NO_NUMBER), size).astype(np.float64, copy=False)


def worst_status(columns: list[Column]) -> Array:
    status = KNOWN
    for column in columns:
        if column.status is not KNOWN:
            status = column.status if status is KNOWN else np.asarray(np.maximum(status, column.status))
    return status


def finite(values: Array, status: Array) -> Column:
    """A division by zero or the root of a negative number is a fault, never a number."""
    column = Column(values, status)
    return column.marked(both(others(np.isfinite(values)), column.known), FAULTY)
