"""The design conditions of a bridge with decks, and every value that comes across a link."""

import re
from functools import cache

import openpyxl
import polars as pl
import pytest

import retrofit
from retrofit.inventory.reader import read_inventory
from retrofit.report.documents.answer import answer_html
from retrofit.report.documents.structure import structure_html
from retrofit.report.figures.sheet import size_of
from retrofit.report.workbooks.results import write_results
from retrofit.rulebook import load_rules
from retrofit.run.folder import open_run
from retrofit.run.results import evaluate
from tests.members import PIER, SAMPLES, frame, manifest, rules
from tests.report.test_wording import english_in, missing_glyphs, visible
from tests.report.test_working import chapter, numbers, plain, report, samples, untraceable

RIVER, BY_ROWS = "DEMO-RIVER-BRIDGE", "ROWS-DEMO-RIVER-BRIDGE"
OVERLAY = """
written_for: "0.3"
pack: own
applies_to: [pier]
rules:
  total: {title: Our total, formula: 'sum(piers, dead_reaction)', source: &s {ref: owner}, evidence: policy}
  spread: {title: Our helper, symbol: r_h, internal: true, formula: 'max(piers, shear_span) / min(piers, shear_span)', source: *s, evidence: policy}
  total_check: {title: Total, check: total <= 90000 kN, source: *s, evidence: policy}
  spread_check: {title: Spread, check: spread <= 1.5, source: *s, evidence: policy}
  ends_check: {title: Ends, check: 'count(line_rows, girder_end) <= 9', source: *s, evidence: policy}
"""


def rows(markup):
    found = re.findall(r"<tr.*?</tr>", markup, flags=re.DOTALL)
    return [[plain(cell).strip() for cell in re.findall(r"<td.*?>(.*?)</td>", row, flags=re.DOTALL)] for row in found]


def changed(**by_member):
    """The river bridge of the sample, with other cells in some rows, and without those that are given None."""
    table = pl.read_csv(SAMPLES / "bridges.csv", infer_schema=False).filter(structure_id=RIVER)
    found = [
        row | cells
        for row in table.to_dicts()
        if (cells := by_member.get(row["member_id"].replace("-", ""), {})) is not None
    ]
    (case,) = evaluate(rules(), read_inventory([pl.DataFrame(found)], rules())).cases()
    return case


@cache
def continuous():
    deck = {"substructures": "A1-P1-P2-A2", "span_lengths [m]": "3@30", "bearings": "M-F-M-M", "deck_weight": "9000"}
    return changed(D1=deck, D2=None, S2L=None)


def test_the_sharing_table_has_each_line_and_adds_up_to_the_deck():
    table = rows(chapter(report(RIVER), "design"))
    # Two equal spans: 3/16, 10/16 and 3/16 of 5400 kN. The fixed line takes it all, and a movable one half its reaction.
    assert next(row for row in table if row[:2] == ["P1", "D1-P1"])[2:7:4] == ["Fixed", "5400"]
    assert next(row for row in table if row[:2] == ["A1", "D1-A1"])[2:7] == ["Movable", "1013", "–", "rigid", "506.3"]
    assert next(row for row in table if row[:1] == ["Total of D1"])[2] == "5400"
    assert next(row for row in table if row[:1] == ["P2-along"])[2:5] == ["2513", "3506", "9500"]
    assert any(row[:1] == ["After"] for row in table)


@pytest.mark.parametrize("structure", [RIVER, BY_ROWS])
def test_the_terms_of_each_sum_give_a_value_of_its_row(structure):
    checked = 0
    for row in re.findall(r"<tr.*?</tr>", report(structure), flags=re.DOTALL):
        for terms in re.findall(r'<span class="terms">(.*?)</span>', row):
            if " + " in terms:
                left, _, total = terms.partition(" = ")
                results = numbers(total or row.partition("</td>")[2].replace("</td>", " "))
                assert pytest.approx(sum(numbers(left)), rel=1e-3) in results
                checked += 1
    assert checked or structure == BY_ROWS


def test_nothing_derived_is_listed_as_an_input():
    inputs = chapter(report(RIVER), "conditions").partition("<figure>")[0]
    assert [
        text for text in ("D1-A1", "described by its decks", "Σ", "Distance from the start") if text in inputs
    ] == []
    own = rows(inputs.partition("Inputs: Support line")[2].partition("</table>")[0])
    assert [row[-1] for row in own if row] == ["D1", "P2", "550"]


def test_the_row_form_has_no_design_conditions_and_no_steps_that_pass_a_value_on():
    document = report(BY_ROWS)
    lines = [plain(line) for line in re.findall(r'<p class="formula">(.*?)</p>', document)]
    assert [line for line in lines if re.search(r"(?:^|: )(\S+) = \1(?:$| =)", line)] == []
    assert [text for text in ('id="design"', "Load from the decks", "described by its decks") if text in document] == []


