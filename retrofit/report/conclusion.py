"""The first pages of a structure's report: what was found, what to do, and why the rest is accepted."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from retrofit.engine.column import Status
from retrofit.language import syntax
from retrofit.language.book import Kind
from retrofit.report.typesetting import Typesetter
from retrofit.report.working import Condition, WorkingWriter, ratio_text
from retrofit.run.case import Member
from retrofit.run.notes import sentence
from retrofit.wording import say


@dataclass(frozen=True)
class CheckView:
    title: str
    demand: syntax.Number | None
    limit: syntax.Number | None
    ratio: str
    outcome: str


@dataclass
class Action:
    """A member that is not ok."""

    member: Member
    causes: list[Markup] = field(default_factory=list)
    advice: list[str] = field(default_factory=list)
    amounts: list[tuple[str, Markup]] = field(default_factory=list)


@dataclass(frozen=True)
class ResultRow:
    member: Member
    checks: list[CheckView | None]
    values: list[Markup]


@dataclass(frozen=True)
class ResultTable:
    kind: Kind
    checks: list[tuple[str, str]]
    """Each check's title and unit."""
    values: list[tuple[str, Markup]]
    rows: list[ResultRow]


@dataclass
class Reason:
    """One row of a verdict table, with the members that it decided."""

    outcome: str
    why: str
    formula: Markup | None
    members: list[tuple[Member, Condition | None]] = field(default_factory=list)


def check_view(member: Member, name: str, lang: str) -> CheckView | None:
    trace = member.trace
    if trace is None or name not in trace.outcomes or trace.judgement.rejected.any():
        return None
    result = trace.check(name)
    return CheckView(
        trace.kind[name].title[lang], result.demand, result.limit, ratio_text(result.ratio), trace.outcomes[name].code
    )


def action(member: Member, lang: str) -> Action:
    found = Action(member)
    for problem in member.problems:
        place = say("report.cell", row=member.row, column=problem["column"], value=problem["value"] or "")[lang]
        found.causes.append(Markup("{} {}").format(place, problem[lang]))
    if (trace := member.trace) is None or trace.judgement.rejected.any():
        return found
    writer = WorkingWriter(trace, lang)
    failed = [name for name, outcome in trace.outcomes.items() if outcome.code == "ng"]
    for name in failed:
        check, row = (
            check_view(member, name, lang) if trace.kind.rules[name].form == "check" else None,
            trace.step(name).row,
        )
        if check and check.demand and check.limit:
            sides = {"demand": writer.typeset(check.demand), "limit": writer.typeset(check.limit)}
            template = say(
                "report.exceeds" if check.ratio else "report.exceeds_nothing",
                title="{title}",
                demand="{demand}",
                limit="{limit}",
                ratio=check.ratio,
            )
            found.causes.append(Markup(template[lang]).format(title=check.title, **sides))
        elif row and row.spec.why and not set(trace.step(name).uses) & set(failed):
            found.causes.append(Markup.escape(row.spec.why[lang]))
    found.causes += [
        Markup.escape(sentence(f)[lang]) for f in trace.findings if f.category in ("missing", "out_of_range")
    ]
    if member.verdict == "ng":
        for name in trace.kind.spec.remedy:
            if trace.step(name).status == Status.KNOWN:
                found.amounts.append((trace.kind[name].title[lang], writer.value(name)))
    return found


def result_table(kind: Kind, members: Sequence[Member], lang: str) -> ResultTable:
    by_check = {rule: [check_view(member, rule.id, lang) for member in members] for rule in kind.of_form("check")}
    shown = {rule: views for rule, views in by_check.items() if any(views)}
    units = {
        rule: next((s.unit.pretty for v in views if v for s in (v.demand, v.limit) if s), "")
        for rule, views in shown.items()
    }
    typeset = Typesetter(members[0].book, kind, lang)
    rows = [
        ResultRow(member, [views[index] for views in shown.values()], list(_summary_values(member, kind, typeset)))
        for index, member in enumerate(members)
    ]
    values = [(kind[name].title[lang], typeset.label(name)) for name in kind.spec.summary]
    return ResultTable(kind, [(rule.title[lang], units[rule]) for rule in shown], values, rows)


def _summary_values(member: Member, kind: Kind, typeset: Typesetter) -> Iterator[Markup]:
    for name in kind.spec.summary:
        literal = member.trace.literal(name, 3) if member.trace and member.verdict != "invalid" else None
        yield typeset(literal) if literal else Markup("–")


def reasons(members: Sequence[Member], lang: str) -> list[Reason]:
    grouped: dict[tuple[str, str], Reason] = {}
    for member in members:
        if (trace := member.trace) is None or member.verdict not in ("ok", "ng"):
            continue
        for name in trace.deciding:
            step = trace.step(name)
            if step.row and step.row.spec.why:
                working = next((w for w in step.workings if w.role == "when" and w.row is step.row), None)
                condition = WorkingWriter(trace, lang).condition(working) if working else None
                reason = Reason(member.verdict, step.row.spec.why[lang], condition.formula if condition else None)
                grouped.setdefault((name, step.row.spec.name), reason).members.append((member, condition))
    return sorted(grouped.values(), key=lambda reason: reason.outcome)
