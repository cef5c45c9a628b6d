"""Members of the kinds that name a margin, such as a viaduct's columns: their ranking, and each structure's totals."""

from collections.abc import Sequence
from dataclasses import dataclass

import polars as pl

from retrofit.engine.operators import TIE
from retrofit.language.book import Kind, RuleBook
from retrofit.run.members import header_of, kinds_in

_RESULTS = ("verdict", "failure_mode", "utilisation", "recommendation")


@dataclass(frozen=True)
class Margins:
    rows: pl.DataFrame
    """Each such member's `index`, `margin` and `margin_limit`. They are blank where it could not be judged."""

    def beside(self, members: pl.DataFrame) -> pl.DataFrame:
        own = members[self.rows["index"]].select("structure_id", "member_id", "element_id", "kind", *_RESULTS)
        return own.hstack(self.rows.drop("index"))

    def totals(self, members: pl.DataFrame) -> pl.DataFrame:
        """A row a structure. An element counts once, by its worst row."""
        verdict, margin = pl.col("verdict"), pl.col("margin")
        elements = (
            self.beside(members)
            .group_by("structure_id", element=pl.coalesce("element_id", "member_id"))
            .agg(
                margin.min(),
                short=(margin < pl.col("margin_limit") * (1 - TIE)).any(),
                ng=(verdict == "ng").any(),
                ok=(verdict == "ok").all(),
            )
        )
        return elements.group_by("structure_id").agg(
            columns=pl.len(),
            short_of_margin=pl.sum("short"),
            ng=pl.sum("ng"),
            undecided=(~pl.col("ng") & ~pl.col("ok")).sum(),
            ok=pl.sum("ok"),
            least_margin=margin.min(),
        )

    def tables(self, members: pl.DataFrame, structures: pl.DataFrame) -> dict[str, pl.DataFrame]:
        """By the names of their files, the least margin first. There are none without such members."""
        if self.rows.is_empty():
            return {}
        names = structures.select("structure_id", "name")
        ranked = self.beside(members).join(names, on="structure_id", how="left")
        ranked = ranked.sort("margin", "structure_id", "member_id", "verdict", nulls_last=True)
        rank = pl.when(pl.col("margin").is_not_null()).then(pl.int_range(1, pl.len() + 1)).alias("rank")
        return {
            "columns": ranked.select(
                rank, "structure_id", "name", "member_id", "element_id", "kind", "margin", "margin_limit", *_RESULTS
            ),
            "column_totals": names.join(self.totals(members), on="structure_id").sort(
                "least_margin", "structure_id", nulls_last=True
            ),
        }


def _ranked_kinds(table: pl.DataFrame, book: RuleBook) -> list[Kind]:
    return [kind for kind in kinds_in(table, book) if kind.spec.margin]


def margin_rules(table: pl.DataFrame, book: RuleBook) -> list[str]:
    """The rules whose values `taken_from` needs beside the members' results."""
    specs = (kind.spec.margin for kind in _ranked_kinds(table, book))
    return list(dict.fromkeys(name for spec in specs if spec for name in spec.rule_ids))


def taken_from(members: pl.DataFrame, book: RuleBook, asked_for: Sequence[str]) -> tuple[pl.DataFrame, Margins]:
    """The members without the values that only the ranking wanted, and the margins."""
    parts = [pl.DataFrame(schema={"index": pl.get_index_type(), "margin": pl.Float64, "margin_limit": pl.Float64})]
    for kind in _ranked_kinds(members, book):
        spec = kind.spec.margin
        assert spec is not None
        values = {"margin": header_of(kind[spec.of]), "margin_limit": header_of(kind[spec.at_least])}
        is_left_out = pl.col(spec.unless).fill_null(False) if spec.unless else pl.lit(False)
        own = members.select(is_ranked=(pl.col("kind") == kind.id) & ~is_left_out, **values).with_row_index()
        parts.append(own.filter("is_ranked").drop("is_ranked"))
    unasked = [header_of(book.nodes[name]) for name in margin_rules(members, book) if name not in asked_for]
    return members.drop(unasked), Margins(pl.concat(parts).sort("index"))
