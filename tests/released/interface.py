"""All that a user's program can depend on, as one line a name. To pin a release, run this file under it:

python tests/released/interface.py tests/released/0.1/run tests/released/0.1/demo_run > tests/released/VERSION/interface.txt
"""

import csv
import inspect
import json
import re
import sys
import tempfile
from pathlib import Path

from typer.testing import CliRunner

import retrofit
from retrofit.cli import app
from retrofit.inventory.headers.mapping import MappingSpec
from retrofit.inventory.headers.vocabulary import vocabulary
from retrofit.language.parser import KEYWORDS
from retrofit.language.schema import FileSpec
from retrofit.mechanics import PROCEDURES
from retrofit.rulebook import built_in_overlays, load_rules, releases
from retrofit.web.app import application

GIVEN = Path(__file__).parent / "0.1" / "given"
MOTION = Path(__file__).parents[2] / "samples" / "motions" / "level2_synthetic.csv"
GRID = "# CODE, T30_I45_PS, T30_I50_PS, T30_I55_PS, T30_I60_PS\n5339461132, 0.9, 0.8, 0.4, 0.1\n"


def python_names():
    yield from (f"python {name}" for name in retrofit.__all__)
    for name in retrofit.__all__:
        if inspect.isfunction(exported := getattr(retrofit, name)):
            yield from _signature(name, exported)
        elif inspect.isclass(exported) and issubclass(exported, Exception):
            yield from _signature(name, exported)
            yield from (f"python {name} is {base.__name__}" for base in exported.__mro__[1:-1])
    (table,) = retrofit.read_columns(GIVEN / "ledger.csv", mappings=GIVEN / "mapping.yaml")
    result = retrofit.assess(GIVEN / "ledger.csv", mappings=GIVEN / "mapping.yaml")
    # `results` says of itself that it is not public.
    yield from _attributes("Assessment", result, but="results")
    yield from _attributes("read_columns()[]", table)
    yield from _attributes("read_columns()[].columns[]", table.columns[0])
    yield from _attributes("RetrofitError", retrofit.RetrofitError())
    try:
        retrofit.assess(GIVEN / "ledger.csv", overlays=GIVEN / "mapping.yaml")
    except retrofit.RuleError as error:
        yield from _attributes("RuleError", error)
        yield from _attributes("RuleError.place", error.place)


def _signature(name, function):
    """A parameter that becomes required, or is added as such, takes a line away."""
    parameters = inspect.signature(function).parameters.values()
    yield f"python {name} needs ({', '.join(own.name for own in parameters if own.default is own.empty)})"
    for position, parameter in enumerate(parameters):
        place = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else position
        yield f"python {name}({parameter.name}) {place}"
        if isinstance(parameter.default, str | bool | tuple | None):
            yield f"python {name}({parameter.name}={parameter.default!r})"


def _attributes(label, value, but=""):
    names = set(dir(value)) - {*dir(Exception), but}
    yield from (f"python {label}.{name}" for name in names if name[0] != "_")


def routes():
    yield from (f"route {method} {route.path}" for route in application(None).routes for method in route.methods)


def file_keys():
    """What a rule file and a mapping may hold."""
    for label, spec in (("language", FileSpec), ("mapping", MappingSpec)):
        schema = spec.model_json_schema()
        yield from _schema_keys(label, schema, schema["$defs"])
    yield from (f"mapping words {name}" for name in vocabulary().words)
    yield from (f"expression {word}" for word in KEYWORDS)
    for name, procedure in PROCEDURES.items():
        yield from (f"procedure {name} with {argument}" for argument in procedure.arguments)
        yield from (f"procedure {name} output {output}" for output in procedure.outputs)


def _schema_keys(path, schema, definitions):
    if not isinstance(schema, dict):
        return
    if "$ref" in schema:
        schema = definitions[schema["$ref"].rpartition("/")[2]]
    yield from (f"{path} = {word}" for word in schema.get("enum", ()))
    yield from (f"{path} {key}" for key in schema.get("propertyNames", {}).get("enum", ()))
    for key, inner in schema.get("properties", {}).items():
        yield f"{path} {key}"
        yield from _schema_keys(f"{path} {key}", inner, definitions)
    named = [schema.get("additionalProperties"), *schema.get("patternProperties", {}).values()]
    for inner in (*named, schema.get("items"), *schema.get("anyOf", ())):
        yield from _schema_keys(path, inner, definitions)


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
    book, released = load_rules(built_in_overlays()), set().union(*releases().values())
    for section in ("terms", "sources", "measures", "bars", "grades"):
        yield from (f"{section} {name}" for name in getattr(book.ruleset, section))
    for kind in book.kinds.values():
        for name, node in kind.nodes.items():
            # New internal rules, and relations without a name, are not promised.
            if name not in released and (
                name not in {*book.rules, *book.inputs} or getattr(node.spec, "internal", False)
            ):
                continue
            yield f"{kind.id} {name} {node.type.base} {node.unit.text}".rstrip()
    for name, item in book.inputs.items():
        yield from (f"header {name} {word}" for word in (item.title.en, item.title.ja, *item.spec.aliases))
        yield from (f"choice {name} {choice}" for choice in item.spec.choices)


def columns(folder):
    (grid := folder / "grid.csv").write_text(GRID)
    files, out = [GIVEN / "members.csv", GIVEN / "ledger.csv"], folder / "run"
    retrofit.assess(files, out, mappings=GIVEN / "mapping.yaml", hazards=grid, reports="none")
    yield from (f"file {path.relative_to(out).as_posix()}" for path in out.rglob("?*.*"))
    yield from _keys("run.json", json.loads((out / "run.json").read_bytes()), ("files", "headers"))
    yield from _keys("structures.geojson", json.loads((out / "structures.geojson").read_bytes()), ())
    # The other columns of these two follow from the measures that were chosen.
    for path in out.glob("*.csv"):
        names = _header(path)[: 4 if path.stem == "retrofitted" else None]
        yield from (f"{path.name} {name}" for name in names if path.stem != "measures" or "." not in name)


def shake_columns(folder):
    arguments = ["shake", GIVEN / "model.yaml", MOTION, "--out", folder / "shake", "--method", "quick"]
    CliRunner().invoke(app, [*map(str, arguments)], catch_exceptions=False)
    yield from (f"forces.csv {name}" for name in _header(folder / "shake" / "forces.csv"))
    yield from (f"response.json {key}" for key in json.loads((folder / "shake" / "response.json").read_bytes()))


def _header(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return next(csv.reader(file))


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
    with tempfile.TemporaryDirectory() as folder:
        tables = {*columns(Path(folder)), *shake_columns(Path(folder))}
    return {*python_names(), *flags(), *routes(), *rule_names(), *file_keys(), *tables, *json_keys(run, other)}


if __name__ == "__main__":
    print("\n".join(sorted(interface(*sys.argv[1:]))))
