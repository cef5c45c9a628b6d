"""Problems, each in its cell of an excerpt of its sheet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import polars as pl

from retrofit.inventory.formats.grid import address
from retrofit.inventory.model import ColumnReading, Inventory
from retrofit.inventory.spelling import folded
from retrofit.language.schema import Language
from retrofit.report.documents.html import render
from retrofit.web.app_wording import reworded

MOST_SHOWN = 300
_ORDER = {"error": 0, "warning": 1, "skipped": 2}
Problem = dict[str, Any]


@dataclass
class Excerpt:
    title: str
    letters: dict[str, str] = field(default_factory=dict)
    """Of each column that has a problem, where the file is at hand. The column "" is the whole row."""
    rows: dict[int, dict[str, list[Problem]]] = field(default_factory=dict)
    subjects: dict[int, str] = field(default_factory=dict)


def column_letters(columns: Sequence[ColumnReading]) -> dict[str, str]:
    labels = dict.fromkeys(column.column for column in columns)
    return {label: address(1, position)[:-1] for position, label in enumerate(labels)}


def _letter(column: str, columns: Sequence[ColumnReading]) -> str:
    """A problem names a header, several that were combined, or an input."""
    letters, names = column_letters(columns), {folded(part) for part in (column, *column.split(" / "))}
    found = [own.column for own in columns if folded(own.column) in names]
    found = found or [own.column for own in columns if own.input == column]
    return ", ".join(dict.fromkeys(letters[label] for label in found)) if column else ""


def problems_html(problems: pl.DataFrame, inventory: Inventory, lang: Language) -> str:
    """Errors are the last to be left out."""
    shown = problems.sort(pl.col("severity").replace_strict(_ORDER), maintain_order=True).head(MOST_SHOWN)
    subjects = inventory.table.select("source", "row", "structure_id", "name", "member_id")
    shown = shown.join(subjects.unique(["source", "row"], keep="first"), on=["source", "row"], how="left")
    readings, excerpts = {(own.file, own.sheet): own.columns for own in inventory.readings}, dict[int, Excerpt]()
    for problem in shown.sort("source", "row").iter_rows(named=True):
        problem[lang] = reworded(problem[lang], lang)
        source, row, column = inventory.sources[problem["source"]], problem["row"], problem["column"] or ""
        excerpt = excerpts.setdefault(problem["source"], Excerpt(f"{Path(source.file).name} {source.sheet}".strip()))
        if column not in excerpt.letters:
            excerpt.letters[column] = _letter(column, readings.get((source.file, source.sheet), ()))
        excerpt.rows.setdefault(row, {}).setdefault(column, []).append(problem)
        excerpt.subjects[row] = " ".join(filter(None, (problem[key] for key in ("structure_id", "name", "member_id"))))
    for excerpt in excerpts.values():
        excerpt.letters = dict(sorted(excerpt.letters.items(), key=lambda pair: (len(pair[1].split(",")[0]), pair[1])))
    return render("web/problem_sheets.html", lang, excerpts=excerpts.values(), more=problems.height - shown.height)
