"""The pages of rules: finding one, what it decided, the audit, and signing it off."""

import html
import io
import re
from urllib.parse import urlencode

import openpyxl
import pytest
from playwright.sync_api import expect

from retrofit import auditing
from retrofit.audit.comparison import compare_runs
from retrofit.run.folder import open_run
from retrofit.web.workspace import SIGNED
from tests.members import WALL, frame

NAME = "<b>壁</b>"
# The first is 4% below the limit of its shear ratio, and the second is far below it.
WALLS = [
    WALL | {"structure_id": "NEAR", "name": NAME, "member_id": "W", "design_shear": 108},
    WALL | {"structure_id": "FAR", "name": "", "member_id": "W", "design_shear": 20, "design_moment": 20},
]
SIGNATURE = {"source": "道示V p.12", "name": "道路課", "date": "R8.4.1"}
LIMIT, CHECK, AXIAL = "section.shear_reserve_limit", "section.shear_check", "jsce.axial_factor"


def shown(client, path, status=200, lang="en/", **query):
    response = client.send("GET", f"{lang}{path}?{urlencode(query)}")
    assert response.status == status, response.text
    return html.unescape(response.text.partition("<script")[0])


def listed(client, **query):
    return re.findall(r'data-rule="(.+?)"', shown(client, "rules", **query))


def done(client, task, run=None):
    job = client.finished(client.api("start", {"task": task, "run": run}))
    assert job["state"] == "done", job
    return job["run"]


def assessed(client):
    client.upload("walls.csv", frame(WALLS).write_csv())
    return done(client, "run")


def sign(client, rule, result, status=200, **changes):
    seen = client.page_data("rule", id=rule, run="now")
    entry = {key: seen[key] for key in ("rule", "fingerprint", "revision")} | SIGNATURE | {"result": result}
    return client.api("sign", entry | changes, status)


def in_the_form(client):
    draft = {"id": "NEAR", "rows": [client.page_data("structure", id="NEAR")["uploaded"][0]["cells"]]}
    return client.api("edit", draft)["verdict"], *client.api("whole", draft)["verdicts"].values()


def test_rules_are_found_and_read_without_a_run(client):
    assert len(listed(client)) == 100 and not set(listed(client)) & set(listed(client, page=2))
    assert listed(client, page="-x") == listed(client) and listed(client, page=999)
    assert listed(client, q="ＪＳＣＥ.  軸力に関する FORCE") == [AXIAL] == listed(client, q=AXIAL, evidence="recalled")
    assert listed(client, q=AXIAL, evidence="published") == listed(client, signoff="wrong") == []
    assert "at most 200" in shown(client, "rules", 400, q="x" * 201)
    uses, users = shown(client, "rule", id=AXIAL).partition('id="uses"')[2].split('id="users"')
    assert "id=jsce.concrete_shear" in users and "id=jsce.concrete_shear" not in uses and "rule?run=now" in uses
    assert "言語モデルの記憶" in shown(client, "rule", id=AXIAL, lang="")
    assert 'id="signing"' in shown(client, "rule", id="axial_force")
    assert 'id="signing"' not in shown(client, "rule", id="width")
    assert AXIAL in shown(client, "rule", 404, id="jsce.axial_facter")
    for path, query in (("rules", {"run": "other"}), ("audit", {"file": "decided.csv"}), ("outline", {})):
        shown(client, path, 404, **query)


