"""Pile groups pushed to yield, beside the same model in OpenSees."""

import os
from collections.abc import Iterator
from functools import partial
from statistics import fmean

import numpy as np

from benchmarks.timing import Figure, agree, best_of
from retrofit.mechanics import PROCEDURES
from tests.mechanics.opensees_piles import force_at_yield
from tests.mechanics.pile_groups import batch, varied_groups

GROUPS, SAMPLE = 1_000, 100
# About the coarsest model that stays within 3%. It is told the sway at yield, so that it wastes no step.
STEPS, ELEMENTS = 25, 30


def figures() -> Iterator[Figure]:
    import openseespy.opensees as ops

    ops.logFile(os.devnull, "-noEcho")
    arguments = batch(groups := list(varied_groups(GROUPS, seed=3)))
    ours, (outputs, faults) = best_of(3, partial(PROCEDURES["pile_pushover"].run, arguments))
    agree(not faults.any(), "a group was not solved")
    first = np.flatnonzero(np.diff(arguments["group"], prepend=-1))
    sways = (outputs["displacement"] + outputs["rotation"] * arguments["load_height"])[first]
    timed = [best_of(2, partial(force_at_yield, ops, groups[at], sways[at], STEPS, ELEMENTS)) for at in range(SAMPLE)]
    solved = {at: (seconds, force) for at, (seconds, force) in enumerate(timed) if force}
    worst = max(abs(outputs["force"][first[at]] / force - 1) for at, (_, force) in solved.items())
    agree(worst < 0.03, f"OpenSees, by {worst:.1%}")
    yield Figure(
        f"one of {GROUPS:,} pile groups, pushed to yield",
        "OpenSeesPy",
        ours / GROUPS,
        fmean(seconds for seconds, _ in solved.values()),
        faster_by=20,
        remark=f"within {worst:.1%} on the {len(solved)} of {SAMPLE} that the peer solves",
    )
