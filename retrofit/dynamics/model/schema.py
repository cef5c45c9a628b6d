"""What a model file may hold, with every default. Values are in kN, m and s once read."""

import math
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from retrofit.dynamics.model.quantities import GRAVITY, within
from retrofit.language.schema import Filled, Model, Text

UnitWeight = Annotated[float, within(5, 35, "kN/m3")]
Velocity = Annotated[float, within(30, 4000, "m/s")]
SteelStrength = Annotated[float, within(150, 1500, "N/mm2")]
BarsPerMetre = Annotated[float, within(20, 100_000, "mm2/m")]
Thickness = Annotated[float, within(100, 5000, "mm")]
BarCover = Annotated[float, within(15, 500, "mm")]
HoopsPerMetre = Annotated[float, within(0, 100_000, "mm2/m")]
HoopSpacing = Annotated[float, within(15, 2000, "mm")]
ClearHeight = Annotated[float, within(0.5, 50, "m")]
JointStiffness = Annotated[float, within(1e4, 1e8, "kN/m3")]
DampingRatio = Annotated[float, within(0, 0.3)]
Frequency = Annotated[float, within(0.05, 50, "Hz")]
Face = Literal["inner", "outer"]
Part = Literal["soil", "wall", "joints"]
FACES: tuple[Face, ...] = ("inner", "outer")
PARTS: tuple[Part, ...] = ("soil", "wall", "joints")
FORMATS = ("1", "2")
BOX_KEYS = ("soil_cover", "roof", "columns", "inner_wall")
"""What format 2 adds to the structure."""


class SoilLayer(Model):
    name: Text | None = None
    thickness: Annotated[float, within(0.1, 300, "m")]
    unit_weight: UnitWeight
    shear_modulus: Annotated[float, within(1000, 2e7, "kN/m2")] | None = None
    shear_velocity: Velocity | None = None
    poisson: Annotated[float, within(0, 0.499)]
    reference_strain: Annotated[float, within(1e-5, 0.02)]
    """The shear strain at which the secant modulus has halved."""
    max_damping: Annotated[float, within(0.02, 0.4)]

    @property
    def density(self) -> float:
        return self.unit_weight / GRAVITY

    @property
    def modulus(self) -> float:
        """G at small strain, from whichever of the two was given."""
        return self.density * self.shear_velocity**2 if self.shear_velocity else float(self.shear_modulus or "nan")


class Base(Model):
    type: Literal["compliant", "rigid"]
    shear_velocity: Velocity | None = None
    unit_weight: UnitWeight | None = None

    @property
    def impedance(self) -> float | None:
        """Density times velocity. A rigid base has none."""
        return self.unit_weight / GRAVITY * self.shear_velocity if self.unit_weight and self.shear_velocity else None


class Ground(Model):
    width: Annotated[float, within(5, 3000, "m")]
    at_rest_coefficient: Annotated[float, within(0.2, 2)]
    water_table: Annotated[float | None, within(0, 500, "m", or_none=True)]
    water_unit_weight: UnitWeight = 9.8
    layers: tuple[SoilLayer, ...]
    base: Base

    @property
    def depth(self) -> float:
        return sum(layer.thickness for layer in self.layers)


class CrossSection(NamedTuple):
    """Of a member as the analysis sees it. Its depth is in the plane of the model, and its width along the tunnel."""

    depth: float
    width: float
    inner_bars: float
    outer_bars: float
    bar_cover: float
    spacing: float = 1.0
    """The length of tunnel that one such member serves."""
    side_rows: int = 0
    side_row_area: float = 0.0


class Plate(Model):
    """A metre's length of the slab, of the roof, or of one step of the wall."""

    height: Annotated[float, within(0.1, 50, "m")] | None = None
    thickness: Thickness
    inner_bars: BarsPerMetre
    outer_bars: BarsPerMetre
    bar_cover: BarCover
    hoop_area: HoopsPerMetre | None = None
    """One set, in a metre's length. 0 means none, and no value means unknown."""
    hoop_spacing: HoopSpacing | None = None

    @property
    def section(self) -> CrossSection:
        return CrossSection(self.thickness, 1.0, self.inner_bars, self.outer_bars, self.bar_cover)


class InnerWall(Model):
    """A metre's length of a wall down the middle of a box."""

    thickness: Thickness
    clear_height: ClearHeight | None = None
    bars: BarsPerMetre
    """Of each face."""
    bar_cover: BarCover
    hoop_area: HoopsPerMetre | None = None
    hoop_spacing: HoopSpacing | None = None

    @property
    def section(self) -> CrossSection:
        return CrossSection(self.thickness, 1.0, self.bars, self.bars, self.bar_cover)


