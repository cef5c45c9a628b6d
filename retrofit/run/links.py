"""Inputs that one member takes from another that it names, as a support takes its pier's response."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from retrofit.engine.evaluation import Evaluation
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.inventory.model import LINKED, VALUE, cells_of
from retrofit.inventory.values.links import named_rows
from retrofit.language.book import Kind, RuleBook


def is_linked(kind: Kind) -> bool:
    return any(item.spec.from_link for item in kind.inputs.values())


def linked_values(book: RuleBook, table: pl.DataFrame, prefix: str = VALUE) -> Iterator[pl.Series]:
    """For each linked input, the greatest value among the named rows, with that row's member_id.

    There is none unless each of those rows has a value and a verdict that rests on no doubted input.
    """
    for item in book.inputs.values():
        if (link := item.spec.from_link) is None:
            continue
        pairs = named_rows(table, book.inputs[link.by]).drop_nulls("target")
        if pairs.is_empty():
            continue
        found = [pl.DataFrame(schema={"target": pl.UInt32, "value": pl.Float64, "member_id": pl.String})]
        targets = table.with_row_index("target")[pairs["target"].unique().sort()]
        for kind in (kind for kind in book.member_kinds if link.rule in kind):
            if (rows := targets.filter(kind=kind.id)).height:
                evaluation = Evaluation(book, kind, cells_of(rows, book, kind), rows.height)
                decided = (
                    np.isin(Judgement(evaluation).provisional, (Verdict.OK, Verdict.NG)) & rows["valid"].to_numpy()
                )
                values = pl.Series(
                    np.where(decided, evaluation[link.rule].numbers(rows.height), np.nan), nan_to_null=True
                )
                wanted = np.broadcast_to(evaluation[link.where].true, rows.height)
                found.append(rows.select("target", value=values, member_id="member_id").filter(wanted))
        greatest = (
            pairs.join(pl.concat(found), on="target")
            .sort("value", "target", descending=True, nulls_last=False)
            .unique("index", keep="first")
        )
        own = table.with_row_index().select("index").join(greatest, on="index", how="left", maintain_order="left")
        yield own["value"].alias(prefix + item.id)
        if prefix == VALUE:
            yield own["member_id"].alias(LINKED + item.id)
