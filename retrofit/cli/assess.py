from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from retrofit.cli.options import Checked, Jobs, Lang, Overlays, Scheduler, Settings, parse_settings

if TYPE_CHECKING:
    from retrofit.assessment import Assessment
    from retrofit.inventory.model import ColumnReading


def assess(
    files: Annotated[list[Path], typer.Argument(metavar="FILE...", help="Bridge lists and member tables.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="The run folder. An earlier run in it is replaced.")] = Path(
        "out"
    ),
    mapping: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Which column of a ledger is which input.")
    ] = None,
    sheet: Annotated[list[str] | None, typer.Option(metavar="NAME", help="Read only this sheet of a workbook.")] = None,
    hazard: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="A J-SHIS hazard or ground grid, as CSV or ZIP.")
    ] = None,
    boring: Annotated[
        list[Path] | None, typer.Option(metavar="FILE|DIR", help="Boring logs, as XML or a table, or a folder of them.")
    ] = None,
    overlay: Overlays = None,
    setting: Settings = None,
    checked: Checked = None,
    values: Annotated[list[str] | None, typer.Option(metavar="RULE,...", help="Rules to add to members.csv.")] = None,
    reports: Annotated[Literal["all", "ng", "none"], typer.Option(help="Which structures get a report.")] = "all",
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
            sheets=sheet or [],
            hazards=hazard or [],
            borings=boring or [],
            checked=checked or [],
            values=rules,
            reports=reports,
            lang=lang,
            jobs=jobs,
            scheduler=scheduler,
            progress=progress,
            compact=True,
        )
    _print_readings(result)
    _print_summary(result, overlay or [], bool(checked))
    raise typer.Exit(result.exit_status)


def _print_readings(result: "Assessment") -> None:
    from retrofit.cli.terminal import heading, line, print_table
    from retrofit.publishing import saved_mappings
    from retrofit.wording import say

    for name, mapping in saved_mappings(result.readings).items():
        first, *others = (reading for reading in result.readings if reading.mapping == mapping)
        place = f"{first.file} [{first.sheet}]" if first.sheet else first.file
        more = say("terminal.more_like_it", count=len(others)) if others else ""
        line(say("terminal.as_read", place=place, more=more, by=heading(first.by)))
        rows = [(own.column, own.input, _examples(own)) for own in first.columns if own.input and own.filled]
        print_table(["column", "read as", "examples"], rows)
        unread = list(dict.fromkeys(own.column for own in first.columns if own.filled and not own.input))
        if unread:
            more = say("terminal.more_columns", count=len(unread) - 8) if len(unread) > 8 else ""
            line(say("terminal.carried", columns=", ".join(unread[:8]), more=more))
        line(say("terminal.correct_mapping", path=Path(result.out or "") / name))
        line("")


def _examples(reading: "ColumnReading") -> str:
    read = [(cell[:24], made) for cell, made in reading.examples if made is not None][:3]
    return ", ".join(cell if made.startswith(cell) else f"{cell} → {made}" for cell, made in read) or "–"


def _counted(counts: dict[str, int], order: list[str]) -> str:
    from retrofit.language.messages import joined
    from retrofit.wording import say

    return joined(", ", (say("terminal.count_of", count=counts[code], code=code) for code in order if code in counts))


def _print_summary(result: "Assessment", overlays: list[str], is_checked: bool) -> None:
    from retrofit.cli.terminal import SHOWN, heading, line, print_failures, print_problems, print_table
    from retrofit.engine.verdict import Verdict
    from retrofit.run.signoffs import tally
    from retrofit.wording import say

    # Every verdict of a ledger is needs_data, so its class and reason say more.
    of_members = ["verdict", "screening", "governing_member", "recommendation", "name"]
    has_members = result.structures["governing_member"].is_not_null().any()
    columns = ["priority", "structure_id", *(of_members if has_members else ["screening", "name", "reason"])]
    columns = [name for name in columns if result.structures[name].head(SHOWN).is_not_null().any()]
    print_table(columns, result.structures.select(columns).head(SHOWN).iter_rows())
    if result.structures.height > SHOWN:
        line(say("terminal.more_structures", count=result.structures.height - SHOWN))
    line("")
    for label, table in (("Structures", result.structures), ("Members", result.members))[: 1 + has_members]:
        counts = dict(table["verdict"].value_counts().iter_rows())
        each = _counted(counts, [verdict.code for verdict in Verdict])
        line(say("terminal.total", label=heading(label), count=table.height, each=each))
    apart = result.structures.get_column("set_apart", default=result.structures["priority"] < 0)
    if counts := dict(result.structures.filter(~apart)["screening"].drop_nulls().value_counts().iter_rows()):
        order = sorted(counts, key=result.structures["screening"].unique(maintain_order=True).to_list().index)
        removed = say("terminal.set_apart", count=apart.sum()) if apart.any() else ""
        line(say("terminal.screening", each=_counted(counts, order), removed=removed))
    if result.results and is_checked:
        line(tally(result.results.book), "yellow" if result.results.book.wrong else "")
    if "mean" in overlays:
        line(say("report.mean_basis"), "yellow")
    line(
        say("terminal.written_with_reports", out=result.out, count=len(result.reports))
        if result.reports
        else say("terminal.written", out=result.out)
    )

    print_problems(result.problems)
    print_failures(result.set_aside, result.failures, result.warnings)
