"""What follows an edit: the member's checks and measure, what a trial changes, and the whole structure."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from markupsafe import Markup

from retrofit.audit.answer import answer_of, checks_of
from retrofit.engine.trace import Trace
from retrofit.inventory.model import LISTED, VALUE, Inventory
from retrofit.inventory.networks import rows_behind
from retrofit.inventory.values.decks import deck_kind
from retrofit.language.book import RuleBook
from retrofit.language.constants import quantity
from retrofit.language.printing import ratio_text
from retrofit.language.schema import Language
from retrofit.mechanics.procedure import solving_once
from retrofit.report.content.parts import Part, parts_of
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.documents.answer import answer_html
from retrofit.report.documents.html import render
from retrofit.report.figures.sections import section_drawing
from retrofit.report.workbooks.examples import example_of
from retrofit.run.case import Case, Member
from retrofit.run.notes import sentence
from retrofit.run.results import case_of, members_alone
from retrofit.run.structures import most_critical_first
from retrofit.web.cell_units import header_in, unit_in
from retrofit.web.decks import (
    NAMES,
    clickable_view,
    derived_table,
    derived_values,
    has_decks,
    is_laid_out,
    lines_of,
    offered_names,
    place_of,
    still_missing,
)
from retrofit.web.drafts import FIRST_ROW, Draft, cell_text, inventory_of
from retrofit.web.form import measure_inputs
from retrofit.web.refusals import refusal
from retrofit.web.workspace import Inputs
from retrofit.wording import say

Assess = Callable[[RuleBook, Inventory], Case]


@dataclass(frozen=True)
class Check:
    outcome: str
    ratio: str
    numbers: Markup


def _edited(draft: Draft, uploaded: Inventory | None, book: RuleBook, assess: Assess) -> tuple[Case, list[Member]]:
    """The members of the active row, the most critical first. Only what they depend on is assessed with them."""
    if draft.active >= len(draft.rows):
        raise refusal("no_rows_yet")
    inventory = inventory_of(draft, uploaded, book)
    place = {"source": len(inventory.sources) - 1, "row": draft.active + FIRST_ROW}
    wanted = inventory.table.with_row_index().filter(**place)
    # A deck is shown with its lines, and goes on from the other decks.
    is_deck = (deck := deck_kind(book)) and deck.id in wanted["kind"]
    needed = inventory.table if is_deck else inventory.table[rows_behind(book, inventory.table, [*wanted["index"]])]
    case = assess(book, replace(inventory, table=needed))
    order = most_critical_first(case.results.hstack(needed.select("source", "row")).with_row_index(), book)
    # A deck's lines have its place in the file.
    return case, [own for index in order.filter(**place)["index"] if not is_laid_out(own := case.rows[index])]


def _checks(trace: Trace | None, lang: Language) -> dict[str, Check]:
    if trace is None or trace.judgement.hidden.any():
        return {}
    found, typeset = {}, Typesetter(trace.book, trace.kind, lang)
    for name in checks_of(trace):
        ratio, numbers = "", Markup()
        if trace.kind.rules[name].form == "check":
            if (check := trace.check(name)).demand and check.limit:
                ratio, numbers = ratio_text(check.ratio), Markup(" / ").join(map(typeset, (check.demand, check.limit)))
        elif trace.value(name) is not None and (row := trace.step(name).row) and row.spec.why:
            numbers = Markup.escape(row.spec.why[lang])
        found[name] = Check(trace.outcomes[name].code, ratio, numbers)
    return found


def _side_by_side(members: list[Member], lang: Language) -> dict[str, list[Check | None]]:
    checks = [_checks(member.trace, lang) for member in members]
    rules = {name: member.book.rules[name] for member, own in zip(members, checks, strict=True) for name in own}
    kind = members[0].kind
    return {
        (kind[name] if kind else rule).title[lang]: [own.get(name) for own in checks] for name, rule in rules.items()
    }


def _drawing(member: Member, lang: Language) -> Markup | None:
    return section_drawing(member.trace, lang) if member.trace else None


def _remarks(members: list[Member], lang: Language) -> dict[str, list[str]]:
    """By their heading in the wording of `explain`. What is missing is marked in the form instead."""
    headings = {"withheld": "needed", "out_of_range": "needed", "assumption": "assumed", "supplied": "assumed"}
    found: dict[str, dict[str, None]] = {"needed": dict.fromkeys(filter(None, (m.ranges[lang] for m in members)))}
    for trace in (member.trace for member in members if member.trace and member.verdict != "invalid"):
        for finding in (finding for finding in trace.findings if finding.category not in ("missing", "fault")):
            found.setdefault(headings.get(finding.category, "advisories"), {})[sentence(finding)[lang]] = None
    return {heading: list(texts) for heading, texts in found.items() if texts}


def _problems(case: Case, member: Member) -> list[dict[str, Any]]:
    return case.inventory.problems.filter(source=member.table["source"][0], row=member.row).to_dicts()


def _read_as(member: Member, lang: Language) -> Iterator[tuple[str, str]]:
    """The values that are not in their own cell as a plain number: from a notation, a unit, or another row."""
    answers = {"true": say("web.answer_yes")[lang], "false": say("web.answer_no")[lang]}
    terms = {**member.book.terms_in(lang), **answers}
    for name, item in member.kind.inputs.items() if member.kind else ():
        value = member.table[VALUE + name][0] if VALUE + name in member.table.columns else None
        if value is None or not item.spec.is_typed or item.spec.is_text or member.taken_from(name) != name:
            continue
        if isinstance(value, float) and member.cell(name) != cell_text(value, item.unit):
            yield name, quantity(value, item.unit, 5)
        elif not member.cell(name):
            yield name, terms.get(text := cell_text(value, item.unit), text)


def _at_once(book: RuleBook, inventory: Inventory) -> Case:
    """Under decks a measure is sized with the whole bridge, so it comes with the answer of `whole`."""
    return members_alone(book, inventory, sizing=not has_decks(inventory.table))


@solving_once()
def preview(draft: Draft, uploaded: Inventory | None, book: RuleBook, lang: Language) -> dict[str, Any]:
    case, members = _edited(draft, uploaded, book, _at_once)
    leading, listed = members[0], sorted(members, key=case.rows.index)
    missing = still_missing(members, lines := lines_of(case, leading))
    derived = derived_table(listed, lang)
    lists = case.inventory.table.get_column(LISTED + NAMES, default=None)
    usual = list(example_of(leading.kind, bool(derived or leading.kind.spec.lays_out))) if leading.kind else []
    missing.sort(key=lambda name: usual.index(name) if name in usual else len(usual))
    problems, is_member = _problems(case, leading), leading.kind is not book.structure_kind
    context = {
        "terms": book.terms_in(lang),
        "leading": leading,
        "members": listed,
        "problems": problems,
        "lines": lines,
    }
    context["is_sized"] = not has_decks(case.inventory.table)
    remarks = _remarks(listed, lang)
    open_points = remarks.pop("needed", [])
    titles = [(leading.kind[name].title[lang], name) for name in missing if leading.kind and name in leading.kind]
    return {
        "verdict": leading.verdict,
        "missing": missing if is_member else [],
        "problems": [{"column": own["column"], "severity": own["severity"], "text": own[lang]} for own in problems],
        "read_as": derived_values(listed[0]) | dict(_read_as(listed[0], lang)),
        "derived": render("web/derived.html", lang, members=listed, derived=derived) if derived else "",
        "offers": offered_names(leading, [] if lists is None else lists.drop_nulls().to_list()),
        "outcome": render(
            "web/outcome.html", lang, missing=titles, open_points=open_points, ratio=ratio_text, **context
        )
        if is_member
        else "",
        "drawing": _drawing(listed[0], lang) or "",
        "checks": render("web/checks.html", lang, checks=_side_by_side(listed, lang), remarks=remarks, **context),
    }


def _with_works(case: Case, member: Member, lang: Language) -> Part | None:
    return next((part for part in parts_of(case, lang) if member in part.members and part.works), None)


def _comparison(part: Part, lang: Language) -> str:
    """The report's tables of the measures that work, and of why the others do not."""
    return render("report/measures.html", lang, measures=[{"part": part, "outcome": None}], answers=None, river=None)


