"""Several members' working as one table: a row a quantity, in the steps that the rules declare."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from retrofit.audit.branches import ZERO, Branch, branch_of, without_zeros
from retrofit.engine.column import Status
from retrofit.engine.trace import Trace
from retrofit.engine.verdict import Verdict
from retrofit.language.book import Input, Kind, Rule, RuleBook
from retrofit.language.schema import StepSpec, Text, WorkingSpec
from retrofit.rulebook import load_rules
from retrofit.wording import say


@dataclass(frozen=True, eq=False)
class Subject:
    """A member as built or, with `before`, with its measure."""

    label: str
    trace: Trace
    before: Trace | None = None
    roots: Sequence[str] = ()
    """What is to be worked out. By default, all that the verdict rests on."""
    lent: Sequence[str] = ()
    """What other members take from it."""
    fails_over_ranges: bool = False
    """Its trace is then that of the worst point or, in a run of format 2, undecided."""

    @property
    def results(self) -> Sequence[str]:
        return self.roots or [*_results(self.trace), *self.lent]

    @cached_property
    def needs(self) -> list[str]:
        return [step.node.id for step in self.trace.steps(self.results, set())]


Slot = tuple[Subject, str]
"""A cell of the table: whose, and of which rule."""


@dataclass(frozen=True)
class Line:
    """One formula, with the cells that it gave."""

    branch: Branch
    slots: tuple[Slot, ...]
    """The first is the one whose names the branch has."""


def working_of(book: RuleBook, kind: Kind) -> WorkingSpec:
    """A run that was stored without steps takes today's."""
    found = (book.ruleset.workings or load_rules().ruleset.workings).get(kind.id)
    return found.spec if found else WorkingSpec()


def _results(trace: Trace) -> list[str]:
    spec = trace.kind.spec
    own = (name for name, rule in trace.kind.rules.items() if rule.definition.overlaid and rule.is_requirement)
    checks = [name for name in trace.outcomes if trace.kind.rules[name].form in ("check", "verdict")]
    remedy = [name for name in spec.remedy if trace.verdict == Verdict.NG and trace.value(name) is not None]
    return [*checks, *own, *filter(None, [spec.failure_mode]), *spec.summary, *remedy]


