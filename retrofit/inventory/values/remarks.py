"""A column of free text, and what the vocabulary infers from it: 跨線橋 in a name, or an older year in a remark."""

import re
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import polars as pl

from retrofit.inventory.coded import texts_in
from retrofit.inventory.headers.vocabulary import UNKNOWN, Inference, compiled, header_fits, vocabulary
from retrofit.inventory.quotes import LONGEST
from retrofit.inventory.spelling import LOOKALIKES
from retrofit.inventory.values.cells import CellError
from retrofit.inventory.values.years import read_years

_MAY_HAVE_A_YEAR = r"[治正和成mtsh][\d元]|\d{4}[年竣架建完済実]|^r\d|当初\d|^\d{4}$"
_SEARCHED = 2_000
_MANY = 50_000


@dataclass(frozen=True, eq=False)
class Remark:
    header: str
    cells: pl.Series

    @cached_property
    def texts(self) -> pl.Series:
        """Each once."""
        is_empty = self.cells.null_count() == len(self.cells)
        return pl.Series(dtype=pl.String) if is_empty else texts_in(self.cells).drop_nulls().unique()

    @cached_property
    def keys(self) -> pl.Series:
        """The texts, folded. Once for all inputs, as a national ledger has 730,000 names."""
        keys = pl.first().str.normalize("NFKC").str.to_lowercase().str.replace_all(r"[\s_\u200b\ufeff-]+", "")
        return _on_all_processors(self.texts, keys.str.replace_many(LOOKALIKES))

    def excerpts(self, texts: Collection[str] | pl.Series, saying: Callable[["Remark"], Collection[str]]) -> pl.Series:
        """The cells, with each of these texts that is too long to quote cut to its sentence that says so."""
        long = pl.DataFrame({"text": texts}, {"text": pl.String}).filter(pl.col("text").str.len_chars() > LONGEST)
        if long.is_empty():
            return self.cells
        parts = long.with_columns(part=pl.col("text").str.extract_all(r"[^。\n・･]+")).explode("part")
        parts = parts.filter(pl.col("part").is_in([*saying(Remark(self.header, parts["part"]))]))
        first = parts.unique("text", keep="first")
        return self.cells.cast(pl.String).replace(first["text"], first["part"].str.strip_chars())


def _on_all_processors(texts: pl.Series, work: pl.Expr) -> pl.Series:
    """A Series' own methods use one."""
    table = texts.to_frame()
    return (table.lazy().select(work).collect(engine="streaming") if len(texts) > _MANY else table.select(work))[:, 0]


def inferred(remark: Remark, inference: Inference) -> Iterator[tuple[str | float, pl.Series]]:
    """Each value that some cells give, with their texts. An earlier year comes first."""
    if remark.texts.is_empty() or not header_fits(inference.under, remark.header):
        return
    if inference.year:
        years = _years(remark, inference.year, inference)
        this_year = date.today().year
        yield from (("true", texts) for year, texts in years if year > this_year) if inference.to_come else years
        return
    is_open = remark.keys.is_not_null()
    for pair in vocabulary().words[inference.words or ""]:
        for value, pattern in pair.items():
            found = is_open & _on_all_processors(
                remark.keys, pl.first().str.contains(f"^(?:{compiled(pattern).pattern})$")
            )
            is_open &= ~found
            if value != UNKNOWN and found.any():
                yield value, remark.texts.filter(found)


def _years(remark: Remark, pattern: str, inference: Inference) -> Iterator[tuple[float, pl.Series]]:
    may_have = remark.keys.str.contains(compiled(inference.only_with).pattern or _MAY_HAVE_A_YEAR)
    texts_of: dict[float, list[str]] = {}
    for text, key in zip(remark.texts.filter(may_have), remark.keys.filter(may_have).str.head(_SEARCHED), strict=True):
        if not compiled(inference.not_with).search(key) and (years := [*_years_in(compiled(pattern), key)]):
            texts_of.setdefault(max(years) if inference.to_come else min(years), []).append(text)
    yield from ((year, pl.Series(texts)) for year, texts in sorted(texts_of.items()))


def _years_in(pattern: re.Pattern[str], text: str) -> Iterator[float]:
    for match in pattern.finditer(text):
        with suppress(CellError):
            yield from (read_years(next(filter(None, match.groupdict().values()), match[0])) or ())[:1]
