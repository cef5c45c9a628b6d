"""The form in Chromium. One server and one page serve all of it."""

import re
from pathlib import Path

from playwright.sync_api import expect

from retrofit.web.workspace import members_file
from tests.members import SAMPLES
from tests.web.test_journey import shows
from tests.web.test_members import assessed

TABLES = Path(__file__).with_name("tables")
WAIT = 60_000
CUT_OFF = """() => [document.documentElement, ...document.querySelectorAll(".bar, .bar h1, #whole, .finding, #entry, #panes > *, .field, .field input")]
  .filter((own) => own.checkVisibility() && (own.scrollWidth > own.clientWidth + 1
    || (own.matches("#whole, .finding") && own.scrollHeight > own.clientHeight + 1)))
  .concat([...document.querySelectorAll("#form select")].filter((own) => own.checkVisibility() && own.clientHeight < 20))
  .map((own) => own.id || own.className || own.tagName)"""


def visit(client, page, structure_id, member=None, lang="en/"):
    page.goto(f"{client.server.address}{lang}structure?id={structure_id}")
    if member:
        page.click(f"#members [role=tab]:has-text('{member}')")
        expect(page.locator("#in-member_id")).to_have_value(member, timeout=WAIT)


def save(page):
    page.click("#save")
    shows(page, "#saved", "All saved")


def trials_give_what_the_run_gave_and_outlast_a_change_of_tab(client, page):
    visit(client, page, "TOKYO-BAY-U", "4-outer")
    page.click("#views [value=trial]")
    page.click("text=Try: Wall thickening")
    shows(page, "#trial", re.compile(r"VerdictNG 1\.16 ShearOK.*Wall thickening t=150", re.S))
    page.click("text=Try: Post-installed shear bars")
    shows(page, "#trial", "OK 0.48")
    expect(page.locator("#compared")).to_be_in_viewport(ratio=0.95)
    page.click("#members >> text=3-outer")
    expect(page.locator("#tried input")).to_have_count(0)
    page.click("#members >> text=4-outer")
    shows(page, "#trial", "OK 0.48")
    page.fill("#tried [name^=post_installed_cross]", "")
    page.click("#trial:not([aria-busy]) [data-try=post_installed_cross_spacing]")
    expect(page.locator("#tried [name^=post_installed_cross]")).to_be_focused()
    assert page.text_content("#saved") == "All saved"


def a_doubt_is_at_its_field(client, page):
    visit(client, page, "DEMO-MODERN-BRIDGE", "P1")
    page.fill("#in-hoop_area", "4-D22@55")
    shows(page, ".field.doubted[data-name=hoop_area] .said", "Is the spacing in cm?")
    expect(page.locator(".field.doubted .link")).to_be_in_viewport()
    assert page.locator(".field.missing, .field.doubted").count() == 1
    page.click(".field.doubted >> text=The value is right")
    expect(page.locator(".field.doubted")).to_have_count(0, timeout=WAIT)
    assert page.input_value("#in-values_confirmed") == "hoop_spacing"


def enter_passes_through_lists_and_waits_for_a_conversion(page):
    def focused():
        return page.evaluate("document.activeElement.id")

    order = page.eval_on_selector_all("#form > .fields :is(input, select)", "all => all.map((own) => own.id)")
    assert page.locator("#form > .fields select").count() >= 2
    page.focus(f"#{order[0]}")
    for name in order[1:]:
        page.keyboard.press("Enter")
        assert focused() == name
    page.keyboard.press("Shift+Enter")
    assert focused() == order[-2]

    page.fill("#in-bar_diameter", "")
    method = page.context.new_cdp_session(page)
    method.send("Input.imeSetComposition", {"text": "にだん", "selectionStart": 3, "selectionEnd": 3})
    method.send("Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": "Enter", "windowsVirtualKeyCode": 13})
    method.send("Input.insertText", {"text": "D32@125 2段"})
    # Safari's order: the composition has ended when its Enter arrives.
    method.send("Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": "Enter", "windowsVirtualKeyCode": 229})
    assert (focused(), page.input_value("#in-bar_diameter")) == ("in-bar_diameter", "D32@125 2段")
    page.keyboard.press("Enter")
    assert focused() != "in-bar_diameter"


def a_finished_ledger_row_is_edited(client, page):
    visit(client, page, "DEMO-001")
    expect(page.locator("#whole .badge")).to_have_text("Assess", timeout=WAIT)
    page.fill("#in-spans", "4")
    save(page)
    assert page.input_value("#in-pier_retrofit") == "done"


