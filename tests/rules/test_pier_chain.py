"""One pier's whole Level 2 chain, worked in plain Python (N, mm, s) and compared with the rules."""

from functools import cache
from math import floor, pi, sqrt

import pytest

from tests.members import PIER, assessed

HEIGHT, SUPERSTRUCTURE, CONCRETE, STEEL = 9000, 3500e3, 21, 295
EC, ES, UNIT_WEIGHT = 23500, 200e3, 24.5e-6
D32, D22 = pi * 31.8**2 / 4, pi * 22.2**2 / 4


def bisect(function, low, high):
    assert function(low) < 0 < function(high)
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) < 0 else (low, middle)
    return low


def ring(reach, per_face, per_side, area, strength):
    """Layers of bars as (height above the centre, area, yield strength)."""
    sides = [(reach * (2 * i / (per_side + 1) - 1), 2 * area, strength) for i in range(1, per_side + 1)]
    return [(-reach, per_face * area, strength), *sides, (reach, per_face * area, strength)]


def hoshikuma(pressure):
    peak = CONCRETE + 3.8 * 0.2 * pressure
    at_peak = 0.002 + 0.033 * 0.4 * pressure / CONCRETE
    slope = 11.2 * CONCRETE**2 / pressure
    n = EC * at_peak / (EC * at_peak - peak)

    def stress(strain):
        if strain > at_peak:
            return peak - slope * (strain - at_peak)
        return EC * strain * (1 - (strain / at_peak) ** (n - 1) / n) if strain > 0 else 0

    return stress, peak, at_peak, slope


def state(width, top, bars, stress, axial, level, strain):
    """Moment and curvature with `strain` at `level`; concrete counts up to `top`."""

    def forces(curvature):
        neutral = level - strain / curvature
        step = max(top - neutral, 0) / 200
        fibres = [neutral + (i + 0.5) * step for i in range(200)]
        parts = [(y, stress(curvature * (y - neutral)) * width * step) for y in fibres]
        parts += [(y, area * max(-fy, min(fy, ES * curvature * (y - neutral)))) for y, area, fy in bars]
        return sum(force for _, force in parts), sum(y * force for y, force in parts)

    if strain < 0:
        curvature = bisect(lambda k: forces(k)[0] - axial, -strain / (top - level), -2 * strain / (top - level))
    else:
        curvature = bisect(lambda k: axial - forces(k)[0], strain / top, 1e-3)
    return forces(curvature)[1], curvature


def tip_displacement(cracking, first_yield):
    """Curvature times lever arm, summed over the height."""
    (mc, kc), (my, ky) = cracking, first_yield
    total = 0
    for i in range(2000):
        share = (i + 0.5) / 2000
        moment = my * share
        curvature = kc * moment / mc if moment < mc else kc + (ky - kc) * (moment - mc) / (my - mc)
        total += curvature * share * HEIGHT**2 / 2000
    return total


JACKET = {
    "jacket_thickness": 250,
    "jacket_bar_diameter": 22.2,
    "jacket_bar_spacing": 300,
    "jacket_anchored_ratio": 1,
    "jacket_hoop_area": 774.2,
    "jacket_hoop_spacing": 100,
}
CUTOFF = {"cutoff_height": 4500, "cutoff_bar_ratio": 0.5}
# Ground type II: the plateau's end, its value, and the falling branch's coefficient and exponent.
TYPE_I_2012, TYPE_I_2002, TYPE_II = (0.9, 1.30, 1.21, 2 / 3), (1.6, 0.85, 1.16, 2 / 3), (1.2, 1.75, 2.23, 4 / 3)


def parabola(strain):
    share = min(max(strain / 0.002, 0), 1)
    return 0.85 * CONCRETE * share * (2 - share)


