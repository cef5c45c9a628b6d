"""Plain columns of numbers, under any lines of title and an optional header that may state units."""

import re

import numpy as np

from retrofit.dynamics.model.quantities import GRAVITY
from retrofit.dynamics.motions.motion import GAL
from retrofit.dynamics.motions.text import MotionText, Recording, cells_of, number_of, separator_of
from retrofit.mechanics.procedure import Floats

Label = tuple[str, str]
"""A column's name and its unit."""
ACCELERATION_UNITS = {"gal": GAL, "g": GRAVITY, "m/s2": 1.0, "cm/s2": GAL, "mm/s2": 1e-3}
_TIME_UNITS = {"": 1.0, "s": 1.0, "sec": 1.0, "秒": 1.0, "ms": 1e-3}
_TIME_NAME = re.compile(r"(t|sec|seconds)$|time|時間|時刻|経過", re.IGNORECASE)
_NOT_ACCELERATION = re.compile(r"vel|disp|速度|変位|(no\.?|step|index|番号)$", re.IGNORECASE)
_SPOILT_VALUE = re.compile(r"\W*([0-9]*\.[0-9]+.{0,3}|nan|inf(inity)?|n/?a|div/0|value|ref)\W*", re.IGNORECASE)
_UNIT = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]$")


def acceleration_unit(typed: str) -> float | None:
    plain = re.sub(r"[\s^*]", "", typed.lower()).replace("sec", "s").replace("/s/s", "/s2")
    return ACCELERATION_UNITS.get(plain)


def _layout(text: MotionText) -> tuple[int, str | None]:
    """The first line of values, and their separator. A line with a bad cell counts, so that it is reported."""
    for row, line in enumerate(text.lines):
        separator = separator_of(line)
        cells = [cell for cell in cells_of(line, separator) if cell]
        numbers = [number_of(cell, separator) is not None for cell in cells]
        if numbers and numbers[0] and 2 * sum(numbers) >= len(numbers):
            return row, separator
    raise text.error(
        "no line of numbers was found. The formats are K-NET, KiK-net, JMA CSV, PEER AT2 and plain columns."
    )


def _filled(text: MotionText, rows: range) -> list[int]:
    return [row for row in rows if text.lines[row].strip(' \t,;|"')]


def _header(text: MotionText, first: int, separator: str | None, columns: list[int]) -> tuple[int, list[Label]]:
    """The header's first line, and each column's name and unit. Without a header, the columns are numbered."""

    def cells(row: int) -> list[str]:
        line = text.lines[row].lstrip("# ")
        found = cells_of(line if separator else re.sub(r"(?<![)\]\s])\s+(?=[(\[])", "", line), separator)
        # A title in words must not pass for the header of columns that are parted by spaces.
        fits = len(found) > columns[-1] and (separator is not None or len(found) == len(columns))
        return [found[index] for index in columns] if fits else [""]

    above = _filled(text, range(first))
    if not above or not all(names := cells(above[-1])):
        return first, [(str(number), "") for number in range(1, len(columns) + 1)]
    if any(_SPOILT_VALUE.fullmatch(name) for name in names):
        raise text.error("this line is neither a header nor wholly numbers. Correct it, or remove it.", above[-1])
    units = [name.strip("()[]") for name in names]
    if all(unit.lower() in _TIME_UNITS or acceleration_unit(unit) for unit in units):
        if len(above) > 1 and all(names := cells(above[-2])):
            return above[-2], [(_label(name)[0], unit) for name, unit in zip(names, units, strict=True)]
        return above[-1], [(str(number), unit) for number, unit in enumerate(units, start=1)]
    return above[-1], [_label(name) for name in names]


def _label(cell: str) -> Label:
    return (found[1], found[2].strip()) if (found := _UNIT.match(cell)) else (cell, "")


def _time_step(text: MotionText, times: Floats, rows: list[int]) -> float:
    step, steps = float(times[-1] - times[0]) / (times.size - 1), np.diff(times)
    # Times are printed with few digits, so each may be off by a small part of a step.
    uneven = np.abs(steps - np.median(steps)) > 0.25 * abs(step)
    if uneven.any() or step <= 0 or np.abs(times - times[0] - step * np.arange(times.size)).max() > 0.25 * step:
        message = "the times do not rise in equal steps. If the first column is not time, give --dt."
        raise text.error(message, rows[1 + int(uneven.argmax())])
    return float(f"{step:.9g}")


def _time_column(labels: list[Label], table: Floats, step_is_given: bool) -> int | None:
    for index, (name, _) in enumerate(labels):
        if _TIME_NAME.match(name):
            return index
    return 0 if len(labels) > 1 and (not step_is_given or (np.diff(table[0]) > 0).all()) else None


def _is_acceleration(name: str, unit: str) -> bool:
    return acceleration_unit(unit) is not None if unit else not _NOT_ACCELERATION.match(name)


def _title(text: MotionText, end: int) -> str:
    return " ".join(filter(None, (line.strip('#, ;\t"') for line in text.lines[:end])))[:300]


def plain_columns(text: MotionText, step_is_given: bool, wrapped: bool) -> Recording:
    first, separator = _layout(text)
    if wrapped:
        return Recording("columns", _title(text, first), {"1": text.run_of_values(first, None, separator)}, None, None)
    rows = _filled(text, range(first, len(text.lines)))
    # The second line counts too, as the first may have lost a value.
    start = [cell for row in rows[:2] for cell in enumerate(cells_of(text.lines[row], separator))]
    columns = sorted({index for index, cell in start if number_of(cell, separator) is not None})
    (header, labels), table = _header(text, first, separator, columns), text.table(rows, separator, columns)
    step, start_time = None, 0.0
    if (timed := _time_column(labels, table, step_is_given)) is not None:
        if (per_unit := _TIME_UNITS.get(labels[timed][1].lower())) is None:
            raise text.error(f"'{labels[timed][1]}' is not a unit of time. Use s or ms.", header)
        step, start_time = _time_step(text, table[timed] * per_unit, rows), float(table[timed, 0] * per_unit)
    elif blank := set(range(first, rows[-1])) - set(rows):
        raise text.error("a value is blank. A blank is not 0.", min(blank))
    others = [index for index, label in enumerate(labels) if index != timed and _is_acceleration(*label)]
    units = {acceleration_unit(labels[index][1]) for index in others}
    if not others:
        raise text.error(f"no column is an acceleration. Its unit is one of: {', '.join(ACCELERATION_UNITS)}.", header)
    if len(units) > 1 or len({labels[index][0].casefold() for index in others}) < len(others):
        raise text.error("give the columns of acceleration different names, and all the same unit.", header)
    components = {labels[index][0]: table[index] for index in others}
    return Recording("columns", _title(text, header), components, units.pop(), step, start_time)
