"""An owner's corrections of how columns were read, as a mapping that `assess --mapping` takes."""

import re
import shutil
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from itertools import count
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel, Field

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.headers.corrections import changes, corrected_columns
from retrofit.inventory.headers.layout import REQUIRED, NoTableError, outline_of
from retrofit.inventory.headers.ledger_rows import header_in
from retrofit.inventory.headers.mapping import (
    HEADER_WITHIN,
    MOST_HEADER_ROWS,
    CorrectionSpec,
    MappingSpec,
    corrections_yaml,
    header_key,
    layout_of,
    load_mapping,
    unique_labels,
)
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.headers.vocabulary import UNKNOWN, Levels, unit_of
from retrofit.inventory.model import IDENTITY, ROUTE, TableReading
from retrofit.inventory.reader import read_tables
from retrofit.language.book import RuleBook
from retrofit.language.errors import RuleError
from retrofit.language.schema import Language
from retrofit.language.units import parse_unit
from retrofit.language.yaml_source import parse_yaml
from retrofit.run.single_file import write_file
from retrofit.web.readings import Sheet
from retrofit.web.refusals import message_of, refusal
from retrofit.web.uploads import safe_name
from retrofit.web.workspace import FOLDERS, Inputs
from retrofit.wording import say

_UNITS = ("mm", "cm", "m", "mm2", "cm2", "kN", "tf", "N", "kN*m", "tf*m", "N/mm2", "kgf/cm2", "kN/m", "tf/m")
_BRACKETED = re.compile(r"[(\[【]([^()\[\]【】]+)[)\]】]$")
_SAVED = f"{FOLDERS['correction']}/"


class Correction(BaseModel):
    column: str
    was: str
    now: str
    """An input, or "" for a column that is not to be read."""
    unit: str = ""
    values: dict[str, str] | None = None
    """What each cell means, and under "" a blank. None leaves that as it was."""

    @property
    def target(self) -> str:
        return f"{self.now} [{self.unit}]" if self.now and self.unit else self.now


class TableCorrections(BaseModel):
    sheet: str
    kind: str
    corrections: list[Correction]
    header_rows: list[int] = Field(default=[], max_length=HEADER_WITHIN)
    """Given only where they change."""
    is_wanted: bool | None = None
    packed: str = ""
    """In a ZIP, the file that has the sheet."""

    def place_in(self, file: str) -> tuple[str, str]:
        """The file and the sheet, as a reading names them."""
        return str(Path(file)) + f"/{self.packed}" * bool(self.packed), self.sheet


def spec_of(table: TableReading) -> MappingSpec:
    return MappingSpec.model_validate(parse_yaml(table.mapping, table.file).content if table.mapping else {})


def targets(book: RuleBook, lang: Language) -> list[dict[str, Any]]:
    """What a column can be read as, with the kinds that read it and the units that it may be in."""
    ledger = book.structure_kind.id
    found: list[dict[str, Any]] = []
    for name in (*IDENTITY, ROUTE):
        kinds = [
            kind
            for kind in (own.id for own in book.typed_kinds)
            if kind != ledger or name in ("structure_id", "name", ROUTE)
        ]
        found.append({"name": name, "title": say(f"web.id_{name}")[lang], "kinds": kinds, "units": []})
    for name, item in book.inputs.items():
        if item.spec.is_typed and not item.spec.observation:
            units = [unit for unit in _UNITS if parse_unit(unit).dimension == item.unit.dimension]
            found.append(
                {
                    "name": name,
                    "title": item.title[lang],
                    "kinds": [kind.id for kind in book.typed_kinds if name in kind or name in book.structure_kind],
                    "units": list(dict.fromkeys([item.unit.text, *units])) if item.unit.text else [],
                    "meanings": _meanings(book, name, lang),
                }
            )
    return found


def _meanings(book: RuleBook, name: str, lang: Language) -> list[tuple[str, str]]:
    """What a cell can be said to mean. A number is no matter of choice."""
    own = book.inputs[name].type
    if own.base == "boolean":
        found = [("true", say("web.answer_yes")[lang]), ("false", say("web.answer_no")[lang])]
    else:
        found = [(code, book.ruleset.terms[code][lang]) for code in own.choices if code != UNKNOWN]
    return [*found, (UNKNOWN, say("web.unknown")[lang])] if found else []


def meanings_of(book: RuleBook, sheet: Sheet) -> dict[tuple[str, str | None], dict[str, str]]:
    """For each use of a column, what its owner has said that its cells mean."""
    reader = HeaderReader(book)
    return {
        (label, _input(use, reader)): use.values | ({} if use.blank is None else {"": use.blank})
        for label, uses in _earlier(sheet, sheet.header.levels).items()
        for use in uses
    }


def _input(use: CorrectionSpec, reader: HeaderReader) -> str:
    return reader.split(use.input)[0] or use.input


def _earlier(sheet: Sheet, levels: dict[str, Levels]) -> dict[str, tuple[CorrectionSpec, ...]]:
    """The corrections in use, under the headers that their columns have in `levels`."""
    labels, used = unique_labels(levels), sheet.header.corrections
    found = corrected_columns(used.spec, sheet.header.levels) if used else {}
    return {labels[column]: uses for column, uses in found.items() if levels[column]}


