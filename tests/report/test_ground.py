"""The report's page of a boring log."""

import re
from dataclasses import replace

import pytest

from retrofit.inventory.borings.files import read_logs
from retrofit.inventory.borings.log import Layer
from retrofit.report.content.ground import log_sheets, logs_in
from retrofit.report.content.working import Sources
from retrofit.report.documents.ground import log_pages
from retrofit.report.documents.structure import structure_html
from retrofit.report.figures.boring_log import BLOWS, FACTORS, log_figure
from tests.foundations import CAST, LOGS, rows_of
from tests.logs import BASE, LOOSE, MIDDLING, log_of, results_on
from tests.members import PIER, ROOT, manifest
from tests.report.test_wording import english_in, missing_glyphs, visible

LEDGER = {"structure_id": "A", "kind": "ledger", "year_built": 1970, "spans": 3, "seismic_zone": "A2"}
PLACE = {"latitude": 35.62, "longitude": 139.48}


def case_on(logs, *rows, overlays=()):
    return next(iter(results_on(logs, rows or [LEDGER | {"boring": "B-1"}], overlays=overlays).cases()))


def sheet_of(case, lang="en"):
    return next(log_sheets(case, Sources(), lang, logs_in(case)))


def words_of(case):
    return visible(log_pages([sheet_of(case)], "en")[0])


def test_the_tables_and_the_figure_have_the_values_worked_by_hand():
    sheet = sheet_of(case_on([log_of([(2, "clay", 8), (2, "sand", 10), BASE])]))
    # Vs = 100 × 8^⅓ and 80 × 10^⅓, so TG = 4 × (2/200 + 2/172.35) = 0.086 s.
    assert [[text for text, _ in cells] for _, cells in sheet.strata.rows[:2]] == [
        ["2.00", "8.0", "200", "0.0100"],
        ["2.00", "10.0", "172", "0.0116"],
    ]
    assert sheet.findings[0][1] == "Type I, as TG = 0.086 s. The base is at 4.00 m."
    # At 3 m σ′v = 32 + 9 and σv = 51. Na = 1700/111, and RL = 0.0882 × √(15.315/1.7) = 0.2647.
    # L = 0.955 × 51/41 × 0.5 or 0.8. Type II has cw = 3.3 × 0.2647 + 0.67.
    clay, sand = ([text for text, _ in cells] for _, cells in sheet.depths.rows[:2])
    assert sand == [
        "3.00",
        "10.0",
        "5*",
        "51.0",
        "41.0",
        "15.3",
        "0.265",
        "0.265",
        "0.594",
        "0.45",
        "0.33",
        "0.409",
        "0.950",
        "0.43",
        "0.67",
    ]
    assert set(clay[5:]) == {"–"}
    dots = [float(x) for x in re.findall(r'<circle cx="([\d.]+)"', log_figure(sheet, "en"))]
    blows = [50 * (x - BLOWS[0]) / (BLOWS[1] - BLOWS[0]) for x in dots if BLOWS[0] <= x <= BLOWS[1]]
    factors = [round(2 * (x - FACTORS[0]) / (FACTORS[1] - FACTORS[0]), 2) for x in dots if x >= FACTORS[0]]
    assert blows == pytest.approx([8, 10, 50], abs=0.01)
    assert {0.45, 0.43} <= set(factors)
    assert "= 170 kPa × 10 / (41 kPa + 70 kPa) = 15.32" in visible(sheet.lines[3].text).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("log", "row", "said", "unsaid"),
    [
        (log_of(LOOSE), {"boring": "B-1"}, "The ground liquefies|no grading test", "nearest,|may liquefy"),
        (log_of(MIDDLING, water=11), {"boring": "B-1"}, "No slice of the log liquefies", "PL is|no grading test"),
        (log_of(LOOSE, water=None), {"boring": "B-1"}, "cannot be judged|gives no level", "No slice"),
        (log_of(LOOSE, water=-0.6), {"boring": "B-1"}, "At the surface. The log reads -0.60 m", "as typed"),
        (log_of([(8, "clay", 4)]), {"boring": "B-1"}, "Type II or softer|from there to 20 m", "The base is"),
        (log_of([(9, "sand", None)]), {"boring": "B-1"}, "type is not known|cannot be judged", "No slice"),
        (log_of(LOOSE, latitude=35.621, longitude=139.48), PLACE, "only the nearest, 111 m away", "may liquefy"),
        (log_of(LOOSE), {"boring": "B-1", "seismic_zone": None}, "judged for the strongest", "nearest,"),
    ],
)
def test_what_is_assumed_or_unknown_is_said(log, row, said, unsaid):
    text = words_of(case_on([log], LEDGER | row))
    assert [own for own in said.split("|") if own not in text] == []
    assert not re.search(unsaid, text)


def test_the_working_follows_an_overlay():
    assert "0.85" not in words_of(case_on([log_of(LOOSE)])).partition("least FL")[2].partition("cw")[0]
    assert re.search(r"0\.85 ×.*2\.1", words_of(case_on([log_of(LOOSE)], overlays=["liquefaction2017"])))


def test_a_piers_report_has_its_log_in_both_languages_and_a_name_stays_text():
    (log,) = read_logs([ROOT / "samples/borings"]).logs
    log = replace(log, layers=(Layer(1.8, "<b>盛土", "fill"), *log.layers[1:]))
    case = case_on([log], PIER | {"boring": "B-1", "water_depth": 1})
    english, japanese = (structure_html(case, manifest(lang=lang)) for lang in ("en", "ja"))
    assert re.search(r"Ground at B-1 : Type II, as TG = 0\.\d+ s.*The ground liquefies", visible(english))
    assert "1.00 m, as typed. The log reads 2.00 m." in visible(english)
    assert "<b>盛土" not in english
    assert english.count("&lt;b&gt;盛土") == 3
    page = japanese.partition('<h2 id="ground"')[2].partition("<h2")[0].partition(">")[2]
    assert not missing_glyphs(page)
    assert not set(english_in(page)) - {"kPa", "khg"}
    assert 'id="ground"' not in structure_html(case_on([log], PIER), manifest(lang="en"))


def test_a_foundation_that_yields_first_shows_its_ratio_beside_one_that_does_not():
    strong = {"hoop_area": 1548, "hoop_spacing": 100, "hoop_legs": 4, "superstructure_weight": 1200}
    weak = CAST | {"piles_across": 1, "member_id": "F2", "under_pier": "P2"}
    rows = rows_of({"A": CAST}) + rows_of({"A": (weak, strong | {"member_id": "P2"})})
    page = visible(structure_html(case_on(LOGS, *rows), manifest(lang="en")))
    assert re.search(r"0\.\d\d OK\s+[1-9]\d*\.\d\d Out of range", page)
