"""xlsx, xls and ods to grids, with each cell as the text that its author saw.

The faster readers drop error cells and number formats. Then #REF! would pass for a blank, and 0.25% for 0.0025.
"""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from functools import cache
from typing import Any

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.grid import Grid, cells_from_records
from retrofit.inventory.headers import WEIGHT, is_unit
from retrofit.inventory.limits import MAX_UNPACKED_BYTES
from retrofit.language.units import parse_unit

Row = tuple[int, Sequence[str | None]]
Merge = tuple[int, int, int, int]
"""First and last row from 1, first and last column from 0."""
NOT_CALCULATED = "#NOT_CALCULATED"


def shown_unit(text: str) -> str:
    """The text if it is a unit or an older spelling of one, which the cell's reader then converts or refuses."""
    text = text.strip(" ()[]（）")
    return text if WEIGHT.fullmatch(text) or (is_unit(text) and parse_unit(text).text) else ""


@cache
def _format_unit(number_format: str) -> str:
    """The unit that a format such as 0"tf" shows after the number."""
    positive = number_format.partition(";")[0]
    unit = shown_unit("".join(quoted or escaped for quoted, escaped in re.findall(r'"([^"]*)"|\\(.)', positive)))
    # A comma after the digits shows thousands, so the stored number is not in that unit.
    return f"/1000 {unit}" if unit and re.search(r"[0#],(?![0#])", positive) else unit


def cell_text(value: object, number_format: str = "") -> str | None:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        if "%" in re.sub(r'"[^"]*"|\\.', "", number_format):
            return f"{value * 100:.15g}%"
        if unit := _format_unit(number_format):
            return f"{value:.15g} {unit}"
        # An id such as 007 is often the number 7 in the format 000.
        return (
            f"{value:.0f}".zfill(len(number_format) if re.fullmatch("0+", number_format) else 0)
            if value % 1 == 0
            else f"{value:.15g}"
        )
    if isinstance(value, datetime):
        return value.isoformat().removesuffix("T00:00:00")
    return None if value is None or value == "" else str(value)


def sheet_grid(file: str, sheet: str, rows: Iterable[Row], merges: Iterable[Merge], hidden: bool) -> Grid:
    """A merged cell's text goes into every cell that it covers."""
    numbers: list[int] = []

    def filled() -> Iterator[Sequence[str | None]]:
        for number, cells in rows:
            if last := next((i for i in range(len(cells), 0, -1) if cells[i - 1] is not None), 0):
                numbers.append(number)
                yield cells[:last]

    table, _ = cells_from_records(filled(), f"{file} [{sheet}]")
    row_numbers = pl.Series(numbers, dtype=pl.Int64)
    for first_row, last_row, first_column, last_column in merges:
        start, end = row_numbers.search_sorted(first_row), row_numbers.search_sorted(last_row, side="right")
        if start < end and numbers[start] == first_row and first_column < table.width:
            text = table[start, first_column]
            for column in table.columns[first_column : last_column + 1]:
                table = table.with_columns(table[column].scatter(list(range(start, end)), text))
    return Grid(file, table, row_numbers, sheet, hidden=hidden)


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
            from retrofit.inventory.ods import read_ods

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
