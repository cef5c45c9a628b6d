"""The styles of an OpenDocument spreadsheet. A data style is turned into the number format that Excel would have."""

import re
from xml.etree.ElementTree import Element

# In the short and in the long style.
_DATE_PARTS = {
    "year": ("yy", "yyyy"),
    "month": ("m", "mm"),
    "day": ("d", "dd"),
    "era": ("g", "ggg"),
    "day-of-week": ("aaa", "aaaa"),
    "hours": ("h", "hh"),
    "minutes": ("m", "mm"),
    "seconds": ("s", "ss"),
    "am-pm": ("AM/PM", "AM/PM"),
}


def local_name(name: str) -> str:
    return name.rpartition("}")[2]


def _attributes(element: Element) -> dict[str, str]:
    return {local_name(key): value for key, value in element.items()}


def quoted(text: str) -> str:
    return "".join(f"\\{character}" for character in text)


class Styles:
    def __init__(self) -> None:
        self.hidden_sheets: set[str] = set()
        self._lines: dict[str, bool] = {}
        self._of_cells: dict[str, dict[str, str]] = {}
        self._of_data: dict[str, Element] = {}
        self._formats: dict[str, str] = {}
        self.conditional: dict[str, list[str]] = {}
        """The cell styles that one gives way to under some condition."""

    def add(self, styles: Element) -> None:
        for style in styles:
            given = _attributes(style)
            for font in style.iterfind("{*}text-properties"):
                if (line := _attributes(font).get("text-line-through-style")) and "name" in given:
                    self._lines[given["name"]] = line != "none"
            if local_name(style.tag).endswith("-style") and "name" in given:
                self._of_data[given["name"]] = style
            elif given.get("family") == "table-cell" and "name" in given:
                self._of_cells[given["name"]] = given
                self.conditional[given["name"]] = [
                    _attributes(own).get("apply-style-name", "") for own in style.iterfind("{*}map")
                ]
            elif given.get("family") == "table" and any(_attributes(part).get("display") == "false" for part in style):
                self.hidden_sheets.add(given["name"])

    def is_struck(self, name: str, otherwise: bool = False) -> bool:
        """By the style of a cell or of a run of text, or by the nearest that it inherits from."""
        seen = set[str]()
        while self._lines and name and name not in self._lines and name not in seen:
            seen.add(name)
            name = self._of_cells.get(name, {}).get("parent-style-name", "")
        return self._lines.get(name, otherwise)

    def number_format(self, name: str) -> str:
        """Empty if neither the cell style nor one that it inherits from has any."""
        if name not in self._formats:
            self._formats[name] = ""  # ends a circle of parents
            style = self._of_cells.get(name, {})
            if (data := self._of_data.get(style.get("data-style-name", ""))) is not None:
                self._formats[name] = ";".join([*self._conditional_sections(data), _section(data)])
            elif "parent-style-name" in style:
                self._formats[name] = self.number_format(style["parent-style-name"])
        return self._formats[name]

    def _conditional_sections(self, style: Element) -> list[str]:
        maps = [_attributes(part) for part in style.iterfind("{*}map")]
        conditions = [f"[{entry['condition'].removeprefix('value()').replace('!=', '<>')}]" for entry in maps]
        if conditions in (["[>=0]"], ["[>0]", "[<0]"], ["[>0]", "[<0]", "[=0]"], ["[>=0]", "[<0]"]):
            conditions = [""] * len(maps)
        sections = (_section(self._of_data[entry["apply-style-name"]]) for entry in maps)
        return [condition + section for condition, section in zip(conditions, sections, strict=True)]


def _section(style: Element) -> str:
    code = ""
    for part in style:
        tag, given = local_name(part.tag), _attributes(part)
        if tag in ("text", "currency-symbol"):
            code += quoted(part.text or "")
        elif tag == "text-content":
            code += "@"
        elif tag == "boolean":
            code += "General"
        elif tag in ("number", "scientific-number", "fraction"):
            code += _digits(tag, given, part)
        elif tag in _DATE_PARTS:
            field = _DATE_PARTS[tag][given.get("style") == "long"]
            if tag == "year" and given.get("calendar") == "gengou":
                field = "e" * (len(field) // 2)
            code += ("mm" if given.get("textual") == "true" else "") + field + '""'
    return code.replace("\\%", "%") if local_name(style.tag) == "percentage-style" else code


def _digits(tag: str, given: dict[str, str], part: Element) -> str:
    def count(name: str, default: int = 0) -> int:
        return min(int(given.get(name, default)), 30)

    if tag == "fraction":
        below = given.get("denominator-value", "?" * count("min-denominator-digits", 1))
        return f"{'# ' if 'min-integer-digits' in given else ''}?/{below}"
    thousands = "," * ((len(given.get("display-factor", "1").partition(".")[0]) + 1) // 3)
    if tag == "number" and "decimal-places" not in given and count("min-integer-digits") <= 1 and not thousands:
        return "General"
    inserts = {min(int(_attributes(text)["position"]), 30): text.text or "" for text in part}
    places = ("0" * count("min-integer-digits")).rjust(max([0, *inserts]) + 1, "#")
    whole = "".join(place + quoted(inserts.get(len(places) - index, "")) for index, place in enumerate(places, 1))
    decimals = ("0" * count("min-decimal-places", count("decimal-places"))).ljust(count("decimal-places"), "#")
    exponent = "E+" + "0" * count("min-exponent-digits", 2) if tag == "scientific-number" else ""
    grouping = "#," if given.get("grouping") == "true" else ""
    return f"{grouping}{whole}{'.' if decimals else ''}{decimals}{exponent}{thousands}"


def format_showing(shown: str, is_percent: bool) -> str:
    """For a number without a style: the format that the text in the file suggests."""
    if not (found := re.fullmatch(r"(\D*)(\d(?:[\d.,]|[\s'](?=\d{3}))*(?:[Ee][-+]?\d+)?)(.*)", shown, re.DOTALL)):
        return "General%" if is_percent else ""
    before, digits, after = found.groups()
    is_padded = re.fullmatch(r"0\d+|\d+\.\d*0", digits)
    whole, point, decimals = digits.partition(".")
    field = "0" * (len(whole) if whole[0] == "0" else 1) + point + "0" * len(decimals) if is_padded else "General"
    words = quoted(after.replace("%", "")) + "%" if is_percent else quoted(after)
    return (
        f"{quoted(before)}{field}{words};{quoted(before)}{field}{words}"
        if before or after or is_padded or is_percent
        else ""
    )
