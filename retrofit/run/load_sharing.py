"""The same bridge with further piers fixed, where its fixed pier cannot be saved or needs an unusual size."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import polars as pl

from retrofit.inventory.model import NAMED, VALUE
from retrofit.inventory.values.decks import DECK, PLACE
from retrofit.run.case import Case, Element, Member
from retrofit.run.results import case_of

CONDITION, POSITION = VALUE + "bearing_condition", VALUE + "line_position"
MOST_TRIES = 3


@dataclass(frozen=True)
class SharedLoad:
    lines: Sequence[Member]
    """The movable lines that are fixed, as the bridge has them now."""
    case: Case
    is_solved: bool
    """Whether every pier of those decks then passes, as built or with a measure of a usual size."""


_found: WeakKeyDictionary[Case, SharedLoad | None] = WeakKeyDictionary()


def shared_load(case: Case, lang: str = "ja") -> SharedLoad | None:
    """The nearest piers under the same deck are fixed first, and at last all over which the girder runs on."""
    if case not in _found:
        _found[case] = None
        for lines in _tries(case):
            is_fixed = pl.int_range(pl.len()).is_in(lines["index"].implode())
            table = case.inventory.table.with_columns(
                pl.when(is_fixed).then(pl.lit("fixed")).otherwise(CONDITION).alias(CONDITION)
            )
            other = case_of(case.book, replace(case.inventory, table=table), lang)
            is_solved = _overloaded(other).join(lines, on="deck", how="semi").is_empty()
            # Copies, so that the answer does not keep its own key alive.
            _found[case] = SharedLoad([replace(case.rows[index]) for index in lines["index"]], other, is_solved)
            if is_solved:
                break
    return _found[case]


def _lines(case: Case) -> pl.DataFrame:
    """Those on piers."""
    table = case.inventory.table.with_row_index()
    return table.filter(pl.col(POSITION).is_not_null(), pl.col(VALUE + "on_an_abutment").is_null()).select(
        "index",
        deck=NAMED + DECK,
        pier=NAMED + PLACE,
        position=POSITION,
        holds=pl.col(CONDITION) != "movable",
        is_end=VALUE + "girder_end",
    )


def _is_overloaded(element: Element) -> bool:
    if element.chosen is None:
        return any(member.works["en"] for member in element.members)
    unusual = element.rows.kind.spec.works.unusual
    return bool(unusual and any(trace.value(unusual) for trace in element.after))


def _overloaded(case: Case) -> pl.DataFrame:
    """The lines by which such piers hold a deck."""
    piers = [
        own.members[0].element_id for own in case.elements if own.rows.kind.spec.works.unusual and _is_overloaded(own)
    ]
    return _lines(case).filter("holds", pl.col("pier").is_in(piers))


def _tries(case: Case) -> Iterator[pl.DataFrame]:
    if (
        POSITION not in case.inventory.table.columns
        or (spare := _lines(case).filter(~pl.col("holds"), ~pl.col("is_end"))).is_empty()
    ):
        return
    pairs = spare.join(_overloaded(case).select("deck", held_at="position"), on="deck")
    apart = (
        pairs.group_by("index", "deck").agg(apart=(pl.col("position") - pl.col("held_at")).abs().min()).sort("index")
    )
    ranked = apart.with_columns(rank=pl.col("apart").round().rank("dense").over("deck").clip(upper_bound=MOST_TRIES))
    for rank in sorted(set(ranked["rank"])):
        yield ranked.filter(pl.col("rank") <= rank)
