"""Which quantities get a row in a report's working, where values come across links."""

from collections.abc import Collection, Sequence
from functools import cached_property

from retrofit.audit.calculation import Calculation, Subject
from retrofit.language import syntax
from retrofit.language.book import Rule
from retrofit.language.schema import Text
from retrofit.report.content.link_symbols import sole_relations, symbol_of
from retrofit.wording import say

SHARING_PACKS = ("deck", "line", "share")


def is_sharing(name: str) -> bool:
    return name.partition(".")[0] in SHARING_PACKS and "." in name


class Rows(Calculation):
    """`earlier` are the rows that the design conditions have. They are repeated only where a measure changes them."""

    def __init__(self, subjects: Sequence[Subject], earlier: Collection[str] = ()) -> None:
        super().__init__(subjects)
        self.earlier, self._sole = earlier, sole_relations(self.kind)

    def relation_in(self, name: str) -> str | None:
        """The function across a link that this row shows."""
        if name in self.kind.relations:
            return name
        is_computed = any(subject.trace.step(own).origin == "computed" for subject, own in self.slots(name))
        return self._sole.get(name) if is_computed else None

    def symbol(self, name: str) -> str:
        return super().symbol(name) or symbol_of(self.subjects[0].trace.book, self.kind, name)

    def resolved(self, name: str) -> str:
        """A rule that is one function across a link stands for that function, as it has the title and the source."""
        if name in self._sole:
            return name
        return next(
            (rule for rule, own in self._sole.items() if own == name and self.slots(rule)), None
        ) or super().resolved(name)

    def uses(self, name: str) -> list[str]:
        node, own = self.kind[name], self.relation_in(name)
        if own:
            call = self.kind.relations[own].call
            return [self.resolved(used) for used in arguments_of(call.arguments.values() if call else ())]
        used = super().uses(name)
        if isinstance(node, Rule) and node.definition.overlaid:
            read = (each for subject, slot in self.slots(name) for each in subject.trace.step(slot).uses)
            used += [self.resolved(each) for each in read if each in self.kind.relations]
        return used

    def _is_shown(self, name: str) -> bool:
        node, slots = self.kind[name], self.slots(name)
        if name in self.earlier and not any(s.before and s.before.value(own) != s.trace.value(own) for s, own in slots):
            return False
        if name in self.kind.relations:
            return bool(slots) and not self.lacks_data(name)
        if isinstance(node, Rule) and node.spec.internal and node.type.base == "number":
            return bool(slots) and not self.lacks_data(name)
        return super()._is_shown(name)


class SharingRows(Rows):
    """Only how the decks' weight is shared. What that takes from a pier's own calculation is left to it."""

    def __init__(self, subjects: Sequence[Subject]) -> None:
        super().__init__(subjects)
        self.spec = self.spec.model_copy(update={"side_by_side": {}})

    def uses(self, name: str) -> list[str]:
        return super().uses(name) if self._is_own(name) else []

    @cached_property
    def steps(self) -> list[tuple[Text, list[str]]]:
        declared = [step.title for step in self.spec.steps]
        return [(title if title in declared else say("report.passed_on"), rows) for title, rows in super().steps]

    def _is_own(self, name: str) -> bool:
        return is_sharing(name) or name in self.kind.relations

    def _is_shown(self, name: str) -> bool:
        return self._is_own(name) and super()._is_shown(name)


def arguments_of(parts: Collection[syntax.Expression]) -> list[str]:
    return list(dict.fromkeys(used.id for part in parts for used in syntax.references(part)))
