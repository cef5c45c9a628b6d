"""What a rule file may hold."""

import re
from typing import Annotated, Any, Literal, TypeVar

from pydantic import Field, StringConstraints, ValidationError, field_validator, model_validator

from retrofit.language.earlier_keys import EarlierInputKeys, EarlierMoveKeys
from retrofit.language.errors import RuleError, suggestion
from retrofit.language.messages import Message, relayed, say
from retrofit.language.model import Filled as Filled
from retrofit.language.model import Model as Model
from retrofit.language.yaml_source import Document

Language = Literal["ja", "en"]
Evidence = Literal["published", "reconstructed", "secondary", "recalled", "policy"]
ELEMENT = "element_id"
FIELD = re.compile(r"\{([a-z0-9_.]+)\}")
"""A name in braces, within a text that a rule file gives."""


class Text(Model):
    en: Filled
    ja: Filled

    @model_validator(mode="before")
    @classmethod
    def _one_text_serves_both(cls, data: Any) -> Any:
        return {"en": data, "ja": data} if isinstance(data, str) else data

    def __getitem__(self, language: str) -> str:
        return self.ja if language == "ja" else self.en


class Term(Text):
    """The wording of a code that an input or a rule can take."""

    aliases: tuple[str, ...] = ()


class Citation(Model):
    ref: Filled
    at: Text | None = None


class SourceSpec(Model):
    short: Text
    cite: Text
    self_evident: bool = False
    """Geometry and statics, which a reader checks by reading and no book can confirm."""


class DefaultSpec(Model):
    value: Filled
    why: Text
    source: Citation
    evidence: Evidence


NotationPart = Literal[
    "diameter", "bar_area", "total_area", "count", "spacing", "layers", "across", "grade", "latest", "plain"
]


class LinkSpec(Model):
    """From a row to others of its structure. Without `by`, `naming` or `same`, to all of those kinds."""

    title: Text
    note: Text | None = None
    kinds: tuple[Filled, ...] = Field(default=(), alias="from")
    """Whose rules may follow it. By default, those of every kind."""
    to: tuple[Filled, ...] = Field(min_length=1)
    by: str = ""
    """To the element that this row names in that input."""
    naming: str = ""
    """To the rows that name this row's element in that input."""
    same: str = ""
    """To the rows that name the same as this one in that input, or that have the same element_id."""
    ordered_by: Filled | None = None
    complete_when: Filled | None = None
    """Unless this is known to hold, the link may reach further rows that are not listed."""

    @property
    def column(self) -> str:
        return self.by or self.naming or self.same


