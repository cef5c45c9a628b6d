import json
from typing import TYPE_CHECKING, Annotated

import typer

from retrofit.cli.options import Lang, RunFolder

if TYPE_CHECKING:
    from retrofit.audit.answer import Answer


def explain(
    folder: RunFolder,
    structure: Annotated[str, typer.Argument(metavar="STRUCTURE", help="A structure_id.")],
    member: Annotated[str | None, typer.Option(metavar="ID", help="Default: the governing member.")] = None,
    rule: Annotated[str | None, typer.Option(metavar="ID", help="Explain this rule's value, not the verdict.")] = None,
    full: Annotated[bool, typer.Option("--full", help="Print every rule, down to the inputs.")] = False,
    as_json: Annotated[bool, typer.Option("--json", help="Print every rule, for programs.")] = False,
    lang: Lang = "en",
) -> None:
    """Say why a structure has its verdict, and what would change it."""
    from retrofit.audit.answer import short_answer
    from retrofit.audit.explanation import explain_member
    from retrofit.cli.explanation_tree import print_explanation
    from retrofit.run.folder import open_run

    stored = open_run(folder)
    case = stored.case(structure, lang)
    if not (full or as_json):
        _print_answer(short_answer(case, member, rule, lang), lang)
        return
    explanation = explain_member(case, member, rule, lang, stored.priority_of(structure))
    if as_json:
        print(json.dumps(explanation.model_dump(), indent=1))
    else:
        print_explanation(explanation)


def _print_answer(answer: "Answer", lang: str) -> None:
    from retrofit.cli.terminal import STYLES, console, plain
    from retrofit.wording import say

    lines = [plain(f"{answer.headline}: ", "bold") + plain(answer.verdict, STYLES[answer.verdict])]
    for heading, entries in answer.parts.items():
        lines.append(plain(say(f"explain.{heading}")[lang], "bold"))
        for entry in entries:
            outcome = plain(f"{entry.outcome}  " if entry.outcome else "", STYLES.get(entry.outcome, ""))
            name = plain(f"  [{entry.name}]" if entry.name else "", "dim")
            lines.append(plain("  ") + outcome + plain(" ".join(entry.text.split())) + name)
    console().print(*lines, plain(say("explain.go_on")[lang], "dim"), sep="\n", soft_wrap=True)
