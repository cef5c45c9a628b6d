"""Errors in rule files, each with its place and, where there is one, a suggestion."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass

from retrofit.language.messages import Message, say


@dataclass(frozen=True)
class Place:
    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class ExpressionError(ValueError):
    """A mistake inside one expression. Whoever knows the file and line turns it into a RuleError."""

    def __init__(self, message: object) -> None:
        super().__init__(worded := Message.of(message))
        self.en, self.ja = worded.en, worded.ja


class NotForKindError(ExpressionError):
    """A rule that exists, but not for the kind in which it was looked up."""


class RuleError(Exception):
    """`en` and `ja` are the whole line, with the place."""

    def __init__(self, place: Place, message: object) -> None:
        self.place, self.message = place, Message.of(message)
        self.en, self.ja = f"{place}: {self.message}", f"{place}: {self.message.ja}"
        super().__init__(place, self.message)

    def __str__(self) -> str:
        return self.en


def nearest(word: str, candidates: Iterable[str], cutoff: float = 0.6) -> str | None:
    matches = difflib.get_close_matches(word, sorted(candidates), n=1, cutoff=cutoff)
    return matches[0] if matches else None


def suggestion(word: str, candidates: Iterable[str], otherwise: object = "") -> Message:
    """A sentence to append to a message: the nearest candidate, else `otherwise`, else a short list of them all."""
    known = sorted(candidates)
    if match := nearest(word, known):
        return say("rule.did_you_mean", match=match)
    if otherwise:
        return say("rule.next_sentence", sentence=otherwise)
    return say("rule.choose_from", known=", ".join(known)) if 0 < len(known) <= 20 else Message("")
