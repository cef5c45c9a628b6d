"""The screen, the PDF and the workbook say the same of the same bridges, and a ZIP is in one language."""

import io
import json
import zipfile

import openpyxl

from tests.members import SAMPLES, command, pdf_text

LEDGER = (
    "橋梁番号,橋梁名,路線名,管理事務所,架設年,橋長,径間数,緊急輸送道路\n"
    "OLD,甲橋,東線,北部,1965,60,3,○\nNEW,乙橋,西線,南部,2010,12.5,1,\nWHEN,丙橋,西線,南部,不明,40,2,\n"
)


def squeezed(text):
    return "".join(str(text).split())


def download(client, lang, **order):
    job = client.finished(
        json.loads(client.send("POST", ("en/" if lang == "en" else "") + "api/start", json.dumps(order)).text)
    )
    assert job["state"] == "done", job
    (connection := client.connection()).request("GET", f"{client.home}download?job={job['id']}")
    return connection.getresponse().read()


def test_the_screen_the_pdf_and_the_workbook_agree(client, page, tmp_path):
    header, *rows = (SAMPLES / "inventory.csv").read_text(encoding="utf-8-sig").splitlines()
    client.upload("members.csv", "\n".join([header, *(row for row in rows if row.startswith("DEMO-OLD-BRIDGE"))]))
    client.upload("ledger.csv", LEDGER)
    book = openpyxl.load_workbook(io.BytesIO(download(client, "ja", task="workbook")))
    listed, members, measures = (
        [dict(zip(head, row, strict=True)) for row in rest]
        for head, *rest in (book[name].values for name in ("構造物一覧", "部材", "対策"))
    )
    assert book.sheetnames[0] == "構造物一覧" and "structures" in book.sheetnames
    assert [row["結果"] for row in listed] == ["NG", "優先照査", "要調査", "優先度低"]
    assert [listed[3][name] for name in ("路線", "管理事務所", "架設年", "橋長 [m]", "径間数")] == [
        "西線",
        "南部",
        2010,
        12.5,
        1,
    ]
    page.goto(client.server.address + "results")
    for row in listed:
        line = page.locator("#list tbody tr", has=page.locator(f"td.id:text-is('{row['構造物番号']}')"))
        line.click()
        page.wait_for_selector(f"#detail h2:has-text('{row['構造物番号']}')")
        (tmp_path / "report.pdf").write_bytes(download(client, "ja", task="report", id=row["構造物番号"]))
        printed, words = squeezed(pdf_text(tmp_path / "report.pdf")), [row["結果"], row["理由"], row["次の対応"]]
        if row["結果"] == "NG":
            page.wait_for_selector("#detail details.member")
            worst = max(members, key=lambda member: member["照査値"] or 0)
            rise = measures[0]["基部の曲げ耐力の倍率（部位の最大）"]
            words = ["NG", f"{worst['照査値']:.2f}", f"{rise:.2f}倍", measures[0]["仕様"]]
        screen = squeezed(line.text_content() + page.text_content("#detail"))
        assert [word for word in map(squeezed, words) if word not in screen or word not in printed] == []
        assert printed.index(row["結果"]) < 80


def test_an_english_zip_of_a_japanese_run_is_english(client, html_reports, tmp_path):
    client.upload("ledger.csv", LEDGER)
    download(client, "ja", task="workbook")
    zipfile.ZipFile(io.BytesIO(download(client, "en", task="archive"))).extractall(tmp_path / "unpacked")
    (folder,) = (tmp_path / "unpacked").iterdir()
    reasons = [(folder / name).read_text(encoding="utf-8") for name in ("structures.csv", "structures.geojson")]
    reasons += [str([*openpyxl.load_workbook(folder / "results.xlsx").worksheets[0].values])]
    assert all("uilt 1965" in text and "年架設" not in text for text in reasons)
    assert command("verify", folder).returncode == 0
