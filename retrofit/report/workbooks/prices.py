"""The table of prices that the owner fills in. No price is built in."""

import io

import polars as pl

from retrofit.language.book import RuleBook
from retrofit.report.content.programme import price_table
from retrofit.report.workbooks.sheets import Sheet, workbook_of
from retrofit.run.tables import write_csv_to
from retrofit.wording import say

SUFFIXES = (".xlsx", ".csv")
PRICE_STYLE = {"num_format": "[>=100]#,##0;General"}
"""Factors share the column, and keep their decimals."""


def prices_template(book: RuleBook, suffix: str, lang: str) -> bytes:
    """`book` is the programme's, and `suffix` one of SUFFIXES."""
    items = price_table(book, lang)
    needs = {code: say(f"programme.need_{code}")[lang] for code in items["need"]}
    table = items.with_columns(pl.col("need").replace_strict(needs)).select(
        "item",
        pl.lit(None, pl.Float64).alias("price"),
        *(pl.col(name).alias(say(f"programme.column_{name}")[lang]) for name in ("unit", "title", "need")),
    )
    if suffix.lower() == ".csv":
        write_csv_to(table, content := io.BytesIO())
        return content.getvalue()
    notes = [say(f"programme.prices_{key}")[lang] for key in ("how", "blank")]
    return workbook_of([Sheet(say("programme.sheet_prices")[lang], table, notes, {"price": PRICE_STYLE})])
