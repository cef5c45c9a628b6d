"""A row that takes the place of one in an earlier file, so that a member is corrected and its original is not altered."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any
from unicodedata import normalize

import polars as pl

from retrofit.inventory.model import CARRIED, HIGH, LISTED, LOW, ROUTE, TYPED, VALUE, Source, problem
from retrofit.language.book import RuleBook
from retrofit.resources import bundled
from retrofit.wording import say

REPLACES = "replaces_earlier_row"
_MARK = CARRIED + REPLACES
_KEY, _PLACE = ["structure_id", "member_id"], ["source", "row"]

# Marks that release 0.2 stored must still fit. It did not work this input out, and could not read these cells.
_SURFACE = "plain_bars"
_ONCE_UNREAD = re.compile(r"S(S|DR|RR).*|.*(@|CTC|C\.T\.C\.?|ピッチ)[\d. ]+CM.*")


def values_mark(row: Mapping[str, Any]) -> str:
    """A digest of what was read in a row. In place of `true`, it lets a replacement notice that its original changed."""
    values = {name: own for name, own in row.items() if name.startswith((VALUE, LOW, HIGH, LISTED)) and own is not None}
    if row.get(TYPED + _SURFACE) is None:
        values.pop(VALUE + _SURFACE, None)
    text = repr(sorted((name, f"{own:.9g}" if isinstance(own, float) else own) for name, own in values.items()))
    return f"row-{hashlib.sha256(text.encode()).hexdigest()[:10]}"


def _marks_of(row: Mapping[str, Any], book: RuleBook) -> set[str]:
    """Today's, and that without the cells and the columns that were once unread."""
    typed = {name: row.get(TYPED + name) for name in book.inputs}
    unread = [name for name, text in typed.items() if _ONCE_UNREAD.fullmatch(normalize("NFKC", text or "").upper())]
    noted = {other for name in unread for other in book.inputs[name].spec.notation.values() if not typed[other]}
    later = [name for name in book.inputs if name not in _read_by_0_2()]
    without = ((), (*unread, *noted, *later))
    return {values_mark({**row, **{VALUE + name: None for name in names}}) for names in without}


@cache
def _read_by_0_2() -> set[str]:
    lists = (bundled("rules") / f"names_of_{release}.txt" for release in ("0.1", "0.2"))
    return {name for path in lists for name in path.read_text(encoding="utf-8").split()}


def amended(
    table: pl.DataFrame, problems: Sequence[pl.DataFrame], sources: Sequence[Source], book: RuleBook
) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """The new row stands where the old one did, and keeps the owner's own columns. The old one's problems go with it."""
    if _MARK not in table.columns:
        return table, list(problems)
    table, marked = (
        table.with_row_index("order"),
        pl.col(_MARK).cast(pl.String).str.contains("^(?i:true)$|^row-").fill_null(False),
    )
    own = [name for name in table.columns if name.startswith(CARRIED) or name == ROUTE]
    # Where an id is repeated, no row is the one that is meant. They all stay, and clash.
    old, new = (table.filter(rows).unique(_KEY, keep="none", maintain_order=True) for rows in (~marked, marked))
    pairs = new.join(old.select(*_KEY, *_PLACE, "order", *own), on=_KEY, suffix=":old")
    pairs = pairs.filter(pl.col("source:old") < pl.col("source"), pl.col("structure_id") != "")
    taken = pairs.with_columns(*(pl.coalesce(name, f"{name}:old") for name in own), order="order:old")
    gone = pairs.select(source="source:old", row="row:old")
    rest = table.join(pl.concat([gone, pairs.select(_PLACE)]), on=_PLACE, how="anti")
    # A warning may stand for other rows too.
    errors = gone.with_columns(severity=pl.lit("error"))
    said = [part.join(errors, on=errors.columns, how="anti", maintain_order="left") for part in problems]
    alone = table.filter(pl.col(_MARK).cast(pl.String).str.starts_with("row-"), pl.len().over(_KEY) == 1)
    said += [problem(at, row, "", say("problem.original_gone"), "warning") for at, row in alone.select(_PLACE).rows()]
    originals = table[pairs["order:old"]].iter_rows(named=True)
    for (source, row, mark), original in zip(pairs.select(*_PLACE, _MARK).iter_rows(), originals, strict=True):
        text = say("problem.replaced_row", file=Path(sources[source].file).name, row=row)
        said.append(problem(original["source"], original["row"], "", text, "warning"))
        if mark.lower() not in ("true", *_marks_of(original, book)):
            text = say(
                "problem.original_changed", file=Path(sources[original["source"]].file).name, row=original["row"]
            )
            said.append(problem(source, row, "", text, "error"))
    return pl.concat([rest, taken.select(rest.columns)]).sort("order").drop("order"), said
