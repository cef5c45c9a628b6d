"""Properties of random layouts. The seeds are fixed."""

import polars as pl
import pytest
from polars.testing import assert_frame_equal

import retrofit
from tests.members import frame, members_of, results_of
from tests.random_bridges import random_bridge

SOUND = [random_bridge(seed) for seed in range(60)]
OLD = [random_bridge(seed, is_old=True) for seed in range(100, 130)]
VALUES = ("share.weight", "share.height", "share.reaction", "line.reaction", "line.distance", "seat.movement")


def rows_of(bridges, form="as_decks", **options):
    return [row for bridge in bridges for row in getattr(bridge, form)(**options)]


@pytest.fixture(scope="module")
def old():
    return results_of(rows_of(OLD), VALUES)


def test_the_reactions_are_those_of_a_continuous_beam_and_add_up_to_the_deck(old):
    found = dict(old.members.select(pl.col("structure_id") + "/" + pl.col("member_id"), "line.reaction [kN]").rows())
    for bridge in OLD:
        for number, unit in enumerate(bridge.units, 1):
            ours = [value for key, value in found.items() if key.startswith(f"{bridge.id}/D{number}-")]
            assert ours == pytest.approx(list(unit.reactions))
            assert sum(ours) == pytest.approx(unit.weight)


def test_a_mirrored_bridge_gives_mirrored_results(old):
    mirrored = members_of(rows_of(OLD, mirrored=True), VALUES)
    ours, theirs = (table.drop("notes").sort("structure_id", "member_id") for table in (old.members, mirrored))
    assert_frame_equal(ours, theirs, rel_tol=1e-6)


def test_a_bridge_gives_the_same_alone_as_in_a_batch(old):
    for bridge in OLD[:3]:
        assert_frame_equal(members_of(bridge.as_decks(), VALUES), old.members.filter(structure_id=bridge.id))


def test_each_strengthened_bridge_is_ok_when_it_is_assessed_again(old):
    unsolved = old.members.filter(pl.col("recommendation").is_in(["engineer_review", "survey"]))["structure_id"]
    again = retrofit.assess(old.works.retrofitted.filter(~pl.col("structure_id").is_in(unsolved.implode())))
    assert again.structures.height >= len(OLD) / 2
    assert again.structures.filter(pl.col("verdict") != "ok")["reason"].to_list() == []


@pytest.mark.parametrize("form", ["as_decks", "as_rows"])
def test_sound_bridges_are_ok_with_no_edit(form):
    found = results_of(rows_of(SOUND, form)).structures
    # The generator's rule of thumb makes one pier too weak in shear for the 11,330 kN that it holds.
    assert found.filter(pl.col("verdict") != "ok").select("structure_id", "verdict").rows() == [("B50", "ng")]


@pytest.mark.parametrize("form", ["as_decks", "as_rows"])
def test_deleting_any_row_never_leaves_a_bridge_ok(form):
    rows = []
    for bridge in SOUND[:20]:
        whole = [row | bridge.facts for row in getattr(bridge, form)()]
        for gone in range(len(whole)):
            rows += [row | {"structure_id": f"{bridge.id}/{gone}"} for at, row in enumerate(whole) if at != gone]
    found = retrofit.assess(frame(rows)).structures
    assert found.height > 50
    assert found.filter(verdict="ok")["structure_id"].to_list() == []
