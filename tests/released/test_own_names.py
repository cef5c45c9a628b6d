"""An overlay of 0.1 decides as it did, although a later release has taken its names."""

from pathlib import Path

import pytest

import retrofit
from retrofit.engine.graph import behind, evaluation_order
from retrofit.language.schema import REQUIREMENT_FORMS
from retrofit.resources import bundled
from retrofit.rulebook import load_rules, packs, releases
from retrofit.run.folder import open_run
from tests.members import PIER, command, frame, judged

SOUND = PIER | {"superstructure_weight": 1500, "hoop_spacing": 100, "hoops_hooked": True}
OWN = "source: {ref: owner}, evidence: policy"
OVERLAY = f"""pack: foundation
applies_to: [pier]
terms: {{longitudinal: L, transverse: T, support: S}}
kinds:
  support: {{title: Prop}}
inputs:
  piles: {{title: Piles, unit: kN, range: [1 kN, 9000 kN]}}
  rise: {{title: Rise of the arch, unit: m, range: [1 m, 90 m]}}
  dead_reaction: {{title: Of one bearing, unit: kN, range: [1 kN, 900 kN]}}
  role: {{title: Role, type: choice, choices: [support], default: {{value: support, why: Usual, {OWN}}}}}
  direction: {{title: Axis, type: choice, choices: [longitudinal, transverse]}}
rules:
  force: {{title: On the piles, value: 500 kN, {OWN}}}
  eccentric_moment: {{title: Of the deck, formula: force * 2 m, {OWN}}}
  check: {{title: {{en: Piles, ja: 基礎の照査}}, applies_when: direction == "transverse", check: eccentric_moment <= piles * rise, {OWN}}}
  prop: {{title: Prop, applies_to: [support], applies_when: role == "support" and not given(dead_reaction), check: piles >= 100 kN, {OWN}}}
tests:
  - name: Weak prop
    given: {{kind: support, piles: 50}}
    expect: {{verdict: ng}}
"""


@pytest.fixture(scope="module")
def first_book():
    return open_run(Path(__file__).parent / "0.1" / "demo_run").book


def test_the_list_of_first_names_is_that_of_a_stored_run(first_book):
    assert releases()["0.1"] == {*first_book.kinds, *first_book.inputs, *first_book.rules}


def test_an_owners_rules_inputs_and_kinds_stay_its_own(tmp_path):
    (overlay := tmp_path / "own.yaml").write_text(OVERLAY)
    pier = SOUND | {"direction": "transverse", "piles": 100, "rise": 2}
    rows = [pier, pier | {"foundation.force": 50}, pier | {"direction": "longitudinal"}]
    rows += [rows[2] | {"foundation_capacity": 100}, {"kind": "support", "piles": 50}]
    result = retrofit.assess(frame(rows), overlays=overlay, settings={"foundation.force": "400 kN"}, values="direction")
    members = result.members
    assert members["verdict"].to_list() == ["ng", "ok", "ok", "ng", "ng"]
    assert members["governing_rule"].gather([0, 3]).to_list() == ["foundation.own_check", "foundation.check"]
    assert members["utilisation"].gather([0, 4]).to_list() == pytest.approx([400 * 2 / (100 * 2), 100 / 50])
    assert members["direction"][0] == "transverse"
    assert result.problems["severity"].to_list() == ["warning"] * 5
    assert "On the piles" in command("rules", "show", "foundation.force", "--overlay", overlay).stdout
    checked = command("rules", "check", overlay)
    assert checked.returncode == 0 and "own_support" in checked.stdout


def test_a_rule_of_several_packs_stays_the_owners_own(tmp_path):
    rule = f"check: {{title: Piles, check: 2 <= 1, {OWN}}}"
    (overlay := tmp_path / "o.yaml").write_text(
        f"packs: {{foundation: {{}}, cap: {{}}}}\napplies_to: [pier]\nrules: {{{rule}}}"
    )
    assert {"foundation.check", "foundation.own_check", "cap.check"} <= set(load_rules([overlay]).rules)


def test_copies_of_the_built_in_files_change_no_rule(book):
    files = [bundled("rules").parent / document.file for document in packs()]
    copied = load_rules(files)
    assert copied.ruleset.own_names == {}
    for name, kind in book.kinds.items():
        assert {n: (r.body, r.applies_when) for n, r in copied.kinds[name].rules.items()} == {
            n: (r.body, r.applies_when) for n, r in kind.rules.items()
        }


@pytest.mark.parametrize(
    ("title", "condition"),
    [("", "typed(foundation_capacity)"), ("title: Foundation, applies_to: [pier], ", None)],
    ids=["untitled", "same title"],
)
def test_a_later_rule_can_still_be_replaced(tmp_path, title, condition):
    (overlay := tmp_path / "o.yaml").write_text(f"rules: {{foundation.check: {{{title}check: 2 <= 1, {OWN}}}}}")
    book = load_rules([overlay])
    spec = book.kinds["pier"].rules["foundation.check"].spec
    assert (book.ruleset.own_names, spec.check, spec.applies_when) == ({}, "2 <= 1", condition)


