"""A motion file and the user's choices, to one checked component in m/s²."""

import math
import re
import unicodedata
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

import numpy as np

from retrofit.dynamics.motions.columns import ACCELERATION_UNITS, acceleration_unit, plain_columns
from retrofit.dynamics.motions.components import is_vertical
from retrofit.dynamics.motions.motion import GAL, MAX_STEPS, STEP_RANGE, Motion
from retrofit.dynamics.motions.records import recorded
from retrofit.dynamics.motions.text import NUMBER, MotionText, Recording
from retrofit.errors import RetrofitError
from retrofit.inventory.formats.delimited import read_text
from retrofit.language.messages import relayed
from retrofit.wording import say

MAX_BYTES = 64 * 2**20
# Beyond this a unit or a column has been mistaken. The strongest horizontal records are near 3 g.
MAX_PEAK = 40.0
# More than any header has, so that the lines beyond these are samples.
_HEADER_LINES = 1000
_UNITS = ", ".join(ACCELERATION_UNITS)


@dataclass(frozen=True)
class MotionOptions:
    component: str | None = None
    unit: str | None = None
    time_step: float | None = None
    wrapped: bool = False
    """The values run along each line in turn."""
    peak: str | None = None
    start: float | None = None
    end: float | None = None


def read_motion(path: Path, options: MotionOptions | None = None) -> Motion:
    options = options or MotionOptions()
    text = _text_of(path, options)
    recording = recorded(text) or plain_columns(text, options.time_step, options.wrapped)
    component = _component(text, recording, options.component)
    motion = Motion(
        recording.components[component] * _unit(text, recording, options.unit),
        _time_step(text, recording, options.time_step),
        recording.start_time,
        recording.format,
        recording.title,
        component,
        in_borehole=recording.in_borehole,
    )
    motion = _window(text, motion, options)
    if np.ptp(motion.acceleration) == 0:
        raise text.error(say("motion.constant"))
    if options.peak is not None:
        return motion.scaled_to(_peak(options.peak))
    if motion.peak > MAX_PEAK:
        raise text.error(say("motion.huge_peak", peak=motion.peak / GAL))
    return motion


def _text_of(path: Path, options: MotionOptions) -> MotionText:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise RetrofitError(say("motion.too_large", path=path, limit=MAX_BYTES // 2**20))
        content = read_text(path.read_bytes(), str(path))
    except OSError as error:
        raise RetrofitError(say("file.unreadable", file=path, cause=relayed(error))) from None
    if options.start is None and options.end is None:
        # Counted no further than the limit, so that a file of any length is refused at once.
        numbered = islice(re.finditer(r"\d[^\r\n]*", content), MAX_STEPS + _HEADER_LINES + 1)
        MotionText(str(path), []).check_length(sum(1 for _ in numbered) - _HEADER_LINES, None)
    content = unicodedata.normalize("NFKC", content).replace("−", "-").rstrip(" \t\r\n,;")
    return MotionText(str(path), re.split(r"\r*\n|\r", content), options.start, options.end)


def _component(text: MotionText, recording: Recording, wanted: str | None) -> str:
    def plain(name: str) -> str:
        return name.casefold().replace("-", "").strip()

    names = list(recording.components)
    found = names if wanted is None else [name for name in names if plain(name) == plain(wanted)]
    if len(found) != 1:
        cause = say("motion.several_components") if wanted is None else say("motion.no_component", wanted=wanted)
        raise text.error(say("motion.give_component", cause=cause, names=", ".join(names[:12])))
    if is_vertical(found[0]):
        raise text.error(say("motion.vertical", component=found[0]))
    return found[0]


def _unit(text: MotionText, recording: Recording, typed: str | None) -> float:
    if typed is None:
        if recording.unit is None:
            raise text.error(say("motion.no_unit", units=_UNITS))
        return recording.unit
    if (unit := acceleration_unit(unicodedata.normalize("NFKC", typed))) is None:
        raise RetrofitError(say("motion.bad_unit", typed=typed, units=_UNITS))
    if recording.unit not in (None, unit):
        raise text.error(say("motion.other_unit", typed=typed))
    return unit


def _time_step(text: MotionText, recording: Recording, given: float | None) -> float:
    step = given if recording.time_step is None else recording.time_step
    if step is None:
        raise text.error(say("motion.no_times"))
    if not STEP_RANGE[0] <= step <= STEP_RANGE[1]:
        raise text.error(say("motion.step_range", step=step, low=STEP_RANGE[0], high=STEP_RANGE[1]))
    if given is not None and not math.isclose(given, step, rel_tol=1e-3):
        raise text.error(say("motion.other_step", step=step, given=given))
    return step


def _window(text: MotionText, motion: Motion, options: MotionOptions) -> Motion:
    times, slack = motion.times, motion.time_step / 2
    start, end = times[0] if options.start is None else options.start, times[-1] if options.end is None else options.end
    kept = (times > start - slack) & (times < end + slack)
    if kept.sum() < 2:
        raise text.error(say("motion.empty_window", first=times[0], last=times[-1], start=start, end=end))
    if kept.sum() > MAX_STEPS:
        raise text.error(say("motion.too_long", limit=MAX_STEPS))
    return replace(motion, acceleration=motion.acceleration[kept], start_time=float(times[kept][0]))


def _peak(typed: str) -> float:
    found = re.fullmatch(rf"\s*({NUMBER})(.+)", unicodedata.normalize("NFKC", typed))
    unit = acceleration_unit(found[2]) if found else None
    if not found or unit is None or not 0 < float(found[1]) * unit <= MAX_PEAK:
        raise RetrofitError(say("motion.bad_peak", typed=typed, limit=MAX_PEAK / GAL))
    return float(found[1]) * unit
