"""Messages and report text in both languages, from templates/wording/."""

from functools import cache

from retrofit.language.schema import Text
from retrofit.language.yaml_source import read_yaml
from retrofit.resources import bundled


@cache
def catalogue(topic: str) -> dict[str, Text]:
    entries = read_yaml(bundled("templates") / "wording" / f"{topic}.yaml").content
    # Not validated, which would strip the spaces that a separator needs.
    return {key: Text.model_construct(en=entry["en"], ja=entry["ja"]) for key, entry in entries.items()}


def say(key: str, /, **fields: object) -> Text:
    """The entry `topic.name`, with its fields filled in. A field may itself be a Text."""
    topic, _, name = key.partition(".")
    template = catalogue(topic)[name]
    en, ja = (
        template[language].format_map({k: v[language] if isinstance(v, Text) else v for k, v in fields.items()})
        for language in ("en", "ja")
    )
    return Text.model_construct(en=en, ja=ja)
