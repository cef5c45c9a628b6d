import pytest

import retrofit
from retrofit import RuleError
from tests.members import WALL, frame

LEDGER = {"kind": "ledger", "member_id": None, "year_built": 1962, "spans": 7, "importance": "B"}


def said(rows, **options):
    return retrofit.assess(frame(rows), **options).structures.sort("structure_id")


def test_a_ledgers_reason_in_both_languages():
    rows = [LEDGER, LEDGER | {"year_built": 2005, "recorded_performance": "level_2"}]
    assert said(rows)["reason"].to_list() == [
        "1962年架設・7径間・B種。橋脚の補強記録なし・落橋防止の記録なし",
        "2005年架設・7径間・B種。耐震性能2を満足との記録・1996年以降の基準",
    ]
    assert (
        said(rows, lang="en")["next_step"][0]
        == "Assess the piers from the drawings, check seats and restrainers on site"
    )


def test_members_give_their_check_and_ratio_or_what_is_missing():
    rows = [
        WALL | {"design_shear": 400},
        WALL | {"hoop_area": None},
        WALL | {"width": "wide"},
        WALL | {"member_id": "a\n{b}"},
    ]
    failing, lacking, invalid, sound = said(rows, lang="en").select("reason", "next_step").rows()
    # 400 kN against a capacity of 224.4 kN.
    assert failing[0].startswith("Member m fails: ") and failing[0].endswith("ratio 1.78")
    assert failing[1].startswith("Member m: Post-installed shear bars D")
    assert lacking[0].startswith("Member m lacks: ") and lacking[1].endswith(lacking[0].partition(": ")[2])
    assert invalid[0] == "Member m is invalid: width: not a number"
    assert "a {b}" in sound[0]


def overlay(tmp_path, clause):
    (path := tmp_path / "o.yaml").write_text(
        f"statements:\n  own:\n    column: remark\n    sentence: 1\n    first_of:\n      - {clause}\n"
    )
    return path


def test_an_overlay_adds_a_clause_and_a_column(tmp_path):
    path = overlay(tmp_path, '{when: spans > 5, en: "{spans:.1f} spans", ja: "{spans:.1f} x"}')
    assert said([LEDGER, LEDGER | {"spans": 2}], overlays=path)["remark"].to_list() == ["7.0 x", None]


@pytest.mark.parametrize(
    ("clause", "cause"),
    [
        ("{when: span > 5, en: a, ja: a}", "Did you mean 'spans'"),
        ('{en: "{spam}", ja: a}', "'spam' is neither"),
        ('{en: "{spans", ja: a}', "Write a field as"),
        ('{en: "{is_culvert}", ja: a}', "neither a number nor a choice"),
    ],
)
def test_a_bad_clause_is_refused_with_its_line(clause, cause, tmp_path):
    with pytest.raises(RuleError, match=rf"o\.yaml:6: .*{cause}"):
        said([LEDGER], overlays=overlay(tmp_path, clause))
