"""One id for each bridge of the lists, whatever the number of its rows and whoever else has its number."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import polars as pl

from retrofit.inventory.model import CARRIED, Inventory, Source, all_problems, problems_at
from retrofit.inventory.values.amendments import REPLACES
from retrofit.inventory.values.identity import JOINED
from retrofit.inventory.values.joined_facts import with_joined_facts
from retrofit.inventory.values.same_bridge import bridges_in, carried_as, has_serial, records_in
from retrofit.language.book import RuleBook
from retrofit.wording import say

_ID, _MOST_OFFERED = "structure_id", 10


def with_bridges(read: Inventory, free: Collection[int], book: RuleBook) -> Inventory:
    """`free` are the sources whose ids may be changed to tell bridges apart. Every row stays."""
    table, ledger = read.table, book.structure_kind.id
    is_record = table["kind"].eq_missing(ledger)
    if CARRIED + REPLACES in table.columns:  # such a row names a bridge, as a member does
        is_record &= ~table[CARRIED + REPLACES].cast(pl.String).str.contains("^(?i:true)$|^row-").fill_null(False)
    listed = table.select(_ID, "source").filter(is_record)
    labels = _labels(read.sources, listed["source"].unique().sort().to_list())
    others = table.select(_ID, "source", "row").with_row_index("position").filter(~is_record)
    named = others[_ID].unique()
    if _is_settled(read, listed[_ID], named, labels):
        return read
    records = records_in(table, read.sources, free, ledger).join(
        others, on="position", how="anti", maintain_order="left"
    )
    # By the tables' names, so that the order of the files joins no other rows.
    records = records.with_columns(label=pl.col("source").replace_strict(labels)).sort("label", "position")
    records = records.with_columns(bridges_in(records), is_free=pl.col("source").is_in(list(free))).sort("position")
    records, spellings = _with_ids(records, named)
    meant = spellings.filter(pl.col(_ID).is_in(named.implode())).group_by(_ID).agg(pl.col("id").unique().sort())
    others = others.join(meant, on=_ID, maintain_order="left")
    found = others.filter(pl.col("id").list.len() == 1).with_columns(pl.col("id").list.first())
    ids = table[_ID].clone().scatter(records["position"], records["id"]).scatter(found["position"], found["id"])
    table = table.with_columns(ids)
    problems = [*_ambiguous(others, read.sources), *_changed(records, read.sources)]
    # Different bridges whose ids cannot be changed are left to clash.
    repeated = records.filter(pl.col("bridge").is_duplicated(), pl.col("bridge").n_unique().over("id") == 1)
    if repeated.height:
        table, differing = with_joined_facts(table, repeated, read.sources, book)
        table = table.with_columns(
            pl.Series(JOINED, dtype=pl.Boolean).clear(len(ids)).scatter(repeated["position"], True)
        )
        problems += [*_repeats(repeated, read.sources), *differing]
    return replace(read, table=table, problems=all_problems([read.problems, *problems]))


def _is_settled(read: Inventory, ids: pl.Series, named: pl.Series, labels: dict[int, str]) -> bool:
    """The usual case, which must cost a national ledger next to nothing."""
    if len(labels) != 1:
        return not labels
    ((source, label),) = labels.items()
    if has_serial(read.sources[source]) and carried_as(read.table, "span_number", "span_length", "inspection"):
        return False
    return ids.n_unique() == len(ids) and not named.str.starts_with(f"{label} ").any()


def _labels(sources: Sequence[Source], listed: Sequence[int]) -> dict[int, str]:
    """The shortest kind of name that tells the lists apart."""

    def names(index: int) -> list[str]:
        path, sheet = Path(sources[index].file), sources[index].sheet
        longer = (path.stem, path.name, f"{path.parent.name} {path.name}", f"{path.stem} {index + 1}")
        return [sheet or path.stem, path.stem, *(f"{name} {sheet}".strip() for name in longer)]

    options = zip(*map(names, listed), strict=True)
    return next((dict(zip(listed, own, strict=True)) for own in options if len(set(own)) == len(own)), {})


def _with_ids(records: pl.DataFrame, named: pl.Series) -> tuple[pl.DataFrame, pl.DataFrame]:
    """Each record with its bridge's `id`, and each spelling by which a member may mean an `id`."""
    own, bridge = pl.col(_ID), pl.col("bridge")

    def with_row(text: pl.Expr) -> pl.Expr:
        return pl.format("{} (row {})", text, "row")

    def is_named(*texts: pl.Expr) -> pl.Expr:
        return pl.any_horizontal(text.is_in(named.implode()) for text in texts)

    def is_shared(*keys: str) -> pl.Expr:
        return bridge.min().over(keys) != bridge.max().over(keys)

    full = pl.format("{} {}", "label", _ID)
    records = records.with_columns(in_table=is_shared("source", _ID), anywhere=is_shared(_ID))
    in_others = pl.col("anywhere") & (pl.col("source").min().over(_ID) != pl.col("source").max().over(_ID))
    # A bridge goes by the name that its members use, so they stay with it when another list comes or goes.
    takes_label = in_others | (is_named(full, with_row(full)) & ~full.is_in(records[_ID].implode()))
    is_first = bridge == bridge.first().over("source", _ID)
    takes_row = pl.col("in_table") & (~is_first | is_named(own, full, with_row(own), with_row(full)))
    records = records.with_columns(id=pl.when(takes_label).then(full).otherwise(own), takes_row=takes_row)
    records = records.with_columns(
        id=pl.when(~pl.col("is_free")).then(own).when("takes_row").then(with_row(pl.col("id"))).otherwise("id")
    )
    rank = pl.col("is_free").cast(int) * 4 + ~is_named(pl.col("id")) * 2 + pl.col("number").is_null()
    leaders = records.sort(rank, "position").unique("bridge", keep="first").select("bridge", "id")
    records = records.drop("id").join(leaders, on="bridge", maintain_order="left")
    spellings = pl.concat(
        records.select(text.alias(_ID), "id").filter(is_named(own))
        for text in (own, full, with_row(own), with_row(full))
    )
    return records, spellings.filter(~own.is_in(records["id"].implode()))


