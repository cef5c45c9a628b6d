"""One table, written as xlsx, xls or ods."""

import re
import zipfile
from datetime import date
from typing import NamedTuple
from xml.sax.saxutils import escape

import xlsxwriter
import xlwt


class Styled(NamedTuple):
    value: object
    code: str
    """A key of ODS_STYLES."""


class Formula(NamedTuple):
    """As a program that cannot calculate writes it."""

    text: str


def _number(digits=1, places=0, more=""):
    return f'<number:number number:min-integer-digits="{digits}" number:decimal-places="{places}" {more}/>'


def _text(text):
    return f"<number:text>{text}</number:text>"


_ERA = '<number:era number:calendar="gengou" number:style="long"/><number:year number:calendar="gengou"/>'
# Each format as OpenDocument has it. Of two parts, the first is for numbers from 0 up.
ODS_STYLES = {
    "0": [_number()],
    "000": [_number(3)],
    "0.00": [_number(1, 2)],
    "#,##0": [_number(more='number:grouping="true"')],
    "0,": [_number(more='number:display-factor="1000"')],
    "0.0%": [_number(1, 1) + _text("%")],
    "0.0E+00": ['<number:scientific-number number:decimal-places="1" number:min-integer-digits="1"/>'],
    '"BR-"000': [_text("BR-") + _number(3)],
    '"S="0': [_text("S=") + _number()],
    '"D"0': [_text("D") + _number()],
    '"φ"0': [_text("φ") + _number()],
    **{f'0"{word}"': [_number() + _text(word)] for word in ("kN", "tf", "t", "tf/本", "kips", "m", "cm", "本")},
    "0;(0)": [_number(), _text("(") + _number() + _text(")")],
    '0"tf";"▲"0"tf"': [_number() + _text("tf"), _text("▲") + _number() + _text("tf")],
    '0"tf";[Red]0': [_number() + _text("tf"), _number()],
    "m-d": ["<number:month/>" + _text("-") + "<number:day/>"],
    '[$-411]ggge"年"': [_ERA + _text("年")],
}


def write_zip(path, parts):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


def rewritten(path, *changes):
    """The archive with each (pattern, replacement) applied to all its parts."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    for pattern, replacement in changes:
        assert any(re.search(pattern, text) for text in parts.values())
        parts = {name: re.sub(pattern, replacement, text) for name, text in parts.items()}
    return write_zip(path, parts)


def _cells(rows):
    for number, row in enumerate(rows):
        for column, cell in enumerate(row):
            if cell is not None:
                yield number, column, *(cell if isinstance(cell, Styled) else (cell, "General"))


def write_xlsx(path, sheets, finish=lambda book: None):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, column, value, code in _cells(rows):
                value = f"={value.text}" if isinstance(value, Formula) else value
                sheet.write(number, column, value, book.add_format({"num_format": code}))
        finish(book)
    return path


def write_xls(path, sheets, finish=lambda book: None):
    book = xlwt.Workbook(style_compression=2)
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for number, column, value, code in _cells(rows):
            value = xlwt.Formula(value.text) if isinstance(value, Formula) else value
            sheet.write(number, column, value, xlwt.easyxf(num_format_str=code))
    finish(book)
    book.save(path)
    return path


def _ods_styles():
    for index, (code, (*first, last)) in enumerate(ODS_STYLES.items()):
        kind = "percentage" if "%" in code else "date" if re.search("number:(year|day)", last) else "number"
        for part in first:
            yield f'<number:number-style style:name="P{index}">{part}</number:number-style>'
            last += f'<style:map style:condition="value()&gt;=0" style:apply-style-name="P{index}"/>'
        yield f'<number:{kind}-style style:name="N{index}">{last}</number:{kind}-style>'
        yield f'<style:style style:name="c{index}" style:family="table-cell" style:data-style-name="N{index}"/>'


def _ods_cell(cell):
    value, code = cell if isinstance(cell, Styled) else (cell, None)
    if value is None or isinstance(value, Formula):
        return f'<table:table-cell table:formula="of:={value.text}"/>' if value else "<table:table-cell/>"
    kind = "string" if isinstance(value, str) else "date" if isinstance(value, date) else "float"
    stored = {"string": "", "date": f'office:date-value="{value}"', "float": f'office:value="{value}"'}[kind]
    style = f'table:style-name="c{list(ODS_STYLES).index(code)}"' if code else ""
    text = escape(str(value)).replace("  ", " <text:s/>").replace("\n", "</text:p><text:p>")
    return f'<table:table-cell {style} office:value-type="{kind}" {stored}><text:p>{text}</text:p></table:table-cell>'


def write_ods(path, sheets):
    padding = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
    tables = "".join(
        f'<table:table table:name="{name}">'
        + "".join("<table:table-row>" + "".join(map(_ods_cell, row)) + "</table:table-row>" for row in rows)
        + padding
        + "</table:table>"
        for name, rows in sheets.items()
    )
    names = {name: name for name in ("office", "table", "text", "style")} | {"number": "datastyle"}
    spaces = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in names.items())
    styles = f"<office:automatic-styles>{''.join(_ods_styles())}</office:automatic-styles>"
    return write_zip(
        path, {"content.xml": f"<office:document-content {spaces}>{styles}{tables}</office:document-content>"}
    )


WRITERS = {"xlsx": write_xlsx, "xls": write_xls, "ods": write_ods}
