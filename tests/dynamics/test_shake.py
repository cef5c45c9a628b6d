import hashlib
import json
from dataclasses import replace

import polars as pl
import pytest

import retrofit
from retrofit.dynamics.job import shake
from retrofit.errors import RetrofitError
from retrofit.report.documents.shake import shake_html
from tests.dynamics.models import BOX, INNER_WALL, burst, model_text
from tests.members import command, html_text, pdf_text, spawned

CANNOT_CONVERGE = {"analysis.max_iterations": 3, "analysis.max_halvings": 0}


@pytest.fixture
def files(tmp_path):
    def write(changes=None):
        motion = burst(peak=2.5)
        rows = (f"{time:.2f},{value}" for time, value in zip(motion.times, motion.acceleration, strict=True))
        (tmp_path / "burst.csv").write_text("\n".join(["t,NS [m/s2]", *rows]))
        (tmp_path / "u.yaml").write_text(model_text(changes), encoding="utf-8")
        return tmp_path / "u.yaml", tmp_path / "burst.csv", tmp_path / "out"

    return write


def names(folder):
    return {path.name for path in folder.iterdir() if path.is_file()}


def test_from_a_motion_to_verdicts(files):
    model, motion, out = files({"name": "<b>第1</b> {{ 1 }}"})
    run = spawned("shake", model, motion, "--out", out, "--peak", "100gal")
    assert (run.returncode, run.stderr) == (0, "")

    record = json.loads((out / "response.json").read_bytes())
    digests = [hashlib.sha256(path.read_bytes()).hexdigest() for path in (model, motion)]
    assert [record[key]["sha256"] for key in ("model", "motion")] == digests
    assert (record["format_version"], record["convergence"]["steps"]) == (1, 150)
    assert record["motion"]["scale"] == pytest.approx(0.4)
    assert record["frequencies_hz"][0] == pytest.approx(150 / 48, rel=0.1)

    assessed = retrofit.assess(out / "forces.csv")
    assert assessed.problems.filter(severity="error").is_empty()
    assert set(assessed.members["verdict"]) == {"ok"}
    forces = pl.read_csv(out / "forces.csv")
    assert forces.select("element_id", "tension_face").n_unique() == 6
    assert set(forces["analysis"]) == {record["analysis"]}
    for part in ("time history", f"u.yaml ({digests[0][:8]})", f"burst.csv ({digests[1][:8]})", "peak 100 gal"):
        assert part in record["analysis"]

    text = pdf_text(out / "report.pdf")
    for part in (
        "液状化は考慮していない",
        "<b>第1</b>{{1}}",
        f"{forces['design_shear [kN]'].max():.1f}",
        "履歴曲線",
        digests[1],
    ):
        assert part in text


def test_from_a_box_to_the_verdict_on_its_column(files):
    model, motion, out = files(BOX | {"name": "箱形トンネル"})
    run = command("shake", model, motion, "--out", out, "--force-level", "level_2", "--reports", "none")
    assert run.returncode == 0
    forces = pl.read_csv(out / "forces.csv")
    assert set(forces["element_id"]) == {"wall-1", "wall-2", "slab", "roof", "column"}
    column = forces.row(by_predicate=pl.col("kind") == "column", named=True)
    assert [column[f"{key} [mm]"] for key in ("width", "depth", "column_height")] == [800, 400, 2800]
    assert (column["hoop_area [mm2]"], column["bars_per_face"], column["side_bars"]) == (142.7, 6, 1)
    axial = [column[f"{end}axial_force [kN]"] for end in ("least_", "", "greatest_")]
    assert axial[0] < axial[1] <= axial[2]
    assert f"ranges from {axial[0]:.0f} to {axial[2]:.0f} kN" in " ".join(run.stdout.split())

    assessed = retrofit.assess(out / "forces.csv", reports="none")
    assert assessed.problems.is_empty()
    assert set(assessed.members["verdict"]) <= {"ok", "ng"}
    assert assessed.members.filter(member_id="column").select("verdict", "failure_mode").row(0) == ("ng", "shear")


@pytest.mark.parametrize(("level", "verdict"), [("level_2", "ok"), (None, "needs_data")])
def test_only_a_motion_of_level_2_clears_a_column(files, level, verdict):
    model, motion, out = files(
        BOX | {"structure.columns.hoop_area": "794 mm2", "structure.columns.hoop_spacing": "100 mm"}
    )
    shake(model, motion, out, method="quick", force_level=level)
    members = retrofit.assess(out / "forces.csv", reports="none").members
    assert members.filter(member_id="column")["verdict"].item() == verdict


