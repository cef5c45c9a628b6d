"""Expressions as HTML: subscripts, stacked fractions and radicals, since WeasyPrint has no MathML."""

import re
from collections.abc import Set

from markupsafe import Markup, escape

from retrofit.language import syntax
from retrofit.language.book import Kind, RuleBook
from retrofit.language.printing import Binding, Notation
from retrofit.language.syntax import Expression, Operation
from retrofit.wording import say

_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "&lt;", ">": "&gt;"}
_FITS_A_LINE = 95
_TALL = 'class="fraction"'


def symbol(text: str) -> Markup:
    """M_u as M with a subscript u. A slash ends a subscript."""
    parts = []
    for part in text.split("/"):
        base, _, subscript = part.partition("_")
        parts.append(Markup("{}<sub>{}</sub>").format(base, subscript) if subscript else escape(base))
    return Markup("/").join(parts)


def _wrapping(markup: str) -> str:
    """Only a long part may wrap. WeasyPrint measures every word of one that may, which is most of a report's cost."""
    return " data-long" if len(re.sub("<[^>]*>", "", markup)) > _FITS_A_LINE else ""


class Typesetter(Notation):
    def __init__(self, book: RuleBook, kind: Kind, lang: str, earlier: Set[str] = frozenset()) -> None:
        """The symbols of the `earlier` names get a subscript 0."""
        self.book, self.kind, self.lang, self.earlier = book, kind, lang, earlier

    def __call__(self, expression: Expression) -> Markup:
        # Every piece of text that enters render() is escaped where it enters.
        return Markup(self.render(expression))

    def label(self, name: str) -> Markup:
        """The symbol, or the title where there is none."""
        node = self.kind[name]
        if node.spec.symbol:
            mark = "" if name not in self.earlier else ",0" if "_" in node.spec.symbol else "_0"
            return symbol(node.spec.symbol + mark)
        return escape(self._say("quoted", title=node.title))

    def _say(self, key: str, **fields: object) -> str:
        return say(f"formula.{key}", **fields)[self.lang]

    def number(self, number: syntax.Number) -> str:
        digits, _, power = number.text.lower().partition("e")
        text = digits + (f"×10<sup>{int(power)}</sup>" if power else "")
        unit = "°" if number.unit.text == "deg" else f'<span class="unit">\u00a0{number.unit.pretty}</span>'
        return text.replace("-", "−") + (unit if number.unit.text else "")

    def name(self, name: syntax.Name) -> tuple[str, Binding]:
        return str(self.label(name.id)), Binding.SUM if "/" in self.kind[name.id].spec.symbol else Binding.ATOM

    def word(self, expression: Expression) -> str:
        match expression:
            case syntax.Truth(value):
                return self._say("true" if value else "false")
            case syntax.Choice(code):
                return str(escape(self.book.ruleset.terms[code][self.lang]))
            case syntax.Given(name):
                return self._say("given", name=self.label(name))
            case syntax.Applicable(name):
                return self._say("applicable", name=self.label(name))
        return "π"

    def group(self, text: str) -> str:
        return f'<span class="tall"{_wrapping(text)}>{text}</span>' if _TALL in text else f"({text})"

    def infix(self, left: str, operator: str, right: str) -> str:
        return f"{left} {self._say(operator) if operator in syntax.LOGIC else _SIGNS.get(operator, operator)} {right}"

    def quotient(self, above: Expression, below: Expression) -> tuple[str, Binding]:
        parts = f'<span class="above">{self.render(above)}</span><span class="below">{self.render(below)}</span>'
        return f'<span class="fraction"{_wrapping(parts)}>{parts}</span>', Binding.QUANTITY

    def power(self, base: Expression, exponent: Expression) -> str:
        return f"{self.render(base, Binding.ATOM)}<sup>{_Exponent(self.book, self.kind, self.lang, self.earlier).render(exponent)}</sup>"

    def minus(self, text: str) -> str:
        return f"−{text}"

    def negation(self, operand: Expression) -> str:
        if isinstance(operand, syntax.Given):
            return self._say("not_given", name=self.label(operand.id))
        if (
            isinstance(operand, syntax.Name)
            and operand.id in self.kind.rules
            and self.kind.rules[operand.id].form == "check"
        ):
            return self._say("fails", name=self.label(operand.id))
        return self._say("not", name=self.render(operand, Binding.SUM))

    def call(self, function: str, arguments: list[str]) -> str:
        if function == "sqrt":
            height = " high" if _TALL in arguments[0] else ""
            return f'<span class="root{height}"><span class="radicand">{arguments[0]}</span></span>'
        if function == "abs":
            return f'<span class="magnitude">{arguments[0]}</span>'
        return f'<span class="function">{function}</span>{self.group(", ".join(arguments))}'


class _Exponent(Typesetter):
    """Fractions in a superscript are set on one line."""

    def quotient(self, above: Expression, below: Expression) -> tuple[str, Binding]:
        return f"{self.render(above, Binding.PRODUCT)}/{self.render(below, Binding.QUANTITY)}", Binding.PRODUCT

    def _render(self, expression: Expression) -> tuple[str, Binding]:
        if isinstance(expression, Operation) and expression.operator == "neg":
            return self.minus(self.render(expression.operands[0], Binding.PRODUCT)), Binding.SUM
        return super()._render(expression)
