"""The unit of each of the form's cells. A row names it in the cell's header, so no edit of the text can lose it."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import lru_cache

from retrofit.errors import RetrofitError
from retrofit.inventory.headers.meaning import Header, HeaderReader
from retrofit.inventory.model import Source
from retrofit.inventory.spelling import is_unit, is_unknown
from retrofit.inventory.values.cells import CellError, Separators, read_ends
from retrofit.language.book import Input, Rule, RuleBook
from retrofit.language.units import Unit, parse_unit
from retrofit.run.members import header_of

Cells = dict[str, str]
"""A row, by headers such as `design_shear [tf]`. A blank is kept where it has another unit than its input."""
_reader = lru_cache(maxsize=2)(HeaderReader)
_BEFORE_A_UNIT = re.compile(r"(?<=[\d\s])(?=[^\d\s])")
_LONGEST_UNIT = 40


@lru_cache(maxsize=4096)
def _read(header: str, book: RuleBook) -> Header:
    """Only a column of numbers gets a node. A header that cannot be read is refused later, with its row."""
    with suppress(RetrofitError):
        if (found := _reader(book).read(header, "")).node and found.node.type.base == "number":
            return found
    return Header(header, header)


def name_in(header: str, book: RuleBook) -> str:
    return _read(header, book).name or header


def header_in(node: Input | Rule, unit: Unit) -> str:
    return header_of(node) if unit.factor == node.unit.factor else f"{node.id} [{unit.text or '-'}]"


def unit_in(row: Cells, node: Input | Rule, book: RuleBook) -> Unit:
    return next((own.unit for header in row if (own := _read(header, book)).name == node.id and own.node), node.unit)


def with_cells(row: Cells, cells: Cells, book: RuleBook) -> Cells:
    """Each takes the place of the row's cell for its input, in whichever unit that was."""
    names = {_read(header, book).name for header in cells}
    return {header: text for header, text in row.items() if _read(header, book).name not in names} | cells


def _is_number(text: str, node: Input | Rule) -> bool:
    for separators in (Separators(decimal_points=True), Separators(decimal_commas=True, semicolons=True)):
        with suppress(CellError):
            return read_ends(text, node.unit, separators) is not None
    return False


def _needs_unit(text: str, node: Input | Rule) -> bool:
    """A notation means the same under any header. A slip such as 7O needs its unit, for when it is mended."""
    if isinstance(node, Input) and node.spec.notation:
        return _is_number(text, node)
    return bool(text.strip()) and not is_unknown(text)


def _fitting(text: str, node: Input | Rule) -> Unit | None:
    if node.type.base != "number" or not is_unit(text):
        return None
    return unit if (unit := parse_unit(text)).text and unit.dimension == node.type.dimension else None


def _parted(text: str, node: Input | Rule) -> tuple[str, Unit | None]:
    """`70 tf` as 70 and its unit."""
    if _needs_unit(text, node):
        for gap in _BEFORE_A_UNIT.finditer(text, max(len(text) - _LONGEST_UNIT, 0)):
            if unit := _fitting(text[gap.start() :], node):
                return text[: gap.start()].rstrip(), unit
    return text, None


def uploaded_cell(typed: str, node: Input | Rule, source: Source) -> tuple[str, Unit]:
    """The text and the unit that it was read in. A cell without a number takes that of its column's number format."""
    text, stated = _parted(typed, node)
    formatted = _fitting(source.format_words.get(node.id, ""), node)
    if formatted and not stated and not _is_number(text, node):
        return text, formatted
    return text, stated or parse_unit(source.units.get(node.id, node.unit.text))


def in_columns(rows: Sequence[Cells], book: RuleBook) -> list[Cells]:
    """For a file, which has one column an input. A cell in another unit than that column's gets it after its text."""
    cells = [
        (_read(header, book), text) for row in rows for header, text in row.items() if _is_kept(header, text, book)
    ]
    columns: dict[str, Header] = {}
    # A plain ratio has no unit to write, so it leads.
    for own, _ in sorted(cells, key=lambda cell: (not cell[1].strip(), bool(cell[0].unit.text))):
        columns.setdefault(own.name, own)
    return [_under(columns, row, book) for row in rows]


def _is_kept(header: str, text: str, book: RuleBook) -> bool:
    own = _read(header, book)
    return bool(text.strip() or (own.node and own.unit.factor != own.node.unit.factor))


def _under(columns: Mapping[str, Header], row: Cells, book: RuleBook) -> Cells:
    filled = {header: text for header, text in row.items() if text.strip()}
    if len({_read(header, book).name for header in filled}) < len(filled):
        return filled  # reading refuses it, and names the two columns
    placed = {columns[_read(header, book).name].typed: "" for header in row if _is_kept(header, "", book)}
    for header, text in filled.items():
        column = columns[(own := _read(header, book)).name]
        differs = own.unit.factor != column.unit.factor
        is_said = differs and own.node and _needs_unit(text, own.node) and not _parted(text, own.node)[1]
        placed[column.typed] = f"{text.rstrip()} {own.unit.text}" if is_said else text
    return placed


def out_of_columns(row: Cells, original: Cells | None, book: RuleBook) -> Cells:
    """A saved row, with each unit in its header again. A cell that the file gives none has that of its `original`."""
    names = [_read(header, book).name for header in row]
    if len(set(names)) < len(names):
        return {header: text for header, text in row.items() if text}
    before = {_read(header, book).name: text for header, text in (original or {}).items()}
    cells = {header: "" for header in original or () if _read(header, book).name not in names}
    for header, saved in row.items():
        if (node := (own := _read(header, book)).node) is None:
            cells[header] = saved
            continue
        text, unit = _parted(saved, node)
        # Release 0.2 saved a slip such as 7O under the input's own unit.
        is_unmended = text.removesuffix(" ?") == before.get(node.id) and not _is_number(text, node)
        if not unit and original is not None and (is_unmended or not _needs_unit(text, node)):
            unit = unit_in(original, node, book)
        unit = unit or own.unit
        cells[header if header == node.id and unit.factor == node.unit.factor else header_in(node, unit)] = text
    return {header: text for header, text in cells.items() if _is_kept(header, text, book)}
