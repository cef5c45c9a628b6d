"""The app's messages speak of its buttons, and of files by their names."""

import re
from pathlib import Path
from string import Formatter

import pytest

from retrofit.language import messages
from retrofit.resources import bundled
from retrofit.web.app_wording import leave_unsaid, reworded
from retrofit.web.workspace import FOLDERS
from retrofit.wording import catalogue

FOREIGN = re.compile(
    r"(?<![A-Za-z-])--[a-z]|retrofit (assess|audit|diff|explain|plan|report|rules|serve|shake|template|validate|verify)\b"
    r"|explain (command|コマンド)|\b(originals|members|mappings|signoffs|earlier|runs|plans|audits|cache)/|“earlier”|の earlier"
)
COMMAND_TOPICS = {"usage", "terminal", "model", "motion", "shake"}
NEVER_IN_THE_APP = {
    # The answer to a flag that the app does not pass, or what a command prints when it ends.
    *("file.scheduler_lost", "influence.bad_resize", "influence.same_folder", "influence.edited"),
    *("mapping.no_such_sheet", "plan.into_a_run", "plan.go_on", "programme.prices_written"),
    *("explain.go_on", "explain.other_members", "run.few_jobs", "run.no_values_rule", "run.add_force"),
    *("run.needs_dask", "run.cannot_connect", "run.no_worker", "run.worker_refused", "run.scheduler_refused"),
    # In a run folder's own files, which are read without the app.
    *("index.no_report", "index.whole_tree", "mapping.how_to_correct", "mapping.whole_follows"),
    # How the app is started.
    *("web.forbidden", "web.port_taken", "web.workspace_taken"),
}
IN_DOCUMENTS = {
    "influence.how_to_sign",
    "influence.not_resized",
    "programme.fixed_how",
    "report.not_worked",
    "signoff.outline",
}
"""These are handed on to people with the app and without it, so they name both ways."""


def every_message(lang):
    for path in (bundled("templates") / "wording").glob("*.yaml"):
        if path.stem not in {*COMMAND_TOPICS, "in_app"}:
            yield from ((f"{path.stem}.{key}", text[lang]) for key, text in catalogue(path.stem).items())
    for path in (Path(messages.__file__).parent / "wording").glob("*.yaml"):
        yield from ((f"{path.stem}.{key}", pair[lang == "ja"]) for key, pair in messages.catalogue(path.stem).items())


def filled(template):
    return "".join(fixed + f"<{field}>" * bool(field) for fixed, field, _, _ in Formatter().parse(template))


@pytest.mark.parametrize("lang", ["en", "ja"])
def test_no_message_that_the_app_can_show_speaks_of_a_flag_a_command_or_a_folder(lang):
    said = {key: filled(text) for key, text in every_message(lang)}
    shown = {key: reworded(text, lang) for key, text in said.items()}
    assert {key for key, text in shown.items() if FOREIGN.search(text)} == NEVER_IN_THE_APP | IN_DOCUMENTS
    assert all(re.search(r"\bapp\b|アプリ", shown[key]) for key in IN_DOCUMENTS)
    own = {key: filled(text[lang]) for key, text in catalogue("in_app").items()}
    assert {key: text for key, text in shown.items() if text != said[key]} == own
    # Every button or page that one of them quotes exists.
    labels = {text[lang] for text in catalogue("web").values()}
    assert {name for text in own.values() for name in re.findall(r"[“「]([^<”」]+)[”」]", text)} <= labels
    within = catalogue("web")["correction_fails"][lang]
    assert reworded(within.format(cause=said["mapping.no_header"]), lang) == within.format(
        cause=own["mapping.no_header"]
    )


def test_a_file_is_called_by_its_name_wherever_it_stands_and_other_text_stays(tmp_path):
    leave_unsaid(root := tmp_path / "my bridges (1)")
    for folder in (*FOLDERS.values(), ".cache/work/0a1b", ".cache/work/0a1b/mappings"):
        for path in (f"{folder}/台帳.csv", root / folder / "台帳.csv"):
            assert reworded(f"{path}:3: 行は{path} にもある", "ja") == "台帳.csv:3: 行は台帳.csv にもある"
    for text in ("'members/3' is no number", "a.zip/members/b.csv: empty", f"{root}: the disk is full", "kN/m"):
        assert reworded(text, "en") == text
