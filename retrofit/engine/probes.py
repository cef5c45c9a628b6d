"""A probe moves one rule's result a little, to see what rests on it. Each row may have a probe of its own."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache

import networkx as nx
import numpy as np

from retrofit.engine.column import Array
from retrofit.language import syntax
from retrofit.language.book import Decision, Formula, Rule, RuleBook, expressions_of
from retrofit.language.syntax import Expression

PROBE = "probe:"
"""Among the cells and in an inventory: the `code` of each row's probe, or 0."""
SHARE, COUNT_STEP, YEAR_STEP = 0.1, 1, 5
_YEARS = (1850, 2100)
_KEEPS_WHOLE = ("+", "-", "neg", "abs", "min", "max")
_WHOLE = ""
read_so_far: ContextVar[set[str] | None] = ContextVar("read_so_far", default=None)


@lru_cache(maxsize=8)
def numerical_rules(book: RuleBook) -> list[str]:
    return sorted(name for name, rule in book.rules.items() if rule.type.base == "number" and rule.can_be_supplied)


def code(book: RuleBook, rule: str, sign: int) -> float:
    """Of the probe that makes the rule's result lower (-1) or higher (1)."""
    return float(sign * (numerical_rules(book).index(rule) + 1))


def probed_rules(book: RuleBook, codes: Array | None) -> dict[str, int]:
    numbers = () if codes is None else np.flatnonzero(np.bincount(np.abs(codes).astype(np.intp))).tolist()
    return {numerical_rules(book)[number - 1]: number for number in numbers if number}


def probed(book: RuleBook, rule: str, values: Array, signs: Array) -> Array:
    """A year moves by some years, a count by one, and anything else by a share of itself."""
    scaled = values * (1 + SHARE * signs)
    if rule not in whole_numbered(book):
        return np.asarray(scaled)
    step = np.where((_YEARS[0] <= values) & (values <= _YEARS[1]), YEAR_STEP, COUNT_STEP)
    return np.where(values == np.round(values), values + step * signs, scaled)


@lru_cache(maxsize=8)
def whole_numbered(book: RuleBook) -> frozenset[str]:
    """The rules that are rounded, or that are added to or compared with a year or a count."""
    alike: nx.Graph[str] = nx.Graph()
    nx.add_star(alike, [_WHOLE, *(name for name, item in book.inputs.items() if item.spec.type in ("count", "year"))])
    for rule in (rule for kind in book.kinds.values() for rule in kind.rules.values()):
        if rule.type.base == "number":
            nx.add_star(alike, [rule.id, *(name for result in _results(rule) for name in _terms(result))])
        for part in filter(None, (rule.applies_when, rule.valid_when, *expressions_of(rule.body))):
            for comparison in (own for own in syntax.walk(part) if isinstance(own, syntax.Comparison)):
                nx.add_star(alike, [name for operand in comparison.operands for name in _terms(operand)])
    return frozenset(name for name in nx.node_connected_component(alike, _WHOLE) if name in book.rules)


def _results(rule: Rule) -> list[Expression]:
    if isinstance(rule.body, Decision):
        return [row.then for row in rule.body.rows]
    return [rule.body.expression] if isinstance(rule.body, Formula) else []


def _terms(expression: Expression) -> Iterator[str]:
    match expression:
        case syntax.Name(name):
            yield name
        case syntax.Operation("ceil" | "floor"):
            yield _WHOLE
        case syntax.Operation(operator, operands) if operator in _KEEPS_WHOLE:
            yield from (name for operand in operands for name in _terms(operand))


@contextmanager
def noting_what_is_read() -> Iterator[set[str]]:
    """The rules that are evaluated meanwhile. A probe of any other can change nothing."""
    token = read_so_far.set(found := set[str]())
    try:
        yield found
    finally:
        read_so_far.reset(token)
