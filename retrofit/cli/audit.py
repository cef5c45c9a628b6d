from pathlib import Path
from typing import Annotated, Literal

import typer

from retrofit.cli.options import Checked, RunFolder


def audit(
    folder: RunFolder,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the audit.")],
    checked: Checked = None,
    resize: Annotated[
        int | None,
        typer.Option(metavar="N", help="Size the measures of the first N structures again. Default: a minute's worth."),
    ] = None,
    lang: Annotated[Literal["ja", "en"] | None, typer.Option(help="Default: that of the run.")] = None,
) -> None:
    """Find which rules decided a run, and list the unverified ones to look up first."""
    from retrofit import auditing
    from retrofit.cli.terminal import SHOWN, line, print_failures, print_table, progress_bars
    from retrofit.wording import say

    with progress_bars() as progress:
        done = auditing.audit(folder, out, checked=checked or (), resize=resize, lang=lang, progress=progress)
    first = done.worklist.rules.head(SHOWN).select("rule", "evidence", "verdicts", "measures", "classes", "resting")
    rows = [(name, say(f"evidence.{level}"), *counts) for name, level, *counts in first.iter_rows()]
    if rows:
        line(say("influence.first_rules", count=done.worklist.rules.height))
        print_table(first.columns, rows)
    line(say("influence.is_a_probe"))
    if done.not_resized:
        line(
            say(
                "influence.not_resized",
                resized=done.resized,
                others=done.not_resized,
                all=done.resized + done.not_resized,
            )
        )
    line(say("terminal.written", out=out))
    print_failures(done.set_aside, done.failures, done.warnings, "influence.edited")
    raise typer.Exit(int(bool(done.failures)))
