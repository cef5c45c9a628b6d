"""What the programme's PDF and workbook both say: the answer, its years and amounts, and the tables behind them."""

from collections.abc import Iterator

import polars as pl

from retrofit.language.book import Input, RuleBook
from retrofit.language.schema import Text
from retrofit.programme.money import in_words
from retrofit.programme.plan import Programme
from retrofit.programme.rules import origins, price_items
from retrofit.wording import say

MILLION = 10**6
_BEFORE_REIWA, _BEFORE_HEISEI = 2018, 1988


def era_year(year: int, short: bool = False) -> str:
    """令和9 or R9."""
    letter, name, before = ("R", "令和", _BEFORE_REIWA) if year > _BEFORE_REIWA else ("H", "平成", _BEFORE_HEISEI)
    return f"{letter}{year - before}" if short else f"{name}{year - before if year - before > 1 else '元'}"


def fiscal_year(year: int) -> Text:
    return Text(en=f"FY{year}", ja=f"{year}（{era_year(year)}）年度")


def millions(amount: int) -> str:
    """Halves go up, as an accountant rounds. Only nothing at all looks like nothing."""
    tenths = (amount + MILLION // 20) // (MILLION // 10)
    return f"{tenths // 10:,}.{tenths % 10}" if tenths else "<0.1" if amount else "–"


def about(amount: int) -> Text:
    """For a sentence, where an estimate to the yen would claim too much."""
    unit = MILLION if amount >= 100 * MILLION else 10_000
    rounded = (amount + unit // 2) // unit * unit or amount
    return in_words(amount) if rounded == amount else say("programme.about", amount=in_words(rounded))


def percent(done: int, of: int) -> str:
    """Never 100% while something is left."""
    return f"{min(done / of, 0.999 if done < of else 1):.1%}"


def total(amounts: pl.Series) -> int:
    return int(amounts.sum())


def answer(programme: Programme) -> Iterator[Text]:
    """The first sentence is the headline."""
    bridges, budgets, rows = programme.bridges, programme.terms.budgets, programme.programme
    works, funded = bridges.filter("has_works"), rows.drop_nulls("year")
    done = works.drop_nulls("completed")
    if works.height:
        yield say("programme.answer", years=len(budgets), works=works.height, done=done.height)
    else:
        yield say("programme.answer_no_works" if bridges.height else "plan.nothing_to_do")
    low, high = in_words(min(budgets)), in_words(max(budgets))
    budget = low if low == high else say("programme.between", low=low, high=high)
    yield say("programme.answer_cost", budget=budget, spent=about(total(funded["cost"])))
    if rough := total(works["rough"]):
        cost = about(total(funded.filter("rough")["cost"]))
        yield say("programme.answer_rough", count=rough, done=total(done["rough"]), cost=cost)
    if (left := unfunded(programme)).height:
        yield say("programme.answer_unfunded", count=left.height, cost=about(total(left["cost"])))
        if not left["budget_needed"].has_nulls():
            yield say("programme.answer_needed", budget=in_words(max(left["budget_needed"])))
    if others := bridges.height - works.height:
        yield say("programme.answer_others", count=others)


def unfunded(programme: Programme) -> pl.DataFrame:
    """A row for each bridge with a step that has no year, in the plan's order."""
    return (
        programme.programme.filter(pl.col("year").is_null())
        .group_by("structure_id", maintain_order=True)
        .agg(
            pl.first("priority", "name", "route", "budget_needed", "why"),
            pl.sum("cost"),
            pl.col("rough").any(),
            steps=pl.col("step").unique(maintain_order=True),
        )
    )


def by_year(programme: Programme) -> pl.DataFrame:
    """With the part of each year's cost that is a rough estimate."""
    rough = programme.programme.filter("rough").group_by("year").agg(rough_cost=pl.sum("cost"))
    return programme.years.join(rough, on="year", how="left", maintain_order="left").fill_null(0)


def by_group(programme: Programme, by: str) -> pl.DataFrame:
    """Routes or offices. The bridges without one come last, and as they are no route they complete none."""
    table, is_blank = programme.routes if by == "route" else programme.offices, pl.col(by).is_null()
    rough = programme.programme.group_by(by).agg(
        rough=pl.col("rough").any(), rough_funded=(pl.col("rough") & pl.col("year").is_not_null()).any()
    )
    rows = table.join(rough, on=by, how="left", nulls_equal=True, maintain_order="left")
    blanked = ("completed", "is_emergency") if by == "route" else ()
    return rows.sort(is_blank, maintain_order=True).with_columns(
        (pl.when(~is_blank).then(name) for name in blanked), without_works=pl.col("bridges") - pl.col("with_works")
    )


def compared_budgets(programme: Programme) -> pl.DataFrame:
    works, cost = total(programme.bridges["has_works"]), total(programme.bridges["cost"])
    return programme.budgets.group_by("case", maintain_order=True).agg(
        pl.sum("budget", "spent", "completed"),
        yearly=pl.mean("budget").round().cast(pl.Int64),
        remaining=works - pl.sum("completed"),
        unfunded=cost - pl.sum("spent"),
    )


def price_unit(item: Input, lang: str) -> str:
    return say("programme.unit_factor")[lang] if item.default else say("programme.unit_yen")[lang] + item.unit.pretty


def price_table(book: RuleBook, lang: str) -> pl.DataFrame:
    """Each item, and when it needs a price."""
    of_members = {*origins().quantities, "unsized_others"}

    def need(name: str) -> str:
        if book.inputs[name].default:
            return "optional"
        uses = (rule.uses for rule in book.rules.values() if name in rule.uses)
        return "members" if all(of_members.intersection(own) for own in uses) else "ledger"

    rows = [
        (name, book.inputs[name].title[lang], price_unit(book.inputs[name], lang), need(name))
        for name in price_items(book)
    ]
    return pl.DataFrame(rows, schema=["item", "title", "unit", "need"], orient="row")


def given_prices(programme: Programme) -> pl.DataFrame:
    prices = programme.terms.prices
    table = price_table(programme.book, programme.terms.lang).filter(pl.col("item").is_in(list(prices)))
    return table.with_columns(price=pl.Series([prices[name] for name in table["item"]], dtype=pl.Float64))
