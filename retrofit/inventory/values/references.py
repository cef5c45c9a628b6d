"""Cells that name another element, as a line names its pier. Each is resolved once, into that element's id."""

import polars as pl

from retrofit.inventory import earlier_keys
from retrofit.inventory.headers.vocabulary import vocabulary
from retrofit.inventory.model import BORING, NAMED, TYPED, VALUE, problems_at
from retrofit.inventory.values.elements import (
    LONGEST_NAME,
    element_name,
    folded,
    for_each,
    likeness,
    rewritten,
    with_mark,
)
from retrofit.language.book import Input, RuleBook
from retrofit.wording import say


def with_references(
    table: pl.DataFrame, book: RuleBook, under_decks: pl.Series | None
) -> tuple[pl.DataFrame, list[pl.DataFrame]]:
    """Under decks, it is they that say what a line may stand on. Elsewhere a line's `deck` is a mere label."""
    problems, spec = [], vocabulary().names.places
    for item in book.inputs.values():
        if item.spec.type == "member" and item.id != BORING and TYPED + item.id in table.columns:
            named, unknown = _resolved(table, item)
            table = table.with_columns(named.alias(NAMED + item.id))
            if item.id == spec.stated_in and under_decks is not None:
                unknown &= ~under_decks
            elif any(book.kinds[kind].spec.lays_out for kind in item.spec.of_kinds if kind in book.kinds):
                unknown &= under_decks is not None and under_decks
            readers = [kind.id for kind in book.member_kinds if item.id in kind]
            if (rows := table.filter(unknown & table["kind"].is_in(readers))).height:
                text = say("problem.unknown_member", kind=book.kinds[item.spec.of_kinds[0]].spec.title)
                problems.append(problems_at(rows, item.id, pl.col(TYPED + item.id), text))
    if not table["kind"].is_in(spec.kinds).any():
        return table, problems
    for item in (item for item in book.inputs.values() if item.spec.from_names == "place"):
        found = places_of(table, item.spec.of_kinds)
        table = table.with_columns(found["place"].alias(NAMED + item.id))
        is_in_doubt = found["is_in_doubt"].fill_null(False)
        for meaning, marked in (
            ("place", found["place"].is_not_null()),
            ("abutment", found["on_abutment"]),
            ("doubt", is_in_doubt),
        ):
            table = with_mark(table, book, meaning, marked.arg_true())
        if is_in_doubt.any():
            text = say("problem.place_in_doubt")
            problems.append(
                problems_at(table.filter(is_in_doubt), spec.stated_in, pl.col(TYPED + spec.stated_in), text, "warning")
            )
    return table, problems


def _elements(table: pl.DataFrame, kinds: tuple[str, ...]) -> pl.DataFrame:
    rows = table.select("structure_id", "member_id", "kind", element=pl.coalesce("element_id", "member_id"))
    return rows.filter(pl.col("kind").is_in(kinds))


def _looked_up(table: pl.DataFrame, names: pl.Series, elements: pl.DataFrame, keys: pl.Series) -> pl.Series:
    """For each row, the one element of its structure whose key is its name."""
    known = elements.select("structure_id", "element", key=keys).unique().unique(["structure_id", "key"], keep="none")
    asked = table.select("structure_id", key=names)
    return asked.join(known, on=["structure_id", "key"], how="left", maintain_order="left")["element"]


def _likeness(names: pl.Series, kinds: tuple[str, ...]) -> pl.Series:
    spec = next((spec for spec in vocabulary().names.likeness if set(spec.kinds) & set(kinds)), None)
    return for_each(names, lambda name: likeness(name, spec) if spec else folded(name))


def _resolved(table: pl.DataFrame, item: Input) -> tuple[pl.Series, pl.Series]:
    """The element that each row names, and the rows that name none although they should."""
    if (pairs := earlier_keys.targets_named(table, item)) is not None:
        rows = (
            table.with_row_index()
            .select("index")
            .join(pairs.with_columns(asks=True), on="index", how="left", maintain_order="left")
        )
        return table["element_id"].gather(rows["target"]), rows["asks"].is_not_null() & rows["target"].is_null()
    typed = _stated(table, item.id)
    named = _elements_named(table, typed, table, item.spec.of_kinds)
    unknown = typed.is_not_null() & named.is_null()
    return named, unknown & _abutment(typed).is_null() if item.id == vocabulary().names.places.stated_in else unknown


