"""The rules against the printed values of pile_printed.csv, and the springs against a vendor's program."""

import re
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from retrofit.engine.evaluation import Evaluation
from retrofit.inventory.borings.log import Sample
from tests.foundations import CAST, evaluated
from tests.logs import log_of
from tests.mechanics.pile_groups import reference
from tests.members import rules

PRINTED = reference("pile_printed")
KUI_1 = CAST | {"footing_depth": 0, "soil_cover": -2, "pile_length": 25, "piles_along": 4, "footing_along": 11400}
KUI_1 |= {"boring": "B-1"}
STRATA = [(5, "clay", 2), (12, "clay", 3.8), (6, "sand", 20), (2, "sand", 50), (3, "sand", 50)]
UNITS = {"1/m": 1e-3, "m": 1e3, "mm": 1, "kPa": 1e-3, "kN/m3": 1e-6, "kN/m": 1, "kN": 1e3, "kNm": 1e6, "": 1, "rad": 1}
SECTION = {"Mc": "cracking_moment", "phi c": "cracking_curvature", "My": "yield_moment", "phi y": "yield_curvature"}
SECTION |= {"Mu": "ultimate_moment", "phi u": "ultimate_curvature", "Mp": "ultimate_moment"}
CAST_PILE = {"foundation_type": "cast_piles", "pile_diameter": 1200, "concrete_strength": 24, "bar_yield": 345}
CAST_PILE |= {"bar_count": 24, "bar_diameter": 25.4, "bar_cover": 150, "pile_length": 25_000}
# What a foundation would read from its pier.
CONSTANTS = {"pile.steel_modulus": 2e5, "pile.peak_strain": 0.002, "pile.breaking_strain": 0.1, "pile.is_estimated": 1}


def _value(kind, name, given):
    book = rules()
    cells = {
        key: np.array([book.choices.index(own) if isinstance(own, str) else own], float) for key, own in given.items()
    }
    return Evaluation(book, book.kinds[kind], cells, 1)[name].numbers(1)[0]


def _of_pile(name, given):
    return _value("foundation", name, CONSTANTS | given)


def _of_slice(name, given):
    return _value(
        "bearing_slice", f"subgrade.{name}", {k if k == "soil" else f"subgrade.{k}": v for k, v in given.items()}
    )


def _number(pattern, row):
    return float(re.search(pattern.replace("#", r"([\d.]+)"), row["inputs"])[1])


@pytest.fixture(scope="module")
def kui_1(tmp_path_factory):
    """The product needs head springs only for the period, so an overlay puts the printed states in their place."""

    @cache
    def in_state(state):
        overlay = tmp_path_factory.mktemp(state) / "state.yaml"
        overlay.write_text(
            f"""{{written_for: "0.3", pack: subgrade, applies_to: [bearing_slice], rules: {{
            seismic_factor: {{value: {1 if state == "ordinary" else 2}, source: {{ref: owner}}, evidence: policy}},
            period_reaction: {{formula: reaction, source: {{ref: owner}}, evidence: policy}}}}}}"""
        )
        return evaluated(KUI_1, [log_of(STRATA)], [overlay])

    return in_state


def _springs(row, kui_1):
    quantity = row["quantity"]
    found = kui_1("ordinary" if "ordinary" in quantity else "seismic")
    if layer := re.match(r"kH layer (\d)", quantity):
        depth = [1, 10, 20, 24][int(layer[1]) - 1] * 1000
        return found("bearing_slice", "subgrade.reaction")[
            np.searchsorted(found("bearing_slice", "slice_bottom"), depth)
        ]
    if quantity == "Kv":
        return found("foundation", "pile.axial_spring")[0]
    if quantity.startswith("mean"):
        top, bottom, modulus, beta = (
            found("bearing_slice", name) for name in ("slice_top", "slice_bottom", "subgrade.modulus", "subgrade.beta")
        )
        return np.average(modulus, weights=np.clip(1 / beta, top, bottom) - top)
    names = {"beta": "beta", "BH": "loading_width", "K1": "head_sway", "K2": "head_coupling", "K4": "head_rocking"}
    return found("bearing_slice", f"subgrade.{names[quantity.split()[0]]}")[0]


