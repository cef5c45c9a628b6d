"""Every measure that each structure needs, where structures.csv names only that of its governing member."""

import polars as pl

from retrofit.programme.rules import origins
from retrofit.run.results import Results


def _parts() -> dict[str, str]:
    """A measure may include others, which only its `size` shows: a line gets all that it lacks, under one name."""
    counted = {"restrainer": "restrained_lines", "lateral_restraint": "held_lines", "shear_key": "keyed_lines"}
    patterns = {code: origins().quantities[name].size for code, name in counted.items()}
    return patterns | {"post_installed_bars": r"\bpost_installed_bar_area = "}


def needs_of(results: Results) -> dict[str, list[str]]:
    """Recommendations by structure, the governing one first. A ledger's row alone has none."""
    book, columns = results.book, ("structure_id", "recommendation")
    members = results.members.filter(pl.col("kind").ne_missing(book.structure_kind.id)).select(columns)
    sized = results.with_ids(results.works.measures)
    included = (
        sized.filter(pl.col("size").str.contains(pattern)).select("structure_id", recommendation=pl.lit(code))
        for code, pattern in _parts().items()
        if code in book.ruleset.terms
    )
    further = pl.concat([members, *included], how="vertical_relaxed")
    further = further.filter(pl.col("recommendation") != book.ruleset.recommendations["ok"])
    every = pl.concat([results.ranking.table.filter("present").select(columns), further], how="vertical_relaxed")
    return dict(every.drop_nulls().unique(maintain_order=True).group_by("structure_id").agg("recommendation").rows())