def substructures_named(
    rows: pl.DataFrame, names: pl.Series, table: pl.DataFrame, kinds: tuple[str, ...]
) -> pl.DataFrame:
    """For a name in each row: the listed `pier`, whether it is `on_abutment` instead, and a `place` in any case."""
    pier, abutment = _elements_named(rows, names, table, kinds), _abutment(names)
    is_abutment = abutment.is_not_null() | names.str.contains(vocabulary().names.places.any_abutment)
    return pl.select(
        pier=pier,
        on_abutment=pier.is_null() & is_abutment,
        place=pl.coalesce(pier, abutment.replace("", None), for_each(names, folded).str.to_uppercase()),
    )


def _elements_named(rows: pl.DataFrame, typed: pl.Series, table: pl.DataFrame, kinds: tuple[str, ...]) -> pl.Series:
    elements, plain = _elements(table, kinds), for_each(typed, element_name)
    tries = [
        (typed, elements["element"]),
        (for_each(typed, folded), for_each(elements["member_id"], folded)),
        (for_each(plain, folded), for_each(elements["element"], folded)),
        (for_each(plain, folded), for_each(elements["member_id"], lambda name: folded(element_name(name)))),
        (_likeness(plain, kinds), _likeness(elements["element"], kinds)),
    ]
    named = typed.clear(rows.height)
    for names, keys in tries:
        if named.count() < typed.count():
            named = named.fill_null(_looked_up(rows, names, elements, keys))
    return named


def _stated(table: pl.DataFrame, name: str) -> pl.Series:
    if TYPED + name not in table.columns:
        return pl.Series(dtype=pl.String).clear(table.height)
    return table.select(pl.when(VALUE + name).then(pl.col(TYPED + name).cast(pl.String))).to_series()


def _place_name(name: pl.Expr) -> pl.Expr:
    return rewritten(folded(element_name(name)).str.head(LONGEST_NAME), vocabulary().names.places.rewrites)


def _abutment(names: pl.Series) -> pl.Series:
    """A1 or A2, empty for an abutment that could be either, and null for what is none."""

    def meaning(name: pl.Expr) -> pl.Expr:
        name, patterns = _place_name(name), vocabulary().names.places.abutments
        return pl.coalesce(pl.when(name.str.contains(old)).then(name.str.replace(old, new)) for old, new in patterns)

    return for_each(names, meaning)


def places_of(table: pl.DataFrame, kinds: tuple[str, ...]) -> pl.DataFrame:
    """Where each line stands: on what it names, or else on what its own name tells. `kinds` are those of piers."""
    spec, piers = vocabulary().names.places, _elements(table, kinds)
    own = table.select(pl.when(pl.col("kind").is_in(spec.kinds)).then(pl.coalesce("element_id", "member_id")))
    names, keys = for_each(own.to_series(), _place_name), _likeness(piers["element"], kinds)
    numbers = [names.str.extract(pattern) for pattern in spec.piers]
    listed = pl.coalesce([_looked_up(table, number, piers, keys) for number in numbers])
    typed = _stated(table, spec.stated_in)
    rows = table.select(
        named=table.get_column(NAMED + spec.stated_in, default=typed.clear(table.height)),
        named_abutment=_abutment(typed),
        listed=listed,
        abutment=_abutment(own.to_series()),
        unlisted=numbers[-1].str.to_uppercase(),
    )
    stated, told = pl.coalesce("named", "named_abutment"), pl.coalesce("listed", "abutment")
    return rows.select(
        place=pl.coalesce(stated.replace("", None), told.replace("", None), pl.when(stated.is_null()).then("unlisted")),
        on_abutment=pl.col("named").is_null() & pl.coalesce("named_abutment", "abutment").is_not_null(),
        is_in_doubt=(stated != told) & (told != "") & ((stated != "") | pl.col("abutment").is_null()),
    )
