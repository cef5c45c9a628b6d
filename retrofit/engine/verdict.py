"""A member's verdict, from every check and verdict table of its kind."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from retrofit.engine import operators
from retrofit.engine.column import FAULTY, NOT_APPLICABLE, OUT_OF_RANGE, UNKNOWN, Array, Column, Mask, choose
from retrofit.engine.evaluation import NO_ROWS, Evaluation
from retrofit.language import syntax
from retrofit.language.book import Formula, Kind, Rule
from retrofit.language.syntax import Expression


class Verdict(IntEnum):
    """A member, and a structure, takes the first of these that any of its parts has."""

    NG = 0
    INVALID = 1
    NEEDS_DATA = 2
    OUT_OF_RANGE = 3
    OK = 4

    @property
    def code(self) -> str:
        return self.name.lower()


SKIPPED = len(Verdict)
"""The outcome of a requirement that does not apply."""


@dataclass(frozen=True)
class Judgement:
    verdict: Array
    utilisation: Array
    governing: Array
    """A position in `outcomes`, or -1."""
    outcomes: dict[str, Array]
    broken_guards: dict[str, Mask]
    rejected: Mask
    """Rows that a guard found impossible. Nothing computed for them is reported."""


def requirements(kind: Kind) -> list[Rule]:
    return kind.of_form("check") + kind.of_form("verdict")


def demand_and_limit(check: Rule) -> tuple[Expression, Expression]:
    assert isinstance(check.body, Formula) and isinstance(check.body.expression, syntax.Comparison)
    comparison = check.body.expression
    left, right = comparison.operands
    return (left, right) if comparison.operators == ("<=",) else (right, left)


def check_ratio(evaluation: Evaluation, check: Rule) -> Array:
    """Demand over limit: NaN where the check has no result or the limit is not above zero."""
    demand, limit = map(evaluation.compute, demand_and_limit(check))
    with np.errstate(all="ignore"):
        ratio = operators.calculate("/", [demand, limit])
    return ratio.marked(~evaluation[check.id].known | (limit.values <= 0), UNKNOWN).numbers(evaluation.size)


def _outcome(evaluation: Evaluation, rule: Rule) -> Array:
    column = evaluation[rule.id]
    if rule.form == "verdict":
        column = Column(np.asarray(column.values == evaluation.book.choices.index("ok")), column.status)
    by_status = np.full(5, Verdict.OK, dtype=np.int8)
    by_status[[UNKNOWN, OUT_OF_RANGE, FAULTY]] = Verdict.NEEDS_DATA, Verdict.OUT_OF_RANGE, Verdict.INVALID
    by_status[NOT_APPLICABLE] = SKIPPED
    return np.broadcast_to(
        choose(column.false, np.asarray(Verdict.NG, np.int8), by_status[column.status]), evaluation.size
    )


def judge(evaluation: Evaluation) -> Judgement:
    rules, guards, size = requirements(evaluation.kind), evaluation.kind.of_form("guard"), evaluation.size
    evaluation.run(rule.id for rule in (*rules, *guards))
    outcomes = {rule.id: _outcome(evaluation, rule) for rule in rules}
    # Facts about a whole structure have no requirement, and cannot show safety.
    verdict = np.min(list(outcomes.values()), axis=0) if outcomes else np.full(size, Verdict.NEEDS_DATA)
    utilisation, governing, highest = np.full(size, np.nan), np.full(size, -1, dtype=np.int16), np.full(size, -np.inf)
    for index, rule in enumerate(rules):
        rank = np.full(size, -1.0)
        if rule.form == "check":
            ratio = check_ratio(evaluation, rule)
            failed = outcomes[rule.id] == Verdict.NG
            if rule.spec.detailing:
                ratio = np.where(failed, ratio, np.nan)
            utilisation = np.fmax(utilisation, ratio)
            rank = np.where(np.isnan(ratio), np.where(failed, np.inf, -1.0), ratio)
        leads = (outcomes[rule.id] == verdict) & (rank > highest) & (verdict != SKIPPED)
        governing, highest = np.where(leads, index, governing), np.where(leads, rank, highest)
    broken = {guard.id: evaluation[guard.id].false for guard in guards}
    rejected = NO_ROWS
    for rows in broken.values():
        rejected = rejected | rows
    # A member that no requirement applies to has been shown nothing: it is outside the rules, not ok.
    verdict = np.where(rejected, Verdict.INVALID, np.where(verdict == SKIPPED, Verdict.OUT_OF_RANGE, verdict))
    # A check that fails against a limit of zero has no ratio, and the ratio of another would understate it.
    measured = ((verdict == Verdict.OK) | (verdict == Verdict.NG)) & ~np.isposinf(highest)
    return Judgement(
        verdict.astype(np.int8),
        np.where(measured, utilisation, np.nan),
        np.where(rejected, -1, governing),
        outcomes,
        broken,
        np.broadcast_to(rejected, size),
    )
