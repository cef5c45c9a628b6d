"""A bridge's decks set end to end, from the lines that reading laid out. Rows are known by their index, and lengths are in m."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import polars as pl

from retrofit.inventory.model import NAMED, TYPED, UNLISTED, VALUE

FRAME = "frame"
_METRE = 1000
_COLUMNS = {
    "deck": NAMED + "deck",
    "place": NAMED + "stands_on",
    "pier": NAMED + "carried_by",
    "typed": TYPED + "carried_by",
    "unlisted": UNLISTED,
    "position": VALUE + "line_position",
    "bearing": VALUE + "bearing_condition",
    "on_abutment": VALUE + "on_an_abutment",
    "pier_height": VALUE + "pier_height",
    "frame_height": VALUE + "frame_height",
    "beam_depth": VALUE + "beam_depth",
    "shear_span": VALUE + "shear_span",
}
Row = Mapping[str, Any]


@dataclass(frozen=True)
class Substructure:
    name: str
    x: float
    is_abutment: bool
    rows: tuple[int, ...]
    """None for an abutment, or for a pier that is not listed."""
    height: float | None
    is_frame: bool = False


@dataclass(frozen=True)
class Line:
    row: int
    on: Substructure
    bearing: str | None


@dataclass(frozen=True)
class Girder:
    name: str
    rows: tuple[int, ...]
    lines: Sequence[Line]
    """From left to right."""


@dataclass(frozen=True)
class Layout:
    girders: Sequence[Girder]
    """From left to right. Those that meet have the same Substructure."""
    unplaced: Sequence[int]
    """Decks whose lists cannot be laid out, and piers and lines that no deck has."""

    @property
    def substructures(self) -> list[Substructure]:
        return list(dict.fromkeys(line.on for girder in self.girders for line in girder.lines))


def _rank(end: Row) -> tuple[int, list[tuple[int, str]]]:
    """A drawing starts at A1, or else at the lower number."""
    parts = re.findall(r"(\d{1,9})|(\D+)", end["place"])
    return {"A1": 0, "A2": 2}.get(end["place"], 1), [(int(number or 0), text) for number, text in parts]


def _chained(decks: Sequence[list[Row]]) -> Iterator[list[Row]]:
    """Each deck's lines, turned so that it starts where the one before it ends if it can."""
    waiting, reached = sorted(decks, key=lambda lines: lines[0]["deck"]), None
    while waiting:
        ways = [(way, lines) for lines in waiting for way in (lines, lines[::-1])]
        ends = Counter(way[0]["place"] for way, _ in ways)
        way, lines = min(
            ways, key=lambda own: (own[0][0]["place"] != reached, ends[own[0][0]["place"]] > 1, _rank(own[0][0]))
        )
        waiting.remove(lines)
        reached = way[-1]["place"]
        yield way


def _substructure(line: Row, x: float, piers: Sequence[Row]) -> Substructure:
    own = [pier for pier in piers if pier["element"] == line["pier"]]
    heights = [[pier[name] for pier in own if pier[name]] for name in ("pier_height", "frame_top", "shear_span")]
    return Substructure(
        line["pier"] or line["unlisted"] or line["typed"] or line["place"],
        x,
        bool(line["on_abutment"]),
        tuple(pier["index"] for pier in own),
        next((min(found) / _METRE for found in heights if found), None),
        any(pier["kind"] == FRAME for pier in own),
    )


def layout_of(table: pl.DataFrame, pier_kinds: Sequence[str]) -> Layout | None:
    """Of one structure's rows. None where no deck was laid out. Decks that do not join up are set apart."""
    if _COLUMNS["position"] not in table.columns:
        return None
    known = {name: pl.col(column) if column in table.columns else pl.lit(None) for name, column in _COLUMNS.items()}
    known["frame_top"] = known["frame_height"] + known["beam_depth"].fill_null(0) / 2
    rows = table.select("kind", element=pl.coalesce("element_id", "member_id"), **known).with_row_index().to_dicts()
    decks: dict[str, list[Row]] = {}
    for row in sorted((row for row in rows if row["position"] is not None), key=lambda row: row["position"]):
        if row["deck"] and row["place"]:
            decks.setdefault(row["deck"], []).append(row)
    # Decks that share a name cannot be told apart.
    sound = [own for own in decks.values() if 1 < len(own) == len({line["position"] for line in own})]
    if not sound:
        return None
    piers, girders = [row for row in rows if row["kind"] in pier_kinds], list[Girder]()
    apart, reached = max(own[-1]["position"] / len(own) for own in sound) / _METRE, None
    for way in _chained(sound):
        last = girders[-1].lines[-1].on if girders else None
        joins = way[0]["place"] == reached
        start = last.x + apart * (not joins) if last else 0.0
        under = [_substructure(own, start + abs(own["position"] - way[0]["position"]) / _METRE, piers) for own in way]
        if last and joins:
            under[0] = last
        name, reached = way[0]["deck"], way[-1]["place"]
        own_rows = tuple(row["index"] for row in rows if (row["kind"], row["element"]) == ("deck", name))
        lines = [Line(own["index"], on, own["bearing"]) for own, on in zip(way, under, strict=True)]
        girders.append(Girder(name, own_rows, lines))
    placed = {at for own in girders for line in own.lines for at in (*own.rows, line.row, *line.on.rows)}
    drawn = (row["index"] for row in rows if row["kind"] in ("deck", "support", *pier_kinds))
    return Layout(girders, [index for index in drawn if index not in placed])
