"""Logs typed as a table: a row for each layer, and further rows for further tests in it."""

import math
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import PurePath

import polars as pl

from retrofit.inventory.borings.limits import MAX_ENTRIES, MAX_NAME, MAX_TABLE_ROWS, POSSIBLE, is_possible
from retrofit.inventory.borings.log import Layer, Log, PenetrationTest, Sample, Velocity
from retrofit.inventory.borings.problems import LogProblem
from retrofit.inventory.borings.soils import has, is_old, plain, soil_of, words
from retrofit.inventory.borings.xml_log import FULL_BLOWS, FULL_PENETRATION
from retrofit.inventory.formats.grid import Grid
from retrofit.inventory.headers.mapping import HEADER_WITHIN
from retrofit.inventory.model import Severity
from retrofit.inventory.spelling import folded, is_unit, is_unknown
from retrofit.inventory.values.cells import CellError, Separators, as_depth, read_number, refuse_struck
from retrofit.inventory.values.positions import AXES, read_degrees
from retrofit.language.schema import Text
from retrofit.language.units import NO_UNIT, Unit, parse_unit
from retrofit.wording import say

UNITS = {
    **dict.fromkeys(("bottom", "test_depth", "water_depth", "collar_level"), "m"),
    **{"fines": "%", "d50": "mm", "d10": "mm", "unit_weight": "kN/m3", "unconfined_strength": "kN/m2", "vs": "m/s"},
}
_OF_A_SAMPLE = ("fines", "plasticity_index", "d50", "d10", "unit_weight", "unconfined_strength")
_OF_A_LOG = ("water_depth", "collar_level", *AXES)
_TEXTS = ("boring", "soil", "age", "note")
_BRACKETED = re.compile(r"(.+?)\s*[\[(【]([^\[\]()]*)[\])】]", re.DOTALL)
_BLOWS_OVER = re.compile(r"(\d+) ?/ ?(\d+(?:\.\d+)?) ?(cm|mm)?")
_AT_LEAST = re.compile(r"^(?:>=?|≧|≥) ?| ?(?:以上|\+|<)$")


@dataclass(frozen=True)
class _Column:
    place: int
    typed: str
    unit: Unit


@dataclass
class _Row:
    number: int
    cells: dict[str, str]
    values: dict[str, float] = field(default_factory=dict)
    penetration: float = FULL_PENETRATION


def read_typed(grid: Grid, problems: list[LogProblem]) -> list[Log] | None:
    """None if the table is no log. A log with a faulty cell is left out, and the others are read."""
    return next((_Table(grid, index, problems).logs() for index, _ in _headers(grid)), None)


def is_surely_a_log(grid: Grid) -> bool:
    """A table of members may have a depth and a soil too."""
    return any(names & {"n_value", "vs"} for _, names in _headers(grid))


def _headers(grid: Grid) -> Iterator[tuple[int, set[str | None]]]:
    for index, cells in enumerate(grid.cells.head(HEADER_WITHIN).iter_rows()):
        if {"bottom", "soil"} <= (names := {_meaning(cell)[0] for cell in cells if cell}):
            yield index, names


@cache
def _names() -> dict[str, str]:
    return {folded(own): name for name, others in words().headers.items() for own in (name, *others)}


def _meaning(header: str) -> tuple[str | None, str]:
    """The column's name, and what it has in brackets unless that is another word for it."""
    text = unicodedata.normalize("NFKC", header[:MAX_NAME]).strip(" \n*")
    label, unit = match.groups() if (match := _BRACKETED.fullmatch(text)) else (text, "")
    name = _names().get(folded(label))
    if name is None and len(parts := {_names().get(folded(part)) for part in label.split()}) == 1:
        name = parts.pop()
    return name, "" if _names().get(folded(unit)) == name else re.sub(r"(?i)^G\.?L\.? ?[-−]? ?", "", unit.strip())


