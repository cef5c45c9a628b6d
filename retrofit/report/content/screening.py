"""What the summary and the index say about a ledger: its classes, their eras, and what is outstanding."""

from dataclasses import dataclass

import polars as pl

from retrofit.inventory.model import ROUTE, Inventory
from retrofit.programme.own_columns import offices
from retrofit.run.structures import ERA, OUTSTANDING, Structures
from retrofit.wording import say

CLASSES = ("urgent", "assess", "survey", "low")
SET_APART = "set_apart"
FACTS = ("year_built", "year_built_latest", "bridge_length", "spans", "emergency_route", "latitude", "longitude")
Bar = tuple[str, dict[str, int]]
"""A label, and the structures of each class."""


@dataclass(frozen=True)
class Screening:
    table: pl.DataFrame
    """The ranking with FACTS, `year` and `road` in words, and `group`: the class, or that it is set apart."""
    counts: dict[str, int]
    """By group, the most urgent first."""
    labels: dict[str, str]
    eras: list[Bar]
    outstanding: list[Bar]
    leads: bool
    """Whether most structures have a ledger's row alone, so that their verdicts say nothing."""


def screening_of(structures: Structures, lang: str, inventory: Inventory | None = None) -> Screening:
    """With the inventory, the table also has each structure's `office`."""
    kind, terms = structures.book.structure_kind, structures.book.ruleset.terms
    is_apart = pl.col(SET_APART) if SET_APART in structures.table.columns else pl.lit(False)
    earliest, latest = pl.col("year_built"), pl.col("year_built_latest")
    span = earliest.cast(pl.String).fill_null("") + "–" + latest.cast(pl.String)
    emergency = pl.when(pl.col("emergency_route").cast(pl.Boolean)).then(pl.lit(say("summary.emergency")[lang]))
    table = structures.table.with_columns(map(structures.fact, FACTS)).with_columns(
        group=pl.when(is_apart).then(pl.lit(SET_APART)).otherwise("screening"),
        year=pl.when(latest > earliest.fill_null(0)).then(span).otherwise(earliest.cast(pl.String)),
        road=pl.concat_str(ROUTE, emergency, separator=say("summary.between_clauses")[lang], ignore_nulls=True).replace(
            "", None
        ),
    )
    if inventory is not None:
        table = table.join(offices(inventory.table), on="structure_id", how="left", maintain_order="left")
    given = kind[kind.spec.screening].type.choices
    classes = [code for code in dict.fromkeys((*CLASSES, *given)) if code in given]
    counted = table.filter(pl.col("group").is_in(classes))

    def bar(label: str, rows: pl.Series) -> Bar:
        found = dict(counted["group"].filter(rows).value_counts().iter_rows())
        return label, {code: found[code] for code in classes if code in found}

    eras = kind[kind.spec.era].type.choices if kind.spec.era else ()
    outstanding = [bar(kind[name].title[lang], counted[OUTSTANDING + name]) for name in kind.spec.outstanding]
    counts = {code: int((table["group"] == code).sum()) for code in (*classes, SET_APART)}
    return Screening(
        table,
        {code: count for code, count in counts.items() if count or code != SET_APART},
        {code: terms[code][lang] for code in classes} | {SET_APART: say("summary.set_apart")[lang]},
        [bar(terms[era][lang], counted[ERA] == era) for era in terms if era in eras],
        [own for own in outstanding if own[1]],
        leads=2 * table["present"].null_count() > table.height,
    )