def proposals(book: RuleBook, table: TableReading) -> tuple[str, dict[str, str]]:
    """For a table that was not recognised, a start: the kind that reads most of its headers, and what those are."""
    reader = HeaderReader(book)
    known = {own.column: name for own in table.columns if (name := reader.split(own.column)[0])}
    kind = max((book.structure_kind, *book.member_kinds), key=lambda kind: sum(name in kind for name in known.values()))
    return kind.id, known


def units_of(inputs: Inputs, table: TableReading) -> dict[tuple[str, str | None], str]:
    """For each use of a column, the unit that it is read in. For an unread one, that which its header seems to state."""
    reader, renamed = HeaderReader(inputs.book), _renaming_in_use(inputs, table)[1].rename
    mapped = dict(map(reader.split, spec_of(table).columns))
    units = {}
    for own in table.columns:
        stated = mapped.get(own.input or "") if table.mapping else reader.split(renamed.get(own.column, own.column))[1]
        default = node.unit.text if (node := reader.nodes.get(own.input or "")) else ""
        guess = bracketed[1] if (bracketed := _BRACKETED.search(unicodedata.normalize("NFKC", own.column))) else ""
        units[own.column, own.input] = (stated or default) if own.input else unit_of(own.column) or guess
    return units


def _renaming_in_use(inputs: Inputs, table: TableReading) -> tuple[str | None, MappingSpec]:
    """The file of the mapping that renames the table's standard headers, if one does."""
    labels = {header_key(own.column) for own in table.columns}
    for name in inputs.mappings if table.by == "headers" else ():
        with suppress(RuleError):
            mapping = load_mapping(inputs.root / name)
            if mapping.spec.rename and {*map(header_key, (*mapping.marks, *mapping.spec.rename))} <= labels:
                return name, mapping.spec
    return None, MappingSpec()


def mappings_in_use(inputs: Inputs, sheet: Sheet) -> list[str]:
    if sheet.table.by == "headers":
        return [*filter(None, [_renaming_in_use(inputs, sheet.table)[0]])]
    return [own.place("").file for own in (sheet.header.mapping, sheet.header.corrections) if own]


def corrected(
    inputs: Inputs, file: str, sheets: Sequence[Sheet], asked: Sequence[TableCorrections], scratch: Path
) -> dict[str, str]:
    """The mappings to save, by name. They are first tried in `scratch`, so that one which fails is never saved."""
    made, by_name = dict[str, str](), {(sheet.table.file, sheet.table.sheet): sheet for sheet in sheets}
    # Sheets of one layout share their corrections.
    drafts: dict[tuple[str, ...], tuple[str, MappingSpec]] = {}
    for own in asked:
        if (sheet := by_name.get(own.place_in(file))) is None:
            raise refusal("no_such_file", 404, name=own.sheet)
        if (table := sheet.table).by == "headers" and own.corrections:
            name, earlier = _renaming_in_use(inputs, table)
            name = name if name and name.startswith(_SAVED) else _unused_name(inputs, table, made)
            made[name] = _renaming(table, earlier, own.corrections)
        if table.by != "headers" or own.is_wanted is not None:
            levels = _levels(inputs, file, sheet, own.header_rows) if own.header_rows else sheet.header.levels
            name, spec = drafts.get(layout_of(levels)) or _start(inputs, sheet, levels, made)
            drafts[spec.layout] = name, (spec := _amended(spec, sheet, own, HeaderReader(inputs.book)))
            made[name] = corrections_yaml(spec)
    if made:
        _try(inputs, file, made, asked, scratch)
    return made


def _unused_name(inputs: Inputs, table: TableReading, made: dict[str, str]) -> str:
    stem = Path(
        safe_name("-".join(filter(None, (Path(table.file).name.replace(".", "_"), table.sheet))) + ".yaml")
    ).stem
    names = (f"{_SAVED}{stem}{f'-{number}' * (number > 1)}.yaml" for number in count(1))
    return next(name for name in names if name.casefold() not in map(str.casefold, (*inputs.mappings, *made)))


def _levels(inputs: Inputs, file: str, sheet: Sheet, rows: list[int]) -> dict[str, Levels]:
    """The header that these rows make."""
    grid = next(
        grid for grid in read_grids(Path(file)) if (grid.file, grid.sheet) == (sheet.table.file, sheet.table.sheet)
    )
    outline = outline_of(grid, 0, HeaderReader(inputs.book), ())
    numbers = outline.table["row"].head(len(outline.top) - 1)
    found = [index for index, number in enumerate(numbers) if min(rows) <= number <= max(rows)]
    if not found or max(rows) - min(rows) >= MOST_HEADER_ROWS or max(rows) > numbers[-1]:
        raise refusal("bad_header_rows", limit=MOST_HEADER_ROWS, within=HEADER_WITHIN)
    return header_in(outline.top, range(found[0], found[-1] + 1)).levels


