"""programme.pdf for the assembly. Every list is cut off, so it stays short for any ledger."""

from collections.abc import Iterator, Sequence
from typing import Any

import polars as pl

from retrofit.programme.plan import Programme
from retrofit.programme.record import PlanRecord
from retrofit.programme.rules import DESIGN, STEPS, WORKS
from retrofit.report.content import programme as content
from retrofit.report.documents.html import render
from retrofit.report.figures.programme import progress_curve, year_map
from retrofit.report.figures.screening import without_strays

MOST = {"bridges": 50, "routes": 20, "offices": 12, "unfunded": 10, "changes": 20}
MOST_COLUMNS, PERIOD = 14, 5
PAGE_WIDTH = 500


def programme_html(programme: Programme, record: PlanRecord) -> str:
    terms, bridges, left = programme.terms, programme.bridges, content.unfunded(programme)
    works, columns = content.total(bridges["has_works"]), periods(terms.years)
    placed = without_strays(bridges.drop_nulls(["latitude", "longitude"]))
    return render(
        "programme/report.html",
        terms.lang,
        record=record,
        terms=terms,
        most=MOST,
        steps=STEPS,
        millions=content.millions,
        about=content.about,
        percent=content.percent,
        era_year=content.era_year,
        fiscal_year=content.fiscal_year,
        answer=[text[terms.lang] for text in content.answer(programme)],
        bridges=bridges,
        works=works,
        years=content.by_year(programme),
        budgets=content.compared_budgets(programme),
        curve=progress_curve(programme, (PAGE_WIDTH, 170)) if works else None,
        columns=columns,
        grid=list(_grid(programme, columns)),
        routes=content.by_group(programme, "route"),
        offices=content.by_group(programme, "office"),
        placed=placed.height,
        map=year_map(placed, terms.years, (PAGE_WIDTH, 300), terms.lang) if placed.height else None,
        unfunded=left,
        levels=left.group_by("budget_needed")
        .agg(pl.len(), pl.sum("cost"), pl.col("rough").any())
        .sort("budget_needed", nulls_last=True),
        changes=programme.changes,
        **_changes(programme.changes),
        prices=content.given_prices(programme).rows(named=True),
        assumptions=[text[terms.lang] for text in programme.assumptions()],
    )


def periods(years: range) -> list[range]:
    """The grid's columns: as many single years as fit, and then five years in each."""
    choices = (
        [years[at : at + 1] for at in range(single)]
        + [years[at : at + PERIOD] for at in range(single, len(years), PERIOD)]
        for single in range(len(years), -1, -1)
    )
    return next(columns for columns in choices if len(columns) <= MOST_COLUMNS)


def _grid(programme: Programme, columns: Sequence[range]) -> Iterator[dict[str, Any]]:
    """A row for each bridge, and one for all that are left out, so that the columns add up.

    In a long list, those that get no design or works are left out first.
    """
    rows, year = programme.programme.drop_nulls("year"), pl.col("year")
    column = {own: index for index, period in enumerate(columns) for own in period}
    rows = rows.with_columns(column=year.replace_strict(column, return_dtype=pl.Int64))
    is_major = pl.col("step").is_in([DESIGN, WORKS]).any()
    ranked = rows.group_by("structure_id", maintain_order=True).agg(is_major=is_major)
    shown = (ranked if ranked.height <= MOST["bridges"] // 2 else ranked.filter("is_major"))["structure_id"]
    shown = shown.head(MOST["bridges"])
    is_shown = pl.col("structure_id").is_in(shown.implode())
    facts = programme.bridges.filter(is_shown).rows_by_key("structure_id", named=True, include_key=True, unique=True)

    def row(kind: str, own: pl.DataFrame, by_step: bool) -> dict[str, Any]:
        parts = own.group_by("column", step=pl.col("step") if by_step else pl.lit("sum"), maintain_order=True)
        cells = parts.agg(pl.sum("cost"), pl.col("rough").any()).rows_by_key("column", named=True)
        return {
            "kind": kind,
            "cells": [cells.get(index, []) for index in range(len(columns))],
            "count": own["structure_id"].n_unique(),
            "funded": content.total(own["cost"]),
            "rough": own["rough"].any(),
        }

    for (name,), own in rows.filter(is_shown).group_by("structure_id", maintain_order=True):
        yield facts[name] | row("bridge", own, True)
    if (others := rows.filter(~is_shown)).height:
        yield row("others" if others.select(is_major).item() else "checked", others, False)
    yield row("total", rows, False)


def _changes(changes: pl.DataFrame | None) -> dict[str, Any]:
    """Each kind of change has its share of the list, and its works and designs go before its record checks."""
    if changes is None:
        return {}
    counts = changes.group_by("change", maintain_order=True).len()
    turn = pl.col("step").cast(pl.Enum(STEPS)).rank("ordinal", descending=True).over("change")
    listed = changes.with_row_index().sort(turn, "index").head(MOST["changes"]).sort("index")
    return {"change_counts": counts.rows(), "listed_changes": listed.rows(named=True)}
