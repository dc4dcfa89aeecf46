"""The inputs of a calculation. Field names are the keys of the case format; None is a missing value."""

# The functions that make fields wrap dataclasses.field, which ruff cannot see.
# ruff: noqa: RUF009

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date

from calorimetry import choices
from calorimetry.inputs.fields import (
    COUNT,
    PART_PERCENT,
    POSITIVE,
    SIGNED,
    SMALLEST,
    Bounds,
    choice,
    listed,
    nested,
    number,
    pairs,
    plain,
    read_date,
    read_flag,
    read_identifier,
    read_text,
)
from calorimetry.inputs.uncertainties import InputUncertainties
from calorimetry.methods import Method
from calorimetry.units import OtherUnit
from calorimetry.weighings.inputs import MAX_WEIGHINGS, Weighing

MAX_READINGS = 200_000
MAX_RUNS = 200
CHARGE = Bounds(SMALLEST, 20)  # no bomb takes more, so a larger number is milligrams or a slip
CALORIFIC = Bounds(SMALLEST, 150_000)  # hydrogen, the richest fuel, has 142 000 J/g

Pairs = tuple[tuple[float, float], ...]


@dataclass(frozen=True)
class Thermometer:
    certificate: Pairs = pairs(1000)  # reading in °C, correction in K
    setting_factor: float | None = number(Bounds(0.5, 2))
    setting_c: float | None = number(SIGNED)
    immersion: str | None = choice(choices.IMMERSIONS)
    immersed_to_c: float | None = number(SIGNED)
    calibrated_stem_c: float | None = number(SIGNED)
    graduation: str = choice(("celsius", "fahrenheit"), "celsius")


@dataclass(frozen=True)
class Calorimeter:
    rise_method: str = choice(choices.RISE_METHODS, "regnault-pfaundler")
    mass_basis: str = choice(choices.MASS_BASES, "water")
    jacket: str | None = choice(choices.JACKETS)
    temperatures: str | None = choice(choices.TEMPERATURE_SCALES)
    drift_k_min: float | None = number(SIGNED)
    bomb_volume_ml: float | None = number(Bounds(1, 10_000))
    thermometer: Thermometer | None = nested(Thermometer)
    kelvin_per_unit: float | None = number(POSITIVE)  # the size of an arbitrary unit, to 10 %
    # What an instrument's own result already includes.
    instrument_corrects_ignition: bool | None = plain(read_flag)
    instrument_corrects_nitric: bool | None = plain(read_flag)
    instrument_corrects_sulfur: bool | None = plain(read_flag)
    instrument_corrects_aid: bool | None = plain(read_flag)
    # The last year's benzoic acid checks with this bomb, and the root mean square of their deviations.
    check_count: int | None = number(Bounds(whole=True))
    check_rms_j_g: float | None = number()

    @property
    def is_adiabatic(self) -> bool:
        return self.rise_method in ("adiabatic", "adiabatic-drift")


@dataclass(frozen=True)
class Trace:
    readings: Pairs = pairs(MAX_READINGS)  # minutes, °C
    fired_min: float | None = number(SIGNED)
    main_end_min: float | None = number(SIGNED)


@dataclass(frozen=True)
class Aid:
    label: str = plain(read_text, "")
    mass_g: float | None = number()
    gross_j_g: float | None = number(CALORIFIC)


@dataclass(frozen=True)
class Run:
    """One firing, of benzoic acid or of a fuel."""

    label: str = plain(read_text, "")
    discarded: str = plain(read_text, "")
    fired_on: date | None = plain(read_date)
    mass_g: float | None = number(CHARGE)

    rise_k: float | None = number(POSITIVE)
    initial_c: float | None = number(SIGNED)
    final_c: float | None = number(SIGNED)
    trace: Trace | None = nested(Trace)
    main_period_min: float | None = number(POSITIVE)
    reference_c: float | None = number(SIGNED)
    stem_c: float | None = number(SIGNED)
    jacket_rise_k: float | None = number(SIGNED)

    fuse_j: float | None = number()
    cotton_g: float | None = number()
    ignition_j: float | None = number()
    wire_material: str | None = choice(choices.WIRE_MATERIALS)
    wire_start_cm: float | None = number()
    wire_left_cm: float | None = number()
    wire_start_g: float | None = number()
    wire_left_g: float | None = number()
    wire_j_cm: float | None = number()
    wire_j_g: float | None = number()

    nitric_j: float | None = number()
    nitric_j_g: float | None = number()
    nitrate_mg: float | None = number()
    sulfate_mg: float | None = number()
    baoh2_ml: float | None = number()
    hcl_ml: float | None = number()
    naoh_ml: float | None = number()
    carbonate_ml: float | None = number()
    titrant_normality: float | None = number(Bounds(SMALLEST, 20))

    aid_mass_g: float | None = number()
    aid_j_g: float | None = number(CALORIFIC)
    aids: tuple[Aid, ...] = listed(Aid, 20)

    crucible_mass_g: float | None = number()
    crucible_material: str | None = choice(choices.CRUCIBLE_MATERIALS)
    oxygen_mpa: float | None = number(POSITIVE)
    bomb_water_ml: float | None = number()


