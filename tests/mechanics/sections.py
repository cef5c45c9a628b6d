"""Varied sections, each as a procedure's arguments and as plain lists of fibres for an independent solution."""

import math
import random

import numpy as np

from retrofit.mechanics import PROCEDURES

NO_OUTER_CAGE = {
    "outer_cover": 50,
    "outer_bar_area": 0,
    "outer_face_bars": 0,
    "outer_side_bars": 0,
    "outer_ring_bars": 0,
    "outer_bar_yield": 345,
}


def jsce_material(strength):
    return {
        "peak_stress": 0.85 * strength,
        "peak_strain": 0.002,
        "curve_exponent": 2,
        "falling_slope": 0,
        "ultimate_strain": 0.0035,
        "breaking_strain": 10,
        "tensile_strength": 0.23 * strength ** (2 / 3),
        "concrete_modulus": 25000,
        "steel_modulus": 200000,
    }


def confined_material(strength, pressure):
    peak, strain, slope = (
        strength + 0.76 * pressure,
        0.002 + 0.0132 * pressure / strength,
        11.2 * strength**2 / pressure,
    )
    curve = {"peak_stress": peak, "peak_strain": strain, "curve_exponent": 28000 * strain / (28000 * strain - peak)}
    return jsce_material(strength) | curve | {"falling_slope": slope, "ultimate_strain": strain + 0.2 * peak / slope}


def varied_sections(count, seed=0, confined=True):
    rng = random.Random(seed)
    for index in range(count):
        strength, depth = rng.choice([18, 24, 30, 40]), rng.uniform(400, 3000)
        material = (
            confined_material(strength, rng.uniform(0.5, 5)) if confined and index % 8 >= 4 else jsce_material(strength)
        )
        width, steel_yield, ratio = (
            depth * rng.uniform(0.5, 2),
            rng.choice([235, 295, 345, 490]),
            rng.uniform(0.005, 0.025),
        )
        if index % 4 < 2:
            face, side, ring = (rng.randint(2, 20), rng.randint(0, 12), 0) if index % 4 else (0, 0, rng.randint(6, 60))
            area, cover = depth * (width if face else depth * math.pi / 4), depth * rng.uniform(0.04, 0.12)
            name, shape = "column_section", {"width": width, "depth": depth, "cover": cover, "bar_yield": steel_yield}
            shape |= {
                "face_bars": face,
                "side_bars": side,
                "ring_bars": ring,
                "bar_area": ratio * area / (2 * face + 2 * side + ring),
            }
            shape |= NO_OUTER_CAGE | {"spalling": cover if material["falling_slope"] else 0}
            if index % 3 == 0:
                shape |= {f"outer_{key}": shape[key] for key in ("face_bars", "side_bars", "ring_bars")}
                shape |= {
                    "outer_bar_area": shape["bar_area"] / 2,
                    "outer_cover": cover / 2,
                    "spalling": shape["spalling"] / 2,
                }
        elif index % 4 == 2:
            end, area = depth * rng.uniform(0.1, 0.25), 0.1 * depth**2
            name, shape = (
                "i_section",
                {"length": depth, "web_thickness": 0.06 * depth, "column_depth": end, "column_width": 0.2 * depth},
            )
            shape |= {
                "column_steel": ratio * end * 0.2 * depth,
                "column_yield": steel_yield,
                "web_steel": 0.002 * area,
                "web_yield": 295,
            }
        else:
            name, shape = (
                "tube_section",
                {
                    "diameter": depth,
                    "tube_depth": 0.4 * depth,
                    "tube_thickness": ratio * depth / 2,
                    "tube_yield": min(steel_yield, 325),
                },
            )
        _, concrete, steel, _ = fibres(name, shape)
        tension, compression = 0.3 * steel[:, 1] @ steel[:, 2], 0.15 * strength * concrete[:, 1].sum()
        yield name, shape | material | {"axial_force": rng.uniform(-tension, compression)}


FORMS = ("wide oval", "deep oval", "hollow rectangle", "hollow circle", "hollow wide oval", "hollow deep oval")


def drawn_sections(count, seed=0, forms=FORMS):
    """Ovals and hollow sections for `pier_section`, with a second layer of bars and, some, a jacket's."""
    rng = random.Random(seed)
    for index in range(count):
        form, strength, short = forms[index % len(forms)], rng.choice([21, 24, 30]), rng.uniform(1500, 3000)
        long = short if "circle" in form else short * rng.uniform(1.3, 3)
        is_confined, cover = rng.random() < 0.5, rng.uniform(100, 150)
        width, depth = (short, long) if "deep" in form else (long, short)
        s = {"width": width, "depth": depth, "shell": short * rng.uniform(0.2, 0.3) if "hollow" in form else 0}
        s["spalling"], thickness = cover if is_confined else 0, rng.uniform(3, 8)
        for cage, inset, share in (
            ("outer_", cover / 2, rng.choice([0, 0.5])),
            ("", cover, 1),
            ("inner_", cover + 100, 0.5),
        ):
            # Steel per length of the line of bars.
            steel, is_flat = thickness * share, "rectangle" in form
            s |= {
                f"{cage}cover": inset,
                f"{cage}bar_yield": 345,
                f"{cage}face_steel": steel * (width - 2 * inset if is_flat else max(width - depth, 0)),
                f"{cage}side_steel": steel * (depth - 2 * inset if is_flat else max(depth - width, 0)),
                f"{cage}arc_steel": 0 if is_flat else steel * math.pi * (short - 2 * inset),
                f"{cage}side_bars": 12,
                f"{cage}ring_bars": 0 if is_flat else 48,
            }
        material = confined_material(strength, rng.uniform(0.5, 3)) if is_confined else jsce_material(strength)
        yield (
            "pier_section",
            s | material | {"axial_force": rng.uniform(0.3, 2) * fibres("pier_section", s)[1][:, 1].sum()},
        )


