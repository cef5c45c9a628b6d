import pytest

from tests.mechanics.opensees_section import key_points
from tests.mechanics.sections import drawn_sections, solve, varied_sections


@pytest.mark.parametrize(("sections", "count"), [(varied_sections, 50), (drawn_sections, 24)])
def test_varied_sections_agree_within_one_percent(sections, count):
    try:
        import openseespy.opensees as ops
    except (ImportError, RuntimeError):
        pytest.skip("OpenSeesPy is not installed; it is in the extra 'peers'")
    worst = 0.0
    for name, given in sections(count, seed=1):
        ours = {key: values[0] for key, values in solve(name, given)[0].items()}
        theirs = key_points(ops, name, given, ours["yield_curvature"], ours["ultimate_curvature"], slices=400)
        worst = max(worst, *(abs(ours[key] / value - 1) for key, value in theirs.items()))
    print(f"largest difference from OpenSees: {worst:.3%}")
    assert worst < 0.01
