"""Which rows of the lists are one bridge. A number or a name alone never shows it."""

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

import polars as pl

from retrofit.inventory.headers.joining import Role, compared_name, headed_as, joining, plain
from retrofit.inventory.model import CARRIED, ROUTE, VALUE, Source

_COMPARED = 50
"""A row is compared with so many bridges of its number or name, the latest first."""
_ROUNDING_MM, _METRES_A_DEGREE, _SAME_POINT_M = 500, 111_000, 2


class Record(NamedTuple):
    position: int
    """In the table."""
    source: int
    number: str | None
    """None where the id was made of the name or the row."""
    scheme: str
    """The header of the number."""
    is_serial: bool
    is_unique: bool
    """The number is long, or was given as a structure_id."""
    name: str | None
    is_telling: bool
    route: str | None
    owner: str | None
    year: float | None
    length: float | None
    latitude: float | None
    longitude: float | None
    span: str | None
    inspection: str | None


def carried_as(table: pl.DataFrame, *roles: Role) -> list[str]:
    labels = {own.name: own.name.removeprefix(CARRIED) for own in table if own.name.startswith(CARRIED) and own.count()}
    return headed_as(labels, *roles)


def has_serial(source: Source) -> bool:
    return bool(headed_as({"": source.headers.get("structure_id", "")}, "serial"))


def _has_numbers(source: Source) -> bool:
    naming = {source.headers.get(name) for name in ("name", ROUTE)}
    return not set(source.headers.get("structure_id", "").split(" / ")) <= naming


def records_in(table: pl.DataFrame, sources: Sequence[Source], free: Collection[int], ledger: str) -> pl.DataFrame:
    """`structure_id`, `row` and the fields of a Record. `free` are the sources whose ids may be changed."""

    def column(name: str, dtype: type[pl.DataType] = pl.Float64) -> pl.Expr:
        return (pl.col(name) if name in table.columns else pl.lit(None)).cast(dtype)

    def role(name: Role) -> pl.Expr:
        return pl.coalesce(*(column(own, pl.String) for own in carried_as(table, name)), pl.lit(None, pl.String))

    def of_source(values: Sequence[object]) -> pl.Expr:
        return pl.col("source").replace_strict(dict(enumerate(values)))

    own_id, names, is_free = pl.col("structure_id"), joining().names, pl.col("source").is_in(list(free))
    has_number = of_source([*map(_has_numbers, sources)]) & (own_id != pl.format("row {}", "row"))
    # Where nothing else tells the rows apart, each length of a span is a span.
    unnumbered = pl.when(role("span_length").is_not_null() & role("inspection").is_null()).then(
        column("row", pl.String)
    )
    records = table.with_row_index("position").select(
        "structure_id",
        "row",
        "kind",
        "position",
        "source",
        number=pl.when(has_number).then(plain(own_id).str.strip_chars_start("0")),
        scheme=of_source([source.headers.get("structure_id", "") for source in sources]),
        is_serial=of_source([*map(has_serial, sources)]),
        is_unique=~is_free | (own_id.str.len_chars() >= joining().long_number),
        name=compared_name(pl.col("name")),
        route=plain(column(ROUTE, pl.String)),
        owner=role("owner"),
        year=column(VALUE + "year_built"),
        length=column(VALUE + "bridge_length"),
        latitude=column(VALUE + "latitude"),
        longitude=column(VALUE + "longitude"),
        span=pl.coalesce(role("span_number"), unnumbered),
        inspection=role("inspection"),
    )
    is_telling = ~pl.col("name").str.contains(names["common"]).fill_null(True)
    return records.filter(own_id != "", kind=ledger).with_columns(is_telling=is_telling)


def _differ(one: object, other: object) -> bool:
    return one is not None and other is not None and one != other


def _distance(a: Record, b: Record) -> float:
    """In metres. NaN where it is not known."""
    if a.latitude is None or a.longitude is None or b.latitude is None or b.longitude is None:
        return math.nan
    eastward = (a.longitude - b.longitude) * math.cos(math.radians(a.latitude))
    return math.hypot(a.latitude - b.latitude, eastward) * _METRES_A_DEGREE


