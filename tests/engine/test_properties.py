"""Promises that hold for any member, tried on seeded random ones under the real rules."""

import html
import re
from collections import Counter

import pytest

from retrofit.engine.evaluation import Evaluation
from retrofit.language import syntax
from retrofit.language.parser import parse
from retrofit.language.printing import to_text
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.documents.structure import structure_html
from tests.members import cases_of, judged, manifest, members_of, rules
from tests.random_members import random_members


def test_a_member_gives_the_same_result_alone_and_in_any_batch(monkeypatch):
    rows = random_members(seed=1, count=12, blanks=0.04)
    everything = [name for kind in {row["kind"] for row in rows} for name in rules().kinds[kind].rules]
    everything = sorted(name for name in set(everything) if rules().rules[name].form != "procedure")

    def outcomes(batch):
        return members_of(batch, everything).drop("structure_id").rows()

    together = outcomes(rows)
    assert len({row[2] for row in together}) >= 3
    assert [outcomes([row])[0] for row in rows] == together
    assert outcomes(rows[::-1]) == together[::-1]
    for module in ("retrofit.run.relations", "retrofit.inventory.networks"):
        monkeypatch.setattr(f"{module}.BLOCK", 5)
    assert outcomes(rows) == together


def test_blanking_an_input_never_turns_ng_into_ok_unless_an_assumption_is_listed():
    rows = random_members(seed=2, count=150)
    failing = [row for row, verdict in zip(rows, judged(rows)["verdict"], strict=True) if verdict == "ng"]
    blanks = [(row, name) for row in failing for name in row if name in rules().inputs]
    after = judged([{**row, name: None} for row, name in blanks])
    assert len(failing) > 50
    passing = [blank for blank, verdict in zip(blanks, after["verdict"], strict=True) if verdict == "ok"]
    befores, afters = (
        {case.id: case for case in cases_of(batch)}
        for batch in ([row for row, _ in passing], [{**row, name: None} for row, name in passing])
    )
    turned = Counter()
    for index, (row, name) in enumerate(passing):
        turned[name] += 1
        before, case = befores[f"S{index}"], afters[f"S{index}"]
        earlier = {f.text.en for f in before.members[0].trace.findings if f.category == "assumption"}
        new = {f.text.en for f in case.members[0].trace.findings if f.category == "assumption"} - earlier
        assert new, f"blanking {name} gave a plain ok for {row}"
        assert "assumed" in case.members[0].result["notes"]
        if turned[name] == 1:
            report = html.unescape(structure_html(case, manifest("en")))
            assert all(text in report for text in new)
    assert turned["axial_force"] and not turned["shear_span"]


def html_as_text(markup):
    """Read typeset numbers as a person would: a superscript is a power, and bars take the magnitude."""
    text = re.sub(r"×10<sup>(-?\d+)</sup>", r"e\1", markup.replace("−", "-"))
    text = html.unescape(text.replace("<sup>", "^(").replace("</sup>", ")")).replace("√", "sqrt")
    text = re.sub(r"(?<=[\d)π])[²³]", lambda power: f"^{' ²³'.index(power[0]) + 1}", text)
    text = re.sub(r"(?<![^ (-])\|", "abs(", text).replace("|", ")")
    return text.replace("π", "pi").replace("°", " deg").replace(" = ", " == ").replace("\u00a0", " ")


def test_every_printed_formula_parses_back_to_the_value_computed():
    printed = typeset = 0
    for case in cases_of(random_members(seed=3, count=10, blanks=0.02)):
        if (trace := case.members[0].trace) is None:
            continue
        blank = Evaluation(trace.book, trace.kind, {}, 1)
        for name in trace.kind.rules:
            for working in trace.workings(trace.kind.rules[name]):
                if working.result is None or syntax.references(working.numbers):
                    continue
                exact = trace.evaluation.compute(working.expression).values.item()
                forms = [to_text(working.numbers)]
                if not any(isinstance(node, syntax.Choice | syntax.Truth) for node in syntax.walk(working.numbers)):
                    forms.append(html_as_text(Typesetter(trace.book, trace.kind, "en")(working.numbers)))
                for form in forms:
                    assert not syntax.references(parse(form)), form
                    again = blank.compute(parse(form))
                    assert again.known.all(), form
                    assert again.values.item() == pytest.approx(exact, rel=5e-4, abs=0), f"{name}: {form}"
                printed, typeset = printed + 1, typeset + len(forms) - 1
    assert typeset > 500
    assert printed > typeset
