"""The rows of one bridge are given the same facts: the less favourable where they differ."""

from collections.abc import Sequence

import polars as pl

from retrofit.engine.evaluation import UNKNOWN_CELL
from retrofit.inventory.headers.joining import Order, joining
from retrofit.inventory.headers.vocabulary import entry_of
from retrofit.inventory.model import HIGH, LOW, TYPED, VALUE, Source, problems_at
from retrofit.inventory.quotes import SAID
from retrofit.language.book import Input, RuleBook
from retrofit.wording import say

_BLANK, _SQUARE = "blank", 90


def with_joined_facts(
    table: pl.DataFrame, records: pl.DataFrame, sources: Sequence[Source], book: RuleBook
) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """`records` are the rows of bridges that have several, each with its `bridge` and `id`."""
    rows = _Rows(table, records, sources, book)
    rows.add_up_spans()
    items = [item for name, item in book.inputs.items() if VALUE + name in table.columns]
    ends = {item.spec.notation.get("latest") for item in items}
    for item in items:
        if item.id not in ends and (not item.spec.varies or item.id in joining().less_favourable):
            rows.join(item)
    rows.mark_doubts()
    return rows.table, rows.problems


def _order(item: Input) -> Order:
    adverse = entry_of(item.id).adverse or ("true" if item.type.base == "boolean" else None)
    return joining().less_favourable.get(item.id, (adverse,) if adverse else ())


