"""results.xlsx: the result tables for people. Text is always written as text, so none of it can run."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import polars as pl
import xlsxwriter

from retrofit.report.figures.svg import VERDICT_COLOURS, text_width

SHEETS = ("structures", "members", "problems", "surveys", "measures")
ROWS_A_SHEET = 1_048_575
HEADER_STYLE = {"bold": True, "bg_color": "#eef1f5", "border": 1, "valign": "top", "text_wrap": True}
_COLOURS = VERDICT_COLOURS | {"urgent": VERDICT_COLOURS["ng"], "assess": VERDICT_COLOURS["needs_data"]}


def write_workbook(tables: Mapping[str, pl.DataFrame], path: Path) -> None:
    """A table with more rows than a sheet has goes on in another."""
    with path.open("wb") as file:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True})
        styles = {
            code: book.add_format({"font_color": "white", "bg_color": colour, "bold": True})
            for code, colour in _COLOURS.items()
        }
        styles |= {"header": book.add_format(HEADER_STYLE), "decimal": book.add_format({"num_format": "#,##0.00#"})}
        for name in SHEETS:
            for part, start in enumerate(range(0, max(tables[name].height, 1), ROWS_A_SHEET)):
                sheet = book.add_worksheet(f"{name} {part + 1}" if part else name)
                _write_sheet(sheet, tables[name].slice(start, ROWS_A_SHEET), styles)
        book.close()


def _write_sheet(sheet: Any, table: pl.DataFrame, styles: Mapping[str, Any]) -> None:
    coloured = {index for index, name in enumerate(table.columns) if name in ("verdict", "screening")}
    for index, column in enumerate(table.iter_columns()):
        texts = column.head(200).drop_nulls().to_list() if column.dtype == pl.String else []
        width = max(text_width(text, 1.9) for text in (f"{column.name}___", *texts))
        sheet.set_column(index, index, min(width + 1, 60), styles["decimal"] if column.dtype.is_float() else None)
        sheet.write_string(0, index, column.name, styles["header"])
    for number, row in enumerate(table.iter_rows(), start=1):
        for index, value in enumerate(row):
            if isinstance(value, str):
                sheet.write_string(
                    number, index, value, styles[value] if index in coloured and value in _COLOURS else None
                )
            elif value is not None:
                sheet.write(number, index, value)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, table.height, table.width - 1)
