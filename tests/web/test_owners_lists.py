"""Owners' own lists in the app: corrections, header rows, sheets, and uploads that repeat others."""

import html
from pathlib import Path

import pytest
from playwright.sync_api import expect

import retrofit
from retrofit.inventory.reader import read_tables

LEDGERS, KEPT = Path(__file__).parent / "ledgers", "originals/inventories/"
ODD = [
    ("キー", "", "structure_id"),
    ("よびな", "", "name"),
    ("できた年", "", "year_built"),
    ("ながさ", "", "bridge_length", "m"),
    ("わたり", "", "spans"),
]
ER = ("ER", "", "emergency_route")


def add(client, name, **query):
    return client.api("upload", (LEDGERS / name).read_bytes(), name=name, **query)


def correct(client, name, *corrections, status=200, **keys):
    listed = [dict(zip(("column", "was", "now", "unit", "values"), own, strict=False)) for own in corrections]
    tables = [{"sheet": "", "kind": "ledger", "corrections": listed} | keys]
    revision = client.page_data("columns", name=KEPT + name)["revision"]
    return client.api("correct", {"name": KEPT + name, "revision": revision, "tables": tables}, status)


def assessed(client, *names):
    inputs = client.server.session.workspace.inputs()
    return retrofit.assess([KEPT + name for name in names] or list(inputs.inventories), mappings=inputs.mappings)


def facts(client, name, *inputs):
    own = client.server.session.workspace.inputs()
    table = read_tables([KEPT + name], own.book, [*map(Path, own.mappings)]).table
    return table.select("structure_id", *(f"value:{each}" for each in inputs)).rows()


def shown(client, name):
    return html.unescape(client.send("GET", f"en/columns?name={KEPT}{name}").text)


def test_an_upload_that_repeats_bridges_asks_before_it_is_added(client):
    def files():
        return sorted(path.name for path in (client.root / KEPT).iterdir())

    for name in ("ledger.csv", "north.csv", "south.csv", "ledger.csv"):
        assert add(client, name, ask=1) == {"name": KEPT + name}
    (asked,) = add(client, "ledger_corrected.csv", ask=1)["repeats"]
    assert (asked["name"], asked["count"]) == (KEPT + "ledger.csv", 5)
    assert files() == ["ledger.csv", "north.csv", "south.csv"]
    (asked,) = client.upload("renumbered.csv", "番号,橋梁名,架設年,橋長\n7,南 大橋,1972,90\n", ask=1)["repeats"]
    assert asked["name"] == KEPT + "south.csv" and "the other 1 " in asked["lines"][1]
    add(client, "ledger_corrected.csv", replaces="options.json", status=404)
    add(client, "ledger_corrected.csv", replaces=KEPT + "ledger.csv")
    assert files() == ["ledger_corrected.csv", "north.csv", "south.csv"]
    assert len(list((client.root / "earlier").rglob("ledger.csv"))) == 1
    tables = LEDGERS.parent / "tables"
    client.upload("carried.csv", (tables / "carried.csv").read_text(), ask=1)
    (asked,) = client.upload("newer.csv", (tables / "carried_newer.csv").read_text(), ask=1)["repeats"]
    assert "repeats 5 of the 6 members of carried.csv" in asked["lines"][0] and "other 1 members" in asked["lines"][1]
    for name, row in (("further.csv", "P1,pier,"), ("amended.csv", "A1,support,true")):
        assert client.upload(name, f"structure_id,member_id,kind,replaces_earlier_row\nC-1,{row}\n", ask=1)["name"]
    # A program that knows nothing of the question.
    assert add(client, "ledger.csv") == {"name": KEPT + "ledger.csv"}


def test_a_correction_to_a_short_list_leaves_the_town_as_it_was(client):
    client.api("samples", {})
    before = assessed(client, "sample_town.csv").structures
    add(client, "short3.csv")
    correct(client, "short3.csv", ("橋長(m)", "bridge_length", ""))
    assert assessed(client, "sample_town.csv").structures.equals(before)
    assert (before["screening"] == "urgent").any()
    read = {own.column: own.input for own in assessed(client, "short3.csv").readings[0].columns}
    assert (read["架設年"], read["橋長(m)"]) == ("year_built", None)


