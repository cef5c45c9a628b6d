"""summary.pdf for the owner. Every list is cut off, so it stays short for any inventory."""

from collections.abc import Mapping
from typing import Any

import polars as pl
from markupsafe import Markup

from retrofit.engine.verdict import Verdict
from retrofit.language.book import Input, Rule
from retrofit.language.constants import quantity, range_text
from retrofit.language.printing import ratio_text
from retrofit.language.units import Unit, parse_unit
from retrofit.report.content.screening import SET_APART, Screening, screening_of
from retrofit.report.content.signoffs import signed
from retrofit.report.documents.html import render
from retrofit.report.figures.screening import CLASS_COLOURS, class_bars, class_map, without_strays
from retrofit.report.figures.svg import VERDICT_COLOURS, Canvas
from retrofit.run.measure_rows import BURDEN
from retrofit.run.members import header_of
from retrofit.run.record import RULES, Manifest
from retrofit.run.results import Results
from retrofit.run.signoffs import label, lapsed, tally
from retrofit.run.usage import ANY

LISTED, LISTED_APART, RECORDS, VIADUCTS, SURVEYS, RULES_TO_CHECK = 20, 8, 10, 10, 12, 12
HALF_PAGE = 240
_LENGTH = parse_unit("mm").dimension


def summary_html(results: Results, tables: Mapping[str, pl.DataFrame], manifest: Manifest) -> str:
    lang, book, structures = manifest.options.lang, results.book, results.ranking.table
    terms = book.terms_in(lang)
    members = results.members.filter(pl.col("kind").ne_missing(book.structure_kind.id))
    verdicts = [
        (v.code, (structures["verdict"] == v.code).sum(), (members["verdict"] == v.code).sum()) for v in Verdict
    ]
    screening = screening_of(results.ranking, lang)
    is_apart = screening.table["group"].eq_missing(SET_APART)
    usage, records = tables["rule_usage"], tables.get("records", pl.DataFrame())
    doubtful = usage.filter(pl.col("row").is_null(), pl.col("rule") != ANY, evidence="recalled")
    return render(
        "summary.html",
        lang,
        manifest=manifest,
        terms=terms,
        total=structures.height,
        verdicts=verdicts,
        chart=_shares([(code, int(count)) for code, count, _ in verdicts]),
        screening=screening,
        has_members=structures["present"].any(),
        **_screening_figures(screening, lang),
        listed=_rows(screening.table.filter(~is_apart).head(LISTED)),
        apart=_rows(screening.table.filter(is_apart).head(LISTED_APART)),
        records=records.head(RECORDS).rows(named=True),
        record_count=records.height,
        **_columns(tables.get("column_totals")),
        measures=_measures(results, lang),
        checks_foundations=BURDEN in results.works.measures.columns,
        unsized=members.filter(verdict="ng", recommendation=book.ruleset.recommendations["ng"]).height,
        surveys=tables["surveys"].head(SURVEYS).rows(named=True),
        resting=dict(usage.filter(rule=ANY).select("evidence", "verdicts").iter_rows()),
        doubtful=[
            (book.rules[name].title[lang], label(book, name, lang), count)
            for name, count in doubtful.select("rule", "verdicts").head(RULES_TO_CHECK).iter_rows()
        ],
        tally=tally(book)[lang] if book.ruleset.signoffs else "",
        signed=[signed(book, name, lang) for name in list(reversed(book.signoffs))[:RULES_TO_CHECK]],
        lapsed=[text[lang] for text in lapsed(book)[:RULES_TO_CHECK]],
        errors=tables["problems"].filter(severity="error").height,
        files=list(dict.fromkeys(source.file for source in manifest.sources))[:5],
        rules_hash=manifest.files[RULES],
    )


def _rows(table: pl.DataFrame) -> list[dict[str, Any]]:
    return [row | {"ratio": ratio_text(row["utilisation"])} for row in table.iter_rows(named=True)]


def _columns(totals: pl.DataFrame | None) -> dict[str, Any]:
    if totals is None:
        return {"column_totals": []}
    counts = {"structures": totals.height, "columns": totals["columns"].sum(), "short": totals["short_of_margin"].sum()}
    shown = totals.head(VIADUCTS).iter_rows(named=True)
    return {
        "column_totals": [row | {"margin": ratio_text(row["least_margin"])} for row in shown],
        "column_counts": {name: f"{count:,}" for name, count in counts.items()},
        "counted": ("columns", "short_of_margin", "ng", "undecided", "ok"),
    }


def _screening_figures(screening: Screening, lang: str) -> dict[str, Any]:
    placed = without_strays(screening.table.drop_nulls(["latitude", "longitude", "group"]))
    labels = {code: screening.labels[code] for code in screening.counts}
    bars = {"by_era": screening.eras, "by_outstanding": screening.outstanding}
    return {
        "colours": CLASS_COLOURS,
        "placed": placed.height,
        "map": class_map(placed, labels, (HALF_PAGE, 235), lang) if placed.height else None,
        "charts": {name: class_bars(own, HALF_PAGE) for name, own in bars.items() if own},
        "has_damage": screening.table["damage_chance"].is_not_null().any(),
    }


def _shares(counts: list[tuple[str, int]]) -> Markup:
    canvas, left, total = Canvas(490, 16), 0.0, sum(count for _, count in counts)
    for code, count in counts:
        canvas.box(left, 1, 490 * count / total, 14, VERDICT_COLOURS[code], "white")
        left += 490 * count / total
    return canvas.markup()


def _amount(values: pl.Series, unit: Unit, adds_up: bool) -> str:
    """A depth or a design force has no total, and is given from the least to the greatest."""
    if adds_up:
        return quantity(float(values.sum()) * unit.factor, unit, 3)
    low, high = (round(end) * unit.factor for end in values.sort()[[0, -1]])
    return quantity(low, unit) if low == high else range_text((low, high), unit)


def _measures(results: Results, lang: str) -> list[dict[str, Any]]:
    """An element's totals are on its first row. A total says for how many elements it is known."""
    found, book = [], results.book
    for (name,), rows in results.works.measures.sort("measure", "index").group_by("measure", maintain_order=True):
        spec = book.ruleset.measures[str(name)].spec
        columns = {header_of(book.rules[rule]): book.rules[rule] for rule in spec.quantities}
        elements = rows.filter(pl.col("element").is_first_distinct())
        amounts: list[tuple[Input | Rule, pl.Series, bool]]
        amounts = [(rule, elements[header], rule.unit.dimension != _LENGTH) for header, rule in columns.items()]
        if not spec.quantities:
            # A support line gets several devices under one recommendation, and each has to be counted.
            sized = (book.inputs[name] for name in spec.at_least if book.inputs[name].type.base == "number")
            amounts = [
                (item, elements["size"].str.extract(rf"\b{item.id} = ([\d.]+)").cast(pl.Float64), False)
                for item in sized
            ]
        totals = [
            (node.title[lang], _amount(values.drop_nulls(), node.unit, adds_up), values.count())
            for node, values, adds_up in amounts
            if values.count()
        ]
        kinds = [book.kinds[kind].spec.title[lang] for kind in spec.applies_to]
        cost = (f"{elements['cost'].sum():,.0f}", elements["cost"].count()) if elements["cost"].count() else None
        found.append(
            {
                "recommendation": spec.recommendation,
                "kinds": kinds,
                "elements": elements.height,
                "totals": totals,
                "cost": cost,
            }
        )
    return found
