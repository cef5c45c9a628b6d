"""Where the table is in a grid: its header, its rows of data, and the rows that are neither."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.coded import decoded, edited, sharing_blanks, texts_in
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.formats.limits import MAX_CELL
from retrofit.inventory.headers.corrections import corrected_header
from retrofit.inventory.headers.duplicates import without_duplicates
from retrofit.inventory.headers.ledger_rows import LedgerHeader, guessed_header, mapped_header, recognised_header
from retrofit.inventory.headers.mapping import HEADER_WITHIN, ColumnMapping, columns_named
from retrofit.inventory.headers.meaning import Header, HeaderReader
from retrofit.inventory.headers.repeats import repeated_headers, without_numbers
from retrofit.inventory.headers.rows import header_at
from retrofit.inventory.headers.stated_units import refuse_stated_units
from retrofit.inventory.model import problem, problems_at
from retrofit.inventory.spelling import folded
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.schema import Text
from retrofit.wording import say

REQUIRED = ("structure_id", "member_id", "kind")
GUIDE_MARK = "記入の手引き"
"""How the template's sheet of instructions begins, which is passed over without a word."""
_PADDING = " \t\r\n\u00a0\u3000\u200b\ufeff"
_PADDED_OR_EMPTY = f"^[{_PADDING}]|[{_PADDING}]$|^$"
_TOTAL = r"(?i)^((sub|grand )?totals?:?|sum|合\s*計|小\s*計|総\s*計|計)([\s(（:：]*[\d,]+\s*橋[)）]?)?$"
_NOTE = _TOTAL + r"|^(#|※|注[\d０-９:：)）\s]|備考|notes?:|source:)"


class NoTableError(RetrofitError):
    """The grid holds no table of members. In a workbook that is no obstacle while another sheet does."""

    def __init__(self, message: Text, has_content: bool = False, has_header: bool = False) -> None:
        super().__init__(message)
        self.has_content, self.has_header = has_content, has_header


class LeftOutError(NoTableError):
    """The owner said not to read the sheet."""


@dataclass(frozen=True)
class Layout:
    headers: dict[str, Header]
    """By the column's name in `data`."""
    header_row: int
    data: pl.DataFrame
    """Trimmed cells, with `source` and `row`. A ledger's may be coded."""
    problems: list[pl.DataFrame]
    ragged: pl.Series
    kind: str | None
    """Of the rows that do not say: that of the mapping, or the one that the sheet is named after."""
    ledger: LedgerHeader | None
    """Set where the headers are an owner's own. They then mean nothing until a mapping is applied."""
    dismissed: frozenset[str] = frozenset()
    """The columns of `data` that the owner said to leave unread."""
    hidden: Mapping[str, str] = field(default_factory=dict)
    """For each column that a whole mapping hides from the vocabulary, the input that it would have given."""


@dataclass(frozen=True)
class Outline:
    """A grid's header, whether or not its table can be read."""

    table: pl.DataFrame
    top: list[list[str]]
    index: int
    header: LedgerHeader
    is_standard: bool
    """It has the product's own headers."""
    refusal: RetrofitError | None

    @property
    def header_rows(self) -> list[int]:
        return [self.table["row"][index] for index in self.header.rows]


def outline_of(grid: Grid, source: int, reader: HeaderReader, mappings: Sequence[ColumnMapping]) -> Outline:
    table = _trimmed(grid, source)
    top = [[cell or "" for cell in row] for row in table.select(grid.cells.columns).head(HEADER_WITHIN + 3).iter_rows()]
    if not top:
        raise NoTableError(say("mapping.empty", place=grid.place))
    index, usual, refusal = 0, None, None
    try:
        index, usual = _header_index(top, reader, mappings, grid.place, reader.kinds.get(folded(grid.sheet)))
    except RetrofitError as error:
        refusal = error
    is_standard = not (usual or refusal)
    header = corrected_header(top, table["row"].head(len(top)).to_list(), usual, mappings)
    # Corrections that only choose sheets do not make a table of what is none.
    if header and (own := header.corrections) and not is_standard and (own.spec.corrections or own.spec.header_rows):
        if not (usual and usual.rows == header.rows):
            index = max(header.rows, key=lambda row: table["width"][row])
        return Outline(table, top, index, header, False, None)
    found = replace(usual or guessed_header(top), corrections=header.corrections if header else None)
    return Outline(table, top, index, found, is_standard, refusal)


