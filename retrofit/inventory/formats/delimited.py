"""CSV and TSV to a grid: the encoding and the separator come from the file, which is read a block at a time."""

import csv
import io
import re
from collections.abc import Iterator, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor
from itertools import chain
from typing import IO

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.coded import CODED, is_coded
from retrofit.inventory.formats.grid import Grid, cells_from_records, check_size
from retrofit.inventory.formats.limits import MAX_CELL, MAX_COLUMNS
from retrofit.inventory.formats.lines import lines_of
from retrofit.inventory.formats.stray_quotes import refuse_swallowed_rows
from retrofit.language.decoding import AmbiguousTextError, NotTextError, decode, encoding_of, likely_encoding
from retrofit.wording import say

_BLOCK = 2**22
_LINES_IN_A_ROW = 1000
_WIDE = 50
"""From so many columns on, a file of several blocks has those coded that repeat. Elsewhere it saves too little."""


def read_text(data: bytes, file: str) -> str:
    try:
        return decode(data)
    except NotTextError as error:
        raise _refusal(error, file) from None


def _refusal(error: NotTextError, file: str) -> RetrofitError:
    if isinstance(error, AmbiguousTextError):
        cp932, euc = error.readings
        return RetrofitError(say("file.ambiguous_encoding", file=file, line=error.line, cp932=cp932, euc=euc))
    return RetrofitError(say("file.undecodable" if error.line else "file.not_text", file=file, line=error.line))


def _separator(text: str) -> str:
    if declared := re.match(r"sep=(.)\r?\n", text):
        return declared[1]
    # Headers hold no decimal commas, so the line with the most words tells best.
    lines = re.sub(r'"[^"]*"', "x", text).splitlines()[:30]
    return max(
        ",\t;|", key=lambda s: max((len(re.findall(rf"{re.escape(s)} *[^\W\d]", line)) for line in lines), default=0)
    )


def read_delimited(stream: IO[bytes], file: str) -> Grid:
    try:
        try:
            return _read(stream, likely_encoding(stream), file)
        except (UnicodeError, RetrofitError):
            encoding_of(stream)  # knows the line of a bad byte, which goes before any other fault
            raise
    except NotTextError as error:
        raise _refusal(error, file) from None


def _read(stream: IO[bytes], encoding: str, file: str) -> Grid:
    stream.seek(0)
    text = io.TextIOWrapper(stream, encoding, newline="")
    try:
        start = text.read(100_000).lstrip("\ufeff")
        if not start.strip().rstrip("\x1a") and not text.read(1):
            raise RetrofitError(say("file.empty", file=file))
        text.seek(0)
        separator = _separator(start)
        cells, widths, dtypes = list[dict[str, pl.Series]](), [], dict[str, pl.DataType]()
        with ThreadPoolExecutor(1) as helper:
            for block, lengths in _blocks(text, separator, file, helper):
                cells.append({own.name: own for own in block.rechunk() if own.null_count() < block.height})
                widths.append(lengths)
                dtypes |= block.schema
    finally:
        text.detach()
    lengths = pl.concat(widths)
    table = _stacked(cells, [*map(len, widths)], dtypes)
    refuse_swallowed_rows(table, lengths, separator, file)
    return Grid(file, table, pl.int_range(1, table.height + 1, eager=True), separator=separator, widths=lengths)


def _stacked(blocks: list[dict[str, pl.Series]], heights: list[int], dtypes: Mapping[str, pl.DataType]) -> pl.DataFrame:
    """A column at a time, each in place of its parts. Those that are empty share one blank column."""
    blanks = {dtype: pl.Series(dtype=dtype).clear(sum(heights)) for dtype in set(dtypes.values())}

    def column(name: str) -> pl.Series:
        blank = blanks[dtypes[name]]
        if not any(name in block for block in blocks):
            return blank
        parts = [block.pop(name, blank[:height]) for block, height in zip(blocks, heights, strict=True)]
        return pl.concat(parts, rechunk=True)

    return pl.DataFrame({name: column(name) for name in dtypes})


def _repetitive(cells: pl.DataFrame) -> list[str]:
    return [own.name for own in cells if own.n_unique() <= cells.height / 2] if cells.width >= _WIDE else []


