"""Evaluation of one kind's rules over a block of rows."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping

import numpy as np

from retrofit.engine import operators
from retrofit.engine.column import (
    ALL_ROWS,
    FAULTY,
    KNOWN,
    NO_NUMBER,
    NO_ROWS,
    NOT_APPLICABLE,
    OUT_OF_RANGE,
    UNKNOWN,
    Array,
    Column,
    Mask,
    both,
    choose,
    either,
    finite,
    narrowed,
    others,
    worst_status,
)
from retrofit.engine.graph import evaluation_order
from retrofit.engine.probes import PROBE, probed, probed_rules, read_so_far
from retrofit.language import syntax
from retrofit.language.book import Call, Curve, Decision, Formula, Input, Kind, Output, Rule, RuleBook
from retrofit.language.constants import magnitude
from retrofit.language.syntax import Expression

Cells = Mapping[str, Array]
"""Inputs and supplied rule values by id: float64 in N, mm and s, NaN for a blank. A choice is its position in the book."""
RANGED = np.inf
"""A cell that is filled but holds no one value. It is given and unknown, so no default or fallback stands in for it."""
UNKNOWN_CELL, CONFIRMED_CELL = (f"{mark}:" for mark in syntax.MARKS)
"""Before an input's id, among the cells and in an inventory: filled where its cell has that mark."""

NO_MATCH = np.asarray(-1, dtype=np.int16)
_TRUE = Column(ALL_ROWS)
_MIXING = np.uint64(0x9E3779B97F4A7C15)


