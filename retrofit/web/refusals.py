"""What the app says when it cannot do what was asked."""

import re
import traceback

from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.language.schema import Text
from retrofit.wording import say

_UPLOADED = re.compile(r"^\S*originals[/\\]\w+[/\\](?=[^ ]+[: ])")
"""The folder of an upload, which its owner knows by its name alone."""


class Refusal(RetrofitError):
    """With the HTTP status that it is answered by."""

    def __init__(self, message: Text, status: int = 400) -> None:
        super().__init__(message)
        self.status = status


def refusal(key: str, status: int = 400, **fields: object) -> Refusal:
    return Refusal(say(f"web.{key}", **fields), status)


def message_of(error: BaseException) -> Text:
    """A fault of the product itself also leaves its traceback in the terminal."""
    if isinstance(error, RetrofitError | RuleError):
        en, ja = (_UPLOADED.sub("", getattr(error, lang)) for lang in ("en", "ja"))
        return Text.model_construct(en=en, ja=ja)
    if isinstance(error, MemoryError):
        return say("file.out_of_memory")
    traceback.print_exception(error)
    return say("web.unexpected", cause=f"{type(error).__name__}: {str(error)[:300]}")
