"""The table in which a boring log is typed."""

import io

import polars as pl

from retrofit.inventory.borings.soils import words
from retrofit.inventory.borings.typed import UNITS
from retrofit.report.workbooks.sheets import Sheet, workbook_of
from retrofit.run.tables import write_csv_to
from retrofit.wording import say

_NOTES = ("layers", "tests", "once")


def boring_template(suffix: str, lang: str) -> bytes:
    headers = {
        name: (others[0] if lang == "ja" else name) + (f" [{UNITS[name]}]" if name in UNITS else "")
        for name, others in words().headers.items()
    }
    table = pl.DataFrame(schema=dict.fromkeys(headers.values(), pl.String))
    if suffix.lower() == ".csv":
        write_csv_to(table, content := io.BytesIO())
        return content.getvalue()
    notes = [say(f"boring.template_{key}")[lang] for key in _NOTES]
    # Excel would make dates of the name 1-2 and of the blows 1/30.
    styles = {headers[name]: {"num_format": "@"} for name in ("boring", "n_value")}
    return workbook_of([Sheet(say("boring.template_sheet")[lang], table, notes, styles)])
