"""The first pages of a structure's report: what was found, what to do, and why the rest is accepted."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from retrofit.engine.column import Status
from retrofit.language.book import Kind
from retrofit.report.content.checks import CheckView, check_view
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.content.working import Condition, WorkingWriter
from retrofit.report.content.works import Works
from retrofit.run.case import Member
from retrofit.run.notes import sentence
from retrofit.wording import say


@dataclass
class Action:
    """A member that is not ok."""

    member: Member
    causes: list[Markup] = field(default_factory=list)
    works: Works | None = None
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

    @property
    def is_wide(self) -> bool:
        """With more checks than fit across a page, each gets a row of its own."""
        return len(self.checks) + len(self.values) / 3 > 2.7


@dataclass
class Reason:
    """One row of a verdict table, with the members that it decided."""

    outcome: str
    why: str
    formula: Markup | None
    members: list[tuple[Member, Condition | None]] = field(default_factory=list)


def action(member: Member, works: Works | None, lang: str) -> Action:
    found = Action(member, works=works)
    for problem in member.problems:
        place = say("report.cell", row=member.row, column=problem["column"], value=problem["value"] or "")[lang]
        found.causes.append(Markup("{} {}").format(place, problem[lang]))
    if (trace := member.trace) is None or trace.judgement.rejected.any():
        return found
    writer = WorkingWriter(trace, lang)
    failed = [name for name, outcome in trace.outcomes.items() if outcome.code == "ng"]
    for name in failed:
        check, row = (
            check_view(trace, name, lang) if trace.kind.rules[name].form == "check" else None,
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
        Markup.escape(sentence(f)[lang]) for f in trace.findings if f.category in ("out_of_range", "withheld")
    ]
    if missing := [finding.subject.title[lang] for finding in trace.findings if finding.category == "missing"]:
        found.causes.append(
            Markup.escape(say("report.missing", titles=say("report.separator")[lang].join(missing))[lang])
        )
    if member.ranges[lang]:
        found.causes.append(Markup.escape(member.ranges[lang]))
    if member.verdict == "ng":
        for name in trace.kind.spec.remedy:
            if trace.step(name).status == Status.KNOWN:
                found.amounts.append((trace.kind[name].title[lang], writer.value(name)))
    return found


def result_table(kind: Kind, members: Sequence[Member], lang: str) -> ResultTable:
    by_check = {rule: [check_view(member.trace, rule.id, lang) for member in members] for rule in kind.of_form("check")}
    shown = {rule: views for rule, views in by_check.items() if any(views)}
    units = {rule: next((view.unit for view in views if view and view.unit), "") for rule, views in shown.items()}
    typeset = Typesetter(members[0].book, kind, lang)
    rows = [
        ResultRow(member, [views[index] for views in shown.values()], list(_summary_values(member, kind, typeset)))
        for index, member in enumerate(members)
    ]
    values = [(kind[name].title[lang], typeset.label(name)) for name in kind.spec.summary]
    return ResultTable(kind, [(rule.title[lang], units[rule]) for rule in shown], values, rows)


def _summary_values(member: Member, kind: Kind, typeset: Typesetter) -> Iterator[Markup]:
    for name in kind.spec.summary:
        literal = member.trace.literal(name, 3) if member.trace and not member.trace.judgement.hidden.any() else None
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
