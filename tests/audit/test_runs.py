"""Comparing and verifying stored runs."""

import hashlib
import json
import re

import polars as pl
import pytest

import retrofit
from retrofit import RetrofitError
from retrofit.audit.comparison import compare_runs
from retrofit.audit.stored_tables import changed_cells
from retrofit.audit.verification import differences
from retrofit.run.folder import open_run
from retrofit.run.tables import write_csv
from tests.members import PILE_HEAD, ROOT, WALL, command, frame, spawned

ROWS = [WALL | {"design_shear": 200, "shear_span": 1000}, PILE_HEAD, WALL]


def stored(folder, rows=ROWS, **options):
    retrofit.assess(frame(rows), folder, reports="none", **options)
    return open_run(folder)


def blamed(first, second):
    return {
        d.structure_id: [(c.name, c.affects[0]) for c in d.causes]
        for d in compare_runs(first, second)
        if not d.is_only_displaced
    }


def test_diff_names_the_input_and_the_rule_that_mattered_and_no_other(tmp_path):
    rows = [ROWS[0] | {"design_shear": 600, "bar_yield": 346}, *ROWS[1:]]
    settings = {"pile_head.alpha_limit": 2.2, "pile_head.embedment_factor": 3.5, "section.deep_limit": 1.9}
    found = blamed(stored(tmp_path / "a"), stored(tmp_path / "b", rows, settings=settings))
    assert found == {"S0": [("design_shear", "verdict")], "S1": [("pile_head.alpha_limit", "verdict")]}


def test_diff_names_both_changes_where_it_takes_both(tmp_path):
    rows = [ROWS[0], PILE_HEAD | {"hoop_spacing": 123}, ROWS[2]]
    found = blamed(stored(tmp_path / "a"), stored(tmp_path / "b", rows, settings={"pile_head.alpha_limit": 2.45}))
    assert found == {"S1": [("hoop_spacing", "verdict"), ("pile_head.alpha_limit", "verdict")]}


def test_diff_sees_an_added_check_an_added_member_and_a_removed_structure(tmp_path):
    rule = "{title: T, applies_to: [pile_head], check: embedment >= 2 m, source: {ref: owner}, evidence: policy}"
    (overlay := tmp_path / "o.yaml").write_text(f"rules:\n  owner.long: {rule}\n")
    rows = [ROWS[0], ROWS[1], WALL | {"structure_id": "S0", "member_id": "new", "design_shear": 900}]
    first, second = stored(tmp_path / "a"), stored(tmp_path / "b", rows, overlays=overlay)
    assert blamed(first, second) == {"S0": [("rows", "verdict")], "S1": [("owner.long", "verdict")], "S2": []}
    shown = command("diff", tmp_path / "a", tmp_path / "b").stdout
    assert all(text in shown for text in ("verdict: ok -> ng", "new: added", "only in the first run"))
    assert compare_runs(first, first) == []


def test_diff_names_a_row_that_was_corrected(tmp_path):
    first, second = stored(tmp_path / "a", [WALL | {"depth": 0.6}]), stored(tmp_path / "b", [WALL])
    assert ("rows", "verdict") in blamed(first, second)["S0"]


def test_the_same_inputs_give_byte_identical_tables(tmp_path):
    for name, seed in (("a", "1"), ("b", "2")):
        inventories = (ROOT / "samples" / "inventory.csv", ROOT / "samples" / "tunnel_wall.csv")
        # Nothing else is in its environment, so it also runs on all threads.
        spawned("assess", *inventories, "--out", tmp_path / name, "--reports", "none", env={"PYTHONHASHSEED": seed})
    first, second = ({path.name: path.read_bytes() for path in (tmp_path / name).glob("*.csv")} for name in "ab")
    assert len(first) == 9
    assert first == second


def edit(folder, name, old, new, forge_hash):
    (path := folder / name).write_bytes(path.read_bytes().replace(old, new, 1))
    if forge_hash:
        manifest = json.loads((folder / "run.json").read_text())
        manifest["files"][name] = hashlib.sha256(path.read_bytes()).hexdigest()
        (folder / "run.json").write_text(json.dumps(manifest))


@pytest.mark.parametrize(
    ("name", "old", "new", "forge_hash", "said"),
    [
        ("members.csv", b",ok,", b",ng,", False, "members.csv: changed since the run"),
        ("members.csv", b",ok,", b",ng,", True, "row 2 (S0/m), verdict: stored 'ng', the rules give 'ok'"),
        ("record/rules.json", b'"value":"2.5"', b'"value":"2.0"', False, "record/rules.json: changed since the run"),
        (
            "record/rules.json",
            '"α_lim","range":["0.5","10"],"value":"2.5"'.encode(),
            '"α_lim","range":["0.5","10"],"value":"2.0"'.encode(),
            True,
            "row 3 (S1/m), verdict: stored 'ok', the rules give 'ng'",
        ),
        ("record/inputs.parquet", b"PAR1", b"", True, "cannot be evaluated again"),
    ],
)
def test_verify_names_what_was_changed(name, old, new, forge_hash, said, tmp_path):
    assert list(differences(stored(tmp_path))) == []
    edit(tmp_path, name, old, new, forge_hash)
    assert any(said in difference for difference in differences(open_run(tmp_path)))


def test_verify_exits_1_for_a_missing_file(tmp_path):
    stored(tmp_path)
    (tmp_path / "surveys.csv").unlink()
    done = command("verify", tmp_path)
    assert (done.returncode, done.stdout.splitlines()[0]) == (1, "surveys.csv: missing")


def test_a_newer_format_asks_for_an_upgrade(tmp_path):
    (tmp_path / "run.json").write_text('{"format_version": 99}')
    with pytest.raises(RetrofitError, match="Upgrade retrofit"):
        open_run(tmp_path)


def test_a_table_is_compared_block_by_block(tmp_path, monkeypatch):
    monkeypatch.setattr("retrofit.audit.stored_tables.ROWS", 3)
    table = pl.DataFrame({"id": [f"=S{row}" for row in range(20)], "ratio": [row / 7 for row in range(20)]})

    def said(stored_table):
        write_csv(stored_table, path := tmp_path / "table.csv")
        return changed_cells(path, table)

    assert said(table) == said(table.with_columns(pl.col("ratio") * (1 + 1e-12))) == []
    *cells, more = said(table.with_columns(pl.when(pl.col("ratio") > 1.4).then(0).otherwise("ratio").alias("ratio")))
    assert [re.search(r"S(\d+)", cell)[1] for cell in cells] == ["10", "11", "12", "13", "14"]
    assert "row 12" in cells[0] and "5" in more
    assert len(said(table.head(19))) == len(said(pl.concat([table, table.head(1)]))) == 1
