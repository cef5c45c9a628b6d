"""Made-up bridges, in the deck form and as rows with shares that are worked out here, apart from the product."""

from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

SITE = {"seismic_zone": "A2", "importance": "B"}
NAMES = [
    lambda at, last: "A1" if at == 0 else "A2" if at == last else f"P{at}",
    lambda at, last: "A1橋台" if at == 0 else "A2橋台" if at == last else f"P{at}橋脚",
    lambda at, last: "左岸橋台" if at == 0 else "右岸橋台" if at == last else f"第{at}橋脚",
    lambda at, last: "A1" if at == 0 else "A2" if at == last else f"P12-{at}",
    lambda at, last: "Ａ１" if at == 0 else "Ａ２" if at == last else f"ＰＵ{at + 20}",
]


def reactions_of(spans, load):
    """By the stiffness method, with one rotation at each support."""
    count = len(spans) + 1
    stiffness, moments = np.zeros((count, count)), np.zeros(count)
    for at, span in enumerate(spans):
        stiffness[at : at + 2, at : at + 2] += np.array([[4, 2], [2, 4]]) / span
        moments[at : at + 2] += np.array([1, -1]) * load * span**2 / 12
    turns, found = np.linalg.solve(stiffness, -moments), np.zeros(count)
    for at, span in enumerate(spans):
        shift = 6 * (turns[at] + turns[at + 1]) / span**2
        found[at : at + 2] += [load * span / 2 + shift, load * span / 2 - shift]
    return found


@dataclass(frozen=True)
class Unit:
    first: int
    spans: list
    bearings: str
    load: float

    @property
    def weight(self):
        return round(self.load * sum(self.spans))

    @property
    def reactions(self):
        return reactions_of(self.spans, self.weight / sum(self.spans))


