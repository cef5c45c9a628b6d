"""The rules as a directed graph, with an edge from each name to each rule that uses it, in its own row or across a link."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

import networkx as nx

from retrofit.language import syntax
from retrofit.language.book import Decision, Kind, Relation, Rule, RuleBook, expressions_of
from retrofit.language.schema import REQUIREMENT_FORMS
from retrofit.language.syntax import Expression

Node = tuple[str, str]
"""A kind, and one of its inputs or rules."""


@lru_cache(maxsize=64)
def dependency_graph(kind: Kind) -> "nx.DiGraph[str]":
    """An edge is `certain` where the rule reads the name whichever branch a row takes."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(kind.nodes)
    for rule in kind.rules.values():
        certain = _certain_uses(rule)
        graph.add_edges_from((name, rule.id, {"certain": name in certain}) for name in rule.uses)
    return graph


@lru_cache(maxsize=8)
def book_graph(book: RuleBook) -> "nx.DiGraph[Node]":
    """The graphs of all kinds as one. An edge between rows has the id of its `link`."""
    graph: nx.DiGraph[Node] = nx.DiGraph()
    for kind in book.kinds.values():
        graph.add_nodes_from((kind.id, name) for name in kind.nodes)
        graph.add_edges_from(
            ((kind.id, used), (kind.id, rule.id)) for rule in kind.rules.values() for used in rule.uses
        )
        for name, relation in kind.relations.items():
            graph.add_edges_from(
                ((used, (kind.id, name)) for used in _read_by(relation, kind, book)), link=relation.link.id
            )
    return graph


def _read_by(relation: Relation, kind: Kind, book: RuleBook) -> Iterator[Node]:
    own = syntax.references(relation.link.complete_when) if relation.link.complete_when else []
    yield from ((kind.id, name) for name in (*(reference.id for reference in own), relation.called_by) if name)
    for other in (book.kinds[name] for name in relation.terms if name in book.kinds):
        verdict = other.of_form(*REQUIREMENT_FORMS, "guard") if relation.decided else []
        yield from ((other.id, name) for name in (*relation.terms[other.id].names, *(rule.id for rule in verdict)))


def behind(book: RuleBook, nodes: Iterable[Node]) -> set[Node]:
    """These and all that they depend on, in any kind."""
    graph, found = book_graph(book), set(nodes)
    waiting = list(found)
    while waiting:
        waiting += (more := set(graph.pred[waiting.pop()]) - found)
        found |= more
    return found


def _certain_uses(rule: Rule) -> set[str]:
    if gate := rule.applies_when or rule.valid_when:
        return _read_first(gate)
    parts = expressions_of(rule.body)
    return {name for part in (parts[:1] if isinstance(rule.body, Decision) else parts) for name in _read_first(part)}


def _read_first(expression: Expression) -> set[str]:
    if isinstance(expression, syntax.Name | syntax.Applicable):
        return {expression.id}
    if isinstance(expression, syntax.Operation | syntax.Comparison):
        is_logic = isinstance(expression, syntax.Operation) and expression.operator in syntax.LOGIC
        return {name for operand in expression.operands[: 1 if is_logic else None] for name in _read_first(operand)}
    return set()


@lru_cache(maxsize=64)
def _positions(kind: Kind) -> dict[str, int]:
    return {name: position for position, name in enumerate(nx.topological_sort(dependency_graph(kind)))}


@lru_cache(maxsize=128)
def _needs(kind: Kind, only_certain: bool) -> dict[str, set[str]]:
    return {
        user: {used for used, edge in edges.items() if edge["certain"] or not only_certain}
        for user, edges in dependency_graph(kind).pred.items()
    }


@lru_cache(maxsize=4096)
def _order(kind: Kind, targets: frozenset[str], only_certain: bool) -> tuple[str, ...]:
    needs, needed, waiting = _needs(kind, only_certain), set(targets), list(targets)
    while waiting:
        waiting += (found := needs[waiting.pop()] - needed)
        needed |= found
    return tuple(sorted(needed, key=_positions(kind).__getitem__))


def evaluation_order(kind: Kind, targets: Iterable[str], only_certain: bool = False) -> tuple[str, ...]:
    """The targets and all that they depend on, each after everything that it uses."""
    return _order(kind, frozenset(targets), only_certain)