def _group(row, kui_1):
    found = kui_1("seismic")
    sway, coupling, rocking, axial = (
        found("foundation", f"pile.{n}")[0] for n in ("sway", "coupling", "rocking", "axial_spring")
    )
    k1, k2, k4 = (found("bearing_slice", f"subgrade.head_{name}")[0] for name in ("sway", "coupling", "rocking"))
    shift, turn = np.linalg.solve([[sway, -coupling], [-coupling, rocking]], [2410.5e3, 19623.1e6])
    sunk = 16627.4e3 / found("foundation", "pile.count")[0] / axial
    return {
        "horizontal displacement": shift,
        "settlement": sunk,
        "rotation": turn,
        "front pile axial force": axial * (sunk + 4500 * turn),
        "rear pile axial force": axial * (sunk - 4500 * turn),
        "pile head shear": k1 * shift - k2 * turn,
        "pile head moment (size)": abs(k4 * turn - k2 * shift),
    }[row["quantity"]]


def _limits(row, kui_1):
    if "shaft" in row["quantity"]:
        return _of_pile("pile.shaft_push" if "push" in row["quantity"] else "pile.shaft_pull", CAST_PILE)
    found = kui_1("seismic")
    # The sample counts friction down to the tip, and takes 10N in a clay of N = 3.8, for which the manual wants a test.
    friction = found("foundation", "intact.friction")[0] + np.pi * 1.2 * (1.2 * 200 + 12 * (38 - 3.8 / 0.16)) * 1e3
    return friction + found("foundation", "intact.tip_force" if "Ru" in row["quantity"] else "pile.weight")[0]


def _passive(row, kui_1):
    given = {"friction_angle": np.radians(_number("phi #", row))}
    if row["quantity"] == "KEP":
        return _of_slice("passive", given)
    given |= {"cohesion": _number("c # kPa", row) / 1e3, "upper_stress": _number("overburden #", row) / 1e3}
    given |= {"is_cohesive": "clay" in row["inputs"], "blows": _number("N #", row)}
    if not given["is_cohesive"]:
        given["reach"] = kui_1("seismic")("bearing_slice", "subgrade.reach")[-1]
    return _of_slice("passive_pressure" if row["quantity"] == "pU" else "top_limit", given)


def _section(row, kui_1):
    given = CAST_PILE | {"pushed.axial": _number("axial force #", row) * 1e3}
    return _of_pile(f"pushed.{SECTION[row['quantity']]}", given)


def _precast(row, kui_1):
    given = {"foundation_type": "precast_piles", "pile_diameter": 800, "pile_wall": 110, "concrete_strength": 80}
    if row["quantity"] == "Kv":
        given |= {"pile_method": "inner_excavation", "pile.area": 248_500, "pile.buried_length": 23_300}
        return _of_pile("pile.buried_spring", given)
    given |= {"pile.steel": 2512, "bar_yield": 1275}
    return _of_pile("pile.shaft_push" if "push" in row["quantity"] else "pile.shaft_pull", given)


def _pipe(row, kui_1):
    if row["quantity"] == "qd":
        return evaluated(
            KUI_1
            | {"foundation_type": "steel_piles", "pile_method": "driven", "pile_diameter": 600, "pile_length": 11.8},
            [log_of([(10, "clay", 5), (6, "sand", 40)])],
        )("foundation", "pile.tip_pressure")[0]
    given = {
        "foundation_type": "steel_piles",
        "pile_diameter": _number("D #", row) * 1e3,
        "pile_wall": _number("wall #", row),
    }
    given |= {"pile.corrosion": _number("less #", row), "pile_steel_yield": _number("yield #", row)}
    if "limit" in row["quantity"]:
        return _of_pile("pile.shaft_push", given)
    return _of_pile(f"pushed.{SECTION[row['quantity']]}", given | {"pushed.axial": 959.9e3})


