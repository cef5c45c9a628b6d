"""The yield and ultimate points of a section, beside an OpenSees fibre section."""

import os
from collections.abc import Iterator
from functools import partial
from statistics import fmean
from typing import Any

import numpy as np

from benchmarks.timing import Figure, agree, best_of
from retrofit.mechanics import PROCEDURES
from tests.mechanics.opensees_section import key_points
from tests.mechanics.sections import FORMS, drawn_sections, varied_sections

COPIES = 2_000


def _in_opensees(ops: Any, call: str, section: dict[str, float], outputs: Any, index: int) -> dict[str, float] | None:
    """100 fibres and 50 steps to each point, about the coarsest model that stays within 1%."""
    rough = outputs["yield_curvature"][index], outputs["ultimate_curvature"][index]
    try:
        return key_points(ops, call, section, *rough, steps=50, slices=100)
    except AssertionError:
        return None


def figures() -> Iterator[Figure]:
    import openseespy.opensees as ops

    ops.logFile(os.devnull, "-noEcho")

    columns = [section for name, section in varied_sections(100, seed=2) if name == "column_section"]
    shapes = {
        "rectangle": ("column_section", [section for section in columns if not section["ring_bars"]]),
        "circle": ("column_section", [section for section in columns if section["ring_bars"]]),
        "oval": ("pier_section", [section for _, section in drawn_sections(16, 2, FORMS[:2])]),
        "hollow section": ("pier_section", [section for _, section in drawn_sections(16, 2, FORMS[2:])]),
    }
    for shape, (call, sections) in shapes.items():
        arguments = {key: np.tile([float(section[key]) for section in sections], COPIES) for key in sections[0]}
        ours, (outputs, _) = best_of(3, partial(PROCEDURES[call].run, arguments))
        timed = [
            best_of(3, partial(_in_opensees, ops, call, section, outputs, index))
            for index, section in enumerate(sections)
        ]
        solved = {index: (seconds, points) for index, (seconds, points) in enumerate(timed) if points}
        worst = max(
            abs(outputs[key][index] / value - 1)
            for index, (_, points) in solved.items()
            for key, value in points.items()
        )
        agree(worst < 0.01, f"OpenSees, by {worst:.1%}")
        theirs = fmean(seconds for seconds, _ in solved.values())
        remark = f"within {worst:.2%} on the {len(solved)} of {len(sections)} that the peer solves"
        yield Figure(
            f"yield and ultimate points, one {shape}",
            "OpenSeesPy",
            ours / len(sections) / COPIES,
            theirs,
            faster_by=200,
            remark=remark,
        )
