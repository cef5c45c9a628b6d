"""An owner's corrections of how columns were read, as a mapping that `assess --mapping` takes."""

import re
import shutil
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel

from retrofit.inventory.headers.layout import REQUIRED
from retrofit.inventory.headers.mapping import ColumnMapping, MappingSpec, load_mapping
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.headers.vocabulary import unit_of
from retrofit.inventory.model import IDENTITY, ROUTE, TableReading
from retrofit.inventory.reader import read_tables
from retrofit.inventory.spelling import folded
from retrofit.language.book import RuleBook
from retrofit.language.errors import RuleError
from retrofit.language.schema import Language
from retrofit.language.units import parse_unit
from retrofit.language.yaml_source import parse_yaml
from retrofit.run.single_file import write_file
from retrofit.web.refusals import message_of, refusal
from retrofit.web.uploads import safe_name
from retrofit.web.workspace import FOLDERS, Inputs
from retrofit.wording import say

_UNITS = ("mm", "cm", "m", "mm2", "cm2", "kN", "tf", "N", "kN*m", "tf*m", "N/mm2", "kgf/cm2", "kN/m", "tf/m")
_BRACKETED = re.compile(r"[(\[【]([^()\[\]【】]+)[)\]】]$")
_SAVED = f"{FOLDERS['correction']}/"
_WAYS = ("column", "join", "sum", "agree")


class Correction(BaseModel):
    column: str
    was: str
    now: str
    """An input, or "" for a column that is not to be read."""
    unit: str = ""

    @property
    def target(self) -> str:
        return f"{self.now} [{self.unit}]" if self.now and self.unit else self.now


class TableCorrections(BaseModel):
    sheet: str
    kind: str
    corrections: list[Correction]


def spec_of(table: TableReading) -> MappingSpec:
    return MappingSpec.model_validate(parse_yaml(table.mapping, table.file).content if table.mapping else {})


def targets(book: RuleBook, lang: Language) -> list[dict[str, Any]]:
    """What a column can be read as, with the kinds that read it and the units that it may be in."""
    ledger = book.structure_kind.id
    found: list[dict[str, Any]] = []
    for name in (*IDENTITY, ROUTE):
        kinds = [kind for kind in book.kinds if kind != ledger or name in ("structure_id", "name", ROUTE)]
        found.append({"name": name, "title": say(f"web.id_{name}")[lang], "kinds": kinds, "units": []})
    for name, item in book.inputs.items():
        if item.spec.is_typed and not item.spec.observation:
            units = [unit for unit in _UNITS if parse_unit(unit).dimension == item.unit.dimension]
            found.append(
                {
                    "name": name,
                    "title": item.title[lang],
                    "kinds": [kind.id for kind in book.kinds.values() if name in kind or name in book.structure_kind],
                    "units": list(dict.fromkeys([item.unit.text, *units])) if item.unit.text else [],
                }
            )
    return found


def proposals(book: RuleBook, table: TableReading) -> tuple[str, dict[str, str]]:
    """For a table that was not recognised, a start: the kind that reads most of its headers, and what those are."""
    reader = HeaderReader(book)
    known = {own.column: name for own in table.columns if (name := reader.split(own.column)[0])}
    kind = max((book.structure_kind, *book.member_kinds), key=lambda kind: sum(name in kind for name in known.values()))
    return kind.id, known


def units_of(inputs: Inputs, table: TableReading) -> dict[tuple[str, str | None], str]:
    """For each use of a column, the unit that it is read in. For an unread one, that which its header seems to state."""
    reader, renamed = HeaderReader(inputs.book), _in_use(inputs, table)[1].rename
    mapped = dict(map(reader.split, spec_of(table).columns))
    units = {}
    for own in table.columns:
        stated = mapped.get(own.input or "") if table.mapping else reader.split(renamed.get(own.column, own.column))[1]
        default = node.unit.text if (node := reader.nodes.get(own.input or "")) else ""
        guess = bracketed[1] if (bracketed := _BRACKETED.search(unicodedata.normalize("NFKC", own.column))) else ""
        units[own.column, own.input] = (stated or default) if own.input else unit_of(own.column) or guess
    return units


def _in_use(inputs: Inputs, table: TableReading) -> tuple[str | None, MappingSpec]:
    """The file of the mapping that reads the table, if one does."""
    labels, marks = {folded(own.column) for own in table.columns}, spec_of(table).recognised_by
    for name in inputs.mappings if table.by != "vocabulary" else ():
        with suppress(RuleError):
            mapping = load_mapping(inputs.root / name)
            renames = mapping.spec.rename and {*map(folded, (*mapping.marks, *mapping.spec.rename))} <= labels
            if renames if table.by == "headers" else mapping.marks == marks:
                return name, mapping.spec
    return None, MappingSpec()