def _chords(s, y, inset):
    """The width, at each depth y, of the outline taken in by `inset`."""
    width, depth, height = s["width"] - 2 * inset, s["depth"] - 2 * inset, np.abs(y - s["depth"] / 2)
    radius = min(width, depth) / 2 if s["ring_bars"] else 0
    past = np.clip(height - (depth / 2 - radius), 0, radius)
    inside = np.clip((depth / 2 - height) / (y[1] - y[0]) + 0.5, 0, 1)
    return inside * (width - 2 * radius + 2 * np.sqrt(radius**2 - past**2))


def _drawn_steel(s, cage):
    cover, face, side, arc, strength = (
        s[cage + k] for k in ("cover", "face_steel", "side_steel", "arc_steel", "bar_yield")
    )
    depth, radius = s["depth"], min(s["width"], s["depth"]) / 2
    steel = [(cover, face), (depth - cover, face)]
    if s["ring_bars"]:
        count = s[f"{cage}ring_bars"] if s["width"] == depth else 120
        for cosine in np.cos(2 * np.pi * (np.arange(count) + (count == 120) / 2) / count):
            steel.append(((depth - radius if cosine > 0 else radius) + (radius - cover) * cosine, arc / count))
        steel += [(radius + (i + 0.5) / 60 * (depth - 2 * radius), side / 30) for i in range(60)]
        steel.append((depth - cover, 1e-9))  # where first yield is judged
    else:
        count = s[f"{cage}side_bars"]
        steel += [(level, 2 * side / count) for level in np.linspace(cover, depth - cover, count + 2)[1:-1]]
    return [(level, area, strength) for level, area in steel if area] if face + side + arc else []


def solve(name, *sections):
    outputs, faults = PROCEDURES[name].run(
        {key: np.array([s[key] for s in sections], dtype=float) for key in sections[0]}
    )
    return outputs, faults


def fibres(name, s, inset=0.0, slices=2000):
    """(depth, concrete fibres as (y, area), steel fibres as (y, area, yield), the steel fibre that yields first)."""
    depth = s.get("depth") or s.get("length") or s["diameter"]
    y = inset + (np.arange(slices) + 0.5) * (step := (depth - 2 * inset) / slices)
    if name == "pier_section":
        widths = _chords(s, y, inset) - (_chords(s, y, s["shell"]) if s["shell"] else 0)
    elif name == "tube_section" or s.get("ring_bars"):
        widths = 2 * np.sqrt((depth / 2 - inset) ** 2 - (y - depth / 2) ** 2)
    elif name == "i_section":
        in_column = np.clip((s["column_depth"] - np.minimum(y, depth - y)) / step + 0.5, 0, 1)
        widths = s["web_thickness"] + in_column * (s["column_width"] - s["web_thickness"])
    else:
        widths = np.full(slices, s["width"] - 2 * inset)
    steel = []
    if name == "pier_section":
        steel += [bar for cage in ("", "inner_", "outer_") for bar in _drawn_steel(s, cage)]
    elif name == "column_section":
        for prefix in ("", "outer_") if s["outer_bar_area"] else ("",):
            cover, area, ring, strength = (s[prefix + key] for key in ("cover", "bar_area", "ring_bars", "bar_yield"))
            levels = [depth / 2 + (depth / 2 - cover) * math.cos(2 * math.pi * i / ring) for i in range(ring)]
            levels += [cover, depth - cover] * s[prefix + "face_bars"]
            levels += [*np.linspace(cover, depth - cover, s[prefix + "side_bars"] + 2)[1:-1]] * 2
            steel += [(level, area, strength) for level in levels]
    elif name == "i_section":
        end = s["column_depth"]
        steel += [(level, s["column_steel"], s["column_yield"]) for level in (end / 2, depth - end / 2)]
        steel += [(end + (i + 0.5) * (depth - 2 * end) / 100, s["web_steel"] / 100, s["web_yield"]) for i in range(100)]
    else:
        side, wall = s["tube_depth"], s["tube_thickness"]
        steel += [(depth / 2 + sign * (side - wall) / 2, side * wall, s["tube_yield"]) for sign in (-1, 1)]
        clear = side - 2 * wall
        steel += [
            (depth / 2 + ((i + 0.5) / 100 - 0.5) * clear, 2 * wall * clear / 100, s["tube_yield"]) for i in range(100)
        ]
    return depth, np.column_stack([y, widths * step]), np.array(steel), max(steel)


def concrete_stress(s, strain):
    """As Hoshikuma et al. print it."""
    n, peak, at_peak = s["curve_exponent"], s["peak_stress"], s["peak_strain"]
    modulus, strain = n * peak / ((n - 1) * at_peak), np.maximum(strain, 0)
    rising = modulus * strain * (1 - (strain / at_peak) ** (n - 1) / n)
    return np.where(strain <= at_peak, rising, np.maximum(peak - s["falling_slope"] * (strain - at_peak), 0))


def resultants(name, s, top, curvature, inset=0.0):
    depth, concrete, steel, _ = fibres(name, s, inset)
    forces = concrete[:, 1] * concrete_stress(s, top - curvature * concrete[:, 0])
    bars = steel[:, 1] * np.clip(s["steel_modulus"] * (top - curvature * steel[:, 0]), -steel[:, 2], steel[:, 2])
    return (
        forces.sum() + bars.sum(),
        forces @ (depth / 2 - concrete[:, 0]) + bars @ (depth / 2 - steel[:, 0]),
        abs(bars).sum(),
    )