def _are_two(a: Record, b: Record) -> bool:
    if _differ(a.name, b.name) or _distance(a, b) > joining().far_m:
        return True
    if a.source != b.source:
        return _differ(a.number, b.number) and a.scheme == b.scheme and a.is_unique and b.is_unique
    counts_rows = a.is_serial and (_differ(a.span, b.span) or _differ(a.inspection, b.inspection))
    return (_differ(a.number, b.number) and not counts_rows) or (_differ(a.owner, b.owner) and not a.is_telling)


def _are_one(a: Record, b: Record) -> bool:
    """Of rows that nothing shows to be two bridges."""
    one_table, distance = a.source == b.source, _distance(a, b)
    are_spans = one_table and _differ(a.span, b.span)
    gap = abs(a.length - b.length) if a.length and b.length and not are_spans else math.nan
    differences = _differ(a.year, b.year) + (gap > _ROUNDING_MM)
    agree = not differences and not _differ(a.route, b.route)
    built_alike = a.year is not None and a.year == b.year and (gap <= _ROUNDING_MM or are_spans)
    same_name, is_near = a.is_telling and a.name == b.name, distance <= joining().near_m
    if a.number is not None and a.number == b.number:
        is_unique = one_table or a.is_unique or b.is_unique
        if same_name or (a.is_unique and b.is_unique and a.name is not None and a.name == b.name):
            return is_unique or is_near or differences < 2
        return (is_near and differences < 2) or (agree and (is_unique or built_alike))
    if one_table:
        are_parts = are_spans or _differ(a.inspection, b.inspection)
        return same_name and agree and not distance > joining().near_m and (are_parts or built_alike)
    if same_name:
        return built_alike or (is_near and differences < 2)
    return a.name is not None and a.name == b.name and agree and distance <= _SAME_POINT_M


def bridges_in(records: pl.DataFrame) -> pl.Series:
    """For each record, the position of one row of its bridge. Rows are gathered by number first, and then by name."""
    # In one table, rows with different numbers are compared only if those may count its rows.
    counts_rows = pl.col("is_serial") & (pl.col("span").is_not_null() | pl.col("inspection").is_not_null())
    is_open = (pl.col("source").min().over("key") != pl.col("source").max().over("key")) | counts_rows
    named = pl.col("name").is_not_null()
    keys = (
        (pl.struct(pl.coalesce("number", "structure_id")), pl.lit(True)),
        (pl.struct("name", "year"), pl.col("is_telling") & pl.col("year").is_not_null() & is_open),
        (
            pl.struct("name", pl.col("latitude", "longitude").round(2)),
            named & pl.col("latitude").is_not_null() & is_open,
        ),
    )
    bridges: dict[int, list[Record]] = {}
    for key, is_wanted in keys:
        rows = records.with_columns(key=key.hash()).filter(pl.col("key").is_duplicated() & is_wanted)
        block, last = list[list[Record]](), None
        for own_key, *fields in rows.sort("key", maintain_order=True).select("key", *Record._fields).iter_rows():
            block, last = block if own_key == last else [], own_key
            record = Record(*fields)
            _gather(bridges.get(record.position) or [record], block, bridges)
    leaders = {position: bridge[0].position for position, bridge in bridges.items()}
    return records["position"].replace(leaders).alias("bridge")


def _gather(own: list[Record], block: list[list[Record]], bridges: dict[int, list[Record]]) -> None:
    """Adds `own` to the one bridge of `block` that it is, or else to `block`."""
    recent = block[-_COMPARED:]
    if any(other is own for other in recent):
        return
    found = [other for other in recent if _is_one_bridge(own, other)]
    # A row that fits several bridges goes with the row above it, or with none.
    if len(found) > 1:
        found = [
            other for other in found if (other[-1].source, other[-1].position + 1) == (own[0].source, own[0].position)
        ]
    if not found:
        block.append(own)
        return
    found[0].extend(own)
    for record in (found[0][0], *own):
        bridges[record.position] = found[0]


def _is_one_bridge(own: list[Record], other: list[Record]) -> bool:
    def ends(rows: list[Record]) -> list[Record]:
        return rows if len(rows) <= 8 else rows[:4] + rows[-4:]

    pairs = [(a, b) for a in ends(own) for b in ends(other)]
    return not any(_are_two(*pair) for pair in pairs) and any(_are_one(*pair) for pair in pairs)
