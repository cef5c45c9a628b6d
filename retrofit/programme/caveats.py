"""What a programme says beside its tables: its warnings and its assumptions."""

from collections.abc import Iterable, Iterator
from functools import cache

import polars as pl

from retrofit.language.schema import Text
from retrofit.programme.allocation import Allocation
from retrofit.programme.bridges import fact, is_partly_recorded
from retrofit.programme.rules import COST, WORKS, price_items, programme_rules
from retrofit.programme.terms import read_prices
from retrofit.resources import bundled
from retrofit.wording import say

NAMED = 8


@cache
def _made_up_prices() -> dict[str, float]:
    prices = read_prices(bundled("samples") / "programme" / "made_up_prices.csv", programme_rules())
    return {item: prices[item] for item in ("design", "pier_works")}


def _named(key: str, ids: Iterable[str]) -> list[Text]:
    found = list(dict.fromkeys(ids))
    shown = ", ".join(found[:NAMED]) + (", …" if len(found) > NAMED else "")
    return [say(f"plan.{key}", count=len(found), structures=shown)] if found else []


def _of_single_bridges(plan: Allocation, bridges: pl.DataFrame) -> Iterator[Text]:
    """Where the totals leave out, or take in, what the owner may not expect."""
    table, evaluation = plan.source.table, plan.costing.evaluation
    ids, has_works = (
        table["structure_id"],
        pl.col("structure_id").is_in(bridges.filter("has_works")["structure_id"].implode()),
    )
    past = {
        own.structure_id for own in plan.terms.fixed if own.step == WORKS and own.year and own.year < plan.terms.start
    }
    is_past = pl.col("structure_id").is_in(list(past))
    # Yen under a header that says thousands. So large a cost is not impossible, and is therefore not refused.
    most = (evaluation["steps.span_count"].numbers(table.height) + 1) * plan.book.inputs["pier_works"].limits[1]
    is_huge = evaluation[COST + WORKS].numbers(table.height) > most
    yield from _named("taken_as_done", (ids[bridge] for bridge, _ in plan.fixed.taken_as_done))
    for key, rows in (
        ("works_done", is_past & ~has_works),
        ("partly_recorded", has_works & is_partly_recorded(table)),
        (
            "cost_unused",
            pl.col("works_cost").is_not_null()
            & ~has_works
            & ~is_past
            & ~fact(table, "piers_dealt_with").fill_null(False),
        ),
        ("huge_cost", has_works & pl.lit(pl.Series(is_huge & evaluation.given(COST + WORKS)))),
    ):
        yield from _named(key, table.filter(rows)["structure_id"])


def warnings_of(plan: Allocation, bridges: pl.DataFrame, changes: pl.DataFrame | None) -> list[Text]:
    found = [*plan.source.notes, *plan.costing.notes, *_of_single_bridges(plan, bridges)]
    if plan.terms.order == "route" and not bridges["is_emergency"].any():
        found.append(say("plan.no_routes"))
    if all(plan.terms.prices.get(item) == price for item, price in _made_up_prices().items()):
        found.append(say("plan.made_up"))
    if changes is not None and (overdue := changes.filter(pl.col("was") < plan.terms.start, change="slipped").height):
        found.append(say("plan.overdue", count=overdue))
    if not plan.costing.jobs:
        found.append(say("plan.nothing_to_do"))
    return found


def assumptions_of(plan: Allocation, bridges: pl.DataFrame, steps: pl.DataFrame) -> Iterator[Text]:
    """All that a reader must know to trust the totals, apart from the prices and the warnings."""
    policy = plan.policy
    if rough := bridges["rough"].sum():
        yield say("plan.assumes_rough", count=rough, span=round(plan.constant("usual_span") / 1000))
    if unknown := bridges.filter(~pl.col("has_works")).height:
        yield say("plan.assumes_no_works", count=unknown)
    yield say(f"plan.assumes_order_{plan.terms.order}")
    yield say("plan.assumes_steps", lead=policy.design_lead, share=f"{policy.large_share:.0%}")
    for item in (plan.book.inputs[name] for name in price_items(plan.book) if name not in plan.terms.prices):
        yield from [say("plan.assumes_no_factor", title=item.title)] if item.default else ()
    is_surveyed = steps.filter(pl.col("year").is_not_null(), step="survey")["structure_id"].implode()
    if early := bridges.filter(
        "has_works", pl.col("completed").is_null(), pl.col("structure_id").is_in(is_surveyed)
    ).height:
        yield say("plan.assumes_early_surveys", count=early)
    yield say("plan.assumes_left_out")
