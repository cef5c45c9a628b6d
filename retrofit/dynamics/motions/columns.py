"""Plain columns of numbers, under any lines of title and an optional header that may state units."""

import re
from dataclasses import replace
from itertools import islice

import numpy as np

from retrofit.dynamics.model.quantities import GRAVITY
from retrofit.dynamics.motions.components import is_component
from retrofit.dynamics.motions.count_line import stated_count
from retrofit.dynamics.motions.motion import GAL, STEP_RANGE
from retrofit.dynamics.motions.text import MotionText, Recording, cells_of, number_of, separator_of
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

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


def _layout(text: MotionText, start: int) -> tuple[int, str | None]:
    """The first line of values, and their separator. A line with a bad cell counts, so that it is reported."""
    for row, line in enumerate(islice(text.lines, start, None), start):
        separator = separator_of(line)
        cells = [cell for cell in cells_of(line, separator) if cell]
        numbers = [number_of(cell, separator) is not None for cell in cells]
        if numbers and numbers[0] and 2 * sum(numbers) >= len(numbers):
            return row, separator
    raise text.error(say("motion.no_numbers"))


def _filled(text: MotionText, rows: range) -> list[int]:
    return [row for row in rows if text.lines[row].strip(' \t,;|"')]


def _names(line: str, separator: str | None) -> list[str]:
    line = line.lstrip("# ")
    return cells_of(line if separator else re.sub(r"(?<![)\]\s])\s+(?=[(\[])", "", line), separator)


def _header(text: MotionText, first: int, separator: str | None, columns: list[int]) -> tuple[int, list[Label]]:
    """The header's first line, and each column's name and unit. Without a header, the columns are numbered."""

    def cells(row: int) -> list[str]:
        found = _names(text.lines[row], separator)
        # A title in words must not pass for the header of columns that are parted by spaces.
        fits = len(found) > columns[-1] and (separator is not None or len(found) == len(columns))
        return [found[index] for index in columns] if fits else [""]

    above = _filled(text, range(first))
    if not above or not all(names := cells(above[-1])):
        return first, [(str(number), "") for number in range(1, len(columns) + 1)]
    if any(_SPOILT_VALUE.fullmatch(name) for name in names):
        raise text.error(say("motion.spoilt_line"), above[-1])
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
        message = say("motion.uneven_times")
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


def _wrapped(text: MotionText, first: int, separator: str | None, step: float | None) -> Floats:
    """The values along each line in turn. A table would be interleaved, so whatever shows one is refused."""
    width = len(cells_of(text.lines[first], separator))
    text.check_length((len(text.lines) - first - 1) * width, step)
    values = text.run_of_values(first, None, separator)
    if width == 1:
        return values
    table = values[: values.size // width * width].reshape(-1, width)
    above = [cell for row in _filled(text, range(first))[-1:] for cell in _names(text.lines[row], separator) if cell]
    is_header = len(above) == width and all(number_of(cell, separator) is None for cell in above)
    labels = [_label(cell) for cell in above] if is_header else []
    named = sum(bool(is_component(name) or _TIME_NAME.match(name) or acceleration_unit(unit)) for name, unit in labels)
    is_narrow = width <= 4 and table.size == values.size
    steps = np.diff(table[:, 0])
    has_times = len(table) > 3 and steps.min() > 0 and np.ptp(steps) < 0.25 * steps.min() and np.diff(values).min() < 0
    # In a run a value is most like the next one, and in a table most like the one below it.
    runs_down = len(table) >= 20 and np.abs(np.diff(values)).mean() > 1.5 * np.abs(np.diff(table, axis=0)).mean()
    if 2 * named > width or has_times or (is_narrow and (runs_down or labels)):
        raise text.error(say("motion.table_not_wrapped", columns=width), first)
    return values


def plain_columns(text: MotionText, given_step: float | None, wrapped: bool) -> Recording:
    first, separator = _layout(text, 0)
    if not (stated := stated_count(text, first, wrapped)):
        return _values(text, first, separator, given_step, wrapped)
    # Blanked, so that the lines keep their numbers and a header above the count is still found.
    text = replace(text, lines=["" if row in stated.rows else line for row, line in enumerate(text.lines)])
    recording = _values(text, *_layout(text, first), stated.step or given_step, wrapped)
    if (found := len(next(iter(recording.components.values())))) != stated.count:
        raise text.error(say("motion.count_differs", stated=stated.count, found=found), first)
    if stated.step and recording.time_step and not np.isclose(stated.step, recording.time_step, rtol=1e-3):
        raise text.error(say("motion.step_differs", stated=stated.step, found=recording.time_step), first)
    return replace(recording, time_step=recording.time_step or stated.step)


def _check_length(text: MotionText, first: int, separator: str | None, given_step: float | None) -> None:
    """By the first lines alone, whose first column is taken for the times if it rises."""
    head = _filled(text, range(first, min(first + 200, len(text.lines))))
    times = [number_of(cells_of(text.lines[row], separator)[0], separator) for row in (head[0], head[-1])]
    samples = (len(text.lines) - first) * len(head) // (head[-1] + 2 - first)
    if times[0] is not None and times[1] is not None and given_step is None and times[1] > times[0]:
        step = (times[1] - times[0]) / (len(head) - 1)
        if step <= STEP_RANGE[1]:
            text.check_length(samples, step, times[0])
    elif len(cells_of(text.lines[first], separator)) == 1:
        text.check_length(samples, given_step)


def _values(text: MotionText, first: int, separator: str | None, given_step: float | None, wrapped: bool) -> Recording:
    if wrapped:
        return Recording(
            "columns", _title(text, first), {"1": _wrapped(text, first, separator, given_step)}, None, None
        )
    _check_length(text, first, separator, given_step)
    rows = _filled(text, range(first, len(text.lines)))
    text.check_length(len(rows), None)
    # The second line counts too, as the first may have lost a value.
    start = [cell for row in rows[:2] for cell in enumerate(cells_of(text.lines[row], separator))]
    columns = sorted({index for index, cell in start if number_of(cell, separator) is not None})
    (header, labels), table = _header(text, first, separator, columns), text.table(rows, separator, columns)
    step, start_time = None, 0.0
    if (timed := _time_column(labels, table, given_step is not None)) is not None:
        if (per_unit := _TIME_UNITS.get(labels[timed][1].lower())) is None:
            raise text.error(say("motion.time_unit", unit=labels[timed][1]), header)
        step, start_time = _time_step(text, table[timed] * per_unit, rows), float(table[timed, 0] * per_unit)
    elif blank := set(range(first, rows[-1])) - set(rows):
        raise text.error(say("motion.blank"), min(blank))
    others = [index for index, label in enumerate(labels) if index != timed and _is_acceleration(*label)]
    units = {acceleration_unit(labels[index][1]) for index in others}
    if not others:
        raise text.error(say("motion.no_acceleration", units=", ".join(ACCELERATION_UNITS)), header)
    if len(units) > 1 or len({labels[index][0].casefold() for index in others}) < len(others):
        raise text.error(say("motion.mixed_columns"), header)
    components = {labels[index][0]: table[index] for index in others}
    return Recording("columns", _title(text, header), components, units.pop(), step, start_time)