class Evaluation:
    """Rules are evaluated in the graph's order. What only a branch needs waits until some row takes that branch."""

    def __init__(self, book: RuleBook, kind: Kind, cells: Cells, size: int) -> None:
        self.book, self.kind, self.cells, self.size = book, kind, cells, size
        self._codes, self._probed = cells.get(PROBE, NO_NUMBER), probed_rules(book, cells.get(PROBE))
        self._noted = read_so_far.get()
        self.columns: dict[str, Column] = {}
        self.matched: dict[str, Array] = defaultdict(lambda: NO_MATCH)
        """For each decision table, the first row whose condition is known to hold."""
        self.fault_codes: dict[str, Array] = defaultdict(lambda: np.asarray(0))
        self._outputs: dict[str, dict[str, Array]] = {}
        self._solutions: list[tuple[str, dict[str, Array], tuple[Mapping[str, Array], Array]]] = []
        self._given: dict[str, Mask] = {}
        self._ranged: dict[str, Mask] = {}
        self._conditions: dict[int, tuple[Expression, Column]] = {}

    def run(self, targets: Iterable[str]) -> "Evaluation":
        with operators.watching_for_faults():
            for name in evaluation_order(self.kind, targets, only_certain=True):
                if name not in self.columns:
                    node = self.kind.nodes[name]
                    self.columns[name] = self._input(node) if isinstance(node, Input) else self._rule(node)
        return self

    def __getitem__(self, name: str) -> Column:
        return self.columns.get(name) or self.run((name,)).columns[name]

    def given(self, name: str) -> Mask:
        if name not in self._given:
            if (cells := self.cells.get(name)) is None:
                self._given[name] = NO_ROWS
            elif np.isfinite(cells).all():
                self._given[name], self._ranged[name] = ALL_ROWS, NO_ROWS
            else:
                self._given[name], self._ranged[name] = others(np.isnan(cells)), narrowed(cells == RANGED)
        return self._given[name]

    def compute(self, expression: Expression) -> Column:
        if earlier := self._conditions.get(id(expression)):
            return earlier[1]
        with operators.watching_for_faults():
            return self._compute(expression)

    def _compute(self, expression: Expression) -> Column:
        if type(expression) is syntax.Name:
            column, unit = self[expression.id], expression.counted_in
            return column if unit is None or unit.factor == 1 else _scaled(column, "/", unit.factor)
        if type(expression) is syntax.Operation and expression.operator not in syntax.LOGIC:
            operands, scratch = [], None
            for operand in expression.operands:
                operands.append(column := self._compute(operand))
                if type(operand) is syntax.Operation and column.values.ndim:
                    scratch = column.values
            return operators.calculate(expression.operator, operands, scratch)
        if type(expression) is syntax.Number:
            return Column(np.asarray(expression.value))
        match expression:
            case syntax.Given(name, _, syntax.KNOWN):
                return Column(self[name].known)
            case syntax.Given(name, _, mark):
                return Column(self.given(f"{mark}:{name}" if mark in syntax.MARKS else name))
            case syntax.Operation() | syntax.Comparison():
                # Kept, as the search for what drove a value asks again. Holding the tree keeps its id from being reused.
                if id(expression) not in self._conditions:
                    self._conditions[id(expression)] = expression, self._condition(expression)
                return self._conditions[id(expression)][1]
            case syntax.Truth(value):
                return Column(ALL_ROWS if value else NO_ROWS)
            case syntax.Choice(code):
                return Column(np.asarray(float(self.book.choices.index(code))))
            case syntax.Applicable(name):
                column = self[name]
                excluded = (column.status == OUT_OF_RANGE) | (column.status == NOT_APPLICABLE)
                return Column(column.known, column.status).marked(excluded, KNOWN)
        return Column(np.asarray(math.pi))

    def _condition(self, expression: syntax.Operation | syntax.Comparison) -> Column:
        if isinstance(expression, syntax.Comparison):
            return operators.compare(expression.operators, [self._compute(operand) for operand in expression.operands])
        first = self._compute(expression.operands[0])
        if expression.operator == "not":
            return Column(others(first.values), first.status)
        if operators.settles(expression.operator, first) is ALL_ROWS:
            return first
        return operators.combine(expression.operator, first, self._compute(expression.operands[1]))

    def _with_cells(self, node: Input | Rule, otherwise: Column) -> Column:
        if (given := self.given(node.id)) is NO_ROWS:
            return otherwise
        cells = self.cells[node.id]
        values = narrowed(cells == 1) if node.type.base == "boolean" else cells
        column = Column(choose(given, values, otherwise.values), choose(given, KNOWN, otherwise.status))
        return column.marked(self._ranged[node.id], UNKNOWN)

    def _input(self, node: Input) -> Column:
        return self._with_cells(node, self._compute(node.default) if node.default else _nothing(node, UNKNOWN))

    def _rule(self, rule: Rule) -> Column:
        applies = self._compute(rule.applies_when) if rule.applies_when else _TRUE
        valid = self._compute(rule.valid_when) if rule.valid_when and applies.false is not ALL_ROWS else _TRUE
        wanted = both(applies.true, valid.true)
        column = _nothing(rule, UNKNOWN) if wanted is NO_ROWS else self._body(rule, wanted)
        if rule.scale != 1:
            column = _scaled(column, "*", rule.scale)
        if self._noted is not None and wanted is not NO_ROWS:
            self._noted.add(rule.id)
        if number := self._probed.get(rule.id):
            signs = np.sign(self._codes) * (np.abs(self._codes) == number)
            with np.errstate(all="ignore"):
                column = Column(probed(self.book, rule.id, column.values, signs), column.status)
        if wanted is not ALL_ROWS:
            column = column.marked(valid.false, OUT_OF_RANGE).marked(others(valid.known), valid.status)
            column = column.marked(others(applies.known), applies.status)
        if column.status is not KNOWN and rule.is_requirement:
            # Only its own applies_when may excuse a member from a check.
            column = column.marked(column.status == NOT_APPLICABLE, FAULTY)
        column = column.marked(applies.false, NOT_APPLICABLE)
        return self._with_cells(rule, column) if rule.id in self.cells and rule.can_be_supplied else column

    def _body(self, rule: Rule, wanted: Mask) -> Column:
        match body := rule.body:
            case Formula():
                return self._compute(body.expression)
            case Decision():
                return self._decision(rule, body)
            case Curve():
                return self._curve(body)
            case Call(over=""):
                return self._call(rule, body, wanted)
            case Output():
                status = self[body.call].status
                return finite(self._outputs.get(body.call, {}).get(body.name, NO_NUMBER), status)
        return _nothing(rule, UNKNOWN)

    def _curve(self, curve: Curve) -> Column:
        argument = self._compute(curve.of)
        xs, ys = np.array([(magnitude(x), magnitude(y)) for x, y in curve.points]).T
        with np.errstate(all="ignore"):
            column = Column(np.asarray(np.interp(argument.values, xs, ys)), argument.status)
        if curve.holds_ends:
            return column
        inside = operators.at_most(xs[0], argument.values) & operators.at_most(argument.values, xs[-1])
        return column.marked(~inside & argument.known, OUT_OF_RANGE)

    def _decision(self, rule: Rule, decision: Decision) -> Column:
        """The first match wins. An undecided row above it leaves the result open, unless it would give the same."""
        result, matched, unmatched = _nothing(rule, UNKNOWN), NO_MATCH, ALL_ROWS
        doubts: list[tuple[Mask, Array, Column]] = []
        for index, row in enumerate(decision.rows):
            condition = self._compute(row.when) if row.when else _TRUE
            hit, doubt = both(unmatched, condition.true), both(unmatched, others(condition.known))
            if either(hit, doubt) is NO_ROWS:
                continue
            then, position = self._compute(row.then), np.asarray(index, dtype=np.int16)
            if matched is NO_MATCH and hit is not NO_ROWS:
                # It may stand in the other rows too, as a later row of the table takes each or leaves it in doubt.
                result = then
            else:
                result = Column(choose(hit, then.values, result.values), choose(hit, then.status, result.status))
            matched, unmatched = choose(hit, position, matched), both(unmatched, others(hit))
            if doubt is not NO_ROWS:
                doubts.append((doubt, condition.status, then))
            if unmatched is NO_ROWS:
                break
        self.matched[rule.id] = matched
        settled = both(result.known, others(unmatched))
        for doubt, status, then in reversed(doubts):
            harmless = (status == UNKNOWN) & then.known & settled & (then.values == result.values)
            result = result.marked(doubt & ~harmless, status)
        return result

    def _call(self, rule: Rule, call: Call, wanted: Mask) -> Column:
        arguments = {name: self._compute(expression) for name, expression in call.arguments.items()}
        column = Column(np.asarray(0.0), worst_status(list(arguments.values())))
        rows = np.flatnonzero(np.broadcast_to(wanted & column.known, self.size))
        outputs = {name: np.full(self.size, np.nan) for name in call.procedure.outputs}
        codes = np.zeros(self.size, dtype=np.uint8)
        if rows.size:
            selected = {
                name: given.values[rows] if given.values.size > 1 else given.values.repeat(rows.size)
                for name, given in arguments.items()
            }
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
            solution = _solved_once(call, arguments) if self._codes.ndim else call.procedure.run(arguments)
        self._solutions.append((call.name, arguments, solution))
        return solution


def _solved_once(call: Call, arguments: dict[str, Array]) -> tuple[Mapping[str, Array], Array]:
    """Under most probes, the copies of a member ask the same."""
    keys = np.zeros(len(next(iter(arguments.values()))), dtype=np.uint64)
    for values in arguments.values():
        keys = (keys ^ values.astype(np.float64).view(np.uint64)) * _MIXING
        keys ^= keys >> np.uint64(29)
    _, first, copies = np.unique(keys, return_index=True, return_inverse=True)
    outputs, faults = call.procedure.run({name: values[first] for name, values in arguments.items()})
    return {name: values[copies] for name, values in outputs.items()}, faults[copies]


def _scaled(column: Column, operator: str, factor: float) -> Column:
    return operators.calculate(operator, [column, Column(np.asarray(factor))])


def _nothing(node: Input | Rule, status: Array) -> Column:
    return Column(NO_ROWS if node.type.base == "boolean" else NO_NUMBER, status)
