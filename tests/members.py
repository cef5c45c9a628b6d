"""Members to test with, and ways to assess them."""

import html
import io
import re
import subprocess
import sys
import warnings
from contextlib import chdir, redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from unittest.mock import patch

import polars as pl
import pytest

import retrofit
from retrofit import cli
from retrofit.inventory.reader import read_inventory
from retrofit.rulebook import load_rules
from retrofit.run.members import assess_members
from retrofit.run.ranges import search_ranges, with_ranges
from retrofit.run.record import INPUTS, RULES, Manifest, Options
from retrofit.run.results import evaluate, members_alone
from retrofit.run.usage import Usage

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"
DATA = ROOT.parent / "shared" / "data"
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="other people's public data is not beside the checkout")

WALL = {
    "kind": "wall_section",
    "width": 1000,
    "depth": 600,
    "effective_depth": 500,
    "concrete_strength": 24,
    "tension_steel_area": 4000,
    "bar_yield": 345,
    "hoop_area": 0,
    "design_moment": 200,
    "design_shear": 100,
}
PIER = {
    "kind": "pier",
    "shape": "rectangle",
    "width": 2500,
    "depth": 2000,
    "shear_span": 9000,
    "concrete_strength": 21,
    "bar_diameter": 31.8,
    "bar_yield": 295,
    "bar_cover": 120,
    "bars_per_face": 19,
    "side_bars": 10,
    "hoop_area": 397.2,
    "hoop_spacing": 300,
    "hoop_yield": 295,
    "cutoff_bar_ratio": 1,
    "superstructure_weight": 3500,
    "ground_type": "II",
    "seismic_zone": "A2",
    "importance": "B",
}
PILE_HEAD = {
    "kind": "pile_head",
    "pile_diameter": 1000,
    "tube_depth": 400,
    "tube_thickness": 16,
    "tube_yield": 415,
    "embedment": 1600,
    "concrete_strength": 24,
    "axial_force": 785,
    "hoop_area": 570.64,
    "hoop_spacing": 120,
    "hoop_yield": 370,
    "design_moment": 2000,
    "design_shear": 500,
}


@cache
def rules(*overlays):
    return load_rules(overlays)


def frame(rows):
    """Each row is its own structure unless it says otherwise."""
    named = [{"structure_id": f"S{index}", "member_id": "m", **row} for index, row in enumerate(rows)]
    columns = dict.fromkeys(key for row in named for key in row)
    cells = {key: [None if row.get(key) is None else str(row[key]) for row in named] for key in columns}
    return pl.DataFrame(cells, schema=dict.fromkeys(columns, pl.String))


def assessed_file(path, content=None, **options):
    if content is not None:
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return retrofit.assess(path, **options)


def results_of(rows, values=(), overlays=(), count_usage=False):
    book = rules(*overlays)
    return evaluate(book, read_inventory([frame(rows)], book), values, count_usage=count_usage)


def members_of(rows, values=(), overlays=()):
    """members.csv without a verdict on the structures, which takes a third of the time."""
    book = rules(*overlays)
    return members_alone(book, read_inventory([frame(rows)], book), values).results


def judged(rows, values=()):
    """The members' own results, without the sizing of measures and the search of ranges, which take far longer."""
    book = rules()
    return assess_members(
        book, read_inventory([frame(rows)], book), values, lambda steps: None, Usage(book, is_wanted=False)
    )[0]


def unsized(rows, values=(), overlays=()):
    """As `judged`, with the ranges searched."""
    book = rules(*overlays)
    inventory = read_inventory([frame(rows)], book)
    members = assess_members(book, inventory, values, lambda steps: None, Usage(book, is_wanted=False))[0]
    return with_ranges(members, search_ranges(book, inventory.table, members))


def assessed(row, *values, overlays=(), sized=False):
    """One member's row of members.csv, with the units taken off the headers. Unless `sized`, it has no measure."""
    members = members_of([row], values, overlays) if sized else unsized([row], values, overlays).drop("recommendation")
    result = members.row(0, named=True)
    return {header.split(" [")[0]: value for header, value in result.items()}


def cases_of(rows, overlays=()):
    results = results_of(rows, overlays=overlays)
    return list(results.cases())


def manifest(lang):
    files = {RULES: "0" * 64, INPUTS: "0" * 64}
    return Manifest(product_version="0", created="2026-01-01", options=Options(lang=lang), sources=[], files=files)


def command(*arguments, cwd="."):
    """The command line, run in this process."""
    argv, out, err = ["retrofit", *map(str, arguments)], io.StringIO(), io.StringIO()
    with (
        patch.object(sys, "argv", argv),
        chdir(cwd),
        redirect_stdout(out),
        redirect_stderr(err),
        warnings.catch_warnings(record=True) as warned,
        pytest.raises(SystemExit) as stopped,
    ):
        cli.main()
    # A user would see these on stderr.
    err.writelines(
        f"{warning.message}\n"
        for warning in warned
        if issubclass(warning.category, UserWarning | RuntimeWarning | FutureWarning)
    )
    return subprocess.CompletedProcess(argv, stopped.value.code or 0, out.getvalue(), err.getvalue())


def spawned(*arguments, **options):
    """The command line in a process of its own, which takes seconds to start."""
    run = [sys.executable, "-m", "retrofit", *map(str, arguments)]
    return subprocess.run(run, capture_output=True, encoding="utf-8", check=False, **options)


def html_text(path):
    """As `pdf_text`, for a report made under the fixture `html_reports`."""
    body = path.read_text(encoding="utf-8").partition("<body")[2].partition(">")[2]
    return "".join(html.unescape(re.sub(r"<[^>]+>", "", body)).split())


def pdf_text(path):
    """Without white space, which a PDF does not keep reliably."""
    return "".join(
        subprocess.run(
            ["pdftotext", "-raw", path, "-"], capture_output=True, encoding="utf-8", check=True
        ).stdout.split()
    )
