import csv
from xml.etree import ElementTree

import pytest

from retrofit.report.content.parts import parts_of
from retrofit.report.documents.structure import structure_html
from retrofit.report.figures.hinges import column_elevation, frame_elevation
from retrofit.report.figures.raster import to_png
from retrofit.report.figures.sections import section_drawing
from retrofit.report.figures.side_view import side_view
from retrofit.report.figures.sketches import sketch_of
from retrofit.report.figures.svg import BLUE
from tests.members import SAMPLES, cases_of, manifest

with (SAMPLES / "frames.csv").open(encoding="utf-8-sig") as file:
    ROWS = [{name: cell for name, cell in row.items() if cell} for row in csv.DictReader(file)]
COLUMN, FRAME = (next(row for row in ROWS if row["member_id"] == name) for name in ("C1", "R1"))
PIER = next(row for row in ROWS if row["kind"] == "frame") | {"direction": "across", "width": 1800, "depth": 1300}
PIER |= {"hoop_area_across": None, "load_height": 9100, "superstructure_weight": 2200, "beam_hoop_area": "2-D10@600"}
VARIANTS = {
    "shear_first": COLUMN,
    "wrapped": COLUMN | {"frp_plies": 4},
    "no_hoops_known": COLUMN | {"hoop_area": None, "shape": None},
    "strong_beam": FRAME | {"column_count": 3, "beam_bars_per_face": 10},
    "weak_beam": FRAME | {"beam_bars_per_face": 2, "beam_bar_diameter": "D22", "bay_load": 0},
    "loaded_beam": FRAME | {"beam_bars_per_face": 2, "beam_bar_diameter": "D22", "bay_load": 700},
    "beam_shears": FRAME | {"beam_hoop_area": "2-D10@600"},
    "piers_beam_shears": PIER | {"hoop_area": "6-D22@100"},
    "piers_beam_and_columns_shear": PIER | {"hoop_area": "2-D13@300"},
    "no_bay": FRAME | {"bay_length": None},
}


@pytest.fixture(scope="module")
def cases():
    rows = [row | {"structure_id": name} for name, row in VARIANTS.items()]
    return {case.id: case for case in cases_of([*rows, *(row for row in ROWS if row["structure_id"] == "PORTAL-NEW")])}


@pytest.fixture(scope="module")
def traces(cases):
    return {name: cases[name].members[0].trace for name in VARIANTS}


def shapes(svg, tag):
    return [shape for shape in ElementTree.fromstring(svg) if shape.tag.endswith(tag)]


def texts(svg):
    return [shape.text for shape in shapes(svg, "text")]


def hinges(svg, fill=BLUE):
    """Without the legend's, from left to right and from the bottom up."""
    dots = [dot for dot in shapes(svg, "circle") if dot.get("fill") == fill][:-1]
    return sorted((float(dot.get("cx")), -float(dot.get("cy"))) for dot in dots)


def crosses(svg):
    """The level of each, without the legend's."""
    strokes = [line.get("points").split() for line in shapes(svg, "polyline") if line.get("stroke-width") == "1.2"]
    return [-sum(float(point.split(",")[1]) for point in points) / 2 for points in strokes[:-2:2]]


def test_a_column_has_hinges_only_once_flexure_comes_first(traces):
    before, after, unknown = (column_elevation(traces[n], "en") for n in ("shear_first", "wrapped", "no_hoops_known"))
    assert (len(hinges(before)), len(hinges(before, "white")), len(crosses(before))) == (0, 2, 1)
    assert (len(hinges(after)), len(crosses(after))) == (2, 0)
    assert {"5500", "800", "Jacket or wrap"} <= set(texts(after))
    assert "Jacket or wrap" not in texts(before)
    assert not shapes(unknown, "circle")


def test_a_section_whose_bars_say_that_it_is_a_rectangle_is_drawn_as_one(traces):
    section = "<svg" + section_drawing(traces["no_hoops_known"], "en").rpartition("<svg")[2].unescape()
    assert {box.get("rx") for box in shapes(section, "rect")} == {"0"}


def test_a_frames_hinges_stand_where_its_mechanism_has_them(traces):
    strong, weak, loaded = (frame_elevation(traces[n], "en") for n in ("strong_beam", "weak_beam", "loaded_beam"))
    assert "2 × 5000" in texts(strong)
    assert (len(hinges(strong)), len({x for x, _ in hinges(strong)})) == (6, 3)
    (left, foot), (start, beam), (end, _), (right, _) = hinges(weak)
    assert start - left == pytest.approx(right - end, abs=0.01)
    assert beam > hinges(strong)[1][1] > foot
    (left, _), (span, _), _, (right, _) = hinges(loaded)
    place = traces["loaded_beam"].value("frame.span_hinge_position")
    assert 1000 < place == pytest.approx(5000 * (span - left) / (right - left), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "columns"), [("beam_shears", 0), ("piers_beam_shears", 0), ("piers_beam_and_columns_shear", 2)]
)
def test_a_shear_failure_is_marked_on_the_members_that_have_it(traces, name, columns):
    drawing = frame_elevation(traces[name], "en")
    in_beam, *in_columns = crosses(drawing)
    assert in_beam > max(y for _, y in hinges(drawing, "white")) > max(in_columns, default=-1e3)
    assert len(in_columns) == columns


def test_a_frame_of_unknown_size_keeps_its_section(traces):
    assert section_drawing(traces["no_bay"], "en").count("<svg") == 1


def test_a_frame_piers_report_shows_its_mechanism_and_says_that_its_ductility_is_recalled(cases):
    html = structure_html(cases["PORTAL-NEW"], manifest("en"))
    for words in ("Mechanism, in mm: P1-across", "Two legs: a frame pier", "H=7.9", "ductility rests on recalled"):
        assert words in html
    assert "Mechanism, in mm: P1-along" not in html


def test_a_railways_frame_is_not_presented_as_a_highway_pier(cases):
    case = cases["strong_beam"]
    assert side_view(case, parts_of(case, "ja", with_works=False), "ja") is None
    html = structure_html(case, manifest("ja"))
    assert "崩壊機構（mm）：R1" in html
    assert not [words for words in ("タイプI", "地震時保有水平耐力法", "動的解析による照査") if words in html]


@pytest.mark.parametrize("kind", ["column", "frame"])
def test_a_sketch_names_only_columns_of_its_kind(book, kind):
    sketch = sketch_of(book.kinds[kind], "en")
    names = [shape.text for shape in shapes(sketch.markup(), "text") if shape.get("fill") == BLUE]
    assert len(names) > 10
    assert set(names) <= set(book.kinds[kind].inputs)
    assert to_png(sketch).startswith(b"\x89PNG")
