"""An element's measure in a report: what was rejected and why, its size and quantities."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from markupsafe import Markup

from retrofit.design.appraisal import Appraisal, Shortfall
from retrofit.design.trial import is_overloaded
from retrofit.engine.column import ALL_ROWS
from retrofit.engine.findings import premises
from retrofit.engine.trace import Trace
from retrofit.language.printing import ratio_text, significant
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.content.whole_bridge import OBSTRUCTION
from retrofit.run.case import Element, Member
from retrofit.run.notes import sentence
from retrofit.wording import say


@dataclass(frozen=True)
class Alternative:
    """A column of the comparison (工法比較表): a measure that works."""

    title: str
    size: str
    is_chosen: bool
    values: dict[str, Markup]
    """By title: what the kind compares measures by, the rise in base moment, the quantities and the cost."""


@dataclass(frozen=True)
class Rejection:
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
    foundation: list[Change]

    @property
    def utilisation(self) -> float:
        return float(self.after.judgement.utilisation[0])

    @property
    def stays_brittle(self) -> bool:
        mode = self.after.kind.spec.failure_mode
        return bool(mode) and self.after.value(mode) != "flexure"


@dataclass
class Works:
    element: Element
    alternatives: list[Alternative]
    rejections: list[Rejection]
    summary: str = ""
    """The size with its rise in base moment, or where nothing works the shortfall."""
    lighter: str = ""
    advice: str = ""
    remarks: list[str] = field(default_factory=list)
    outcomes: list[Outcome] = field(default_factory=list)
    cost_titles: set[str] = field(default_factory=set)

    @property
    def compared(self) -> list[str]:
        """The rows of the comparison. The cost comes last."""
        titles = dict.fromkeys(title for alternative in self.alternatives for title in alternative.values)
        return sorted(titles, key=lambda title: title in self.cost_titles)

    @property
    def burden(self) -> float | None:
        """The foundation's greatest ratio with the measure. None unless it is checked under every member."""
        name = self.element.rows.kind.spec.works.burden
        ratios = [ratio for each in self.outcomes if name and isinstance(ratio := each.after.value(name), float)]
        return max(ratios) if ratios and (len(ratios) == len(self.outcomes) or max(ratios) > 1) else None

    @property
    def governing(self) -> Outcome:
        return max(self.outcomes, key=lambda outcome: outcome.utilisation)


def _best_of_each_family(appraisals: list[Appraisal]) -> list[Appraisal]:
    """Usual and heavy sizes of one measure are one family."""
    families: dict[str, list[Appraisal]] = {}
    for appraisal in appraisals:
        if appraisal.outcome != "not_offered":
            families.setdefault(appraisal.measure.spec.recommendation, []).append(appraisal)

    def rank(each: Appraisal) -> tuple[bool, bool, float]:
        short = (each.shortfall.ratio or 1e9) if each.shortfall else np.inf
        return each.outcome != "chosen", each.after is None, 0 if each.after else short

    return [min(family, key=rank) for family in families.values()]


def works_of(element: Element, lang: str) -> Works:
    kind, offered = element.rows.kind, _best_of_each_family(element.appraisals)
    overloading = {bool(is_overloaded(each.after).any()) for each in offered if each.after}
    works = Works(
        element,
        [_alternative(each, len(overloading) > 1, lang) for each in offered if each.after],
        [_rejection(each, element, lang) for each in offered if not each.after],
        element.summary(lang),
        cost_titles={kind[cost].title[lang] for each in offered if (cost := each.measure.spec.cost)},
    )
    if (chosen := element.chosen) is None:
        return works
    spec = chosen.measure.spec
    works.advice = spec.advice[lang]
    if short := chosen.shortfall:
        works.lighter = say("report.measure_chosen", size=short.size, gap=_gap(short, element, lang))[lang]
    for member, after in zip(element.members, element.after, strict=True):
        if before := member.trace:
            changes = list(_changes(before, after, lang))
            works.outcomes.append(
                Outcome(member, before, after, changes if any(c.before != c.after for c in changes) else [])
            )
    site = dict.fromkeys((*spec.ruled_out_by, *spec.buildable), ALL_ROWS)
    for outcome in works.outcomes:
        earlier = {sentence(finding)[lang] for finding in outcome.before.findings}
        found = [*outcome.after.findings, *(f for f in premises(outcome.after.evaluation, site) if f.rows.any())]
        said = [sentence(finding)[lang] for finding in found if finding.category in ("assumption", "advisory")]
        works.remarks = list(dict.fromkeys([*works.remarks, *(text for text in said if text not in earlier)]))
    return works


def _changes(before: Trace, after: Trace, lang: str) -> Iterator[Change]:
    typeset = Typesetter(before.book, before.kind, lang)
    for name in before.kind.spec.foundation:
        old, new = before.value(name), after.value(name)
        if isinstance(old, float) and isinstance(new, float):
            rise = f"{new / old - 1:+.0%}" if old > 0 else ""
            values = (typeset(literal) for trace in (before, after) if (literal := trace.literal(name)))
            yield Change(before.kind[name].title[lang], next(values), next(values), rise.replace("-", "−"))


def _alternative(appraisal: Appraisal, differ_in_burden: bool, lang: str) -> Alternative:
    after, spec = appraisal.after, appraisal.measure.spec
    assert after is not None and appraisal.size is not None
    shown, values = after.kind.spec.works, {}
    # Where several piers share the river, it has one ratio, which the report gives once.
    is_shared = "river_piers" in after.kind and bool((after.numbers("river_piers") > 1).any())
    compared = [name for name in shown.compared_by if not (is_shared and name == OBSTRUCTION)]
    for name in filter(
        None,
        (*compared, shown.rise, shown.burden if differ_in_burden else None, *spec.rates, *spec.quantities, spec.cost),
    ):
        # Each direction counts the same jacket for itself, so the larger figure is given.
        if not np.isnan(largest := np.fmax.reduce(after.numbers(name))):
            node = after.kind[name]
            figure = f"{largest:,.0f}" if name == spec.cost else significant(largest / node.unit.factor, 3)
            values[node.title[lang]] = Markup("{} {}").format(figure, node.unit.pretty)
    title = after.book.ruleset.terms[spec.recommendation][lang]
    return Alternative(title, appraisal.size[lang].removeprefix(title), appraisal.outcome == "chosen", values)


def _rejection(appraisal: Appraisal, element: Element, lang: str) -> Rejection:
    book, kind, key = element.rows.book, element.rows.kind, str(appraisal.outcome)
    fields: dict[str, object] = {"obstacle": kind[appraisal.obstacle].title} if appraisal.obstacle else {}
    title = book.ruleset.terms[appraisal.measure.spec.recommendation][lang]
    if short := appraisal.shortfall:
        fields = {"size": short.size[lang].removeprefix(f"{title} "), "gap": _gap(short, element, lang)}
    elif key == "unbuildable" and not appraisal.obstacle:
        key = "present"
    return Rejection(title, appraisal.outcome, say(f"report.measure_{key}", **fields)[lang])


def _gap(short: Shortfall, element: Element, lang: str) -> str:
    return say(
        "report.gap" if short.ratio else "report.gap_plain",
        member=element.members[short.member].id,
        title=element.rows.kind[short.rule].title,
        ratio=ratio_text(short.ratio),
    )[lang]
