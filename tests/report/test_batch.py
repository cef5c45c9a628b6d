"""Many reports: in processes, on a cluster, and through faults."""

import gzip
import os
import pickle
import select
import signal
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import ExitStack

import psutil
import pytest
from distributed import Client

import retrofit
from retrofit import RetrofitError
from retrofit.audit.verification import differences
from retrofit.report.rendering import workers
from retrofit.report.rendering.jobs import FILES
from retrofit.run.folder import RunDraft, open_run
from tests.members import ROOT, WALL, frame, pdf_text

# Members without data have the shortest reports.
ROWS = [{"kind": "wall_section", "depth": 500 + index} for index in range(4)]
IDS = [f"S{index}" for index in range(4)]


@pytest.fixture
def rendered(monkeypatch, html_reports):
    """Stands in for the renderer, and lists what it was asked for."""
    asked = []

    def render(job):
        asked.append(job.structure_id)
        if job.structure_id == "broken":
            raise ValueError("no layout")
        return dict.fromkeys(FILES, gzip.compress(f"{job.structure_id} {len(asked)}".encode()))

    monkeypatch.setattr(workers, "render_job", render)
    return asked


def test_one_report_that_fails_is_named_and_does_not_stop_the_rest(rendered, tmp_path):
    result = retrofit.assess(frame([WALL | {"structure_id": "broken", "design_shear": 900}, WALL]), tmp_path, jobs=1)
    assert (list(result.reports), result.exit_status) == (["S1"], 1)
    assert result.failures == ["the report of broken could not be made: ValueError: no layout"]


def test_running_again_makes_only_the_reports_that_are_missing_or_outdated(rendered, tmp_path):
    retrofit.assess(frame(ROWS), tmp_path, jobs=1)
    (tmp_path / "reports" / "S1.pdf").unlink()
    rendered.clear()
    retrofit.assess(frame([*ROWS[:2], ROWS[2] | {"depth": 900}]), tmp_path, jobs=1)
    assert (rendered, sorted(path.name for path in (tmp_path / "reports").iterdir())) == (
        ["S1", "S2"],
        [f"{name}.{suffix}" for name in IDS[:3] for suffix in ("html", "pdf")],
    )
    retrofit.assess(frame(ROWS[:2]), tmp_path, jobs=1, lang="en")
    assert rendered[2:] == ["S0", "S1"]
    assert list(differences(open_run(tmp_path))) == []


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "No space left on device"), RetrofitError)],
)
def test_after_an_interrupt_or_a_full_disk_nothing_looks_finished_and_no_work_is_lost(
    fault, raised, rendered, tmp_path, monkeypatch
):
    add_report = RunDraft.add_report

    def fail_on_the_third(draft, name, key, content):
        if len(rendered) == 3:
            (draft.path / "partial").write_bytes(content[:2])
            raise fault
        add_report(draft, name, key, content)

    with monkeypatch.context() as patched, pytest.raises(raised):
        patched.setattr(RunDraft, "add_report", fail_on_the_third)
        retrofit.assess(frame(ROWS), tmp_path, jobs=1)
    assert list(tmp_path.rglob("*.pdf")) == []
    assert list(differences(open_run(tmp_path))) == []
    assert sorted(retrofit.assess(frame(ROWS), tmp_path, jobs=1).reports) == IDS
    assert rendered[3:] == ["S2", "S3"]


def test_a_ledgers_bridge_gets_a_report_only_on_request(rendered, tmp_path):
    from retrofit.publishing import Rendering, add_reports

    assert retrofit.assess(frame([{"kind": "ledger", "spans": 2}, WALL]), tmp_path, jobs=1).reports.keys() == {"S1"}
    assert add_reports(tmp_path, ["S0"], None, Rendering(jobs=1)).reports.keys() == {"S0"}
    assert all(f"reports/{name}.pdf" in (tmp_path / "index.html").read_text(encoding="utf-8") for name in ("S0", "S1"))


def after_the_first_report(action):
    """A progress callback that acts once, when the first report is in."""
    done = threading.Event()

    def progress(stage, total):
        def advance(steps):
            if stage == "Writing reports" and not done.is_set():
                done.set()
                action()

        return advance

    return progress


def assert_complete(result):
    """The workers make real PDFs: `html_reports` reaches only the summary, which this process makes."""
    assert (sorted(result.reports), result.failures) == (IDS, [])
    assert all(name in pdf_text(path) for name, path in result.reports.items())


def test_a_local_worker_that_is_killed_loses_no_report(tmp_path, html_reports):
    def kill_a_worker():
        worker = next(child for child in psutil.Process().children() if "popen_loky" in " ".join(child.cmdline()))
        worker.kill()

    assert_complete(retrofit.assess(frame(ROWS), tmp_path, jobs=2, progress=after_the_first_report(kill_a_worker)))


