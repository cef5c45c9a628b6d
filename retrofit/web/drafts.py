"""A structure's rows as the form holds them. They are read from the very bytes that saving them would write."""

import io
import math
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any

import polars as pl
from pydantic import AfterValidator, BaseModel, Field

from retrofit.engine.evaluation import UNKNOWN_CELL
from retrofit.inventory.assembly import joined
from retrofit.inventory.formats.delimited import read_delimited
from retrofit.inventory.headers.layout import REQUIRED
from retrofit.inventory.model import CARRIED, HIGH, IDENTITY, LISTED, LOW, TYPED, VALUE, Inventory, Source
from retrofit.inventory.quotes import SAID
from retrofit.inventory.reader import read_tables
from retrofit.inventory.values.amendments import REPLACES, values_mark
from retrofit.inventory.values.identity import as_text
from retrofit.language.book import Input, Rule, RuleBook
from retrofit.language.units import Unit
from retrofit.run.tables import write_csv_to
from retrofit.web.borings import with_workspace_logs
from retrofit.web.cell_units import Cells, header_in, in_columns, out_of_columns, unit_in, uploaded_cell
from retrofit.web.refusals import refusal
from retrofit.web.workspace import Inputs, members_file

StructureId = Annotated[
    str, AfterValidator(lambda text: unicodedata.normalize("NFC", text).strip()), Field(min_length=1)
]
FIRST_ROW = 2
UNREAD = " ?"
"""After the copy of a cell that could not be read in its own table, so that it cannot be read here either."""


class Draft(BaseModel):
    id: StructureId
    rows: list[Cells] = Field(max_length=1000)
    active: int = Field(default=0, ge=0)
    """The row that is being edited."""
    tried: Cells = {}
    """Cells to try in it, which are never saved."""
    revision: str = ""


def as_csv(structure_id: str, rows: Sequence[Cells], book: RuleBook) -> bytes:
    filled = [
        {"structure_id": structure_id} | {key: cell or None for key, cell in row.items()}
        for row in in_columns(rows, book)
    ]
    headers = dict.fromkeys([*REQUIRED, *(key for row in filled for key in row)], pl.String)
    write_csv_to(pl.DataFrame(filled, schema=headers), content := io.BytesIO())
    return content.getvalue()


def from_csv(content: bytes, name: str) -> list[Cells]:
    """Its owner may have edited it in a spreadsheet. Columns that the form does not know are kept."""
    headers, *rows = read_delimited(io.BytesIO(content), name).cells.select(as_text(pl.all())).rows()
    named = [header for header in headers if header]
    stray = any(cell and not header for row in rows for header, cell in zip(headers, row, strict=True))
    if stray or len(set(named)) < len(named) or not set(REQUIRED) <= set(named):
        raise refusal("members_file_changed", name=name)
    return [
        {header: cell or "" for header, cell in zip(headers, row, strict=True) if header} for row in rows if any(row)
    ]


def saved_rows(content: bytes, name: str, copies: Sequence[Cells], book: RuleBook) -> list[Cells]:
    """`copies` are those of the uploaded rows, which a saved one may replace."""
    originals = {cells.get("member_id", ""): cells for cells in copies}
    return [
        out_of_columns(row, originals.get(row["member_id"]) if row.get(REPLACES) else None, book)
        for row in from_csv(content, name)
    ]


def read_rows(structure_id: str, rows: Sequence[Cells], book: RuleBook) -> Inventory:
    name = members_file(structure_id)
    read = read_tables([read_delimited(io.BytesIO(as_csv(structure_id, rows, book)), name)], book)
    if read.table.height != len(rows) or structure_id not in read.table["structure_id"]:
        raise refusal("unusable_rows", name=structure_id)
    return read


def inventory_of(draft: Draft, uploaded: Inventory | None, inputs: Inputs) -> Inventory:
    """The draft is the last source."""
    book = inputs.book
    parts = [*filter(None, [uploaded]), *([read_rows(draft.id, draft.rows, book)] if draft.rows else [])]
    if not parts:
        raise refusal("no_rows_yet")
    return with_workspace_logs(joined(parts, book), inputs)


@lru_cache(maxsize=1)
def _uploads(book: RuleBook, inventories: tuple[str, ...], mappings: tuple[str, ...], stamp: str) -> Inventory:
    read = read_tables(inventories, book, [Path(name) for name in mappings])
    return replace(read, table=read.table.select(pl.exclude(f"^{CARRIED}(?s).*$")), readings=())


def uploads_of(inputs: Inputs) -> Inventory:
    return _uploads(inputs.book, inputs.inventories, inputs.mappings, inputs.stamp(inputs.inventories, inputs.mappings))


def uploaded_rows(inputs: Inputs, structure_id: str) -> Inventory | None:
    """What the uploaded files say of a structure. It is done in a worker."""
    if not inputs.inventories:
        return None
    read = uploads_of(inputs)
    if (rows := read.table.filter(structure_id=structure_id)).is_empty():
        return None
    rows = rows.select(c for c in rows.iter_columns() if c.name in IDENTITY or _is_used(rows, c.name))
    return replace(read, table=rows, problems=read.problems.join(rows, on=["source", "row"], how="semi"))


