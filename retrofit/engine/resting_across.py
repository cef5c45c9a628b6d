"""The values that cross a link, and rest on a rule that the owner marked wrong."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from retrofit.engine.column import NO_ROWS, Mask, either, narrowed
from retrofit.engine.lending import names_in
from retrofit.engine.network import Network, Part
from retrofit.engine.resting import WRONG_CELL, Resting, mark, resting_on, wrong_behind
from retrofit.language.book import Relation
from retrofit.language.syntax import Expression


class MarksAcross:
    """Each relation's are worked out when first asked for. That ends, as the rules have no cycle."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self._found: dict[tuple[Part, str], Resting] = {}

    def of(self, part: Part) -> Iterator[tuple[str, Mask]]:
        """The cells of the marks that some row has."""
        for name in part.kind.relations:
            yield from ((mark(rule_id, name), rows) for rule_id, rows in self._relation(part, name).items())

    def _cell(self, part: Part, cell: str) -> Mask:
        rule_id, _, name = cell.removeprefix(WRONG_CELL).partition(":")
        return self._relation(part, name).get(rule_id, NO_ROWS) if name in part.kind.relations else NO_ROWS

    def _relation(self, source: Part, name: str) -> Resting:
        if (source, name) not in self._found:
            found: Resting = {}
            is_suspect = wrong_behind(source.book, source.kind, (name,))
            for rule_id, rows in self._read_by(source, source.kind.relations[name]) if is_suspect else ():
                found[rule_id] = either(found.get(rule_id, NO_ROWS), narrowed(rows))
            self._found[source, name] = {rule_id: rows for rule_id, rows in found.items() if rows is not NO_ROWS}
        return self._found[source, name]

    def _read_by(self, source: Part, relation: Relation) -> Iterator[tuple[str, Mask]]:
        groups = self.network.groups(relation.link)
        own = groups.own[source.positions]
        yield from self._behind(source, [relation.link.complete_when], np.ones(own.size, dtype=bool))
        for part in self.network.parts:
            for rule_id, rows in self._lent_by(part, relation) if part.is_read else ():
                lenders = part.positions[np.broadcast_to(rows, part.positions.size)]
                yield rule_id, np.isin(own, groups.groups[np.isin(groups.rows, lenders)])

    def _lent_by(self, part: Part, relation: Relation) -> Iterator[tuple[str, Mask]]:
        if (term := relation.terms.get(part.kind.id)) is None:
            return
        chosen, arguments = part.numbers(term.where) != 0, relation.call.arguments.values() if relation.call else ()
        yield from self._behind(part, [term.where], np.ones(chosen.size, dtype=bool))
        yield from self._behind(part, [term.value, term.order, *arguments], chosen)
        if relation.called_by in part.book.wrong:
            yield relation.called_by, chosen
        if relation.decided:
            found = resting_on(part.evaluation, part.judgement.grounds, partial(self._cell, part))
            yield from ((rule_id, rows & chosen) for rule_id, rows in found.items())

    def _behind(self, part: Part, expressions: list[Expression | None], rows: Mask) -> Iterator[tuple[str, Mask]]:
        roots: dict[str, Mask] = {}
        for _, name, used in names_in(part, expressions, rows):
            roots[name] = either(roots.get(name, NO_ROWS), narrowed(used))
        yield from resting_on(part.evaluation, roots, partial(self._cell, part)).items()