def test_a_correction_survives_a_new_year_and_a_new_column(client):
    for name in ("part_R6.csv", "part_R7.csv", "part_R7_added.csv"):
        add(client, name)
    correct(client, "part_R6.csv", ("ER指定", "", "emergency_route"))
    for name, grade in (("part_R6.csv", "grade_1"), ("part_R7.csv", "grade_1"), ("part_R7_added.csv", "grade_4")):
        first, _, third, _ = facts(client, name, "emergency_route", "inspection_grade")
        assert (first, third) == (("P1", True, "grade_2"), ("P3", False, grade))
    # Last year's grade is left unread where there is this year's, and nowhere else.
    correct(client, "part_R7_added.csv", ("R6判定区分", "inspection_grade", ""))
    assert facts(client, "part_R6.csv", "inspection_grade")[0] == ("P1", "grade_2")
    assert facts(client, "part_R7_added.csv", "emergency_route", "inspection_grade")[2] == ("P3", False, "grade_4")


def test_a_merged_title_is_no_header_and_may_name_another_year(client):
    for name in ("titled_R6.xlsx", "titled_R7.xlsx"):
        add(client, name)
    correct(client, "titled_R6.xlsx", *ODD, ER, sheet="一覧")
    for name in ("titled_R6.xlsx", "titled_R7.xlsx"):
        assert facts(client, name, "emergency_route") == [("K1", True), ("K2", False), ("K3", False)]


@pytest.mark.parametrize(
    ("name", "sheet", "rows"), [("odd_2row.csv", "", "2, 3"), ("odd_merged2.xlsx", "一覧", "1, 2")]
)
def test_a_header_of_two_rows_keeps_the_first_bridge(client, name, sheet, rows):
    add(client, name)
    assert f"Header rows: {rows}" in shown(client, name)
    correct(client, name, *ODD[:2], *((f"しょげん {column}", *rest) for column, *rest in ODD[2:]), sheet=sheet)
    assert facts(client, name, "year_built", "spans") == [("K1", 1965, 3), ("K2", 1985, 2), ("K3", 2003, 1)]


def test_a_known_header_of_two_rows_is_corrected_by_the_column(client):
    add(client, name := "two_row_header.xlsx")
    assert facts(client, name, "bridge_width") == [("1", 8000)]
    correct(client, name, ("幅員 車道", "bridge_width", "bridge_width", "m"), sheet="Sheet")
    assert facts(client, name, "bridge_width") == [("1", 8000)]
    correct(client, name, ("幅員 歩道", "bridge_width", ""), sheet="Sheet")
    assert facts(client, name, "bridge_width", "year_built") == [("1", 6000, 1968)]


def test_the_owner_chooses_the_header_rows_and_then_the_columns(client):
    client.upload("a.csv", "あ,い,う\nキー,よびな,できた年\nK1,甲橋,S40\n")
    assert "Header rows: 1<" in shown(client, "a.csv")
    assert "above the data" in correct(client, "a.csv", header_rows=[3], status=400)["message"]
    correct(client, "a.csv", header_rows=[2])
    assert "which column is the structure id" in client.api("file", name=KEPT + "a.csv")["refusal"]
    correct(client, "a.csv", *ODD[:3])
    client.upload("b.csv", "令和7年度\nあ,い,う\nキー,よびな,できた年\nK2,乙橋,S41\n")
    assert facts(client, "a.csv", "year_built") + facts(client, "b.csv", "year_built") == [("K1", 1965), ("K2", 1966)]
    assert len(list((client.root / "mappings").iterdir())) == 1


def test_the_owner_says_what_each_value_means(client):
    add(client, name := "odd_R6.csv")
    length, done = ("ながさ(cm)", "", "bridge_length", "cm"), ("ほきょう", "", "pier_retrofit", "", {"○": "done"})
    correct(client, name, *ODD[:3], ODD[4], length, ER, done)
    first, second, _, fourth, _ = facts(client, name, "bridge_length", "emergency_route", "pier_retrofit")
    assert (first, second[2], fourth) == (("K1", 60_000, True, None), False, ("K4", 80_000, True, "done"))
    correct(client, name, ("ER", "emergency_route", "emergency_route", "", {"○": "false", "": "true"}))
    assert facts(client, name, "emergency_route", "pier_retrofit")[3:] == [("K4", False, "done"), ("K5", True, None)]