def mapping_in_use(inputs: Inputs, table: TableReading) -> str | None:
    return _in_use(inputs, table)[0]


def corrected(
    inputs: Inputs, tables: Sequence[TableReading], asked: Sequence[TableCorrections], scratch: Path
) -> dict[str, str]:
    """The mappings to save, by name. They are first tried in `scratch`, so that one which fails is never saved."""
    made, by_sheet = dict[str, str](), {table.sheet: table for table in tables}
    for own in asked:
        if (table := by_sheet.get(own.sheet)) is None:
            raise refusal("no_such_file", 404, name=own.sheet)
        name, earlier = _in_use(inputs, table)
        if not name or not name.startswith(_SAVED):
            stem = "-".join(filter(None, (Path(table.file).name.replace(".", "_"), table.sheet)))
            name = _SAVED + safe_name(f"{stem}.yaml")
        if table.by == "headers":
            made[name] = _renaming(table, earlier, own.corrections)
        else:
            made[name] = _mapping(spec_of(table), own.kind, own.corrections, HeaderReader(inputs.book))
    read = _tried(inputs, tables[0].file, made, scratch) if made else ()
    for own in asked:
        uses = {(folded(c.column), c.input) for table in read if table.sheet == own.sheet for c in table.columns}
        for each in own.corrections:
            if ((folded(each.column), each.now or each.was) in uses) != bool(each.now):
                raise refusal("correction_unused", column=each.column)
    return made


def _tried(inputs: Inputs, file: str, made: dict[str, str], scratch: Path) -> Sequence[TableReading]:
    for name, text in made.items():
        write_file(scratch / name, text.encode(), replace=True)
    # In the order that the workspace will list them.
    names = sorted({*inputs.mappings, *made}, key=lambda name: (not name.startswith(_SAVED), name))
    try:
        return read_tables([file], inputs.book, [scratch / n if n in made else Path(n) for n in names]).readings
    except RuleError as error:
        raise refusal("correction_fails", cause=message_of(error)) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def _renaming(table: TableReading, earlier: MappingSpec, corrections: Sequence[Correction]) -> str:
    for each in corrections:
        if {each.was, each.now} & set(REQUIRED):
            raise refusal("id_column_stays", column=each.column)
    content = {
        "recognised_by": [own.column for own in table.columns if own.column],
        "rename": earlier.rename | {each.column: each.target for each in corrections},
    }
    return yaml.safe_dump(content, allow_unicode=True, sort_keys=False)


def _mapping(spec: MappingSpec, kind: str, corrections: Sequence[Correction], reader: HeaderReader) -> str:
    columns = {target: [part.model_dump() for part in parts] for target, parts in spec.columns.items()}

    def key_of(name: str) -> str | None:
        return next((target for target in columns if name in (target, reader.split(target)[0])), None)

    for each in corrections:
        if each.was and (key := key_of(each.was)):
            if each.was == each.now:
                columns[each.target] = columns.pop(key)
            elif parts := _without(columns.pop(key), each.column):
                columns[key] = parts
    for each in (each for each in corrections if each.now and each.now != each.was):
        key, part = (
            key_of(each.now),
            {"column": each.column, "make_unique": each.now == "structure_id" and kind == "ledger"},
        )
        others = columns.pop(key) if key else []
        # The chosen column leads. Others in the same unit still fill its blanks, but an identity has one column.
        columns[each.target] = [part, *(others if key == each.target and each.now in reader.nodes else [])]
    if "structure_id" not in columns:
        raise refusal("needs_id_column")
    made = MappingSpec.model_validate({"kind": kind, "columns": columns})
    # It then fits another file only if that has all of these columns.
    return ColumnMapping(made.model_copy(update={"recognised_by": tuple(made.named_columns)})).as_yaml()


def _without(parts: list[dict[str, Any]], label: str) -> list[dict[str, Any]]:
    """A mapping may name a column by one row of its header."""
    names = {name for part in parts for way in _WAYS for name in part[way]}
    gone = {n for n in names if folded(n) == folded(label)} or {n for n in names if folded(n) in folded(label)}
    left = (part | {way: tuple(name for name in part[way] if name not in gone) for way in _WAYS} for part in parts)
    return [part for part in left if any(part[way] for way in _WAYS)]
