"""Decks laid out as support lines. A line that has a row of its own takes from its deck what that row leaves blank."""

from collections.abc import Iterator

import polars as pl

from retrofit.engine.evaluation import CONFIRMED_CELL, UNKNOWN_CELL
from retrofit.inventory.model import (
    DERIVED,
    HIGH,
    LAID_OUT,
    LOW,
    NAMED,
    TYPED,
    UNLISTED,
    VALUE,
    problems_at,
)
from retrofit.inventory.values.references import substructures_named
from retrofit.inventory.values.stations import NAMES, cell_of, faults_of_layouts, stations_of
from retrofit.language.book import Kind, RuleBook
from retrofit.language.schema import Text
from retrofit.wording import say

LINE, DECK, CARRIER, PLACE = "support", "deck", "carried_by", "stands_on"
_METRE = 1000.0
_OF_A_CELL = (VALUE, LOW, HIGH, UNKNOWN_CELL)
_PLACED = {
    NAMED + DECK: pl.col("deck"),
    NAMED + CARRIER: pl.col("pier"),
    NAMED + PLACE: pl.col("place"),
    VALUE + DECK: pl.lit(True),
    VALUE + CARRIER: pl.when(pl.col("pier").is_not_null()).then(True),
    VALUE + PLACE: pl.lit(True),
    VALUE + "on_an_abutment": pl.when("on_abutment").then(True),
    VALUE + "line_position": pl.col("position") * _METRE,
    VALUE + "line_span": pl.col("span") * _METRE,
    UNLISTED: pl.when(pl.col("pier").is_null(), ~pl.col("on_abutment")).then("name"),
}
"""What the deck settles for each line."""
_FILLED = {
    "girder_end": pl.col("is_end"),
    "deck_spans": pl.col("count").cast(pl.Float64),
    "bearing_condition": pl.col("bearing"),
    "between_abutments": pl.col("on_abutment").sum().over("index") == 2,
    "span_length": pl.col("span") * _METRE,
    "deck_length": pl.col("length") * _METRE,
}
"""What a row may repeat. The rules compare its lengths with the deck's."""


def deck_kind(book: RuleBook) -> Kind | None:
    return next((kind for kind in book.member_kinds if kind.spec.lays_out), None)


def under_decks(table: pl.DataFrame, book: RuleBook) -> pl.Series | None:
    """The rows of the structures that have a deck, or None where none has."""
    if (kind := deck_kind(book)) is None or not (is_deck := table["kind"] == kind.id).any():
        return None
    return table["structure_id"].is_in(table["structure_id"].filter(is_deck).implode())


def with_decks(
    table: pl.DataFrame, book: RuleBook, chosen: pl.Series | None
) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """`chosen` is what `under_decks` gave."""
    if chosen is None or (kind := deck_kind(book)) is None:
        return table, []
    table = table.with_row_index("index").with_columns(pl.when(chosen).then(True).alias(VALUE + "from_decks"))
    rows, piers = table.filter(chosen), book.inputs[CARRIER].spec.of_kinds
    decks = rows.filter(kind=kind.id)
    stations, problems = stations_of(rows, decks, piers)
    unread = decks.join(stations, on="index", how="anti")["structure_id"]
    whole = decks["structure_id"].filter(~decks["structure_id"].is_in(unread.implode()))
    faults = list(faults_of_layouts(stations, whole))
    problems += [_at_decks(table, faults), _unlisted(table, stations)]
    sound = whole.filter(~whole.is_in(table["structure_id"].gather([index for index, _ in faults]).implode()))
    of_sound = pl.col("structure_id").is_in(sound.implode())
    problems.append(_idle_piers(rows.filter(of_sound, pl.col("kind").is_in(piers)), stations))
    table = _with_spans(table, stations.filter(of_sound))
    stations = stations.with_columns(**_PLACED, **{VALUE + name: value for name, value in _FILLED.items()})
    stations = stations.unique(["deck", "structure_id", "place"], keep="first", maintain_order=True).with_row_index(
        "line"
    )
    typed = _matched(rows.filter(kind=LINE), stations, rows, piers)
    problems += _unmatched(typed, of_sound)
    typed = typed.filter(pl.col("lines") == 1, pl.col("rows") == 1).select("index", "line")
    lines = _lines(table, stations, book, kind)
    own, theirs = table[typed["index"]], lines[typed["line"]]
    problems += _contradictions(own, theirs, book)
    made = lines.filter(~stations["line"].is_in(typed["line"].implode()))
    parts = [table.join(typed, on="index", how="anti"), _completed(own, theirs), made]
    table = pl.concat(parts, how="diagonal_relaxed").sort("index", maintain_order=True).drop("index")
    return table, [*problems, *_misplaced(rows.filter(pl.col("kind").is_in(piers)), table, book, kind)]