def test_a_sound_deck_has_no_verdict_or_chapter_of_its_own():
    document = report(RIVER)
    assert ("Members checked: 13 " in document, "Table of results: Deck" in document) == (True, False)
    assert "<summary>D1 " not in answer_html(samples()[RIVER], "en")


def test_figures_and_the_design_record_show_the_derived_height():
    pier = next(member for member in samples()[RIVER].members if member.id == "P1-across")
    assert size_of(pier.trace, "shear_span") == 8500 + 1500
    record = next(row for row in rows(chapter(report(RIVER), "results")) if row[1:2] == ["l_a"])
    assert set(record[2:]) == {"8500", "10000"}


def test_a_typed_share_is_marked_and_a_neighbour_is_worked_out():
    case = changed(D2=None, P1={"superstructure_weight": "6000"}, P2={"neighbour_reaction": "1400"})
    document = structure_html(case, manifest("en"))
    design = chapter(document, "design")
    assert "6000†" in next(row for row in rows(design) if row[:1] == ["P1-along"])
    assert "= 0.5 × 1400\xa0kN" in plain(design)


@pytest.mark.parametrize(
    "cells", [{"bearings": "M-F"}, {"bearings": "M-M-M"}, {"deck_weight": None}, {"substructures": "A1-P9-P2"}]
)
def test_a_faulty_deck_still_gets_its_report(cells):
    case = changed(D1=cells)
    assert "Cautions" in structure_html(case, manifest("en"))
    assert answer_html(case, "ja")


def test_an_owners_links_are_worked_term_by_term(tmp_path):
    (overlay := tmp_path / "owner.yaml").write_text(OVERLAY)
    book = load_rules([overlay])
    cases = evaluate(book, read_inventory([SAMPLES / "bridges.csv"], book)).cases()
    document = structure_html(next(case for case in cases if case.id == RIVER), manifest("en"))
    working = chapter(document, "working")
    assert "3375\xa0kN\xa0<small>[P1]</small> + 2513\xa0kN\xa0<small>[P2]</small></span>" in working
    assert "l_a,max / l_a,min = 11000\xa0mm / 8500\xa0mm" in plain(working)
    assert "The bridge's piers" not in plain(chapter(document, "conditions"))
    assert untraceable(document)[1] == []


def test_the_river_has_one_ratio():
    measures = rows(chapter(report(RIVER), "measures"))
    assert [row[-1] for row in measures if row[:1] == ["Before"]] == ["4.186 %"]  # 2 × 1.8 m / 86 m
    assert [row for row in measures if row[:1] == ["Obstruction ratio"]] == []


def test_both_answers_stand_side_by_side_with_their_caution():
    measures = chapter(structure_html(continuous(), manifest("en")), "measures")
    assert "With D1-P2 fixed too" in measures and "temperature, creep" in measures
    _, now, shared = next(row for row in rows(measures) if row[:1] == ["P1"])
    assert ("takes 9000 kN" in now, "takes 9000 kN" in shared) == (True, False)
    assert "fixed too" not in report(RIVER)


def test_the_japanese_has_no_english():
    document = structure_html(continuous(), manifest("ja"))
    ids = {"DEMO", "RIVER", "BRIDGE", "made"}
    assert (english_in(document) - ids, missing_glyphs(set(visible(document)))) == (set(), set())


def test_the_short_answer_opens_a_sum_into_its_terms():
    answer = answer_html(samples()[RIVER], "en")
    assert "<small>[D2-P2]</small> + " in answer
    assert "Derived from its deck" in answer


def test_users_names_stay_text():
    case = changed(D2={"member_id": "<i>{0}"}, S2L={"member_id": "<u>{x}"})
    for document in (structure_html(case, manifest("en")), answer_html(case, "en")):
        assert ("<i>" in document, "<u>" in document, "[&lt;u&gt;{x}]" in document) == (False, False, True)


def test_the_workbook_has_the_shares(tmp_path):
    results = retrofit.assess(SAMPLES / "bridges.csv", tmp_path, reports="none").results
    write_results(results, results.tables(), "en", tmp_path / "results.xlsx")
    headers, *values = openpyxl.load_workbook(tmp_path / "results.xlsx")["shares"].values
    pier = dict(zip(headers, next(row for row in values if row[:2] == (RIVER, "P1-along")), strict=True))
    assert pier["share.weight [kN]"] == pytest.approx(5400)
    lines = {row[1]: dict(zip(headers, row, strict=True)) for row in values if row[0] == RIVER}
    assert lines["D1-A1"]["line.spring_across [kN/m]"] is None, "an abutment is rigid"
    assert lines["S2-L"]["line.spring_along [kN/m]"] is None, "a movable bearing holds nothing"
    assert lines["D1-P1"]["line.spring_across [kN/m]"] > 0


def test_a_stored_pier_is_reported_without_the_kinds_that_its_links_lead_to(tmp_path):
    retrofit.assess(frame([PIER]), tmp_path, reports="none")
    case = open_run(tmp_path).case("S0")
    assert "support" not in case.book.kinds
    assert "RC jacket" in structure_html(case, manifest("en"))
