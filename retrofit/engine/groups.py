"""Functions over groups of rows. NaN is unknown, and neither the order of the rows nor other groups move a result."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from retrofit.engine.column import Array, Mask


@dataclass(frozen=True)
class Terms:
    """An entry for each row of each group. The rows of one element are its directions or load cases, never two things."""

    groups: Array
    elements: Array
    values: Array
    size: int
    """The number of groups."""

    def tally(self, rows: Mask) -> Array:
        return np.bincount(self.groups[rows], minlength=self.size)

    def extreme(self, end: np.ufunc) -> Array:
        """NaN for a group without rows, too."""
        found = np.full(self.size, np.nan)
        found[self.groups] = self.values
        end.at(found, self.groups, self.values)
        return found

    @cached_property
    def by_element(self) -> "Terms":
        """The same rows, with each element of each group as a group of its own."""
        pairs, positions = np.unique(
            self.groups * (self.elements.max(initial=0) + 1) + self.elements, return_inverse=True
        )
        return Terms(positions, self.elements, self.values, pairs.size)

    def once_each(self, values: Array) -> "Terms":
        """With one of these for each group of `by_element`."""
        groups = np.zeros(values.size, dtype=np.intp)
        groups[self.by_element.groups] = self.groups
        return Terms(groups, np.arange(values.size), values, self.size)

    def any(self) -> Array:
        return np.where(self.tally(self.values == 1) > 0, 1.0, np.where(self.tally(np.isnan(self.values)), np.nan, 0.0))

    def sum(self) -> Array:
        order = np.argsort(self.values)
        return np.bincount(self.groups[order], self.values[order], self.size).astype(np.float64)


def combined(function: str, terms: Terms) -> Array:
    """A value for each group."""
    match function:
        case "any":
            return terms.any()
        case "all":
            return 1 - Terms(terms.groups, terms.elements, 1 - terms.values, terms.size).any()
        case "count":
            return terms.once_each(terms.by_element.any()).sum()
        case "sum":
            return terms.once_each(terms.by_element.extreme(np.maximum)).sum()
        case "of":
            return np.where((least := terms.extreme(np.minimum)) == terms.extreme(np.maximum), least, np.nan)
    return terms.extreme(np.minimum if function == "min" else np.maximum)


def in_order(terms: Terms, order: Array) -> tuple[Array, Mask]:
    """Positions that sort the entries by group and order, and the groups in which that order is not settled."""
    ranked = np.lexsort((order, terms.groups))
    is_unsettled = np.isnan(order[ranked])
    is_unsettled[1:] |= (np.diff(terms.groups[ranked]) == 0) & (np.diff(order[ranked]) == 0)
    return ranked, np.bincount(terms.groups[ranked][is_unsettled], minlength=terms.size) > 0


def running_sums(terms: Terms, order: Array) -> Array:
    """For each entry, the sum over the elements before its own. Two in one place leave their group unknown."""
    elements = terms.by_element
    each = terms.once_each(elements.extreme(np.maximum))
    places = combined("of", Terms(elements.groups, elements.elements, order, elements.size))
    ranked, is_unsettled = in_order(each, places)
    groups, values, sums = each.groups[ranked], each.values[ranked], np.zeros(ranked.size)
    # A step along all groups at once, so that no sum passes through another group's rounding.
    rows = np.flatnonzero(np.diff(groups, prepend=-1))
    while (rows := rows[np.append(groups, -1)[rows + 1] == groups[rows]] + 1).size:
        sums[rows] = sums[rows - 1] + values[rows - 1]
    found = np.empty(ranked.size)
    found[ranked] = np.where(is_unsettled[groups], np.nan, sums)
    return found[elements.groups]
