"""A cell that names another member of the same structure."""

import polars as pl

from retrofit.inventory.model import TYPED, VALUE, problems_at
from retrofit.language.book import Input, RuleBook
from retrofit.wording import say


def plain_name(name: pl.Expr, item: Input) -> pl.Expr:
    """The same for all spellings of a name, and for all names that the input's `alike` makes one."""
    name = name.str.normalize("NFKC").str.to_lowercase() if item.spec.alike else name
    for pattern, replacement in item.spec.alike:
        name = name.str.replace_all(pattern, replacement)
    return name


def named_rows(table: pl.DataFrame, item: Input) -> pl.DataFrame:
    """`index` of each row that names a member, with each `target` row of that name, or with none.

    A name that `alike` reduces to nothing, such as an abutment's, need not be a member's.
    """
    if TYPED + item.id not in table.columns:
        return pl.DataFrame(schema={"index": pl.UInt32, "target": pl.UInt32})
    rows = table.select(
        "structure_id", "member_id", "element_id", "kind", TYPED + item.id, VALUE + item.id
    ).with_row_index()

    def name_in(column: str) -> pl.Expr:
        return pl.coalesce(plain_name(pl.col(column), item).replace("", None), column)

    is_other = plain_name(pl.col(TYPED + item.id), item) == ""
    naming = rows.filter(pl.col(VALUE + item.id)).select(
        "index", "structure_id", name=name_in(TYPED + item.id), is_other=is_other
    )
    names = pl.concat_list(map(name_in, ("member_id", "element_id"))).list.unique()
    named = rows.filter(pl.col("kind").is_in(item.spec.of_kinds)).select("structure_id", target="index", name=names)
    pairs = naming.join(named.explode("name"), on=["structure_id", "name"], how="left")
    return pairs.filter(pl.col("target").is_not_null() | ~pl.col("is_other")).select("index", "target")


def unknown_names(table: pl.DataFrame, book: RuleBook) -> list[pl.DataFrame]:
    problems = []
    for item in (item for item in book.inputs.values() if item.spec.type == "member"):
        unknown = table[named_rows(table, item).filter(pl.col("target").is_null())["index"]]
        if (unknown := unknown.filter(pl.col("kind").is_in([k.id for k in book.member_kinds if item.id in k]))).height:
            text = say("problem.unknown_member", kind=book.kinds[item.spec.of_kinds[0]].spec.title)
            problems.append(problems_at(unknown, item.id, pl.col(TYPED + item.id), text))
    return problems
