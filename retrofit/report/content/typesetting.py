"""Expressions as HTML, on one line. Every inline box costs WeasyPrint a layout, so there are few."""

from collections.abc import Callable, Iterator

from markupsafe import Markup, escape

from retrofit.audit.branches import ZERO, Branch
from retrofit.language import syntax
from retrofit.language.book import Kind, RuleBook
from retrofit.language.printing import Binding, Notation
from retrofit.language.syntax import Expression
from retrofit.language.units import NO_UNIT
from retrofit.wording import say

_SIGNS = {"*": "×", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "&lt;", ">": "&gt;"}
_POWERS = {"2": "²", "3": "³"}


def symbol(text: str) -> Markup:
    """M_u as M with a subscript u. A slash ends a subscript."""
    parts = []
    for part in text.split("/"):
        base, _, subscript = part.partition("_")
        parts.append(Markup("{}<sub>{}</sub>").format(base, subscript) if subscript else escape(base))
    return Markup("/").join(parts)


class Typesetter(Notation):
    def __init__(self, book: RuleBook, kind: Kind, lang: str, symbols: Callable[[str], str] | None = None) -> None:
        self.book, self.kind, self.lang = book, kind, lang
        self.symbols = symbols or (lambda name: kind[name].spec.symbol)

    def __call__(self, expression: Expression) -> Markup:
        # Every piece of text that enters render() is escaped where it enters.
        return Markup(self.render(expression))

    def bare(self, literal: Expression | None) -> Markup:
        """For a table that gives the unit elsewhere."""
        if literal is None:
            return Markup("–")
        return self(syntax.Number(literal.text, NO_UNIT) if isinstance(literal, syntax.Number) else literal)

    def label(self, name: str) -> Markup:
        """The symbol, or the title where there is none."""
        text = self.symbols(name)
        return symbol(text) if text else escape(self._say("quoted", title=self.kind[name].title))

    def branch(self, branch: Branch, formula: Markup | None = None) -> Iterator[Markup]:
        """Its formula, unless the caller has set one with numbers; then why it was taken."""
        if branch.form in ("formula", "check"):
            yield formula or self(branch.parts[0])
        elif branch.form in ("lookup", "arguments"):
            names = Markup(", ").join(dict.fromkeys(self(part) for part in branch.parts if part != ZERO))
            yield Markup(self._say(branch.form, name=names))
        if branch.grounds:
            grounds = Markup(say("report.separator")[self.lang]).join(map(self._ground, branch.grounds))
            yield Markup(self._say("because", grounds=grounds))
        if branch.why:
            yield escape(("… " if branch.parts and not branch.grounds else "") + branch.why[self.lang])

    def _is_check(self, expression: Expression) -> bool:
        return isinstance(expression, syntax.Name) and getattr(self.kind[expression.id], "form", "") == "check"

    def _ground(self, fact: Expression) -> Markup:
        return Markup(self._say("passes", name=self(fact))) if self._is_check(fact) else self(fact)

    def _say(self, key: str, **fields: object) -> str:
        return say(f"formula.{key}", **fields)[self.lang]

    def number(self, number: syntax.Number) -> str:
        digits, _, power = number.text.lower().partition("e")
        text = digits + (f"×10<sup>{int(power)}</sup>" if power else "")
        unit = "°" if number.unit.text == "deg" else f"\u00a0{number.unit.pretty}"
        return text.replace("-", "−") + (unit if number.unit.text else "")

    def name(self, name: syntax.Name) -> tuple[str, Binding]:
        return str(self.label(name.id)), Binding.SUM if "/" in self.kind[name.id].spec.symbol else Binding.ATOM

    def word(self, expression: Expression) -> str:
        match expression:
            case syntax.Truth(value):
                return self._say("true" if value else "false")
            case syntax.Choice(code):
                return str(escape(self.book.ruleset.terms[code][self.lang]))
            case syntax.Given(name, _, mark):
                return self._say(f"marked_{mark}" if mark else "given", name=self.label(name))
            case syntax.Applicable(name):
                return self._say("applicable", name=self.label(name))
        return "π"

    def infix(self, left: str, operator: str, right: str) -> str:
        return f"{left} {self._say(operator) if operator in syntax.LOGIC else _SIGNS.get(operator, operator)} {right}"

    def quotient(self, above: Expression, below: Expression) -> tuple[str, Binding]:
        # 6 N/mm² / 2 mm would read as one unit.
        has_slash = isinstance(below, syntax.Number) and "/" in below.unit.text
        under = self.render(below, Binding.ATOM if has_slash else Binding.QUANTITY)
        return f"{self.render(above, Binding.PRODUCT)} / {under}", Binding.PRODUCT

    def power(self, base: Expression, exponent: Expression) -> str:
        raised = self.render(exponent).replace(" / ", "/")
        return self.render(base, Binding.ATOM) + _POWERS.get(raised, f"<sup>{raised}</sup>")

    def minus(self, text: str) -> str:
        return f"−{text}"

    def negation(self, operand: Expression) -> str:
        if isinstance(operand, syntax.Given) and not operand.mark:
            return self._say("not_given", name=self.label(operand.id))
        if self._is_check(operand):
            return self._say("fails", name=self.render(operand))
        return self._say("not", name=self.render(operand, Binding.SUM))

    def call(self, function: str, arguments: list[str]) -> str:
        if function == "abs":
            return f"|{arguments[0]}|"
        return super().call("√" if function == "sqrt" else function, arguments)
