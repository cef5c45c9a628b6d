"""What every schedule must keep to, on seeded jobs."""

import random
from collections import Counter, defaultdict
from dataclasses import replace
from itertools import pairwise

import pytest

from retrofit.programme.commitments import commitments
from retrofit.programme.jobs import Job, Policy, Step
from retrofit.programme.rules import STEPS
from retrofit.programme.schedule import schedule

POLICY = Policy(design_lead=3, large_share=0.25, least_start=0.1, running_share=0.1)


def seeded(seed):
    rng = random.Random(seed)
    years, usual = rng.randint(1, 14), rng.choice([30, 100, 300, 2000])
    budgets = [rng.choice([usual, usual, rng.randint(usual // 2, 2 * usual)]) * 1000 for _ in range(years)]
    jobs = []
    for bridge in range(rng.randint(1, 60)):
        costs = {"record_check": 100, "survey": 2000, "design": 10_000, "works": rng.randint(5, 400) * 1000}
        names = rng.choice([STEPS[2:]] * 4 + [STEPS, STEPS[1:], STEPS[:1], STEPS[1:2], STEPS[3:]])
        steps = [Step(name, costs[name]) for name in names]
        if names == STEPS[3:] and rng.random() < 0.3:
            steps = [Step("works", costs["works"], is_under_way=True)]
        elif names == STEPS[2:] and rng.random() < 0.05:
            steps[1] = Step("works", 9000, fixed=[(rng.randint(1, years + 1), 9000)])
        jobs.append(Job(bridge, steps))
    fixed = commitments(jobs, years)
    budgets = [max(pair) for pair in zip(budgets, fixed.by_year(years), strict=True)]
    return jobs, budgets, schedule(fixed, budgets, POLICY)


def years_of(payments):
    found = defaultdict(list)
    for own in payments:
        found[own.bridge, own.step].append(own.year)
    return found


SEEDS = range(300)


def test_no_year_exceeds_its_budget_and_the_costs_add_up():
    for seed in SEEDS:
        jobs, budgets, payments = seeded(seed)
        by_year, by_step = Counter(), Counter()
        for own in payments:
            assert own.cost > 0, seed
            by_year[own.year] += own.cost
            by_step[own.bridge, own.step] += own.cost
        assert all(by_year[year] <= budget for year, budget in enumerate(budgets)), seed
        assert by_step == {(job.bridge, step.name): step.cost for job in jobs for step in job.steps}, seed


def test_steps_keep_their_order_and_a_design_is_followed_by_its_works():
    for seed in SEEDS:
        jobs, _, payments = seeded(seed)
        found = years_of(payments)
        for job in jobs:
            years = [found[job.bridge, step.name] for step in job.steps]
            for earlier, later in pairwise(years):
                assert later[0] is None or (None not in earlier and max(earlier) < later[0]), seed
            last = job.steps[-1]
            if last.fixed:
                assert years[-1] in ([last.fixed[0][0]], [None]), seed
            elif last.is_under_way:
                assert years[-1][0] is not None or len([own for own in jobs if own.steps[0].is_under_way]) > 1, seed
            elif last.name == "works" and len(years) > 1 and years[-2] != [None]:
                assert None not in years[-1] and years[-1][0] - years[-2][0] <= POLICY.design_lead, seed


def test_money_is_not_left_while_a_step_that_is_ready_could_use_it():
    for seed in SEEDS:
        jobs, budgets, payments = seeded(seed)
        left, found = list(budgets), years_of(payments)
        for own in (own for own in payments if own.year is not None):
            left[own.year] -= own.cost
        for job in (job for job in jobs if not job.steps[-1].fixed):
            ready = 0
            for step in job.steps:
                years = found[job.bridge, step.name]
                # A design waits for its works on purpose.
                waited = () if step.name == "design" else range(ready, len(left) if years[0] is None else years[0])
                assert all(left[year] < step.cost for year in waited), (seed, job)
                assert all(left[year] == 0 for year in years[:-1]), (seed, job)
                if None in years:
                    break
                ready = years[-1] + 1


def test_no_bridge_is_left_out_whose_design_and_works_would_fit_the_remainders():
    for seed in SEEDS:
        jobs, budgets, payments = seeded(seed)
        left, found = list(budgets), years_of(payments)
        for own in (own for own in payments if own.year is not None):
            left[own.year] -= own.cost
        for design, works in (
            job.steps for job in jobs if len(job.steps) == 2 and found[job.bridge, "design"] == [None]
        ):
            fits = (left[y] >= design.cost and left[y + 1] >= works.cost for y in range(len(left) - 1))
            assert works.fixed or not any(fits), seed


@pytest.mark.parametrize("budget", [100_000, 300_000, 1_000_000])
def test_a_long_queue_uses_nearly_all_of_every_year_after_the_first(budget):
    rng = random.Random(budget)
    jobs = [Job(n, [Step("design", 10_000), Step("works", rng.randint(10, 200) * 1000)]) for n in range(300)]
    spent = Counter()
    for own in schedule(commitments(jobs, 10), [budget] * 10, POLICY):
        spent[own.year] += own.cost
    assert sum(spent[year] for year in range(1, 10)) > 0.95 * 9 * budget


@pytest.mark.parametrize(("share", "paid"), [(0.1, 100), (0.3, 300)])
def test_begun_works_get_their_share_of_a_year_that_goes_to_a_bridge_before_them(share, paid):
    jobs = [Job(0, [Step("design", 10), Step("works", 2000)]), Job(1, [Step("works", 1500)])]
    payments = schedule(commitments(jobs, 5), [1000] * 5, replace(POLICY, running_share=share))
    assert [(own.year, own.cost) for own in payments if own.bridge == 1][:2] == [(0, 990), (1, paid)]
