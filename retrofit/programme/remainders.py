"""Bridges that were passed over, into the money that the years have left."""

from collections.abc import Sequence

from retrofit.programme.filling import Progress
from retrofit.programme.jobs import Policy
from retrofit.programme.rules import DESIGN, WORKS


def top_up(jobs: Sequence[Progress], unspent: list[int], policy: Policy) -> None:
    """Caution leaves remainders, into which some bridges that were passed over may still fit whole."""
    most = max(unspent)
    for job in (job for job in jobs if 0 < job.works <= most and not job.has_started):
        starts = [year for year in range(len(unspent)) if job.works <= unspent[year]]
        if starts and len(job.job.steps) - job.at == 2 and starts[-1] > job.ready:
            _make_room(jobs, starts[-1], job.job.steps[job.at].cost, job.works, unspent)
        for year in next(filter(None, (_years_before(job, start, unspent, policy) for start in starts)), ()):
            step = job.job.steps[job.at]
            unspent[year] -= job.pay(year, step.cost)
            job.payments[-1] = job.payments[-1]._replace(why="remainder")


def _make_room(jobs: Sequence[Progress], start: int, design: int, works: int, unspent: list[int]) -> None:
    """For a design in the year before `start`: works that are spread over both years pay that much later."""
    if not 0 < (lacking := design - unspent[start - 1]) <= unspent[start] - works:
        return
    for paid in (job.payments for job in reversed(jobs) if job.has_started):
        at = {own.year: at for at, own in enumerate(paid) if own.step == WORKS}
        if start in at and start - 1 in at and paid[at[start - 1]].cost > lacking:
            for year, change in ((start - 1, -lacking), (start, lacking)):
                paid[at[year]] = paid[at[year]]._replace(cost=paid[at[year]].cost + change)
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
