"""Text to expression tree, by recursive descent. There is no eval, no attribute and no import."""

import math
import re
from collections.abc import Callable
from functools import lru_cache

from retrofit.language import syntax
from retrofit.language.errors import ExpressionError, suggestion
from retrofit.language.messages import say
from retrofit.language.syntax import FUNCTIONS, Expression, Operation
from retrofit.language.units import NO_UNIT, UNIT_PATTERN, parse_unit

MAX_TOKENS = 300
MAX_NESTING = 30
_MARKED = (*syntax.MARKS, syntax.TYPED, syntax.KNOWN)
_OF_A_NAME = ("given", "overridden", "applicable", *_MARKED)
_ARGUMENTS = FUNCTIONS | {syntax.STATED: (1, 1), syntax.DECIDED: (1, 1)}
KEYWORDS = frozenset({"and", "or", "not", "true", "false", "pi", "given", "applicable", *FUNCTIONS})

_TOKEN = re.compile(
    rf"""\s*(?:
        (?P<number>(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)(?:[ ]*(?P<unit>{UNIT_PATTERN}))?
      | (?P<name>[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)?)
      | "(?P<choice>\w+)" | '(?P<quoted>\w+)'
      | (?P<sign><=|>=|==|!=|\*\*|[-+*/^(),<>×−≤≥≠])
    )""",
    re.VERBOSE | re.ASCII,
)
_SPELLINGS = {"**": "^", "×": "*", "−": "-", "≤": "<=", "≥": ">=", "≠": "!="}
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_Token = str | syntax.Number | syntax.Choice


@lru_cache(maxsize=16384)
def parse(text: str) -> Expression:
    parser = _Parser(_tokens(text))
    expression = parser.disjunction()
    if parser.tokens:
        raise ExpressionError(say("rule.unexpected_token", token=_shown(parser.tokens[-1])))
    return expression


def _tokens(text: str) -> list[_Token]:
    tokens: list[_Token] = []
    position, text = 0, text.strip()
    while position < len(text):
        match = _TOKEN.match(text, position)
        if not match:
            character = text[position:].lstrip(" \t\n")[0]
            hint = say("rule.write_equals") if character == "=" else say("rule.write_ascii")
            raise ExpressionError(say("rule.unexpected_character", character=character, hint=hint))
        if match["number"]:
            number = syntax.Number(match["number"], parse_unit(match["unit"]) if match["unit"] else NO_UNIT)
            if not math.isfinite(number.value):
                raise ExpressionError(say("rule.huge_number", text=number.text))
            tokens.append(number)
        elif code := match["choice"] or match["quoted"]:
            tokens.append(syntax.Choice(code))
        else:
            tokens.append(match["name"] or _SPELLINGS.get(match["sign"], match["sign"]))
        position = match.end()
    if len(tokens) > MAX_TOKENS:
        raise ExpressionError(say("rule.long_expression"))
    return tokens


def _shown(token: _Token) -> str:
    if isinstance(token, str):
        return f"'{token}'"
    return f"'{token.text if isinstance(token, syntax.Number) else token.code}'"


class _Parser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens = tokens[::-1]
        self.nesting = 0

    def accept(self, *signs: str) -> str | None:
        is_next = self.tokens and isinstance(self.tokens[-1], str) and self.tokens[-1] in signs
        return str(self.tokens.pop()) if is_next else None

    def expect(self, sign: str) -> None:
        if not self.accept(sign):
            found = _shown(self.tokens[-1]) if self.tokens else say("rule.the_end")
            raise ExpressionError(say("rule.expected_sign", sign=sign, found=found))

    def nested(self, part: Callable[[], Expression]) -> Expression:
        self.nesting += 1
        if self.nesting > MAX_NESTING:
            raise ExpressionError(say("rule.deep_expression"))
        expression = part()
        self.nesting -= 1
        return expression

    def chain(self, operand: Callable[[], Expression], *signs: str) -> Expression:
        left = operand()
        while sign := self.accept(*signs):
            left = Operation(sign, (left, operand()))
        return left

    def disjunction(self) -> Expression:
        return self.chain(self.conjunction, "or")

    def conjunction(self) -> Expression:
        return self.chain(self.negation, "and")

    def negation(self) -> Expression:
        return Operation("not", (self.nested(self.negation),)) if self.accept("not") else self.comparison()

    def comparison(self) -> Expression:
        operands, operators = [self.sum()], []
        while sign := self.accept(*_COMPARISONS):
            operators.append(sign)
            operands.append(self.sum())
        return syntax.Comparison(tuple(operators), tuple(operands)) if operators else operands[0]

    def sum(self) -> Expression:
        return self.chain(self.product, "+", "-")

    def product(self) -> Expression:
        return self.chain(self.signed, "*", "/")

    def signed(self) -> Expression:
        if self.accept("-"):
            return Operation("neg", (self.nested(self.signed),))
        bare = self.tokens[-1] if self.tokens else None
        base = self.atom()
        if not self.accept("^"):
            return base
        if isinstance(bare, syntax.Number) and bare.unit != NO_UNIT:
            raise ExpressionError(say("rule.ambiguous_power", number=bare.text, unit=bare.unit.text))
        return Operation("^", (base, self.nested(self.signed)))

    def atom(self) -> Expression:
        if not self.tokens:
            raise ExpressionError(say("rule.ends_early"))
        token = self.tokens.pop()
        if not isinstance(token, str):
            return token
        if token == "(":
            inner = self.nested(self.disjunction)
            self.expect(")")
            return inner
        if token in ("true", "false"):
            return syntax.Truth(token == "true")
        if token == "pi":
            return syntax.Pi()
        if not re.match(r"[A-Za-z_]", token) or token in syntax.LOGIC:
            raise ExpressionError(say("rule.expected_value", token=token))
        return self.call(token) if self.accept("(") else syntax.Name(token)

    def call(self, function: str) -> Expression:
        arguments = [self.nested(self.disjunction)]
        while self.accept(","):
            arguments.append(self.nested(self.disjunction))
        where = self.nested(self.disjunction) if function in syntax.ACROSS and self.accept("where") else None
        self.expect(")")
        # Without a condition, only the compiler can tell min(link, x) from min(a, b).
        if function in syntax.ACROSS and (where or function not in FUNCTIONS):
            link, *terms = arguments
            if not isinstance(link, syntax.Name) or len(terms) > 1 or not (terms or function == "count"):
                raise ExpressionError(say("rule.takes_link", function=function))
            return syntax.Across(function, link.id, terms[0] if terms else None, where)
        if function in _OF_A_NAME:
            if len(arguments) != 1 or not isinstance(arguments[0], syntax.Name):
                raise ExpressionError(say("rule.takes_one_name", function=function))
            name = arguments[0].id
            if function == "applicable":
                return syntax.Applicable(name)
            return syntax.Given(name, function == "overridden", function if function in _MARKED else "")
        if function not in _ARGUMENTS:
            known = [*_ARGUMENTS, *_OF_A_NAME, *syntax.ACROSS]
            raise ExpressionError(say("rule.no_function", function=function, hint=suggestion(function, known)))
        least, most = _ARGUMENTS[function]
        if not least <= len(arguments) <= most:
            wanted = str(least) if least == most else say("rule.from_to", least=least, most=most)
            raise ExpressionError(say("rule.argument_count", function=function, wanted=wanted, found=len(arguments)))
        return Operation(function, tuple(arguments))