def test_each_sheet_is_corrected_or_left_out_by_itself(client):
    add(client, name := "mixed_sheets.xlsx")
    assert "This sheet is not read" in shown(client, name)
    assert "structure id" in correct(client, name, ODD[2], sheet="支所", status=400)["message"]
    correct(client, name, *ODD, sheet="支所")
    correct(client, name, ER, sheet="本庁")
    assert [row[0] for row in facts(client, name)] == ["A1", "A2", "K1", "K2", "K3"]
    correct(client, name, sheet="支所", is_wanted=False)
    assert facts(client, name, "emergency_route") == [("A1", True), ("A2", False)]
    correct(client, name, sheet="本庁", is_wanted=False, status=400)
    correct(client, name, sheet="支所", is_wanted=True)
    assert facts(client, name, "spans")[2] == ("K1", 3)


def test_a_name_and_a_route_are_read_from_any_column(client):
    add(client, name := "names_odd.csv")
    length = ("ながさ(m)", "", "bridge_length", "m")
    correct(client, name, *ODD[:3], ODD[4], length, ("みち", "", "route"))
    assert "跨線橋（橋名から推定）" in assessed(client).structures.filter(name="駅前跨線橋")["reason"].item()


def test_a_stored_whole_mapping_stays_and_takes_a_correction_on_top(client):
    (client.root / "mappings").mkdir()
    (whole := client.root / "mappings" / "part_R6_csv.yaml").write_text(
        text := "columns: {structure_id: 橋梁番号, year_built: 架設年, spans: 橋長(m)}", encoding="utf-8"
    )
    add(client, name := "part_R6.csv")
    assert "Without that mapping it gives inspection_grade" in shown(client, name)
    correct(client, name, ("橋長(m)", "spans", "bridge_length", "m"), ("径間数", "", "spans"))
    assert facts(client, name, "year_built", "bridge_length", "spans")[0] == ("P1", 1965, 60_000, 3)
    assert whole.read_text(encoding="utf-8") == text


def test_sheets_values_and_a_repeated_upload_in_chromium(client, page):
    def saved():
        with page.expect_navigation():
            page.click("#apply")

    def choose(name):
        page.set_input_files("#chosen", LEDGERS / name)

    trouble = []
    page.on("pageerror", trouble.append)
    page.set_default_timeout(30_000)
    add(client, "ledger.csv")
    page.goto(client.server.address)
    choose("ledger_corrected.csv")
    expect(page.locator("#question")).to_contain_text("5 橋のうち 5 橋", timeout=30_000)
    with page.expect_navigation():
        page.click("#ask button[value=replace]")
    with page.expect_navigation():
        choose("mixed_sheets.xlsx")
    assert page.locator("#files tbody tr").count() == 2
    with page.expect_navigation():
        page.click("tr:has-text('mixed_sheets') >> text=列を確認")
    head, branch = page.locator(".table").all()
    head.locator(".reading tr:has-text('ER') .target").select_option("emergency_route")
    head.locator(".meanings:visible label:has-text('×') select").select_option("true")
    for column, _, now, *unit in ODD:
        (row := branch.locator(f".reading tr:has(th:text-is('{column}'))")).locator(".target").select_option(now)
        for each in unit:
            row.locator(".unit").select_option(each)
    saved()
    assert facts(client, "mixed_sheets.xlsx", "emergency_route")[:3] == [("A1", True), ("A2", True), ("K1", None)]
    expect(head.locator(".meanings label:has-text('×') select")).to_have_value("true")
    expect(page.locator("#apply")).to_be_disabled()
    branch.locator(".header-rows summary").click()
    branch.locator(".top input[value='2']").check()
    expect(branch.locator(".target").first).to_be_disabled()
    branch.locator(".top input[value='2']").uncheck()
    branch.locator(".wanted").uncheck()
    saved()
    assert (len(facts(client, "mixed_sheets.xlsx")), trouble) == (2, [])
