"""Arithmetic, comparison and three-valued logic on columns."""

from collections.abc import Callable
from functools import reduce

import numpy as np

from retrofit.engine.column import FAULTY, KNOWN, UNKNOWN, Array, Column, finite, worst_status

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


def calculate(operator: str, operands: list[Column]) -> Column:
    return finite(_ARITHMETIC[operator](*(operand.values for operand in operands)), worst_status(operands))


def at_most(left: Array, right: Array) -> Array:
    return np.asarray(left <= right + TIE * np.abs(right))


def _equal(left: Array, right: Array) -> Array:
    return np.asarray(left == right if left.dtype == np.bool_ else at_most(left, right) & at_most(right, left))


_COMPARISONS: dict[str, Callable[[Array, Array], Array]] = {
    "<=": at_most,
    ">=": lambda left, right: at_most(right, left),
    ">": lambda left, right: ~at_most(left, right),
    "<": lambda left, right: ~at_most(right, left),
    "==": _equal,
    "!=": lambda left, right: ~_equal(left, right),
}


def compare(operators: tuple[str, ...], operands: list[Column]) -> Column:
    links = [
        Column(np.asarray(_COMPARISONS[operator](left.values, right.values)), worst_status([left, right]))
        for operator, left, right in zip(operators, operands, operands[1:], strict=False)
    ]
    return reduce(lambda left, right: combine("and", [left, right]), links)


def combine(operator: str, operands: list[Column]) -> Column:
    """Kleene logic: one false operand settles "and" and one true operand settles "or", whatever the other is."""
    if operator == "not":
        return Column(np.asarray(~operands[0].values), operands[0].status)
    left, right = operands
    settled = np.asarray(left.false | right.false if operator == "and" else left.true | right.true)
    column = Column(np.asarray(~settled) if operator == "and" else settled, worst_status(operands))
    if column.status is KNOWN:
        return column
    # While one side is merely unknown, more data could still settle the whole.
    waiting = ((left.status == UNKNOWN) | (right.status == UNKNOWN)) & (column.status != FAULTY)
    return column.marked(waiting, UNKNOWN).marked(settled, KNOWN)
