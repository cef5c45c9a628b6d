"""A row a structure, from its members."""

import polars as pl

from retrofit.engine.verdict import Verdict


def most_critical_first(members: pl.DataFrame) -> pl.DataFrame:
    """By verdict, then by utilisation. A failure without a ratio is a failure against a limit of zero, and leads."""
    severity = pl.col("verdict").replace_strict({verdict.code: int(verdict) for verdict in Verdict})
    utilisation = pl.col("utilisation").fill_null(pl.when(verdict="ng").then(float("inf")).otherwise(0))
    return members.sort(severity, -utilisation, maintain_order=True)


def summarise_structures(members: pl.DataFrame, names: pl.Series) -> pl.DataFrame:
    table = members.select("structure_id", "member_id", "verdict", "utilisation", "recommendation", name=names)
    named = table.with_columns(pl.col("name").drop_nulls().first().over("structure_id"))
    governing = most_critical_first(named).unique("structure_id", keep="first", maintain_order=True)
    return governing.select(
        "structure_id",
        "name",
        "verdict",
        screening=pl.lit(None, pl.String),
        priority=pl.int_range(1, pl.len() + 1),
        governing_member="member_id",
        recommendation="recommendation",
    )
