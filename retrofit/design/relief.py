"""How far a load must fall for a member to pass: what isolation, dampers or load sharing would have to achieve."""

import numpy as np

from retrofit.design.members import Members
from retrofit.engine.column import Array
from retrofit.engine.verdict import Judgement, Verdict

STEPS = 64


def passing_loads(members: Members, name: str) -> Array:
    """For failing members, a value of the input at which each passes, within 1/64 of its own of one that fails; or NaN.

    It is found by halving, and has three significant digits, so that the value that is shown is the one that was tried.
    """
    derivation = members.kind.spec.derives.get(name)
    now = members.numbers(derivation.by) if derivation else members.cell(name)
    found = np.full(len(members), np.nan)
    passing, failing = np.zeros(len(members), int), np.full(len(members), STEPS)
    while (failing - passing > 1).any():
        middle = (passing + failing) // 2
        digit = 10 ** (np.floor(np.log10(now * middle / STEPS)) - 2)
        load = np.floor(now * middle / STEPS / digit) * digit
        passes = Judgement(members.with_cells({name: load}).evaluation).of_checks == Verdict.OK
        passing, failing, found = (
            np.where(passes, middle, passing),
            np.where(passes, failing, middle),
            np.where(passes, load, found),
        )
    return found