def _changed_quantities(before: Trace, after: Trace, names: list[str], lang: Language) -> dict[str, list[Markup]]:
    typeset, kind = Typesetter(after.book, after.kind, lang), after.kind
    found = {}
    for name in dict.fromkeys([*names, *kind.spec.foundation]):
        shown = [typeset(own) if (own := trace.literal(name)) else Markup("–") for trace in (before, after)]
        if shown[0] != shown[1]:
            found[kind[name].title[lang]] = shown
    return found


@solving_once()
def trial(draft: Draft, uploaded: Inventory | None, inputs: Inputs, lang: Language) -> str:
    """Each member as entered and as tried: its checks, the quantities that moved them, and the reason for its verdict."""
    book = inputs.book
    (_, entered), (case, tried) = (
        _edited(own, uploaded, book, partial(case_of, lang=lang)) for own in (draft, draft.with_tried(book))
    )
    pairs = []
    for after in tried:
        before = next((member for member in entered if member.id == after.id), entered[0])
        parts = answer_of(case, after, after.trace, None, lang, with_changes=False).parts
        moved = {}
        if before.trace and after.trace and before.kind is after.kind and after.verdict != "invalid":
            names = [entry.name for entry in parts.get("chain", [])]
            moved = _changed_quantities(before.trace, after.trace, names, lang)
        reasons = {key: parts[key] for key in ("errors", "governs", "also_fails", "needed") if key in parts}
        checks = _side_by_side([before, after], lang)
        pairs.append({"before": before, "after": after, "checks": checks, "moved": moved, "reasons": reasons})
    # A limit may leave the checks as they are and rule a measure out.
    has_new_measure = tried[0].verdict == "ng" and tried[0].works[lang] != entered[0].works[lang]
    part = _with_works(case, tried[0], lang) if has_new_measure else None
    drawing = _drawing(min(tried, key=case.rows.index), lang)
    return render(
        "web/trial.html",
        lang,
        terms=book.terms_in(lang),
        both=(entered[0], tried[0]),
        pairs=pairs,
        measures=Markup(_comparison(part, lang) if part else ""),
        ratio=ratio_text,
        drawing=drawing,
    )


