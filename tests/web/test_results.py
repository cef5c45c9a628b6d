"""The results in Chromium, over two runs of one workspace: finding, the map, taking the list away, and what changed."""

import csv
import io
import re

import openpyxl
from playwright.sync_api import expect

from tests.members import WALL, pdf_text, rules

ODD = "=1+1 <b>&_x0041_"
HEADER = "橋梁番号,橋梁名,路線名,管理事務所,架設年,橋長(m),径間数,緊急輸送道路,緯度,経度\n"
FIRST = "007,霞ヶ浦大橋,国道1号,北部事務所,1965,60,3,○,36.03,138.16\n"
LAST = "GONE,旧橋,市道2号,北部事務所,2010,5,1,×,36.015,138.14\n"
LEDGER = (
    f"{HEADER}{FIRST}K2,サクラ橋,市道2号,南部事務所,1975,40.5,2,×,36.0,138.12\n"
    f"FAR,{ODD},市道2号,南部事務所,2005,8,1,×,43.0,141.3\nNOWHERE,無名橋,市道2号,北部事務所,2005,8,1,×,,\n"
    + "".join(f"N{n:03},第{n}号橋,市道3号,北部事務所,1985,{20 + n},2,×,36.0{n:03},138.2\n" for n in range(230))
)
LINE = {"kind": "support", "structure_id": "M", "member_id": "A1", "seat_length": "400", "has_restrainer": "false"}
FITS = """() => [document.documentElement, ...document.querySelectorAll('#list, #listing aside, #list :is(th, td)')]
    .filter((own) => own.scrollWidth > own.clientWidth + 1).map((own) => own.id || own.className || own.tagName)"""


def members(shear):
    example = dict(rules().kinds["support"].spec.example)
    rows = [WALL | {"structure_id": "M", "member_id": "W", "design_shear": shear}, example | LINE]
    writer = csv.DictWriter(text := io.StringIO(), list({**rows[0], **rows[1]}))
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def run(client, **files):
    for name, text in files.items():
        path = client.root / "originals" / ("overlays/limit.yaml" if name == "limit" else f"inventories/{name}.csv")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    status = client.finished(client.api("start", {"task": "run"}))
    assert status["state"] == "done", status
    return status["run"]


def ids(page):
    return page.locator("#list tbody td.id").all_text_contents()


def opened(page, address):
    page.goto(address)
    page.wait_for_selector("#list tbody tr")


def finding(page):
    for words, found in (
        ("霞ケ浦", ["007"]),
        ("さくら", ["K2"]),
        ("ｻｸﾗ　南部", ["K2"]),
        ("1965年架設 国道１号", ["007"]),
        ("さくら 北部", []),
    ):
        page.fill("#search", words)
        assert ids(page) == found, words
    page.click("#clear")
    # The wall governs or the line does, and the line's restrainers come under the name of its wider seat.
    for measure in ("post_installed_bars", "seat_extension", "restrainer"):
        page.select_option("#recommendation", measure)
        assert ids(page) == ["M"]
    page.click("#clear")
    page.select_option("#route", "市道2号")
    page.select_option("#office", "南部事務所")
    page.click("#list th.length")
    page.click("#list tbody tr:has-text('K2')")
    assert ids(page) == ["FAR", "K2"]

    def is_kept():
        expect(page.locator("#detail h2")).to_contain_text("K2 サクラ橋")
        assert (ids(page), page.input_value("#office")) == (["FAR", "K2"], "南部事務所")

    page.reload()
    is_kept()
    page.click("#language")
    page.wait_for_url(re.compile("/en/"))
    is_kept()
    page.go_back()
    is_kept()
    assert page.text_content("#shown") == "全 236 件のうち該当 2 件（2 件を表示）"
    page.click("#edit")
    page.click(".bar [data-to-list]")
    is_kept()
    page.click("nav a[href$=rules]")
    page.select_option("#runs", "now")
    page.wait_for_url(re.compile("run=now"))
    page.go_back()
    expect(page.locator("#runs")).not_to_have_value("now")
    page.click("nav [data-to-list]")
    is_kept()


