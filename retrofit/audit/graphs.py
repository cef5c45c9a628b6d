"""The dependency graph as a picture that needs no Graphviz, and as DOT for those who have it."""

import json
from collections.abc import Sequence
from statistics import fmean
from typing import TypeAlias

import networkx as nx

from retrofit.audit.explanation import Explanation
from retrofit.engine.graph import dependency_graph, evaluation_order
from retrofit.errors import RetrofitError
from retrofit.language.book import Kind, Rule
from retrofit.language.errors import suggestion
from retrofit.report.svg import GREY, Canvas, text_width

Graph: TypeAlias = "nx.DiGraph[str]"
FILLS = {
    "input": "#e5e7eb",
    "published": "#d5ecdc",
    "reconstructed": "#dbe7f6",
    "secondary": "#ece3f5",
    "recalled": "#fbd9d5",
    "policy": "#fff0c2",
}
_SIZE, _ROW, _GAP, _TOP = 8, 22, 46, 34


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
            f"there is no rule '{rule}'.{suggestion(rule or '', {n for kind in kinds for n in kind.nodes})}"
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
        raise RetrofitError(f"{group}: its row could not be read, so no rule was evaluated.")
    return graph


def as_dot(graph: Graph) -> str:
    def quoted(text: str) -> str:
        return json.dumps(text, ensure_ascii=False)

    lines = ["digraph rules {", "  rankdir=LR;", "  node [shape=box, style=filled];"]
    lines += [
        f"  {quoted(name)} [label={quoted(node['label'])}, fillcolor={quoted(FILLS[node['level']])}];"
        for name, node in graph.nodes(data=True)
    ]
    lines += [f"  {quoted(used)} -> {quoted(user)};" for used, user in graph.edges]
    return "\n".join([*lines, "}\n"])


def _layers(graph: Graph) -> list[list[str]]:
    """Each name as far right as its users allow, and in each column near the mean height of its neighbours."""
    layers = [sorted(layer) for layer in nx.topological_generations(graph.reverse())][::-1]
    height = {name: index - len(layer) / 2 for layer in layers for index, name in enumerate(layer)}
    for sweep in range(6):
        for layer in layers[:: 1 if sweep % 2 else -1]:
            layer.sort(key=lambda name: fmean([height[other] for other in nx.all_neighbors(graph, name)] or [0]))
            height.update((name, index - len(layer) / 2) for index, name in enumerate(layer))
    return layers


def as_svg(graph: Graph) -> str:
    canvas, top = Canvas(90 * len(FILLS), 0), float(_TOP)
    for index, (level, fill) in enumerate(FILLS.items()):
        canvas.box(10 + 88 * index, 6, 80, 14, fill, GREY)
        canvas.text(50 + 88 * index, 16, level, _SIZE, "middle")
    for group in dict.fromkeys(node["group"] for _, node in graph.nodes(data=True)):
        canvas.text(10, top + 10, group, 12)
        top = (
            _draw(canvas, graph.subgraph(n for n, node in graph.nodes(data=True) if node["group"] == group), top + 20)
            + _TOP
        )
    canvas.height = top
    backdrop = Canvas(canvas.width, canvas.height)
    backdrop.box(0, 0, canvas.width, canvas.height, "white")
    backdrop.parts += canvas.parts
    return str(backdrop.markup())


def _draw(canvas: Canvas, graph: Graph, top: float) -> float:
    layers, left, boxes = _layers(graph), 10.0, {}
    tallest = max(map(len, layers))
    for layer in layers:
        width = max(text_width(graph.nodes[name]["label"], _SIZE) for name in layer) + 8
        boxes.update(
            {name: (left, top + _ROW * (index + (tallest - len(layer)) / 2), width) for index, name in enumerate(layer)}
        )
        left += width + _GAP
    for used, user in sorted(graph.edges):
        (x, y, width), (end_x, end_y, _) = boxes[used], boxes[user]
        curve = f"M{x + width:.0f},{y + 7:.0f} C{x + width + _GAP:.0f},{y + 7:.0f} {end_x - _GAP:.0f},{end_y + 7:.0f} {end_x:.0f},{end_y + 7:.0f}"
        canvas.add("path", d=f"{curve} m-4,-2 l4,2 l-4,2", fill="none", stroke=GREY, stroke_width=0.5)
    for name, (x, y, width) in boxes.items():
        canvas.box(x, y, width, 14, FILLS[graph.nodes[name]["level"]], GREY)
        canvas.text(x + 4, y + 10, graph.nodes[name]["label"], _SIZE)
    canvas.width = max(canvas.width, left)
    return top + _ROW * tallest
