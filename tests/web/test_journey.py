"""The whole job in Chromium, against `retrofit serve` from the wheel, outside the checkout."""

import os
import re
import shlex
import signal
import subprocess
import sys
import zipfile
from contextlib import contextmanager

import psutil
from playwright.sync_api import expect

from retrofit.web.server import listening
from retrofit.web.workspace import members_file
from tests.members import ROOT, command, pdf_text

PATIENCE = 240_000
NAME = '<img src=x onerror="window.ran=1">橋'
LEDGER = f"""橋梁番号,橋梁名,できた年,橋長(m),径間数,緊急輸送道路
B1,新橋,H20,30,2,
B2,"{NAME.replace('"', '""')}",S47,60,2,○
""".encode("cp932")
CHOICES = {"shape": "rectangle", "ground_type": "II", "seismic_zone": "A2", "importance": "B"}
PIER = {
    "width": "2.5 m",
    "depth": "2000",
    "shear_span": "9000",
    "shear_span_across": "10200",
    "concrete_strength": "21",
    "bar_diameter": "D32@125",
    "bar_yield": "SD295",
    "bar_cover": "120",
    "hoop_area": "2-D16@300",
    "hoop_yield": "SD295",
    "superstructure_weight": "3500",
    "superstructure_weight_across": "3000",
}
DROP = """([name, bytes]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
  document.getElementById("drop").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@contextmanager
def served_from_the_wheel(folder):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "-o", folder, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    zipfile.ZipFile(next(folder.glob("*.whl"))).extractall(site := folder / "site")
    icon = site / "retrofit" / "bundled" / "templates" / "web" / "static" / "icon.svg"
    icon.write_text(icon.read_text() + "<!-- of the wheel -->")
    serve = [sys.executable, "-m", "retrofit", "serve", "--no-browser", "--workspace", "work"]
    environment = os.environ | {"PYTHONPATH": str(site), "PYTHONIOENCODING": "utf-8", "PYTHONDONTWRITEBYTECODE": ""}
    with subprocess.Popen(serve, cwd=folder, env=environment, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            workers = [own for own in psutil.Process(server.pid).children() if "spawn_main" in " ".join(own.cmdline())]
            server.send_signal(signal.SIGTERM)
            server.wait(PATIENCE / 1000)
    assert [worker.is_running() for worker in workers] == [False, False]


def shows(page, selector, text):
    expect(page.locator(f"{selector}:not([aria-busy])")).to_contain_text(text, timeout=PATIENCE)


def test_from_a_ledger_to_a_report_and_the_same_tables_from_the_command_line(page, tmp_path):
    trouble, work = [], tmp_path / "work"
    with served_from_the_wheel(tmp_path) as address:
        page.on("pageerror", trouble.append)
        page.on("console", lambda message: message.type == "error" and trouble.append(message.text))
        page.on("request", lambda request: request.url.startswith(address) or trouble.append(request.url))
        assert "of the wheel" in page.request.get(f"{address}static/icon.svg").text()
        page.goto(address)
        assert page.get_attribute("html", "lang") == "ja"
        page.evaluate(DROP, ["台帳.csv", list(LEDGER)])
        page.click("text=列を確認")
        page.wait_for_load_state()
        page.select_option("tr:has-text('できた年') .target", "year_built")
        with page.expect_navigation():
            page.click("#apply")
        shows(page, "tr:has-text('できた年')", "S47 → 1972")
        page.click("#run")

        # By keyboard from here to the form.
        page.focus("#list tbody tr")
        page.keyboard.press("Enter")
        shows(page, "#detail h2", f"B2 {NAME} 優先照査")
        assert (page.evaluate("window.ran"), page.locator("img").count()) == (None, 0)
        page.keyboard.press("Tab")
        with page.expect_navigation():
            page.keyboard.press("Enter")
        page.press("#advice .add[value=pier]", "Enter")
        shows(page, "#outcome", "データ不足")
        assert page.locator(".field.missing[data-name=depth]").is_visible()
        for name, value in CHOICES.items():
            page.select_option(f"#in-{name}", value)
        for name, value in PIER.items():
            page.fill(f"#in-{name}", value)
        page.fill("#find", "cutoff_bar_ratio")
        page.fill("#in-cutoff_bar_ratio", "1")
        shows(page, "#outcome", "巻立て")
        assert page.text_content("#outcome .badge") == "NG"
        assert page.locator("#drawing circle").count() > 50
        measure = page.text_content("#measure").removeprefix("対策")
        numbers = re.findall(r"\d\.\d\d", page.text_content("#outcome p"))
        numbers += re.findall(r"\d{4}", page.text_content("#checks tbody tr:has(.ng)"))

        with page.expect_download() as downloaded:
            page.click("#pdf")
        text = pdf_text(downloaded.value.path())
        assert len(numbers) >= 6 and [each for each in (*numbers, "".join(measure.split())) if each not in text] == []
        assert (page.evaluate("window.ran"), page.locator("img").count(), trouble) == (None, 0, [])
        page.goto(address)
        arguments = shlex.split(page.text_content("#command"))[1:]

    assert (work / "originals" / "inventories" / "台帳.csv").read_bytes() == LEDGER
    with listening(work, 0) as restarted:
        inputs, run = restarted.session.workspace.inputs(), work / "runs" / restarted.session.workspace.runs()[0]
    assert inputs.members == (members_file("B2"),)
    assert command(*arguments, "--reports", "none", cwd=work).returncode == 0
    tables = {path.name: path.read_bytes() for path in run.glob("*.csv")}
    assert len(tables) > 5 and tables == {path.name: path.read_bytes() for path in (work / "out").glob("*.csv")}
    assert command("verify", run).returncode == 0
