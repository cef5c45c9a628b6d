"""One structure with all that explains it: the view of a run that reports and audits share."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import polars as pl

from retrofit.design.appraisal import Appraisal, appraise
from retrofit.design.members import Members
from retrofit.engine.evaluation import Cells
from retrofit.engine.findings import Finding
from retrofit.engine.lending import lent_premises
from retrofit.engine.network import Part
from retrofit.engine.trace import Trace
from retrofit.engine.verdict import Verdict
from retrofit.inventory.log_rows import has_logs
from retrofit.inventory.model import CARRIED, TAKEN, TYPED, Inventory, Source, cells_of
from retrofit.inventory.networks import Rows, related_series
from retrofit.language.book import Kind, Relation, RuleBook
from retrofit.language.syntax import Expression, Name, references
from retrofit.run.marks import has_mark, mark_cells
from retrofit.run.measures import with_elements
from retrofit.run.staging import members_of, proved_cells


@dataclass(frozen=True, eq=False)
class Member:
    book: RuleBook
    table: pl.DataFrame
    """Its one row of the inventory."""
    result: Mapping[str, Any]
    """Its row of members.csv."""
    source: Source
    problems: Sequence[Mapping[str, Any]]
    ranges: Mapping[str, Any]
    works: Mapping[str, str | None]
    """In each language, its measure in words or, where nothing works, its shortfall."""

    @property
    def id(self) -> str:
        return str(self.result["member_id"])

    @property
    def element_id(self) -> str:
        """Runs of 0.2 and earlier have one only where it was given."""
        return self._text("element_id") or self.id

    @property
    def row(self) -> int:
        return int(self.table["row"][0])

    @property
    def verdict(self) -> str:
        return str(self.result["verdict"])

    @property
    def kind(self) -> Kind | None:
        return self.book.kinds.get(self.result["kind"])

    @property
    def is_of_a_log(self) -> bool:
        return bool(self.kind and self.kind.spec.from_log)

    @cached_property
    def trace(self) -> Trace | None:
        """None where the row could not be read. One that fails throughout its ranges is traced at their worst point."""
        return self.worst_trace if self.ranges["fails"] and self.worst_point else self._trace_at({})

    @property
    def is_ranged(self) -> bool:
        """Whether its ranges were searched. One that is judged at the best case of its unknowns has only that point."""
        return self.ranges["fails"] is not None and not self.ranges["at_best"]

    @cached_property
    def worst_point(self) -> dict[str, float]:
        return {each["input"]: each["value"] for each in self.ranges["worst"] or ()}

    @cached_property
    def worst_trace(self) -> Trace | None:
        return self._trace_at(self.worst_point) if self.worst_point else None

    def _trace_at(self, point: Mapping[str, float]) -> Trace | None:
        if self.kind is None or not self.table["valid"][0]:
            return None
        cells = {name: np.array([value]) for name, value in point.items()}
        return Trace(self.book, self.kind, cells_of(self.table, self.book, self.kind) | mark_cells(self.table) | cells)

    def _text(self, column: str) -> str | None:
        return self.table[column][0] if column in self.table.columns else None

    def cell(self, name: str) -> str | None:
        """What its row holds in the column of this input."""
        return self._text(TYPED + name)

    def taken_from(self, name: str) -> str:
        """The input whose column gave this one: itself, unless the member is one of a split row."""
        return self._text(TAKEN + name) or name

    def typed(self, name: str) -> str | None:
        return self.cell(self.taken_from(name))


@dataclass(frozen=True, eq=False)
class Element:
    """Members that are one physical thing, of which at least one is ng, or fails once the other measures are built."""

    members: Sequence[Member]
    rows: Members
    proved: Cells
    """What they take from other rows on the whole strengthened structure, where that is not what they were sized for."""

    @cached_property
    def appraisals(self) -> list[Appraisal]:
        return appraise(self.rows)

    @property
    def chosen(self) -> Appraisal | None:
        return next((appraisal for appraisal in self.appraisals if appraisal.outcome == "chosen"), None)

    def summary(self, lang: str) -> str:
        """That of the member with the greatest rise or shortfall."""
        return max((member.works[lang] or "" for member in self.members), key=lambda text: (len(text), text))

    @cached_property
    def after(self) -> list[Trace]:
        """Each member with the chosen measure."""
        if self.chosen is None or (rows := self.chosen.after) is None:
            return []
        rows = rows.with_cells(self.proved)
        return [Trace(rows.book, rows.kind, rows.take(np.array([index])).cells) for index in range(len(rows))]


@dataclass(frozen=True)
class Term:
    """One row's part in a relation."""

    member: Member | None
    """None for the whole structure."""
    trace: Trace | None
    value: Expression | None
    is_doubted: bool
    where: Expression | None = None

    @property
    def number(self) -> float:
        """NaN where it is unknown, or where it is unknown whether the row counts."""
        if self.is_doubted or not (self.trace and self.value and self.where and self.trace.holds(self.where)):
            return np.nan
        return float(self.trace.evaluation.compute(self.value).numbers(1)[0])

    @property
    def rule(self) -> str:
        """Where it is just a name."""
        return self.value.id if isinstance(self.value, Name) else ""

    @property
    def uses(self) -> list[str]:
        return list(dict.fromkeys(own.id for own in references(self.value))) if self.value and self.trace else []


