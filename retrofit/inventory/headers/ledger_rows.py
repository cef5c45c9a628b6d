"""The header of an owner's own list: which rows it takes, and each column's heading in them."""

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from retrofit.inventory.headers.mapping import MOST_HEADER_ROWS, ColumnMapping, columns_named
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.headers.vocabulary import Claim, Heading, Levels, claims_on
from retrofit.inventory.spelling import is_dash

NAMING = ("structure_id", "name", "route")
Rows = Sequence[Sequence[str]]
_DATUM = re.compile(r"[-+]?\d[\d,.]*|[MTSHR]\d+[\d.]*|[○〇◯●×]")
_TITLE = re.compile(r"一覧|台帳|リスト|調書|現在|時点|単位|様式")


@dataclass(frozen=True)
class LedgerHeader:
    rows: range
    levels: dict[str, Levels]
    mapping: ColumnMapping | None
    """None where the vocabulary is to make one."""
    corrections: ColumnMapping | None = None


def claims(levels: Levels, reader: HeaderReader) -> tuple[Claim, ...]:
    """Those of the vocabulary, and that of an input's own name, which an overlay may have added."""
    found, name = claims_on(levels), reader.split(" ".join(levels))[0]
    if name in reader.structure_inputs and all(claim.name != name for claim in found):
        return (*found, Claim(name, 0, Heading.model_validate(name), is_exact=True))
    return found


def mapped_header(top: Rows, index: int, mappings: Sequence[ColumnMapping]) -> LedgerHeader | None:
    """The fewest rows from `index` on, and above it, in which a mapping finds its columns."""
    for mapping in (mapping for mapping in mappings if mapping.spec.columns):
        ids = columns_named(mapping.spec.columns["structure_id"][0].columns[:1], _levels(top[index : index + 1]))
        anchors = [int(column) for columns in ids.values() for column in columns]
        stop, fitting = _end(top, index, anchors), []
        for start in range(index, _start(top, index) - 1, -1):
            levels = _levels(top[start:stop])
            if all(columns_named(mapping.marks, levels).values()):
                fitting.append(LedgerHeader(range(start, stop), levels, mapping))
        if fitting:
            names = mapping.spec.named_columns
            return max(fitting, key=lambda h: sum(len(found) == 1 for found in columns_named(names, h.levels).values()))
    return None


def recognised_header(top: Rows, index: int, reader: HeaderReader) -> LedgerHeader | None:
    """A header that names its bridges in the row `index`, and gives a fact about them."""
    naming = [i for i, cell in enumerate(top[index]) if cell and _inputs([(cell,)], reader) & set(NAMING)]
    if not naming or len(set(top[index]) - {""}) < 2:
        return None
    rows = range(_start(top, index), _end(top, index, naming))
    levels = _levels(top[rows.start : rows.stop])
    found = _inputs(levels.values(), reader)
    return LedgerHeader(rows, levels, None) if found & set(NAMING) and found - set(NAMING) else None


def header_in(top: Rows, rows: range) -> LedgerHeader:
    return LedgerHeader(rows, _levels(top[rows.start : rows.stop]), None)


def names_bridges(header: LedgerHeader) -> bool:
    return any(claim.name in NAMING for levels in header.levels.values() for claim in claims_on(levels))


def guessed_header(top: Rows) -> LedgerHeader:
    """By the shape of the rows alone, where their words are not known."""
    counts = [len(set(row) - {""}) for row in top]

    def is_title(index: int) -> bool:
        """A merged cell has its text in every column, so only distinct texts count."""
        is_sparse = counts[index] <= max(counts) / 2
        return counts[index] < 2 or (is_sparse and (_has_data(top[index]) or any(map(_TITLE.search, top[index]))))

    index = next((index for index in range(len(top)) if not is_title(index)), 0)
    start, stop = _start(top, index), index + 1
    while stop < min(start + MOST_HEADER_ROWS, len(top) - 1) and not _has_data(below := top[stop]):
        above = list(zip(*top[index:stop], strict=True))
        # The row below is no bridge if it tells apart columns that have no heading of their own so far.
        parts = [i for i, cell in enumerate(below) if cell and (not any(above[i]) or above.count(above[i]) > 1)]
        first = next(i for i, cell in enumerate(top[index]) if cell)
        if not (parts and counts[stop] > 1) and not _is_heading(top[index][first], below[first]):
            break
        stop += 1
    return header_in(top, range(start, stop))


def _inputs(headings: Collection[Levels], reader: HeaderReader) -> set[str]:
    """Without those that are only hinted at, as a road's class is by its name."""
    return {claim.name for levels in headings for claim in claims(levels, reader) if not claim.heading.words}


def _has_data(cells: Sequence[str]) -> bool:
    return any(_DATUM.fullmatch(unicodedata.normalize("NFKC", cell)) for cell in cells)


def _start(top: Rows, index: int) -> int:
    start = index
    while start > max(index - 2, 0) and not _has_data(above := top[start - 1]):
        texts = set(above) - {""}
        if any(map(_TITLE.search, texts)) or (len(texts) == 1 and above[0]):
            break
        start -= 1
    return start


def _end(top: Rows, index: int, naming: Sequence[int]) -> int:
    """A row below belongs to the header if it names no bridge and holds no number."""
    stop = index + 1
    while naming and stop < min(index + 3, len(top)) and not _has_data(below := top[stop]):
        if not all(_is_heading(top[index][i], below[i]) for i in naming) or list(below) == list(top[index]):
            break
        stop += 1
    return stop


def _is_heading(above: str, cell: str) -> bool:
    is_known = any(claim.is_exact for levels in ((cell,), (above, cell)) for claim in claims_on(levels))
    return is_dash(cell) or cell == above or is_known or bool(re.fullmatch(r"[(（][^()（）]*[)）]", cell))


def _levels(rows: Rows) -> dict[str, Levels]:
    """A merged cell that was saved as CSV has its text in its first column only."""
    filled = [list(row) for row in rows]
    for depth, row in enumerate(filled[:-1]):
        for i in range(1, len(row)):
            have_parts = all(any(lower[j] for lower in rows[depth + 1 :]) for j in (i - 1, i))
            if not row[i] and have_parts and all(upper[i] == upper[i - 1] for upper in filled[:depth]):
                row[i] = row[i - 1]
    return {str(i): tuple(dict.fromkeys(filter(None, cells))) for i, cells in enumerate(zip(*filled, strict=True))}
