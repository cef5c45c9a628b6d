"""The logs that some rows carry, as further rows of their structures. Each structure gets its own."""

import polars as pl

from retrofit.inventory.model import BORING, LOG, LOG_DISTANCE, NAMED, VALUE
from retrofit.language.book import RuleBook

LAYER, SLICE, BEARING = "soil_layer", "soil_slice", "bearing_slice"
IN_LAYER, IN_SLICE, BORNE_ROW = "in_layer", "in_slice", "borne_row"
_OF_A_SLICE = (
    "slice_top slice_bottom test_depth test_blows test_penetration borrowed_from tested_fines tested_plasticity "
    "tested_d50 tested_d10 tested_unit_weight tested_strength tested_velocity"
)
_WORDS = {"name": pl.String, "soil": pl.String}
_LAYERS = pl.Struct({"number": pl.Int32, **_WORDS, "layer_top": pl.Float64, "layer_bottom": pl.Float64})
_SLICES = pl.Struct(
    {"layer": pl.Int32, **_WORDS, "before_holocene": pl.Boolean, "counts_in_mean": pl.Boolean}
    | dict.fromkeys(_OF_A_SLICE.split(), pl.Float64)
)
_CONTENT = pl.Struct(
    {"label": pl.String, "file": pl.String, "log_water_depth": pl.Float64}
    | {"layers": pl.List(_LAYERS), "slices": pl.List(_SLICES)}
)


def has_logs(table: pl.DataFrame) -> bool:
    return LOG in table.columns and table[LOG].null_count() < table.height


def borne_names(table: pl.DataFrame) -> pl.Series:
    """What each row is called by the slices that it bears on."""
    return table["member_id"].cast(pl.String).alias(NAMED + BORNE_ROW)


def log_rows(table: pl.DataFrame, book: RuleBook) -> dict[str, pl.DataFrame]:
    """By kind, in the columns of an inventory. A log's strata and slices go from the top down."""
    if not has_logs(table):
        return {}
    used = table.select("structure_id", LOG, LOG_DISTANCE).drop_nulls(LOG)
    # Strings that were gathered share their bytes, but comparing them whole would read each.
    label = table[NAMED + BORING].filter(table[LOG].is_not_null())
    used = used.filter(pl.struct("structure_id", label).is_first_distinct())
    logs = used.with_columns(pl.col(LOG).str.json_decode(_CONTENT)).unnest(LOG)
    borings = logs.select(
        "structure_id",
        "file",
        "label",
        "log_water_depth",
        member_id="label",
        name="label",
        log_distance=LOG_DISTANCE,
        log_is_inferred=pl.col(LOG_DISTANCE).is_not_null(),
    )
    layers = _exploded(logs, "layers").with_columns(member_id=pl.format("{}/{}", "label", "number"))
    slices = _exploded(logs, "slices").with_columns(
        pl.format("{}/{}", "label", "layer").alias(NAMED + IN_LAYER),
        pl.format("{}/{}", "label", pl.int_range(pl.len())).alias(NAMED + IN_SLICE),
        member_id=pl.format("{}/{}m", "label", (pl.col("test_depth") / 1000).round(2)),
    )
    found = {
        BORING: borings,
        LAYER: layers.with_columns(pl.col("member_id").alias(NAMED + IN_LAYER)),
        SLICE: slices,
        BEARING: _bearing(table, slices, book),
    }
    return {kind: _as_inventory(rows, kind, book) for kind, rows in found.items() if rows.height}


def _exploded(logs: pl.DataFrame, part: str) -> pl.DataFrame:
    return logs.select("structure_id", "file", "label", part).explode(part).drop_nulls(part).unnest(part)


def _bearing(table: pl.DataFrame, slices: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    kinds = [kind.id for kind in book.member_kinds if BORNE_ROW in kind]
    rows = table.select("structure_id", borne_names(table), label=NAMED + BORING)
    rows = rows.filter(table["kind"].is_in(kinds) & table["valid"])
    found = rows.join(slices.drop(NAMED + IN_LAYER), on=["structure_id", "label"], maintain_order="left_right")
    return found.with_columns(member_id=pl.format("{}/{}", NAMED + BORNE_ROW, "member_id"))


def _as_inventory(rows: pl.DataFrame, kind: str, book: RuleBook) -> pl.DataFrame:
    values = {name: VALUE + name for name in rows.columns if name in book.inputs and book.inputs[name].spec.from_log}
    return rows.rename(values | {"label": NAMED + BORING}).with_columns(kind=pl.lit(kind), valid=True)
