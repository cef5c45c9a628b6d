"""Written-out values: constants, defaults, table entries and the ends of ranges."""

import math

from retrofit.language import syntax
from retrofit.language.errors import ExpressionError
from retrofit.language.messages import say
from retrofit.language.parser import parse
from retrofit.language.printing import significant, to_text
from retrofit.language.syntax import Expression
from retrofit.language.units import Unit, describe


def constant(text: str) -> Expression:
    """A number with its unit, true, false, or a code with or without quotes."""
    match expression := parse(text):
        case syntax.Number() | syntax.Truth() | syntax.Choice():
            return expression
        case syntax.Operation("neg", (syntax.Number(digits, unit),)):
            return syntax.Number(f"-{digits}", unit)
        case syntax.Name(code):
            return syntax.Choice(code)
    raise ExpressionError(say("rule.not_plain", text=text))


def magnitude(expression: Expression) -> float:
    if not isinstance(expression, syntax.Number):
        raise ExpressionError(say("rule.not_a_number", text=to_text(expression)))
    return expression.value


def limits(ends: tuple[str, str] | None, unit: Unit) -> tuple[float, float]:
    """A declared range in base units. Without one, any value that is not negative is allowed."""
    if ends is None:
        return 0.0, math.inf
    numbers = [constant(end) for end in ends]
    for number in numbers:
        if magnitude(number) and isinstance(number, syntax.Number) and number.unit.dimension != unit.dimension:
            raise ExpressionError(say("rule.range_unit", text=to_text(number), wanted=describe(unit.dimension)))
    low, high = map(magnitude, numbers)
    if low >= high:
        raise ExpressionError(say("rule.empty_range"))
    return low, high


def quantity(value: float, unit: Unit, digits: int = 7) -> str:
    return f"{significant(value / unit.factor, digits)} {unit.pretty}".rstrip()


def range_text(bounds: tuple[float, float], unit: Unit) -> str:
    low, high = bounds
    return (
        f"≥ {quantity(low, unit)}"
        if math.isinf(high)
        else f"{significant(low / unit.factor, 7)} – {quantity(high, unit)}"
    )
