"""The defaults and flagged assumptions that a result rests on across links: the pass back to its drivers, row to row."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from retrofit.engine.column import NO_ROWS, Mask
from retrofit.engine.drivers import drivers, uses_in
from retrofit.engine.findings import Finding, premises
from retrofit.engine.network import NO_GROUP, Network, Part
from retrofit.language import syntax
from retrofit.language.book import Relation
from retrofit.language.syntax import Expression

Roots = dict[str, Mask]
"""Names, each with the rows in which it matters."""
FIRST_FORMAT = 3
"""Runs that were stored in an earlier one have no such notes, and must still verify."""


def deciding(part: Part, rows: Mask) -> Roots:
    """What settles the verdicts of these rows, or the screening of these structures."""
    spec = part.kind.spec
    names = (*part.judgement.outcomes, *((spec.screening, spec.incomplete) if spec.priority else ()))
    return dict.fromkeys(filter(None, names), rows & ~part.judgement.hidden)


def lent_premises(network: Network, roots: Mapping[Part, Roots] | None = None) -> dict[Part, list[Finding]]:
    """Behind these roots or else behind every verdict, each on the row that lends it.

    A whole structure may have no row, so what it lends is put on the rows that read it.
    """
    if network.parts[0].book.ruleset.format < FIRST_FORMAT:
        return {}
    if roots is None:
        judged = (part for part in network.parts if part.is_read and not part.kind.spec.from_log)
        roots = {part: deciding(part, np.asarray(True)) for part in judged}
    lent, followed = _followed(network, roots)
    found = {part: list(_assumptions(part, names)) for part, names in lent.items()}
    for whole in (part for part in lent if part.kind.spec.priority and found[part]):
        for (reader, name), rows in followed.items():
            if reader is not whole and whole.kind.id in (relation := reader.kind.relations[name]).terms:
                found.setdefault(reader, []).extend(_from_the_whole(network, whole, reader, relation, rows))
    return found


def _assumptions(part: Part, names: Roots) -> Iterator[Finding]:
    """The notes of a row that a guard rejected say only why."""
    for finding in premises(part.evaluation, names):
        if finding.category == "assumption" and finding.rows.any():
            yield replace(finding, rows=finding.rows & ~part.judgement.rejected)


def _from_the_whole(network: Network, whole: Part, reader: Part, relation: Relation, rows: Mask) -> Iterator[Finding]:
    groups, names = network.groups(relation.link), Roots()
    for part, name, used in _read_for(network, reader, relation, rows):
        if part is whole:
            names[name] = names.get(name, NO_ROWS) | used
    for finding in _assumptions(whole, names):
        lending = groups.groups[np.isin(groups.rows, whole.positions[finding.rows])]
        yield replace(finding, rows=rows & np.isin(groups.own[reader.positions], lending))


def _followed(network: Network, roots: Mapping[Part, Roots]) -> tuple[dict[Part, Roots], dict[tuple[Part, str], Mask]]:
    """What is read of each part, and the rows in which each relation mattered."""
    lent: dict[Part, Roots] = defaultdict(dict)
    followed: dict[tuple[Part, str], Mask] = {}
    waiting = dict(roots)
    while waiting:
        part = next(iter(waiting))
        for name, rows in drivers(part.evaluation, waiting.pop(part)).items():
            if name not in part.kind.relations or rows is NO_ROWS:
                continue
            before = followed.get((part, name), np.zeros(part.positions.size, dtype=bool))
            if not (fresh := rows & ~before).any():
                continue
            followed[part, name] = before | fresh
            for other, used, where in _read_for(network, part, part.kind.relations[name], fresh):
                if (more := where & ~lent[other].get(used, NO_ROWS)).any():
                    for names in (lent[other], waiting.setdefault(other, {})):
                        names[used] = names.get(used, NO_ROWS) | more
    return lent, followed


def _read_for(network: Network, source: Part, relation: Relation, rows: Mask) -> Iterator[tuple[Part, str, Mask]]:
    yield from names_in(source, [relation.link.complete_when], rows)
    groups, is_reached = network.groups(relation.link), np.zeros(network.elements.size, dtype=bool)
    own, is_wanted = groups.own[source.positions[rows]], np.zeros(groups.is_open.size, dtype=bool)
    is_wanted[own[own != NO_GROUP]] = True
    is_reached[groups.rows[is_wanted[groups.groups]]] = True
    arguments = relation.call.arguments.values() if relation.call else ()
    for part in network.parts:
        if part.is_read and (term := relation.terms.get(part.kind.id)) and (theirs := is_reached[part.positions]).any():
            yield from names_in(part, [term.where], theirs)
            chosen = theirs & (part.numbers(term.where) != 0)
            yield from names_in(part, [term.value, term.order, *arguments], chosen)


def names_in(part: Part, expressions: Iterable[Expression | None], rows: Mask) -> Iterator[tuple[Part, str, Mask]]:
    for expression in filter(None, expressions) if rows.any() else ():
        for reference, used in uses_in(part.evaluation, expression, rows):
            if not isinstance(reference, syntax.Given):
                yield part, reference.id, used
