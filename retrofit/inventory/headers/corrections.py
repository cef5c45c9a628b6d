"""Corrections of single columns: which table they are for, and which of its columns each one means."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from retrofit.inventory.headers.ledger_rows import LedgerHeader, Rows, guessed_header, header_in, names_bridges
from retrofit.inventory.headers.mapping import (
    MOST_HEADER_ROWS,
    ColumnMapping,
    CorrectionSpec,
    MappingSpec,
    columns_named,
    header_key,
    layout_of,
    unique_labels,
)
from retrofit.inventory.headers.vocabulary import Levels

_YEAR = r"((?<![a-z])[hr]|平成|令和)(\d{1,2}(?!\d)|元)|(?<!\d)(?:19|20)\d\d(?!\d)"
_YEAR_BEFORE = {"h": 1988, "平成": 1988, "r": 2018, "令和": 2018}
_DATE = re.compile(rf"(?:{_YEAR})(?:年度?)?(?:[./]\d+|\d+[月日])*")
_POSITION = re.compile(r" \(column \d+\)$")


def year_in(label: str) -> int:
    """0 where the header names none."""
    if not (named := re.search(_YEAR, unicodedata.normalize("NFKC", label).lower())):
        return 0
    return _YEAR_BEFORE[named[1]] + int(named[2].replace("元", "1")) if named[1] else int(named[0])


def _timeless(label: str) -> str:
    """What stays of a header from year to year, and when a column is put in before it."""
    return header_key(_DATE.sub("<year>", unicodedata.normalize("NFKC", _POSITION.sub("", label)).lower()))


def changes(layout: Sequence[str], levels: Mapping[str, Levels]) -> int | None:
    """How many headers were added or dropped. None where they are so many that this is another table."""
    labels = layout_of(levels)
    known, found = ({*map(_timeless, own)} for own in (layout, labels))
    if len(known - found) > len(known) // 5 or len(known ^ found) > max(2, len(known) // 4):
        return None
    # A further year's column never makes another table, but a layout that has it is closer.
    return len(known ^ found) + abs(len(layout) - len(labels))


def corrected_columns(spec: MappingSpec, levels: Mapping[str, Levels]) -> dict[str, tuple[CorrectionSpec, ...]]:
    """By the column. A new year's column is read as the latest year of the layout was."""
    labels, named = unique_labels(levels), columns_named(spec.corrections, levels)
    known = {header_key(label) for label in (*spec.layout, *spec.corrections)}
    found: dict[str, tuple[CorrectionSpec, ...]] = {}
    for name, uses in spec.corrections.items():
        columns = named[name] if len(named[name]) == 1 else []
        alike = [column for column, label in labels.items() if _timeless(label) == _timeless(name)]
        before = [label for label in dict.fromkeys((*spec.layout, name)) if _timeless(label) == _timeless(name)]
        is_read = any(use.input for use in uses)
        if not is_read and len(alike) < len(before):
            continue  # it was left unread in favour of a column that this table lacks
        if _POSITION.search(name):
            if len(alike) == len(before) > 1:
                columns = [alike[before.index(name)]]
        # That one year is not to be read says nothing of the year that is added beside it.
        elif year_in(name) >= max(map(year_in, before)) and (is_read or not columns):
            columns = columns + [c for c in alike if header_key(labels[c]) not in known]
        found |= dict.fromkeys(columns, uses)
    return found


def _misfit(spec: MappingSpec, header: LedgerHeader) -> int | None:
    if spec.layout:
        return changes(spec.layout, header.levels)
    if not spec.corrections:
        return len(header.levels) if spec.sheets or names_bridges(header) else None
    found = corrected_columns(spec, header.levels).values()
    # Any that was made for this very layout goes first.
    return len(header.levels) if all(any(uses is own for own in found) for uses in spec.corrections.values()) else None


def _headers(
    spec: MappingSpec, top: Rows, numbers: Sequence[int], usual: LedgerHeader | None
) -> Iterator[LedgerHeader]:
    """The likeliest first. A layout is found again below a longer or a shorter title."""
    depths: Sequence[int] = range(1, MOST_HEADER_ROWS + 1)
    if spec.header_rows:
        stated = [i for i, number in enumerate(numbers) if min(spec.header_rows) <= number <= max(spec.header_rows)]
        if stated:
            yield header_in(top, range(stated[0], stated[-1] + 1))
        depths = (len(stated) or 1, len(spec.header_rows)) if spec.layout else ()
    else:
        yield from filter(None, (usual, guessed_header(top)))
    names = {_timeless(name) for name in (*spec.layout, *spec.corrections)} - {""}
    for start, row in enumerate(top):
        # Most rows are data, and hold no part of any header.
        if depths and any(key in name for key in {*map(_timeless, row)} - {""} for name in names):
            yield from (header_in(top, range(start, start + d)) for d in depths if start + d <= len(top))


def corrected_header(
    top: Rows, numbers: Sequence[int], usual: LedgerHeader | None, mappings: Sequence[ColumnMapping]
) -> LedgerHeader | None:
    """With the corrections whose layout is the closest. `usual` is the header that is found without any."""
    fitting = [
        (misfit, replace(header, corrections=own))
        for own in mappings
        if own.spec.is_partial
        for header in _headers(own.spec, top, numbers, usual)
        if (misfit := _misfit(own.spec, header)) is not None
    ]
    if not fitting:
        return None
    header = min(fitting, key=lambda pair: pair[0])[1]
    wholes = (own for own in mappings if own.spec.columns and all(columns_named(own.marks, header.levels).values()))
    return replace(header, mapping=next(wholes, None))
