"""A column of text to typed values. Plain numbers are converted at once; each other spelling is read once."""

import math
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Any

import polars as pl

from retrofit.engine.operators import TIE
from retrofit.inventory.coded import CODED, Distinct, is_coded, texts_in
from retrofit.inventory.headers.meaning import Header
from retrofit.inventory.headers.vocabulary import entry_of, in_our_words
from retrofit.inventory.model import FEW_ROWS
from retrofit.inventory.spelling import folded, is_unknown
from retrofit.inventory.values import cells
from retrofit.inventory.values.cells import CellError, Separators
from retrofit.inventory.values.positions import read_degrees
from retrofit.inventory.values.years import read_years
from retrofit.language.book import Input, Rule, RuleBook
from retrofit.language.constants import range_text
from retrofit.language.schema import Text
from retrofit.language.units import DIMENSIONLESS, Unit, parse_unit
from retrofit.wording import say

_USUAL_UNITS = ("m", "cm", "mm", "cm2", "m2", "kgf/cm2", "kN/m2", "N", "N*mm")
_ENDS_IN_A_UNIT = r"[\p{L}\p{So}%％][234²³⁴]?\W*$"


def separators_in(columns: Iterable[pl.Series], separator: str) -> Separators:
    points = commas = False
    columns = [*map(texts_in, columns)]
    for column in [pl.concat(columns)] if columns and max(map(len, columns)) <= FEW_ROWS else columns:
        if column.str.contains(",", literal=True).any():
            fractional = column.str.contains(r",[0-9]+[^,.]*$") & ~column.str.contains(
                rf"^-?{cells.GROUPED_BY_COMMA}([^0-9]|$)"
            )
            commas = commas or bool(fractional.any())
        if not points:
            fractional = column.str.contains(r"\.[0-9]+[^,.]*$") & ~column.str.contains(
                rf"^-?{cells.GROUPED_BY_POINT}([^0-9]|$)"
            )
            points = bool(fractional.any())
    return Separators(points, commas, semicolons=separator == ";")


def spellings(book: RuleBook, codes: Iterable[str]) -> dict[str, str | bool]:
    terms = {code: book.ruleset.terms[code] for code in codes}
    return {folded(word): code for code, term in terms.items() for word in (term.en, term.ja, *term.aliases, code)}


def read_column(typed: pl.Series, header: Header, book: RuleBook, separators: Separators) -> pl.DataFrame:
    """`value`, with `en` and `ja` where the cell is bad. A column of numbers has `low` and `high` too, for its ranges."""
    if is_coded(typed):
        distinct = Distinct.of(typed.to_frame())
        read = read_column(distinct.texts.to_series(), header, book, separators)
        read = read.cast({"value": CODED}) if read["value"].dtype == pl.String else read
        return pl.DataFrame([*map(distinct.spread, read)])
    if len(typed) <= FEW_ROWS:
        return _read_few(tuple(typed.to_list()), header, book, separators)
    return _read_column(typed, header, book, separators)


@lru_cache(maxsize=512)
def _read_few(texts: tuple[str | None, ...], header: Header, book: RuleBook, separators: Separators) -> pl.DataFrame:
    """A form is read again after each edit, with one column changed."""
    return _read_column(pl.Series(texts, dtype=pl.String), header, book, separators)


