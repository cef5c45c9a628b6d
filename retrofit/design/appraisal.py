"""Every measure on one element, side by side: which work, what was ruled out, what fell short, and by how much."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np

from retrofit.design.catalogue import Measure, catalogue
from retrofit.design.members import Members
from retrofit.design.sizing import Search, choose
from retrofit.design.specification import specifications
from retrofit.design.trial import NONE, obstacles, prepared, sized
from retrofit.engine.verdict import requirements
from retrofit.language.schema import Text

Outcome = Literal["chosen", "works", "not_offered", "ruled_out", "unbuildable", "falls_short", "unproven"]


@dataclass(frozen=True)
class Shortfall:
    size: Text
    member: int
    """A position among the element's members."""
    rule: str
    ratio: float | None


@dataclass(frozen=True)
class Appraisal:
    measure: Measure
    outcome: Outcome
    size: Text | None = None
    after: Members | None = None
    """With that size, where the measure works."""
    obstacle: str | None = None
    shortfall: Shortfall | None = None
    """Of the size that came closest or, where the measure works, of the next lighter one that can be built."""
    written: Mapping[str, str] = field(default_factory=dict)
    """The size that works, as the catalogue writes it."""


def appraise(element: Members) -> list[Appraisal]:
    """In order of preference."""
    searches = {
        m: Search(prepared(element, m), m) for m in catalogue(element.book, element.kind) if not _obstacle(element, m)
    }
    choice = choose(element, searches)
    found = [_appraise(element, measure, searches.get(measure)) for measure in catalogue(element.book, element.kind)]
    if choice.passes[0]:
        found[choice.measure[0]] = replace(found[choice.measure[0]], outcome="chosen")
    return found


def _obstacle(element: Members, measure: Measure) -> str | None:
    return next((name for name, blocked in obstacles(element, measure) if blocked.any()), None)


def _with_size(search: Search, size: int) -> tuple[Text, Members]:
    sizes = np.full(len(search.members), size)
    after = sized(search.members, search.measure, sizes)
    positions, texts = specifications(after, search.measure, sizes)
    return texts[positions[0]].words, after


def _appraise(element: Members, measure: Measure, search: Search | None) -> Appraisal:
    if search is None:
        obstacle = _obstacle(element, measure)
        return Appraisal(
            measure, "not_offered" if obstacle == measure.spec.offered_when else "ruled_out", obstacle=obstacle
        )
    count, found, closest = len(element), int(search.size[0]), int(search.closest[0])
    trial = search.attempt(np.arange(count), np.repeat(np.arange(len(measure)), count))

    def shortfall(size: int) -> Shortfall:
        ratios = trial.ratio[size * count : (size + 1) * count]
        member = int(ratios.argmax())
        rule = requirements(element.kind)[trial.governing[size * count + member]].id
        return Shortfall(
            _with_size(search, size)[0], member, rule, float(ratios[member]) if 1 < ratios[member] < 1e9 else None
        )

    if found != NONE:
        lighter = np.flatnonzero(np.nan_to_num(trial.shortfall[: found * count : count], posinf=0))
        return Appraisal(
            measure,
            "works",
            *_with_size(search, found),
            shortfall=shortfall(int(lighter[-1])) if lighter.size else None,
            written=measure.written[found],
        )
    if closest != NONE and search.shortfall[0] > 0:
        return Appraisal(measure, "falls_short", shortfall=shortfall(closest))
    if (trial.broken == NONE).any():
        return Appraisal(measure, "unproven")
    return Appraisal(measure, "unbuildable", obstacle=(*measure.spec.buildable, None)[trial.broken[0]])
