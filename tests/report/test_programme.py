"""programme.pdf and programme.xlsx say what the plan's tables say, and the table of prices is read back."""

import html
import re
from dataclasses import replace
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path

import openpyxl
import polars as pl
import pytest
from typer.testing import CliRunner

import retrofit
from retrofit.cli import app
from retrofit.programme.record import open_plan
from retrofit.programme.rules import price_items, programme_rules
from retrofit.programme.terms import Fixed, read_fixed, read_prices
from retrofit.report.content.programme import about, era_year, millions, percent, price_table
from retrofit.report.documents.programme import periods, programme_html
from retrofit.report.rendering import pango, pdf
from retrofit.report.rendering.programme import write_for_people
from tests.members import pdf_text
from tests.report.test_wording import english_in

PRICES = Path(__file__).parents[2] / "samples" / "programme" / "made_up_prices.csv"
NAMES = ["=1+1", "<r><b>髙橋</b></r>"]
FIXED = [Fixed(structure_id="003", year=2031, cost=45_678_901)]
TERMS = {"budget": "2億", "start": 2027, "years": 10, "prices": PRICES}


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    rows = [
        {
            "structure_id": f"{index:03}",
            "kind": "ledger",
            "name": NAMES[index] if index < 2 else f"第{index}橋",
            "spans": 2 + index % 3,
            "bridge_length": 40 + index,
            "year_built": 1960 + index % 15,
            "route": f"市道{index % 30}号線" if index % 7 else None,
            "emergency_route": index % 30 < 2,
            "latitude": 36 + index / 1000 if index > 2 else None,
            "longitude": 138 + index % 9 / 100 if index > 2 else None,
        }
        for index in range(120)
    ]
    folder = tmp_path_factory.mktemp("programme")
    pl.DataFrame(rows).write_csv(folder / "ledger.csv")
    retrofit.assess([folder / "ledger.csv"], out=folder / "run", reports="none")
    return folder / "run"


@pytest.fixture(scope="module")
def made(run):
    retrofit.plan(run, run.parent / "last", **TERMS | {"budget": "3億"}, reports="none")
    return retrofit.plan(run, run.parent / "plan", **TERMS, fixed=FIXED, since=run.parent / "last", lang="ja")


@pytest.fixture(scope="module")
def record(made):
    return open_plan(made.out).record


def rounded(yen):
    return f"{(Decimal(yen) / 10**6).quantize(Decimal('0.1'), ROUND_HALF_UP):,}" if yen else "–"


def squeezed(*parts):
    return re.sub(r"\s", "", "".join(map(str, parts)))


def tables_of(document):
    def cells(row):
        found = re.findall(r"<td.*?</td>", row, re.DOTALL)
        return [squeezed(html.unescape(re.sub(r"<[^>]+>", "", cell))) for cell in found]

    tables = re.findall(r"<table.*?</table>", document, re.DOTALL)
    return [[cells(row) for row in table.split("<tr")[2:]] for table in tables]


def sheet_rows(book, name, notes=0):
    header, *rows = book[name].iter_rows(min_row=notes + 1, values_only=True)
    return [dict(zip(header, row, strict=True)) for row in rows]


def test_the_pdf_has_the_figures_of_the_tables(made):
    assert (made.failures, [own.en.partition(".")[0] for own in made.warnings]) == (
        [],
        ["These are the sample's made-up prices"],
    )
    text = squeezed(pdf_text(made.out / "programme.pdf")).replace("※", "")
    works = made.bridges.filter("has_works")
    assert f"{works.height}橋のうち、10年間で{works['completed'].count()}橋の工事を完了する" in text[:120]
    for year, *amounts, completed, so_far in made.years.rows():
        assert squeezed(year, f"（令和{year - 2018}）", *map(rounded, amounts), completed, so_far) in text
    for case, label in (("lower", "予算を減らす場合"), ("plan", "本計画"), ("higher", "予算を増やす場合")):
        own = made.budgets.filter(case=case)
        spent, done = own["spent"].sum(), own["completed_so_far"][-1]
        left = rounded(made.bridges["cost"].sum() - spent)
        assert squeezed(label, rounded(own["budget"][0]), rounded(spent), done, works.height - done, left) in text
    assert f"全{made.routes.height}件のうち20件を掲載した" in text
    assert f"全{made.changes.height}件のうち20件を掲載した" in text
    assert "離れた3橋は図示していない" in text