def test_every_rule_that_could_decide_still_can(first_book, book):
    def deciding(kind):
        checks = [rule.id for rule in (*kind.of_form("check"), *kind.of_form("verdict"))]
        return set(evaluation_order(kind, [*checks, *filter(None, kind.spec.results.values())]))

    assert [n for name, kind in first_book.kinds.items() for n in deciding(kind) - deciding(book.kinds[name])] == []


def test_every_rule_that_could_decide_in_the_second_release_still_can(book):
    def deciding(rules):
        kinds = [kind for kind in rules.kinds.values() if kind.id in book.kinds]
        roots = [(kind.id, rule.id) for kind in kinds for rule in kind.of_form(*REQUIREMENT_FORMS, "guard")]
        roots += [(kind.id, name) for kind in kinds for name in (*kind.spec.results.values(), kind.spec.incomplete)]
        found = behind(rules, [(kind, name) for kind, name in roots if name])
        return {(kind, name) for kind, name in found if name in rules.rules}

    stored, released = open_run(Path(__file__).parent / "0.2" / "own_run").book, releases()["0.1"] | releases()["0.2"]
    could = {(kind, name) for kind, name in deciding(stored) if name in released}
    assert releases()["0.2"] <= {*stored.kinds, *stored.inputs, *stored.rules}
    assert len(could) > 900
    assert sorted(could - deciding(book)) == []


def test_an_owners_ductility_by_kosas_formula_governs():
    pier = PIER | {"hoop_spacing": 100, "hoops_hooked": True}
    size = (463 / 2000) ** (1 / 3)
    own = [{"ductility.kosa": 2}, {"ductility.ceiling": 1.5}, {"ductility.size_factor": 0.1, "ductility.kosa": 11}]
    found = judged([pier | cells for cells in own], ["type_ii.ductility"])["type_ii.ductility"]
    assert found.to_list() == pytest.approx([2 * size, 1.5, 1.1])
    # PIER has too few hoops for the formula.
    members = retrofit.assess(frame([pier, PIER]), settings={"ductility.kosa": 2}, values="type_ii.ductility").members
    assert (members["type_ii.ductility"][0], members["verdict"][1]) == (pytest.approx(2 * size), "ng")


def test_kosas_ceiling_can_be_asked_for_in_a_row_for_both_directions(book):
    pier = {"kind": "pier", **book.kinds["pier"].spec.example, "ductility.kosa_governs": True}
    assert judged([pier], ["ductility.ceiling_governs"])["ductility.ceiling_governs"].to_list() == [True, True]


def test_an_owners_share_of_the_bars_counts_in_shear():
    whole, part = judged([PIER, PIER | {"cutoff.remaining": 0.3}], ["jra.steel_ratio"])["jra.steel_ratio [%]"]
    assert part == pytest.approx(0.3 * whole)


def overlay_of(path, text):
    path.write_text(f"pack: owner\napplies_to: [pier]\n{text}")
    return path


def test_an_overlay_may_use_what_the_next_one_declares(tmp_path):
    rule = f"flow: {{title: Flow, applies_when: given(river_width), check: width <= river_width / 20, {OWN}}}"
    first = overlay_of(tmp_path / "a.yaml", f"rules: {{{rule}}}")
    second = overlay_of(tmp_path / "b.yaml", "inputs: {river_width: {title: Ours, unit: m, range: [1 m, 900 m]}}")
    members = retrofit.assess(frame([SOUND | {"river_width": 25}]), overlays=[first, second]).members
    assert members.select("verdict", "utilisation").row(0) == ("ng", pytest.approx(2.5 / (25 / 20)))


def test_a_reworded_input_that_no_own_rule_reads_is_the_built_in_one(tmp_path):
    text = "inputs: {foundation_capacity: {title: Piles, unit: kN, range: [1 kN, 900 kN]}}"
    result = retrofit.assess(frame([SOUND | {"foundation_capacity": 99}]), overlays=overlay_of(tmp_path / "o", text))
    assert result.members["governing_rule"].item() == "foundation.check"
    assert "the built-in rules read that column" in result.problems["problem"].item()


def test_the_vocabulary_fills_the_built_in_input_beside_an_owners(tmp_path):
    overlay = overlay_of(tmp_path / "o.yaml", "inputs: {liquefiable: {title: PL, range: [0, 99]}}")
    (ledger := tmp_path / "l.csv").write_text("橋名,架設年,橋長,径間数,液状化\n甲,1985,20,1,有\n", encoding="utf-8")
    assert retrofit.assess(ledger, overlays=overlay).structures["screening"].item() == "assess"


def test_a_year_without_a_start_is_unknown_to_an_owners_rule(tmp_path):
    rule = f"old: {{title: Old, applies_when: given(year_built) and year_built < 1980, check: 2 <= 1, {OWN}}}"
    rows = [SOUND | {"year_built": year} for year in ("S45以前", "1970", "1990")]
    members = retrofit.assess(frame(rows), overlays=overlay_of(tmp_path / "o.yaml", f"rules: {{{rule}}}")).members
    assert members["verdict"].to_list() == ["needs_data", "ng", "ok"]
