"""The columns that say which member a row is, and the checks on them."""

from collections.abc import Mapping

import polars as pl

from retrofit.inventory.model import problems_at
from retrofit.inventory.values import cells
from retrofit.inventory.values.columns import read_each
from retrofit.wording import say

JOINED = "is_joined"
"""True in each row of a bridge that the lists have on several."""


def as_text(column: pl.Expr) -> pl.Expr:
    """Without the apostrophe that keeps a spreadsheet from running the text, so that results can be read back."""
    return column.str.replace(r"^'([=+\-@])", "$1").str.normalize("NFC")


def read_identity(
    typed: pl.DataFrame, headers: dict[str, str], codes: Mapping[str, str | bool], ledger: str
) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """`typed` has `source`, `row` and the identity columns. An unknown kind stays as it was typed."""
    table = typed.hstack(read_each(typed["kind"], lambda text: cells.read_code(text, codes), pl.String()))
    problems = [
        problems_at(table.filter(pl.col("en").is_not_null()), headers.get("kind", "kind"), pl.col("kind"), None)
    ]
    for name, blank in (
        ("structure_id", pl.col("structure_id").is_null()),
        ("member_id", pl.col("member_id").is_null() & pl.col("value").ne_missing(ledger)),
        ("kind", pl.col("value").is_null() & pl.col("en").is_null()),
    ):
        problems.append(
            problems_at(table.filter(blank), headers.get(name, name), pl.col(name), say("problem.blank_id"))
        )
    # A merged cell saved as CSV leaves blanks. The row stays invalid, and keeps the structure above from being ok.
    above = pl.col("structure_id").forward_fill()
    table = table.with_columns(pl.when(pl.col("value").ne_missing(ledger)).then(above).otherwise("structure_id"))
    texts = ("structure_id", "member_id", "name", "element_id", "analysis")
    table = table.with_columns(as_text(pl.col(name)) for name in texts if table[name].str.contains("^'|[^ -~]").any())
    ids = pl.col("structure_id", "member_id").fill_null("")
    return table.select(
        ids,
        pl.coalesce("value", "kind").alias("kind"),
        *texts[2:],
        "source",
        "row",
    ), problems


def clashing_ids(table: pl.DataFrame, ledger: str) -> list[pl.DataFrame]:
    named = table.select("structure_id", "member_id", "kind", "source", "row")
    if JOINED in table.columns:  # they count as one row
        named = named.filter(
            table[JOINED].is_null() | table.select(pl.struct("structure_id", JOINED).is_first_distinct())[:, 0]
        )
    named = named.filter(pl.col("structure_id") != "")
    hashes = named.select(pl.struct("structure_id", "member_id").hash()).to_series()
    repeated = named.filter(hashes.is_duplicated()) if hashes.n_unique() < named.height else named.clear()
    repeated = repeated.filter((pl.col("member_id") != "") | (pl.col("kind") == ledger))
    repeated = repeated.with_columns(count=pl.len().over("structure_id", "member_id")).filter(pl.col("count") > 1)
    problems = [
        problems_at(rows, "member_id", pl.col("member_id"), say("problem.duplicate_id", count=count))
        for (count,), rows in repeated.filter(pl.col("member_id") != "").group_by("count", maintain_order=True)
    ]
    problems += [
        problems_at(rows, "structure_id", pl.col("structure_id"), say("problem.duplicate_record", count=count))
        for (count,), rows in repeated.filter(member_id="").group_by("count", maintain_order=True)
    ]
    key = pl.col("structure_id").str.normalize("NFKC").str.to_lowercase().str.replace_all(r"\s|^0+", "")
    # Counting hashes is far quicker than finding the rows, and nearly always shows that there are none.
    counts = named.lazy().select(pl.col("structure_id").hash().n_unique(), key=key.hash().n_unique()).collect().row(0)
    similar = named.clear() if counts[0] == counts[1] else named
    similar = similar.unique("structure_id", keep="first", maintain_order=True).filter(key.is_duplicated())
    return [
        *problems,
        problems_at(similar, "structure_id", pl.col("structure_id"), say("problem.similar_id"), "warning"),
    ]
