"""The first pages of a structure's report: what was found, what to do, and why the rest is accepted."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from retrofit.audit.answer import problem_text
from retrofit.audit.branches import facts
from retrofit.engine.trace import Trace
from retrofit.language import syntax
from retrofit.language.printing import ratio_text
from retrofit.report.content.parts import Part
from retrofit.report.content.typesetting import Typesetter
from retrofit.run.case import Member
from retrofit.run.notes import sentence
from retrofit.wording import say


@dataclass(frozen=True)
class Finding:
    """A row of the first table."""

    part: Part
    causes: list[Markup]
    measure: list[Markup]


@dataclass
class Reason:
    """One row of a verdict table, with the members that it accepted."""

    why: str
    formula: Markup
    members: list[tuple[Member, Markup]] = field(default_factory=list)


def finding(part: Part, with_amounts: bool, lang: str) -> Finding:
    member, measure = part.governing, list[Markup]()
    terms = member.book.ruleset.terms
    causes = [cause for each in part.members for cause in _obstacles(each, lang)]
    if (trace := member.trace) and member.verdict in ("ok", "ng") and trace.governing:
        which = f"{member.id} " if len(part.members) > 1 else ""
        causes = [
            which + _outcome(trace, trace.governing, lang),
            *_other_failures(part, trace.governing, lang),
            *causes,
        ]
    if member.verdict != "ok":
        words = part.works.summary if part.works else ""
        is_sized = part.works and part.works.outcomes
        measure = [
            Markup.escape(text)
            for text in ("" if is_sized else terms[member.result["recommendation"]][lang], words)
            if text
        ]
    if trace and trace.verdict.code == "ng" and with_amounts:
        typeset = Typesetter(trace.book, trace.kind, lang)
        for name in trace.kind.spec.remedy:
            if literal := trace.literal(name):
                measure.append(trace.kind[name].title[lang] + say("report.colon")[lang] + typeset(literal))
    return Finding(part, list(dict.fromkeys(causes)), measure)


def _outcome(trace: Trace, name: str, lang: str) -> Markup:
    rule, row, typeset = trace.kind.rules[name], trace.step(name).row, Typesetter(trace.book, trace.kind, lang)
    if rule.form == "check" and (check := trace.check(name)).demand and check.limit:
        key = "within" if trace.value(name) else "exceeds" if check.ratio else "exceeds_nothing"
        template = say(
            f"report.{key}", title="{title}", demand="{demand}", limit="{limit}", ratio=ratio_text(check.ratio)
        )
        return Markup(template[lang]).format(
            title=rule.title[lang], demand=typeset(check.demand), limit=typeset(check.limit)
        )
    return Markup.escape((row.spec.why if row and row.spec.why else rule.title)[lang])


def _other_failures(part: Part, governing: str, lang: str) -> Iterator[Markup]:
    """A verdict table that only repeats a failed check is not named."""
    titles: dict[str, None] = {}
    for trace in (subjects[0].trace for subjects in part.subjects.values()):
        failed = [name for name, outcome in trace.outcomes.items() if outcome.code == "ng"]
        for name in failed:
            repeats = trace.kind.rules[name].form == "verdict" and set(trace.step(name).uses) & set(failed)
            if name != governing and not repeats:
                titles[trace.kind[name].title[lang]] = None
    if titles:
        yield Markup.escape(say("report.also_fails", titles=say("report.list_separator")[lang].join(titles))[lang])


def _obstacles(member: Member, lang: str) -> Iterator[Markup]:
    yield from (Markup.escape(problem_text(member.row, problem, lang)) for problem in member.problems)
    if (trace := member.trace) is None or trace.judgement.rejected.any():
        return
    yield from (Markup.escape(sentence(f)[lang]) for f in trace.findings if f.category in ("out_of_range", "withheld"))
    if missing := [found.subject.title[lang] for found in trace.findings if found.category == "missing"]:
        yield Markup.escape(say("report.missing", titles=say("report.list_separator")[lang].join(missing))[lang])
    if member.ranges[lang]:
        yield Markup.escape(member.ranges[lang])


def reasons(members: Sequence[Member], lang: str) -> list[Reason]:
    grouped: dict[tuple[str, str], Reason] = {}
    for member in members:
        if (trace := member.trace) is None or member.verdict != "ok":
            continue
        typeset = Typesetter(trace.book, trace.kind, lang)
        for name in trace.deciding:
            if (row := trace.step(name).row) and row.spec.why:
                compared = [f for f in (facts(trace, row.when) if row.when else ()) if isinstance(f, syntax.Comparison)]
                reason = Reason(row.spec.why[lang], Markup(", ").join(map(typeset, compared)))
                numbers = Markup(", ").join(typeset(trace.with_numbers(fact)) for fact in compared)
                grouped.setdefault((name, row.spec.name), reason).members.append((member, numbers))
    return list(grouped.values())
