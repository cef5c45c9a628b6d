"""What differs between the inputs, rules and sign-offs of two runs, as changes that can be made or undone one at a time."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from pathlib import PurePosixPath

import polars as pl

from retrofit.inventory.model import BORING, DERIVED, HIGH, LOG, LOG_DISTANCE, LOW, NAMED, TYPED, VALUE, Inventory
from retrofit.language.book import RuleBook
from retrofit.language.compiler import compile_book, compile_kinds
from retrofit.language.constants import quantity
from retrofit.language.messages import Message, joined
from retrofit.language.ruleset import RuleDefinition, RuleSet
from retrofit.language.schema import DECIDING_FORMS, RuleSpec
from retrofit.language.signoff import SignOff
from retrofit.mechanics import PROCEDURES
from retrofit.wording import tell

KEY = ["structure_id", "member_id"]
_WORDING = {"title", "symbol", "note", "source", "evidence", "advice", "aliases", "applies_to", "internal"}
MOST_TRIED_APART = 12
"""More changes than this to the built-in rules, or by one built-in overlay, are first tried as one."""
Key = tuple[str, str]


@dataclass(frozen=True)
class Side:
    book: RuleBook
    inventory: Inventory


@dataclass(frozen=True)
class Change:
    category: str
    name: str
    carry: Callable[[Side, Side], Side]
    """The first side, with this one thing as the second has it."""
    detail: Callable[[str], str | None]
    """What changed for a structure, or None where nothing did."""
    title: str = ""
    keys: tuple[Key, ...] = ()
    """The definitions that it stands for."""
    parts: tuple["Change", ...] = ()
    """Of a release: its changes that can be made apart, each to one definition."""


def changes_between(old: Side, new: Side) -> list[Change]:
    return [
        *_changed_members(old, new),
        *_changed_inputs(old, new),
        *_changed_rules(old, new),
        *_changed_signoffs(old, new),
    ]


def _worded(value: object, *sides: Side) -> Message:
    """A code as it is in English, with its term in Japanese."""
    if str(value).lower() in ("true", "false"):
        return Message(str(value), tell("audit.holds" if str(value).lower() == "true" else "audit.does_not_hold").ja)
    for ruleset in (side.book.ruleset for side in sides):
        if (code := str(value).strip('"')) in ruleset.terms:
            return Message(str(value), ruleset.terms[code].ja)
        if code in ruleset.kinds:
            return Message(code, ruleset.kinds[code].spec.title.ja)
    return Message.of(value)


def _with_table(side: Side, table: pl.DataFrame) -> Side:
    return replace(side, inventory=replace(side.inventory, table=table))


def _of_member(member: str | None, change: str) -> Message:
    return joined(": ", (member or tell("audit.ledger_row"), change))


def _changed_members(old: Side, new: Side) -> Iterator[Change]:
    """A member that was added or removed, or whose kind, element or validity changed, counts as a whole."""
    # Runs of 0.2 and earlier derived no element_id.
    is_derived = [DERIVED in side.inventory.table.columns for side in (old, new)]
    identity = [*KEY, "kind", "valid", *["element_id"][: len(set(is_derived)) == 1]]

    def only(side: Side, other: Side) -> pl.DataFrame:
        return side.inventory.table.join(other.inventory.table, on=identity, how="anti", nulls_equal=True)

    def carry(base: Side, other: Side) -> Side:
        common = base.inventory.table.join(other.inventory.table, on=identity, how="semi", nulls_equal=True)
        # They are numbered apart, so that no problem of the other run's rows is taken for theirs.
        taken = only(other, base).with_columns(source=pl.lit(0, pl.Int64), row=-1 - pl.int_range(pl.len()))
        return _with_table(base, pl.concat([common, taken], how="diagonal"))

    gone, added = (
        only(a, b).rows_by_key("structure_id", named=True, include_key=True) for a, b in ((old, new), (new, old))
    )

    def differences(*rows: dict[str, object]) -> Message:
        labels = {"kind": tell("heading.kind"), "valid": tell("audit.valid"), "element_id": tell("audit.element_id")}
        values = {
            key: joined(
                " -> ", (tell("audit.blank") if row[key] is None else _worded(row[key], new, old) for row in rows)
            )
            for key in identity
            if rows[0][key] != rows[1][key]
        }
        return joined(", ", (joined(" ", (labels[key], text)) for key, text in values.items()))

    def detail(structure: str) -> str | None:
        before, after = ({row["member_id"]: row for row in rows.get(structure, [])} for rows in (gone, added))
        words = {
            member: tell("audit.added")
            if member not in before
            else tell("audit.removed")
            if member not in after
            else differences(before[member], after[member])
            for member in {**before, **after}
        }
        return joined("; ", (_of_member(member, word) for member, word in words.items())) or None

    if gone or added:
        yield Change("members", tell("audit.rows"), carry, detail)


def _columns_of(name: str, *sides: Side) -> dict[str, pl.DataType]:
    tables, names = [side.inventory.table for side in sides], [prefix + name for prefix in (VALUE, LOW, HIGH)]
    names += [NAMED + BORING, LOG, LOG_DISTANCE] if name == BORING else []
    columns = (table.get_column(own, default=None) for own in names for table in tables)
    return {column.name: column.dtype for column in columns if column is not None}


def _paired(name: str, base: Side, other: Side) -> pl.DataFrame:
    """The base's rows with one input's columns, and beside them, with the suffix _other, those of the same member."""
    columns = _columns_of(name, base, other)
    left, right = (
        side.inventory.table.select(
            *KEY,
            *(
                pl.col(c) if c in side.inventory.table.columns else pl.lit(None, dtype).alias(c)
                for c, dtype in columns.items()
            ),
        )
        for side in (base, other)
    )
    right = right.unique(KEY, keep="first").with_columns(matched=True)
    return left.join(right, on=KEY, how="left", suffix="_other", maintain_order="left")


def _carry_input(name: str, base: Side, other: Side) -> Side:
    taken = _paired(name, base, other).select(
        pl.when("matched").then(f"{c}_other").otherwise(c).alias(c) for c in _columns_of(name, base, other)
    )
    return _with_table(base, base.inventory.table.with_columns(taken))


def _changed_inputs(old: Side, new: Side) -> Iterator[Change]:
    nodes = {
        name: node for side in (old, new) for kind in side.book.kinds.values() for name, node in kind.nodes.items()
    }
    # What came across a link is worked out again in every trial, so it is an effect and never a cause.
    linked = {name for side in (old, new) for kind in side.book.kinds.values() for name in kind.relations}
    typed = {column.name for side in (old, new) for column in side.inventory.table if column.count()}
    for name, node in nodes.items():
        if (name in linked and TYPED + name not in typed) or not (columns := _columns_of(name, old, new)):
            continue
        differs = pl.any_horizontal(pl.col(column).ne_missing(pl.col(f"{column}_other")) for column in columns)
        details: dict[str, str] = {}
        for row in _paired(name, old, new).filter("matched", differs).iter_rows(named=True):
            values = (
                [row[column + suffix] for column in columns if row[column + suffix] is not None]
                for suffix in ("", "_other")
            )
            shown = (
                joined(
                    tell("audit.to"),
                    (quantity(v, node.unit) if isinstance(v, float) else _worded(v, new, old) for v in side),
                )
                or tell("audit.blank")
                for side in values
            )
            text = _of_member(row["member_id"], joined(" -> ", shown))
            text = joined("; ", filter(None, (details.get(row["structure_id"]), text)))
            details[row["structure_id"]] = (
                tell("audit.changed") if name == BORING else text
            )  # a log is too long to show
        if details:
            yield Change("input", name, partial(_carry_input, name), details.get, Message.of(node.title))


def _meanings(ruleset: RuleSet) -> dict[Key, list[object]]:
    """Each definition without its wording, which decides nothing."""
    found: dict[Key, list[object]] = {}
    for rule in ruleset.rules:
        found.setdefault(("rule", rule.id), []).append((rule.kinds, rule.spec.model_dump(exclude=_WORDING)))
    found |= {
        ("default", name): [item.spec.default.value] for name, item in ruleset.inputs.items() if item.spec.default
    }
    return found | {
        ("measure", name): [m.spec.applies_to, m.spec.model_dump(exclude=_WORDING)]
        for name, m in ruleset.measures.items()
    }


def _as_value(spec: RuleSpec) -> RuleSpec:
    if not spec.decides:
        return spec
    kept = ("title", "applies_when", "valid_when", "evaluated_in", "source", "evidence")
    return RuleSpec(formula=getattr(spec, spec.forms[0]), **{key: getattr(spec, key) for key in kept})


def _with(rule: RuleDefinition, **values: object) -> RuleDefinition:
    """The very same where nothing differs, so that it need not be compiled again."""
    return rule if all(getattr(rule, key) == own for key, own in values.items()) else rule.model_copy(update=values)


def _mixed(keys: Collection[Key], ours: RuleSet, theirs: RuleSet) -> RuleSet:
    # The other side's new values and declarations come along, as a changed rule may use them. They decide nothing alone.
    known = {rule.id for rule in ours.rules}
    borrowed = [
        _with(r, kinds=tuple(kind for kind in r.kinds if kind in ours.kinds))
        for r in theirs.rules
        if ("rule", r.id) in keys or (r.id not in known and r.spec.forms[0] not in DECIDING_FORMS)
    ]
    rules = [rule for rule in ours.rules if ("rule", rule.id) not in keys] + borrowed
    # Where the other side lacks a built-in rule, its value stays for the rules that read it, and decides nothing.
    for rule in (rule for rule in ours.rules if ("rule", rule.id) in keys and not rule.added):
        given = {kind for each in borrowed if each.id == rule.id for kind in each.kinds}
        if (kept := tuple(kind for kind in rule.kinds if kind not in given)) and not rule.spec.verdict:
            rules.append(rule.model_copy(update={"kinds": kept, "spec": _as_value(rule.spec)}))
    sections = {key: getattr(theirs, key) | getattr(ours, key) for key in ("sources", "terms", "inputs")}
    sections["inputs"] |= {name: item for name, item in theirs.inputs.items() if ("default", name) in keys}
    sections["measures"] = {name: m for name, m in ours.measures.items() if ("measure", name) not in keys} | {
        name: m for name, m in theirs.measures.items() if ("measure", name) in keys
    }
    sections["kinds"] = {
        name: kind.model_copy(update={"spec": kind.spec.model_copy(update={"incomplete": ""})})
        if ("rule", kind.spec.incomplete) in keys and all(r.id != kind.spec.incomplete for r in borrowed)
        else kind
        for name, kind in ours.kinds.items()
    }
    return ours.model_copy(update={**sections, "rules": [_with(rule, overlaid=False) for rule in rules]})


def _carry_rules(keys: Collection[Key], base: Side, other: Side) -> Side:
    return replace(base, book=compile_book(_mixed(keys, base.book.ruleset, other.book.ruleset), PROCEDURES))


def carry_together(changes: Iterable[Change], base: Side, other: Side) -> Side:
    """For the base's kinds alone, as compiling is half the cost of a trial."""
    mixed = _mixed({key for change in changes for key in change.keys}, base.book.ruleset, other.book.ruleset)
    return replace(base, book=compile_kinds(mixed, PROCEDURES, set(base.inventory.table["kind"])))


