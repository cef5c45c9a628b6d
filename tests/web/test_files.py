"""Uploads, and corrections of how their columns are read."""

import html
import re
from pathlib import Path

import pytest

import retrofit
from retrofit.web.uploads import safe_name
from retrofit.web.workspace import members_file
from tests.inventory.test_archives import zipped
from tests.inventory.test_hazard import HAZARD
from tests.web.test_guards import LEDGER, files_under

MEMBERS = "structure_id,member_id,kind,depth,ピッチ\nB1,P1,pier,2,30\n"


def correct(client, name, *corrections, kind="ledger", status=200, revision=None):
    name = f"originals/inventories/{name}"
    listed = [dict(zip(("column", "was", "now", "unit"), own, strict=False)) for own in corrections]
    revision = revision or client.page_data("columns", name=name)["revision"]
    tables = [{"sheet": "", "kind": kind, "corrections": listed}]
    return client.api("correct", {"name": name, "revision": revision, "tables": tables}, status)


def read(client):
    inputs = client.server.session.workspace.inputs()
    tables = retrofit.read_columns(list(inputs.inventories), mappings=inputs.mappings)
    return [{own.input: own.examples[0][1] for own in table.columns if own.input} for table in tables]


def test_a_file_gets_its_role_from_its_content_and_reaches_the_command(client):
    for name, text in {
        "list.csv": LEDGER,
        "grid.csv": HAZARD,
        "limits.yaml": "rules: {}",
        "columns.yaml": "columns: {structure_id: 番号}",
        "bridge.yaml": "structure_id: B\nmembers: []",
    }.items():
        client.upload(name, text)
    revision = client.api("presets", {"overlays": ["kosa", "mean"], "revision": ""})["revision"]
    client.api("presets", {"overlays": [], "revision": ""}, 409)
    assert client.page_data("")["revision"] == revision
    assert client.server.session.workspace.inputs().command == (
        "retrofit assess originals/inventories/bridge.yaml originals/inventories/list.csv"
        " --mapping originals/mappings/columns.yaml --overlay kosa --overlay originals/overlays/limits.yaml"
        " --hazard originals/hazards/grid.csv --out out"
    )


@pytest.mark.parametrize(
    ("given", "kept"),
    [("橋梁一覧 (1).XLSX", "橋梁一覧_1.xlsx"), ("--out.csv", "out.csv"), ("<b>.c*v", "b.c_v"), ("", "file")],
)
def test_a_name_is_one_that_every_system_and_the_command_accept(given, kept):
    assert safe_name(given) == kept


def test_a_file_that_is_replaced_or_removed_is_kept(client):
    name = client.upload("a.csv", "first")["name"]
    client.upload("a.csv", "first")
    assert "already called a.csv" in client.upload("a.csv", "second", 409)["message"]
    client.upload("a.csv", "second", replace=1)
    client.api("remove", {"name": name})
    assert not (client.root / name).exists()
    assert [content for _, content in sorted(files_under(client.root / "earlier").items())] == [b"first", b"second"]


def test_an_unknown_table_is_mapped_by_hand_and_the_mapping_serves_the_next_file(client):
    name = client.upload("a.csv", "キー,ながさ,とし\nK1,3000,S45\n")["name"]
    assert "has no column structure_id" in client.api("file", name=name)["refusal"]
    assert "structure id" in correct(client, "a.csv", ("とし", "", "year_built"), status=400)["message"]
    stale = client.page_data("columns", name=name)["revision"]
    correct(client, "a.csv", ("キー", "", "structure_id"), ("ながさ", "", "bridge_length", "cm"), ("とし", "", "spans"))
    assert "another tab" in correct(client, "a.csv", ("とし", "", "name"), status=409, revision=stale)["message"]
    correct(client, "a.csv", ("とし", "spans", "year_built"))
    client.upload("b.csv", "とし,キー,ながさ\nH2,K2,900\n")
    assert read(client) == [
        {"structure_id": "K1", "bridge_length": "3000 cm", "year_built": "1970"},
        {"structure_id": "K2", "bridge_length": "900 cm", "year_built": "1990"},
    ]


