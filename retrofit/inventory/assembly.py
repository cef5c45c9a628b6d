"""The tables that were read, as one inventory: rows are compared, split, linked and found valid."""

from collections.abc import Sequence

import polars as pl

from retrofit.inventory import earlier_keys
from retrofit.inventory.model import Inventory, Source, all_problems, problem
from retrofit.inventory.structure_facts import share_facts
from retrofit.inventory.values.amendments import amended
from retrofit.inventory.values.decks import under_decks, with_decks
from retrofit.inventory.values.elements import doubted_names, with_elements, with_mark
from retrofit.inventory.values.identity import clashing_ids
from retrofit.inventory.values.references import with_references
from retrofit.inventory.values.splitting import split_rows
from retrofit.inventory.values.units import with_units
from retrofit.language.book import RuleBook
from retrofit.language.schema import Text
from retrofit.wording import say


def joined(parts: Sequence[Inventory], book: RuleBook) -> Inventory:
    """What `read_tables` gave, as one inventory."""
    sources, tables, problems = list[Source](), [], list[pl.DataFrame]()
    for part in parts:
        tables.append(part.table.with_columns(pl.col("source") + len(sources)))
        problems.append(part.problems.with_columns(pl.col("source") + len(sources)))
        sources += part.sources
    table, problems = amended(pl.concat(tables, how="diagonal_relaxed"), problems, sources, book)
    problems += [problem(0, 1, "", text, "warning") for text in own_name_warnings(book)]
    table, differing = share_facts(with_elements(table), book)
    for rows, warnings in doubted_names(table):
        table, problems = with_mark(table, book, "doubt", rows), [*problems, warnings]
    table, unsplit = split_rows(earlier_keys.with_marks(table, book), book)
    table, unknown = with_references(table, book, has_decks := under_decks(table, book))
    table, misfits = with_decks(with_units(table, book, has_decks), book, has_decks)
    found = all_problems(
        [
            *problems,
            *differing,
            *unsplit,
            *unknown,
            *misfits,
            *clashing_ids(table, book.structure_kind.id),
        ]
    )
    bad = found.filter(severity="error").select("source", "row", valid=False).unique()
    valid = table.select("source", "row").join(bad, on=["source", "row"], how="left", maintain_order="left")["valid"]
    readings = [reading for part in parts for reading in part.readings]
    return Inventory(table.with_columns(valid.fill_null(True)), sources, found, readings)


def own_name_warnings(book: RuleBook) -> list[Text]:
    names = book.ruleset.own_names.items()
    return [
        say("problem.shared_name" if new == name else "problem.own_name", name=name, new=new) for name, new in names
    ]
