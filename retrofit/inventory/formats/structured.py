"""YAML and JSON as a grid: one structure with its `members`, a list of records, an API's reply or GeoJSON."""

import json
import re
from collections.abc import Iterator, Sequence
from typing import Any

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.formats.delimited import read_text
from retrofit.inventory.formats.geodesy import from_named
from retrofit.inventory.formats.grid import Grid, cells_from_records
from retrofit.inventory.spelling import listed
from retrofit.language.errors import RuleError
from retrofit.language.schema import Text
from retrofit.language.yaml_source import MAX_BYTES, Document, parse_yaml
from retrofit.wording import say

GEOMETRY = {"latitude": "geometry.latitude", "longitude": "geometry.longitude"}
"""The columns that hold a feature's position."""
MAX_JSON_BYTES = 256 * 2**20
Record = dict[str, Any]
_NUMBER = re.compile(r"-?\d+(\.\d+)?([eE][-+]?\d+)?")


def read_structured(data: bytes, file: str, is_json: bool) -> Grid:
    if len(data) > (most := MAX_JSON_BYTES if is_json else MAX_BYTES):
        raise RetrofitError(say("mapping.too_large", file=file, size=most // 2**20))
    text = read_text(data, file)
    try:
        document = _json(text, file) if is_json else parse_yaml(text, file)
    except RuleError as error:
        raise RetrofitError(Text(en=str(error), ja=getattr(error, "ja", str(error)))) from None
    try:
        path, rows = _records(document.content, file)
    except RecursionError:
        raise RetrofitError(say("mapping.too_deep", file=file)) from None
    warnings = _convert_geometry(rows, document.content)
    lines = [document.place(*path, index).line for index in range(len(rows))]
    numbers = lines if not is_json and len(set(lines)) == len(lines) else list(range(1, len(rows) + 1))
    keys = list(dict.fromkeys(key for row in rows for key in row))
    records: list[Sequence[str | None]] = [
        keys,
        *(
            [_text(row[key], key, file, n) if key in row else None for key in keys]
            for n, row in zip(numbers, rows, strict=True)
        ),
    ]
    return Grid(file, cells_from_records(iter(records), file)[0], pl.Series([0, *numbers]), warnings=warnings)


def _convert_geometry(rows: list[Record], content: Any) -> list[Text]:
    """To degrees of JGD, from the system that the file names as its `crs`."""
    crs = content.get("crs") if isinstance(content, dict) else None
    crs = crs.get("properties") if isinstance(crs, dict) else crs
    name = str((crs.get("name") or crs.get("code") or crs.get("href") if isinstance(crs, dict) else crs) or "")
    latitude, longitude = GEOMETRY.values()
    placed = [row for row in rows if isinstance(row.get(latitude), float)]
    if not name or not placed or re.search(r"CRS:?84$|\b(4326|4612|6668)$", name):
        return []
    code = re.search(r"(?:^|EPSG\b.*?[:/])(\d{4,6})$", name[:200], re.IGNORECASE)
    if code and code[1] == "4301":
        # As a column of datums, which holds for the properties' degrees too.
        for row in rows:
            row["geometry.crs"] = "EPSG:4301"
        return []
    ends = [[row.pop(key) for row in placed] for key in (longitude, latitude)]
    if not code or not (degrees := from_named(f"EPSG:{code[1]}", *ends)):
        return [say("position.unknown_crs", name=name[:80])]
    for key, values in zip((latitude, longitude), degrees, strict=True):
        for row, value in zip(placed, values.round(7).tolist(), strict=True):
            row[key] = value
    return []


def _records(content: Any, file: str) -> tuple[tuple[str, ...], list[Record]]:
    """The keys that lead to the list, and its rows. What stands beside `members` holds for each of them."""
    path: tuple[str, ...] = ()
    shared: Record = {}
    members = content
    if isinstance(content, dict):
        lists = {} if "members" in content or "structure_id" in content else dict(_lists_in(content))
        if content.get("type") in ("Feature", "FeatureCollection"):
            path, members = ("features",), content.get("features", [content] if "properties" in content else None)
        elif len(lists) > 1:
            names = listed(".".join(keys) for keys in lists)
            raise RetrofitError(say("mapping.several_lists", file=file, names=names))
        elif lists:
            ((path, members),) = lists.items()
        else:
            path, members = ("members",), content.get("members", [{}])
            shared = {key: value for key, value in content.items() if key != "members"}
    if not isinstance(members, list) or not members or not all(isinstance(member, dict) for member in members):
        raise RetrofitError(say("mapping.no_records", file=file))
    if any("members" in member for member in members):
        raise RetrofitError(say("mapping.list_of_structures", file=file))
    rows = [shared | (_feature(member) if _is_feature(member) else member) for member in members]
    # A member's nested value would pass for a blank, and take a default.
    is_structure = isinstance(content, dict) and "members" in content
    return path, [row if is_structure or "member_id" in row else _flattened(row, file) for row in rows]


def _lists_in(content: Record, path: tuple[str, ...] = ()) -> Iterator[tuple[tuple[str, ...], list[Any]]]:
    for key, value in content.items():
        if isinstance(value, dict):
            yield from _lists_in(value, (*path, key))
        elif isinstance(value, list) and value and isinstance(value[0], dict):
            yield (*path, key), value


def _flattened(record: Record, file: str) -> Record:
    """A nested key is named by its path, as in place.lat. A list of plain values is one cell."""

    def leaves(value: Any, path: str) -> Iterator[tuple[str, Any]]:
        if isinstance(value, list) and not any(isinstance(item, dict | list) for item in value):
            yield path, "、".join(str(item) for item in value if item is not None)
        elif isinstance(value, dict | list):
            for key, item in value.items() if isinstance(value, dict) else enumerate(value, start=1):
                yield from leaves(item, f"{path}.{key}" if path else str(key))
        else:
            yield path, value

    return _without_repeats(list(leaves(record, "")), file)


def _is_feature(record: Record) -> bool:
    return record.get("type") == "Feature" or {"geometry", "properties"} <= record.keys()


def _feature(feature: Record) -> Record:
    """Its properties, and the middle of its extent."""
    properties, geometry = (
        part if isinstance(part := feature.get(key), dict) else {} for key in ("properties", "geometry")
    )
    record = ({"id": feature["id"]} if "id" in feature else {}) | properties
    if points := list(_points(geometry.get("coordinates"))):
        for name, values in zip(("longitude", "latitude"), zip(*points, strict=True), strict=True):
            record[GEOMETRY[name]] = (min(values) + max(values)) / 2
    return record


def _points(coordinates: Any) -> Iterator[tuple[float, float]]:
    if isinstance(coordinates, list):
        if len(coordinates) > 1 and all(isinstance(end, str) and _NUMBER.fullmatch(end) for end in coordinates[:2]):
            yield float(coordinates[0]), float(coordinates[1])
        for part in coordinates:
            yield from _points(part)


def _without_repeats(pairs: list[tuple[str, Any]], file: str) -> Record:
    """A key may come twice with one value."""
    if len(record := dict(pairs)) < len(pairs):
        for key in (key for key, value in pairs if value != record[key]):
            raise RetrofitError(say("mapping.key_twice", file=file, key=key))
    return record


def _text(value: Any, key: str, file: str, row: int) -> str | None:
    if value in (None, "") and re.fullmatch(r"\d[ -~]*", str(key)):
        # Between braces a comma ends the value, so {design_shear: 1,200} is 1 and a key 200.
        raise RetrofitError(say("mapping.after_a_comma", place=say("mapping.row", place=file, row=row), key=key))
    if isinstance(value, dict | list):
        raise RetrofitError(say("mapping.one_value", place=say("mapping.row", place=file, row=row), key=key))
    return (
        None
        if value in (None, "~", "null")
        else str(value).lower()
        if isinstance(value, bool)
        else str(value).encode(errors="replace").decode()
    )


def _json(text: str, file: str) -> Document:
    try:
        content = json.loads(
            text, object_pairs_hook=lambda pairs: _without_repeats(pairs, file), parse_float=str, parse_int=str
        )
        return Document(file, content, {})
    except json.JSONDecodeError as error:
        raise RetrofitError(say("mapping.not_json", file=file, line=error.lineno, cause=error.msg)) from None
    except RecursionError:
        raise RetrofitError(say("mapping.too_deep", file=file)) from None
