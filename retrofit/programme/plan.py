"""A programme's tables, from a run's bridges and the owner's terms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.spelling import folded
from retrofit.language.book import RuleBook
from retrofit.language.schema import Text
from retrofit.programme.bridges import SHOWN, Bridges
from retrofit.programme.changes import changes_since
from retrofit.programme.costing import Costing, costing
from retrofit.programme.money import in_words
from retrofit.programme.rules import COST, STEPS, WORKS, price_items, programme_rules
from retrofit.programme.schedule import Commitments, FixedError, Job, Payment, Policy, commitments, schedule
from retrofit.programme.terms import Terms, read_prices
from retrofit.resources import bundled
from retrofit.wording import say

_PAYMENT = {"bridge": pl.UInt32, "step": pl.String, "year": pl.Int64, "cost": pl.Int64, "code": pl.String}
FINE_RISE, COARSE_RISE, MANY_JOBS = 1.15, 1.7, 300
"""Each budget that is tried for what is not funded is so many times the last. A long list takes fewer tries."""


@cache
def _made_up_prices() -> dict[str, float]:
    prices = read_prices(bundled("samples") / "programme" / "made_up_prices.csv", programme_rules())
    return {item: prices[item] for item in ("design", "pier_works")}


@dataclass(frozen=True)
class Earlier:
    """Last year's plan."""

    programme: pl.DataFrame
    terms: Terms


