from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from retrofit.cli.options import Lang
from retrofit.errors import Worded

if TYPE_CHECKING:
    from retrofit.dynamics.job import Shaken
    from retrofit.dynamics.outcome import Outcome


def shake(
    model: Annotated[
        Path, typer.Argument(metavar="MODEL", help="The ground and the U-shaped wall or the box, in YAML.")
    ],
    motion: Annotated[Path, typer.Argument(metavar="MOTION", help="K-NET, KiK-net, JMA CSV, PEER AT2 or columns.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="For the results. An earlier analysis in it is replaced.")],
    method: Annotated[
        Literal["full", "quick"], typer.Option(help="Time history, or the response displacement method for screening.")
    ] = "full",
    peak: Annotated[str | None, typer.Option(metavar="VALUE", help="Scale the motion to this peak, as 474gal.")] = None,
    component: Annotated[str | None, typer.Option(metavar="NAME", help="Of a file that has several, as NS.")] = None,
    unit: Annotated[
        str | None, typer.Option("--unit", metavar="UNIT", help="Of a file without one: gal, g, m/s2.")
    ] = None,
    dt: Annotated[float | None, typer.Option(metavar="SECONDS", help="The time step of a file without times.")] = None,
    wrapped: Annotated[bool, typer.Option("--wrapped", help="The values run along each line in turn.")] = False,
    start: Annotated[float | None, typer.Option(metavar="SECONDS", help="Leave out the motion before this.")] = None,
    end: Annotated[float | None, typer.Option(metavar="SECONDS", help="Leave out the motion after this.")] = None,
    force_level: Annotated[
        Literal["level_1", "level_2"] | None,
        typer.Option(help="Which earthquake the motion stands for. Only level_2 can clear a column."),
    ] = None,
    reports: Annotated[Literal["all", "none"], typer.Option(help="Whether to write report.pdf.")] = "all",
    lang: Lang = "ja",
) -> None:
    """Find the forces in a U-shaped wall or a box tunnel under a ground motion, as an inventory to assess."""
    from retrofit.cli.terminal import progress_bars
    from retrofit.dynamics import job
    from retrofit.dynamics.motions.file import MotionOptions
    from retrofit.report.documents.fonts import font_warnings
    from retrofit.report.documents.shake import shake_html
    from retrofit.report.rendering import pango, pdf

    options = MotionOptions(component, unit, dt, wrapped, peak, start, end)
    warnings: list[Worded] = []

    def report(outcome: "Outcome") -> tuple[str, bytes]:
        warnings.extend(font_warnings([document := shake_html(outcome, lang)]))
        warnings.extend([] if pango.is_available() else [pango.without_pango()])
        return pdf.printable_file(document)

    with progress_bars() as progress:
        result = job.shake(
            model, motion, out, options, method, report if reports == "all" else None, progress, force_level
        )
    _print_summary(result, out, warnings)
    raise typer.Exit(int(bool(result.failures)))


def _print_summary(result: "Shaken", out: Path, warnings: list[Worded]) -> None:
    from retrofit.cli.terminal import line, print_failures, print_table
    from retrofit.wording import say

    outcome = result.outcome
    print_table(
        ["member_id", "moment [kN*m]", "shear [kN]", "axial_force [kN]"],
        (
            [row.member_id, *(f"{force:8.1f}" for force in (row.moment, row.shear, row.axial_force))]
            for row in outcome.rows
        ),
    )
    line("")
    if axial := outcome.column_axial_range:
        line(say("shake.one_column", least=axial[0], greatest=axial[1]))
    line(say("terminal.frequencies", values=", ".join(f"{value:.3f}" for value in outcome.response.modes.frequencies)))
    line(say("terminal.written_files", out=out, files=", ".join(result.written)))
    line(say("terminal.for_verdicts", forces=out / "forces.csv"))
    print_failures(
        result.set_aside, result.failures, [*outcome.warnings.values(), *warnings], "terminal.edited_analysis"
    )