def _header(sources: Sequence[Source], source: int) -> str:
    return sources[source].headers.get(_ID, _ID)


def _ambiguous(others: pl.DataFrame, sources: Sequence[Source]) -> Iterator[pl.DataFrame]:
    for (source, _), rows in others.filter(pl.col("id").list.len() > 1).group_by("source", _ID):
        ids = rows["id"][0]
        offered = ", ".join(f"'{own}'" for own in ids[:_MOST_OFFERED]) + ", …" * (len(ids) > _MOST_OFFERED)
        text = say("joining.which_bridge", count=len(ids), ids=offered)
        yield problems_at(rows, _header(sources, source), pl.col(_ID), text)


def _changed(records: pl.DataFrame, sources: Sequence[Source]) -> Iterator[pl.DataFrame]:
    changed = records.filter(pl.col("id") != pl.col(_ID), "anywhere")
    for (source,), rows in changed.group_by("source"):
        text = say("problem.ids_built", count=rows.height, example=rows["id"][0])
        yield problems_at(rows.head(1), _header(sources, source), pl.col(_ID), text, "warning")


def _repeats(repeated: pl.DataFrame, sources: Sequence[Source]) -> Iterator[pl.DataFrame]:
    later = repeated.with_columns(pl.col("source", "row").first().over("bridge").name.prefix("first_"))
    for (source,), rows in later.filter(~pl.col("bridge").is_first_distinct()).group_by("source"):
        first = sources[rows["first_source"][0]]
        place = Path(first.file).name + (f" [{first.sheet}]" if first.sheet else "")
        text = say("joining.joined", rows=rows.height, example=rows["id"][0], row=rows["first_row"][0], place=place)
        yield problems_at(rows.head(1), _header(sources, source), pl.col(_ID), text, "warning")