class InputSpec(EarlierInputKeys):
    title: Text
    symbol: str = ""
    note: Text | None = None
    type: Literal["number", "count", "year", "boolean", "choice", "member", "list"] = "number"
    """A `member` names another row of the structure, and a `list` is laid out as rows. Rules see only that it is given."""
    list_of: str = ""
    """The input of one item of a list. A row that takes the list may have it in that column."""
    unit: str = ""
    range: tuple[Filled, Filled] | None = None
    choices: tuple[Filled, ...] = ()
    optional_choices: tuple[Filled, ...] = ()
    """Further choices, which a table may leave out. It is then out of range for them."""
    aliases: tuple[Filled, ...] = ()
    mentioned_as: tuple[Filled, ...] = ()
    """Words that make a blank boolean true, where a column that is only carried through has one in its header or cell."""
    not_mentioned_as: tuple[Filled, ...] = ()
    """Longer words that hold one of those, and mean something else."""
    not_about: tuple[Filled, ...] = ()
    """Other things. A header or a phrase that names one is not about this member."""
    at_best: Literal["blank", "true", "false"] | None = None
    """Its most favourable case. A member that fails even so is ng, although its cell says that it is not known."""
    confirms: bool = False
    """A boolean whose cell may name columns instead. Their cells are then marked as confirmed."""
    worst_first: tuple[Filled, ...] = ()
    """Of a choice that `varies`: the structure takes the first of these that any of its rows has."""
    carried: bool = False
    """Also copied to the results as typed. A cell that cannot be read is then a blank with a warning."""
    default: DefaultSpec | None = None
    notation: dict[NotationPart, Filled] = Field(default_factory=dict)
    """Where each part of a drawing's notation, such as 2-D16@300, goes when it is typed in this column."""
    from_members: (
        Literal[
            "verdict",
            "utilisation",
            "failure_mode",
            "present",
            "failing",
            "count",
            "unread",
            "disagreement",
            "lookalike",
            "decided",
            "ranked",
            "short",
            "least_margin",
            "names_differ",
        ]
        | None
    ) = None
    """A fact of a structure that comes from its governing member or its rows, and is never read from a file.
    `lookalike` is of a member: a column that was not recognised resembles an input that is blank in its row."""
    grid_column: str = ""
    """The column of a --hazard grid that fills it."""
    of_kinds: tuple[Filled, ...] = ()
    """The kinds that a `member` names, or that have a `formula` although none of their rules reads it."""
    open_start_of: str = ""
    """An input. This boolean is true where only its `latest` is given, and that input is then a range."""
    formula: Filled | None = None
    """One function across a link. The input is then never typed, and is given where that has a value."""
    from_names: Literal["place", "abutment", "doubt", "layout"] | None = None
    """What the rows' names tell: where a line stands, that it is on an abutment, that a name may mean another, or what
    follows from the decks' lists."""
    from_log: bool = False
    """What a boring log gives to the rows that are made of it."""
    shared: bool = False
    """A fact of the site. A row without it takes that of its structure's other rows, if they agree."""
    varies: bool = False
    """A fact of a structure on which its rows may differ."""
    observation: bool = False
    """A test result: no rule reads it, and it is carried through to the results."""

    @property
    def takes_names(self) -> bool:
        return self.is_text or self.confirms

    @property
    def is_text(self) -> bool:
        return self.type in ("member", "list")

    @property
    def is_typed(self) -> bool:
        origins = (self.from_members, self.formula, self.from_names, self.from_log, self.open_start_of)
        return not (any(origins) or self.is_worked_out)


class RowSpec(Model):
    name: Filled
    when: Filled | None = None
    then: Filled | None = None
    otherwise: Filled | None = None
    why: Text | None = None
    flag: Literal["advisory", "assumption"] | None = None
    needs: tuple[Filled, ...] = ()
    """Inputs to report as missing where this row is taken and they are blank."""


class ColumnSpec(Model):
    """What one column of a table has of its own. The rest is the table's."""

    title: Text | None = None
    symbol: str = ""
    note: Text | None = None
    unit: str | None = None
    range: tuple[Filled, Filled] | None = None
    source: Citation | None = None
    evidence: Evidence | None = None


class TableSpec(Model):
    of: Filled
    points: tuple[tuple[Filled, Filled], ...] = ()
    outside: Literal["out_of_range", "hold"] = "out_of_range"
    values: dict[str, Filled] = Field(default_factory=dict)
    columns: dict[str, ColumnSpec] = Field(default_factory=dict)
    """With `rows`, a table of several columns. Each becomes a rule of that name."""
    rows: dict[str, tuple[Filled, ...]] = Field(default_factory=dict)

    @field_validator("columns", mode="before")
    @classmethod
    def _names_suffice(cls, columns: Any) -> Any:
        return {str(name): {} for name in columns} if isinstance(columns, list) else columns


class CallSpec(Model):
    call: Filled
    arguments: dict[str, Filled] = Field(alias="with")
    over: str = ""
    """For a procedure that takes a group: an ordered link, whose rows are solved together."""


class BoundSpec(Model):
    of: Filled
    at_most: Filled


class OutputSpec(Model):
    of: Filled
    name: Filled


