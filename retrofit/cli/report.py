from typing import Annotated, Literal

import typer

from retrofit.cli.options import Jobs, RunFolder, Scheduler


def report(
    folder: RunFolder,
    structures: Annotated[
        list[str] | None, typer.Argument(metavar="[STRUCTURE]...", help="Default: all that have members.")
    ] = None,
    lang: Annotated[Literal["ja", "en"] | None, typer.Option(help="Default: that of the run.")] = None,
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Make the reports of a stored run that are missing or outdated."""
    from retrofit.cli.terminal import SHOWN, line, print_failures, progress_bars
    from retrofit.publishing import Rendering, add_reports
    from retrofit.wording import say

    with progress_bars() as progress:
        written = add_reports(folder, structures or [], lang, Rendering(jobs, scheduler, progress))
    for path in list(written.reports.values())[:SHOWN]:
        line(path)
    line(say("terminal.reports_current", count=len(written.reports), folder=folder / "reports"))
    print_failures(written.set_aside, written.failures, written.warnings)
    raise typer.Exit(int(bool(written.failures)))
