"""Facts of a structure that are found by looking over its rows: how many elements it lists, and whether they agree."""

import numpy as np
import polars as pl

from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.model import TYPED, VALUE, cells_of
from retrofit.inventory.values.links import plain_name
from retrofit.language.book import Input, RuleBook


def elements_of(table: pl.DataFrame, item: Input, book: RuleBook) -> pl.DataFrame:
    """`structure_id` and `element` of each distinct element that the input counts."""
    ids = [naming] if (naming := TYPED + item.spec.named_by) in table.columns else ["element_id", "member_id"]
    name = plain_name(pl.coalesce(ids), item).alias("element")
    parts = [table.clear().select("structure_id", name, *(pl.lit(False).alias(rule) for rule in item.spec.having))]
    for kind in (book.kinds[kind] for kind in item.spec.of_kinds if kind in book.kinds):
        if (rows := table.filter(kind=kind.id)).height:
            evaluation = Evaluation(book, kind, cells_of(rows, book, kind) if item.spec.having else {}, rows.height)
            holds = {rule: np.full(rows.height, evaluation[rule].true) for rule in item.spec.having}
            parts.append(rows.select("structure_id", name, **holds))
    elements = pl.concat(parts).group_by("structure_id", "element").agg(pl.col(item.spec.having).any())
    return elements.filter(True, *item.spec.having).select("structure_id", "element")


def disagreeing(table: pl.DataFrame, book: RuleBook) -> pl.Series:
    """The structures whose rows differ on a fact that cannot vary."""
    inputs = book.structure_kind.inputs.values()
    facts = [VALUE + item.id for item in inputs if TYPED + item.id in table.columns and not item.spec.varies]
    rows = table.select("structure_id", *facts).filter(pl.col("structure_id").is_duplicated())
    counts = rows.group_by("structure_id").agg(pl.col(facts).drop_nulls().n_unique())
    return counts.filter(pl.any_horizontal(False, pl.col(facts) > 1))["structure_id"]
