"""Headers and rows of units among the data. Only an exact repeat leaves the meaning of the rows below as it was."""

from collections.abc import Mapping, Sequence

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.headers.meaning import IDENTITY_HEADERS, Header, HeaderReader
from retrofit.inventory.headers.rows import unit_in
from retrofit.wording import say

_ID_WORDS = [word for name in ("structure_id", "member_id") for word in (name, *IDENTITY_HEADERS[name])]


def without_numbers(data: pl.DataFrame, headers: Mapping[str, Header]) -> pl.DataFrame:
    for column in _numeric(headers):
        if data.is_empty():
            break
        data = data.filter(~pl.col(column).cast(pl.String).str.contains(r"^[-+]?\d").fill_null(False))
    return data


def repeated_headers(
    wordy: pl.DataFrame, above: Sequence[Sequence[str]], headers: Mapping[str, Header], reader: HeaderReader, place: str
) -> list[int]:
    """The numbers of the rows of `wordy` that repeat one of the header's rows, `above`."""
    if wordy.is_empty():
        return []
    columns = wordy.columns[: len(above[0])]
    position = {header.name: column for column, header in headers.items()}
    id_column = position["structure_id"]
    ids = [row[int(id_column)] for row in above] if id_column.isdigit() else [headers[id_column].typed]
    signs = [pl.col(id_column).cast(pl.String).is_in([*ids, *_ID_WORDS])]
    for column in _numeric(headers):
        words = wordy[column].drop_nulls().unique()
        headings = [word for word in words if unit_in(word) or reader.split(word)[0]]
        signs.append(pl.col(column).cast(pl.String).is_in(headings))
    repeats = []
    for row in wordy.filter(pl.any_horizontal(signs)).iter_rows(named=True):
        if [row[column] or "" for column in columns] not in above:
            raise RetrofitError(say("mapping.second_header", place=say("mapping.row", place=place, row=row["row"])))
        repeats.append(row["row"])
    return repeats


def _numeric(headers: Mapping[str, Header]) -> list[str]:
    return [column for column, header in headers.items() if header.node and header.node.type.base == "number"]