class Calculation:
    def __init__(self, subjects: Sequence[Subject]) -> None:
        """The first subject governs."""
        self.subjects, self.kind = subjects, subjects[0].trace.kind
        self.spec = working_of(subjects[0].trace.book, self.kind)
        self._slots: dict[str, list[Slot]] = {}
        self._lines: dict[str, list[Line]] = {}
        self.conclusions = {self.key(name) for name in self.spec.conclusions}
        # A step that one member needs is concluded for all, so that before and after can be compared.
        comparable = self.conclusions - {*self.kind.spec.remedy, *(name for each in subjects for name in each.lent)}
        shared = {name: None for subject in subjects for name in subject.needs if self.key(name) in comparable}
        for subject in subjects:
            known = (name for name in shared if subject.trace.value(name) is not None)
            for name in (*subject.needs, *(step.node.id for step in subject.trace.steps(known, set(subject.needs)))):
                if subject.trace.step(name).status != Status.NOT_APPLICABLE:
                    self._slots.setdefault(self.key(name), []).append((subject, name))

    def variants(self, name: str) -> list[str]:
        """The rules that share its row, or itself alone."""
        pack, _, local = name.partition(".")
        names = [f"{other}.{local}" for other in self.spec.side_by_side]
        return names if pack in self.spec.side_by_side and all(each in self.kind for each in names) else [name]

    def key(self, name: str) -> str:
        return self.variants(name)[-1]

    def slots(self, name: str) -> list[Slot]:
        return self._slots.get(self.key(name), [])

    def lines(self, name: str) -> list[Line]:
        """Each distinct way in which its row was worked out, with identities followed and zero terms dropped."""
        if (key := self.key(name)) not in self._lines:
            self._lines[key] = []  # an identity within the row must not lead back to it
            self._lines[key] = self._merged(self._line(same) for same in self._by_branch(key).values())
        return self._lines[key]

    def _merged(self, lines: Iterable[Line]) -> list[Line]:
        """Two branches may come to one formula once their zero terms are gone."""
        found: dict[object, Line] = {}
        for position, line in enumerate(lines):
            common = line.branch.renamed(self.key)
            first = found.setdefault(mark := (common.parts, common.why) if common.parts else position, line)
            if first is not line:
                grounds = tuple(fact for fact in first.branch.grounds if fact in line.branch.grounds)
                found[mark] = Line(replace(first.branch, grounds=grounds), first.slots + line.slots)
        return list(found.values())

    def _by_branch(self, key: str) -> Mapping[object, list[tuple[Slot, Branch]]]:
        groups: dict[object, list[tuple[Slot, Branch]]] = {}
        # The last variant leads, so that its numbers are the ones shown.
        for subject, name in sorted(self.slots(key), key=lambda slot: slot[1] != key):
            branch = branch_of(subject.trace, name)
            if branch.equals and self.key(branch.equals) == key:
                branch = branch_of(subject.trace, branch.equals)
            common = branch.renamed(self.key)
            reason = () if branch.parts else (common.grounds, subject.trace.value(name) if common.grounds else None)
            groups.setdefault((common.form, common.parts, common.why, reason), []).append(((subject, name), branch))
        return groups

    def _line(self, same: list[tuple[Slot, Branch]]) -> Line:
        same = sorted(same, key=lambda each: sum(each[0][0].trace.value(name) == 0 for name in each[1].names))
        slots, branch = tuple(slot for slot, _ in same), same[0][1]
        shared = set.intersection(*(set(each.renamed(self.key).grounds) for _, each in same))
        grounds = zip(branch.grounds, branch.renamed(self.key).grounds, strict=True)

        def is_zero(name: str) -> bool:
            values = (subject.trace.value(each) for subject, _ in slots for each in self.variants(name))
            return not _is_owners(self.kind[name]) and all(value == 0 for value in values)

        parts = tuple(part for old in branch.parts if (part := without_zeros(old, is_zero)) != ZERO)
        if branch.form == "lookup":
            parts = branch.parts
        kept = tuple(own for own, common in grounds if common in shared)
        branch = replace(branch, form=branch.form if parts else "none", parts=parts, grounds=kept)
        return Line(branch.renamed(self.resolved), slots)

    def resolved(self, name: str) -> str:
        """The quantity that a rule only renames, or else the rule itself."""
        node, lines = self.kind[name], self.lines(name)
        targets = {self.key(line.branch.equals or "") for line in lines}
        if len(targets) != 1 or "" in targets or _is_owners(node) or any(line.branch.why for line in lines):
            return name
        target = lines[0].branch.equals or name
        if self.symbol(target) != self.symbol(name) and (
            self.key(name) in self.conclusions or any(line.branch.grounds for line in lines)
        ):
            return name
        pack = name.partition(".")[0]
        own = (each for each in self.variants(target) if each.startswith(f"{pack}."))
        return next(own, target)

    def symbol(self, name: str) -> str:
        """Without the mark of its variant."""
        text, variant = self.kind[name].spec.symbol, self.spec.side_by_side.get(name.partition(".")[0])
        if variant is None or len(self.variants(name)) == 1:
            return text
        return text.removesuffix(f",{variant.subscript}").removesuffix(f"_{variant.subscript}")

    def title(self, name: str, lang: str) -> str:
        text, variant = self.kind[name].title[lang], self.spec.side_by_side.get(name.partition(".")[0])
        if variant is None or variant.title is None or len(self.variants(name)) == 1:
            return text
        return text.removesuffix(f", {variant.title.en}").removesuffix(f"（{variant.title.ja}）")

    def lacks_data(self, name: str) -> bool:
        return all(subject.trace.step(own).status == Status.UNKNOWN for subject, own in self.slots(name))

    def uses(self, name: str) -> list[str]:
        """What its formulas name. A value out of range leads on to the cause, and one that lacks data to nothing."""
        if self.lacks_data(name):
            return []
        steps = [subject.trace.step(own) for subject, own in self.slots(name)]
        printed = [used for line in self.lines(name) for used in line.branch.names]
        causes = [used for step in steps if step.status > Status.UNKNOWN for used in step.uses]
        return list(dict.fromkeys([*printed, *map(self.resolved, causes)]))

    @cached_property
    def steps(self) -> list[tuple[Text, list[str]]]:
        """Each step's rows, every one after those that it uses."""
        roots = [name for subject in self.subjects for name in subject.results]
        rest = StepSpec(title=say("report.other_checks"), concludes=tuple(roots))
        seen, steps = set[str](), []
        for step in (*self.spec.steps, rest):
            names = [self.resolved(name) for name in step.concludes if self.slots(name)]
            if rows := [name for name in self._in_order(names, seen) if self._is_shown(name)]:
                steps.append((step.title, rows))
        return steps

    def _in_order(self, names: Iterable[str], seen: set[str]) -> Iterator[str]:
        for key in map(self.key, names):
            if key not in seen:
                seen.add(key)
                yield from self._in_order(self.uses(key), seen)
                yield key

    def _is_shown(self, name: str) -> bool:
        node, slots = self.kind[name], self.slots(name)
        if isinstance(
            node, Input
        ):  # the table of inputs lacks what a measure adds, and the defaults that only it takes
            is_listed = any(not s.before and name in s.needs for s, _ in slots)
            is_assumed = any(s.trace.step(name).origin == "assumed" for s, _ in slots)
            is_added = any(s.before and s.before.value(name) != s.trace.value(name) for s, _ in slots)
            return is_added or (is_assumed and not is_listed)
        if node.spec.internal:
            return False
        has_result = not self.lacks_data(name)
        is_bookkeeping = node.type.base == "boolean" and all(line.branch == Branch() for line in self.lines(name))
        concludes = node.is_requirement or name in self.conclusions
        return bool(slots) and (concludes or (has_result and (_is_owners(node) or not is_bookkeeping)))


def _is_owners(node: Input | Rule) -> bool:
    return isinstance(node, Rule) and node.definition.overlaid
