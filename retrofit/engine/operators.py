"""Arithmetic, comparison and three-valued logic on columns."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from retrofit.engine.column import (
    ALL_ROWS,
    FAULTY,
    KNOWN,
    NO_NUMBER,
    UNKNOWN,
    Array,
    Column,
    Mask,
    both,
    either,
    finite,
    narrowed,
    others,
    worst_status,
)

# Values this close, relative to their size, are equal on paper and differ only by binary rounding.
TIE = 1e-12


def _round_half_up(values: Array, decimals: Array) -> Array:
    scale = np.power(10.0, decimals)
    return np.asarray(np.copysign(np.floor(np.abs(values) * scale * (1 + TIE) + 0.5), values) / scale)


_ARITHMETIC: dict[str, Callable[..., Array]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "neg": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "ceil": lambda values: np.ceil(values - TIE * np.abs(values)),
    "floor": lambda values: np.floor(values + TIE * np.abs(values)),
    "round": _round_half_up,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
}


# For these the processor itself flags a result that is not finite, which saves a pass over every one.
_FLAGGED = frozenset(("+", "-", "*", "/", "neg", "abs", "sqrt", "min", "max"))


def watching_for_faults() -> np.errstate:
    """The state that `calculate` must be called in."""
    return np.errstate(divide="raise", over="raise", invalid="raise", under="ignore")


def calculate(operator: str, operands: list[Column], scratch: Array | None = None) -> Column:
    """`scratch` is an operand's array that nothing else holds. Writing the result over it keeps the work in the cache."""
    function, arrays, status = _ARITHMETIC[operator], [operand.values for operand in operands], worst_status(operands)
    if status is not KNOWN and status.ndim == 0 and status != KNOWN:
        return Column(NO_NUMBER, status)
    if operator in _FLAGGED:
        in_place = scratch is not None and isinstance(function, np.ufunc)
        try:
            return Column(function(*arrays, out=scratch) if in_place else function(*arrays), status)
        except FloatingPointError:
            if in_place and scratch is not None:
                return finite(scratch, status)
    with np.errstate(all="ignore"):
        return finite(function(*arrays), status)


def at_most(left: Array, right: Array) -> Mask:
    if right.ndim == 0:
        return narrowed(left <= float(right) + TIE * abs(float(right)))
    if (plainly := narrowed(left <= right)) is ALL_ROWS:
        return plainly
    with np.errstate(all="ignore"):
        limit = np.abs(right)
        limit *= TIE
        limit += right
    return narrowed(left <= limit)


def _equal(left: Array, right: Array) -> Mask:
    if left.dtype == np.bool_ or (right.ndim == 0 and right == 0):
        return narrowed(left == right)
    return both(at_most(left, right), at_most(right, left))


_COMPARISONS: dict[str, Callable[[Array, Array], Mask]] = {
    "<=": at_most,
    ">=": lambda left, right: at_most(right, left),
    ">": lambda left, right: others(at_most(left, right)),
    "<": lambda left, right: others(at_most(right, left)),
    "==": _equal,
    "!=": lambda left, right: others(_equal(left, right)),
}


def compare(operators: tuple[str, ...], operands: list[Column]) -> Column:
    links = [
        Column(_COMPARISONS[operator](left.values, right.values), worst_status([left, right]))
        for operator, left, right in zip(operators, operands, operands[1:], strict=False)
    ]
    return reduce(lambda left, right: combine("and", left, right), links)


def settles(operator: str, operand: Column) -> Mask:
    """Kleene logic: one false operand settles "and" and one true operand settles "or", whatever the other is."""
    return operand.false if operator == "and" else operand.true


def combine(operator: str, left: Column, right: Column) -> Column:
    settled = either(settles(operator, left), settles(operator, right))
    column = Column(others(settled) if operator == "and" else settled, worst_status([left, right]))
    if column.status is KNOWN:
        return column
    # While one side is merely unknown, more data could still settle the whole.
    waiting = ((left.status == UNKNOWN) | (right.status == UNKNOWN)) & (column.status != FAULTY)
    return column.marked(waiting, UNKNOWN).marked(settled, KNOWN)
