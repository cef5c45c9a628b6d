"""A full disk, and Windows by simulation: files that are open in Excel, names without case, and a CP932 console."""

import errno
import gc
import io
import os
import signal
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import openpyxl
import pytest

import retrofit
from retrofit import RetrofitError, cli, publishing
from retrofit.report.rendering import overviews
from retrofit.run.folder import open_run
from retrofit.run.output_folder import drafting
from retrofit.run.single_file import write_file
from tests.members import WALL, command, frame

SOUND, WEAK = frame([WALL]), frame([WALL | {"design_shear": 900}])


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.name != "lock"}


@contextmanager
def room_for(size):
    """The system itself refuses to write past this size, as it does on a full disk."""
    resource = pytest.importorskip("resource")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize(
    ("module", "writer", "size"),
    [
        (publishing, "write_csv", 9),
        (publishing, "write_record", 9),
        *((overviews, "write_results", n) for n in (9, 4000)),
    ],
)
def test_a_full_disk_is_one_line_and_leaves_the_earlier_run_alone(
    module, writer, size, tmp_path, monkeypatch, html_reports
):
    retrofit.assess(SOUND, out := tmp_path / "run", reports="none")
    before, write = contents(tmp_path), getattr(module, writer)

    def cramped(*arguments):
        with room_for(size), monkeypatch.context() as patched:
            patched.setattr(tempfile, "tempdir", str(tmp_path))
            # Past the rules, so that the Parquet writer is the one that fails.
            patched.setattr("retrofit.run.record.rules_as_json", lambda book: b"{}")
            return write(*arguments)

    monkeypatch.setattr(module, writer, cramped)
    with pytest.raises(RetrofitError, match=r"^\S+run: cannot be written: [^\n]+\. Make room[^\n]*$"):
        retrofit.assess(frame([WALL | {"design_shear": 90}]), out, reports="ng")
    gc.collect()
    assert contents(tmp_path) == before


def test_a_first_run_that_is_terminated_leaves_no_folder(tmp_path, monkeypatch):
    SOUND.write_csv(tmp_path / "in.csv")
    monkeypatch.setattr(publishing, "write_record", lambda *_: signal.raise_signal(signal.SIGTERM))
    assert command("assess", "in.csv", "--out", "run", cwd=tmp_path).returncode == 128 + signal.SIGTERM
    assert not (tmp_path / "run").exists()


@contextmanager
def open_elsewhere(path, allows_writing):
    """As Windows: the file cannot be moved or replaced. Excel does not let it be written either; a viewer may."""
    replace, opened = Path.replace, Path.open

    def guarded_replace(source, target):
        if path in (source, Path(target)):
            raise PermissionError(errno.EACCES, "Access is denied", str(source), None, str(target))
        return replace(source, target)

    def guarded_open(file, mode="r", *arguments, **options):
        if file == path and mode not in ("r", "rb") and not allows_writing:
            raise PermissionError(errno.EACCES, "Permission denied", str(file))
        return opened(file, mode, *arguments, **options)

    with pytest.MonkeyPatch.context() as patched:
        patched.setattr(Path, "replace", guarded_replace)
        patched.setattr(Path, "open", guarded_open)
        yield


@pytest.mark.parametrize(
    ("name", "allows_writing"), [("members.csv", False), ("surveys.csv", True), ("run.json", True)]
)
def test_a_result_that_is_open_elsewhere_never_leaves_old_and_new_mixed(name, allows_writing, tmp_path):
    retrofit.assess(SOUND, tmp_path, reports="none")
    (tmp_path / "measures.csv").write_text("my remarks")
    before = contents(tmp_path)
    with open_elsewhere(tmp_path / name, allows_writing), pytest.raises(RetrofitError) as refusal:
        retrofit.assess(WEAK, tmp_path, reports="none")
    assert str(refusal.value).startswith(str(tmp_path / name))
    assert "close it and run again" in str(refusal.value)
    assert open_run(tmp_path).case("S0").summary["verdict"] == "ok"
    assert contents(tmp_path) == before
    assert len(retrofit.assess(WEAK, tmp_path, reports="none").set_aside) == 1


def test_an_analysis_or_a_template_that_is_open_elsewhere_stays_whole(tmp_path):
    retrofit.assess(SOUND, tmp_path, reports="none")
    before = contents(tmp_path)
    with open_elsewhere(tmp_path / "surveys.csv", allows_writing=True):
        with pytest.raises(RetrofitError, match="close it"), drafting(tmp_path, "run.json") as draft:
            draft.supersede()
        with pytest.raises(RetrofitError, match="close it"):
            write_file(tmp_path / "surveys.csv", b"new", replace=True)
    assert contents(tmp_path) == before


def test_an_id_may_change_its_case_where_file_names_have_none(tmp_path, monkeypatch, html_reports):
    first = retrofit.assess(frame([WALL | {"structure_id": "a1"}]), tmp_path, jobs=1).reports["a1"]
    stat = os.stat

    def without_case(path, **options):
        return stat(first if str(path).endswith("A1.pdf") and os.path.lexists(first) else path, **options)

    monkeypatch.setattr(os, "stat", without_case)
    retrofit.assess(frame([WALL | {"structure_id": "A1"}]), tmp_path, jobs=1)
    assert sorted(path.name for path in first.parent.iterdir()) == ["A1.html", "A1.pdf"]


@pytest.mark.parametrize(
    ("encoding", "printed"),
    [("cp932", "24 N/mm2 ≦ 5 kN*m × 10^-3 d^2 ℓ 橋"), ("ascii", "24 N/mm2 <= 5 kN*m x 10^-3 d^2 ℓ \\u6a4b")],
)
def test_a_console_without_the_signs_prints_readable_units(encoding, printed, monkeypatch):
    def fail(**options):
        raise RetrofitError("24 N/mm² ≤ 5 kN·m × 10⁻³ d² ℓ 橋")

    monkeypatch.setattr(cli, "app", fail)
    monkeypatch.setattr(sys, "stdout", io.StringIO())
    monkeypatch.setattr(sys, "stderr", console := io.TextIOWrapper(io.BytesIO(), encoding, write_through=True))
    with pytest.raises(SystemExit):
        cli.main()
    assert console.buffer.getvalue().decode(encoding).strip() == f"error: {printed.replace('ℓ', 'l')}"


def test_a_cut_cell_and_a_character_that_the_font_lacks_are_warned_of_once(tmp_path, html_reports):
    rows = [
        WALL | {"name": "髙﨑橋🌉葛\U000e0100", "remark": remark}
        for remark in ("橋" * 32_767, "𠮷" * 20_000, "x" * 40_000)
    ]
    frame(rows).write_csv(tmp_path / "in.csv")
    done = command("assess", "in.csv", "--jobs", "1", cwd=tmp_path)
    font, cut = done.stderr.splitlines()
    assert done.returncode == 0
    assert "lacks 🌉 (U+1F309), which" in font
    assert "2 cell(s) of the column 'remark' of members are cut to Excel's 32,767 characters, the first in row 3" in cut
    cells = [row[-1] for row in openpyxl.load_workbook(tmp_path / "out" / "results.xlsx")["members"].values]
    assert cells[1:] == ["橋" * 32_767, "𠮷" * 16_383 + "…", "x" * 32_766 + "…"]
