from pathlib import Path
from typing import Annotated

import typer

from retrofit.cli.options import Force, Overlays, ShownLang, kind_named
from retrofit.errors import RetrofitError


def template(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The workbook to write, ending in .xlsx.")],
    kind: Annotated[str | None, typer.Argument(metavar="[KIND]", help="Default: a sheet for every kind.")] = None,
    overlay: Overlays = None,
    force: Force = False,
    lang: ShownLang = None,
) -> None:
    """Write a workbook to fill in, with the columns that the rules read."""
    from retrofit.cli.terminal import line
    from retrofit.report.workbooks.template import template_workbook
    from retrofit.rulebook import load_rules
    from retrofit.run.single_file import write_file
    from retrofit.wording import say

    if out.suffix.lower() != ".xlsx":
        raise RetrofitError(say("terminal.template_suffix", out=out))
    book = load_rules(overlay or [])
    kinds = [kind_named(book, kind)] if kind else [*book.member_kinds, book.structure_kind]
    write_file(out, template_workbook(book, kinds), force)
    line(say("terminal.template_written", out=out))
