"""A file of sign-offs: a sheet of a workbook, or a CSV file."""

import datetime
import io
import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.dates import moment_of
from retrofit.inventory.formats.files import read_grids
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.spelling import folded, is_unknown
from retrofit.inventory.values.cells import CellError
from retrofit.inventory.values.years import read_years
from retrofit.language.book import RuleBook
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.fingerprint import PATTERN, fingerprint_in, signable
from retrofit.language.schema import Text
from retrofit.language.signoff import SignOff
from retrofit.rulebook import PathLike, load_rules
from retrofit.run.single_file import write_file
from retrofit.run.tables import write_csv_to
from retrofit.wording import say

COLUMNS = ("rule", "result", "source", "name", "date", "remark", "fingerprint")
MOST_BYTES, MOST_ROWS, LONGEST_TEXT, HEADER_ROWS = 20 * 2**20, 20_000, 500, 20
_IN_WORDS = ("%d %B %Y", "%d %b %Y", "%B %d %Y", "%b %d %Y")


def header(column: str) -> Text:
    return say(f"signoff.column_{column}")


@cache
def _spellings(prefix: str, keys: tuple[str, ...]) -> dict[str, str]:
    texts = ((key, say(f"signoff.{prefix}{key}{also}")) for key in keys for also in ("", "_also"))
    return {folded(word): key for key, text in texts for word in f"{text.en},{text.ja}".split(",")}


@dataclass(frozen=True)
class _Table:
    grid: Grid
    header_row: int
    columns: dict[str, int]

    def rows(self) -> Iterator[tuple[int, dict[str, str]]]:
        """Each with its position in the grid."""
        for position, cells in enumerate(self.grid.cells.iter_rows()):
            if position > self.header_row:
                # The apostrophe is what kept a spreadsheet from running the text.
                yield position, {k: re.sub(r"^'(?=[=+@-])", "", cells[at] or "") for k, at in self.columns.items()}


def _is_own_header(typed: str, key: str) -> bool:
    return folded(typed) in (folded(header(key).en), folded(header(key).ja))


def _table_in(grid: Grid) -> _Table | None:
    known = _spellings("column_", (*COLUMNS, "page"))
    for position, cells in enumerate(grid.cells.head(HEADER_ROWS).iter_rows()):
        keys = [known.get(folded(cell or "")) for cell in cells]
        # Our own header goes before another word for it, and else the last, as a worklist's columns come first.
        exact = {at: key for at, key in enumerate(keys) if key and _is_own_header(cells[at], key)}
        taken = {at: key for at, key in enumerate(keys) if key and key not in exact.values()} | exact
        columns = {key: at for at, key in taken.items()}
        if {"rule", "result"} <= columns.keys() and columns.keys() & {"name", "date", "fingerprint"}:
            if columns.get("page", 0) < columns.get("source", 0):
                columns.pop("page", None)
            if grid.refusal or grid.cells.height > MOST_ROWS:
                raise RetrofitError(grid.refusal or say("signoff.many_rows", place=grid.place, limit=MOST_ROWS))
            if len(results := [cells[at] for at, key in taken.items() if key == "result"]) > 1:
                raise RetrofitError(say("signoff.two_results", place=grid.place, first=results[0], second=results[1]))
            return _Table(grid, position, columns | {"rule": next(at for at in taken if taken[at] == "rule")})
    return None


