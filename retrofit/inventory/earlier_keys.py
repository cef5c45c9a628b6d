"""What the keys of release 0.2 mean, where they match names by patterns of their own. See language/earlier_keys.py.

Stored runs and owners' overlays need this, and of the built-in rules only those in rules/retired/.
"""

from collections import Counter
from collections.abc import Iterator

import numpy as np
import polars as pl

from retrofit.engine.evaluation import UNKNOWN_CELL, Evaluation
from retrofit.engine.network import NO_GROUP, Groups
from retrofit.inventory.model import NAMED, TYPED, VALUE, cells_of
from retrofit.language.book import Input, Link, RuleBook
from retrofit.language.earlier_keys import LINK


def with_marks(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """Fills the inputs that are `unknown_in` or `differing_in` others, before rows are split."""
    for item in book.inputs.values():
        if said := [UNKNOWN_CELL + name for name in item.spec.unknown_in if UNKNOWN_CELL + name in table.columns]:
            table = table.with_columns(pl.coalesce(said).alias(VALUE + item.id))
    return _mark_differences(table, book)


def targets_named(table: pl.DataFrame, item: Input) -> pl.DataFrame | None:
    """Where the input has patterns: `index` of each row that should name a member, and a `target` row of it, if any."""
    return _named_rows(table, item).unique("index", keep="first") if item.spec.alike else None


def groups_of(table: pl.DataFrame, link: Link, book: RuleBook, size: int) -> Groups | None:
    """For a link that stands for `from_link`, unless the reader's names serve it."""
    if not follows_from_link(link) or (
        NAMED + link.spec.by in table.columns and not book.inputs[link.spec.by].spec.alike
    ):
        return None
    pairs = _named_rows(table, book.inputs[link.spec.by]).drop_nulls("target")
    sources, targets, own = (
        *(pairs[name].cast(pl.Int64).to_numpy() for name in ("index", "target")),
        np.full(size, NO_GROUP),
    )
    own[sources] = sources
    return Groups(own, targets, sources, np.zeros(size, bool), skips_unknown=True)


def follows_from_link(link: Link) -> bool:
    return link.id.startswith(LINK)


def counts(table: pl.DataFrame, structure_ids: pl.Series, book: RuleBook) -> Iterator[pl.Series]:
    """For each input that is a `count` from the members, its value in these structures."""
    for item in (item for item in book.structure_kind.inputs.values() if item.spec.from_members == "count"):
        found = _elements_of(table, item, book).group_by("structure_id").len(name := VALUE + item.id)
        found = structure_ids.to_frame().join(found, on="structure_id", how="left", maintain_order="left")
        # Under the rules of 0.1, none was a blank.
        yield found[name].fill_null(0) if item.spec.alike else found[name]


def _plain_name(name: pl.Expr, item: Input) -> pl.Expr:
    """The same for all spellings of a name, and for all names that the input's `alike` makes one."""
    name = name.str.normalize("NFKC").str.to_lowercase() if item.spec.alike else name
    for pattern, replacement in item.spec.alike:
        name = name.str.replace_all(pattern, replacement)
    return name


def _named_rows(table: pl.DataFrame, item: Input) -> pl.DataFrame:
    """`index` of each row that names a member, with each `target` row of that name, or with none.

    A name that `alike` reduces to nothing, such as an abutment's, need not be a member's.
    """
    if TYPED + item.id not in table.columns:
        return pl.DataFrame(schema={"index": pl.UInt32, "target": pl.UInt32})
    rows = table.select(
        "structure_id", "member_id", "element_id", "kind", TYPED + item.id, VALUE + item.id
    ).with_row_index()

    def name_in(column: str) -> pl.Expr:
        return pl.coalesce(_plain_name(pl.col(column), item).replace("", None), column)

    is_other = _plain_name(pl.col(TYPED + item.id), item) == ""
    naming = rows.filter(pl.col(VALUE + item.id)).select(
        "index", "structure_id", name=name_in(TYPED + item.id), is_other=is_other
    )
    names = pl.concat_list(map(name_in, ("member_id", "element_id"))).list.unique()
    named = rows.filter(pl.col("kind").is_in(item.spec.of_kinds)).select("structure_id", target="index", name=names)
    pairs = naming.join(named.explode("name"), on=["structure_id", "name"], how="left")
    return pairs.filter(pl.col("target").is_not_null() | ~pl.col("is_other")).select("index", "target")


def _mark_differences(table: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """Fills the inputs that are `differing_in` others. A blank differs from a value."""
    for item in book.inputs.values():
        if not (values := [VALUE + name for name in item.spec.differing_in if VALUE + name in table.columns]):
            continue
        rows = table.select("structure_id", "kind", *values, own=pl.coalesce("element_id", "member_id"))
        rows = rows.with_row_index().filter(pl.col("kind").is_in(item.spec.of_kinds))
        rows = rows.filter(pl.col("structure_id").is_duplicated()).with_columns(_plain_name(pl.col("own"), item))
        if (marked := rows.filter(pl.struct(values).n_unique().over("structure_id", "own") > 1)).height:
            is_marked = pl.int_range(pl.len()).is_in(marked["index"].implode())
            table = table.with_columns(pl.when(is_marked).then(True).alias(VALUE + item.id))
    return table


def _elements_of(table: pl.DataFrame, item: Input, book: RuleBook) -> pl.DataFrame:
    """`structure_id` and `element` of each distinct element that the input counts.

    With `named_by` these are the places that rows name, and a rule that `having` repeats must hold in as many of
    the elements at a place.
    """
    present = set(table["kind"].unique()).intersection(item.spec.of_kinds)
    if not (kinds := [kind for kind in book.member_kinds if kind.id in present]):
        return pl.DataFrame(schema={"structure_id": table["structure_id"].dtype, "element": pl.String})
    own, times = pl.coalesce("element_id", "member_id"), Counter(item.spec.having)
    names = {
        "element": _places(table, own, item) if item.spec.named_by else pl.concat_list(_plain_name(own, item)),
        "own": _plain_name(own, _plain_count(item, book)) if item.spec.named_by else pl.lit(""),
    }
    parts = []
    for kind in kinds:
        rows = table.filter(kind=kind.id)
        evaluation = Evaluation(book, kind, cells_of(rows, book, kind) if times else {}, rows.height)
        holds = {rule: np.full(rows.height, evaluation[rule].true) for rule in times}
        parts.append(rows.select("structure_id", **names, **holds))
    enough = {rule: pl.col("own").filter(rule).n_unique() >= least for rule, least in times.items()}
    elements = pl.concat(parts).explode("element").drop_nulls("element")
    return (
        elements.group_by("structure_id", "element")
        .agg(**enough)
        .filter(True, *times)
        .select("structure_id", "element")
    )


def _places(table: pl.DataFrame, own: pl.Expr, item: Input) -> pl.Expr:
    """What a row names, and its own id where a pattern knows it. One that is reduced to nothing is no place.

    Beside a name that no pattern knows, the id could mean the same place, and is left out.
    """

    def is_known(name: pl.Expr) -> pl.Expr:
        folded = name.str.normalize("NFKC").str.to_lowercase()
        return pl.any_horizontal(False, *(folded.str.contains(known) for known, _ in item.spec.alike))

    named: pl.Expr = pl.lit(None, pl.String)
    if VALUE + item.spec.named_by in table.columns:
        named = pl.when(VALUE + item.spec.named_by).then(TYPED + item.spec.named_by)
    places = (pl.when(is_known(own) & (named.is_null() | is_known(named))).then(own), named)
    return pl.concat_list(_plain_name(place, item).replace("", None) for place in places)


def _plain_count(item: Input, book: RuleBook) -> Input:
    """The first count of the same kinds that names nothing. Its `alike` tells their elements apart."""
    counts = (own for own in book.structure_kind.inputs.values() if own.spec.from_members == "count")
    return next((own for own in counts if own.spec.of_kinds == item.spec.of_kinds and not own.spec.named_by), item)
