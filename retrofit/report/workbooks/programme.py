"""programme.xlsx: the whole plan in the owner's language, with amounts in yen.

`--fixed` reads the first sheet that has its columns, so only the sheet of fixed years heads its ids as that expects.
"""

from collections.abc import Iterator, Sequence

import polars as pl

from retrofit.programme.plan import Programme
from retrofit.programme.record import PlanRecord
from retrofit.programme.rules import STEPS
from retrofit.report.content import programme as content
from retrofit.report.workbooks.prices import PRICE_STYLE
from retrofit.report.workbooks.sheets import Sheet, workbook_of
from retrofit.wording import say

_AMOUNTS = {"cost", "funded", "unfunded", "budget", "yearly", "spent", "budget_needed", "rough_cost", *STEPS}
_YEN = {"num_format": "#,##0"}
_STYLES = {"price": PRICE_STYLE, "fixed_id": {"num_format": "@"}}
"""An id such as 003 that is typed in must stay as typed."""
_CODES = {"step": "plan.step_", "change": "plan.change_", "case": "programme.case_"}
_BRIDGE = ("priority", "structure_id", "name", "route")


def programme_workbook(programme: Programme, record: PlanRecord) -> bytes:
    return workbook_of(_sheets(programme, record))


def _sheets(programme: Programme, record: PlanRecord) -> Iterator[Sheet]:
    terms, rows, lang = programme.terms, programme.programme, programme.terms.lang

    def sheet(name: str, table: pl.DataFrame, *notes: str) -> Sheet:
        return _sheet(name, table, lang, [say(f"programme.{key}")[lang] for key in notes])

    period = say(
        "programme.period", first=content.fiscal_year(terms.years[0]), last=content.fiscal_year(terms.years[-1])
    )
    made = say("programme.made", date=record.created[:10], version=record.product_version, run=record.run[:12])
    yield sheet(
        "summary", pl.DataFrame({"summary": [text[lang] for text in (period, *content.answer(programme), made)]})
    )
    yield _grid(programme)
    yield sheet("steps", rows.select(*_BRIDGE, "step", "year", "cost", "rough", "why"), "blank_year")
    classes = {code: programme.book.terms_in(lang).get(code, code) for code in rows["screening"].drop_nulls().unique()}
    bridges = programme.bridges.with_columns(pl.col("screening").replace(classes), completed_in="completed")
    facts = (
        "office",
        "screening",
        "is_emergency",
        "has_works",
        "cost",
        "funded",
        "rough",
        "first_year",
        "completed_in",
    )
    yield sheet("bridges", bridges.select(*_BRIDGE, *facts, "latitude", "longitude"), "blank_year")
    progress = ("completed", "completed_so_far")
    years = content.by_year(programme).select("year", "budget", "spent", *STEPS, "rough_cost", *progress)
    yield sheet("years", years)
    totals = ("bridges", "with_works", "without_works", "cost", "funded", "rough", "completed_in")
    for by, own in (("route", ["is_emergency"]), ("office", [])):
        groups = content.by_group(programme, by).rename({"completed": "completed_in"})
        named = pl.col(by).fill_null(say(f"programme.no_{by}")[lang])
        yield sheet(f"{by}s", groups.select(named, *own, *totals), "complete_means", "blank_year")
    cases = content.compared_budgets(programme)
    mixed = ["includes_rough"] if rows["rough"].any() else []
    yield sheet(
        "budgets", cases.select("case", "yearly", "budget", "spent", "completed", "remaining", "unfunded"), *mixed
    )
    yield sheet("progress", programme.budgets.select("case", "year", "budget", "spent", *progress), *mixed)
    left = rows.filter(pl.col("year").is_null())
    yield sheet("unfunded", left.select(*_BRIDGE, "step", "cost", "rough", "budget_needed", "why"), "needed_means")
    if programme.changes is not None:
        yield sheet("changes", programme.changes, "blank_year")
    yield sheet("prices", content.given_prices(programme).select("item", "price", "unit", "title"))
    yield sheet("assumptions", pl.DataFrame({"assumption": [text[lang] for text in programme.assumptions()]}))
    fixed = pl.DataFrame(
        [(own.structure_id, own.step, own.year, own.cost) for own in terms.fixed],
        schema={"fixed_id": pl.String, "step": pl.String, "year": pl.Int64, "cost": pl.Int64},
        orient="row",
    )
    names = programme.source.table.select("name", fixed_id="structure_id")
    yield sheet("fixed", fixed.join(names, on="fixed_id", how="left", maintain_order="left"), "fixed_how", "fixed_done")


def _sheet(name: str, table: pl.DataFrame, lang: str, notes: Sequence[str]) -> Sheet:
    """Headers and codes in words. In Japanese, 令和 stands beside a year, unless the sheet is there to be typed in."""
    columns, styles = [], {}
    for column in table.iter_columns():
        key = column.name
        header = say(f"plan.step_{key}" if key in STEPS else f"programme.column_{key}")[lang]
        if key in _AMOUNTS:
            styles[header := say("programme.in_yen", header=header)[lang]] = _YEN
        elif key in _STYLES:
            styles[header] = _STYLES[key]
        if key in _CODES:
            words = {code: say(_CODES[key] + code)[lang] for code in column.unique()}
            column = column.replace(words)
        elif column.dtype == pl.Boolean:
            word = say("programme.is_rough" if key == "rough" else "programme.is_so")[lang]
            column = column.replace_strict({True: word}, default=None, return_dtype=pl.String)
        columns.append(column.alias(header))
        if key in ("year", "completed_in") and lang == "ja" and name != "fixed":
            eras = {year: content.era_year(year) for year in column.drop_nulls().unique()}
            columns.append(column.replace_strict(eras, default=None, return_dtype=pl.String).alias("和暦"))
    frozen = table.columns.index("name") + 1 if "name" in table.columns[:3] else int(table.width > 1)
    return Sheet(say(f"programme.sheet_{name}")[lang], pl.DataFrame(columns), notes, styles, frozen)


def _grid(programme: Programme) -> Sheet:
    """A row for each step of each bridge, and a column for each year."""
    lang, cost, year = programme.terms.lang, pl.col("cost"), pl.col("year")

    def paid(when: pl.Expr) -> pl.Expr:
        return pl.when(when.any()).then(cost.filter(when).sum())

    headers = {own: f"{own}\n{content.era_year(own)}" if lang == "ja" else str(own) for own in programme.terms.years}
    later = say("programme.column_later")[lang]
    amounts = {header: paid(year == own) for own, header in headers.items()} | {later: paid(year.is_null())}
    rows = programme.programme.group_by("structure_id", "step", maintain_order=True).agg(
        pl.first("priority", "name", "route", "rough"), cost.sum(), **amounts
    )
    facts = _sheet("grid", rows.select(*_BRIDGE, "step", "rough", "cost"), lang, [say("programme.grid_yen")[lang]])
    styles = {**facts.styles, later: _YEN} | dict.fromkeys(headers.values(), _YEN | {"bg_color": "#cfdff3"})
    return Sheet(facts.name, facts.table.hstack(rows.select(*amounts)), facts.notes, styles, facts.frozen)
