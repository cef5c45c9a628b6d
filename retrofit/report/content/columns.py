"""The columns that stand side by side: each member, before and after its measure, under each type of motion."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from markupsafe import Markup

from retrofit.audit.calculation import Calculation, Slot, Subject
from retrofit.engine.column import Status
from retrofit.engine.trace import Trace
from retrofit.language.printing import ratio_text
from retrofit.report.content.typesetting import Typesetter
from retrofit.wording import say

NOTHING = Markup("–")


@dataclass(frozen=True)
class Cell:
    text: Markup
    style: str = ""
    span: int = 1


def value_cell(trace: Trace, name: str, typeset: Typesetter, with_sides: bool = False) -> Cell:
    """A value without its unit, or a requirement's outcome. `with_sides` adds a check's demand and limit."""
    step, terms, lang = trace.step(name), trace.book.ruleset.terms, typeset.lang
    if step.status == Status.NOT_APPLICABLE:
        return Cell(NOTHING)
    if step.status != Status.KNOWN:
        return Cell(Markup.escape(say(f"formula.{step.status.name.lower()}")[lang]), "open")
    is_check = name in trace.kind.rules and trace.kind.rules[name].form == "check"
    if name not in trace.outcomes and not (is_check and trace.value(name) is False):
        return Cell(typeset.bare(step.literal) + {"supplied": "†", "assumed": "*"}.get(step.origin, ""))
    # A check that fails outside its method's scope is no NG, and takes the member's verdict.
    outcome = trace.outcomes.get(name, trace.verdict).code
    text = Markup.escape(terms[outcome][lang])
    if is_check:
        check = trace.check(name)
        text = Markup("{} {}").format(ratio_text(check.ratio), text).strip()
        if with_sides:
            sides = typeset.bare(check.demand), "≤" if outcome == "ok" else ">", typeset.bare(check.limit)
            text = Markup("{} {}\u00a0{}\n{}").format(*sides, text)
    return Cell(text, "failed" if outcome == "ng" else "")


def _has_variants(calculation: Calculation) -> bool:
    """A railway's frame has none of the highway's types of motion, and must not seem to be judged by them."""
    return any(
        len(calculation.variants(name)) > 1 and (calculation.slots(name) or subject.trace.value(name) is not None)
        for subject in calculation.subjects
        for name in (*subject.needs, *calculation.spec.record)
    )


class Columns:
    def __init__(self, calculation: Calculation, in_order: Sequence[Subject], lang: str) -> None:
        self.calculation, self.subjects, self.lang = calculation, in_order, lang
        packs = calculation.spec.side_by_side if _has_variants(calculation) else {}
        self.variants = {pack: spec.title[lang] if spec.title else pack for pack, spec in packs.items()}
        self.each = max(len(self.variants), 1)
        self.count = len(in_order) * self.each

    def _stage(self, subject: Subject) -> str:
        has_measure = any(other.before and other.label == subject.label for other in self.subjects)
        return say("report.after" if subject.before else "report.before")[self.lang] if has_measure else ""

    @property
    def headers(self) -> list[list[Cell]]:
        rows = [
            [
                Cell(Markup.escape(label[:40]), span=len(list(own)) * self.each)
                for label, own in groupby(s.label for s in self.subjects)
            ]
        ]
        if any(subject.before for subject in self.subjects):
            rows.append([Cell(Markup.escape(self._stage(subject)), span=self.each) for subject in self.subjects])
        if self.variants:
            rows.append([Cell(Markup.escape(title)) for _ in self.subjects for title in self.variants.values()])
        return rows

    def cells(self, name: str, cell_of: Callable[[Slot], Cell]) -> list[Cell]:
        """A value that is the same for both types of motion, or for all columns, is written once."""
        names = self.calculation.variants(name)
        rows = [_merged(cell_of((subject, own)) for own in names) for subject in self.subjects]
        cells = [Cell(cell.text, cell.style, cell.span * self.each // len(names)) for row in rows for cell in row]
        return _merged(cells) if len({cell.text for cell in cells}) == 1 else cells

    def describe(self, own: Sequence[Slot], every: Sequence[Slot]) -> list[str]:
        """Which of the cells these are, or nothing if they are all of them."""

        def traits(slot: Slot) -> tuple[str, str, str]:
            return slot[0].label, self._stage(slot[0]), self.variants.get(slot[1].partition(".")[0], "")

        mine, others = [traits(slot) for slot in own], {traits(slot) for slot in every if slot not in own}
        for axes in ((), (1,), (0,), (2,), (0, 1), (1, 2), (0, 2), (0, 1, 2)):
            named = dict.fromkeys(" ".join(each[axis] for axis in axes) for each in mine)
            is_nameless = axes and not all(map(str.strip, named))
            if not is_nameless and not any(" ".join(each[axis] for axis in axes) in named for each in others):
                break
        return [text.strip() for text in named if text.strip()]


def _merged(cells: Iterable[Cell]) -> list[Cell]:
    groups = (list(same) for _, same in groupby(cells, key=lambda cell: cell.text))
    return [Cell(same[0].text, max(cell.style for cell in same), sum(cell.span for cell in same)) for same in groups]
