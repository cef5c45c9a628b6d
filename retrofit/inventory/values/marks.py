"""What a row says about its cells: that one is not known, or that an odd one is right."""

import re
from collections.abc import Iterator

import polars as pl

from retrofit.engine.evaluation import CONFIRMED_CELL
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.spelling import is_dash, is_unknown
from retrofit.inventory.values.cells import CellError
from retrofit.inventory.values.columns import read_each
from retrofit.inventory.values.drawn_bars import Reading
from retrofit.language.book import RuleBook
from retrofit.language.errors import suggestion
from retrofit.wording import say

MOST_CONFIRMED = 50


def said_unknown(cells: pl.Series, reading: Reading) -> pl.Series | None:
    """True where a cell says so and no other cell gives the value. A dash is a blank, as people write it for none."""
    if not (unread := cells.is_not_null() & reading["value"].is_null()).any():
        return None
    words = [text for text in cells.filter(unread).unique() if is_unknown(text) and not is_dash(text)]
    return pl.select(pl.when(unread & cells.is_in(words)).then(True)).to_series() if words else None


def read_confirmations(
    cells: pl.Series, reading: Reading, book: RuleBook, headers: HeaderReader
) -> tuple[Reading, dict[str, pl.Series]]:
    """Reads as names the cells that were no yes or no. Gives what is left of the reading, and the marks."""
    if reading["en"].null_count() == len(cells):
        return reading, {}
    texts = pl.select(pl.when(reading["en"].is_not_null()).then(cells.cast(pl.String))).to_series()
    named = read_each(texts, lambda text: [*_confirmed(text, book, headers)], pl.List(pl.String))
    marks = {
        CONFIRMED_CELL + name: named.select(pl.when(pl.col("value").list.contains(name)).then(True)).to_series()
        for name in named["value"].explode().drop_nulls().unique().sort()
    }
    return reading.with_columns(named["en"], named["ja"]), marks


def _confirmed(text: str, book: RuleBook, headers: HeaderReader) -> Iterator[str]:
    """With a column, the inputs that its notation can fill."""
    phrases = [phrase for phrase in map(str.strip, re.split(r"[,;/、，；／・\n]", text)) if phrase]
    words = [word for phrase in phrases for word in ([phrase] if headers.split(phrase)[0] else phrase.split())]
    if len(words) > MOST_CONFIRMED:
        raise CellError(say("problem.confirms_too_many", limit=MOST_CONFIRMED))
    for word in words:
        if (name := headers.split(word)[0]) not in book.inputs:
            raise CellError(say("problem.confirms_no_column", name=word[:40], hint=suggestion(word, book.inputs)))
        yield from (name, *(other for part, other in book.inputs[name].spec.notation.items() if part != "across"))
