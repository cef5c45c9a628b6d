"""Symbols for the functions across a link that a formula holds without naming them."""

from functools import lru_cache

from retrofit.language.book import Formula, Kind, Relation, RuleBook
from retrofit.language.compiler import compile_kinds
from retrofit.language.syntax import Name
from retrofit.mechanics import PROCEDURES

_SUMS, _EXTREMES = ("sum", "sum_before"), ("min", "max")


def is_unnamed(kind: Kind, name: str) -> bool:
    return name in kind.relations and kind.relations[name].text == name


@lru_cache(maxsize=32)
def sole_relations(kind: Kind) -> dict[str, str]:
    """Each rule whose whole formula is such a function, with that function."""
    bodies = ((name, rule.body) for name, rule in kind.rules.items() if not rule.is_requirement)
    return {
        name: body.expression.id
        for name, body in bodies
        if isinstance(body, Formula) and isinstance(body.expression, Name) and is_unnamed(kind, body.expression.id)
    }


@lru_cache(maxsize=4)
def _whole(book: RuleBook) -> RuleBook:
    """One structure of a stored run has only its own kinds compiled, and a link may lead to others."""
    return compile_kinds(book.ruleset, PROCEDURES, book.ruleset.kinds)


def term_of(book: RuleBook, relation: Relation) -> tuple[Kind, str]:
    """The first kind that has the term, and the term's name there if it is only a name."""
    kind, term = next((kind, term) for kind, term in relation.terms.items() if term.value and term.where)
    return book.kinds.get(kind) or _whole(book).kinds[kind], term.value.id if isinstance(term.value, Name) else ""


def _proposed(book: RuleBook, relation: Relation) -> str:
    if relation.function == "count":
        return "n"
    theirs, name = term_of(book, relation)
    text = theirs[name].spec.symbol if name else ""
    if not text and is_unnamed(theirs, name):
        text = _proposed(book, theirs.relations[name])
    text = text or "X"
    if relation.function in _EXTREMES:
        return text + ("," if "_" in text else "_") + relation.function
    return "Σ" + text if relation.function in _SUMS else text


@lru_cache(maxsize=32)
def link_symbols(book: RuleBook, kind: Kind) -> dict[str, str]:
    """A function has the symbol of the rule that is nothing else, or its term's, numbered where that is taken."""
    found = {own: text for rule, own in sole_relations(kind).items() if (text := kind[rule].spec.symbol)}
    taken = {node.spec.symbol for node in kind.nodes.values()}
    # An owner's functions are the likeliest to be printed, so they get the plain symbols.
    owners = {used for rule in kind.rules.values() if rule.definition.overlaid for used in rule.uses}
    for name, relation in sorted(kind.relations.items(), key=lambda pair: pair[0] not in owners):
        if name not in found and not kind[name].spec.symbol and kind[name].type.base == "number":
            base, bar, subscript = _proposed(book, relation).partition("_")
            for number in range(len(taken) + 1):
                mark = ("," if bar else "_") + str(number) if number else ""
                if (text := base + bar + subscript + mark) not in taken:
                    break
            taken.add(found.setdefault(name, text))
    return found | {
        rule: found[own] for rule, own in sole_relations(kind).items() if own in found and not kind[rule].spec.symbol
    }


def symbol_of(book: RuleBook, kind: Kind, name: str) -> str:
    return kind[name].spec.symbol or link_symbols(book, kind).get(name, "")
