from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from retrofit.cli.options import Overlays, ShownLang

if TYPE_CHECKING:
    from retrofit.validation.specimens import Validation


def validate(
    file: Annotated[
        Path | None,
        typer.Argument(
            metavar="[FILE]", help="An inventory with observed_peak, observed_mode or observed_displacement."
        ),
    ] = None,
    overlay: Overlays = None,
    basis: Annotated[Literal["mean", "design"], typer.Option(help="Without or with partial factors.")] = "mean",
    plot: Annotated[Path, typer.Option(metavar="SVG", help="Where the scatter plot of FILE goes.")] = Path(
        "validation.svg"
    ),
    lang: ShownLang = None,
) -> None:
    """Compare the rules with the published tables, or with the tests in FILE."""
    overlays = ["mean"] * (basis == "mean") + (overlay or [])
    if file is None:
        raise typer.Exit(_published(overlays))
    from retrofit.cli.terminal import heading, line, print_problems
    from retrofit.run.single_file import write_file
    from retrofit.validation.plot import scatter_plot
    from retrofit.validation.specimens import compare_with_tests
    from retrofit.wording import say

    validation = compare_with_tests(file, overlays)
    line(say("terminal.specimens", specimens=validation.specimens, basis=heading(basis)))
    _print_tests(validation)
    if not validation.agreements and not validation.modes:
        line(say("terminal.no_specimen"), "yellow")
    if validation.agreements:
        is_ours = plot.is_file() and b'class="retrofit"' in plot.read_bytes()[:200]
        write_file(plot, scatter_plot(validation.agreements).encode(), is_ours, say("terminal.other_plot"))
        line(say("terminal.plot", plot=plot))
    print_problems(validation.problems)
    raise typer.Exit(int((validation.problems["severity"] == "error").any()))


def _published(overlays: list[str]) -> int:
    from retrofit.cli.terminal import line, print_table
    from retrofit.validation.published import compare_published
    from retrofit.wording import say

    comparisons, rows = sorted(compare_published(overlays), key=lambda c: (c.table, c.column)), []
    for (table, column), grouped in groupby(comparisons, key=lambda c: (c.table, c.column)):
        group = list(grouped)
        worst = max((c for c in group if c.difference is not None), key=lambda c: c.difference or 0, default=None)
        gap = f"{worst.difference:.3f}{'%' * worst.tolerance.endswith('%')}" if worst else ""
        rows.append(
            (
                table,
                column,
                f"{sum(c.agrees for c in group)}/{len(group)}",
                gap,
                worst.tolerance if worst else say("terminal.exact"),
            )
        )
    print_table(["table", "value", "agree", "largest difference", "tolerance"], rows)
    differing = [c for c in comparisons if not c.agrees]
    for c in differing:
        line(
            say(
                "terminal.not_as_published",
                member=c.member,
                column=c.column,
                found=c.found,
                expected=c.expected or say("terminal.no_value"),
            ),
            "red",
        )
    line(say("terminal.agreement", agree=len(comparisons) - len(differing), differ=len(differing)))
    return int(bool(differing))


def _print_tests(validation: "Validation") -> None:
    from retrofit.cli.terminal import line, print_table
    from retrofit.wording import say

    if validation.agreements:
        rows = [
            (
                a.kind,
                a.method,
                a.observed.size,
                f"{a.mean:.3f}",
                a.variation and f"{a.variation:.3f}",
                f"{a.least:.2f}",
                f"{a.safe_share:.0%}",
            )
            for a in validation.agreements
        ]
        print_table(["kind", "method", "n", "test/calculated", "CoV", "least", "on the safe side"], rows)
    if modes := validation.modes:
        called = sorted({called for _, called in modes}, key=lambda mode: mode or "~")
        line("")
        print_table(
            ["observed \\ calculated", *(mode or "no mode" for mode in called)],
            [(observed, *(modes[observed, mode] for mode in called)) for observed in sorted({o for o, _ in modes})],
        )
        (caught, brittle), (alarms, ductile) = validation.brittle_calls(True), validation.brittle_calls(False)
        line(say("terminal.brittle", caught=caught, brittle=brittle, alarms=alarms, ductile=ductile))
