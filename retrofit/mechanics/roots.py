"""Bracketed root finding over arrays."""

from collections.abc import Callable

import numpy as np

from retrofit.mechanics.procedure import Floats

MAX_STEPS = 120


def rising_root(
    residual: Callable[[Floats], Floats], low: Floats, high: Floats, at_low: Floats, at_high: Floats, tolerance: Floats
) -> Floats:
    """Where `residual`, which is `at_low` <= 0 at `low` and `at_high` >= 0 at `high`, is within `tolerance` of zero.

    False position with the Anderson-Björck correction. A row stops at its own convergence, so its root does not depend
    on the rest of the batch. The root is NaN where the ends do not bracket one, or where it was not reached.
    """
    root = np.where(np.abs(at_low) <= tolerance, low, np.where(np.abs(at_high) <= tolerance, high, np.nan))
    active = np.isnan(root) & (at_low < 0) & (at_high > 0)
    kept, at_kept, latest, at_latest = low, at_low, high, at_high
    for step in range(MAX_STEPS):
        if not active.any():
            break
        # False position can stall on a flat stretch, so a slow row is bisected now and then.
        halve = step >= 8 and step % 3 == 2
        trial = (kept + latest) / 2 if halve else latest - at_latest * (latest - kept) / (at_latest - at_kept)
        at_trial = residual(trial)
        arrived = active & (np.abs(at_trial) <= tolerance)
        np.copyto(root, trial, where=arrived)
        active &= ~arrived
        crossed = (at_trial > 0) != (at_latest > 0)
        shrink = 1 - at_trial / at_latest
        at_kept = np.where(crossed, at_latest, at_kept * np.where(shrink > 0.1, shrink, 0.5))
        kept, latest, at_latest = np.where(crossed, latest, kept), trial, at_trial
    return root
