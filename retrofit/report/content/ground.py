"""What a report says of each boring log: its ground type and its liquefaction, with their working."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from retrofit.engine.column import ALL_ROWS
from retrofit.engine.findings import premises
from retrofit.engine.trace import Trace
from retrofit.inventory.log_rows import LAYER, SLICE
from retrofit.inventory.model import BORING, NAMED
from retrofit.language import syntax
from retrofit.report.content.links import link_formula, typesetter
from retrofit.report.content.typesetting import Typesetter
from retrofit.report.content.working import TOLERANCE, Sources
from retrofit.run.case import Case, Member
from retrofit.run.notes import sentence
from retrofit.run.signoffs import evidence_of
from retrofit.wording import say

MOTIONS = ("liquefaction_i", "liquefaction_ii")
_OF_A_LAYER = {"ground.thickness": 2, "ground.mean_n": 1, "ground.shear_velocity": 0, "ground.travel_time": 4}
_OF_A_SLICE = {"test_depth": 2, "soil.n_value": 1, "soil.fines": 0, "soil.total_stress": 1, "soil.effective_stress": 1}
_OF_A_JUDGED_SLICE = {"liquefaction.adjusted_n": 1, "liquefaction.cyclic_strength": 3}
_OF_A_MOTION = {"strength": 3, "stress": 3, "factor": 2, "reduction": 2}
"""The columns of the tables, with their decimals."""
_WORKED = ("soil.corrected_n", "liquefaction.adjusted_n", "liquefaction.cyclic_strength")
_WORKED_FOR_A_MOTION = ("motion_factor", "stress", "factor")


@dataclass(frozen=True)
class Line:
    """A rule with its numbers."""

    subject: str
    text: Markup
    source: str


@dataclass(frozen=True)
class Table:
    headers: list[tuple[Markup, str]]
    """Each column's symbol and unit."""
    rows: list[tuple[Member, list[tuple[str, str]]]]
    """Each cell's text and style."""


@dataclass(frozen=True)
class LogSheet:
    log: Member
    layers: list[Member]
    slices: list[Member]
    users: list[str]
    """The elements that stand on it."""
    findings: list[tuple[str, str]]
    """The ground type and the liquefaction lead."""
    cautions: list[str]
    strata: Table
    depths: Table
    """Empty where no slice can liquefy."""
    lines: list[Line]

    @property
    def is_inferred(self) -> bool:
        return bool(trace_of(self.log).value("log_is_inferred"))


def number_of(row: Member, name: str) -> float | None:
    """In the rule's own unit."""
    value = trace_of(row).value(name)
    return value / trace_of(row).kind[name].unit.factor if isinstance(value, float) else None


def trace_of(row: Member) -> Trace:
    assert row.trace
    return row.trace


def name_of(row: Member) -> str:
    return str(row.table["name"][0] or "")


def log_named_by(row: Member) -> str | None:
    return row.table[NAMED + BORING][0] if NAMED + BORING in row.table.columns else None


def takes_a_log(row: Member) -> bool:
    """Whether it is checked with one log. A bearing line only reads those of the whole structure."""
    return bool(row.kind and any(own.link.spec.same == BORING for own in row.kind.relations.values()))


def has_own_test(row: Member) -> bool:
    return trace_of(row).value("test_blows") is not None and trace_of(row).value("borrowed_from") is None


def log_sheets(case: Case, sources: Sources, lang: str, logs: Sequence[Member]) -> Iterator[LogSheet]:
    for log in logs:
        own = [row for row in case.ground if log_named_by(row) == log.id]
        layers, slices = ([row for row in own if row.result["kind"] == kind] for kind in (LAYER, SLICE))
        users = dict.fromkeys(
            row.element_id for row in case.members if takes_a_log(row) and log_named_by(row) == log.id
        )
        shallow = [row for row in slices if _is_shallow(trace_of(row))]
        can_liquefy = any(trace_of(row).value("liquefaction.is_judged") for row in shallow)
        yield LogSheet(
            log,
            layers,
            slices,
            list(users),
            list(_findings(log, lang)),
            list(dict.fromkeys(_cautions(log, shallow, lang))),
            _table(layers, _OF_A_LAYER, lang),
            _table(shallow if can_liquefy else [], _columns_by_depth(), lang),
            list(_lines(log, layers, shallow, sources, lang)),
        )


