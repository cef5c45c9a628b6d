"""The logs in the files and folders that `--boring` names."""

from collections.abc import Sequence
from dataclasses import dataclass

from retrofit.inventory.borings.log import Log
from retrofit.inventory.model import Severity
from retrofit.language.schema import Text


@dataclass(frozen=True)
class LogProblem:
    file: str
    text: Text
    severity: Severity = "error"
    sheet: str = ""
    row: int = 1
    column: str = ""
    value: str | None = None


@dataclass(frozen=True)
class ReadLogs:
    logs: Sequence[Log]
    problems: Sequence[LogProblem]
