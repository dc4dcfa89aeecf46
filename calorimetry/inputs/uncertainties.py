"""The uncertainties of a case's inputs, with the defaults that apply until a laboratory sets its own."""

from dataclasses import dataclass

from calorimetry.inputs.fields import NOT_NEGATIVE, PERCENT, Bounds, number
from calorimetry.text import gettext_noop


@dataclass(frozen=True)
class InputUncertainties:
    """Standard uncertainties of what repeating a run does not reveal. Contents are in % by mass."""

    benzoic_acid_j_g: float = number(
        NOT_NEGATIVE, 3, gettext_noop("Benzoic acid, where its certificate gives none"), "J/g"
    )
    calibration_pct: float = number(
        PERCENT, 0.09, gettext_noop("Heat capacity, where its scatter is not known"), "%"
    )
    ignition_j: float = number(NOT_NEGATIVE, 3, gettext_noop("Fuse, wire and ignition"), "J")
    nitric_j: float = number(NOT_NEGATIVE, 4, gettext_noop("Acid correction"), "J")
    aid_pct: float = number(PERCENT, 0.1, gettext_noop("Calorific value of an aid, relative"), "%")
    sulfur_pct: float = number(PERCENT, 0.03, gettext_noop("Sulfur"), "%")
    moisture_analysis_pct: float = number(PERCENT, 0.1, gettext_noop("Moisture in the analysis sample"), "%")
    moisture_total_pct: float = number(PERCENT, 0.25, gettext_noop("Total moisture"), "%")
    hydrogen_pct: float = number(PERCENT, 0.1, gettext_noop("Hydrogen"), "%")
    oxygen_pct: float = number(PERCENT, 0.5, gettext_noop("Oxygen"), "%")
    nitrogen_pct: float = number(PERCENT, 0.05, gettext_noop("Nitrogen"), "%")
    ash_pct: float = number(PERCENT, 0.1, gettext_noop("Ash"), "%")
    carbon_pct: float = number(PERCENT, 0.4, gettext_noop("Carbon"), "%")
    estimated_hydrogen_pct: float = number(PERCENT, 0.25, gettext_noop("Hydrogen, default or estimated"), "%")
    estimated_oxygen_pct: float = number(PERCENT, 2, gettext_noop("Oxygen, default or estimated"), "%")
    repeatability_sd_j_g: float | None = number()
    repeatability_pairs: int = number(Bounds(whole=True), 0)
