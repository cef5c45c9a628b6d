"""A measure for every element that has an ng member, and the inventory that results."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import polars as pl

from retrofit.inventory.model import PLANNED
from retrofit.language.book import RuleBook
from retrofit.progress import Progress
from retrofit.run.measure_words import in_words
from retrofit.run.members import kinds_in
from retrofit.run.planning import Plan
from retrofit.run.retrofitted import as_inventory, without_texts
from retrofit.run.rows import by_row
from retrofit.run.staging import Sized
from retrofit.wording import tell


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
    strengthened_structures: Callable[[], pl.DataFrame]
    """The rows of the structures that have a measure, by their `index` and with the measures built."""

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


def size_measures(book: RuleBook, table: pl.DataFrame, verdicts: pl.Series, progress: Progress) -> Works:
    table = with_elements(without_texts(table, book))
    # A measure cannot be proven for an element of which a row could not be read.
    failing, unreadable = (table["element"].filter(verdicts == verdict).implode() for verdict in ("ng", "invalid"))
    is_read = ~table["element"].is_in(unreadable).to_numpy()
    needy = table["element"].is_in(failing).to_numpy() & is_read
    # Runs of 0.2 and earlier gave no measure to a member that only the other measures make fail.
    is_sound = (verdicts == "ok").to_numpy() & is_read & (book.ruleset.format >= 3)
    plan = Plan(book, table, kinds_in(table, book) if needy.any() else [])
    sized = Sized(plan, needy, is_sound, progress(tell("run.stage_sizing"), int(needy.sum())))
    for stage in plan.stages:
        sized.add(stage)
    found, short = pl.concat(sized.measures, how="diagonal").sort("index"), pl.concat(sized.shortfalls).sort("index")
    judged = table.select("index", "element", "member_id", verdict=verdicts, drawn_in=pl.Series(sized.needy & ~needy))
    inventory = partial(as_inventory, sized.strengthened, table, book)
    return Works(
        found,
        inventory,
        short,
        in_words(found, short, judged, book),
        plan.columns,
        partial(_whole, sized.strengthened, table),
    )


def _whole(strengthened: pl.DataFrame, table: pl.DataFrame) -> pl.DataFrame:
    rest = table.join(strengthened, on="structure_id", how="semi").join(strengthened, on="index", how="anti")
    return pl.concat([strengthened.select(pl.exclude(f"^{PLANNED}.*$")), rest], how="diagonal_relaxed").sort("index")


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
    is_drawn_in = (members["verdict"] == "ok") & found["short"]
    fallback = pl.when(is_drawn_in).then(pl.lit(book.ruleset.recommendations["ng"])).otherwise(fallback)
    lead = found["short"].replace_strict({True: "shortfall: ", False: "measure: "}, return_dtype=pl.String)
    notes = pl.concat_str(
        lead + found["plain"].fill_null(found["en"]).str.strip_suffix("."), "notes", separator="; ", ignore_nulls=True
    ).replace("", None)
    return members.with_columns(recommendation=pl.coalesce(found["sized"], fallback), notes=notes)
