import json
import os
import shutil

import pytest

from tests.members import SAMPLES, WALL, command, frame, spawned

TUNNEL = SAMPLES / "tunnel_wall.csv"


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    """A run whose inventory is gone."""
    folder = tmp_path_factory.mktemp("stored")
    inventory = shutil.copy(TUNNEL, folder / "tunnel.csv")
    done = command("assess", inventory, "--out", folder / "run", "--reports", "none")
    inventory.unlink()
    assert done.returncode == 0, done.stderr
    assert "Members: 8 (1 ng, 7 ok)" in done.stdout
    return folder / "run"


def test_explain_shows_the_matched_row_the_numbers_and_the_inputs(stored):
    shown = command("explain", stored, "TOKYO-BAY-U", "--full").stdout
    for text in (
        "4-outer (wall_section): ng",
        "row shear_exceeded matched",
        "703.1 kN <= 606.6 kN",
        "row 9, column 'design_shear [kN]'",
    ):
        assert text in shown
    assert "jsce.concrete_shear" not in shown  # the capacity was supplied


def test_explain_one_rule_as_json(stored):
    done = command("explain", stored, "TOKYO-BAY-U", "--member", "1-inner", "--rule", "section.block_moment", "--json")
    node = json.loads(done.stdout)["nodes"]["section.block_moment"]
    assert (node["value"], node["unit"], node["evidence"]) == (pytest.approx(253.1, rel=1e-3), "kN*m", "published")


def test_rules_list_show_and_check():
    assert "pile_head.alpha_limit" in command("rules", "list", "--kind", "pile_head").stdout
    assert (
        "alpha_limit=2.2"
        in command("rules", "show", "pile_head.alpha_limit", "--set", "pile_head.alpha_limit=2.2").stdout
    )
    assert "no errors" in command("rules", "check", "mean").stdout


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["assess", "absent.csv", "--out", "run"], "absent.csv: cannot be read"),
        (["assess", TUNNEL, "--out", "run", "--values", "section.mode_ration"], "Did you mean 'section.mode_ratio'?"),
        (["assess", TUNNEL, "--out", "run", "--overlay", "maen"], "Did you mean 'mean'?"),
        (["assess", TUNNEL, "--out", "run", "--set", "post_installed.factor=6"], "outside the rule's range"),
        (["assess", TUNNEL, "--out", TUNNEL], "cannot be written"),
        (["explain", ".", "X"], "not a run folder"),
    ],
)
def test_a_job_that_cannot_run_gets_one_line_and_exit_2(arguments, message, tmp_path):
    done = command(*arguments, cwd=tmp_path)
    assert (done.returncode, done.stderr.count("\n"), list(tmp_path.iterdir())) == (2, 1, [])
    assert message in done.stderr


def test_the_process_itself_ends_with_one_line_and_exit_2(tmp_path):
    done = spawned("assess", tmp_path / "absent.csv", "--out", tmp_path / "run")
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)


def test_invalid_rows_give_exit_1_and_users_text_cannot_drive_the_terminal(tmp_path):
    frame([WALL | {"structure_id": "[red]\x1b[2J", "width": "\x1b]0;x\x07"}]).write_csv(tmp_path / "in.csv")
    done = command("assess", tmp_path / "in.csv", "--out", tmp_path / "run", "--reports", "none")
    assert done.returncode == 1
    assert r"[red]\x1b[2J" in done.stdout
    assert "\x1b" not in done.stdout + done.stderr


def test_without_pango_the_reports_are_pages_and_one_warning_says_what_to_install(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError(\"cannot load library 'libpango-1.0-0'\")")
    done = spawned("assess", TUNNEL, "--out", tmp_path / "run", env=os.environ | {"PYTHONPATH": str(tmp_path)})
    assert (done.returncode, done.stderr.count("\n")) == (0, 1)
    assert "Pango library is missing. For PDFs: " in done.stderr
    assert all(
        (tmp_path / "run" / name).exists() for name in ("summary.html", "index.html", "reports/TOKYO-BAY-U.html")
    )
    assert list((tmp_path / "run").rglob("*.pdf")) == []
