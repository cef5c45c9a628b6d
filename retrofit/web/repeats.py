"""The bridges or members of an upload that another file already has. It is done in a worker."""

from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.model import CARRIED, VALUE
from retrofit.inventory.reader import read_tables
from retrofit.inventory.values.amendments import REPLACES
from retrofit.language.errors import RuleError
from retrofit.web.workspace import Inputs

_FACTS = ("year_built", "bridge_length")
_SAME_BRIDGE = (("structure_id", "name"), ("name", *_FACTS), ("structure_id", *_FACTS))
"""A number alone is not enough, as every ledger has a no. 1. Ids may have been made anew, and a list may lack names."""


def _read(inputs: Inputs, file: str) -> pl.DataFrame | None:
    """None for a file that cannot be read, which the page of files reports."""
    try:
        return read_tables([file], inputs.book, [Path(name) for name in inputs.mappings], compact=True).table
    except (RetrofitError, RuleError):
        return None


def _bridges(inputs: Inputs, table: pl.DataFrame) -> pl.DataFrame:
    table = table.filter(kind=inputs.book.structure_kind.id)
    words = pl.col("structure_id", "name").cast(pl.String).str.normalize("NFKC").str.to_lowercase()
    facts = {name: pl.col(VALUE + name) if VALUE + name in table else pl.lit(None) for name in _FACTS}
    table = table.select(words.str.replace_all(r"\s", ""), **{n: own.cast(pl.Float64) for n, own in facts.items()})
    return table.with_columns(pl.col("structure_id").str.strip_chars_start("0")).unique()


def _members(inputs: Inputs, table: pl.DataFrame) -> pl.DataFrame:
    """Their ids. A row that says it replaces another is meant to stand beside that one's file."""
    if CARRIED + REPLACES in table:
        replaces = pl.col(CARRIED + REPLACES).cast(pl.String).str.contains("^(?i:true)$|^row-")
        table = table.filter(~replaces.fill_null(False))
    rows = table.filter(pl.col("kind").ne_missing(inputs.book.structure_kind.id))
    return rows.select(pl.col("structure_id", "member_id").cast(pl.String)).unique()


def _shared(old: pl.DataFrame, new: pl.DataFrame) -> int:
    by_id, by_name, nameless = _SAME_BRIDGE
    unnamed = pl.col("name").is_null()
    found = [
        old.join(new, on=by_id, how="semi"),
        old.join(new, on=by_name, how="semi"),
        old.filter(unnamed).join(new, on=nameless, how="semi"),
        old.join(new.filter(unnamed), on=nameless, how="semi"),
    ]
    return pl.concat(found).n_unique()


def repeated_files(inputs: Inputs, arrived: Path, others: list[str]) -> list[tuple[str, str, int, int]]:
    """Each of `others` that shares `bridges` or `members` with the upload: which of them, how many, and how many it has."""
    if not others or (new := _read(inputs, str(arrived))) is None:
        return []
    bridges, members, found = _bridges(inputs, new), _members(inputs, new), []
    for name in others:
        if (old := _read(inputs, name)) is None:
            continue
        its_bridges, its_members = _bridges(inputs, old), _members(inputs, old)
        if count := _shared(its_bridges, bridges):
            found.append((name, "bridges", count, its_bridges.height))
        if count := its_members.join(members, on=members.columns, how="semi").height:
            found.append((name, "members", count, its_members.height))
    return found
