"""A structure's calculation report, as HTML."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from retrofit.engine.trace import Trace
from retrofit.language.book import Kind
from retrofit.report.content import conclusion, conditions
from retrofit.report.content.member_pages import MemberPages, member_pages, pages_after
from retrofit.report.content.working import WorkingWriter, ratio_text
from retrofit.report.content.works import Works, works_of
from retrofit.report.documents.html import render
from retrofit.report.figures import outcomes
from retrofit.report.figures.sections import section_drawing
from retrofit.run.case import Case, Member
from retrofit.run.notes import analysis_notes, sentence
from retrofit.run.record import RULES, Manifest
from retrofit.run.structures import most_critical_first

# A structure with many members stays readable: beyond these counts, the less critical appear in the tables only.
FULLY_WORKED, MOST_STEPS, DRAWN, IN_DETAIL, CHARTED = 3, 60, 4, 6, 24
EVIDENCE_ORDER = ("recalled", "policy", "secondary", "reconstructed")
Traced = tuple[Member, Trace]


def structure_html(case: Case, manifest: Manifest) -> str:
    lang, members = manifest.options.lang, case.members
    by_kind: dict[Kind, list[Member]] = {}
    for member in members:
        if member.kind and member.kind is not case.book.structure_kind:
            by_kind.setdefault(member.kind, []).append(member)
    order = most_critical_first(
        case.results.select("verdict", "utilisation", "governing_rule").with_row_index(), case.book
    )["index"]
    ranked = [case.rows[index] for index in order if case.rows[index] in members]
    traced = [(member, member.trace) for member in ranked if member.trace and not member.trace.judgement.hidden.any()]
    all_works = sorted(
        (works_of(element, lang) for element in case.elements), key=lambda w: min(map(ranked.index, w.element.members))
    )
    works = {member: each for each in all_works for member in each.element.members}
    uses = conditions.rule_uses([trace for _, trace in traced] + [o.after for w in all_works for o in w.outcomes], lang)
    every_use = uses + conditions.rule_uses([case.trace], lang)
    unattested = {
        level: list(dict.fromkeys(u.title for u in every_use if u.rule.spec.evidence == level))
        for level in EVIDENCE_ORDER
    }
    references = {use.rule.spec.source.ref for use in every_use}
    worked = _worked(traced, lang)
    return render(
        "report/structure.html",
        lang,
        case=case,
        ratio_text=ratio_text,
        manifest=manifest,
        terms={code: term[lang] for code, term in case.book.ruleset.terms.items()},
        counts=Counter(member.verdict for member in ranked),
        actions=[conclusion.action(member, works.get(member), lang) for member in ranked if member.verdict != "ok"],
        result_tables=[conclusion.result_table(kind, group, lang) for kind, group in by_kind.items()],
        reasons=conclusion.reasons(members, lang),
        input_tables=[table for kind, group in by_kind.items() for table in conditions.input_tables(kind, group, lang)],
        demand_tables=[
            table for kind, group in by_kind.items() for table in conditions.demand_tables(kind, group, lang)
        ],
        analyses=list(dict.fromkeys(filter(None, case.inventory.table["analysis"]))),
        doubtful_forces=analysis_notes(case.inventory.table["analysis"]).is_not_null().any(),
        remarks={
            category: conditions.remarks(members, category, lang)
            for category in ("assumption", "supplied", "advisory", "missing")
        },
        constants=[use for use in uses if use.value],
        worked=worked,
        not_worked=len(traced) - len(worked),
        works=all_works[:IN_DETAIL],
        other_works=all_works[IN_DETAIL:],
        after=[
            _after(each, index == 0, lang) for index, each in enumerate(w for w in all_works[:IN_DETAIL] if w.outcomes)
        ],
        not_checked=list(
            dict.fromkeys(
                text[lang] for kind in by_kind or [case.book.structure_kind] for text in kind.spec.not_checked
            )
        ),
        unattested={level: titles for level, titles in unattested.items() if titles},
        bibliography=[source for ref, source in case.book.ruleset.sources.items() if ref in references],
        files=list(dict.fromkeys(row.source.file for row in case.rows)),
        hashes={"rules": manifest.files[RULES], "inputs": case.digest},
        **_figures(case, traced, works, lang),
        **_screening(case, lang),
    )


def _governing(traced: Sequence[Traced], most: int) -> list[Traced]:
    """The most critical member of each kind, and then the next most critical of any kind."""
    leaders = list({trace.kind: (member, trace) for member, trace in reversed(traced)}.values())
    chosen = leaders + [pair for pair in traced if pair not in leaders][: max(most - len(leaders), 0)]
    return [pair for pair in traced if pair in chosen]


def _worked(traced: Sequence[Traced], lang: str) -> list[MemberPages]:
    """The governing member of each kind, and the next ones while their working is short."""
    leaders, worked, steps = _governing(traced, 0), [], 0
    for pair in _governing(traced, FULLY_WORKED):
        if pair in leaders or steps < MOST_STEPS:
            worked.append(member_pages(*pair, lang))
            steps += sum(len(part.steps) for part in worked[-1].checks)
    return worked


def _figures(case: Case, traced: Sequence[Traced], works: dict[Member, Works], lang: str) -> dict[str, Any]:
    after = {outcome.member: outcome.utilisation for each in works.values() for outcome in each.outcomes}
    measured = [member for member, _ in traced if member.result["utilisation"] is not None][:CHARTED]
    bars = [(member.id, member.result["utilisation"], after.get(member), member.verdict) for member in measured]
    drawings = [(member, section_drawing(trace, lang)) for member, trace in _governing(traced, DRAWN)]
    path = next(((m, outcomes.decision_path(t, m.result["recommendation"], lang)) for m, t in traced), None)
    return {
        "bars": outcomes.utilisation_bars(bars, lang) if bars else None,
        "drawings": [(member, drawing) for member, drawing in drawings if drawing],
        "path": path,
    }


def _after(works: Works, in_full: bool, lang: str) -> dict[str, Any]:
    outcome = works.governing
    return {
        "works": works,
        "drawing": section_drawing(outcome.after, lang),
        "curve": outcomes.load_displacement(outcome.before, outcome.after, lang),
        "parts": pages_after(outcome.member, outcome.before, outcome.after, lang) if in_full else [],
    }


def _screening(case: Case, lang: str) -> dict[str, Any]:
    trace, spec = case.trace, case.trace.kind.spec
    writer, row = WorkingWriter(trace, lang), trace.step(spec.screening).row
    given = [
        item
        for item in trace.kind.inputs.values()
        if trace.evaluation.given(item.id).any() and not item.spec.from_members
    ]
    return {
        "screening_why": row.spec.why[lang] if row and row.spec.why else "",
        "withheld": next((sentence(f)[lang] for f in trace.findings if f.subject.id == spec.incomplete), ""),
        "facts": [(item.title[lang], writer.value(item.id)) for item in given],
        "structure_remarks": [sentence(finding)[lang] for finding in trace.findings],
        "points": [
            (trace.kind[name].title[lang], writer.value(name))
            for name in (*trace.step(spec.priority).uses, spec.priority)
        ],
    }
