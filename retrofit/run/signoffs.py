"""The owner's sign-offs of a rule book: which hold, which have lapsed, and what is said of them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import polars as pl
import yaml

from retrofit.language.book import Rule, RuleBook
from retrofit.language.fingerprint import fingerprint_in, unchanged_since
from retrofit.language.schema import Text
from retrofit.language.signoff import SignOff as SignOff
from retrofit.language.signoff import prevailing
from retrofit.plain_text import printable
from retrofit.rulebook import PathLike
from retrofit.run.signoff_file import fingerprint as fingerprint
from retrofit.run.signoff_file import header, read_signoffs
from retrofit.run.signoff_file import remove_signoff as remove_signoff
from retrofit.run.signoff_file import save_signoff as save_signoff
from retrofit.version import __version__
from retrofit.wording import say

OUTLINE = "corrections-outline.yaml"


def with_signoffs(book: RuleBook, path: PathLike) -> RuleBook:
    """Those of this file, beside those that the book has."""
    signoffs = list(dict.fromkeys([*book.ruleset.signoffs, *read_signoffs(path, book)]))
    signed = replace(book, ruleset=book.ruleset.model_copy(update={"signoffs": signoffs}))
    if book.wrong or not signed.wrong:
        return signed
    # A withheld ok has the code needs_data, although no fact is missing.
    terms = book.ruleset.terms | {"needs_data": say("signoff.or_withheld", term=book.ruleset.terms["needs_data"])}
    return replace(signed, ruleset=signed.ruleset.model_copy(update={"terms": terms}))


def standing(book: RuleBook) -> Mapping[str, SignOff]:
    return book.signoffs


def lapsed_signoffs(book: RuleBook) -> dict[str, SignOff]:
    """Of the rules that have changed, and have not been signed again."""
    return prevailing(own for own in book.ruleset.signoffs if own.rule not in book.signoffs)


def lapsed(book: RuleBook) -> Sequence[Text]:
    return [lapse(book, own) for own in lapsed_signoffs(book).values()]


def lapse(book: RuleBook, signoff: SignOff) -> Text:
    files = dict.fromkeys(
        own.file for own in book.ruleset.rules if own.id == signoff.rule and own.overlaid and not own.restated
    )
    if (item := book.ruleset.inputs.get(signoff.rule)) and not item.file.startswith("rules/"):
        files[item.file] = None
    by = ", ".join(files) or say("signoff.other_rules")
    return say(f"signoff.lapsed_{signoff.result}", rule=signoff.rule, name=signoff.name, date=signoff.date, by=by)


def partly_corrected(book: RuleBook) -> dict[str, Text]:
    """For each wrong rule that has changed for some kinds only, why its mark holds."""
    found = {}
    for signoff in (book.signoffs[name] for name in book.wrong):
        if signoff.fingerprint != fingerprint_in(book.ruleset, signoff.rule):
            left = unchanged_since(book.ruleset, signoff.rule, signoff.fingerprint)
            kinds = ", ".join(kind for own in left for kind in own.kinds)
            found[signoff.rule] = say("signoff.partly_corrected", rule=signoff.rule, kinds=kinds)
    return found


def label(book: RuleBook, name: str, lang: str) -> str:
    """What stands beside a rule's level of evidence, if anything."""
    return say(f"signoff.label_{book.signoffs[name].result}")[lang] if name in book.signoffs else ""


def evidence_level(book: RuleBook, name: str) -> str:
    """Of a rule, or of an input's default."""
    default = book.inputs[name].spec.default if name in book.inputs else None
    return (default or book.rules[name].spec).evidence


def evidence_of(book: RuleBook, rule: Rule, lang: str) -> str:
    parts = say(f"evidence.{rule.spec.evidence}")[lang], label(book, rule.id, lang)
    return say("report.separator")[lang].join(filter(None, parts))


def in_words(signoff: SignOff) -> Text:
    remark = say("signoff.remark", remark=signoff.remark) if signoff.remark else ""
    fields = signoff.model_dump(include={"source", "name", "date"})
    return say("signoff.in_words", label=say(f"signoff.label_{signoff.result}"), remark=remark, **fields)


def tally(book: RuleBook) -> Text:
    wrong = len(book.wrong)
    outline = say("signoff.see_outline", file=OUTLINE) if wrong else ""
    counts = {"confirmed": len(book.signoffs) - wrong, "wrong": wrong, "lapsed": len(lapsed_signoffs(book))}
    return say("signoff.tally", outline=outline, **counts)


def _warnings(book: RuleBook) -> Iterator[tuple[SignOff, str, Text]]:
    yield from ((own, "fingerprint", lapse(book, own)) for own in lapsed_signoffs(book).values())
    yield from ((book.signoffs[name], "fingerprint", text) for name, text in partly_corrected(book).items())
    for own in (own for own in book.ruleset.signoffs if own.rule in book.signoffs):
        holding, present = book.signoffs[own.rule], fingerprint_in(book.ruleset, own.rule)
        if own.fingerprint not in (holding.fingerprint, present):
            continue
        if holding.is_wrong and not own.is_wrong:
            yield own, "result", say("signoff.overruled", rule=own.rule, row=holding.row, file=holding.file)
        if not own.is_bound:
            yield own, "fingerprint", say("signoff.unbound", fingerprint=own.fingerprint)


def with_signoff_problems(problems: pl.DataFrame, book: RuleBook) -> pl.DataFrame:
    """They lead, as the terminal shows only the first few warnings."""
    rows = [
        (own.file, own.sheet, own.row, header(column).en, own.rule, text.en, "warning", text.ja)
        for own, column, text in _warnings(book)
    ]
    return pl.concat([pl.DataFrame(rows, schema=problems.schema, orient="row"), problems]) if rows else problems


def correcting_overlay(book: RuleBook, lang: str = "en") -> str:
    """Each definition that is marked wrong and not yet corrected, for the owner to edit. Empty without any."""
    if not book.wrong:
        return ""
    sections: dict[str, list[str]] = {"inputs": [], "rules": []}
    for name in book.wrong:
        signoff = book.signoffs[name]
        ours = {"source": {"ref": "owner", "at": signoff.source}, "evidence": "policy"}
        if item := book.ruleset.inputs.get(name):
            spec = item.spec.model_dump(mode="json", exclude_defaults=True, by_alias=True)
            entries = [spec | {"default": spec["default"] | ours}]
        else:
            entries = [
                own.spec.model_dump(mode="json", exclude_defaults=True, by_alias=True)
                | {"applies_to": list(own.kinds), **ours}
                for own in unchanged_since(book.ruleset, name, signoff.fingerprint)
            ]
        first, *more = (
            yaml.safe_dump({name: entry}, allow_unicode=True, sort_keys=False, width=110).splitlines()
            for entry in entries
        )
        # A file has one entry for an id.
        rest = [f"# {line}" for lines in more for line in (say("signoff.other_definition")[lang], *lines)]
        sections["inputs" if item else "rules"] += ["", f"# {printable(in_words(signoff)[lang])}", *first, *rest]
    lines = [f"# {line}" for line in say("signoff.outline")[lang].splitlines()]
    lines.append(f'written_for: "{__version__.rpartition(".")[0]}"')
    for section, own in sections.items():
        lines += ["", f"{section}:", *(f"  {line}".rstrip() for line in own[1:])] if own else []
    return "\n".join(lines) + "\n"
