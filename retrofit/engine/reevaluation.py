"""A network that was evaluated, evaluated again under one probe: only what lies downstream, and only while it moves."""

import heapq
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache

import networkx as nx
import numpy as np

from retrofit.engine.column import FAULTY, KNOWN, Array, Column, Mask, worst_status
from retrofit.engine.findings import LinkedEvaluation
from retrofit.engine.graph import Node, book_graph
from retrofit.engine.network import Network, Part
from retrofit.engine.probes import code, probed_rules
from retrofit.language.book import Call, Rule, RuleBook
from retrofit.language.schema import DECIDING_FORMS


class _Again(LinkedEvaluation):
    before: LinkedEvaluation

    def begin(self, before: LinkedEvaluation, probe: float) -> None:
        self.before, self._codes = before, np.asarray(probe)
        self._probed = probed_rules(self.book, np.array([probe]))
        self.columns, self._outputs = dict(before.columns), dict(before._outputs)
        self._given, self._ranged = dict(before._given), dict(before._ranged)

    def moves(self, name: str) -> bool:
        """Evaluates it again."""
        old, old_outputs = self.columns.pop(name), self._outputs.get(name)
        self._given.pop(name, None)
        if differ(old, new := self[name]).any() or self._outputs.get(name) is not old_outputs:
            return True
        self.columns[name] = old if new.values.ndim else new
        return False

    def _call(self, rule: Rule, call: Call, wanted: Mask) -> Column:
        """A procedure is the slow part, so it is asked only about the rows whose arguments have moved."""
        if (solved := self.before._outputs.get(rule.id)) is None:
            return super()._call(rule, call, wanted)
        arguments = [(self.before.compute(own), self._compute(own)) for own in call.arguments.values()]
        moved = np.broadcast_to(self.before.columns[rule.id].status != KNOWN, self.size)
        for old, new in arguments:
            moved = moved | differ(old, new)
        super()._call(rule, call, wanted & moved)
        self._outputs[rule.id] = {n: np.where(moved, own, solved[n]) for n, own in self._outputs[rule.id].items()}
        column = Column(np.asarray(0.0), worst_status([new for _, new in arguments]))
        return column.marked(self.fault_codes[rule.id] != 0, FAULTY)


def differ(old: Column, new: Column) -> Mask:
    values = np.asarray(old.values != new.values)
    return values if old.status is KNOWN is new.status else (old.status != new.status) | (values & new.known)


class ProbedPart(Part):
    def __init__(self, before: Part, probe: float) -> None:
        super().__init__(
            before.book, before.kind, before.positions, lambda: before.cells, before.is_read, before.is_linked
        )
        self.before, self._probe, self._related = before, probe, dict(before._related)
        self.moved: set[str] = set()

    @cached_property
    def evaluation(self) -> _Again:
        evaluation = _Again(self.book, self.kind, self.linked_cells(), self.positions.size)
        evaluation.begin(self.before.evaluation, self._probe)
        return evaluation

    def moves(self, name: str) -> bool:
        """What was never asked for cannot have mattered. It is worked out under the probe if a row now takes its branch."""
        if name in self.before._related:
            old = self._related.pop(name)
            if np.array_equal(old, self.related(name), equal_nan=True):
                return False
            self.evaluation.columns.pop(name, None)
            self.evaluation._given.pop(name, None)
        elif name not in self.before.evaluation.columns or not self.evaluation.moves(name):
            return False
        self.moved.add(name)
        return True

    @property
    def verdict(self) -> Array:
        has_moved = any(self.kind.rules[name].form in DECIDING_FORMS for name in self.moved & self.kind.rules.keys())
        return (self if has_moved else self.before).judgement.verdict


@lru_cache(maxsize=8)
def _ranks(book: RuleBook) -> dict[Node, int]:
    return {node: rank for rank, node in enumerate(nx.topological_sort(book_graph(book)))}


def under_probe(parts: Sequence[Part], network: Network | None, rule: str, sign: int) -> Iterator[ProbedPart]:
    """Those of the parts in which anything moves. They have been judged, so all that their verdicts read is at hand."""
    book = parts[0].book
    ranks, graph, probe = _ranks(book), book_graph(book), code(book, rule, sign)
    probed = [ProbedPart(part, probe) for part in parts]
    if network:
        Network(probed, network.elements, network.groups)
    seen = {(part.kind.id, rule) for part in parts if rule in part.kind}
    waiting = sorted((ranks[node], node) for node in seen)
    while waiting:
        kind, name = node = heapq.heappop(waiting)[1]
        if any([part.moves(name) for part in probed if part.kind.id == kind]):  # noqa: C419 (each part must be asked)
            for user in graph.succ[node].keys() - seen:
                seen.add(user)
                heapq.heappush(waiting, (ranks[user], user))
    yield from (part for part in probed if part.moved)
    for part in probed:
        vars(part).clear()  # they point at each other, and would wait for the garbage collector
