"""borings.csv: every log that was read, judged on its own."""

import numpy as np
import polars as pl

from retrofit.inventory.model import BORING, LOG, LOG_DISTANCE, NAMED
from retrofit.inventory.networks import Rows
from retrofit.language.book import RuleBook
from retrofit.run.members import series_of

AT_A_TIME = 2_000
COLUMNS = {
    "ground_period [s]": "ground.period",
    "ground_type": "ground.stiffest_type",
    "softest_ground_type": "ground.softest_type",
    "water_depth [m]": "log_water_depth",
    "liquefies": "liquefaction.occurs",
    "pl_type_i": "liquefaction_i.potential",
    "pl_type_ii": "liquefaction_ii.potential",
}


def judged_logs(book: RuleBook, logs: pl.DataFrame, table: pl.DataFrame) -> pl.DataFrame:
    """No structure gives these a seismic zone or a water level, so their liquefaction may differ from a report's."""
    parts = [_judged(book, block) for block in logs.iter_slices(AT_A_TIME)]
    results = pl.concat(parts) if parts else pl.DataFrame(schema=dict.fromkeys(COLUMNS, pl.String))
    is_open = pl.col("ground_type") != pl.col("softest_ground_type")
    results = results.with_columns(
        pl.col("ground_type") + pl.when(is_open).then(pl.lit(" or softer")).otherwise(pl.lit(""))
    )
    users = table.select("structure_id", LOG).drop_nulls(LOG).unique().group_by(LOG).len("structures")
    counts = logs.select(pl.col("content").alias(LOG)).join(users, on=LOG, how="left", maintain_order="left")
    listed = logs.select("file", "boring", "latitude", "longitude", "tests")
    return listed.hstack(results.drop("softest_ground_type")).with_columns(counts["structures"].fill_null(0))


def _judged(book: RuleBook, logs: pl.DataFrame) -> pl.DataFrame:
    blank = pl.lit(None, pl.String)
    table = logs.select(
        pl.col("content").alias(LOG),
        pl.col("boring").alias(NAMED + BORING),
        pl.lit(None, pl.Float64).alias(LOG_DISTANCE),
        structure_id=pl.int_range(pl.len()).cast(pl.String),
        member_id=blank,
        element_id=blank,
        name=blank,
        kind=pl.lit(book.structure_kind.id),
        valid=True,
    )
    rows = Rows(book, table)
    part = next(part for part in rows.ground if part.kind.id == BORING)
    hidden = np.zeros(logs.height, dtype=bool)
    found = pl.DataFrame({head: series_of(part.evaluation, part.kind[name], hidden) for head, name in COLUMNS.items()})
    rows.release()
    return found
