"""The results of an inventory under a rule book."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import polars as pl

from retrofit.inventory.model import PLANNED, Inventory, all_problems
from retrofit.language.book import RuleBook
from retrofit.progress import Progress, silent
from retrofit.run.borings import judged_logs
from retrofit.run.case import Case
from retrofit.run.margins import Margins, margin_rules, taken_from
from retrofit.run.marks import ANY_MARK, RESTS_ON, WITHHELD, has_mark, mark_columns
from retrofit.run.measures import Works, size_measures, with_recommendations
from retrofit.run.members import assess_members
from retrofit.run.ranges import search_ranges, with_ranges
from retrofit.run.relations import Related
from retrofit.run.signoffs import with_signoff_problems
from retrofit.run.structures import Structures, summarise_structures, with_screening
from retrofit.run.surveys import rank_surveys
from retrofit.run.tables import problem_table
from retrofit.run.usage import Usage
from retrofit.run.withholding import with_doubted_measures
from retrofit.wording import tell


@dataclass(frozen=True)
class Results:
    book: RuleBook
    inventory: Inventory
    members: pl.DataFrame
    ranking: Structures
    works: Works
    ranges: pl.DataFrame
    problems: pl.DataFrame
    usage: Usage
    margins: Margins

    @property
    def structures(self) -> pl.DataFrame:
        return self.ranking.summary

    def with_ids(self, rows: pl.DataFrame) -> pl.DataFrame:
        identity = self.inventory.table.select("structure_id", "member_id", "element_id")
        return identity[rows["index"]].hstack(rows.drop("index", "element"))

    def tables(self) -> dict[str, pl.DataFrame]:
        """The result tables, by the names of their files."""
        optional = {"records": self.ranking.records_to_confirm(), "hazard": self.ranking.grid_values()}
        optional |= self.margins.tables(self.members, self.structures)
        if self.inventory.logs is not None:
            optional["borings"] = judged_logs(self.book, self.inventory.logs, self.inventory.table)
        return {
            "members": self.members,
            "structures": self.structures,
            "problems": with_signoff_problems(problem_table(self.problems, self.inventory.sources), self.book),
            "measures": self.with_ids(self.works.measures),
            "shortfalls": self.with_ids(self.works.shortfalls),
            "retrofitted": self.works.retrofitted,
            "surveys": rank_surveys(self.book, self.members, self.ranking),
            "rule_usage": self.usage.table(),
        } | {name: table for name, table in optional.items() if table is not None}

    def cases(self, structure_ids: Sequence[str] | None = None) -> Iterator[Case]:
        """These structures, or all, most urgent first and one at a time."""
        ranked, rows = self.ranking.table, self.members.select("structure_id").with_row_index("rows")
        if structure_ids is not None:
            ranked, rows = (frame.filter(pl.col("structure_id").is_in(structure_ids)) for frame in (ranked, rows))
        ranked = ranked.join(rows.group_by("structure_id").agg("rows"), on="structure_id", maintain_order="left")
        for index, own in enumerate(ranked["rows"]):
            table = self.inventory.table[own]
            problems = self.problems.join(table, on=["source", "row"], how="semi", maintain_order="left")
            inventory = replace(self.inventory, table=table, problems=problems, readings=(), logs=None)
            ranges, works = (
                own.alias("index").to_frame().join(part, on="index", how="left", maintain_order="left")
                for part in (self.ranges, self.works.words)
            )
            yield Case(self.book, inventory, self.members[own], ranges, works, ranked[index].drop("rows"))


def case_of(book: RuleBook, inventory: Inventory, lang: str) -> Case:
    """The rows of one structure."""
    return next(evaluate(book, inventory, lang=lang, count_usage=False).cases())


def evaluate(
    book: RuleBook,
    inventory: Inventory,
    values: Sequence[str] = (),
    progress: Progress = silent,
    lang: str = "ja",
    count_usage: bool = True,
) -> Results:
    usage = Usage(book, count_usage)
    related = Related(book)
    wanted = list(dict.fromkeys([*values, *margin_rules(inventory.table, book)]))
    inventory, members, problems, works, ranges = _of_members(book, inventory, wanted, progress, usage, related)
    members, margins = taken_from(members, book, values)
    structures = summarise_structures(
        book, inventory, members, works.words, ranges, margins, related, problems, usage, lang
    )
    problems = all_problems([problems, *structures.problems]) if structures.problems else problems
    members = members.drop(RESTS_ON, WITHHELD, strict=False)
    return Results(
        book, inventory, with_screening(members, structures, book), structures, works, ranges, problems, usage, margins
    )


def members_alone(book: RuleBook, inventory: Inventory, values: Sequence[str] = (), sizing: bool = True) -> Case:
    """Some rows of one structure, with their measures. Nothing is said of the whole, so the case has no summary."""
    inventory, members, problems, works, ranges = _of_members(
        book, inventory, values, silent, Usage(book, False), Related(book), sizing
    )
    members, rows = members.drop(RESTS_ON, WITHHELD, strict=False), members.with_row_index().select("index")
    ranges, words = (rows.join(part, on="index", how="left", maintain_order="left") for part in (ranges, works.words))
    return Case(book, replace(inventory, problems=problems), members, ranges, words, pl.DataFrame())


def _of_members(
    book: RuleBook,
    inventory: Inventory,
    values: Sequence[str],
    progress: Progress,
    usage: Usage,
    related: Related,
    sizing: bool = True,
) -> tuple[Inventory, pl.DataFrame, pl.DataFrame, Works, pl.DataFrame]:
    as_read = inventory.table.select(pl.exclude(f"^{PLANNED}.*$", ANY_MARK))
    inventory = replace(inventory, table=as_read.with_columns(mark_columns(book, as_read)))
    members, problems = assess_members(
        book, inventory, values, progress(tell("run.stage_assessing"), inventory.table.height), usage, related
    )
    inventory = replace(inventory, table=inventory.table.with_columns(related.of_members(inventory.table.height)))
    verdicts = members["verdict"] if sizing else members["verdict"].replace("ng", "needs_data")
    if book.wrong:
        # What a wrong rule gave from other rows is no better to size for than a cell that cannot be read.
        verdicts = verdicts.set(has_mark(inventory.table), "invalid")
    works = with_doubted_measures(size_measures(book, inventory.table, verdicts, progress), book)
    inventory = replace(inventory, table=inventory.table.with_columns(works.planned))
    ranges = search_ranges(book, inventory.table, members)
    return inventory, with_recommendations(with_ranges(members, ranges), works, book), problems, works, ranges
