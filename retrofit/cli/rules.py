from typing import TYPE_CHECKING, Annotated

import typer

from retrofit.cli.options import Lang, Overlays, Settings, kind_named, parse_settings

if TYPE_CHECKING:
    from retrofit.language.book import RuleBook

app = typer.Typer(no_args_is_help=True, help="Read and check the rules.", rich_markup_mode=None)


def _book(overlays: list[str] | None, settings: list[str] | None) -> "RuleBook":
    from retrofit.rulebook import load_rules

    return load_rules(overlays or [], parse_settings(settings))


@app.command("list")
def list_rules(
    kind: Annotated[str | None, typer.Option(help="Only the rules of this kind of member.")] = None,
    overlay: Overlays = None,
    setting: Settings = None,
    lang: Lang = "en",
) -> None:
    """List the rules, with their form, unit and evidence."""
    from retrofit.cli.terminal import print_table

    book = _book(overlay, setting)
    rules = kind_named(book, kind).rules if kind else book.rules
    rows = [(rule.id, rule.form, rule.unit.pretty, rule.spec.evidence, rule.title[lang]) for rule in rules.values()]
    print_table(["rule", "form", "unit", "evidence", "title"], sorted(rows, key=lambda row: row[0].partition(".")[0]))


@app.command()
def show(
    name: Annotated[str, typer.Argument(metavar="ID", help="A rule or an input.")],
    overlay: Overlays = None,
    setting: Settings = None,
    lang: Lang = "en",
) -> None:
    """Show one rule or input: its definition, range, source and users."""
    from retrofit.audit.definitions import describe
    from retrofit.cli.terminal import line

    for index, description in enumerate(describe(_book(overlay, setting), name, lang)):
        if index:
            line("")
        line(f"{name}  {description.title}", "bold")
        for label, text in description.facts:
            line(f"  {label + ':' if label else '':<14}{text}")


@app.command()
def check(
    files: Annotated[list[str] | None, typer.Argument(metavar="[OVERLAY]...", help="Overlays to check too.")] = None,
    overlay: Overlays = None,
    setting: Settings = None,
) -> None:
    """Check names, cycles, types, dimensions and sources."""
    book = _book([*(overlay or []), *(files or [])], setting)
    print(f"{len(book.rules)} rules and {len(book.inputs)} inputs for {len(book.kinds)} kinds: no errors.")
