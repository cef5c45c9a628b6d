"""Whatever the product says to an owner, it can say in Japanese."""

import ast
import ctypes
import json
import pickle
import re
import sys
from string import Formatter
from types import SimpleNamespace

import pytest
import typer

import retrofit
from retrofit import wording
from retrofit.cli import app
from retrofit.cli.language import language
from retrofit.cli.usage import commands_of, japanese
from retrofit.language import messages
from tests.members import ROOT, SAMPLES, WALL, command, frame

PACKAGE = ROOT / "retrofit"
ERRORS = re.compile(r"(Retrofit|Rule|Expression|Cell|NoTable)Error|NotConverged|_?error")
PROSE = re.compile(r"\b[A-Za-z]{2,},? [a-z]{2,}\b")
JAPANESE = re.compile("[ぁ-んァ-ン一-鿿]")
MODEL = ROOT / "tests" / "released" / "0.1" / "given" / "model.yaml"
MOTION = SAMPLES / "motions" / "level2_synthetic.csv"


def called(node):
    return getattr(node.func, "id", getattr(node.func, "attr", "")) if isinstance(node, ast.Call) else ""


def sources():
    return [(path.relative_to(PACKAGE).as_posix(), ast.parse(path.read_bytes())) for path in PACKAGE.rglob("*.py")]


def only_english(node, function):
    """Whether a message is put together from bare strings, here or in a variable of the same function."""
    match node:
        case ast.JoinedStr() | ast.BinOp():
            return True
        case ast.Constant(str(text)):
            return bool(PROSE.search(text))
        case ast.IfExp(_, one, other):
            return only_english(one, function) or only_english(other, function)
        case ast.Name(name):
            assigned = (own for own in ast.walk(function) if isinstance(own, ast.Assign))
            return any(ast.unparse(own.targets[0]) == name and only_english(own.value, ast.Pass()) for own in assigned)
    return called(node) == "str"


def english_messages(tree):
    for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
        for call in ast.walk(function):
            name = called(call)
            if ERRORS.fullmatch(name) and call.args:
                index = int(name in ("RuleError", "_error") and len(call.args) > 1)
                given = [call.args[index]] if only_english(call.args[index], function) else []
            elif name in ("say", "tell", "suggestion", "line", "progress"):
                parts = [part for own in (*call.args, *(k.value for k in call.keywords)) for part in ast.walk(own)]
                texts = [part for part in parts if isinstance(part, ast.Constant) and isinstance(part.value, str)]
                given = [text for text in texts if PROSE.search(text.value)]
            else:
                continue
            yield from (call.lineno for _ in given)


def test_no_message_is_written_in_english_alone():
    found = {f"{file}:{line}" for file, tree in sources() for line in english_messages(tree)}
    assert sorted(found) == []


@pytest.mark.parametrize(
    "body",
    [
        "raise RetrofitError('no such thing.')",
        "raise RuleError(place, f'{name}: {error}')",
        "message = f'{name} is bad'; raise text.error(message, 3)",
        "raise RetrofitError(str(error))",
        "raise RetrofitError(say('run.x', hint='Add it here.'))",
        "line(f'Written to {out}')",
    ],
)
def test_an_english_message_is_noticed(body):
    assert list(english_messages(ast.parse(f"def f():\n    {body}")))


def fields_of(template):
    return {field for _, field, _, _ in Formatter().parse(template) if field}


def test_each_message_exists_and_is_given_its_fields():
    for file, tree in sources():
        for call in ast.walk(tree):
            if called(call) in ("say", "tell") and call.args and isinstance(call.args[0], ast.Constant):
                topic, _, name = call.args[0].value.partition(".")
                own = file.startswith(("language/", "engine/"))
                template = messages.catalogue(topic)[name][0] if own else wording.catalogue(topic)[name].en
                given = {keyword.arg for keyword in call.keywords}
                assert None in given or fields_of(template) <= given, (file, call.lineno)


def test_the_wording_of_rule_files_has_the_same_fields_in_both_languages():
    for key, (en, ja) in (*messages.catalogue("rule").items(), *messages.catalogue("relayed").items()):
        assert fields_of(en) == fields_of(ja), key


def test_every_command_and_option_has_its_help_in_japanese():
    commands = list(commands_of(typer.main.get_command(app)))
    texts = {own.help for command in commands for own in (command, *command.params) if own.help}
    assert sorted(text for text in texts if not JAPANESE.search(japanese(text))) == []
    for own in commands:
        assert hasattr(own, "commands") or any("--lang" in option.opts for option in own.params), own.name


@pytest.mark.parametrize(
    ("variables", "arguments", "expected"),
    [
        ({}, [], "en"),
        ({"LANG": "ja_JP.UTF-8"}, [], "ja"),
        ({"LANG": "Japanese_Japan.932"}, [], "ja"),
        ({"LANG": "jam_JM"}, [], "en"),
        ({"LANG": "ja_JP.eucJP", "LC_ALL": "C"}, [], "en"),
        ({"LANG": "en_US", "LC_MESSAGES": "ja_JP", "LC_ALL": ""}, [], "ja"),
        ({"LANG": "ja_JP"}, ["--lang", "en"], "en"),
        ({}, ["--lang", "en", "--lang=ja"], "ja"),
        ({}, ["--", "--lang", "ja"], "en"),
    ],
)
def test_the_flag_comes_before_the_locale(monkeypatch, variables, arguments, expected):
    monkeypatch.setattr("os.environ", variables)
    monkeypatch.setattr(sys, "argv", ["retrofit", "assess", *arguments])
    assert language() == expected


