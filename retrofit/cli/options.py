"""Options that several commands share."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from retrofit.errors import RetrofitError
from retrofit.language.errors import suggestion

if TYPE_CHECKING:
    from retrofit.language.book import Kind, RuleBook

Overlays = Annotated[
    list[str] | None,
    typer.Option(
        "--overlay", metavar="NAME|PATH", help="Rules that replace or add to the built-in ones. Later ones win."
    ),
]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="RULE=VALUE", help="Give one rule a fixed value, with its unit if it has one."),
]
Checked = Annotated[
    list[Path] | None, typer.Option(metavar="FILE", help="The owner's sign-offs: rules that are confirmed or wrong.")
]
Lang = Annotated[Literal["ja", "en"], typer.Option(help="Language of the wording.")]
ShownLang = Annotated[
    Literal["ja", "en"] | None, typer.Option("--lang", help="Language of the terminal. Default: that of the locale.")
]
"""`language()` reads it, so a command only has to accept it."""
Jobs = Annotated[int | None, typer.Option(metavar="N", help="Processes that render reports. Default: one a core.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Render reports on this Dask cluster.")]
RunFolder = Annotated[Path, typer.Argument(metavar="DIR", help="A run folder.")]
Force = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]


def kind_named(book: "RuleBook", name: str) -> "Kind":
    from retrofit.wording import say

    if name not in book.kinds:
        raise RetrofitError(say("terminal.no_kind", name=name, hint=suggestion(name, book.kinds)))
    return book.kinds[name]


def parse_settings(settings: list[str] | None) -> dict[str, str]:
    from retrofit.wording import say

    parsed = {}
    for setting in settings or []:
        rule, equals, value = setting.partition("=")
        if not equals:
            raise RetrofitError(say("terminal.bad_setting", setting=setting))
        parsed[rule.strip()] = value.strip()
    return parsed
