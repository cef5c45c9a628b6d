"""What differs from last year's plan: what was finished, what slipped, what is new, and why."""

from collections.abc import Iterator, Mapping
from typing import Any

import polars as pl

from retrofit.inventory.model import VALUE
from retrofit.language.schema import Text
from retrofit.programme.money import in_words
from retrofit.programme.rules import STEPS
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


def changes_since(
    old: pl.DataFrame, old_terms: Terms, new: pl.DataFrame, terms: Terms, bridges: pl.DataFrame
) -> pl.DataFrame:
    """A row for each step that ends in another year than it did, or that only one of the plans has."""
    before, after = _steps(old, terms.start), _steps(new, terms.start)
    facts = bridges.select("structure_id", "screening", is_apart=VALUE + "set_apart").rows_by_key(
        "structure_id", named=True, unique=True
    )
    fixed = {own.structure_id for own in terms.fixed if own.year and own.year >= terms.start}
    known, rows = {name for name, _ in before}, []
    for key in {**before, **after}:
        was, now = before.get(key), after.get(key)
        if was and now and was["ends"] == now["ends"]:
            continue
        if was and now:
            is_later = now["ends"] is None or (was["ends"] is not None and now["ends"] > was["ends"])
            change, reasons = (
                "slipped" if is_later else "brought_forward",
                [say("plan.since_fixed")] if key[0] in fixed else list(_moved(was, now, old_terms, terms, is_later)),
            )
        elif was:
            change, reasons = _gone(was, facts.get(key[0]), terms)
        else:
            change, reasons = "new", [say("plan.since_new_step" if key[0] in known else "plan.since_new_bridge")]
        why = (" " if terms.lang == "en" else "").join(text[terms.lang] for text in reasons)
        rows.append((key[0], (now or was or {})["name"], key[1], change, was and was["ends"], now and now["ends"], why))
    table = pl.DataFrame(rows, schema=SCHEMA, orient="row")
    return table.sort(pl.col("change").cast(pl.Enum(CHANGES)), "structure_id", pl.col("step").cast(pl.Enum(STEPS)))


def _gone(was: Row, bridge: Row | None, terms: Terms) -> tuple[str, list[Text]]:
    if bridge is None or bridge["is_apart"]:
        return "dropped", [say("plan.since_absent" if bridge is None else "plan.since_apart")]
    if was["ends"] is not None and was["ends"] < terms.start:
        return "finished", [say("plan.since_finished")]
    return "dropped", [say("plan.since_needless")]


def _moved(was: Row, now: Row, old: Terms, new: Terms, is_later: bool) -> Iterator[Text]:
    shared = [year for year in new.years if year in old.years]
    then, today = (sum(own.budgets[year - own.start] for year in shared) for own in (old, new))
    reasons = [
        (was["ends"] is not None and was["ends"] < new.start, say("plan.since_not_recorded")),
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
