"""Office Open XML workbooks. Elements are matched without their namespace, which is all that Strict changes.

The libraries each lose something: Strict files, error cells, Japanese formats, or a formula beside its result.
"""

import posixpath
import re
import zipfile
from collections.abc import Iterator, Sequence
from datetime import date, datetime, time
from functools import cache, partial
from xml.etree.ElementTree import Element, fromstring, iterparse

from retrofit.inventory.formats.builtin_formats import BUILTIN_FORMATS
from retrofit.inventory.formats.cell import Cell, PartlyStruck, Value, conditionally, from_runs
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.formats.sheet import Area, Sheet

_TRUE = ("1", "true")
_Runs = tuple[tuple[str, bool | None], ...]
"""Rich text: each run, and whether it is struck out. None where it has the cell's font."""
_Style = tuple[str, bool]
"""The number format, and whether the font is struck out."""
_ESCAPE = re.compile(r"_x(?![Dd][89A-Fa-f])([0-9A-Fa-f]{4})_")


def read_xlsx(archive: zipfile.ZipFile, file: str) -> Iterator[Grid]:
    path = dict(_links(archive, "").values())["officeDocument"]
    book, links = fromstring(_read(archive, path)), _links(archive, path)
    parts = dict(links.values())
    strings = _shared_strings(archive, parts["sharedStrings"]) if "sharedStrings" in parts else []
    styles = fromstring(_read(archive, parts["styles"])) if "styles" in parts else Element("none")
    formats = _formats(styles)
    settings = {
        key: value for tag in ("workbookPr", "calcPr") for e in book.iterfind(f"{{*}}{tag}") for key, value in e.items()
    }
    is_calculated = book.find("{*}calcPr") is not None and _is_calculated(settings)
    for entry in book.iterfind("{*}sheets/{*}sheet"):
        kind, part = links.get(next((value for key, value in entry.items() if key.endswith("}id")), ""), ("", ""))
        hidden = entry.get("state", "visible") != "visible"
        if kind == "worksheet":
            new = partial(Sheet, file, entry.attrib["name"], hidden, from_1904=settings.get("date1904") in _TRUE)
            (reader := _SheetReader(new(is_calculated), strings, formats)).read(archive, part)
            # Both come after the cells whose meaning they change, and are rare.
            conditional = [(area, code) for area, style in reader.rules if (code := _conditional_format(styles, style))]
            if conditional or (is_calculated and reader.asks_to_calculate):
                sheet = new(is_calculated and not reader.asks_to_calculate)
                (reader := _SheetReader(sheet, strings, formats, conditional)).read(archive, part)
            yield reader.sheet.grid()
        elif not kind and not hidden:
            raise ValueError(f"the sheet {entry.get('name')} is missing")


def _is_calculated(settings: dict[str, str]) -> bool:
    is_left_to_the_user = settings.get("calcMode") == "manual" and settings.get("calcOnSave", "1") not in _TRUE
    is_asked_for = settings.get("fullCalcOnLoad") in _TRUE or settings.get("calcId") == "0"
    return settings.get("calcCompleted", "1") in _TRUE and not is_asked_for and not is_left_to_the_user


def _conditional_format(styles: Element, style: int) -> str:
    own = styles.findall("{*}dxfs/{*}dxf")[style : style + 1]
    return next((found.get("formatCode", "") for entry in own for found in entry.iterfind("{*}numFmt")), "")


def _stored_name(archive: zipfile.ZipFile, path: str) -> str:
    """The names of parts ignore case."""
    return next((name for name in archive.namelist() if name.replace("\\", "/").lower() == path.lower()), path)


def _read(archive: zipfile.ZipFile, path: str) -> bytes:
    return archive.read(_stored_name(archive, path))


def _elements(archive: zipfile.ZipFile, path: str) -> Iterator[tuple[str, Element]]:
    with archive.open(_stored_name(archive, path)) as part:
        for _, element in iterparse(part):
            yield _local(element.tag), element


@cache
def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


