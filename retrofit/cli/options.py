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
Lang = Annotated[Literal["ja", "en"], typer.Option(help="Language of the wording.")]
Jobs = Annotated[int | None, typer.Option(metavar="N", help="Processes that render reports. Default: one a core.")]
Scheduler = Annotated[str | None, typer.Option(metavar="ADDRESS", help="Render reports on this Dask cluster.")]
RunFolder = Annotated[Path, typer.Argument(metavar="DIR", help="A run folder.")]
Force = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]


def kind_named(book: "RuleBook", name: str) -> "Kind":
    if name not in book.kinds:
        raise RetrofitError(f"'{name}' is not a kind.{suggestion(name, book.kinds)}")
    return book.kinds[name]


def parse_settings(settings: list[str] | None) -> dict[str, str]:
    parsed = {}
    for setting in settings or []:
        rule, equals, value = setting.partition("=")
        if not equals:
            raise RetrofitError(f"--set {setting}: write RULE=VALUE, as in pile_head.alpha_limit=2.0")
        parsed[rule.strip()] = value.strip()
    return parsed
