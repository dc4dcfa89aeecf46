"""What can be observed of a firing."""

from django.utils.translation import gettext_lazy as _

from calibration.balances.masses import MassEntry
from calorimetry import CRUCIBLE_MATERIALS, WIRE_MATERIALS
from lab.entered_values import Catalogue, Entry

OBSERVATIONS = Catalogue(
    MassEntry("mass_g", _("Mass")),
    Entry("rise_k", _("Corrected rise θ")),
    Entry("instrument_gross_j_g", _("Instrument's result")),
    Entry("initial_c", _("Initial temperature")),
    Entry("final_c", _("Final temperature")),
    Entry("fired_min", _("Fired at minute"), _("Detected when left empty.")),
    Entry("main_end_min", _("Main period ends at minute"), _("Detected when left empty.")),
    Entry("main_period_min", _("Length of the main period")),
    Entry("reference_c", _("Reference temperature")),
    Entry("stem_c", _("Temperature of the emergent stem")),
    Entry("jacket_rise_k", _("Rise of the static jacket")),
    Entry("fuse_j", _("Heat of the fuse")),
    MassEntry("cotton_g", _("Mass of the cotton fuse")),
    Entry("ignition_j", _("Ignition energy")),
    Entry("wire_material", _("Wire"), choices=WIRE_MATERIALS),
    Entry("wire_start_cm", _("Length of wire fitted")),
    Entry("wire_left_cm", _("Length of wire left")),
    MassEntry("wire_start_g", _("Mass of wire fitted")),
    MassEntry("wire_left_g", _("Mass of wire left")),
    Entry("wire_j_cm", _("Heat of the wire by length")),
    Entry("wire_j_g", _("Heat of the wire by mass")),
    Entry("nitric_j", _("Heat of nitric acid")),
    Entry("nitric_j_g", _("Heat of nitric acid per gram")),
    Entry("nitrate_mg", _("Nitrate")),
    Entry("sulfate_mg", _("Sulfate")),
    Entry("baoh2_ml", _("Barium hydroxide")),
    Entry("hcl_ml", _("Hydrochloric acid")),
    Entry("naoh_ml", _("Sodium hydroxide")),
    Entry("carbonate_ml", _("Sodium carbonate")),
    Entry("titrant_normality", _("Normality of the titrant")),
    MassEntry("aid_mass_g", _("Mass of the combustion aid")),
    Entry("aid_j_g", _("Gross value of the combustion aid")),
    MassEntry("crucible_mass_g", _("Mass of the crucible")),
    Entry(
        "crucible_material", _("Crucible"), _("Only where crucibles are mixed."), choices=CRUCIBLE_MATERIALS
    ),
    Entry("oxygen_mpa", _("Oxygen pressure")),
    Entry("bomb_water_ml", _("Water in the bomb")),
)

INSTRUMENT_RESULT = OBSERVATIONS.by_key["instrument_gross_j_g"]

# Those that are moments in a trace. In a case they go with its readings.
PERIOD_KEYS = ("fired_min", "main_end_min")

# Further aids, bags and capsules of one firing. Each has a `label` too.
AID = Catalogue(MassEntry("mass_g", _("Mass")), Entry("gross_j_g", _("Gross value")))
