"""Format 2 of shake's model and of its record, as this release stored them."""

import json
import shutil
from pathlib import Path

import polars as pl
from polars.testing import assert_frame_equal

from retrofit.dynamics.job import shake
from retrofit.dynamics.motions.file import MotionOptions
from tests.released.interface import MOTION

STORED = Path(__file__).parent / "0.3"


def test_a_stored_box_gives_the_same_forces_and_replaces_its_own_folder(tmp_path):
    folder = shutil.copytree(STORED / "shake", tmp_path / "shake")
    options = MotionOptions(peak="474gal")
    assert shake(STORED / "given" / "box.yaml", MOTION, folder, options, "quick", force_level="level_2").set_aside == []
    old, new = (pl.read_csv(path / "forces.csv").drop("analysis") for path in (STORED / "shake", folder))
    assert_frame_equal(new.select(old.columns), old, rel_tol=1e-3)
    old, new = (json.loads((path / "response.json").read_bytes()) for path in (STORED / "shake", folder))
    assert old["format_version"] == 2
    assert set(old) <= set(new)
    assert set(old["peaks"]) <= set(new["peaks"])
