"""Tables as sheets that are ready to print. Numbers stay numbers, and text is always text."""

import io
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import polars as pl
import xlsxwriter

from retrofit.report.figures.svg import GREY, text_width
from retrofit.report.workbooks.results import HEADER_STYLE, ROWS_A_SHEET

WIDEST, BLANK, A4 = 80, 14, 9
LINE, TALLEST = 16, 400


@dataclass(frozen=True)
class Sheet:
    name: str
    table: pl.DataFrame
    """Under the headers that are shown."""
    notes: Sequence[str] = ()
    """Lines above the table."""
    styles: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """XlsxWriter's formats, by header."""
    frozen: int = 1
    """How many columns stay in view."""


def workbook_of(sheets: Iterable[Sheet]) -> bytes:
    """A table with more rows than a sheet has goes on in another."""
    book = xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True, "use_zip64": True})
    for sheet in sheets:
        most = ROWS_A_SHEET - len(sheet.notes)
        for part, start in enumerate(range(0, max(sheet.table.height, 1), most)):
            page = book.add_worksheet(f"{sheet.name} {part + 1}" if part else sheet.name)
            _write(book, page, sheet, sheet.table.slice(start, most))
    book.close()
    return content.getvalue()


def _write(book: Any, page: Any, sheet: Sheet, table: pl.DataFrame) -> None:
    top, header = len(sheet.notes), book.add_format(HEADER_STYLE)
    for row, note in enumerate(sheet.notes):
        page.write_string(row, 0, note, book.add_format({"font_color": GREY}))
    for index, column in enumerate(table.iter_columns()):
        shown = (own if isinstance(own, str) else f"{own:,}" for own in column.drop_nulls().head(500))
        largest = [f"{own:,}" for own in column.drop_nulls().top_k(1)] if column.dtype.is_numeric() else []
        headings = (f"{line}___" for line in column.name.split("\n"))
        width = max(text_width(text, 2) for text in (*headings, *largest, *shown)) + 1
        width = width if column.count() else max(width, BLANK)
        style = {"valign": "top", "text_wrap": width > WIDEST - 6, **sheet.styles.get(column.name, {})}
        page.set_column(index, index, min(width, WIDEST), book.add_format({"num_format": style.get("num_format", 0)}))
        page.write_string(top, index, column.name, header)
        cell = book.add_format(style)
        for row, value in enumerate(column, top + 1):
            if isinstance(value, str) and value.startswith("<r>"):
                # XlsxWriter would take it for its own markup.
                page.write_rich_string(row, index, value[:1], book.formats[0], value[1:], cell)
            elif value is not None:
                (page.write_string if isinstance(value, str) else page.write_number)(row, index, value, cell)
    for row, lines in enumerate(_lines(table), top):
        if lines > 1:
            page.set_row(row, min(LINE * lines, TALLEST))
    page.freeze_panes(top + 1, sheet.frozen)
    if table.width > 1:
        page.autofilter(top, 0, top + table.height, table.width - 1)
    page.set_landscape()
    page.set_paper(A4)
    page.fit_to_pages(1, 0)
    page.repeat_rows(top)
    page.hide_gridlines(0)
    page.set_footer("&C&A  &P / &N")


def _lines(table: pl.DataFrame) -> list[int]:
    """Of the header and each row, as LibreOffice does not fit a row to its text. A kanji has 3 bytes and is 2 wide."""
    texts = pl.col(pl.String).str
    widest = pl.max_horizontal(pl.lit(0), (texts.len_bytes() + texts.len_chars()) // 2)
    rows = table.with_columns(lines=widest // (WIDEST - 6) + 1)["lines"]
    return [max(name.count("\n") for name in table.columns) + 1, *rows]
