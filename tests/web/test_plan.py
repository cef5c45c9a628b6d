"""The page of the programme, through its routes and once in Chromium."""

import base64
import io
import json
import re
import shutil

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

import retrofit
from retrofit.programme.record import open_plan
from retrofit.web import plan_files
from tests.members import ROOT, pdf_text

NAME = "<img src=x onerror=window.ran=1>橋"
LEDGER = f"""橋梁番号,橋梁名,路線名,架設年,橋長(m),径間数,緊急輸送道路
B1,{NAME},市道1号,S47,60,2,○
B2,古橋,市道2号,S40,90,3,
"""
PRICES = {
    "record_check": "10万",
    "survey": "200万",
    "design": "1,000万",
    "pier_works": "3000万",
    "support_works": "500万",
}
TYPED = {"budget": "2億", "start": "R9", "years": "5", "prices": PRICES}
RUN = "2026-04-01_090000"


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    (ledger := tmp_path_factory.mktemp("plan") / "ledger.csv").write_text(LEDGER, encoding="utf-8")
    retrofit.assess([ledger], out := ledger.with_name("run"), reports="none")
    return out


@pytest.fixture
def owner(client, run):
    shutil.copytree(run, client.root / "runs" / RUN)
    return client


def planned(client, search="", **changes):
    return client.api("plan", {"typed": TYPED | changes, "search": search})


def cells(answer, structure_id):
    """By year, each step and its cost in millions."""
    rows = answer["parts"]["tables"].partition(f'<tbody data-id="{structure_id}">')[2].partition("</tbody>")[0]
    return {int(year): f"{step} {cost}" for year, step, cost in re.findall(r'data-year="(\d+)">(\w+)<br>([^<]+)', rows)}


def fix(**own):
    return [{"structure_id": "B1", **own}]


def test_without_a_run_the_page_says_what_to_do(client):
    assert "run the assessment" in client.send("GET", "en/plan").text
    client.api("plan", {"typed": TYPED}, 404)


def test_the_schedule_follows_the_terms_and_a_run_is_read_once(owner, monkeypatch):
    before = sorted(owner.root.rglob("*"))
    assert owner.page_data("plan")["typed"]["prices"] == {}
    monkeypatch.delattr(plan_files, "bridges_of")
    # One pier and three support lines: 30 + 3 * 5.
    assert list(cells(answer := planned(owner), "B1").values())[-2:] == ["Design 10.0", "Works 45.0*"]
    assert (answer["wrong"], answer["missing"], answer["made_up"]) == ({}, [], [])
    assert "<img" not in answer["parts"]["tables"]
    assert cells(planned(owner, fixed=fix(year="R13", cost="7000万")), "B1")[2031] == "Works 70.0"
    assert cells(planned(owner, fixed=fix(step="design", is_done=True)), "B1") == {2027: "Works 45.0*"}
    assert cells(planned(owner, fixed=fix()), "B1") == cells(answer, "B1")
    assert "would fund it" in planned(owner, budget="2000万")["parts"]["tables"]
    assert "1,400.0" in planned(owner, budget="2億, 3億")["parts"]["totals"]

    monkeypatch.setattr("retrofit.web.plan_view.MOST_DRAWN", 1)
    assert "the first 1 of 2" in (capped := planned(owner))["parts"]["tables"]
    assert [bool(cells(own, "B2")) for own in (capped, planned(owner, "ｂ２"))] == [False, True]
    assert [path for path in sorted(owner.root.rglob("*")) if ".cache" not in path.parts] == [
        path for path in before if ".cache" not in path.parts
    ]


def test_each_fault_is_told_at_its_own_field(owner):
    for changes, place, words in (
        ({"budget": "たくさん"}, "budget", "not an amount"),
        ({"budget": "0"}, "budget", "is 0"),
        ({"budget": "200", "fixed": fix(cost="7000万")}, "budget", "cheapest step"),
        ({"budget": "1億,1億,1億", "years": "2"}, "budget", "3 amounts"),
        ({"start": "来年"}, "start", "not one year"),
        ({"years": "51"}, "years", "1 to 50"),
        ({"since": "gone"}, "since", "no longer has"),
        ({"prices": PRICES | {"pier_works": "30000"}}, "prices.pier_works", "¥30,000 is outside"),
        ({"prices": PRICES | {"design": "1O00"}}, "prices.design", "not an amount"),
        ({"prices": PRICES | {"river_factor": "150"}}, "prices.river_factor", "from 1 to 10"),
        ({"fixed": fix(year="20277")}, "fixed.0.year", "not one year"),
        ({"fixed": fix(cost="7000")}, "fixed.0.cost", "too little"),
        ({"fixed": [{"structure_id": "B9", "year": "2030"}]}, "fixed.0", "no such bridge"),
        ({"fixed": fix(year="2030", cost="3億")}, "fixed", "In 2030"),
    ):
        answer = planned(owner, **changes)
        assert (answer["parts"], list(answer["wrong"]), answer["missing"]) == (None, [place], []), changes
        assert words in answer["wrong"][place]
        assert "--" not in answer["wrong"][place]
    blank = planned(owner, budget=" ", prices=PRICES | {"design": ""})
    assert (blank["parts"], blank["wrong"], blank["missing"]) == (None, {}, ["budget", "prices.design"])
    owner.api("plan/keep", {"typed": TYPED | {"budget": ""}}, 400)


