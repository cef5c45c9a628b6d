"""CSV and TSV to a grid: the encoding and the separator come from the file, which is read a block at a time."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterator, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor
from itertools import chain
from typing import IO, NamedTuple

import numpy as np
import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.coded import CODED, is_coded
from retrofit.inventory.formats.grid import Grid, cells_from_records, check_size
from retrofit.inventory.formats.limits import MAX_CELL, MAX_COLUMNS
from retrofit.inventory.formats.lines import lines_of
from retrofit.inventory.formats.regular_rows import regular_width
from retrofit.inventory.formats.stray_quotes import refuse_swallowed_rows
from retrofit.language.decoding import AmbiguousTextError, NotTextError, decode, encoding_of, likely_encoding
from retrofit.wording import say

_BLOCK, _PIECE = 2**22, 2**16
_LINES_IN_A_ROW = 1000
_USUAL = ",\t;|"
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
        _USUAL, key=lambda s: max((len(re.findall(rf"{re.escape(s)} *[^\W\d]", line)) for line in lines), default=0)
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
            for block, lengths in _blocks(_decoded_ahead(text, separator, helper), separator, file):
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


class _Block(NamedTuple):
    lines: bytes
    """In UTF-8."""
    width: int | None
    """Set where there are quotes and the rows are regular. Polars reads those as `_records` does, only faster."""


def _next_block(text: IO[str], separator: str) -> _Block:
    """Whole lines, which end outside quotes if they can. Small pieces let the other thread have its turns."""
    pieces = [text.read(size := min(_PIECE, _BLOCK)).lstrip("\ufeff").encode()]
    pieces += [text.read(size).encode() for _ in range(_BLOCK // size - 1)]
    pieces.append(text.readline().encode())
    odd, spare = sum(np.count_nonzero(np.frombuffer(own, np.uint8) == ord('"')) for own in pieces) % 2, _LINES_IN_A_ROW
    while odd and (spare := spare - 1) and (line := text.readline()):
        pieces.append(line.encode())
        odd = (odd + line.count('"')) % 2
    lines = b"".join(pieces).rstrip(b"\x1a")
    width = regular_width(lines, separator) if b'"' in lines and separator in _USUAL else None
    return _Block(lines, width if width and 1 < width <= MAX_COLUMNS else None)


def _decoded_ahead(text: IO[str], separator: str, helper: Executor) -> Iterator[_Block]:
    """Decoding takes as long as splitting, so the next blocks are decoded meanwhile. `helper` has one thread."""
    ahead = deque(helper.submit(_next_block, text, separator) for _ in range(2))
    while (block := ahead.popleft().result()).lines:
        ahead.append(helper.submit(_next_block, text, separator))
        yield block


def _blocks(source: Iterator[_Block], separator: str, file: str) -> Iterator[tuple[pl.DataFrame, pl.Series]]:
    """Some whole rows at a time: their cells, and how many each row had. The first rows decide what is coded."""
    rows, widest, coded = 0, 0, list[str]()
    for block, width in source:
        if width:
            schema = {name: CODED if name in coded else pl.String() for name in map(str, range(width))}
            # Under a header of its own, so that Polars takes the first bytes for neither a mark nor a compression.
            headed = f"{separator.join(schema)}\n".encode() + block
            cells = pl.read_csv(headed, separator=separator, schema=schema, null_values="")
            widths = pl.repeat(cells.width, cells.height, eager=True)
        elif b'"' in block or (b"\r" in block and re.search(b"\r(?!\n)", block)):
            cells, lengths = cells_from_records(_records(block, source, separator, file, rows), file)
            cells, widths = cells.select(pl.all().replace("", None)), pl.Series(lengths)
        else:
            # Without quotes a line is a row and a separator ends a cell, which Polars splits many times faster.
            lines = lines_of(block.decode()).to_frame()
            widths = lines.to_series().str.count_matches(separator, literal=True) + 1
            check_size(file, lines.height, width := int(widths.to_numpy().max()))
            split = pl.first().str.split_exact(separator, width - 1).struct.rename_fields([*map(str, range(width))])
            cells = lines.select(split).to_series().struct.unnest().select(pl.all().replace("", None))
        coded = _repetitive(cells) if not rows and len(block) >= _BLOCK else coded
        check_size(file, rows := rows + cells.height, widest := max(widest, cells.width))
        cells = cells.cast({own.name: CODED for own in cells if own.name in coded and not is_coded(own)})
        yield cells, widths.cast(pl.Int64)


def _records(block: bytes, rest: Iterator[_Block], separator: str, file: str, above: int) -> Iterator[list[str]]:
    """The rows of the block. Where the last goes on in the next one, as a cell can hold line breaks, those too."""
    csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL))
    begun = 0

    def lines() -> Iterator[str]:
        nonlocal begun
        for part in chain([block], (own.lines for own in rest)):
            begun += len(own := io.StringIO(part.decode(), newline="").readlines())
            yield from own

    reader = csv.reader(lines(), delimiter=separator, strict=True, skipinitialspace=True)
    try:
        for record in reader:
            yield record
            above += 1
            if reader.line_num == begun:
                return
    except csv.Error as error:
        key = "file.long_cell_or_open_quote" if "limit" in str(error) else "file.open_quote"
        raise RetrofitError(say(key, file=file, row=above + 1, limit=MAX_CELL)) from None