def _is_wanted(grid: Grid, mappings: Sequence[ColumnMapping]) -> bool:
    return not grid.hidden or any(own.spec.reads_sheet(grid.sheet) for own in mappings)


def find_layout(
    grid: Grid, source: int, reader: HeaderReader, mappings: Sequence[ColumnMapping], is_alone: bool = False
) -> Layout:
    """A sheet that `is_alone` in its file is not one of several to choose from."""
    hidden = NoTableError(say("mapping.hidden", place=grid.place), has_content=not grid.cells.is_empty())
    if not _is_wanted(grid, mappings):
        raise hidden
    outline = outline_of(grid, source, reader, mappings)
    if (
        (corrections := outline.header.corrections)
        and corrections.spec.reads_sheet(grid.sheet) is False
        and not is_alone
    ):
        raise LeftOutError(say("mapping.left_out", place=grid.place, file=corrections.place("").file), has_content=True)
    if not _is_wanted(grid, [corrections] if corrections else []):
        raise hidden
    if outline.refusal:
        raise outline.refusal
    columns, table, top, index = grid.cells.columns, outline.table, outline.top, outline.index
    kind, ledger = reader.kinds.get(folded(grid.sheet)), None if outline.is_standard else outline.header
    if ledger:
        labels, rows = [" ".join(levels) for levels in ledger.levels.values()], ledger.rows
    else:
        (labels, rows), table = header_at(top, index, reader), decoded(table)
    header_row, first_cell = table["row"][index], pl.coalesce(columns)
    place = say("mapping.row", place=grid.place, row=header_row)
    wanted, data = table["width"][index], table.slice(rows.stop)
    named = dict(zip(columns[:wanted], labels, strict=False))
    unread: list[tuple[str, Text]] = []
    if ledger:
        headers = {column: Header(label) for column, label in named.items()}
        is_note = _notes_in_ledger(data, columns, top[rows.start : rows.stop])
    else:
        headers = {column: reader.read(label, place) for column, label in named.items()}
        headers |= _renamed(named, reader, mappings)
        headers, unread = without_duplicates(headers, data, reader, place)
        is_note = _notes_among_members(table, top, index, rows, labels, headers, reader, grid)
    problems = [
        *(problem(source, header_row, label, text, "warning") for label, text in unread),
        problems_at(decoded(table.head(rows.start)), "", first_cell, say("problem.skipped_title"), "skipped"),
        problems_at(decoded(data.filter(is_note)), "", first_cell, say("problem.skipped_note"), "skipped"),
    ]
    data = sharing_blanks(data.filter(~is_note))
    if data.is_empty():
        raise NoTableError(say("mapping.no_rows", place=grid.place, row=header_row), has_header=True)
    ragged = _ragged(data, columns, wanted, max(i for i, label in enumerate(labels) if label) + 1)
    for (found,), shifted in data.filter(ragged).group_by("width", maintain_order=True):
        problems.append(problems_at(shifted, "", pl.lit(None), say("problem.ragged_row", found=found, wanted=wanted)))
    return Layout(headers, header_row, data.drop("width"), problems, ragged, str(kind) if kind else None, ledger)


