"""Which inputs and rules drove a value, row by row: a pass back through the graph along the branches taken."""

from collections.abc import Iterator, Mapping

import numpy as np

from retrofit.engine.column import FAULTY, NOT_APPLICABLE, Mask
from retrofit.engine.evaluation import NO_ROWS, Evaluation
from retrofit.engine.graph import evaluation_order
from retrofit.language import syntax
from retrofit.language.book import Decision, Output, Rule, expressions_of
from retrofit.language.syntax import Expression, Reference

Use = tuple[Reference, Mask]


def direct_uses(evaluation: Evaluation, rule: Rule, rows: Mask) -> Iterator[Use]:
    """The names that `rule` read, each with the rows in which it could affect the result."""
    if rule.can_be_supplied:
        rows = rows & ~evaluation.given(rule.id)
    for gate in (rule.applies_when, rule.valid_when):
        if gate:
            yield from _uses(evaluation, gate, rows)
            rows = rows & ~evaluation.compute(gate).false
    if isinstance(rule.body, Output):
        yield syntax.Name(rule.body.call), rows
    elif isinstance(rule.body, Decision):
        unsettled = ~evaluation[rule.id].known
        for row in rule.body.rows:
            taken = rows
            if row.when:
                condition = evaluation.compute(row.when)
                mattered = rows & (condition.known | unsettled)
                yield from _uses(evaluation, row.when, mattered)
                taken, rows = mattered & ~condition.false, rows & ~condition.true
            yield from _uses(evaluation, row.then, taken)
    else:
        for expression in expressions_of(rule.body):
            yield from _uses(evaluation, expression, rows)


def _uses(evaluation: Evaluation, expression: Expression, rows: Mask) -> Iterator[Use]:
    if not rows.any():
        return
    match expression:
        case syntax.Name() | syntax.Given() | syntax.Applicable():
            yield expression, rows
        case syntax.Operation("and" | "or" as operator, (left, right)):
            first, second = evaluation.compute(left), evaluation.compute(right)
            by_first, by_second = (first.false, second.false) if operator == "and" else (first.true, second.true)
            yield from _uses(evaluation, left, rows & (by_first | ~by_second))
            yield from _uses(evaluation, right, rows & ~by_first)
        case syntax.Operation() | syntax.Comparison():
            for operand in expression.operands:
                yield from _uses(evaluation, operand, rows)


def _backwards(evaluation: Evaluation, reached: dict[str, Mask]) -> Iterator[tuple[Rule, Mask]]:
    for name in reversed(evaluation_order(evaluation.kind, reached)):
        if name in evaluation.kind.rules and reached.get(name, NO_ROWS).any():
            yield evaluation.kind.rules[name], reached[name]


def drivers(evaluation: Evaluation, roots: Mapping[str, Mask]) -> dict[str, Mask]:
    """Every name whose value drove one of the roots, with the rows in which it did."""
    reached = dict(roots)
    for rule, rows in _backwards(evaluation, reached):
        for reference, used in direct_uses(evaluation, rule, rows):
            if not isinstance(reference, syntax.Given):
                reached[reference.id] = reached.get(reference.id, NO_ROWS) | used
    return reached


def causes(evaluation: Evaluation, roots: Mapping[str, Mask]) -> dict[str, Mask]:
    """Where the roots' lack of a value began: the blank inputs, and the rules that left their range or failed."""
    reached = {name: rows & ~evaluation[name].known for name, rows in roots.items()}
    origins: dict[str, Mask] = {}
    for rule, rows in _backwards(evaluation, reached):
        status, inherited = evaluation[rule.id].status, NO_ROWS
        for reference, used in direct_uses(evaluation, rule, rows):
            if not isinstance(reference, syntax.Given):
                theirs = evaluation[reference.id].status
                passed_on = used & ((theirs == status) | ((theirs == NOT_APPLICABLE) & (status == FAULTY)))
                reached[reference.id] = reached.get(reference.id, NO_ROWS) | passed_on
                inherited = inherited | passed_on
        origins[rule.id] = np.asarray(rows & ~inherited)
    origins.update({name: rows for name, rows in reached.items() if name in evaluation.kind.inputs})
    return {name: origins[name] for name in evaluation.kind.nodes if origins.get(name, NO_ROWS).any()}
