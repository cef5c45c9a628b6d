"""What stops the reading of a table, a mapping or a grid is said in both languages."""

import ast
import re

import pytest

import retrofit
from retrofit import RetrofitError, RuleError
from retrofit.wording import catalogue
from tests.members import ROOT

INVENTORY = ROOT / "retrofit" / "inventory"
MODULES = [
    *(path for folder in ("", "headers", "values") for path in (INVENTORY / folder).glob("*.py")),
    *(INVENTORY / "formats" / f"{name}.py" for name in ("structured", "hazard_grid")),
]
MEMBERS, LIST = "structure_id,member_id,kind,", "番号,橋長\n1,9\n"


def test_no_error_is_worded_in_the_source_and_every_phrase_is_used():
    sources = {path: path.read_text(encoding="utf-8") for path in MODULES}
    for path, source in sources.items():
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Raise) and isinstance(node.exc, ast.Call):
                assert not any(isinstance(arg, ast.JoinedStr | ast.Constant) for arg in node.exc.args), (
                    path,
                    node.lineno,
                )
    assert set(re.findall(r'"mapping\.(\w+)"', "".join(sources.values()))) == set(catalogue("mapping"))


@pytest.mark.parametrize(
    ("name", "text", "entry", "cause"),
    [
        ("a.csv", "甲,乙\n1,2\n", None, "a.csv: 見出しに列 structure_id, member_id, kind がない。"),
        ("a.csv", MEMBERS + "depth [kN]\nS,1,pier,2\n", None, "1 行目: 列「depth [kN]」: depth の単位は mm"),
        ("a.csv", MEMBERS + "depth [尺]\nS,1,pier,2\n", None, "「尺」は単位として読めない"),
        ("a.csv", MEMBERS + "depth,depth [m]\nS,1,pier,2,2\n", None, "4 列目（depth）と 5 列目（depth [m]）"),
        ("a.json", '{"a": [{"x": 1}], "b": [{"x": 2}]}', None, "一覧が複数ある（a と b）"),
        ("a.csv", LIST, "bridge_length: 橋長さ", "に列「橋長さ」がない。「橋長」の誤りではありませんか。"),
        ("a.csv", LIST, "bridge_lenght: 橋長", "m.yaml:3: 「bridge_lenght」は入力項目ではない。"),
    ],
)
def test_a_refusal_in_japanese(tmp_path, name, text, entry, cause):
    (tmp_path / name).write_text(text, encoding="utf-8")
    (mapping := tmp_path / "m.yaml").write_text(f"columns:\n  structure_id: 番号\n  {entry}\n", encoding="utf-8")
    with pytest.raises((RetrofitError, RuleError)) as refusal:
        retrofit.read_columns(tmp_path / name, mappings=[mapping] if entry else [])
    assert cause in refusal.value.ja


def test_a_warning_offers_the_words_of_its_language(tmp_path):
    (path := tmp_path / "a.csv").write_text("番号,判定区分,跨線橋\n1,8,照会中\n2,Ⅱ,無\n", encoding="utf-8")
    assert sorted(retrofit.assess(path).problems["problem_ja"]) == [
        "次のいずれかでなければならない：区分I、区分II、区分III、区分IV。不明として扱った（1 行）",
        "次のいずれかでなければならない：有、無。安全側に「有」として扱った（1 行）",
    ]
