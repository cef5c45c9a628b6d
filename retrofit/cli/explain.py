import json
from typing import Annotated

import typer

from retrofit.cli.options import Lang, RunFolder


def explain(
    folder: RunFolder,
    structure: Annotated[str, typer.Argument(metavar="STRUCTURE", help="A structure_id.")],
    member: Annotated[str | None, typer.Option(metavar="ID", help="Default: the governing member.")] = None,
    rule: Annotated[str | None, typer.Option(metavar="ID", help="Explain this rule's value, not the verdict.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the same for programs.")] = False,
    lang: Lang = "en",
) -> None:
    """Show the rules that drove a verdict, with their numbers, down to the inputs."""
    from retrofit.audit.explanation import explain_member
    from retrofit.cli.explanation_tree import print_explanation
    from retrofit.run.folder import open_run

    stored = open_run(folder)
    explanation = explain_member(stored.case(structure), member, rule, lang, stored.priority_of(structure))
    if as_json:
        print(json.dumps(explanation.model_dump(), indent=1))
    else:
        print_explanation(explanation)
