"""The mechanism of a frame, beside a fibre pushover in OpenSees. Run alone, it stores OpenSees' values for the tests."""

import os
from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.timing import Figure, agree, best_of
from tests.mechanics.frames import PORTAL_FRAME, PUSHOVERS, seeded_frames
from tests.mechanics.opensees_frame import pushover

FRAMES = list(seeded_frames(30, seed=0))
COPIES = 200


def _in_opensees() -> dict[str, list[float]]:
    import openseespy.opensees as ops

    ops.logFile(os.devnull, "-noEcho")
    pushed = [pushover(ops, frame) for frame in FRAMES]
    return {name: [forces[name] for forces in pushed] for name in pushed[0]}


def _ours(copies: int) -> tuple[float, dict[str, np.ndarray]]:
    arguments = {name: np.tile([float(frame[name]) for frame in FRAMES], copies) for name in PORTAL_FRAME.arguments}
    seconds, (outputs, _) = best_of(3, partial(PORTAL_FRAME.run, arguments))
    return seconds / copies / len(FRAMES), outputs


def figures() -> Iterator[Figure]:
    seconds, expected = best_of(3, _in_opensees)
    theirs, (few, outputs), (many, _) = seconds / len(FRAMES), _ours(1), _ours(COPIES)
    errors = {name: np.abs(outputs[name] / values - 1).max() for name, values in expected.items()}
    strength, shear = errors.pop("strength"), np.max(list(errors.values()))
    remark = f"strength within {strength:.1%}, column shear within {shear:.1%}"
    agree(strength < 0.05 and shear < 0.05, f"OpenSees, {remark}")
    work = "mechanism of one frame of two to four columns, among"
    yield Figure(f"{work} {COPIES * len(FRAMES):,}", "OpenSeesPy", many, theirs, faster_by=100, remark=remark)
    yield Figure(f"{work} {len(FRAMES)}", "OpenSeesPy", few, theirs)


if __name__ == "__main__":
    found = _in_opensees()
    np.savetxt(PUSHOVERS, np.transpose(list(found.values())), "%.0f", ",", header=",".join(found), comments="")
