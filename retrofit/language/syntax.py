"""The expression tree: the one form that is computed, explained and printed."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from retrofit.language.units import NO_UNIT, Unit


@dataclass(frozen=True)
class Number:
    text: str
    unit: Unit = NO_UNIT

    @cached_property
    def value(self) -> float:
        return float(self.text) * self.unit.factor


@dataclass(frozen=True)
class Pi:
    pass


@dataclass(frozen=True)
class Truth:
    value: bool


@dataclass(frozen=True)
class Choice:
    code: str


@dataclass(frozen=True)
class Name:
    id: str
    counted_in: Unit | None = None
    """Set in an empirical formula, where the name stands for its bare number in this unit."""


@dataclass(frozen=True)
class Given:
    """Whether the row has this column filled in."""

    id: str
    or_overlaid: bool = False
    """Written `overridden`. It compiles to true where an overlay or a setting replaces the rule."""
    mark: str = ""
    """With one of MARKS, whether the cell has that mark instead. It may be TYPED or KNOWN too."""


MARKS = ("unknown", "confirmed")
"""What can be said of a cell beside its value: that nobody knows it, or that it is right although it looks odd."""
TYPED, KNOWN = "typed", "known"
"""Whether the cell itself is filled, of an input that can be derived, and whether a name has a value."""


@dataclass(frozen=True)
class Applicable:
    """Whether a rule applies to the row and is within its range."""

    id: str


@dataclass(frozen=True)
class Operation:
    """Arithmetic (+ - * / ^ neg), logic (and or not) or a function such as sqrt."""

    operator: str
    operands: tuple["Expression", ...]


@dataclass(frozen=True)
class Comparison:
    """A chain such as a <= b < c, with one operator fewer than operands."""

    operators: tuple[str, ...]
    operands: tuple["Expression", ...]


@dataclass(frozen=True)
class Across:
    """A function of the rows at the other end of a link, as it was written. It compiles to the name of a Relation."""

    function: str
    link: str
    term: "Expression | None" = None
    where: "Expression | None" = None


Reference = Name | Given | Applicable
Expression = Number | Pi | Truth | Choice | Reference | Operation | Comparison | Across

ACROSS = ("of", "sum", "min", "max", "count", "any", "all", "sum_before")
STATED, DECIDED = "stated", "decided"
"""Functions of one argument, which the compiler takes apart."""

LOGIC = ("and", "or", "not")

# The least and the most arguments of each function.
FUNCTIONS = {
    "abs": (1, 1),
    "sqrt": (1, 1),
    "exp": (1, 1),
    "ln": (1, 1),
    "sin": (1, 1),
    "cos": (1, 1),
    "tan": (1, 1),
    "ceil": (1, 1),
    "floor": (1, 1),
    "round": (2, 2),
    "min": (2, 20),
    "max": (2, 20),
}


def walk(expression: Expression) -> Iterator[Expression]:
    yield expression
    if isinstance(expression, Operation | Comparison):
        for operand in expression.operands:
            yield from walk(operand)


def references(expression: Expression) -> list[Reference]:
    if isinstance(expression, (Operation, Comparison)):
        return [found for operand in expression.operands for found in references(operand)]
    return [expression] if isinstance(expression, Reference) else []


def replace_references(expression: Expression, replacement: Callable[[Reference], Expression]) -> Expression:
    if isinstance(expression, Reference):
        return replacement(expression)
    if isinstance(expression, Operation):
        return Operation(expression.operator, tuple([replace_references(o, replacement) for o in expression.operands]))
    if isinstance(expression, Comparison):
        return Comparison(
            expression.operators, tuple([replace_references(o, replacement) for o in expression.operands])
        )
    return expression
