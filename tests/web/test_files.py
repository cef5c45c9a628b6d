"""Uploads, and corrections of how their columns are read."""

import html

import pytest

import retrofit
from retrofit.web.uploads import safe_name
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
