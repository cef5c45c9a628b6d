import csv
from pathlib import Path

import numpy as np
import pytest

from retrofit.mechanics import PROCEDURES
from retrofit.mechanics.portal_frame import BEAM_FAILS, NO_FRAME, Hinge, hinges_of
from retrofit.mechanics.section import CRUSHED, TORN
from retrofit.mechanics.sway import Frame
from tests.mechanics.frames import frame, seeded_frames, solve, stored_pushovers

with (Path(__file__).parent / "portal_frames.csv").open(encoding="utf-8") as file:
    REFERENCES = [row for row in csv.DictReader(file) if "shortcut" not in row["method"]]


def portal(beam_steel=22 * 794.2, **changes):
    """The frame F1 of portal_frames.csv."""
    column = {"width": 1500, "depth": 1500, "face_steel": 11 * 794.2, "side_steel": 9 * 794.2, "side_bars": 9}
    beam = {"beam_width": 1500, "beam_depth": 2200, "beam_top_steel": beam_steel, "beam_bottom_steel": beam_steel}
    layout = {"axial_force": 3e6, "bay_length": 8000, "frame_height": 8000, "load_height": 10000}
    return frame(**column | beam | layout | changes)


def one(given):
    outputs, faults = solve(given)
    assert faults[0] == 0
    return {name: values[0] for name, values in outputs.items()}


def section_moments(frames, axial, prefix=""):
    pier = PROCEDURES["pier_section"]
    given = {name: np.array([f.get(prefix + name, f[name]) for f in frames], dtype=float) for name in pier.arguments}
    return pier.run(given | {"axial_force": axial})[0]["ultimate_moment"]


@pytest.mark.parametrize("row", REFERENCES, ids=lambda row: f"{row['case']} {row['method']}")
def test_reference_frames(row):
    steel = float(row["beam_bars_per_face"]) * float(row["beam_bar_area [mm2]"])
    found = one(portal(steel, beam_depth=1000 * float(row["beam_depth [m]"])))
    assert found["strength"] / 1e3 == pytest.approx(float(row["lateral_strength [kN]"]), rel=0.02)
    for side in ("windward", "leeward"):
        assert found[f"{side}_axial"] / 1e3 == pytest.approx(float(row[f"axial_{side} [kN]"]), abs=30)
        assert found[f"{side}_shear"] / 1e3 == pytest.approx(float(row[f"shear_{side} [kN]"]), rel=0.02)
        for ours, theirs in (("foot", "base"), ("top", "top")):
            expected = float(row[f"{theirs}_moment_{side} [kN*m]"])
            assert found[f"{side}_{ours}_moment"] / 1e6 == pytest.approx(expected, rel=0.02)
    hinges = {"F1": [Hinge.TOP, Hinge.TOP], "F3": [Hinge.START | Hinge.END, Hinge(0)]}[row["case"]]
    assert hinges_of(found["hinge_pattern"], 2) == hinges


def test_thirty_frames_agree_with_the_stored_pushovers_of_opensees():
    outputs, faults = solve(*seeded_frames(30, seed=0))
    assert not faults.any()
    for name, expected in stored_pushovers().items():
        assert outputs[name] == pytest.approx(expected, rel=0.05), name


@pytest.mark.parametrize("confined", [False, True])
def test_portals_are_in_equilibrium_with_every_hinge_on_its_sections_curve(confined):
    frames = list(seeded_frames(300, seed=1, most_columns=2, confined=confined))
    found, faults = solve(*frames)
    assert not faults.any()
    given = {name: np.array([f[name] for f in frames]) for name in frames[0]}
    assert found["windward_shear"] + found["leeward_shear"] == pytest.approx(found["strength"])
    assert found["windward_axial"] + found["leeward_axial"] == pytest.approx(2 * given["axial_force"])
    couple = (found["leeward_axial"] - found["windward_axial"]) * given["bay_length"] / 2
    resisting = couple + found["windward_foot_moment"] + found["leeward_foot_moment"]
    assert resisting == pytest.approx(found["strength"] * given["load_height"])
    for side, at in (("windward", 0), ("leeward", 1)):
        axial, foot, top = (found[f"{side}_{name}"] for name in ("axial", "foot_moment", "top_moment"))
        assert foot + top == pytest.approx(found[f"{side}_shear"] * (given["frame_height"] - given["rigid_top"]))
        assert foot == pytest.approx(section_moments(frames, axial), rel=1e-3)
        used = top / section_moments(frames, axial - given["axial_force"] + given["top_axial_force"], "top_")
        hinged = np.array([Hinge.TOP in hinges_of(pattern, 2)[at] for pattern in found["hinge_pattern"]])
        assert used[hinged] == pytest.approx(1, rel=1e-3)
        assert used.max() < 1.001
    assert (found["top_hinges"] + found["beam_hinges"] == 2).all()


