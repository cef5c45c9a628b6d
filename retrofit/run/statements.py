"""What is said about each structure, such as its reason and next step: the rules' clauses, put together by columns."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import groupby
from string import Formatter

import numpy as np
import polars as pl

from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.quotes import SAID, shown
from retrofit.language.book import Statement
from retrofit.language.statements import CELL, MEMBER_FIELDS
from retrofit.run.members import series_of
from retrofit.wording import say

NAMED = 3
"""Of a member's missing inputs."""


def statement_columns(evaluation: Evaluation, governing: pl.DataFrame, lang: str) -> dict[str, pl.Series]:
    """`governing` has, for each structure, its governing member's row of members.csv and first `problem`."""

    @cache
    def field(name: str, form: str) -> pl.Series:
        if form == CELL:
            return (
                governing.select(shown(pl.col(SAID + name).cast(pl.String))).to_series()
                if SAID + name in governing
                else pl.Series()
            )
        if name in MEMBER_FIELDS:
            return _of_member(name, governing, evaluation, lang)
        node, terms = evaluation.kind[name], evaluation.book.ruleset.terms
        values = series_of(evaluation, node, np.zeros(evaluation.size, dtype=bool))
        return _each(values, lambda value: terms[value][lang] if isinstance(value, str) else format(value, form or "g"))

    def joined(said: list[pl.Series | None], key: str) -> pl.Series | None:
        parts = [part for part in said if part is not None and part.null_count() < len(part)]
        if len(parts) < 2:
            return parts[0] if parts else None
        text = pl.concat_str(parts, separator=say(key)[lang], ignore_nulls=True)
        return pl.select(text.replace("", None)).to_series()

    columns = {}
    ordered = sorted(evaluation.kind.statements, key=lambda own: (own.spec.column, own.spec.sentence))
    for column, statements in groupby(ordered, lambda own: own.spec.column):
        sentences = [
            joined([_said(own, evaluation, field, lang) for own in sentence], "summary.between_clauses")
            for _, sentence in groupby(statements, lambda own: own.spec.sentence)
        ]
        if (line := joined(sentences, "summary.between_sentences")) is None:
            line = pl.repeat(None, evaluation.size, dtype=pl.String, eager=True)
        columns[column] = line.str.head(1).str.to_uppercase() + line.str.slice(1) if lang == "en" else line
    return columns


def _said(
    statement: Statement, evaluation: Evaluation, field: Callable[[str, str], pl.Series], lang: str
) -> pl.Series | None:
    """The first clause whose condition is known to hold, and whose fields all have values."""
    said, open_rows = None, np.ones(evaluation.size, dtype=bool)
    for clause in statement.clauses:
        if not (rows := np.flatnonzero(open_rows & evaluation.compute(clause.when).true)).size:
            continue
        fields = (field(name, form or "") for _, name, form, _ in Formatter().parse(clause.spec[lang]) if name)
        if any(own.count() == 0 for own in fields):
            continue

        def pieces(text: str = clause.spec[lang], rows: np.ndarray = rows) -> Iterator[pl.Expr]:
            for words, name, form, _ in Formatter().parse(text):
                yield pl.lit(words)
                if name:
                    yield pl.lit(field(name, form or "").gather(rows))

        texts = pl.select(pl.concat_str(pieces())).to_series()
        said = texts.clear(evaluation.size) if said is None else said
        said = said.scatter(rows, texts if len(texts) == rows.size else texts.new_from_index(0, rows.size))
        if not (open_rows := said.is_null().to_numpy()).any():
            break
    return said


def _each(values: pl.Series, text_of: Callable[[str | float], str]) -> pl.Series:
    if values.null_count() == len(values):
        return values.cast(pl.String)
    texts = {value: text_of(value) for value in values.drop_nulls().unique()}
    return values.replace_strict(texts, return_dtype=pl.String)


def _of_member(name: str, governing: pl.DataFrame, evaluation: Evaluation, lang: str) -> pl.Series:
    book = evaluation.book

    def titles(ids: object) -> str:
        nodes = [book.nodes[own] for own in str(ids).split("; ")]
        text = say("report.separator")[lang].join(node.title[lang] for node in nodes[:NAMED])
        return say("summary.and_more", text=text, count=len(nodes) - NAMED)[lang] if len(nodes) > NAMED else text

    match name:
        case "check" | "missing":
            return _each(governing["governing_rule" if name == "check" else "missing"], titles)
        case "doubted":
            doubts = {
                own: say("report.separator")[lang].join(rule.spec.doubts) or None for own, rule in book.rules.items()
            }
            return (
                governing["governing_rule"]
                .replace_strict(doubts, default=None, return_dtype=pl.String)
                .set(
                    ~governing["missing"]
                    .is_in([own for own, item in book.inputs.items() if item.spec.confirms])
                    .fill_null(False),
                    None,
                )
            )
        case "measure":
            named = _each(governing["recommendation"], lambda code: book.ruleset.terms[str(code)][lang])
            is_short = governing["recommendation"] == book.ruleset.recommendations["ng"]
            full = named + say("summary.between_sentences")[lang] + governing["size"]
            return full.zip_with(is_short.fill_null(False), governing["size"]).fill_null(named)
        case "ratio":
            least, greatest = (_ratio(governing, end) for end in ("least", "utilisation"))
            both_ends = least + say("range.dash")[lang] + greatest
            return both_ends.zip_with((least != greatest).fill_null(False), greatest)
    return governing["member_id" if name == "member" else name].replace("", None).str.replace_all(r"\s+", " ")


def _ratio(governing: pl.DataFrame, column: str) -> pl.Series:
    """Two decimals, and three where two would hide on which side of 1 it lies."""
    # A member that fails by a table, not by a ratio, has another check's.
    ratio = pl.when((pl.col("verdict") != "ng") | (pl.col(column) > 1)).then(column).round(9)
    near = pl.when(ratio > 1).then((ratio * 1000).ceil()).otherwise((ratio * 1000).floor()) / 1000
    rounded = pl.when(ratio.round(2) == 1).then(near).otherwise(ratio.round(2, mode="half_away_from_zero"))
    return _each(governing.select(rounded).to_series(), lambda value: f"{value:.3f}".removesuffix("0"))
