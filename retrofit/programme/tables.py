"""A programme's tables, from its payments. docs/programme.md gives their columns."""

from collections.abc import Sequence

import polars as pl

from retrofit.programme.allocation import Allocation
from retrofit.programme.bridges import SHOWN
from retrofit.programme.jobs import Payment
from retrofit.programme.money import in_words
from retrofit.programme.rules import STEPS, WORKS
from retrofit.wording import say

_PAYMENT = {"bridge": pl.UInt32, "step": pl.String, "year": pl.Int64, "cost": pl.Int64, "code": pl.String}


def _frame(plan: Allocation, payments: Sequence[Payment]) -> pl.DataFrame:
    return pl.DataFrame(payments, schema=_PAYMENT, orient="row").with_columns(pl.col("year") + plan.terms.start)


def by_step(plan: Allocation) -> pl.DataFrame:
    order = {job.bridge: place for place, job in enumerate(plan.ordered, 1)}
    rows = _frame(plan, plan.payments).join(plan.facts, on="bridge")
    rows = rows.with_columns(
        place=pl.col("bridge").replace_strict(order, default=None, return_dtype=pl.Int64),
        rough=pl.col("is_rough") & (pl.col("step") == WORKS),
        budget_needed=pl.when(pl.col("year").is_null()).then(
            pl.col("bridge").replace_strict(plan.budgets_needed, default=None, return_dtype=pl.Int64)
        ),
    ).sort("place", pl.col("step").cast(pl.Enum(STEPS)), "year", nulls_last=True)
    return rows.select(
        "structure_id",
        "name",
        "route",
        "step",
        "year",
        "cost",
        _why(plan, rows),
        "rough",
        "budget_needed",
        "office",
        "priority",
        "screening",
    )


def _why(plan: Allocation, rows: pl.DataFrame) -> pl.Expr:
    lang, fields = plan.terms.lang, {"lead": plan.policy.design_lead, "years": len(plan.terms.budgets)}

    def words(key: str, **own: object) -> str:
        return say(f"plan.{key}", **own)[lang]

    by_route = pl.col("is_emergency") & pl.col("route").is_not_null() & (plan.terms.order == "route")
    turn = pl.when(by_route).then(pl.format(words("turn_by_route", route="{}", rank="{}"), "route", "priority"))
    reasons = {code: words(f"why_{code}", **fields) for code in rows["code"].unique()}
    levels = {level: words("would_fund", budget=in_words(level)) for level in {*plan.budgets_needed.values()}}
    return pl.concat_str(
        turn.otherwise(pl.format(words("turn_by_rank", rank="{}"), "priority")),
        pl.col("code").replace_strict(reasons, default=None, return_dtype=pl.String),
        pl.col("budget_needed").replace_strict(levels, default=None, return_dtype=pl.String),
        pl.when("rough").then(pl.lit(words("rough"))),
        separator=" " if lang == "en" else "",
        ignore_nulls=True,
    ).alias("why")


def _sums(plan: Allocation, payments: Sequence[Payment]) -> pl.DataFrame:
    year, is_works = pl.col("year"), pl.col("step") == WORKS
    return (
        _frame(plan, payments)
        .group_by("bridge")
        .agg(
            has_works=is_works.any(),
            cost=pl.sum("cost"),
            funded=pl.col("cost").filter(year.is_not_null()).sum(),
            first_year=year.min(),
            completed=pl.when(year.is_not_null().all()).then(year.max()),
        )
        .join(plan.facts, on="bridge")
        .sort("bridge")
    )


def by_bridge(plan: Allocation) -> pl.DataFrame:
    rows = _sums(plan, plan.payments)
    return rows.select(
        *SHOWN,
        "has_works",
        "cost",
        "funded",
        "first_year",
        "completed",
        rough=pl.col("is_rough") & pl.col("has_works"),
    )


def by_year(plan: Allocation, payments: Sequence[Payment], budgets: Sequence[int]) -> pl.DataFrame:
    years, cost = pl.DataFrame({"year": plan.terms.years, "budget": budgets}), pl.col("cost")
    spent = (
        _frame(plan, payments)
        .group_by("year")
        .agg(spent=cost.sum(), **{step: cost.filter(step=step).sum() for step in STEPS})
    )
    done = _sums(plan, payments).filter("has_works").group_by(year="completed").len("completed")
    rows = years.join(spent, on="year", how="left").join(done, on="year", how="left").fill_null(0).sort("year")
    return rows.with_columns(completed_so_far=pl.col("completed").cum_sum())


def totals(bridges: pl.DataFrame, by: str) -> pl.DataFrame:
    """A route is complete once every step of each of its bridges is."""
    completed = pl.col("completed")
    rows = bridges.group_by(by).agg(
        pl.min("priority"),
        is_emergency=pl.col("is_emergency").any(),
        bridges=pl.len(),
        with_works=pl.sum("has_works"),
        cost=pl.sum("cost"),
        funded=pl.sum("funded"),
        completed=pl.when(completed.is_not_null().all()).then(completed.max()),
    )
    rows = (
        rows.sort(~pl.col("is_emergency"), "priority") if by == "route" else rows.sort("priority").drop("is_emergency")
    )
    return rows.drop("priority")


def by_budget(plan: Allocation, planned: pl.DataFrame) -> pl.DataFrame:
    """`by_year` for a lower budget, this one and a higher one. A lower year still pays for what is fixed in it."""
    step, floors = plan.constant("budget_step"), plan.fixed.by_year(len(plan.terms.budgets))
    cases = []
    for case, factor in (("lower", 1 - step), ("plan", 1), ("higher", 1 + step)):
        budgets = [max(round(own * factor), floor) for own, floor in zip(plan.terms.budgets, floors, strict=True)]
        years = planned if factor == 1 else by_year(plan, plan.paid(budgets), budgets)
        cases.append(years.select(pl.lit(case).alias("case"), pl.all()))
    return pl.concat(cases)
