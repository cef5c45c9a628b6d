"""A measure for every element that has an ng member, and the inventory that results."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import polars as pl

from retrofit.design.catalogue import Measure, catalogue
from retrofit.design.members import Members
from retrofit.design.relief import passing_loads
from retrofit.design.sizing import choose
from retrofit.design.specification import specifications
from retrofit.design.trial import applied
from retrofit.engine.column import Array
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.inventory.model import PLANNED, cells_of
from retrofit.inventory.networks import BLOCK
from retrofit.language.book import Kind, RuleBook
from retrofit.progress import Progress
from retrofit.run.measure_words import in_words
from retrofit.run.members import header_of, kinds_in, labels, result_of
from retrofit.run.notes import joined
from retrofit.run.planning import Plan
from retrofit.run.retrofitted import as_inventory, with_values, without_texts
from retrofit.run.rows import by_row
from retrofit.wording import tell

MEASURE_SCHEMA = pl.Schema(
    {
        "index": pl.UInt32,
        "element": pl.UInt32,
        "measure": pl.String,
        "recommendation": pl.String,
        "size": pl.String,
        "utilisation_after": pl.Float64,
        "failure_mode_after": pl.String,
        "cost": pl.Float64,
        "moment_rise": pl.Float64,
        "specification": pl.String,
        "specification_ja": pl.String,
    }
)
SHORTFALL_SCHEMA = pl.Schema(
    {
        **{name: MEASURE_SCHEMA[name] for name in ("index", "element", "measure", "size", "utilisation_after")},
        "governing_rule": pl.String(),
        "limited_by": pl.String(),
        "passes_at_weight [kN]": pl.Float64(),
        **{name: MEASURE_SCHEMA[name] for name in ("moment_rise", "specification", "specification_ja")},
    }
)


@dataclass(frozen=True)
class Works:
    measures: pl.DataFrame
    """A row for each strengthened member, by its `index` in the inventory, with its quantities after the schema's columns."""
    as_inventory: Callable[[], pl.DataFrame]
    shortfalls: pl.DataFrame
    """Where nothing works, a row for each member that fails with the size that came closest."""
    words: pl.DataFrame
    """By `index`, the rows of both in English and Japanese, and which are `short`."""
    planned: Sequence[pl.Series]
    """Columns for the inventory: what members take from other rows, once those are strengthened."""

    @cached_property
    def retrofitted(self) -> pl.DataFrame:
        return self.as_inventory()


def with_elements(table: pl.DataFrame) -> pl.DataFrame:
    """Adds `index`, and `element`: the index of the first member of the same kind, structure and element_id."""
    indexed = table.with_row_index("index")
    if table["element_id"].null_count() == table.height or table["element_id"].equals(table["member_id"]):
        return indexed.with_columns(element="index")
    first = pl.col("index").min().over("structure_id", "kind", "element_id")
    return indexed.with_columns(element=pl.when(pl.col("element_id").is_null()).then("index").otherwise(first))


def members_of(rows: pl.DataFrame, book: RuleBook, kind: Kind) -> Members:
    """As they are to be sized: with what they take from other rows once those are strengthened."""
    cells = cells_of(rows, book, kind)
    cells |= {name: rows[PLANNED + name].to_numpy() for name in kind.relations if PLANNED + name in rows.columns}
    return Members(book, kind, cells, rows["element"].cast(pl.Int64).to_numpy())


@dataclass
class _Sized:
    measures: list[pl.DataFrame]
    shortfalls: list[pl.DataFrame]
    strengthened: list[pl.DataFrame]

    def add(self, block: pl.DataFrame, book: RuleBook, kind: Kind) -> None:
        members = members_of(block, book, kind)
        choice = choose(members)
        for position, measure in enumerate(catalogue(book, kind)):
            if (rows := np.flatnonzero((choice.measure == position) & choice.passes)).size:
                sized = applied(members.take(rows), measure, choice.size[rows])
                self.measures.append(_measure_rows(block[rows], sized, measure, choice.size[rows]))
                self.strengthened.append(with_values(block[rows], sized))
            if (rows := np.flatnonzero((choice.measure == position) & ~choice.passes)).size and measure.spec.drawing:
                sized = applied(members.take(rows), measure, choice.size[rows])
                self.shortfalls.append(
                    _shortfall_rows(block[rows], sized, measure, choice.size[rows], choice.limited[rows])
                )


