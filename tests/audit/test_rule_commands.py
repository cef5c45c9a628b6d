import re
import xml.etree.ElementTree as ElementTree

import pytest

from retrofit.audit import graphs
from retrofit.audit.explanation import explain_member
from retrofit.language.yaml_source import parse_yaml
from retrofit.report.documents import rule_book
from retrofit.report.figures.graphs import as_dot, as_svg
from retrofit.rulebook import packs
from tests.members import ROOT, WALL, cases_of, command

GUIDE = ROOT / "docs" / "owner-rules.md"


def test_the_graph_has_an_edge_for_each_use(book):
    dot = as_dot(graphs.rules_graph(book, [book.kinds["pile_head"]], "pile_head.hoop_check"))
    assert '"pile_head.alpha_limit" -> "pile_head.hoop_check";' in dot
    assert "embedment_check" not in dot


def test_a_members_path_is_svg_with_its_numbers_and_no_markup_from_its_name():
    (case,) = cases_of([WALL | {"structure_id": "<script>", "section.shear_capacity": 300}])
    drawing = ElementTree.fromstring(as_svg(graphs.path_graph(explain_member(case, None, None, "en"))))
    texts = [text.text for text in drawing.findall("{*}text")]
    assert {"<script> / m: ok", "section.shear_capacity = 300 kN"} <= set(texts)
    assert not any("jsce.concrete_shear" in text for text in texts)


def test_the_whole_graph_is_written_without_graphviz(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert command("rules", "graph", "--out", tmp_path / "g.svg").returncode == 0
    assert len(ElementTree.parse(tmp_path / "g.svg").findall("{*}path")) > 1000


@pytest.mark.parametrize(
    ("page", "write"), [("rules.md", rule_book.rules_markdown), ("inputs.md", rule_book.inputs_markdown)]
)
def test_the_reference_pages_are_current(page, write, book):
    assert (ROOT / "docs" / "reference" / page).read_text(encoding="utf-8") == write(book, "en"), "run: make docs"


def test_the_guides_overlay_passes_its_cases_and_a_wrong_expectation_fails(tmp_path):
    text = re.search(r"```yaml\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL)[1]
    (overlay := tmp_path / "owner.yaml").write_text(text.replace("verdict: ng", "verdict: ok", 1), encoding="utf-8")
    # The built-in cases run too. That one expectation is all that fails, so the guide passes as it is written.
    done, own = command("rules", "check", overlay), parse_yaml(text, "guide").content["tests"]
    cases = len(own) + sum(len(document.content.get("tests", ())) for document in packs())
    _, failure, total = done.stdout.splitlines()
    assert (done.returncode, len(own) >= 2, re.findall(r"\d+", total)) == (1, True, [str(cases - 1), "1"])
    assert re.search(r"owner\.yaml:\d+: .*verdict is ng, expected ok", failure)
