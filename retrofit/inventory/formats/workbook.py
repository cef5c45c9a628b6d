"""xlsx, xls and ods to grids, with each cell as the text that its author saw.

The faster readers drop error cells and number formats. Then #REF! would pass for a blank, and 0.25% for 0.0025.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.formats.limits import MAX_UNPACKED_BYTES
from retrofit.inventory.formats.ods import read_ods
from retrofit.inventory.formats.sheet import NOT_CALCULATED, cell_text, sheet_grid


def read_workbook(data: bytes, file: str) -> list[Grid]:
    try:
        if not data.startswith(b"PK"):
            return list(_read_xls(data, file))
        archive = zipfile.ZipFile(io.BytesIO(data))
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise RetrofitError(
                f"{file}: unpacks to more than {MAX_UNPACKED_BYTES // 2**30} GiB. Save its sheets as CSV."
            )
        if "content.xml" in archive.namelist():
            return list(read_ods(archive, file))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, which do not touch the values
            return list(_read_xlsx(data, archive, file))
    except (RetrofitError, MemoryError):
        raise
    except Exception as error:  # each library has its own errors for a damaged file
        cause = f"it is damaged, protected by a password, or no workbook ({str(error)[:80]})"
        raise RetrofitError(f"{file}: cannot be read: {cause}.") from None


def _read_xlsx(data: bytes, archive: zipfile.ZipFile, file: str) -> Iterator[Grid]:
    import openpyxl
    from openpyxl.utils import range_boundaries

    book: Any = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # many programs write them wrongly
        # In its quick mode openpyxl shows neither merged cells nor formulas that were saved without a result.
        source = archive.read(sheet._worksheet_path)
        bounds: list[Any] = [
            range_boundaries(ref.decode()) for ref in re.findall(rb'mergeCell ref="([A-Z0-9:]+)"', source)
        ]
        formulas = re.findall(rb'<c r="(\w+)"((?: \w+="[^"]*")*)><f[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>', source)
        blank_formulas = {ref.decode() for ref, attributes in formulas if b't="str"' not in attributes}

        def text(cell: Any, blank_formulas: set[str] = blank_formulas) -> str | None:
            if cell.value is None:
                return NOT_CALCULATED if getattr(cell, "coordinate", "") in blank_formulas else None
            return cell_text(cell.value, cell.number_format if cell.data_type == "n" else "")

        rows = ((number, [text(cell) for cell in cells]) for number, cells in enumerate(sheet.iter_rows(), start=1))
        merges = [(top, bottom, left - 1, right - 1) for left, top, right, bottom in bounds]
        yield sheet_grid(file, sheet.title, rows, merges, sheet.sheet_state != "visible")


def _read_xls(data: bytes, file: str) -> Iterator[Grid]:
    import xlrd

    book = xlrd.open_workbook(file_contents=data, formatting_info=True, logfile=io.StringIO())

    def text(cell: Any) -> str | None:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code[cell.value])
        if cell.ctype == xlrd.XL_CELL_DATE:
            return cell_text(xlrd.xldate_as_datetime(cell.value, book.datemode))
        value = bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value
        return cell_text(value, book.format_map[book.xf_list[cell.xf_index].format_key].format_str or "")

    for sheet in book.sheets():
        rows = ((index + 1, [text(cell) for cell in sheet.row(index)]) for index in range(sheet.nrows))
        merges = [(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells]
        yield sheet_grid(file, sheet.name, rows, merges, sheet.visibility != 0)
