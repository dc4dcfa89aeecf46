"""A case's `sample.weighings`. Field names are the keys of the case format; None is a missing value."""

# The functions that make fields wrap dataclasses.field, which ruff cannot see.
# ruff: noqa: RUF009

from dataclasses import dataclass
from datetime import date

from calorimetry.errors import InputError
from calorimetry.inputs.fields import (
    SMALLEST,
    Bounds,
    choice,
    nested,
    number,
    plain,
    read_date,
    read_flag,
    read_number,
    read_text,
)
from calorimetry.text import gettext_noop
from calorimetry.weighings.quantities import QUANTITIES

MAX_WEIGHINGS = 100
MAX_HEATINGS = 20
MASS = Bounds(0, 100_000)
SHARE = Bounds(SMALLEST, 100)


def read_masses(value: object, path: str) -> tuple[float, ...]:
    if not isinstance(value, list | tuple):
        raise InputError(path, gettext_noop("Give a list."))
    if len(value) > MAX_HEATINGS:
        raise InputError(path, gettext_noop("Give at most %(limit)s entries."), limit=MAX_HEATINGS)
    paths = [f"{path}.{index}" for index in range(len(value))]
    return tuple(MASS.check(read_number(mass, at), at) for mass, at in zip(value, paths, strict=True))


@dataclass(frozen=True)
class Procedure:
    """The laboratory's own procedure. A limit that it leaves out is the quantity's default."""

    name: str = plain(read_text, "")
    dishes: int | None = number(Bounds(1, 6, whole=True))
    single_heating: bool = plain(read_flag, False)  # for a fixed time, with no check of constant mass
    constant_mass_mg: float | None = number(Bounds(SMALLEST, 100_000))
    constant_mass_pct: float | None = number(SHARE)  # of the whole loss
    repeatability_pct: float | None = number(SHARE)  # % by mass
    relative_repeatability_pct: float | None = number(SHARE)  # of the result
    days_from_firing: int | None = number(Bounds(0, 365, whole=True))


@dataclass(frozen=True)
class Weighing:
    """One portion in one dish: m1 empty, m2 loaded, and m3 after each heating."""

    quantity: str = choice(QUANTITIES, "")
    dish: str = plain(read_text, "")
    discarded: str = plain(read_text, "")
    weighed_on: date | None = plain(read_date)
    temperature_c: float | None = number(Bounds(0, 1500))
    procedure: Procedure = nested(Procedure, Procedure())
    balance_uncertainty_g: float = number(MASS, 0.0001)  # standard, of one mass

    empty_g: float | None = number(MASS)
    loaded_g: float | None = number(MASS)
    heated_g: tuple[float, ...] = plain(read_masses, ())

    weighed_hot: bool = plain(read_flag, False)  # then the next two are needed
    reference_cold_g: float | None = number(MASS)  # m4 and m5: an empty tray, cold and hot
    reference_hot_g: float | None = number(MASS)
    packing_water_g: float | None = number(MASS)  # m6
