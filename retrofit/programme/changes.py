"""What differs from last year's plan: what was finished, what slipped, what is new, and why."""

from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from retrofit.language.schema import Text
from retrofit.programme.allocation import Allocation
from retrofit.programme.bridges import fact, is_partly_recorded
from retrofit.programme.money import in_words
from retrofit.programme.rules import DESIGN, STEPS, WORKS
from retrofit.programme.terms import Terms
from retrofit.wording import say

CHANGES = ("finished", "dropped", "slipped", "brought_forward", "new")
SCHEMA = {
    "structure_id": pl.String,
    "name": pl.String,
    "step": pl.String,
    "change": pl.String,
    "was": pl.Int64,
    "now": pl.Int64,
    "why": pl.String,
}
Row = Mapping[str, Any]


def _steps(programme: pl.DataFrame, start: int) -> Mapping[tuple[str, str], Row]:
    year = pl.col("year")
    rows = programme.group_by("structure_id", "step", maintain_order=True).agg(
        pl.first("name", "priority", "screening"),
        cost=pl.sum("cost"),
        to_come=pl.col("cost").filter(year.is_null() | (year >= start)).sum(),
        ends=pl.when(year.is_not_null().all()).then(year.max()),
    )
    return rows.rows_by_key(["structure_id", "step"], named=True, unique=True)


def changes_since(old: pl.DataFrame, old_terms: Terms, new: pl.DataFrame, plan: Allocation) -> pl.DataFrame:
    """A row for each step that ends in another year than it did, or that only one of the plans has."""
    terms, bridges, ids = plan.terms, plan.source.table, plan.source.table["structure_id"]
    before, after = _steps(old, terms.start), _steps(new, terms.start)
    facts = bridges.select(
        "structure_id",
        is_apart=fact(bridges, "set_apart"),
        is_designed=fact(bridges, "work_stage", pl.String).is_in(["designed", "in_works"]),
        is_partly_recorded=is_partly_recorded(bridges),
    ).rows_by_key("structure_id", named=True, unique=True)
    fixed = {(ids[own.bridge], own.step) for own in plan.fixed.payments if own.why != "under_way"}
    assumed = {(ids[bridge], step) for bridge, step in plan.fixed.taken_as_done}
    released = {(own.structure_id, own.step) for own in old_terms.fixed if own.year and own.year >= terms.start}
    done = {(own.structure_id, own.step) for own in terms.fixed if own.year and own.year < terms.start}
    known, rows = {name for name, _ in before}, []
    for key in {**before, **after}:
        was, now = before.get(key), after.get(key)
        if was and now and was["ends"] == now["ends"]:
            continue
        if was and now:
            is_later = now["ends"] is None or (was["ends"] is not None and now["ends"] > was["ends"])
            change = "slipped" if is_later else "brought_forward"
            if key in fixed:
                reasons = [say("plan.since_fixed")]
            elif key in released:
                reasons = [say("plan.since_released")]
            elif key[1] == WORKS and facts[key[0]]["is_partly_recorded"] and _is_past(was, terms):
                reasons = [say("plan.since_partly_recorded")]
            else:
                reasons = list(_moved(was, now, old_terms, terms, is_later))
        elif key in assumed:
            change, reasons = "dropped", [say("plan.since_assumed")]
        elif was:
            change, reasons = _gone(was, key[1], facts.get(key[0]), key in done, terms)
        else:
            change, reasons = "new", [say("plan.since_new_step" if key[0] in known else "plan.since_new_bridge")]
        why = (" " if terms.lang == "en" else "").join(text[terms.lang] for text in reasons)
        rows.append((key[0], (now or was or {})["name"], key[1], change, was and was["ends"], now and now["ends"], why))
    table = pl.DataFrame(rows, schema=SCHEMA, orient="row")
    return table.sort(pl.col("change").cast(pl.Enum(CHANGES)), "structure_id", pl.col("step").cast(pl.Enum(STEPS)))


def _is_past(was: Row, terms: Terms) -> bool:
    return was["ends"] is not None and was["ends"] < terms.start


def _gone(was: Row, step: str, bridge: Row | None, is_marked_done: bool, terms: Terms) -> tuple[str, list[Text]]:
    if bridge is None or bridge["is_apart"]:
        return "dropped", [say("plan.since_absent" if bridge is None else "plan.since_apart")]
    if _is_past(was, terms):
        return "finished", [say("plan.since_finished")]
    if is_marked_done or (step == DESIGN and bridge["is_designed"]):
        return "finished", [say("plan.since_early")]
    return "dropped", [say("plan.since_needless")]


def _moved(was: Row, now: Row, old: Terms, new: Terms, is_later: bool) -> Iterator[Text]:
    shared = [year for year in new.years if year in old.years]
    then, today = (sum(own.budgets[year - own.start] for year in shared) for own in (old, new))
    reasons = [
        (_is_past(was, new), say("plan.since_not_recorded")),
        (was["ends"] is None and now["ends"] not in old.years, say("plan.since_longer")),
        (was["screening"] != now["screening"], say("plan.since_class")),
        (
            was["priority"] != now["priority"] and (now["priority"] > was["priority"]) == is_later,
            say("plan.since_rank", was=was["priority"], now=now["priority"]),
        ),
        (
            now["cost"] not in (was["cost"], was["to_come"]),
            say("plan.since_cost", was=in_words(was["cost"]), now=in_words(now["cost"])),
        ),
        (
            then != today and (today < then) == is_later,
            say("plan.since_budget", was=in_words(then), now=in_words(today)),
        ),
        (old.order != new.order, say("plan.since_order")),
    ]
    yield from [text for holds, text in reasons if holds] or [
        say("plan.since_others_later" if is_later else "plan.since_others_sooner")
    ]
