"""Errors in rule files, each with its place and, where there is one, a suggestion."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class ExpressionError(ValueError):
    """A mistake inside one expression. Whoever knows the file and line turns it into a RuleError."""


class RuleError(Exception):
    def __init__(self, place: Place, message: str) -> None:
        super().__init__(place, message)
        self.place = place
        self.message = message

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


def nearest(word: str, candidates: Iterable[str], cutoff: float = 0.6) -> str | None:
    matches = difflib.get_close_matches(word, sorted(candidates), n=1, cutoff=cutoff)
    return matches[0] if matches else None


def suggestion(word: str, candidates: Iterable[str], otherwise: str = "") -> str:
    """A sentence to append to a message: the nearest candidate, else `otherwise`, else a short list of them all."""
    known = sorted(candidates)
    if match := nearest(word, known):
        return f" Did you mean '{match}'?"
    if otherwise:
        return f" {otherwise}"
    return f" Choose from: {', '.join(known)}." if 0 < len(known) <= 20 else ""