def logs_in(case: Case) -> list[Member]:
    return [row for row in case.ground if row.result["kind"] == BORING]


def _is_shallow(trace: Trace) -> bool:
    top, deepest = trace.value("slice_top"), trace.value("liquefaction.deepest")
    return isinstance(top, float) and isinstance(deepest, float) and top < deepest


def _columns_by_depth() -> dict[str, int]:
    of_motions = {f"{motion}.{name}": places for motion in MOTIONS for name, places in _OF_A_MOTION.items()}
    return _OF_A_SLICE | _OF_A_JUDGED_SLICE | of_motions


def _table(rows: Sequence[Member], columns: dict[str, int], lang: str) -> Table:
    if not rows:
        return Table([], [])
    kind = trace_of(rows[0]).kind
    typeset = Typesetter(rows[0].book, kind, lang)
    headers = [(typeset.label(name), kind[name].unit.pretty if kind[name].unit.text else "") for name in columns]
    return Table(headers, [(row, [_cell(row, name, places) for name, places in columns.items()]) for row in rows])


def _cell(row: Member, name: str, places: int) -> tuple[str, str]:
    trace, value = trace_of(row), number_of(row, name)
    if name.startswith("liquefaction") and trace.value("liquefaction.is_judged") is False:
        return "–", ""
    if name == "ground.travel_time" and trace.value("ground.is_base"):
        return "–", ""
    if value is None:
        return "?", "blank"
    if name.endswith(".factor"):
        # 1.004 does not liquefy, and must not be printed as the 1.00 that does.
        text = ">9.99" if value > 9.99 else f"{max(value, 1.01) if value > 1 else value:.{places}f}"
        return text, "failed" if value <= 1 else ""
    is_assumed = (name == "soil.fines" and trace.value("tested_fines") is None) or (
        name == "soil.n_value" and not has_own_test(row)
    )
    return (f"{value:.{places}f}*", "assumed") if is_assumed else (f"{value:.{places}f}", "")


def _shown(row: Member, name: str, places: int, unit: str = "") -> str:
    return "?" if (value := number_of(row, name)) is None else f"{value:.{places}f}{unit}"


def _findings(log: Member, lang: str) -> Iterator[tuple[str, str]]:
    trace, terms = trace_of(log), log.book.terms_in(lang)

    def words(key: str, **fields: object) -> str:
        return say(f"log_page.{key}", **fields)[lang]

    def of_motions(name: str, places: int) -> str:
        return words(
            "both", one=_shown(log, f"{MOTIONS[0]}.{name}", places), two=_shown(log, f"{MOTIONS[1]}.{name}", places)
        )

    if (stiffest := trace.value("ground.stiffest_type")) is None:
        yield words("ground_type"), words("type_unknown")
    else:
        key = "type" if trace.value("ground.softest_type") == stiffest else "type_or_softer"
        has_base = trace.value("ground.base_reached")
        base = words("base_at", depth=_shown(log, "ground.base_depth", 2)) if has_base else words("no_base")
        yield (
            words("ground_type"),
            words(key, type=terms[str(stiffest)], period=_shown(log, "ground.period", 3), base=base),
        )
    occurs = trace.value("liquefaction.occurs")
    outcome = words("liquefies" if occurs else "unjudged" if occurs is None else "does_not_liquefy")
    yield (
        words("liquefaction"),
        outcome + (" " + words("potential", values=of_motions("potential", 1)) if occurs else ""),
    )
    water, read = number_of(log, "ground.water"), number_of(log, "log_water_depth")
    if water is None:
        yield words("water"), words("no_water")
    else:
        is_typed = (row := trace.step("ground.water").row) is not None and row.spec.name == "typed"
        key = "water_typed" if is_typed else "water_above" if read is not None and read < 0 else "water_read"
        yield words("water"), words(key, depth=f"{water:.2f}", read=_shown(log, "log_water_depth", 2, " m"))
    zone = terms.get(str(trace.value("liquefaction.zone")), "?")
    yield words("coefficients"), words("in_zone", values=of_motions("surface_coefficient", 3), zone=zone)


