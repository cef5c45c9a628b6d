"""Trying a measure or a limit on the member that is being edited. A measure is built and proved as in a run."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import numpy as np
from markupsafe import Markup

from retrofit.audit.answer import quantities_behind, requirement_entry
from retrofit.audit.member_view import remarks_on, shown_trace
from retrofit.design.appraisal import Appraisal
from retrofit.design.catalogue import Measure, catalogue
from retrofit.design.members import Members
from retrofit.design.own_size import built, likeliest, measure_inputs
from retrofit.design.trial import ADDED
from retrofit.engine.trace import Trace
from retrofit.inventory.model import Inventory, cells_of
from retrofit.language.book import Kind, RuleBook
from retrofit.language.printing import ratio_text
from retrofit.language.schema import Language
from retrofit.mechanics.procedure import solving_once
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.content.works import works_of
from retrofit.report.documents.html import render
from retrofit.report.figures.sections import section_drawing
from retrofit.run.case import Case, Element, Member
from retrofit.run.marks import mark_cells
from retrofit.run.proving import element_of, proved
from retrofit.run.results import members_alone
from retrofit.web.cell_units import Cells, header_in, name_in, unit_in
from retrofit.web.drafts import Draft, cell_text, read_rows
from retrofit.web.marks import problems_of
from retrofit.web.preview import checks_side_by_side, edited
from retrofit.web.variations import values_in, varied
from retrofit.web.workspace import Inputs
from retrofit.wording import say


class Trial(Draft):
    measure: str = ""
    """The id of the measure whose sizes are among the tried cells. Without one, those cells tell."""


@dataclass(frozen=True)
class State:
    """A member as entered, or as tried."""

    id: str
    verdict: str
    utilisation: float | None
    mode: str | None
    trace: Trace | None
    ranges: str | None = None


@dataclass
class Tried:
    states: list[State]
    """The most critical first."""
    measure: str = ""
    errors: Sequence[Mapping[str, Any]] = ()
    obstacles: list[str] = field(default_factory=list)
    comparison: str = ""


@dataclass(frozen=True)
class _Rows:
    """Equal while the form's rows and the workspace's files are."""

    key: str
    draft: Draft = field(compare=False)
    uploaded: Inventory | None = field(compare=False)
    inputs: Inputs


@lru_cache(maxsize=2)
def _sized_once(rows: _Rows) -> tuple[Case, list[Member]]:
    return edited(rows.draft, rows.uploaded, rows.inputs, members_alone)


def _sized(draft: Draft, uploaded: Inventory | None, inputs: Inputs) -> tuple[Case, list[Member]]:
    """Sizing a bridge takes seconds, and a change of the tried size leaves it as it was."""
    key = repr((inputs.root, inputs.stamp(), draft.id, draft.rows, draft.active))
    return _sized_once(_Rows(key, draft, uploaded, inputs))


def _state(member: Member, lang: Language) -> State:
    ratio, mode = member.result["utilisation"], member.result["failure_mode"]
    return State(member.id, member.verdict, ratio, mode, shown_trace(member), member.ranges[lang])


def _strengthened(member: Member, after: Members) -> State:
    trace = Trace(after.book, after.kind, {**after.cells, **mark_cells(member.table)})
    ratio, mode = float(trace.judgement.utilisation[0]), trace.kind.spec.failure_mode
    found = trace.value(mode) if mode else None
    return State(member.id, trace.verdict.code, None if math.isnan(ratio) else ratio, str(found or ""), trace)


def _measure_of(member: Member, lang: Language) -> str:
    return member.works[lang] or member.book.terms_in(lang)[member.result["recommendation"]]


def _element(case: Case, member: Member) -> Element | None:
    return next((element for element in case.elements if member in element.members), None)


def _comparison(element: Element, lang: Language) -> str:
    """The report's tables of the measures that work, and of why the others do not."""
    part = {"name": "", "works": works_of(element, lang)}
    return render("report/measures.html", lang, measures=[{"part": part, "outcome": None}], answers=None, river=None)


