"""Excel 97-2003 workbooks. xlrd gives the cells, but not which of them are formulas."""

import io
import struct
from collections.abc import Iterator
from typing import Any

import xlrd

from retrofit.inventory.formats.builtin_formats import BUILTIN_FORMATS
from retrofit.inventory.formats.cell import Value
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.formats.sheet import Sheet

_FORMULA, _END, _NEEDS_CALCULATION, _CALCULATED_BY, _BEGINNING = 0x0006, 0x000A, 0x005E, 0x01C1, 0x0809


def read_xls(data: bytes, file: str) -> Iterator[Grid]:
    options = {"formatting_info": True, "on_demand": True, "ragged_rows": True, "logfile": io.StringIO()}
    with xlrd.open_workbook(file_contents=data, **options) as book:
        keys = [style.format_key for style in book.xf_list]
        codes = BUILTIN_FORMATS | {
            key: entry.format_str
            for key, entry in book.format_map.items()
            if entry.format_str not in (None, xlrd.formatting.std_format_strings.get(key))
        }
        # A spreadsheet signs the file with the version of its calculation engine. A program that only writes has none.
        is_signed = book.biff_version < 80 or any(code == _CALCULATED_BY for code, _ in _records(book, book.base))
        for index, source in enumerate(book.sheets()):
            formulas, is_calculated = set(), is_signed
            for code, position in _records(book, book._sh_abs_posn[index]):
                if code == _FORMULA:
                    formulas.add(struct.unpack_from("<HH", book.mem, position))
                is_calculated = is_calculated and code != _NEEDS_CALCULATION
            sheet = Sheet(file, source.name, source.visibility != 0, is_calculated, book.datemode == 1)
            for row in range(source.nrows):
                cells = (
                    (column, sheet.cell(_value(cell), codes.get(keys[cell.xf_index], ""), (row, column) in formulas))
                    for column, cell in enumerate(source.row(row))
                    if cell.ctype not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK)
                )
                sheet.add_row(row + 1, [(column, cell) for column, cell in cells if cell.text is not None])
            sheet.merges = [(top + 1, bottom, left, right - 1) for top, bottom, left, right in source.merged_cells]
            yield sheet.grid()


def _value(cell: Any) -> Value:
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code[cell.value])
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value


def _records(book: Any, position: int) -> Iterator[tuple[int, int]]:
    """The code of each record of the part that begins here, and where its content is."""
    depth = 0
    while position + 4 <= len(book.mem):
        code, length = struct.unpack_from("<HH", book.mem, position)
        yield code, position + 4
        position += 4 + length
        depth += (code == _BEGINNING) - (code == _END)
        if code == _END and depth <= 0:
            return
