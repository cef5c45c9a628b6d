"""Messages and report text in both languages, from templates/wording/."""

from functools import cache

from retrofit.language.messages import Message, filled
from retrofit.language.schema import Text
from retrofit.language.yaml_source import read_yaml
from retrofit.resources import bundled


@cache
def catalogue(topic: str) -> dict[str, Text]:
    entries = read_yaml(bundled("templates") / "wording" / f"{topic}.yaml").content
    # Not validated, which would strip the spaces that a separator needs.
    return {key: Text.model_construct(en=entry["en"], ja=entry["ja"]) for key, entry in entries.items()}


def say(key: str, /, **fields: object) -> Text:
    """The entry `topic.name`, with its fields filled in. A field may itself be worded: a Text, a Message or an error."""
    message = tell(key, **fields)
    return Text.model_construct(en=message.en, ja=message.ja)


def tell(key: str, /, **fields: object) -> Message:
    """The same, where a program expects a string."""
    topic, _, name = key.partition(".")
    template = catalogue(topic)[name]
    return filled(template.en, template.ja, fields)


def fault(error: BaseException) -> Message:
    """An error of any origin, in a line. Its class is named in Japanese only if it has no words of ours."""
    en = f"{type(error).__name__}: {str(error)[:200]}"
    return Message(en, getattr(error, "ja", en))
