"""A structure as the physical parts that a report speaks of: a pier in its two directions, a line, a section."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from retrofit.audit.calculation import Subject
from retrofit.language.book import Kind
from retrofit.report.content.lending import lent_by
from retrofit.report.content.sharing import beyond_sharing, decks_of, sharing_roots
from retrofit.report.content.works import Works, works_of
from retrofit.run.case import Case, Member
from retrofit.run.measures import with_elements
from retrofit.run.structures import most_critical_first


@dataclass(frozen=True, eq=False)
class Part:
    members: Sequence[Member]
    """The most critical first."""
    works: Works | None
    lent: Mapping[Member, Sequence[str]]
    """The rules whose values other members take, and that its calculation must therefore show."""
    shared: Mapping[Member, Sequence[str]] = field(default_factory=dict)
    """Those that the design conditions show instead."""

    @property
    def governing(self) -> Member:
        return self.members[0]

    @property
    def kind(self) -> Kind | None:
        return self.governing.kind

    @property
    def name(self) -> str:
        return self.governing.element_id if len(self.members) > 1 else self.governing.id

    @cached_property
    def subjects(self) -> dict[Member, list[Subject]]:
        """Each member that has results, as built and with the measure."""
        after = {outcome.member: outcome.after for outcome in self.works.outcomes} if self.works else {}
        return {
            member: [
                Subject(
                    member.id,
                    trace,
                    lent=self.lent.get(member, ()),
                    fails_over_ranges=member.is_ranged and member.ranges["fails"],
                ),
                *(
                    [Subject(member.id, after[member], trace, lent=self.lent.get(member, ()))]
                    if member in after
                    else []
                ),
            ]
            for member in self.members
            if (trace := member.trace) and not trace.judgement.hidden.any()
        }


def parts_of(case: Case, lang: str, with_works: bool = True) -> list[Part]:
    """The most critical first."""
    results = case.results.select("verdict", "utilisation", "governing_rule", "missing").with_row_index()
    elements, groups = with_elements(case.inventory.table)["element"], dict[int, list[Member]]()
    for index in most_critical_first(results, case.book)["index"]:
        if case.rows[index] in case.members:
            groups.setdefault(elements[index], []).append(case.rows[index])
    sized = [works_of(element, lang) for element in case.elements] if with_works else []
    works = {member: each for each in sized for member in each.element.members}
    alone = [Part(members, works.get(members[0]), {}) for members in groups.values()]
    if not with_works:
        return alone
    wanted = [(m, each.trace, each.results) for part in alone for m, own in part.subjects.items() for each in own]
    if has_decks := bool(decks_of(case)):
        wanted += [(member, member.trace, sharing_roots(member.trace)) for member in case.members if member.trace]
    lent = lent_by(case, wanted)
    own = {m: beyond_sharing(m.trace, lent.get(m, ())) for m in case.members if m.trace} if has_decks else lent
    return [Part(members, works.get(members[0]), own, lent) for members in groups.values()]


def side_by_side(parts: Sequence[Part], most: int) -> Iterator[dict[Member, list[Subject]]]:
    """Groups of at most so many subjects. A part stays in one group where it fits."""
    group: dict[Member, list[Subject]] = {}
    for part in parts:
        fits = sum(map(len, part.subjects.values())) <= most
        for added in [part.subjects] if fits else [{member: own} for member, own in part.subjects.items()]:
            if group and sum(map(len, (group | added).values())) > most:
                yield group
                group = {}
            group = group | added
    if group:
        yield group


def as_listed(case: Case, group: dict[Member, list[Subject]]) -> list[Subject]:
    return [subject for member in sorted(group, key=case.rows.index) for subject in group[member]]