def _is_later(other: Trace, own: Trace, relation: Relation) -> bool:
    orders = [(trace, relation.terms[trace.kind.id].order) for trace in (other, own)]
    theirs, ours = (trace.evaluation.compute(order).numbers(1)[0] if order else np.nan for trace, order in orders)
    return bool(theirs >= ours)


@dataclass(frozen=True, eq=False)
class Case:
    book: RuleBook
    inventory: Inventory
    """Only this structure's rows and problems."""
    results: pl.DataFrame
    ranges: pl.DataFrame
    """A row for each of `results`, filled where its ranges were searched."""
    works: pl.DataFrame
    """Likewise, with a column for each language."""
    ranking: pl.DataFrame
    """Its one row of the ranking, with the facts that the rules for structures read."""

    @cached_property
    def summary(self) -> Mapping[str, Any]:
        return self.ranking.row(0, named=True)

    @property
    def id(self) -> str:
        return str(self.summary["structure_id"])

    @cached_property
    def digest(self) -> str:
        """A SHA-256 of what was read for this structure, and from where. Other structures do not move it."""
        rows = [
            {
                name: value
                for name, value in row.items()
                if value is not None and name != "source" and not name.startswith(CARRIED)
            }
            | {"source": self.inventory.sources[row["source"]].model_dump(include={"file", "sheet"})}
            for row in self.inventory.table.iter_rows(named=True)
        ]
        errors = self.inventory.problems.filter(severity="error").drop("source").rows()
        return hashlib.sha256(json.dumps([rows, errors], sort_keys=True).encode()).hexdigest()

    @cached_property
    def rows(self) -> list[Member]:
        """Its members, and its ledger's row if it has one."""
        errors = self.inventory.problems.filter(severity="error").rows_by_key(["source", "row"], named=True)
        places = self.inventory.table.select("source", "row").iter_rows()
        return [
            Member(
                self.book,
                self.inventory.table[index],
                result,
                self.inventory.sources[place[0]],
                errors.get(place, []),
                self.ranges.row(index, named=True),
                self.works.row(index, named=True),
            )
            for index, (result, place) in enumerate(zip(self.results.iter_rows(named=True), places, strict=True))
        ]

    @cached_property
    def members(self) -> list[Member]:
        return [row for row in self.rows if row.kind is not self.book.structure_kind or row.verdict == "invalid"]

    @cached_property
    def trace(self) -> Trace:
        """Its screening and its priority."""
        kind = self.book.structure_kind
        return Trace(self.book, kind, cells_of(self.ranking, self.book, kind) | mark_cells(self.ranking))

    @cached_property
    def elements(self) -> list[Element]:
        found = []
        for rows in with_elements(self.inventory.table).partition_by("element", maintain_order=True):
            members = [self.rows[index] for index in rows["index"]]
            verdicts = {member.verdict for member in members if not member.ranges["fails"]}
            is_needy = "ng" in verdicts or any(member.works["en"] and member.verdict == "ok" for member in members)
            if is_needy and "invalid" not in verdicts and not has_mark(rows).any() and (kind := members[0].kind):
                found.append(Element(members, members_of(rows, self.book, kind), proved_cells(rows, self.book, kind)))
        return found

    @cached_property
    def related(self) -> Rows:
        return Rows(self.book, self.inventory.table)

    @cached_property
    def lent(self) -> dict[Part, list[Finding]]:
        """What each row assumes for the sake of others."""
        return lent_premises(self.related.network)

    @cached_property
    def ground(self) -> list[Member]:
        """The rows that its logs become: each log, then the strata, then the slices. They have no verdict."""
        found, unranged = [], dict.fromkeys(self.ranges.columns)
        for part, own in self.related.ground.items() if has_logs(self.inventory.table) else ():
            rows = own.with_columns(*related_series(part), row=pl.lit(0))
            for index, (name, file) in enumerate(rows.select("member_id", "file").iter_rows()):
                result = {"member_id": name, "kind": part.kind.id, "verdict": "", "recommendation": ""}
                works = dict.fromkeys(("en", "ja"))
                found.append(Member(self.book, rows[index], result, Source(file=file), [], unranged, works))
        return found

    @cached_property
    def in_network(self) -> list[Member | None]:
        """By their positions in the structure's network. None is the whole structure."""
        return [*self.rows, None, *self.ground]

    def position(self, member: Member | None) -> int:
        # The logs' rows are made only once one of them is asked for.
        return (self.in_network if member and member.is_of_a_log else [*self.rows, None]).index(member)

    def at(self, position: int) -> Member | None:
        return self.rows[position] if position < len(self.rows) else self.in_network[position]

    def terms(self, member: Member | None, name: str) -> list[Term]:
        """Of a relation of this member or of the whole structure, the rows that count in it or may.

        Where an element counts once, that is the one row which stands for it.
        """
        trace = member.trace if member else self.trace
        if trace is None or (relation := trace.kind.relations.get(name)) is None:
            return []
        found: dict[int, list[Term]] = {}
        counts_once = relation.function in ("sum", "sum_before", "count")
        for position in self.related.reached(self.position(member), relation.link):
            other = self.at(position)
            theirs = other.trace if other else self.trace
            term = relation.terms[other.result["kind"] if other else self.trace.kind.id]
            if theirs and term.where and theirs.holds(term.where) is False:
                continue
            is_doubted = theirs and relation.decided and theirs.judgement.as_lent[0] not in (Verdict.OK, Verdict.NG)
            if relation.function != "sum_before" or not (theirs and _is_later(theirs, trace, relation)):
                key = int(self.related.network.elements[position]) if counts_once else position
                found.setdefault(key, []).append(Term(other, theirs, term.value, bool(is_doubted), term.where))
        # One row settles whether an element is counted, while one unknown row leaves its part in a sum unknown.
        unknown = 0.5 if relation.function == "count" else np.inf
        return [max(own, key=lambda term: np.nan_to_num(term.number, nan=unknown)) for own in found.values()]

    def source_of(self, member: Member | None, name: str) -> Term | None:
        """The one row whose value a relation takes as it is."""
        trace = member.trace if member else self.trace
        relation = trace.kind.relations.get(name) if trace else None
        if not (trace and relation and relation.function in ("of", "min", "max") and trace.value(name) is not None):
            return None
        same = (term for term in self.terms(member, name) if term.rule and term.trace)
        return next((term for term in same if term.trace and term.trace.value(term.rule) == trace.value(name)), None)

    def origin_of(self, name: str, member: Member | None) -> Member | None:
        """The row in which an input was typed: the member's own, or else that which gave it to the whole structure."""
        ledger_first = sorted(self.rows, key=lambda row: row.kind is not self.book.structure_kind)
        if member and (member.is_of_a_log or member.typed(name) or not self._is_of_the_structure(name)):
            return member
        return next((row for row in ledger_first if row.typed(name)), member or ledger_first[0])

    def _is_of_the_structure(self, name: str) -> bool:
        return name in self.book.structure_kind or (name in self.book.inputs and self.book.inputs[name].spec.shared)
