"""One table's columns, read by what their headers mean."""

import polars as pl

from retrofit.engine.evaluation import UNKNOWN_CELL
from retrofit.inventory.coded import decoded, is_coded, sharing_blanks, texts_in
from retrofit.inventory.headers.layout import Layout
from retrofit.inventory.headers.meaning import Header, HeaderReader
from retrofit.inventory.headers.vocabulary import (
    UNKNOWN,
    claims_on,
    entry_of,
    fits,
    vocabulary,
)
from retrofit.inventory.model import (
    CARRIED,
    DOUBTED,
    HIGH,
    IDENTITY,
    LISTED,
    LOW,
    MEANT,
    ROUTE,
    TYPED,
    VALUE,
    once_a_value,
    problem,
    problems_at,
)
from retrofit.inventory.values.cells import worded
from retrofit.inventory.values.columns import read_column, read_each, separators_in
from retrofit.inventory.values.drawn_bars import Reading, read_drawn_bars
from retrofit.inventory.values.identity import read_identity
from retrofit.inventory.values.lists import read_list
from retrofit.inventory.values.lookalikes import lookalikes
from retrofit.inventory.values.marks import read_confirmations, said_unknown
from retrofit.inventory.values.plain_bars import drawn_as_plain
from retrofit.inventory.values.remarks import Remark
from retrofit.inventory.values.stated import Stated
from retrofit.inventory.values.unread import UnreadColumns, put_in_doubt, without_future_years
from retrofit.inventory.values.years import EARLIEST
from retrofit.language.book import Input, RuleBook
from retrofit.wording import say


