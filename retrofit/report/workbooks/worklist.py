"""worklist.xlsx: every unverified rule that a run rests on, with the cells in which to sign it off."""

import io

import xlsxwriter

from retrofit.audit.definitions import rule_facts
from retrofit.audit.worklist import Worklist
from retrofit.engine.probes import COUNT_STEP, SHARE, YEAR_STEP
from retrofit.language.book import RuleBook
from retrofit.report.workbooks.signoff import write_signoff_sheet
from retrofit.wording import say


def worklist_workbook(worklist: Worklist, book: RuleBook, lang: str) -> bytes:
    names = worklist.rules["rule"].to_list()
    specs = [worklist.definitions[name][0][0].spec for name in names]
    columns: dict[str, list[str | int]] = {
        "place": [*range(1, len(names) + 1)],
        "title": [worklist.definitions[name][0][0].title[lang] for name in names],
        "definition": [_definition(book, worklist, name, lang) for name in names],
        "look_up": [
            "\n".join(
                [book.ruleset.sources[own.source.ref].cite[lang], *([own.source.at[lang]] if own.source.at else [])]
            )
            for own in specs
        ],
        "evidence": [say(f"evidence.{own.evidence}")[lang] for own in specs],
    }
    for name in ("verdicts", "measures", "classes", "resting"):
        columns[name] = ["–" if count is None else count for count in worklist.rules[name]]
    workbook = xlsxwriter.Workbook(content := io.BytesIO(), {"in_memory": True})
    leading = {say(f"influence.column_{name}")[lang]: values for name, values in columns.items()}
    write_signoff_sheet(workbook, book, names, leading, lang)
    guide = workbook.add_worksheet(say("influence.guide")[lang])
    guide.set_column(0, 0, 110, workbook.add_format({"text_wrap": True, "valign": "top"}))
    texts = [
        say("influence.how_to_sign"),
        say("influence.probe", share=f"{SHARE:.0%}", years=YEAR_STEP, count=COUNT_STEP),
        say("influence.is_a_probe"),
        *(say("influence.milestone", total=worklist.results, **vars(own)) for own in worklist.milestones),
    ]
    for row, text in enumerate(texts):
        guide.write_string(row, 0, text[lang])
    workbook.close()
    return content.getvalue()


def _definition(book: RuleBook, worklist: Worklist, name: str, lang: str) -> str:
    lines = []
    for rule, _ in worklist.definitions[name]:
        facts = list(rule_facts(book, rule, lang))
        body = facts[: [label for label, _ in facts].index("source")]
        lines += [f"{label}: {text}" if label else str(text) for label, text in body if text]
    return "\n".join(lines)