def test_a_frame_gives_the_same_digits_alone_as_in_a_batch():
    frames = [*seeded_frames(33, seed=2, most_columns=12, confined=True), portal(axial_force=9e7)]
    together, faults = solve(*frames)
    for index in (0, 1, 5, 8, 10, 21, 33):
        alone, fault = solve(frames[index])
        assert fault[0] == faults[index]
        np.testing.assert_array_equal([v[0] for v in alone.values()], [v[index] for v in together.values()])


def test_a_heavy_load_moves_the_beams_hinge_into_its_span():
    """By virtual work. The columns' feet and the beam's two hinges do the work of the sway and of the load."""
    found = one(portal(6424, beam_depth=1500, beam_load=400))
    moments = found["beam_sagging_moment"] + found["beam_hogging_moment"]
    place = np.linspace(0, 7000, 7001)
    feet = found["windward_foot_moment"] + found["leeward_foot_moment"]
    strengths = (feet + moments * 8000 / (8000 - place) - 400 * 8000 * place / 2) / 8000
    assert found["strength"] == pytest.approx(strengths.min())
    assert found["span_hinge_position"] == pytest.approx(place[strengths.argmin()], abs=1)
    assert found["beam_shear"] == pytest.approx(400 * (8000 - found["span_hinge_position"]))
    assert hinges_of(found["hinge_pattern"], 2) == [Hinge.SPAN | Hinge.END, Hinge(0)]


def test_bars_anchored_only_in_the_footing_strengthen_only_the_foot():
    jacket = {"outer_cover": 50, "outer_face_steel": 4000, "outer_bar_yield": 345, "top_outer_face_steel": 0}
    before, after = one(portal(load_height=8000)), one(portal(load_height=8000, **jacket))
    assert after["leeward_foot_moment"] - before["leeward_foot_moment"] == pytest.approx(4000 * 345 * 1400, rel=0.15)
    assert after["leeward_top_moment"] == pytest.approx(before["leeward_top_moment"], rel=0.02)


def test_the_stiffness_of_a_portal_is_the_textbooks():
    found = one(portal())
    column, ratio = found["column_rigidity"], found["beam_rigidity"] / found["column_rigidity"]
    assert found["stiffness"] == pytest.approx(24 * column / 8000**3 * (6 * ratio + 1) / (6 * ratio + 4))
    assert found["yield_displacement"] == pytest.approx(found["strength"] / found["stiffness"])


def test_the_stiffness_of_four_columns_with_rigid_ends_is_that_of_the_assembled_matrix():
    def member(rigidity, length, first, second):
        """For the deflection and the rotation of each end, beyond rigid lengths."""
        chord = np.array([[1, first, -1, second]]) / length
        turns = chord + np.array([[0, 1, 0, 0], [0, 0, 0, 1]])
        return turns.T @ np.array([[4, 2], [2, 4]]) @ turns * rigidity / length

    matrix = np.zeros((5, 5))
    for joint in range(1, 5):
        matrix[np.ix_([0, joint], [0, joint])] += member(3, 6, 0, 1)[2:, 2:]
        if joint < 4:
            matrix[joint : joint + 2, joint : joint + 2] += member(5, 4, 0.5, 0.5)[1::2, 1::2]
    found = Frame(4, *np.array([[0], [0], [5.0], [7], [7], [1], [0.5]])).stiffness(3, 5)
    assert found[0] == pytest.approx(1 / np.linalg.inv(matrix)[0, 0])


def test_a_column_in_net_tension_keeps_the_moment_that_its_bars_leave():
    given = portal(axial_force=5e5)
    found = one(given)
    assert found["windward_axial"] < -1e6
    expected = section_moments([given], np.array([found["windward_axial"]]))[0]
    assert found["windward_foot_moment"] == pytest.approx(expected, rel=1e-3)


def test_a_column_that_crushes_before_its_bars_yield_has_no_ductility():
    found = one(portal(axial_force=3e7))
    assert found["foot_yield_curvature"] == found["foot_ultimate_curvature"]


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        ({"axial_force": 6e7}, CRUSHED),
        ({"axial_force": 0, "load_height": 60000, "bay_length": 3000}, TORN),
        ({"beam_load": 4000}, BEAM_FAILS),
        ({"column_count": 1}, NO_FRAME),
        ({"column_count": 13}, NO_FRAME),
        ({"column_count": 2.5}, NO_FRAME),
        ({"rigid_top": 8000}, NO_FRAME),
        ({"rigid_end": 4000}, NO_FRAME),
        ({"beam_load": -1}, NO_FRAME),
    ],
)
def test_a_frame_without_a_sway_mechanism_has_a_fault_and_no_strength(changes, fault):
    outputs, faults = solve(portal(**changes), portal())
    assert faults.tolist() == [fault, 0]
    assert np.isnan(outputs["strength"][0])
