"""The owner's sign-offs that bear on one structure."""

from dataclasses import dataclass

from retrofit.audit.explanation import find_member
from retrofit.engine.column import ALL_ROWS
from retrofit.engine.drivers import drivers
from retrofit.language.book import RuleBook
from retrofit.language.signoff import SignOff
from retrofit.run.case import Case
from retrofit.run.signoffs import evidence_level, lapse, lapsed_signoffs


@dataclass(frozen=True)
class Signed:
    signoff: SignOff
    title: str
    evidence: str


@dataclass(frozen=True)
class SignOffs:
    holding: list[Signed]
    wrong: list[Signed]
    """Those that a verdict or the class rests on."""
    lapsed: list[str]
    withholds: bool = False
    """Whether a wrong rule is all that keeps the governing member from ok."""


def signed(book: RuleBook, name: str, lang: str) -> Signed:
    node = book.inputs[name] if name in book.inputs else book.rules[name]
    return Signed(book.signoffs[name], node.title[lang], evidence_level(book, name))


def signoffs_of(case: Case, lang: str) -> SignOffs:
    if not (book := case.book).ruleset.signoffs:
        return SignOffs([], [], [])
    as_built = [case.trace, *(member.trace for member in case.members if member.trace)]
    wrong = [name for name in book.wrong if any(name in trace.judgement.resting for trace in as_built)]
    read = set(wrong)
    for trace in (*as_built, *(trace for element in case.elements for trace in element.after)):
        roots = dict.fromkeys((*trace.judgement.grounds, *trace.kind.spec.results.values()), ALL_ROWS)
        reached = drivers(trace.evaluation, roots).items()
        read.update(name for name, rows in reached if rows.any() and not trace.evaluation.given(name).any())
    governing = find_member(case, None)
    kinds = {trace.kind for trace in as_built}
    return SignOffs(
        [signed(book, name, lang) for name in sorted(read & book.signoffs.keys())],
        [signed(book, name, lang) for name in wrong],
        [lapse(book, own)[lang] for name, own in lapsed_signoffs(book).items() if any(name in kind for kind in kinds)],
        bool(governing and governing.trace and governing.trace.judgement.withheld.any()),
    )