def taking_away(page, folder):
    with page.expect_download() as download:
        page.click("#save-list")
    download.value.save_as(folder / "list.xlsx")
    sheet, conditions = openpyxl.load_workbook(folder / "list.xlsx")
    headers, *rows = sheet.values
    assert list(headers) == page.locator("#list th").all_text_contents()
    far, near = (dict(zip(headers, row, strict=True)) for row in rows)
    assert (near["構造物番号"], near["架設年"], near["橋長 (m)"], near["事務所"]) == ("K2", 1975, 40.5, "南部事務所")
    assert (far["名称"].replace("_x005F_", "_"), sheet["C2"].data_type, far["判定"]) == (ODD, "s", None)
    assert ("路線", "市道2号") in conditions.values
    page.click("#clear")
    page.select_option("#route", "市道3号")
    page.pdf(path=folder / "list.pdf", prefer_css_page_size=True)
    assert re.findall(r"N\d{3}|K2", pdf_text(folder / "list.pdf")) == [f"N{n:03}" for n in range(230)]
    assert len(ids(page)) == 200


def the_map(page):
    def area():
        page.evaluate("new Promise(requestAnimationFrame)")
        return [float(part) for part in page.get_attribute("#gsi", "href").partition("#")[2].split("/")[:3]]

    assert page.locator("#whereabouts button").all_text_contents() == ["位置なし 2 件", "離れた位置に 1 件"]
    level, *middle = area()
    assert middle == [36.015, 138.16]
    page.click("#zoom_in")
    assert area() == [level + 1, *middle]
    box = page.locator("#map").bounding_box()
    x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x - 40, y + 40)
    page.mouse.up()
    assert area()[1] > 36.015 and area()[2] > 138.16 and page.locator("#detail h2").count() == 0
    page.click("#strays")
    assert area()[1] == 39.5
    page.click("#fit")
    # GONE is a quarter of the way from the west, and is beyond the first 200 rows.
    page.mouse.click(x - box["width"] * (880 - 150) / 880 / 4, y)
    expect(page.locator("#list tr.chosen td.id")).to_have_text("GONE")
    expect(page.locator("#list tr.chosen")).to_be_in_viewport()
    assert page.get_attribute("#gsi", "href") == "https://maps.gsi.go.jp/#17/36.015000/138.140000/"
    page.click("#unplaced")
    assert sorted(ids(page)) == ["M", "NOWHERE"]


def what_changed(page, first, second):
    expect(page.locator("#changed-files")).to_have_text("ledger.csv (changed), members.csv (changed)")
    assert "GONE 旧橋" in page.text_content("#gone")
    page.click("[data-change=own]")
    assert (
        sorted(ids(page)) == sorted(page.locator("#list tr.altered td.id").all_text_contents()) == ["007", "M", "NEW"]
    )
    for change, found in (("screening", ["007"]), ("measure", ["M"]), ("added", ["NEW"])):
        page.select_option("#change", change)
        assert ids(page) == found
    page.click("#clear")
    page.click("#list tbody tr:has-text('K2')")
    expect(page.locator("#changed")).to_contain_text("Other structures moved its rank")
    page.click("#changes [data-id='007']")
    expect(page.locator("#list .chosen td.change")).to_contain_text(re.compile(r"Urgent → .*Rank: [12] → 2\d\d"))
    expect(page.locator("#changed")).to_contain_text("1965 → 2015")
    page.select_option("#runs", first)
    page.wait_for_url(re.compile(f"run={first}&"))
    page.select_option("#against", second)
    expect(page.locator("#gone")).to_contain_text("NEW")
    page.go_back()
    page.go_back()
    expect(page.locator("#list .chosen td.year")).to_have_text("2015")
    assert (page.input_value("#runs"), page.input_value("#against")) == (second, first)


