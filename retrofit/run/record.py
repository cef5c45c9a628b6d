"""run.json and the files that it points to: enough to explain a run after its inventory and rules have gone."""

import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Literal

import polars as pl
import polars.selectors as cs
from pydantic import BaseModel, ValidationError

from retrofit.errors import RetrofitError
from retrofit.inventory.coded import decoded, sharing_blanks
from retrofit.inventory.model import Inventory, Source
from retrofit.inventory.values.identity import as_text
from retrofit.language.book import RuleBook
from retrofit.language.compiler import compile_book, compile_kinds
from retrofit.language.errors import suggestion
from retrofit.language.ruleset import FORMAT_VERSION, RuleSet
from retrofit.language.schema import Language
from retrofit.mechanics import PROCEDURES
from retrofit.run.case import Case
from retrofit.run.output_folder import sha256_of
from retrofit.run.results import Results, case_of, evaluate
from retrofit.wording import say

MANIFEST = "run.json"
RULES, INPUTS, PROBLEMS = "record/rules.json", "record/inputs.parquet", "record/problems.parquet"
LOGS = "record/logs.parquet"
Reports = Literal["all", "ng", "none"]


class Options(BaseModel):
    overlays: list[str] = []
    settings: dict[str, str] = {}
    mappings: list[str] = []
    sheets: list[str] = []
    hazards: list[str] = []
    borings: list[str] = []
    checked: list[str] = []
    values: list[str] = []
    reports: Reports = "all"
    lang: Language = "ja"


class Manifest(BaseModel):
    format_version: int = FORMAT_VERSION
    product_version: str
    created: str
    options: Options
    sources: list[Source]
    rules: str = RULES
    inputs: str = INPUTS
    files: dict[str, str] = {}
    """The SHA-256 of every file that the run wrote, by its path in the folder."""
    reports: dict[str, str] = {}
    """For each PDF of a structure, a digest of all that it was made from."""


def rules_as_json(book: RuleBook) -> bytes:
    return book.ruleset.model_dump_json(exclude_defaults=True, by_alias=True).encode()


@lru_cache(maxsize=2)  # the reports of a run, and often two runs that are compared, have the same rules
def book_from_json(rules: bytes) -> RuleBook:
    return compile_book(RuleSet.model_validate_json(rules), PROCEDURES)


@lru_cache(maxsize=8)
def _book_of_kinds(rules: bytes, kinds: frozenset[str]) -> RuleBook:
    return compile_kinds(RuleSet.model_validate_json(rules), PROCEDURES, kinds)


def write_record(folder: Path, book: RuleBook, inventory: Inventory) -> None:
    (folder / RULES).parent.mkdir(exist_ok=True)
    (folder / RULES).write_bytes(rules_as_json(book))
    for name, table in ((INPUTS, inventory.table), (PROBLEMS, inventory.problems), (LOGS, inventory.logs)):
        if table is None:
            continue
        with (folder / name).open("wb") as file:
            table.write_parquet(file, compression="lz4", row_group_size=65_536)


def read_manifest(folder: Path) -> Manifest:
    path = folder / MANIFEST
    try:
        content = json.loads(path.read_bytes())
        if isinstance(version := content["format_version"], int) and version > FORMAT_VERSION:
            raise RetrofitError(say("run.newer_format", path=path, version=version))
        return Manifest.model_validate(content)
    except (FileNotFoundError, NotADirectoryError):
        raise RetrofitError(say("run.no_run_folder", folder=folder, record=MANIFEST)) from None
    except (ValueError, KeyError, TypeError, ValidationError):
        raise RetrofitError(say("run.damaged_record", path=path)) from None


def _by_columns(path: Path) -> pl.DataFrame:
    """Half of a ledger's columns are empty. They share their memory, and are never all held apart."""
    rows, columns = pl.scan_parquet(path, glob=False), list[pl.Series]()
    for names in pl.Series(rows.collect_schema().names()).to_frame().iter_slices(20):
        columns = sharing_blanks(
            pl.DataFrame([*columns, *rows.select(cs.by_name(*names[:, 0])).collect()])
        ).get_columns()
    return pl.DataFrame(columns)


@dataclass(frozen=True)
class StoredRun:
    folder: Path
    manifest: Manifest

    def intact(self, name: str) -> Path:
        path = self.folder / name
        if not path.is_file() or sha256_of(path) != self.manifest.files.get(name):
            raise RetrofitError(say("run.not_intact", path=path))
        return path

    @cached_property
    def book(self) -> RuleBook:
        return book_from_json(self.intact(RULES).read_bytes())

    def book_of(self, kinds: Iterable[str]) -> RuleBook:
        """With only these kinds and the structure's, so that a command need not wait for the others."""
        return _book_of_kinds(self.intact(RULES).read_bytes(), frozenset(kinds))

    def inventory(self, structure_ids: Sequence[str] | None = None, compact: bool = False) -> Inventory:
        """As it was read: whole, or the rows of some structures. With `compact`, text that was stored coded stays so."""
        rows, problems = (pl.scan_parquet(self.intact(name), glob=False) for name in (INPUTS, PROBLEMS))
        if structure_ids is None:
            logs = pl.read_parquet(self.intact(LOGS), glob=False) if LOGS in self.manifest.files else None
            table = _by_columns(self.intact(INPUTS)) if compact else decoded(rows.collect())
            return Inventory(table, self.manifest.sources, problems.collect(), logs=logs)
        table = decoded(rows.filter(pl.col("structure_id").is_in(structure_ids)).collect())
        own = problems.join(
            table.lazy().select("source", "row"), on=["source", "row"], how="semi", maintain_order="left"
        )
        return Inventory(table, self.manifest.sources, own.collect())

    def results(self, lang: Language | None = None, compact: bool = False) -> Results:
        """The whole run, evaluated again from the stored inputs and rules."""
        options = self.manifest.options
        return evaluate(self.book, self.inventory(compact=compact), options.values, lang=lang or options.lang)

    def table(self, name: str) -> pl.LazyFrame:
        """A result table as it was written, in text."""
        return pl.scan_csv(self.intact(f"{name}.csv"), infer_schema=False, glob=False).select(as_text(pl.all()))

    def case(self, structure_id: str, lang: str | None = None) -> Case:
        inventory = self.inventory([structure_id])
        if inventory.table.is_empty():
            raise self.no_such_structure(structure_id)
        book = self.book_of(inventory.table["kind"].drop_nulls())
        return case_of(book, inventory, lang or self.manifest.options.lang)

    def priority_of(self, structure_id: str) -> int | None:
        """Its rank in the whole run. None where structures.csv has been edited, which need not stop an explanation."""
        try:
            ranks = self.table("structures").filter(structure_id=structure_id).select("priority").head(1).collect()
        except RetrofitError:
            return None
        return int(ranks.item()) if ranks.height else None

    def no_such_structure(self, structure_id: str) -> RetrofitError:
        known = pl.scan_parquet(self.intact(INPUTS), glob=False).select("structure_id").head(20_000).unique().collect()
        hint = suggestion(structure_id, known.to_series(), say("run.see_structures"))
        return RetrofitError(say("run.no_structure", folder=self.folder, structure_id=structure_id, hint=hint))