@solving_once()
def measures(draft: Draft, uploaded: Inventory | None, inputs: Inputs, lang: Language) -> dict[str, Any]:
    """The comparison of measures, and the cells of each that works, to start a trial from."""
    case, members = _edited(draft, uploaded, book := inputs.book, members_alone)
    part = _with_works(case, members[0], lang)
    if part is None or part.works is None or part.kind is None:
        return {"html": "", "presets": []}
    presets = {}
    for each in sorted(part.works.element.appraisals, key=lambda each: each.outcome != "chosen"):
        title = book.ruleset.terms[each.measure.spec.recommendation][lang]
        if each.after and title not in presets:
            values = {part.kind[name]: float(each.after.cell(name)[0]) for name in measure_inputs(each.measure)}
            presets[title] = {
                header_in(node, unit): cell_text(value == 1 if node.type.base == "boolean" else value, unit)
                for node, value in values.items()
                for unit in [unit_in(draft.rows[draft.active], node, book)]
                if math.isfinite(value) and node.type.base != "choice"
            }
    html = render("web/measures.html", lang, comparison=Markup(_comparison(part, lang)))
    return {"html": html, "presets": [{"title": title, "cells": cells} for title, cells in presets.items() if cells]}


@solving_once()
def whole(
    draft: Draft, uploaded: Inventory | None, inputs: Inputs, lang: Language, with_answer: bool
) -> dict[str, Any]:
    """The structure's verdict, that of each row by its place, each failing member's measure, and the side view."""
    inventory = inventory_of(draft, uploaded, book := inputs.book)
    case = case_of(book, replace(inventory, table=inventory.table.filter(structure_id=draft.id)), lang)
    ordered = most_critical_first(case.results.with_row_index(), book)["index"]
    places, works, terms = dict[str, str](), dict[str, str](), book.terms_in(lang)
    for member in (case.rows[index] for index in ordered if case.rows[index] in case.members):
        if member.verdict == "ng":
            works[member.id] = member.works[lang] or terms[member.result["recommendation"]]
        if not is_laid_out(member):
            places.setdefault(place_of(member), member.verdict)
    return {
        "summary": render("web/whole.html", lang, terms=terms, summary=case.summary),
        "verdicts": places,
        "measures": works,
        "side_view": clickable_view(case, lang),
        "own_source": len(case.inventory.sources) - 1,
        "answer": answer_html(case, lang) if with_answer else None,
    }
