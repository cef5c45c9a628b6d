"""What a member takes from other rows, in words and term by term."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from markupsafe import Markup, escape

from retrofit.engine.trace import Trace
from retrofit.inventory.log_rows import BEARING
from retrofit.language import syntax
from retrofit.language.book import Kind, Relation, RuleBook
from retrofit.language.printing import significant
from retrofit.report.content.link_symbols import is_unnamed, symbol_of, term_of
from retrofit.report.content.typesetting import Typesetter
from retrofit.run.case import Case, Member, Term
from retrofit.wording import say

_COMBINED: dict[str, Callable[[Iterable[float]], float]] = {
    "sum": math.fsum,
    "sum_before": math.fsum,
    "min": min,
    "max": max,
    "of": max,
}
_OF_CONDITIONS = ("count", "any", "all")
LONGEST_NAME = 40


@dataclass(frozen=True)
class Linked:
    """One value across a link, as it is printed."""

    source: str = ""
    """The row that gave it, where there is only one."""
    terms: Markup = Markup()  # noqa: RUF009 (a string)


class LinkTypesetter(Typesetter):
    """Spells out a function across a link that has no symbol."""

    def label(self, name: str) -> Markup:
        if self.symbols(name) or not is_unnamed(self.kind, name) or self.kind.relations[name].call:
            return super().label(name)
        return Markup("[{}]").format(link_formula(self.book, self.kind.relations[name], self))


def typesetter(book: RuleBook, kind: Kind, lang: str) -> Typesetter:
    return LinkTypesetter(book, kind, lang, partial(symbol_of, book, kind))


def link_title(book: RuleBook, kind: Kind, name: str, lang: str) -> str:
    """Without the link and its condition, which the formula has."""
    if not is_unnamed(kind, name) or (relation := kind.relations[name]).call:
        return kind[name].title[lang]
    theirs, term = term_of(book, relation)
    if not term or relation.function in _OF_CONDITIONS:
        return relation.link.spec.title[lang]
    return say(f"formula.title_{relation.function}", title=link_title(book, theirs, term, lang))[lang]


def link_formula(book: RuleBook, relation: Relation, typeset: Typesetter, is_single: bool = False) -> Markup:
    """The term in the symbols of its own kind, and the rows that it is taken over. An extreme of one row is that row's."""
    lang, kind = typeset.lang, term_of(book, relation)[0]
    link = relation.link.spec.title[lang]
    if relation.call:
        names = Markup(", ").join(dict.fromkeys(map(typeset, relation.call.arguments.values())))
        return Markup(say("formula.solved_over", title="{0}", names="{1}", link="{2}")[lang]).format(
            kind[relation.called_by].title[lang], names, link
        )
    has_rows = bool(typeset.symbols(relation.text)) if relation.text in typeset.kind else True
    term, theirs = relation.terms[kind.id], (typesetter if has_rows else LinkTypesetter)(book, kind, lang)
    assert term.value and term.where
    rows = escape(link)
    if term.where != syntax.Truth(True):
        rows = Markup(say("formula.link_where", link="{0}", where="{1}")[lang]).format(link, theirs(term.where))
    key = "count_all" if term.value == syntax.Truth(True) else relation.function
    key = "of" if is_single and key in ("min", "max") else key
    is_bare = isinstance(term.value, syntax.Name) or key not in ("sum", "sum_before")
    value = theirs(term.value) if is_bare else Markup("({})").format(theirs(term.value))
    return Markup(say(f"formula.link_{key}", term="{term}", rows="{rows}")[lang]).format(term=value, rows=rows)


class Links:
    """The terms behind the relations of one structure's members, as built and once all are strengthened."""

    def __init__(self, case: Case, after: Mapping[Member, Trace], lang: str) -> None:
        self.case, self.after, self.lang = case, after, lang
        self._built = {member.trace: member for member in case.members}
        self._sized = {trace: m for each in case.elements for m, trace in zip(each.members, each.after, strict=False)}

    def terms(self, trace: Trace, name: str) -> list[Term]:
        """A measure is sized for the worse of both states, so its terms are those of the state that gives its value."""
        if trace in self._built:
            return self.case.terms(self._built[trace], name)
        built, relation = self.case.terms(self._sized[trace], name), trace.kind.relations[name]
        after = [
            replace(term, trace=self.after.get(term.member, term.trace)) if term.member else term for term in built
        ]
        if not isinstance(value := trace.value(name), float) or not (combine := _COMBINED.get(relation.function)):
            return after
        for terms in (after, built):
            if terms and math.isclose(combine(map(_number, terms)), value, rel_tol=1e-6, abs_tol=1e-9):
                return terms
        return []

    def linked(self, trace: Trace, name: str) -> Linked:
        if BEARING in trace.kind.relations[name].terms:
            return Linked()  # its terms have a table of their own
        return Worded(self.case.id, self.lang).linked(trace, name, self.terms(trace, name))


@dataclass(frozen=True)
class Worded:
    structure: str
    lang: str

    def linked(self, trace: Trace, name: str, terms: Sequence[Term]) -> Linked:
        relation = trace.kind.relations[name]
        function, separator = relation.function, say("report.separator")[self.lang]
        if relation.call:
            is_force = trace.kind[name].unit.text == "kN" and trace.value(name) is not None
            return Linked(terms=self._balance(terms, name)) if is_force else Linked()
        if function in _OF_CONDITIONS:
            wanted = function != "all"
            held = [self._label(t, function) for t in terms if t.trace and t.value and t.trace.holds(t.value) is wanted]
            key = "formula.holds_in" if wanted else "formula.fails_in"
            return Linked(terms=escape(say(key, members=separator.join(held))[self.lang])) if held else Linked()
        if len(terms) < 2 or function == "of":
            return Linked(separator.join(dict.fromkeys(self._label(term, function) for term in terms[:1])))
        if function in ("min", "max"):
            return Linked(terms=Markup("{}({})").format(function, Markup(", ").join(self._shown(terms, function))))
        return Linked(terms=Markup(" + ").join(self._shown(terms, function)))

    def _balance(self, terms: Sequence[Term], name: str) -> Markup:
        """The forces that a procedure gives to its group, which a reader compares with the load."""
        own = [replace(term, value=syntax.Name(name)) for term in terms]
        if not own or (first := own[0].trace) is None or math.isnan(total := math.fsum(map(_number, own))):
            return Markup()
        unit, shown = first.kind[name].unit, Markup(" + ").join(self._shown(own, "sum"))
        return Markup("{} = {}\u00a0{}").format(shown, significant(total / unit.factor), unit.pretty)

    def _label(self, term: Term, function: str) -> str:
        """A sum counts a pier once, whatever its directions."""
        if term.member is None:
            return self.structure[:LONGEST_NAME]
        return (term.member.id if function in ("of", "min", "max") else term.member.element_id)[:LONGEST_NAME]

    def _shown(self, terms: Sequence[Term], function: str) -> list[Markup]:
        shown = []
        for term in terms:
            text = escape(say("formula.unknown")[self.lang])
            if term.trace and term.value:
                result = term.trace.literal(term.rule) if term.rule else term.trace.worked(term.value).result
                text = typesetter(term.trace.book, term.trace.kind, self.lang)(result) if result else text
            shown.append(Markup("{}\u00a0<small>[{}]</small>").format(text, self._label(term, function)))
        return shown


def _number(term: Term) -> float:
    return float(term.trace.evaluation.compute(term.value).numbers(1)[0]) if term.trace and term.value else math.nan
