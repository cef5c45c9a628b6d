"""An inventory's rows as the engine's networks: which rows each link reaches, by the names that reading resolved."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, lru_cache, partial

import numpy as np
import polars as pl

from retrofit.engine.column import Array, Mask
from retrofit.engine.evaluation import Cells
from retrofit.engine.graph import behind
from retrofit.engine.network import NO_GROUP, Groups, Network, Part
from retrofit.engine.probes import PROBE
from retrofit.inventory import earlier_keys
from retrofit.inventory.log_rows import borne_names, has_logs, log_rows
from retrofit.inventory.model import LOG, NAMED, VALUE, cells_of
from retrofit.inventory.structure_facts import facts_of_structures
from retrofit.language.book import Input, Kind, Link, RuleBook
from retrofit.language.schema import DECIDING_FORMS, ELEMENT

BLOCK = 65_536


@lru_cache(maxsize=8)
def related_kinds(book: RuleBook) -> list[str]:
    """The kinds of member at either end of a link that some rule follows."""
    ends = {end for kind in book.kinds.values() for own in kind.relations.values() for end in (kind.id, *own.terms)}
    return [kind.id for kind in book.member_kinds if kind.id in ends]


def in_related_structures(table: pl.DataFrame, book: RuleBook) -> pl.Series:
    is_related = table["kind"].is_in(related_kinds(book)).fill_null(False)
    is_related |= table[LOG].is_not_null() if has_logs(table) else False
    if is_related.all() or not is_related.any():
        return is_related
    return table["structure_id"].is_in(table["structure_id"].filter(is_related).implode())


def _first_rows(table: pl.DataFrame) -> pl.Series:
    """For each row, the position of the first of its structure."""
    return table.select("structure_id").with_row_index().select(pl.min("index").over("structure_id")).to_series()


def whole_structures(table: pl.DataFrame) -> Iterator[pl.DataFrame]:
    """In blocks. The rows of a structure keep their order."""
    if table.height <= BLOCK:
        yield from [table] if table.height else []
        return
    first = _first_rows(table)
    order = None if first.is_sorted() else np.argsort(first.to_numpy(), kind="stable")
    for block in whole_blocks((first if order is None else first[order]).to_numpy()):
        yield table[block] if order is None else table[order[block]]


def whole_blocks(keys: Array) -> Iterator[slice]:
    """Of about BLOCK rows each. The keys are sorted, and rows with one key stay together."""
    start = 0
    while start < keys.size:
        end = int(np.searchsorted(keys, keys[min(start + BLOCK, keys.size) - 1], side="right"))
        yield slice(start, end)
        start = end


def related_series(part: Part) -> Iterator[pl.Series]:
    """The relations of the part's kind, as columns of an inventory."""
    for name in part.kind.relations:
        item, values = part.kind.inputs[name], pl.Series(VALUE + name, part.related(name), nan_to_null=True)
        if item.type.base == "choice":
            yield pl.Series(VALUE + name, part.book.choices).gather(values.cast(pl.UInt32))
        else:
            yield values.cast(_dtype(item))


def _dtype(item: Input) -> pl.DataType:
    is_count = item.relation is not None and item.relation.function == "count"
    return pl.Boolean() if item.type.base == "boolean" else pl.UInt32() if is_count else pl.Float64()


def _name_columns(rows: pl.DataFrame) -> pl.DataFrame:
    return pl.DataFrame([own for own in rows.iter_columns() if own.name == ELEMENT or own.name.startswith(NAMED)])


