"""What a described foundation does to the choice of a measure, and to what is said of it."""

import pytest

from retrofit.report.documents.structure import structure_html
from tests.foundations import CAST, LOGS, SPREAD, rows_of
from tests.logs import results_on
from tests.members import manifest

PIER = {"superstructure_weight": 2500, "dead_reaction": 2500, "cutoff_height": 4500, "cutoff_bar_ratio": 0.5}
# The bars change the piles' strength and not their spring, so each pier has the same demand.
BARS = {"ample": 50, "just enough": 22, "weak": 18}


@pytest.fixture(scope="module")
def results():
    piles = CAST | {"piles_across": 2, "bar_diameter": "D19"}
    bridges = {name: (piles | {"bar_count": count}, PIER) for name, count in BARS.items()}
    bridges |= {
        "spread": (SPREAD | {"footing_along": 5000}, PIER),
        "no log": (CAST | {"boring": None}, PIER | {"ground_type": "II"}),
    }
    bridges["typed"] = (piles | {"bar_count": 18}, PIER | {"foundation_capacity": 1000})
    return results_on(LOGS, rows_of(bridges))


@pytest.fixture(scope="module")
def measures(results):
    return results.with_ids(results.works.measures).rows_by_key("structure_id", named=True, unique=True)


def test_a_measure_that_spares_the_foundation_goes_before_the_usual_one(measures):
    usual, sparing = measures["ample"], measures["just enough"]
    assert (usual["recommendation"], sparing["recommendation"]) == ("rc_jacket", "anchored_steel_jacket")
    assert sparing["moment_rise"] < usual["moment_rise"]
    assert usual["foundation_ratio"] < sparing["foundation_ratio"] <= 1


def test_where_none_spares_it_the_usual_one_is_proposed_with_a_warning(results, measures):
    assert measures["weak"]["size"] == measures["ample"]["size"]
    notes = dict(results.members.filter(kind="pier").select("structure_id", "notes").rows())
    assert f"demand {measures['weak']['foundation_ratio']:.2f} times its limit" in notes["weak"]
    assert [name for name, text in notes.items() if "the foundation needs an engineer" in text] == ["weak"]


def test_a_typed_strength_still_fails_the_pier_and_bars_a_measure(results, measures):
    assert "typed" not in measures
    assert results.with_ids(results.works.shortfalls).filter(structure_id="typed")["governing_rule"].to_list() == [
        "foundation.check"
    ]


def test_a_spread_footing_is_judged_again_under_the_added_weight(results, measures):
    as_built = results.members.filter(structure_id="spread", kind="foundation")["utilisation"].item()
    assert 0.9 * as_built < measures["spread"]["foundation_ratio"] < 1.1 * as_built
    assert measures["spread"]["foundation_ratio"] != pytest.approx(as_built, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "said"),
    [("spread", "再照査し、満足する"), ("weak", "再照査した結果、満足しない"), ("no log", "基礎は照査していない")],
)
def test_the_report_says_whether_the_foundation_was_judged(results, name, said):
    page = structure_html(next(case for case in results.cases() if case.id == name), manifest("ja"))
    assert said in page
    assert ("基礎は照査していない" in page) == (name == "no log")
    assert ("基礎に接する地盤の定数" in page) == (name != "no log")
