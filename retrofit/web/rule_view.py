"""One rule: its definitions, its neighbours in the graph, and what it decided. It is done in a worker."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

import polars as pl
from markupsafe import Markup

from retrofit.audit.influence import ANOTHER, NO_LONGER_PASSES
from retrofit.engine.graph import Node, book_graph
from retrofit.errors import RetrofitError
from retrofit.language.book import Rule, RuleBook
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.fingerprint import fingerprint_in
from retrofit.report.documents.html import render
from retrofit.report.documents.rule_book import typeset_rule
from retrofit.run.folder import open_run
from retrofit.run.signoffs import correcting_overlay, in_words, lapse, lapsed_signoffs, partly_corrected
from retrofit.web.refusals import Refusal, message_of
from retrofit.web.rule_list import PAGE, Shelf, levels_in, page_of
from retrofit.web.workspace import SIGNED, Inputs
from retrofit.wording import say

_LABEL_WIDTH = 40
"""Of a box in the drawing, in Latin letters."""


def _shortened(text: str) -> str:
    width = 0
    for position, letter in enumerate(text):
        if (width := width + 1 + (unicodedata.east_asian_width(letter) in "WFA")) > _LABEL_WIDTH:
            return f"{text[: position - 1]}…"
    return text


def _node(shelf: Shelf, name: str) -> dict[str, Any]:
    book = shelf.book
    title = (book.rules.get(name) or book.inputs[name]).title[shelf.lang]
    return {
        "id": name,
        "title": title,
        "label": _shortened(title),
        "is_input": name not in book.rules,
        "levels": levels_in(shelf.attested.get(name, [])),
        "state": shelf.states.get(name, "unsigned"),
    }


def _neighbours(book: RuleBook, name: str, step: Callable[[Node], Iterable[Node]]) -> list[str]:
    """A function across a link has no page, so what lies beyond it stands in its place."""
    waiting, found = [(kind.id, name) for kind in book.kinds.values() if name in kind], dict[str, None]()
    for node in waiting:
        for other in step(node):
            if other[1] in book.rules or other[1] in book.inputs:
                found[other[1]] = None
            elif other not in waiting:
                waiting.append(other)
    return list(found)


def _definitions(book: RuleBook, name: str, lang: str) -> Markup:
    def entry(rule: Rule, kind: str) -> dict[str, Any]:
        kinds = [book.kinds[own].spec.title[lang] for own in rule.definition.kinds]
        return typeset_rule(rule, book.kinds[kind], book, lang) | {"kinds": kinds}

    kinds = [own.kinds[0] for own in book.ruleset.rules if own.id == name]
    entries = [entry(book.kinds[kind].rules[name], kind) for kind in kinds]
    item = None if entries else book.inputs[name]
    return Markup(render("web/rule_definitions.html", lang, entries=entries, item=item, book=book))


def _with_titles(shelf: Shelf, measure: str) -> str:
    """A size names its inputs by their ids."""
    nodes = shelf.book.nodes
    return re.sub(r"[\w.]+(?= = )", lambda m: nodes[m[0]].title[shelf.lang] if m[0] in nodes else m[0], measure)


def _decided(shelf: Shelf, name: str, page: str) -> dict[str, Any]:
    """Changes come before governing checks, and within each the most urgent structure first."""
    if not shelf.run_folder:
        return {"rows": [], "paging": page_of(0, page), "fault": ""}
    try:
        table = (shelf.audit.decided() if shelf.audit else shelf.governing()).filter(rule=name)
        structures = open_run(shelf.run_folder).table("structures")
    except RetrofitError as error:
        return {"rows": [], "paging": page_of(0, page), "fault": message_of(error)[shelf.lang]}
    # Runs of 0.1 have no names.
    structures = structures.select("structure_id", "^name$").with_row_index("rank")
    effect = pl.col("effect").cast(pl.Enum(["verdict", "class", "measure", "governs"]))
    found = table.join(structures, on="structure_id", how="left", maintain_order="left")
    rows = found.sort(effect, "rank", maintain_order=True).collect()
    paging = page_of(rows.height, page)
    shown = rows.slice(paging["start"], PAGE).to_dicts()
    for row in shown:
        row |= {key: _with_titles(shelf, row[key]) for key in ("now", "lower", "higher") if row[key]}
    return {"rows": shown, "paging": paging, "fault": ""}


def _signoffs(shelf: Shelf, name: str) -> list[dict[str, str]]:
    """The one that counts, and then any others. An uploaded one has its file, where alone it can be changed."""
    book, lang = shelf.book, shelf.lang
    leading = book.signoffs.get(name) or lapsed_signoffs(book).get(name)
    every = [own for own in book.ruleset.signoffs if own.rule == name]
    return [
        {
            "text": in_words(own)[lang] if name in book.signoffs else lapse(book, own)[lang],
            "state": shelf.states[name] if own is leading else "passed_over",
            "file": "" if (root := shelf.inputs.root) / own.file == root / SIGNED else Path(own.file).name,
            "row": str(own.row),
        }
        for own in sorted(every, key=lambda own: own is not leading)
    ]


def rule_view(shelf: Shelf, name: str, page: str) -> dict[str, Any]:
    book, lang = shelf.book, shelf.lang
    if name not in book.rules and name not in book.inputs:
        hint = suggestion(name[:80], [*book.rules, *book.inputs])
        raise Refusal(say("audit.no_name", name=name[:80], hint=hint), 404)
    graph, shown, present = book_graph(book), fingerprint_in(book.ruleset, name), None
    with suppress(RetrofitError, RuleError):
        present = fingerprint_in(shelf.inputs.unsigned_book.ruleset, name)
    other_words = {NO_LONGER_PASSES: say("rules_page.no_longer_passes"), ANOTHER: say("rules_page.another")}
    return {
        "rule": _node(shelf, name),
        "definitions": _definitions(book, name, lang),
        "uses": [_node(shelf, own) for own in _neighbours(book, name, graph.predecessors)],
        "users": [_node(shelf, own) for own in _neighbours(book, name, graph.successors)],
        "counts": shelf.counts(name),
        "decided": _decided(shelf, name, page),
        "terms": book.terms_in(lang) | {code: text[lang] for code, text in other_words.items()},
        "signoffs": _signoffs(shelf, name),
        "partly_corrected": partly_corrected(book).get(name),
        "fingerprint": shown,
        "present": present,
        "fault": shelf.fault,
    }


def outline(inputs: Inputs, lang: str) -> str:
    return correcting_overlay(inputs.book, lang)
