import json
from dataclasses import asdict
from typing import Annotated

import typer

from retrofit.cli.options import RunFolder, ShownLang


def diff(
    first: RunFolder,
    second: RunFolder,
    as_json: Annotated[bool, typer.Option("--json", help="Print the same for programs.")] = False,
    lang: ShownLang = None,
) -> None:
    """List the structures whose verdict, measure or priority differs between two runs, and why."""
    from retrofit.audit.comparison import compare_runs
    from retrofit.cli.terminal import heading, line
    from retrofit.language.messages import joined
    from retrofit.run.folder import open_run
    from retrofit.wording import say

    differences = compare_runs(open_run(first), open_run(second))
    if as_json:
        print(json.dumps([asdict(difference) for difference in differences], indent=1))
        return
    displaced = [d for d in differences if d.is_only_displaced]
    for difference in (d for d in differences if not d.is_only_displaced):
        line(joined("  ", filter(None, (difference.structure_id, difference.name))), "bold")
        for aspect, (was, now) in difference.changed.items():
            line(say("terminal.was_now", aspect=heading(aspect), was=was or "-", now=now or "-"))
        for cause in difference.causes:
            line(
                say(
                    "terminal.because",
                    category=heading(cause.category),
                    name=say("audit.titled", name=cause.name, title=cause.title) if cause.title else cause.name,
                    detail=cause.detail,
                    aspects=joined(", ", map(heading, cause.affects)),
                ),
                "cyan",
            )
        if difference.remark:
            line(joined("", ("  ", difference.remark)), "dim")
    if displaced:
        ranks = ", ".join(f"{d.structure_id} ({' -> '.join(map(str, d.changed['priority']))})" for d in displaced[:30])
        line(
            say("terminal.displaced", count=len(displaced), ranks=ranks, more=", ..." if len(displaced) > 30 else ""),
            "dim",
        )
    line(say("terminal.differing", count=len(differences)))