def _renamed(labels: dict[str, str], reader: HeaderReader, mappings: Sequence[ColumnMapping]) -> dict[str, Header]:
    """By the first mapping that renames, and whose columns are all there."""
    levels: dict[str, tuple[str, ...]] = {column: (label,) for column, label in labels.items()}
    for mapping in (mapping for mapping in mappings if mapping.spec.rename):
        found, headers = columns_named([*mapping.marks, *mapping.spec.rename], levels), {}
        if not all(len(columns) == 1 for columns in found.values()):
            continue
        for name, target in mapping.spec.rename.items():
            header, (column,) = reader.read(target, str(where := mapping.place(name))), found[name]
            if target and not header.name:
                raise RuleError(
                    where, say("mapping.no_input", name=target, hint=suggestion(target, set(reader.names.values())))
                )
            if reader.split(labels[column])[0] in REQUIRED:
                raise RuleError(where, say("mapping.id_renamed", name=name))
            headers[column] = replace(header, typed=labels[column])
        return headers
    return {}


def _notes_in_ledger(data: pl.DataFrame, columns: list[str], header: Sequence[Sequence[str]]) -> pl.Series:
    """Totals, notes, subheadings and the header of a further page. A bridge whose number is marked ※ is none of them."""
    first = pl.Series(dtype=pl.String).clear(data.height)
    for column in columns:
        first = first.fill_null(data[column].cast(pl.String)) if first.has_nulls() else first
    starts, first_cell = [next(filter(None, row)) for row in header], pl.coalesce(columns)
    rows = data.with_row_index().filter(
        first.str.contains(_NOTE + "|^([【■◆`]|資料|出典|以上|以下余白)") | first.is_in(starts)
    )
    rows = decoded(rows).select("index", first_cell.str.contains(_TOTAL).alias("total"), pl.col(columns).fill_null(""))
    notes = [
        index
        for index, is_total, *cells in rows.iter_rows()
        if is_total or cells in header or (len(texts := set(cells) - {""}) < 2 and not texts <= set(starts))
    ]
    return pl.int_range(data.height, eager=True).is_in(notes)


def _notes_among_members(
    table: pl.DataFrame,
    top: list[list[str]],
    index: int,
    rows: range,
    labels: list[str],
    headers: dict[str, Header],
    reader: HeaderReader,
    grid: Grid,
) -> pl.Series:
    """Refuses a note, a title or a group heading that states a unit."""
    # A column of its own: as an expression it would be worked out again for each column that is compared with it.
    columns, first_cell = grid.cells.columns, pl.col("first")
    table = table.with_columns(first=pl.coalesce(columns))
    data = table.slice(rows.stop)
    position = {header.name: pl.col(column) for column, header in headers.items()}
    unnamed = pl.all_horizontal(
        True,
        *(
            position[name].is_null() | (position[name] == first_cell)
            for name in ("kind", "member_id", "name")
            if name in position
        ),
    )
    wordy = without_numbers(data, headers)
    repeated = pl.col("row").is_in(repeated_headers(wordy, top[rows.start : rows.stop], headers, reader, grid.place))
    alone = pl.all_horizontal(pl.col(columns).is_null() | (pl.col(columns) == first_cell))
    # "#4" with other cells beside it is an id.
    noted = unnamed & first_cell.str.contains(_NOTE) & (alone | ~first_cell.str.contains(r"^#\s*\d"))
    is_note = data.select((repeated | noted).alias("note")).to_series()
    remarks = pl.concat([table.head(index), data.filter(is_note), wordy.filter(alone)]).unique(
        columns, maintain_order=True, keep="first"
    )
    for number, *cells in remarks.select("row", pl.col(columns).fill_null("")).iter_rows():
        are_groups = index > 0 and cells == top[index - 1]
        refuse_stated_units(cells, headers, reader, say("mapping.row", place=grid.place, row=number), are_groups)
    for row in range(index, rows.stop):
        groups = [cell if cell and cell not in label else "" for cell, label in zip(top[row], labels, strict=True)]
        place = say("mapping.row", place=grid.place, row=table["row"][row])
        refuse_stated_units(groups, headers, reader, place, are_groups=True)
    return is_note


