import re

from retrofit.report.content.parts import parts_of
from retrofit.report.figures.side_view import side_view
from tests.members import PIER, cases_of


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
