from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from retrofit.cli.language import language, shown
from retrofit.cli.options import Force, Lang, Overlays, Settings, ShownLang, kind_named, parse_settings
from retrofit.errors import RetrofitError

if TYPE_CHECKING:
    from retrofit.language.book import RuleBook

app = typer.Typer(no_args_is_help=True, help="Read and check the rules.", rich_markup_mode=None)


def _book(overlays: list[str] | None, settings: list[str] | None, is_checked: bool = False) -> "RuleBook":
    from retrofit.engine.idle_rules import EVERY_RULE
    from retrofit.rulebook import load_rules

    return load_rules(overlays or [], parse_settings(settings), [] if is_checked else [EVERY_RULE])


@app.command("list")
def list_rules(
    kind: Annotated[str | None, typer.Option(help="Only the rules of this kind of member.")] = None,
    overlay: Overlays = None,
    setting: Settings = None,
    lang: ShownLang = None,
) -> None:
    """List the rules, with their form, unit and evidence."""
    from retrofit.cli.terminal import print_table
    from retrofit.programme.rules import KIND, programme_rules

    book, lang = programme_rules(overlay or ()) if kind == KIND else _book(overlay, setting), language()
    rules = kind_named(book, kind).rules if kind else book.rules
    rows = [(rule.id, rule.form, rule.unit.pretty, rule.spec.evidence, rule.title[lang]) for rule in rules.values()]
    print_table(["rule", "form", "unit", "evidence", "title"], sorted(rows, key=lambda row: row[0].partition(".")[0]))


@app.command()
def show(
    name: Annotated[str, typer.Argument(metavar="ID", help="A rule, an input or a link.")],
    overlay: Overlays = None,
    setting: Settings = None,
    lang: ShownLang = None,
) -> None:
    """Show one rule, input or link: its definition, range, source and users."""
    from rich.cells import cell_len

    from retrofit.audit.definitions import describe
    from retrofit.cli.terminal import heading, line

    book = _book(overlay, setting)
    name = book.ruleset.meant(name)
    if name not in book.nodes and name not in book.ruleset.links:
        from retrofit.programme.rules import programme_rules

        book = programme_rules() if name in programme_rules().nodes else book
    for index, description in enumerate(describe(book, name, language())):
        if index:
            line("")
        line(f"{name}  {description.title}", "bold")
        for label, text in description.facts:
            start = f"{shown(heading(label))}:" if label else ""
            line(f"  {start}{' ' * (14 - cell_len(start))}{text}")


@app.command()
def check(
    files: Annotated[list[str] | None, typer.Argument(metavar="[OVERLAY]...", help="Overlays to check too.")] = None,
    overlay: Overlays = None,
    setting: Settings = None,
    lang: ShownLang = None,
) -> None:
    """Check names, cycles, types, dimensions and sources, and run the test cases in the rule files."""
    from retrofit.audit.rule_tests import run_rule_tests
    from retrofit.cli.terminal import line
    from retrofit.inventory.assembly import own_name_warnings
    from retrofit.language.messages import joined
    from retrofit.wording import say

    overlays = [*(overlay or []), *(files or [])]
    book = _book(overlays, setting, is_checked=True)
    line(say("terminal.rules_checked", rules=len(book.rules), inputs=len(book.inputs), kinds=len(book.kinds)))
    for warning in own_name_warnings(book):
        line(warning, "yellow")
    outcomes = list(run_rule_tests(overlays))
    for outcome in outcomes:
        for failure in outcome.failures:
            line(joined(": ", (outcome.place, outcome.name, failure)), "red")
    failed = sum(bool(outcome.failures) for outcome in outcomes)
    line(say("terminal.tests_run", passed=len(outcomes) - failed, failed=failed))
    raise typer.Exit(int(failed > 0))


Out = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Its suffix gives the format. Default: standard output.")
]


def _format(out: Path | None, asked: str | None, known: tuple[str, ...]) -> str:
    from retrofit.wording import say

    chosen = asked or (out.suffix.lower().lstrip(".") if out else known[0])
    if chosen not in known:
        raise RetrofitError(say("terminal.bad_suffix", out=out, suffixes=", ".join("." + suffix for suffix in known)))
    return chosen


def _deliver(content: bytes, out: Path | None, force: bool) -> None:
    from retrofit.cli.terminal import line
    from retrofit.run.single_file import write_file
    from retrofit.wording import say

    if out is None:
        typer.echo(content, nl=False)
    else:
        write_file(out, content, force)
        line(say("terminal.written", out=out))


@app.command()
def graph(
    folder: Annotated[
        Path | None, typer.Argument(metavar="[DIR]", help="A run folder, to draw one member's path.")
    ] = None,
    structure: Annotated[str | None, typer.Argument(metavar="[STRUCTURE]")] = None,
    member: Annotated[str | None, typer.Option(metavar="ID", help="Default: the governing member.")] = None,
    kind: Annotated[str | None, typer.Option(help="Only this kind's rules.")] = None,
    rule: Annotated[str | None, typer.Option(metavar="ID", help="Only this rule and what it depends on.")] = None,
    out: Out = None,
    form: Annotated[Literal["svg", "dot"] | None, typer.Option("--format", help="Default: by --out, else svg.")] = None,
    overlay: Overlays = None,
    force: Force = False,
    lang: ShownLang = None,
) -> None:
    """Draw the dependency graph, or one member's path through it, as SVG or DOT."""
    from retrofit.audit import graphs
    from retrofit.audit.explanation import explain_member
    from retrofit.report.figures.graphs import as_dot, as_svg
    from retrofit.run.folder import open_run
    from retrofit.wording import say

    chosen = _format(out, form, ("svg", "dot"))
    if folder is None:
        book = _book(overlay, None)
        kinds = [kind_named(book, book.ruleset.meant(kind))] if kind else list(book.kinds.values())
        drawn = graphs.rules_graph(book, kinds, rule and book.ruleset.meant(rule))
    elif structure is None:
        raise RetrofitError(say("terminal.name_structure"))
    else:
        case = open_run(folder).case(structure)
        drawn = graphs.path_graph(explain_member(case, member, rule and case.book.ruleset.meant(rule), "en"))
    _deliver((as_svg(drawn) if chosen == "svg" else as_dot(drawn)).encode(), out, force)


@app.command("book")
def print_book(
    out: Out = None,
    part: Annotated[Literal["all", "rules", "inputs"], typer.Option(help="What the Markdown holds.")] = "all",
    overlay: Overlays = None,
    setting: Settings = None,
    lang: Lang = "en",
    force: Force = False,
) -> None:
    """Print every rule with its formula, range, source and evidence, as Markdown or as a PDF."""
    from retrofit.report.documents import rule_book

    book = _book(overlay, setting)
    if _format(out, None, ("md", "pdf")) == "pdf":
        from retrofit.report.rendering.pdf import to_pdf

        _deliver(to_pdf(rule_book.rule_book_html(book, lang)), out, force)
    else:
        parts = {"rules": rule_book.rules_markdown, "inputs": rule_book.inputs_markdown}
        _deliver(
            "\n".join(write(book, lang) for name, write in parts.items() if part in ("all", name)).encode(), out, force
        )