def _links(archive: zipfile.ZipFile, path: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that this one refers to, by id."""
    folder, name = posixpath.split(path)
    return {
        link.attrib["Id"]: (
            link.attrib["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
        )
        for link in fromstring(_read(archive, posixpath.join(folder, "_rels", f"{name}.rels")))
    }


def _shared_strings(archive: zipfile.ZipFile, path: str) -> list[str | _Runs]:
    strings = []
    for tag, element in _elements(archive, path):
        if tag == "si":
            strings.append(_string(element))
            element.clear()
    return strings


def _is_struck(font: Element) -> bool:
    return any(own.get("val", "1") in _TRUE for own in font.iterfind("{*}strike"))


def _string(element: Element) -> str | _Runs:
    """Without the reading in kana, which Excel keeps beside what was typed in Japanese."""
    runs: list[tuple[str, bool | None]] = []
    for part in element:
        if (tag := _local(part.tag)) == "t":
            runs.append((_unescaped(part.text or ""), None))
        elif tag == "r":
            font = part.find("{*}rPr")
            runs.append((_unescaped(part.findtext("{*}t", "")), None if font is None else _is_struck(font)))
    return runs[0][0] if len(runs) == 1 and runs[0][1] is None else tuple(runs)


def _as_struck(runs: _Runs, in_cell: bool) -> PartlyStruck:
    return from_runs((text, in_cell if own is None else own) for text, own in runs)


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)


def _formats(styles: Element) -> dict[str, _Style]:
    """By the number of a cell's style."""
    own = styles.iterfind("{*}numFmts/{*}numFmt")
    codes = BUILTIN_FORMATS | {int(entry.attrib["numFmtId"]): entry.get("formatCode", "") for entry in own}
    cell_styles = enumerate(styles.iterfind("{*}cellXfs/{*}xf"))
    struck = {index for index, font in enumerate(styles.iterfind("{*}fonts/{*}font")) if _is_struck(font)}
    return {
        str(index): (codes.get(int(style.get("numFmtId", 0)), ""), int(style.get("fontId", 0)) in struck)
        for index, style in cell_styles
    }


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def _area(reference: str) -> Area:
    """Whole columns and whole rows too, as L:L."""
    corners = [re.findall("([A-Za-z]*)([0-9]*)", corner)[0] for corner in reference.replace("$", "").split(":")]
    (left, top), (right, bottom) = corners[0], corners[-1]
    return int(top or 1), int(bottom or 2**20), _column(left or "A"), _column(right or "XFD")


class _SheetReader:
    def __init__(
        self,
        sheet: Sheet,
        strings: list[str | _Runs],
        formats: dict[str, _Style],
        conditional: Sequence[tuple[Area, str]] = (),
    ) -> None:
        self.sheet, self.strings, self.formats, self.conditional = sheet, strings, formats, conditional
        self.rules: list[tuple[Area, int]] = []
        """Of conditional formatting, each with the number of its style."""
        self.asks_to_calculate = False
        self.arrays: list[Area] = []
        """An array formula is written in its first cell alone."""

    def read(self, archive: zipfile.ZipFile, path: str) -> None:
        number = 0
        for tag, element in _elements(archive, path):
            if tag == "row":
                number = int(element.get("r", number + 1))
                self.arrays = [area for area in self.arrays if area[1] >= number]
                self.sheet.add_row(number, list(self._cells(element, number)))
                element.clear()
            elif tag == "mergeCell":
                self.sheet.merges.append(_area(element.attrib["ref"]))
            elif tag == "sheetCalcPr":
                self.asks_to_calculate = element.get("fullCalcOnLoad") in _TRUE
            elif tag == "conditionalFormatting":
                styles = [int(rule.attrib["dxfId"]) for rule in element if "dxfId" in rule.attrib]
                self.rules += [(_area(cells), style) for cells in element.get("sqref", "").split() for style in styles]

    def _cells(self, row: Element, number: int) -> Iterator[tuple[int, Cell]]:
        column = -1
        conditional = [(area, code) for area, code in self.conditional if area[0] <= number <= area[1]]
        for element in row:
            reference = element.get("r")
            column = _column(reference.rstrip("0123456789")) if reference else column + 1
            value: Value | _Runs = None
            is_formula = bool(self.arrays) and any(left <= column <= right for _, _, left, right in self.arrays)
            for part in element:
                if (tag := _local(part.tag)) == "v":
                    value = self._value(element.get("t", "n"), part.text or "")
                elif tag == "is":
                    value = _string(part)
                elif tag == "f":
                    is_formula = True
                    if part.get("t") in ("array", "dataTable") and part.get("ref"):
                        self.arrays.append(_area(part.attrib["ref"]))
            code, is_struck = self.formats.get(element.get("s", "0"), ("", False))
            content = _as_struck(value, is_struck) if isinstance(value, tuple) else value
            cell = self.sheet.cell(content, code, is_formula, is_struck)
            if conditional and not isinstance(value, tuple):
                cell = conditionally(cell, value, (code for area, code in conditional if area[2] <= column <= area[3]))
            if cell.text is not None:
                yield column, cell

    def _value(self, kind: str, stored: str) -> Value | _Runs:
        if kind in ("str", "inlineStr"):
            return _unescaped(stored)
        if not stored:
            return None
        match kind:
            case "n":
                return float(stored)
            case "s":
                return self.strings[int(stored)]
            case "b":
                return stored in _TRUE
            case "d" if ":" in stored[:4]:
                return datetime.combine(date(1899, 12, 31), time.fromisoformat(stored), tzinfo=None)
            case "d" if stored[0].isdigit():
                return datetime.fromisoformat(stored).replace(tzinfo=None)
        return stored
