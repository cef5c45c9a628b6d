"""What the measures mean for the bridge as a whole: its river, and the alternative of fixing further piers."""

from collections.abc import Mapping
from dataclasses import dataclass

from markupsafe import Markup

from retrofit.engine.trace import Trace
from retrofit.language.printing import ratio_text, significant
from retrofit.report.content.links import typesetter
from retrofit.run.case import Case, Member
from retrofit.run.load_sharing import shared_load
from retrofit.wording import say

OBSTRUCTION = "river.obstruction"
_LIMITS = ("river.usual_limit", "river.utmost_limit")


@dataclass(frozen=True)
class River:
    stages: list[tuple[str, Markup, Markup]]
    """Before and after the measures: the piers' thicknesses over the width, and the ratio."""
    limits: list[tuple[str, Markup]]
    unsolved: list[str]
    """Piers in the river that fail and have no measure, so that the ratio may yet rise."""


def _ratio(trace: Trace | None) -> float:
    value = trace.value(OBSTRUCTION) if trace and OBSTRUCTION in trace.kind else None
    return value if isinstance(value, float) else 0.0


def _stage(traces: Mapping[Member, Trace], lang: str) -> tuple[Markup, Markup]:
    worst = max(traces.values(), key=_ratio)
    typeset = typesetter(worst.book, worst.kind, lang)

    def shown(trace: Trace, name: str) -> Markup:
        return typeset.bare(trace.literal(name))

    def thickness(trace: Trace) -> Markup:
        built, added = shown(trace, "river.pier_thickness"), shown(trace, "pier_works.added_thickness")
        return built if added == "0" else Markup("({} + 2 × {})").format(built, added)

    if "river.is_listed" in worst.kind and worst.value("river.is_listed"):
        piers = {member.element_id: trace for member, trace in traces.items()}
        terms = (Markup("{}\u00a0<small>[{}]</small>").format(thickness(own), name[:40]) for name, own in piers.items())
        above = Markup("({})").format(Markup(" + ").join(terms))
    else:
        above = Markup("{} × {}").format(shown(worst, "piers_in_river"), thickness(worst))
    return Markup("{} mm / {} m").format(above, shown(worst, "river_width")), shown(worst, OBSTRUCTION) + " %"


def river_of(case: Case, after: Mapping[Member, Trace], lang: str) -> River | None:
    """None unless a pier in a measured river needs a measure."""
    built = {member: member.trace for member in case.members if member.trace and _ratio(member.trace)}
    elements = [element for element in case.elements if element.members[0] in built]
    if not elements or "river.pier_thickness" not in (first := next(iter(built.values()))).kind:
        return None
    stages = [("before", *_stage(built, lang))]
    own = {member: trace for each in elements for member, trace in zip(each.members, each.after, strict=False)}
    if own:
        stages.append(("after", *_stage({m: after.get(m) or own.get(m) or built[m] for m in built}, lang)))
    typeset = typesetter(first.book, first.kind, lang)
    limits = [(first.kind[name].title[lang], typeset(value)) for name in _LIMITS if (value := first.literal(name))]
    return River(stages, limits, [each.members[0].element_id for each in elements if not each.chosen])


@dataclass(frozen=True)
class Answers:
    """The measures with the bearings as they are, beside those with further piers fixed."""

    lines: list[str]
    rows: list[tuple[str, list[str], list[str]]]
    is_solved: bool


def _answer(case: Case, lang: str) -> dict[tuple[str, str], list[str]]:
    """For each pier, and each other element that needs a measure."""
    elements = {member: element for element in case.elements for member in element.members}
    found: dict[tuple[str, str], list[str]] = {}
    for member in case.members:
        trace, element = member.trace, elements.get(member)
        is_pier = bool(trace and "share.weight" in trace.kind)
        if not (is_pier or element):
            continue
        texts = found.setdefault((member.result["kind"], member.element_id), [])
        if not texts:
            verdicts = {own.verdict for own in case.members if own.element_id == member.element_id}
            plain = "report.no_measure_needed" if verdicts == {"ok"} else "report.no_measure_shown"
            texts.append((element.summary(lang) if element else "") or say(plain)[lang])
        if (
            trace
            and is_pier
            and trace.value("share.is_along")
            and isinstance(load := trace.value("share.weight"), float)
        ):
            weight = significant(load / trace.kind["share.weight"].unit.factor)
            ratio = ratio_text(member.result["utilisation"]) or "–"
            texts.append(say("report.takes_along", weight=weight, ratio=ratio)[lang])
    return found


def both_answers(case: Case, lang: str) -> Answers | None:
    if (shared := shared_load(case, lang)) is None:
        return None
    now, other = _answer(case, lang), _answer(shared.case, lang)
    none = [say("report.no_measure_needed")[lang]]
    rows = [(key[1], now.get(key, none), other.get(key, none)) for key in now | other]
    if (river := river_of(case, {}, lang)) and (theirs := river_of(shared.case, {}, lang)):
        rows.append((say("report.river")[lang], [str(river.stages[-1][2])], [str(theirs.stages[-1][2])]))
    return Answers([line.id for line in shared.lines], rows, shared.is_solved)
