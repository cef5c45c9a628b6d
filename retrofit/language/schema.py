"""What a rule file may hold."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, ValidationError, model_validator

from retrofit.language.errors import RuleError, suggestion
from retrofit.language.yaml_source import Document

Language = Literal["ja", "en"]
Evidence = Literal["published", "reconstructed", "secondary", "recalled", "policy"]
Filled = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, populate_by_name=True, defer_build=True)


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


class DefaultSpec(Model):
    value: Filled
    why: Text
    source: Citation
    evidence: Evidence


class InputSpec(Model):
    title: Text
    symbol: str = ""
    note: Text | None = None
    type: Literal["number", "count", "boolean", "choice"] = "number"
    unit: str = ""
    range: tuple[Filled, Filled] | None = None
    choices: tuple[Filled, ...] = ()
    aliases: tuple[Filled, ...] = ()
    default: DefaultSpec | None = None
    observation: bool = False
    """A test result: no rule reads it, and it is carried through to the results."""


class RowSpec(Model):
    name: Filled
    when: Filled | None = None
    then: Filled | None = None
    otherwise: Filled | None = None
    why: Text | None = None
    flag: Literal["advisory", "assumption"] | None = None


class TableSpec(Model):
    of: Filled
    points: tuple[tuple[Filled, Filled], ...] = ()
    outside: Literal["out_of_range", "hold"] = "out_of_range"
    values: dict[str, Filled] = Field(default_factory=dict)


class CallSpec(Model):
    call: Filled
    arguments: dict[str, Filled] = Field(alias="with")


class OutputSpec(Model):
    of: Filled
    name: Filled


FORMS = ("value", "formula", "table", "decision", "procedure", "output", "check", "verdict", "guard", "advisory")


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

    value: Filled | None = None
    formula: Filled | None = None
    table: TableSpec | None = None
    decision: tuple[RowSpec, ...] | None = None
    procedure: CallSpec | None = None
    output: OutputSpec | None = None
    check: Filled | None = None
    verdict: tuple[RowSpec, ...] | None = None
    guard: Filled | None = None
    advisory: Filled | None = None

    detailing: bool = False
    blame: Filled | None = None
    source: Citation
    evidence: Evidence

    @property
    def forms(self) -> list[str]:
        return [form for form in FORMS if getattr(self, form) is not None]


class ComparisonSpec(Model):
    """Alternative methods for one quantity, which the report sets side by side."""

    title: Text
    methods: tuple[Filled, ...]
    governing: Filled | None = None


class KindSpec(Model):
    title: Text
    aliases: tuple[Filled, ...] = ()
    failure_mode: Filled
    lateral_strength: Filled
    recommendation: Filled
    remedy: tuple[Filled, ...] = ()
    summary: tuple[Filled, ...] = ()
    comparisons: tuple[ComparisonSpec, ...] = ()
    not_checked: tuple[Text, ...] = ()

    @property
    def rule_ids(self) -> list[str]:
        compared = [name for c in self.comparisons for name in (*c.methods, c.governing) if name]
        return [self.failure_mode, self.lateral_strength, self.recommendation, *self.remedy, *self.summary, *compared]


class FileSpec(Model):
    pack: Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")] | None = None
    applies_to: tuple[Filled, ...] = ()
    sources: dict[str, SourceSpec] = Field(default_factory=dict)
    terms: dict[str, Term] = Field(default_factory=dict)
    kinds: dict[str, KindSpec] = Field(default_factory=dict)
    recommendations: dict[Literal["ok", "ng", "invalid", "needs_data", "out_of_range"], Filled] = Field(
        default_factory=dict
    )
    inputs: dict[str, InputSpec] = Field(default_factory=dict)
    rules: dict[str, RuleSpec] = Field(default_factory=dict)


Schema = TypeVar("Schema", bound=Model)
_EXAMPLES = {
    "source": "Add one, such as source: {ref: owner, at: design manual}.",
    "evidence": "Add one of: published, reconstructed, secondary, recalled, policy.",
}
_SHAPES = {"model_type": "key: value pairs", "dict_type": "key: value pairs", "tuple_type": "a list"}


def validated(document: Document, schema: type[Schema]) -> Schema:
    try:
        return schema.model_validate(document.content)
    except ValidationError as failure:
        # A misspelt key also shows as a missing one; the misspelling is the better message.
        error = min(failure.errors(), key=lambda e: e["type"] != "extra_forbidden")
        path = error["loc"]
        key, owner = str(path[-1]) if path else "the file", ".".join(map(str, path[:-1])) or "the file"
        if error["type"] == "extra_forbidden":
            keys = {
                field.alias or name for model in Model.__subclasses__() for name, field in model.model_fields.items()
            }
            message = f"'{key}' is not a key of {owner}.{suggestion(key, keys - {key}, 'Quote text that has a comma.')}"
        elif error["type"] == "missing":
            message = f"{owner} has no '{key}'. {_EXAMPLES.get(key, 'Add it.')}"
        elif error["type"] in _SHAPES:
            message = f"{key} must be {_SHAPES[error['type']]}. Check the indentation."
        else:
            message = f"{key}: {error['msg'].replace('Input should', 'it should')}, not {error['input']!r}."
        raise RuleError(document.place(*path), message) from None
