"""run.json and the files that it points to: enough to explain a run after its inventory and rules have gone."""

import hashlib
import json
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

import polars as pl
from pydantic import BaseModel, ValidationError

from retrofit.errors import RetrofitError
from retrofit.inventory.model import Inventory, Source
from retrofit.language.book import RuleBook
from retrofit.language.compiler import compile_book
from retrofit.language.errors import suggestion
from retrofit.language.ruleset import RuleSet
from retrofit.language.schema import Language
from retrofit.mechanics import PROCEDURES
from retrofit.run.case import Case
from retrofit.run.results import evaluate

FORMAT_VERSION = 1
MANIFEST = "run.json"
RULES, INPUTS, PROBLEMS = "record/rules.json", "record/inputs.parquet", "record/problems.parquet"
Reports = Literal["all", "ng", "none"]


class Options(BaseModel):
    overlays: list[str] = []
    settings: dict[str, str] = {}
    mappings: list[str] = []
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


def sha256_of(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_record(folder: Path, book: RuleBook, inventory: Inventory) -> None:
    (folder / RULES).parent.mkdir(exist_ok=True)
    (folder / RULES).write_bytes(book.ruleset.model_dump_json(indent=1, exclude_defaults=True, by_alias=True).encode())
    for name, table in ((INPUTS, inventory.table), (PROBLEMS, inventory.problems)):
        with (folder / name).open("wb") as file:
            table.write_parquet(file)


def read_manifest(folder: Path) -> Manifest:
    path = folder / MANIFEST
    try:
        content = json.loads(path.read_bytes())
        if isinstance(version := content["format_version"], int) and version > FORMAT_VERSION:
            raise RetrofitError(f"{path}: format {version} is newer than this release reads. Upgrade retrofit.")
        return Manifest.model_validate(content)
    except (FileNotFoundError, NotADirectoryError):
        raise RetrofitError(
            f"{folder}: not a run folder, as it has no {MANIFEST}. Make one with: retrofit assess"
        ) from None
    except (ValueError, KeyError, TypeError, ValidationError):
        raise RetrofitError(f"{path}: damaged, or not written by retrofit.") from None


@dataclass(frozen=True)
class StoredRun:
    folder: Path
    manifest: Manifest

    def _intact(self, name: str) -> Path:
        path = self.folder / name
        if not path.is_file() or sha256_of(path) != self.manifest.files.get(name):
            raise RetrofitError(f"{path}: missing, or changed since the run. Restore it, or assess again.")
        return path

    @cached_property
    def book(self) -> RuleBook:
        return compile_book(RuleSet.model_validate_json(self._intact(RULES).read_bytes()), PROCEDURES)

    def case(self, structure_id: str) -> Case:
        """One structure, evaluated again from the stored inputs and rules."""
        rows = pl.scan_parquet(self._intact(INPUTS), glob=False)
        table = rows.filter(structure_id=structure_id).collect()
        if table.is_empty():
            known = rows.select("structure_id").head(20_000).unique().collect().to_series()
            hint = suggestion(structure_id, known, "structures.csv lists them.")
            raise RetrofitError(f"{self.folder}: there is no structure '{structure_id}'.{hint}")
        problems = pl.read_parquet(self._intact(PROBLEMS), glob=False).join(
            table, on=["source", "row"], how="semi", maintain_order="left"
        )
        results = evaluate(self.book, Inventory(table, self.manifest.sources, problems))
        return next(results.cases())