def _is_used(rows: pl.DataFrame, column: str) -> bool:
    """An input's columns stay together."""
    name = column.partition(":")[2]
    own = [other for other in (column, *(prefix + name for prefix in (VALUE, TYPED, LOW))) if other in rows.columns]
    return any(rows[other].null_count() < rows.height for other in own)


def editable_copies(uploaded: Inventory, book: RuleBook) -> list[dict[str, Any]]:
    """Each uploaded row in the product's own columns, as a row that replaces it.

    A cell keeps its unit, and stays as it was typed where that means the same.
    A row whose copy would be read differently is locked.
    """
    nodes: dict[str, Input | Rule] = {**book.rules, **{n: i for n, i in book.inputs.items() if i.spec.is_typed}}
    rows, structure_id = uploaded.table.to_dicts(), uploaded.table["structure_id"][0]
    bad = set(uploaded.problems.filter(severity="error").select("source", "row").rows())
    copies = [_as_typed(row, nodes, uploaded.sources[row["source"]]) for row in rows]
    for row, cells in zip(rows, copies, strict=True):
        if row["kind"] == book.structure_kind.id and (row["source"], row["row"]) not in bad:
            for item in _not_spoken_of(row, book):
                cells.pop(header_in(item, unit_in(cells, item, book)), None)
    for row, cells, read in zip(rows, copies, read_rows(structure_id, copies, book).table.to_dicts(), strict=True):
        for name in _differing(row, read) & nodes.keys():
            header = header_in(node := nodes[name], unit := unit_in(cells, node, book))
            unread = cells.get(header, "") + UNREAD if (row["source"], row["row"]) in bad else ""
            cells[header] = _written(row, node, unit) or unread
    again = read_rows(structure_id, copies, book)
    still_bad, repeated = again.problems.filter(severity="error")["row"], uploaded.table["member_id"].is_duplicated()
    return [
        {
            "cells": cells,
            "file": " ".join(filter(None, (Path(source.file).name, source.sheet))),
            "row": row["row"],
            "source": row["source"],
            "locked": bool(_differing(row, read))
            or is_repeated
            or row["kind"] not in [kind.id for kind in book.typed_kinds]
            or ((row["source"], row["row"]) in bad and read["row"] not in still_bad),
        }
        for row, cells, read, is_repeated in zip(rows, copies, again.table.to_dicts(), repeated, strict=True)
        for source in [uploaded.sources[row["source"]]]
    ]


def _not_spoken_of(row: Mapping[str, Any], book: RuleBook) -> Iterator[Input]:
    """A ledger's column may serve several inputs. 済 tells that piers are retrofitted, and nothing of the work's stage."""
    doubts = [row.get(SAID + name) or "" for name, item in book.inputs.items() if item.spec.from_members == "unread"]
    for name, item in book.inputs.items():
        if not (text := row.get(TYPED + name)) or not item.spec.is_typed or item.spec.is_text:
            continue
        prefixes = (VALUE, LOW, LISTED, UNKNOWN_CELL)
        gives = any(
            row.get(each + own) is not None for own in (name, *item.spec.notation.values()) for each in prefixes
        )
        if not gives and not any(text in doubt for doubt in doubts):
            yield item


def _as_typed(row: Mapping[str, Any], nodes: Mapping[str, Input | Rule], source: Source) -> Cells:
    cells = {name: row[name] for name in IDENTITY if row[name]}
    for name, node in nodes.items():
        if name not in source.headers:
            continue
        text, unit = uploaded_cell(" ".join((row.get(TYPED + name) or "").split()), node, source)
        if isinstance(node, Input) and node.spec.type == "list":
            # A unit cannot follow a whole list, so one in another unit is written out in the usual one.
            if text and unit.factor != node.unit.factor:
                text = row.get(LISTED + name) or text + UNREAD
            cells |= {header_in(node, node.unit): text} if text else {}
        elif text or unit.factor != node.unit.factor:
            is_code = node.type.base != "number" and not (isinstance(node, Input) and node.spec.is_text)
            # What a comma means depends on the other cells of its table, so a number with one is written out or marked.
            unread = text + UNREAD if "," in text and node.type.base == "number" else text
            cells[header_in(node, unit)] = ((is_code or "," in text) and _written(row, node, unit)) or unread
    return cells | {REPLACES: values_mark(row)}


def _written(row: Mapping[str, Any], node: Input | Rule, unit: Unit) -> str:
    if listed := row.get(LISTED + node.id):
        return str(listed)
    values = [row.get(prefix + node.id) for prefix in (VALUE, LOW, HIGH)]
    return "~".join(cell_text(value, unit) for value in values if value is not None)


def cell_text(value: float | bool | str, unit: Unit) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    return value if isinstance(value, str) else f"{value / unit.factor:.14g}"


def _differing(one: Mapping[str, Any], other: Mapping[str, Any]) -> set[str]:
    def same(a: Any, b: Any) -> bool:
        return math.isclose(a, b, rel_tol=1e-12) if isinstance(a, float) and isinstance(b, float) else bool(a == b)

    columns = (column for column in {*one, *other} if column.startswith((VALUE, LOW, HIGH, LISTED)))
    return {column.partition(":")[2] for column in columns if not same(one.get(column), other.get(column))}
