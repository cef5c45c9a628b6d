"""Evaluation of one kind's rules over a block of rows."""

import math
from collections.abc import Iterable, Mapping

import numpy as np

from retrofit.engine import operators
from retrofit.engine.column import (
    FAULTY,
    KNOWN,
    NOT_APPLICABLE,
    OUT_OF_RANGE,
    UNKNOWN,
    Array,
    Column,
    Mask,
    choose,
    finite,
    worst_status,
)
from retrofit.engine.graph import evaluation_order
from retrofit.language import syntax
from retrofit.language.book import Call, Curve, Decision, Formula, Input, Kind, Output, Rule, RuleBook
from retrofit.language.constants import magnitude
from retrofit.language.syntax import Expression

Cells = Mapping[str, Array]
"""Inputs and supplied rule values by id: float64 in N, mm and s, NaN for a blank. A choice is its position in the book."""

NO_ROWS, ALL_ROWS = np.asarray(False), np.asarray(True)
NO_MATCH = -1


class Evaluation:
    def __init__(self, book: RuleBook, kind: Kind, cells: Cells, size: int) -> None:
        self.book, self.kind, self.cells, self.size = book, kind, cells, size
        self.columns: dict[str, Column] = {}
        self.matched: dict[str, Array] = {}
        """For each decision table, the first row whose condition is known to hold."""
        self.fault_codes: dict[str, Array] = {}
        self._outputs: dict[str, dict[str, Array]] = {}
        self._solutions: list[tuple[str, dict[str, Array], tuple[Mapping[str, Array], Array]]] = []
        self._given: dict[str, Mask] = {}
        self._conditions: dict[int, tuple[Expression, Column]] = {}

    def run(self, targets: Iterable[str]) -> "Evaluation":
        for name in evaluation_order(self.kind, targets):
            if name not in self.columns:
                node = self.kind[name]
                self.columns[name] = self._input(node) if isinstance(node, Input) else self._rule(node)
        return self

    def __getitem__(self, name: str) -> Column:
        if name not in self.columns:
            self.run([name])
        return self.columns[name]

    def given(self, name: str) -> Mask:
        if name not in self._given:
            filled = ~np.isnan(self.cells[name]) if name in self.cells else NO_ROWS
            self._given[name] = choose(filled, ALL_ROWS, NO_ROWS)
        return self._given[name]

    def compute(self, expression: Expression) -> Column:
        with np.errstate(all="ignore"):
            return self._compute(expression)

    def _compute(self, expression: Expression) -> Column:
        match expression:
            case syntax.Name(name, unit):
                column = self.columns[name]
                return (
                    column if unit is None or unit.factor == 1 else Column(column.values / unit.factor, column.status)
                )
            case syntax.Number():
                return Column(np.asarray(expression.value))
            case syntax.Operation(operator, operands) if operator not in syntax.LOGIC:
                return operators.calculate(operator, [self._compute(operand) for operand in operands])
            case syntax.Operation() | syntax.Comparison():
                return self._condition(expression)
            case syntax.Truth(value):
                return Column(np.asarray(value))
            case syntax.Choice(code):
                return Column(np.asarray(float(self.book.choices.index(code))))
            case syntax.Given(name):
                return Column(self.given(name))
            case syntax.Applicable(name):
                column = self.columns[name]
                excluded = np.asarray((column.status == OUT_OF_RANGE) | (column.status == NOT_APPLICABLE))
                return Column(column.known, column.status).marked(excluded, KNOWN)
        return Column(np.asarray(math.pi))

    def _condition(self, expression: syntax.Operation | syntax.Comparison) -> Column:
        # Kept, as the search for what drove a value asks again. Holding the tree keeps its id from being reused.
        if id(expression) not in self._conditions:
            operands = [self._compute(operand) for operand in expression.operands]
            if isinstance(expression, syntax.Comparison):
                column = operators.compare(expression.operators, operands)
            else:
                column = operators.combine(expression.operator, operands)
            self._conditions[id(expression)] = expression, column
        return self._conditions[id(expression)][1]

    def _with_cells(self, node: Input | Rule, otherwise: Column) -> Column:
        given = self.given(node.id)
        if not given.any():
            return otherwise
        cells = self.cells[node.id]
        values = cells == 1 if node.type.base == "boolean" else cells
        return Column(choose(given, values, otherwise.values), choose(given, KNOWN, otherwise.status))

    def _input(self, node: Input) -> Column:
        return self._with_cells(node, self.compute(node.default) if node.default else _nothing(node, UNKNOWN))

    def _rule(self, rule: Rule) -> Column:
        applies = self.compute(rule.applies_when) if rule.applies_when else Column(ALL_ROWS)
        valid = self.compute(rule.valid_when) if rule.valid_when else Column(ALL_ROWS)
        column = self._body(rule, np.asarray(applies.true & valid.true))
        if rule.scale != 1:
            column = Column(column.values * rule.scale, column.status)
        column = column.marked(valid.false, OUT_OF_RANGE).marked(~valid.known, valid.status)
        column = column.marked(~applies.known, applies.status)
        if rule.is_requirement:
            # Only its own applies_when may excuse a member from a check.
            column = column.marked(np.asarray(column.status == NOT_APPLICABLE), FAULTY)
        column = column.marked(applies.false, NOT_APPLICABLE)
        return self._with_cells(rule, column) if rule.can_be_supplied else column

    def _body(self, rule: Rule, wanted: Mask) -> Column:
        match body := rule.body:
            case Formula():
                return self.compute(body.expression)
            case Curve():
                return self._curve(body)
            case Decision():
                return self._decision(rule, body)
            case Call():
                return self._call(rule, body, wanted)
            case Output():
                return finite(self._outputs[body.call][body.name], self.columns[body.call].status)
        return _nothing(rule, UNKNOWN)

    def _curve(self, curve: Curve) -> Column:
        argument = self.compute(curve.of)
        xs, ys = np.array([(magnitude(x), magnitude(y)) for x, y in curve.points]).T
        column = Column(np.asarray(np.interp(argument.values, xs, ys)), argument.status)
        if curve.holds_ends:
            return column
        inside = operators.at_most(xs[0], argument.values) & operators.at_most(argument.values, xs[-1])
        return column.marked(~inside & argument.known, OUT_OF_RANGE)

    def _decision(self, rule: Rule, decision: Decision) -> Column:
        """The first match wins. An undecided row above it leaves the result open, unless it would give the same."""
        result, matched, unmatched = _nothing(rule, UNKNOWN), np.asarray(NO_MATCH, dtype=np.int16), ALL_ROWS
        doubts: list[tuple[Mask, Array, Column]] = []
        for index, row in enumerate(decision.rows):
            condition = self.compute(row.when) if row.when else Column(ALL_ROWS)
            hit, doubt = np.asarray(unmatched & condition.true), np.asarray(unmatched & ~condition.known)
            if not (hit.any() or doubt.any()):
                continue
            then = self.compute(row.then)
            result = Column(choose(hit, then.values, result.values), choose(hit, then.status, result.status))
            matched, unmatched = choose(hit, np.asarray(index, dtype=np.int16), matched), np.asarray(unmatched & ~hit)
            if doubt.any():
                doubts.append((doubt, condition.status, then))
        self.matched[rule.id] = matched
        settled = result.known
        for doubt, status, then in reversed(doubts):
            harmless = (status == UNKNOWN) & then.known & settled & (then.values == result.values)
            result = result.marked(doubt & ~harmless, status)
        return result

    def _call(self, rule: Rule, call: Call, wanted: Mask) -> Column:
        arguments = {name: self.compute(expression) for name, expression in call.arguments.items()}
        column = Column(np.asarray(0.0), worst_status(list(arguments.values())))
        rows = np.flatnonzero(np.broadcast_to(wanted & column.known, self.size))
        outputs = {name: np.full(self.size, np.nan) for name in call.procedure.outputs}
        codes = np.zeros(self.size, dtype=np.uint8)
        if rows.size:
            selected = {name: np.broadcast_to(given.values, self.size)[rows] for name, given in arguments.items()}
            results, codes[rows] = self._solved(call, selected)
            for name, values in outputs.items():
                values[rows] = results[name]
        self._outputs[rule.id], self.fault_codes[rule.id] = outputs, codes
        return column.marked(codes != 0, FAULTY)

    def _solved(self, call: Call, arguments: dict[str, Array]) -> tuple[Mapping[str, Array], Array]:
        """Two rules often ask a procedure the same question, and it is the slow part."""
        for name, earlier, solution in self._solutions:
            if name == call.name and all(np.array_equal(earlier[key], values) for key, values in arguments.items()):
                return solution
        with np.errstate(all="ignore"):
            self._solutions.append((call.name, arguments, call.procedure.run(arguments)))
        return self._solutions[-1][2]


def _nothing(node: Input | Rule, status: Array) -> Column:
    return Column(NO_ROWS if node.type.base == "boolean" else np.asarray(np.nan), status)
