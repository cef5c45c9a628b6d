"""A member's verdict, from every check and verdict table of its kind."""

from enum import IntEnum
from functools import cached_property, reduce

import numpy as np

from retrofit.engine import operators
from retrofit.engine.column import (
    NO_NUMBER,
    NO_ROWS,
    UNKNOWN,
    Array,
    Column,
    Mask,
    both,
    choose,
    either,
    narrowed,
    others,
)
from retrofit.engine.evaluation import UNKNOWN_CELL, Evaluation
from retrofit.engine.resting import LendingEvaluation, Marks, Resting, resting_on
from retrofit.language import syntax
from retrofit.language.book import Formula, Kind, Rule
from retrofit.language.schema import CONDITION_FORMS, REQUIREMENT_FORMS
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


def requirements(kind: Kind) -> list[Rule]:
    return [rule for form in REQUIREMENT_FORMS for rule in kind.of_form(form)]


def demand_and_limit(check: Rule) -> tuple[Expression, Expression]:
    assert isinstance(check.body, Formula) and isinstance(check.body.expression, syntax.Comparison)
    comparison = check.body.expression
    left, right = comparison.operands
    return (left, right) if comparison.operators == ("<=",) else (right, left)


def check_ratio(evaluation: Evaluation, check: Rule) -> Array:
    """Demand over limit: NaN where the check has no result or the limit is not above zero."""
    if (known := evaluation[check.id].known) is NO_ROWS:
        return np.broadcast_to(NO_NUMBER, evaluation.size)
    demand, limit = map(evaluation.compute, demand_and_limit(check))
    with operators.watching_for_faults():
        ratio = operators.calculate("/", [demand, limit])
    return ratio.marked(either(others(known), narrowed(limit.values <= 0)), UNKNOWN).numbers(evaluation.size)


_BY_STATUS = np.array([Verdict.OK, Verdict.NEEDS_DATA, Verdict.OUT_OF_RANGE, SKIPPED, Verdict.INVALID], dtype=np.int8)
_SKIPPED = np.asarray(SKIPPED, np.int8)


def _outcome(evaluation: Evaluation, rule: Rule) -> Array:
    column = evaluation[rule.id]
    if rule.form in CONDITION_FORMS:
        # That it holds shows nothing about the member, so it never gives an ok.
        unmet = np.asarray(Verdict.NEEDS_DATA if rule.form == "requires" else Verdict.OUT_OF_RANGE, np.int8)
        outcome = choose(column.true, _SKIPPED, choose(column.false, unmet, _BY_STATUS[column.status]))
        return np.broadcast_to(outcome, evaluation.size)
    if rule.form == "verdict":
        column = Column(column.values == evaluation.book.choices.index("ok"), column.status)
    # NG is 0, so a product gives it without a branch a row.
    return np.broadcast_to(_BY_STATUS[column.status] * others(column.false), evaluation.size)


def _reads_an_unknown(evaluation: Evaluation, rule: Rule) -> Mask:
    """The rows in which a condition, or one that it names, reads a cell that says so."""
    rules = evaluation.kind.rules
    conditions = (rules[name] for name in rule.uses if name in rules and rules[name].type.base == "boolean")
    marked = (both(evaluation.given(UNKNOWN_CELL + name), evaluation.given(name)) for name in rule.uses)
    return reduce(either, [*marked, *(_reads_an_unknown(evaluation, own) for own in conditions)], NO_ROWS)