def _sizes(trial: Trial, kind: Kind | None, book: RuleBook) -> tuple[list[Measure], Cells]:
    """The measures that may be meant, and the tried cells that are their sizes. What is built already is only varied."""
    measures, names = catalogue(book, kind) if kind else [], {key: name_in(key, book) for key in trial.tried}
    if named := [own for own in measures if own.id == trial.measure]:
        return named, {key: text for key, text in trial.tried.items() if names[key] in measure_inputs(named[0])}
    adding = [own for own in measures if not own.spec.replaces]
    sizes = {name for name in names.values() if any(name in own.cells for own in adding)}
    if not sizes or sizes & values_in(trial.id, trial.rows[trial.active], book).keys():
        return [], {}
    meant = [own for own in adding if sizes <= own.cells.keys()]
    inputs = {name for own in meant for name in measure_inputs(own)}
    return meant, {key: text for key, text in trial.tried.items() if names[key] in inputs}


def _with_measure(
    trial: Trial, case: Case, leading: Member, measures: list[Measure], sizes: Cells, lang: Language
) -> Tried:
    book, (members, rows) = case.book, element_of(case, leading)
    read = read_rows(trial.id, [{"member_id": "-", "kind": rows.kind.id} | sizes], book)
    errors = [*read.problems.filter(severity="error").to_dicts(), *(p for own in members for p in own.problems)]
    if errors:
        return Tried([State(own.id, "invalid", None, None, None) for own in members], errors=errors)
    written = {name_in(header, book): text.strip() for header, text in sizes.items()}
    measure = likeliest(rows, measures, written)
    cells = cells_of(read.table, book, rows.kind)
    values = {name: float(cells[name][0]) for name in measure_inputs(measure) if name in cells}
    made = built(rows, measure, values, written)
    after = proved(case, members, made.after)
    states = [_strengthened(member, after.take(np.array([index]))) for index, member in enumerate(members)]
    states.sort(key=lambda own: (own.trace.verdict if own.trace else 0, -(own.utilisation or 0)))
    words, rise = made.size[lang], after.kind.spec.works.rise
    if rise and not np.isnan(greatest := np.fmax.reduce(after.numbers(rise))):
        words = say("report.with_rise", size=words, rise=f"{math.floor(greatest * 100 + 0.5) / 100:.2f}")[lang]
    unmet = [name for name in measure.spec.buildable if not after.evaluation[name].true.all()]
    said = [("not_offered" if name == measure.spec.offered_when else "ruled_out", name) for name in made.obstacles]
    said += [("unbuildable", name) for name in unmet]
    return Tried(states, words, [], [say(f"form.{key}", title=after.kind[name].title)[lang] for key, name in said])


def _changed_quantities(before: Trace, after: Trace, lang: Language) -> dict[str, list[Markup]]:
    typeset, kind, found = Typesetter(after.book, after.kind, lang), after.kind, {}
    for name in dict.fromkeys([*quantities_behind(after), *kind.spec.foundation]):
        shown = [typeset(own) if (own := trace.literal(name)) else Markup("–") for trace in (before, after)]
        if shown[0] != shown[1]:
            found[kind[name].title[lang]] = shown
    return found


def _pair(before: State, after: State, lang: Language) -> dict[str, Any]:
    moved, reasons, missing = {}, {}, []
    if (trace := after.trace) and after.verdict != "invalid":
        remarks = remarks_on(trace, lang, ranges=after.ranges)
        earlier = remarks_on(before.trace, lang)["assumed"] if before.trace else []
        is_decided = trace.governing and trace.verdict.code in ("ok", "ng")
        reasons = {
            "governs": [requirement_entry(trace, trace.governing, lang)] if trace.governing and is_decided else [],
            "needed": remarks["needed"],
            "assumed": [entry for entry in remarks["assumed"] if entry not in earlier],
        }
        missing = remarks["missing"]
        if before.trace and before.trace.kind is trace.kind:
            moved = _changed_quantities(before.trace, trace, lang)
    checks = checks_side_by_side([before.trace, after.trace], lang)
    return {"before": before, "after": after, "checks": checks, "moved": moved, "reasons": reasons, "missing": missing}