FORMS = (
    "value",
    "formula",
    "first_of",
    "table",
    "decision",
    "procedure",
    "output",
    "check",
    "verdict",
    "requires",
    "scope",
    "guard",
    "advisory",
)


CONDITION_FORMS = ("requires", "scope")
REQUIREMENT_FORMS = ("check", "verdict", *CONDITION_FORMS)
DECIDING_FORMS = (*REQUIREMENT_FORMS, "guard", "advisory")


class RuleSpec(Model):
    title: Text | None = None
    symbol: str = ""
    note: Text | None = None
    applies_to: tuple[Filled, ...] = ()
    applies_when: Filled | None = None
    valid_when: Filled | None = None
    unit: str | None = None
    range: tuple[Filled, Filled] | None = None
    evaluated_in: dict[str, str] = Field(default_factory=dict)
    gives: Filled | None = None
    """The unit that an empirical formula's result is in, where that is not `unit`."""

    value: Filled | None = None
    formula: Filled | None = None
    first_of: tuple[Filled, ...] | None = Field(default=None, min_length=2)
    """The first of these that is given. The last is any expression."""
    table: TableSpec | None = None
    decision: tuple[RowSpec, ...] | None = None
    procedure: CallSpec | None = None
    output: OutputSpec | None = None
    check: Filled | None = None
    verdict: tuple[RowSpec, ...] | None = None
    requires: Filled | None = None
    scope: Filled | None = None
    guard: Filled | None = None
    advisory: Filled | None = None

    bound: BoundSpec | None = Field(default=None, exclude=True)
    """Short for a guard on a value that a row supplies."""
    internal: bool = False
    """Plumbing, which the rule book and the reports leave out."""
    shown: bool = False
    """Of an overlay's own rule: it is there to be looked at, and need not serve a check."""
    detailing: bool = False
    shows_values: bool = False
    """Of a `scope`: what is computed outside it still holds, and only the checks do not."""
    blame: Filled | None = None
    needs: tuple[Filled, ...] = ()
    """The inputs to report as missing where `requires` does not hold."""
    doubts: tuple[Filled, ...] = ()
    """Inputs that `requires` doubts. It also holds where a row confirms one of them by name."""
    quotes: tuple[Filled, ...] = ()
    """Numbers that follow the note of a `requires` or a guard that does not hold."""
    measure_assumes: Text | None = None
    """With this, a measure is sized although `requires` does not hold."""
    source: Citation
    evidence: Evidence

    @model_validator(mode="before")
    @classmethod
    def _bound_is_a_guard(cls, data: Any) -> Any:
        if not (isinstance(data, dict) and isinstance(bound := data.get("bound"), dict)):
            return data
        name, limit = bound.get("of"), bound.get("at_most")
        return {"guard": f"{name} <= {limit}", "applies_when": f"given({name})", "blame": name} | data

    @property
    def decides(self) -> bool:
        return any(form in DECIDING_FORMS for form in self.forms)

    @property
    def forms(self) -> list[str]:
        return [form for form in FORMS if getattr(self, form) is not None]


class ComparisonSpec(Model):
    """Alternative methods for one quantity, which the report sets side by side."""

    title: Text
    methods: tuple[Filled, ...]
    governing: Filled | None = None
    note: Text | None = None


class MoveSpec(EarlierMoveKeys):
    take: dict[str, Filled]
    """Each input, and the expression that gives it from the row as it was typed."""
    when: Filled | None = None
    """The move is made unless this is known to be false."""


class SplitSpec(Model):
    """A row whose input `by` is `at` stands for several members. Each has its own name as that input."""

    by: Filled
    at: Filled
    members: dict[str, tuple[MoveSpec, ...]]


class DerivationSpec(Model):
    """Other rules read `by` in place of an input, except those on which `by` itself rests."""

    by: Filled
    when: Filled
    """Where the input counts as given although its cell is blank."""