def _carry_release(own: Collection[Key], base: Side, other: Side) -> Side:
    """The other side's built-in rules, under this side's overlays, settings and sign-offs."""
    return _carry_rules(own, _signed(replace(base, book=other.book), base.book.ruleset.signoffs), base)


def _reached_by(key: Key, sides: Collection[Side]) -> set[str]:
    """The structures that have a kind which reads this rule or default, or is offered this measure."""
    (category, name), found = key, set[str]()
    for side in sides:
        book, table = side.book, side.inventory.table
        measure = book.ruleset.measures.get(name) if category == "measure" else None
        kinds = measure.spec.applies_to if measure else [kind.id for kind in book.kinds.values() if name in kind]
        is_reached = pl.col("kind").is_in(kinds) | (book.structure_kind.id in kinds)
        if LOG in table.columns and any(book.kinds[kind].spec.from_log for kind in kinds):
            is_reached |= pl.col(LOG).is_not_null()
        found.update(table.filter(is_reached)["structure_id"])
    return found


def _changed_rules(*sides: Side) -> Iterator[Change]:
    old, new = (side.book.ruleset for side in sides)
    before, after = _meanings(old), _meanings(new)
    keys = [key for key in sorted(before.keys() | after.keys()) if before.get(key) != after.get(key)]
    overlaid = {("rule", rule.id) for side in (old, new) for rule in side.rules if rule.overlaid}

    def change(key: Key) -> Change:
        definitions = [[rule.spec for rule in side.rules if ("rule", rule.id) == key] for side in (old, new)]
        values = [{spec.value for spec in specs} - {None} for specs in definitions]
        shown = (_worded(min(side, key=str), *sides) for side in values)
        text = joined(" -> ", shown) if all(values) and values[0] != values[1] else tell("audit.changed")
        text = tell("audit.added") if key not in before else tell("audit.removed") if key not in after else text
        detail = dict.fromkeys(_reached_by(key, sides), text).get
        return Change(*key, partial(_carry_rules, [key]), detail, _title(key, new) or _title(key, old), (key,))

    if len(built_in := [key for key in keys if key not in overlaid]) > MOST_TRIED_APART:
        keys = [key for key in keys if key in overlaid]
        detail = partial(_for_every_structure, tell("audit.many_rules", count=len(built_in)))
        # A value that only one side has does nothing until a changed rule reads it, and that rule is named.
        values = {("rule", rule.id) for side in (old, new) for rule in side.rules if not rule.spec.decides}
        values -= {("rule", kind.spec.incomplete) for side in (old, new) for kind in side.kinds.values()}
        parts = tuple(change(key) for key in built_in if key not in values or (key in before and key in after))
        yield Change("rules", tell("audit.built_in"), partial(_carry_release, keys), detail, parts=parts)
    files = {("rule", rule.id): rule.file for side in (old, new) for rule in side.rules if rule.overlaid}
    for file in sorted({file for file in files.values() if file.startswith("rules/overlays/")}):
        if len(own := [key for key in keys if files.get(key) == file]) > MOST_TRIED_APART:
            keys = [key for key in keys if key not in own]
            detail = partial(_for_every_structure, tell("audit.changed"))
            yield Change("overlay", PurePosixPath(file).stem, partial(_carry_rules, own), detail)
    yield from map(change, keys)


