"""One structure in YAML or JSON, as a grid: what stands beside `members` holds for each of them."""

import json
import re
from typing import Any

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.delimited import read_text
from retrofit.inventory.formats.grid import Grid, cells_from_records
from retrofit.language.errors import RuleError
from retrofit.language.yaml_source import MAX_BYTES, Document, parse_yaml


def read_structured(data: bytes, file: str, is_json: bool) -> Grid:
    if len(data) > MAX_BYTES:
        raise RetrofitError(f"{file}: larger than {MAX_BYTES // 2**20} MiB. Use a table for a whole inventory.")
    text = read_text(data, file)
    try:
        document = _json(text, file) if is_json else parse_yaml(text, file)
    except RuleError as error:
        raise RetrofitError(str(error)) from None
    content = document.content
    shared = {key: value for key, value in content.items() if key != "members"} if isinstance(content, dict) else {}
    members = content.get("members", [{}]) if isinstance(content, dict) else content
    if not isinstance(members, list) or not members or not all(isinstance(member, dict) for member in members):
        raise RetrofitError(f"{file}: expected a structure_id and a list of members, each with its keys and values.")
    if any("members" in member for member in members):
        raise RetrofitError(f"{file}: holds a list of structures. Give each its own file, or use a table.")
    rows = [shared | member for member in members]
    path = ("members",) if isinstance(content, dict) else ()
    lines = [document.place(*path, index).line for index in range(len(rows))]
    numbers = lines if not is_json and len(set(lines)) == len(lines) else list(range(1, len(rows) + 1))
    keys = list(dict.fromkeys(key for row in rows for key in row))
    records = [
        keys,
        *(
            [_text(row[key], key, f"{file}: row {n}") if key in row else None for key in keys]
            for n, row in zip(numbers, rows, strict=True)
        ),
    ]
    return Grid(file, cells_from_records(iter(records), file)[0], pl.Series([0, *numbers]))


def _text(value: Any, key: str, place: str) -> str | None:
    if value in (None, "") and re.match(r"\d", str(key)):
        # Between braces a comma ends the value, so {design_shear: 1,200} is 1 and a key 200.
        raise RetrofitError(f"{place}: '{key}' stands alone after a comma. Write the number without the comma.")
    if isinstance(value, dict | list):
        raise RetrofitError(f"{place}: {key} must be one value. Write a range as text, such as 150~300.")
    return (
        None
        if value in (None, "~", "null")
        else str(value).lower()
        if isinstance(value, bool)
        else str(value).encode(errors="replace").decode()
    )


def _json(text: str, file: str) -> Document:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(mapping := dict(pairs)) < len(pairs):
            keys = [key for key, _ in pairs]
            raise RetrofitError(
                f"{file}: the key '{next(k for k in keys if keys.count(k) > 1)}' is given twice. Remove one."
            )
        return mapping

    try:
        return Document(file, json.loads(text, object_pairs_hook=unique, parse_float=str, parse_int=str), {})
    except json.JSONDecodeError as error:
        raise RetrofitError(f"{file}:{error.lineno}: not valid JSON: {error.msg}.") from None
    except RecursionError:
        raise RetrofitError(f"{file}: nested too deeply to be a structure.") from None