def test_the_grid_and_the_routes_are_those_of_the_tables_and_rough_estimates_are_marked(made, record):
    document = programme_html(made.source, record)
    _, _, grid, routes, levels, *_ = tables_of(document)
    funded, words = made.programme.drop_nulls("year"), {"design": "設計", "works": "工事"}
    shown = {int(row[0]): row[2:] for row in grid if row[0].isdigit()}
    assert {False, True} == set(funded.filter(step="works")["rough"])
    for row in funded.filter(pl.col("step").is_in(words)).rows(named=True):
        assert shown[row["priority"]][row["year"] - 2027] == words[row["step"]] + "※" * row["rough"] + rounded(
            row["cost"]
        )
    assert [cell.lstrip("※") for cell in grid[-1][1:]] == [*map(rounded, [*made.years["spent"], funded["cost"].sum()])]
    for cells, row in zip(routes[:20], made.routes.drop_nulls("route").rows(named=True), strict=False):
        ends = f"{row['completed']}（令和{row['completed'] - 2018}）" if row["completed"] else "期間外"
        assert cells[0] == row["route"] + "緊急" * row["is_emergency"]
        assert [cell.strip("※†") for cell in cells[3:]] == [rounded(row["cost"]), rounded(row["funded"]), ends]
    assert sum(int(row[1]) for row in routes[:-1]) == int(routes[-1][1]) == made.bridges.height
    assert sum(int(row[1]) for row in levels) == made.bridges["completed"].null_count()
    assert english_in(document) == set()
    assert "<b>髙橋" not in document


def test_the_workbook_has_the_whole_plan_as_numbers_and_text(made):
    book = openpyxl.load_workbook(made.out / "programme.xlsx")
    steps = [
        (r["番号"], r["橋梁名"], r["年度"], r["費用（円）"], r["理由"], bool(r["概算"]))
        for r in sheet_rows(book, "事業一覧", 1)
    ]
    assert steps == made.programme.select("structure_id", "name", "year", "cost", "why", "rough").rows()
    assert set(NAMES) <= {row[1] for row in steps}
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} == {"n", "s"}
    grid = sheet_rows(book, "年次計画", 1)
    for year, spent in made.years.select("year", "spent").rows():
        assert sum(row[f"{year}\n令和{year - 2018}"] or 0 for row in grid) == spent
    unfunded = made.programme.filter(pl.col("year").is_null())["cost"].sum()
    assert sum(row["期間外"] or 0 for row in grid) == unfunded
    assert sum(row["費用（円）"] for row in sheet_rows(book, "期間外の事業", 1)) == unfunded
    assert [row["事業費（円）"] for row in sheet_rows(book, "年度別")] == made.years["spent"].to_list()
    assert [row["累計"] for row in sheet_rows(book, "予算比較（年度別）", 1)] == made.budgets[
        "completed_so_far"
    ].to_list()
    routes = {row["路線"]: row["費用（円）"] for row in sheet_rows(book, "路線別", 2)}
    assert routes == {
        route or "（路線名の記録なし）": cost for route, cost in made.routes.select("route", "cost").rows()
    }
    assert len(sheet_rows(book, "変更点", 1)) == made.changes.height


def test_without_pango_it_is_a_page_and_either_workbook_gives_back_the_terms(made, record, tmp_path, monkeypatch):
    monkeypatch.setattr(pango, "is_available", lambda: False)
    english = replace(made.source, terms=made.source.terms.model_copy(update={"lang": "en"}))
    assert write_for_people(tmp_path, english, record) == ([pango.without_pango()], [])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["programme.html", "programme.xlsx"]
    assert not re.search(
        "令和|年度|概算",
        re.sub("<style>.*?</style>", "", (tmp_path / "programme.html").read_text("utf-8"), flags=re.DOTALL),
    )
    for path in (tmp_path / "programme.xlsx", made.out / "programme.xlsx"):
        assert [own.model_copy(update={"place": ""}) for own in read_fixed(path)] == FIXED
        assert read_prices(path, english.book) == english.terms.prices