class WorksSpec(Model):
    """What sizing needs to know of a kind, whichever the measure."""

    as_built: dict[str, Filled] = Field(default_factory=dict)
    """Inputs that keep a rule's value from before the measure."""
    rise: Filled | None = None
    """The ratio that stands beside every recommendation."""
    burden: Filled | None = None
    """The ratio of what carries the member. Sizing prefers a measure that keeps it within 1, and says what it comes to."""
    relief: Filled | None = None
    """The input to lower, where no measure works, until the best one does."""
    limits: tuple[Filled, ...] = ()
    """Conditions to name, where no measure works, if they stopped some size."""
    compared_by: tuple[Filled, ...] = ()
    unusual: Filled | None = None
    """Where this holds of a measure, or none works, the load is tried on further piers too."""

    @property
    def rule_ids(self) -> list[str]:
        return [
            *self.as_built,
            *self.as_built.values(),
            *self.limits,
            *self.compared_by,
            *filter(None, [self.rise, self.burden, self.relief, self.unusual]),
        ]


class MarginSpec(Model):
    of: Filled
    at_least: Filled
    unless: str = ""
    """Members of which this is true are not ranked."""

    @property
    def rule_ids(self) -> list[str]:
        return [name for name in (self.of, self.at_least, self.unless) if name]


class KindSpec(Model):
    """A kind of member names its mode and strength. The one kind for whole structures names its class and priority."""

    title: Text
    aliases: tuple[Filled, ...] = ()
    failure_mode: str = ""
    lateral_strength: str = ""
    margin: MarginSpec | None = None
    """The rule by which its members are ranked in columns.csv, the least first, and the one that it should reach."""
    screening: str = ""
    priority: str = ""
    incomplete: str = ""
    """Where this holds, a structure is not ok although each listed member is."""
    reported: dict[str, Filled] = Field(default_factory=dict)
    """Further columns of structures.csv, each with the rule that fills it."""
    era: str = ""
    outstanding: tuple[Filled, ...] = ()
    """What the summary's charts count structures by: a choice, and conditions."""
    from_log: bool = False
    """Its rows are made of a boring log. They are no members, and `summary` has their results."""
    split: SplitSpec | None = None
    derives: dict[str, DerivationSpec] = Field(default_factory=dict)
    lays_out: tuple[Filled, ...] = ()
    """Of the deck: the inputs that its lines take from it. It needs no check, and is ok where nothing withholds that."""
    works: WorksSpec = WorksSpec()
    remedy: tuple[Filled, ...] = ()
    summary: tuple[Filled, ...] = ()
    demand: tuple[Filled, ...] = ()
    before_and_after: tuple[Filled, ...] = ()
    """Both are in rules that release 0.1 stored, and nothing reads them."""
    curve: tuple[tuple[Filled, Filled], ...] = ()
    """The corners of the load-displacement line, as displacement and force. `curve_demand` is drawn across it."""
    curve_demand: tuple[Filled, ...] = ()
    foundation: tuple[Filled, ...] = ()
    """What a measure adds to the load on the foundation."""
    comparisons: tuple[ComparisonSpec, ...] = ()
    predictions: tuple[Filled, ...] = ()
    """Strengths that `validate` compares with a test's peak load."""
    observed: dict[str, Filled] = Field(default_factory=dict)
    """Further results of a test, each with the rule that `validate` compares it with."""
    not_checked: tuple[Text, ...] = ()
    example: dict[str, str] = Field(default_factory=dict)
    example_in_bridge: dict[str, str] = Field(default_factory=dict)
    """Its row of the one example bridge that a deck describes. The rows are named D1, P1 and so on, after their kinds."""

    @property
    def results(self) -> dict[str, str]:
        keys = ("screening", "priority") if self.priority else ("failure_mode", "lateral_strength")
        return {key: getattr(self, key) for key in keys if self.priority or getattr(self, key)}

    @property
    def rule_ids(self) -> list[str]:
        compared = [name for c in self.comparisons for name in (*c.methods, c.governing) if name]
        shown = (*self.remedy, *self.summary, *self.foundation)
        drawn = (*(name for corner in self.curve for name in corner), *self.curve_demand)
        others = filter(None, [self.incomplete, *self.reported.values(), self.era, *self.outstanding])
        return [
            *self.results.values(),
            *shown,
            *drawn,
            *compared,
            *self.predictions,
            *others,
            *self.observed.values(),
            *self.works.rule_ids,
            *self.lays_out,
            *(self.margin.rule_ids if self.margin else ()),
        ]


