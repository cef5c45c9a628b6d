import xml.etree.ElementTree as ElementTree

import pytest

from retrofit.validation.specimens import compare_with_tests
from tests.members import DATA, PIER, SAMPLES, WALL, command, frame, needs_data


def by_method(validation):
    return {agreement.method: agreement for agreement in validation.agreements}


def test_statistics_and_confusion_of_three_made_up_specimens():
    base = WALL | {"section.shear_capacity": 100}
    rows = [
        base | {"observed_peak": peak, "observed_mode": mode}
        for peak, mode in ((90, "shear"), (110, "shear"), (130, "flexure"))
    ]
    validation = compare_with_tests(frame([*rows, base]))
    found = by_method(validation)["lateral_strength"]
    assert (found.mean, found.variation, found.safe_share) == pytest.approx((1.1, 0.2 / 1.1, 2 / 3))
    assert validation.modes == {("shear", "shear"): 2, ("flexure", "shear"): 1}
    assert (validation.brittle_calls(True), validation.brittle_calls(False)) == ((2, 2), (1, 1))


def test_the_walls_of_kosaka_give_the_papers_statistics():
    found = by_method(compare_with_tests(SAMPLES / "published" / "shear_wall.csv"))["truss_arch.strength"]
    assert (found.mean, found.variation) == pytest.approx((1.18, 0.16), abs=0.015)


def test_the_command_prints_the_tables_and_draws_the_plot_but_not_over_another_file(tmp_path):
    done = command("validate", SAMPLES / "published" / "shear_wall.csv", cwd=tmp_path)
    assert "Brittle specimens caught" in done.stdout
    assert len(ElementTree.parse(tmp_path / "validation.svg").findall("{*}circle")) == 6 * 47
    (tmp_path / "mine.svg").write_text("mine")
    assert (
        command("validate", SAMPLES / "published" / "wall_pier.csv", "--plot", "mine.svg", cwd=tmp_path).returncode == 2
    )
    assert "no row has an observed_peak" in command("validate", SAMPLES / "tunnel_wall.csv", cwd=tmp_path).stderr


@needs_data
def test_peer_columns():
    validation = compare_with_tests(DATA / "columns.csv")
    assert validation.brittle_calls(True)[0] >= 47
    assert validation.brittle_calls(False)[0] <= 18
    assert by_method(validation)["lateral_strength"].variation <= 0.27


@needs_data
def test_squat_walls():
    assert by_method(compare_with_tests(DATA / "squat_walls.csv"))["lateral_strength"].variation <= 0.17


@needs_data
def test_deep_beams():
    methods = by_method(compare_with_tests(DATA / "deep_beams.csv"))
    assert all(0.95 <= methods[name].mean <= 1.10 for name in ("lateral_strength", "niwa.deep_beam_shear"))
    assert methods["niwa.deep_beam_shear"].variation <= 0.22


@needs_data
def test_large_beams_without_stirrups_reach_their_design_shear():
    found = by_method(compare_with_tests(DATA / "large_beams.csv", overlays=()))["section.truss_shear"]
    assert (found.observed.size, found.safe_share) == (41, 1)


def test_displacements_are_compared_too():
    pier = PIER | {"pier.allowable_displacement": 100}
    (found,) = compare_with_tests(frame([pier | {"observed_displacement": mm} for mm in (150, 250)])).agreements
    assert (found.method, found.unit, found.mean, found.least) == ("pier.allowable_displacement", "mm", 2, 1.5)


@needs_data
def test_no_column_failed_near_its_allowable_displacement():
    found = by_method(compare_with_tests(DATA / "column_ductility.csv"))["pier.allowable_displacement"]
    assert found.observed.size >= 95
    assert found.least >= 1.2
