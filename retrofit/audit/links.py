"""What is said of a value that comes from other rows: why it has none, and what those rows assumed."""

import math
from collections.abc import Iterator

import numpy as np

from retrofit.engine.column import ALL_ROWS, Status
from retrofit.engine.drivers import causes, uses_in
from retrofit.engine.findings import Finding
from retrofit.engine.lending import deciding, lent_premises
from retrofit.engine.network import NO_GROUP, Part
from retrofit.engine.trace import Trace
from retrofit.language import syntax
from retrofit.language.book import Relation
from retrofit.language.printing import to_text
from retrofit.language.schema import Text
from retrofit.language.syntax import Expression
from retrofit.run.case import Case, Member, Term
from retrofit.run.notes import sentence
from retrofit.wording import say

MOST_ROWS = 3


def term_value(term: Term) -> Expression | None:
    return term.trace.worked(term.value).result if term.trace and term.value and not term.is_doubted else None


def why_unknown(case: Case, member: Member | None, trace: Trace, name: str, lang: str) -> str | None:
    """Of a relation."""
    if trace.value(name) is not None:
        return None
    relation = trace.kind.relations[name]
    found = list(_causes(case, member, trace, relation, case.terms(member, name), lang))
    found = found or [say("explain.group_unsettled", link=relation.link.spec.title)]
    return (" " if lang == "en" else "").join(text[lang] for text in found)


def _causes(
    case: Case, member: Member | None, trace: Trace, relation: Relation, terms: list[Term], lang: str
) -> Iterator[Text]:
    link, rows, separator = relation.link, case.related, say("report.separator")[lang]
    groups, position = rows.groups(link), case.position(member)
    own = groups.own[position]
    is_open = (own != NO_GROUP and groups.is_open[own]) or (link.complete_when and not trace.holds(link.complete_when))
    if is_open:
        yield say("explain.group_open", link=link.spec.title)
    elif not rows.reached(position, link):
        yield say("explain.no_row", link=link.spec.title)
    elif not terms and (where := next(filter(None, (term.where for term in relation.terms.values())), None)):
        yield say("explain.no_matching_row", link=link.spec.title, where=to_text(where))
    # That an unreadable row is there may be all that is asked.
    is_constant = all(term.is_constant and term.where == syntax.Truth(True) for term in relation.terms.values())
    unknown = [term for term in terms if math.isnan(term.number) and (term.trace or not is_constant)]
    yield from (_lack(term, _row(case, term), separator, lang) for term in unknown[:MOST_ROWS])
    if len(unknown) > MOST_ROWS:
        yield say("explain.more_terms", count=len(unknown) - MOST_ROWS)
    different = {term.number: term for term in reversed(terms) if not math.isnan(term.number)}
    if relation.function == "of" and len(different) > 1:
        shown = [(term, term_value(term)) for term in terms if term in different.values()]
        values = [f"{_row(case, term)} {to_text(value)}" for term, value in shown[:MOST_ROWS] if value]
        yield say("explain.rows_disagree", link=link.spec.title, values=separator.join(values))


def _row(case: Case, term: Term) -> str:
    return term.member.id if term.member else case.id


def _lack(term: Term, row: str, separator: str, lang: str) -> Text:
    if (trace := term.trace) is None:
        return say("explain.term_unread", member=row)
    if term.value is None or term.where is None:
        return say("explain.term_of_other_kind", member=row, kind=trace.kind.spec.title)
    evaluation = trace.evaluation
    parts = [part for part in (term.where, term.value) if not evaluation.compute(part).known.all()]
    if not parts:
        return say("explain.term_doubted", member=row)
    used = (use for part in parts for use in uses_in(evaluation, part, ALL_ROWS))
    names = list(causes(evaluation, {own.id: rows for own, rows in used if not isinstance(own, syntax.Given)}))
    blank = [name for name in names if trace.step(name).status == Status.UNKNOWN]
    # A member of a split row lacks the column that its input is taken from.
    columns = [term.member.taken_from(name) if term.member else name for name in blank or names]
    listed = separator.join(f"{trace.kind[name].title[lang]} [{name}]" for name in columns[:MOST_ROWS])
    key = "explain.term_lacks" if blank else "explain.term_without_value"
    return say(key, member=row, names=listed or to_text(parts[0]))


def assumed_across(case: Case, member: Member | None, trace: Trace, lang: str) -> list[str]:
    """What this row assumes for the sake of other rows, and what those that it reads assume beyond its own premises."""
    rows, position = case.related, case.position(member)
    part = next((part for part in rows.network.parts if part.is_read and position in part.positions), None)
    if part is None:
        return []
    said = [sentence(finding)[lang] for at, finding in _by_row(case.lent) if at == position]
    borrowed = lent_premises(rows.network, {part: deciding(part, np.asarray(part.positions == position))})
    lenders: dict[str, list[str]] = {}
    for at, finding in _by_row(borrowed):
        other = case.at(at)
        if other and other is not member and not _has(trace, finding):
            lenders.setdefault(sentence(finding)[lang], []).append(other.id)
    for text, ids in lenders.items():
        members = say("report.separator")[lang].join([*ids[:MOST_ROWS], *["…"][: len(ids) > MOST_ROWS]])
        said.append(say("explain.assumed_by", members=members, text=text)[lang])
    return said


def _by_row(found: dict[Part, list[Finding]]) -> Iterator[tuple[int, Finding]]:
    for part, own in found.items():
        yield from ((at, finding) for finding in own for at in part.positions[finding.rows].tolist())


def _has(trace: Trace, finding: Finding) -> bool:
    return any(own.subject.id == finding.subject.id and own.text == finding.text for own in trace.findings)
