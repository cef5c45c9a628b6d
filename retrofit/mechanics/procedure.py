"""A routine that rules can call, with the units of what it takes and gives."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Arguments = Mapping[str, Floats]
Solution = tuple[Mapping[str, Floats], NDArray[Any]]
"""The outputs by name, and a fault code a row, 0 where there is none."""

# Rows solved at a time, so that the solver's arrays stay in the processor's cache.
_BLOCK = 8192
_solved: ContextVar[dict["Procedure", dict[bytes, tuple[Solution, int]]] | None] = ContextVar("solved", default=None)


@contextmanager
def solving_once() -> Iterator[None]:
    """For a few members that are checked, sized and then traced: rows that were solved before are looked up."""
    token = _solved.set({})
    try:
        yield
    finally:
        _solved.reset(token)


@dataclass(frozen=True, eq=False)
class Procedure:
    solve: Callable[[Arguments], Solution]
    arguments: Mapping[str, str]
    outputs: Mapping[str, str]
    faults: Mapping[int, tuple[str, str]]
    takes_groups: bool = False
    """Its rows then come in order, and the further argument `group` says which are solved together."""

    def run(self, arguments: Arguments) -> Solution:
        if self.takes_groups:
            with np.errstate(all="ignore"):
                return self.solve(arguments)
        if (solved := _solved.get()) is None:
            return self._run(arguments)
        known = solved.setdefault(self, {})
        keys = [row.tobytes() for row in np.column_stack([arguments[name] for name in sorted(arguments)])]
        if not all(key in known for key in keys):
            solution = self._run(arguments)
            known.update((key, (solution, row)) for row, key in enumerate(keys))
            return solution
        found = [known[key] for key in keys]
        outputs = {name: np.array([values[name][row] for (values, _), row in found]) for name in self.outputs}
        return outputs, np.array([faults[row] for (_, faults), row in found])

    def _run(self, arguments: Arguments) -> Solution:
        size = len(next(iter(arguments.values())))
        with np.errstate(all="ignore"):
            parts = [
                self.solve({k: v[start : start + _BLOCK] for k, v in arguments.items()})
                for start in range(0, size, _BLOCK)
            ]
        outputs = {name: np.concatenate([values[name] for values, _ in parts]) for name in self.outputs}
        return outputs, np.concatenate([faults for _, faults in parts])
