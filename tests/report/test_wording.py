"""Every rule, decision row and phrase prints in both languages."""

import html
import re
import subprocess
from functools import cache

import pytest

from retrofit.language.book import Decision
from retrofit.report.documents.fonts import WEIGHTS, whole_font
from retrofit.report.documents.rule_book import rule_book_html
from retrofit.report.documents.structure import structure_html
from retrofit.report.rendering import pdf
from retrofit.resources import bundled
from retrofit.wording import catalogue
from tests.members import WALL, cases_of, manifest, pdf_text, rules
from tests.random_members import random_members

# Function names, units and proper names, which a Japanese calculation sheet also writes in Latin letters.
LATIN = {
    "kgf",
    "kPa",
    "min",
    "max",
    "sin",
    "cos",
    "tan",
    "exp",
    "round",
    "floor",
    "ceil",
    "rad",
    "deg",
    "III",
    "JIS",
    "retrofit",
}
# What a user must type: a column with an underscore, its value, an option or an overlay.
TYPED = r"\b[a-z]+(?:[._][a-z]+)+\b|(?<=（)[a-z]+(?=）)|--set|(?<= )(?:true|kosa)(?= )|\b(?:direction|along|across|both|level[12])\b"


def visible(document):
    return html.unescape(re.sub(r"<(sub|code|title)\b.*?</\1>|<[^>]+>", " ", document, flags=re.DOTALL))


def english_in(document):
    return (
        set(
            re.findall(
                r"[A-Za-z]{3,}",
                re.sub(rf"\b[0-9a-f]{{8,64}}\b|data frame|{TYPED}", "", visible(document), flags=re.ASCII),
            )
        )
        - LATIN
    )


@cache
def characters_of_every_weight():
    return set.intersection(*({chr(code) for code in whole_font(weight).unicodes} for weight in WEIGHTS))


def missing_glyphs(text):
    return {character for character in text if not character.isspace()} - characters_of_every_weight()


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_every_rule_and_decision_row_is_typeset_with_glyphs_that_the_font_has(lang):
    book = rules("era")
    document = rule_book_html(book, lang)
    text = html.unescape(document)
    rows = 0
    for definition in book.ruleset.rules:
        rule = book.kinds[definition.kinds[0]].rules[definition.id]
        if rule.spec.internal:
            assert f">{rule.id}<" not in document
            continue
        assert rule.title[lang] in text
        for row in rule.body.rows if isinstance(rule.body, Decision) else ():
            rows += 1
            assert row.spec.why is None or row.spec.why[lang] in text
    assert document.count('<span class="arrow">') == rows
    assert missing_glyphs(set(text)) == set()
    assert lang == "en" or english_in(document) == set()


def test_every_phrase_has_its_glyphs_and_the_same_fields_in_both_languages():
    for path in (bundled("templates") / "wording").glob("*.yaml"):
        for key, text in catalogue(path.stem).items():
            assert set(re.findall(r"{(\w+)", text.en)) == set(re.findall(r"{(\w+)", text.ja)), key
            assert missing_glyphs(text.en + text.ja) == set(), key


def test_reports_of_random_members_render_and_the_japanese_has_no_english():
    rows = [row | {"member_id": "1"} for row in random_members(seed=9, count=5, blanks=0.03)]
    cases = cases_of(rows)
    assert {"ok", "ng", "needs_data"} <= {case.summary["verdict"] for case in cases}
    for case in cases:
        document = structure_html(case, manifest("ja"))
        assert (english_in(document), missing_glyphs(set(visible(document)))) == (set(), set())
        assert "Cautions" in structure_html(case, manifest("en"))


def test_a_symbol_means_one_thing_in_a_kind(book):
    for kind in book.kinds.values():
        owners = {}
        for name, node in kind.nodes.items():
            owners.setdefault(node.spec.symbol, []).append(name)
        for symbol, names in owners.items():
            # A rule may take over the symbol of a value that it is made from, as a jacketed width does.
            roots = [name for name in names if not set(getattr(kind[name], "uses", ())) & set(names)]
            assert not symbol or len(roots) == 1, (kind.id, symbol, roots)


def test_rare_kanji_print_and_nothing_lies_outside_the_page(tmp_path):
    rows = [
        WALL
        | {"structure_id": "S", "name": "髙﨑橋", "member_id": f"部材{index}" + "x" * index, "design_shear": 60 * index}
        for index in range(1, 13)
    ]
    laid_out = pdf.lay_out(structure_html(cases_of(rows)[0], manifest("ja")))
    for page in laid_out.pages:
        texts = [box for box in page._page_box.descendants() if hasattr(box, "text")]
        assert max(box.position_x + box.width for box in texts) <= page.width - 52  # the margin is 14 mm
    assert [bookmark[0] for bookmark in laid_out.make_bookmark_tree()][:3] == [
        "照査結果",
        "補強工法の選定",
        "照査条件",
    ]
    laid_out.write_pdf(path := tmp_path / "r.pdf", full_fonts=True)
    assert "髙﨑橋" in pdf_text(path)
    assert all("+Report" in font for font in subprocess.check_output(["pdffonts", path], text=True).splitlines()[2:])
