"""results.xlsx: the result tables for people. Text is always written as text, so none of it can run."""

import io
import math
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import polars as pl
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from retrofit.language.schema import Text
from retrofit.report.figures.svg import VERDICT_COLOURS, text_width
from retrofit.report.workbooks.shares import shares_table
from retrofit.report.workbooks.worded import worded_tables
from retrofit.run.results import Results
from retrofit.wording import say

SHEETS = (
    "structures",
    "members",
    "problems",
    "surveys",
    "records",
    "measures",
    "shares",
    "borings",
    "columns",
    "column_totals",
)
ROWS_A_SHEET = 1_048_575
LONGEST_CELL = 32_767
_WIDEST, _WIDEST_WRAPPED, _WIDEST_TITLE, _PAGE_WIDTH = 60, 44, 12, 190
"""In the widths of a digit."""
_A4, _LINE_POINTS, _MOST_LINES = 9, 18, 22
HEADER_STYLE = {"bold": True, "bg_color": "#eef1f5", "border": 1, "valign": "top", "text_wrap": True}
_COLOURS = VERDICT_COLOURS | {"urgent": VERDICT_COLOURS["ng"], "assess": VERDICT_COLOURS["needs_data"]}
_COLOURED = {"verdict", "screening"} | {
    say(f"workbook.column_{name}")[lang] for name in ("outcome", "verdict", "screening") for lang in ("en", "ja")
}


def write_results(results: Results, tables: Mapping[str, pl.DataFrame], lang: str, path: Path) -> list[Text]:
    """The sheets for people come first. Those of codes follow, as the CSV files have them."""
    shares = shares_table(results.book, results.inventory.table)
    coded = {**tables, **({} if shares is None else {"shares": shares})}
    words = {term: code for code, term in results.book.terms_in(lang).items() if code in _COLOURS}
    return write_workbook(coded, path, worded_tables(results, coded, lang), words)


def write_workbook(
    tables: Mapping[str, pl.DataFrame],
    path: Path,
    worded: Mapping[str, pl.DataFrame] = {},
    codes: Mapping[str, str] = {},
) -> list[Text]:
    """`codes` has the code of each word that is coloured.

    A table with more rows than a sheet has goes on in another. Gives a warning for each column that had to be cut."""
    warnings: list[Text] = []
    # The rows wait in files, which a fault must not leave behind. Only the packed workbook is in memory.
    with TemporaryDirectory(dir=path.parent, ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(packed := _Packed(), {"constant_memory": True, "use_zip64": True, "tmpdir": scratch})
        styles = {
            code: book.add_format({"font_color": "white", "bg_color": colour, "bold": True, "valign": "top"})
            for code, colour in _COLOURS.items()
        }
        styles |= {word: styles[code] for word, code in codes.items()}
        sheets = {**worded, **{name: tables[name] for name in SHEETS if name in tables}}
        header, decimal = book.add_format(HEADER_STYLE), book.add_format({"num_format": "#,##0.00#", "valign": "top"})
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        try:
            for name, whole in sheets.items():
                table, wrap = _cut_to_fit(whole, name, warnings), wrapped if name in worded else None
                for part, start in enumerate(range(0, max(table.height, 1), ROWS_A_SHEET)):
                    sheet = book.add_worksheet(f"{name} {part + 1}" if part else name)
                    _write_sheet(sheet, table.slice(start, ROWS_A_SHEET), styles, header, decimal, wrap)
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None
        finally:
            for sheet in book.worksheets():
                for file in (sheet.fh, sheet.row_data_fh):
                    with suppress(OSError):
                        file.close()
    path.write_bytes(packed.getbuffer())
    return warnings


class _Packed(io.BytesIO):
    def close(self) -> None:
        """Stays open: after a fault XlsxWriter abandons its archive, which writes its end when it is collected."""


def _cut_to_fit(table: pl.DataFrame, name: str, warnings: list[Text]) -> pl.DataFrame:
    for column in table.select(pl.col(pl.String)).iter_columns():
        rows = [row for row in (column.str.len_bytes() > LONGEST_CELL).arg_true() if _cut(column[row]) != column[row]]
        if rows:
            table = table.with_columns(column.clone().scatter(rows, [_cut(column[row]) for row in rows]))
            place = {"table": name, "column": column.name[:60], "row": rows[0] + 2}
            warnings.append(say("file.cut_cells", count=len(rows), limit=LONGEST_CELL, **place))
    return table


def _cut(text: str) -> str:
    """Excel counts in UTF-16, where a rare kanji is two."""
    units = text.encode("utf-16-le")
    return text if len(units) <= 2 * LONGEST_CELL else units[: 2 * LONGEST_CELL - 2].decode("utf-16-le", "ignore") + "…"


def _lines(table: pl.DataFrame, widths: list[float]) -> list[int]:
    """Of each row, once wrapped. A kanji is three bytes and two digits wide, and a line is seldom quite full."""
    texts = [(own, width) for own, width in zip(table.iter_columns(), widths, strict=True) if own.dtype == pl.String]
    lines = ((own.str.len_bytes() + own.str.len_chars()) / 2 / (0.9 * width) for own, width in texts)
    return (
        table.select(pl.max_horizontal(pl.repeat(1.0, pl.len()), *lines).ceil().clip(1, _MOST_LINES).cast(pl.Int64))
        .to_series()
        .to_list()
    )


def _write_sheet(
    sheet: Any, table: pl.DataFrame, styles: Mapping[str, Any], header: Any, decimal: Any, wrap: Any
) -> None:
    """With `wrap` it is for people: no text is hidden by its neighbour, and each printed page names its rows and columns."""
    widths: list[float] = []
    coloured = {index for index, name in enumerate(table.columns) if name in _COLOURED}
    for index, column in enumerate(table.iter_columns()):
        texts = column.head(200).drop_nulls().to_list() if column.dtype == pl.String else []
        title = min(text_width(f"{column.name}___", 1.9), _WIDEST_TITLE if wrap else _WIDEST)
        width = min(max([title, *(text_width(text, 1.9) for text in texts)]) + 1, _WIDEST_WRAPPED if wrap else _WIDEST)
        sheet.set_column(index, index, width, decimal if column.dtype.is_float() else wrap)
        sheet.write_string(0, index, column.name, header)
        widths.append(width)
    # LibreOffice does not make a row as tall as its wrapped text.
    lines = [1] * table.height
    if wrap:
        sheet.set_row(0, _LINE_POINTS * _lines(pl.DataFrame([table.columns], orient="row"), widths)[0])
        lines = _lines(table, widths)
    for number, row in enumerate(table.iter_rows(), start=1):
        if lines[number - 1] > 1:
            sheet.set_row(number, _LINE_POINTS * lines[number - 1])
        for index, value in enumerate(row):
            if isinstance(value, str):
                sheet.write_string(number, index, value, styles.get(value) if index in coloured else None)
            elif value is not None:
                sheet.write(number, index, value)
    if wrap:
        sheet.set_paper(_A4)
        sheet.set_landscape()
        sheet.set_margins(0.3, 0.3, 0.5, 0.5)
        sheet.fit_to_pages(math.ceil(sum(widths) / _PAGE_WIDTH), 0)
        sheet.repeat_rows(0)
        sheet.repeat_columns(0, 1)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, table.height, table.width - 1)
