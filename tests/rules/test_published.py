"""The papers' structures and specimens, against the values in samples/published/."""

from retrofit.validation.published import compare_published


def test_every_published_value_is_reproduced():
    comparisons = list(compare_published())
    assert len(comparisons) == 472
    assert [c for c in comparisons if not c.agrees] == []


def test_the_comparison_notices_a_changed_rule(tmp_path):
    (overlay := tmp_path / "o.yaml").write_text(
        "rules: {pile_head.cohesion: {value: 1.4 N/mm2, source: {ref: owner}, evidence: policy}}"
    )
    assert "pile_head.bearing_force" in {c.column for c in compare_published(["mean", str(overlay)]) if not c.agrees}