def _uniform(row, kui_1):
    """The printed kH is the ordinary one, half of that in an earthquake."""
    pipe = {
        "foundation_type": "steel_piles",
        "pile_diameter": 1000,
        "pile_wall": 14,
        "pile.corrosion": 1,
        "pile_length": 40,
    }
    found = evaluated(KUI_1 | pipe, [log_of([(45, "clay", 2)])])
    name = {"beta": "beta", "BH": "loading_width", "kH": "reaction"}[row["quantity"]]
    return found("bearing_slice", f"subgrade.{name}")[0] / (2 if name == "reaction" else 1)


def _plate(row, kui_1):
    """A wall's kH and a footing's kV follow the one law of size, which the footing's rule has."""
    area = 1e8 if row["case"] == "kinki_wall" else 6e7
    return _value("foundation", "spread.reaction", {"spread.modulus": _number("E0 #", row) / 1e3, "footing.area": area})


CASES = {"kui1": _springs, "kui1_group": _group, "kui1_limits": _limits, "passive": _passive, "kui1_section": _section}
CASES |= {"kui2": _precast, "kui3": _pipe, "kui5": _pipe, "jaspp": _uniform, "kinki_wall": _plate, "footing": _plate}


def _has_no_rule(row):
    """No rule gives a sheet pile's β or a footing's rigidity."""
    return row["case"] in ("kinki_wall", "footing") and row["quantity"].startswith("beta")


def _is_confined(row):
    return row["case"] == "kui1_section" and row["quantity"] in ("Mu", "phi u")


@pytest.mark.parametrize(
    "row",
    [row for row in PRINTED if not (_has_no_rule(row) or _is_confined(row))],
    ids=lambda row: f"{row['case']}-{row['quantity']}",
)
def test_a_printed_value_within_one_percent(row, kui_1):
    assert CASES[row["case"]](row, kui_1) / UNITS[row["unit"]] == pytest.approx(float(row["printed"]), rel=0.01)


@pytest.mark.parametrize("row", list(filter(_is_confined, PRINTED)), ids=lambda row: row["quantity"])
def test_without_confinement_the_ultimate_point_comes_before_the_printed_one(row):
    """The sample's hoops were not transcribed, and the rules count on none."""
    at_yield = _section(row | {"quantity": {"Mu": "My", "phi u": "phi y"}[row["quantity"]]}, None)
    assert 1.3 * at_yield < _section(row, None) < float(row["printed"]) * UNITS[row["unit"]]


@pytest.mark.parametrize(
    "row",
    [row for row in reference("pile_springs") if row["state"] == "period" and row["tip"] == "hinge"],
    ids=lambda row: row["case"],
)
def test_the_springs_for_the_period_agree_with_a_vendors_program(row):
    layers = [layer.split(":") for layer in row["layers_thickness:soil:N:gamma:DE"].split()]
    log = log_of([(float(thickness), soil, float(blows)) for thickness, soil, blows, *_ in layers])
    samples = [Sample(test.depth, unit_weight=float(layer[3])) for test, layer in zip(log.tests, layers, strict=True)]
    free, wall = float(row["free_length_m"]), float(row["wall_m"]) * 1e3
    pile = {
        "pile_diameter": float(row["D_m"]) * 1e3,
        "pile_length": free + float(row["embedded_m"]),
        "footing_depth": -free,
    }
    if row["method"] == "driven":
        is_steel = float(row["corrosion_m"]) > 0
        pile |= {"foundation_type": "steel_piles" if is_steel else "precast_piles", "concrete_strength": 80}
        pile |= {"pile_wall": wall, "pile_method": "driven"}
    wide = {"pile_spacing_along": 4000, "pile_spacing_across": 4000, "soil_cover": -2 - free}
    found = evaluated(KUI_1 | pile | wide, [replace(log, samples=tuple(samples))])
    springs = [found("bearing_slice", f"subgrade.head_{name}")[0] for name in ("sway", "coupling", "rocking")]
    assert [found("foundation", "pile.buried_spring")[0], *springs] == pytest.approx(
        [float(row[name]) * scale for name, scale in (("Kv_kN_m", 1), ("K1_kN_m", 1), ("K2_kN", 1e3), ("K4_kNm", 1e6))],
        rel=0.001,
    )
