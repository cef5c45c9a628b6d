"""What is settled before any money is shared out: the steps whose years are fixed, and those that they wait for."""

from collections.abc import Sequence
from dataclasses import dataclass

from retrofit.programme.jobs import Job, Payment, Step
from retrofit.programme.rules import WORKS


class FixedError(Exception):
    """The steps of this bridge are fixed out of their order."""


@dataclass(frozen=True)
class Free:
    """What is left of a job after its fixed steps."""

    bridge: int
    steps: Sequence[Step]
    ready: int
    cost: int
    works: int


@dataclass(frozen=True)
class Commitments:
    payments: Sequence[Payment]
    free: Sequence[Free]
    taken_as_done: Sequence[tuple[int, str]]
    """Steps that would have to lie before the plan begins."""

    def by_year(self, years: int) -> list[int]:
        totals = [0] * years
        for payment in self.payments:
            if payment.year is not None:
                totals[payment.year] += payment.cost
        return totals


def commitments(jobs: Sequence[Job], years: int) -> Commitments:
    """A fixed step draws the steps before it into the years before it."""
    payments, free, done = list[Payment](), list[Free](), list[tuple[int, str]]()
    for job in jobs:
        pinned = [at for at, step in enumerate(job.steps) if step.fixed or (step.is_under_way and step.name != WORKS)]
        last, ready, before = pinned[-1] if pinned else -1, 0, None
        for step in reversed(job.steps[: last + 1]):
            if step.fixed or step.is_under_way:
                parts, why = step.fixed or [(0, step.cost)], "fixed" if step.fixed else "under_way"
            else:
                parts, why = [((before or 0) - 1, step.cost)], "before_fixed"
            if parts[0][0] < 0 or (why == "under_way" and before == 0):
                done.append((job.bridge, step.name))
                continue
            if before is not None and parts[-1][0] >= before:
                raise FixedError(job.bridge)
            payments += [
                Payment(job.bridge, step.name, *((year, cost, why) if year < years else (None, cost, "fixed_later")))
                for year, cost in parts
            ]
            ready, before = max(ready, parts[-1][0] + 1), parts[0][0]
        if rest := job.steps[last + 1 :]:
            works = rest[-1].cost if rest[-1].name == WORKS else 0
            free.append(Free(job.bridge, rest, ready, sum(step.cost for step in rest), works))
    return Commitments(payments, free, done)
