"""A member's calculation, step by step: formula, numbers, result and source."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from retrofit.engine.column import Status
from retrofit.engine.trace import Step, Trace, Working
from retrofit.language import syntax
from retrofit.language.book import Rule
from retrofit.language.printing import significant
from retrofit.language.ruleset import CONDITION_FORMS
from retrofit.language.syntax import Expression
from retrofit.report.content.typesetting import Typesetter
from retrofit.wording import say


@dataclass(frozen=True)
class Condition:
    label: str
    formula: Markup
    numbers: Markup | None
    holds: bool | None
    gives: Markup | None = None


@dataclass
class StepView:
    rule: Rule
    title: str
    source: str
    evidence: str
    symbol: Markup | None = None
    lines: list[Markup] = field(default_factory=list)
    """The formula, then the same with its numbers."""
    result: Markup | None = None
    status: str = ""
    outcome: str = ""
    ratio: str = ""
    conditions: list[Condition] = field(default_factory=list)
    arguments: list[Markup] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)

    @property
    def is_brief(self) -> bool:
        """A value that is read from a table or a procedure fits on the line of its title."""
        return not (self.lines or self.conditions or self.arguments or self.remarks or self.outcome)


def ratio_text(ratio: float | None) -> str:
    """Two decimals, and more where two would hide on which side of 1 it lies."""
    if ratio is None:
        return ""
    digits = 2
    while digits < 12 and float(f"{ratio:.{digits}f}") == 1 and abs(ratio - 1) > 1e-12:
        digits += 1
    return f"{ratio * (1 + 1e-14):.{digits}f}" if ratio < 1000 else significant(ratio)


def has_numbers(expression: Expression) -> bool:
    return any(isinstance(node, syntax.Number) for node in syntax.walk(expression))


def _is_absent(step: Step) -> bool:
    """The size of something that the member does not have: by convention a row named none, or 0 for another shape."""
    row = step.row.spec.name if step.row else ""
    return row == "none" or (row in ("circle", "rectangle") and step.value == 0)


def _earlier_values(trace: Trace) -> set[str]:
    """Names whose symbol a later rule takes over with another value, as the width does once a pier is jacketed."""
    same = ((trace.kind[name], rule) for rule in trace.kind.rules.values() if rule.spec.symbol for name in rule.uses)
    return {
        used.id
        for used, rule in same
        if used.spec.symbol == rule.spec.symbol and trace.value(rule.id) not in (None, trace.value(used.id))
    }


def _asks_given(workings: Iterable[Working]) -> bool:
    return any(isinstance(node, syntax.Given) for working in workings for node in syntax.walk(working.expression))


def _outcome(step: Step) -> object:
    return step.value, [working.result for working in step.workings if working.role == "argument"]


class WorkingWriter:
    def __init__(self, trace: Trace, lang: str, before: Trace | None = None) -> None:
        """With `before`, steps that come out as they did there are left out."""
        self.trace, self.lang, self.before = trace, lang, before
        self.typeset = Typesetter(trace.book, trace.kind, lang, _earlier_values(trace))
        self.seen: set[str] = set()

    def steps(self, roots: Iterable[str]) -> list[StepView]:
        """What the roots need that has not been written yet. Inputs and constants are in tables of their own."""
        return [
            self.view(step)
            for step in self.trace.steps(roots, self.seen)
            if isinstance(step.node, Rule) and not self._is_silent(step, step.node)
        ]

    def _is_silent(self, step: Step, rule: Rule) -> bool:
        if self.before and not rule.is_requirement and _outcome(self.before.step(rule.id)) == _outcome(step):
            return True
        if step.origin == "supplied":
            return False
        if rule.form in CONDITION_FORMS:
            return True  # where it does not hold, the conclusion gives its note
        if step.status == Status.UNKNOWN:
            return not rule.is_requirement
        formula = next((working.expression for working in step.workings if working.role == "formula"), None)
        plain = not (step.row and step.row.spec.why)
        renames = isinstance(formula, syntax.Name) and self.trace.kind[formula.id].spec.symbol == rule.spec.symbol
        # Which columns are filled is plain from the table of inputs, and so is the size of a measure that is not there.
        numeric = any(self.trace.kind[name].type.base == "number" for name in step.uses)
        bookkeeping = (
            rule.type.base == "boolean" and not rule.is_requirement and (_asks_given(step.workings) or not numeric)
        )
        absent = _is_absent(step)
        return (
            rule.form == "value"
            or (plain and (renames or absent))
            or bookkeeping
            or step.status == Status.NOT_APPLICABLE
        )

    def value(self, name: str) -> Markup:
        literal = self.trace.literal(name)
        return self.typeset(literal) if literal else Markup.escape(self.status(self.trace.step(name).status))

    def status(self, status: Status) -> str:
        return say(f"formula.{status.name.lower()}")[self.lang]

    def view(self, step: Step) -> StepView:
        rule, lang = step.node, self.lang
        assert isinstance(rule, Rule)
        view = StepView(rule, rule.title[lang], self.trace.book.cited(rule.spec.source, lang), rule.spec.evidence)
        view.symbol = self.typeset.label(rule.id) if rule.spec.symbol else None
        view.result = self.typeset(step.literal) if step.literal else None
        view.status = "" if step.status == Status.KNOWN else self.status(step.status)
        if step.origin == "supplied":
            view.source, view.evidence = "", "supplied"
            return view
        view.conditions = [] if rule.form == "table" else list(self._conditions(step, rule))
        for working in step.workings:
            if working.role in ("formula", "lookup"):
                view.lines = self._lines(working)
            elif working.role == "argument":
                value = self.typeset(working.result) if working.result else Markup("?")
                if syntax.references(working.expression) and self._is_used(working):
                    view.arguments.append(Markup("{} = {}").format(self.typeset(working.expression), value))
        if rule.is_requirement and rule.id in self.trace.outcomes:
            view.outcome, view.result = self.trace.outcomes[rule.id].code, None
            view.ratio = ratio_text(self.trace.check(rule.id).ratio) if rule.form == "check" else ""
        view.remarks = [text[lang] for text in (step.row.spec.why if step.row else None, rule.spec.note) if text]
        if units := {
            node.counted_in.pretty
            for w in step.workings
            for node in syntax.walk(w.expression)
            if isinstance(node, syntax.Name) and node.counted_in and node.counted_in.text
        }:
            view.remarks.append(say("formula.empirical", units=", ".join(sorted(units)))[lang])
        return view

    def _is_used(self, argument: Working) -> bool:
        """False for the size of something that the member does not have, and for a name that stands in for another's."""
        if not isinstance(name := argument.expression, syntax.Name):
            return True
        return not _is_absent(self.trace.step(name.id))

    def _lines(self, working: Working) -> list[Markup]:
        lines = [working.expression] if working.expression != working.result else []
        if isinstance(working.expression, syntax.Number) and has_numbers(working.expression):
            return []
        if (
            working.numbers not in (working.expression, working.result)
            and not isinstance(working.expression, syntax.Name)
            and has_numbers(working.numbers)
        ):
            lines.append(working.numbers)
        typeset = [self.typeset(line) for line in lines]
        if working.role == "lookup":
            return [Markup(say("formula.lookup", name=line)[self.lang]) for line in typeset]
        return typeset

    def _conditions(self, step: Step, rule: Rule) -> Iterator[Condition]:
        """A verdict or a class shows every row that was tried. Other tables show the numbers that chose their row."""
        tried = [working for working in step.workings if working.role == "when"]
        every_row = rule.form == "verdict" or rule.id == self.trace.kind.spec.screening
        fell_through = step.row is not None and step.row.when is None
        for working in step.workings:
            holds = working.result.value if isinstance(working.result, syntax.Truth) else None
            if working.role == "valid_when" or (working.role == "applies_when" and holds is not True):
                yield self.condition(working, say(f"formula.{working.role}")[self.lang])
            elif working in tried and (
                every_row
                or holds is None
                or (has_numbers(working.numbers) and not _asks_given([working]) and (holds or fell_through))
            ):
                yield self.condition(working, say("formula.when")[self.lang], with_result=every_row)

    def condition(self, working: Working, label: str = "", with_result: bool = False) -> Condition:
        compared = [
            self.typeset(node)
            for node in syntax.walk(working.numbers)
            if isinstance(node, syntax.Comparison) and has_numbers(node) and not syntax.references(node)
        ]
        return Condition(
            label,
            self.typeset(working.expression),
            Markup(", ").join(compared) or None,
            working.result.value if isinstance(working.result, syntax.Truth) else None,
            self.typeset(working.row.then) if with_result and working.row else None,
        )
