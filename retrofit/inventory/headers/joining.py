"""What rules/mappings/joining.yaml says of the rows of one bridge."""

from collections.abc import Mapping
from functools import cache
from typing import Literal

import polars as pl

from retrofit.inventory.headers.vocabulary import fits
from retrofit.inventory.spelling import LOOKALIKES
from retrofit.language.schema import Model, validated
from retrofit.language.yaml_source import read_yaml
from retrofit.resources import bundled

Role = Literal["span_number", "span_length", "inspection", "owner", "serial"]
Order = Literal["least", "most", "sharpest"] | tuple[str, ...]


class JoiningSpec(Model):
    headers: dict[Role, str]
    names: dict[Literal["aside", "common"], str]
    spelt_alike: dict[str, str]
    long_number: int
    near_m: float
    far_m: float
    less_favourable: dict[str, Order]


@cache
def joining() -> JoiningSpec:
    return validated(read_yaml(bundled("rules") / "mappings" / "joining.yaml"), JoiningSpec)


def plain(text: pl.Expr) -> pl.Expr:
    return text.cast(pl.String).str.normalize("NFKC").str.to_lowercase().str.replace_all(r"\s", "")


def compared_name(name: pl.Expr) -> pl.Expr:
    """Without its reading, and in one spelling."""
    bare = plain(name).str.replace_all(joining().names["aside"], "")
    return bare.str.replace_many({**LOOKALIKES, **joining().spelt_alike}).replace(["", "-"], None)


def headed_as(labels: Mapping[str, str], *roles: Role) -> list[str]:
    """The columns whose labels have one of these roles."""
    return [column for column, label in labels.items() if any(fits(joining().headers[role], label) for role in roles)]
