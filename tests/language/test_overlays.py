from contextlib import nullcontext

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


OWN = "source: {ref: owner}, evidence: policy"
SEAT = f"seat.required_length: {{title: Ours, applies_to: [support], formula: 2 m, {OWN}}}"
USED = f"own.check: {{title: C, applies_to: [support], check: seat.required_length <= 9 m, {OWN}}}"


def loaded(tmp_path, *rules, head="", **options):
    (path := tmp_path / "o.yaml").write_text(f"{head}\nrules:\n" + "".join(f"  {rule}\n" for rule in rules))
    return load_rules([path], **options)


@pytest.mark.parametrize(
    ("head", "rules", "replaces"),
    [
        ("", [SEAT], True),
        ("", [SEAT, USED], False),
        ('written_for: "0.1"', [SEAT, USED], False),
        ('written_for: "0.2"', [SEAT, USED], True),
        ("written_for: 0.3.0", [SEAT, USED], True),
    ],
)
def test_the_release_and_not_the_title_says_what_an_overlay_replaces(tmp_path, head, rules, replaces):
    book = loaded(tmp_path, *rules, head=head)
    rule = book.rules["seat.required_length"]
    assert (rule.definition.overlaid, bool(book.ruleset.own_names)) == (replaces, not replaces)
    assert rule.spec.applies_when == "girder_end"


def test_a_name_that_came_after_its_release_stays_its_own_even_under_the_same_title(tmp_path):
    own = f"dynamics.is_tall: {{title: {{en: The pier is tall, ja: 橋脚高さが高い}}, applies_to: [pier], formula: 2 > 1, {OWN}}}"
    assert loaded(tmp_path, own, head='written_for: "0.2"').ruleset.own_names == {
        "dynamics.is_tall": "dynamics.own_is_tall"
    }


def test_an_overlay_for_a_later_release_is_refused(tmp_path):
    with pytest.raises(retrofit.RuleError, match=r"o\.yaml:1: this overlay is written for release 9\.0"):
        loaded(tmp_path, SEAT, head="written_for: 9.0")


def test_a_formula_that_nothing_uses_is_refused_unless_it_is_there_to_be_seen(tmp_path):
    idle = SEAT.replace("required_length", "least_lenght")
    chain = f"own.twice: {{title: T, applies_to: [support], formula: 2 * seat.least_lenght, {OWN}}}"
    for rules in ([idle], [idle, chain]):
        with pytest.raises(retrofit.RuleError, match=r"o\.yaml:3: .* Did you mean 'seat\.least_length'"):
            loaded(tmp_path, *rules)
    assert "own.twice" in loaded(tmp_path, idle, chain, shown=["own.twice"]).rules
    assert "own.twice" in loaded(tmp_path, idle, chain.replace("title: T", "title: T, shown: true")).rules
    assert "own.twice" in loaded(tmp_path, idle, chain, head='written_for: "0.2"').rules


@pytest.mark.parametrize(
    ("when", "is_refused"),
    [
        ('direction == "both"', True),
        ('in_river and "both" == direction', True),
        ('stated(direction == "both")', True),
        ("given(shear_span_across)", True),
        ('direction == "along" or direction == "both"', False),
        ('direction != "both"', False),
        ("false", False),
    ],
)
def test_a_check_that_splitting_would_switch_off_is_refused(tmp_path, when, is_refused):
    check = f"own.cover: {{title: C, applies_to: [pier], applies_when: '{when}', check: bar_cover >= 200 mm, {OWN}}}"
    with pytest.raises(retrofit.RuleError, match="can never apply") if is_refused else nullcontext():
        assert "own.cover" in loaded(tmp_path, check).rules


def test_the_short_forms_mean_what_they_stand_for(tmp_path):
    rules = [
        f"own.cover: {{title: C, first_of: [layer_spacing, column_height, 2 * bar_cover], shown: true, {OWN}}}",
        f"own.is_b: {{title: B, formula: 'stated(hoops_hooked)', shown: true, {OWN}}}",
        f"own.bound: {{title: B, bound: {{of: own.cover, at_most: 1 m}}, note: Too much., {OWN}}}",
    ]
    loaded(tmp_path, *rules, head="applies_to: [pier]")
    cells = [
        {},
        {"column_height": 7000, "hoops_hooked": True},
        {"hoops_hooked": "不明", "own.cover": 900},
        {"own.cover": 1100},
    ]
    members = retrofit.assess(
        frame([PIER | own for own in cells]), overlays=tmp_path / "o.yaml", values="own.cover,own.is_b"
    ).members
    assert members.select("own.cover [mm]", "own.is_b").rows()[:3] == [(240, False), (7000, True), (900, None)]
    assert members["verdict"][3] == "invalid"


def test_a_split_takes_any_expression_and_carries_a_range_through_it(tmp_path):
    (path := tmp_path / "o.yaml").write_text(
        f"""kinds:
  own_post:
    title: Post
    split: {{by: direction, at: both, members: {{along: [], across: [{{when: depth > 1 m, take: {{width: 9 m - width / 2}}}}]}}}}
rules:
  own.check: {{title: C, applies_to: [own_post], check: width <= 7 m, {OWN}}}"""
    )
    post = {"kind": "own_post", "direction": "both"}
    rows = [
        post | {"width": 2000, "depth": 2000},
        post | {"width": 2000, "depth": 900},
        post | {"width": "1000~2000", "depth": 2000},
    ]
    members = retrofit.assess(frame(rows), overlays=path).members
    assert members["verdict"].to_list() == ["ok", "ng", "ok", "ok", "needs_data", "ng"]
    assert members["utilisation"].gather([1, 5]).to_list() == pytest.approx([8 / 7, 8.5 / 7])