class TableReader:
    def __init__(self, layout: Layout, source: int, separator: str, book: RuleBook, headers: HeaderReader) -> None:
        self.layout, self.source, self.book, self.headers = layout, source, book, headers
        self.data = layout.data.cast({"source": pl.Int64, "row": pl.Int64})
        self.named = {header.name: header.typed for header in layout.headers.values() if header.name}
        self.typed = {header.name: self.data[column] for column, header in layout.headers.items() if header.name}
        self.meant = {name: self.data.get_column(MEANT + name, default=typed) for name, typed in self.typed.items()}
        self.problems = list(layout.problems)
        numeric = (self.meant[h.name] for h in layout.headers.values() if h.node and h.node.type.base == "number")
        self.separators = separators_in(numeric, separator)

    def read(self) -> pl.DataFrame:
        identity = self.data.select(
            "source", "row", **{name: self.typed.get(name, pl.lit(None, pl.String)) for name in IDENTITY}
        )
        identity = decoded(identity).with_columns(pl.col("kind").fill_null(pl.lit(self.layout.kind, pl.String)))
        table, problems = read_identity(identity, self.named, self.headers.kinds, self.book.structure_kind.id)
        self.problems += problems
        self.kinds = [self.book.kinds[kind] for kind in table["kind"].unique() if kind in self.book.kinds]
        lists = self._lists(table["kind"])
        readings = self._readings(table["kind"]) | {
            name: own.with_columns(value=pl.when(pl.col("value").is_not_null()).then(True))
            for name, own in lists.items()
        }
        self._add_nones(readings)
        self._add_plain_bars(table["kind"], readings)
        added = self._marks(readings) | {LISTED + name: own["value"] for name, own in lists.items()}
        for name, reading in readings.items():
            added[VALUE + name] = reading["value"]
            if name in self.typed:
                added[TYPED + name] = self.typed[name]
                self._report(table, name, reading)
                self._allow_for_unread(table["kind"], name, reading, added)
            if "low" in reading.columns and reading["low"].null_count() < reading.height:
                added |= {LOW + name: reading["low"], HIGH + name: reading["high"]}
        for column, header in self.layout.headers.items():
            observed = isinstance(header.node, Input) and (header.node.spec.observation or header.node.spec.carried)
            # A column that a mapping made has a name in place of a position, and is not the file's to carry.
            if column.isdigit() and (
                observed
                or self._is_for_others(header)
                or (not header.name and (header.typed or self.data[column].null_count() < table.height))
            ):
                added[self._carried_name(header, column, added)] = self.data[column]
        self._add_stated(table, added)
        marks, warnings = lookalikes(self.layout, table["kind"], added, self.source, self.book, self.headers)
        added |= marks
        self.problems += warnings
        # Members' inputs are split, linked and strengthened later on, and all that takes String.
        own = {name for kind in self.book.member_kinds for name in kind.nodes}
        plain = {VALUE + name for name in own} | {TYPED + name for name in own if name not in self.book.structure_kind}
        added |= {name: added[name].cast(pl.String) for name in plain & added.keys() if is_coded(added[name])}
        return sharing_blanks(table.with_columns(**added))

    def _is_for_others(self, header: Header) -> bool:
        """A filled column that no row's kind reads is the owner's own, and only shares an input's name."""
        readers = [kind.id for kind in self.book.kinds.values() if header.name in kind]
        is_read = not isinstance(header.node, Input) or self.book.structure_kind.id in readers
        return not (
            is_read or any(kind.id in readers for kind in self.kinds) or self.typed[header.name].is_null().all()
        )

    def _remark(self, column: str) -> Remark:
        return Remark(self.layout.headers[column].typed, self.data[column])

    def _add_stated(self, table: pl.DataFrame, added: dict[str, pl.Series]) -> None:
        """What the table says outside the inputs' own columns."""
        headers, skipped = self.layout.headers, vocabulary().mentions.not_in_ledgers
        columns = {column: self._remark(column) for column in headers}
        carried = {column: own for column, own in columns.items() if not headers[column].name}
        is_ledger = self.layout.kind == self.book.structure_kind.id
        numbers = {c for own in headers.values() if own.node and own.node.type.base == "number" for c in own.columns}
        remarks = [
            columns[column]
            for column, header in headers.items()
            if (header.name in ("", "name") and column not in numbers) or self._is_for_others(header)
            if header.name or not (is_ledger and fits(skipped, header.typed))
        ]
        read = {header.name: columns[column] for column, header in headers.items() if header.name}
        read |= {
            name: Remark(self.named[name], cells) for name, cells in self.typed.items() if name in self.book.inputs
        }
        own_columns = [] if self.layout.ledger else [own for own in carried.values() if own.header]
        for own in reversed(own_columns):
            if any(claim.name == ROUTE for claim in claims_on((own.header,))):
                read[ROUTE] = own
        if ROUTE in read:
            added[ROUTE] = read[ROUTE].cells.cast(pl.String)
        stated = Stated(self.book, table["kind"], remarks, read, added)
        stated.add_mentions()
        stated.add_inferences()
        stated.add_quotes()
        stated.add_adverse_facts(own_columns)
        if is_ledger and self.layout.ledger:
            self.problems += UnreadColumns(self.layout, self.source, self.book, carried).warnings(added)

    def _allow_for_unread(self, kinds: pl.Series, name: str, reading: Reading, added: dict[str, pl.Series]) -> None:
        """A ledger's cell that may hold an adverse fact counts as one, and marks its row."""
        if not (cautious := entry_of(name).unread):
            return
        unread = reading["en"].is_not_null() | self.data.get_column(DOUBTED + name, default=pl.Series([False]))
        if not (rows := unread & kinds.eq_missing(self.book.structure_kind.id)).any():
            return
        put_in_doubt(added, self.book, rows, Remark(self.named[name], self.typed[name]))
        if cautious != UNKNOWN:
            taken = pl.when(rows).then(pl.lit(True if cautious == "true" else cautious))
            added[VALUE + name] = pl.select(taken.otherwise(added.get(VALUE + name))).to_series()

    def _add_nones(self, readings: dict[str, Reading]) -> None:
        """なし in place of a number is no error where an input can hold that there is no such thing."""
        for name, cells in self.meant.items():
            entry = entry_of(name)
            if not entry.none or entry.none_gives not in self.book.inputs:
                continue
            unread = texts_in(cells.filter(readings[name]["en"].is_not_null())).unique()
            if found := [text for text in unread if fits(entry.none, text)]:
                rows = cells.is_in(found).fill_null(False)
                own = readings.get(
                    entry.none_gives, read_each(pl.Series(dtype=pl.String).clear(len(rows)), bool, pl.Boolean())
                )
                # Where that input's own cell says otherwise, the error stays.
                rows &= own["value"].ne_missing(False)
                readings[name] = readings[name].with_columns(pl.when(~rows).then(pl.col("en", "ja")))
                readings[entry.none_gives] = own.with_columns(value=pl.when(rows).then(True).otherwise("value"))

    def _marks(self, readings: dict[str, Reading]) -> dict[str, pl.Series]:
        marks: dict[str, pl.Series] = {}
        for name in (name for name in self.meant if name in readings and name in self.book.inputs):
            # The vocabulary gives "unknown" for a ledger's cell that says nothing of a fact, as T型 of rocking piers.
            cells = self.typed[name] if name in self.book.structure_kind else self.meant[name]
            if (unknown := said_unknown(cells, readings[name])) is not None:
                marks[UNKNOWN_CELL + name] = unknown
            if self.book.inputs[name].spec.confirms:
                readings[name], confirmed = read_confirmations(
                    self.meant[name], readings[name], self.book, self.headers
                )
                marks |= confirmed
        return marks

    def _add_plain_bars(self, kinds: pl.Series, readings: dict[str, Reading]) -> None:
        """The input's own cell holds. Else bars are plain if any cell says so, as that is the cautious reading."""
        for target in {item.spec.notation.get("plain", "") for item in self.book.inputs.values()} - {""}:
            readers = [kind.id for kind in self.kinds if target in kind]
            if not readers or (said := drawn_as_plain(self.meant, target, self.book)).is_empty():
                continue
            own = readings.get(target, read_each(kinds.clear(len(kinds)), bool, pl.Boolean()))
            value = said.select(pl.when(kinds.is_in(readers)).then(pl.coalesce(own["value"], pl.max_horizontal("*"))))
            readings[target] = own.with_columns(value=value.to_series())
            for name in said.columns:
                rows = self.data.select("source", "row", typed=self.typed[name].cast(pl.String))
                rows = rows.filter(said[name] != readings[target]["value"])
                text = say("problem.plain_or_deformed", input=target)
                self.problems.append(
                    once_a_value(rows.with_columns(en=pl.lit(text.en), ja=pl.lit(text.ja)), self.named[name])
                )

    def _lists(self, kinds: pl.Series) -> dict[str, Reading]:
        """A row that takes a list may have it in the column of its item, as a deck may under 支承条件."""
        found, headers = {}, {header.name: header for header in self.layout.headers.values()}
        for kind in self.kinds:
            for name, item in ((name, own.spec.list_of) for name, own in kind.inputs.items() if own.spec.list_of):
                is_own = kinds.eq_missing(kind.id)
                if item in self.typed and self.typed.get(name, kinds.clear(len(kinds))).filter(is_own).count() == 0:
                    cells = self.typed[item].cast(pl.String)
                    self.typed[name] = self.meant[name] = cells.set(~is_own, None)
                    self.typed[item] = cells.set(is_own, None)
                    self.meant[item] = self.meant[item].cast(pl.String).set(is_own, None)
                    headers[name], self.named[name] = headers[item], self.named[item]
                if name in self.typed:
                    cells = self.typed[name].cast(pl.String).set(~is_own, None)
                    found[name] = read_list(cells, headers[name], self.book.inputs[item], self.book, self.separators)
        return found

    def _readings(self, kinds: pl.Series) -> dict[str, Reading]:
        headers = [header for header in self.layout.headers.values() if header.node]
        readings = {h.name: read_column(self.meant[h.name], h, self.book, self.separators) for h in headers}
        for header in headers:
            if not isinstance(item := header.node, Input) or not item.spec.notation:
                continue
            if latest := item.spec.notation.get("latest"):
                # A range of years is no range to search: it is an earliest and a latest year.
                years = readings[item.id]
                if entry_of(item.id).is_past:
                    years = without_future_years(years, kinds.eq_missing(self.book.structure_kind.id))
                earliest = pl.when(pl.col("low").ne_missing(EARLIEST)).then("value")
                readings[item.id] = years.with_columns(earliest).drop("low", "high")
                typed = readings.get(latest, years.select("en", "ja", value="high"))
                readings[latest] = typed.with_columns(pl.coalesce("value", years["high"]))
            else:
                read_drawn_bars(item, self.typed[item.id].cast(pl.String), readings, self.book)
        return readings

    def _warn(self, column: str, key: str, **fields: object) -> None:
        self.problems.append(problem(self.source, self.layout.header_row, column, say(key, **fields), "warning"))

    def _report(self, table: pl.DataFrame, name: str, reading: Reading) -> None:
        header, ledger = self.named[name], self.book.structure_kind
        is_shared = name in self.book.inputs and self.book.inputs[name].spec.shared
        is_clean = reading["en"].null_count() == reading.height
        if is_clean and all(name in kind or name in ledger for kind in self.kinds):
            return
        read = table.select("source", "row", "kind", typed=self.typed[name]).hstack(reading)
        unread = pl.col("kind").is_in(
            [kind.id for kind in self.book.kinds.values() if name not in kind and name not in ledger and not is_shared]
        )
        if not is_clean:
            # A row whose cells have shifted is reported once, not for every cell.
            bad, in_ledger = (
                read.filter(pl.col("en").is_not_null(), ~unread, ~self.layout.ragged),
                (pl.col("kind") == ledger.id) | (name in self.book.inputs and self.book.inputs[name].spec.carried),
            )
            self.problems.append(problems_at(bad.filter(~in_ledger), header, pl.col("typed"), None))
            # Screening never reads a blank as good news, so a ledger's odd cell need not void its row.
            cautious = entry_of(name).unread or UNKNOWN
            key = "problem.taken_as_unknown" if cautious == UNKNOWN else "problem.taken_as"
            outcome = say(key, value=worded(cautious, self.book.ruleset.terms))
            unknown = bad.filter(in_ledger).with_columns(pl.col("en") + outcome.en, pl.col("ja") + outcome.ja)
            self.problems.append(once_a_value(unknown, header))
        ignored = read.select("kind", "en", "value").filter(
            unread, pl.col("en").is_not_null() | pl.col("value").is_not_null()
        )
        for kind, count in ignored.group_by("kind", maintain_order=True).len().iter_rows():
            self._warn(header, "problem.unused_for_kind", count=count, kind=kind)

    def _carried_name(self, header: Header, column: str, taken: dict[str, pl.Series]) -> str:
        label = header.typed
        if not label:
            label = f"column {int(column) + 1}"
            self._warn(label, "problem.unnamed_column")
        elif CARRIED + label in taken:
            label = f"{label} (column {int(column) + 1})"
            self._warn(header.typed, "problem.duplicate_column", renamed=label)
        return CARRIED + label