def test_fifty_years_of_many_bridges_fit_a_few_pages(run, record):
    long = retrofit.plan(run, **TERMS | {"years": 50, "budget": "4億"})
    pages = pdf.lay_out(programme_html(long.source, record)).pages
    assert long.bridges["completed"].count() > 100
    assert len(pages) <= 8
    for page in pages:
        texts = [box for box in page._page_box.descendants() if hasattr(box, "text")]
        assert max(box.position_x + box.width for box in texts) <= page.width - 52  # the margin is 14 mm
    for count in range(1, 51):
        columns = periods(range(2027, 2027 + count))
        assert [year for period in columns for year in period] == list(range(2027, 2027 + count))
        assert len(columns) == min(count, 14)


@pytest.mark.parametrize(("year_built", "years"), [(2020, 10), (1965, 1)])
def test_a_plan_that_completes_nothing_still_has_its_files(year_built, years, tmp_path, monkeypatch):
    monkeypatch.setattr(pango, "is_available", lambda: False)
    (tmp_path / "l.csv").write_text(f"structure_id,kind,spans,bridge_length,year_built\nA,ledger,3,60,{year_built}\n")
    retrofit.assess([tmp_path / "l.csv"], out=tmp_path / "run", reports="none")
    retrofit.plan(tmp_path / "run", tmp_path / "plan", **TERMS | {"years": years}, lang="en")
    headline = "completes 0 of the 1 bridge" if years == 1 else "No structure of the run needs a step"
    assert headline in (tmp_path / "plan" / "programme.html").read_text("utf-8")
    assert read_fixed(tmp_path / "plan" / "programme.xlsx") == []


def test_rounding_hides_no_cost_and_no_bridge():
    assert [millions(yen) for yen in (0, 5_000, 50_000, 250_000, 1_234_549_999)] == [
        "–",
        "<0.1",
        "0.1",
        "0.3",
        "1,234.5",
    ]
    assert [about(yen).ja for yen in (4_000, 2 * 10**8, 1_838_535_504)] == ["4,000円", "2億円", "約18億3,900万円"]
    assert (percent(9_999, 10_000), percent(3, 3)) == ("99.9%", "100.0%")
    assert [era_year(year) for year in (2018, 2019, 2027)] == ["平成30", "令和元", "令和9"]


@pytest.mark.parametrize(("name", "lang"), [("p.xlsx", "ja"), ("p.CSV", "en")])
def test_the_table_of_prices_is_blank_and_is_read_back_once_filled(name, lang, tmp_path):
    path, book = tmp_path / name, programme_rules()
    assert CliRunner().invoke(app, ["template", "prices", "--out", str(path), "--lang", lang]).exit_code == 0
    assert read_prices(path, book) == {}
    prices = read_prices(PRICES, book)
    if name.endswith(".xlsx"):
        filled = openpyxl.load_workbook(path)
        for item, price, *_ in filled.active.iter_rows(min_row=4):
            price.value = prices[item.value]
        filled.save(path)
    else:
        pl.read_csv(path).with_columns(price=pl.col("item").replace_strict(prices)).write_csv(path)
    assert read_prices(path, book) == prices
    assert list(prices) == price_items(book)


def test_the_prices_that_are_said_to_be_needed_are_enough_for_a_ledger(run, made):
    needed = price_table(made.source.book, "en").filter(need="ledger")["item"].to_list()
    assert needed == ["record_check", "survey", "design", "pier_works", "support_works"]
    prices = {name: made.source.terms.prices[name] for name in needed}
    assert retrofit.plan(run, **TERMS | {"prices": prices}).bridges.height == made.bridges.height