@pytest.fixture
def cluster(tmp_path):
    """A scheduler on loopback, and a way to start workers, each in a folder of its own."""
    with ExitStack() as stack:

        def start(*arguments, **environment):
            (folder := tmp_path / f"node{len(list(tmp_path.glob('node*')))}").mkdir()
            command = [
                sys.executable,
                "-m",
                "dask",
                *arguments,
                "--host",
                "127.0.0.1",
                "--no-dashboard",
                "--dashboard-address",
                "127.0.0.1:0",
            ]
            process = subprocess.Popen(
                command, cwd=folder, env=os.environ | environment, stderr=subprocess.DEVNULL, stdout=subprocess.DEVNULL
            )
            stack.callback(process.wait)
            stack.callback(process.kill)
            return process

        scheduler = start("scheduler", "--port", "0", "--scheduler-file", file := tmp_path / "scheduler.json")
        for _ in range(600):
            if file.exists() and file.stat().st_size:
                break
            time.sleep(0.1)
        client = stack.enter_context(Client(scheduler_file=str(file), set_as_default=False))

        def add_worker(**environment):
            count = len(client.nthreads())
            process = start("worker", client.scheduler.address, "--nthreads", "1", "--no-nanny", **environment)
            client.wait_for_workers(count + 1, timeout=90)
            return process

        yield client.scheduler.address, add_worker, scheduler


def test_a_cluster_loses_no_report_with_a_worker_refuses_another_version_and_may_die(cluster, tmp_path, html_reports):
    address, add_worker, scheduler = cluster
    doomed, _ = add_worker(), add_worker()
    kill = after_the_first_report(lambda: doomed.send_signal(signal.SIGKILL))
    assert_complete(retrofit.assess(frame(ROWS), tmp_path / "run", scheduler=address, progress=kill))
    assert doomed.poll() is not None

    (other := tmp_path / "other" / "retrofit").mkdir(parents=True)
    (other / "__init__.py").write_text('__version__ = "0.0.1"')
    stranger = add_worker(PYTHONPATH=str(other.parent))
    with pytest.raises(RetrofitError, match=r"is refused: its retrofit is 0\.0\.1"):
        retrofit.assess(frame(ROWS), tmp_path / "refused", scheduler=address)

    stranger.terminate()
    stranger.wait()
    result = retrofit.assess(
        frame(ROWS), tmp_path / "lost", scheduler=address, progress=after_the_first_report(scheduler.kill)
    )
    assert (result.exit_status, len(result.failures), 0 < len(result.reports) < 4) == (1, 1, True)
    assert "the connection was lost" in result.failures[0]
    assert all((tmp_path / "lost" / name).is_file() for name in ("summary.pdf", "results.xlsx", "index.html"))


def test_a_cluster_is_sent_no_bytecode_and_a_worker_of_another_python_or_a_frozen_one_is_named(
    cluster, tmp_path, monkeypatch, recwarn
):
    address, add_worker, _ = cluster
    (site := tmp_path / "site").mkdir()
    (site / "sitecustomize.py").write_text(
        "import sys, distributed.versions as told\n"
        "sys.version = '3.9.1 (main) [GCC]'\n"
        "told.get_package_info = lambda packages: {'python': '3.9.1'}"
    )
    worker, run = add_worker(PYTHONPATH=str(site)), Client.run

    def by_name_only(client, function, *arguments, **options):
        pickle.dumps(function)  # fails for what Dask would send as bytecode
        return run(client, function, *arguments, **options)

    monkeypatch.setattr(Client, "run", by_name_only)
    with pytest.raises(RetrofitError, match=r"^[^\n]+ worker tcp:\S+ is refused: its Python is 3\.9, not 3\.\d+\.$"):
        retrofit.assess(frame(ROWS), tmp_path / "run", scheduler=address)
    assert not any("Mismatched" in str(warning.message) for warning in recwarn)

    worker.send_signal(signal.SIGSTOP)
    monkeypatch.setattr("retrofit.report.rendering.cluster.ANSWER_SECONDS", 3)
    with pytest.raises(RetrofitError, match=r"worker tcp:\S+ is refused: it gave no answer in 3 s"):
        retrofit.assess(frame(ROWS), tmp_path / "run", scheduler=address)


@pytest.mark.parametrize("is_killed", [True, False])
def test_a_worker_that_dies_leaves_no_folder_and_memory_is_blamed_only_if_it_was_killed(
    is_killed, tmp_path, monkeypatch
):
    def die(job):
        tempfile.mkdtemp()
        os.kill(os.getpid(), signal.SIGKILL) if is_killed else os._exit(1)

    monkeypatch.setenv("TMPDIR", str(tmp_path))
    monkeypatch.setattr(tempfile, "tempdir", None)
    monkeypatch.setattr(workers, "render_job", die)
    ((_, error),) = workers.in_processes(1)(["job"])
    assert ("memory" in str(error), list(tmp_path.iterdir())) == (is_killed, [])
    assert ("メモリ" in error.ja, "PYTHONSAFEPATH" in os.environ) == (is_killed, False)


def test_the_workers_of_a_run_that_is_killed_end_too(tmp_path):
    # Each job says that it has begun, and then never ends.
    script = (
        "import tempfile, time; from retrofit.report.rendering import workers\n"
        "workers.render_job = lambda job: (tempfile.mkdtemp(), print(job, flush=True), time.sleep(600))\n"
        "list(workers.in_processes(1)(['begun']))"
    )
    with subprocess.Popen(
        [sys.executable, "-c", script],
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        cwd=ROOT,
        env=os.environ | {"TMPDIR": str(tmp_path)},
    ) as run:
        begun, children = run.stdout.readline(), psutil.Process(run.pid).children(recursive=True)
        run.kill()
        # The pipe ends when the last process that inherited it does.
        has_ended = select.select([run.stdout], [], [], 30)[0]
        for child in [] if has_ended else children:
            child.kill()
        assert (begun.strip(), bool(has_ended), run.stdout.read()) == (b"begun", True, b"")
    assert list(tmp_path.iterdir()) == []
