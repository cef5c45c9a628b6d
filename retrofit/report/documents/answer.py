"""A structure's short answer as a piece of a page. templates/index/answer.js lets its quantities be opened."""

from typing import Any

from retrofit.audit.answer import answer_of
from retrofit.audit.explanation import find_member
from retrofit.audit.member_view import checks_of
from retrofit.report.content.derived import is_only_layout
from retrofit.report.content.parts import parts_of
from retrofit.report.content.quantities import Quantities
from retrofit.report.documents.html import render
from retrofit.report.figures.side_view import side_view
from retrofit.run.case import Case, Member

MOST_MEMBERS = 24


def answer_html(case: Case, lang: str, leading: Member | None = None) -> str:
    """The leading member, by default the governing one, is open and says what would change its verdict."""
    quantities, leading = Quantities(case, lang), leading or find_member(case, None)
    parts = parts_of(case, lang, with_works=False)
    members = list(dict.fromkeys(filter(None, [leading, *(member for part in parts for member in part.members)])))
    members = [member for member in members if member is leading or not is_only_layout(member)]

    def section(member: Member) -> dict[str, Any]:
        trace, answer = member.trace, answer_of(case, member, member.trace, None, lang, member is leading)
        named = [entry.name for entries in answer.parts.values() for entry in entries if entry.name]
        return {
            "member": member,
            "parts": {heading: entries for heading, entries in answer.parts.items() if heading != "structure"},
            "positions": dict(zip(named, quantities.positions(member, trace, named), strict=True)) if trace else {},
            "checks": quantities.positions(member, trace, checks_of(trace)) if trace else [],
        }

    return render(
        "index/answer.html",
        lang,
        terms=case.book.terms_in(lang),
        side_view=side_view(case, parts, lang),
        sections=[section(member) for member in members[:MOST_MEMBERS]],
        others=members[MOST_MEMBERS:],
        whole=quantities.positions(None, case.trace, case.trace.kind.spec.results.values()),
        quantities=quantities.found,
    )
