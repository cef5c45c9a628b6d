"""A list's positions in degrees of JGD, where a header or a column says that they are written otherwise."""

import re
from dataclasses import replace
from functools import cache

import polars as pl

from retrofit.inventory.formats.geodesy import ZONES, from_plane, from_tokyo
from retrofit.inventory.headers.layout import Layout
from retrofit.inventory.headers.meaning import HeaderReader
from retrofit.inventory.model import MEANT, problems_at
from retrofit.inventory.spelling import folded, is_unknown
from retrofit.inventory.values.cells import Separators, read_number
from retrofit.inventory.values.columns import read_each
from retrofit.inventory.values.positions import AXES, read_degrees, unpacked
from retrofit.language.schema import Model, validated
from retrofit.language.units import parse_unit
from retrofit.language.yaml_source import read_yaml
from retrofit.resources import bundled
from retrofit.wording import say

_ROMAN = [tens + ones for tens in ("", "x") for ones in ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")]
_MOST_MISFITS = 0.1
"""Of the numbers under 度分秒. About two in three decimal degrees have over 59 in the place of minutes or seconds."""


class _Words(Model):
    tokyo: str
    world: str
    packed: str
    zone: str
    datum_column: str
    zone_column: str
    northing: str
    easting: str


@cache
def _words() -> _Words:
    return validated(read_yaml(bundled("rules") / "mappings" / "coordinates.yaml"), _Words)


def _has(pattern: str, text: str) -> re.Match[str] | None:
    return re.search(pattern, folded(text[:200]))


def _is_tokyo(text: str) -> bool | None:
    return False if _has(_words().world, text) else True if _has(_words().tokyo, text) else None


def _zone(text: str, is_cell: bool = True) -> int | None:
    """A cell may have the number alone. The header X is not the tenth zone."""
    named = _has(_words().zone, text) or (is_cell and _has(r"^第?(\d\d?|[ivx]+)(?:\.0)?$", text))
    word = next(filter(None, named.groups())) if named else ""
    zone = int(word) if word.isdigit() else _ROMAN.index(word) if word in _ROMAN else 0
    return zone if zone in ZONES else None


def with_positions(layout: Layout, labels: dict[str, str], reader: HeaderReader) -> Layout:
    """`layout` has had its mapping applied, and `labels` are the headers of the file's own columns."""
    positions = _Positions(layout, labels)
    positions.unpack()
    positions.shift_datum()
    positions.add_plane(reader)
    return replace(layout, headers=positions.headers, data=positions.data, problems=positions.problems)


class _Positions:
    def __init__(self, layout: Layout, labels: dict[str, str]) -> None:
        self.data, self.headers, self.problems = layout.data, dict(layout.headers), list(layout.problems)
        self.labels = labels

    def _headed(self, pattern: str) -> list[str]:
        return [column for column, label in self.labels.items() if _has(pattern, label) and self.data[column].count()]

    def _texts(self, column: str) -> pl.Series:
        return self.data[column].cast(pl.String)

    def _every(self, value: bool | int | None, dtype: pl.DataType) -> pl.Series:
        return pl.repeat(value, self.data.height, dtype=dtype, eager=True)

    def _warn(self, key: str, rows: pl.Series, column: str) -> None:
        if rows.any():
            first = self.data.select("source", "row", column).filter(rows).head(1)
            text = say(key, count=rows.sum())
            self.problems.append(problems_at(first, self.labels[column], pl.col(column), text, "warning"))

    def _put(self, axis: str, rows: pl.Series, degrees: pl.Series) -> None:
        texts = degrees.cast(pl.String).zip_with(rows, self._texts(MEANT + axis))
        self.data = self.data.with_columns(texts.alias(MEANT + axis))

    def _degrees(self, axis: str) -> pl.Series:
        read = read_each(self._texts(MEANT + axis), lambda text: (read_degrees(text, axis) or [None])[0], pl.Float64())
        return read["value"]

    def _given_by(self, axis: str, column: str) -> pl.Series:
        """The rows that took their position from this one of the axis's columns, alone or joined with others."""
        typed, own = self._texts(axis), self._texts(column)
        by_another = pl.any_horizontal(typed == self._texts(other) for other in self.headers[axis].columns)
        return pl.select(((typed == own) | (own.is_not_null() & ~by_another.fill_null(False))).fill_null(False))[:, 0]

    def unpack(self) -> None:
        for axis in (axis for axis in AXES if axis in self.headers):
            for column in (c for c in self.headers[axis].columns if _has(_words().packed, self.labels[c])):
                read = read_each(self._texts(MEANT + axis), lambda text: unpacked(text, axis), pl.String())  # noqa: B023
                rows = self._given_by(axis, column) & read["value"].is_not_null()
                misfits = read["value"].filter(rows).str.contains(r" [6-9]\d")
                if misfits.sum() > _MOST_MISFITS * len(misfits):
                    self._warn("position.not_packed", rows, column)
                else:
                    self._put(axis, rows, read["value"])
                    self._warn("position.packed", rows, column)

    def _tokyo_by_column(self) -> pl.Series:
        found = self._every(None, pl.Boolean())
        for column in self._headed(_words().datum_column):
            texts = self._texts(column)
            read = read_each(texts, _is_tokyo, pl.Boolean())["value"]
            odd = read_each(
                texts, lambda text: not (is_unknown(text) or (_has("系$", text) and _zone(text))), pl.Boolean()
            )
            self._warn("position.unknown_datum", odd["value"].fill_null(False) & read.is_null(), column)
            found = found.fill_null(read)
        return found

    def shift_datum(self) -> None:
        """What a header says goes before a column of datums."""
        if not all(axis in self.headers for axis in AXES):
            return
        named = {c: _is_tokyo(self.labels[c]) for axis in AXES for c in self.headers[axis].columns}
        if not any(named.values()) and not self._headed(_words().datum_column):
            return
        rows = self._tokyo_by_column()
        for axis in AXES:
            for column in (c for c in self.headers[axis].columns if named[c] is not None):
                rows = self._every(named[column], pl.Boolean()).zip_with(self._given_by(axis, column), rows)
        if not rows.any():
            return
        degrees = [self._degrees(axis) for axis in AXES]
        rows = (rows & (degrees[0].abs() <= 90) & (degrees[1].abs() <= 180)).fill_null(False)
        for axis, values in zip(AXES, from_tokyo(*(own.to_numpy() for own in degrees)), strict=True):
            self._put(axis, rows, pl.Series(values).round(7))
        self._warn("position.from_tokyo", rows, self.headers[AXES[0]].columns[0])

    def add_plane(self, reader: HeaderReader) -> None:
        """For the rows that have no latitude from another column."""
        columns = [found[0] for pattern in (_words().northing, _words().easting) if (found := self._headed(pattern))]
        if len(columns) < 2:
            return
        metre, label = parse_unit("m"), " ".join(self.labels[column] for column in columns)
        north, east = (
            read_each(self._texts(c), lambda text: read_number(text, metre, Separators(True)), pl.Float64())["value"]
            / metre.factor
            for c in columns
        )
        # 0, 0 is what a GIS writes for no position.
        rows = self.data[columns[0]].is_not_null() & ~((north == 0) & (east == 0)).fill_null(False)
        if AXES[0] in self.headers:
            rows &= self._degrees(AXES[0]).is_null() | self._given_by(AXES[0], columns[0])
        zones = self._every(_zone(label, is_cell=False), pl.Int64())
        for column in self._headed(f"{_words().zone_column}|{_words().datum_column}"):
            zones = zones.fill_null(read_each(self._texts(column), _zone, pl.Int64())["value"])
        is_tokyo = self._every(_is_tokyo(label), pl.Boolean()).fill_null(self._tokyo_by_column()).fill_null(False)
        points = pl.DataFrame({"north": north, "east": east, "zone": zones, "tokyo": is_tokyo}).with_row_index()
        degrees = [self._every(None, pl.Float64()) for _ in AXES]
        for (zone, tokyo), own in points.filter(rows & zones.is_not_null()).group_by("zone", "tokyo"):
            found_there = from_plane(zone, own["north"].to_numpy(), own["east"].to_numpy(), tokyo)
            for whole, values in zip(degrees, found_there, strict=True):
                whole.scatter(own["index"], pl.Series(values).fill_nan(None).round(7))
        for axis, column, whole in zip(AXES, columns, degrees, strict=True):
            if axis not in self.headers:
                self.headers[axis] = replace(reader.read(axis, ""), typed=self.labels[column], columns=(column,))
                blank = pl.lit(None, pl.String)
                self.data = self.data.with_columns(self.data[column].alias(axis), blank.alias(MEANT + axis))
            self._put(axis, rows, whole)
        self._warn("position.from_plane", degrees[0].is_not_null(), columns[0])
        self._warn("position.no_zone", rows & zones.is_null(), columns[0])
        self._warn("position.outside_zone", rows & zones.is_not_null() & degrees[0].is_null(), columns[0])
