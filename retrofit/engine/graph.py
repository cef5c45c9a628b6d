"""The rules of one kind as a directed graph, with an edge from each name to each rule that uses it."""

from collections.abc import Iterable
from functools import lru_cache

import networkx as nx

from retrofit.language.book import Kind


@lru_cache(maxsize=64)
def dependency_graph(kind: Kind) -> "nx.DiGraph[str]":
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from([*kind.inputs, *kind.rules])
    graph.add_edges_from((name, rule.id) for rule in kind.rules.values() for name in rule.uses)
    return graph


@lru_cache(maxsize=256)
def _order(kind: Kind, targets: frozenset[str]) -> tuple[str, ...]:
    graph = dependency_graph(kind)
    needed = {name for layer in nx.bfs_layers(graph.reverse(copy=False), sorted(targets)) for name in layer}
    return tuple(name for name in nx.topological_sort(graph) if name in needed)


def evaluation_order(kind: Kind, targets: Iterable[str]) -> tuple[str, ...]:
    """The targets and all that they depend on, each after everything that it uses."""
    return _order(kind, frozenset(targets))