def _signed(side: Side, signoffs: Iterable[SignOff]) -> Side:
    ruleset = side.book.ruleset.model_copy(update={"signoffs": list(signoffs)})
    return replace(side, book=replace(side.book, ruleset=ruleset))


def _carry_signoffs(name: str, base: Side, other: Side) -> Side:
    kept = (own for own in base.book.ruleset.signoffs if own.rule != name)
    return _signed(base, [*kept, *(own for own in other.book.ruleset.signoffs if own.rule == name)])


def _changed_signoffs(old: Side, new: Side) -> Iterator[Change]:
    """Only a mark of wrong moves a result. One that lapses is no change of its own: that of its rule is the cause."""
    before, after = (
        {(own.rule, own.fingerprint) for own in side.book.ruleset.signoffs if own.is_wrong} for side in (old, new)
    )
    for name in sorted({name for name, _ in before ^ after} & {*old.book.wrong, *new.book.wrong}):
        text = tell("signoff.label_wrong" if name in new.book.wrong else "audit.no_longer_wrong")
        detail = dict.fromkeys(_reached_by(("rule", name), (old, new)), text).get
        title = Message.of((old.book.nodes | new.book.nodes)[name].title)
        yield Change("sign-off", name, partial(_carry_signoffs, name), detail, title)


def _title(key: Key, ruleset: RuleSet) -> str:
    category, name = key
    if category == "measure" and name in ruleset.measures:
        return Message.of(ruleset.terms[ruleset.measures[name].spec.recommendation])
    if category == "default" and name in ruleset.inputs:
        return Message.of(ruleset.inputs[name].spec.title)
    return next((Message.of(rule.spec.title) for rule in ruleset.rules if ("rule", rule.id) == key), "")


def _for_every_structure(text: str, structure: str) -> str:
    return text
