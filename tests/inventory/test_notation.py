import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import retrofit
from retrofit.inventory.values.cells import CellError, Separators, read_ends
from retrofit.inventory.values.notation import read_notation
from retrofit.inventory.values.years import read_years
from retrofit.language.units import parse_unit
from tests.members import PIER, WALL, assessed, frame, rules

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
CIRCLE = PIER | {"shape": "circle", "width": None, "bars_per_face": None, "side_bars": None}


@pytest.mark.parametrize(
    ("base", "drawn", "plain"),
    [
        (WALL, {"tension_steel_area": "D29@150"}, {"tension_steel_area": 642.4 * 1000 / 150}),
        (
            WALL,
            {"tension_steel_area": "8-φ22", "bar_yield": "SR24"},
            {"tension_steel_area": 8 * math.pi * 121, "bar_yield": 235},
        ),
        (WALL, {"tension_steel_area": "D29×6本@150"}, {"tension_steel_area": 642.4 * 6}),
        (WALL, {"tension_steel_area": "2-D29@250"}, {"tension_steel_area": 642.4 * 8}),
        (WALL, {"bar_yield": "SD30"}, {"bar_yield": 295}),
        (PIER, {"hoop_area": "2-D16ctc300", "hoop_spacing": None, "hoop_yield": "ＳＤ２９５Ａ"}, {"hoop_legs": 2}),
        (PIER, {"hoop_area": "φ9", "hoop_legs": 4}, {"hoop_area": math.pi * 81, "hoop_legs": 4}),
        (CIRCLE, {"bar_diameter": "16-D32"}, {"bar_count": 16}),
        (PIER, {"bar_diameter": None, "bars_per_face": "D32×19本"}, {}),
        (PIER, {"kind": "橋脚", "shape": "矩形", "ground_type": "Ⅱ種", "importance": "Ｂ種の橋"}, {}),
        (
            WALL,
            {"concrete_strength": None, "concrete_strength【kgf/cm²】": 240},
            {"concrete_strength": 240 * 0.0980665},
        ),
        (WALL, {"design_shear": None, "設計せん断力（tf）": "１０"}, {"design_shear": 98.0665}),
        (WALL, {"design_moment": "2×10²", "axial_force": "－"}, {}),
    ],
)
def test_a_drawings_notation_gives_the_result_of_plain_numbers(base, drawn, plain):
    typed = {key: value for key, value in (base | drawn).items() if value is not None}
    assert assessed(typed) == pytest.approx(assessed(base | plain))


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"hoop_area": "D16@300"}, "does not say how many"),
        ({"hoop_area": "2-D16@150"}, "gives hoop_spacing another value"),
        ({"hoop_area": "20-D13@250", "hoop_spacing": None}, "type the area, 2534 mm2"),
        ({"hoop_area": "D13×6本@250", "hoop_spacing": None}, "is ambiguous"),
        ({"hoop_area": "2-D17"}, "is not a bar size"),
        ({"hoop_area": "2-D16@3", "hoop_spacing": None}, "outside the plausible range"),
        ({"inner_bar_diameter": "D32@125"}, "has a count or a spacing"),
        ({"bar_yield": "SD31"}, "not a steel grade"),
        ({"bars_per_face": 18.5}, "whole number"),
        ({"hoop_spacing": "300~150"}, "lower end first"),
    ],
)
def test_an_ambiguous_cell_is_named_with_its_cause(changes, cause):
    (problem,) = retrofit.assess(frame([PIER | changes])).problems.iter_rows(named=True)
    assert (problem["row"], problem["column"]) == (2, next(iter(changes)))
    assert cause in problem["problem"]


def test_an_owner_can_raise_the_limit_on_legs():
    pier = frame([PIER | {"hoop_area": "10-D13@250", "hoop_spacing": None}])
    assert "is ambiguous" in retrofit.assess(pier).problems["problem"].item()
    assert retrofit.assess(pier, settings={"notation.most_legs": 10}).problems.is_empty()


@given(
    st.integers(2, 8),
    st.sampled_from([(10, 71.33), (16, 198.6), (32, 794.2)]),
    st.integers(50, 600),
    st.sampled_from(["@", " ctc ", " CTC"]),
    st.booleans(),
)
def test_any_set_of_hoops(legs, bar, spacing, mark, wide):
    text = f"{legs}-D{bar[0]}{mark}{spacing}"
    found = read_notation(text.translate(FULL_WIDTH) if wide else text, rules().inputs["hoop_area"], rules(), {})
    assert found == {"hoop_area": legs * bar[1], "hoop_legs": legs, "hoop_spacing": spacing}


@given(st.integers(1, 9000), st.integers(1, 9000), st.sampled_from(["~", "～", "〜", " ~ ", "-", "..", " to "]))
def test_any_range(low, width, mark):
    assert read_ends(f"{low}{mark}{low + width}", parse_unit("cm"), Separators()) == (10 * low, 10 * (low + width))


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("S43", (1968, 1968)),
        ("昭和43年", (1968, 1968)),
        ("H１0", (1998, 1998)),
        ("令和元年度", (2019, 2019)),
        ("S43.3", (1968, 1968)),
        ("1975/3/31", (1975, 1975)),
        ("昭和40年代", (1965, 1974)),
        ("1971～1980年", (1971, 1980)),
        ("S46～55", (1971, 1980)),
        ("不明", None),
    ],
)
def test_years(text, years):
    assert read_years(text) == years


@pytest.mark.parametrize("text", ["43", "H45", "1980～1971", "昭和"])
def test_what_is_no_year(text):
    with pytest.raises(CellError):
        read_years(text)


@given(st.integers(1927, 1988), st.sampled_from(["S{}", "s{}", "昭和{}年", "昭和 {} 年度", "昭{}"]), st.booleans())
def test_any_showa_year(year, form, wide):
    text = form.format(year - 1925)
    assert read_years(text.translate(FULL_WIDTH) if wide else text) == (year, year)
