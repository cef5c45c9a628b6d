"""Two columns that give one input."""

from collections import defaultdict

import polars as pl

from retrofit.errors import RetrofitError
from retrofit.inventory.headers.meaning import Header, HeaderReader
from retrofit.inventory.spelling import folded
from retrofit.language.book import Input
from retrofit.language.schema import Text
from retrofit.wording import say


def without_duplicates(
    headers: dict[str, Header], data: pl.DataFrame, reader: HeaderReader, place: Text
) -> tuple[dict[str, Header], list[tuple[str, Text]]]:
    """With a warning for each header that is left unread.

    They are refused unless the table can do without the input. An owner's own columns may come to mean an input of a
    later release, as 柱状図 and ボーリング番号 did, and the table must still open.
    """
    columns, kept, unread = defaultdict[str, list[str]](list), dict(headers), []
    for column, header in headers.items():
        columns[header.name].append(column)
    for name, own in columns.items():
        if not name or len(own) == 1:
            continue
        if _is_needed(headers[own[0]], columns.get("kind", []), data, reader):
            one, other = (list(headers).index(column) + 1 for column in own[:2])
            both = {"one": one, "first": headers[own[0]].typed, "other": other, "second": headers[own[1]].typed}
            raise RetrofitError(say("mapping.two_columns", place=place, name=name, **both))
        exact = [column for column in own if headers[column].typed.partition(" [")[0] == name]
        for column in (column for column in own if [column] != exact):
            kept[column] = Header(headers[column].typed)
            unread.append((headers[column].typed, say("mapping.two_optional_columns", name=name)))
    return kept, unread


def _is_needed(header: Header, kind_columns: list[str], data: pl.DataFrame, reader: HeaderReader) -> bool:
    if not isinstance(header.node, Input):
        return True
    splits = (kind.spec.split.by for kind in reader.book.member_kinds if kind.spec.split)
    if header.node.spec.carried and header.name not in splits:
        return False
    if not kind_columns or header.name in reader.book.structure_kind:
        return True
    kinds = {reader.kinds.get(folded(text or "")) for text in data[kind_columns[0]].unique()}
    return any(header.name in kind for kind in reader.book.member_kinds if kind.id in kinds)
