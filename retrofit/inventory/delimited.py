"""CSV and TSV to a grid: the encoding and the separator come from the file."""

import codecs
import csv
import io
import re
from itertools import islice, zip_longest

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.grid import Grid
from retrofit.inventory.limits import MAX_CELL, MAX_COLUMNS, MAX_ROWS

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CHUNK = 50_000


def decode(data: bytes, file: str) -> str:
    # CP932, not Python's shift_jis, which lacks the circled digits and the kanji variants that ledgers are full of.
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1] or ["utf-8", "cp932"]
    if len(encodings) > 1 and (start := data[:400]).count(0) > len(start) // 4:
        encodings = ["utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"]
    furthest = 0
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            furthest = max(furthest, error.start)
            continue
        if "\0" in text:
            raise RetrofitError(f"{file}: this is not a text table. Save it as CSV.")
        return text.lstrip("\ufeff").rstrip("\x1a")
    line = data.count(b"\n", 0, furthest) + 1
    raise RetrofitError(f"{file}: line {line} is not text in UTF-8, CP932 or UTF-16. Save the file as CSV UTF-8.")


def _separator(text: str) -> str:
    if declared := re.match(r"sep=(.)\r?\n", text):
        return declared[1]
    # Headers hold no decimal commas, so the line with the most words tells best.
    lines = re.sub(r'"[^"]*"', "x", text[:100_000]).splitlines()[:30]
    return max(
        ",\t;|", key=lambda s: max((len(re.findall(rf"{re.escape(s)} *[^\W\d]", line)) for line in lines), default=0)
    )


def read_delimited(data: bytes, file: str, sha256: str) -> Grid:
    text = decode(data, file)
    separator = _separator(text)
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL))
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True, skipinitialspace=True)
    chunks, widths = [], list[int]()
    while True:
        records: list[list[str]] = []
        try:
            records.extend(islice(reader, _CHUNK))
        except csv.Error as error:
            cause = f"a cell is longer than {MAX_CELL} characters, or a" if "limit" in str(error) else "a"
            row = len(widths) + len(records) + 1
            raise RetrofitError(f'{file}: row {row}: {cause} quote (") is not closed at the end of its cell.') from None
        if not records:
            break
        widths.extend(map(len, records))
        if len(widths) > MAX_ROWS or max(widths[-len(records) :]) > MAX_COLUMNS:
            raise RetrofitError(f"{file}: more than {MAX_ROWS:,} rows or {MAX_COLUMNS:,} columns. Split the file.")
        columns = list(zip_longest(*records)) or [(None,) * len(records)]
        chunks.append(pl.DataFrame([pl.Series(str(i), column, dtype=pl.String) for i, column in enumerate(columns)]))
    if not chunks:
        raise RetrofitError(f"{file}: the file is empty.")
    cells = pl.concat(chunks, how="diagonal")
    rows = pl.int_range(1, cells.height + 1, eager=True)
    return Grid(file, cells, rows, sha256=sha256, separator=separator, widths=pl.Series(widths))
