"""Messages of the library, as the app says them: with its buttons for flags, and with a file's name for its path."""

import os
import re
from functools import cache
from pathlib import Path
from string import Formatter

from retrofit.language import messages
from retrofit.language.schema import Language, Text
from retrofit.wording import catalogue

_FOLDER = (
    r"(?:\.cache/work/\w+/(?:mappings/|run/|audit/)?|originals/\w+/|(?:runs|plans|audits)/(?=\d{4}-)"
    r"|(?:mappings|members|signoffs)/(?=\S+\.[a-z]))"
).replace("/", r"[/\\]")
_roots: set[str] = set()


def leave_unsaid(root: Path) -> None:
    """From now on this process names the files of that workspace without it. It may have spaces, so no pattern finds it."""
    _roots.add(str(root))


def _original(key: str, lang: Language) -> str:
    topic, _, name = key.partition(".")
    return messages.catalogue(topic)[name][lang == "ja"] if topic == "rule" else catalogue(topic)[name][lang]


@cache
def _rewordings(lang: Language) -> list[tuple[str, re.Pattern[str], str]]:
    """Of each message: its longest fixed part, which is quick to look for, its pattern, and the app's words."""
    found = []
    for key, text in catalogue("in_app").items():
        parts, pattern = list(Formatter().parse(_original(key, lang))), ""
        for fixed, field, _, _ in parts:
            group = f"(?P<{field}>.*?)"
            pattern += re.escape(fixed) + ("" if not field else f"(?P={field})" if group in pattern else group)
        found.append((max((part[0] for part in parts), key=len), re.compile(pattern), text[lang]))
    return found


def reworded(message: str, lang: Language) -> str:
    """A message may stand within another. What has been reworded stays as it is."""
    for fixed, pattern, words in _rewordings(lang):
        if fixed in message and (found := pattern.search(message)):
            message = message[: found.start()] + words.format_map(found.groupdict()) + message[found.end() :]
    starts = [*(re.escape(root + os.sep) for root in sorted(_roots)), r"(?<![A-Za-z0-9_./\\-])"]
    return re.sub(f"(?:{'|'.join(starts)}){_FOLDER}", "", message)


def in_app_words(message: Text) -> Text:
    return Text.model_construct(en=reworded(message.en, "en"), ja=reworded(message.ja, "ja"))
