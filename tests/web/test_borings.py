"""Boring logs in the app."""

import re
import zipfile
from pathlib import Path

import polars as pl
from playwright.sync_api import expect

from tests.inventory.boring_xml import list_xml, log_xml, penetration, sample, water, write
from tests.members import PIER
from tests.web.test_files_in_chromium import drop

TESTS = [penetration(f"{metre}.15", 2, 30) for metre in range(1, 30)]
SOFT = log_xml(*TESTS, water(1), layers=[(8, "細砂"), (30, "粘土")])
FAR = ("35", "50", "0", "139", "0", "0")
SAND = sample(3.0, 3.5, 礫分=2.0, 砂分=86.0)
ROW = {"member_id": "P1"} | {name: str(value) for name, value in PIER.items()}


def lines_of(client, name):
    return client.api("file", name=f"originals/borings/{name}")["lines"]


def test_logs_are_known_by_their_content_and_tell_how_they_were_read(client, tmp_path):
    with zipfile.ZipFile(packed := tmp_path / "survey.zip", "w") as archive:
        archive.writestr("DATA/BED0001.XML", log_xml(name="Z-1").encode("cp932"))
        archive.writestr("DATA/BED0002.XML", log_xml()[:-30].encode("cp932"))
    client.api("upload", packed.read_bytes(), name="survey.zip")
    client.upload("STB0001.XML", list_xml(SAND, place=FAR))
    client.upload("BED0001.XML", SOFT)
    assert lines_of(client, "STB0001.xml")[0][0] == "warning"
    # Another survey's first log stays beside this one, and a corrected file asks.
    other = Path(client.upload("BED0001.XML", log_xml(place=FAR))["name"]).name
    client.upload("BED0001.XML", SOFT.replace("細砂", "中砂"), status=409)
    client.upload("typed.csv", "孔番,下端深度,土質名,N値\nT-1,5,砂,4\nT-2,5,砂,x\n")
    client.upload("members.csv", "structure_id,member_id,kind,depth,soil\nA,P1,pier,1800,sand\n")
    workspace = client.server.session.workspace
    assert (len(workspace.files("boring")), len(workspace.files("inventory"))) == (5, 1)
    assert lines_of(client, "STB0001.xml") == [["", "Soil tests of B-1"]]
    assert lines_of(client, other) == lines_of(client, "BED0001.xml") == [["", "Logs: B-1"]]
    assert lines_of(client, "typed.csv") == [["", "Logs: T-1"], ["error", "Row 3, N値: not a number"]]
    assert lines_of(client, "survey.zip")[1][1].startswith("DATA/BED0002.XML: Is no well-formed XML")
    assert "--boring originals/borings/typed.csv" in workspace.inputs().command


def test_an_edit_and_a_trial_stand_on_the_log_as_a_run_does(client):
    client.upload("BED0001.XML", SOFT)
    draft = {"id": "A", "rows": [ROW | {"ground_type": "", "boring": "B-1"}]}
    typed = {"id": "A", "rows": [ROW | {"ground_type": "III"}]}
    firmer = {"id": "A", "rows": [ROW | {"ground_type": "I"}]}
    for route, part in (("edit", "checks"), ("trial", "html")):
        answers = (client.api(route, own | {"tried": {"concrete_strength": "24"}}) for own in (draft, typed, firmer))
        logged, soft, firm = (re.findall(r"\d+\.\d+", own[part]) for own in answers)
        assert logged == soft != firm
    assert "Give the name of one as its boring log: B-1" in client.api("ground", typed)["html"]


def test_from_a_dropped_delivery_to_the_map_and_the_pier(client, page, tmp_path):
    home, trouble = f"{client.server.address}en/", []
    page.on("pageerror", lambda error: trouble.append(error))
    page.set_default_timeout(40_000)
    for name, text in {"DATA/BED0001.XML": SOFT, "TEST/STB0001.XML": list_xml(SAND), "INDEX_D.XML": "<gdata/>"}.items():
        write(tmp_path / "survey" / name, text)
    pl.DataFrame([ROW | {"structure_id": "A", "latitude": 35.62, "longitude": 139.48}]).write_csv(tmp_path / "pier.csv")
    page.goto(home)
    with page.expect_navigation():
        drop(page, [tmp_path / "survey", tmp_path / "pier.csv"])
    expect(page.locator("[data-role=boring] .status")).to_have_text(["Logs: B-1", "Soil tests of B-1"], timeout=40_000)
    with page.expect_navigation():
        page.click("[data-task=run]")
    expect(page.locator("#legend")).to_contain_text("⊕ Boring log", timeout=40_000)
    page.goto(f"{home}structure?id=A&view=ground")
    expect(page.locator("#ground")).to_contain_text("only the nearest", timeout=40_000)
    page.fill("#in-boring", "B-1")
    expect(page.locator("#ground h3")).to_contain_text("For P1", timeout=40_000)
    expect(page.locator("#ground svg")).to_contain_text("細砂")
    assert trouble == []


def test_the_samples_bring_their_log_and_take_it_away(client):
    workspace = client.server.session.workspace
    client.api("samples", {})
    assert lines_of(client, "sample_river_tests.xml") == [["", "Soil tests of B-1"]]
    assert client.page_data("")["has_only_samples"]
    client.api("samples/remove", {})
    assert workspace.files("boring") == ()
