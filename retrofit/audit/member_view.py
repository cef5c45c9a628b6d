"""What is shown of a member's result. The short answer, the form and its trials only set it in their own type."""

from collections.abc import Container
from dataclasses import dataclass

from retrofit.engine.trace import Trace
from retrofit.engine.verdict import Verdict
from retrofit.language.printing import ratio_text
from retrofit.language.syntax import Expression
from retrofit.run.case import Member
from retrofit.run.notes import sentence


@dataclass(frozen=True)
class Entry:
    text: str
    name: str = ""
    """The rule or input that it is about."""
    outcome: str = ""


@dataclass(frozen=True)
class Requirement:
    name: str
    title: str
    outcome: str
    sides: tuple[Expression, ...]
    """A check's demand and limit, where both are known."""
    ratio: str
    why: str
    """The reason of the row that a verdict table took."""


def shown_trace(member: Member) -> Trace | None:
    """One that fails somewhere in its ranges is shown where it fails by most."""
    worst = member.worst_trace
    return worst if worst and worst.verdict == Verdict.NG else member.trace


def checks_of(trace: Trace) -> list[str]:
    return [name for name in trace.outcomes if trace.kind.rules[name].form in ("check", "verdict")]


def requirement_of(trace: Trace, name: str, lang: str) -> Requirement:
    rule, outcome = trace.kind.rules[name], trace.outcomes[name].code
    if rule.form == "check" and (check := trace.check(name)).demand and check.limit:
        return Requirement(name, rule.title[lang], outcome, (check.demand, check.limit), ratio_text(check.ratio), "")
    row = trace.step(name).row if trace.value(name) is not None else None
    return Requirement(name, rule.title[lang], outcome, (), "", row.spec.why[lang] if row and row.spec.why else "")


def remarks_on(trace: Trace, lang: str, is_member: bool = True, ranges: str | None = None) -> dict[str, list[Entry]]:
    """By their heading in the wording of `explain`. `ranges` is what the search of its ranges found."""

    def said(*categories: str, among: Container[str] = trace.kind.nodes) -> list[Entry]:
        found = (f for f in trace.findings if f.category in categories and f.subject.id in among)
        return list(dict.fromkeys(Entry(sentence(finding)[lang]) for finding in found))

    # What only a remedy assumes has no part in the verdict.
    behind = {step.node.id for step in trace.steps(trace.outcomes, set())} if is_member else set(trace.kind.nodes)
    return {
        "needed": [*said("withheld", "out_of_range"), *([Entry(ranges)] if ranges else [])],
        "missing": [Entry(f.subject.title[lang], f.subject.id) for f in trace.findings if f.category == "missing"],
        "assumed": said("assumption", "supplied", among=behind),
        "advisories": said("advisory"),
    }
