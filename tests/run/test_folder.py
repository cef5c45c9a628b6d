import csv
import json
from pathlib import Path

import pytest

import retrofit
from retrofit import RetrofitError, publishing
from retrofit.plain_text import file_stem
from retrofit.report.rendering.batch import file_stems
from retrofit.run.folder import drafting_run, open_run
from tests.members import WALL, frame

SOUND, WEAK = frame([WALL]), frame([WALL | {"design_shear": 900}])


def run(inventory, out):
    return retrofit.assess(inventory, out, reports="none")


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and ".retrofit" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_a_second_run_replaces_the_first_and_leaves_the_users_files(tmp_path, html_reports):
    (tmp_path / "reports").mkdir()
    (tmp_path / "reports" / "mine.pdf").write_text("mine")
    assert retrofit.assess(SOUND, tmp_path).reports["S0"].exists()
    run(WEAK, tmp_path)
    assert open_run(tmp_path).case("S0").summary["verdict"] == "ng"
    assert contents(tmp_path / "reports") == {"mine.pdf": b"mine"}


@pytest.mark.parametrize("name", ["members.csv", "run.json", "record"])
def test_a_file_that_the_product_did_not_write_is_never_replaced(name, tmp_path):
    (tmp_path / name).write_text("mine")
    with pytest.raises(RetrofitError, match=name):
        run(SOUND, tmp_path)
    assert contents(tmp_path) == {name: b"mine"}


def test_a_result_that_the_user_edited_is_kept_under_another_name(tmp_path):
    run(SOUND, tmp_path)
    (tmp_path / "members.csv").write_text("my remarks")
    (kept,) = run(WEAK, tmp_path).set_aside
    assert kept.read_text() == "my remarks"


def test_an_edited_manifest_cannot_reach_outside_the_folder(tmp_path):
    outside, out = tmp_path / "outside.txt", tmp_path / "run"
    outside.write_text("mine")
    run(SOUND, out)
    manifest = json.loads((out / "run.json").read_text())
    manifest["files"] |= {"../outside.txt": "0", str(outside): "0"}
    (out / "run.json").write_text(json.dumps(manifest))
    run(WEAK, out)
    assert outside.read_text() == "mine"


@pytest.mark.parametrize(
    ("failure", "raised"), [(KeyboardInterrupt(), KeyboardInterrupt), (OSError(28, "No space left"), RetrofitError)]
)
def test_a_run_that_stops_leaves_the_earlier_one_whole(failure, raised, tmp_path, monkeypatch):
    run(SOUND, tmp_path)
    before = contents(tmp_path)

    def fail(*arguments):
        raise failure

    monkeypatch.setattr(publishing, "write_record", fail)
    with pytest.raises(raised):
        run(WEAK, tmp_path)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("moves", [0, 2, 5])
def test_a_run_cut_short_while_its_files_move_is_finished_by_the_next_reader(moves, tmp_path, monkeypatch):
    run(SOUND, tmp_path)
    replace, allowed = Path.replace, iter(range(moves))

    def interrupted(self, target):
        if next(allowed, None) is None:
            raise KeyboardInterrupt
        return replace(self, target)

    with monkeypatch.context() as patched, pytest.raises(KeyboardInterrupt):
        patched.setattr(Path, "replace", interrupted)
        run(WEAK, tmp_path)
    stored = open_run(tmp_path)
    assert stored.case("S0").summary["verdict"] == "ng"
    assert set(contents(tmp_path)) == {*stored.manifest.files, "run.json"}
    assert b",ng," in contents(tmp_path)["members.csv"]


def test_two_runs_cannot_write_one_folder_at_once(tmp_path):
    with drafting_run(tmp_path), pytest.raises(RetrofitError, match="another run"):
        run(SOUND, tmp_path)


def test_csv_files_have_a_byte_order_mark_and_text_stays_text(tmp_path):
    run(frame([WALL | {"structure_id": "=1+1", "remark": "@x", "offset": "-5", "+head": "a"}]), tmp_path)
    text = (tmp_path / "members.csv").read_text(encoding="utf-8")
    assert text.startswith("\ufeffstructure_id,member_id,kind,verdict,failure_mode,lateral_strength [kN],utilisation,")
    (row,) = csv.DictReader(text[1:].splitlines())
    assert (row["structure_id"], row["remark"], row["offset"], row["'+head"]) == ("'=1+1", "'@x", "-5", "a")


def test_file_names_are_safe_and_distinct():
    ids = ["../x", "a/b", "a_b", "A_B", "CON", "", ".", "橋" * 300, "a\x1b[0m", "髙橋①"]
    paths = file_stems(frame([{"structure_id": name} for name in ids]), ids).values()
    assert len({path.casefold() for path in paths}) == len(ids)
    assert all("/" not in path and len(path.encode()) < 200 and path.isprintable() for path in paths)
    assert file_stem("髙橋-1") == "髙橋-1"
    assert file_stem("CON").startswith("_CON")