@dataclass(frozen=True)
class Calibration:
    """The stored figures of a calibration, all that a fuel run needs of it."""

    id: str | int | None = plain(read_identifier)
    heat_capacity_j_k: float | None = number(POSITIVE)
    intercept_j_k: float | None = number(SIGNED)
    slope_j_k2: float | None = number(SIGNED)
    sd_j_k: float | None = number()
    run_count: int | None = number(COUNT)
    mean_rise_k: float | None = number(POSITIVE)
    rise_spread_k2: float | None = number(Bounds(SMALLEST**2))  # Σ (θ − mean θ)², for a line's uncertainty
    rise_min_k: float | None = number()
    rise_max_k: float | None = number(POSITIVE)
    benzoic_acid_j_g: float | None = number(CALORIFIC)
    benzoic_acid_uncertainty_j_g: float | None = number()  # expanded, k = 2
    main_period_min: float | None = number(POSITIVE)
    cooling_constant_per_min: float | None = number(SIGNED)
    cooling_constant_sd_per_min: float | None = number()
    reference_c: float | None = number(SIGNED)
    oxygen_mpa: float | None = number(POSITIVE)
    bomb_water_ml: float | None = number()
    crucible_mass_g: float | None = number()
    crucible_material: str | None = choice(choices.CRUCIBLE_MATERIALS)
    tested_rise_min_k: float | None = number(POSITIVE)  # the rises at which benzoic acid has confirmed it
    tested_rise_max_k: float | None = number(POSITIVE)
    mixed_crucibles: bool | None = plain(read_flag)
    due_on: date | None = plain(read_date)  # the last day on which it is valid


@dataclass(frozen=True)
class Series:
    """A calibration still to be worked out from its runs."""

    id: str | int | None = plain(read_identifier)
    runs: tuple[Run, ...] = listed(Run, MAX_RUNS)
    fit: str = choice(choices.FITS, "constant")
    previous_j_k: float | None = number(POSITIVE)
    equipment_changed: bool = plain(read_flag, False)
    rise_min_k: float | None = number()
    rise_max_k: float | None = number(POSITIVE)
    benzoic_acid_j_g: float | None = number(CALORIFIC)
    benzoic_acid_uncertainty_j_g: float | None = number()
    benzoic_acid_weighed_in: str = choice(("air", "vacuum"), "air")
    adjust_benzoic_acid: bool = plain(read_flag, True)
    pressure_coefficient: float = number(SIGNED, 5)  # J/g per MPa
    mass_coefficient: float = number(SIGNED, 1.1)  # J/g per g/l
    water_coefficient: float = number(SIGNED, 0.8)  # J/g per g/l
    temperature_coefficient: float = number(SIGNED, -1.2)  # J/g per K


@dataclass(frozen=True)
class FuelRun(Run):
    """Duplicates may be fired on different calorimeters, or under different calibrations."""

    instrument_gross_j_g: float | None = number(CALORIFIC)  # in place of a rise
    calorimeter: Calorimeter | None = nested(Calorimeter)
    calibration: Calibration | None = nested(Calibration)


@dataclass(frozen=True)
class Source:
    kind: str = choice(choices.SOURCE_KINDS, "unstated")
    detail: str = plain(read_text, "")
    determined_on: date | None = plain(read_date)


@dataclass(frozen=True)
class Analysis:
    pct: float
    basis: str


@dataclass(frozen=True)
class DetectionLimit:
    """Of a result that was entered as below it. Half of it is used."""

    entered: str
    pct: float
    basis: str


@dataclass(frozen=True)
class Sample:
    fuel_class: str | None = choice(choices.FUEL_CLASSES)
    moisture_analysis_pct: float | None = number(PART_PERCENT)
    moisture_total_pct: float | None = number(PART_PERCENT)
    gross_dry_j_g: float | None = number(CALORIFIC)
    other_laboratory_dry_j_g: float | None = number(CALORIFIC)  # its gross value, to compare with
    hydrogen_includes_moisture: bool | None = plain(read_flag)
    oxygen_includes_moisture: bool | None = plain(read_flag)
    oxygen_by_difference: bool = plain(read_flag, False)
    seyler: bool = plain(read_flag, False)
    default_composition: str | None = choice(choices.DEFAULT_COMPOSITIONS)
    benzoic_acid: bool = plain(read_flag, False)
    weighings: tuple[Weighing, ...] = listed(Weighing, MAX_WEIGHINGS)
    analyses: Mapping[str, Analysis] = field(default_factory=dict)  # from the keys <name>_<basis>_pct
    sources: Mapping[str, Source] = field(default_factory=dict)
    below: Mapping[str, DetectionLimit] = field(default_factory=dict)


@dataclass(frozen=True)
class AdviceRequest:
    """What to weigh in next. The first run stands in for an expected value or side heat that is absent."""

    expected_j_g: float | None = number(CALORIFIC)
    side_heat_j: float | None = number()
    aid_j_g: float | None = number(CALORIFIC)
    max_mass_g: float = number(POSITIVE, 2)  # what a usual crucible holds


@dataclass(frozen=True)
class Entered:
    """A number as it was entered, in a unit that is not the standard one."""

    value: float
    unit: OtherUnit
    path: str


@dataclass(frozen=True)
class Case:
    method: Method
    calorimeter: Calorimeter = field(default_factory=Calorimeter)
    calibration: Calibration | Series | None = None
    runs: tuple[FuelRun, ...] = ()
    sample: Sample = field(default_factory=Sample)
    uncertainty: InputUncertainties = field(default_factory=InputUncertainties)
    advice: AdviceRequest | None = None
    entered: Mapping[str, Entered] = field(default_factory=dict)  # by the path of the standard key

    @property
    def fuel_class(self) -> str:
        return self.sample.fuel_class or self.method.fuel_class