def test_a_member_table_shows_a_problem_at_its_cell_and_its_headers_can_be_corrected(client):
    name = client.upload("m.csv", MEMBERS)["name"]
    excerpt = html.unescape(client.send("GET", f"en/columns?name={name}").text).partition('class="cells"')[2]
    assert all(part in excerpt for part in ("<b>D</b> depth", "<b>2</b> B1 P1", "<code>2</code>", "Is it in m?"))
    for bad, cause in ((("ピッチ", "", "depth", "mm"), "both give depth"), (("kind", "kind", ""), "cannot move")):
        assert cause in correct(client, "m.csv", bad, status=400)["message"]
    assert not (client.root / "mappings").exists()
    correct(client, "m.csv", ("depth", "depth", "depth", "m"))
    correct(client, "m.csv", ("ピッチ", "", "hoop_spacing", "cm"))
    assert read(client)[0].items() >= {"depth": "2 m", "hoop_spacing": "30 cm"}.items()
    assert client.api("file", name=name)["counts"] == {}
    assert (client.root / name).read_text(encoding="utf-8") == MEMBERS


def test_a_mended_file_takes_the_place_of_its_broken_namesake_in_any_role(client):
    workspace = client.server.session.workspace
    for broken, role in (("rules:\n  a: [1\n", "overlay"), ("rule: {}", "inventory"), ("rules: {a: {}}", "overlay")):
        assert workspace.role_of(client.upload("o.yaml", broken, replace=1)["name"]) == role
        client.upload("o.yaml", "rules: {}")
        assert workspace.inputs().command == "retrofit assess --overlay originals/overlays/o.yaml --out out"
    # A sound file gives way only on request, even while it waits for a broken one.
    client.upload("other.yaml", "rules: [")
    client.upload("o.yaml", "rule: {}", 409)


def test_each_file_of_a_zip_has_its_own_columns_and_a_zip_of_grids_is_a_hazard(client):
    assert client.api("upload", zipped({"a.csv": HAZARD}), name="grid.zip")["name"] == "originals/hazards/grid.zip"
    packed = zipped({"a.csv": "キー,とし\nK1,S45\n", "b.csv": LEDGER})
    name = client.api("upload", packed, name="both.zip")["name"]
    listed = [{"column": "キー", "was": "", "now": "structure_id"}, {"column": "とし", "was": "", "now": "year_built"}]
    tables = [{"sheet": "", "packed": "a.csv", "kind": "ledger", "corrections": listed}]
    client.api(
        "correct", {"name": name, "revision": client.page_data("columns", name=name)["revision"], "tables": tables}
    )
    assert [table["structure_id"] for table in read(client)] == ["K1", "B1"]


def test_only_a_listed_version_is_restored_or_given_out_and_the_list_has_pages(client, monkeypatch):
    monkeypatch.setattr("retrofit.web.file_routes._VERSIONS_SHOWN", 2)
    for text in "abcd":
        name = client.upload("a.csv", text, replace=1)["name"]
    pages = [re.findall(r'data-version="(.+?)"', client.send("GET", f"?earlier={n}").text) for n in (0, 1)]
    given = [[client.send("GET", f"earlier?version={own}&name={name}").text for own in page] for page in pages]
    assert given == [["c", "b"], ["a"]]
    for version in ("..", "", "2020-01-01_000000"):
        client.api("restore", {"version": version}, 404)
    assert client.send("GET", f"earlier?version={pages[1][0]}&name=../../{name}").status == 404


def test_a_sample_that_was_filled_with_other_rows_stays_and_so_do_its_members(client):
    client.api("samples", {})
    client.upload("own.csv", LEDGER.replace("B1", "DEMO-001"))
    client.upload("sample_bridges.csv", MEMBERS, replace=1)
    workspace = client.server.session.workspace
    for own in ("DEMO-001", "DEMO-002", "NEW"):
        workspace.write(members_file(own), MEMBERS.replace("B1", own).encode())
    client.api("samples/remove", {})
    assert [Path(name).name for name in workspace.files("inventory")] == ["own.csv", "sample_bridges.csv"]
    assert workspace.files("members") == (members_file("DEMO-001"), members_file("NEW"))
