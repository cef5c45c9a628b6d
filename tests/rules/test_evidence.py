"""An engineer can find what each rule rests on."""

from tests.members import ROOT, rules


def test_every_rule_from_a_book_says_where_to_look_it_up():
    for overlays in ((), [path.stem for path in sorted(ROOT.glob("rules/overlays/*.yaml"))]):
        ruleset = rules(*overlays).ruleset
        specs = [
            *((rule.id, rule.spec) for rule in ruleset.rules),
            *((name, measure.spec) for name, measure in ruleset.measures.items()),
            *((name, item.spec.default) for name, item in ruleset.inputs.items() if item.spec.default),
        ]
        unverified = [(name, spec) for name, spec in specs if spec.evidence not in ("published", "policy")]
        cited = [(name, spec) for name, spec in unverified if not ruleset.sources[spec.source.ref].self_evident]
        assert len(cited) > 200
        assert [name for name, spec in cited if not spec.source.at] == []
        # The specification was not read, so it has a topic in each language and is never `published`.
        assert [name for name, spec in specs if spec.source.ref == "jra" and spec.evidence == "published"] == []
        assert [
            name for name, spec in cited if spec.source.ref == "jra" and spec.source.at.en == spec.source.at.ja
        ] == []