@cache
def worked(jacketed, edition):
    """Expected values by rule id, in the units of members.csv.

    The tool's stated choices are followed: the cover is lost all round at the ultimate state, half of all bars count
    in cpt. As the manuals have it, lapped hoops hold only up to the peak strain, except in a jacket, whose hinge is
    0.8 times as long.
    """
    width, depth, cover = (3000, 2500, 100) if jacketed else (2500, 2000, 120)
    bars, cut_bars = ring(880, 19, 10, D32, STEEL), ring(880, 19, 10, D32 / 2, STEEL)
    tension, hoops = [(880, 19 * D32)], 397.2 * STEEL / 300
    pressure, outer_yield = 4 * 198.6 / (300 * 2260) * STEEL, STEEL
    if jacketed:
        added = ring(1150, 10, 6, D22, 345)
        bars, cut_bars = bars + added, cut_bars + added
        tension, hoops = [*tension, (1150, 10 * D22)], hoops + 774.2 * 345 / 100
        pressure, outer_yield = pressure + 4 * 387.1 / (100 * 2800) * 345, 345
    own_weight = UNIT_WEIGHT * width * depth * HEIGHT
    axial, reach = SUPERSTRUCTURE + own_weight, depth / 2 - cover

    stress, peak, at_peak, slope = hoshikuma(pressure)
    softened = at_peak + 0.2 * peak / slope if jacketed else at_peak
    mc = width * depth**2 / 6 * (0.23 * CONCRETE ** (2 / 3) + axial / (width * depth))
    kc = mc / (EC * width * depth**3 / 12)
    my, ky = state(width, depth / 2, bars, stress, axial, -reach, -outer_yield / ES)
    dy0 = tip_displacement((mc, kc), (my, ky))
    hinge = min(max(0.2 * HEIGHT - 0.1 * depth, 0.1 * depth), 0.5 * depth) * (0.8 if jacketed else 1)
    period = 2.01 * sqrt((SUPERSTRUCTURE + 0.8 * own_weight) / (my / HEIGHT / dy0) / 1000)

    tension_area = sum(area for _, area in tension)
    d = depth / 2 + sum(y * area for y, area in tension) / tension_area
    pt = 100 * sum(area for _, area, _ in bars) / 2 / (width * d)
    assert 0.3 < pt < 1
    assert 1000 < d < 3000
    cpt = 1.0 + (pt - 0.3) if pt < 0.5 else 1.2 + 0.6 * (pt - 0.5)
    sc = (1 - 0.3 * (d - 1000) / 2000) * cpt * 0.33 * width * d
    ss = hoops * d / 1.15

    jsce_moment, _ = state(width, depth / 2, bars, parabola, axial, depth / 2, 0.0035)
    betas = (1000 / d) ** 0.25 * (100 * tension_area / (width * d)) ** (1 / 3) * (1 + axial * depth / 6 / jsce_moment)
    vc = betas * 0.2 * CONCRETE ** (1 / 3) * width * d
    assert vc + ss > jsce_moment / HEIGHT

    lever = HEIGHT - 4500 + 180 * 31.8 / (4 * 1.4)
    above = axial - own_weight * (1 - lever / HEIGHT)
    cut_yield, _ = state(width, depth / 2, cut_bars, stress, above, -reach, -outer_yield / ES)
    values = {
        "confined.peak_stress": peak,
        "confined.peak_strain": at_peak,
        "confined.falling_slope": slope,
        "confined.hinge_length": hinge,
        "section.axial": axial / 1e3,
        "section.moment_capacity": jsce_moment / 1e6,
        "jra.static_shear": (sc + ss) / 1e3,
        "level2.period": period,
        "cutoff.ratio": cut_yield / lever / (my / HEIGHT),
    }
    type_i = (TYPE_I_2002, 0.6, at_peak, 3.0) if edition == 2002 else (TYPE_I_2012, 0.6, softened, 1.5)
    for motion, (curve, cc, strain, safety) in {"type_i": type_i, "type_ii": (TYPE_II, 0.8, softened, 1.5)}.items():
        mu, ku = state(width - 2 * cover, reach, bars, stress, axial, reach, strain)
        pu, ps, dy = mu / HEIGHT, cc * sc + ss, dy0 * mu / my
        du = dy + (ku - ky * mu / my) * hinge * (HEIGHT - hinge / 2)
        ductility = du / dy
        allowable = min(1 + (ductility - 1) / safety, 8) if pu <= ps else 1
        capacity = min(pu, sc + ss)
        weight = SUPERSTRUCTURE + (0.5 if pu <= sc + ss else 1) * own_weight
        corner, plateau, falling, exponent = curve
        assert period > 0.4
        khc0 = plateau if period <= corner else falling / period**exponent
        khc = max(floor(100 * khc0 / sqrt(2 * allowable - 1) + 0.5) / 100, 0.4)
        response = ((khc0 * weight / capacity) ** 2 + 1) / 2
        steps = {
            "cracking_moment": mc / 1e6,
            "cracking_curvature": kc,
            "first_yield_moment": my / 1e6,
            "first_yield_curvature": ky,
            "ultimate_moment": mu / 1e6,
            "ultimate_curvature": ku,
            "first_yield_displacement": dy0,
            "yield_displacement": dy,
            "ultimate_displacement": du,
            "shear": ps / 1e3,
            "capacity": capacity / 1e3,
            "ductility": ductility,
            "allowable_ductility": allowable,
            "coefficient": khc,
            "force": khc * weight / 1e3,
            "residual_displacement": 0.6 * (response - 1) * dy,
        }
        values |= {f"{motion}.{name}": value for name, value in steps.items()}
    return values


@pytest.mark.parametrize("edition", [2012, 2002])
@pytest.mark.parametrize("jacketed", [False, True], ids=["as_built", "jacketed"])
def test_every_step_agrees(jacketed, edition):
    expected = dict(worked(jacketed, edition))
    del expected["cutoff.ratio"]
    result = assessed(PIER | JACKET if jacketed else PIER, *expected, overlays=("jra2002",) if edition == 2002 else ())
    assert {rule: result[rule] for rule in expected} == pytest.approx(expected, rel=1e-3)
    passes = all(
        expected[f"{motion}.force"] <= expected[f"{motion}.capacity"]
        and expected[f"{motion}.residual_displacement"] <= HEIGHT / 100
        for motion in ("type_i", "type_ii")
    )
    assert result["verdict"] == ("ok" if passes else "ng")


@pytest.mark.parametrize("jacketed", [False, True], ids=["as_built", "jacketed"])
def test_cutoff_ratio(jacketed):
    result = assessed(PIER | CUTOFF | (JACKET if jacketed else {}), "cutoff.ratio")
    assert result["cutoff.ratio"] == pytest.approx(worked(jacketed, 2012)["cutoff.ratio"], rel=1e-3)


def test_this_is_the_jacket_that_is_proposed():
    """docs/worked-example.md says so."""
    assert "RC jacket t=250, main bars D22@300 (all anchored), hoops D22@100 (" in assessed(PIER, sized=True)["notes"]
