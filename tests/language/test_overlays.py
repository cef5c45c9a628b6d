import pytest

import retrofit
from retrofit.language.compiler import compile_book
from retrofit.language.ruleset import RuleSet
from retrofit.mechanics import PROCEDURES
from retrofit.rulebook import load_rules
from tests.members import PIER, assessed, frame
from tests.toy import toy_book, values_of

STRONGER = "rules: {base.strength: {value: %s, source: {ref: s, at: p. 3}, evidence: recalled}}"

TABLE = """pack: own
applies_to: [pier]
rules:
  sizes:
    table:
      of: depth
      columns: {{factor: {{title: Factor}}, length: {{title: Length}}}}
      rows:
        1 m: [1.0, 200 mm]
        3 m: {second}
    source: {{ref: owner}}
    evidence: policy
"""


def test_an_overlay_keeps_the_title_and_brings_its_own_source():
    rule = toy_book(STRONGER % "20 kN").rules["base.strength"]
    assert (rule.title.en, rule.spec.source.at.en, rule.spec.evidence) == ("Strength", "p. 3", "recalled")


def test_later_layers_win():
    layers = (STRONGER % "20 kN", STRONGER % "30 kN")
    assert values_of(toy_book(*layers), "base.strength") == [30_000]
    assert values_of(toy_book(*layers, settings={"base.strength": "4 tf"}), "base.strength") == [39_226.6]


def test_an_overlay_may_name_its_pack():
    overlay = "pack: base\nrules: {strength: {value: 2.0e1 kN, source: {ref: s}, evidence: policy}}"
    assert values_of(toy_book(overlay), "base.strength") == [20_000]


def test_the_stored_form_gives_the_same_rules(book):
    stored = book.ruleset.model_dump_json(exclude_defaults=True, by_alias=True)
    again = compile_book(RuleSet.model_validate_json(stored), PROCEDURES)
    for kind in book.kinds.values():
        for rule in kind.rules.values():
            other = again.kinds[kind.id].rules[rule.id]
            assert (other.body, other.unit, other.valid_when) == (rule.body, rule.unit, rule.valid_when)


@pytest.mark.parametrize(("ground", "plateau", "end"), [("I", 2.0, 0.7), ("II", 1.75, 1.2), ("III", 1.5, 1.5)])
def test_each_column_of_a_table_is_a_rule(ground, plateau, end):
    found = assessed(PIER | {"ground_type": ground}, "type_ii.plateau", "type_ii.plateau_end")
    assert (found["type_ii.plateau"], found["type_ii.plateau_end"]) == (plateau, end)


def test_one_column_of_a_table_can_be_set_and_some_overlaid():
    values = ["type_i.plateau", "type_i.plateau_end", "type_i.rising_exponent", "type_ii.plateau"]
    result = retrofit.assess(frame([PIER]), overlays="jra2002", settings={"type_i.plateau": 0.9}, values=values)
    assert result.members.row(0)[-4:] == pytest.approx((0.9, 1.6, 1 / 3, 1.75))


def test_a_table_of_several_columns_interpolates_between_numbers(tmp_path):
    (overlay := tmp_path / "table.yaml").write_text(TABLE.format(second="[0.5, 400 mm]"))
    result = retrofit.assess(frame([PIER]), overlays=overlay, values="own.factor,own.length")
    assert result.members.row(0)[-2:] == pytest.approx((0.75, 300))


def test_a_short_row_of_a_table_is_named(tmp_path):
    (overlay := tmp_path / "table.yaml").write_text(TABLE.format(second="[0.5]"))
    with pytest.raises(retrofit.RuleError, match=r"table.yaml:10: sizes: row 3 m has 1 cells for 2 columns"):
        retrofit.assess(frame([PIER]), overlays=overlay)


def test_an_overlay_that_was_edited_is_never_served_from_memory(tmp_path):
    path, found = tmp_path / "o.yaml", []
    for value in ("2.1", "2.2", "2.1"):
        path.write_text(
            f"rules: {{pile_head.alpha_limit: {{value: {value}, source: {{ref: owner}}, evidence: policy}}}}"
        )
        found.append(load_rules([path]))
    assert [book.rules["pile_head.alpha_limit"].spec.value for book in found] == ["2.1", "2.2", "2.1"]
    assert found[0] is found[2]
