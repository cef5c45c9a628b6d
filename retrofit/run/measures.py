"""A measure for every element that has an ng member, and the inventory that results."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import polars as pl

from retrofit.design.catalogue import Measure, catalogue
from retrofit.design.sizing import Members, applied, choose
from retrofit.engine.column import Array
from retrofit.engine.evaluation import RANGED
from retrofit.engine.verdict import Judgement
from retrofit.inventory.model import HIGH, IDENTITY, LOW, cells_of
from retrofit.language.book import Input, Kind, Rule, RuleBook
from retrofit.language.constants import quantity
from retrofit.progress import Progress
from retrofit.run.members import BLOCK, header_of, labels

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
    }
)


@dataclass(frozen=True)
class Works:
    measures: pl.DataFrame
    """A row for each strengthened member, by its `index` in the inventory, with its quantities after the schema's columns."""
    retrofitted: pl.DataFrame


def with_elements(table: pl.DataFrame) -> pl.DataFrame:
    """Adds `index`, and `element`: the index of the first member of the same kind, structure and element_id."""
    indexed = table.with_row_index("index")
    if table["element_id"].null_count() == table.height:
        return indexed.with_columns(element="index")
    first = pl.col("index").min().over("structure_id", "kind", "element_id")
    return indexed.with_columns(element=pl.when(pl.col("element_id").is_null()).then("index").otherwise(first))


def members_of(rows: pl.DataFrame, book: RuleBook, kind: Kind) -> Members:
    return Members(book, kind, cells_of(rows, book, kind), rows["element"].cast(pl.Int64).to_numpy())


def size_parts(measure: Measure, size: int, kind: Kind) -> list[tuple[str, str]]:
    """Each column that a size fills, with a bar's name or a number and its unit."""
    return [
        (name, quantity(measure.cells[name][size], kind[name].unit) if text.replace(".", "").isdigit() else text)
        for name, text in measure.written[size].items()
    ]


def size_measures(book: RuleBook, table: pl.DataFrame, verdicts: pl.Series, progress: Progress) -> Works:
    table = with_elements(table)
    # A measure cannot be proven for an element of which a row could not be read.
    needy, unreadable = (table["element"].filter(verdicts == verdict).implode() for verdict in ("ng", "invalid"))
    table = table.filter(pl.col("element").is_in(needy) & ~pl.col("element").is_in(unreadable))
    advance = progress("Sizing measures", table.height)
    measures, retrofitted = [pl.DataFrame(schema=MEASURE_SCHEMA)], [table.select("index", *IDENTITY).clear()]
    for kind in book.member_kinds:
        for block in _whole_elements(table.filter(kind=kind.id).sort("element", "index")):
            members = members_of(block, book, kind)
            chosen, sizes = choose(members)
            for position, measure in enumerate(catalogue(book, kind)):
                if (rows := np.flatnonzero(chosen == position)).size:
                    after = applied(members.take(rows), measure, sizes[rows])
                    taken = block[rows]
                    measures.append(_measure_rows(taken, after, measure, sizes[rows]))
                    retrofitted.append(taken.select("index", *IDENTITY).with_columns(_inventory_columns(after, taken)))
            advance(block.height)
    inventory = pl.concat(retrofitted, how="diagonal_relaxed").sort("index").drop("index")
    kept = [c.name for c in inventory.iter_columns() if c.name in IDENTITY[:4] or c.null_count() < len(c)]
    return Works(pl.concat(measures, how="diagonal").sort("index"), inventory.select(kept))


def _whole_elements(rows: pl.DataFrame) -> Iterator[pl.DataFrame]:
    elements, start = rows["element"].to_numpy(), 0
    while start < rows.height:
        end = int(np.searchsorted(elements, elements[min(start + BLOCK, rows.height) - 1], side="right"))
        yield rows[start:end]
        start = end


def _measure_rows(rows: pl.DataFrame, after: Members, measure: Measure, sizes: Array) -> pl.DataFrame:
    evaluation, kind, spec = after.evaluation(), after.kind, measure.spec

    def numbers(name: str) -> pl.Series:
        return pl.Series(evaluation[name].numbers(len(after)) / kind[name].unit.factor, nan_to_null=True)

    used, positions = np.unique(sizes, return_inverse=True)
    first = rows["element"].is_first_distinct()

    def total(name: str) -> pl.Expr:
        """On an element's first row only, so that the column can be summed."""
        largest = pl.DataFrame({"element": rows["element"], "value": numbers(name)}).select(
            pl.max("value").over("element")
        )
        return pl.when(first).then(largest.to_series())

    mode = np.nan_to_num(evaluation[kind.spec.failure_mode].numbers(len(after)), nan=-1).astype(np.intp)
    return rows.select(
        "index",
        "element",
        measure=pl.lit(measure.id),
        recommendation=pl.lit(spec.recommendation),
        size=labels(positions, [", ".join(map(" = ".join, size_parts(measure, size, kind))) for size in used]),
        utilisation_after=pl.Series(Judgement(evaluation).utilisation, nan_to_null=True),
        failure_mode_after=labels(mode, after.book.choices),
        cost=total(spec.cost) if spec.cost else pl.lit(None, pl.Float64),
        **{header_of(kind[name]): numbers(name) for name in spec.rates},
        **{header_of(kind[name]): total(name) for name in spec.quantities},
    )


def _inventory_columns(members: Members, rows: pl.DataFrame) -> Iterator[pl.Series]:
    for name, node in members.kind.nodes.items():
        if (values := members.cells.get(name)) is None:
            continue
        if node.type.base == "choice":
            yield labels(np.nan_to_num(values, nan=-1).astype(np.intp), members.book.choices).alias(name)
        elif (ranged := values == RANGED).any():
            yield _with_ranges(node, values, ranged, rows)
        else:
            numbers = pl.Series(header_of(node), values / node.unit.factor, nan_to_null=True)
            yield numbers.cast(pl.Boolean) if node.type.base == "boolean" else numbers


def _with_ranges(node: Input | Rule, values: Array, ranged: Array, rows: pl.DataFrame) -> pl.Series:
    """A range that the measure does not depend on is written back as a range."""
    number, low, high = (
        pl.Series(np.asarray(column) / node.unit.factor, nan_to_null=True).cast(pl.String)
        for column in (values, *(rows.get_column(end + node.id, default=pl.Series(values)) for end in (LOW, HIGH)))
    )
    return (low + "~" + high).zip_with(pl.Series(ranged), number).alias(header_of(node))


def with_recommendations(members: pl.DataFrame, works: Works, book: RuleBook) -> pl.DataFrame:
    """An ng member without a measure needs a survey where facts are missing, and otherwise an engineer."""
    found = members.with_row_index("index").join(
        works.measures.select("index", "size", sized="recommendation"), on="index", how="left", maintain_order="left"
    )
    incomplete = (found["verdict"] == "ng") & found["missing"].is_not_null()
    fallback = pl.when(incomplete).then(pl.lit(book.ruleset.recommendations["needs_data"])).otherwise("recommendation")
    notes = pl.concat_str("measure: " + found["size"], "notes", separator="; ", ignore_nulls=True).replace("", None)
    return members.with_columns(recommendation=pl.coalesce(found["sized"], fallback), notes=notes)
