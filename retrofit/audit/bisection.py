"""Which of many changes move a result, in far fewer trials than there are changes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

Outcomes = dict[str, dict[str, object]]
"""By structure, then by aspect."""
Subject = tuple[str, str]
"""A structure and an aspect."""
Trial = Callable[[Sequence[int], list[str]], Outcomes | None]
"""The outcomes of some structures with these changes made, or None where the changes cannot stand without others."""


@dataclass(frozen=True)
class Step:
    changes: Sequence[int]
    """One, or several that cannot be made apart."""
    moves: list[Subject]


def responsible(count: int, subjects: list[Subject], trial: Trial, start: Outcomes, end: Outcomes) -> list[Step]:
    """The changes are made in order, and the stretches over which a result moves are halved.

    Where either of two changes would hold a result, only the later one shows. So those that were found are then made
    first and the rest are searched again, until the rest move nothing.
    """
    found: list[Step] = []
    made: list[int] = []
    while subjects := _moved(subjects, start, end):
        order = [*made, *(change for change in range(count) if change not in made)]
        steps = list(_halved(order, len(made), count, subjects, trial, start, end))
        found += steps
        made += [change for step in steps for change in step.changes]
        if len(made) == count or (reached := trial(made, _structures(subjects))) is None:
            break
        start = reached
    return found


def _moved(subjects: list[Subject], before: Outcomes, after: Outcomes) -> list[Subject]:
    return [(name, aspect) for name, aspect in subjects if before[name][aspect] != after[name][aspect]]


def _structures(subjects: list[Subject]) -> list[str]:
    return list(dict.fromkeys(name for name, _ in subjects))


def _halved(
    order: list[int], low: int, high: int, subjects: list[Subject], trial: Trial, before: Outcomes, after: Outcomes
) -> Iterator[Step]:
    if not (subjects := _moved(subjects, before, after)):
        return
    for cut in sorted(range(low + 1, high), key=lambda cut: abs(2 * cut - low - high)):
        if (between := trial(order[:cut], _structures(subjects))) is not None:
            yield from _halved(order, low, cut, subjects, trial, before, between)
            yield from _halved(order, cut, high, subjects, trial, between, after)
            return
    yield Step(order[low:high], subjects)
