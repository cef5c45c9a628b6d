"""What the name of a component says of its direction."""

import re

# A SEED channel is a band, an instrument and a direction, as BHZ. A location code may stand on either side.
_VERTICAL = re.compile(r"ud|up|dwn|down|v|z|ver|vert|vrt|vertical|[a-z]{2}z|a(cc)?(ud|z)")
_HORIZONTAL = re.compile(r"ns|ew|[xy]|[a-z][hln][en]|a(cc)?(ns|ew|x|y)")


def _words(name: str) -> list[str]:
    return re.findall("[a-z]+", re.sub(r"(?<![a-z])([une])[-/]([dsw])(?![a-z])", r"\1\2", name.lower()))


def is_vertical(name: str) -> bool:
    return "上下" in name or "鉛直" in name or any(map(_VERTICAL.fullmatch, _words(name)))


def is_component(name: str) -> bool:
    return is_vertical(name) or bool(re.search("南北|東西|水平", name)) or any(map(_HORIZONTAL.fullmatch, _words(name)))
