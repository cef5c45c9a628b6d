"""The rule files keep to rules/README.md."""

import re
from dataclasses import replace
from pathlib import PurePosixPath

import pytest

from retrofit.audit import rule_tests
from retrofit.engine.graph import book_graph
from retrofit.language.schema import CONDITION_FORMS, REQUIREMENT_FORMS, FileSpec, validated
from retrofit.rulebook import packs
from tests.members import ROOT, command, rules

RULES = ROOT / "rules"
ANALYSES = "rules/methods/section/pier_analyses.yaml"
GUARD_FORMS = (*CONDITION_FORMS, "guard")


def folder_of(definition):
    return PurePosixPath(definition.file).parts[1]


def packs_named_by(file):
    _, folder, first, *_ = PurePosixPath(file).parts
    return {folder, *first.removesuffix(".yaml").split("+")}


def keys_in(content):
    if isinstance(content, dict):
        yield from content
    for part in content.values() if isinstance(content, dict) else content if isinstance(content, list) else ():
        yield from keys_in(part)


def test_a_rules_pack_names_its_file_or_its_folder(book):
    astray = [rule for rule in book.ruleset.rules if rule.id.partition(".")[0] not in packs_named_by(rule.file)]
    assert {rule.id: rule.file for rule in astray} == dict.fromkeys(
        ("type_i.analysis", "type_ii.analysis", "cutoff.analysis"), ANALYSES
    )


def test_methods_and_guards_stand_apart(book):
    def folders(*forms):
        return {folder_of(rule) for rule in book.ruleset.rules if not forms or rule.spec.forms[0] in forms}

    assert folders() == {"methods", "guards", "screening", "measures", "retired"}
    assert folders("check", "verdict", "procedure") == {"methods"}
    assert folders(*GUARD_FORMS) == {"guards", "retired"}


def test_kinds_and_the_columns_of_an_inventory_are_declared_under_kinds(book):
    typed = [item for item in book.ruleset.inputs.values() if item.spec.is_typed]
    assert {folder_of(each) for each in (*typed, *book.ruleset.kinds.values(), *book.ruleset.workings.values())} == {
        "kinds"
    }


def test_the_order_of_every_rule_that_can_govern_is_stated(book):
    lines = (RULES / "order.txt").read_text(encoding="utf-8").splitlines()
    starts = tuple(f"rules/{line}" for line in lines if line and not line.startswith("#"))
    assert [start for start in starts if not (ROOT / start).exists()] == []
    governing = {rule.file for rule in book.ruleset.rules if rule.spec.forms[0] in REQUIREMENT_FORMS}
    assert sorted(file for file in governing if not file.startswith(starts)) == []


def test_completeness_is_short():
    (path,) = RULES.rglob("completeness.yaml")
    assert len(path.read_text(encoding="utf-8").splitlines()) < 200


def test_only_retired_files_have_the_earlier_keys():
    earlier = {"alike", "having", "named_by", "from_link", "differing_in"}
    documents = [*packs(), *map(rule_tests.read_overlay, (path.stem for path in RULES.glob("overlays/*.yaml")))]
    assert [d.file for d in documents if folder_of(d) != "retired" and earlier & set(keys_in(d.content))] == []


def test_nothing_else_reads_what_is_retired(book):
    definitions = [*((rule.id, rule) for rule in book.ruleset.rules), *book.ruleset.inputs.items()]
    retired = {name for name, definition in definitions if folder_of(definition) == "retired"}
    assert {
        rule.id for kind in book.kinds.values() for rule in kind.rules.values() if retired & set(rule.uses)
    } <= retired


def test_no_built_in_name_has_an_owners_prefix():
    ruleset = rules(*(path.stem for path in sorted(RULES.glob("overlays/*.yaml")))).ruleset
    sections = ("inputs", "kinds", "links", "measures", "statements", "terms", "sources")
    names = [*(rule.id for rule in ruleset.rules), *(name for key in sections for name in getattr(ruleset, key))]
    assert [name for name in names if re.search(r"(^|\.)(own|owner)[._]", name)] == []


def test_no_internal_rule_decides_or_stands_in_a_report(book):
    internal = {rule.id for rule in book.ruleset.rules if rule.spec.internal}
    shown = {name for own in book.ruleset.workings.values() for name in (*own.spec.conclusions, *own.spec.record)}
    assert sorted(name for name in internal if book.rules[name].spec.decides or name in shown) == []
    numbers = {name for name in internal if book.rules[name].type.base != "boolean"}
    readers = {user for (_, used), (_, user) in book_graph(book).edges if used in numbers and user in book.rules}
    assert readers <= internal


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("seat.required_length", "methods/seat.yaml"),
        ("pier.height", "methods/pier/level2.yaml"),
        ("section.supplied_hoop_share_possible", "guards/section/supplied.yaml"),
        ("cutoff_height", "kinds/pier/cutoff.yaml"),
        ("listed_piers", "guards/bridge/completeness.yaml"),
    ],
)
@pytest.mark.parametrize("lang", ["en", "ja"])
def test_rules_show_prints_the_file_and_the_line(name, file, lang):
    line = int(re.search(rf"rules/{file}:(\d+)", command("rules", "show", name, "--lang", lang).stdout)[1])
    assert (RULES / file).read_text(encoding="utf-8").splitlines()[line - 1] == f"  {name.rpartition('.')[2]}:"


def test_every_method_has_a_worked_case(book):
    cases = [case for document in packs() for case in validated(document, FileSpec).tests]
    worked = {name.partition(".")[0] for case in cases for name in case.expect}
    methods = {rule.id.partition(".")[0] for rule in book.ruleset.rules if folder_of(rule) in ("methods", "screening")}
    # These only hand values on to the others, or to a figure.
    assert methods - worked == {"chart", "demand", "factor", "material"}


def test_the_worked_cases_pass_alone_and_a_wrong_one_is_named(monkeypatch):
    wrong = {"name": "Wrong", "given": {"kind": "ledger", "year_built": "2010"}, "expect": {"screening": "urgent"}}
    documents = (*packs(), replace(packs()[0], content={"tests": [wrong]}))
    monkeypatch.setattr(rule_tests, "packs", lambda: documents)
    assert [outcome.name for outcome in rule_tests.run_rule_tests([]) if outcome.failures] == ["Wrong"]
