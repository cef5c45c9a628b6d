"""Why one element got its measure: what was ruled out, what fell short, and by how much."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from retrofit.design.catalogue import Measure, catalogue
from retrofit.design.sizing import Members, obstacles, try_sizes
from retrofit.engine.verdict import Verdict

Outcome = Literal["chosen", "not_offered", "ruled_out", "unbuildable", "falls_short", "unproven"]


@dataclass(frozen=True)
class Shortfall:
    size: int
    member: int
    """A position among the element's members."""
    rule: str | None
    ratio: float | None


@dataclass(frozen=True)
class Appraisal:
    measure: Measure
    outcome: Outcome
    size: int | None = None
    obstacle: str | None = None
    shortfall: Shortfall | None = None
    """Of the size that came closest or, where the measure was chosen, of the next lighter one that can be built."""


def appraise(element: Members) -> list[Appraisal]:
    """Every measure, in order of preference, up to the one that was chosen."""
    found: list[Appraisal] = []
    for measure in catalogue(element.book, element.kind):
        found.append(_appraise(element, measure))
        if found[-1].outcome == "chosen":
            break
    return found


def _appraise(element: Members, measure: Measure) -> Appraisal:
    for name, blocked in obstacles(element, measure):
        if blocked.any():
            return Appraisal(
                measure, "not_offered" if name == measure.spec.offered_when else "ruled_out", obstacle=name
            )
    trial = try_sizes(element, measure, np.arange(len(measure)))
    judgement, shape = trial.judgement, trial.passes.shape
    verdicts, ratios, governing = (
        a.reshape(shape) for a in (judgement.provisional, judgement.utilisation, judgement.governing)
    )
    badness = np.where(verdicts == Verdict.OK, -1, np.where(verdicts == Verdict.NG, np.nan_to_num(ratios, nan=1e12), 0))

    def shortfall(size: int) -> Shortfall:
        member = int(badness[size].argmax())
        rule, ratio = governing[size, member], float(ratios[size, member])
        return Shortfall(
            size, member, list(judgement.outcomes)[rule] if rule >= 0 else None, ratio if ratio > 1 else None
        )

    buildable = np.flatnonzero(trial.buildable[:, 0])
    if trial.passes.any():
        size = int(trial.passes[:, 0].argmax())
        lighter = buildable[buildable < size]
        return Appraisal(measure, "chosen", size, shortfall=shortfall(int(lighter[-1])) if lighter.size else None)
    if not buildable.size:
        return Appraisal(measure, "unbuildable")
    failing = (verdicts == Verdict.NG).any(axis=1)
    closest = int(buildable[badness[buildable].max(axis=1).argmin()])
    return Appraisal(measure, "falls_short" if failing[closest] else "unproven", shortfall=shortfall(closest))
