"""Refusing a motion past the limit of steps, beside parsing the longest that is allowed."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.timing import Figure, agree, best_of
from retrofit.dynamics.motions.file import MotionOptions, read_motion
from retrofit.dynamics.motions.motion import MAX_STEPS
from retrofit.errors import RetrofitError

SAMPLES = 10_000_000
OPTIONS = MotionOptions(unit="gal", time_step=0.01)


def _refusal(path: Path) -> str:
    try:
        read_motion(path, OPTIONS)
    except RetrofitError as error:
        return str(error)
    return ""


def figures() -> Iterator[Figure]:
    with TemporaryDirectory() as folder:
        allowed, too_long = Path(folder, "allowed.txt"), Path(folder, "too_long.txt")
        for path, samples in ((allowed, MAX_STEPS), (too_long, SAMPLES)):
            path.write_bytes(b"1.25\n-0.5\n" * (samples // 2))
        theirs, _ = best_of(1, lambda: read_motion(allowed, OPTIONS))
        ours, message = best_of(1, lambda: _refusal(too_long))
    agree(f"more than {MAX_STEPS:,} steps" in message, "the long motion was not refused for its length")
    yield Figure(f"Refuse a motion of {SAMPLES:,} steps", f"parsing one of {MAX_STEPS:,}", ours, theirs, at_most=1)
