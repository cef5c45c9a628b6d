"""The command line. Each command imports what it needs when it runs, so that --help is quick."""

import codecs
import gc
import os
import signal
import sys
from typing import Annotated

import typer

from retrofit.cli import assess, audit, diff, explain, plan, report, rules, serve, shake, template, validate, verify
from retrofit.cli.language import language, shown
from retrofit.errors import RetrofitError, Worded
from retrofit.language.errors import RuleError
from retrofit.plain_text import legible, printable
from retrofit.resources import COLLECT_AFTER
from retrofit.version import __version__

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)
app.command()(serve.serve)
app.command()(assess.assess)
app.command()(explain.explain)
app.command()(plan.plan)
app.command()(audit.audit)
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
    gc.set_threshold(COLLECT_AFTER)
    # Read when Polars is imported. By default it holds freed memory for 1.5 s, in which several steps' copies pile up.
    os.environ.setdefault("_RJEM_MALLOC_CONF", "dirty_decay_ms:100,muzzy_decay_ms:0")
    codecs.register_error("legible", legible)
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="legible")
    # By default this signal ends the process on the spot, and would leave its draft behind.
    earlier = signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))
    try:
        if language() == "ja":
            from retrofit.cli.usage import run_in_japanese

            run_in_japanese(app)
        app(prog_name="retrofit")
    except (RetrofitError, RuleError) as error:
        _fail(error)
    except MemoryError:
        from retrofit.wording import say

        _fail(say("file.out_of_memory"))
    finally:
        signal.signal(signal.SIGTERM, earlier)
        gc.freeze()  # spares the exit a last round over everything


def _fail(message: Worded) -> None:
    from retrofit.wording import say

    print(printable(shown(say("terminal.error", message=message))), file=sys.stderr)
    sys.exit(2)
