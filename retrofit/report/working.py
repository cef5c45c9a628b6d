"""A member's calculation, step by step: formula, numbers, result and source."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from retrofit.audit.definitions import cited
from retrofit.engine.column import Status
from retrofit.engine.trace import Step, Trace, Working
from retrofit.language import syntax
from retrofit.language.book import Formula, Rule
from retrofit.language.printing import significant
from retrofit.language.syntax import Expression
from retrofit.report.typesetting import Typesetter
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
    arguments: list[tuple[str, Markup]] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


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


def _asks_given(step: Step) -> bool:
    return any(isinstance(node, syntax.Given) for w in step.workings for node in syntax.walk(w.expression))


class WorkingWriter:
    def __init__(self, trace: Trace, lang: str) -> None:
        self.trace, self.lang = trace, lang
        self.typeset = Typesetter(trace.book, trace.kind, lang)
        self.seen: set[str] = set()

    def steps(self, roots: Iterable[str]) -> list[StepView]:
        """What the roots need that has not been written yet. Inputs and constants are in tables of their own."""
        return [
            self.view(step)
            for step in self.trace.steps(roots, self.seen)
            if isinstance(step.node, Rule) and not self._is_silent(step, step.node)
        ]

    def _is_silent(self, step: Step, rule: Rule) -> bool:
        if step.origin == "supplied":
            return False
        renames = isinstance(rule.body, Formula) and isinstance(rule.body.expression, syntax.Name)
        same_symbol = renames and self.trace.kind[step.uses[-1]].spec.symbol == rule.spec.symbol if step.uses else False
        # Which columns are filled is plain from the table of inputs.
        bookkeeping = rule.type.base == "boolean" and rule.form == "formula" and _asks_given(step)
        return rule.form == "value" or same_symbol or bookkeeping or step.status == Status.NOT_APPLICABLE

    def value(self, name: str) -> Markup:
        literal = self.trace.literal(name)
        return self.typeset(literal) if literal else Markup.escape(self.status(self.trace.step(name).status))

    def status(self, status: Status) -> str:
        return say(f"formula.{status.name.lower()}")[self.lang]

    def view(self, step: Step) -> StepView:
        rule, lang = step.node, self.lang
        assert isinstance(rule, Rule)
        view = StepView(rule, rule.title[lang], cited(self.trace.book, rule.spec.source, lang), rule.spec.evidence)
        view.symbol = self.typeset.label(rule.id) if rule.spec.symbol else None
        view.result = self.typeset(step.literal) if step.literal else None
        view.status = "" if step.status == Status.KNOWN else self.status(step.status)
        if step.origin == "supplied":
            view.source, view.evidence = "", "supplied"
            return view
        view.conditions = list(self._conditions(step, rule))
        for working in step.workings:
            if working.role in ("formula", "lookup"):
                view.lines = self._lines(working)
            elif working.role == "argument":
                value = self.typeset(working.result) if working.result else Markup("?")
                if references := syntax.references(working.expression):
                    title = self.trace.kind[references[0].id].title[lang] if len(references) == 1 else ""
                    view.arguments.append((title, Markup("{} = {}").format(self.typeset(working.expression), value)))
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
        """A verdict shows every row that was tried. Other tables show the row that was taken, or was left open."""
        tried = [working for working in step.workings if working.role == "when"]
        fell_through = step.row is not None and step.row.when is None
        for working in step.workings:
            holds = working.result.value if isinstance(working.result, syntax.Truth) else None
            if working.role == "valid_when" or (working.role == "applies_when" and holds is not True):
                yield self.condition(working, say(f"formula.{working.role}")[self.lang])
            elif working in tried and (
                rule.form == "verdict" or holds is not False or (fell_through and has_numbers(working.numbers))
            ):
                yield self.condition(working, say("formula.when")[self.lang], with_result=rule.form == "verdict")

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
