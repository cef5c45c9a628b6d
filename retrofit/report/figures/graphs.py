"""A graph of rules as a picture that needs no Graphviz, and as DOT for those who have it."""

import json
from statistics import fmean

import networkx as nx

from retrofit.audit.graphs import Graph
from retrofit.report.figures.svg import GREY, Canvas, text_width

FILLS = {
    "input": "#e5e7eb",
    "published": "#d5ecdc",
    "reconstructed": "#dbe7f6",
    "secondary": "#ece3f5",
    "recalled": "#fbd9d5",
    "policy": "#fff0c2",
}
_SIZE, _ROW, _GAP, _TOP = 8, 22, 46, 34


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
