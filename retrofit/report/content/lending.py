"""What each member must work out, so that every term that another takes from it can be checked."""

from collections.abc import Iterable, Mapping, Sequence

from retrofit.engine.trace import Trace
from retrofit.inventory.log_rows import BEARING
from retrofit.report.content.rows import arguments_of
from retrofit.run.case import Case, Member


def lent_by(case: Case, wanted: Iterable[tuple[Member, Trace, Sequence[str]]]) -> Mapping[Member, list[str]]:
    """`wanted` is what members show for their own sake, each in one of its traces."""
    lent: dict[Member, list[str]] = {}
    seen: dict[Trace, set[str]] = {}
    waiting = list(wanted)

    def lend(member: Member, names: Iterable[str]) -> None:
        own = lent.setdefault(member, [])
        if member.trace and (new := [name for name in names if name not in own]):
            own += new
            waiting.append((member, member.trace, new))

    while waiting:
        member, trace, names = waiting.pop(0)
        for step in trace.steps(names, seen.setdefault(trace, set())):
            relation = trace.kind.relations.get(step.node.id)
            if relation is None or not isinstance(step.value, float) or relation.function == "count":
                continue
            # Slices of ground all read the same of their foundation, so one speaks for them.
            for term in case.terms(member, step.node.id)[: 1 if BEARING in relation.terms else None]:
                if term.member:
                    lend(term.member, arguments_of(relation.call.arguments.values()) if relation.call else term.uses)
    return lent
