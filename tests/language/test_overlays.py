from retrofit.language.compiler import compile_book
from retrofit.language.ruleset import RuleSet
from retrofit.mechanics import PROCEDURES
from tests.toy import toy_book, values_of

STRONGER = "rules: {base.strength: {value: %s, source: {ref: s, at: p. 3}, evidence: recalled}}"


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
