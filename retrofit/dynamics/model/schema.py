"""What a model file may hold, with every default. Values are in kN, m and s once read."""

from typing import Annotated, Literal

from pydantic import Field

from retrofit.dynamics.model.quantities import GRAVITY, within
from retrofit.language.schema import Filled, Model, Text

UnitWeight = Annotated[float, within(5, 35, "kN/m3")]
Velocity = Annotated[float, within(30, 4000, "m/s")]
SteelStrength = Annotated[float, within(150, 1500, "N/mm2")]
BarsPerMetre = Annotated[float, within(20, 100_000, "mm2/m")]
JointStiffness = Annotated[float, within(1e4, 1e8, "kN/m3")]
DampingRatio = Annotated[float, within(0, 0.3)]
Frequency = Annotated[float, within(0.05, 50, "Hz")]
Face = Literal["inner", "outer"]
Part = Literal["soil", "wall", "joints"]
FACES: tuple[Face, ...] = ("inner", "outer")
PARTS: tuple[Part, ...] = ("soil", "wall", "joints")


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


class Plate(Model):
    """A metre's length of the slab, or of one step of the wall."""

    height: Annotated[float, within(0.1, 50, "m")] | None = None
    thickness: Annotated[float, within(100, 5000, "mm")]
    inner_bars: BarsPerMetre
    outer_bars: BarsPerMetre
    bar_cover: Annotated[float, within(15, 500, "mm")]
    hoop_area: Annotated[float, within(0, 100_000, "mm2/m")] | None = None
    """One set, in a metre's length. 0 means none, and no value means unknown."""
    hoop_spacing: Annotated[float, within(15, 2000, "mm")] | None = None

    def bars(self, face: Face) -> float:
        return self.inner_bars if face == "inner" else self.outer_bars


class Structure(Model):
    """Dimensions are to the centre lines. The wall's steps run from the ground surface down."""

    width: Annotated[float, within(1, 100, "m")]
    depth: Annotated[float, within(1, 50, "m")]
    wall: tuple[Plate, ...]
    slab: Plate

    @property
    def levels(self) -> dict[str, Plate]:
        return {**{str(number): step for number, step in enumerate(self.wall, start=1)}, "slab": self.slab}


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
    format_version: Literal["1"]
    structure_id: Filled
    name: Filled | None = None
    ground: Ground
    structure: Structure
    materials: Materials
    interface: Interface
    analysis: Analysis = Field(default_factory=Analysis)
    assumed: dict[str, Text] = Field(default_factory=dict)
    """Why a value is a guess, by its dotted key. The report lists them."""
