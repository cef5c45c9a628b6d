"""`explain` on a plan's folder."""

import json
import re
from pathlib import Path

from retrofit.audit.explanation import nodes_of_trace
from retrofit.cli.explanation_tree import print_tree
from retrofit.cli.terminal import line, plain, print_table
from retrofit.programme.explanation import plan_of
from retrofit.programme.money import in_words
from retrofit.programme.record import open_plan
from retrofit.wording import say


def explain_plan(folder: Path, structure: str, rule: str | None, full: bool, as_json: bool, lang: str) -> None:
    found = plan_of(open_plan(folder).programme(lang), structure, rule)
    nodes = nodes_of_trace(found.trace, found.roots, lang)
    if as_json:
        dumped = {name: node.model_dump() for name, node in nodes.items()}
        print(json.dumps({"steps": found.rows.to_dicts(), "roots": found.roots, "nodes": dumped}, indent=1))
        return
    line(f"{structure} {found.name}", "bold")
    rows = found.rows.select("step", "year", "cost", "why").iter_rows()
    if steps := [(say(f"plan.step_{step}"), year, in_words(cost), why) for step, year, cost, why in rows]:
        print_table(["step", "year", "cost", "why"], steps)
    else:
        line(say("plan.needs_nothing"))
    for step in found.given:
        line(say("plan.cost_given", step=say(f"plan.step_{step}")))
    if full or rule:
        print_tree(plain(structure, "bold"), found.roots, nodes)
        return
    # The terms of the cost that are not 0, each with its numbers put in.
    for node in (node for node in nodes.values() if node.id.startswith("cost.") and node.working):
        if isinstance(node.value, float) and node.value not in (0, 1):
            numbers = _in_full(node.working[-1].numbers) if " " in node.working[-1].numbers else ""
            line(f"  {node.title} = {numbers + ' = ' if numbers else ''}{round(node.value, 2):,.15g}  [{node.id}]")
    line(say("plan.go_on"), "dim")


def _in_full(text: str) -> str:
    """Nobody writes yen as 6e7."""
    return re.sub(r"\d[\d.]*e\d+|(?<![\d.])\d{5,}\b", lambda number: f"{float(number[0]):,.0f}", text)