@solving_once()
def trial(draft: Trial, uploaded: Inventory | None, inputs: Inputs, lang: Language) -> dict[str, Any]:
    """Each member as entered and as tried: its checks, the quantities that moved them, and the reason for its verdict."""
    book = inputs.book
    first, entered = _sized(draft, uploaded, inputs)
    measures, sizes = _sizes(draft, entered[0].kind, book)
    conditions = {header: text for header, text in draft.tried.items() if header not in sizes}
    case, members = _sized(varied(draft, conditions, book), uploaded, inputs)
    if measures:
        tried = _with_measure(draft, case, members[0], measures, sizes, lang)
    else:
        errors = [own for own in problems_of(case, members[0], uploaded) if own["severity"] == "error"]
        tried = Tried([_state(member, lang) for member in members], _measure_of(members[0], lang), errors)
        # A limit may leave the checks as they are and rule a measure out.
        if members[0].works[lang] != entered[0].works[lang] and (element := _element(case, members[0])):
            tried.comparison = _comparison(element, lang)
    as_entered = {member.id: _state(member, lang) for member in first.rows}
    leading, drawn = _state(entered[0], lang), min(tried.states, key=lambda own: own.id != case.rows[0].id).trace
    html = render(
        "web/trial.html",
        lang,
        terms=book.terms_in(lang),
        both=(leading, tried.states[0]),
        works=(_measure_of(entered[0], lang), tried.measure),
        tried=tried,
        pairs=[_pair(as_entered.get(after.id, leading), after, lang) for after in tried.states],
        measures=Markup(tried.comparison),
        ratio=ratio_text,
        drawing=section_drawing(drawn, lang) if drawn else None,
    )
    return {"html": html, "problems": [{"column": own["column"], "text": own[lang]} for own in tried.errors]}


def _size_cells(each: Appraisal, row: Cells, book: RuleBook) -> Cells:
    """As the catalogue writes them, with numbers in the row's units. A measure without sizes gives what it works out."""
    assert each.after is not None
    after, cells = each.after, Cells()
    written: Mapping[str, str] = each.written or dict.fromkeys(measure_inputs(each.measure), "")
    for name, text in written.items():
        node, value = after.kind[name], float(after.cell(name if each.written else ADDED + name)[0])
        header = header_in(node, unit := unit_in(row, node, book))
        if not math.isfinite(value):
            continue
        if node.type.base == "number":
            cells[header] = text if any(map(str.isalpha, text)) else cell_text(value, unit)
        else:
            cells[header] = book.choices[int(value)] if node.type.base == "choice" else cell_text(value == 1, unit)
    return cells


@solving_once()
def measures(draft: Draft, uploaded: Inventory | None, inputs: Inputs, lang: Language) -> dict[str, Any]:
    """The comparison of measures, and the cells of each that works, to start a trial from."""
    book, (case, members) = inputs.book, _sized(draft, uploaded, inputs)
    if (element := _element(case, members[0])) is None:
        return {"html": "", "presets": []}
    presets: dict[str, dict[str, Any]] = {}
    for each in sorted(element.appraisals, key=lambda each: each.outcome != "chosen"):
        title = book.ruleset.terms[each.measure.spec.recommendation][lang]
        if each.after and title not in presets:
            cells = _size_cells(each, draft.rows[draft.active], book)
            presets[title] = {"title": title, "measure": each.measure.id, "cells": cells}
    html = render("web/measures.html", lang, comparison=Markup(_comparison(element, lang)))
    return {"html": html, "presets": list(presets.values())}
