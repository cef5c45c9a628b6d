"""The error of a job that cannot run."""

from typing import Protocol


class Worded(Protocol):
    """A message in both languages, as `say` gives it."""

    en: str
    ja: str


class RetrofitError(Exception):
    """Its message is one line that names the place and the cause. `ja` is the same line in Japanese, if it has one."""

    def __init__(self, message: str | Worded = "") -> None:
        self.en, self.ja = (message, message) if isinstance(message, str) else (message.en, message.ja)
        super().__init__(self.en)
