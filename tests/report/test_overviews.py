"""summary.pdf, and index.html in headless Chromium."""

import html

import polars as pl
import pytest

from retrofit.inventory.reader import read_inventory
from retrofit.report.documents.index import index_html
from retrofit.report.documents.summary import summary_html
from retrofit.report.rendering import pdf
from retrofit.run.results import evaluate
from tests.browser import browser_page
from tests.members import PIER, WALL, frame, manifest, results_of, rules

HOSTILE = '</script><img src=x onerror="window.ran=1"><!-- {{7*7}} \u2028'


@pytest.fixture(scope="module")
def large():
    number = pl.int_range(10_000, eager=True)
    ledger = pl.DataFrame(
        {"structure_id": "B" + number.cast(pl.String), "spans": 1 + number % 3, "year_built": 1950 + number % 70}
    )
    ledger = ledger.with_columns(
        kind=pl.lit("ledger"), latitude=35 + number % 100 / 100, longitude=138 + number // 100 / 100
    ).with_columns(rocking_piers=pl.when(number == 69).then(True))
    members = [
        WALL
        | {
            "structure_id": "a#?b",
            "name": HOSTILE,
            "member_id": HOSTILE,
            "design_shear": 400,
            "latitude": 34,
            "longitude": 137,
        },
        WALL | {"structure_id": "__proto__", "width": HOSTILE},
        WALL | {"structure_id": "fine", "name": "Ｈａｓｈｉ"},
    ]
    return evaluate(rules(), read_inventory([ledger, frame(members)], rules()), lang="en")


@pytest.fixture(scope="module")
def page(large, tmp_path_factory):
    (path := tmp_path_factory.mktemp("index") / "index.html").write_text(
        index_html(large, {"a#?b": ["reports/a_b~1.pdf"]}, "en"), encoding="utf-8"
    )
    with browser_page(path) as opened:
        yield opened


def afresh(page):
    """A reload would keep the filters."""
    page.goto(page.url.partition("#")[0])


def ids(page):
    return page.locator("#list tbody td:nth-child(2)").all_text_contents()


def test_a_click_explains_a_structure_and_its_hostile_name_stays_text(page):
    afresh(page)
    assert (page.text_content("#shown"), ids(page)[0]) == ("Showing 200 of 10003", "a#?b")
    page.click("#list tbody tr")
    detail = page.text_content("#detail")
    assert all(
        text in detail
        for text in (
            HOSTILE.rstrip(),
            "400 kN / 224.4 kN = 1.78",
            "The shear exceeds the shear capacity.",
            "Post-installed shear bars",
        )
    )
    assert page.get_attribute("#detail a", "href") == "reports/a_b~1.pdf"
    assert (page.evaluate("window.ran"), page.locator("img").count()) == (None, 0)


def test_search_filter_and_sort(page):
    afresh(page)
    page.fill("#search", "hashi")
    assert ids(page) == ["fine"]
    page.fill("#search", "")
    page.select_option("#verdict", "invalid")
    assert ids(page) == ["__proto__"]
    page.select_option("#verdict", "")
    page.click("th:has-text('Utilisation')")
    assert ids(page)[:2] == ["a#?b", "fine"]
    page.click("th:has-text('Utilisation')")
    assert ids(page)[:2] == ["fine", "a#?b"]
    page.click("#more")
    assert len(ids(page)) == 400


def test_a_click_on_the_plot_chooses_the_structure_there(page):
    afresh(page)
    page.fill("#search", "B9999")
    page.click("#map")
    assert page.text_content("#detail h2").startswith("B9999")


def test_the_address_keeps_the_view_and_a_far_row_is_found_without_those_before_it(page):
    afresh(page)
    page.fill("#search", "b9  SPANS")
    page.select_option("#screening", "low")
    page.click("#list th.year")
    page.click("#list tbody tr:nth-child(3)")
    before = ids(page), page.text_content("#detail h2"), page.get_attribute("#list th.year", "aria-sort")
    page.reload()
    assert (ids(page), page.text_content("#detail h2"), page.get_attribute("#list th.year", "aria-sort")) == before
    assert len(before[0]) > 3 and all(own.startswith("B9") for own in before[0])
    page.evaluate("location.hash = 'id=B9999'")
    page.wait_for_selector("#list tr.chosen:has-text('B9999')")
    assert (len(ids(page)), page.is_visible("#earlier"), page.input_value("#search")) == (200, True, "")
    page.evaluate("location.hash = 'route=gone&verdict=__proto__&sort=nothing'")
    page.wait_for_selector("#nothing")
    assert (page.input_value("#route"), ids(page)) == ("gone", [])


def test_a_filter_shows_the_records_to_confirm(page):
    afresh(page)
    page.select_option("#records", label="To confirm")
    assert ids(page) == ["B69"]
    page.click("#list tbody tr")
    assert "to confirm piers are recorded on a single span" in page.text_content("#detail").lower()


def test_a_ledger_leads_with_its_classes_and_a_class_filters_the_list(page, large):
    afresh(page)
    assert page.locator("#list th").all_text_contents()[3:7] == ["Screening", "Verdict", "Built", "Spans"]
    assert "Assess" in page.text_content("#legend")
    page.click("#classes button[value=low]")
    assert page.text_content("#shown").endswith(f"of {(large.structures['screening'] == 'low').sum()}")
    page.click("#list tbody tr")
    assert "Next step: Keep to routine inspection" in page.text_content("#detail")
    summary = summary_html(large, large.tables(), manifest("en"))
    parts = [
        "Screening classes",
        " km<",
        "By design era",
        "No record against unseating",
        "Results at a glance",
        "Built 1950",
    ]
    assert [summary.index(part) for part in parts] == sorted(summary.index(part) for part in parts)


def test_the_summary_stays_short_for_a_large_inventory(large):
    assert len(pdf.lay_out(summary_html(large, large.tables(), manifest("ja"))).pages) <= 4


def test_the_summary_counts_an_elements_quantities_once():
    results = results_of([PIER | {"structure_id": "B", "member_id": name, "element_id": "P1"} for name in "xy"])
    (volume,) = results.works.measures["section.added_volume [m3]"].drop_nulls()
    assert f"Added concrete: {volume:g} m³" in html.unescape(summary_html(results, results.tables(), manifest("en")))
