"""Which rule uses which: the graph of a kind, or of one member's path. Each node has a label, a group and a level."""

from collections.abc import Sequence
from typing import TypeAlias

import networkx as nx

from retrofit.audit.explanation import Explanation
from retrofit.engine.graph import behind, book_graph
from retrofit.errors import RetrofitError
from retrofit.language.book import Kind, Rule, RuleBook
from retrofit.language.errors import suggestion
from retrofit.wording import say

Graph: TypeAlias = "nx.DiGraph[str]"


def rules_graph(book: RuleBook, kinds: Sequence[Kind], rule: str | None) -> Graph:
    """Several kinds stand apart, since one rule id may be defined differently in each. Links lead from one to another."""
    whole, roots = book_graph(book), [(kind.id, name) for kind in kinds for name in kind.nodes if rule in (None, name)]
    # A whole kind is drawn without the others. One rule is followed wherever it leads.
    nodes = behind(book, roots) if rule else set(roots)
    is_one_kind = len({kind for kind, _ in nodes}) == 1
    ids = {node: node[1] if is_one_kind else ": ".join(node) for node in whole if node in nodes}
    graph: Graph = nx.DiGraph()
    for (kind, name), own in ids.items():
        node = book.kinds[kind][name]
        graph.add_node(own, label=name, group=kind, level=node.spec.evidence if isinstance(node, Rule) else "input")
    graph.add_edges_from((ids[used], ids[node]) for node in ids for used in whole.predecessors(node) if used in ids)
    if not graph:
        raise RetrofitError(
            say("audit.no_rule", rule=rule, hint=suggestion(rule or "", {n for kind in kinds for n in kind.nodes}))
        )
    return graph


def path_graph(explanation: Explanation) -> Graph:
    graph: Graph = nx.DiGraph()
    group = " / ".join(filter(None, (explanation.structure_id, explanation.member_id))) + f": {explanation.verdict}"
    for name, node in explanation.nodes.items():
        label = f"{name} = {node.shown}" if node.shown else name if node.status == "known" else f"{name}: {node.status}"
        graph.add_node(name, label=label, group=group, level=node.evidence if node.origin == "computed" else "input")
    graph.add_edges_from((used, name) for name, node in explanation.nodes.items() for used in node.uses)
    if not graph:
        raise RetrofitError(say("audit.unread_row", group=group))
    return graph
