"""A bridge that decks describe, in the form."""

import html
import json
import re

import polars as pl
from playwright.sync_api import expect

from retrofit.web.workspace import members_file
from tests.members import SAMPLES
from tests.web.test_journey import PATIENCE, shows
from tests.web.test_members import assessed, text_of

BRIDGE = "DEMO-RIVER-BRIDGE"
SAMPLE = pl.read_csv(SAMPLES / "bridges.csv", infer_schema=False).filter(structure_id=BRIDGE)


def copies_of(client, rows=SAMPLE):
    client.upload("b.csv", rows.write_csv())
    copies = client.page_data("structure", id=BRIDGE)["uploaded"]
    assert not any(copy["locked"] for copy in copies)
    return {copy["cells"]["member_id"]: copy["cells"] for copy in copies}


def edit(client, *rows):
    return client.api("edit", {"id": BRIDGE, "rows": rows})


def test_a_pier_under_a_deck_is_asked_for_its_height_and_not_for_its_load(client):
    def asked(**query):
        return re.findall(r'data-name="(\w+)"', client.api("form", kind="pier", **query)["html"].split("<details")[0])

    loads = {"shear_span", "shear_span_across", "superstructure_weight", "dead_reaction"}
    assert (loads - set(asked()), "pier_height" in asked()) == (set(), False)
    assert (loads & set(asked(under_decks=1)), "pier_height" in asked(under_decks=1)[:3]) == (set(), True)
    assert edit(client, copies_of(client)["P1"] | {"pier_height [mm]": ""})["missing"] == ["pier_height"]


def test_an_edit_to_a_deck_reaches_its_piers_and_the_run(client):
    rows = copies_of(client)
    assert "8500 mm 10000 mm" in (before := text_of(edit(client, rows["P1"])["derived"])) and "5400 kN" in before
    changed = rows["D1"] | {"deck_weight [kN]": "4321", "span_lengths [m]": "28+32"}
    answer = edit(client, rows["P1"], changed)
    assert "4321 kN" in text_of(answer["derived"])
    whole = client.api("whole", draft := {"id": BRIDGE, "rows": [changed]})
    client.api("save", draft)
    run = assessed(client)
    along = run.members.row(by_predicate=pl.col("member_id") == "P1-along", named=True)
    assert abs(float(re.search(r"Utilisation ([\d.]+)", text_of(answer["outcome"]))[1]) - along["utilisation"]) <= 0.01
    assert set(whole["measures"]) == set(run.members.filter(verdict="ng")["member_id"])
    assert (whole["verdicts"][f"{whole['own_source']}:2"], ">28<" in whole["side_view"]) == ("ok", True)

    # A newer table with other bearings must not be hidden by the edit.
    client.upload("b.csv", SAMPLE.write_csv().replace("M-F-M", "F-M-M"), replace=1)
    assert assessed(client).members.filter(member_id="D1")["verdict"][0] == "invalid"


def test_a_laid_out_line_is_judged_in_the_form_as_in_a_run(client):
    copies_of(client)
    view, run = client.api("whole", {"id": BRIDGE, "rows": []})["side_view"], assessed(client).members
    lines = [json.loads(html.unescape(cells)) for cells in re.findall(r'data-cells="([^"]+)"', view)]
    assert [line["member_id"] for line in lines] == ["D1-A1", "D1-P1", "D2-P2", "D2-A2"]
    for line in lines:
        answer = edit(client, line)
        assert (answer["verdict"], answer["problems"]) == (run.filter(member_id=line["member_id"])["verdict"][0], [])
        assert (answer["read_as"]["seat_length"], answer["read_as"]["has_restrainer"]) == ("600 mm", "No")


def test_spans_that_were_uploaded_in_another_unit_keep_their_lengths(client):
    in_mm = pl.col("span_lengths [m]").str.replace("30", "30000")
    rows = copies_of(client, SAMPLE.with_columns(in_mm).rename({"span_lengths [m]": "span_lengths [mm]"}))
    assert [rows[name]["span_lengths [m]"] for name in ("D1", "D2")] == ["30+30", "30"]


def test_names_are_offered_from_the_spans_and_a_bad_list_is_marked(client):
    first = {"member_id": "D1", "kind": "deck", "span_lengths [m]": "2@25+15"}
    assert edit(client, first)["offers"] == {"substructures": "A1-P1-P2-A2"}
    first |= {"substructures": "A1-P1-P2-P3"}
    assert not {"substructures", "span_lengths"} & {*edit(client, first)["missing"], *edit(client, first)["offers"]}
    second = {"member_id": "D2", "kind": "deck", "span_lengths [m]": "2@30"}
    assert edit(client, second, first)["offers"] == {"substructures": "P3-P4-A2"}
    for header, text in (("span_lengths [m]", "25+25"), ("span_lengths [m]", "2@2S+15"), ("bearings", "M-X-M-M")):
        errors = [
            own["column"] for own in edit(client, first | {header: text})["problems"] if own["severity"] == "error"
        ]
        assert [column.split(" [")[0] for column in errors] == [header.split(" [")[0]]


def test_a_new_bridge_is_entered_through_its_side_view(client, page, book):
    def fill(kind, *but):
        for name, value in book.kinds[kind].spec.example_in_bridge.items():
            if name not in but:
                control = page.locator(f"#in-{name}")
                (control.select_option if control.evaluate("own => 'options' in own") else control.fill)(value)

    def saved():
        page.click("#save")
        shows(page, "#saved", "All saved")
        return pl.read_csv(client.root / members_file("N"))["member_id"].to_list()

    trouble = []
    page.on("pageerror", trouble.append)
    page.goto(f"{client.server.address}en/structure?id=N")
    page.click("#advice .primary")
    fill("deck", "substructures")
    page.click("text=Use A1-P1-A2")
    page.click("#side-view [aria-label='P1: Pier not listed']")
    expect(page.locator("#in-member_id")).to_have_value("P1", timeout=PATIENCE)
    fill("pier")
    shows(page, "#derived", "5000 kN")
    shows(page, "#later", re.compile(r"\w"))

    page.press("#side-view:not([aria-busy]) [data-name='Bearings of D1 on A2']", "Enter")
    expect(page.locator("#in-seat_length")).to_have_attribute("placeholder", "900 mm (derived)", timeout=PATIENCE)
    assert saved() == ["D1", "P1"]
    page.fill("#in-seat_length", "500")
    assert saved() == ["D1", "P1", "D1-A2"]
    page.fill("#in-seat_length", "")
    assert saved() == ["D1", "P1"]
    page.click("#side-view [data-name=D1]")
    expect(page.locator("#members [role=tab]")).to_have_count(2)
    assert (trouble, assessed(client).problems.is_empty()) == ([], True)
