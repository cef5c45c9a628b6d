"""The app, through its real server: an edit to a pier, one to a bridge with decks beside release 0.2, and a long list in Chromium."""

import html
import json
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import product
from pathlib import Path
from typing import Any
from urllib.request import ProxyHandler, build_opener

import numpy as np
import polars as pl

from benchmarks.release import unpacked
from benchmarks.timing import Figure, agree, best_of, python
from retrofit.rulebook import load_rules

STRUCTURES, EDITS = 50_000, 9
SAMPLES, BRIDGE = Path(__file__).parents[1] / "samples", "DEMO-RIVER-BRIDGE"
# Each gives the milliseconds until the frame that shows its effect has been drawn.
_DRAWN = "await new Promise((done) => requestAnimationFrame(() => setTimeout(done))); return performance.now() - start;"
_ACTIONS = {
    "Search": "byId('search').value = `B${i + 1}`; byId('search').oninput();",
    "Filter": "byId('search').value = ''; document.querySelector('#classes [value=low]').click();",
    "Sort": "byId('screening').value = ''; document.querySelector('#list th.length').click();",
}


@contextmanager
def _serving(workspace: Path, env: dict[str, str] | None = None) -> Iterator[str]:
    command = [sys.executable, "-P", "-m", "retrofit", "serve", "--no-browser", "--workspace", str(workspace)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8", env=env) as server:
        try:
            yield server.stdout.readline().strip()
        finally:
            server.terminate()


def _api(address: str, path: str, body: Any = None) -> Any:
    content = body if body is None or isinstance(body, bytes) else json.dumps(body).encode()
    with build_opener(ProxyHandler({})).open(f"{address}en/api/{path}", content) as response:
        return json.load(response)


def _ledger() -> bytes:
    rng, number = np.random.default_rng(0), pl.int_range(STRUCTURES, eager=True).cast(pl.String)
    columns = {
        "橋梁番号": "B" + number,
        "橋梁名": "第" + number + "号橋",
        "架設年": rng.integers(1950, 2020, STRUCTURES),
        "橋長(m)": rng.uniform(5, 120, STRUCTURES).round(1),
        "径間数": rng.integers(1, 5, STRUCTURES),
        "緊急輸送道路": rng.choice(["○", "×", "×"], STRUCTURES),
        "緯度": rng.uniform(35, 37, STRUCTURES).round(5),
        "経度": rng.uniform(137, 140, STRUCTURES).round(5),
    }
    return pl.DataFrame(columns).write_csv().encode()


def _edit(address: str, folder: Path) -> Figure:
    """Every edit changes the section, so nothing that was solved for one serves the next."""
    pier = {"member_id": "P1", "kind": "pier", **load_rules().kinds["pier"].spec.example}
    ours, theirs = [], []
    for step in range(EDITS + 1):
        row = pier | {"depth": str(2000 + 10 * step)}
        seconds, answer = best_of(1, lambda r=row: _api(address, "edit", {"id": "B1", "rows": [r]}))
        ours.append(seconds)
        pl.DataFrame([row | {"structure_id": "B1"}]).write_csv(folder / "pier.csv")
        arguments = ("-m", "retrofit", "assess", folder / "pier.csv", "--out", folder / "run", "--reports", "none")
        theirs.append(best_of(1, lambda a=arguments: python(*a))[0])
        size = pl.read_csv(folder / "run" / "measures.csv")["specification"][0]
        agree(answer["verdict"] == "ng" and size in html.unescape(answer["outcome"]), "the measure")
    # The first edit also reads the ledger.
    medians = statistics.median(ours[1:]), statistics.median(theirs[1:])
    work = "An edit to a pier in both directions, with sizing"
    return Figure(work, "`assess --reports none` on that row", *medians, faster_by=5)


def _sample_pier(address: str, sample: Path) -> dict[str, str]:
    """Uploads the sample, and gives its first pier as the form holds it."""
    _api(address, "upload?name=bridges.csv", sample.read_bytes())
    with build_opener(ProxyHandler({})).open(f"{address}en/structure?id={BRIDGE}") as response:
        data = response.read().decode().partition('type="application/json">')[2].partition("</script>")[0]
    return next(copy["cells"] for copy in json.loads(data)["uploaded"] if copy["cells"]["member_id"] == "P1")


def deck_edits(folder: Path) -> Iterator[Figure]:
    """The two servers take turns, so that a busy machine slows both."""
    earlier = unpacked("0.2", folder / "release")
    with _serving(folder / "decks") as ours, _serving(folder / "rows", earlier) as theirs:
        piers = {ours: _sample_pier(ours, SAMPLES / "bridges.csv")}
        piers[theirs] = _sample_pier(theirs, folder / "release" / "samples" / "bridges.csv")
        times: dict[tuple[str, str], list[float]] = {}
        for step, route, address in product(range(EDITS + 1), ("edit", "whole"), piers):
            body = {"id": BRIDGE, "rows": [piers[address] | {"depth [mm]": str(1810 + 10 * step)}]}
            seconds, answer = best_of(1, partial(_api, address, route, body))
            agree("ng" in (answer.get("verdict"), *answer.get("verdicts", {}).values()), "the verdict")
            times.setdefault((route, address), []).append(seconds)
    edit, whole = ([statistics.median(times[route, own][1:]) for own in piers] for route in ("edit", "whole"))
    peer = "Its row form in 0.2"
    yield Figure("An edit to a pier of the three-span sample, until its checks", peer, *edit, at_most=2)
    yield Figure("From then until its measure and the whole bridge's verdict", peer, *whole)


def _list(address: str, chromium: str) -> Iterator[Figure]:
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page(viewport={"width": 1366, "height": 768})

        def open_list() -> None:
            page.goto(f"{address}en/results")
            page.wait_for_selector("#list tbody tr")

        yield Figure(f"Opening a list of {STRUCTURES:,}", "A limit", best_of(3, open_list)[0], 2, at_most=1)
        agree(page.text_content("#shown").endswith(str(STRUCTURES)), "the length of the list")
        for name, action in _ACTIONS.items():
            timed = f"async (i) => {{ const start = performance.now(); {action} {_DRAWN} }}"
            seconds = statistics.median(page.evaluate(timed, step) for step in range(7)) / 1000
            yield Figure(f"{name} in that list", "A limit", seconds, 0.3, at_most=1)


def figures() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as scratch, _serving(Path(scratch) / "workspace") as address:
        _api(address, "upload?name=ledger.csv", _ledger())
        job = _api(address, "start", {"task": "run"})
        while (job := _api(address, f"job?job={job['id']}"))["state"] == "running":
            time.sleep(0.1)
        agree(job["state"] == "done", job["messages"])
        yield _edit(address, Path(scratch))
        yield from deck_edits(Path(scratch))
        if chromium := shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome"):
            yield from _list(address, chromium)
        else:
            print("The list is not timed, as Chromium is not installed.", file=sys.stderr)