def _read_column(typed: pl.Series, header: Header, book: RuleBook, separators: Separators) -> pl.DataFrame:
    node, entry = header.node, entry_of(header.name)
    assert node is not None

    def code(text: str, codes: Mapping[str, str | bool]) -> str | bool | None:
        cells.refuse_struck(text)
        is_plain = folded(text) in codes or is_unknown(text)
        return cells.read_code(text if is_plain else in_our_words(entry.words, text), codes, book.ruleset.terms)

    if isinstance(node, Input) and node.spec.is_text:
        return read_each(typed, lambda text: None if is_unknown(text) else True, pl.Boolean())
    if node.type.base == "boolean":
        return read_each(typed, lambda text: code(text, cells.BOOLEANS), pl.Boolean())
    if node.type.base == "choice":
        codes = spellings(
            book, (c for kind in book.kinds.values() if node.id in kind for c in kind[node.id].type.choices)
        )
        return read_each(typed, lambda text: code(text, codes), pl.String())
    is_year = isinstance(node, Input) and node.spec.type == "year"
    plain = typed.cast(pl.Float64, strict=False) * header.unit.factor
    is_plain = plain.is_finite().fill_null(False) & (not separators.decimal_commas)
    if is_year or entry.degrees:
        # Longer numbers are packed dates or angles, and 0 is a placeholder.
        is_plain &= ((plain != 0) & (plain.abs() < 10_000) & (not is_year or plain == plain.floor())).fill_null(False)
    if separators.points_may_group:
        is_plain &= ~typed.str.contains(rf"^[-+]?{cells.GROUPED_BY_POINT}$").fill_null(False)
    others = pl.select(pl.when(~is_plain).then(typed)).to_series()

    def ends(text: str) -> tuple[float, float] | None:
        cells.refuse_struck(text)
        if isinstance(node, Input) and not node.spec.notation:
            text = text.lstrip("φΦ")  # of a pile or a round column; elsewhere it names a bar
        if is_year or entry.degrees:
            return read_years(text) if is_year else read_degrees(text, node.id)
        text = cells.as_depth(text) if entry.is_depth else text
        return cells.read_ends(in_our_words(entry.words, text), header.unit, separators)

    column = read_each(others, ends, pl.Array(pl.Float64, 2))
    low, high = (pl.when(is_plain).then(plain).otherwise(pl.col("value").arr.get(end)) for end in (0, 1))
    column = within_range(column.select("en", "ja", low=low, high=high), node, header.unit, typed)
    is_range = pl.col("low") < pl.col("high")
    return column.with_columns(
        pl.when(is_range).then(pl.col("low", "high")), value=pl.when(~is_range | is_year).then("low")
    )


def read_each(typed: pl.Series, read: Callable[[str], Any], dtype: pl.DataType) -> pl.DataFrame:
    schema = {"typed": pl.String(), "value": dtype, "en": pl.String(), "ja": pl.String()}
    if typed.null_count() == len(typed):
        return pl.DataFrame(schema=schema).drop("typed").clear(len(typed))
    readings: list[tuple[str, Any, str | None, str | None]] = []
    for text in typed.drop_nulls().unique():
        try:
            readings.append((text, read(text), None, None))
        except CellError as error:
            readings.append((text, None, error.text.en, error.text.ja))
    table = pl.DataFrame(readings, schema=schema, orient="row")
    return typed.alias("typed").to_frame().join(table, on="typed", how="left", maintain_order="left").drop("typed")


def _likely_units(node: Input | Rule, unit: Unit) -> list[Unit]:
    """Those in which a number that is implausible in `unit` may have been meant, the likeliest first."""
    if unit.dimension == DIMENSIONLESS:
        # Counts, years, angles and factors have no dimension either, but only a share of a whole is written in %.
        is_share = not node.unit.text and node.limits[0] >= 0 and node.limits[1] <= 1
        others = [parse_unit("%")] if is_share or node.unit.text == "%" else []
    else:
        others = [node.unit, *map(parse_unit, _USUAL_UNITS)] if node.limits[1] < math.inf else []
    return [
        other for other in dict.fromkeys(others) if other.dimension == unit.dimension and other.factor != unit.factor
    ]


def within_range(column: pl.DataFrame, node: Input | Rule, unit: Unit, typed: pl.Series | None = None) -> pl.DataFrame:
    """Where `low` or `high` is implausible, blanks both and says why. A `typed` number without a unit may get a hint."""
    least, most = node.limits[0] - TIE * abs(node.limits[0]), node.limits[1] + TIE * abs(node.limits[1])
    low, high, shown = pl.col("low"), pl.col("high"), range_text(node.limits, node.unit)
    outside = (low < least) | (high > most)
    faults: list[tuple[pl.Expr, Text]] = []
    if column.select(outside.any()).item():
        is_bare = typed is not None and ~typed.str.contains(_ENDS_IN_A_UNIT)
        for other in _likely_units(node, unit):
            ends = (pl.col("low", "high") / unit.factor * other.factor).is_between(least, most)
            fits = (high != 0) & pl.all_horizontal(ends) & is_bare
            hint = say("problem.unit_hint", unit=other.text)
            faults.append((outside & fits, say("problem.outside_range", range=shown, hint=hint)))
        faults.append((outside, say("problem.outside_range", range=shown, hint="")))
    if isinstance(node, Input) and node.spec.type in ("count", "year"):
        faults.append(((low != low.floor()) | (high != high.floor()), say("problem.not_whole")))
    if isinstance(node, Rule):
        faults.append((low < high, say("problem.no_range_here")))
    for rows, text in faults:
        column = column.with_columns(
            pl.when(~rows).then(pl.col("low", "high")),
            en=pl.when(rows).then(pl.lit(text.en)).otherwise("en"),
            ja=pl.when(rows).then(pl.lit(text.ja)).otherwise("ja"),
        )
    return column
