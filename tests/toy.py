"""A tiny rule book that has nothing to do with concrete, for testing the language and the engine."""

import textwrap

import numpy as np

from retrofit.engine.column import Status
from retrofit.engine.evaluation import Evaluation
from retrofit.engine.idle_rules import refuse_idle_rules
from retrofit.language.compiler import compile_book
from retrofit.language.ruleset import merge
from retrofit.language.yaml_source import parse_yaml

BASE = """
sources:
  s: {short: S, cite: A source}
  setting: {short: Set, cite: A setting}
terms: {ok: OK, ng: NG, red: Red, blue: Blue}
kinds:
  box: {title: Box, failure_mode: base.mode, lateral_strength: base.strength}
inputs:
  x: {title: X, range: [-1e9, 1e9]}
  y: {title: Y, range: [-1e9, 1e9]}
  length: {title: Length, unit: mm, range: [0, 1e9 mm]}
  load: {title: Load, unit: kN, range: [0, 1e9 kN]}
  colour: {title: Colour, type: choice, choices: [red, blue]}
pack: base
applies_to: [box]
rules:
  mode: {title: Mode, value: red, source: {ref: s}, evidence: policy}
  strength: {title: Strength, value: 10 kN, range: [1 kN, 99 kN], source: {ref: s}, evidence: policy}
  holds: {title: Holds, applies_when: given(load), check: load <= strength, source: {ref: s}, evidence: policy}
"""


class Halver:
    arguments = {"span": "mm"}  # noqa: RUF012
    outputs = {"half": "mm"}  # noqa: RUF012
    takes_groups = False
    faults = {1: ("too long", "長すぎる")}  # noqa: RUF012

    def run(self, arguments):
        assert not np.isnan(arguments["span"]).any()
        return {"half": arguments["span"] / 2}, arguments["span"] > 100


def toy_book(*overlays, settings=None, **rules):
    """Each keyword is a rule of the pack t. The first rule's definition starts at line 8 of t.yaml."""
    text = "pack: t\napplies_to: [box]\nrules:" + ("\n" if rules else " {}\n")
    for name, body in rules.items():
        text += f"  {name}:\n    title: T\n    source: {{ref: s}}\n    evidence: policy\n"
        text += textwrap.indent(textwrap.dedent(body).strip(), "    ") + "\n"
    packs = [parse_yaml(BASE, "base.yaml"), parse_yaml(text, "t.yaml")]
    layers = [parse_yaml(textwrap.dedent(overlay), "overlay.yaml") for overlay in overlays]
    book = compile_book(merge(packs, layers, settings or {}, {}), {"halver": Halver()})
    refuse_idle_rules(book, ())
    return book


def evaluation_of(book, **columns):
    cells = {
        name.replace("__", "."): np.array(
            [book.choices.index(v) if isinstance(v, str) else v for v in values], dtype=float
        )
        for name, values in columns.items()
    }
    return Evaluation(book, book.kinds["box"], cells, len(next(iter(cells.values()), [0])))


def values_of(book, rule, **columns):
    """Each row's value, or its Status where it has none."""
    evaluation = evaluation_of(book, **columns)
    column, is_choice = evaluation[rule], book.rules[rule].type.base == "choice"
    values, statuses = (np.broadcast_to(array, evaluation.size) for array in (column.values, column.status))
    return [
        Status(status).name if status else book.choices[int(value)] if is_choice else value.item()
        for value, status in zip(values, statuses, strict=True)
    ]
