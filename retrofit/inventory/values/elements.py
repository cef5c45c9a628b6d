"""Which physical element each row is of. Names are resolved here, once, and all that comes later goes by element_id."""

from collections.abc import Callable, Iterator

import polars as pl

from retrofit.inventory.headers.vocabulary import LikenessSpec, Rewrites, vocabulary
from retrofit.inventory.model import DERIVED, VALUE, problems_at
from retrofit.language.book import RuleBook
from retrofit.wording import say

LONGEST_NAME = 200
"""A longer name is not taken apart."""
DIRECTION = VALUE + "direction"


def rewritten(name: pl.Expr, rewrites: Rewrites) -> pl.Expr:
    for pattern, replacement in rewrites:
        name = name.str.replace_all(pattern, replacement)
    return name


def for_each(names: pl.Series, meaning: Callable[[pl.Expr], pl.Expr]) -> pl.Series:
    """An inventory has few distinct names, and each is worked on once."""
    distinct = names.drop_nulls().unique()
    meant = distinct.alias("name").to_frame().select(meaning(pl.col("name"))).to_series()
    return (
        names
        if meant.equals(distinct)
        else names.replace_strict(distinct, meant, default=None, return_dtype=meant.dtype)
    )


def folded(name: pl.Expr) -> pl.Expr:
    return name.str.normalize("NFKC").str.to_lowercase()


def element_name(name: pl.Expr) -> pl.Expr:
    """A member's name without its direction and its load case."""
    plain = rewritten(name.str.normalize("NFKC"), vocabulary().names.same).replace("", None)
    return pl.coalesce(pl.when(name.str.len_chars() <= LONGEST_NAME).then(plain), name.replace("", None))


def likeness(name: pl.Expr, spec: LikenessSpec) -> pl.Expr:
    return rewritten(folded(name).str.head(LONGEST_NAME), spec.rewrites)


def with_elements(table: pl.DataFrame) -> pl.DataFrame:
    """A given element_id stands. Names that differ only in case take one spelling, a given one before the others."""
    given = table["element_id"]
    names = for_each(table["member_id"], element_name)
    names = given.fill_null(names) if given.count() else names
    keys = for_each(names, folded)
    if keys.n_unique() < names.n_unique():
        rows = table.select("structure_id", given=given, name=names, key=keys)
        spelling = (pl.col(name).min().over("structure_id", "key") for name in ("given", "name"))
        names = rows.select(pl.coalesce("given", *spelling)).to_series()
    return table.with_columns(names.alias("element_id"), given.is_null().alias(DERIVED))


def doubted_names(table: pl.DataFrame) -> Iterator[tuple[pl.Series, pl.DataFrame]]:
    """The positions of rows whose element may be another one, with a warning each. Two given ids settle it."""
    yield from _against_their_direction(table)
    asked = pl.Series(dtype=pl.UInt32)
    for spec in vocabulary().names.likeness:
        rows = table.select("structure_id", "element_id", "member_id", DERIVED, "kind", "source", "row")
        rows = rows.with_row_index().filter(pl.col("kind").is_in(spec.kinds), pl.col("element_id").is_not_null())
        names = rows.select(pl.col("element_id").unique()).with_columns(like=likeness(pl.col("element_id"), spec))
        names = pl.concat(
            [names.with_columns(whole=True), names.with_columns(pl.col("like").str.replace(spec.part, ""), whole=False)]
        )
        if names.n_unique(["element_id", "like"]) == names["like"].n_unique():
            continue
        elements = rows.group_by("structure_id", "element_id").agg(pl.col(DERIVED).any()).join(names, on="element_id")
        # Each is compared with two whole names of its likeness, which is enough to find another.
        others = elements.filter("whole").sort(~pl.col(DERIVED), "element_id").group_by("structure_id", "like").head(2)
        pairs = elements.join(others, on=["structure_id", "like"], suffix=":other").filter(
            pl.col("element_id") != pl.col("element_id:other"), pl.col(DERIVED) | pl.col(f"{DERIVED}:other")
        )
        first = pairs.group_by("structure_id", "element_id").agg(other=pl.col("element_id:other").min())
        rows = rows.filter(~pl.col("index").is_in(asked.implode()))
        if (doubted := rows.join(first, on=["structure_id", "element_id"], maintain_order="left")).height:
            asked = pl.concat([asked, doubted["index"]])
            text = say("problem.name_in_doubt", other="{}")
            words = doubted.with_columns(**{lang: pl.format(text[lang], "other") for lang in ("en", "ja")})
            yield doubted["index"], problems_at(words, "member_id", pl.col("member_id"), None, "warning")


def _against_their_direction(table: pl.DataFrame) -> Iterator[tuple[pl.Series, pl.DataFrame]]:
    """Warnings without positions, as the element is not in doubt."""
    if DIRECTION not in table.columns:
        return
    patterns = vocabulary().names.directions

    def told(name: pl.Expr) -> pl.Expr:
        plain = name.str.normalize("NFKC").str.head(LONGEST_NAME)
        codes = (pl.when(plain.str.contains(pattern)).then(pl.lit(code)) for code, pattern in patterns.items())
        return pl.concat_str(codes, ignore_nulls=True)

    rows = table.select("source", "row", "member_id", stated=pl.col(DIRECTION).cast(pl.String))
    rows = rows.with_columns(told=for_each(table["member_id"], told))
    rows = rows.filter(
        pl.all_horizontal(pl.col("told", "stated").is_in(list(patterns))), pl.col("told") != pl.col("stated")
    )
    if rows.height:
        text = say("problem.name_against_direction", told="{}", stated="{}")
        words = rows.with_columns(**{lang: pl.format(text[lang], "told", "stated") for lang in ("en", "ja")})
        yield pl.Series(dtype=pl.UInt32), problems_at(words, "member_id", pl.col("member_id"), None, "warning")


def with_mark(table: pl.DataFrame, book: RuleBook, meaning: str, rows: pl.Series) -> pl.DataFrame:
    """Makes the inputs true that are `from_names` with this meaning, at these positions."""
    names = [VALUE + item.id for item in book.inputs.values() if item.spec.from_names == meaning]
    if rows.is_empty():
        return table
    blank = pl.Series(dtype=pl.Boolean).clear(table.height)
    return table.with_columns(
        table.get_column(name, default=blank).clone().scatter(rows, True).alias(name) for name in names
    )
