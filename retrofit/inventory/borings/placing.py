"""Which log each row stands on: the one that it names, its pier's or its bridge's, or else the nearest."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import PurePath

import numpy as np
import polars as pl

from retrofit.engine.column import Array
from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.borings.files import LogProblem, ReadLogs
from retrofit.inventory.borings.slicing import stored_log
from retrofit.inventory.model import (
    BORING,
    LOG,
    LOG_DISTANCE,
    LOGS_SCHEMA,
    NAMED,
    TYPED,
    VALUE,
    Inventory,
    Source,
    all_problems,
    problems_at,
)
from retrofit.inventory.spelling import folded
from retrofit.language.book import RuleBook
from retrofit.wording import say

REACH, FAR = "site.log_reach", "site.far_log"
UNDER_PIER = NAMED + "under_pier"
EARTH_RADIUS = 6_371_000_000.0
"""In mm."""


def with_logs(inventory: Inventory, read: ReadLogs | None, book: RuleBook) -> Inventory:
    """Each row that stands on a log carries it, so that any structure can be evaluated alone. None where none was given."""
    if read is None:
        return inventory
    logs, table = _listed(read), inventory.table
    sources, problems = _of_files(read, inventory.sources)
    distances = Evaluation(book, book.structure_kind, {}, 1)
    reach, far = (float(distances[name].numbers(1)[0]) for name in (REACH, FAR))
    rows = table.select("structure_id", "kind", "source", "row", typed=_typed(table)).hstack(_positions(table, book))
    rows = rows.with_columns(_named(rows, logs, reach).alias("log"))
    problems += _doubts(rows, logs, far)
    named, inferred = _inherited(rows, table, book), _inferred(rows, logs, reach)
    used = named.fill_null(inferred["log"])
    table = table.with_columns(
        logs["boring"].gather(named).alias(NAMED + BORING),
        logs["content"].gather(used).alias(LOG),
        inferred["distance"].alias(LOG_DISTANCE),
    )
    found = all_problems([inventory.problems, *problems])
    return replace(inventory, table=table, sources=sources, problems=found, logs=logs)


@lru_cache(maxsize=1)  # the app puts the same logs on a structure at each edit
def _listed(read: ReadLogs) -> pl.DataFrame:
    """Every survey has a B-1, so a name that several have goes with its file's."""
    without_copies = {(log.name, log.sha256 or log.file, log.layers): log for log in reversed(read.logs)}
    logs = list(reversed(without_copies.values()))
    counts = Counter(log.name for log in logs)
    labels = [log.name if counts[log.name] == 1 else f"{log.name} ({log.file})" for log in logs]
    rows = [
        (log.file, label, log.name, log.latitude, log.longitude, len(log.tests), stored_log(log, label))
        for log, label in zip(logs, labels, strict=True)
    ]
    return pl.DataFrame(rows, schema=LOGS_SCHEMA, orient="row")


def _of_files(read: ReadLogs, earlier: Sequence[Source]) -> tuple[list[Source], list[pl.DataFrame]]:
    """A run lists every file that it read, and a problem names its place by that list."""
    digests = {(own.file, own.sheet): "" for own in read.problems} | {(log.file, ""): log.sha256 for log in read.logs}
    digests |= {(file, ""): digest for log in read.logs for file, digest in log.test_files}
    numbers = {place: len(earlier) + number for number, place in enumerate(digests)}

    def listed(own: LogProblem) -> pl.DataFrame:
        place = pl.DataFrame({"source": [numbers[own.file, own.sheet]], "row": [own.row]})
        return problems_at(place, own.column, pl.lit(own.value), own.text, own.severity)

    sources = [Source(file=file, sheet=sheet, sha256=digest) for (file, sheet), digest in digests.items()]
    return [*earlier, *sources], [*map(listed, read.problems)]


def _typed(table: pl.DataFrame) -> pl.Expr:
    if TYPED + BORING not in table.columns:
        return pl.lit(None, pl.String)
    return pl.when(VALUE + BORING).then(pl.col(TYPED + BORING).cast(pl.String))


