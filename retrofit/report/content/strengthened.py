"""Every member of a structure once all of its measures are built."""

import numpy as np

from retrofit.engine.trace import Trace
from retrofit.run.case import Case, Member
from retrofit.run.measures import members_of, with_elements


def strengthened(case: Case) -> dict[Member, Trace]:
    """A member without a measure of its own may still take other loads from its neighbours'."""
    found = {m: trace for each in case.elements for m, trace in zip(each.members, each.after, strict=False)}
    if not found:
        return found
    for member in case.members:
        if member not in found and member.trace and member.trace.kind.relations and not member.worst_point:
            rows = members_of(with_elements(member.table), case.book, member.trace.kind)
            found[member] = Trace(case.book, rows.kind, rows.take(np.array([0])).cells)
    return found
