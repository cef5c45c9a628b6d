"""Steps into years, within the budget, each with the reason for its year.

A design is let only if its works can follow soon and end within the plan. That is judged ahead; where it turns out
wrong, the design is put off and the years are filled again.
"""

from collections import Counter
from collections.abc import Sequence

from retrofit.programme.commitments import Commitments
from retrofit.programme.filling import Caution, Progress, Years
from retrofit.programme.jobs import Payment, Policy
from retrofit.programme.remainders import top_up
from retrofit.programme.rules import WORKS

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
            return [*fixed.payments, *(payment for job in jobs for payment in _with_the_rest(job, left))]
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


def _with_the_rest(job: Progress, left: Sequence[int]) -> list[Payment]:
    if not (rest := job.job.steps[job.at :]):
        return job.payments
    if job.job.ready + len(job.job.steps) > len(left):
        why = "no_time"
    elif any(
        step.cost > (sum(left[job.job.ready + len(job.job.steps) - 1 :]) if step.name == WORKS else max(left))
        for step in rest
    ):
        why = "too_large"
    else:
        why = "no_money"
    unpaid = (
        Payment(job.job.bridge, own.name, None, job.works if own.name == WORKS else own.cost, why) for own in rest
    )
    return [*job.payments, *unpaid]
