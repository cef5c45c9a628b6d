"""The sheet on which an engineer signs rules off. `--checked` reads it back."""

from collections.abc import Mapping, Sequence

import xlsxwriter

from retrofit.language.book import RuleBook
from retrofit.report.figures.svg import text_width
from retrofit.report.workbooks.results import HEADER_STYLE
from retrofit.run.signoff_file import COLUMNS, as_cells, fingerprint, header
from retrofit.wording import say

_WIDTHS = {"result": 12, "source": 30, "name": 16, "date": 12, "remark": 30, "fingerprint": 15}
WIDEST = 60


def write_signoff_sheet(
    workbook: xlsxwriter.Workbook,
    book: RuleBook,
    rule_ids: Sequence[str],
    leading: Mapping[str, Sequence[str | int]],
    lang: str,
) -> None:
    """`leading` has a value for each of `rule_ids`. Other rules that are signed off follow, so that none is lost."""
    sheet, listed = workbook.add_worksheet(say("signoff.sheet")[lang]), set(rule_ids)
    rules = [*rule_ids, *(name for name in book.signoffs if name not in listed)]
    cell = {"valign": "top", "text_wrap": True, "border": 1, "border_color": "#c9ced6"}
    plain, faint = workbook.add_format(cell), workbook.add_format(cell | {"font_color": "#6b7280"})
    to_fill = cell | {"bg_color": "#fffbe6", "num_format": "@"}
    styles = dict.fromkeys(_WIDTHS, workbook.add_format(to_fill)) | {"fingerprint": faint}
    styles["date"] = workbook.add_format(to_fill | {"num_format": "yyyy-mm-dd", "align": "left"})
    given = [(header("rule")[lang], rules), *leading.items()]
    titles = [*(title for title, _ in given), *(header(key)[lang] for key in COLUMNS[1:])]
    bold = workbook.add_format(HEADER_STYLE)
    for column, title in enumerate(titles):
        sheet.write_string(0, column, title, bold)
    for column, (title, values) in enumerate(given):
        longest = max(text_width(line, 2) for value in (title, *values) for line in str(value).split("\n"))
        sheet.set_column(column, column, min(longest + 3, WIDEST))
    for column, key in enumerate(COLUMNS[1:], len(given)):
        sheet.set_column(column, column, _WIDTHS[key])
    for row, rule in enumerate(rules, 1):
        for column, (_, values) in enumerate(given):
            value = values[row - 1] if row <= len(values) else ""
            (sheet.write_string if isinstance(value, str) else sheet.write_number)(row, column, value, plain)
        signoff = book.signoffs.get(rule)
        cells = as_cells(signoff, lang) if signoff else {"fingerprint": fingerprint(book, rule)}
        for column, key in enumerate(COLUMNS[1:], len(given)):
            if cells.get(key):
                sheet.write_string(row, column, cells[key], styles[key])
            else:
                sheet.write_blank(row, column, None, styles[key])
    choices = [say(f"signoff.{result}")[lang] for result in ("confirmed", "wrong")]
    sheet.data_validation(1, len(given), max(len(rules), 1), len(given), {"validate": "list", "source": choices})
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(rules), len(titles) - 1)
