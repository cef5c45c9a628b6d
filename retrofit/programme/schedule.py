"""Steps into years, within the budget. Years count from 0, and money is whole yen.

Each year pays what is fixed, then the steps that the next works wait for, then whatever is ready, in the jobs' order.
A design is let only if its works can follow soon and end within the plan. That is judged ahead; where it turns out
wrong, the design is put off and the years are filled again.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import NamedTuple

from retrofit.programme.rules import DESIGN, WORKS

_ROUNDS = 8
"""Of putting designs off, after which no other design takes the place of one that was."""


@dataclass(frozen=True)
class Step:
    name: str
    cost: int
    fixed: Sequence[tuple[int, int]] = ()
    """The years that the owner gave, each with its part of the cost."""
    is_under_way: bool = False


@dataclass(frozen=True)
class Job:
    bridge: int
    steps: Sequence[Step]


@dataclass(frozen=True)
class Policy:
    design_lead: int
    large_share: float
    least_start: float


class Payment(NamedTuple):
    bridge: int
    step: str
    year: int | None
    cost: int
    why: str


class FixedError(Exception):
    """The steps of this bridge are fixed out of their order."""


@dataclass(frozen=True)
class _Free:
    """What is left of a job after its fixed steps."""

    bridge: int
    steps: Sequence[Step]
    ready: int
    cost: int
    works: int


@dataclass(frozen=True)
class Commitments:
    payments: Sequence[Payment]
    free: Sequence[_Free]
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
    payments, free, done = list[Payment](), list[_Free](), list[tuple[int, str]]()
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
            free.append(_Free(job.bridge, rest, ready, sum(step.cost for step in rest), works))
    return Commitments(payments, free, done)


@dataclass(slots=True, eq=False)
class _Progress:
    job: _Free
    design_from: int
    ready: int
    unpaid: int
    """Of all its steps."""
    works: int
    """What is unpaid of its works."""
    at: int = 0
    has_started: bool = False
    is_done: bool = False
    designed: int | None = None
    started: int | None = None
    held: int = -1
    """The last year in which its design was too far ahead of its works."""
    payments: list[Payment] = field(default_factory=list)

    def pay(self, year: int, amount: int) -> int:
        step = self.job.steps[self.at]
        if self.has_started:
            why = "under_way" if step.is_under_way else "continues"
        elif year == self.ready:
            why = "after_step" if year else "at_once"
        else:
            why = "held" if self.held == year - 1 else "its_turn"
        if self.payments and self.payments[-1][1:3] == (step.name, year):
            self.payments[-1] = self.payments[-1]._replace(cost=self.payments[-1].cost + amount)
        else:
            self.payments.append(Payment(self.job.bridge, step.name, year, amount, why))
        self.unpaid -= amount
        if step.name == WORKS:
            self.works, self.has_started = self.works - amount, True
            self.started = year if self.started is None else self.started
        elif step.name == DESIGN:
            self.designed = year
        if step.name != WORKS or not self.works:
            self.at, self.ready, self.is_done = self.at + 1, year + 1, self.at + 1 == len(self.job.steps)
        return amount


@dataclass
class _Caution:
    """What earlier tries have taught: money that the years lose to designs, and to remainders that fit no works."""

    before_start: int = 0
    before_end: int = 0
    design_from: dict[int, int] = field(default_factory=dict)
    """By bridge, the first year in which its design may be let."""


class _Years:
    def __init__(
        self, free: Sequence[_Free], budgets: Sequence[int], left: Sequence[int], policy: Policy, caution: _Caution
    ) -> None:
        self.budgets, self.left, self.policy, self.caution, self.count = budgets, left, policy, caution, len(budgets)
        self._until = [0, *accumulate(left)]
        self._most_from = list(accumulate(reversed(left), max))[::-1]
        self._least_works = min((job.works for job in free if job.works), default=0)
        self._soon, self.unspent = 0, list[int]()
        self.jobs = [
            _Progress(
                job,
                caution.design_from.get(job.bridge, 0),
                job.ready,
                job.cost,
                job.works,
                0,
                job.steps[0].is_under_way,
            )
            for job in free
        ]
        waiting = self.jobs
        for year in range(self.count):
            self.unspent.append(self._fill(year, waiting))
            waiting = [job for job in waiting if not job.is_done]

    def _money(self, first: int, last: int) -> int:
        """What is not fixed in these years."""
        return self._until[min(last + 1, self.count)] - self._until[min(first, last + 1, self.count)]

    def _fill(self, year: int, waiting: Sequence[_Progress]) -> int:
        """Gives what is left."""
        money = self.left[year]
        self._soon = self._money(year + 1, year + self.policy.design_lead) - self.caution.before_start
        running = sorted((job for job in waiting if job.has_started), key=lambda job: not job.job.steps[0].is_under_way)
        # Works that have begun never pause, but beyond a little they wait their turn.
        for job in running:
            if amount := min(
                job.works, money if job.job.steps[0].is_under_way else self.left[year] // 10 // len(running)
            ):
                money -= job.pay(year, min(amount, money))
        reachable = self._reachable(year, waiting, money)
        for job, ahead in reachable.items():
            steps = len(job.job.steps) - job.at - 1
            is_due = job.works and steps and ahead < self._money(year + 1, year + steps)
            if is_due and job.ready <= year and (cost := job.job.steps[job.at].cost) <= money:
                money -= job.pay(year, cost) if self._may_begin(job, year, ahead) else 0
        for job in waiting:
            if job.is_done or job.ready > year:
                continue
            step = job.job.steps[job.at]
            if step.name == WORKS:
                money -= job.pay(year, amount) if (amount := self._start(job, year, money, job in reachable)) else 0
            elif step.cost <= money and self._may_begin(job, year, reachable.get(job)):
                money -= job.pay(year, step.cost)
        return money

    def _reachable(self, year: int, waiting: Sequence[_Progress], money: int) -> dict[_Progress, int]:
        """The jobs that can end within the plan, each with what those before it will still need after this year."""
        later, found = max(self._money(year + 1, self.count) - self.caution.before_end, 0), {}
        promised = sum(job.unpaid for job in waiting if job.has_started or job.designed is not None)
        ahead = now = 0
        for job in waiting:
            if not promised and ahead + self._least_works > later + money - now:
                break
            if job.is_done:
                continue
            is_promised = job.has_started or job.designed is not None
            first = max(job.ready, year) + len(job.job.steps) - job.at - 1
            usable = min(job.works if first == year else job.job.steps[job.at].cost, money - now)
            if is_promised:
                promised -= job.unpaid
            elif (
                max(first, job.design_from + 1 if job.design_from else 0) >= self.count
                or job.works > (money if first == year else 0) + self._money(max(first, year + 1), self.count)
                or (first > year and job.job.steps[job.at].cost > self._most_from[year])
                or ahead + job.unpaid - usable + max(promised - (money - now - usable), 0) > later
            ):
                continue
            found[job] = ahead
            now, ahead = now + usable, ahead + job.unpaid - usable
        return found

    def _may_begin(self, job: _Progress, year: int, ahead: int | None) -> bool:
        if job.job.steps[job.at].name != DESIGN or not job.works:
            return True
        if ahead is None or ahead >= self._soon or year < job.design_from:
            job.held = year
            return False
        return True

    def _start(self, job: _Progress, year: int, money: int, can_end: bool) -> int:
        if job.works <= money or job.has_started:
            return min(job.works, money)
        is_large = job.works > self.policy.large_share * self.budgets[year]
        least = self.policy.least_start * min(job.works, self.budgets[year])
        return money if can_end and is_large and money >= least and year + 1 < self.count else 0


def schedule(fixed: Commitments, budgets: Sequence[int], policy: Policy) -> list[Payment]:
    """Every step has its payments. What is not funded has no year."""
    left = [budget - taken for budget, taken in zip(budgets, fixed.by_year(len(budgets)), strict=True)]
    never, caution, rounds = len(budgets), _Caution(), 0
    while True:
        filled, rounds = _Years(fixed.free, budgets, left, policy, caution), rounds + 1
        jobs = filled.jobs
        unfinished = [job for job in jobs if _is_left_unfinished(job)]
        early = [
            job for job in jobs if job.designed is not None and (job.started or 0) > job.designed + policy.design_lead
        ]
        if not unfinished and not early:
            _top_up(jobs, filled.unspent, policy)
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


def _top_up(jobs: Sequence[_Progress], unspent: list[int], policy: Policy) -> None:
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


def _make_room(jobs: Sequence[_Progress], start: int, design: int, works: int, unspent: list[int]) -> None:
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


def _years_before(job: _Progress, start: int, unspent: Sequence[int], policy: Policy) -> list[int]:
    """A year for each step that is left, the works in `start`. Empty where they do not fit."""
    years = [start]
    for step in reversed(job.job.steps[job.at : -1]):
        first = max(job.ready, start - policy.design_lead if step.name == DESIGN else 0)
        if (year := next((y for y in reversed(range(first, years[0])) if step.cost <= unspent[y]), None)) is None:
            return []
        years.insert(0, year)
    return years if years[0] >= job.ready else []


def _is_left_unfinished(job: _Progress) -> bool:
    has_begun = job.designed is not None or job.has_started
    return bool(job.works) and has_begun and not job.job.steps[0].is_under_way


def _with_the_rest(job: _Progress, left: Sequence[int]) -> list[Payment]:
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
