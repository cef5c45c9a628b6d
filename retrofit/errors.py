"""The error of a job that cannot run."""

from typing import Protocol


class Worded(Protocol):
    """A message in both languages, as `say` gives it."""

    @property
    def en(self) -> str: ...

    @property
    def ja(self) -> str: ...


class RetrofitError(Exception):
    """Its message is one line that names the place and the cause. `ja` is the same line in Japanese."""

    def __init__(self, message: str | Worded = "") -> None:
        self.en, self.ja = (str(getattr(message, language, message)) for language in ("en", "ja"))
        super().__init__(self.en)