class Rows:
    """Whole structures. In their network the table's rows come first, then a row for each structure, then the logs'."""

    def __init__(self, book: RuleBook, table: pl.DataFrame, facts: pl.DataFrame | None = None) -> None:
        """With `facts`, the table is empty, and those are structures whose rows no link reaches."""
        self.book, self.table, self._facts = book, table, facts
        self.structure_ids = (
            table["structure_id"].unique(maintain_order=True) if facts is None else facts["structure_id"]
        )
        self.size = table.height + len(self.structure_ids)
        self.structures = Part(book, book.structure_kind, np.arange(table.height, self.size), self._structure_cells)
        self.members: dict[Part, pl.DataFrame] = {}
        for (kind, is_read), rows in (
            table.with_row_index("position").partition_by("kind", "valid", as_dict=True).items()
        ):
            if (own := book.kinds.get(kind)) and own is not book.structure_kind:
                part = Part(
                    book, own, rows["position"].cast(pl.Int64).to_numpy(), partial(cells_of, rows, book, own), is_read
                )
                self.members[part] = rows
        self.ground: dict[Part, pl.DataFrame] = {}
        for kind, rows in log_rows(table, book).items():
            own, positions = book.kinds[kind], np.arange(self.size, self.size + rows.height)
            self.ground[Part(book, own, positions, partial(cells_of, rows, book, own))] = rows
            self.size += rows.height
        self.groups = cache(self._groups)
        self.network = Network([*self.members, self.structures, *self.ground], self._elements(), self.groups)

    def _structure_cells(self) -> Cells:
        if (facts := self._facts) is None:
            present = [VALUE + item.id for item in self.book.inputs.values() if item.spec.from_members == "present"]
            facts = facts_of_structures(self.table, self.book).with_columns(**dict.fromkeys(present, True))
            facts = self.structure_ids.to_frame().join(facts, on="structure_id", maintain_order="left")
            if PROBE in self.table.columns:
                facts = facts.with_columns(self.table[PROBE].filter(self.table["structure_id"].is_first_distinct()))
        return cells_of(facts, self.book, self.book.structure_kind)

    @cached_property
    def _structure(self) -> Array:
        """For each position, the number of its structure."""
        numbers = _first_rows(self.table).rank("dense").cast(pl.Int64) - 1
        own = np.arange(len(self.structure_ids))
        of_logs = (
            rows["structure_id"].replace_strict(self.structure_ids, pl.Series(own)) for rows in self.ground.values()
        )
        return np.concatenate([numbers.to_numpy(), own, *(each.to_numpy() for each in of_logs)])

    @cached_property
    def _names(self) -> dict[str, Array]:
        """For each column of names and each position, a number for that name in that structure, or NO_GROUP."""
        names = _name_columns(self.table)
        if self.ground:
            blanks = names.clear(len(self.structure_ids))
            parts = [names.with_columns(borne_names(self.table)), blanks, *map(_name_columns, self.ground.values())]
            names = pl.concat(parts, how="diagonal_relaxed")
        columns = names.columns
        codes = pl.concat([names[name].cast(pl.String) for name in columns]).rank("dense").fill_null(0)
        numbers = np.zeros((len(columns), self.size), dtype=np.int64)
        numbers[:, : names.height] = codes.to_numpy().reshape(len(columns), -1)
        keys = np.where(numbers > 0, self._structure * (numbers.max(initial=0) + 1) + numbers, NO_GROUP)
        return dict(zip((name.removeprefix(NAMED) for name in columns), keys, strict=True))

    def _elements(self) -> Array:
        """A row without an element_id is an element of its own."""
        keys = self._names[ELEMENT]
        if self.table.is_empty():
            return np.arange(self.size)
        return np.unique(np.where(keys == NO_GROUP, -1 - np.arange(self.size), keys), return_inverse=True)[1]

    def _of_kinds(self, kinds: tuple[str, ...]) -> Mask:
        rows = np.zeros(self.size, dtype=bool)
        for part in (part for part in self.network.parts if part.kind.id in kinds):
            rows[part.positions] = True
        return rows

    def _groups(self, link: Link) -> Groups:
        if earlier := earlier_keys.groups_of(self.table, link, self.book, self.size):
            return earlier
        spec, is_target = link.spec, self._of_kinds(link.spec.to)
        if spec.column:
            named, element = self._names.get(spec.column, np.full(self.size, NO_GROUP)), self._names[ELEMENT]
            own, theirs = (named, element) if spec.by else (element, named) if spec.naming else (named, named)
            keys, numbers = np.unique(np.stack([own, theirs]), return_inverse=True)
            own, theirs = np.where(np.stack([own, theirs]) == NO_GROUP, NO_GROUP, numbers.reshape(2, -1))
            count = keys.size
        else:
            own, theirs, count = self._structure, self._structure, len(self.structure_ids)
        rows, is_open = np.flatnonzero(is_target & (theirs != NO_GROUP)), np.zeros(count + 1, dtype=bool)
        if spec.naming or spec.complete_when:
            stray = is_target & (theirs == NO_GROUP)
            stray[: self.table.height] |= ~self.table["valid"].to_numpy()
            is_open[own[np.isin(self._structure, self._structure[stray])]] = True
        groups = Groups(own, rows, theirs[rows], is_open[:-1])
        return replace(groups, skips_unknown=earlier_keys.follows_from_link(link))

    def reached(self, position: int, link: Link) -> list[int]:
        groups = self.groups(link)
        return sorted(groups.rows[groups.groups == groups.own[position]].tolist())

    def release(self) -> None:
        """Its parts and it point at each other, so their columns would otherwise wait for the garbage collector."""
        for part in self.network.parts:
            vars(part).clear()
        vars(self).clear()


def reads_other_elements(kind: Kind, book: RuleBook) -> bool:
    return any(link.spec.same != ELEMENT for link in links_behind_verdicts(kind, book))


@lru_cache(maxsize=64)
def links_behind_verdicts(kind: Kind, book: RuleBook) -> list[Link]:
    """Those that its checks and its measures rest on, through any number of others."""
    sized = (
        name for own in book.ruleset.measures.values() if kind.id in own.spec.applies_to for name in own.spec.rule_ids
    )
    roots = {*sized, *(rule.id for rule in kind.of_form(*DECIDING_FORMS))}
    found = behind(book, ((kind.id, name) for name in roots if name in kind))
    return list({book.kinds[own].relations[name].link for own, name in found if name in book.kinds[own].relations})


def rows_behind(book: RuleBook, table: pl.DataFrame, wanted: Sequence[int]) -> list[int]:
    """These rows, the others of their elements, and all that their verdicts and measures take anything from."""
    rows, found, waiting = Rows(book, table), set[int](), list(wanted)
    kinds, elements = table["kind"].to_list(), rows.network.elements[: table.height]
    while waiting:
        if (position := waiting.pop()) >= table.height:
            return list(range(table.height))
        if position not in found:
            found.add(position)
            waiting += [
                at for at in np.flatnonzero(elements == elements[position]).tolist() if kinds[at] == kinds[position]
            ]
            kind = book.kinds.get(kinds[position])
            for link in links_behind_verdicts(kind, book) if kind and kind is not book.structure_kind else ():
                is_own = kind and any(own.link is link for own in kind.relations.values())
                waiting += rows.reached(position, link) if is_own else []
    return sorted(found)
