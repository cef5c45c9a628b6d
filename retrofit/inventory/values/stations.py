"""Where each deck rests, from its lists, and whether a structure's decks join up into one bridge."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import networkx as nx
import polars as pl

from retrofit.inventory.model import LISTED, TYPED, problems_at
from retrofit.inventory.values.references import substructures_named
from retrofit.language.schema import Text
from retrofit.wording import say

NAMES, SPANS, BEARINGS = "substructures", "span_lengths", "bearings"


def cell_of(table: pl.DataFrame, column: str) -> pl.Expr:
    return pl.col(column) if column in table.columns else pl.lit(None, pl.String)


def stations_of(
    table: pl.DataFrame, decks: pl.DataFrame, piers: tuple[str, ...]
) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """A row for each line of each deck whose lists can be laid out, in order. `index` is the deck's, and lengths are in m."""
    lists = decks.with_columns(
        names=cell_of(decks, LISTED + NAMES).str.split(", "),
        spans=cell_of(decks, LISTED + SPANS).str.split("+").cast(pl.List(pl.Float64)),
        bearings=cell_of(decks, LISTED + BEARINGS).str.split(", "),
    )
    count, problems = pl.col("names").list.len(), []
    for name, own, wanted in ((SPANS, "spans", count - 1), (BEARINGS, "bearings", count)):
        odd = lists.filter(pl.col(own).list.len() != wanted)
        text = say(f"problem.{own}_do_not_fit", found="{}", names="{}", wanted="{}")
        words = {lang: pl.format(text[lang], count, wanted, pl.col(own).list.len()) for lang in ("en", "ja")}
        problems.append(problems_at(odd.with_columns(**words), name, cell_of(odd, TYPED + name), None))
    sound = lists.filter(
        pl.col("spans").list.len() == count - 1, pl.col("bearings").list.len().fill_null(count) == count
    )
    rows = sound.select(
        "index", "structure_id", "names", "spans", "bearings", deck="element_id", at=pl.int_ranges(count)
    )
    at, spans = pl.col("at"), pl.col("spans")
    stations = rows.explode("at").select(
        "index",
        "structure_id",
        "deck",
        name=pl.col("names").list.get(at),
        bearing=pl.col("bearings").list.get(at),
        position=spans.list.head(at).list.sum(),
        span=spans.list.slice((at - 1).clip(0), (at + 1).clip(upper_bound=2)).list.max(),
        length=spans.list.sum(),
        count=spans.list.len(),
        is_end=(at == 0) | (at == spans.list.len()),
    )
    stations = stations.hstack(substructures_named(stations, stations["name"], table, piers))
    return stations.with_columns(pl.max("span").over("structure_id", "place")), problems


@dataclass(frozen=True)
class Unit:
    index: int
    name: str
    places: Sequence[str]
    abutments: Sequence[bool]


def faults_of_layouts(stations: pl.DataFrame, whole: pl.Series) -> Iterator[tuple[int, Text]]:
    """By the `index` of a deck. A gap is looked for only in the structures that are `whole`."""
    decks = stations.group_by("structure_id", "index", "deck", maintain_order=True).agg("place", "on_abutment")
    complete = set(whole)
    for structure, rows in decks.rows_by_key("structure_id").items():
        units = [Unit(*row) for row in rows]
        faults = [fault for unit in units for fault in _own_faults(unit)] or list(_overlaps(units))
        yield from faults or (_gaps(units) if structure in complete and len(units) > 1 else ())


def _own_faults(unit: Unit) -> Iterator[tuple[int, Text]]:
    if len(set(unit.places)) < len(unit.places):
        yield unit.index, say("problem.named_twice", name=Counter(unit.places).most_common(1)[0][0])
    elif any(unit.abutments[1:-1]):
        yield unit.index, say("problem.abutment_inside", name=unit.places[unit.abutments.index(True, 1)])


def _overlaps(units: Sequence[Unit]) -> Iterator[tuple[int, Text]]:
    """Two units may share a pier on which both end, and nothing else."""
    users: dict[str, list[Unit]] = {}
    for unit in units:
        for place in unit.places:
            users.setdefault(place, []).append(unit)
    names = Counter(unit.name for unit in units)
    for unit in units:
        if names[unit.name] > 1:
            yield unit.index, say("problem.decks_share_name", name=unit.name)
        for at, place in enumerate(unit.places):
            others = [other for other in users[place] if other is not unit]
            is_inside = any(place in own.places[1:-1] for own in users[place])
            is_parallel = any(len({*other.places} & {*unit.places}) > 1 for other in others)
            if others and (len(others) > 1 or is_inside or is_parallel or unit.abutments[at]):
                yield unit.index, say("problem.decks_overlap", other=others[0].name, name=place)
                break


def _gaps(units: Sequence[Unit]) -> Iterator[tuple[int, Text]]:
    chain = nx.Graph((unit.places[0], unit.places[-1]) for unit in units)
    if nx.is_tree(chain):
        return
    loose = [
        (unit, unit.places[end])
        for unit in units
        for end in (0, -1)
        if chain.degree[unit.places[end]] == 1 and not unit.abutments[end]
    ]
    for unit, place in loose or [(unit, unit.places[-1]) for unit in units]:
        yield unit.index, say("problem.decks_leave_gap", name=place)
