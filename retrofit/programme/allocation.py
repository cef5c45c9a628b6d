"""The jobs of a run in the owner's order, and what the owner's budget, or another, pays of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.spelling import folded
from retrofit.language.book import RuleBook
from retrofit.programme.bridges import SHOWN, Bridges
from retrofit.programme.commitments import Commitments, FixedError, commitments
from retrofit.programme.costing import Costing, costing
from retrofit.programme.jobs import Job, Payment, Policy
from retrofit.programme.money import in_words
from retrofit.programme.rules import COST, WORKS
from retrofit.programme.schedule import schedule
from retrofit.programme.terms import Terms
from retrofit.wording import say

FINE_RISE, COARSE_RISE, MANY_JOBS = 1.15, 1.7, 300
"""Each budget that is tried for what is not funded is so many times the last. A long list takes fewer tries."""


@dataclass(frozen=True, eq=False)
class Allocation:
    source: Bridges
    terms: Terms
    book: RuleBook

    @cached_property
    def costing(self) -> Costing:
        return costing(self.source.table, self.terms, self.book)

    def constant(self, name: str) -> float:
        return float(self.costing.evaluation[f"steps.{name}"].numbers(self.source.table.height)[0])

    @cached_property
    def policy(self) -> Policy:
        shares = map(self.constant, ("large_share", "least_start", "running_share"))
        return Policy(round(self.constant("design_lead")), *shares)

    @cached_property
    def facts(self) -> pl.DataFrame:
        """With each route in one spelling, and whether a bridge's works are a rough estimate."""
        table, evaluation = self.source.table.select(SHOWN).with_row_index("bridge"), self.costing.evaluation
        spellings = dict[str, str]()
        routes = {
            name: spellings.setdefault(folded(name), name) for name in table["route"].drop_nulls().unique().sort()
        }
        is_rough = evaluation["steps.is_rough"].true & ~evaluation.given(COST + WORKS)
        table = table.with_columns(pl.col("route").replace(routes), is_rough=np.broadcast_to(is_rough, table.height))
        # A route is only as good as its worst bridge, so one mark counts for all of it.
        marked = pl.col("is_emergency")
        return table.with_columns(marked | (marked.any().over("route") & pl.col("route").is_not_null()))

    @cached_property
    def ordered(self) -> list[Job]:
        """An emergency route goes by its most urgent bridge, and the other bridges follow by rank."""
        jobs, routes, flags = self.costing.jobs, self.facts["route"].to_list(), self.facts["is_emergency"].to_list()
        if self.terms.order == "priority":
            return jobs
        first: dict[str | int, int] = {}
        leads = {
            job.bridge: first.setdefault(routes[job.bridge] or place, place) if flags[job.bridge] else len(jobs)
            for place, job in enumerate(jobs)
        }
        return sorted(jobs, key=lambda job: leads[job.bridge])

    @cached_property
    def fixed(self) -> Commitments:
        ids, budgets = self.source.table["structure_id"], self.terms.budgets
        try:
            fixed = commitments(self.ordered, len(budgets))
        except FixedError as error:
            raise RetrofitError(say("plan.out_of_order", structure=ids[error.args[0]])) from None
        for year, (taken, budget) in enumerate(zip(fixed.by_year(len(budgets)), budgets, strict=True)):
            if taken > budget:
                names = dict.fromkeys(ids[own.bridge] for own in fixed.payments if own.year == year)
                amounts = {
                    "cost": in_words(taken),
                    "budget": in_words(budget),
                    "structures": ", ".join(list(names)[:8]),
                }
                refusal = say("plan.fixed_exceeds", year=self.terms.start + year, **amounts)
                of_ledger = self.source.table.filter(works_year=self.terms.start + year)["structure_id"]
                if names.keys() & set(of_ledger) - {own.structure_id for own in self.terms.fixed if own.year}:
                    refusal = say("plan.year_of_ledger", refusal=refusal)
                raise RetrofitError(refusal)
        if (costs := [step.cost for job in self.ordered for step in job.steps if step.cost]) and max(budgets) < min(
            costs
        ):
            raise RetrofitError(say("plan.small_budget", budget=in_words(max(budgets)), cost=in_words(min(costs))))
        return fixed

    def paid(self, budgets: Sequence[int]) -> list[Payment]:
        return schedule(self.fixed, budgets, self.policy)

    @cached_property
    def payments(self) -> list[Payment]:
        return self.paid(self.terms.budgets)

    @cached_property
    def budgets_needed(self) -> dict[int, int]:
        """For each bridge that only lacks money, the least of the yearly budgets that were tried and do fund it."""
        lacking = {own.bridge for own in self.payments if own.why in ("no_money", "too_large")}
        usual, found = max(sum(self.terms.budgets) // len(self.terms.budgets), 1), dict[int, int]()
        total = sum(own.cost for own in self.payments)
        rise, level = (
            FINE_RISE if sum(job.steps[-1].name == WORKS for job in self.ordered) <= MANY_JOBS else COARSE_RISE,
            usual,
        )
        while lacking:
            level = max(int(float(f"{level * rise:.2g}")), level + 1)
            unfunded = {
                own.bridge for own in self.paid([max(level, own) for own in self.terms.budgets]) if own.year is None
            }
            found |= dict.fromkeys(lacking - unfunded, level)
            lacking &= unfunded if level < total else set()
        return found
