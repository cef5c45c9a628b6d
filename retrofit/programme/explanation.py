"""Why one bridge has its steps, costs and years."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from retrofit.engine.trace import Trace
from retrofit.errors import RetrofitError
from retrofit.language.errors import suggestion
from retrofit.programme.plan import Programme
from retrofit.programme.rules import COST, NEEDS, STEPS
from retrofit.wording import say


@dataclass(frozen=True)
class BridgePlan:
    name: str
    rows: pl.DataFrame
    """Its rows of programme.csv."""
    trace: Trace
    roots: list[str]
    """The rules that say which steps it needs, and what those cost."""
    given: list[str]
    """The steps whose cost is the owner's or the ledger's, and no rule's."""


def plan_of(programme: Programme, structure_id: str, rule: str | None = None) -> BridgePlan:
    table, evaluation = programme.source.table, programme.costing.evaluation
    if (row := table["structure_id"].index_of(structure_id)) is None:
        hint = suggestion(structure_id, table["structure_id"].head(20_000))
        raise RetrofitError(say("plan.not_planned", structure=structure_id, hint=hint))
    if rule and rule not in evaluation.kind:
        hint = suggestion(rule, evaluation.kind.nodes)
        raise RetrofitError(say("explain.no_rule", kind=evaluation.kind.id, rule=rule, hint=hint))
    trace = Trace(programme.book, evaluation.kind, {name: own[row : row + 1] for name, own in evaluation.cells.items()})
    needed = [COST + step for step in STEPS if trace.value(NEEDS + step)]
    roots = [rule] if rule else needed or [evaluation.kind.spec.screening]
    rows = programme.programme.filter(structure_id=structure_id)
    given = [step for step in STEPS if step in rows["step"] and not np.isnan(evaluation.cells[COST + step][row])]
    return BridgePlan(table["name"][row] or "", rows, trace, roots, given)
