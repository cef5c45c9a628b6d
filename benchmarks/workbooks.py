"""Reading a workbook with many merged ranges, beside the same table without them."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import xlsxwriter

from benchmarks.inventories import inventory
from benchmarks.timing import Figure, agree, best_of
from retrofit.inventory.formats.files import read_grids

ROWS = 40_000
MERGED = ("structure_id", "kind", "width [mm]")
"""Each of these is merged over every two rows."""


def _write(path: Path, merged: bool) -> Path:
    table = inventory("wall_section", ROWS)
    positions = [table.columns.index(name) for name in MERGED]
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, table.columns)
        for number, row in enumerate(table.iter_rows(), start=1):
            sheet.write_row(number, 0, row)
            for column in positions if merged and number % 2 == 0 else ():
                sheet.merge_range(number - 1, column, number, column, row[column])
                sheet.write_blank(number, column, None, book.formats[0])
    return path


def figures() -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        plain, merged = _write(Path(folder, "plain.xlsx"), False), _write(Path(folder, "merged.xlsx"), True)
        theirs, (expected,) = best_of(1, lambda: read_grids(plain))
        ours, (found,) = best_of(1, lambda: read_grids(merged))
    agree(found.cells.equals(expected.cells), "the cells of the merged and the plain sheet")
    work = f"Read {ROWS:,} rows of xlsx with {ROWS // 2 * len(MERGED):,} merged ranges"
    yield Figure(work, "the same without merges", ours, theirs, at_most=2)
