"""What a ledger holds that could raise a class, and that was not read. Such a bridge is in doubt, and never `low`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date

import polars as pl

from retrofit.inventory.headers.joining import headed_as
from retrofit.inventory.headers.layout import Layout
from retrofit.inventory.headers.ledger_rows import NAMING
from retrofit.inventory.headers.vocabulary import Entry, claims_on, entry_of, fits, vocabulary
from retrofit.inventory.model import problem, problems_at
from retrofit.inventory.quotes import quote
from retrofit.inventory.spelling import is_unknown
from retrofit.inventory.values.drawn_bars import Reading
from retrofit.inventory.values.remarks import Remark
from retrofit.inventory.values.stated import add_said, among
from retrofit.language.book import RuleBook
from retrofit.wording import say

NEARLY_FULL = 0.9
"""The share of a column that must be filled for a blank in it to be an omission."""
MOST_CODES, MOST_TEXTS = 200, 10_000
"""The most texts in a column that can look like an input, and in one whose texts are each asked for a no."""


def put_in_doubt(added: dict[str, pl.Series], book: RuleBook, rows: pl.Series, remark: Remark) -> None:
    for item in (item for item in book.inputs.values() if item.spec.from_members == "unread"):
        add_said(added, item.id, True, rows, quote(remark.header, remark.cells))


def without_future_years(reading: Reading, is_record: pl.Series) -> Reading:
    """Judged on reading, since the rules of a stored run must give the same on any day."""
    if not (is_future := (is_record & (reading["value"] > date.today().year)).fill_null(False)).any():
        return reading
    text = say("ledger.future_year")
    return reading.with_columns(
        pl.when(~is_future).then(pl.col("value", "low", "high")),
        *(pl.when(is_future).then(pl.lit(text[lang])).otherwise(lang).alias(lang) for lang in ("en", "ja")),
    )


@dataclass(frozen=True)
class UnreadColumns:
    layout: Layout
    source: int
    book: RuleBook
    columns: Mapping[str, Remark]
    """Those of the file that are carried through, by their names in the layout."""

    def warnings(self, added: dict[str, pl.Series]) -> Iterator[pl.DataFrame]:
        """Puts rows in doubt as it goes. A header that hints does so, as does a telling cell; a mere likeness does not."""
        used = {column for header in self.layout.headers.values() for column in header.columns}
        ignored = used | self.layout.dismissed | self._of_spans()
        unread = {column: own for column, own in self.columns.items() if column not in ignored and len(own.texts)}
        lacking = {
            name: entry
            for name, entry in vocabulary().inputs.items()
            if name in self.book.inputs and (entry.hinted_by or entry.looks_like) and not self._is_given(name, entry)
        }
        for column, remark in unread.items():
            hinted = [name for name, entry in lacking.items() if _hints(entry, remark.header) or _tells(entry, remark)]
            alike = [name for name, entry in lacking.items() if _looks_like(entry, remark)]
            for name in hinted:
                put_in_doubt(added, self.book, _may_be_adverse(lacking[name], remark), remark)
            # A column that a whole mapping hides has had its warning.
            if (names := hinted or alike) and column not in self.layout.hidden:
                titles = {
                    lang: " / ".join(self.book.inputs[name].title[lang] for name in names) for lang in ("en", "ja")
                }
                key = "ledger.header_hints" if hinted else "ledger.cells_hint"
                text = say(
                    key, input=" / ".join(names), title=self.book.inputs[names[0]].title.model_copy(update=titles)
                )
                yield problem(self.source, self.layout.header_row, remark.header, text, "warning")
        yield from self._omissions()

    def _of_spans(self) -> set[str]:
        """Where a bridge has a row for each span, these columns are read when the rows are joined."""
        data, labels = self.layout.data, {column: own.header for column, own in self.columns.items()}
        naming = next((name for name in ("name", "structure_id") if name in data.columns), None)
        if not naming or not (found := headed_as(labels, "span_number", "span_length")):
            return set()
        is_alone = data[naming].is_unique() & data[naming].is_not_null()
        # A second span without the row of a first is not counted there.
        for column in headed_as(labels, "span_number"):
            if data[column].filter(is_alone).cast(pl.String).str.normalize("NFKC").str.contains(r"[2-9]|1\d").any():
                return set()
        return set() if is_alone.all() else set(found)

    def _is_given(self, name: str, entry: Entry) -> bool:
        """By a column of its own. One about something else, such as 備考, may only mention it."""
        for header in (header for header in self.layout.headers.values() if header.name == name):
            for label in (self.columns[column].header for column in header.columns if column in self.columns):
                claims = [claim for claim in claims_on((label,)) if claim.name == name]
                if _hints(entry, label) or not claims or not all(claim.heading.words for claim in claims):
                    return True
        return False

    def _omissions(self) -> Iterator[pl.DataFrame]:
        """A few blanks in a column that is otherwise full, and by whose cells every ledger is classed."""
        data = self.layout.data
        for name, header in ((name, own) for name, own in self.layout.headers.items() if own.columns):
            if name not in NAMING[1:] and not ((entry := entry_of(name)).unread and entry.hinted_by):
                continue
            if 0 < (count := data[name].null_count()) <= (1 - NEARLY_FULL) * data.height:
                first = data.select("source", "row").filter(data[name].is_null()).head(1)
                yield problems_at(first, header.typed, pl.lit(None), say("ledger.blanks", count=count), "warning")


def _hints(entry: Entry, header: str) -> bool:
    return bool(entry.hinted_by and fits(f".*({entry.hinted_by}).*", header))


def _tells(entry: Entry, remark: Remark) -> bool:
    """Some cells can hardly mean anything else, as 第1次, and with those that say no they are half of the texts."""
    if not entry.told_by or len(remark.texts) > MOST_CODES:
        return False
    telling = sum(bool(fits(entry.told_by, text)) for text in remark.texts)
    return telling > 0 and 2 * (telling + len(_harmless(entry, remark))) >= len(remark.texts)


def _harmless(entry: Entry, remark: Remark) -> list[str]:
    texts = remark.texts if len(remark.texts) <= MOST_TEXTS else ()
    return [text for text in texts if is_unknown(text) or fits(entry.harmless, text)]


def _looks_like(entry: Entry, remark: Remark) -> bool:
    pattern = entry.looks_like
    is_constant = len(remark.texts) == 1 and not remark.cells.has_nulls()
    if not pattern or is_constant or len(remark.texts) > MOST_CODES:
        return False
    said = [text for text in remark.texts if not is_unknown(text)]
    return all(fits(pattern, text) for text in said) and not all(fits("<no>", text) for text in said)


def _may_be_adverse(entry: Entry, remark: Remark) -> pl.Series:
    if entry.harmless == ".*":
        return remark.cells.is_null() & False
    return remark.cells.is_not_null() & ~among(remark.cells, _harmless(entry, remark))
