import pytest
from hypothesis import given
from hypothesis import strategies as st

from retrofit.inventory.values.cells import CellError, Separators, read_number
from retrofit.language.units import parse_unit

MM = parse_unit("mm")
PLAIN, POINTS = Separators(), Separators(decimal_points=True)
COMMAS, SEMICOLONS = Separators(decimal_commas=True, semicolons=True), Separators(semicolons=True)
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


@pytest.mark.parametrize(
    ("text", "separators", "value"),
    [
        ("1,200", PLAIN, 1200),
        ("1,200", COMMAS, 1.2),
        ("1.200,5", COMMAS, 1200.5),
        ("1 200", PLAIN, 1200),
        ("１，２００．５", POINTS, 1200.5),
        ("▲12", PLAIN, -12),
        ("−12", PLAIN, -12),
        ("1.2×10³", POINTS, 1200),
        ("1.2 m", POINTS, 1200),
        ("不明", PLAIN, None),
        ("－", PLAIN, None),
    ],
)
def test_numbers_as_people_type_them(text, separators, value):
    assert read_number(text, MM, separators) == value


@pytest.mark.parametrize(
    ("text", "separators", "cause"),
    [
        ("10³", PLAIN, "not a number"),
        ("1,200", SEMICOLONS, "could be 1200 or 1.200"),
        ("1.200", COMMAS, "could be 1200 or 1.200"),
        ("1,5", POINTS, "decimal comma"),
        ("1,23,4", PLAIN, "not a number"),
        ("12 34", PLAIN, "not a number"),
        ("500-", PLAIN, "not a number"),
        ("nan", PLAIN, "not a number"),
        ("1e999", PLAIN, "not a finite"),
        ("5 kN", PLAIN, "cannot be converted"),
    ],
)
def test_cells_that_are_refused(text, separators, cause):
    with pytest.raises(CellError, match=cause):
        read_number(text, MM, separators)


@given(st.integers(-(10**11), 10**11), st.booleans(), st.booleans())
def test_any_number_survives_grouping_and_full_width_digits(hundredths, wide, comma):
    text = f"{hundredths / 100:,.2f}"
    text = text.translate(str.maketrans(",.", ".,")) if comma else text
    assert (
        read_number(text.translate(FULL_WIDTH) if wide else text, MM, COMMAS if comma else POINTS) == hundredths / 100
    )


@given(st.text("0123456789.,' -+eE×^³m１", max_size=10), st.sampled_from([PLAIN, POINTS, COMMAS]))
def test_any_text_gives_a_finite_number_a_blank_or_a_cause(text, separators):
    try:
        value = read_number(text, MM, separators)
    except CellError as error:
        assert error.text.ja != error.text.en
    else:
        assert value is None or abs(value) < float("inf")
