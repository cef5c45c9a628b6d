"""YAML read under the failsafe schema of YAML 1.2, with line numbers.

Every scalar stays text and the schema gives it its type. So `2.0e5`, `5.10`, `no` and `1:30` mean what was typed.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

from retrofit.language.errors import Place, RuleError

MAX_DEPTH = 32
MAX_BYTES = 8 * 2**20

KeyPath = tuple[str | int, ...]
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass(frozen=True)
class Document:
    file: str
    content: Any
    lines: dict[KeyPath, int]

    def place(self, *path: str | int) -> Place:
        """The line of the deepest key of `path` that the file has."""
        while path and path not in self.lines:
            path = path[:-1]
        return Place(self.file, self.lines.get(path, 1))


def read_yaml(path: Path, shown_as: str | None = None) -> Document:
    file = shown_as or str(path)
    try:
        if path.stat().st_size > MAX_BYTES:
            raise RuleError(Place(file), f"the file is larger than {MAX_BYTES // 2**20} MiB. Split it.")
        data = path.read_bytes()
    except OSError as error:
        raise RuleError(Place(file), f"cannot be read: {error.strerror}.") from error
    for encoding in ("utf-16",) if data[:2] in (b"\xff\xfe", b"\xfe\xff") else ("utf-8-sig", "cp932"):
        try:
            return parse_yaml(data.decode(encoding), file)
        except UnicodeDecodeError:
            continue
    raise RuleError(Place(file), "is not text in UTF-8, UTF-16 or CP932. Save it as UTF-8.")


def parse_yaml(text: str, file: str) -> Document:
    lines: dict[KeyPath, int] = {}
    roots: list[Any] = []
    try:
        events = iter(yaml.parse(text, Loader=_LOADER))
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if roots:
                    raise RuleError(Place(file, _line(event)), "a second document starts here. Keep one to a file.")
                roots.append(_build(event, events, (), lines, file))
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 0
        hint = "Check the indentation (spaces only), and quote text that holds ': ' or starts with a sign or a quote."
        raise RuleError(Place(file, line), f"not valid YAML: {error.problem}. {hint}") from error
    except yaml.YAMLError as error:
        raise RuleError(Place(file), "not valid YAML: it holds control characters. Save it as plain text.") from error
    if not roots:
        raise RuleError(Place(file, 1), "the file is empty.")
    return Document(file, roots[0], lines)


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 0


def _build(event: yaml.Event, events: Iterator[yaml.Event], path: KeyPath, lines: dict[KeyPath, int], file: str) -> Any:
    if len(path) > MAX_DEPTH:
        raise RuleError(Place(file, _line(event)), f"nested more than {MAX_DEPTH} levels deep.")
    lines.setdefault(path, _line(event))
    if isinstance(event, yaml.ScalarEvent):
        return event.value
    if isinstance(event, yaml.AliasEvent):
        raise RuleError(Place(file, _line(event)), f"aliases (*{event.anchor}) are not read. Write the value out.")
    if isinstance(event, yaml.SequenceStartEvent):
        items: list[Any] = []
        while not isinstance(item := next(events), yaml.SequenceEndEvent):
            items.append(_build(item, events, (*path, len(items)), lines, file))
        return items
    mapping: dict[str, Any] = {}
    while not isinstance(key := next(events), yaml.MappingEndEvent):
        if not isinstance(key, yaml.ScalarEvent):
            raise RuleError(Place(file, _line(key)), "a key must be plain text.")
        child = (*path, key.value)
        if key.value in mapping:
            message = f"'{key.value}' is already given at line {lines[child]}. Remove or rename one."
            raise RuleError(Place(file, _line(key)), message)
        lines[child] = _line(key)
        mapping[key.value] = _build(next(events), events, child, lines, file)
    return mapping