class MeasureSpec(Model):
    """One family of retrofit measures. Every name in it is a rule or an input of the kinds that it applies to."""

    applies_to: tuple[Filled, ...]
    recommendation: Filled
    preference: int
    offered_when: Filled | None = None
    ruled_out_by: tuple[Filled, ...] = ()
    sizes: tuple[dict[str, tuple[Filled, ...]], ...] = ()
    """Every combination of one position from each group is tried. A dash leaves a column as it is."""
    ladder: dict[str, tuple[Filled, ...]] = Field(default_factory=dict)
    """One more group, from light to heavy, of which more does no harm. Each size is first tried on its top rung."""
    at_least: dict[str, Filled] = Field(default_factory=dict)
    at_most: dict[str, Filled] = Field(default_factory=dict)
    """Inputs that a rule works out. An element takes the greatest, or the least, over its members."""
    lightest_by: tuple[Filled, ...] = ()
    drawing: tuple[Text, ...] = ()
    """The size in words, with names in braces. A part that names something without a value is left out."""
    buildable: tuple[Filled, ...] = ()
    replaces: bool = False
    """Whether its sizes may overwrite cells that are filled."""
    moves: dict[str, Filled] = Field(default_factory=dict)
    moves_when: Filled | None = None
    quantities: tuple[Filled, ...] = ()
    rates: tuple[Filled, ...] = ()
    """Forces, and quantities per unit of area, which cannot be added up over an inventory."""
    cost: Filled | None = None
    advice: Text
    source: Citation
    evidence: Evidence

    @property
    def conditions(self) -> list[str]:
        return [name for name in (self.offered_when, self.moves_when, *self.ruled_out_by, *self.buildable) if name]

    @property
    def rule_ids(self) -> list[str]:
        columns = [name for group in (*self.sizes, self.ladder) for name in group]
        columns += [
            name for pairs in (self.moves, self.at_least, self.at_most) for pair in pairs.items() for name in pair
        ]
        columns += [name for part in self.drawing for name in FIELD.findall(part.en + part.ja)]
        return [
            *self.conditions,
            *columns,
            *self.lightest_by,
            *self.rates,
            *self.quantities,
            *filter(None, [self.cost]),
        ]


class ClauseSpec(Text):
    when: Filled | None = None


class StatementSpec(Model):
    """At most one clause of a sentence in a column of structures.csv."""

    column: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
    sentence: int
    first_of: tuple[ClauseSpec, ...]


class CaseSpec(Model):
    """A test of the rules: one member, as an inventory would give it, and what it must come to."""

    name: Filled
    given: dict[str, str]
    expect: dict[str, Filled] = Field(min_length=1)
    tolerance: Filled = "0.1 %"


class BarSpec(Model):
    diameter: float
    area: float


class GradeSpec(Model):
    strength: float
    plain: bool | None = None
    """Whether its bars are plain round ones. None where the grade does not tell."""

    @model_validator(mode="before")
    @classmethod
    def _strength_suffices(cls, data: Any) -> Any:
        return data if isinstance(data, dict | cls) else {"strength": data}


class VariantSpec(Model):
    """One of several packs that share a file's rules. Its title and subscript are added to each rule's."""

    title: Text | None = None
    subscript: str = ""


