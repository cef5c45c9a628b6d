"""A boring log as it was read. Depths are in m below the collar, and None is a value that the file does not give."""

from dataclasses import dataclass
from typing import Literal

Soil = Literal["gravel", "sand", "silty_sand", "silt", "clay", "peat", "fill", "rock", "unknown"]


@dataclass(frozen=True, slots=True)
class Layer:
    bottom: float
    name: str
    soil: Soil
    is_old: bool | None = None
    """Whether the file gives it an age before the Holocene, so that it is no alluvium."""


@dataclass(frozen=True, slots=True)
class PenetrationTest:
    depth: float
    """Of the middle of its 30 cm."""
    blows: float
    penetration: float
    """In mm. It is 0 at a refusal."""


@dataclass(frozen=True, slots=True)
class Sample:
    depth: float
    """Of its middle."""
    fines: float | None = None
    """In percent."""
    plasticity_index: float | None = None
    """0 for a soil that was found to be non-plastic."""
    d50: float | None = None
    d10: float | None = None
    """Both in mm."""
    unit_weight: float | None = None
    """In kN/m³."""
    unconfined_strength: float | None = None
    """In kPa."""


@dataclass(frozen=True, slots=True)
class Velocity:
    top: float
    bottom: float
    speed: float
    """Of shear waves, in m/s."""


@dataclass(frozen=True, slots=True)
class Log:
    """Each tuple is in order of depth."""

    file: str
    sha256: str
    name: str
    layers: tuple[Layer, ...]
    tests: tuple[PenetrationTest, ...] = ()
    samples: tuple[Sample, ...] = ()
    velocities: tuple[Velocity, ...] = ()
    water_depth: float | None = None
    """The reading that was chosen. It is negative above the collar."""
    water_readings: tuple[float, ...] = ()
    collar_level: float | None = None
    latitude: float | None = None
    longitude: float | None = None
    """Both on today's datum."""
    test_files: tuple[tuple[str, str], ...] = ()
    """The name and the SHA-256 of each further file that gave samples."""
