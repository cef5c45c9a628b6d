"""Columns that were not recognised, but resemble an input that is blank. What stands in for the blank gives no ok."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

import polars as pl

from retrofit.engine.graph import evaluation_order
from retrofit.engine.verdict import requirements
from retrofit.inventory.headers.layout import Layout
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.model import LOW, VALUE, problem
from retrofit.inventory.spelling import folded, is_dash
from retrofit.language.book import Kind, RuleBook
from retrofit.wording import say


def lookalikes(
    layout: Layout, kinds: pl.Series, read: Mapping[str, pl.Series], source: int, book: RuleBook, reader: HeaderReader
) -> tuple[dict[str, pl.Series], list[pl.DataFrame]]:
    """The inputs that mark such rows, and a warning for each such column."""
    marked, problems = pl.repeat(False, len(kinds), eager=True), []
    labels = {label: name for label, name in reader.names.items() if name in book.inputs and book.inputs[name].default}
    for column, header in layout.headers.items():
        if header.name or not header.typed or layout.ledger:
            continue
        meant, cells, texts = reader.misspelling_of(header.typed), layout.data[column], []
        for name in dict.fromkeys(filter(None, (meant, *_defaults_named(header.typed, labels, reader)))):
            judged = [kind.id for kind in book.member_kinds if name.removesuffix("_across") in _deciding(kind)]
            rows = (
                kinds.is_in(judged)
                & cells.is_not_null()
                & ~cells.is_in([*filter(is_dash, cells.drop_nulls().unique())])
            )
            for given in (read[prefix + name] for prefix in (VALUE, LOW) if prefix + name in read):
                rows &= given.is_null()
            if count := (rows := rows.fill_null(False)).sum():
                marked |= rows
                texts.append(say("file.lookalike_column", input=name, count=count))
        if meant and not texts and not reader.split(header.typed)[0]:
            texts.append(say("problem.misspelt_column", suggestion=meant))
        problems += [problem(source, layout.header_row, header.typed, text, "warning") for text in texts]
    marks = [item.id for item in book.inputs.values() if item.spec.from_members == "lookalike"] if marked.any() else []
    return {VALUE + name: pl.select(pl.when(marked).then(True)).to_series() for name in marks}, problems


def _defaults_named(header: str, labels: Mapping[str, str], reader: HeaderReader) -> Iterator[str]:
    """The inputs with a default that the header names among more words, as 常時軸力, or by their symbol alone."""
    text, (symbol, *_) = folded(header), re.split(r"[\s(\[（【]", header)
    yield from (name for label, name in labels.items() if label in text or reader.is_symbol(name, symbol))


@lru_cache(maxsize=64)
def _deciding(kind: Kind) -> frozenset[str]:
    """What a verdict can depend on."""
    return frozenset(evaluation_order(kind, [rule.id for rule in requirements(kind)]))
