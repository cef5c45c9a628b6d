"""Excel 97-2003 workbooks. xlrd gives the cells, but not which of them are formulas."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import xlrd
from xlrd import compdoc

from retrofit.inventory.formats.builtin_formats import BUILTIN_FORMATS
from retrofit.inventory.formats.cell import PartlyStruck, Value, from_runs
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.formats.sheet import Sheet

_FORMULA, _END, _NEEDS_CALCULATION, _CALCULATED_BY, _BEGINNING = 0x0006, 0x000A, 0x005E, 0x01C1, 0x0809
_SHEET, _WORKSHEET = 0x0085, 0


def read_xls(data: bytes, file: str) -> Iterator[Grid]:
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    with xlrd.open_workbook(file_contents=data, **options) as book:
        keys = [style.format_key for style in book.xf_list]
        fonts = [style.font_index for style in book.xf_list]
        struck = {index for index, font in enumerate(book.font_list) if font.struck_out}
        codes = BUILTIN_FORMATS | {
            key: entry.format_str
            for key, entry in book.format_map.items()
            if entry.format_str not in (None, xlrd.formatting.std_format_strings.get(key))
        }
        stream = _stream(data)
        # A spreadsheet signs the file with the version of its calculation engine. A program that only writes has none.
        is_signed = book.biff_version < 80 or any(code == _CALCULATED_BY for code, _ in _records(stream, 0))
        starts = _sheet_starts(stream) if book.biff_version >= 50 else [0] * book.nsheets
        for source, start in zip(book.sheets(), starts, strict=True):
            formulas, is_calculated = set(), is_signed
            for code, position in _records(stream, start):
                if code == _FORMULA:
                    formulas.add(struct.unpack_from("<HH", stream, position))
                is_calculated = is_calculated and code != _NEEDS_CALCULATION
            sheet = Sheet(file, source.name, source.visibility != 0, is_calculated, book.datemode == 1)
            for row in range(source.nrows):
                cells = (
                    (
                        column,
                        sheet.cell(
                            _value(cell, source.rich_text_runlist_map.get((row, column)), fonts[cell.xf_index], struck),
                            codes.get(keys[cell.xf_index], ""),
                            (row, column) in formulas,
                            fonts[cell.xf_index] in struck,
                        ),
                    )
                    for column, cell in enumerate(source.row(row))
                    if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
                )
                sheet.add_row(row + 1, [(column, cell) for column, cell in cells if cell.text is not None])
            sheet.merges = [(top + 1, bottom, left, right - 1) for top, bottom, left, right in source.merged_cells]
            yield sheet.grid()


def _value(cell: Any, runs: list[tuple[int, int]] | None, font: int, struck: set[int]) -> Value | PartlyStruck:
    """`runs` are where each further font begins in rich text."""
    if runs:
        starts = [(0, font), *runs, (len(cell.value), font)]
        return from_runs((cell.value[start:end], own in struck) for (start, own), (end, _) in pairwise(starts))
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value


def _stream(data: bytes) -> bytes:
    """The workbook's records. The oldest files are nothing else."""
    if not data.startswith(compdoc.SIGNATURE):
        return data
    container = compdoc.CompDoc(data, logfile=io.StringIO())
    found = (container.locate_named_stream(name) for name in ("Workbook", "Book"))
    return next(bytes(memory[start:]) for memory, start, _ in found if memory)


def _sheet_starts(stream: bytes) -> list[int]:
    """Without charts and macro sheets, which xlrd leaves out too."""
    entries = (struct.unpack_from("<iBB", stream, position) for code, position in _records(stream, 0) if code == _SHEET)
    return [start for start, _, kind in entries if kind == _WORKSHEET]


def _records(stream: bytes, position: int) -> Iterator[tuple[int, int]]:
    """The code of each record of the part that begins here, and where its content is."""
    depth = 0
    while position + 4 <= len(stream):
        code, length = struct.unpack_from("<HH", stream, position)
        yield code, position + 4
        position += 4 + length
        depth += (code == _BEGINNING) - (code == _END)
        if code == _END and depth <= 0:
            return
