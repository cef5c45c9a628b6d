import json
from dataclasses import asdict
from typing import Annotated

import typer

from retrofit.cli.options import RunFolder


def diff(
    first: RunFolder,
    second: RunFolder,
    as_json: Annotated[bool, typer.Option("--json", help="Print the same for programs.")] = False,
) -> None:
    """List the structures whose verdict, measure or priority differs between two runs, and why."""
    from retrofit.audit.comparison import compare_runs
    from retrofit.cli.terminal import line
    from retrofit.run.folder import open_run

    differences = compare_runs(open_run(first), open_run(second))
    if as_json:
        print(json.dumps([asdict(difference) for difference in differences], indent=1))
        return
    displaced = [d for d in differences if d.is_only_displaced]
    for difference in (d for d in differences if not d.is_only_displaced):
        line(difference.structure_id, "bold")
        for aspect, (was, now) in difference.changed.items():
            line(f"  {aspect}: {was or '-'} -> {now or '-'}")
        for cause in difference.causes:
            line(f"  because of {cause.category} {cause.name} ({cause.detail}): {', '.join(cause.affects)}", "cyan")
        if difference.remark:
            line(f"  {difference.remark}", "dim")
    if displaced:
        ranks = ", ".join(f"{d.structure_id} ({' -> '.join(map(str, d.changed['priority']))})" for d in displaced[:30])
        line(
            f"{len(displaced)} moved in rank only because others did: {ranks}{', ...' if len(displaced) > 30 else ''}",
            "dim",
        )
    line(f"{len(differences)} structure(s) differ.")
