"""A run is made in a child process, so it can be stopped, and the server outlives it."""

import io
import os
import signal
import sys
import tempfile
import zipfile

import openpyxl
import psutil
import pytest

from retrofit import RetrofitError
from retrofit.web.worker import Worker
from tests.members import command
from tests.web.test_guards import LEDGER


class Fatal:
    """Work that ends the process which receives it."""

    def __reduce__(self):
        return os._exit, (9,)


def test_a_run_that_fails_dies_or_is_cancelled_says_so_and_leaves_nothing(served, monkeypatch):
    worker = served.server.session.jobs.worker
    served.upload("empty.csv", "")
    # A suspended worker stands for a long run.
    psutil.Process((first := worker.start()[0]).pid).suspend()
    job = served.api("start", {"task": "run"})
    assert "Another job" in served.api("start", {"task": "run"}, 409)["message"]
    served.api("cancel", {}, job=job["id"])
    assert served.finished(job)["state"] == "cancelled" and not first.is_alive()

    with monkeypatch.context() as patch:
        patch.setattr("retrofit.web.runs.assess_into", Fatal())
        assert "stopped before it was done" in served.finished(served.api("start", {"task": "run"}))["messages"][0]

    failed = served.finished(served.api("start", {"task": "run"}))
    assert (failed["state"], failed["messages"]) == ("failed", ["empty.csv: the file is empty."])
    assert served.server.session.workspace.runs() == []

    served.upload("empty.csv", LEDGER, replace=1)
    done = served.finished(served.api("start", {"task": "run"}))
    assert [done["run"]] == served.server.session.workspace.runs()


def test_a_worker_that_dies_leaves_no_folder_and_memory_is_blamed_only_if_it_was_killed(tmp_path, monkeypatch):
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    monkeypatch.setattr(tempfile, "tempdir", None)
    worker = Worker(tmp_path)
    try:
        folder = worker.call(tempfile.mkdtemp)
        with pytest.raises(RetrofitError, match="lack of memory"):
            worker.call(signal.raise_signal, signal.SIGKILL)
        assert not os.path.lexists(folder)
        with pytest.raises(RetrofitError, match=r"done\. The terminal"):
            worker.call(sys.exit, 1)
    finally:
        worker.stop(for_good=True)
    assert list(tmp_path.iterdir()) == []


def test_downloads_come_from_a_run_of_the_files_as_they_are(client, html_reports, tmp_path):
    def download(task):
        job = client.finished(client.api("start", {"task": task}))
        assert (job["state"], job["messages"]) == ("done", [])
        (connection := client.connection()).request("GET", f"{client.home}download?job={job['id']}")
        return job["run"], io.BytesIO(connection.getresponse().read())

    client.upload("a.csv", LEDGER)
    first, content = download("workbook")
    assert openpyxl.load_workbook(content)["structures"]["A2"].value == "B1"
    assert 'id="outdated"' not in client.send("GET", "results").text

    client.upload("a.csv", LEDGER + "B2,1990\n", replace=1)
    assert 'id="outdated"' in client.send("GET", "results").text
    second, content = download("archive")
    zipfile.ZipFile(content).extractall(tmp_path / "unpacked")
    assert first < second and (tmp_path / "unpacked" / second / "index.html").is_file()
    assert command("verify", tmp_path / "unpacked" / second).returncode == 0
    assert [len(client.api("listing", run=run)["structures"]) for run in (first, second)] == [1, 2]
