"""A structure's calculation report, as HTML."""

from collections import Counter

from retrofit.engine.findings import output_rules
from retrofit.language.book import Kind
from retrofit.report import conclusion, conditions
from retrofit.report.html import render
from retrofit.report.member_pages import member_pages
from retrofit.run.case import Case, Member
from retrofit.run.record import INPUTS, RULES, Manifest
from retrofit.run.structures import most_critical_first

# Beyond this many members, the least critical appear in the tables only.
FULLY_WORKED = 8
EVIDENCE_ORDER = ("recalled", "policy", "secondary", "reconstructed")


def structure_html(case: Case, manifest: Manifest) -> str:
    lang, members = manifest.options.lang, case.members
    by_kind: dict[Kind, list[Member]] = {}
    for member in members:
        if member.kind:
            by_kind.setdefault(member.kind, []).append(member)
    ranked = [
        members[index]
        for index in most_critical_first(case.results.select("verdict", "utilisation").with_row_index())["index"]
    ]
    workable = [
        (member, member.trace) for member in ranked if member.trace and not member.trace.judgement.rejected.any()
    ]
    uses = {
        (use.rule.id, id(use.rule.definition)): use
        for member, trace in workable
        for use in conditions.rule_uses(
            member, [n for n, rows in output_rules(trace.evaluation, trace.judgement).items() if rows.any()], lang
        )
    }.values()
    unattested = {
        level: sorted({use.title for use in uses if use.rule.spec.evidence == level}) for level in EVIDENCE_ORDER
    }
    references = {use.rule.spec.source.ref for use in uses}
    return render(
        "report/structure.html",
        lang,
        case=case,
        manifest=manifest,
        terms={code: term[lang] for code, term in case.book.ruleset.terms.items()},
        counts=Counter(member.verdict for member in ranked),
        actions=[conclusion.action(member, lang) for member in ranked if member.verdict != "ok"],
        result_tables=[conclusion.result_table(kind, group, lang) for kind, group in by_kind.items()],
        reasons=conclusion.reasons(members, lang),
        input_tables=[table for kind, group in by_kind.items() for table in conditions.input_tables(kind, group, lang)],
        remarks={
            category: conditions.remarks(members, category, lang) for category in ("assumption", "supplied", "advisory")
        },
        constants=[use for use in uses if use.value],
        worked=[member_pages(member, trace, lang) for member, trace in workable[:FULLY_WORKED]],
        not_worked=len(workable[FULLY_WORKED:]),
        not_checked=list(dict.fromkeys(text[lang] for kind in by_kind for text in kind.spec.not_checked)),
        unattested={level: titles for level, titles in unattested.items() if titles},
        bibliography=[source for ref, source in case.book.ruleset.sources.items() if ref in references],
        files=list({member.source.file: member.source for member in members}.values()),
        hashes={"rules": manifest.files[RULES], "inputs": manifest.files[INPUTS]},
    )
