"""The terminal's language: that of --lang, else Japanese in a Japanese locale, else English."""

import os
import re
import sys
from itertools import pairwise, takewhile
from typing import Literal

from retrofit.language.messages import in_language

_WINDOWS_JAPANESE = 0x11


def language() -> Literal["ja", "en"]:
    # Read from the bare arguments, as --help and a usage error need it before they are parsed.
    words = [part for word in takewhile("--".__ne__, sys.argv[1:]) for part in re.split("(?<=^--lang)=", word)]
    asked = [value for option, value in pairwise(words) if option == "--lang" and value in ("ja", "en")]
    return "ja" if (asked[-1] == "ja" if asked else _locale_is_japanese()) else "en"


def shown(value: object) -> str:
    return str(in_language(value, language()))


def _locale_is_japanese() -> bool:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return bool(re.match(r"ja(panese)?(?![a-z])", name, re.IGNORECASE))
    if sys.platform == "win32":
        import ctypes

        return bool(ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_JAPANESE)
    return False
