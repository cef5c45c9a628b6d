"""All that a user's program can depend on, as one line a name. To pin a release, run this file under it:

python tests/released/interface.py RUN_FOLDER OTHER_RUN_FOLDER > tests/released/VERSION/interface.txt
"""

import dataclasses
import inspect
import json
import re
import sys
import tempfile
from pathlib import Path

from typer.testing import CliRunner

import retrofit
from retrofit.cli import app
from retrofit.rulebook import built_in_overlays, load_rules

GIVEN = Path(__file__).parent / "0.1" / "given"
TABLES = ("members", "structures", "problems", "measures", "retrofitted", "surveys", "rule_usage")


def python_names():
    yield from (f"python {name}" for name in retrofit.__all__)
    for position, parameter in enumerate(inspect.signature(retrofit.assess).parameters.values()):
        place = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else position
        yield f"python assess({parameter.name}) {place}"
    fields = [field.name for field in dataclasses.fields(retrofit.Assessment)]
    yield from (f"python Assessment.{name}" for name in [*fields, *vars(retrofit.Assessment)] if name[0] != "_")


def flags(*words):
    command = " ".join(["command retrofit", *words])
    options, _, commands = CliRunner().invoke(app, [*words, "--help"]).stdout.partition("Commands:")
    yield command
    for option, choices in re.findall(r"^  (--[\w-]+)(?: [<\[](\w+\|[\w|]+))?", options, re.MULTILINE):
        yield f"{command} {option}"
        yield from (f"{command} {option} {choice}" for choice in choices.split("|") if choice)
    for name in re.findall(r"^  (\w+)", commands, re.MULTILINE):
        yield from flags(*words, name)


def rule_names():
    yield from (f"overlay {name}" for name in built_in_overlays())
    book = load_rules(built_in_overlays())
    for section in ("terms", "sources", "measures", "bars", "grades"):
        yield from (f"{section} {name}" for name in getattr(book.ruleset, section))
    for kind in book.kinds.values():
        for name, node in kind.nodes.items():
            yield f"{kind.id} {name} {node.type.base} {node.unit.text}".rstrip()
    for name, item in book.inputs.items():
        yield from (f"header {name} {word}" for word in (item.title.en, item.title.ja, *item.spec.aliases))
        yield from (f"choice {name} {choice}" for choice in item.spec.choices)


def columns():
    files = [GIVEN / "members.csv", GIVEN / "ledger.csv"]
    with tempfile.TemporaryDirectory() as out:
        result = retrofit.assess(files, out, mappings=GIVEN / "mapping.yaml", reports="none")
        yield from _keys("run.json", json.loads(Path(out, "run.json").read_bytes()), ("files", "headers"))
    # The other columns of these two follow from the measures that were chosen.
    fixed = {"measures": 9, "retrofitted": 4}
    for table in TABLES:
        yield from (f"{table}.csv {column}" for column in getattr(result, table).columns[: fixed.get(table)])


def json_keys(run, other):
    for arguments in (["explain", run, "OLD"], ["explain", run, "LEDGER-ONLY"], ["diff", run, other]):
        printed = CliRunner().invoke(app, [*map(str, arguments), "--json"], catch_exceptions=False).stdout
        yield from _keys(f"{arguments[0]} --json", json.loads(printed), ("nodes",))


def _keys(path, content, by_name):
    """`by_name` are the keys whose own keys are data."""
    if isinstance(content, list):
        for item in content:
            yield from _keys(path, item, by_name)
    elif isinstance(content, dict):
        for key, value in content.items():
            yield f"{path} {key}"
            yield from _keys(f"{path} {key}", list(value.values()) if key in by_name else value, by_name)


def interface(run, other):
    return {*python_names(), *flags(), *rule_names(), *columns(), *json_keys(run, other)}


if __name__ == "__main__":
    print("\n".join(sorted(interface(*sys.argv[1:]))))
