"""A workbook to fill in. Its columns are the inputs of each kind's graph, and the engine says which are required."""

import io
from collections.abc import Sequence
from typing import Any

import xlsxwriter

from retrofit.inventory.headers.layout import GUIDE_MARK
from retrofit.inventory.headers.meaning import IDENTITY_HEADERS
from retrofit.language.book import Input, Kind, RuleBook
from retrofit.language.constants import range_text
from retrofit.language.printing import to_text
from retrofit.report.figures.raster import to_png
from retrofit.report.figures.sketches import sketch_of
from retrofit.report.figures.svg import text_width
from retrofit.report.workbooks.examples import bridge_kinds, example_of, id_in_bridge, needs, needs_a_log
from retrofit.report.workbooks.results import HEADER_STYLE
from retrofit.run.members import header_of
from retrofit.wording import catalogue, say

PREPARED_ROWS = 2000
_COLOURS = {"required": "#ffe08a", "sometimes": "#fff7e0", "optional": "#eef1f5"}


def template_workbook(book: RuleBook, kinds: Sequence[Kind]) -> bytes:
    """A deck comes first, and brings the sheets of its piers and lines, whose examples are then one bridge."""
    bridge = bridge_kinds(book) if any(kind.spec.lays_out or needs_a_log(kind) for kind in kinds) else []
    # Among other kinds, an example that needs a log would leave the workbook undecided for those who have none.
    unfilled = [kind for kind in kinds if needs_a_log(kind) and len(kinds) > 1]
    kinds = list(dict.fromkeys([*bridge, *kinds]))
    with xlsxwriter.Workbook(buffer := io.BytesIO(), {"in_memory": True}) as workbook:
        styles = {level: workbook.add_format(HEADER_STYLE | {"bg_color": colour}) for level, colour in _COLOURS.items()}
        styles["text"] = workbook.add_format({"num_format": "@"})
        levels = {kind: needs(book, kind, kind in bridge) for kind in kinds}
        for kind in kinds:
            _kind_sheet(
                workbook.add_worksheet(kind.id), kind, levels[kind], styles, kind in bridge, kind not in unfilled
            )
            if sketch := sketch_of(kind, "ja", kind in bridge):
                picture = {"image_data": io.BytesIO(to_png(sketch)), "description": kind.spec.title.en}
                sheet = workbook.add_worksheet(f"{kind.id} 寸法図")
                sheet.insert_image(1, 1, "sketch.png", picture | {"x_scale": 1.4, "y_scale": 1.4})
                sheet.hide_gridlines(2)
        _guide(workbook.add_worksheet("guide 手引き"), book, levels, styles)
    return buffer.getvalue()


def _kind_sheet(
    sheet: Any, kind: Kind, levels: dict[str, str], styles: dict[str, Any], in_bridge: bool, is_filled: bool
) -> None:
    is_member = not kind.spec.priority
    identity = {"structure_id": f"EXAMPLE-{kind.id}", "name": "記入例 (example)", "kind": kind.id}
    identity |= {"member_id": "1", "element_id": ""} if is_member else {}
    identity |= (
        {"structure_id": "EXAMPLE-bridge", "member_id": id_in_bridge(kind)} if in_bridge or needs_a_log(kind) else {}
    )
    for index, (name, example) in enumerate(identity.items()):
        level = "required" if name in ("structure_id", "member_id") else "optional"
        japanese = next(word for word in IDENTITY_HEADERS[name] if not word.isascii())
        sheet.set_column(index, index, 22 if index < 2 else 13, styles["text"])  # text keeps an id's leading zeros
        sheet.write_column(0, index, [japanese + " *" * (level == "required"), name], styles[level])
        sheet.write(2, index, example if is_filled else None)
    for index, (name, level) in enumerate(levels.items(), start=len(identity)):
        item = kind.inputs[name]
        # Excel would make a date of 3-3, and a formula of +25+15.
        style = styles["text"] if item.spec.is_text else None
        sheet.set_column(index, index, max(text_width(name, 1.9) + 2, 14), style)
        sheet.write_column(0, index, [item.title.ja + " *" * (level == "required"), header_of(item)], styles[level])
        if is_filled and (example := example_of(kind, in_bridge).get(name, "")):
            is_number = not style and example.replace(".", "").isdigit()
            sheet.write(2, index, float(example) if is_number else example, style)
        choices = ["true", "false"] if item.spec.type == "boolean" else list(item.type.choices)
        validation = {"validate": "list", "source": choices, "show_error": False} if choices else {"validate": "any"}
        hint = "\n".join(
            filter(
                None,
                (item.title.en, _allowed(item), *((item.spec.note.ja, item.spec.note.en) if item.spec.note else ())),
            )
        )
        sheet.data_validation(2, index, PREPARED_ROWS, index, validation | {"input_message": hint[:255]})
    sheet.set_row(0, 46)
    sheet.set_row(1, 32)
    sheet.freeze_panes(2, 1)


def _allowed(item: Input) -> str:
    return range_text(item.limits, item.unit) if item.type.base == "number" else ""


def _guide(sheet: Any, book: RuleBook, levels: dict[Kind, dict[str, str]], styles: dict[str, Any]) -> None:
    lines = [f"{GUIDE_MARK} / How to fill this in"]
    topics = ("advice", "decks") if any(kind.spec.lays_out for kind in levels) else ("advice",)
    lines += [
        text[lang] for key, text in catalogue("template").items() if key.startswith(topics) for lang in ("ja", "en")
    ]
    sheet.write_column(0, 0, lines)
    row = len(lines) + 1
    sheet.write_row(
        row,
        0,
        ["sheet", "column", "項目", "item", "必須 / required", "範囲・選択肢 / allowed", "空欄時 / if blank"],
        styles["optional"],
    )
    for kind, inputs in levels.items():
        for name, level in inputs.items():
            item, need, row = kind.inputs[name], say(f"template.{level}"), row + 1
            allowed = _allowed(item) or ", ".join(
                f"{code} ({book.ruleset.terms[code].ja})" for code in item.type.choices
            )
            cells = [
                kind.id,
                header_of(item),
                item.title.ja,
                item.title.en,
                f"{need.ja} / {need.en}",
                allowed or "true, false" * (item.spec.type == "boolean"),
            ]
            for index, text in enumerate([*cells, to_text(item.default) if item.default else ""]):
                sheet.write_string(row, index, text)
    for index, width in enumerate((14, 34, 40, 48, 32, 50, 16)):
        sheet.set_column(index, index, width)