class _Table:
    def __init__(self, grid: Grid, header: int, problems: list[LogProblem]) -> None:
        self.grid, self.header, self.problems, self.errors = grid, header, problems, 0
        self.columns: dict[str, _Column] = {}

    def logs(self) -> list[Log]:
        grid = self.grid
        if grid.refusal or grid.cells.height > MAX_TABLE_ROWS:
            self._tell(grid.refusal or say("boring.many_rows", limit=MAX_TABLE_ROWS))
            return []
        for text in grid.warnings:
            self._tell(text, severity="warning")
        self._read_header()
        if self.errors:
            return []
        separators, logs = self._separators(), []
        for name, rows in self._rows_by_log().items():
            before = self.errors
            for row in rows:
                self._read_cells(row, separators)
            if self.errors == before and (log := self._log(name, rows)) and self.errors == before:
                logs.append(log)
        if not logs and not self.errors:
            self._tell(say("boring.no_rows"))
        return logs

    def _tell(self, text: Text, row: _Row | None = None, name: str = "", severity: Severity = "error") -> None:
        self.errors += severity == "error"
        number, value = (row.number, row.cells.get(name)) if row else (self.grid.rows[self.header], None)
        column = self.columns[name].typed if name in self.columns else name
        self.problems.append(LogProblem(self.grid.file, text, severity, self.grid.sheet, number, column, value))

    def _read_header(self) -> None:
        for place, typed in enumerate(self.grid.cells.row(self.header)):
            name, stated = _meaning(typed or "")
            if name is None:
                if self.grid.cells[self.header + 1 :, place].count():
                    self._tell(say("boring.unknown_column"), name=typed or "", severity="warning")
                continue
            unit = usual = parse_unit(UNITS[name]) if name in UNITS else NO_UNIT
            if stated and (name in UNITS or name in AXES):
                if name in UNITS and is_unit(stated) and parse_unit(stated).dimension == usual.dimension:
                    unit = parse_unit(stated)
                elif name in UNITS or stated not in ("deg", "度", "°"):
                    self._tell(say("boring.wrong_unit", text=stated, unit=UNITS.get(name, "deg")), name=typed)
            if name in self.columns and name != "note":
                self._tell(say("boring.column_twice", other=typed), name=name)
            self.columns[name] = _Column(place, typed, unit)

    def _separators(self) -> Separators:
        numbers = [own.place for name, own in self.columns.items() if name not in _TEXTS]
        cells = pl.concat(self.grid.cells[self.header + 1 :, place].cast(pl.String) for place in numbers)
        points, commas = (
            cells.str.contains(rf"^-?(\d+{mark}(\d\d?|\d{{4,}})|0{mark}\d+)$").any() for mark in (r"\.", ",")
        )
        return Separators(points, commas, self.grid.separator == ";")

    def _rows_by_log(self) -> dict[str, list[_Row]]:
        """A row that names no log belongs to the one above it."""
        found: dict[str, list[_Row]] = {}
        name, start = self.grid.sheet or PurePath(self.grid.file).stem, self.header + 1
        header = self.grid.cells.row(self.header)
        for number, record in zip(self.grid.rows[start:], self.grid.cells[start:].iter_rows(), strict=True):
            cells = {
                own: text for own, column in self.columns.items() if (text := (record[column.place] or "").strip())
            }
            if record == header:
                continue
            name = " ".join(cells.get("boring", name).split())[:MAX_NAME]
            if cells.keys() - {"boring", "note"}:
                found.setdefault(name, []).append(_Row(number, cells))
        return found

    def _read_cells(self, row: _Row, separators: Separators) -> None:
        for name, typed in row.cells.items():
            try:
                refuse_struck(typed)
                value = None if name in _TEXTS else self._value(row, name, separators)
            except CellError as error:
                self._tell(error.text, row, name)
                continue
            if value is not None and not is_possible(name, value):
                low, high = (f"{end:g}" for end in POSSIBLE[name])
                self._tell(say("boring.impossible", low=low, high=f"{high} {UNITS.get(name, '')}".strip()), row, name)
            elif value is not None:
                row.values[name] = value

    def _value(self, row: _Row, name: str, separators: Separators) -> float | None:
        typed = row.cells[name]
        text, known = plain(typed), words()
        if name in AXES:
            return (read_degrees(typed, name) or [None])[0]
        if name == "plasticity_index" and re.fullmatch(known.non_plastic, text):
            return 0.0
        if name == "water_depth" and re.fullmatch(known.no_water, text):
            return None
        if name == "n_value":
            if has(known.sinking, text):
                return 0.0
            if has(known.refusal, text):
                row.penetration = 0.0
                return FULL_BLOWS
            if match := _BLOWS_OVER.fullmatch(text):
                row.penetration = float(match[2]) * (1 if match[3] == "mm" else 10)
                if (not float(match[1]) and not row.penetration) or row.penetration > 1_000:
                    raise CellError(say("boring.bad_penetration"))
                return float(match[1])
            typed = _AT_LEAST.sub("", text)
        elif UNITS.get(name) == "m" and name != "collar_level" and (depth := as_depth(text)) != text:
            typed = depth
        elif name == "water_depth" and text.startswith(("-", "−")) and not is_unknown(text):
            self._tell(say("boring.water_above"), row, name, "warning")
        value = read_number(typed, self.columns[name].unit, separators)
        return None if value is None else round(value / (parse_unit(UNITS[name]).factor if name in UNITS else 1), 9)

    def _log(self, name: str, rows: list[_Row]) -> Log | None:
        layers, tests, samples, velocities = list[Layer](), list[PenetrationTest](), list[Sample](), list[Velocity]()
        top = 0.0
        for row in rows:
            values, soil = row.values, " ".join(row.cells.get("soil", "").split())[:MAX_NAME]
            bottom = values.get("bottom")
            is_layer = bottom is not None and not (layers and bottom == layers[-1].bottom and "test_depth" in values)
            if bottom is not None and is_layer:
                top = layers[-1].bottom if layers else 0.0
                if bottom <= top:
                    self._tell(say("boring.not_deeper", top=f"{top:g}"), row, "bottom")
                    return None
                if not soil:
                    self._tell(say("boring.no_soil"), row, "soil")
                layers.append(Layer(bottom, soil, soil_of(soil), is_old(row.cells.get("age", ""))))
                velocities += [Velocity(top, bottom, values["vs"])] if "vs" in values else []
            elif (soil or values.keys() - _OF_A_LOG) and not self._is_further_test(row, soil, layers, velocities):
                return None
            measured = {own: values[own] for own in _OF_A_SAMPLE if own in values}
            for depth in self._depths(row, top, layers[-1].bottom) if measured or "n_value" in values else ():
                tests += [PenetrationTest(depth, values["n_value"], row.penetration)] if "n_value" in values else []
                samples += [Sample(depth, **measured)] if measured else []
            if max(len(layers), len(tests), len(samples)) > MAX_ENTRIES:
                self._tell(say("boring.many_entries", what=name, limit=MAX_ENTRIES), row)
                return None
        if not layers:
            self._tell(say("boring.no_bottom"), rows[0], "bottom")
            return None
        readings = tuple(dict.fromkeys(row.values["water_depth"] for row in rows if "water_depth" in row.values))
        collar, latitude, longitude = (self._one(rows, own) for own in ("collar_level", *AXES))
        if (latitude is None) != (longitude is None):
            self._tell(say("boring.half_a_position"), rows[0], AXES[longitude is None])
        return Log(
            self.grid.file,
            self.grid.sha256,
            name,
            tuple(layers),
            tuple(sorted(tests, key=lambda own: own.depth)),
            tuple(sorted(samples, key=lambda own: own.depth)),
            tuple(velocities),
            min(readings, default=None),
            readings,
            collar,
            latitude,
            longitude,
        )

    def _is_further_test(self, row: _Row, soil: str, layers: list[Layer], velocities: list[Velocity]) -> bool:
        """It may repeat its layer's cells."""
        speeds = [None, *(own.speed for own in velocities[-1:] if own.bottom == layers[-1].bottom)]
        is_alike = layers and soil in ("", layers[-1].name) and row.values.get("vs") in speeds
        if not is_alike or "test_depth" not in row.values:
            self._tell(say("boring.no_bottom"), row, "bottom")
            return False
        return True

    def _depths(self, row: _Row, top: float, bottom: float) -> Iterator[float]:
        """Values without a depth hold for the whole layer, which is judged metre by metre as a drilled one is."""
        if (depth := row.values.get("test_depth")) is None:
            count = math.ceil(round(bottom - top, 6)) or 1
            yield from (round(top + (bottom - top) * (part + 0.5) / count, 4) for part in range(count))
        elif top <= depth <= bottom:
            yield depth
        else:
            self._tell(say("boring.outside_layer", top=f"{top:g}", bottom=f"{bottom:g}"), row, "test_depth")

    def _one(self, rows: list[_Row], name: str) -> float | None:
        given = [row for row in rows if name in row.values]
        if other := next((row for row in given if row.values[name] != given[0].values[name]), None):
            self._tell(say("boring.differs", row=given[0].number), other, name)
        return given[0].values[name] if given else None
