"""The count of samples and the time step, which many programs write as bare numbers above the values."""

import re
from dataclasses import dataclass
from itertools import islice

from retrofit.dynamics.motions.motion import STEP_RANGE
from retrofit.dynamics.motions.text import MotionText, cells_of, number_of, separator_of

_COUNT = re.compile(r"\+?[0-9]+\.?0*")


@dataclass(frozen=True)
class StatedCount:
    count: int
    step: float | None
    rows: range


def stated_count(text: MotionText, first: int, wrapped: bool) -> StatedCount | None:
    """None if the line `first` is a sample."""
    filled = (row for row in range(first, len(text.lines)) if text.lines[row].strip())
    rows = list(islice(filled, 3))
    if len(rows) < 3:
        return None
    cells, line, below = _numeric_cells(text, first), _numbers(text, first), _numbers(text, rows[1])
    counts = [int(value) for cell, value in zip(cells, line, strict=True) if _COUNT.fullmatch(cell) and value >= 2]
    if not counts or not below:
        return None
    count, steps = counts[0], [value for value in line if _is_step(value)]

    def is_followed_by_them(last: int) -> bool:
        if not wrapped:
            return count == len(text.lines) - last - 1
        width = len(_numbers(text, min(last + 1, len(text.lines) - 1)))
        return count == (len(text.lines) - last - 2) * width + len(_numbers(text, len(text.lines) - 1))

    if len(line) == 1:
        if len(below) == 1 and _is_step(below[0]) and is_followed_by_them(rows[2] - 1):
            return StatedCount(count, below[0], range(first, rows[2]))
        # Among whole numbers, as a sensor's counts are, one may equal their number by chance.
        is_apart = len(below) > 1 or "." in text.lines[rows[1]]
        return (
            StatedCount(count, None, range(first, rows[1])) if is_apart and is_followed_by_them(rows[1] - 1) else None
        )
    # A motion that was cut from a longer one may well begin with the time 4 and the value 0.02.
    if not steps or (len(below) == len(line) and _is_step(round(below[0] - line[0], 9))):
        return None
    # A count and a step that the rest does not bear out are of a file that is cut short, which is then refused.
    is_plain_pair = len(line) == 2 and line[0] == count and cells[0].isdigit() and below[0] != count + 1
    if is_followed_by_them(rows[1] - 1) or is_plain_pair:
        return StatedCount(count, steps[0], range(first, rows[1]))
    return None


def _is_step(value: float) -> bool:
    return STEP_RANGE[0] <= value <= STEP_RANGE[1]


def _numeric_cells(text: MotionText, row: int) -> list[str]:
    separator = separator_of(text.lines[row])
    return [cell for cell in cells_of(text.lines[row], separator) if number_of(cell, separator) is not None]


def _numbers(text: MotionText, row: int) -> list[float]:
    return [float(cell.replace(",", ".")) for cell in _numeric_cells(text, row)]