@pytest.mark.parametrize(
    ("centre", "method", "english", "japanese"),
    [
        ({}, "full", "One column, over its clear height", "間隔 3 m、内法高さ 2.8 m"),
        ({"structure.columns": None, "structure.inner_wall": INNER_WALL}, "quick", "The inner wall, over", "中壁"),
        ({"structure.columns": None}, "quick", "Those of the roof are", "頂版は法線"),
    ],
)
def test_the_report_of_a_box(files, centre, method, english, japanese):
    model, motion, out = files()
    model.write_text(model_text(centre, json.loads(model_text(BOX))), encoding="utf-8")
    outcome = shake(model, motion, out, method=method).outcome
    page = shake_html(outcome, "en")
    for part in (english, "Soil above the roof", "P-Δ", "No experiment", f"{outcome.rows[-1].shear:.1f}"):
        assert part in page
    assert japanese in shake_html(outcome, "ja")
    assert retrofit.assess(out / "forces.csv", reports="none").problems.is_empty()


def test_the_quick_method_says_what_it_is(files):
    outcome = shake(*files(), method="quick").outcome
    assert "response displacement method" in outcome.analysis
    assert outcome.analysis.endswith("warnings: screening")
    page = shake_html(outcome, "en")
    assert "Liquefaction is not modelled" in page
    assert "is for screening" in page


def test_the_verdicts_on_quick_forces_carry_its_warning(files, tmp_path, html_reports):
    model, motion, out = files()
    shake(model, motion, out, method="quick")
    result = retrofit.assess(out / "forces.csv", tmp_path / "run", lang="en")
    assert (
        result.members["notes"].str.ends_with("advisory analysis: it gave warnings: screening").all(ignore_nulls=False)
    )
    assert "wasforscreeningonly" in html_text(*result.reports.values())


def test_a_run_that_does_not_converge_leaves_no_forces(files):
    shake(*files())
    model, motion, out = files(CANNOT_CONVERGE)
    run = command("shake", model, motion, "--out", out)
    assert run.returncode == 2
    assert run.stderr.count("\n") == 1
    assert "no equilibrium was found at t = 0." in run.stderr
    assert names(out) == {"forces.csv.superseded", "response.json.superseded"}
    shake(*files())
    assert names(out) == {"forces.csv", "response.json"}


def test_the_users_files_survive(files):
    model, motion, out = files()
    out.mkdir()
    (out / "forces.csv").write_text("mine")
    with pytest.raises(RetrofitError, match="retrofit did not write it"):
        shake(model, motion, out)
    (out / "forces.csv").rename(out / "notes.txt")
    shake(model, motion, out)
    (out / "forces.csv").write_text("edited")
    assert [path.read_text() for path in shake(model, motion, out).set_aside] == ["edited"]
    assert (out / "notes.txt").read_text() == "mine"


def test_a_report_that_fails_does_not_cost_the_forces(files):
    result = shake(*files(), report=lambda outcome: 1 / 0)
    assert result.written == ["forces.csv", "response.json"]
    assert "ZeroDivisionError" in result.failures[0]


def test_progress_counts_the_steps(files):
    stages = {}
    shake(*files(), progress=lambda stage, total: stages.setdefault((stage, total), []).append)
    assert {stage: sum(steps) for stage, steps in stages.items()} == {("Time steps", 150): 150}


@pytest.mark.parametrize(
    ("changes", "codes"),
    [
        ({}, set()),
        ({"analysis.nonlinear": ["soil"]}, {"partly_linear"}),
        ({"structure.wall.1.outer_bars": "400 mm2/m"}, {"bars_yield"}),
        (
            {"analysis.strain_limit": "0.1 %", "analysis.energy_tolerance": "0.1 %"},
            {"large_strain", "energy_unbalanced"},
        ),
    ],
)
def test_doubts_are_named(files, changes, codes):
    outcome = shake(*files(changes)).outcome
    assert set(outcome.warnings) == codes
    assert set(replace(outcome, motion=replace(outcome.motion, in_borehole=True)).warnings) == {
        *codes,
        "borehole_record",
    }
