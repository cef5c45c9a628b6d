"""`diff` between runs whose built-in rules differ."""

import hashlib
import json

import pytest

import retrofit
from retrofit.audit.bisection import responsible
from retrofit.audit.changes import MOST_TRIED_APART
from tests.members import PILE_HEAD, WALL, command, frame


def search(count, result, stands=lambda made: True):
    trials = []

    def trial(made, names):
        trials.append(made)
        return {"S": {"verdict": result(set(made))}} if stands(set(made)) else None

    ends = ({"S": {"verdict": result(made)}} for made in (set(), set(range(count))))
    return sorted(list(step.changes) for step in responsible(count, [("S", "verdict")], trial, *ends)), len(trials)


def test_one_change_in_256_takes_eight_trials_and_one_to_confirm():
    assert search(256, lambda made: 77 in made) == ([[77]], 9)


def test_every_change_that_would_hold_the_result_alone_is_found():
    assert search(100, lambda made: {3, 40, 99} <= made)[0] == [[3], [40], [99]]


def test_each_step_of_a_score_is_found():
    assert search(100, lambda made: sum(made & {5, 60}))[0] == [[5], [60]]


def test_changes_that_cannot_stand_apart_are_found_together():
    assert search(16, lambda made: 8 in made, lambda made: (7 in made) == (8 in made))[0] == [[7, 8]]


@pytest.fixture(scope="module")
def runs(tmp_path_factory):
    """The second is stored as if a release had changed many rules and added a check. Two of those matter."""
    first, second, overlay = (tmp_path_factory.mktemp("releases") / name for name in ("a", "b", "o.yaml"))
    rule = "{title: Thick, applies_to: [wall_section], check: depth >= 9 m, source: {ref: tool}, evidence: policy}"
    overlay.write_text(f"rules:\n  section.thick: {rule}\n")
    rows = frame([WALL | {"design_shear": 200, "shear_span": 1000}, PILE_HEAD | {"name": "北高架橋"}])
    retrofit.assess(rows, first, reports="none")
    retrofit.assess(rows, second, reports="none", overlays=overlay, settings={"pile_head.alpha_limit": 2.2})
    rules, manifest = (json.loads((second / name).read_bytes()) for name in ("record/rules.json", "run.json"))
    rules["rules"] = [each | {"overlaid": False, "added": False} for each in rules["rules"]]
    restated = [each["spec"] for each in rules["rules"] if "formula" in each["spec"]][::10]
    assert len(restated) > MOST_TRIED_APART
    for spec in restated:
        spec["formula"] = f"({spec['formula']})"
    (second / "record/rules.json").write_bytes(content := json.dumps(rules).encode())
    manifest["files"]["record/rules.json"] = hashlib.sha256(content).hexdigest()
    (second / "run.json").write_text(json.dumps(manifest))
    return first, second


def test_diff_names_the_built_in_rules_that_mattered_and_no_other(runs):
    found = {entry["structure_id"]: entry for entry in json.loads(command("diff", *runs, "--json").stdout)}
    causes = {name: [(c["name"], c["detail"], c["affects"][0]) for c in own["causes"]] for name, own in found.items()}
    assert causes == {
        "S0": [("section.thick", "added", "verdict")],
        "S1": [("pile_head.alpha_limit", "2.5 -> 2.2", "verdict")],
    }
    assert (found["S1"]["name"], found["S1"]["changed"]["verdict"]) == ("北高架橋", ["ok", "ng"])
    assert found["S1"]["causes"][0]["title"] == "Largest bearing factor"


def test_diff_speaks_japanese_and_works_from_the_later_run_to_the_earlier(runs, book):
    shown = command("diff", *reversed(runs), "--lang", "ja").stdout
    title = book.rules["pile_head.alpha_limit"].title.ja
    for text in (
        "S1  北高架橋",
        "判定: NG -> OK",
        "対策: 帯鉄筋の追加 D",
        f"pile_head.alpha_limit「{title}」（2.2 -> 2.5）",
        "（削除）",
    ):
        assert text in shown
    assert [code for code in ("add_hoops", "hoop_spacing", "verdict", "none", "built-in") if code in shown] == []
