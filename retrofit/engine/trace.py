"""One member's working, rebuilt on demand by evaluating its row alone."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal

import numpy as np

from retrofit.engine.column import ALL_ROWS, Column, Status
from retrofit.engine.drivers import direct_uses
from retrofit.engine.evaluation import Cells, Evaluation
from retrofit.engine.findings import Finding, findings
from retrofit.engine.verdict import SKIPPED, Judgement, Verdict, check_ratio, demand_and_limit
from retrofit.language import syntax
from retrofit.language.book import Call, Curve, Decision, Formula, Input, Kind, Row, Rule, RuleBook
from retrofit.language.printing import ALL_DIGITS, DIGITS, significant
from retrofit.language.syntax import Expression
from retrofit.language.typecheck import Type, common_type, type_of
from retrofit.language.units import NO_UNIT, Unit, customary_unit

Value = float | bool | str | None
Origin = Literal["given", "assumed", "blank", "supplied", "computed"]
TYPED_DIGITS = 7
"""Inputs and constants are shown as they were typed, up to this many digits."""


@dataclass(frozen=True)
class Working:
    """An expression, the same with its numbers put in, and what it comes to."""

    role: Literal["applies_when", "valid_when", "when", "formula", "lookup", "argument"]
    expression: Expression
    numbers: Expression
    result: Expression | None
    row: Row | None = None
    argument: str = ""


@dataclass(frozen=True)
class Step:
    node: Input | Rule
    status: Status
    value: Value
    origin: Origin
    literal: Expression | None
    """The value as it is printed."""
    row: Row | None = None
    uses: tuple[str, ...] = ()
    tests: tuple[str, ...] = ()
    """Columns of which the rule only asked whether they are filled."""


@dataclass(frozen=True)
class CheckResult:
    demand: syntax.Number | None
    limit: syntax.Number | None
    ratio: float | None


class Trace:
    def __init__(self, book: RuleBook, kind: Kind, cells: Cells) -> None:
        self.book, self.kind = book, kind
        self.evaluation = Evaluation(book, kind, cells, 1)
        self.judgement = Judgement(self.evaluation)
        self.verdict = Verdict(int(self.judgement.verdict[0]))
        self._steps: dict[str, Step] = {}

    @cached_property
    def findings(self) -> list[Finding]:
        return findings(self.evaluation, self.judgement)

    @cached_property
    def outcomes(self) -> dict[str, Verdict]:
        """The result of each requirement that applies."""
        return {name: Verdict(int(o[0])) for name, o in self.judgement.outcomes.items() if o[0] != SKIPPED}

    @property
    def deciding(self) -> list[str]:
        """The guards that rejected the member, or else the requirements whose outcome is its verdict."""
        broken = [name for name, rows in self.judgement.broken_guards.items() if rows.any()]
        return broken or [name for name, outcome in self.outcomes.items() if outcome == self.verdict]

    @property
    def governing(self) -> str | None:
        index = int(self.judgement.governing[0])
        return list(self.judgement.outcomes)[index] if index >= 0 else None

    def value(self, name: str) -> Value:
        return self._value(self.evaluation[name], self.kind[name].type)

    def step(self, name: str) -> Step:
        if name not in self._steps:
            self._steps[name] = self._build_step(self.kind[name])
        return self._steps[name]

    def steps(self, roots: Iterable[str], seen: set[str]) -> Iterator[Step]:
        """The roots and what drove them, each after the steps that it uses. Adds to `seen`, and skips what is in it."""
        for name in roots:
            if name not in seen:
                seen.add(name)
                yield from self.steps(self.step(name).uses, seen)
                yield self.step(name)

    def check(self, name: str) -> CheckResult:
        rule = self.kind.rules[name]
        sides = demand_and_limit(rule)
        named = [self.kind[side.id].unit for side in sides if isinstance(side, syntax.Name)]
        unit = named[0] if named else customary_unit(common_type(sides, self._type).dimension)
        demand, limit = (self._value(self.evaluation.compute(side), Type("number")) for side in sides)
        digits = DIGITS
        if self.value(name) is False and isinstance(demand, float) and isinstance(limit, float):
            while digits < ALL_DIGITS and _number(demand, unit, digits) == _number(limit, unit, digits):
                digits += 1
        shown = [_number(side, unit, digits) if isinstance(side, float) else None for side in (demand, limit)]
        ratio = float(check_ratio(self.evaluation, rule)[0])
        return CheckResult(shown[0], shown[1], None if math.isnan(ratio) else ratio)

    def literal(self, name: str, digits: int = DIGITS) -> Expression | None:
        node = self.kind[name]
        typed = (
            node.spec.is_typed if isinstance(node, Input) else node.form == "value" or self.evaluation.given(name).any()
        )
        return _literal(self.value(name), node.unit, max(digits, TYPED_DIGITS) if typed else digits)

    def _type(self, name: str) -> Type:
        return self.kind[name].type

    def _value(self, column: Column, declared: Type) -> Value:
        if not column.known.all() or declared.base == "procedure":
            return None
        raw = np.ravel(column.values)[0]
        if declared.base == "choice":
            return self.book.choices[int(raw)]
        return bool(raw) if declared.base == "boolean" else float(raw)

    def _build_step(self, node: Input | Rule) -> Step:
        status = Status(int(np.ravel(self.evaluation[node.id].status)[0]))
        value, literal, given = self.value(node.id), self.literal(node.id), self.evaluation.given(node.id).any()
        if isinstance(node, Input):
            return Step(node, status, value, "given" if given else "assumed" if node.default else "blank", literal)
        if given and node.can_be_supplied:
            return Step(node, status, value, "supplied", literal)
        used = [reference for reference, rows in direct_uses(self.evaluation, node, ALL_ROWS) if rows.any()]
        uses = tuple(dict.fromkeys(r.id for r in used if not isinstance(r, syntax.Given)))
        tests = tuple(dict.fromkeys(r.id for r in used if r.id not in uses))
        return Step(node, status, value, "computed", literal, self._row_taken(node), uses, tests)

    def holds(self, condition: Expression) -> bool | None:
        column = self.evaluation.compute(condition)
        return bool(np.ravel(column.values)[0]) if column.known.all() else None

    def _row_taken(self, rule: Rule) -> Row | None:
        """None where an undecided row above it leaves the result open."""
        index = int(np.ravel(self.evaluation.matched[rule.id])[0])
        if not isinstance(rule.body, Decision) or index < 0:
            return None
        is_settled = self.evaluation[rule.id].known.all() or all(
            row.when and self.holds(row.when) is False for row in rule.body.rows[:index]
        )
        return rule.body.rows[index] if is_settled else None

    def workings(self, rule: Rule) -> Iterator[Working]:
        gates: tuple[Literal["applies_when", "valid_when"], ...] = ("applies_when", "valid_when")
        for role in gates:
            if gate := getattr(rule, role):
                yield (working := Working(role, *self._substitute(gate)))
                if working.result == syntax.Truth(False):
                    return
        match body := rule.body:
            case Formula():
                yield Working("formula", *self._substitute(body.expression, rule))
            case Curve():
                yield Working("lookup", *self._substitute(body.of))
            case Call():
                for name, expression in body.arguments.items():
                    yield Working("argument", *self._substitute(expression), argument=name)
            case Decision():
                for row in body.rows:
                    if row.when:
                        yield Working("when", *self._substitute(row.when), row=row)
                    if row is self.step(rule.id).row:
                        yield Working("formula", *self._substitute(row.then, rule), row=row)
                    if row.when and self.holds(row.when):
                        return

    def _substitute(
        self, expression: Expression, owner: Rule | None = None
    ) -> tuple[Expression, Expression, Expression | None]:
        declared = type_of(expression, self._type)
        exact = self._value(self.evaluation.compute(expression), declared)
        unit = owner.unit if owner else customary_unit(declared.dimension)
        if owner is None and isinstance(expression, syntax.Name):
            unit = NO_UNIT if expression.counted_in else self.kind[expression.id].unit
        result = _literal(exact * owner.scale if owner and isinstance(exact, float) else exact, unit, DIGITS)
        return expression, self.with_numbers(expression), result

    def worked(self, expression: Expression) -> Working:
        return Working("formula", *self._substitute(expression))

    def with_numbers(self, expression: Expression, tolerance: float = 0.5 * 10 ** (1 - DIGITS)) -> Expression:
        """With as many digits as it takes for the numbers to give the result."""
        declared = type_of(expression, self._type)
        exact = self._value(self.evaluation.compute(expression), declared)
        for digits in range(DIGITS, ALL_DIGITS + 1):
            numbers = syntax.replace_references(expression, partial(self._filled, digits=digits))
            if exact is None or _agrees(self._value(self.evaluation.compute(numbers), declared), exact, tolerance):
                break
        return numbers

    def _filled(self, reference: syntax.Reference, digits: int) -> Expression:
        if not isinstance(reference, syntax.Name):
            return reference
        value = self.value(reference.id)
        if reference.counted_in and isinstance(value, float):
            return syntax.Number(significant(value / reference.counted_in.factor, digits))
        return self.literal(reference.id, digits) or reference


def _number(value: float, unit: Unit, digits: int) -> syntax.Number:
    return syntax.Number(significant(value / unit.factor, digits), unit)


def _literal(value: Value, unit: Unit, digits: int) -> Expression | None:
    if isinstance(value, bool):
        return syntax.Truth(value)
    if isinstance(value, str):
        return syntax.Choice(value)
    return None if value is None else _number(value, unit, digits)


def _agrees(printed: Value, exact: Value, tolerance: float) -> bool:
    if isinstance(printed, float) and isinstance(exact, float):
        return math.isclose(printed, exact, rel_tol=tolerance)
    return printed == exact
