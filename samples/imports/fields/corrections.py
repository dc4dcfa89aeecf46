"""The columns for a run's side heats: fuse, wire, acids and combustion aid."""

from django.utils.translation import gettext_lazy as _

from lab.tabular import Field

SMALL_MASS_G = (0.0, 10.0)
SIDE_HEAT_J = (0.0, 900.0)
TITRANT_ML = (0.0, 200.0)
CALORIFIC_VALUE_J_G = (200.0, 60_000.0)
WIRE_LEFT = "wire left, wire after, unburned wire, unburnt wire, remaining wire, restdraht, остаток проволоки"

CORRECTION_FIELDS = (
    Field(
        "fuse_j",
        _("Heat of the fuse"),
        "heat",
        "fuse, fuse heat, fuse correction, q fuse, cotton, cotton fuse, "
        "zündfaden, baumwollfaden, faden, запал,"
        "нить, теплота запала, qext1",
        SIDE_HEAT_J,
        needs_unit=True,
    ),
    Field(
        "cotton_g", _("Mass of cotton fuse"), "mass", "cotton, cotton mass, fadenmasse, масса нити", (0, 0.5)
    ),
    Field(
        "ignition_j",
        _("Ignition energy"),
        "heat",
        "ignition, ignition energy, ignition heat, q ign, wire, wire heat, "
        "wire correction, zündung, zündenergie,"
        "zünddraht, зажигание, энергия зажигания, поджиг, проволока",
        SIDE_HEAT_J,
        needs_unit=True,
    ),
    Field("wire_material", _("Wire material"), "text", "drahtmaterial, материал проволоки"),
    Field(
        "wire_start_cm",
        _("Wire length before"),
        "length",
        "wire start, wire before, wire length, drahtlänge, длина проволоки",
        (0, 100),
        needs_unit=True,
    ),
    Field(
        "wire_left_cm",
        _("Wire length left"),
        "length",
        WIRE_LEFT,
        (0, 100),
        needs_unit=True,
    ),
    Field(
        "wire_start_g",
        _("Wire mass before"),
        "mass",
        "wire start, wire before, wire mass, drahtmasse, масса проволоки",
        (0, 0.5),
        needs_unit=True,
    ),
    Field(
        "wire_left_g",
        _("Wire mass left"),
        "mass",
        f"{WIRE_LEFT}, unburned wire mass, remaining wire mass, final wire mass",
        (0, 0.5),
        needs_unit=True,
    ),
    Field(
        "nitric_j",
        _("Heat of nitric acid"),
        "heat",
        "nitric, nitric acid, nitric heat, acid, acid correction, hno3, qn, "
        "salpetersäure, säure, азотная кислота,"
        "кислота",
        SIDE_HEAT_J,
        needs_unit=True,
    ),
    Field("nitrate_mg", _("Nitrate"), "small mass", "nitrate, nitrat, нитрат", (0, 500)),
    Field("sulfate_mg", _("Sulfate"), "small mass", "sulfate, sulphate, sulfat, сульфат", (0, 900)),
    Field(
        "baoh2_ml",
        _("Barium hydroxide"),
        "volume",
        "baoh2, barium hydroxide, bariumhydroxid, гидроксид бария",
        TITRANT_ML,
    ),
    Field(
        "hcl_ml",
        _("Hydrochloric acid"),
        "volume",
        "hcl, hydrochloric acid, salzsäure, соляная кислота",
        TITRANT_ML,
    ),
    Field(
        "naoh_ml",
        _("Sodium hydroxide"),
        "volume",
        "naoh, sodium hydroxide, natronlauge, гидроксид натрия",
        TITRANT_ML,
    ),
    Field(
        "carbonate_ml",
        _("Sodium carbonate"),
        "volume",
        "carbonate, sodium carbonate, na2co3, natriumcarbonat, карбонат натрия",
        TITRANT_ML,
    ),
    Field(
        "titrant_normality",
        _("Normality of the titrant"),
        "number",
        "normality, normalität, нормальность",
        (0, 5),
    ),
    Field(
        "aid_mass_g",
        _("Mass of combustion aid"),
        "mass",
        "aid mass, aid, combustion aid, spike, spike mass, spike weight, "
        "spike wt, brennhilfe, brennhilfsmittel,"
        "масса добавки, добавка",
        SMALL_MASS_G,
    ),
    Field(
        "aid_j_g",
        _("Gross value of the aid"),
        "calorific value",
        "aid, aid heat, aid value, combustion aid, spike, spike heat, brennhilfe, brennwert brennhilfe,"
        "теплота сгорания добавки, добавка",
        CALORIFIC_VALUE_J_G,
        needs_unit=True,
    ),
)
