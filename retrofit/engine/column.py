"""A value for every row, each with a status that keeps "no answer" apart from any number."""

from dataclasses import dataclass, field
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


@dataclass(frozen=True, slots=True)
class Column:
    """Either array may have no dimensions, and then holds for every row. A value means nothing unless it is known."""

    values: Array
    status: Array = field(default_factory=lambda: KNOWN)

    @property
    def known(self) -> Mask:
        return np.asarray(self.status == KNOWN)

    @property
    def true(self) -> Mask:
        return np.asarray(self.values & self.known)

    @property
    def false(self) -> Mask:
        return np.asarray(~self.values & self.known)

    def marked(self, rows: Mask, status: Array) -> "Column":
        return Column(self.values, choose(rows, status, self.status))

    def numbers(self, size: int) -> NDArray[np.float64]:
        """One float a row, NaN wherever the value is not known."""
        return np.broadcast_to(choose(self.known, self.values, np.asarray(np.nan)), size).astype(np.float64)


def choose(rows: Mask, chosen: Array, otherwise: Array) -> Array:
    """np.where that copies nothing when all rows agree, as they mostly do."""
    if not rows.any():
        return otherwise
    return chosen if rows.all() else np.where(rows, chosen, otherwise)


def worst_status(columns: list[Column]) -> Array:
    status = KNOWN
    for column in columns:
        if column.status is not KNOWN:
            status = column.status if status is KNOWN else np.asarray(np.maximum(status, column.status))
    return status


def finite(values: Array, status: Array) -> Column:
    """A division by zero or the root of a negative number is a fault, never a number."""
    sound = np.isfinite(values)
    column = Column(np.asarray(values), status)
    return column if sound.all() else column.marked(np.asarray(~sound & column.known), FAULTY)
