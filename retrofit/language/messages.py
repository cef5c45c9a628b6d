"""Messages in both languages. This package may not look outside itself, so its own wording lies beside this file."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Self


class Message(str):
    """English to whoever takes it for a string, as a program or JSON does. An f-string loses its Japanese."""

    ja: str

    def __new__(cls, en: str, ja: str | None = None) -> Self:
        made = super().__new__(cls, en)
        made.ja = str(en) if ja is None else ja
        return made

    @property
    def en(self) -> str:
        return str(self)

    @classmethod
    def of(cls, value: object) -> Self:
        return cls(str(in_language(value, "en")), str(in_language(value, "ja")))


def in_language(value: object, language: str) -> object:
    """Whatever has `en` and `ja` is worded: a Message, a Text or an error. Anything else is the same in both."""
    return getattr(value, language, value)


def filled(en: str, ja: str, fields: Mapping[str, object]) -> Message:
    return Message(
        en.format_map({name: in_language(value, "en") for name, value in fields.items()}),
        ja.format_map({name: in_language(value, "ja") for name, value in fields.items()}),
    )


def joined(separator: object, parts: Iterable[object]) -> Message:
    between, each = Message.of(separator), [Message.of(part) for part in parts]
    return Message(between.join(each), between.ja.join(part.ja for part in each))


@cache
def catalogue(topic: str) -> dict[str, tuple[str, str]]:
    import yaml

    text = (Path(__file__).parent / "wording" / f"{topic}.yaml").read_text(encoding="utf-8")
    entries = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    return {key: (entry["en"], entry["ja"]) for key, entry in entries.items()}


def say(key: str, /, **fields: object) -> Message:
    """As `retrofit.wording.say`, for this package's own wording."""
    topic, _, name = key.partition(".")
    return filled(*catalogue(topic)[name], fields)


def relayed(text: object, known: Iterable[tuple[str, str]] | None = None) -> Message:
    """What a library or the system said in English, with the Japanese of the first known wording that it fits."""
    text = str(getattr(text, "strerror", None) or text)
    wordings = list(catalogue("relayed").values() if known is None else known)
    for en, ja in wordings:
        pattern = re.sub(r"\\{(\w+)\\}", r"(?P<\1>.+?)", re.escape(en)).replace(r"\{\}", ".*")
        if found := re.fullmatch(pattern, text, re.DOTALL):
            fields = found.groupdict()
            # Only a cause is worded in turn. Any other field may be the user's own text.
            fields |= {"cause": relayed(fields["cause"], wordings).ja} if "cause" in fields else {}
            return Message(text, ja.format_map(fields))
    return Message(text)