def a_newer_upload_is_noticed(client, page):
    for structure_id in ("C-3", "C-2"):
        visit(client, page, structure_id, "A1")
        page.fill("#in-dead_reaction", "1300")
        save(page)
    client.upload("carried.csv", (TABLES / "carried_newer.csv").read_text(), replace=1)
    page.click("#pdf")
    shows(page, "#question", "changed in another tab")
    assert client.server.session.workspace.runs() == []
    with page.expect_navigation():
        page.click("#ask [value=reload]")
    expect(page.locator("#differences tbody td")).to_have_text(
        ["1200 kN", "1300 kN", "500 mm", "1100 mm"], timeout=WAIT
    )
    page.click("#differences >> text=500 mm")
    expect(page.locator("#in-seat_length")).to_have_value("500")
    page.click("#confirm")
    shows(page, "#outcome", "NG")
    save(page)
    assert page.evaluate("isCurrent()")
    client.api("save", {"id": "C-2", "rows": []}, overwrite=1)
    page.evaluate("dispatchEvent(new Event('focus'))")
    expect(page.locator("#stale")).to_be_visible()

    visit(client, page, "C-3")
    shows(page, "#checks", "no longer in any file")
    page.click("#drop-gone")
    page.click("#ask [value=delete]")
    save(page)
    assert not (client.root / members_file("C-3")).exists()


def a_near_id_and_a_range_error_are_named(client, page):
    visit(client, page, "ｔ－ｍ")
    page.click("#namesakes >> text=Open T-M")
    shows(page, ".field.wrong[data-name=depth] .said", "outside the plausible range")
    assert page.locator("#namesakes").count() == 0


def nothing_is_cut_off(client, page):
    for lang in ("", "en/"):
        visit(client, page, "DEMO-RIVER-BRIDGE", "P1", lang)
        if lang:
            page.click("#language")
            page.wait_for_url(lambda address: "/en/" not in address)
            page.go_back()
            expect(page.locator("#in-member_id")).to_have_value("P1", timeout=WAIT)
        page.wait_for_selector("#later:not([aria-busy])")
        page.eval_on_selector_all("#form details", "all => all.forEach((own) => (own.open = true))")
        page.locator("#form .field:visible").last.scroll_into_view_if_needed()
        assert page.evaluate(CUT_OFF) == []
        for selector in (".bar h1", "#whole .badge"):
            expect(page.locator(selector)).to_be_in_viewport(ratio=1)


def test_the_form(client, page):
    trouble = []
    page.on("pageerror", trouble.append)
    page.on("dialog", lambda leaving: leaving.accept())
    page.set_default_timeout(WAIT)
    page.set_viewport_size({"width": 1280, "height": 720})
    client.api("samples", {})
    for path in (SAMPLES / "tunnel_wall.csv", TABLES / "carried.csv", TABLES / "slip_m.csv"):
        client.upload(path.name, path.read_text())
    trials_give_what_the_run_gave_and_outlast_a_change_of_tab(client, page)
    a_doubt_is_at_its_field(client, page)
    enter_passes_through_lists_and_waits_for_a_conversion(page)
    a_finished_ledger_row_is_edited(client, page)
    a_newer_upload_is_noticed(client, page)
    a_near_id_and_a_range_error_are_named(client, page)
    nothing_is_cut_off(client, page)
    assert trouble == []


def test_no_row_of_the_sample_town_with_finished_work_is_locked_or_changed_by_its_copy(client):
    client.upload("town.csv", text := (SAMPLES / "ledgers" / "town.csv").read_text())
    before, ids = assessed(client).structures, [line.split(",")[0] for line in text.splitlines() if "済" in line]
    for structure_id in ids:
        (copy,) = client.page_data("structure", id=structure_id)["uploaded"]
        assert not copy["locked"]
        client.api("save", {"id": structure_id, "rows": [copy["cells"]]})
    columns = ["structure_id", "screening", "reason", "next_step"]
    assert (len(ids), assessed(client).structures[columns].rows()) == (9, before[columns].rows())


def test_a_copied_cell_that_could_not_be_read_keeps_its_own_reason(client):
    client.upload("m.csv", (TABLES / "slip_m.csv").read_text().replace(",933,", ',"1,933",'))
    row = client.page_data("structure", id="T-M")["uploaded"][0]["cells"]
    problems = client.api("edit", {"id": "T-M", "rows": [row]})["problems"]
    assert ["could be 1933 or 1.933" in own["text"] for own in problems if own["severity"] == "error"] == [True]


def test_a_ledgers_words_and_unread_cells_keep_their_class_in_a_copy(client):
    rows = ["S40,H25済,未,", "不明,一部済,不要,", "S40,ほげ,済,", "S40以前,施工中,－,H10拡幅", "S40,未,不明,撤去予定"]
    lines = [f"B{number},橋{number},40,3,{row}" for number, row in enumerate(rows)]
    client.upload("l.csv", "\n".join(["橋梁番号,橋梁名,橋長(m),径間数,架設年,橋脚補強,落橋防止,備考", *lines]))
    before = assessed(client).structures["structure_id", "screening"].rows()
    for structure_id, _ in before:
        (copy,) = client.page_data("structure", id=structure_id)["uploaded"]
        assert not copy["locked"]
        client.api("save", {"id": structure_id, "rows": [copy["cells"]]})
    assert (len(before), assessed(client).structures["structure_id", "screening"].rows()) == (5, before)
