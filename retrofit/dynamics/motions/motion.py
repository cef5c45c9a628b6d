"""One horizontal component of ground acceleration, in m/s²."""

import math
from dataclasses import dataclass, replace

import numpy as np

from retrofit.errors import RetrofitError
from retrofit.mechanics.procedure import Floats
from retrofit.wording import say

GAL = 0.01
MAX_STEPS = 200_000
STEP_RANGE = (1e-4, 0.05)
"""Beyond these, in seconds, a unit or a column has been mistaken."""


@dataclass(frozen=True)
class Motion:
    acceleration: Floats
    time_step: float
    start_time: float = 0.0
    format: str = "columns"
    title: str = ""
    component: str = ""
    scale: float = 1.0
    """What the file's values have been multiplied by to reach a wanted peak."""
    in_borehole: bool = False

    @property
    def times(self) -> Floats:
        return self.start_time + self.time_step * np.arange(self.acceleration.size, dtype=np.float64)

    @property
    def peak(self) -> float:
        return float(np.abs(self.acceleration).max())

    @property
    def is_synthetic(self) -> bool:
        return "synthetic" in self.title.lower() or "模擬" in self.title

    def scaled_to(self, peak: float) -> "Motion":
        factor = peak / self.peak
        return replace(self, acceleration=self.acceleration * factor, scale=self.scale * factor)

    def no_coarser_than(self, time_step: float) -> "Motion":
        """Each interval is divided equally, so every sample is kept."""
        parts, samples = math.ceil(self.time_step / time_step - 1e-6), np.arange(self.acceleration.size)
        if (steps := samples[-1] * parts) > MAX_STEPS:
            raise RetrofitError(say("motion.many_steps", steps=steps, limit=MAX_STEPS))
        finer = np.interp(np.arange(samples[-1] * parts + 1) / parts, samples, self.acceleration)
        return replace(self, acceleration=finer, time_step=self.time_step / parts)
