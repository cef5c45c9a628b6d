"""The yield and ultimate points of a section, beside an OpenSees fibre section."""

from collections.abc import Iterator

import numpy as np

from benchmarks.timing import Figure, agree, best_of
from retrofit.mechanics import PROCEDURES
from tests.mechanics.opensees_section import key_points
from tests.mechanics.sections import varied_sections

COPIES = 2_000


def figures() -> Iterator[Figure]:
    import openseespy.opensees as ops

    columns = [section for name, section in varied_sections(100, seed=2) if name == "column_section"]
    for shape, is_round in (("rectangle", False), ("circle", True)):
        sections = [section for section in columns if bool(section["ring_bars"]) == is_round]
        arguments = {key: np.tile([float(section[key]) for section in sections], COPIES) for key in sections[0]}
        ours, (outputs, _) = best_of(3, lambda arguments=arguments: PROCEDURES["column_section"].run(arguments))
        rough = list(zip(sections, outputs["yield_curvature"], outputs["ultimate_curvature"], strict=False))
        # About the coarsest model that stays within 1%.
        theirs, found = best_of(
            3, lambda rough=rough: [key_points(ops, "column_section", *each, steps=40, slices=100) for each in rough]
        )
        worst = max(
            abs(outputs[key][index] / value - 1) for index, points in enumerate(found) for key, value in points.items()
        )
        agree(worst < 0.01, f"OpenSees, by {worst:.1%}")
        count = len(sections)
        yield Figure(
            f"yield and ultimate points, one {shape}",
            "OpenSeesPy",
            ours / count / COPIES,
            theirs / count,
            faster_by=200,
            remark=f"within {worst:.2%}",
        )
