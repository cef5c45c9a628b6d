"""Writes level2_synthetic.csv again: python samples/motions/make_level2_synthetic.py

Seeded noise under an envelope, whose Fourier amplitudes are corrected until its 5% response spectrum fits the
Level 2 Type I spectrum for ground type I of the Specifications for Highway Bridges (2017; from a secondary source).
"""

from functools import cache
from pathlib import Path

import numpy as np

SEED, TIME_STEP, STEPS, DAMPING = 1, 0.01, 2000, 0.05
PERIODS = np.geomspace(0.05, 5, 200)
PADDED = 16384
TITLE = "# SYNTHETIC, not a recorded earthquake (模擬地震動). Fitted to the Level 2 Type I spectrum for ground type I."


def target(period):
    """In m/s²."""
    return np.select([period < 0.16, period <= 0.6], [25.79 * period ** (1 / 3), 14.0], 8.40 / period)


@cache
def transfer():
    ratio = np.fft.rfftfreq(PADDED, TIME_STEP) * PERIODS[:, None]
    return (1 + 2j * DAMPING * ratio) / (1 - ratio**2 + 2j * DAMPING * ratio)


def spectrum(acceleration):
    """Peak absolute accelerations."""
    return np.abs(np.fft.irfft(transfer() * np.fft.rfft(acceleration, PADDED))).max(axis=1)


def ending_at_rest(acceleration, times):
    """Less the two slow waves that bring the final velocity and displacement to zero."""
    waves = np.sin(np.outer([1, 2], np.pi * times / times[-1]))
    moments = np.array([np.ones_like(times), times[-1] - times])
    return acceleration - np.linalg.solve(moments @ waves.T, moments @ acceleration) @ waves


def synthetic_motion():
    times, frequencies = TIME_STEP * np.arange(STEPS + 1), np.fft.rfftfreq(PADDED, TIME_STEP)
    taper = np.clip(np.minimum(times, times[-1] - times) / 0.5, 0, 1)
    envelope = np.minimum(times / 2, 1) ** 2 * np.exp(-0.3 * np.maximum(times - 12, 0))
    band = (frequencies > 0.15) & (frequencies < 25)
    noise = np.fft.rfft(np.random.RandomState(SEED).standard_normal(PADDED)) * band / np.sqrt(1 + frequencies)
    acceleration, tried = envelope * np.fft.irfft(noise)[: times.size], []
    for _ in range(40):
        correction = np.interp(frequencies, 1 / PERIODS[::-1], (target(PERIODS) / spectrum(acceleration))[::-1])
        corrected = np.fft.irfft(np.fft.rfft(acceleration, PADDED) * correction * band)[: times.size]
        acceleration = ending_at_rest(taper * corrected, times)
        tried.append((np.abs(spectrum(acceleration) / target(PERIODS) - 1).max(), acceleration))
    return times, min(tried, key=lambda attempt: attempt[0])[1]


if __name__ == "__main__":
    rows = [f"{time:.2f},{round(100 * value, 2) + 0:.2f}" for time, value in zip(*synthetic_motion(), strict=True)]
    text = "\n".join([TITLE, "time [s],acceleration [gal]", *rows, ""])
    Path(__file__).with_name("level2_synthetic.csv").write_bytes(text.encode())
