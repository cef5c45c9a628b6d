"""Facts that a table states in words, outside any column of their own. Each keeps the cell that said so."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, partial

import polars as pl

from retrofit.engine.evaluation import UNKNOWN_CELL
from retrofit.inventory.headers.vocabulary import (
    UNKNOWN,
    Claim,
    Inference,
    claims_on,
    entry_of,
    fits,
    in_our_words,
    is_tick,
    vocabulary,
)
from retrofit.inventory.model import VALUE
from retrofit.inventory.quotes import SAID, quote, quoted_by_statements, quotes_of
from retrofit.inventory.spelling import is_dash, is_unknown
from retrofit.inventory.values.mentions import mentioning
from retrofit.inventory.values.remarks import Remark, inferred
from retrofit.language.book import RuleBook


def add_said(
    added: dict[str, pl.Series], name: str, value: bool | str | float, rows: pl.Series, said: pl.Expr | None
) -> None:
    """Fills the input in those of `rows` that leave it blank, and keeps what said so."""
    if VALUE + name in added:
        rows = rows & added[VALUE + name].is_null()
    if rows.any():
        # Every number of a table is a float, also a year that a remark gives.
        for prefix, new in ((VALUE, pl.lit(float(value) if type(value) is int else value)), (SAID, said)):
            if new is not None:
                filled = pl.when(rows).then(new).otherwise(added.get(prefix + name))
                added[prefix + name] = pl.select(filled).to_series()


@dataclass(frozen=True)
class Stated:
    book: RuleBook
    kinds: pl.Series
    remarks: Sequence[Remark]
    read: Mapping[str, Remark]
    """The cells of each input as typed, and of the name and the route."""
    added: dict[str, pl.Series]
    """The table's columns so far, which each method adds to."""

    def add_mentions(self) -> None:
        items = [item for item in self.book.inputs.values() if item.spec.mentioned_as]
        kinds = [self.book.kinds[kind] for kind in self.kinds.unique() if kind in self.book.kinds]
        rows_of = cache(lambda names: self.kinds.is_in(list(names)))
        for item in items:
            rows = rows_of(tuple(kind.id for kind in kinds if item.id in kind or item.spec.shared))
            read = [self.read[name] for name in entry_of(item.id).mentions.in_inputs if name in self.read]
            for remark in (*self.remarks, *read) if rows.any() else ():
                if found := mentioning(remark, item):
                    cells = remark.excerpts(found, partial(mentioning, item=item))
                    add_said(self.added, item.id, True, rows & among(remark.cells, found), quote(remark.header, cells))
        for item in items:
            for name in (name for name in entry_of(item.id).mentions.implied_by if VALUE + name in self.added):
                typed = quote(self.read[name].header, self.read[name].cells) if name in self.read else None
                said = pl.coalesce(self.added.get(SAID + name), typed)
                add_said(self.added, item.id, True, self.added[VALUE + name], said)

    def add_inferences(self) -> None:
        """Any row's name or route may say something of its structure. Only a ledger's remarks are searched."""
        ledger, quoted = self.book.structure_kind, quoted_by_statements(self.book)
        is_record, is_any = self.kinds.eq_missing(ledger.id), self.kinds.is_not_null()
        for name in (name for name in vocabulary().inputs if name in ledger.inputs):
            for inference in entry_of(name).inferred:
                if inference.source != "remarks":
                    rows, remarks = is_any, [self.read[inference.source]] if inference.source in self.read else []
                else:
                    rows, remarks = is_record, list(self.remarks) if is_record.any() else []
                for remark in remarks:
                    for value, texts in inferred(remark, inference):
                        meant = {"true": True, "false": False}.get(str(value), value)
                        cells = remark.excerpts(texts, partial(_saying, inference, value)) if name in quoted else None
                        said = None if cells is None else quote(remark.header, cells)
                        add_said(self.added, name, meant, rows & among(remark.cells, texts), said)

    def add_quotes(self) -> None:
        """Of the inputs that a reason names by their cell, those that have a column of their own."""
        for name in sorted(quoted_by_statements(self.book) & self.read.keys()):
            typed, said = quotes_of(self.read[name].header, self.read[name].cells), self.added.get(SAID + name)
            self.added[SAID + name] = typed if said is None else said.fill_null(typed.cast(pl.String))

    def add_adverse_facts(self, own_columns: Sequence[Remark]) -> None:
        """An owner's own column in a member table, such as 健全度, can withhold ok. It never gives good news."""
        for remark in own_columns:
            for claim in claims_on((remark.header,)):
                if not claim.heading.if_outranked and claim.name in self.book.inputs:
                    self._add_where_meant(remark, claim)

    def _add_where_meant(self, remark: Remark, claim: Claim) -> None:
        added, said = self.added, quote(remark.header, remark.cells)
        for adverse in entry_of(claim.name).withholds_ok:
            if found := [text for text in remark.texts if _means(text, claim, adverse)]:
                add_said(added, claim.name, adverse == "true" or adverse, among(remark.cells, found), said)
            if adverse == "true" and not claim.heading.words and (found := [*filter(_is_not_known, remark.texts)]):
                for prefix, value in ((UNKNOWN_CELL, pl.lit(True)), (SAID, said)):
                    marked = pl.when(among(remark.cells, found)).then(value)
                    added[prefix + claim.name] = pl.select(
                        pl.coalesce(added.get(prefix + claim.name), marked)
                    ).to_series()
                added.setdefault(VALUE + claim.name, pl.Series(dtype=pl.Boolean).clear(len(remark.cells)))


def among(cells: pl.Series, texts: Collection[str] | pl.Series) -> pl.Series:
    return cells.is_in(pl.Series(texts, dtype=pl.String).cast(cells.dtype).implode()).fill_null(False)


def _saying(inference: Inference, value: str | float, remark: Remark) -> list[str]:
    return [text for own, texts in inferred(remark, inference) if own == value for text in texts]


def _means(text: str, claim: Claim, adverse: str) -> bool:
    entry, heading = entry_of(claim.name), claim.heading
    meant = in_our_words(heading.words or entry.words, text)
    if meant == text and heading.tick:
        meant = heading.tick if is_tick(text) else UNKNOWN
    elif meant == text and not is_unknown(text):
        return adverse in (entry.unread, in_our_words(entry.words, text))
    return meant == adverse


def _is_not_known(text: str) -> bool:
    return is_unknown(text) and not is_dash(text) and not fits(vocabulary().mentions.absent, text)
