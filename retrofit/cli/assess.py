from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from retrofit.cli.options import Jobs, Lang, Overlays, Scheduler, Settings, parse_settings

if TYPE_CHECKING:
    from retrofit.assessment import Assessment


def assess(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Inventories, one row a member.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The run folder. An earlier run in it is replaced.")] = Path(
        "out"
    ),
    mapping: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Which column of a ledger is which input.")
    ] = None,
    overlay: Overlays = None,
    setting: Settings = None,
    values: Annotated[list[str] | None, typer.Option(metavar="RULE,...", help="Rules to add to members.csv.")] = None,
    reports: Annotated[Literal["all", "ng", "none"], typer.Option(help="Which structures get a PDF.")] = "all",
    lang: Lang = "ja",
    jobs: Jobs = None,
    scheduler: Scheduler = None,
) -> None:
    """Assess an inventory, and write the result tables and the reports."""
    from retrofit import assessment
    from retrofit.cli.terminal import progress_bars

    rules = [name.strip() for listed in values or [] for name in listed.split(",") if name.strip()]
    with progress_bars() as progress:
        result = assessment.assess(
            files,
            out,
            overlays=overlay or [],
            settings=parse_settings(setting),
            mappings=mapping or [],
            values=rules,
            reports=reports,
            lang=lang,
            jobs=jobs,
            scheduler=scheduler,
            progress=progress,
        )
    _print_summary(result, overlay or [])
    raise typer.Exit(result.exit_status)


def _print_summary(result: "Assessment", overlays: list[str]) -> None:
    from retrofit.cli.terminal import SHOWN, line, print_failures, print_problems, print_table
    from retrofit.engine.verdict import Verdict
    from retrofit.wording import say

    columns = ["priority", "structure_id", "verdict", "screening", "governing_member", "recommendation", "name"]
    columns = [name for name in columns if result.structures[name].head(SHOWN).is_not_null().any()]
    print_table(columns, result.structures.select(columns).head(SHOWN).iter_rows())
    if result.structures.height > SHOWN:
        line(f"... and {result.structures.height - SHOWN:,} more in structures.csv")
    line("")
    for label, table in (("Structures", result.structures), ("Members", result.members)):
        counts = dict(table["verdict"].value_counts().iter_rows())
        line(
            f"{label}: {table.height:,} ({', '.join(f'{counts[v.code]:,} {v.code}' for v in Verdict if v.code in counts)})"
        )
    if counts := dict(result.structures["screening"].drop_nulls().value_counts(sort=True).iter_rows()):
        line(f"Screening: {', '.join(f'{count:,} {name}' for name, count in counts.items())}")
    if "mean" in overlays:
        line(say("report.mean_basis").en, "yellow")
    line(f"Written to {result.out}" + (f", with {len(result.reports):,} PDF(s) in reports/" if result.reports else ""))

    print_problems(result.problems)
    print_failures(result.set_aside, result.failures, result.warnings)
