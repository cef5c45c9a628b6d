"""OpenDocument spreadsheets."""

import re
import zipfile
from bisect import bisect_right
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element, fromstring, iterparse

from retrofit.inventory.formats.cell import ERROR_VALUE, Cell, Value, conditionally, from_runs
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.formats.limits import MAX_CELL, MAX_COLUMNS
from retrofit.inventory.formats.ods_styles import Styles, format_showing, local_name
from retrofit.inventory.formats.sheet import Sheet

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)
_SPREADSHEETS = re.compile(rb"generator>[^<]*(Office|Gnumeric|Calligra)")


def read_ods(archive: zipfile.ZipFile, file: str) -> Iterator[Grid]:
    styles, names = Styles(), archive.namelist()
    if "styles.xml" in names:
        for common in fromstring(archive.read("styles.xml")).iterfind(f"{_OFFICE}styles"):
            styles.add(common)
    is_calculated = "meta.xml" in names and bool(_SPREADSHEETS.search(archive.read("meta.xml")))
    # A chart or a frame in a cell may hold a table of its own.
    readers: list[_SheetReader] = []
    with archive.open("content.xml") as content:
        for event, element in iterparse(content, ("start", "end")):
            if element.tag == f"{_TABLE}table":
                if event == "start":
                    hidden = element.get(f"{_TABLE}style-name") in styles.hidden_sheets
                    sheet = Sheet(file, element.get(f"{_TABLE}name", ""), hidden, is_calculated)
                    readers.append(_SheetReader(sheet, styles))
                elif (done := readers.pop()) and not readers:
                    yield done.sheet.grid()
            elif event == "start":
                continue
            elif element.tag == f"{_TABLE}table-row":
                readers[-1].add_row(element)
                element.clear()
            elif element.tag == f"{_TABLE}table-column":
                readers[-1].add_column(element)
            elif element.tag == f"{_OFFICE}automatic-styles":
                styles.add(element)


def _count(element: Element, name: str) -> int:
    return int(element.get(f"{_TABLE}number-{name}", 1))


class _SheetReader:
    def __init__(self, sheet: Sheet, styles: Styles) -> None:
        self.sheet, self.styles, self.number = sheet, styles, 1
        self.column_starts, self.column_styles = [0], ["Default"]

    def add_column(self, element: Element) -> None:
        self.column_styles.insert(-1, element.get(f"{_TABLE}default-cell-style-name", "Default"))
        self.column_starts.append(self.column_starts[-1] + _count(element, "columns-repeated"))

    def add_row(self, row: Element) -> None:
        cells: list[tuple[int, Cell]] = []
        column, repeats = 0, _count(row, "rows-repeated")
        for element in row:
            across, height, width = (
                _count(element, n) for n in ("columns-repeated", "rows-spanned", "columns-spanned")
            )
            if height > 1 or width > 1:
                self.sheet.merges.append((self.number, self.number + height - 1, column, column + width - 1))
            if len(element) or f"{_OFFICE}value-type" in element.attrib or f"{_TABLE}formula" in element.attrib:
                own_style = element.get(f"{_TABLE}style-name") or row.get(f"{_TABLE}default-cell-style-name")
                # Equal values are written once, although their columns may show them differently.
                for at in range(column, column + min(across, MAX_COLUMNS + 1)):
                    style = own_style or self.column_styles[bisect_right(self.column_starts, at) - 1]
                    if (cell := self._cell(element, style)).text is not None:
                        cells.append((at, cell))
            column += across
        self.sheet.add_row(self.number, cells, repeats)
        self.number += repeats

    def _cell(self, element: Element, style: str) -> Cell:
        paragraphs, code = element.findall(f"{_TEXT}p"), self.styles.number_format(style)
        shown, kind = "\n".join(map(_text, paragraphs)), element.get(f"{_OFFICE}value-type")
        value: Value = shown if paragraphs else None
        if re.fullmatch(ERROR_VALUE, shown):
            code = ""
        elif kind in ("float", "currency", "percentage") and (stored := element.get(f"{_OFFICE}value")):
            value, code = float(stored), code or format_showing(shown, kind == "percentage")
        elif kind == "date" and (stored := element.get(f"{_OFFICE}date-value")):
            value = datetime.fromisoformat(stored).replace(tzinfo=None)
        elif kind == "boolean" and (stored := element.get(f"{_OFFICE}boolean-value")):
            value = stored == "true"
        elif (stored := element.get(f"{_OFFICE}string-value")) is not None:
            value = stored or shown
        is_struck, is_formula = self.styles.is_struck(style), f"{_TABLE}formula" in element.attrib
        if value == shown and any(map(len, paragraphs)):
            lines = ([("\n", False), *self._runs(paragraph, is_struck)] for paragraph in paragraphs)
            return self.sheet.cell(from_runs([run for line in lines for run in line][1:]), code, is_formula)
        cell = self.sheet.cell(value, code, is_formula, is_struck)
        return conditionally(cell, value, map(self.styles.number_format, self.styles.conditional.get(style, ())))

    def _runs(self, element: Element, is_struck: bool) -> Iterator[tuple[str, bool]]:
        is_struck = self.styles.is_struck(element.get(f"{_TEXT}style-name", ""), is_struck)
        yield element.text or "", is_struck
        for part in element:
            yield from self._runs(part, is_struck) if part.tag == f"{_TEXT}span" else [(_text(part), is_struck)]
            yield part.tail or "", is_struck


def _text(element: Element) -> str:
    match local_name(element.tag):
        case "s":
            return " " * min(int(element.get(f"{_TEXT}c", 1)), MAX_CELL + 1)
        case "tab":
            return "\t"
        case "line-break":
            return "\n"
        case "ruby-text" | "annotation":
            return ""
    return (element.text or "") + "".join(_text(part) + (part.tail or "") for part in element)
