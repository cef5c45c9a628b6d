"""Sized members as rows of measures.csv and shortfalls.csv."""

import numpy as np
import polars as pl

from retrofit.design.catalogue import Measure
from retrofit.design.members import Members
from retrofit.design.relief import passing_loads
from retrofit.design.specification import specifications
from retrofit.engine.column import Array
from retrofit.engine.verdict import Judgement, Verdict
from retrofit.run.members import header_of, labels, result_of
from retrofit.run.notes import joined

MEASURE_SCHEMA = pl.Schema(
    {
        "index": pl.UInt32,
        "element": pl.UInt32,
        "measure": pl.String,
        "recommendation": pl.String,
        "size": pl.String,
        "utilisation_after": pl.Float64,
        "failure_mode_after": pl.String,
        "cost": pl.Float64,
        "moment_rise": pl.Float64,
        "specification": pl.String,
        "specification_ja": pl.String,
    }
)
BURDEN = "foundation_ratio"
"""A further column, in runs where the foundation under some measure is checked."""
SHORTFALL_SCHEMA = pl.Schema(
    {
        **{name: MEASURE_SCHEMA[name] for name in ("index", "element", "measure", "size", "utilisation_after")},
        "governing_rule": pl.String(),
        "limited_by": pl.String(),
        "passes_at_weight [kN]": pl.Float64(),
        **{name: MEASURE_SCHEMA[name] for name in ("moment_rise", "specification", "specification_ja")},
    }
)


def _sized_rows(
    rows: pl.DataFrame, after: Members, measure: Measure, sizes: Array, judgement: Judgement
) -> pl.DataFrame:
    positions, texts = specifications(after, measure, sizes)
    rise = after.kind.spec.works.rise
    return rows.select(
        "index",
        "element",
        measure=pl.lit(measure.id),
        size=labels(positions, [text.columns for text in texts]),
        utilisation_after=pl.Series(judgement.utilisation, nan_to_null=True),
        moment_rise=pl.Series(after.numbers(rise), nan_to_null=True) if rise else pl.lit(None, pl.Float64),
        specification=labels(positions, [text.words.en for text in texts]),
        specification_ja=labels(positions, [text.words.ja for text in texts]),
    )


def measure_rows(
    rows: pl.DataFrame, after: Members, measure: Measure, sizes: Array, judgement: Judgement
) -> pl.DataFrame:
    kind, spec, first = after.kind, measure.spec, rows["element"].is_first_distinct().to_numpy()

    def total(name: str) -> pl.Series:
        """On an element's first row only, so that the column can be summed."""
        largest = after.over_element(np.fmax, after.numbers(name)) / kind[name].unit.factor
        return pl.Series(np.where(first, largest, np.nan), nan_to_null=True)

    burden = pl.Series(BURDEN, after.numbers(name) if (name := kind.spec.works.burden) else [], nan_to_null=True)
    return _sized_rows(rows, after, measure, sizes, judgement).with_columns(
        *([burden] if burden.count() else []),
        recommendation=pl.lit(spec.recommendation),
        failure_mode_after=result_of(after.evaluation, kind.spec.failure_mode, np.zeros(len(after), bool)).cast(
            pl.String
        ),
        cost=total(spec.cost) if spec.cost else pl.lit(None, pl.Float64),
        **{header_of(kind[n]): pl.Series(after.numbers(n) / kind[n].unit.factor, nan_to_null=True) for n in spec.rates},
        **{header_of(kind[name]): total(name) for name in spec.quantities},
    )


def shortfall_rows(rows: pl.DataFrame, after: Members, measure: Measure, sizes: Array, limited: Array) -> pl.DataFrame:
    judgement, relief = Judgement(after.evaluation), after.kind.spec.works.relief
    limits = after.kind.spec.works.limits
    failing = np.flatnonzero(judgement.verdict == Verdict.NG)
    loads = passing_loads(after.take(failing), relief) / 1000 if relief else np.full(failing.size, np.nan)
    found = _sized_rows(rows, after, measure, sizes, judgement)[failing].with_columns(
        pl.Series("passes_at_weight [kN]", loads, nan_to_null=True),
        governing_rule=labels(judgement.governing[failing], list(judgement.outcomes)),
        limited_by=joined([(limited[failing] >> bit & 1 == 1, name) for bit, name in enumerate(limits)], failing.size),
    )
    return found.select(SHORTFALL_SCHEMA.names())
