"""What an engineer found on looking a rule up."""

import datetime
from collections.abc import Iterable

from pydantic import field_serializer

from retrofit.language.model import Model


class SignOff(Model):
    rule: str
    """A rule's id, or that of an input whose default is meant."""
    is_wrong: bool
    source: str
    """The book and page."""
    name: str
    date: datetime.date
    fingerprint: str
    remark: str = ""
    is_bound: bool = True
    """False where its row had no fingerprint, and was given one when it was read."""
    file: str = ""
    sheet: str = ""
    row: int = 0

    @field_serializer("date")
    def _as_text(self, date: datetime.date) -> str:
        return date.isoformat()

    @property
    def result(self) -> str:
        return "wrong" if self.is_wrong else "confirmed"


def prevailing(signoffs: Iterable[SignOff]) -> dict[str, SignOff]:
    """One for each rule: the latest that says wrong, and only without any the latest that confirms."""
    return {own.rule: own for own in sorted(signoffs, key=lambda own: (own.is_wrong, own.date))}
