"""Plain columns of numbers, under any lines of title and an optional header that may state units."""

import re

import numpy as np

from retrofit.dynamics.motion import GAL
from retrofit.dynamics.motion_text import MotionText, Recording, cells_of, number_of
from retrofit.dynamics.quantities import GRAVITY
from retrofit.mechanics.procedure import Floats

ACCELERATION_UNITS = {"gal": GAL, "g": GRAVITY, "m/s2": 1.0, "cm/s2": GAL, "mm/s2": 1e-3}
_TIME_UNITS = {"": 1.0, "s": 1.0, "sec": 1.0, "秒": 1.0, "ms": 1e-3}
_TIME_NAME = re.compile(r"(t|sec|seconds)$|time|時間|時刻|経過", re.IGNORECASE)
_NOT_ACCELERATION = re.compile(r"vel|disp|速度|変位|(no\.?|step|index|番号)$", re.IGNORECASE)
_UNIT = re.compile(r"(.*?)\s*[(\[]([^()\[\]]*)[)\]]$")


def acceleration_unit(typed: str) -> float | None:
    plain = re.sub(r"[\s^*]", "", typed.lower()).replace("sec", "s").replace("/s/s", "/s2")
    return ACCELERATION_UNITS.get(plain)


def _separator(line: str) -> str | None:
    return next((separator for separator in "\t;|," if separator in line), None)


def _layout(text: MotionText) -> tuple[int, str | None]:
    """The first line of values, and their separator. A line with a bad cell counts, so that it is reported."""
    for row, line in enumerate(text.lines):
        separator = _separator(line)
        cells = [cell for cell in cells_of(line, separator) if cell]
        numbers = [number_of(cell, separator) is not None for cell in cells]
        if numbers and numbers[0] and 2 * sum(numbers) >= len(numbers):
            return row, separator
    raise text.error(
        "no line of numbers was found. The formats are K-NET, KiK-net, JMA CSV, PEER AT2 and plain columns."
    )


def _header(text: MotionText, first: int, separator: str | None, width: int) -> tuple[int, list[tuple[str, str]]]:
    """The header's line, and each column's name and unit. Without a header, the columns are numbered."""
    above = [row for row in range(first) if text.lines[row].strip(" \t,;")]
    line = text.lines[above[-1]].lstrip("# ") if above else ""
    names = cells_of(line if separator else re.sub(r"\s+(?=[(\[])", "", line), separator)
    if len(names) < width or not all(names[:width]) or any(names[width:]):
        return first, [(str(number), "") for number in range(1, width + 1)]
    return above[-1], [(found[1], found[2].strip()) if (found := _UNIT.match(n)) else (n, "") for n in names[:width]]


def _time_step(text: MotionText, times: Floats, first: int) -> float:
    step = float(times[-1] - times[0]) / (times.size - 1)
    steps = np.diff(times)
    # Times are printed with few digits, so each may be off by a small part of a step.
    uneven = np.abs(steps - np.median(steps)) > 0.25 * abs(step)
    if uneven.any() or step <= 0 or np.abs(times - times[0] - step * np.arange(times.size)).max() > 0.25 * step:
        message = "the times do not rise in equal steps. If the first column is not time, give --dt."
        raise text.error(message, first + 1 + int(uneven.argmax()))
    return float(f"{step:.9g}")


def columns(text: MotionText, step_is_given: bool, wrapped: bool) -> Recording:
    first, separator = _layout(text)
    width = max(index + 1 for index, cell in enumerate(cells_of(text.lines[first], separator)) if cell)
    header, labels = (first, []) if wrapped else _header(text, first, separator, width)
    title = " ".join(filter(None, (line.strip('#, ;\t"') for line in text.lines[:header])))[:300]
    if wrapped:
        return Recording("columns", title, {"1": text.run_of_values(first, separator=separator)}, None, None)
    table = text.table(first, separator, width).T
    if table.shape[1] < 2:
        raise text.error("it holds only one line of values.")
    rising = [bool((np.diff(column) > 0).all()) for column in table]
    named = [index for index, (name, _) in enumerate(labels) if _TIME_NAME.match(name)]
    timed = named[0] if named else 0 if width > 1 and (rising[0] or not step_is_given) else None
    step, start = None, 0.0
    if timed is not None:
        if (per_unit := _TIME_UNITS.get(labels[timed][1].lower())) is None:
            raise text.error(f"'{labels[timed][1]}' is not a unit of time. Use s or ms.", header)
        step, start = _time_step(text, table[timed] * per_unit, first), float(table[timed, 0] * per_unit)
    others = [index for index in range(width) if index != timed and _is_acceleration(*labels[index])]
    units = {acceleration_unit(labels[index][1]) for index in others}
    if not others:
        raise text.error(f"no column is an acceleration. Its unit is one of: {', '.join(ACCELERATION_UNITS)}.", header)
    if len(units) > 1 or len({labels[index][0].casefold() for index in others}) < len(others):
        raise text.error("give the columns of acceleration different names, and all the same unit.", header)
    return Recording("columns", title, {labels[index][0]: table[index] for index in others}, units.pop(), step, start)


def _is_acceleration(name: str, unit: str) -> bool:
    return acceleration_unit(unit) is not None if unit else not _NOT_ACCELERATION.match(name)
