"""Bridges that were passed over, into the money that the years have left."""

from collections import defaultdict
from collections.abc import Sequence

from retrofit.programme.filling import Progress
from retrofit.programme.jobs import Payment, Policy
from retrofit.programme.rules import DESIGN, WORKS

_Spread = tuple[list[Payment], int, int]
"""A bridge's payments, and the places in them of two years in a row of its works."""


def top_up(jobs: Sequence[Progress], unspent: list[int], policy: Policy) -> None:
    """Caution leaves remainders, into which some bridges that were passed over may still fit whole."""
    most, spread = max(unspent), _spread_works(jobs)
    for job in (job for job in jobs if 0 < job.works <= most and not job.has_started):
        starts = [year for year in range(len(unspent)) if job.works <= unspent[year]]
        if starts and len(job.job.steps) - job.at == 2 and starts[-1] > job.ready:
            _make_room(spread[starts[-1]], starts[-1], job.job.steps[job.at].cost, job.works, unspent)
        for year in next(filter(None, (_years_before(job, start, unspent, policy) for start in starts)), ()):
            step = job.job.steps[job.at]
            unspent[year] -= job.pay(year, step.cost)
            job.payments[-1] = job.payments[-1]._replace(why="remainder")


def _spread_works(jobs: Sequence[Progress]) -> dict[int, list[_Spread]]:
    """By the later of the two years, the last in order first. Works that go into a remainder are never spread."""
    found = defaultdict[int, list[_Spread]](list)
    for paid in (job.payments for job in reversed(jobs) if job.has_started):
        at = {own.year: at for at, own in enumerate(paid) if own.step == WORKS and own.year is not None}
        for year in (year for year in at if year - 1 in at):
            found[year].append((paid, at[year - 1], at[year]))
    return found


def _make_room(spread: Sequence[_Spread], start: int, design: int, works: int, unspent: list[int]) -> None:
    """For a design in the year before `start`: works that are spread over both years pay that much later."""
    if not 0 < (lacking := design - unspent[start - 1]) <= unspent[start] - works:
        return
    for paid, earlier, later in spread:
        if paid[earlier].cost > lacking:
            for at, year, change in ((earlier, start - 1, -lacking), (later, start, lacking)):
                paid[at] = paid[at]._replace(cost=paid[at].cost + change)
                unspent[year] -= change
            return


def _years_before(job: Progress, start: int, unspent: Sequence[int], policy: Policy) -> list[int]:
    """A year for each step that is left, the works in `start`. Empty where they do not fit."""
    years = [start]
    for step in reversed(job.job.steps[job.at : -1]):
        first = max(job.ready, start - policy.design_lead if step.name == DESIGN else 0)
        if (year := next((y for y in reversed(range(first, years[0])) if step.cost <= unspent[y]), None)) is None:
            return []
        years.insert(0, year)
    return years if years[0] >= job.ready else []