def test_what_was_typed_is_kept_and_nothing_is_overwritten_unseen(owner):
    (owner.root / "programme.json").write_text("{damaged")
    assert "could not be read" in owner.send("GET", "en/plan").text
    first = {"typed": TYPED | {"budget": "2おく"}, "revision": owner.page_data("plan")["revision"]}
    owner.api("plan/save", first | {"keeps_earlier": True})
    owner.api("plan/save", first | {"typed": TYPED}, 409)
    assert owner.page_data("plan")["typed"]["budget"] == "2おく"
    owner.api("plan/save", {"typed": TYPED, "revision": None})
    damaged, overwritten = (path.read_text("utf-8") for path in sorted(owner.root.glob("earlier/*/programme.json")))
    assert (damaged, json.loads(overwritten)["budget"]) == ("{damaged", "2おく")


def test_a_kept_plan_is_compared_with_a_later_one(owner):
    name = owner.api("plan/keep", {"typed": TYPED})["name"]
    assert open_plan(owner.root / "plans" / name).record.options.budgets == [200_000_000] * 5
    assert "Slipped" not in planned(owner, since=name)["parts"]["tables"]
    assert "Slipped" in planned(owner, since=name, fixed=fix(year="2031"))["parts"]["tables"]


def test_prices_come_from_a_file_and_made_up_ones_are_only_for_the_samples(owner):
    def load(content, status=200, name="単価.csv"):
        return owner.api("plan/prices", {"name": name, "content": base64.b64encode(content).decode()}, status)

    assert load("項目,単価(千円)\ndesign,12000\n".encode("cp932")) == {"design": "12,000,000"}
    assert load(b"item,price\ndesign,12\n", 400)["message"].startswith("単価.csv")
    assert "no price filled in" in load(b"item,price\ndesign,\n", 400)["message"]
    assert "load-made-up" not in owner.send("GET", "plan").text
    owner.api("plan/made_up_prices", status=400)
    copied = load((ROOT / "samples/programme/made_up_prices.csv").read_bytes())
    assert planned(owner, prices=PRICES | {"railway_factor": "2"})["made_up"] == []
    assert "prices.design" in planned(owner, prices=copied)["made_up"]


def test_the_blank_table_comes_back_filled_in(owner):
    (connection := owner.connection()).request("GET", owner.home + "prices")
    book = load_workbook(io.BytesIO(connection.getresponse().read()))
    connection.close()
    next(row for row in book.active.rows if row[0].value == "design")[1].value = 12_000_000
    book.save(filled := io.BytesIO())
    file = {"name": "prices.xlsx", "content": base64.b64encode(filled.getvalue()).decode()}
    assert owner.api("plan/prices", file) == {"design": "12,000,000"}


def test_the_document_has_the_terms_as_they_are_typed(owner):
    job = owner.finished(owner.api("plan/download", {"typed": TYPED | {"start": "2041"}, "file": "document"}))
    assert (job["state"], job["file"], job["messages"]) == ("done", "programme.pdf", [])
    text = pdf_text(owner.server.session.jobs[job["id"]].file)
    assert ("2045" in text, "2046" in text, "古橋" in text) == (True, False, True)


CUT_OFF = """() => [...document.querySelectorAll("html, header, .bar, #terms, #schedule, .scrolls, .field")]
  .filter((own) => own.scrollWidth > own.clientWidth + 1).map((own) => own.id || own.className || own.tagName)"""


def test_from_the_samples_to_the_workbook(client, page, tmp_path):
    def settled():
        expect(page.locator("#keep")).to_be_enabled(timeout=30_000)

    client.api("samples", {})
    assert client.finished(client.api("start", {"task": "run"}))["state"] == "done"
    trouble = []
    page.on("pageerror", lambda error: trouble.append(error))
    page.set_default_timeout(30_000)
    page.set_viewport_size({"width": 1280, "height": 800})
    page.goto(client.server.address + "plan")
    expect(page.locator("[data-field='prices.design']")).to_have_class(re.compile("missing"))
    page.fill("[name=start]", "2027")
    page.fill("[name=budget]", "2おく")
    expect(page.locator("#said-budget")).to_contain_text("金額として読めません")
    page.locator("#stopped .link").last.click()
    expect(page.locator(".missing input").last).to_be_focused()
    page.click("#load-made-up")
    expect(page.locator("#made-up")).to_be_visible()

    held = []
    page.route("**/api/plan?*", lambda route: held.append(route), times=1)
    with page.expect_request("**/api/plan?*"):
        page.fill("[name=budget]", "9億")
    page.fill("[name=budget]", "4億")
    held[0].continue_()
    settled()
    assert page.locator("#by-year .budget td").first.inner_text() == "400.0"

    first = page.locator("#bridges tbody").first
    first.locator(".to-fix").click()
    page.keyboard.type("R15")
    settled()
    assert first.locator(".works").get_attribute("data-year") == "2033"
    assert page.evaluate(CUT_OFF) == []
    page.fill("[name=budget]", "5億")
    page.click("#language")
    page.wait_for_url("**/en/plan")
    settled()
    assert (page.input_value("[name=budget]"), page.input_value("[data-key=year]")) == ("5億", "R15")
    assert page.evaluate(CUT_OFF) == []
    page.click(".release")
    settled()
    assert first.locator(".works").first.get_attribute("data-year") < "2033"

    with page.expect_download() as download:
        page.click("[data-file=workbook]")
    download.value.save_as(path := tmp_path / download.value.suggested_filename)
    assert path.name == "programme.xlsx"
    values = {cell for sheet in load_workbook(path) for row in sheet.values for cell in row}
    assert first.get_attribute("data-id") in values
    assert trouble == []