class Columns(Model):
    """One of a row of rectangular columns down the middle of a box. Its keys are those of the kind `column`."""

    spacing: Annotated[float, within(0.5, 20, "m")]
    width: Thickness
    """Along the tunnel."""
    depth: Thickness
    clear_height: ClearHeight
    """Between the girders. It has no default, because the slabs' faces would understate the shear where there are any."""
    bar_diameter: Annotated[float, within(6, 65, "mm")]
    bars_per_face: Annotated[int, Field(ge=2, le=200)]
    side_bars: Annotated[int, Field(ge=0, le=200)]
    bar_cover: BarCover
    hoop_area: Annotated[float, within(0, 100_000, "mm2")] | None = None
    hoop_spacing: HoopSpacing | None = None

    @property
    def section(self) -> CrossSection:
        bar = math.pi * self.bar_diameter**2 / 4
        face = self.bars_per_face * bar
        return CrossSection(self.depth, self.width, face, face, self.bar_cover, self.spacing, self.side_bars, 2 * bar)


Level = Plate | InnerWall | Columns


class Structure(Model):
    """A U, or with a roof a box. Dimensions are to the centre lines, and the wall's steps run from its top down."""

    width: Annotated[float, within(1, 100, "m")]
    depth: Annotated[float, within(1, 50, "m")]
    wall: tuple[Plate, ...]
    slab: Plate
    soil_cover: Annotated[float, within(0.5, 50, "m")] | None = None
    """From the ground surface to the roof's upper face."""
    roof: Plate | None = None
    columns: Columns | None = None
    inner_wall: InnerWall | None = None

    @property
    def levels(self) -> dict[str, Level]:
        named = {"slab": self.slab, "roof": self.roof, "column": self.columns, "inner_wall": self.inner_wall}
        steps = {str(number): step for number, step in enumerate(self.wall, start=1)}
        return {**steps, **{name: level for name, level in named.items() if level}}

    @property
    def centre(self) -> Columns | InnerWall | None:
        return self.columns or self.inner_wall

    @property
    def top(self) -> float:
        """The depth below the ground surface at which the walls start."""
        return self.soil_cover + self.roof.thickness / 2 if self.roof and self.soil_cover else 0.0

    @property
    def bottom(self) -> float:
        return self.top + self.depth

    @property
    def headroom(self) -> float:
        """Above the slab's upper face."""
        return self.depth - self.slab.thickness / 2 - (self.roof.thickness / 2 if self.roof else 0)

    @property
    def clear_height(self) -> float:
        """Of the member at the centre."""
        return min(self.centre.clear_height or math.inf, self.headroom) if self.centre else self.headroom


class Materials(Model):
    concrete_strength: Annotated[float, within(5, 150, "N/mm2")]
    concrete_modulus: Annotated[float, within(5, 60, "kN/mm2")]
    tensile_strength: Annotated[float, within(0.1, 15, "N/mm2")]
    peak_strain: Annotated[float, within(0.001, 0.0025)] = 0.002
    poisson: Annotated[float, within(0, 0.3)] = 0.2
    unit_weight: UnitWeight
    bar_yield: SteelStrength
    hoop_yield: SteelStrength | None = None
    breaking_strain: Annotated[float, within(0.01, 1)] = 0.1
    unloading_exponent: Annotated[float, within(0, 0.5)] = 0.4


class Interface(Model):
    friction_coefficient: Annotated[float, within(0.05, 1.5)]
    normal_stiffness: JointStiffness = 1e6
    shear_stiffness: JointStiffness = 1e6


class Analysis(Model):
    mesh_size: Annotated[float, within(0.1, 5, "m")] = 1.0
    time_step: Annotated[float, within(0.0005, 0.02, "s")] = 0.01
    soil_damping: DampingRatio = 0.02
    structure_damping: DampingRatio = 0.02
    damping_frequencies: tuple[Frequency, Frequency] | None = None
    """Where Rayleigh damping has its stated ratio. Without them, at the first two modes."""
    nonlinear: tuple[Part, ...] = PARTS
    tolerance: Annotated[float, within(1e-9, 1e-3)] = 1e-4
    max_iterations: Annotated[int, Field(ge=1, le=500)] = 40
    max_halvings: Annotated[int, Field(ge=0, le=10)] = 6
    energy_tolerance: Annotated[float, within(0.001, 0.1)] = 0.02
    strain_limit: Annotated[float, within(0.001, 0.1)] = 0.01
    """A greater shear strain in the free field gives a warning."""
    effective_strain_ratio: Annotated[float, within(0.3, 1)] = 0.65


class TunnelModel(Model):
    format_version: Literal["1", "2"]
    structure_id: Filled
    name: Filled | None = None
    ground: Ground
    structure: Structure
    materials: Materials
    interface: Interface
    analysis: Analysis = Field(default_factory=Analysis)
    assumed: dict[str, Text] = Field(default_factory=dict)
    """Why a value is a guess, by its dotted key. The report lists them."""