def _misplaced(piers: pl.DataFrame, table: pl.DataFrame, book: RuleBook, kind: Kind) -> Iterator[pl.DataFrame]:
    """A seat or a device on a pier's row is not read, so it must not differ from what the pier's lines have."""
    read = {
        name for own in (*book.inputs[CARRIER].spec.of_kinds, book.structure_kind.id) for name in book.kinds[own].nodes
    }
    for name in (name for name in kind.spec.lays_out if name not in read and TYPED + name in piers.columns):
        if (said := piers.filter(pl.col(VALUE + name).is_not_null())).height:
            lines = table.filter(kind=LINE).select("structure_id", element_id=NAMED + PLACE, used=VALUE + name)
            rows = said.join(lines, on=["structure_id", "element_id"]).filter(
                pl.col(VALUE + name).ne_missing(pl.col("used"))
            )
            yield problems_at(rows, name, pl.col(TYPED + name), say("problem.belongs_to_a_line"))


def _at_decks(table: pl.DataFrame, faults: list[tuple[int, Text]]) -> pl.DataFrame:
    rows = table[pl.Series([index for index, _ in faults], dtype=pl.UInt32)]
    words = (pl.Series(lang, [text[lang] for _, text in faults], dtype=pl.String) for lang in ("en", "ja"))
    return problems_at(rows.with_columns(words), NAMES, cell_of(table, TYPED + NAMES), None)


def _worded(rows: pl.DataFrame, text: Text, *fields: str | pl.Expr) -> pl.DataFrame:
    return rows.with_columns(**{lang: pl.format(text[lang], *fields) for lang in ("en", "ja")})


def _unlisted(table: pl.DataFrame, stations: pl.DataFrame) -> pl.DataFrame:
    missing = stations.filter(pl.col("pier").is_null(), ~pl.col("on_abutment"))
    rows = table[missing["index"]].select("source", "row", name=missing["name"])
    rows = _worded(rows, say("problem.pier_not_listed", name="{}"), "name")
    return problems_at(rows, NAMES, pl.col("name"), None, "warning")


def _idle_piers(piers: pl.DataFrame, stations: pl.DataFrame) -> pl.DataFrame:
    idle = piers.join(stations, left_on=["structure_id", "element_id"], right_on=["structure_id", "pier"], how="anti")
    return problems_at(idle, "member_id", pl.col("element_id"), say("problem.pier_without_deck"))


def _with_spans(table: pl.DataFrame, stations: pl.DataFrame) -> pl.DataFrame:
    """Where no row gives the number of spans, the decks do."""
    counts = stations.unique("index").group_by("structure_id").agg(pl.sum("count").cast(pl.Float64))
    found = table.select("structure_id").join(counts, on="structure_id", how="left", maintain_order="left")["count"]
    given = pl.col(VALUE + "spans")
    table = table if VALUE + "spans" in table.columns else table.with_columns(found.alias(VALUE + "spans"))
    is_blank = given.is_null().all().over("structure_id")
    return table.with_columns(pl.when(is_blank).then(found).otherwise(given).alias(VALUE + "spans"))


