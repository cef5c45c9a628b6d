"""The lines of a motion file, read as numbers. A blank or a stray word is an error that names its line."""

import csv
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from retrofit.dynamics.motions.motion import MAX_STEPS
from retrofit.errors import RetrofitError
from retrofit.language.schema import Text
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_WHOLE_NUMBER = re.compile(NUMBER)


@dataclass(frozen=True)
class Recording:
    """What a file says, before the user's choices are applied."""

    format: str
    title: str
    components: dict[str, Floats]
    unit: float | None
    """In m/s²."""
    time_step: float | None
    start_time: float = 0.0
    in_borehole: bool = False


def separator_of(line: str) -> str | None:
    return next((separator for separator in "\t;|," if separator in line), None)


def cells_of(line: str, separator: str | None) -> list[str]:
    """Without a separator, white space parts the cells, as does the sign of a number that fills its field."""
    if separator is None:
        return re.sub(r"(?<=[0-9])-(?=[0-9]*\.)", " -", line).replace('"', " ").split()
    try:
        return [cell.strip() for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error:
        return [line]


def number_of(cell: str, separator: str | None) -> float | None:
    plain = cell.replace(",", ".") if separator == ";" else cell
    if not _WHOLE_NUMBER.fullmatch(plain):
        return None
    value = float(plain)
    return value if math.isfinite(value) else None


@dataclass(frozen=True)
class MotionText:
    file: str
    lines: list[str]
    start: float | None = None
    end: float | None = None
    """The part of the motion that is wanted, in seconds."""

    def error(self, message: Text, row: int | None = None) -> RetrofitError:
        place = f"{self.file}{'' if row is None else f':{row + 1}'}"
        return RetrofitError(say("motion.at", place=place, cause=message))

    def check_length(self, samples: int, step: float | None, first_time: float = 0.0) -> None:
        """Refuses a motion past the limit of steps before its values are parsed, which is the slow part."""
        if self.start is not None or self.end is not None:
            if step is None or step <= 0:
                return
            first = 0 if self.start is None else max((self.start - first_time) / step, 0)
            last = samples if self.end is None else min((self.end - first_time) / step, samples)
            # The step may be an estimate. A motion near the limit is counted again once it is cut.
            if not 0.99 * (last - first) > MAX_STEPS:
                return
        if samples > MAX_STEPS:
            raise self.error(say("motion.too_long", limit=MAX_STEPS))

    def field(self, pattern: str, label: str, header_lines: int) -> re.Match[str]:
        for line in self.lines[:header_lines]:
            if found := re.search(pattern, line, re.IGNORECASE):
                return found
        raise self.error(say("motion.no_field", label=label))

    def _numbers(self, row: int, cells: list[str], separator: str | None) -> list[float]:
        values = []
        for cell in cells:
            if (value := number_of(cell, separator)) is None:
                cause = say("motion.not_a_number", cell=cell[:40]) if cell else say("motion.blank")
                raise self.error(cause, row)
            values.append(value)
        return values

    def run_of_values(self, first: int, expected: int | None = None, separator: str | None = None) -> Floats:
        """Every number from line `first` on, along each line in turn."""
        rows = [cells_of(line, separator) for line in self.lines[first:]]
        values = [value for row, cells in enumerate(rows, first) for value in self._numbers(row, cells, separator)]
        if expected is None:
            # With no count to check, only a short line shows that a value is lost.
            for row, cells in enumerate(rows[:-1], first):
                if len(cells) != len(rows[0]):
                    raise self.error(say("motion.short_line", found=len(cells), first=len(rows[0])), row)
        elif len(values) != expected or not values:
            raise self.error(say("motion.cut_short", found=len(values), expected=expected))
        return np.array(values)

    def table(self, rows: Sequence[int], separator: str | None, columns: Sequence[int]) -> Floats:
        """By column. The other cells may hold remarks, but no number: that would be a line out of step."""
        table = []
        for row in rows:
            cells = cells_of(self.lines[row], separator)
            others = (cell for index, cell in enumerate(cells) if index not in columns)
            if len(cells) <= columns[-1] or any(number_of(cell, separator) is not None for cell in others):
                found = sum(number_of(cell, separator) is not None for cell in cells)
                raise self.error(say("motion.out_of_step", found=found, columns=len(columns)), row)
            table.append(self._numbers(row, [cells[index] for index in columns], separator))
        if len(table) < 2:
            raise self.error(say("motion.few_lines"))
        return np.array(table).T
