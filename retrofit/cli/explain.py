import json
from typing import TYPE_CHECKING, Annotated

import typer

from retrofit.cli.language import language
from retrofit.cli.options import RunFolder, ShownLang
from retrofit.plain_text import printable

if TYPE_CHECKING:
    from retrofit.audit.answer import Answer

_COLOURS = {"ok": "green", "ng": "red", "invalid": "magenta", "needs_data": "yellow", "out_of_range": "yellow"}


def explain(
    folder: RunFolder,
    structure: Annotated[str, typer.Argument(metavar="STRUCTURE", help="A structure_id.")],
    member: Annotated[str | None, typer.Option(metavar="ID", help="Default: the governing member.")] = None,
    rule: Annotated[str | None, typer.Option(metavar="ID", help="Explain this rule's value, not the verdict.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Print every rule, down to the inputs.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print every rule, for programs.")] = False,
    lang: ShownLang = None,
) -> None:
    """Say why a structure has its verdict, and what would change it."""
    from retrofit.audit.answer import short_answer
    from retrofit.run.folder import is_plan, open_run

    lang = lang or ("en" if as_json else language())
    if is_plan(folder):
        from retrofit.cli.explain_plan import explain_plan

        explain_plan(folder, structure, rule, full, as_json, lang)
        return
    stored = open_run(folder)
    case = stored.case(structure, lang)
    rule = rule and stored.book.ruleset.meant(rule)
    if not (full or as_json):
        _print_answer(short_answer(case, member, rule, lang), lang)
        return
    from retrofit.audit.explanation import explain_member
    from retrofit.cli.explanation_tree import print_explanation

    explanation = explain_member(case, member, rule, lang, stored.priority_of(structure))
    if as_json:
        print(json.dumps(explanation.model_dump(), indent=1))
    else:
        print_explanation(explanation)


def _print_answer(answer: "Answer", lang: str) -> None:
    """Without Rich, which takes longer to load than this takes to print."""
    from retrofit.wording import say

    def coloured(code: str) -> str:
        return typer.style(code, fg=_COLOURS.get(code), bold=code == "ng")

    typer.echo(
        typer.style(printable(answer.headline) + ": " * bool(answer.verdict), bold=True) + coloured(answer.verdict)
    )
    for heading, entries in answer.parts.items():
        typer.secho(say(f"explain.{heading}")[lang], bold=True)
        for entry in entries:
            outcome = f"{coloured(entry.outcome)}  " if entry.outcome else ""
            name = typer.style(f"  [{entry.name}]", dim=True) if entry.name else ""
            typer.echo(f"  {outcome}{printable(' '.join(entry.text.split()))}{name}")
    typer.secho(say("explain.go_on")[lang], dim=True)
