"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

import sys
from typing import Annotated

import typer

from retrofit.cli import assess, diff, explain, report, rules, shake, template, validate, verify
from retrofit.errors import RetrofitError
from retrofit.language.errors import RuleError
from retrofit.plain_text import printable
from retrofit.version import __version__

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(assess.assess)
app.command()(explain.explain)
app.command()(diff.diff)
app.command()(verify.verify)
app.command()(report.report)
app.command()(validate.validate)
app.command()(template.template)
app.command()(shake.shake)
app.add_typer(rules.app, name="rules")


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"retrofit {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Seismic retrofit assessment of reinforced-concrete members, by rules that you can read."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A console in CP932 has no ² or ≤.
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    try:
        app(prog_name="retrofit")
    except (RetrofitError, RuleError) as error:
        print(f"error: {printable(str(error))}", file=sys.stderr)
        sys.exit(2)