class _Rows:
    def __init__(self, table: pl.DataFrame, records: pl.DataFrame, sources: Sequence[Source], book: RuleBook) -> None:
        self.table, self.sources, self.book = table, sources, book
        self.records = records.select("position", "bridge", "id", "source", "row", "name", "span", "inspection")
        self.problems: list[pl.DataFrame] = []
        self.doubted = [records["bridge"].clear()]

    def _own(self, column: str, dtype: type[pl.DataType] = pl.Float64) -> pl.Series:
        if column not in self.table.columns:
            return pl.Series(dtype=dtype).clear(self.records.height)
        return self.table[column].gather(self.records["position"]).cast(dtype)

    def _put(self, column: str, positions: pl.Series, values: pl.Series | bool, dtype: type[pl.DataType]) -> None:
        whole = self.table.get_column(column, default=pl.Series(column, dtype=dtype).clear(self.table.height))
        self.table = self.table.with_columns(whole.clone().scatter(positions, values))

    def _report(self, rows: pl.DataFrame, name: str, key: str) -> None:
        """Once a bridge, at the first of its `rows`. They have `typed`, and what holds in `held`, or null."""
        rows = rows.group_by("bridge", maintain_order=True).agg(
            pl.col("source", "row", "id", "held").first(),
            pl.col("typed").fill_null("-").unique(maintain_order=True).str.join(" / "),
        )
        text, blank = say(key, id="\0", value="\0"), say("joining.blank")
        for lang in ("en", "ja"):
            fields = (pl.col("id"), pl.col("held").fill_null(blank[lang]))[: text[lang].count("\0")]
            rows = rows.with_columns(pl.format(text[lang].replace("\0", "{}"), *fields).alias(lang))
        headers = {index: source.headers.get(name, name) for index, source in enumerate(self.sources)}
        self.problems.append(
            problems_at(rows, pl.col("source").replace_strict(headers), pl.col("typed"), None, "warning")
        )

    def add_up_spans(self) -> None:
        """A number that is the same in each span's row is the whole bridge's, unless each says that it is one span."""
        table, count, length = ("bridge", "source"), pl.col("spans"), pl.col("bridge_length")
        rows = self.records.with_columns(
            spans=self._own(VALUE + "spans"), bridge_length=self._own(VALUE + "bridge_length"), held=pl.lit("")
        ).with_columns(parts=pl.col("span").drop_nulls().n_unique().over(table))
        once = pl.struct(*table, "span").is_first_distinct() & pl.col("span").is_not_null()
        rows = rows.with_columns(
            pl.col(name).filter(once).sum().over(table).alias("all " + name) for name in ("spans", "bridge_length")
        )
        lengths_differ, counts_differ = (own.min().over(table) < own.max().over(table) for own in (length, count))
        are_parts = (lengths_differ | counts_differ | (count.max().over(table) == 1)).fill_null(False)
        totals = {
            "spans": pl.max_horizontal(
                "parts", pl.when(counts_differ).then("all spans").otherwise(count.max().over(table))
            ),
            "bridge_length": pl.when(are_parts & (pl.col("all bridge_length") > 0)).then("all bridge_length"),
        }
        for name, total in totals.items():
            own = rows.with_columns(total=total.cast(pl.Float64), typed=self._own(TYPED + name, pl.String))
            own = own.filter(
                pl.col("parts") > 1, pl.col("total").is_not_null(), pl.col("total").ne_missing(pl.col(name))
            )
            if own.height:
                self._put(VALUE + name, own["position"], own["total"], pl.Float64)
                unit = self.book.inputs[name].unit
                held = (pl.col("total") / unit.factor).round(3).cast(pl.String).str.strip_suffix(".0")
                own = own.with_columns(held=held + f" {unit.text}".rstrip())
                self._report(own.filter(pl.col("typed").is_not_null()), name, "joining.from_spans")
        unexplained = (pl.col("parts") < 2) & (pl.col("inspection").n_unique().over(table) < 2)
        rows = rows.with_columns(typed=self._own(TYPED + "bridge_length", pl.String))
        rows = rows.filter(lengths_differ & unexplained & (count.max().over("bridge").fill_null(1) == 1))
        self.doubted.append(rows["bridge"])
        self._report(rows, "bridge_length", "joining.perhaps_spans")

    def _ranked(self, item: Input, order: Order) -> pl.DataFrame:
        """The rows that say something: what they state, and its `rank`, in which the least favourable is the least."""
        name, latest = item.id, VALUE + item.spec.notation.get("latest", "")
        rows = self.records.with_columns(typed=self._own(TYPED + name, pl.String))
        if item.type.base == "number":
            end = self._own((HIGH if order == "most" else LOW) + name)
            # An open start is before every year.
            value = self._own(VALUE + name).fill_null(end).fill_null(self._own(latest) * 0)
            angle = value / item.unit.factor
            ranks = {"least": value, "most": -value, "sharpest": -(angle - _SQUARE).abs() * (angle != 0)}
            rank = ranks[order] if isinstance(order, str) else value * 0
            rows = rows.with_columns(stated=value, rank=rank)
        else:
            stated = pl.lit(self._own(VALUE + name, pl.String))
            if _BLANK in order:
                asked = [index for index, source in enumerate(self.sources) if name in source.headers]
                # A row without the name only goes on from the one above, as under a merged cell.
                goes_on = pl.col("name").is_null() & pl.col("name").is_not_null().any().over("bridge", "source")
                stated = stated.fill_null(pl.when(pl.col("source").is_in(asked) & ~goes_on).then(pl.lit(_BLANK)))
            places = {value: place for place, value in enumerate(order)}
            rank_of = pl.col("stated").replace_strict(places, default=len(order)) if places else pl.lit(0)
            rows = rows.with_columns(stated=stated).with_columns(rank=rank_of)
        return rows.filter(pl.col("stated").is_not_null()).sort("bridge", "rank", "position")

    def join(self, item: Input) -> None:
        name, order = item.id, _order(item)
        rows, stated = self._ranked(item, order), pl.col("stated")
        is_other = stated != stated.first().over("bridge")
        ties = is_other & (pl.col("rank") == pl.col("rank").first().over("bridge")) & (not isinstance(order, str))
        rows = rows.with_columns(
            differs=is_other.any().over("bridge"),
            is_open=ties.any().over("bridge"),
            held=pl.when(stated.cast(pl.String) != _BLANK).then(pl.coalesce("typed", stated.cast(pl.String))),
        )
        if TYPED + name in self.table.columns:
            self._report(rows.filter("differs", ~pl.col("is_open")), name, "joining.less_favourable")
        self._report(rows.filter("is_open"), name, "joining.in_doubt")
        self.doubted.append(rows.filter("is_open")["bridge"])
        # A null position gathers a blank.
        holding = rows.unique("bridge", keep="first").select(
            "bridge", holds=pl.when(~pl.col("is_open")).then("position")
        )
        taking = self.records.select("bridge", "position").join(holding, on="bridge")
        if taking.is_empty():
            return
        positions = pl.int_range(self.table.height, dtype=pl.UInt32, eager=True)
        positions.scatter(taking["position"], taking["holds"])
        columns = {prefix + name for prefix in (VALUE, TYPED, LOW, HIGH, SAID, UNKNOWN_CELL)}
        columns.add(VALUE + item.spec.notation.get("latest", ""))
        self.table = self.table.with_columns(own.gather(positions) for own in self.table if own.name in columns)

    def mark_doubts(self) -> None:
        """As for a cell that could not be read."""
        rows = self.records.filter(pl.col("bridge").is_in(pl.concat(self.doubted).implode()))
        for item in self.book.inputs.values():
            if item.spec.from_members == "unread" and rows.height:
                self._put(VALUE + item.id, rows["position"], True, pl.Boolean)