@pytest.mark.parametrize(("identifier", "expected"), [(0x0411, "ja"), (0x0409, "en")])
def test_windows_is_asked_for_its_display_language(monkeypatch, identifier, expected):
    kernel = SimpleNamespace(GetUserDefaultUILanguage=lambda: identifier)
    with monkeypatch.context() as windows:
        windows.setattr("os.environ", {})
        windows.setattr(sys, "argv", ["retrofit"])
        windows.setattr(sys, "platform", "win32")
        windows.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel), raising=False)
        found = language()
    assert found == expected


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("language")
    frame([WALL, WALL | {"structure_id": "B"}]).write_csv(folder / "a.csv")
    frame([WALL | {"design_shear": 9000}, WALL | {"structure_id": "C", "depth": "x"}]).write_csv(folder / "b.csv")
    for name in "ab":
        retrofit.assess(folder / f"{name}.csv", folder / name, reports="none")
    retrofit.assess(folder / "a.csv", folder / "edited", reports="none")
    (members := folder / "edited" / "members.csv").write_bytes(members.read_bytes().replace(b"wall_section", b"x"))
    rule = "rules:\n  pile_head.alpha_limit: {%s, source: {ref: owner}, evidence: %s}\n"
    texts = {
        "syntax.yaml": "rules:\n  a: b: c\n",
        "types.yaml": rule % ("formula: pile_diameter + 1 kN", "policy"),
        "evidence.yaml": rule % ("value: 2", "guess"),
        "model.yaml": re.sub(r"thickness: [\d.]+ m", "thickness: 9000 m", MODEL.read_text(encoding="utf-8"), count=1),
        "motion.csv": "0,1\n0.01,x\n0.02,3\n",
    }
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize(
    ("arguments", "status", "said"),
    [
        ("assess b.csv --out c --reports none", 1, "エラー: b.csv, 3 行目, depth「x」"),
        ("assess a.csv --out c --reports none", 0, "優先順位"),
        ("assess none.csv", 2, "ファイルまたはフォルダがありません"),
        ("assess a.csv --out a.csv --reports none", 2, "書き込めません"),
        ("assess a.csv --set pile_head.alpha_limt=2", 2, "「pile_head.alpha_limit」の誤りではありませんか"),
        ("assess a.csv --set pile_head.alpha_limit=2mm", 2, "mm 単位の量"),
        ("assess a.csv --overlay syntax.yaml", 2, "syntax.yaml:2: YAML として読めません（ここに「:」は書けません）"),
        ("assess a.csv --overlay types.yaml", 2, "kN 単位の量"),
        ("assess a.csv --overlay evidence.yaml", 2, "のいずれかを指定してください"),
        ("assess", 2, "引数 FILE... を指定してください"),
        ("assess a.csv --jobs x", 2, "整数で指定してください"),
        ("assess a.csv --reports some", 2, "「some」は使えません"),
        ("assess a.csv --ou x", 2, "候補"),
        ("asses", 2, "誤りではありませんか"),
        ("verify a b", 2, "余分な引数"),
        ("assess --help", 0, "（既定: out）"),
        ("verify a", 0, "再計算の結果も一致しました"),
        ("verify edited", 1, "保存値は「x」"),
        ("diff a b", 0, "原因: 入力項目 design_shear"),
        ("report none", 2, "結果フォルダではありません"),
        ("template pire --out t.xlsx", 2, "「pier」の誤り"),
        ("rules check", 0, "誤りはありません"),
        ("rules show pile_head.alpha_limit", 0, "出典:"),
        ("validate", 0, "許容差"),
        (f"shake model.yaml {MOTION} --out s", 2, "の値（単位付き）を指定してください"),
        (f"shake {MODEL} motion.csv --out s", 2, "motion.csv:2:"),
        (f"shake {MODEL} {MOTION} --out s --method quick --reports none", 0, "警告: 簡易法"),
    ],
)
def test_a_command_speaks_japanese(folder, arguments, status, said):
    done = command(*arguments.split(), "--lang", "ja", cwd=folder)
    printed = done.stdout + done.stderr
    assert (done.returncode, said in printed) == (status, True), printed
    assert re.findall(r"\b[A-Za-z][a-z]+ [a-z]{2,} [a-z]{2,}\b.*", printed) == []


def test_a_japanese_locale_changes_no_file_and_no_json(folder, monkeypatch):
    def outputs():
        command("assess", "b.csv", "--out", "c", "--reports", "none", cwd=folder)
        files = [path.read_bytes() for path in sorted((folder / "c").glob("*.csv"))]
        return files, [
            command(*words, "--json", cwd=folder).stdout for words in (("diff", "a", "b"), ("explain", "a", "B"))
        ]

    english = outputs()
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert outputs() == english
    assert "only in the first run" in [entry["remark"] for entry in json.loads(english[1][0])]
    bare = command()
    assert (bare.returncode, "コマンド:" in bare.stderr, "エラー" in bare.stderr) == (2, True, False)
    assert "コマンド:" in command("rules", "--help").stdout


def test_each_stage_of_progress_is_a_string_with_its_japanese():
    stages = []
    retrofit.assess(frame([WALL]), progress=lambda stage, total: stages.append(stage) or (lambda steps: None))
    assert (stages[0], stages[0].ja) == ("Assessing members", "部材を照査中")


def test_an_error_keeps_both_languages_on_its_way_from_a_worker():
    for settings, kind in (({"x": 1}, retrofit.RuleError), (None, retrofit.RetrofitError)):
        with pytest.raises(kind) as caught:
            retrofit.assess("none.csv", settings=settings)
        error = pickle.loads(pickle.dumps(caught.value))
        assert (error.en, error.ja) == (str(caught.value), caught.value.ja)
        assert JAPANESE.search(error.ja) and not JAPANESE.search(error.en)
