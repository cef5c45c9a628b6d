"""A rule that is compiled once for several kinds and books is what it would be if compiled for each."""

import pytest

from retrofit.language.compiler import compile_book
from retrofit.language.errors import RuleError
from retrofit.language.kind_compiler import MAX_CHAIN
from retrofit.language.ruleset import merge
from retrofit.language.yaml_source import parse_yaml
from retrofit.mechanics import PROCEDURES
from retrofit.rulebook import built_in_overlays, load_rules, packs, read_overlay, releases
from tests.toy import BASE, toy_book

OWN = "title: T, source: {ref: s}, evidence: policy"
PACKS = (
    parse_yaml(BASE, "base.yaml"),
    parse_yaml(
        f"pack: t\napplies_to: [box]\nrules:\n  b: {{{OWN}, formula: a + length}}\n  a: {{{OWN}, formula: length}}\n"
        f"  twice: {{{OWN}, formula: 2 * x}}\n  is_own: {{{OWN}, formula: overridden(twice)}}",
        "t.yaml",
    ),
)


def overlaid(text):
    return compile_book(merge(PACKS, [parse_yaml(text, "own.yaml")] if text else [], {}, {}), {})


def content(book):
    return {
        (kind.id, name): (rule.definition, rule.body, rule.type, rule.unit, rule.applies_when, rule.valid_when)
        for kind in book.kinds.values()
        for name, rule in kind.rules.items()
    } | {kind.id: list(kind.nodes) for kind in book.kinds.values()}


def test_the_built_in_rules_under_every_overlay_are_those_of_compiling_afresh(book, monkeypatch):
    names = list(built_in_overlays())
    ruleset = merge(packs(), map(read_overlay, names), {}, releases())
    # Compiled here, as other tests may have pushed the session's book out of the cache.
    plain = compile_book(merge(packs(), [], {}, {}), PROCEDURES).rules
    reused = compile_book(ruleset, PROCEDURES)
    assert sum(rule is plain.get(name) for name, rule in reused.rules.items()) > len(plain) / 2
    monkeypatch.setattr("retrofit.language.rule_compiler.compiled_before", lambda *_: None)
    assert content(reused) == content(compile_book(ruleset, PROCEDURES))
    assert not any(own.overlaid for own in merge(packs(), [], {}, {}).rules) and load_rules() is book


def test_a_rule_follows_what_an_overlay_makes_of_its_names():
    plain, other = overlaid(""), overlaid("inputs: {x: {title: X, unit: mm, range: [0, 1 m]}}")
    assert (plain.rules["t.twice"].unit.text, other.rules["t.twice"].unit.text) == ("", "mm")
    assert other.rules["t.b"] is plain.rules["t.b"]
    replaced = overlaid(f"rules: {{t.twice: {{{OWN}, formula: x}}}}")
    assert replaced.rules["t.is_own"].body != plain.rules["t.is_own"].body


@pytest.mark.parametrize(
    ("formula", "message"),
    [("load", r"t.yaml:4: t.b: 't.a' is in kN"), ("b", r"own.yaml:1: t.a: the rules form a cycle: t.a .* -> t.b")],
)
def test_a_rule_that_was_sound_in_one_book_is_refused_in_the_next(formula, message):
    overlaid("")
    with pytest.raises(RuleError, match=message):
        overlaid(f"rules: {{t.a: {{{OWN}, formula: {formula}}}}}")


def test_the_longest_chain_of_rules_fits_the_stack():
    def chain(length):
        return toy_book(**{f"r{n}": f"formula: r{n + 1} + 1" for n in range(length)}, **{f"r{length}": "formula: x"})

    assert "t.r0" in chain(MAX_CHAIN).rules
    with pytest.raises(RuleError, match=str(MAX_CHAIN)):
        chain(MAX_CHAIN + 1)
