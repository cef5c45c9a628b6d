"""What can be said of members whose inputs are ranges, typed or typical of an era. None of it is ever an ok."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from retrofit.design.members import Members
from retrofit.design.ranges import RangedMembers, Search
from retrofit.engine.column import Array
from retrofit.inventory.model import HIGH, LOW, cells_of
from retrofit.language.book import Kind, RuleBook
from retrofit.language.constants import quantity
from retrofit.language.schema import Text
from retrofit.run.members import kinds_in
from retrofit.wording import say

TYPICAL_LOW, TYPICAL_HIGH = "typical_low.", "typical_high."
RANGE_SCHEMA = pl.Schema(
    {"index": pl.UInt32, "fails": pl.Boolean, "least": pl.Float64, "en": pl.String, "ja": pl.String}
)
_BLOCK = 2048


def search_ranges(book: RuleBook, table: pl.DataFrame, members: pl.DataFrame) -> pl.DataFrame:
    """A row for each member that lacks an input for which there is a range. `fails` is set where typed ranges fail throughout."""
    found: list[dict[str, Any]] = []
    columns = set(table.columns)
    for kind in kinds_in(members.select("kind").filter(members["verdict"] == "needs_data"), book):
        names = [name for name in kind.inputs if LOW + name in columns or TYPICAL_LOW + name in kind]
        if names:
            rows = table.with_row_index("index").with_columns(members["missing"])
            for block in rows.filter(members["verdict"] == "needs_data", kind=kind.id).iter_slices(_BLOCK):
                found += _search_block(block, book, kind, names)
    return pl.DataFrame(found, schema=RANGE_SCHEMA).sort("index")


def _search_block(block: pl.DataFrame, book: RuleBook, kind: Kind, names: list[str]) -> Iterator[dict[str, Any]]:
    members = Members(book, kind, cells_of(block, book, kind), np.arange(block.height))
    evaluation, blank = members.evaluation, np.full(block.height, np.nan)
    ends, typical = {}, {}
    for name in names:
        typed = [block[end + name].to_numpy() if LOW + name in block.columns else blank for end in (LOW, HIGH)]
        usual = [
            evaluation[end + name].numbers(block.height) if end + name in kind else blank
            for end in (TYPICAL_LOW, TYPICAL_HIGH)
        ]
        typical[name] = np.isnan(typed[0])
        ends[name] = np.where(typical[name], np.where(evaluation.given(name), np.nan, usual), typed)
    has_range = np.array([np.isfinite(ends[name]).all(axis=0) for name in names]).T
    for pattern in np.unique(has_range[has_range.any(axis=1)], axis=0):
        rows = np.flatnonzero((has_range == pattern).all(axis=1))
        ranges = {
            name: (ends[name][0, rows], ends[name][1, rows])
            for name, ranged in zip(names, pattern, strict=True)
            if ranged
        }
        search = RangedMembers(members.take(rows), ranges).search()
        for position, row in enumerate(rows):
            guessed = {name for name in ranges if typical[name][row]}
            parts = [*_assumed(kind, ranges, position, guessed), *_outcome(kind, search, position), say("range.method")]
            yield {
                "index": block["index"][int(row)],
                "fails": bool(search.failing[position] == search.points and not guessed),
                "least": None if np.isnan(least := search.least_utilisation[position]) else float(least),
                "en": " ".join(part.en for part in parts),
                "ja": "".join(part.ja for part in parts),
            }


def _assumed(kind: Kind, ranges: dict[str, tuple[Array, Array]], position: int, guessed: set[str]) -> Iterator[Text]:
    spans = []
    for name, (low, high) in ranges.items():
        unit, title = kind[name].unit, Text(en=name, ja=kind[name].title.ja)
        span = say("range.span", title=title, low=quantity(low[position], unit), high=quantity(high[position], unit))
        spans.append(say("range.typical", span=span) if name in guessed else span)
    joined = {lang: say("range.separator")[lang].join(s[lang] for s in spans) for lang in ("en", "ja")}
    yield say("range.assumed", spans=Text(**joined))


def _outcome(kind: Kind, search: Search, position: int) -> Iterator[Text]:
    failing, undecided = int(search.failing[position]), int(search.undecided[position])
    outcome = "open" if undecided else "ok" if not failing else "ng" if failing == search.points else "mixed"
    yield say(f"range.{outcome}", points=search.points, failing=failing, undecided=undecided)
    for name, thresholds in search.thresholds.items():
        if np.isfinite(thresholds[position]):
            yield say(
                "range.fails_above" if search.fails_above[name][position] else "range.fails_below",
                title=Text(en=name, ja=kind[name].title.ja),
                value=quantity(thresholds[position], kind[name].unit, 4),
                others=say("range.others") if len(search.thresholds) > 1 else "",
            )


def with_ranges(members: pl.DataFrame, ranges: pl.DataFrame) -> pl.DataFrame:
    if ranges.is_empty():
        return members
    found = members.select(index=pl.int_range(pl.len(), dtype=pl.UInt32)).join(
        ranges, on="index", how="left", maintain_order="left"
    )
    return members.with_columns(
        verdict=pl.when(found["fails"]).then(pl.lit("ng")).otherwise("verdict"),
        utilisation=pl.when(found["fails"]).then(found["least"]).otherwise("utilisation"),
        notes=pl.concat_str(found["en"], "notes", separator="; ", ignore_nulls=True).replace("", None),
    )
