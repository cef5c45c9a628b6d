"""OpenDocument spreadsheets, which store each cell's value beside the text that it shows."""

import re
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from retrofit.inventory.formats.grid import Grid, check_size
from retrofit.inventory.formats.sheet import Merge, Row, cell_text, sheet_grid, shown_unit

_TABLE, _OFFICE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text")
)


def read_ods(archive: zipfile.ZipFile, file: str) -> Iterator[Grid]:
    rows: list[Row] = []
    merges: list[Merge] = []
    hidden_styles, number = set[str](), 1
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag.endswith("}style") and any(part.get(f"{_TABLE}display") == "false" for part in element):
            hidden_styles.update(value for key, value in element.attrib.items() if key.endswith("}name"))
        elif element.tag == f"{_TABLE}table-row":
            cells, repeats = _cells(element, number, merges, file), int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if cells:
                check_size(file, len(rows) + repeats, len(cells))
                rows += [(number + offset, cells) for offset in range(repeats)]
            number += repeats
            element.clear()
        elif element.tag == f"{_TABLE}table":
            hidden = element.get(f"{_TABLE}style-name") in hidden_styles
            yield sheet_grid(file, element.get(f"{_TABLE}name", ""), rows, merges, hidden)
            rows, merges, number = [], [], 1


def _cells(row: Element, number: int, merges: list[Merge], file: str) -> list[str | None]:
    cells: list[str | None] = []
    column = 0
    for cell in row:
        repeats, height, width = (
            int(cell.get(f"{_TABLE}number-{name}", 1))
            for name in ("columns-repeated", "rows-spanned", "columns-spanned")
        )
        if (text := _text(cell)) is not None:
            check_size(file, 1, column + repeats)
            cells += [None] * (column - len(cells)) + [text] * repeats
            if height > 1 or width > 1:
                merges.append((number, number + height - 1, column, column + width - 1))
        column += repeats
    return cells


def _text(cell: Element) -> str | None:
    shown = "\n".join("".join(paragraph.itertext()) for paragraph in cell.findall(f"{_TEXT}p"))
    match cell.get(f"{_OFFICE}value-type"):
        case "float" | "currency" | "percentage" as kind if not re.fullmatch(r"0\d+|#.*[!?A].*|Err:\d+", shown):
            unit = shown_unit(shown.lstrip("-+0123456789,. "))
            number_format = "%" if kind == "percentage" else f'0"{unit}"' if unit else ""
            return cell_text(float(cell.get(f"{_OFFICE}value", "nan")), number_format)
        case "boolean" | "date" as kind:
            return cell.get(f"{_OFFICE}{kind}-value")
    return shown or None
