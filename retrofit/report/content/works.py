"""An element's measure in a report: what was rejected and why, its size and quantities, and before against after."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from markupsafe import Markup

from retrofit.design.appraisal import Appraisal, Shortfall
from retrofit.design.catalogue import Measure
from retrofit.engine.column import ALL_ROWS
from retrofit.engine.findings import premises
from retrofit.engine.trace import Trace
from retrofit.language.book import Kind
from retrofit.report.content.checks import CheckView, check_view
from retrofit.report.content.working import WorkingWriter, ratio_text
from retrofit.run.case import Element, Member
from retrofit.run.measures import size_parts
from retrofit.run.notes import sentence
from retrofit.wording import say


@dataclass(frozen=True)
class Candidate:
    title: str
    outcome: str
    reason: str


@dataclass(frozen=True)
class Change:
    title: str
    before: Markup
    after: Markup
    rise: str = ""


@dataclass(frozen=True)
class Outcome:
    """One member with the measure."""

    member: Member
    before: Trace
    after: Trace
    checks: list[tuple[CheckView | None, CheckView]]
    changes: list[Change]
    foundation: list[Change]

    @property
    def utilisation(self) -> float:
        return float(self.after.judgement.utilisation[0])

    @property
    def stays_brittle(self) -> bool:
        return self.after.value(self.after.kind.spec.failure_mode) != "flexure"


@dataclass
class Works:
    element: Element
    candidates: list[Candidate]
    size: list[tuple[str, str]] = field(default_factory=list)
    quantities: list[tuple[str, Markup]] = field(default_factory=list)
    advice: str = ""
    remarks: list[str] = field(default_factory=list)
    outcomes: list[Outcome] = field(default_factory=list)

    @property
    def governing(self) -> Outcome:
        return max(self.outcomes, key=lambda outcome: outcome.utilisation)


def size_in_words(measure: Measure, size: int, element: Element, lang: str) -> list[tuple[str, str]]:
    kind, terms = element.rows.kind, element.rows.book.ruleset.terms
    words = {code: term[lang] for code, term in terms.items()} | {
        code: say(f"formula.{code}")[lang] for code in ("true", "false")
    }
    return [(kind[name].title[lang], words.get(text, text)) for name, text in size_parts(measure, size, kind)]


def works_of(element: Element, lang: str) -> Works:
    works = Works(
        element,
        [
            _candidate(appraisal, element, lang)
            for appraisal in element.appraisals
            if appraisal.outcome != "not_offered"
        ],
    )
    if (chosen := element.chosen) is None or chosen.size is None:
        return works
    spec, kind = chosen.measure.spec, element.rows.kind
    works.size, works.advice = size_in_words(chosen.measure, chosen.size, element, lang), spec.advice[lang]
    for member, after in zip(element.members, element.after, strict=True):
        if before := member.trace:
            views = [
                (check_view(before, rule.id, lang), check_view(after, rule.id, lang)) for rule in kind.of_form("check")
            ]
            changes = (kind.spec.failure_mode, *kind.spec.before_and_after), kind.spec.foundation
            both = [list(_changes(names, before, after, kind, lang)) for names in changes]
            works.outcomes.append(Outcome(member, before, after, [(old, new) for old, new in views if new], *both))
    # Each direction counts the same jacket's bars for itself, so the larger count is given.
    for name in (*spec.rates, *spec.quantities, *filter(None, [spec.cost])):
        if known := [trace for trace in element.after if trace.value(name) is not None]:
            largest = max(known, key=lambda trace: float(trace.value(name) or 0))
            works.quantities.append((kind[name].title[lang], WorkingWriter(largest, lang).value(name)))
    site = dict.fromkeys((*spec.ruled_out_by, *spec.buildable), ALL_ROWS)
    for outcome in works.outcomes:
        earlier = {sentence(finding)[lang] for finding in outcome.before.findings}
        found = [*outcome.after.findings, *(f for f in premises(outcome.after.evaluation, site) if f.rows.any())]
        said = [sentence(finding)[lang] for finding in found if finding.category in ("assumption", "advisory")]
        works.remarks = list(dict.fromkeys([*works.remarks, *(text for text in said if text not in earlier)]))
    return works


def _changes(names: tuple[str, ...], before: Trace, after: Trace, kind: Kind, lang: str) -> Iterator[Change]:
    for name in names:
        old, new = before.value(name), after.value(name)
        if new is not None:
            rise = f"{new / old - 1:+.0%}" if isinstance(old, float) and isinstance(new, float) and old > 0 else ""
            values = (WorkingWriter(trace, lang).value(name) for trace in (before, after))
            yield Change(kind[name].title[lang], next(values), next(values), rise.replace("-", "−"))


def _candidate(appraisal: Appraisal, element: Element, lang: str) -> Candidate:
    book, kind, measure = element.rows.book, element.rows.kind, appraisal.measure
    fields: dict[str, object] = {"obstacle": kind[appraisal.obstacle].title} if appraisal.obstacle else {}
    key: str = appraisal.outcome
    if short := appraisal.shortfall:
        sizes = size_in_words(measure, short.size, element, lang)
        fields = {
            "size": say("report.separator")[lang].join(f"{title} {text}" for title, text in sizes),
            "gap": _gap(short, element, lang),
        }
    elif key == "chosen":
        key = "lightest"
    title = book.ruleset.terms[measure.spec.recommendation][lang]
    return Candidate(title, appraisal.outcome, say(f"report.measure_{key}", **fields)[lang])


def _gap(short: Shortfall, element: Element, lang: str) -> str:
    title = element.rows.kind[short.rule].title if short.rule else say("report.verdict")
    return say(
        "report.gap" if short.ratio else "report.gap_plain",
        member=element.members[short.member].id,
        title=title,
        ratio=ratio_text(short.ratio),
    )[lang]