def _positions(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """For each row, its structure's. A ledger's position is believed before a member's."""
    names = ("latitude", "longitude")
    blank = pl.Series(dtype=pl.Float64).clear(table.height)
    rows = table.select("structure_id", "kind", **{own: table.get_column(VALUE + own, default=blank) for own in names})
    placed = rows.drop_nulls(names).sort(pl.col("kind").ne_missing(book.structure_kind.id), maintain_order=True)
    first = placed.unique("structure_id", keep="first").drop("kind")
    return rows.select("structure_id").join(first, on="structure_id", how="left", maintain_order="left").select(names)


def _points(rows: pl.DataFrame) -> Array:
    """On a sphere, where a chord is as good as an arc over a few kilometres. NaN without a position."""
    north, east = (np.radians(rows[name].to_numpy()) for name in ("latitude", "longitude"))
    radius = EARTH_RADIUS * np.cos(north)
    return np.column_stack([radius * np.cos(east), radius * np.sin(east), EARTH_RADIUS * np.sin(north)])


def _distances(rows: pl.DataFrame, logs: pl.DataFrame) -> pl.Series:
    """From each row to its `log`."""
    return pl.Series(np.linalg.norm(_points(rows) - _points(logs[rows["log"]]), axis=1), nan_to_null=True)


def _named(rows: pl.DataFrame, logs: pl.DataFrame, reach: float) -> pl.Series:
    """The number of the log that each row names. Among namesakes it is the only one that is near."""
    keys = [
        (folded(key), number)
        for number, (file, label, name) in enumerate(logs.select("file", "boring", "name").iter_rows())
        for key in (label, name, file, PurePath(file).name, PurePath(file).stem)
    ]
    known = pl.DataFrame(keys, schema={"key": pl.String, "log": pl.UInt32}, orient="row").unique()
    asking = rows.with_row_index().drop_nulls("typed")
    spelt = {text: folded(text) for text in asking["typed"].unique()}
    pairs = asking.with_columns(key=pl.col("typed").replace(spelt)).join(known, on="key")
    is_near = (_distances(pairs, logs) <= reach).fill_null(False)
    chosen = pairs.filter(pl.col("index").is_unique() | is_near).unique("index", keep="none")
    return pl.Series(dtype=pl.UInt32).clear(rows.height).scatter(chosen["index"], chosen["log"])


def _doubts(rows: pl.DataFrame, logs: pl.DataFrame, far: float) -> list[pl.DataFrame]:
    named = rows.drop_nulls("log")
    found = (
        (rows.filter(pl.col("typed").is_not_null(), pl.col("log").is_null()), say("ground.no_such_log")),
        (named.filter(_distances(named, logs) > far), say("ground.far_log", distance=round(far / 1000))),
    )
    return [problems_at(own, BORING, pl.col("typed"), text, "warning") for own, text in found]


def _inherited(rows: pl.DataFrame, table: pl.DataFrame, book: RuleBook) -> pl.Series:
    """A blank takes the log of its own element, of its pier or its foundation, or of the bridge, in that order."""
    if rows["log"].is_null().all():
        return rows["log"]
    rows = rows.with_columns(element=table["element_id"])
    typed, log, pair = pl.col("typed").is_not_null(), pl.col("log"), ["structure_id", "element"]
    naming = rows.filter(typed)
    if UNDER_PIER in table.columns:
        piers = rows.with_columns(element=table[UNDER_PIER].cast(pl.String)).filter(typed).drop_nulls("element")
        naming = pl.concat([naming, piers], how="vertical_relaxed")
    of_elements = naming.unique(pair, keep="first").select(*pair, "log", names=True)
    for column in ("element_id", *(name for name in table.columns if name.startswith(NAMED))):
        asked = rows.select("structure_id", element=table[column].cast(pl.String))
        theirs = asked.join(of_elements, on=pair, how="left", maintain_order="left")
        rows = rows.with_columns(
            log=pl.when(typed).then(log).otherwise(theirs["log"]),
            typed=pl.when(typed | theirs["names"]).then(pl.lit("")),
        )
    # The bridge's is that of its ledger's row, or else the only one that its rows name.
    recorded = log.filter(pl.col("kind") == book.structure_kind.id).first(ignore_nulls=True)
    only = pl.when(log.filter(typed).n_unique() == 1).then(log.first(ignore_nulls=True))
    return rows.select(pl.when(typed).then(log).otherwise(pl.coalesce(recorded, only).over("structure_id"))).to_series()


def _inferred(rows: pl.DataFrame, logs: pl.DataFrame, reach: float) -> pl.DataFrame:
    """For the first row of each structure that has no log: the nearest `log` with tests, and its `distance`."""
    from scipy.spatial import KDTree

    found = pl.DataFrame(schema={"log": pl.UInt32, "distance": pl.Float64}).clear(rows.height)
    usable = logs.with_row_index().drop_nulls(["latitude", "longitude"]).filter(pl.col("tests") > 0)
    has_one = pl.col("structure_id").is_in(rows.drop_nulls("log")["structure_id"].implode())
    asking = rows.with_row_index().filter(pl.col("structure_id").is_first_distinct(), ~has_one).drop_nulls("latitude")
    if usable.is_empty() or asking.is_empty():
        return found
    distances, nearest = map(np.asarray, KDTree(_points(usable)).query(_points(asking), distance_upper_bound=reach))
    at, is_near = asking["index"].to_numpy(), np.isfinite(distances)
    return found.with_columns(
        found["log"].scatter(at[is_near], usable["index"].to_numpy()[nearest[is_near]]),
        found["distance"].scatter(at[is_near], distances[is_near]),
    )
