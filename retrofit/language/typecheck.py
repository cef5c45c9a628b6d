"""The type and the dimension of an expression."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from retrofit.language import syntax
from retrofit.language.errors import ExpressionError, suggestion
from retrofit.language.messages import Message, say
from retrofit.language.printing import to_text
from retrofit.language.syntax import Expression, Operation
from retrofit.language.units import DIMENSIONLESS, Dimension, describe


@dataclass(frozen=True)
class Type:
    base: Literal["number", "boolean", "choice", "procedure"]
    dimension: Dimension = DIMENSIONLESS
    choices: tuple[str, ...] = ()

    def __str__(self) -> str:
        return self._worded().en

    @property
    def ja(self) -> str:
        return self._worded().ja

    def _worded(self) -> Message:
        words = {"boolean": say("rule.boolean"), "choice": say("rule.choice"), "procedure": say("rule.procedure")}
        return words.get(self.base) or describe(self.dimension)

    def matches(self, other: "Type") -> bool:
        return self is other or (self.base == other.base and self.dimension == other.dimension)


BOOLEAN = Type("boolean")
PURE_NUMBER = Type("number")
TypeOfName = Callable[[str], Type]


def type_of(expression: Expression, names: TypeOfName) -> Type:
    match expression:
        case syntax.Name():
            return _type_of_name(expression, names(expression.id))
        case syntax.Number(unit=unit):
            return Type("number", unit.dimension) if unit.text else PURE_NUMBER
        case syntax.Pi():
            return PURE_NUMBER
        case syntax.Truth() | syntax.Given() | syntax.Applicable():
            return BOOLEAN
        case syntax.Choice(code):
            return Type("choice", choices=(code,))
        case syntax.Comparison():
            _check_comparison(expression, names)
            return BOOLEAN
        case Operation(operator, operands) if operator in syntax.LOGIC:
            for operand in operands:
                require(operand, BOOLEAN, names)
            return BOOLEAN
        case Operation():
            return Type("number", _dimension(expression, names))
        case syntax.Across():
            return names(to_text(expression))


def require(expression: Expression, wanted: Type, names: TypeOfName) -> None:
    found = type_of(expression, names)
    if not found.matches(wanted) and not (wanted.base == "number" and _is_zero(expression)):
        hint = say("rule.check_units") if found.base == wanted.base else say("rule.check_names")
        raise ExpressionError(say("rule.wrong_type", text=to_text(expression), found=found, wanted=wanted, hint=hint))


def common_type(expressions: Sequence[Expression], names: TypeOfName) -> Type:
    """The type that terms of a sum, sides of a comparison or rows of a table share. A bare 0 fits any dimension."""
    typed = [(e, type_of(e, names)) for e in sorted(expressions, key=_is_zero)]
    first, shared = typed[0]
    for expression, found in typed[1:]:
        if not found.matches(shared) and not (shared.base == "number" and _is_zero(expression)):
            hint = say("rule.give_units") if found.base == shared.base else say("rule.one_type")
            raise ExpressionError(
                say(
                    "rule.mixed_types",
                    first=to_text(first),
                    shared=shared,
                    other=to_text(expression),
                    found=found,
                    hint=hint,
                )
            )
    if shared.base != "choice":
        return shared
    return Type(shared.base, shared.dimension, tuple(dict.fromkeys(c for _, t in typed for c in t.choices)))


def _is_zero(expression: Expression) -> bool:
    return isinstance(expression, syntax.Number) and expression.value == 0 and not expression.unit.text


def _type_of_name(name: syntax.Name, declared: Type) -> Type:
    if declared.base == "procedure":
        raise ExpressionError(say("rule.call_as_value", id=name.id))
    if name.counted_in is None:
        return declared
    if not declared.matches(Type("number", name.counted_in.dimension)):
        raise ExpressionError(say("rule.cannot_count_in", id=name.id, declared=declared, unit=name.counted_in.text))
    return PURE_NUMBER


def _check_comparison(comparison: syntax.Comparison, names: TypeOfName) -> None:
    if common_type(comparison.operands, names).base == "number":
        return
    if not set(comparison.operators) <= {"==", "!="}:
        raise ExpressionError(say("rule.no_order", text=to_text(comparison)))
    possible = {c for o in comparison.operands if isinstance(o, syntax.Name) for c in type_of(o, names).choices}
    for operand in comparison.operands:
        if isinstance(operand, syntax.Choice) and operand.code not in possible:
            raise ExpressionError(say("rule.never", code=operand.code, hint=suggestion(operand.code, possible)))


def _dimension(operation: Operation, names: TypeOfName) -> Dimension:
    operator, operands = operation.operator, operation.operands
    shares_one = operator in ("+", "-", "min", "max", "abs", "neg")
    types = [common_type(operands, names)] if shares_one else [type_of(operand, names) for operand in operands]
    for operand, found in zip(operands, types, strict=False):
        if found.base != "number":
            raise ExpressionError(say("rule.operand_type", text=to_text(operand), found=found))
    first = types[0].dimension
    if shares_one:
        return first
    if operator in ("*", "/"):
        return first * types[1].dimension ** (1 if operator == "*" else -1)
    if operator == "sqrt":
        return _power(operation, first, Fraction(1, 2))
    if operator == "^":
        require(operands[1], PURE_NUMBER, names)
        return _power(operation, first, _written_number(operands[1]))
    for operand in operands:
        require(operand, PURE_NUMBER, names)
    return DIMENSIONLESS


def _power(operation: Operation, base: Dimension, exponent: Fraction | None) -> Dimension:
    if base == DIMENSIONLESS:
        return base
    if exponent is None or not base.stays_whole(exponent):
        raise ExpressionError(say("rule.power_unit", text=to_text(operation), base=describe(base)))
    return base**exponent


def _written_number(expression: Expression) -> Fraction | None:
    match expression:
        case syntax.Number():
            return Fraction(expression.value).limit_denominator(1000)
        case Operation("neg", (operand,)):
            value = _written_number(operand)
            return None if value is None else -value
        case Operation("/", (left, right)):
            above, below = _written_number(left), _written_number(right)
            return above / below if above is not None and below else None
    return None