def _tables(path: Path) -> list[_Table]:
    if path.is_file() and path.stat().st_size > MOST_BYTES:
        raise RetrofitError(say("signoff.too_large", file=path, limit=MOST_BYTES // 2**20))
    if not (tables := list(filter(None, map(_table_in, read_grids(path))))):
        raise RetrofitError(say("signoff.no_table", file=path, **{key: header(key) for key in COLUMNS}))
    return tables


def read_signoffs(path: PathLike, book: RuleBook) -> list[SignOff]:
    """Those that have lapsed too. The first bad row is refused."""
    found = []
    for table in _tables(Path(path)):
        for position, cells in table.rows():
            if any(cells.get(key, "").strip() for key in ("result", "source", "page", "name", "date")):
                place = {"file": table.grid.file, "sheet": table.grid.sheet, "row": table.grid.rows[position]}
                try:
                    found.append(_signoff(cells, book).model_copy(update=place))
                except RetrofitError as error:
                    message = say("signoff.in_row", place=table.grid.place, row=place["row"], cause=error)
                    raise RetrofitError(message) from None
    return found


def typed_signoffs(path: Path) -> list[dict[str, str]]:
    """The cells of each row, whether or not it would be refused."""
    return [cells for table in _tables(path) for _, cells in table.rows() if any(cells.values())]


def holds_signoffs(path: Path) -> bool:
    """A ledger may have `id`, `status` and `name` too, so under `id` a row must name a built-in rule."""
    with suppress(RetrofitError, RuleError):
        for table in _tables(path):
            if folded(table.grid.cells.row(table.header_row)[table.columns["rule"]]) != "id":
                return True
            if signable(load_rules().ruleset) & {cells["rule"].strip() for _, cells in table.rows()}:
                return True
    return False


def fingerprint(book: RuleBook, rule_id: str) -> str:
    """Of a rule, or of an input's default."""
    if found := fingerprint_in(book.ruleset, rule_id):
        return found
    hint = suggestion(rule_id, signable(book.ruleset), say("run.see_rules"))
    raise RetrofitError(say("signoff.no_rule", rule=rule_id[:80], hint=hint))


def cell_faults(typed: Mapping[str, str]) -> dict[str, Text]:
    """By column, what is wrong with each of these cells whatever its rule."""
    found = {}
    for key, text in ((key, " ".join(text.split())) for key, text in typed.items()):
        if len(text) > LONGEST_TEXT:
            found[key] = say("signoff.long_text", column=header(key), limit=LONGEST_TEXT)
        elif key in COLUMNS[:5] and is_unknown(text):
            found[key] = say("signoff.blank", column=header(key))
        elif key == "date":
            try:
                _date(text)
            except RetrofitError as error:
                found[key] = Text(en=error.en, ja=error.ja)
    return found


def _signoff(typed: Mapping[str, str], book: RuleBook) -> SignOff:
    cells = {key: " ".join(typed.get(key, "").split()) for key in (*COLUMNS, "page")}
    for fault in cell_faults(cells).values():
        raise RetrofitError(fault)
    present = fingerprint(book, rule := unicodedata.normalize("NFKC", cells["rule"]).lower())
    if not (result := _spellings("", ("confirmed", "wrong")).get(folded(cells["result"]).rstrip(".。"))):
        raise RetrofitError(say("signoff.bad_result", typed=cells["result"]))
    if (bound := folded(cells["fingerprint"])) and not re.fullmatch(PATTERN, bound):
        raise RetrofitError(say("signoff.bad_fingerprint", typed=cells["fingerprint"]))
    return SignOff(
        rule=rule,
        is_wrong=result == "wrong",
        source=f"{cells['source']} {re.sub('^(?=[0-9]+$)', 'p. ', cells['page'])}".strip(),
        name=cells["name"],
        date=_date(cells["date"]),
        remark=cells["remark"],
        # Bound to this run's rule instead, it would follow every overlay and never lapse.
        fingerprint=bound or fingerprint_in(load_rules().ruleset, rule) or present,
        is_bound=bool(bound),
    )


def _date(typed: str) -> datetime.date:
    """The year leads, or the month is a word: 4/1/2026 is another day in another country."""
    text = re.sub(r"[T ]\d\d?:\d\d[\d:.]*$", "", unicodedata.normalize("NFKC", typed))
    if re.fullmatch(r"[3-6]\d{4}(\.\d+)?", text) and (moment := moment_of(float(text), from_1904=False)):
        return moment.date()
    joined = text.replace(" ", "")
    parts = re.fullmatch(r"(\d{4})(\d\d)(\d\d)|(\d{4}|\D{1,3}(?:\d\d?|元))[-/.年](\d\d?)[-/.月](\d\d?)日?", joined)
    with suppress(CellError, ValueError):
        year, month, day = filter(None, parts.groups() if parts else [])
        if (years := read_years(year)) and 1900 < years[0] < 2200:
            return datetime.date(int(years[0]), int(month), int(day))
    for form in _IN_WORDS:
        with suppress(ValueError):
            return datetime.datetime.strptime(" ".join(re.split(r"[ ,.-]+", text)), form).date()
    raise RetrofitError(say("signoff.bad_date", typed=typed))


def as_cells(signoff: SignOff, lang: str) -> dict[str, str]:
    cells = {key: str(getattr(signoff, key)) for key in COLUMNS}
    return cells | {"result": say(f"signoff.{signoff.result}")[lang]}


def save_signoff(
    path: PathLike,
    book: RuleBook,
    rule: str,
    *,
    is_wrong: bool,
    source: str,
    name: str,
    date: datetime.date | str,
    remark: str = "",
    lang: str = "ja",
) -> SignOff:
    """For the rule as the book has it, in place of its rows in this CSV file, which need not exist."""
    typed = rule, "wrong" if is_wrong else "confirmed", source, name, str(date), remark, fingerprint(book, rule)
    signoff = _signoff(dict(zip(COLUMNS, typed, strict=True)), book)
    _rewrite(Path(path), rule, as_cells(signoff, lang), lang)
    return signoff


def remove_signoff(path: PathLike, rule: str, lang: str = "ja") -> None:
    """Every row of this rule, from a CSV file."""
    if Path(path).exists():
        _rewrite(Path(path), rule, None, lang)


def _rewrite(path: Path, rule: str, new: Mapping[str, str] | None, lang: str) -> None:
    """Other rows and columns stay as they are, even those that would be refused."""
    table = _tables(path)[0] if path.exists() else None
    if path.suffix.lower() != ".csv" or (table and table.grid.sheet):
        raise RetrofitError(say("signoff.only_csv", file=path))
    columns, top = (dict(table.columns), table.header_row) if table else ({}, 0)
    gone = {at for at, cells in table.rows() if folded(cells["rule"]) == folded(rule)} if table else set()
    rows = [list(row) for at, row in enumerate(table.grid.cells.iter_rows()) if at not in gone] if table else [[]]
    for key in (key for key in COLUMNS if key not in columns):
        columns[key] = len(rows[top])
        rows = [[*row, header(key)[lang] if at == top else None] for at, row in enumerate(rows)]
    if new:
        by_position = {columns[key]: text for key, text in new.items()}
        rows.append([by_position.get(at) for at in range(len(rows[top]))])
    schema = {str(at): pl.String for at in range(len(rows[top]))}
    write_csv_to(pl.DataFrame(rows, schema=schema, orient="row"), written := io.BytesIO())
    write_file(path, "\ufeff".encode() + written.getvalue().partition(b"\n")[2], replace=True)