def _trimmed(grid: Grid, source: int) -> pl.DataFrame:
    """Without padding or empty rows, and with each row's `source`, `row` and `width`."""
    cells, is_filled, is_overlong = {}, pl.repeat(False, grid.cells.height, eager=True), pl.Series([False])
    # A column at a time, and only those that change, as a copy of a national ledger takes gigabytes.
    for column in grid.cells.iter_columns():
        if column.null_count() < len(column):
            if (texts := texts_in(column)).str.contains(_PADDED_OR_EMPTY).any():
                column = edited(column, lambda own: own.str.strip_chars(_PADDING).replace("", None))
            if (texts.str.len_bytes() > MAX_CELL).any():
                is_overlong = (column.cast(pl.String).str.len_chars() > MAX_CELL).fill_null(False) | is_overlong
            is_filled |= column.is_not_null()
        cells[column.name] = column
    widths = grid.cells.width if grid.widths is None else grid.widths.rechunk()
    table = pl.DataFrame(cells).with_columns(source=source, row=grid.rows, width=widths)
    overlong, table = table.filter(is_overlong), table if is_filled.all() else table.filter(is_filled)
    if overlong.height:
        place = say("mapping.row", place=grid.place, row=overlong["row"][0])
        raise RetrofitError(say("mapping.long_cell", place=place, limit=MAX_CELL))
    return table


def _header_index(
    top: list[list[str]], reader: HeaderReader, mappings: Sequence[ColumnMapping], place: str, kind: str | bool | None
) -> tuple[int, LedgerHeader | None]:
    fewest, has_members = list(REQUIRED), False
    for index, row in enumerate(top[:HEADER_WITHIN]):
        names = {reader.split(cell)[0] for cell in row} | ({"kind"} if kind else set())
        absent = [name for name in REQUIRED if name not in names]
        # A table that has a kind and no member_id can only hold records of whole structures.
        is_own = not absent or (absent == ["member_id"] and not names & reader.member_inputs)
        if is_own and (not absent or kind or _names_kinds(top, index, reader)):
            return index, None
        if ledger := mapped_header(top, index, mappings):
            return index, ledger
        sizes = {name for name in names & reader.member_inputs if reader.nodes[name].type.base == "number"}
        of_members = "member_id" in names or len(sizes) >= (1 if "structure_id" in names else 3)
        if not (of_members or has_members or top[0][0].startswith(GUIDE_MARK)) and (
            ledger := recognised_header(top, index, reader)
        ):
            return index, ledger
        if is_own:
            return index, None
        fewest = min(fewest, absent, key=len)
        has_members = has_members or len(names & reader.member_inputs) >= (1 if "structure_id" in names else 3)
    cause = say("mapping.no_header", place=place, absent=", ".join(fewest), required=", ".join(REQUIRED))
    is_guide = top[0][0].startswith(GUIDE_MARK)
    if has_members and not is_guide:
        # Skipping the sheet would leave its structures to be judged by their other members.
        raise RetrofitError(cause)
    raise NoTableError(cause, has_content=not is_guide)


def _names_kinds(top: list[list[str]], index: int, reader: HeaderReader) -> bool:
    """In an owner's list, 種別 holds the type of bridge."""
    column = next(i for i, cell in enumerate(top[index]) if reader.split(cell)[0] == "kind")
    return any(folded(row[column]) in reader.kinds for row in top[index + 1 :])


def _ragged(data: pl.DataFrame, columns: list[str], wanted: int, named: int) -> pl.Series:
    """Rows whose cells may have shifted. A separator at the end of every row shifts nothing."""
    widths = data["width"]
    nothing_beyond = all(data[column].null_count() == data.height for column in columns[wanted:])
    if widths.n_unique() == 1 and widths[0] >= named and nothing_beyond and (data.height > 1 or widths[0] <= wanted):
        return widths != int(widths[0])
    return widths != wanted
