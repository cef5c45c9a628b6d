"""How a long job says how far it has come."""

from collections.abc import Callable

Advance = Callable[[int], None]
Progress = Callable[[str, int], Advance]
"""Called with a stage's name and its number of steps. Returns what to call with each number of steps done."""


def silent(stage: str, total: int) -> Advance:
    return lambda steps: None