class Judgement:
    """Each row's verdict. The utilisation and the governing rule are worked out when first asked for."""

    def __init__(self, evaluation: Evaluation, marks: Marks | None = None) -> None:
        """`marks` are those of its relations, where they are not among the evaluation's cells."""
        self._evaluation, self._rules = evaluation, requirements(evaluation.kind)
        guards, size = evaluation.kind.of_form("guard"), evaluation.size
        evaluation.run(rule.id for rule in (*self._rules, *guards))
        self.broken_guards = {guard.id: evaluation[guard.id].false for guard in guards}
        self._unsettled = NO_ROWS
        for guard in (guard for guard in guards if self.broken_guards[guard.id] is not NO_ROWS):
            # A cell that says "unknown" is filled, but contradicts nothing.
            unsettled = both(self.broken_guards[guard.id], _reads_an_unknown(evaluation, guard))
            self.broken_guards[guard.id] = both(self.broken_guards[guard.id], others(unsettled))
            self._unsettled = either(self._unsettled, unsettled)
        self._rejected = reduce(either, self.broken_guards.values(), NO_ROWS)
        self.rejected = np.broadcast_to(self._rejected, size)
        """Rows that a guard found impossible."""
        outside = {rule: evaluation[rule.id].false for rule in self._rules if rule.form == "scope"}
        excluded = reduce(either, outside.values(), NO_ROWS)
        unshown = (rows for rule, rows in outside.items() if not rule.spec.shows_values)
        self.hidden = np.broadcast_to(reduce(either, unshown, self._rejected), size)
        """Those, and the rows that the method does not cover. Nothing computed for them is reported."""
        self.outcomes = {rule.id: _outcome(evaluation, rule) for rule in self._rules}
        if excluded is not NO_ROWS:
            for rule in self._rules:
                moot = both(excluded, others(evaluation[rule.id].false)) if rule.form == "scope" else excluded
                self.outcomes[rule.id] = np.where(moot, _SKIPPED, self.outcomes[rule.id])
        self._marks, self._computed = marks, self._verdict(list(self.outcomes.values()))
        self.verdict = self._unless_wrong(self._computed)
        self.withheld = self.verdict != self._computed if evaluation.book.wrong else NO_ROWS
        """The rows that would be ok, but for a rule that the owner marked wrong."""

    @cached_property
    def grounds(self) -> dict[str, Mask]:
        """An ng rests on the checks that failed. Anything else rests on every requirement, and on the guards that held."""
        evaluation, spec = self._evaluation, self._evaluation.kind.spec
        rest = (self._computed != Verdict.NG) & ~self.hidden
        roots = {name: rest | (outcome == self._computed) for name, outcome in self.outcomes.items()}
        for name, broken in self.broken_guards.items():
            roots[name] = (rest & evaluation[name].true) | broken
        return roots | dict.fromkeys(filter(None, [spec.incomplete, *(spec.summary if spec.lays_out else ())]), rest)

    @cached_property
    def resting(self) -> Resting:
        """The rules that the owner marked wrong behind each verdict, and behind a structure's class."""
        if not self._evaluation.book.wrong:
            return {}
        name = self._evaluation.kind.spec.screening
        roots = self.grounds | ({name: self._evaluation[name].known} if name else {})
        return resting_on(self._evaluation, roots, self._marks)

    def _unless_wrong(self, verdict: Array) -> Array:
        # A structure is not withheld for its class, which is among what it rests on. Its own ok is settled later.
        if not self.resting or self._evaluation.kind.spec.priority:
            return verdict
        withheld = reduce(either, self.resting.values()) & (verdict == Verdict.OK)
        return np.where(withheld, np.int8(Verdict.NEEDS_DATA), verdict)

    def _verdict(self, outcomes: list[Array]) -> Array:
        # Facts about a whole structure have no requirement, and cannot show safety.
        verdict = reduce(np.minimum, outcomes) if outcomes else np.asarray(Verdict.NEEDS_DATA, np.int8)
        # A member that no requirement applies to has been shown nothing: it is outside the rules, not ok.
        unshown = Verdict.OK if self._evaluation.kind.spec.lays_out else Verdict.OUT_OF_RANGE
        verdict = choose(np.asarray(verdict == SKIPPED), np.asarray(unshown, np.int8), verdict)
        verdict = choose(self._unsettled, np.minimum(verdict, np.int8(Verdict.NEEDS_DATA)), verdict)
        verdict = choose(self._rejected, np.asarray(Verdict.INVALID, np.int8), verdict)
        return np.broadcast_to(verdict, self._evaluation.size)

    @cached_property
    def as_lent(self) -> Array:
        """The provisional verdict, whichever rules are marked wrong. So a failure that follows from it is still found."""
        return self._verdict([self.outcomes[rule.id] for rule in self._rules if not rule.spec.measure_assumes])

    @cached_property
    def provisional(self) -> Array:
        """The verdict if all that a measure may assume is so."""
        return self.as_lent if isinstance(self._evaluation, LendingEvaluation) else self._unless_wrong(self.as_lent)

    @cached_property
    def of_checks(self) -> Array:
        """The verdict if nothing that is merely doubted or undescribed withheld it."""
        return self._unless_wrong(
            self._verdict([self.outcomes[rule.id] for rule in self._rules if rule.form != "requires"])
        )

    @cached_property
    def _ratios(self) -> dict[str, Array]:
        """A check that fails against a limit of zero counts as infinite, and a detailing check only where it fails."""
        ratios = {}
        for rule in self._rules:
            if rule.form == "check":
                ratio, failed = check_ratio(self._evaluation, rule), self._evaluation[rule.id].false
                ratio = choose(failed, ratio, NO_NUMBER) if rule.spec.detailing else ratio
                ratios[rule.id] = choose(both(failed, narrowed(np.isnan(ratio))), np.asarray(np.inf), ratio)
        return ratios

    @cached_property
    def utilisation(self) -> Array:
        """The highest ratio, where every check has a result or one fails. There is none where a failed check has none, as another's would understate it."""
        highest = reduce(np.fmax, self._ratios.values()) if self._ratios else NO_NUMBER
        passes = self._unless_wrong(self.as_lent) == Verdict.OK
        measured = (passes | (self.verdict == Verdict.NG)) & (highest != np.inf)
        return np.broadcast_to(choose(measured, highest, NO_NUMBER), self._evaluation.size)

    @cached_property
    def governing(self) -> Array:
        """A position in `outcomes`, or -1: of the requirements that gave the verdict, the one with the highest ratio."""
        governing, highest = np.full(self._evaluation.size, -1, dtype=np.int16), np.asarray(-np.inf)
        for index, (name, outcome) in enumerate(self.outcomes.items()):
            rank = np.fmax(self._ratios.get(name, NO_NUMBER), -1.0)
            leads = (outcome == self.verdict) & (rank > highest) & ~self.rejected
            governing, highest = choose(leads, np.asarray(index, np.int16), governing), choose(leads, rank, highest)
        return np.broadcast_to(governing, self._evaluation.size)