def _cautions(log: Member, slices: Sequence[Member], lang: str) -> Iterator[str]:
    if trace_of(log).value("log_is_inferred"):
        yield say("log_page.inferred", distance=_shown(log, "log_distance", 0))[lang]
    for row, roots in (
        (log, [f"{own}.surface_coefficient" for own in MOTIONS]),
        *((own, ["liquefaction.liquefies"]) for own in slices),
    ):
        found = premises(trace_of(row).evaluation, dict.fromkeys(roots, ALL_ROWS))
        yield from (sentence(own)[lang] for own in found if own.category == "assumption" and own.rows.any())
    end, deepest = (number_of(slices[-1], name) or 0 for name in ("slice_bottom", "liquefaction.deepest"))
    if end < deepest and not trace_of(log).value("ground.base_reached"):
        yield say("log_page.short", end=f"{end:g}", deepest=f"{deepest:g}")[lang]
    if any(trace_of(row).value("soil.is_very_soft") for row in slices):
        yield say("log_page.very_soft")[lang]


def _lines(
    log: Member, layers: Sequence[Member], slices: Sequence[Member], sources: Sources, lang: str
) -> Iterator[Line]:
    """Each formula for Vs once, the period, and the way to FL in the slice that is weakest."""
    firsts: dict[str, tuple[int, Member]] = {}
    for number, layer in enumerate(layers, 1):
        if row := trace_of(layer).step("ground.shear_velocity").row:
            firsts.setdefault(str(row.spec.name), (number, layer))
    for number, layer in firsts.values():
        yield from _line(say("log_page.layer", number=number)[lang], layer, "ground.shear_velocity", sources, lang)
    yield from _line("", log, "ground.period", sources, lang)
    factors = [
        (value, at, own)
        for at, row in enumerate(slices)
        for own in MOTIONS
        if (value := number_of(row, f"{own}.factor")) is not None
    ]
    if not factors:
        return
    _, at, motion = min(factors)
    subject = say(f"log_page.weakest_{motion}", depth=_shown(slices[at], "test_depth", 2))[lang]
    for name in (*_WORKED, *(f"{motion}.{own}" for own in _WORKED_FOR_A_MOTION)):
        yield from _line(subject, slices[at], name, sources, lang)
    yield from _line("", log, f"{motion}.potential", sources, lang)


def _line(subject: str, row: Member, name: str, sources: Sources, lang: str) -> Iterator[Line]:
    trace = trace_of(row)
    if (result := trace.literal(name)) is None:
        return
    rule, typeset = trace.kind.rules[name], typesetter(row.book, trace.kind, lang)
    parts = [typeset.label(name)]
    for formula in (own.expression for own in trace.workings(rule) if own.role == "formula"):
        if isinstance(formula, syntax.Name) and formula.id in trace.kind.relations:
            parts.append(link_formula(row.book, trace.kind.relations[formula.id], typeset))
        elif isinstance(formula, syntax.Name) and formula.id in trace.kind.rules:
            inner = (own.expression for own in trace.workings(trace.kind.rules[formula.id]) if own.role == "formula")
            parts += [typeset(each) for own in inner for each in (own, trace.with_numbers(own, TOLERANCE))]
        else:
            parts += [typeset(formula), typeset(trace.with_numbers(formula, TOLERANCE))]
    changed = [say("report.changed")[lang]] * bool(rule.definition.overlaid)
    source = " ".join([sources.cite(rule.spec.source, lang), evidence_of(row.book, rule, lang), *changed])
    yield Line(subject, Markup(" = ").join(dict.fromkeys([*parts, typeset(result)])), source)