def _start(inputs: Inputs, sheet: Sheet, levels: dict[str, Levels], made: dict[str, str]) -> tuple[str, MappingSpec]:
    """From the corrections in use. Their file is rewritten only if it was made for this very layout."""
    keys: dict[str, Any] = {"layout": layout_of(levels), "corrections": _earlier(sheet, levels)}
    name = _unused_name(inputs, sheet.table, made)
    if used := sheet.header.corrections:
        keys |= used.spec.model_dump(include={"kind", "sheets"}, exclude_unset=True)
        keys["header_rows"] = sheet.header_rows if used.spec.header_rows else ()
        if (file := used.place("").file).startswith(_SAVED) and changes(used.spec.layout, sheet.header.levels) == 0:
            name = file
    return name, MappingSpec.model_validate(keys)


def _amended(spec: MappingSpec, sheet: Sheet, asked: TableCorrections, reader: HeaderReader) -> MappingSpec:
    keys = spec.model_dump(exclude_unset=True) | {"corrections": dict(spec.corrections)}
    if asked.header_rows:
        keys["header_rows"] = range(min(asked.header_rows), max(asked.header_rows) + 1)
    if asked.is_wanted is not None:
        keys["sheets"] = spec.sheets | {asked.sheet: asked.is_wanted}
    if sheet.table.by == "headers":
        return MappingSpec.model_validate(keys)
    if asked.kind and asked.kind != spec_of(sheet.table).kind:
        keys["kind"] = asked.kind
    labels = {header_key(label): label for label in spec.layout}
    for column in dict.fromkeys(each.column for each in asked.corrections):
        if (label := labels.get(header_key(column))) is None:
            raise refusal("correction_unused", column=column)
        changed = [each for each in asked.corrections if each.column == column]
        given = [own.input for own in sheet.table.columns if own.column == column and own.input]
        keys["corrections"][label] = _uses(spec.corrections.get(label, ()), given, changed, reader)
    # A structure has one id, one name and one route.
    for each in (each for each in asked.corrections if each.now and each.now not in reader.nodes):
        for label, uses in list(keys["corrections"].items()):
            if header_key(label) != header_key(each.column):
                left = (use.model_copy(update={"input": ""}) if use.input == each.now else use for use in uses)
                keys["corrections"][label] = tuple(left)
    return MappingSpec.model_validate(keys)


def _uses(
    earlier: Sequence[CorrectionSpec], given: Sequence[str], changed: Sequence[Correction], reader: HeaderReader
) -> tuple[CorrectionSpec, ...]:
    """Of one column, which has `given` some inputs so far. Those that are not `changed` stay."""
    before = {_input(use, reader): use.model_dump(exclude_defaults=True, exclude={"keeps"}) for use in earlier}
    staying = [name for name in given if all(each.was != name for each in changed)]
    uses = {name: before[name] for name in staying if name in before}
    for each in (each for each in changed if each.now):
        use = uses[each.now] = before.get(each.now, {}) | {"input": each.target}
        if each.values is not None:
            use |= {"values": {cell: to for cell, to in each.values.items() if cell}, "blank": each.values.get("")}
    first, *others = uses.values() or [{}]
    first = first | {"keeps": [name for name in staying if name not in uses]}
    return tuple(map(CorrectionSpec.model_validate, (first, *others)))


def _try(inputs: Inputs, file: str, made: dict[str, str], asked: Sequence[TableCorrections], scratch: Path) -> None:
    for name, text in made.items():
        write_file(scratch / name, text.encode(), replace=True)
    # In the order that the workspace will list them.
    names = sorted({*inputs.mappings, *made}, key=lambda name: (not name.startswith(_SAVED), name))
    read: Sequence[TableReading] = ()
    try:
        read = read_tables([file], inputs.book, [scratch / n if n in made else Path(n) for n in names]).readings
    except (RetrofitError, RuleError) as error:
        # The header is chosen, or a hidden sheet opened, before its columns can be.
        is_a_step = all((own.header_rows or own.is_wanted) and not own.corrections for own in asked)
        if not (is_a_step and isinstance(error, NoTableError)):
            raise refusal("correction_fails", cause=message_of(error)) from None
    finally:
        shutil.rmtree(scratch, ignore_errors=True)
    for own in (own for own in asked if own.corrections and own.is_wanted is not False):
        tables = (table for table in read if (table.file, table.sheet) == own.place_in(file))
        uses = {(header_key(c.column), c.input) for table in tables for c in table.columns}
        if not uses:
            raise refusal("needs_id_column")
        for each in own.corrections:
            if ((header_key(each.column), each.now or each.was) in uses) != bool(each.now):
                raise refusal("correction_unused", column=each.column)


def _renaming(table: TableReading, earlier: MappingSpec, corrections: Sequence[Correction]) -> str:
    for each in corrections:
        if {each.was, each.now} & set(REQUIRED):
            raise refusal("id_column_stays", column=each.column)
    content = {
        "recognised_by": [own.column for own in table.columns if own.column],
        "rename": earlier.rename | {each.column: each.target for each in corrections},
    }
    return yaml.safe_dump(content, allow_unicode=True, sort_keys=False)
