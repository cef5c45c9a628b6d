import re
from itertools import combinations

from pytest import approx, mark

from retrofit.report.content.parts import parts_of
from retrofit.report.figures.side_view import side_view
from tests.members import PIER, cases_of, rules


def drawn(*lines):
    rows = [PIER | {"member_id": name, "direction": "along"} for name in ("P1", "P2")]
    rows += [{"kind": "support", "member_id": name, "carried_by": pier} for name, pier in lines]
    (case,) = cases_of([row | {"structure_id": "B", "spans": 3} for row in rows])
    svg = side_view(case, parts_of(case, "en", with_works=False), "en")
    return {text: float(x) for x, text in re.findall(r'<text x="([\d.]+)"[^>]*>([^<]*)<', svg)}


def test_a_line_is_drawn_on_what_the_rules_take_it_to_stand_on():
    at = drawn(("north", "P2"), ("終点側橋台", None))
    assert abs(at["north"] - at["P2"]) < 3
    assert at["P1"] < at["P2"] < at["終点側橋台"]


def test_a_line_whose_place_is_not_known_is_named_and_not_placed():
    at = drawn(("north", None))
    assert "north" not in at
    assert any(text.startswith("Support lines whose place is not known: north (") for text in at)


def deck(name, substructures, spans, bearings=None):
    cells = {"member_id": name, "substructures": substructures, "span_lengths": spans, "bearings": bearings}
    return {"kind": "deck", **rules().kinds["deck"].spec.example_in_bridge, **cells}


def pier(name, height=9000):
    return {"kind": "pier", **rules().kinds["pier"].spec.example_in_bridge, "member_id": name, "pier_height": height}


def to_scale(*rows):
    (case,) = cases_of([row | {"structure_id": "B"} for row in rows])
    return side_view(case, parts_of(case, "en", with_works=False), "en")


def texts_of(svg):
    found = re.findall(r'<text x="([\d.]+)" y="([\d.]+)" font-size="([\d.]+)"[^>]*>([^<]*)<', svg)
    return [(text, float(x), float(y), float(size)) for x, y, size, text in found]


def test_decks_are_drawn_to_scale_in_whichever_order_and_direction_they_are_listed():
    piers = [pier("P1", 8000), pier("P2", 12000)]
    svg = to_scale(deck("D1", "A1-P1-P2", "20+40", "M-F-M"), deck("D2", "P2-A2", "30", "H-E"), *piers)
    assert svg == to_scale(*piers[::-1], deck("D2", "A2-P2", "30", "E-H"), deck("D1", "P2-P1-A1", "40+20", "M-F-M"))
    texts = texts_of(svg)
    x, y = ({text[0]: text[at] for text in texts} for at in (1, 2))
    metre = (x["A2"] - x["A1"]) / 90
    assert [x["P1"] - x["A1"], x["P2"] - x["P1"], y["P2"] - y["P1"]] == approx(
        [20 * metre, 40 * metre, 4 * metre], 0.01
    )
    from_the_left = [text for text, *_ in sorted(texts, key=lambda text: text[1])]
    assert [text for text in from_the_left if text in list("FMEH")] == list("MFMHE")
    assert [text for text in from_the_left if text.isdigit()] == ["20", "40", "30"]
    (left, length), (right, _) = re.findall(r'<rect x="([\d.]+)" y="28" width="([\d.]+)"', svg)
    assert float(left) + float(length) < x["P2"] < float(right)


def test_a_stretch_starts_at_its_lowest_pier_and_shows_what_is_not_listed_or_not_placed():
    svg = to_scale(deck("<i>", "P11-P10-P9", "2@30", "M-F-M"), pier("P10"), pier("P20"))
    x = {text: x for text, x, *_ in texts_of(svg)}
    assert x["P9"] < x["P10"] < x["P11"]
    assert svg.count('fill="white" stroke="#6b7280" stroke-width="0.6" stroke-dasharray="2 1.5"') == 2
    assert ("Pier not listed" in x, "P20 (Invalid)" in svg, "<i>" in svg) == (True, True, False)


@mark.parametrize("spans", [1, 12, 40])
def test_no_name_is_cut_or_runs_into_another(spans):
    names = ["A1", *(f"P{number}" for number in range(1, spans)), "A2"]
    shown = [own for own in texts_of(to_scale(deck("D1", "-".join(names), f"{spans}@30"))) if own[0] in names]
    assert {text for text, *_ in shown} == set(names)
    assert all(size >= 7 and 10 < x < 480 for _, x, _, size in shown)
    assert all(abs(a[1] - b[1]) > 30 or abs(a[2] - b[2]) > 30 for a, b in combinations(shown, 2))


@mark.parametrize("other", [("D2", "P3-A2", "30"), ("D2", "A1-P1", "30"), ("D1", "P1-A2", "30"), ("D2", "P1-P1", "9")])
def test_decks_that_do_not_join_up_stop_no_report(other):
    assert "<svg" in to_scale(deck("D1", "A1-P1", "30"), deck(*other), pier("P1"))
