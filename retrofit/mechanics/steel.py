"""The force and moment of elastic-perfectly plastic steel, with the signs and axes of concrete.py.

Bars are summed in closed form, so a row of 200 costs what one does.
"""

from dataclasses import dataclass

import numpy as np

from retrofit.mechanics.procedure import Floats


@dataclass(frozen=True)
class Layer:
    area: Floats
    strength: Floats
    depth: Floats

    @property
    def squash_load(self) -> Floats:
        return self.area * self.strength

    def resultants(self, modulus: Floats, top: Floats, curvature: Floats, with_moment: bool) -> tuple[Floats, Floats]:
        force = self.area * np.clip(modulus * (top - curvature * self.depth), -self.strength, self.strength)
        return force, force * self.depth if with_moment else force


@dataclass(frozen=True)
class Ladder:
    """`count` equal layers, the first at `depth` and the others `pitch` apart below it."""

    area: Floats
    strength: Floats
    depth: Floats
    pitch: Floats
    count: Floats

    @property
    def squash_load(self) -> Floats:
        return self.count * self.area * self.strength

    def resultants(self, modulus: Floats, top: Floats, curvature: Floats, with_moment: bool) -> tuple[Floats, Floats]:
        first, step = modulus * (top - curvature * self.depth), modulus * curvature * self.pitch
        # Layers 0 to a - 1 have yielded in compression, and layers b onwards in tension.
        a = np.clip(np.ceil((first - self.strength) / step), 0, self.count)
        b = np.clip(np.ceil((first + self.strength) / step), 0, self.count)
        to_a, to_b = a * (a - 1) / 2, b * (b - 1) / 2
        force = self.area * (self.strength * (a + b - self.count) + first * (b - a) - step * (to_b - to_a))
        if not with_moment:
            return force, force
        squares = (to_b * (2 * b - 1) - to_a * (2 * a - 1)) / 3
        yielded = self.strength * (to_a + to_b - self.count * (self.count - 1) / 2)
        return force, force * self.depth + self.area * self.pitch * (yielded + first * (to_b - to_a) - step * squares)


@dataclass(frozen=True)
class Ring:
    """`count` equal bars on a circle, one of them at the extreme tension fibre."""

    area: Floats
    strength: Floats
    centre: Floats
    radius: Floats
    count: Floats

    @property
    def squash_load(self) -> Floats:
        return self.count * self.area * self.strength

    def resultants(self, modulus: Floats, top: Floats, curvature: Floats, with_moment: bool) -> tuple[Floats, Floats]:
        middle, swing = modulus * (top - curvature * self.centre), modulus * curvature * self.radius
        pitch = 2 * np.pi / self.count

        def bars_below(stress: Floats) -> tuple[Floats, Floats]:
            """How many bars have less than this elastic stress, and the sum of the cosines of their angles."""
            cosine = (middle - stress) / swing
            each_side = np.floor(np.arccos(np.clip(cosine, -1, 1)) / pitch + 1e-9)
            count = np.where(cosine >= 1, 0, np.minimum(2 * each_side + 1, self.count))
            return count, np.sin(count * pitch / 2) / np.sin(pitch / 2)

        (a, cosines_a), (b, cosines_b) = bars_below(-self.strength), bars_below(self.strength)
        force = self.area * (self.strength * (self.count - a - b) + middle * (b - a) - swing * (cosines_b - cosines_a))
        if not with_moment:
            return force, force
        squares = (b - a) / 2 + (np.sin(b * pitch) - np.sin(a * pitch)) / (2 * np.sin(pitch))
        about_centre = -self.strength * (cosines_a + cosines_b) + middle * (cosines_b - cosines_a) - swing * squares
        return force, force * self.centre + self.area * self.radius * about_centre


@dataclass(frozen=True)
class Arc:
    """Steel spread evenly on a circle, between two angles from its top, on both sides."""

    area: Floats
    strength: Floats
    centre: Floats
    radius: Floats
    start: float = 0.0
    end: float = np.pi

    @property
    def squash_load(self) -> Floats:
        return self.area * self.strength

    def resultants(self, modulus: Floats, top: Floats, curvature: Floats, with_moment: bool) -> tuple[Floats, Floats]:
        middle, swing = modulus * (top - curvature * self.centre), modulus * curvature * self.radius
        # The steel has yielded in compression up to the angle a, and in tension from b on.
        cos_a, cos_b = (
            np.clip((stress - middle) / swing, np.cos(self.end), np.cos(self.start))
            for stress in (self.strength, -self.strength)
        )
        a, b, sin_a, sin_b = np.arccos(cos_a), np.arccos(cos_b), np.sqrt(1 - cos_a**2), np.sqrt(1 - cos_b**2)
        density = self.area / (self.end - self.start)
        force = density * (self.strength * (a + b - self.start - self.end) + middle * (b - a) + swing * (sin_b - sin_a))
        if not with_moment:
            return force, force
        yielded = self.strength * (sin_a + sin_b - np.sin(self.start) - np.sin(self.end))
        elastic = middle * (sin_b - sin_a) + swing * (b - a + sin_b * cos_b - sin_a * cos_a) / 2
        return force, force * self.centre - density * self.radius * (yielded + elastic)


Steel = Layer | Ladder | Ring | Arc
