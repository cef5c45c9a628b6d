"""What the app says when it cannot do what was asked."""

import traceback

from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.language.schema import Text
from retrofit.web.app_wording import in_app_words
from retrofit.wording import say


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
        message = Text.model_construct(en=error.en, ja=error.ja)
        # A link that leads outside is mended in the folder, so its whole path is told.
        return message if isinstance(error, Refusal) and error.status == 403 else in_app_words(message)
    if isinstance(error, MemoryError):
        return say("file.out_of_memory")
    traceback.print_exception(error)
    return in_app_words(say("web.unexpected", cause=f"{type(error).__name__}: {str(error)[:300]}"))