class StepSpec(Model):
    title: Text
    concludes: tuple[Filled, ...]
    """The step works these out, with whatever they need that no earlier step has."""


class WorkingSpec(Model):
    """The order in which a kind's calculation is set out."""

    steps: tuple[StepSpec, ...] = ()
    side_by_side: dict[str, VariantSpec] = Field(default_factory=dict)
    """Packs whose rules of one name share a row."""
    record: tuple[Filled, ...] = ()
    """The rows of the one-page design record (設計調書)."""

    @property
    def conclusions(self) -> list[str]:
        return [name for step in self.steps for name in step.concludes]


PackName = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]


class FileSpec(Model):
    written_for: Annotated[str, StringConstraints(pattern=r"^\d{1,3}\.\d{1,3}(\.\d+)?$")] | None = None
    """Of an overlay: the release whose names it knows."""
    internal: bool = False
    """Whether all of its rules are."""
    pack: PackName | None = None
    packs: dict[PackName, VariantSpec] = Field(default_factory=dict)
    applies_to: tuple[Filled, ...] = ()
    sources: dict[str, SourceSpec] = Field(default_factory=dict)
    terms: dict[str, Term] = Field(default_factory=dict)
    kinds: dict[str, KindSpec] = Field(default_factory=dict)
    recommendations: dict[Literal["ok", "ng", "invalid", "needs_data", "out_of_range"], Filled] = Field(
        default_factory=dict
    )
    bars: dict[str, BarSpec] = Field(default_factory=dict)
    grades: dict[str, GradeSpec] = Field(default_factory=dict)
    measures: dict[str, MeasureSpec] = Field(default_factory=dict)
    statements: dict[str, StatementSpec] = Field(default_factory=dict)
    workings: dict[str, WorkingSpec] = Field(default_factory=dict)
    links: dict[str, LinkSpec] = Field(default_factory=dict)
    inputs: dict[str, InputSpec] = Field(default_factory=dict)
    rules: dict[str, RuleSpec] = Field(default_factory=dict)
    tests: tuple[CaseSpec, ...] = ()


Schema = TypeVar("Schema", bound=Model)
_REMEDIES = {"source": "rule.add_source", "evidence": "rule.add_evidence"}
_SHAPES = {"model_type": "rule.pairs", "dict_type": "rule.pairs", "tuple_type": "rule.list"}


def validated(document: Document, schema: type[Schema]) -> Schema:
    try:
        return schema.model_validate(document.content)
    except ValidationError as failure:
        # A misspelt key also shows as a missing one; the misspelling is the better message.
        error = min(failure.errors(), key=lambda e: e["type"] != "extra_forbidden")
        path = error["loc"]
        key, owner = (
            str(path[-1]) if path else say("rule.the_file"),
            ".".join(map(str, path[:-1])) or say("rule.the_file"),
        )
        if error["type"] == "extra_forbidden":
            models: list[type[Model]] = [*Model.__subclasses__(), InputSpec, MoveSpec]
            keys = {field.alias or name for model in models for name, field in model.model_fields.items()}
            message = say(
                "rule.unknown_key", key=key, owner=owner, hint=suggestion(key, keys - {key}, say("rule.quote_commas"))
            )
        elif error["type"] == "missing":
            message = say("rule.missing_key", owner=owner, key=key, remedy=say(_REMEDIES.get(key, "rule.add_it")))
        elif error["type"] in _SHAPES:
            message = say("rule.wrong_shape", key=key, shape=say(_SHAPES[error["type"]]))
        else:
            # A validator of our own gives its Japanese in the context.
            ja = error.get("ctx", {}).get("ja") or relayed(error["msg"]).ja
            cause = Message(error["msg"].replace("Input should", "it should"), ja)
            message = say("rule.wrong_value", key=key, cause=cause, found=error["input"])
        raise RuleError(document.place(*path), message) from None
