"""A routine that rules can call, with the units of what it takes and gives."""

from collections.abc import Callable, Mapping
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


@dataclass(frozen=True, eq=False)
class Procedure:
    solve: Callable[[Arguments], Solution]
    arguments: Mapping[str, str]
    outputs: Mapping[str, str]
    faults: Mapping[int, tuple[str, str]]

    def run(self, arguments: Arguments) -> Solution:
        size = len(next(iter(arguments.values())))
        with np.errstate(all="ignore"):
            parts = [
                self.solve({k: v[start : start + _BLOCK] for k, v in arguments.items()})
                for start in range(0, size, _BLOCK)
            ]
        outputs = {name: np.concatenate([values[name] for values, _ in parts]) for name in self.outputs}
        return outputs, np.concatenate([faults for _, faults in parts])