def _matched(typed: pl.DataFrame, stations: pl.DataFrame, table: pl.DataFrame, piers: tuple[str, ...]) -> pl.DataFrame:
    """Each typed row with the `line` that it describes, how many `lines` it may mean, and how many `rows` mean that one."""
    stated = typed.select(cell_of(typed, TYPED + CARRIER).cast(pl.String).alias("name"), "element_id")
    named, own = (substructures_named(typed, names, table, piers)["place"] for names in stated)
    places = stations.select("structure_id", "place")
    is_place = typed.select("structure_id", place=own).join(
        places.unique().with_columns(found=True), on=places.columns, how="left", maintain_order="left"
    )["found"]
    asked = typed.select(
        "index",
        "structure_id",
        "source",
        "row",
        "member_id",
        place=pl.coalesce(named, pl.when(is_place).then(own), cell_of(typed, NAMED + PLACE)),
        wanted=cell_of(typed, NAMED + DECK),
        stated=stated["name"],
        is_hinge=cell_of(typed, VALUE + "on_a_hinge").cast(pl.Boolean).fill_null(False),
    )
    pairs = asked.filter(~pl.col("is_hinge")).join(stations.drop("index"), on=["structure_id", "place"])
    pairs = pairs.filter(pl.col("wanted").is_null() | (pl.col("wanted") == pl.col("deck")))
    found = pairs.group_by("index").agg(pl.first("line"), lines=pl.len(), decks=pl.col("deck").sort().str.join(", "))
    rows = asked.join(found, on="index", how="left", maintain_order="left").with_columns(pl.col("lines").fill_null(0))
    return rows.with_columns(rows=(pl.col("lines") == 1).sum().over("line"))


def _unmatched(typed: pl.DataFrame, of_sound: pl.Expr) -> Iterator[pl.DataFrame]:
    lines, shown = pl.col("lines"), pl.coalesce("stated", "member_id")
    yield problems_at(typed.filter("is_hinge"), "on_a_hinge", pl.lit(None), say("problem.hinge_under_decks"))
    none = typed.filter(of_sound, lines == 0, ~pl.col("is_hinge"))
    yield problems_at(none, CARRIER, shown, say("problem.no_such_line"))
    yield problems_at(
        _worded(typed.filter(lines > 1), say("problem.which_deck", decks="{}"), "decks"), DECK, shown, None
    )
    yield problems_at(typed.filter(lines == 1, pl.col("rows") > 1), CARRIER, shown, say("problem.line_listed_twice"))


def _lines(table: pl.DataFrame, stations: pl.DataFrame, book: RuleBook, kind: Kind) -> pl.DataFrame:
    """A row for each station, as if none had been typed. It has its deck's place in the file."""
    facts = [*book.structure_kind.inputs, *(name for name, item in book.inputs.items() if item.spec.shared)]
    columns = [prefix + name for name in (*kind.spec.lays_out, *facts) for prefix in (*_OF_A_CELL, CONFIRMED_CELL)]
    kept = dict.fromkeys(["index", "source", "row", "structure_id", *columns, *(TYPED + n for n in kind.spec.lays_out)])
    own_id = stations["deck"] + "-" + stations["name"]
    return (
        table.select(name for name in kept if name in table.columns)[stations["index"]]
        .with_columns(stations.select(*_PLACED, *(VALUE + name for name in _FILLED)))
        .with_columns(stations["deck"].alias(TYPED + DECK), stations["name"].alias(TYPED + CARRIER))
        .with_columns(member_id=own_id, element_id=own_id, kind=pl.lit(LINE), **{DERIVED: True, LAID_OUT: True})
    )


def _contradictions(own: pl.DataFrame, theirs: pl.DataFrame, book: RuleBook) -> Iterator[pl.DataFrame]:
    """A line may say that its abutments are not to be counted on."""
    for name in ("girder_end", "deck_spans", "bearing_condition", "between_abutments"):
        if TYPED + name in own.columns:
            typed, laid = own[VALUE + name], theirs[VALUE + name]
            differs = typed & ~laid if name == "between_abutments" else typed != laid
            rows = own.with_columns(laid=laid.cast(pl.String).str.strip_suffix(".0"), deck=theirs[NAMED + DECK])
            text = say("problem.line_contradicts_deck", deck="{}", value="{}")
            yield problems_at(_worded(rows.filter(differs), text, "deck", "laid"), name, pl.col(TYPED + name), None)


def _completed(own: pl.DataFrame, theirs: pl.DataFrame) -> pl.DataFrame:
    """A cell that holds a range, or says that it is not known, is not blank."""
    columns = []
    for column in theirs.iter_columns():
        prefix, colon, name = column.name.partition(":")
        if column.name in _PLACED:
            columns.append(pl.lit(column))
        elif prefix + colon in (*_OF_A_CELL, CONFIRMED_CELL):
            filled = [pl.col(each + name).is_not_null() for each in _OF_A_CELL if each + name in own.columns]
            kept = pl.col(column.name) if column.name in own.columns else None
            columns.append(pl.when(pl.any_horizontal(False, *filled)).then(kept).otherwise(column).alias(column.name))
    return own.with_columns(columns)
