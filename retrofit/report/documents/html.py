"""The Jinja2 environment. Everything is escaped unless it is Markup."""

from functools import cache
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from retrofit.plain_text import printable
from retrofit.resources import bundled
from retrofit.wording import say


def _shown(value: Any) -> Any:
    return (
        "" if value is None else printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value
    )


@cache
def environment(lang: str) -> Environment:
    made = Environment(
        loader=FileSystemLoader(bundled("templates")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_shown,
    )
    made.globals.update(lang=lang, t=lambda key, **fields: say(key if "." in key else f"report.{key}", **fields)[lang])
    return made


def render(template: str, lang: str, **context: Any) -> str:
    return environment(lang).get_template(template).render(**context)
