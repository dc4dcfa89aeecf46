"""What is entered of a calorimeter, a certificate and an earlier calibration, under the keys of a case."""

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _
from django.utils.translation import gettext_noop

from calorimetry import FITS, IMMERSIONS, JACKETS, MASS_BASES, RISE_METHODS, TEMPERATURE_SCALES
from calorimetry.choices import INSTRUMENT_CORRECTIONS
from lab.entered_values import Catalogue, Entry

GRADUATIONS = {"celsius": gettext_noop("Celsius"), "fahrenheit": gettext_noop("Fahrenheit")}
WEIGHINGS = {"air": gettext_noop("Weighed in air"), "vacuum": gettext_noop("Mass in vacuum")}

BOMB_CONDITIONS = Catalogue(
    Entry("oxygen_mpa", _("Oxygen pressure")),
    Entry("bomb_water_ml", _("Water in the bomb")),
)
THERMOMETER = Catalogue(
    Entry("graduation", _("Graduation"), choices=GRADUATIONS),
    Entry("setting_factor", _("Setting factor"), _("Of a Beckmann thermometer.")),
    Entry("setting_c", _("Temperature at the scale's zero"), _("Of a Beckmann thermometer.")),
    Entry("immersion", _("Immersion"), _("Only to correct for the emergent stem."), choices=IMMERSIONS),
    Entry("immersed_to_c", _("Scale reading at the water line"), _("For total immersion.")),
    Entry("calibrated_stem_c", _("Stem temperature when calibrated"), _("For partial immersion.")),
)
OWN_CORRECTIONS = Catalogue(
    *(
        Entry(f"instrument_corrects_{name}", _(label), flag=True, keeps_no=True)
        for name, label in INSTRUMENT_CORRECTIONS.items()
    )
)
CALORIMETER_CONSTANTS = Catalogue(
    Entry(
        "kelvin_per_unit",
        _("Kelvin per temperature unit"),
        _("Only for an arbitrary unit with constant total mass. Within 10 per cent is enough."),
    ),
    Entry("drift_k_min", _("Fixed drift"), _("Adiabatic only: used in place of an after period.")),
    *BOMB_CONDITIONS.entries,
    *THERMOMETER.entries,
    *OWN_CORRECTIONS.entries,
)

BENZOIC_ACID_CERTIFICATE = Catalogue(
    Entry("benzoic_acid_j_g", _("Certified value")),
    Entry("benzoic_acid_uncertainty_j_g", _("Its expanded uncertainty (±)")),
    Entry("benzoic_acid_weighed_in", _("The value holds for"), choices=WEIGHINGS),
    Entry("pressure_coefficient", _("Pressure coefficient"), _("J/g for each MPa; 5 when empty.")),
    Entry("mass_coefficient", _("Sample coefficient"), _("J/g for each g/l; 1.1 when empty.")),
    Entry("water_coefficient", _("Water coefficient"), _("J/g for each g/l; 0.8 when empty.")),
    Entry("temperature_coefficient", _("Temperature coefficient"), _("J/g for each K; −1.2 when empty.")),
)
FUEL_CERTIFICATE = Catalogue(
    Entry("gross_dry_j_g", _("Certified gross value, dry")),
    Entry("gross_dry_uncertainty_j_g", _("Its expanded uncertainty (±)")),
    Entry("sulfur_dry_pct", _("Sulfur, dry")),
)
CERTIFICATE = Catalogue(*BENZOIC_ACID_CERTIFICATE.entries, *FUEL_CERTIFICATE.entries)

EXISTING_FIGURES = Catalogue(
    Entry("heat_capacity_j_k", _("Effective heat capacity ε")),
    Entry("sd_j_k", _("Standard deviation s")),
    Entry("run_count", _("Number of runs")),
    Entry("mean_rise_k", _("Mean rise θ"), _("Sets the valid range.")),
    Entry("intercept_j_k", _("Intercept a"), _("Only for a line.")),
    Entry("slope_j_k2", _("Slope b"), _("Only for a line.")),
    Entry("main_period_min", _("Length of the main period")),
    Entry("reference_c", _("Reference temperature")),
    *BOMB_CONDITIONS.entries,
)

# For the history: the keys and choices in what a calibration keeps of its calculation.
CALCULATION_WORDS = {
    **{
        key: format_lazy("{}, {}", entry.label, unit) if unit else entry.label
        for catalogue in (EXISTING_FIGURES, BENZOIC_ACID_CERTIFICATE, CALORIMETER_CONSTANTS)
        for entry in catalogue.entries
        for key, unit in entry.spellings.items()
    },
    **{
        key: _(label)
        for choices in (FITS, JACKETS, MASS_BASES, RISE_METHODS, TEMPERATURE_SCALES)
        for key, label in choices.items()
    },
    "rise_min_k": _("lowest valid θ, K"),
    "rise_max_k": _("highest valid θ, K"),
    "tested_rise_min_k": _("lowest θ of its runs, K"),
    "tested_rise_max_k": _("highest θ of its runs, K"),
    "cooling_constant_sd_per_min": _("uncertainty of the cooling constant, 1/min"),
    "bomb_volume_ml": _("volume, ml"),
    "cooling_constant_per_min": _("cooling constant, 1/min"),
    "crucible_mass_g": _("mass of the crucible, g"),
    "crucible_material": _("Crucible"),
    "jacket": _("jacket"),
    "rise_method": _("Rise correction"),
    "mass_basis": _("kept constant"),
}
