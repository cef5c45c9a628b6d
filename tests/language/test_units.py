import pytest

from retrofit.language.errors import ExpressionError
from retrofit.language.units import parse_unit


@pytest.mark.parametrize(
    ("text", "base", "factor"),
    [
        ("kN・m", "N*mm", 1e6),
        ("kN m", "N*mm", 1e6),
        ("kNm", "N*mm", 1e6),
        ("tf·m", "N*mm", 9.80665e6),
        ("N/mm²", "N/mm2", 1),
        ("N/MM2", "N/mm2", 1),
        ("MPa", "N/mm2", 1),
        ("kgf/cm^2", "N/mm2", 0.0980665),
        ("㎠", "mm2", 100),
        ("％", "", 0.01),
        ("gal", "mm/s2", 10),
    ],
)
def test_spellings(text, base, factor):
    unit = parse_unit(text)
    assert (str(unit.dimension), unit.factor) == (base, factor)


@pytest.mark.parametrize("text", ["inch", "9**9**9", "mm mm mm " * 9])
def test_unknown_units_are_refused(text):
    with pytest.raises(ExpressionError):
        parse_unit(text)
