"""A programme as the page shows it."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

import polars as pl

from retrofit.inventory.spelling import folded
from retrofit.programme.money import in_words
from retrofit.programme.plan import Programme
from retrofit.programme.rules import STEPS
from retrofit.report.documents.html import render

MOST_DRAWN = 100
"""Rows of each table. The search reaches the others, and the workbook has them all."""


def millions(amount: int) -> str:
    """What costs anything is never shown as 0."""
    return "<0.1" if 0 < amount < 50_000 else f"{amount / 1e6:,.1f}"


def schedule_html(programme: Programme, search: str) -> dict[str, str]:
    """By the id of the element that each part fills."""
    lang, steps = programme.terms.lang, programme.programme
    found = _matching(steps, search, "structure_id", "name", "route")
    ids = found["structure_id"].unique(maintain_order=True)
    tables = {
        "unfunded": found.filter(pl.col("year").is_null()),
        "routes": _matching(programme.routes, search, "route"),
        "changes": None if programme.changes is None else _matching(programme.changes, search, "structure_id", "name"),
    }
    context = {
        "millions": millions,
        "in_words": lambda amount: in_words(amount)[lang],
        "steps": STEPS,
        "years": programme.years.to_dicts(),
        "most": max(programme.terms.budgets),
        "outcome": programme.outcome.sentence[lang],
        "warnings": [own[lang] for own in programme.warnings],
        "assumptions": [own[lang] for own in programme.assumptions()],
        "bridges": list(_grid(programme, found.filter(pl.col("structure_id").is_in(ids.head(MOST_DRAWN).to_list())))),
        "counts": {"bridges": ids.len()} | {name: own.height for name, own in tables.items() if own is not None},
        "limit": MOST_DRAWN,
        **{name: None if own is None else own.head(MOST_DRAWN).to_dicts() for name, own in tables.items()},
    }
    return {part: render(f"web/plan_{part}.html", lang, **context) for part in ("totals", "tables")}


def _matching(table: pl.DataFrame, search: str, *columns: str) -> pl.DataFrame:
    if not (wanted := folded(search)):
        return table
    return table.filter(
        pl.any_horizontal(
            pl.col(name).is_in([own for own in table[name].drop_nulls().unique() if wanted in folded(own)])
            for name in columns
        )
    )


def _grid(programme: Programme, steps: pl.DataFrame) -> Iterator[dict[str, Any]]:
    fixed = {own.structure_id for own in programme.terms.fixed}
    for name, group in groupby(steps.to_dicts(), lambda row: row["structure_id"]):
        rows = list(group)
        # With the last step's own facts, since that is the one which is most often fixed.
        yield rows[-1] | {
            "is_fixed": name in fixed,
            "by_year": {row["year"]: row for row in rows},
            "unfunded": sum(row["cost"] for row in rows if row["year"] is None),
            "reasons": [
                {"step": step, "why": why, "years": [row["year"] for row in same if row["year"]]}
                for (step, why), same in groupby(rows, lambda row: (row["step"], row["why"]))
            ],
        }
