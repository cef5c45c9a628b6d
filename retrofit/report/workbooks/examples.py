"""The kinds' examples, and what the engine says that a row like one of them needs."""

from collections.abc import Mapping

import polars as pl

from retrofit.inventory.log_rows import BORNE_ROW
from retrofit.inventory.reader import read_inventory
from retrofit.language.book import Kind, RuleBook
from retrofit.run.members import assess_members
from retrofit.run.usage import Usage

HEIGHT = "pier_height"


def bridge_kinds(book: RuleBook) -> list[Kind]:
    """Those whose examples make one bridge, with the deck first."""
    kinds = [kind for kind in book.member_kinds if kind.spec.example_in_bridge]
    return sorted(kinds, key=lambda kind: not kind.spec.lays_out)


def needs_a_log(kind: Kind) -> bool:
    """Its example stands under the example bridge's pier, and is never decided, as a workbook holds no log."""
    return BORNE_ROW in kind


def id_in_bridge(kind: Kind) -> str:
    return f"{kind.id[0].upper()}1"


def derived_by_decks(kind: Kind) -> list[str]:
    return [name for name, spec in kind.spec.derives.items() if "from_decks" in spec.when]


def example_of(kind: Kind, under_decks: bool) -> Mapping[str, str]:
    return (under_decks and kind.spec.example_in_bridge) or kind.spec.example


def overrides(kind: Kind) -> list[str]:
    """The inputs that take the place of what decks give, in either direction."""
    names = (own for name in derived_by_decks(kind) for own in (name, f"{name}_across"))
    return [name for name in names if name in kind.inputs]


def needs(book: RuleBook, kind: Kind, under_decks: bool = False) -> dict[str, str]:
    """In the example's order: `required` where it lacks something without it, and `sometimes` where others may."""
    example, bridge = example_of(kind, under_decks), bridge_kinds(book)
    others = [own for own in bridge if own is not kind] if (under_decks and kind in bridge) or needs_a_log(kind) else []
    cases: list[Mapping[str, str | None]] = [{}, *({**example, name: None} for name in example)]
    rows = [
        {"structure_id": str(index), "member_id": id_in_bridge(own), "kind": own.id, **cells}
        for index, case in enumerate(cases)
        for own, cells in ((kind, case), *((other, other.spec.example_in_bridge) for other in others))
    ]
    inventory = read_inventory([pl.DataFrame(rows, infer_schema_length=None)], book)
    members, _ = assess_members(book, inventory, (), lambda _: None, Usage(book))
    undecided = set(members.filter(pl.col("missing").is_not_null() | (members["verdict"] == "invalid"))["structure_id"])
    if needs_a_log(kind):
        lacking = members.filter(kind=kind.id).group_by("structure_id").agg(pl.col("missing").str.split("; ").first())
        lacks = dict(lacking.rows())
        undecided = {str(i) for i, name in enumerate(example, 1) if name in (lacks[str(i)] or ())}
    levels = {name: "required" if str(i) in undecided else "sometimes" for i, name in enumerate(example, 1)}
    levels |= {name: "sometimes" for name in (members["missing"][0] or "").split("; ") if name not in levels}
    if under_decks:
        # What a derived input is worked out from is only another way to give it.
        ways = " ".join(spec.when for spec in kind.spec.derives.values())
        levels |= {name: "sometimes" for name in levels if f"given({name})" in ways}
        levels = {name: level for name, level in levels.items() if name not in (*overrides(kind), *kind.spec.derives)}
        if "shear_span" in derived_by_decks(kind):
            levels.setdefault(HEIGHT, "required")
    shown = (name for name, item in kind.inputs.items() if not item.spec.observation and item.spec.is_typed)
    order = list(dict.fromkeys([*levels, *kind.inputs]))
    return {name: levels.get(name, "optional") for name in sorted(shown, key=order.index)}
