from pathlib import Path
from typing import Annotated, Literal

import typer

from retrofit.cli.options import RunFolder


def plan(
    folder: RunFolder,
    budget: Annotated[
        str, typer.Option(metavar="AMOUNT[,AMOUNT...]", help="Yen a year, such as 2億. The last amount repeats.")
    ],
    start: Annotated[str, typer.Option(metavar="YEAR", help="The first fiscal year, such as 2027 or R9.")],
    years: Annotated[int, typer.Option(metavar="N", help="How many years to plan.")],
    prices: Annotated[
        Path, typer.Option(metavar="FILE", help="Your prices. `retrofit template prices` writes the table.")
    ],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder for the plan.")],
    order: Annotated[
        Literal["priority", "route"], typer.Option(help="By the ranking, or one emergency route after another.")
    ] = "priority",
    since: Annotated[Path | None, typer.Option(metavar="DIR", help="Last year's plan, to list what changed.")] = None,
    fixed: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Years and costs that you give for single bridges.")
    ] = None,
    overlay: Annotated[
        list[Path] | None, typer.Option(metavar="PATH", help="Rules that replace those of the programme.")
    ] = None,
    reports: Annotated[Literal["all", "none"], typer.Option(help="none leaves out the PDF and the workbook.")] = "all",
    lang: Annotated[Literal["ja", "en"] | None, typer.Option(help="Default: that of the run.")] = None,
) -> None:
    """Make a programme of a run: which bridge, in which year, within the budget."""
    from retrofit import planning
    from retrofit.cli.terminal import line, print_failures, print_table
    from retrofit.programme.money import in_words
    from retrofit.wording import say

    made = planning.plan(
        folder,
        out,
        budget=budget,
        start=start,
        years=years,
        prices=prices,
        order=order,
        since=since,
        fixed=fixed or (),
        overlays=overlay or (),
        reports=reports,
        lang=lang,
    )
    rows = made.years.select("year", "budget", "spent", "completed").iter_rows()
    print_table(["year", "budget", "spent", "completed"], [(y, in_words(b), in_words(s), n) for y, b, s, n in rows])
    assert made.source is not None
    line(made.source.outcome.sentence)
    for change, count in (
        made.changes.group_by("change", maintain_order=True).len().iter_rows() if made.changes is not None else ()
    ):
        line(say("plan.changed", change=say(f"plan.change_{change}"), count=count))
    line(say("terminal.written", out=out))
    print_failures(made.set_aside, made.failures, made.warnings)
    raise typer.Exit(int(bool(made.failures)))
