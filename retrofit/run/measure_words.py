"""Each member's measure in one line, or how far the closest one falls short."""

import polars as pl

from retrofit.language.book import RuleBook
from retrofit.language.schema import FIELD
from retrofit.run.measure_rows import BURDEN
from retrofit.wording import catalogue


def in_words(measures: pl.DataFrame, shortfalls: pl.DataFrame, members: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """A member is `drawn_in` where it is ok as built, and the other measures make it fail."""
    words = _of_the_works(measures, shortfalls, members, book)
    if not (drawn_in := members.filter("drawn_in").select("index", "element")).height:
        return words
    said = drawn_in.join(words, on="index", how="left").filter(
        pl.col("en").is_not_null() | pl.col("en").is_null().all().over("element")
    )
    texts = {
        lang: pl.coalesce(_phrase("drawn_in", lang, works=pl.col(lang)), _phrase("drawn_in_alone", lang))
        for lang in ("en", "ja")
    }
    said = said.select("index", **texts, short=pl.col("short").fill_null(True))
    return pl.concat([words.join(said, on="index", how="anti"), said])


def _of_the_works(
    measures: pl.DataFrame, shortfalls: pl.DataFrame, members: pl.DataFrame, book: RuleBook
) -> pl.DataFrame:
    """The rise is the greatest of the element, which has one foundation."""
    sized = measures.select("index", en=_with_burden(measures, "en"), ja=_with_burden(measures, "ja"), short=False)
    if shortfalls.is_empty():
        return sized
    short = shortfalls.with_columns(en=_shortfall(book, "en"), ja=_shortfall(book, "ja"))
    # An ng member that the closest size would mend is told which other member of its element falls short.
    worst = (
        short.join(members.select("index", "member_id"), on="index")
        .sort("utilisation_after", "index", descending=[True, False], nulls_last=True)
        .unique("element", keep="first")
        .select("element", **{lang: pl.format("{}: {}", "member_id", lang) for lang in ("en", "ja")})
    )
    mended = members.filter(verdict="ng").join(short, on="index", how="anti").join(worst, on="element")
    return pl.concat([sized, *(part.select("index", "en", "ja", short=True) for part in (short, mended))])


def _phrase(key: str, lang: str, **fields: pl.Expr) -> pl.Expr:
    parts = FIELD.split(catalogue("report")[key][lang])
    return pl.concat_str(fields[part] if index % 2 else pl.lit(part) for index, part in enumerate(parts))


def _two_decimals(ratio: pl.Expr) -> pl.Expr:
    hundredths = (ratio * 100 + 0.5).floor().cast(pl.Int64)
    return pl.format("{}.{}", hundredths // 100, (hundredths % 100).cast(pl.String).str.zfill(2))


def _measure(lang: str) -> pl.Expr:
    size, rise = pl.col("specification" if lang == "en" else "specification_ja"), pl.max("moment_rise").over("element")
    return pl.coalesce(_phrase("with_rise", lang, size=size, rise=_two_decimals(rise)), size)


def _with_burden(measures: pl.DataFrame, lang: str) -> pl.Expr:
    if BURDEN not in measures.columns:
        return _measure(lang)
    ratio = pl.max(BURDEN).over("element")
    words = _phrase("overloads", lang, works=_measure(lang), ratio=_two_decimals(ratio.clip(1.01)))
    return pl.when(ratio > 1).then(words).otherwise(_measure(lang))


def _shortfall(book: RuleBook, lang: str) -> pl.Expr:
    titles = {name: rule.title[lang] for name, rule in book.rules.items()}
    fields = {"size": _measure(lang), "title": pl.col("governing_rule").replace_strict(titles, return_dtype=pl.String)}
    after = pl.col("utilisation_after")
    ratio = _two_decimals(pl.when(after > 1).then(after.clip(1.01)))  # a failure never reads as 1.00
    short = pl.coalesce(_phrase("closest", lang, ratio=ratio, **fields), _phrase("closest_plain", lang, **fields))
    weight = pl.col("passes_at_weight [kN]").round(3).cast(pl.String).str.strip_suffix(".0")
    limits = pl.col("limited_by").str.split("; ").list.eval(pl.element().replace_strict(titles, return_dtype=pl.String))
    limited = _phrase("limited_by", lang, limits=limits.list.join(catalogue("report")["separator"][lang]))
    return pl.concat_str(short, limited, _phrase("passes_at", lang, weight=weight), ignore_nulls=True)