def test_an_audit_is_kept_beside_its_run_and_its_worklist_comes_back_as_signoffs(client, monkeypatch):
    folder = client.root / "runs" / (run := assessed(client))
    before = {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    assert f"id=NEAR&member=W&rule={CHECK}" in shown(client, "rule", id=CHECK)
    assert "id=NEAR" not in shown(client, "rule", id=LIMIT)
    whole = auditing.audit
    monkeypatch.setattr(auditing, "audit", lambda *a, resize, **k: whole(*a, resize=resize or 0, **k))
    done(client, "audit", run)
    assert before == {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}
    page, decided = shown(client, "rules"), shown(client, "rule", id=LIMIT).partition('id="decided"')[2]
    assert "This is a probe" in page and "lower bounds" in page and LIMIT in listed(client)[:20]
    assert re.findall(r"id=(\w+)&member=W", decided)[0] == "NEAR" and "FAR" not in decided and "badge ng" in decided
    for name, start in (
        ("worklist.pdf", "%PDF"),
        ("worklist.xlsx", "PK"),
        ("influence.csv", "rule,"),
        ("decided.csv", "rule,"),
    ):
        assert f"file={name}" in page and start in client.send("GET", f"audit?file={name}").text[:8]
    shown(client, "audit", 404, file="summary.json")

    workbook = openpyxl.load_workbook(client.root / "audits" / run / "worklist.xlsx")
    rows = [{cell.value: cell for cell in row} for row in workbook["sign-off"]]
    headers, row = (next(row for row in rows if key in row) for key in ("checked by", AXIAL))
    for header, text in zip(("result", "book and page", "checked by", "date"), ("○", *SIGNATURE.values()), strict=True):
        workbook["sign-off"].cell(row[AXIAL].row, headers[header].column, text)
    workbook.save(filled := io.BytesIO())
    name = client.api("upload", filled.getvalue(), name="list.xlsx", ask=1)["name"]
    assert name == "originals/signoffs/list.xlsx" and client.api("file", name=name)["rows"] == 1
    assert listed(client, signoff="confirmed") == [AXIAL] and f"--checked {name}" in shown(client, "")
    assert re.search(r"recalled</span> <span[^>]*>checked by the owner", shown(client, "rule", id=AXIAL))

    done(client, "full_audit", run)
    assert "lower bounds" not in shown(client, "rules") and list((client.root / "earlier").rglob("worklist.xlsx"))
    sheet = openpyxl.load_workbook(client.root / "audits" / run / "worklist.xlsx")["sign-off"]
    assert [AXIAL in row for row in sheet.values if "道路課" in row] == [True]
    (client.root / "audits" / run / "decided.csv").write_text("edited")
    assert "audit has been changed or removed" in shown(client, "rule", id=LIMIT)


def test_a_wrong_rule_withholds_ok_in_the_form_and_the_run_until_it_is_corrected(client):
    first = assessed(client)
    faults = sign(client, LIMIT, "", source=" ", date="4/1/2026", remark="x" * 501)["faults"]
    assert faults.keys() == {"result", "source", "date", "remark"} and not (client.root / SIGNED).exists()
    assert in_the_form(client) == ("ok", "ok") and 'id="outdated"' not in shown(client, "results")
    seen = client.page_data("rule", id=LIMIT)
    assert sign(client, LIMIT, "wrong", remark="=1\0<i>") == sign(client, CHECK, "confirmed") == {"faults": {}}
    assert "has changed" in sign(client, LIMIT, "confirmed", 409, revision=seen["revision"])["message"]
    assert in_the_form(client) == ("needs_data", "needs_data") and 'id="outdated"' in shown(client, "results")
    runs = [open_run(client.root / "runs" / run) for run in (first, done(client, "run"))]
    for pair, detail in ((runs, "marked wrong by the owner"), (runs[::-1], "no longer marked wrong")):
        (cause,) = next(own for own in compare_runs(*pair) if own.structure_id == "NEAR").causes
        assert (cause.category, cause.name, cause.detail) == ("sign-off", LIMIT, detail) and "verdict" in cause.affects

    assert 'id="outline"' in shown(client, "rule", id=LIMIT)
    client.upload("ours.yaml", re.sub(r"value: .*", "value: 0.95", client.send("GET", "outline").text))
    assert "has lapsed" in shown(client, "rule", id=LIMIT, run="now") and in_the_form(client) == ("ok", "ok")
    assert listed(client, run="now", signoff="lapsed") == [LIMIT] and 'id="signing"' not in shown(
        client, "rule", id=LIMIT
    )
    assert "has changed" in sign(client, LIMIT, "confirmed", 409, fingerprint=seen["fingerprint"])["message"]
    corrected = open_run(client.root / "runs" / done(client, "run"))
    causes = next(own for own in compare_runs(runs[1], corrected) if own.structure_id == "NEAR").causes
    assert [(cause.category, cause.name) for cause in causes] == [("rule", LIMIT)]


def test_signoffs_that_cannot_be_read_stop_the_form_and_can_be_withdrawn(client):
    client.upload("walls.csv", frame(WALLS).write_csv())
    (client.root / SIGNED).parent.mkdir()
    (client.root / SIGNED).write_text("rule,result,source,name,date\nours.gone,wrong,p. 1,道路課,2026-04-01\n", "utf-8")
    assert "row 2" in client.api("file", name=SIGNED)["refusal"] and "row 2" in shown(
        client, "structure", 400, id="NEAR"
    )
    (revision,) = re.findall(r'data-withdraw="ours.gone" data-revision="(\w+)"', shown(client, "rules"))
    client.api("withdraw", {"rule": "ours.gone", "revision": revision})
    assert in_the_form(client) == ("ok", "ok") and list((client.root / "earlier").rglob("signoffs.csv"))


@pytest.mark.parametrize(
    ("text", "folder"),
    [
        ("ID,名前,判定\nB1,新橋,II\n", "inventories"),
        (f"ID,名前,判定\n{CHECK},道路課,○\n", "signoffs"),
        ("規則,照合結果,出典,照合者,照合日\nmistyped,○,p. 1,道路課,2026-04-01\n", "signoffs"),
    ],
)
def test_a_ledger_is_not_taken_for_signoffs(client, text, folder):
    assert client.upload("a.csv", text)["name"] == f"originals/{folder}/a.csv"


def test_from_the_audit_to_an_explanation_and_back_to_a_signoff(client, page):
    assessed(client)
    page.set_default_timeout(60_000)
    page.on("pageerror", (trouble := []).append)
    page.goto(f"{client.server.address}en/rules")
    page.get_by_role("button", name="Audit this run").click()
    page.get_by_role("link", name="worklist.pdf").wait_for()
    page.get_by_role("searchbox").fill("jsce axial factor")
    page.keyboard.press("Enter")
    page.wait_for_url("**q=jsce*")
    page.locator(f'[data-rule="{AXIAL}"] a').click()
    expect(page.locator("#decided tbody th").first).to_contain_text(NAME)
    page.locator("#decided a").first.click()
    page.locator(".sought > .remark a", has_text=AXIAL).click()
    page.get_by_label("Wrong").check()
    page.get_by_label("Checked by").fill("道路課")
    page.get_by_role("button", name="Record").click()
    expect(page.locator("#fault-source")).to_contain_text("book and page")
    page.keyboard.type("道示V p.12")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Run again").click()
    page.wait_for_url(f"**/rule?id={AXIAL}")
    expect(page.locator("#rule")).to_contain_text("recalled marked wrong by the owner")
    page.get_by_role("button", name="Withdraw").click()
    page.get_by_role("button", name="Remove").click()
    page.locator("#outdated").wait_for()
    assert not (client.root / SIGNED).exists() and trouble == []
