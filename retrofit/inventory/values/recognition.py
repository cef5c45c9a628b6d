"""A mapping for a list that came without one: the vocabulary proposes by the headers, and the values must bear it out."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

import polars as pl

from retrofit.inventory.headers.corrections import year_in
from retrofit.inventory.headers.layout import Layout
from retrofit.inventory.headers.ledger_rows import NAMING, claims
from retrofit.inventory.headers.mapping import WAYS, ColumnMapping, CorrectionSpec, MappingSpec, unique_labels
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.headers.vocabulary import (
    Claim,
    Heading,
    entry_of,
    fits,
    in_our_words,
    is_tick,
    unit_of,
)
from retrofit.inventory.model import problem
from retrofit.inventory.spelling import is_dash, is_unknown
from retrofit.inventory.values.cells import Separators
from retrofit.inventory.values.columns import read_column, separators_in
from retrofit.inventory.values.ledger_ids import id_part
from retrofit.language.book import RuleBook
from retrofit.wording import say

SAMPLED_ROWS, SAMPLED_VALUES = 5_000, 200
LEAST_READ = 0.5
"""The share of a column's cells that must be readable."""
Part = dict[str, Any]


class Recognition:
    def __init__(
        self,
        layout: Layout,
        source: int,
        book: RuleBook,
        reader: HeaderReader,
        kept: Mapping[str, Collection[str]],
        chosen: Sequence[tuple[str, str, CorrectionSpec]],
    ) -> None:
        """A corrected column gives only the inputs that are `kept`. The owner has `chosen` a column for some."""
        assert layout.ledger is not None
        self.layout, self.source, self.book, self.reader = layout, source, book, reader
        self.labels = unique_labels(layout.ledger.levels)
        self.problems: list[pl.DataFrame] = []
        self.claims: dict[str, list[tuple[str, Claim]]] = defaultdict(list)
        self.chosen = {name: column for column, name, _ in chosen}
        pairs = {(column, name) for column, name, _ in chosen}
        for column, levels in layout.ledger.levels.items():
            for claim in claims(levels, reader) if column in layout.headers else ():
                is_term = claim.heading.combine == "sum" and (column, claim.name) in pairs
                if column in kept and claim.name not in kept[column] and not is_term:
                    continue
                if claim.name in NAMING or claim.name in reader.structure_inputs:
                    self.claims[claim.name].append((column, claim))
        for found in self.claims.values():
            found.sort(key=lambda pair: (pair[1].rank, not pair[1].is_exact))
        outranked = {
            column
            for found in self.claims.values()
            for column, claim in found
            if column != found[0][0] and not claim.heading.words
        }
        self.corrected = set(kept)
        left = {
            name: [(column, claim) for column, claim in found if column in outranked or not claim.heading.if_outranked]
            for name, found in self.claims.items()
        }
        self.claims = defaultdict(list, {name: found for name, found in left.items() if found})

    def mapping(self) -> ColumnMapping:
        named = {name: self._fullest(name) for name in ("name", "route") if self.claims.get(name)}
        named |= {name: self.chosen[name] for name in ("name", "route") if name in self.chosen}
        named = {name: named[name] for name in ("name", "route") if name in named}
        ids = list(dict.fromkeys(column for column, _ in self.claims.get("structure_id", [])))
        columns: dict[str, list[Part]] = {}
        if ids or named:
            columns["structure_id"] = [id_part(self.layout.data, self.labels, ids, named)]
        columns |= {name: [{"column": self.labels[column]}] for name, column in named.items()}
        columns |= {self.target(name, self.claims[name][0][0]): parts for name, parts in self._inputs().items()}
        spec = MappingSpec.model_validate({"columns": columns})
        return ColumnMapping(spec.model_copy(update={"recognised_by": tuple(spec.named_columns[:6])}))

    def uses(self) -> list[tuple[str, str]]:
        """Each column that says something, with each input that it would give. Adverse facts come first."""
        positions = {label: column for column, label in self.labels.items()}
        found = [(self._fullest(name), name) for name in ("name", "route") if self.claims.get(name)]
        for name, parts in self._inputs().items():
            for part in parts:
                named = next(part[way] for way in WAYS if way in part)
                for column in (positions[label] for label in ([named] if isinstance(named, str) else named)):
                    cells = (in_our_words(part.get("words"), cell) for cell in self._values(column)["cell"])
                    if not all(map(is_unknown, cells)):
                        found.append((column, name))
        filled = [(column, name) for column, name in found if self.layout.data[column].count()]
        return sorted(filled, key=lambda pair: not entry_of(pair[1]).adverse)

    def usual_part(self, name: str, column: str) -> Part:
        """How a column that the owner chose for an input is read, unless they say otherwise."""
        if name not in self.book.inputs:
            return {}
        assert self.layout.ledger is not None
        own = (claim for claim in claims(self.layout.ledger.levels[column], self.reader) if claim.name == name)
        return self._part(name, column, next(own, Claim(name, 0, Heading.model_validate(name), is_exact=True)))

    def _inputs(self) -> dict[str, list[Part]]:
        inputs = [name for name in self.book.inputs if name in self.claims]
        # Of one column's claims on an input, the best is the one that will read it.
        shares = {
            (name, column): self._share_read(name, column, claim)
            for name in inputs
            for column, claim in reversed(self.claims[name])
            if not claim.heading.combine
        }
        return {name: parts for name in inputs if (parts := list(self._parts(name, shares)))}

    def _fullest(self, name: str) -> str:
        return next((c for c, _ in self.claims[name] if self._values(c).height), self.claims[name][0][0])

    def _unit(self, name: str, column: str) -> str | None:
        own, unit = self.reader.split(self.labels[column])
        unit = (unit if own == name else None) or unit_of(self.layout.headers[column].typed)
        return unit if unit and self.book.inputs[name].unit.text and self.reader.fits(name, unit) else None

    def target(self, name: str, column: str) -> str:
        if (item := self.book.inputs.get(name)) is None:
            return name
        # Where an overlay has taken the name, the built-in input still goes by its title.
        label = item.title.en if self.book.ruleset.meant(name) != name else name
        return f"{label} [{unit}]" if (unit := self._unit(name, column) or item.unit.text) else label

    def _values(self, column: str) -> pl.DataFrame:
        """The commonest cells of a sample, with their counts."""
        cells = self.layout.data[column].drop_nulls()
        counts = cells.gather_every(len(cells) // SAMPLED_ROWS + 1).cast(pl.String).alias("cell").value_counts()
        return counts.sort("count", "cell", descending=True).head(SAMPLED_VALUES)

    def _share_read(self, name: str, column: str, claim: Claim) -> float | None:
        """Of the cells that say something. None where none does."""
        values, heading, foreign = self._values(column), claim.heading, entry_of(name).not_with
        if foreign and any(fits(foreign, cell) for cell in values["cell"]):
            return -1
        texts = (
            heading.tick if heading.tick and is_tick(c) else in_our_words(heading.words, c) for c in values["cell"]
        )
        cells, header = pl.Series(list(texts), dtype=pl.String), self.reader.read(self.target(name, column), "")
        read = read_column(cells, header, self.book, separators_in([cells], "") if len(cells) else Separators())
        good, bad = (int(values["count"].filter(read[part].is_not_null()).sum()) for part in ("value", "en"))
        return good / (good + bad) if good + bad else None

    def _is_borne_out(self, name: str, column: str, shares: dict[tuple[str, str], float | None]) -> bool:
        # One input has one unit, so a second column in another cannot stand in for the first.
        has_unit = self.target(name, column) == self.target(name, self.claims[name][0][0])
        if (share := shares[name, column] if has_unit else -1) is None or share >= LEAST_READ:
            return True
        is_anothers = any(other == column and (theirs or 0) >= LEAST_READ for (_, other), theirs in shares.items())
        if is_anothers and not entry_of(name).withholds_ok:
            return entry_of(name).adverse == "true" and share >= 0
        # Leaving out a column of adverse facts would lower classes, and a few odd cells say nothing about a column.
        is_code = self.book.inputs[name].type.base != "number"
        if share >= 0 and ((is_code and entry_of(name).unread) or self._values(column).height < 3):
            return True
        text = say("problem.values_do_not_fit", input=name, examples=", ".join(self._values(column)["cell"].head(3)))
        self.problems.append(problem(self.source, self.layout.header_row, self.labels[column], text, "warning"))
        return False

    def _parts(self, name: str, shares: dict[tuple[str, str], float | None]) -> Iterator[Part]:
        """A better header comes first. Columns with equally good ones have to agree, or else the worst holds."""
        entry, found = entry_of(name), self.claims[name]
        combined, used = self._combination(name)
        if "join" in combined:
            yield combined
        found = [(column, claim) for column, claim in found if not claim.heading.combine]
        for _, group in groupby(found, lambda pair: pair[1].rank):
            pairs = [pair for pair in group if pair[0] not in used and self._is_borne_out(name, pair[0], shares)]
            if not entry.adverse and any(claim.is_exact for _, claim in pairs):
                pairs = [pair for pair in pairs if pair[1].is_exact]
            used.update(column for column, _ in pairs)
            years = {column: year_in(self.labels[column]) for column, claim in pairs if claim.heading.latest_first}
            if len(pairs) > 1 and len(set(years.values()) - {0}) == len(pairs):
                yield {"column": [self.labels[column] for column in sorted(years, key=lambda c: -years[c])]}
            elif len(pairs) > 1 and not (entry.adverse or pairs[0][1].heading.words or pairs[0][1].heading.tick):
                yield {"agree": [self.labels[column] for column, _ in pairs]}
            else:
                yield from (self._part(name, column, claim) for column, claim in pairs)
        if "sum" in combined:
            yield combined

    def _combination(self, name: str) -> tuple[Part, set[str]]:
        """Neighbours that give one value, such as degrees, minutes and seconds."""
        found = {column: claim.heading for column, claim in self.claims[name] if claim.heading.combine}
        columns = sorted(found, key=int)
        if further := self._further_terms(name, found):
            # Too high a sum is the safe side, and a blank may hide a term.
            columns = sorted([*columns, *further], key=int)
            return {"sum": [self.labels[column] for column in columns]}, set(columns)
        if len(columns) < 2 or not fits((heading := found[columns[0]]).led_by, self.labels[columns[0]]):
            return {}, set()
        keys = {"blank": "0"} if heading.combine == "sum" else {"separator": heading.separator}
        return {str(heading.combine): [self.labels[column] for column in columns], **keys}, set(columns)

    def _further_terms(self, name: str, terms: dict[str, Heading]) -> list[str]:
        """Columns of no known meaning that may belong to a sum."""
        known = {*terms, *self.corrected, *(column for column, claim in self.claims[name] if claim.is_exact)}
        patterns = {heading.further for heading in terms.values() if heading.further}
        others = (column for column in self.labels if column in self.layout.headers and column not in known)
        return [c for c in others if any(fits(own, self.labels[c]) for own in patterns) and self._values(c).height]

    def _part(self, name: str, column: str, claim: Claim) -> Part:
        part: Part = {"column": self.labels[column], "words": claim.heading.words, "tick": claim.heading.tick}
        if claim.heading.tick == "done":
            part["words"] = entry_of(name).words
        if self.book.inputs[name].type.base == "boolean" and not claim.heading.words:
            marks = [cell for cell in self._values(column)["cell"] if not is_dash(cell) and not is_unknown(cell)]
            part["tick"] = "true" if marks and all(map(is_tick, marks)) else None
        return {key: value for key, value in part.items() if value}
