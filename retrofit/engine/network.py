"""The rows of some whole structures, evaluated together: a relation is worked out when a rule first asks for it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from retrofit.engine.column import Array, Mask
from retrofit.engine.evaluation import Cells
from retrofit.engine.findings import LinkedEvaluation
from retrofit.engine.groups import Terms, combined, in_order, running_sums
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.language.book import Call, Kind, Link, Relation, RuleBook
from retrofit.language.syntax import Expression

NO_GROUP = -1
_OF_NO_ROWS = {"any": 0.0, "count": 0.0, "all": 1.0}


@dataclass(frozen=True)
class Groups:
    """Where one link leads. A position counts through all rows of a network."""

    own: Array
    """For each position, the group that the link leads to from it, or NO_GROUP."""
    rows: Array
    groups: Array
    """Each position that is in a group, and that group."""
    is_open: Mask
    """For each group, whether a row that could not be read or placed may belong to it."""
    skips_unknown: bool = False
    """Whether a row is left out where its condition or its kind gives no answer."""


class _Cells(Mapping[str, Array]):
    def __init__(self, typed: Cells, related: Mapping[str, Callable[[], Array]]) -> None:
        self.found, self.related = {name: own for name, own in typed.items() if name not in related}, related

    def __getitem__(self, name: str) -> Array:
        return self.found[name] if name in self.found else self.related[name]()

    def __contains__(self, name: object) -> bool:
        return name in self.found or name in self.related

    def __iter__(self) -> Iterator[str]:
        return iter([*self.found, *self.related])

    def __len__(self) -> int:
        return len(self.found) + len(self.related)


class Part:
    """The rows of one kind, either all read or all unreadable. Only a kind with relations needs a network."""

    network: "Network"

    def __init__(
        self,
        book: RuleBook,
        kind: Kind,
        positions: Array,
        typed: Callable[[], Cells],
        is_read: bool = True,
        is_linked: bool = True,
    ) -> None:
        """Unless `is_linked`, what its rows take from others is among the typed cells already."""
        self.book, self.is_linked = book, is_linked
        self.kind, self.positions, self.typed, self.is_read = kind, positions, typed, is_read
        self._related: dict[str, Array] = {}
        self.solved: dict[str, Mapping[str, Array]] = {}
        """Every output of each procedure over a group, by its rule."""

    def related(self, name: str) -> Array:
        if name not in self._related:
            self._related[name] = self.network.values(self, self.kind.relations[name])
        return self._related[name]

    @cached_property
    def cells(self) -> Cells:
        return self.typed()

    def linked_cells(self) -> Cells:
        return _Cells(self.cells, {name: partial(self.related, name) for name in self.kind.relations if self.is_linked})

    @cached_property
    def evaluation(self) -> LinkedEvaluation:
        return LinkedEvaluation(self.book, self.kind, self.linked_cells(), self.positions.size)

    @cached_property
    def judgement(self) -> Judgement:
        return Judgement(self.evaluation)

    def numbers(self, expression: Expression | None) -> Array:
        if expression is None:
            return np.full(self.positions.size, np.nan)
        return self.evaluation.compute(expression).numbers(self.positions.size)


class Network:
    def __init__(self, parts: Sequence[Part], elements: Array, groups: Callable[[Link], Groups]) -> None:
        """`elements` has a number for each position, which the rows of one element share."""
        self.parts, self.elements, self.groups = parts, elements, groups
        for part in parts:
            part.network = self

    def values(self, source: Part, relation: Relation) -> Array:
        """For each row of the source. NaN where it has no value, for whatever reason."""
        groups = self.groups(relation.link)
        own = groups.own[source.positions]
        if (own == NO_GROUP).all():
            return np.full(own.size, np.nan)
        if not (groups.rows.size or relation.link.complete_when or relation.link.spec.column or groups.is_open.any()):
            # Every group is empty, as in a national ledger.
            return np.full(own.size, _OF_NO_ROWS.get(relation.function, np.nan))
        value, chosen, order = (column[groups.rows] for column in self._columns(relation, groups))
        is_open = np.append(groups.is_open, True)[own]
        if relation.link.complete_when:
            is_open |= source.numbers(relation.link.complete_when) != 1
        elif relation.function == "sum" or relation.link.spec.naming:
            is_open |= np.bincount(groups.groups, minlength=groups.is_open.size + 1)[own] == 0
        with np.errstate(all="ignore"):
            if relation.call or relation.function == "sum_before":
                found = self._along_groups(source, relation, groups, value, chosen, order)
            else:
                # A row that may or may not be chosen does no harm where it would change nothing.
                harmless = _OF_NO_ROWS.get(relation.function, np.nan)
                value, rows = np.where(np.isnan(chosen) & (value != harmless), np.nan, value), chosen != 0
                terms = Terms(groups.groups[rows], self.elements[groups.rows[rows]], value[rows], groups.is_open.size)
                found = np.append(combined(relation.function, terms), np.nan)[own]
        # One row settles these, whatever else the group has.
        settled = {"any": 1, "all": 0}.get(relation.function, np.nan) if not relation.call else np.nan
        return np.where((is_open & (found != settled)) | np.isinf(found), np.nan, found)

    def _columns(self, relation: Relation, groups: Groups) -> Array:
        """For each position, its term, whether it is chosen, and its order."""
        columns = np.full((3, self.elements.size if groups.rows.size else 0), np.nan)
        for part in self.parts if groups.rows.size else ():
            if (term := relation.terms.get(part.kind.id)) is None:
                continue
            chosen = part.numbers(term.where)
            if groups.skips_unknown:
                chosen = np.nan_to_num(chosen) * (term.value is not None)
            columns[1, part.positions] = chosen
            if not (chosen != 0).any():
                continue
            # That an unreadable row is there is all that is known of it.
            value = part.numbers(term.value if part.is_read or term.is_constant else None)
            if relation.decided and part.is_read:
                value = np.where(np.isin(part.judgement.provisional, (Verdict.OK, Verdict.NG)), value, np.nan)
            columns[0, part.positions] = value
        for part in self.parts if groups.rows.size else ():
            if part.is_read and (term := relation.terms.get(part.kind.id)) and term.order:
                columns[2, part.positions] = part.numbers(term.order)
        return columns

    def _along_groups(
        self, source: Part, relation: Relation, groups: Groups, value: Array, chosen: Array, order: Array
    ) -> Array:
        """Here each row of a group has a value of its own."""
        value = np.where(chosen == 0, 0, value * chosen)
        if relation.call is None:
            found = np.full(self.elements.size, np.nan)
            terms = Terms(groups.groups, self.elements[groups.rows], value, groups.is_open.size)
            found[groups.rows] = running_sums(terms, order)
            return found[source.positions]
        if relation.called_by not in source.solved:
            rows = groups.rows[chosen != 0]
            terms = Terms(groups.groups[chosen != 0], self.elements[rows], value[chosen != 0], groups.is_open.size)
            source.solved[relation.called_by] = self._solved(source, relation.call, rows, terms, order[chosen != 0])
        return source.solved[relation.called_by][relation.function]

    def _solved(self, source: Part, call: Call, rows: Array, terms: Terms, order: Array) -> dict[str, Array]:
        found, arguments = np.full(self.elements.size, np.nan), {}
        ranked, is_unsolved = in_order(terms, order)
        for name, expression in call.arguments.items():
            found[source.positions] = source.numbers(expression)
            arguments[name] = found[rows]
        is_unsolved |= terms.tally(np.isnan(sum(arguments.values(), terms.values))) > 0
        found[:], ranked = np.nan, ranked[~is_unsolved[terms.groups[ranked]]]
        if not ranked.size:
            return dict.fromkeys(call.procedure.outputs, found[source.positions])
        given = {name: values[ranked] for name, values in arguments.items()} | {"group": terms.groups[ranked]}
        (outputs, faults), solved = call.procedure.run(given), {}
        for name in call.procedure.outputs:
            found[rows[ranked]] = np.where(faults == 0, outputs[name], np.nan)
            solved[name] = found[source.positions]
        return solved