def layout(page):
    page.wait_for_selector("#changes h2")
    page.wait_for_selector(".answer")
    for width, height in ((1280, 720), (768, 1024)):
        page.set_viewport_size({"width": width, "height": height})
        assert page.evaluate(FITS) == [], width
        page.evaluate("document.querySelector('aside').scrollTop = 1e6")
        expect(page.locator("#detail h2")).to_be_in_viewport(ratio=1)


def the_workbook_has_the_lists_measures(page):
    with page.expect_download() as download:
        page.click("[data-task=workbook]")
    sheet = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes()))["Overview"]
    headers, *rows = sheet.values
    (measures,) = (row[headers.index("Measures")] for row in rows if row[1] == "M")
    assert measures == page.text_content("#list .chosen td.recommendation") and "Restrainer" in measures
    assert sheet.row_dimensions[next(row[0] for row in rows if row[1] == "M") + 1].height >= 30
    assert sheet.sheet_properties.pageSetUpPr.fitToPage and sheet.page_setup.orientation == "landscape"


def test_an_officer_finds_bridges_takes_the_list_away_and_sees_what_changed(client, page, tmp_path):
    address, trouble = client.server.address, []
    page.set_default_timeout(60_000)
    expect.set_options(timeout=60_000)
    page.on("pageerror", trouble.append)
    page.on("request", lambda request: request.url.startswith((address, "blob:")) or trouble.append(request.url))
    first = run(client, ledger=LEDGER + LAST, members=members(400))
    opened(page, f"{address}results")
    assert f"run={first}" in page.url and page.locator("#changes, #against").count() == 0
    finding(page)
    taking_away(page, tmp_path)
    opened(page, f"{address}results")
    the_map(page)

    mended = LEDGER.replace("1965,60,3,○", "2015,6,1,×") + LAST.replace("GONE", "NEW")
    second = run(client, ledger=mended, members=members(100))
    opened(page, f"{address}en/results")
    what_changed(page, first, second)
    for language in ("", "en/"):
        opened(page, f"{address}{language}results?id=M")
        layout(page)
    the_workbook_has_the_lists_measures(page)

    # As after the samples: nothing of the run before is left, and not every row is news.
    (client.root / "originals/inventories/members.csv").unlink()
    run(client, ledger=HEADER + LAST)
    opened(page, f"{address}results")
    expect(page.locator("#against")).to_have_value("")
    assert page.locator("#changes, .altered").count() == 0
    page.select_option("#against", second)
    expect(page.locator("#list tr.altered")).to_have_count(1)
    assert trouble == []


def test_an_edited_overlay_is_named_and_so_is_its_rule(client):
    overlay = """sources:
  ours: {short: {en: Ours, ja: 要領}, cite: {en: Our manual, ja: 設計要領}}
rules:
  screening.unrestrained_length: {value: LENGTH, source: {ref: ours}, evidence: policy}
"""
    ledger = HEADER + "S,単径間橋,市道2号,北部事務所,1965,20,1,×,36,138\n"
    first = run(client, ledger=ledger, limit=overlay.replace("LENGTH", "25 m"))
    client.api("save", {"id": "X", "rows": [LINE | {"structure_id": "X"}]}, overwrite=1)
    second = run(client, limit=overlay.replace("LENGTH", "16 m"))
    found = client.api("changes", run=second, against=first)
    assert "limit.yaml (changed)" in found["html"] and "ledger.csv" not in found["html"] and not found["same_rules"]
    assert "What was entered for X (added)" in found["html"]
    (mark,) = (own for own in found["marks"] if own["id"] == "S")
    assert "(25 m → 16 m)" in client.api("causes", run=second, against=first, id=mark["id"])[0]
    for kept in client.root.glob(".cache/stamps/*.files.json"):
        kept.unlink()
    assert "is not on record" in client.api("changes", run=second, against=first)["html"]
    client.api("changes", status=404, run=second, against="..")
