"""The bridges of an upload that another file already has. It is done in a worker."""

from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.model import VALUE
from retrofit.inventory.reader import read_tables
from retrofit.language.errors import RuleError
from retrofit.web.workspace import Inputs

_FACTS = ("year_built", "bridge_length")
_SAME_BRIDGE = (("structure_id", "name"), ("name", *_FACTS), ("structure_id", *_FACTS))
"""A number alone is not enough, as every ledger has a no. 1. Ids may have been made anew, and a list may lack names."""


def _bridges(inputs: Inputs, file: str) -> pl.DataFrame | None:
    """None for a file that cannot be read, which the page of files reports."""
    try:
        table = read_tables([file], inputs.book, [Path(name) for name in inputs.mappings], compact=True).table
    except (RetrofitError, RuleError):
        return None
    table = table.filter(kind=inputs.book.structure_kind.id)
    words = pl.col("structure_id", "name").cast(pl.String).str.normalize("NFKC").str.to_lowercase()
    facts = {name: pl.col(VALUE + name) if VALUE + name in table else pl.lit(None) for name in _FACTS}
    table = table.select(words.str.replace_all(r"\s", ""), **{n: own.cast(pl.Float64) for n, own in facts.items()})
    return table.with_columns(pl.col("structure_id").str.strip_chars_start("0")).unique()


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


def repeated_files(inputs: Inputs, arrived: Path, others: list[str]) -> list[tuple[str, int, int]]:
    """Each of `others` that shares bridges with the upload, with how many, and how many it has."""
    if not others or (new := _bridges(inputs, str(arrived))) is None or new.is_empty():
        return []
    tables = ((name, _bridges(inputs, name)) for name in others)
    return [(name, count, old.height) for name, old in tables if old is not None and (count := _shared(old, new))]
