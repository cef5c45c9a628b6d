"""Each bridge's steps and their costs, by the programme's rules and the owner's terms."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import polars as pl

from retrofit.engine.column import Array
from retrofit.engine.drivers import causes
from retrofit.engine.evaluation import Evaluation
from retrofit.errors import RetrofitError
from retrofit.inventory.model import cells_of
from retrofit.language.book import RuleBook
from retrofit.language.errors import suggestion
from retrofit.language.schema import Text
from retrofit.programme.bridges import fact
from retrofit.programme.jobs import Job, Step
from retrofit.programme.money import in_words
from retrofit.programme.rules import COST, NEEDS, STEPS, WORKS, kind_of
from retrofit.programme.terms import Fixed, Terms
from retrofit.wording import say


@dataclass(frozen=True)
class Costing:
    evaluation: Evaluation
    jobs: list[Job]
    """Of the bridges that need anything, most urgent first."""
    notes: list[Text]


def costing(bridges: pl.DataFrame, terms: Terms, book: RuleBook) -> Costing:
    kind, size, notes = kind_of(book), bridges.height, list[Text]()
    fixed = _fixed(bridges, terms, notes)
    cells = cells_of(bridges, book, kind)
    cells |= {name: np.full(size, price * book.inputs[name].unit.factor) for name, price in terms.prices.items()}
    cells |= _supplied(bridges, fixed, terms, book)
    evaluation = Evaluation(book, kind, cells, size)
    needs = {step: np.broadcast_to(evaluation[NEEDS + step].true, size) for step in STEPS}
    _refuse_unpriced(evaluation, needs, bridges)
    costs = {step: np.round(evaluation[COST + step].numbers(size)).tolist() for step in STEPS}
    stages = bridges.with_columns(stage=fact(bridges, "work_stage", pl.String))["stage"]
    begun = stages.replace_strict(
        {"in_design": "design", "in_works": WORKS}, default="", return_dtype=pl.String
    ).to_list()
    jobs = []
    for row in np.flatnonzero(np.logical_or.reduce(list(needs.values()))).tolist():
        steps = [
            Step(
                step,
                int(costs[step][row]),
                _years(fixed.get((row, step), ()), int(costs[step][row]), terms),
                begun[row] == step,
            )
            for step in STEPS
            if needs[step][row]
        ]
        if steps[-1].name == WORKS and not steps[-1].cost:
            raise RetrofitError(say("plan.no_cost", structure=bridges["structure_id"][row]))
        jobs.append(Job(row, steps))
    ranks = evaluation[kind.spec.priority].numbers(size).tolist()
    return Costing(evaluation, sorted(jobs, key=lambda job: ranks[job.bridge]), notes)


Given = dict[tuple[int, str], list[Fixed]]
"""By the bridge's row and the step."""


def _fixed(bridges: pl.DataFrame, terms: Terms, notes: list[Text]) -> Given:
    """The owner's file goes before the ledger's own columns."""
    rows = {name: row for row, name in enumerate(bridges["structure_id"])} if terms.fixed else {}
    found: Given = defaultdict(list)
    for own in terms.fixed:
        if own.structure_id not in rows:
            hint = suggestion(own.structure_id, list(rows)[:20_000])
            raise RetrofitError(
                say("plan.no_bridge", place=own.place or "fixed", structure=own.structure_id, hint=hint)
            )
        found[rows[own.structure_id], own.step].append(own)
    planned = (
        bridges.with_row_index()
        .filter(pl.col("works_year").is_not_null())
        .select("index", "structure_id", "works_year")
    )
    if past := planned.filter(pl.col("works_year") < terms.start).height:
        notes.append(say("plan.past_years", count=past))
    for row, name, year in planned.filter(pl.col("works_year") >= terms.start).iter_rows():
        if not any(own.year for own in found.get((row, WORKS), ())):
            found[row, WORKS].append(Fixed(structure_id=name, year=year))
    return dict(found)


def _supplied(bridges: pl.DataFrame, fixed: Given, terms: Terms, book: RuleBook) -> dict[str, Array]:
    """What the owner or the ledger says takes the place of a rule's value."""
    cells = {prefix + step: np.full(bridges.height, np.nan) for prefix in (NEEDS, COST) for step in STEPS}
    cells[COST + WORKS] = bridges["works_cost"].cast(pl.Float64).to_numpy().copy()
    done = []
    for (row, step), given in fixed.items():
        coming = [own for own in given if own.year is None or own.year >= terms.start]
        dated = [own for own in coming if own.year]
        if not dated and len(coming) < len(given):
            done.append((row, step))
            continue
        cells[NEEDS + step][row] = 1
        if undated := [own.cost for own in coming if own.year is None]:
            cells[COST + step][row] = sum(filter(None, undated))
        elif all(own.cost is not None for own in dated):
            cells[COST + step][row] = sum(own.cost or 0 for own in dated)
        if len(coming) < len(given) and step != STEPS[0]:
            done.append((row, STEPS[STEPS.index(step) - 1]))
    for row, step in done:
        for earlier in STEPS[: STEPS.index(step) + 1]:
            cells[NEEDS + earlier][row] = 0
    _refuse_odd_costs(bridges, cells, book)
    return cells


def is_too_little(cost: Array, step: str, book: RuleBook) -> Array:
    """A cost in thousands of yen under a header that does not say so would fund every bridge at once.

    An owner may give 0 for a step that its staff do, but not for works.
    """
    least = book.inputs["pier_works" if step == WORKS else step].limits[0]
    return np.asarray((cost < least) & ((cost != 0) | (step == WORKS)))


def _refuse_odd_costs(bridges: pl.DataFrame, cells: dict[str, Array], book: RuleBook) -> None:
    for step in STEPS:
        for row in np.flatnonzero(is_too_little(costs := cells[COST + step], step, book)).tolist():
            named = {"structure": bridges["structure_id"][row], "step": say(f"plan.step_{step}")}
            raise RetrofitError(say("plan.odd_cost", cost=in_words(costs[row]), **named))


def _refuse_unpriced(evaluation: Evaluation, needs: dict[str, Array], bridges: pl.DataFrame) -> None:
    roots = {COST + step: rows for step, rows in needs.items()}
    lacking = causes(evaluation, roots)
    if not lacking:
        return
    kind, size = evaluation.kind, evaluation.size
    first = int(np.broadcast_to(next(iter(lacking.values())), size).argmax())
    titles = (f"{name} ({kind[name].title[lang]})" for lang in ("en", "ja") for name in lacking)
    en, ja = (", ".join(own) for own in np.array_split(np.array(list(titles)), 2))
    raise RetrofitError(say("plan.unpriced", items=Text(en=en, ja=ja), structure=bridges["structure_id"][first]))


def _years(given: Sequence[Fixed], cost: int, terms: Terms) -> list[tuple[int, int]]:
    """The years that are fixed, from 0, each with its part of the cost. Those without an amount share the rest."""
    dated = sorted((own for own in given if own.year and own.year >= terms.start), key=lambda own: own.year or 0)
    rest, sharing = cost - sum(own.cost or 0 for own in dated), sum(own.cost is None for own in dated)
    if dated and (rest < 0 or (rest and not sharing)):
        raise RetrofitError(say("plan.parts_differ", structure=dated[0].structure_id, cost=in_words(cost)))
    shares, found = _shares(rest, sharing), defaultdict[int, int](int)
    for own in dated:
        found[(own.year or 0) - terms.start] += next(shares) if own.cost is None else own.cost
    return list(found.items())


def _shares(amount: int, count: int) -> Iterator[int]:
    return (amount // count + (index < amount % count) for index in range(count))
