"""What follows an edit: the member's checks and measure, and the whole structure."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from markupsafe import Markup

from retrofit.audit.explanation import where_traced
from retrofit.audit.member_view import checks_of, remarks_on, requirement_of, shown_trace
from retrofit.engine.trace import Trace
from retrofit.inventory.model import LISTED, VALUE, Inventory
from retrofit.inventory.networks import rows_behind
from retrofit.inventory.values.decks import deck_kind
from retrofit.language.book import RuleBook
from retrofit.language.constants import quantity
from retrofit.language.printing import ratio_text
from retrofit.language.schema import Language
from retrofit.mechanics.procedure import solving_once
from retrofit.report.content.screening import SET_APART
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.documents.answer import answer_html
from retrofit.report.documents.html import render
from retrofit.report.figures.sections import section_drawing
from retrofit.report.workbooks.examples import example_of
from retrofit.run.case import Case, Member
from retrofit.run.results import case_of, members_alone
from retrofit.run.structures import most_critical_first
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
from retrofit.web.marks import doubts_of, problems_of
from retrofit.web.refusals import refusal
from retrofit.web.workspace import Inputs
from retrofit.wording import say

Assess = Callable[[RuleBook, Inventory], Case]


@dataclass(frozen=True)
class Check:
    outcome: str
    ratio: str
    numbers: Markup


def edited(draft: Draft, uploaded: Inventory | None, inputs: Inputs, assess: Assess) -> tuple[Case, list[Member]]:
    """The members of the active row, the most critical first. Only what they depend on is assessed with them."""
    if draft.active >= len(draft.rows):
        raise refusal("no_rows_yet")
    book, inventory = inputs.book, inventory_of(draft, uploaded, inputs)
    place = {"source": len(inventory.sources) - 1, "row": draft.active + FIRST_ROW}
    wanted = inventory.table.with_row_index().filter(**place)
    # A deck is shown with its lines, and goes on from the other decks.
    is_deck = (deck := deck_kind(book)) and deck.id in wanted["kind"]
    needed = inventory.table if is_deck else inventory.table[rows_behind(book, inventory.table, [*wanted["index"]])]
    case = assess(book, replace(inventory, table=needed))
    order = most_critical_first(case.results.hstack(needed.select("source", "row")).with_row_index(), book)
    # A deck's lines have its place in the file.
    return case, [own for index in order.filter(**place)["index"] if not is_laid_out(own := case.rows[index])]


def checks_side_by_side(traces: Sequence[Trace | None], lang: Language) -> dict[str, list[Check | None]]:
    """By title, each check in each trace."""
    found: dict[str, list[Check | None]] = {}
    for column, trace in enumerate(traces):
        if trace is None or trace.judgement.hidden.any():
            continue
        typeset = Typesetter(trace.book, trace.kind, lang)
        for own in (requirement_of(trace, name, lang) for name in checks_of(trace)):
            numbers = Markup(" / ").join(map(typeset, own.sides)) or Markup.escape(own.why)
            found.setdefault(own.title, [None] * len(traces))[column] = Check(own.outcome, own.ratio, numbers)
    return found


def _of_all(members: list[Member], lang: Language) -> dict[str, list[str]]:
    """Their remarks, each once. What is missing is marked in the form instead."""
    found: dict[str, list[str]] = {}
    for member in members:
        if member.trace and member.verdict != "invalid" and (shown := shown_trace(member)):
            found.setdefault("ranges", []).extend(where_traced(member, shown, lang))
            for heading, entries in remarks_on(member.trace, lang, ranges=member.ranges[lang]).items():
                found.setdefault(heading, []).extend(entry.text for entry in entries)
    return {heading: list(dict.fromkeys(texts)) for heading, texts in found.items() if texts and heading != "missing"}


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


def _drawing(members: Sequence[Member], lang: Language) -> str:
    """A frame is drawn in its plane, where it has a mechanism."""
    traces = [own.trace for own in members if own.trace]
    in_plane = (own for own in traces if "frame.in_plane" in own.kind and own.value("frame.in_plane"))
    return (section_drawing(trace, lang) or "") if (trace := next(in_plane, members[0].trace)) else ""


def _at_once(book: RuleBook, inventory: Inventory) -> Case:
    """Under decks a measure is sized with the whole bridge, so it comes with the answer of `whole`."""
    return members_alone(book, inventory, sizing=not has_decks(inventory.table))


@solving_once()
def preview(draft: Draft, uploaded: Inventory | None, inputs: Inputs, lang: Language) -> dict[str, Any]:
    book, (case, members) = inputs.book, edited(draft, uploaded, inputs, _at_once)
    leading, listed = members[0], sorted(members, key=case.rows.index)
    missing = still_missing(members, lines := lines_of(case, leading))
    if doubts := doubts_of(listed, lines, lang):
        # To confirm is one answer to a doubt, and to correct is another.
        missing = [name for name in missing if not (name in book.inputs and book.inputs[name].spec.confirms)]
    derived = derived_table(listed, lang)
    lists = case.inventory.table.get_column(LISTED + NAMES, default=None)
    usual = list(example_of(leading.kind, bool(derived or leading.kind.spec.lays_out))) if leading.kind else []
    missing.sort(key=lambda name: usual.index(name) if name in usual else len(usual))
    problems, is_member = problems_of(case, leading, uploaded), leading.kind is not book.structure_kind
    context = {
        "terms": book.terms_in(lang),
        "leading": leading,
        "members": listed,
        "problems": problems,
        "lines": lines,
        "doubts": doubts,
    }
    context["is_sized"] = not has_decks(case.inventory.table)
    remarks = _of_all(listed, lang)
    open_points, checks = remarks.pop("needed", []), checks_side_by_side([*map(shown_trace, listed)], lang)
    titles = [(leading.kind[name].title[lang], name) for name in missing if leading.kind and name in leading.kind]
    return {
        "verdict": leading.verdict,
        "missing": missing if is_member else [],
        "problems": [{"column": own["column"], "severity": own["severity"], "text": own[lang]} for own in problems],
        "doubts": doubts,
        "read_as": derived_values(listed[0]) | dict(_read_as(listed[0], lang)),
        "derived": render("web/derived.html", lang, members=listed, derived=derived) if derived else "",
        "offers": offered_names(leading, [] if lists is None else lists.drop_nulls().to_list()),
        "outcome": render(
            "web/outcome.html", lang, missing=titles, open_points=open_points, ratio=ratio_text, **context
        )
        if is_member
        else "",
        "drawing": _drawing(listed, lang),
        "checks": render("web/checks.html", lang, checks=checks, remarks=remarks, **context),
    }


def _outcome(case: Case) -> str:
    """A ledger's row alone always needs data, so its class leads, as in the list and the report."""
    summary = case.summary
    if summary["present"] is not None or summary["verdict"] == "invalid":
        return str(summary["verdict"])
    return SET_APART if summary.get(SET_APART) else str(summary["screening"] or summary["verdict"])


