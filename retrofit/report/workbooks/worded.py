"""The result tables as people read them: titles for headers, words for codes, and the answer first."""

from collections.abc import Mapping

import polars as pl

from retrofit.inventory.model import ROUTE
from retrofit.language.book import RuleBook
from retrofit.report.content.needs import needs_of
from retrofit.report.content.screening import screening_of
from retrofit.run.members import RESULT_SCHEMA
from retrofit.run.results import Results
from retrofit.run.structures import COLUMNS
from retrofit.wording import catalogue, say

_CODES = ("verdict", "screening", "recommendation", "failure_mode", "failure_mode_after", "members_verdict")


def worded_tables(results: Results, tables: Mapping[str, pl.DataFrame], lang: str) -> dict[str, pl.DataFrame]:
    """By the names of their sheets. In English the tables of codes serve for all but the structures."""
    book = results.book
    found = {"structures": _structures(results, lang)}
    if lang == "ja":
        found |= {
            "members": _members(tables["members"], results),
            "measures": _measures(tables["measures"]),
            "records": tables.get("records", pl.DataFrame()),
            "surveys": tables["surveys"].select("title_ja", "structures", "settles_alone", "first_structure"),
            "problems": tables["problems"].select("severity", "file", "sheet", "row", "column", "value", "problem_ja"),
            **{name: tables.get(name, pl.DataFrame()) for name in ("shares", "columns", "column_totals")},
        }
    return {
        say(f"workbook.sheet_{name}")[lang]: _in_words(table, book, lang)
        for name, table in found.items()
        if table.height
    }


def _structures(results: Results, lang: str) -> pl.DataFrame:
    """A ledger's verdict is always needs_data, so its class leads, and it has no verdict and no measure."""
    screening, has_members = screening_of(results.ranking, lang, results.inventory), pl.col("present").is_not_null()
    is_judged = has_members | pl.col("screening").is_null()
    terms = results.book.terms_in(lang) | screening.labels
    comma = say("index.comma")[lang]
    needs = {own: comma.join(terms.get(code, code) for code in codes) for own, codes in needs_of(results).items()}
    lead = ("priority", "structure_id", "name")
    rest = [name for name in results.ranking.columns if name not in (*COLUMNS, "reason", "next_step", "set_apart")]
    table = screening.table.select(
        *lead,
        pl.when(is_judged).then("verdict").otherwise("group").replace(terms).alias("outcome"),
        "reason",
        "next_step",
        pl.col(ROUTE),
        "office",
        pl.col("year_built")
        if screening.table["year"].equals(screening.table["year_built"].cast(pl.String))
        else "year",
        "bridge_length",
        "spans",
        "emergency_route",
        pl.col("group").replace(terms).alias("screening"),
        pl.when(is_judged).then("verdict"),
        pl.col("structure_id").replace_strict(needs, default=None, return_dtype=pl.String).alias("needs"),
        "governing_member",
        *rest,
    )
    always = (*lead, "outcome", ROUTE, "office", "year_built", "bridge_length", "spans")
    return table.select(column for column in table.iter_columns() if column.name in always or column.count())


def _members(members: pl.DataFrame, results: Results) -> pl.DataFrame:
    """Without the rows of a ledger, which the first sheet has, and without the notes, which are in English."""
    book = results.book
    titles = {name: node.title.ja for name, node in book.nodes.items()}
    rows = members.filter(pl.col("kind").ne_missing(book.structure_kind.id) | (pl.col("verdict") == "invalid"))
    missing = pl.col("missing").str.split("; ").list.eval(pl.element().replace(titles))
    return rows.select(
        "structure_id",
        "member_id",
        *("kind", *(name for name in RESULT_SCHEMA if name != "notes")),
        *(name for name in rows.columns if name.partition(" [")[0] in book.rules),
    ).with_columns(pl.col("governing_rule").replace(titles), missing=missing.list.join(say("report.separator").ja))


def _measures(measures: pl.DataFrame) -> pl.DataFrame:
    """The rise is the greatest of the element, as wherever its measure is named."""
    rise = pl.max("moment_rise").over("structure_id", pl.coalesce("element_id", "member_id"))
    rows = measures.with_columns(rise).drop("measure", "size", "specification", "element_id")
    return rows.select(column for column in rows.iter_columns() if column.count())


def _in_words(table: pl.DataFrame, book: RuleBook, lang: str) -> pl.DataFrame:
    words = {name: book.terms_in(lang) for name in _CODES} | {
        "kind": {kind.id: kind.spec.title[lang] for kind in book.kinds.values()},
        "severity": {code: say(f"workbook.severity_{code}")[lang] for code in ("error", "warning", "skipped")},
    }
    marks = {True: say("workbook.yes")[lang], False: say("workbook.no")[lang]}
    columns: dict[str, pl.Series] = {}
    for column in table.iter_columns():
        header = _header(column.name, book, lang)
        if column.dtype == pl.Boolean:
            column = column.replace_strict(marks, default=None, return_dtype=pl.String)
        elif column.name in words and column.dtype == pl.String:
            column = column.replace(words[column.name])
        elif column.name == "damage_chance":
            column = column * 100
        # Two kinds may give one title to a quantity.
        columns[f"{header} ({column.name})" if header in columns else header] = column
    return pl.DataFrame(columns)


def _header(column: str, book: RuleBook, lang: str) -> str:
    name = column.partition(" [")[0]
    if f"column_{name}" in catalogue("workbook"):
        return say(f"workbook.column_{name}")[lang]
    if node := book.nodes.get(name):
        return node.title[lang] + (f" [{node.unit.pretty}]" if node.unit.text else "")
    return column
