"""What can be said of members whose inputs are ranges, typed or typical of an era. None of it is ever an ok."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np
import polars as pl

from retrofit.design.members import Members
from retrofit.design.ranges import RangedMembers, Search
from retrofit.engine.column import Array
from retrofit.engine.evaluation import UNKNOWN_CELL
from retrofit.engine.idle_rules import TYPICAL_HIGH, TYPICAL_LOW
from retrofit.engine.verdict import Judgement
from retrofit.inventory.model import HIGH, LOW, cells_of
from retrofit.language.book import Kind, RuleBook
from retrofit.language.constants import quantity
from retrofit.language.printing import ratio_text
from retrofit.language.schema import Text
from retrofit.run.best_cases import at_best, best_case_in_words, best_cases, failing_at_best
from retrofit.run.members import kinds_in, labels
from retrofit.wording import say

RANGE_SCHEMA = pl.Schema(
    {
        "index": pl.UInt32(),
        "fails": pl.Boolean(),
        "at_best": pl.Boolean(),
        "least": pl.Float64(),
        "greatest": pl.Float64(),
        "worst": pl.List(pl.Struct({"input": pl.String, "value": pl.Float64})),
        "governing": pl.String(),
        "en": pl.String(),
        "ja": pl.String(),
    }
)
_BLOCK = 2048


def search_ranges(book: RuleBook, table: pl.DataFrame, members: pl.DataFrame) -> pl.DataFrame:
    """A row for each member that lacks an input for which there is a range. `fails` is set where typed ranges fail throughout."""
    found: list[dict[str, Any]] = []
    columns = set(table.columns)
    for kind in kinds_in(members.select("kind").filter(members["verdict"] == "needs_data"), book):
        names = [name for name in kind.inputs if LOW + name in columns or TYPICAL_LOW + name in kind]
        if names or best_cases(kind, table):
            rows = table.with_row_index("index").filter(members["verdict"] == "needs_data", kind=kind.id)
            for block in rows.iter_slices(_BLOCK):
                typed = Members(book, kind, cells_of(block, book, kind), np.arange(block.height))
                own, points = at_best(typed, best_cases(kind, block))
                found += failing_at_best(block, own, points) if any(points) else ()
                found += _search_block(block, own, points, names) if names else ()
    return pl.DataFrame(found, schema=RANGE_SCHEMA).unique("index", keep="first").sort("index")


def _search_block(
    block: pl.DataFrame, members: Members, best: list[dict[str, float]], names: list[str]
) -> Iterator[dict[str, Any]]:
    book, kind = members.book, members.kind
    evaluation, blank = members.evaluation, np.full(block.height, np.nan)
    ends, typical = {}, {}
    for name in names:
        typed = [block[end + name].to_numpy() if LOW + name in block.columns else blank for end in (LOW, HIGH)]
        usual = [
            evaluation[end + name].numbers(block.height) if end + name in kind else blank
            for end in (TYPICAL_LOW, TYPICAL_HIGH)
        ]
        typical[name] = np.isnan(typed[0])
        is_stated = evaluation.given(name) & ~evaluation.given(UNKNOWN_CELL + name)
        ends[name] = np.where(typical[name], np.where(is_stated, np.nan, usual), typed)
    has_range = np.array([np.isfinite(ends[name]).all(axis=0) for name in names]).T
    for pattern in np.unique(has_range[has_range.any(axis=1)], axis=0):
        rows = np.flatnonzero((has_range == pattern).all(axis=1))
        ranges = {
            name: (ends[name][0, rows], ends[name][1, rows])
            for name, ranged in zip(names, pattern, strict=True)
            if ranged
        }
        search = RangedMembers(members.take(rows), ranges).search()
        worst = Judgement(members.take(rows).with_cells(search.worst).evaluation)
        governing = labels(worst.governing, list(worst.outcomes))
        for position, row in enumerate(rows):
            guessed = {name for name in ranges if typical[name][row]}
            parts = [*_assumed(kind, ranges, position, guessed), *_outcome(kind, search, position), say("range.method")]
            least, greatest = (
                _ratio(ratios[position]) for ratios in (search.least_utilisation, search.greatest_utilisation)
            )
            found: dict[str, Any] = {"least": least, "greatest": least}
            if book.ruleset.format > 2:  # the tables of earlier runs have the best case alone
                point = {name: float(values[position]) for name, values in search.worst.items()}
                parts[2:2] = _ends(kind, least, greatest, point)
                parts += [best_case_in_words(kind, best[row])] if best[row] else []
                point |= best[row]
                found["greatest"] = greatest
                found |= {
                    "worst": [{"input": name, "value": value} for name, value in point.items()],
                    "governing": governing[position],
                }
            yield found | {
                "index": block["index"][int(row)],
                "fails": bool(search.failing[position] == search.points and not guessed),
                "en": " ".join(part.en for part in parts),
                "ja": "".join(part.ja for part in parts),
            }


def _ratio(value: float) -> float | None:
    return None if np.isnan(value) else float(value)


def point_in_words(kind: Kind, point: Mapping[str, float]) -> Text:
    return _listed(
        say("range.value", title=Text(en=name, ja=kind[name].title.ja), value=quantity(value, kind[name].unit, 4))
        for name, value in point.items()
    )


def _listed(texts: Iterable[Text]) -> Text:
    parts = list(texts)
    return Text(**{lang: say("range.separator")[lang].join(part[lang] for part in parts) for lang in ("en", "ja")})


def _ends(kind: Kind, least: float | None, greatest: float | None, point: Mapping[str, float]) -> Iterator[Text]:
    if ratio_text(least) != ratio_text(greatest):
        yield say(
            "range.ratios", least=ratio_text(least), greatest=ratio_text(greatest), at=point_in_words(kind, point)
        )


def _assumed(kind: Kind, ranges: dict[str, tuple[Array, Array]], position: int, guessed: set[str]) -> Iterator[Text]:
    spans = []
    for name, (low, high) in ranges.items():
        unit, title = kind[name].unit, Text(en=name, ja=kind[name].title.ja)
        span = say("range.span", title=title, low=quantity(low[position], unit), high=quantity(high[position], unit))
        spans.append(say("range.typical", span=span) if name in guessed else span)
    yield say("range.assumed", spans=_listed(spans))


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
        utilisation=pl.when(found["fails"]).then(found["greatest"]).otherwise("utilisation"),
        governing_rule=pl.coalesce(pl.when(found["fails"]).then(found["governing"]), "governing_rule"),
        notes=pl.concat_str(found["en"], "notes", separator="; ", ignore_nulls=True).replace("", None),
    )
