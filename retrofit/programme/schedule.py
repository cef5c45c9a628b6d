"""Steps into years, within the budget, each with the reason for its year.

A design is let only if its works can follow soon and end within the plan. That is judged ahead; where it turns out
wrong, the design is put off and the years are filled again.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from retrofit.programme.commitments import Commitments
from retrofit.programme.filling import WAITED, Caution, Progress, Years
from retrofit.programme.jobs import Payment, Policy
from retrofit.programme.remainders import top_up
from retrofit.programme.rules import DESIGN, WORKS

_ROUNDS = 8
"""Of putting designs off, after which no other design takes the place of one that was."""


def schedule(fixed: Commitments, budgets: Sequence[int], policy: Policy) -> list[Payment]:
    """Every step has its payments. What is not funded has no year."""
    left = [budget - taken for budget, taken in zip(budgets, fixed.by_year(len(budgets)), strict=True)]
    never, caution, rounds = len(budgets), Caution(), 0
    while True:
        filled, rounds = Years(fixed.free, budgets, left, policy, caution), rounds + 1
        jobs = filled.jobs
        unfinished = [job for job in jobs if _is_left_unfinished(job)]
        early = [
            job for job in jobs if job.designed is not None and (job.started or 0) > job.designed + policy.design_lead
        ]
        if not unfinished and not early:
            top_up(jobs, filled.unspent, policy)
            payments = list(fixed.payments)
            for job in jobs:
                payments += (*_paid(job, budgets, filled.unspent), *_unpaid(job, left))
            return payments
        caution.design_from |= {job.job.bridge: (job.designed or 0) + 1 for job in early}
        caution.design_from |= {job.job.bridge: never for job in unfinished}
        # Else the next in line would take the place of each, and fare no better.
        if lacking := [job.works for job in unfinished]:
            caution.before_end += max(sum(lacking) - filled.unspent[-1], min(lacking) // 2)
        late = Counter[int | None]()
        for job in early:
            late[job.designed] += job.job.works
        caution.before_start = min(caution.before_start + max(late.values(), default=0), min(budgets))
        if rounds == _ROUNDS:
            untouched = (job for job in jobs if job.works and job.designed is None and not job.has_started)
            caution.design_from |= {job.job.bridge: never for job in untouched}


def _is_left_unfinished(job: Progress) -> bool:
    has_begun = job.designed is not None or job.has_started
    return bool(job.works) and has_begun and not job.job.steps[0].is_under_way


def _paid(job: Progress, budgets: Sequence[int], unspent: Sequence[int]) -> Iterator[Payment]:
    """Why a step waited is read from the finished years, so that it agrees with the totals that a reader sees."""
    ready = job.job.ready
    for own in job.payments:
        assert own.year is not None
        waited = range(ready, own.year)
        if own.why != WAITED:
            yield own
        elif own.step == DESIGN and any(own.cost <= unspent[year] for year in waited):
            yield own._replace(why="held")
        elif all(unspent[year] == budgets[year] for year in waited):
            yield own._replace(why="small_years")
        else:
            yield own
        ready = own.year + 1


def _unpaid(job: Progress, left: Sequence[int]) -> list[Payment]:
    if not (rest := job.job.steps[job.at :]):
        return []
    if job.job.ready + len(job.job.steps) > len(left):
        why = "no_time"
    elif any(
        step.cost > (sum(left[job.job.ready + len(job.job.steps) - 1 :]) if step.name == WORKS else max(left))
        for step in rest
    ):
        why = "too_large"
    else:
        why = "no_money"
    return [Payment(job.job.bridge, own.name, None, job.works if own.name == WORKS else own.cost, why) for own in rest]
