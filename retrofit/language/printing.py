"""Expression trees to text. A Notation supplies the look; the parentheses are decided here, once, for every look."""

from decimal import ROUND_HALF_UP, Decimal
from enum import IntEnum

from retrofit.language import syntax
from retrofit.language.syntax import Expression, Operation

DIGITS = 4
ALL_DIGITS = 15


class Binding(IntEnum):
    OR = 1
    AND = 2
    NOT = 3
    COMPARISON = 4
    SUM = 5
    PRODUCT = 6
    QUANTITY = 7
    POWER = 8
    ATOM = 9


_INFIX = {"or": Binding.OR, "and": Binding.AND, "+": Binding.SUM, "-": Binding.SUM, "*": Binding.PRODUCT}


def significant(value: float, digits: int = DIGITS) -> str:
    """Round half-up to `digits`, keeping every digit before the point. A value near 1 never prints as 1."""
    exact = Decimal(f"{value:.{ALL_DIGITS}g}")
    if not exact:
        return "0"
    while True:
        plain = -5 < exact.adjusted() < 7
        last_place = exact.adjusted() - digits + 1
        rounded = exact.quantize(Decimal(1).scaleb(min(last_place, 0) if plain else last_place), ROUND_HALF_UP)
        if rounded != 1 or exact == 1 or digits >= ALL_DIGITS - 2:
            return f"{rounded.normalize():f}" if plain else f"{rounded.normalize():e}".replace("e+", "e")
        digits += 1


def ratio_text(ratio: float | None) -> str:
    """Two decimals, and more where two would hide on which side of 1 it lies."""
    if ratio is None:
        return ""
    digits = 2
    while digits < 12 and float(f"{ratio:.{digits}f}") == 1 and abs(ratio - 1) > 1e-12:
        digits += 1
    return f"{ratio * (1 + 1e-14):.{digits}f}" if ratio < 1000 else significant(ratio)


class Notation:
    """Plain text that the parser reads back."""

    def render(self, expression: Expression, at_least: int = 0) -> str:
        text, binding = self._render(expression)
        return self.group(text) if binding < at_least else text

    def _render(self, expression: Expression) -> tuple[str, Binding]:
        match expression:
            case syntax.Number(text, unit):
                simple = not unit.text and "e" not in text.lower()
                binding = Binding.SUM if text.startswith("-") else Binding.ATOM if simple else Binding.QUANTITY
                return self.number(expression), binding
            case syntax.Name():
                return self.name(expression)
            case syntax.Comparison(operators, operands):
                text = self.render(operands[0], Binding.SUM)
                for sign, operand in zip(operators, operands[1:], strict=True):
                    text = self.infix(text, sign, self.render(operand, Binding.SUM))
                return text, Binding.COMPARISON
            case Operation(operator, (left, right)) if operator in _INFIX:
                binding = _INFIX[operator]
                # Readers should not need to know that "and" binds tighter than "or".
                mixed = isinstance(left, Operation) and (operator, left.operator) == ("or", "and")
                first = self.render(left, Binding.NOT if mixed else binding)
                return self.infix(first, operator, self.render(right, max(binding + 1, Binding.NOT))), binding
            case Operation("/", (left, right)):
                return self.quotient(left, right)
            case Operation("^", (base, exponent)):
                return self.power(base, exponent), Binding.POWER
            case Operation("neg", (operand,)):
                return self.minus(self.render(operand, Binding.QUANTITY)), Binding.SUM
            case Operation("not", (operand,)):
                return self.negation(operand), Binding.NOT
            case Operation(function, operands):
                return self.call(function, [self.render(operand) for operand in operands]), Binding.ATOM
            case syntax.Across(function, link, term, where):
                parts = [link, *([self.render(term)] if term else [])]
                parts[-1] += f" where {self.render(where)}" if where else ""
                return self.call(function, parts), Binding.ATOM
        return self.word(expression), Binding.ATOM

    def number(self, number: syntax.Number) -> str:
        return f"{number.text} {number.unit.pretty}".rstrip()

    def name(self, name: syntax.Name) -> tuple[str, Binding]:
        return name.id, Binding.ATOM

    def word(self, expression: Expression) -> str:
        match expression:
            case syntax.Truth(value):
                return "true" if value else "false"
            case syntax.Choice(code):
                return f'"{code}"'
            case syntax.Given(name, or_overlaid, mark):
                return f"{mark or ('overridden' if or_overlaid else 'given')}({name})"
            case syntax.Applicable(name):
                return f"applicable({name})"
        return "pi"

    def group(self, text: str) -> str:
        return f"({text})"

    def infix(self, left: str, operator: str, right: str) -> str:
        return f"{left} {operator} {right}"

    def quotient(self, above: Expression, below: Expression) -> tuple[str, Binding]:
        is_quotient = isinstance(above, Operation) and above.operator == "/"
        first = self.render(above, Binding.QUANTITY if is_quotient else Binding.PRODUCT)
        return self.infix(first, "/", self.render(below, Binding.QUANTITY)), Binding.PRODUCT

    def power(self, base: Expression, exponent: Expression) -> str:
        return f"{self.render(base, Binding.ATOM)}^{self.render(exponent, Binding.ATOM)}"

    def minus(self, text: str) -> str:
        return f"-{text}"

    def negation(self, operand: Expression) -> str:
        return f"not {self.render(operand, Binding.SUM)}"

    def call(self, function: str, arguments: list[str]) -> str:
        return function + self.group(", ".join(arguments))


def to_text(expression: Expression) -> str:
    return Notation().render(expression)
