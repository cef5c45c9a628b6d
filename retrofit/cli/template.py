from pathlib import Path
from typing import Annotated

import typer

from retrofit.cli.options import Force, Overlays, ShownLang, kind_named
from retrofit.errors import RetrofitError


def template(
    out: Annotated[
        Path, typer.Option(metavar="FILE", help="The file to write: .xlsx, or for prices and boring also .csv.")
    ],
    kind: Annotated[
        str | None,
        typer.Argument(metavar="[KIND]", help="A kind, `prices` or `boring`. Default: a sheet for every kind."),
    ] = None,
    overlay: Overlays = None,
    force: Force = False,
    lang: ShownLang = None,
) -> None:
    """Write a workbook to fill in, with the columns that the rules read, or the prices of a plan."""
    from retrofit.cli.language import language
    from retrofit.cli.terminal import line
    from retrofit.programme.rules import programme_rules
    from retrofit.report.workbooks.boring import boring_template
    from retrofit.report.workbooks.prices import SUFFIXES, prices_template
    from retrofit.report.workbooks.template import template_workbook
    from retrofit.rulebook import load_rules
    from retrofit.run.single_file import write_file
    from retrofit.wording import say

    if kind in ("prices", "boring") and out.suffix.lower() not in SUFFIXES:
        raise RetrofitError(say("programme.prices_suffix" if kind == "prices" else "boring.template_suffix", out=out))
    if kind == "boring":
        write_file(out, boring_template(out.suffix, language()), force)
        line(say("boring.template_written", out=out))
        return
    if kind == "prices":
        write_file(out, prices_template(programme_rules(overlay or []), out.suffix, language()), force)
        line(say("programme.prices_written", out=out))
        return
    if out.suffix.lower() != ".xlsx":
        raise RetrofitError(say("terminal.template_suffix", out=out))
    book = load_rules(overlay or [])
    kinds = [kind_named(book, kind)] if kind else [*book.member_kinds, book.structure_kind]
    write_file(out, template_workbook(book, kinds), force)
    line(say("terminal.template_written", out=out))
