"""The workspace's boring logs: how each file was read, and those of the structure that is being edited."""

import re
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from retrofit.inventory.borings.files import LogProblem, ReadLogs, read_logs
from retrofit.inventory.borings.placing import with_logs
from retrofit.inventory.model import Inventory
from retrofit.language.schema import Language
from retrofit.web.workspace import Inputs
from retrofit.wording import say

MOST_LISTED = 10


@lru_cache(maxsize=1)
def _read(root: Path, names: tuple[str, ...], stamp: str) -> tuple[ReadLogs, ReadLogs]:
    """With the problems of the files, and without."""
    read = read_logs([root / name for name in names])
    return read, ReadLogs(read.logs, ())


def _logs_of(inputs: Inputs) -> tuple[ReadLogs, ReadLogs]:
    return _read(inputs.root, inputs.borings, inputs.stamp(inputs.borings))


def with_workspace_logs(inventory: Inventory, inputs: Inputs) -> Inventory:
    """As a run has them. The sources stay those of the rows, and the files' problems are told on the page of files."""
    if not inputs.borings:
        return inventory
    return replace(with_logs(inventory, _logs_of(inputs)[1], inputs.book), sources=inventory.sources)


def log_names(inputs: Inputs) -> list[str]:
    return list(dict.fromkeys(log.name for log in _logs_of(inputs)[0].logs)) if inputs.borings else []


def listed(names: list[str]) -> str:
    return ", ".join(names[:MOST_LISTED] + ["…"] * (len(names) > MOST_LISTED))


def how_read(inputs: Inputs, name: str, lang: Language) -> list[tuple[str, str]]:
    """What one file gave, and then its problems, each with its severity. All are read, as soil tests need their log."""
    read, file = _logs_of(inputs)[0], Path(name).name
    is_its = re.compile(rf"(?:.*/originals/borings/)?{re.escape(file)}(?:/.*)?", re.DOTALL).fullmatch
    logs = [log.name for log in read.logs if is_its(log.file)]
    tested = [log.name for log in read.logs if any(is_its(own) for own, _ in log.test_files)]
    lines = [("", say(f"log_page.{'logs' if logs else 'tests'}_read", names=listed(logs or tested))[lang])]
    problems = sorted((own for own in read.problems if is_its(own.file)), key=lambda own: own.severity != "error")
    told: list[tuple[str, str]] = [(own.severity, _worded(own, file, lang)) for own in problems[:MOST_LISTED]]
    if len(problems) > MOST_LISTED:
        told.append(("", say("log_page.more", count=len(problems) - MOST_LISTED)[lang]))
    return lines * bool(logs or tested) + told


def _worded(problem: LogProblem, file: str, lang: Language) -> str:
    packed = problem.file.partition(f"/{file}/")[2]
    cell = say("log_page.in_row", row=problem.row, column=problem.column)[lang] if problem.column else ""
    return " ".join(filter(None, (packed and f"{packed}:", problem.sheet, cell + problem.text[lang])))