def _regular_rows(block: str, separator: str) -> bytes | None:
    """None unless the rows are equally long and plainly quoted. Polars reads those as `_records` does, only faster."""
    width = re.sub('"[^"]*"', "", block[:MAX_CELL]).partition("\n")[0].count(separator) + 1
    if separator not in ",\t;|" or not 1 < width <= MAX_COLUMNS:
        return None
    cell = f'(?:"(?:[^"]|"")*"|[^ "{separator}\r\n][^"{separator}\r\n]*)?'
    rows = f"\\A(?:{cell}(?:[{separator}]{cell}){{{width - 1}}}\r?\n)+\\z"
    try:
        if not pl.Series([block]).str.contains(rows).item():
            return None
    except pl.exceptions.PolarsError:
        return None
    # Under a header of its own, so that Polars takes the first bytes for neither a mark nor a compression.
    return f"{separator.join(map(str, range(width)))}\n".encode() + block.encode()


def _next_block(text: IO[str], separator: str) -> tuple[str, bytes | None]:
    """Its text, and its regular rows if it has quotes."""
    block = (text.read(_BLOCK) + text.readline()).lstrip("\ufeff").rstrip("\x1a")
    odd, spare = block.count('"') % 2, _LINES_IN_A_ROW
    while odd and (spare := spare - 1) and (line := text.readline().rstrip("\x1a")):
        block, odd = block + line, (odd + line.count('"')) % 2
    return block, _regular_rows(block, separator) if '"' in block else None


def _blocks(text: IO[str], separator: str, file: str, helper: Executor) -> Iterator[tuple[pl.DataFrame, pl.Series]]:
    """Some whole rows at a time: their cells, and how many each row had. The first rows decide what is coded."""
    rows, widest, coded = 0, 0, list[str]()
    block, regular = _next_block(text, separator)
    while block:
        # Regular rows end with their block, so the next can be decoded while Polars splits them.
        ahead = helper.submit(_next_block, text, separator) if regular else None
        if regular:
            names = regular[: regular.index(b"\n")].decode().split(separator)
            schema = {name: CODED if name in coded else pl.String() for name in names}
            cells = pl.read_csv(regular, separator=separator, schema=schema, null_values="")
            widths = pl.repeat(cells.width, cells.height, eager=True)
        elif '"' in block or ("\r" in block and re.search("\r(?!\n)", block)):
            cells, lengths = cells_from_records(_records(block, text, separator, file, rows), file)
            cells, widths = cells.select(pl.all().replace("", None)), pl.Series(lengths)
        else:
            # Without quotes a line is a row and a separator ends a cell, which Polars splits many times faster.
            lines = lines_of(block).to_frame()
            widths = lines.to_series().str.count_matches(separator, literal=True) + 1
            check_size(file, lines.height, width := int(widths.to_numpy().max()))
            split = pl.first().str.split_exact(separator, width - 1).struct.rename_fields([*map(str, range(width))])
            cells = lines.select(split).to_series().struct.unnest().select(pl.all().replace("", None))
        coded = _repetitive(cells) if not rows and len(block) >= _BLOCK else coded
        check_size(file, rows := rows + cells.height, widest := max(widest, cells.width))
        cells = cells.cast({own.name: CODED for own in cells if own.name in coded and not is_coded(own)})
        yield cells, widths.cast(pl.Int64)
        block, regular = ahead.result() if ahead else _next_block(text, separator)


def _records(block: str, rest: IO[str], separator: str, file: str, above: int) -> Iterator[list[str]]:
    """The rows that begin in the block. The last may go on in `rest`, as a cell can hold line breaks."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL))
    lines = io.StringIO(block, newline="").readlines()
    source = chain(lines, (line.rstrip("\x1a") for line in iter(rest.readline, "")))
    reader = csv.reader(source, delimiter=separator, strict=True, skipinitialspace=True)
    try:
        while reader.line_num < len(lines):
            yield next(reader)
            above += 1
    except csv.Error as error:
        key = "file.long_cell_or_open_quote" if "limit" in str(error) else "file.open_quote"
        raise RetrofitError(say(key, file=file, row=above + 1, limit=MAX_CELL)) from None
