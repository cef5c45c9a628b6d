"""Facts of a structure that are found by looking over its rows: how many elements it lists, and whether they agree."""

from collections import Counter

import numpy as np
import polars as pl

from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.model import TYPED, VALUE, cells_of
from retrofit.inventory.values.links import plain_name
from retrofit.inventory.values.structure_facts import compared_facts
from retrofit.language.book import Input, RuleBook
from retrofit.run.members import kinds_in


def elements_of(table: pl.DataFrame, item: Input, book: RuleBook) -> pl.DataFrame:
    """`structure_id` and `element` of each distinct element that the input counts.

    With `named_by` these are the places that rows name, and a rule that `having` repeats must hold in as many of
    the elements at a place.
    """
    if not (kinds := [kind for kind in kinds_in(table, book) if kind.id in item.spec.of_kinds]):
        return pl.DataFrame(schema={"structure_id": table["structure_id"].dtype, "element": pl.String})
    own, times = pl.coalesce("element_id", "member_id"), Counter(item.spec.having)
    names = {
        "element": _places(table, own, item) if item.spec.named_by else pl.concat_list(plain_name(own, item)),
        "own": plain_name(own, _plain_count(item, book)) if item.spec.named_by else pl.lit(""),
    }
    parts = []
    for kind in kinds:
        rows = table.filter(kind=kind.id)
        evaluation = Evaluation(book, kind, cells_of(rows, book, kind) if times else {}, rows.height)
        holds = {rule: np.full(rows.height, evaluation[rule].true) for rule in times}
        parts.append(rows.select("structure_id", **names, **holds))
    enough = {rule: pl.col("own").filter(rule).n_unique() >= least for rule, least in times.items()}
    elements = pl.concat(parts).explode("element").drop_nulls("element")
    return (
        elements.group_by("structure_id", "element")
        .agg(**enough)
        .filter(True, *times)
        .select("structure_id", "element")
    )


def _places(table: pl.DataFrame, own: pl.Expr, item: Input) -> pl.Expr:
    """What a row names, and its own id where a pattern knows it. One that is reduced to nothing is no place.

    Beside a name that no pattern knows, the id could mean the same place, and is left out.
    """

    def is_known(name: pl.Expr) -> pl.Expr:
        folded = name.str.normalize("NFKC").str.to_lowercase()
        return pl.any_horizontal(False, *(folded.str.contains(known) for known, _ in item.spec.alike))

    named: pl.Expr = pl.lit(None, pl.String)
    if VALUE + item.spec.named_by in table.columns:
        named = pl.when(VALUE + item.spec.named_by).then(TYPED + item.spec.named_by)
    places = (pl.when(is_known(own) & (named.is_null() | is_known(named))).then(own), named)
    return pl.concat_list(plain_name(place, item).replace("", None) for place in places)


def _plain_count(item: Input, book: RuleBook) -> Input:
    """The first count of the same kinds that names nothing. Its `alike` tells their elements apart."""
    counts = (own for own in book.structure_kind.inputs.values() if own.spec.from_members == "count")
    return next((own for own in counts if own.spec.of_kinds == item.spec.of_kinds and not own.spec.named_by), item)


def disagreeing(table: pl.DataFrame, book: RuleBook) -> pl.Series:
    """The structures whose rows differ on a fact that cannot vary."""
    facts = {fact.item.id: fact.stated for fact in compared_facts(table, book)}
    rows = table.select("structure_id", **facts).filter(pl.col("structure_id").is_duplicated())
    counts = rows.group_by("structure_id").agg(pl.col(list(facts)).drop_nulls().n_unique())
    return counts.filter(pl.any_horizontal(False, pl.col(list(facts)) > 1))["structure_id"]
