"""Piers on made-up foundations."""

from retrofit.inventory.borings.files import ReadLogs
from retrofit.inventory.borings.placing import with_logs
from retrofit.inventory.networks import Rows
from retrofit.inventory.reader import read_inventory
from retrofit.run.members import assess_members
from retrofit.run.usage import Usage
from tests.logs import log_of
from tests.members import PIER, frame, rules

LOGS = [
    log_of([(6, "clay", 6), (12, "clay", 12), (8, "gravel", 50)], "clay"),
    log_of([(12, "sand", 6), (6, "clay", 12), (8, "gravel", 50)], "loose"),
    log_of([(3, "clay", 10), (10, "gravel", 50)], "gravel", water=20.0),
    log_of([(3, "clay", 10), (2, "gravel", 50), (6, "sand", 5), (5, "gravel", 50)], "crust"),
    log_of([(18, "sand", 12), (8, "gravel", 50)], "dry", water=None),
]
ON_IT = {
    **PIER,
    "member_id": "P1",
    "direction": "along",
    "ground_type": None,
    "dead_reaction": 3500,
    "year_built": 1980,
}
_FOOTING = {"kind": "foundation", "member_id": "F1", "under_pier": "P1", "direction": "along", "soil_cover": 1}
_FOOTING |= {"footing_along": 8400, "footing_across": 8400, "footing_thickness": 2000, "footing_depth": 3}
SPREAD = _FOOTING | {"foundation_type": "spread", "boring": "gravel"}
_GRID = _FOOTING | {"boring": "clay", "pile_length": 17, "piles_along": 3, "piles_across": 3}
_GRID |= {"pile_spacing_along": 3000, "pile_spacing_across": 3000}
CAST = _GRID | {"foundation_type": "cast_piles", "pile_diameter": 1200, "concrete_strength": 24, "bar_diameter": "D25"}
CAST |= {
    "bar_count": 24,
    "bar_cover": 150,
    "bar_yield": 345,
    "hoop_area": 397.2,
    "hoop_spacing": 150,
    "hoop_yield": 295,
}
STEEL = _GRID | {"foundation_type": "steel_piles", "pile_diameter": 800, "pile_wall": 14, "pile_steel_yield": 235}
STEEL |= {"pile_method": "driven"}
PRECAST = CAST | {"foundation_type": "precast_piles", "pile_method": "driven", "pile_diameter": 600, "pile_wall": 100}
PRECAST |= {"concrete_strength": 40, "bar_diameter": "D19", "bar_count": 12, "bar_cover": 50, "piles_along": 5}
PRECAST |= {"piles_across": 5, "pile_spacing_along": 1700, "pile_spacing_across": 1700}


def rows_of(bridges):
    """Each bridge is a foundation, or that with what differs in its pier."""
    pairs = {name: own if isinstance(own, tuple) else (own, {}) for name, own in bridges.items()}
    return [
        {**row, "structure_id": name}
        for name, (foundation, pier) in pairs.items()
        for row in (ON_IT | pier, foundation)
    ]


def _read(bridges, logs, overlays):
    book = rules(*overlays)
    return book, with_logs(read_inventory([frame(rows_of(bridges))], book), ReadLogs(logs, []), book)


def judged_pairs(bridges, values=(), logs=LOGS):
    """By bridge and kind, with the units taken off the headers. No measure is sized."""
    book, inventory = _read(bridges, logs, ())
    members = assess_members(book, inventory, values, lambda steps: None, Usage(book, is_wanted=False))[0]
    members = members.rename(lambda header: header.split(" [")[0])
    return {(row["structure_id"], row["kind"]): row for row in members.iter_rows(named=True)}


def evaluated(bridge, logs=LOGS, overlays=()):
    """A function from a kind and a rule to its values in N and mm, one for each row of that kind."""
    book, inventory = _read({"S": bridge}, logs, overlays)
    parts = {part.kind.id: part for part in Rows(book, inventory.table).network.parts}
    return lambda kind, name: parts[kind].evaluation[name].numbers(parts[kind].positions.size)
