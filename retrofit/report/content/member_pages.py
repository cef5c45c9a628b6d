"""The full working of one member, in the order that a checker reads it."""

from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from retrofit.engine.column import Status
from retrofit.engine.trace import Trace
from retrofit.language.book import Rule
from retrofit.language.schema import ComparisonSpec
from retrofit.report.content.working import StepView, WorkingWriter
from retrofit.run.case import Member
from retrofit.wording import say


@dataclass(frozen=True)
class Part:
    title: str
    steps: list[StepView]


@dataclass(frozen=True)
class Method:
    title: str
    symbol: Markup
    value: Markup
    source: str
    evidence: str
    governs: bool


@dataclass(frozen=True)
class Comparison:
    title: str
    methods: list[Method]
    why: str


@dataclass(frozen=True)
class MemberPages:
    member: Member
    checks: list[Part]
    remedy: list[StepView]
    comparisons: list[Comparison]


def member_pages(member: Member, trace: Trace, lang: str) -> MemberPages:
    writer, spec = WorkingWriter(trace, lang), trace.kind.spec
    checks, tables = (
        [name for name in trace.outcomes if trace.kind.rules[name].form == form] for form in ("check", "verdict")
    )
    parts = [Part(trace.kind[name].title[lang], writer.steps([name])) for name in checks]
    parts.append(Part(say("report.mode_and_strength")[lang], writer.steps(spec.results.values())))
    parts += [Part(trace.kind[name].title[lang], writer.steps([name])) for name in tables]
    known = [name for name in spec.remedy if trace.step(name).status == Status.KNOWN]
    remedy = writer.steps(known) if member.verdict == "ng" else []
    comparisons = [found for each in spec.comparisons for found in _comparison(each, writer)]
    return MemberPages(member, [part for part in parts if part.steps], remedy, comparisons)


def pages_after(member: Member, before: Trace, after: Trace, lang: str) -> list[Part]:
    writer = WorkingWriter(after, lang, before)
    return [
        Part(after.kind[name].title[lang], writer.steps([name]))
        for name in after.outcomes
        if after.kind.rules[name].form in ("check", "verdict")
    ]


def _comparison(spec: ComparisonSpec, writer: WorkingWriter) -> Iterator[Comparison]:
    trace, lang = writer.trace, writer.lang
    governing = trace.step(spec.governing) if spec.governing else None
    methods = []
    for name in spec.methods:
        step = trace.step(name)
        if step.status in (Status.KNOWN, Status.OUT_OF_RANGE) and isinstance(rule := step.node, Rule):
            governs = governing is not None and step.value is not None and step.value == governing.value
            source = trace.book.cited(rule.spec.source, lang)
            evidence = "supplied" if step.origin == "supplied" else rule.spec.evidence
            methods.append(
                Method(rule.title[lang], writer.typeset.label(name), writer.value(name), source, evidence, governs)
            )
    why = spec.note or (governing.row.spec.why if governing and governing.row else None)
    if governing and governing.origin == "supplied":
        why = say("finding.supplied", title=governing.node.title)
    if len(methods) > 1:
        title = say("report.comparison", title=spec.title) if spec.governing else spec.title
        yield Comparison(title[lang], methods, why[lang] if why else "")
