"""The command and its child processes start whatever the current folder holds, and may be stopped at once."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from retrofit.web.worker import Worker
from tests.members import ROOT, frame, spawned

SERVE = [sys.executable, "-m", "retrofit", "serve", "--no-browser"]


@pytest.fixture
def crowded(tmp_path):
    """A user's own scripts, with the names of modules. Each says so if it is imported."""
    for name in ("signal", "socket", "random", "typing", "numpy", "brotlicffi"):
        (tmp_path / f"{name}.py").write_text(f"raise SystemExit('my own {name}.py')")
    return tmp_path


def test_neither_the_command_nor_its_render_workers_import_from_the_current_folder(crowded):
    frame([{"kind": "wall_section", "depth": 500}] * 2).write_csv(crowded / "in.csv")
    done = spawned("assess", "in.csv", "--out", "run", "--jobs", 2, cwd=crowded)
    assert (done.stderr, len(list(crowded.glob("run/reports/*.html")))) == ("", 2)


def test_the_apps_worker_does_not_import_from_the_current_folder(crowded, monkeypatch):
    monkeypatch.chdir(crowded)
    worker = Worker(crowded)
    try:
        assert worker.call(Path.cwd) == crowded
    finally:
        worker.stop(for_good=True)


def test_a_checkout_in_the_current_folder_stays_within_reach_of_the_children():
    script = (
        "import runpy, sys, retrofit.cli as cli; cli.main = lambda: print(sys.path[-1]); sys.path[0] = sys.argv[1]\n"
    )
    script += "runpy.run_module('retrofit', run_name='__main__')"
    assert subprocess.check_output([sys.executable, "-c", script, ROOT], cwd=ROOT, text=True).strip() == str(ROOT)


@pytest.mark.parametrize(("module", "in_a_child"), [("typer", False), ("uvicorn", False), ("polars", True)])
def test_ctrl_c_while_the_app_is_starting_prints_no_traceback(module, in_a_child, tmp_path):
    # As a terminal does, this signals the whole group, at the moment when the module is imported.
    (tmp_path / "sitecustomize.py").write_text(f"""
import os, signal, sys
class Interrupter:
    def find_spec(self, name, *_):
        if name == {module!r} and ("--multiprocessing-fork" in sys.orig_argv) == {in_a_child}:
            try:
                os.close(os.open({str(tmp_path / "once")!r}, os.O_CREAT | os.O_EXCL))
                signal.raise_signal(signal.SIGINT) if {in_a_child} else None
                os.killpg(0, signal.SIGINT)
            except FileExistsError:
                pass
            except KeyboardInterrupt:
                os.killpg(0, signal.SIGINT) if {in_a_child} else None
                raise ImportError("as from an extension module that is interrupted")
sys.meta_path.insert(0, Interrupter())
""")
    done = subprocess.run(
        SERVE,
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": f"{tmp_path}{os.pathsep}{ROOT}"},
        capture_output=True,
        start_new_session=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # a run in the background ignores it
        timeout=240,
    )
    assert (done.stderr, done.returncode in (0, 130)) == (b"", True)