@dataclass(frozen=True)
class Bridge:
    id: str
    units: list
    names: list
    width: float
    skew: int
    heights: list
    facts: dict
    is_old: bool

    def along(self, unit, at):
        """The piers that hold one unit are built alike, and an abutment that holds it takes all."""
        fixed = [own for own, bearing in enumerate(unit.bearings) if bearing == "F"]
        return max(unit.weight / len(fixed) * (at in fixed), unit.reactions[at] / 2)

    def lines_on(self, station):
        return [(unit, station - unit.first) for unit in self.units if 0 <= station - unit.first <= len(unit.spans)]

    def pier(self, station):
        height = self.heights[station]
        row = {"member_id": self.names[station], "kind": "pier", "direction": "both", "column_height": height - 2000}
        if self.is_old:
            return row | {
                "shape": "oval", "width": 4500, "depth": 1600 + 200 * (station % 3), "concrete_strength": 21,
                "bar_diameter": "D29@125", "bar_yield": "SD295", "bar_cover": 110, "cutoff_bar_ratio": 1,
                "hoop_area": "2-D16@300", "hoop_yield": "SD295", "cap_weight": 700,
            }  # fmt: skip
        # Sized for the most heavily loaded, as a designer who repeats one pier would.
        most = max(sum(self.along(*line) for line in self.lines_on(at)) for at in range(1, len(self.names) - 1))
        diameter = round(2600 * (most / 2600) ** 0.36 + 300, -2)
        return row | {
            "shape": "circle", "depth": max(diameter, 3000), "concrete_strength": 30, "bar_diameter": "D51@150",
            "bar_yield": "SD345", "bar_cover": 150, "hoop_area": "2-D32@100", "hoop_yield": "SD345", "cap_weight": 1500,
        }  # fmt: skip

    @property
    def seats(self):
        shared = {"deck_width": self.width, "skew_angle": self.skew, "has_shear_key": False}
        if self.is_old:
            return shared | {"seat_length": 700, "has_restrainer": False, "has_lateral_restraint": False}
        fitted = {"has_restrainer": True, "has_lateral_restraint": True}
        return shared | fitted | {"seat_length": 2200 if self.skew == 90 else 4000, "bearing_type": "type_b"}

    def _whole(self, rows):
        return [{"structure_id": self.id} | row | (self.facts if at == 0 else {}) for at, row in enumerate(rows)]

    def as_decks(self, mirrored=False):
        turned, rows = slice(None, None, -1 if mirrored else 1), []
        for number, unit in list(enumerate(self.units))[turned]:
            lists = {
                "substructures": ", ".join(self.names[unit.first :][: len(unit.spans) + 1][turned]),
                "span_lengths": "+".join(map(str, unit.spans[turned])),
                "bearings": "-".join(unit.bearings[turned]),
            }
            deck = {"member_id": f"D{number + 1}", "kind": "deck", "deck_weight": unit.weight, "centroid_height": 1400}
            rows.append(deck | lists | self.seats)
        stations = range(1, len(self.names) - 1)[turned]
        return self._whole(rows + [self.pier(at) | {"pier_height": self.heights[at]} for at in stations])

    def as_rows(self):
        rows = []
        for station, name in enumerate(self.names):
            lines = self.lines_on(station)
            if 0 < station < len(self.names) - 1:
                reaction = round(sum(unit.reactions[at] for unit, at in lines))
                loads = {
                    "superstructure_weight": round(sum(self.along(unit, at) for unit, at in lines)),
                    "superstructure_weight_across": reaction,
                    "dead_reaction": reaction,
                    "shear_span": self.heights[station],
                    "shear_span_across": self.heights[station] + 1400,
                }
                rows.append(self.pier(station) | loads)
            longer = max(span for unit, at in lines for span in unit.spans[max(at - 1, 0) : at + 1])
            for unit, at in lines:
                positions = [0, *accumulate(unit.spans)]
                held = [own for own, bearing in zip(positions, unit.bearings, strict=True) if bearing == "F"]
                line = {
                    "member_id": f"支承{len(rows)}",
                    "kind": "support",
                    "carried_by": name if 0 < station < len(self.names) - 1 else "A2" if station else "A1",
                    "girder_end": at in (0, len(unit.spans)),
                    "span_length": longer,
                    "deck_length": sum(unit.spans),
                    "deck_spans": len(unit.spans),
                    "between_abutments": len(self.units) == 1,
                    "dead_reaction": round(unit.reactions[at]),
                    "substructure_distance": max(min(abs(positions[at] - own) for own in held), 2),
                    "bearing_condition": {"F": "固定", "M": "可動"}[unit.bearings[at]],
                }
                rows.append(line | self.seats)
        return [row | {"spans": len(self.names) - 1} for row in self._whole(rows)]


def random_bridge(seed, is_old=False):
    rng = np.random.default_rng(seed)
    count, width = int(rng.integers(1, 8)), float(rng.choice([4.5, 6, 7.5, 9]))
    joints = [0, *(at for at in range(1, count) if rng.random() < 0.4), count]
    joints = sorted({*joints, *(start + 3 for start, end in pairwise(joints) if end - start > 4)})
    heights, units = [int(rng.integers(16, 26)) * 500 for _ in range(count + 1)], []
    for first, last in pairwise(joints):
        usual = rng.uniform(15, 32)
        spans = [round(float(usual * rng.uniform(0.8, 1.2)), 1) for _ in range(last - first)]
        fixed = {int(rng.integers(0, len(spans) + 1))}
        if len(spans) > 2 and rng.random() < 0.5:
            fixed = {1, 2}
            heights[first + 2] = heights[first + 1] if not is_old else heights[first + 2]
        bearings = "".join("F" if at in fixed else "M" for at in range(len(spans) + 1))
        units.append(Unit(first, spans, bearings, width * rng.uniform(7, 14)))
    facts = SITE | {"ground_type": str(rng.choice(["I", "II", "III"])), "year_built": 1975 if is_old else 2014}
    names = [NAMES[seed % len(NAMES)](at, count) for at in range(count + 1)]
    return Bridge(f"B{seed}", units, names, width, int(rng.choice([90, 90, 75, 60])), heights, facts, is_old)