def size_measures(book: RuleBook, table: pl.DataFrame, verdicts: pl.Series, progress: Progress) -> Works:
    table = with_elements(without_texts(table, book))
    # A measure cannot be proven for an element of which a row could not be read.
    failing, unreadable = (table["element"].filter(verdicts == verdict).implode() for verdict in ("ng", "invalid"))
    needy = table.select(pl.col("element").is_in(failing) & ~pl.col("element").is_in(unreadable)).to_series()
    advance = progress(tell("run.stage_sizing"), int(needy.sum()))
    plan = Plan(book, table, kinds_in(table.select("kind").filter(needy), book))
    while True:
        sized = _Sized([pl.DataFrame(schema=MEASURE_SCHEMA)], [pl.DataFrame(schema=SHORTFALL_SCHEMA)], [table.clear()])
        for kind in plan.kinds:
            rows = plan.table_for(kind, sized.strengthened).filter(needy, kind=kind.id)
            for block in _whole_elements(rows.sort("element", "index")):
                sized.add(block, book, kind)
                advance(block.height * (plan.rounds == 0))
        if plan.is_borne_out(sized.strengthened):
            break
    found, short = pl.concat(sized.measures, how="diagonal").sort("index"), pl.concat(sized.shortfalls).sort("index")
    inventory = partial(as_inventory, pl.concat(sized.strengthened, how="diagonal"), table, book)
    judged = table.select("index", "element", "member_id", verdict=verdicts)
    return Works(found, inventory, short, in_words(found, short, judged, book), list(plan.columns.values()))


def _whole_elements(rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    elements, start = rows["element"].to_numpy(), 0
    while start < rows.height:
        end = int(np.searchsorted(elements, elements[min(start + BLOCK, rows.height) - 1], side="right"))
        yield rows[start:end]
        start = end


def _sized_rows(
    rows: pl.DataFrame, after: Members, measure: Measure, sizes: Array, judgement: Judgement
) -> pl.DataFrame:
    positions, texts = specifications(after, measure, sizes)
    rise = after.kind.spec.works.rise
    return rows.select(
        "index",
        "element",
        measure=pl.lit(measure.id),
        size=labels(positions, [text.columns for text in texts]),
        utilisation_after=pl.Series(judgement.utilisation, nan_to_null=True),
        moment_rise=pl.Series(after.numbers(rise), nan_to_null=True) if rise else pl.lit(None, pl.Float64),
        specification=labels(positions, [text.words.en for text in texts]),
        specification_ja=labels(positions, [text.words.ja for text in texts]),
    )


def _measure_rows(rows: pl.DataFrame, after: Members, measure: Measure, sizes: Array) -> pl.DataFrame:
    kind, spec, first = after.kind, measure.spec, rows["element"].is_first_distinct().to_numpy()

    def total(name: str) -> pl.Series:
        """On an element's first row only, so that the column can be summed."""
        largest = after.over_element(np.fmax, after.numbers(name)) / kind[name].unit.factor
        return pl.Series(np.where(first, largest, np.nan), nan_to_null=True)

    return _sized_rows(rows, after, measure, sizes, Judgement(after.evaluation)).with_columns(
        recommendation=pl.lit(spec.recommendation),
        failure_mode_after=result_of(after.evaluation, kind.spec.failure_mode, np.zeros(len(after), bool)).cast(
            pl.String
        ),
        cost=total(spec.cost) if spec.cost else pl.lit(None, pl.Float64),
        **{header_of(kind[n]): pl.Series(after.numbers(n) / kind[n].unit.factor, nan_to_null=True) for n in spec.rates},
        **{header_of(kind[name]): total(name) for name in spec.quantities},
    )


def _shortfall_rows(rows: pl.DataFrame, after: Members, measure: Measure, sizes: Array, limited: Array) -> pl.DataFrame:
    judgement, relief = Judgement(after.evaluation), after.kind.spec.works.relief
    limits = after.kind.spec.works.limits
    failing = np.flatnonzero(judgement.verdict == Verdict.NG)
    loads = passing_loads(after.take(failing), relief) / 1000 if relief else np.full(failing.size, np.nan)
    found = _sized_rows(rows, after, measure, sizes, judgement)[failing].with_columns(
        pl.Series("passes_at_weight [kN]", loads, nan_to_null=True),
        governing_rule=labels(judgement.governing[failing], list(judgement.outcomes)),
        limited_by=joined([(limited[failing] >> bit & 1 == 1, name) for bit, name in enumerate(limits)], failing.size),
    )
    return found.select(SHORTFALL_SCHEMA.names())


def with_recommendations(members: pl.DataFrame, works: Works, book: RuleBook) -> pl.DataFrame:
    """An ng member without a measure needs an engineer, or a survey where no size could be judged for want of facts."""
    # Rules of 0.1 have no drawings, and their stored notes name the columns.
    undrawn = [name for name, measure in book.ruleset.measures.items() if not measure.spec.drawing]
    sized = works.measures.select(
        "index", plain=pl.when(pl.col("measure").is_in(undrawn)).then("size"), sized="recommendation"
    )
    parts = (sized, works.words.select("index", "en", "short"))
    found = pl.concat([by_row(part, members.height) for part in parts], how="horizontal")
    incomplete = (members["verdict"] == "ng") & members["missing"].is_not_null() & found["short"].is_null()
    fallback = pl.when(incomplete).then(pl.lit(book.ruleset.recommendations["needs_data"])).otherwise("recommendation")
    lead = found["short"].replace_strict({True: "shortfall: ", False: "measure: "}, return_dtype=pl.String)
    notes = pl.concat_str(
        lead + found["plain"].fill_null(found["en"]).str.strip_suffix("."), "notes", separator="; ", ignore_nulls=True
    ).replace("", None)
    return members.with_columns(recommendation=pl.coalesce(found["sized"], fallback), notes=notes)
