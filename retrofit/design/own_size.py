"""A measure in a size that someone chose, built as the sizing builds those of the catalogue."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np

from retrofit.design.catalogue import Measure
from retrofit.design.members import Members
from retrofit.design.specification import specifications
from retrofit.design.trial import ADDED, applied, obstacles
from retrofit.language.schema import Text


@dataclass(frozen=True)
class Built:
    after: Members
    size: Text
    obstacles: list[str]
    """The rules that keep the measure from this element in any size."""


def measure_inputs(measure: Measure) -> list[str]:
    return list(dict.fromkeys([*measure.cells, *measure.spec.at_least, *measure.spec.at_most]))


def _obstacles(element: Members, measure: Measure) -> list[str]:
    return [name for name, blocked in obstacles(element, measure) if blocked.any()]


def likeliest(element: Members, measures: Collection[Measure], names: Collection[str]) -> Measure:
    """Of those that have these sizes: one that the element may have, and that leaves the fewest blank."""
    return min(
        measures,
        key=lambda own: (bool(_obstacles(element, own)), min(len(size.keys() - set(names)) for size in own.written)),
    )


def built(element: Members, measure: Measure, values: Mapping[str, float], written: Mapping[str, str]) -> Built:
    """A size without a value is left as it is. A value also takes the place of one that the measure works out."""
    cells = {name: np.array([values.get(name, np.nan)]) for name in measure.cells}
    texts = {name: written.get(name, "") for name in cells if name in values}
    own, first = replace(measure, written=[texts], cells=cells, rungs=1), np.zeros(len(element), int)
    chosen = {name: np.full(len(element), value) for name, value in values.items() if name not in cells}
    after = applied(element, own, first).with_cells(chosen | {ADDED + name: value for name, value in chosen.items()})
    positions, words = specifications(after, own, first)
    return Built(after, words[positions[0]].words, _obstacles(element, measure))
