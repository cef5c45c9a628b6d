"""The missing facts, by what finding each out would settle."""

import polars as pl

from retrofit.language.book import RuleBook
from retrofit.run.structures import Structures


def rank_surveys(book: RuleBook, members: pl.DataFrame, structures: Structures) -> pl.DataFrame:
    """A structure's weight is its priority score over 100, shared equally among the facts that it lacks."""
    own = members.filter(
        pl.col("kind") != book.structure_kind.id, recommendation=book.ruleset.recommendations["needs_data"]
    )
    lacking = pl.concat([frame.select("structure_id", "missing") for frame in (own, structures.table)]).drop_nulls()
    lacking = lacking.unique().select("structure_id", fact=pl.col("missing").str.split("; ")).explode("fact").unique()
    lacking = lacking.with_columns(count=pl.len().over("structure_id"))
    lacking = lacking.join(structures.table.select("structure_id", "score", "priority"), on="structure_id").sort(
        "priority"
    )
    ranked = lacking.group_by("fact").agg(
        structures=pl.len(),
        settles_alone=(pl.col("count") == 1).sum(),
        # Summed as whole numbers, so that the order of the rows cannot move the last digit.
        weight=(pl.col("score") * 1e4 / pl.col("count")).round().cast(pl.Int64).sum() / 1e6,
        first_structure=pl.col("structure_id").first(),
    )
    titles = {name: node.title for kind in book.kinds.values() for name, node in kind.nodes.items()}

    def title(lang: str) -> pl.Expr:
        return pl.col("fact").replace_strict(
            {name: text[lang] for name, text in titles.items()}, return_dtype=pl.String
        )

    return ranked.with_columns(title=title("en"), title_ja=title("ja")).sort(-pl.col("weight"), "fact")
