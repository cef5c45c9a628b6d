"""A size of a measure, written into members' inputs and judged by the rules."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, fields
from functools import lru_cache

import numpy as np

from retrofit.design.catalogue import Measure
from retrofit.design.members import Members
from retrofit.engine.column import Array, Mask
from retrofit.engine.graph import evaluation_order
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.language.book import Kind

NONE = -1
ADDED = "added:"
"""Beside an input that a rule works out: its value where the measure calls for one."""
_OVERLOADED = "overloaded:"
"""Among the cells: 1 where the kind's `burden` is above 1 even as built."""
_NO_RATIO = 1e12


@dataclass(frozen=True)
class Trial:
    """A value a member. The first three hold for its whole element."""

    broken: Array
    """The position in `buildable` of the first rule that does not hold, one past its end for what is there already, or NONE."""
    passes: Mask
    shortfall: Array
    """Of a size that can be built: its highest ratio where it fails, 0 where only facts are lacking. Else infinite."""
    ratio: Array
    """The member's own, and 0 unless it fails."""
    governing: Array
    limited: Array
    """A bit for each of the kind's `limits` that does not hold."""
    overloads: Mask
    """Whether it takes the `burden` of some member of the element above 1, which it was not as built."""

    def take(self, rows: Array) -> "Trial":
        return Trial(*(getattr(self, field.name)[rows] for field in fields(self)))


def obstacles(members: Members, measure: Measure) -> Iterator[tuple[str, Mask]]:
    """Each rule that keeps a measure from an element before any size is tried. An unknown rules nothing in."""
    if offer := measure.spec.offered_when:
        yield offer, ~members.anywhere(members.evaluation[offer].true)
    for name in measure.spec.ruled_out_by:
        yield name, members.anywhere(~members.evaluation[name].false)


@lru_cache(maxsize=512)
def _reads(kind: Kind, name: str) -> frozenset[str]:
    return frozenset(evaluation_order(kind, [name]))


def _is_geometric(kind: Kind, name: str) -> bool:
    return not _reads(kind, name) & {rule.id for rule in kind.of_form("procedure")}


def limits_of_room(kind: Kind) -> int:
    """The bits of `Trial.limited` that need no analysis, such as the room in a river."""
    return sum(2**bit for bit, name in enumerate(kind.spec.works.limits) if _is_geometric(kind, name))


def _worked_out(members: Members, measure: Measure, needing_sizes: bool) -> Iterator[tuple[str, Array]]:
    for rules, combine in ((measure.spec.at_least, np.fmax), (measure.spec.at_most, np.fmin)):
        for name, rule in rules.items():
            if needing_sizes == bool(_reads(members.kind, rule) & measure.cells.keys()):
                found, cell = members.over_element(combine, members.numbers(rule)), members.cell(name)
                taken = combine(found, cell) if measure.spec.replaces else np.where(np.isnan(cell), found, cell)
                yield from ((name, taken), (ADDED + name, np.where(np.isnan(found), np.nan, taken)))


def is_overloaded(members: Members) -> Mask:
    if not (burden := members.kind.spec.works.burden):
        return np.zeros(len(members), bool)
    return members.numbers(burden) > 1


def prepared(members: Members, measure: Measure) -> Members:
    """With all that the measure changes whatever its size."""
    cells = dict(_worked_out(members, measure, needing_sizes=False))
    if (overloaded := is_overloaded(members)).any():
        cells[_OVERLOADED] = np.where(overloaded, 1.0, np.nan)
    for name, rule in members.kind.spec.works.as_built.items():
        cells[name] = np.where(np.isnan(members.cell(name)), members.numbers(rule), members.cell(name))
    for source, target in measure.spec.moves.items():
        if source in members.cells:
            moving = ~np.isnan(members.cells[source])
            if measure.spec.moves_when:
                moving &= members.evaluation[measure.spec.moves_when].true
            cells[target] = np.where(moving, members.cells[source], members.cell(target))
            cells[source] = np.where(moving, np.nan, members.cells[source])
    return members.with_cells(cells)


def sized(members: Members, measure: Measure, sizes: Array) -> Members:
    """Prepared members, with one size each."""
    chosen = {name: values[sizes] for name, values in measure.cells.items()}
    members = members.with_cells({n: np.where(np.isnan(v), members.cell(n), v) for n, v in chosen.items()})
    return members.with_cells(dict(_worked_out(members, measure, needing_sizes=True)))


def applied(members: Members, measure: Measure, sizes: Array) -> Members:
    return sized(prepared(members, measure), measure, sizes)


def _first_broken(members: Members, rules: Iterable[tuple[int, str]], broken: Array) -> Array:
    for position, name in rules:
        broken = np.where((broken == NONE) & ~members.throughout(members.evaluation[name].true), position, broken)
    return broken


def _unmet(members: Members, rules: Iterable[tuple[int, str]]) -> Array:
    return np.asarray(sum(members.anywhere(members.evaluation[name].false) * 2**bit for bit, name in rules))


def try_sizes(members: Members, measure: Measure, sizes: Array) -> Trial:
    """Prepared members, with one size each. Those that break a rule of mere geometry are not analysed."""
    kind, size, conditions = members.kind, len(members), list(enumerate(measure.spec.buildable))
    broken = np.full(size, NONE)
    for name in () if measure.spec.replaces else measure.cells.keys() & members.cells.keys():
        broken[members.anywhere(~np.isnan(measure.cells[name][sizes]) & ~np.isnan(members.cells[name]))] = len(
            conditions
        )
    after = sized(members, measure, sizes)
    broken = _first_broken(after, (pair for pair in conditions if _is_geometric(kind, pair[1])), broken)
    passes, overloads = np.zeros((2, size), bool)
    trial = Trial(
        broken, passes, np.full(size, np.inf), np.zeros(size), np.full(size, NONE), np.zeros(size, int), overloads
    )
    limits = list(enumerate(kind.spec.works.limits))
    trial.limited[:] = _unmet(after, (pair for pair in limits if _is_geometric(kind, pair[1])))
    if (rows := np.flatnonzero(broken == NONE)).size:
        after = after if rows.size == size else after.take(rows)
        judgement = Judgement(after.evaluation)
        broken[rows] = _first_broken(after, conditions, broken[rows])
        built, fails = broken[rows] == NONE, judgement.provisional == Verdict.NG
        trial.passes[rows] = built & after.throughout(judgement.provisional == Verdict.OK)
        trial.ratio[rows] = np.where(fails, np.nan_to_num(judgement.utilisation, nan=_NO_RATIO), 0)
        highest = after.over_element(np.maximum, trial.ratio[rows])
        trial.shortfall[rows] = np.where(
            built & after.anywhere(fails | (judgement.provisional == Verdict.NEEDS_DATA)), highest, np.inf
        )
        trial.governing[rows], trial.limited[rows] = judgement.governing, _unmet(after, limits)
        trial.overloads[rows] = after.anywhere(is_overloaded(after) & np.isnan(after.cell(_OVERLOADED)))
    return trial
