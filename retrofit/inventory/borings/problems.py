"""What is wrong with a file of logs."""

from dataclasses import dataclass

from retrofit.inventory.model import Severity
from retrofit.language.schema import Text


@dataclass(frozen=True)
class LogProblem:
    """After an error, the file or the typed log is not used. Its text does not name the file."""

    file: str
    text: Text
    severity: Severity = "error"
    sheet: str = ""
    row: int = 1
    column: str = ""
    value: str | None = None


class UnreadableLog(Exception):
    def __init__(self, text: Text) -> None:
        super().__init__(text.en)
        self.text = text
