"""From the samples to an owner's files and back, on a machine without Pango."""

from pathlib import Path

from playwright.sync_api import expect

from retrofit.resources import bundled
from retrofit.web.workspace import members_file
from tests.inventory.test_archives import LEDGERS, zipped
from tests.web.test_guards import files_under
from tests.web.test_messages import FOREIGN

CUT_OFF = """() => [...document.querySelectorAll("body, header, .bar, .bar *, main, main *")].filter((own) =>
  own.checkVisibility() && !own.matches("select, option") && own.clientWidth && own.scrollWidth > own.clientWidth + 1
).map((own) => own.outerHTML.slice(0, 80))"""


def drop(page, files):
    """The browser's own drag and drop, as from a file manager."""
    session, data = page.context.new_cdp_session(page), {"items": [], "dragOperationsMask": 1}
    for kind in ("dragEnter", "dragOver", "drop"):
        event = {"type": kind, "x": 400, "y": 170, "data": data | {"files": [*map(str, files)]}}
        session.send("Input.dispatchDragEvent", event)


def test_samples_zips_versions_and_downloads(client, page, tmp_path, monkeypatch):
    monkeypatch.setattr("retrofit.report.rendering.pango.load_weasyprint", lambda: None)
    workspace, home, trouble = client.server.session.workspace, f"{client.server.address}en/", []
    page.on("pageerror", lambda error: trouble.append(error))
    page.set_default_timeout(40_000)
    page.set_viewport_size({"width": 1280, "height": 800})

    def written(name, content):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    def press(selector):
        with page.expect_navigation():
            page.click(selector)

    def add(*files):
        with page.expect_navigation():
            drop(page, files)

    def listed():
        return [Path(row.get_attribute("data-name")).name for row in page.locator("#files tbody tr").all()]

    def status(name):
        page.wait_for_function("() => !byId('files').innerText.includes('Reading…')")
        return page.inner_text(f"#files [data-name$='/{name}'] .status")

    # The first real file offers to remove the samples. An edited member goes with them, and comes back with them.
    client.api("samples", {})
    workspace.write(edited := members_file("DEMO-001"), b"structure_id,member_id,kind\nDEMO-001,P1,pier\n")
    before = files_under(client.root / "originals"), files_under(client.root / "members")
    page.goto(home)
    ledgers = {
        "北部/橋梁一覧表.csv": (LEDGERS / "north.csv").read_bytes(),
        "南部.csv": (LEDGERS / "south.csv").read_bytes(),
    }
    drop(page, [written("台帳.zip", zipped(ledgers, "cp932"))])
    assert "Members that you entered" in page.locator("#ask[open]").inner_text()
    press("#ask [value=remove_samples]")
    assert listed() == ["台帳.zip"] and status("台帳.zip").startswith("Rows: 4")
    page.click("#earlier summary")
    assert page.locator("#earlier tbody tr").count() == 1 and page.locator("#earlier tbody a").count() == 5
    press(".restore")
    assert before[0].items() <= files_under(client.root / "originals").items()
    assert before[1] == files_under(client.root / "members") and Path(edited).name in listed()
    press("#remove-samples")
    assert listed() == ["台帳.zip"] and page.locator("#sample-notice").count() == 0

    # A mended overlay needs no question, and a message names the button that helps.
    add(written("限界値.yaml", b"rules:\n  a: [1\n"))
    assert status("限界値.yaml").startswith("限界値.yaml:3: not valid YAML")
    add(
        written("限界値.yaml", b"rules: {}\n"),
        written(odd := "橋梁長寿命化修繕計画" * 4 + "対象橋梁一覧.csv", b"a,b\n1,2\n"),
    )
    assert listed() == ["台帳.zip", odd, "限界値.yaml"] and status("限界値.yaml") == "Readable"
    assert "“Check columns”" in status(odd) and not FOREIGN.search(page.inner_text("#files"))

    for start, width in ((start, width) for start in (client.server.address, home) for width in (1280, 768)):
        page.set_viewport_size({"width": width, "height": 800})
        for path in ("", *(f"columns?name=originals/inventories/{name}" for name in (odd, "台帳.zip"))):
            page.goto(start + path)
            page.evaluate(
                "() => { all('details').forEach((own) => (own.open = true)); return document.fonts.ready.then(() => 0) }"
            )
            assert page.evaluate(CUT_OFF) == [] and page.locator("header").bounding_box()["height"] < 45
    assert "北部/橋梁一覧表.csv" in page.inner_text("main")
    target = page.locator(".target").first
    target.select_option(label=(longest := max(target.locator("option").all_text_contents(), key=len)))
    expect(page.locator(".whole-title").first).to_have_text(longest)
    page.on("dialog", lambda dialog: dialog.accept())
    page.set_viewport_size({"width": 1280, "height": 800})

    # A version that repeats the bridges of its successor asks, as an upload does.
    workspace.remove(*workspace.files("inventory"))
    client.api("upload", (LEDGERS / "part_R6.csv").read_bytes(), name="R6.csv")
    client.api(
        "upload", (LEDGERS / "part_R7.csv").read_bytes(), name="R7.csv", replaces=workspace.files("inventory")[0]
    )
    page.goto(f"{home}?earlier=0")
    page.locator(".restore").first.click()
    assert "R6.csv repeats" in page.locator("#ask[open]").inner_text()
    press("#ask [value=replace]")
    assert listed() == ["R6.csv", "限界値.yaml"] and "R7.csv" in page.locator("#earlier tbody tr").first.inner_text()

    started = []
    page.on("request", lambda request: "api/start" in request.url and started.append(request))
    with page.expect_navigation():
        page.dblclick("[data-task=run]")
    assert len(started) == len(workspace.runs()) == 1

    def download(start):
        with page.expect_download() as coming:
            start()
        said = page.locator("#ask[open]").inner_text()
        page.click("#ask button")
        assert "written as HTML" in said and "Pango" in said and not FOREIGN.search(said)
        assert coming.value.suggested_filename.endswith(".html") and b"</html>" in coming.value.path().read_bytes()

    page.locator("#list tbody tr").first.click()
    download(lambda: page.dblclick("#pdf"))
    assert len(started) == 2
    page.goto(f"{home}plan")
    page.fill("[name=budget]", "4億")
    page.set_input_files("#price-file", bundled("samples") / "programme" / "made_up_prices.csv")
    download(lambda: page.dblclick("[data-file=document]"))
    page.goto(f"{home}rules")
    page.dblclick("[data-task=audit]")
    assert "written as HTML" in page.locator("#ask[open]").inner_text()
    press("#ask button")
    with page.expect_download() as coming:
        page.click("a[href*='worklist.html']")
    assert b"</html>" in coming.value.path().read_bytes() and len(started) == 3
    assert trouble == []