@dataclass(frozen=True, eq=False)
class Programme:
    """Each table is worked out when it is first asked for. docs/programme.md gives their columns."""

    source: Bridges
    terms: Terms
    book: RuleBook
    earlier: Earlier | None = None

    @cached_property
    def costing(self) -> Costing:
        return costing(self.source.table, self.terms, self.book)

    def _constant(self, name: str) -> float:
        return float(self.costing.evaluation[f"steps.{name}"].numbers(self.source.table.height)[0])

    @cached_property
    def policy(self) -> Policy:
        return Policy(
            round(self._constant("design_lead")), self._constant("large_share"), self._constant("least_start")
        )

    @cached_property
    def _facts(self) -> pl.DataFrame:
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
    def _ordered(self) -> list[Job]:
        """An emergency route goes by its most urgent bridge, and the other bridges follow by rank."""
        jobs, routes, flags = self.costing.jobs, self._facts["route"].to_list(), self._facts["is_emergency"].to_list()
        if self.terms.order == "priority":
            return jobs
        first: dict[str | int, int] = {}
        leads = {
            job.bridge: first.setdefault(routes[job.bridge] or place, place) if flags[job.bridge] else len(jobs)
            for place, job in enumerate(jobs)
        }
        return sorted(jobs, key=lambda job: leads[job.bridge])

    @cached_property
    def _fixed(self) -> Commitments:
        ids, budgets = self.source.table["structure_id"], self.terms.budgets
        try:
            fixed = commitments(self._ordered, len(budgets))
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
                raise RetrofitError(say("plan.fixed_exceeds", year=self.terms.start + year, **amounts))
        if (costs := [step.cost for job in self._ordered for step in job.steps if step.cost]) and max(budgets) < min(
            costs
        ):
            raise RetrofitError(say("plan.small_budget", budget=in_words(max(budgets)), cost=in_words(min(costs))))
        return fixed

    def _paid(self, budgets: Sequence[int]) -> list[Payment]:
        return schedule(self._fixed, budgets, self.policy)

    def _frame(self, payments: Sequence[Payment]) -> pl.DataFrame:
        return pl.DataFrame(payments, schema=_PAYMENT, orient="row").with_columns(pl.col("year") + self.terms.start)

    @cached_property
    def _payments(self) -> list[Payment]:
        return self._paid(self.terms.budgets)

    @cached_property
    def _budgets_needed(self) -> dict[int, int]:
        """For each bridge that only lacks money, the least of the yearly budgets that were tried and do fund it."""
        lacking = {own.bridge for own in self._payments if own.why in ("no_money", "too_large")}
        usual, found = max(sum(self.terms.budgets) // len(self.terms.budgets), 1), dict[int, int]()
        total = sum(own.cost for own in self._payments)
        rise, level = (
            FINE_RISE if sum(job.steps[-1].name == WORKS for job in self._ordered) <= MANY_JOBS else COARSE_RISE,
            usual,
        )
        while lacking:
            level = max(int(float(f"{level * rise:.2g}")), level + 1)
            unfunded = {
                own.bridge for own in self._paid([max(level, own) for own in self.terms.budgets]) if own.year is None
            }
            found |= dict.fromkeys(lacking - unfunded, level)
            lacking &= unfunded if level < total else set()
        return found

    @cached_property
    def programme(self) -> pl.DataFrame:
        order = {job.bridge: place for place, job in enumerate(self._ordered, 1)}
        rows = self._frame(self._payments).join(self._facts, on="bridge")
        rows = rows.with_columns(
            place=pl.col("bridge").replace_strict(order, default=None, return_dtype=pl.Int64),
            rough=pl.col("is_rough") & (pl.col("step") == WORKS),
            budget_needed=pl.when(pl.col("year").is_null()).then(
                pl.col("bridge").replace_strict(self._budgets_needed, default=None, return_dtype=pl.Int64)
            ),
        ).sort("place", pl.col("step").cast(pl.Enum(STEPS)), "year", nulls_last=True)
        return rows.select(
            "structure_id",
            "name",
            "route",
            "step",
            "year",
            "cost",
            self._why(rows),
            "rough",
            "budget_needed",
            "office",
            "priority",
            "screening",
        )

    def _why(self, rows: pl.DataFrame) -> pl.Expr:
        lang, fields = self.terms.lang, {"lead": self.policy.design_lead, "years": len(self.terms.budgets)}

        def words(key: str, **own: object) -> str:
            return say(f"plan.{key}", **own)[lang]

        by_route = pl.col("is_emergency") & pl.col("route").is_not_null() & (self.terms.order == "route")
        turn = pl.when(by_route).then(pl.format(words("turn_by_route", route="{}", rank="{}"), "route", "priority"))
        reasons = {code: words(f"why_{code}", **fields) for code in rows["code"].unique()}
        levels = {level: words("would_fund", budget=in_words(level)) for level in {*self._budgets_needed.values()}}
        return pl.concat_str(
            turn.otherwise(pl.format(words("turn_by_rank", rank="{}"), "priority")),
            pl.col("code").replace_strict(reasons, default=None, return_dtype=pl.String),
            pl.col("budget_needed").replace_strict(levels, default=None, return_dtype=pl.String),
            pl.when("rough").then(pl.lit(words("rough"))),
            separator=" " if lang == "en" else "",
            ignore_nulls=True,
        ).alias("why")

    def _by_bridge(self, payments: Sequence[Payment]) -> pl.DataFrame:
        year, is_works = pl.col("year"), pl.col("step") == WORKS
        return (
            self._frame(payments)
            .group_by("bridge")
            .agg(
                has_works=is_works.any(),
                cost=pl.sum("cost"),
                funded=pl.col("cost").filter(year.is_not_null()).sum(),
                first_year=year.min(),
                completed=pl.when(year.is_not_null().all()).then(year.max()),
            )
            .join(self._facts, on="bridge")
            .sort("bridge")
        )

    @cached_property
    def bridges(self) -> pl.DataFrame:
        rows = self._by_bridge(self._payments)
        return rows.select(
            *SHOWN,
            "has_works",
            "cost",
            "funded",
            "first_year",
            "completed",
            rough=pl.col("is_rough") & pl.col("has_works"),
        )

    def _by_year(self, payments: Sequence[Payment], budgets: Sequence[int]) -> pl.DataFrame:
        years, cost = pl.DataFrame({"year": self.terms.years, "budget": budgets}), pl.col("cost")
        spent = (
            self._frame(payments)
            .group_by("year")
            .agg(spent=cost.sum(), **{step: cost.filter(step=step).sum() for step in STEPS})
        )
        done = self._by_bridge(payments).filter("has_works").group_by(year="completed").len("completed")
        rows = years.join(spent, on="year", how="left").join(done, on="year", how="left").fill_null(0).sort("year")
        return rows.with_columns(completed_so_far=pl.col("completed").cum_sum())

    @cached_property
    def years(self) -> pl.DataFrame:
        return self._by_year(self._payments, self.terms.budgets)

    def _totals(self, by: str) -> pl.DataFrame:
        """A route is complete once every step of each of its bridges is."""
        completed = pl.col("completed")
        rows = self.bridges.group_by(by).agg(
            pl.min("priority"),
            is_emergency=pl.col("is_emergency").any(),
            bridges=pl.len(),
            with_works=pl.sum("has_works"),
            cost=pl.sum("cost"),
            funded=pl.sum("funded"),
            completed=pl.when(completed.is_not_null().all()).then(completed.max()),
        )
        rows = (
            rows.sort(~pl.col("is_emergency"), "priority")
            if by == "route"
            else rows.sort("priority").drop("is_emergency")
        )
        return rows.drop("priority")

    @cached_property
    def routes(self) -> pl.DataFrame:
        return self._totals("route")

    @cached_property
    def offices(self) -> pl.DataFrame:
        return self._totals("office")

    @cached_property
    def budgets(self) -> pl.DataFrame:
        """`years` for a lower budget, this one and a higher one. A lower year still pays for what is fixed in it."""
        step, floors = self._constant("budget_step"), self._fixed.by_year(len(self.terms.budgets))
        cases = []
        for case, factor in (("lower", 1 - step), ("plan", 1), ("higher", 1 + step)):
            budgets = [max(round(own * factor), floor) for own, floor in zip(self.terms.budgets, floors, strict=True)]
            years = self.years if factor == 1 else self._by_year(self._paid(budgets), budgets)
            cases.append(years.select(pl.lit(case).alias("case"), pl.all()))
        return pl.concat(cases)

    @cached_property
    def changes(self) -> pl.DataFrame | None:
        if self.earlier is None:
            return None
        return changes_since(self.earlier.programme, self.earlier.terms, self.programme, self.terms, self.source.table)

    def tables(self) -> dict[str, pl.DataFrame]:
        """By the names of their files."""
        found = {
            name: getattr(self, name)
            for name in ("programme", "bridges", "years", "routes", "offices", "budgets", "changes")
        }
        return {name: table for name, table in found.items() if table is not None}

    @cached_property
    def warnings(self) -> list[Text]:
        found, ids = [*self.source.notes, *self.costing.notes], self.source.table["structure_id"]
        if done := list(dict.fromkeys(ids[bridge] for bridge, _ in self._fixed.taken_as_done)):
            found.append(say("plan.taken_as_done", count=len(done), structures=", ".join(done[:8])))
        if self.terms.order == "route" and not self.bridges["is_emergency"].any():
            found.append(say("plan.no_routes"))
        if all(self.terms.prices.get(item) == price for item, price in _made_up_prices().items()):
            found.append(say("plan.made_up"))
        if self.changes is not None and (
            overdue := self.changes.filter(pl.col("was") < self.terms.start, change="slipped").height
        ):
            found.append(say("plan.overdue", count=overdue))
        if not self.costing.jobs:
            found.append(say("plan.nothing_to_do"))
        return found

    def assumptions(self) -> Iterator[Text]:
        """All that a reader must know to trust the totals, apart from the prices."""
        bridges, policy = self.bridges, self.policy
        if rough := bridges["rough"].sum():
            yield say("plan.assumes_rough", count=rough, span=round(self._constant("usual_span") / 1000))
        if unknown := bridges.filter(~pl.col("has_works")).height:
            yield say("plan.assumes_no_works", count=unknown)
        yield say(f"plan.assumes_order_{self.terms.order}")
        yield say("plan.assumes_steps", lead=policy.design_lead, share=f"{policy.large_share:.0%}")
        for item in (self.book.inputs[name] for name in price_items(self.book) if name not in self.terms.prices):
            yield from [say("plan.assumes_no_factor", title=item.title)] if item.default else ()
        is_surveyed = self.programme.filter(pl.col("year").is_not_null(), step="survey")["structure_id"].implode()
        if early := bridges.filter(
            "has_works", pl.col("completed").is_null(), pl.col("structure_id").is_in(is_surveyed)
        ).height:
            yield say("plan.assumes_early_surveys", count=early)
        yield say("plan.assumes_left_out")
        yield from self.warnings
