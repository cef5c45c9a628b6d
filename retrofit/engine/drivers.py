"""Which inputs and rules drove a value, row by row: a pass back through the graph along the branches taken."""

from collections.abc import Iterator, Mapping

import numpy as np

from retrofit.engine.column import FAULTY, NO_ROWS, NOT_APPLICABLE, Mask, both, either, narrowed, others
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.graph import evaluation_order
from retrofit.engine.operators import settles
from retrofit.language import syntax
from retrofit.language.book import Decision, Output, Rule, expressions_of
from retrofit.language.syntax import Expression, Reference

Use = tuple[Reference, Mask]


def direct_uses(evaluation: Evaluation, rule: Rule, rows: Mask) -> Iterator[Use]:
    """The names that `rule` read, each with the rows in which it could affect the result."""
    if rule.can_be_supplied:
        rows = both(rows, others(evaluation.given(rule.id)))
    for gate in (rule.applies_when, rule.valid_when):
        if gate and rows is not NO_ROWS:
            yield from uses_in(evaluation, gate, rows)
            rows = both(rows, others(evaluation.compute(gate).false))
    if isinstance(rule.body, Output):
        yield from uses_in(evaluation, syntax.Name(rule.body.call), rows)
    elif isinstance(rule.body, Decision):
        unsettled = others(evaluation[rule.id].known)
        for row in rule.body.rows:
            taken = rows
            if row.when and rows is not NO_ROWS:
                condition = evaluation.compute(row.when)
                mattered = both(rows, either(condition.known, unsettled))
                yield from uses_in(evaluation, row.when, mattered)
                taken, rows = both(mattered, others(condition.false)), both(rows, others(condition.true))
            yield from uses_in(evaluation, row.then, taken)
    else:
        for expression in expressions_of(rule.body):
            yield from uses_in(evaluation, expression, rows)


def uses_in(evaluation: Evaluation, expression: Expression, rows: Mask) -> Iterator[Use]:
    if rows is NO_ROWS:
        return
    match expression:
        case syntax.Name() | syntax.Given() | syntax.Applicable():
            yield expression, rows
        case syntax.Operation("and" | "or" as operator, (left, right)):
            by_first = settles(operator, evaluation.compute(left))
            rest = both(rows, others(by_first))
            by_second = NO_ROWS if rest is NO_ROWS else settles(operator, evaluation.compute(right))
            yield from uses_in(evaluation, left, both(rows, either(by_first, others(by_second))))
            yield from uses_in(evaluation, right, rest)
        case syntax.Operation() | syntax.Comparison():
            for operand in expression.operands:
                yield from uses_in(evaluation, operand, rows)


def _backwards(evaluation: Evaluation, reached: dict[str, Mask]) -> Iterator[tuple[Rule, Mask]]:
    for name in reversed(evaluation_order(evaluation.kind, reached)):
        if name in evaluation.kind.rules and reached.get(name, NO_ROWS) is not NO_ROWS:
            yield evaluation.kind.rules[name], reached[name]


def drivers(evaluation: Evaluation, roots: Mapping[str, Mask]) -> dict[str, Mask]:
    """Every name whose value drove one of the roots, with the rows in which it did."""
    reached = {name: narrowed(rows) for name, rows in roots.items()}
    for rule, rows in _backwards(evaluation, reached):
        for reference, used in direct_uses(evaluation, rule, rows):
            if not isinstance(reference, syntax.Given):
                reached[reference.id] = either(reached.get(reference.id, NO_ROWS), used)
    return reached


def causes(evaluation: Evaluation, roots: Mapping[str, Mask]) -> dict[str, Mask]:
    """Where the roots' lack of a value began: the blank inputs, and the rules that left their range or failed."""
    reached = {name: both(narrowed(rows), others(evaluation[name].known)) for name, rows in roots.items()}
    origins: dict[str, Mask] = {}
    for rule, rows in _backwards(evaluation, reached):
        status, inherited = evaluation[rule.id].status, NO_ROWS
        for reference, used in direct_uses(evaluation, rule, rows):
            if not isinstance(reference, syntax.Given):
                theirs = evaluation[reference.id].status
                passed_on = both(used, narrowed((theirs == status) | ((theirs == NOT_APPLICABLE) & (status == FAULTY))))
                reached[reference.id] = either(reached.get(reference.id, NO_ROWS), passed_on)
                inherited = either(inherited, passed_on)
        origins[rule.id] = np.asarray(rows & ~inherited)
    origins.update({name: rows for name, rows in reached.items() if name in evaluation.kind.inputs})
    return {name: origins[name] for name in evaluation.kind.nodes if origins.get(name, NO_ROWS).any()}
