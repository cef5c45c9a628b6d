"""One try at the years: each pays for the steps that the next works wait for, then for whatever is ready, in order."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from retrofit.programme.commitments import Free
from retrofit.programme.jobs import Payment, Policy
from retrofit.programme.rules import DESIGN, WORKS

WAITED = "its_turn"


@dataclass(slots=True, eq=False)
class Progress:
    job: Free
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
    payments: list[Payment] = field(default_factory=list)

    def pay(self, year: int, amount: int) -> int:
        step = self.job.steps[self.at]
        if self.has_started:
            why = "under_way" if step.is_under_way else "continues"
        elif year == self.ready:
            why = "after_step" if year else "at_once"
        else:
            why = WAITED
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
class Caution:
    """What earlier tries have taught: money that the years lose to designs, and to remainders that fit no works."""

    before_start: int = 0
    before_end: int = 0
    design_from: dict[int, int] = field(default_factory=dict)
    """By bridge, the first year in which its design may be let."""


class Years:
    def __init__(
        self, free: Sequence[Free], budgets: Sequence[int], left: Sequence[int], policy: Policy, caution: Caution
    ) -> None:
        self.budgets, self.left, self.policy, self.caution, self.count = budgets, left, policy, caution, len(budgets)
        self._until = [0, *accumulate(left)]
        self._most_from = list(accumulate(reversed(left), max))[::-1]
        self._least_works = min((job.works for job in free if job.works), default=0)
        self._soon, self.unspent = 0, list[int]()
        self.jobs = [
            Progress(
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

    def _fill(self, year: int, waiting: Sequence[Progress]) -> int:
        """Gives what is left."""
        money = self.left[year]
        self._soon = self._money(year + 1, year + self.policy.design_lead) - self.caution.before_start
        running = sorted((job for job in waiting if job.has_started), key=lambda job: not job.job.steps[0].is_under_way)
        # Works that have begun never pause, but beyond a little they wait their turn.
        little = int(self.left[year] * self.policy.running_share)
        for job in running:
            if amount := min(job.works, money if job.job.steps[0].is_under_way else little // len(running)):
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

    def _reachable(self, year: int, waiting: Sequence[Progress], money: int) -> dict[Progress, int]:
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

    def _may_begin(self, job: Progress, year: int, ahead: int | None) -> bool:
        if job.job.steps[job.at].name != DESIGN or not job.works:
            return True
        return ahead is not None and ahead < self._soon and year >= job.design_from

    def _start(self, job: Progress, year: int, money: int, can_end: bool) -> int:
        if job.works <= money or job.has_started:
            return min(job.works, money)
        is_large = job.works > self.policy.large_share * self.budgets[year]
        least = self.policy.least_start * min(job.works, self.budgets[year])
        return money if can_end and is_large and money >= least and year + 1 < self.count else 0
