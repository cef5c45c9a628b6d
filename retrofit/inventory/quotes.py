"""The cells that were taken to state a fact in words, kept so that a message can quote them."""

from collections.abc import Iterator
from functools import lru_cache
from string import Formatter

import polars as pl

from retrofit.inventory.coded import edited
from retrofit.inventory.model import problems_at
from retrofit.language.book import RuleBook
from retrofit.language.statements import CELL
from retrofit.wording import say

SAID = "said:"
"""The prefix of a column that has, for one input, the header and the cell that gave it."""
QUOTED = "quoted"
LONGEST, MOST = 80, 3
_BETWEEN = "\x1f"


def quote(header: str, cells: pl.Series) -> pl.Expr:
    return pl.lit(header.replace(_BETWEEN, "") + _BETWEEN) + pl.lit(cells).cast(pl.String)


def quotes_of(header: str, cells: pl.Series) -> pl.Series:
    """The same for every row, and coded if the cells are."""
    return edited(cells, lambda texts: pl.select(quote(header, texts)).to_series())


@lru_cache(maxsize=8)
def quoted_by_statements(book: RuleBook) -> frozenset[str]:
    """The inputs whose cell a structure's reason names in a clause of its own."""
    texts = (clause.spec.en for own in book.structure_kind.statements for clause in own.clauses)
    return frozenset(name for text in texts for _, name, form, _ in Formatter().parse(text) if name and form == CELL)


def _parts(said: pl.Expr) -> tuple[pl.Expr, pl.Expr]:
    header, cell = (said.str.splitn(_BETWEEN, 2).struct[part] for part in (0, 1))
    return header, cell


def shown(said: pl.Expr) -> pl.Expr:
    header, cell = (part.str.replace_all(r"\s+", " ") for part in _parts(said))
    return pl.format("{}「{}{}」", header, cell.str.head(LONGEST), _if_longer(cell))


def _if_longer(cell: pl.Expr) -> pl.Expr:
    return pl.when(cell.str.len_chars() > LONGEST).then(pl.lit("…")).otherwise(pl.lit(""))


def _quoting_rows(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """`input` and `said` for each quote. Those of a ledger decide nothing until its bridge has members."""
    names = _said_columns(table, book)
    listed = table["structure_id"].filter(table["kind"].ne_missing(book.structure_kind.id))
    rows = table.select("structure_id", "source", "row", *names).filter(pl.col("structure_id").is_in(listed.implode()))
    return rows.unpivot(
        names, index=["structure_id", "source", "row"], variable_name="input", value_name="said"
    ).filter(pl.col("said").is_not_null())


def _said_columns(table: pl.DataFrame, book: RuleBook) -> list[str]:
    apart = {SAID + name for name in quoted_by_statements(book)}
    return [name for name in table.columns if name.startswith(SAID) and name not in apart]


def quote_warnings(table: pl.DataFrame, book: RuleBook) -> Iterator[pl.DataFrame]:
    """One at each row that has a quote."""
    if not _said_columns(table, book):
        return
    said = pl.col("said").cast(pl.String)
    for (column,), rows in _quoting_rows(table, book).group_by("input", maintain_order=True):
        item = book.inputs[column.removeprefix(SAID)]
        text = say(
            "problem.said_so" if item.spec.mentioned_as else "problem.mentioned", title=item.title, input=item.id
        )
        rows = rows.with_columns((shown(said) + text[lang]).alias(lang) for lang in ("en", "ja"))
        yield problems_at(rows, *_parts(said), None, "warning")


def with_quotes(structures: pl.DataFrame, table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """Adds the first few quotes of each structure, which a statement can name."""
    if not _said_columns(table, book):
        return structures.with_columns(pl.lit(None, pl.String).alias(QUOTED))
    rows = _quoting_rows(table, book).select("structure_id", shown(pl.col("said").cast(pl.String)).alias(QUOTED))
    quoted = rows.group_by("structure_id").agg(pl.col(QUOTED).unique().sort().head(MOST).str.join(" "))
    return structures.join(quoted, on="structure_id", how="left", maintain_order="left")
