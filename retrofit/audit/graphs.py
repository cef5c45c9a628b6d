"""Which rule uses which: the graph of a kind, or of one member's path. Each node has a label, a group and a level."""

from collections.abc import Sequence
from typing import TypeAlias

import networkx as nx

from retrofit.audit.explanation import Explanation
from retrofit.engine.graph import dependency_graph, evaluation_order
from retrofit.errors import RetrofitError
from retrofit.language.book import Kind, Rule
from retrofit.language.errors import suggestion
from retrofit.wording import say

Graph: TypeAlias = "nx.DiGraph[str]"


def rules_graph(kinds: Sequence[Kind], rule: str | None) -> Graph:
    """Several kinds stand apart, since one rule id may be defined differently in each."""
    graph: Graph = nx.DiGraph()
    for kind in (having := [kind for kind in kinds if rule is None or rule in kind]):
        prefix = f"{kind.id}: " if len(having) > 1 else ""
        names = evaluation_order(kind, [rule] if rule else kind.nodes)
        for name in names:
            node = kind[name]
            graph.add_node(
                prefix + name,
                label=name,
                group=kind.id,
                level=node.spec.evidence if isinstance(node, Rule) else "input",
            )
        graph.add_edges_from(
            (prefix + used, prefix + name) for name in names for used in dependency_graph(kind).predecessors(name)
        )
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