@solving_once()
def whole(
    draft: Draft, uploaded: Inventory | None, inputs: Inputs, lang: Language, with_answer: bool
) -> dict[str, Any]:
    """The structure's verdict, that of each row by its place, each failing member's measure, and the side view."""
    book, inventory = inputs.book, inventory_of(draft, uploaded, inputs)
    case = case_of(book, replace(inventory, table=inventory.table.filter(structure_id=draft.id)), lang)
    ordered = most_critical_first(case.results.with_row_index(), book)["index"]
    places, works, terms = dict[str, str](), dict[str, str](), book.terms_in(lang)
    for member in (case.rows[index] for index in ordered if case.rows[index] in case.members):
        if member.verdict == "ng":
            works[member.id] = member.works[lang] or terms[member.result["recommendation"]]
        if not is_laid_out(member):
            places.setdefault(place_of(member), member.verdict)
    set_apart = {SET_APART: say("summary.set_apart")[lang]}
    return {
        "summary": render(
            "web/whole.html", lang, terms=terms | set_apart, summary=case.summary, outcome=_outcome(case)
        ),
        "verdicts": places,
        "measures": works,
        "side_view": clickable_view(case, lang),
        "own_source": len(case.inventory.sources) - 1,
        "answer": answer_html(case, lang) if with_answer else None,
    }
