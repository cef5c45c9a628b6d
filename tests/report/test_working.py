"""The calculation, as a checking engineer follows it."""

import html
import re
from functools import cache

import numpy as np
import pytest

from retrofit.inventory.reader import read_inventory
from retrofit.report.documents.structure import structure_html
from retrofit.report.rendering import pdf
from retrofit.rulebook import load_rules
from retrofit.run.results import evaluate
from tests.members import PIER, SAMPLES, WALL, cases_of, frame, manifest, rules
from tests.random_members import random_members

NUMBER = r"\d+(?:\.\d+)?(?:e-?\d+)?"


@cache
def samples():
    """The row form's bridges have ROWS before their ids."""
    found = {}
    for prefix, folder in (("", SAMPLES), ("ROWS-", SAMPLES / "by_rows")):
        inventory = read_inventory(sorted(folder.glob("*.csv")), rules())
        found |= {prefix + case.id: case for case in evaluate(rules(), inventory).cases()}
    return found


@cache
def report(structure, lang="en"):
    return structure_html(samples()[structure], manifest(lang))


def plain(markup):
    markup = re.sub(r"×10<sup>(.*?)</sup>", r"e\1", markup).replace("−", "-").replace("<sub>", "_")
    return html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"<small>.*?</small>", "", markup.replace("<sup>", "^"))))


def numbers(markup):
    return [float(text) for text in re.findall(NUMBER, plain(re.sub(r"<sub>.*?</sub>", "", markup)))]


def symbols(markup):
    return set(re.findall(r"[^\W\d][\w'′]*_[\w,']*\w", re.sub(r",II?\b", "", plain(markup.replace("</sub>", " ")))))


def chapter(document, name):
    return document.partition(f'<h2 id="{name}"')[2].partition("<h2")[0]


def untraceable(document):
    """The symbols of formulas that no row defines, and their numbers that no row of those symbols holds."""
    rows = re.findall(
        r"<tr.*?</tr>",
        "".join(chapter(document, name) for name in ("design", "conditions", "working")),
        flags=re.DOTALL,
    )
    values, formulas = {}, []
    for row in rows:
        first, *cells = re.findall(r"<td.*?>(.*?)</td>", row, flags=re.DOTALL) or [""]
        lines = re.findall(r'<p class="formula">(.*?)</p>', first)
        formulas += [line for line in lines if 'class="numbers"' in line]
        label = (
            first.partition('<p class="')[0]
            + " ".join(line.partition(" = ")[0] for line in lines)
            + " "
            + "".join(cells[:1])
        )
        for symbol in symbols(label) or [""]:
            values.setdefault(symbol, []).extend(number for cell in cells for number in numbers(cell))
    faults = []
    for line in formulas:
        written, _, filled = line.partition('<span class="numbers">')
        faults += sorted(symbols(written) - values.keys())
        held = np.array([*numbers(written), *(v for name in (*symbols(written), "") for v in values.get(name, []))])
        # A formula may carry more digits than the row, and a ratio whose row is in percent.
        faults += [
            (plain(line), number)
            for number in numbers(filled.partition("</span>")[0])
            if not np.isclose(number, np.concatenate([held, held / 100]), rtol=6e-4, atol=0).any()
        ]
    return len(formulas), faults


@pytest.mark.parametrize(
    "structure",
    [
        "DEMO-OLD-BRIDGE",
        "DEMO-RIVER-BRIDGE",
        "DEMO-MODERN-BRIDGE",
        "ROWS-DEMO-RIVER-BRIDGE",
        "TOKYO-BAY-U",
        "DEMO-STATION",
        "DEMO-PORTAL",
        "DEMO-VIADUCT-PILE",
    ],
)
def test_each_number_in_a_formula_is_an_input_a_constant_or_a_printed_result(structure):
    count, faults = untraceable(report(structure))
    assert (count > 8, faults) == (True, [])


def test_so_it_is_for_random_members():
    for case in cases_of(random_members(seed=3, count=2, blanks=0.02)):
        assert untraceable(structure_html(case, manifest("en")))[1] == []


def test_a_number_from_nowhere_would_be_found():
    document = report("DEMO-OLD-BRIDGE")
    assert untraceable(document.replace(">397.2<", ">379.2<"))[1]


def test_a_pier_is_worked_in_the_declared_steps_without_identities():
    working = chapter(report("DEMO-OLD-BRIDGE"), "working")
    steps = re.findall(r'<tr class="heading"><td colspan="\d+">\d+\. (.*?)</td>', working)
    wanted = ["Materials", "Confinement", "Moment and curvature", "Load and displacement", "Shear", "Failure mode"]
    wanted += ["Ductility", "Natural period", "Seismic coefficient", "Checks at the base"]
    assert [step for step in steps if step in wanted] == wanted
    lines = [plain(line) for line in re.findall(r'<p class="formula">(.*?)</p>', working)]
    assert [line for line in lines if re.search(r"(?:^|: )(\S+) = \1(?:$| =| \()", line)] == []
    assert sum("k_hc = " in line for line in lines) == 1  # for two types, two directions, before and after


def test_what_a_support_takes_from_its_pier_is_worked_out():
    assert "δ_r = " in plain(chapter(report("DEMO-RIVER-BRIDGE"), "working").partition("Support line")[0])


def test_a_member_without_drawings_gets_no_fragments_of_working():
    working = plain(chapter(report("DEMO-NO-DRAWINGS"), "working"))
    assert ("Axial force" in working, "jacket" in working.partition("Materials")[2]) == (True, False)


def test_an_overlays_own_rule_appears_even_as_an_identity(tmp_path):
    (overlay := tmp_path / "owner.yaml").write_text(
        "rules:\n"
        "  owner.height: {applies_to: [pier], title: Our height, formula: shear_span, source: {ref: owner}, evidence: policy}\n"
        "  owner.low: {applies_to: [pier], title: Our limit, check: height <= 30 m, source: {ref: owner}, evidence: policy}\n"
    )
    book = load_rules([overlay])
    (case,) = evaluate(book, read_inventory([frame([PIER])], book)).cases()
    working = chapter(structure_html(case, manifest("en")), "working")
    assert all(title in working for title in ("Our height", "Our limit"))


@pytest.mark.parametrize(
    ("structure", "lang", "most"),
    [("DEMO-OLD-BRIDGE", "en", 16), ("ROWS-DEMO-RIVER-BRIDGE", "ja", 30), ("DEMO-RIVER-BRIDGE", "ja", 34)],
)
def test_a_report_is_short_and_each_design_record_is_one_page(structure, lang, most):
    pages = pdf.lay_out(report(structure, lang)).pages
    assert len(pages) <= most
    records = [
        number
        for number, page in enumerate(pages)
        for box in page._page_box.descendants()
        if type(box).__name__ == "TableBox" and "record" in box.element.get("class", "")
    ]
    assert len(records) == report(structure, lang).count('class="grid record"') > 0


def test_a_row_taller_than_a_page_keeps_its_header():
    rows = [WALL | {"structure_id": "S", "member_id": f"{index}-" + "long name " * 9} for index in range(60)]
    pages = pdf.lay_out(
        structure_html(cases_of([*rows, WALL | {"structure_id": "S", "axial_force": 1}])[0], manifest("en"))
    ).pages
    split = 0
    for page in pages:
        for table in (box for box in page._page_box.descendants() if type(box).__name__ == "TableBox"):
            if table.element.find("thead") is not None:
                assert table.children[0].is_header
                split += table.height > 0.9 * page._page_box.height and len(table.children[-1].children) == 1
    assert split
