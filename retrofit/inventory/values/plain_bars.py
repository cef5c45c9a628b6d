"""Whether the bars are plain round ones, as a drawing shows it: by φ or D, and by the grade."""

from collections.abc import Mapping
from functools import partial

import polars as pl

from retrofit.inventory.coded import texts_in
from retrofit.inventory.values.notation import is_plain
from retrofit.language.book import RuleBook


def drawn_as_plain(typed: Mapping[str, pl.Series], target: str, book: RuleBook) -> pl.DataFrame:
    """For each column whose notation bears on `target`, what its cells say."""
    said = {}
    for name, cells in typed.items():
        if name in book.inputs and book.inputs[name].spec.notation.get("plain") == target:
            texts = texts_in(cells)
            texts = texts.filter(texts.cast(pl.Float64, strict=False).is_null()).drop_nulls().unique()
            meanings = dict(zip(texts, map(partial(is_plain, ruleset=book.ruleset), texts), strict=True))
            if any(meaning is not None for meaning in meanings.values()):
                said[name] = cells.cast(pl.String).replace_strict(meanings, default=None, return_dtype=pl.Boolean)
    return pl.DataFrame(said)
