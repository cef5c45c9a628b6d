"""--help and usage errors in Japanese. Typer words them in English, which is looked up in wording/usage.yaml."""

import re
import sys
from collections.abc import Iterator
from typing import Any, NoReturn

import typer

from retrofit.language.messages import relayed
from retrofit.plain_text import printable
from retrofit.wording import catalogue, say

_MARGIN = 28


def run_in_japanese(app: typer.Typer) -> NoReturn:
    root = typer.main.get_command(app)
    for command in commands_of(root):
        command.get_help = _help
    try:
        sys.exit(root.main(prog_name="retrofit", standalone_mode=False) or 0)
    except typer.TyperException as error:
        message, context = error.format_message(), getattr(error, "ctx", None)
        if context is None or message != _help(context):
            usage = [_usage(context), say("usage.try_help", command=context.command_path).ja, ""] if context else []
            message = "\n".join([*usage, say("terminal.error", message=printable(japanese(message))).ja])
        print(message, file=sys.stderr)
        sys.exit(error.exit_code)


def commands_of(command: Any) -> Iterator[Any]:
    yield command
    for own in getattr(command, "commands", {}).values():
        yield from commands_of(own)


def japanese(text: str | None) -> str:
    return relayed(" ".join((text or "").split()), [(own.en, own.ja) for own in catalogue("usage").values()]).ja


def _usage(context: Any) -> str:
    return say(
        "usage.usage", command=" ".join([context.command_path, *context.command.collect_usage_pieces(context)])
    ).ja


def _help(context: Any) -> str:
    command = context.command
    sections: dict[str, list[str]] = {"argument": [], "option": [], "command": []}
    for parameter in command.get_params(context):
        if record := parameter.get_help_record(context):
            text = japanese(parameter.help)
            if parameter.required:
                text += say("usage.required").ja
            elif parameter.default:
                text += say("usage.default", value=parameter.default).ja
            sections[parameter.param_type_name] += _entry(record[0], text)
    for name, own in getattr(command, "commands", {}).items():
        sections["command"] += _entry(name, japanese(own.help), 12)
    lines = [_usage(context), "", *_entry("", japanese(command.help), 2)]
    for heading, entries in sections.items():
        lines += ["", say(f"usage.{heading}s").ja, *entries] if entries else []
    return "\n".join(lines)


def _entry(name: str, text: str, margin: int = _MARGIN) -> list[str]:
    """A sentence a line. Typer's own wrapping counts characters, and a kanji is two cells wide."""
    lines = [" " * margin + part for part in re.split("(?<=。)(?=[^（])", text)]
    if name and len(name) + 4 > margin:
        return [f"  {name}", *lines]
    return [f"  {name}".ljust(margin) + lines[0][margin:], *lines[1:]]
