"""The fixed vocabularies of a case, each key with its label."""

from calorimetry.text import gettext_noop

RISE_METHODS = {
    "regnault-pfaundler": gettext_noop("Regnault-Pfaundler"),
    "dickinson": gettext_noop("Dickinson"),
    "adiabatic": gettext_noop("Adiabatic"),
    "adiabatic-drift": gettext_noop("Adiabatic, corrected for drift"),
}
MASS_BASES = {
    "water": gettext_noop("Constant mass of water"),
    "total": gettext_noop("Constant total mass"),
}
JACKETS = {
    "isoperibol": gettext_noop("Isoperibol"),
    "adiabatic": gettext_noop("Adiabatic"),
    "static": gettext_noop("Static jacket"),
}
TEMPERATURE_SCALES = {
    "absolute": gettext_noop("Actual temperatures"),
    "relative": gettext_noop("Temperatures from an arbitrary zero"),
    "arbitrary": gettext_noop("An arbitrary linear unit, such as ohms"),
}
IMMERSIONS = {
    "total": gettext_noop("Calibrated in total immersion"),
    "partial": gettext_noop("Calibrated in partial immersion"),
}
WIRE_MATERIALS = {
    "nickel-chromium": gettext_noop("Nickel-chromium"),
    "chromel-c": gettext_noop("Chromel C"),
    "iron": gettext_noop("Iron"),
    "platinum": gettext_noop("Platinum"),
    "palladium": gettext_noop("Palladium"),
    "other": gettext_noop("Another wire"),
}
CRUCIBLE_MATERIALS = {
    "platinum": gettext_noop("Platinum"),
    "quartz": gettext_noop("Quartz"),
    "steel": gettext_noop("Steel"),
}
FITS = {
    "constant": gettext_noop("Constant heat capacity"),
    "linear": gettext_noop("Heat capacity as a line in the temperature rise"),
}
TABLE_ROUTE = "canmet"  # no titration: the standard's table gives the correction
ACID_ROUTES = {
    "nitric": gettext_noop("Known heat of nitric acid"),
    "chromatography": gettext_noop("Ion chromatography"),
    "barium": gettext_noop("Barium hydroxide, then hydrochloric acid"),
    "naoh": gettext_noop("Sodium hydroxide"),
    "carbonate": gettext_noop("Sodium carbonate"),
    TABLE_ROUTE: gettext_noop("CANMET table, from the sulfur content"),
}
ACID_ROUTE_KEYS = {
    "nitric": ("nitric_j", "nitric_j_g"),
    "chromatography": ("nitrate_mg", "sulfate_mg"),
    "barium": ("baoh2_ml", "hcl_ml"),
    "naoh": ("naoh_ml",),
    "carbonate": ("carbonate_ml",),
    TABLE_ROUTE: (),
}
INSTRUMENT_CORRECTIONS = {
    "ignition": gettext_noop("Fuse, wire and ignition"),
    "nitric": gettext_noop("Nitric acid"),
    "sulfur": gettext_noop("Sulfur"),
    "aid": gettext_noop("Combustion aid"),
}
FUEL_CLASSES = {
    "coal": gettext_noop("Coal, coke, lignite or peat"),
    "biofuel": gettext_noop("Solid biofuel"),
    "charcoal": gettext_noop("Charcoal or torrefied fuel"),
    "waste": gettext_noop("Waste or refuse-derived fuel"),
    "liquid": gettext_noop("Liquid fuel"),
    "other": gettext_noop("Another material"),
}
DEFAULT_COMPOSITIONS = {
    "wood-stem": gettext_noop("Stem wood, without bark, needles or leaves"),
    "wood-whole-tree": gettext_noop("Whole tree"),
    "wood-logging-residue": gettext_noop("Logging residue"),
    "wood-bark": gettext_noop("Bark"),
    "wood-coppice": gettext_noop("Short rotation coppice"),
    "straw-cereal": gettext_noop("Wheat, rye or barley straw"),
    "straw-rice": gettext_noop("Rice straw"),
    "straw-rape": gettext_noop("Rape straw"),
    "grass": gettext_noop("Grass"),
    "grain-cereal": gettext_noop("Cereal grain"),
    "grain-rape": gettext_noop("Rape seed"),
    "olive-pit": gettext_noop("Olive pits"),
}
SOURCE_KINDS = {
    "measured": gettext_noop("Measured"),
    "customer": gettext_noop("Given by the customer"),
    "subcontractor": gettext_noop("Determined by a subcontractor"),
    "default": gettext_noop("Default value"),
    "estimated": gettext_noop("Estimated"),
    "calculated": gettext_noop("Calculated"),
    "unstated": gettext_noop("Source not stated"),
}
BASES = {
    "analysis": gettext_noop("Analysis sample"),
    "dry": gettext_noop("Dry"),
    "as_received": gettext_noop("As received"),
    "dry_ash_free": gettext_noop("Dry, ash-free"),
}
VALUE_KINDS = {
    "gross_v": gettext_noop("Gross calorific value at constant volume"),
    "gross_p": gettext_noop("Gross calorific value at constant pressure"),
    "net_v": gettext_noop("Net calorific value at constant volume"),
    "net_p": gettext_noop("Net calorific value at constant pressure"),
}
ANALYSES = {
    "carbon": gettext_noop("Carbon"),
    "hydrogen": gettext_noop("Hydrogen"),
    "nitrogen": gettext_noop("Nitrogen"),
    "oxygen": gettext_noop("Oxygen"),
    "sulfur": gettext_noop("Sulfur"),
    "chlorine": gettext_noop("Chlorine"),
    "ash": gettext_noop("Ash"),
    "volatiles": gettext_noop("Volatile matter"),
}
VERDICTS = {
    "incomplete": gettext_noop("More runs are needed"),
    "single": gettext_noop("A single run"),
    "agree": gettext_noop("The runs agree"),
    "tolerated": gettext_noop("The runs are accepted with a warning"),
    "disagree": gettext_noop("The runs disagree"),
    "median": gettext_noop("The runs disagree, so the median is taken"),
}

# The parts of symbols, as most standards write them.
BASIS_MARKS = {"analysis": "ad", "dry": "d", "as_received": "ar", "dry_ash_free": "daf"}
VALUE_MARKS = {"gross_v": "V,gr", "gross_p": "p,gr", "net_v": "V,net", "net_p": "p,net", "bomb": "b"}
CONTENT_LETTERS = {
    "carbon": "C",
    "hydrogen": "H",
    "nitrogen": "N",
    "oxygen": "O",
    "sulfur": "S",
    "chlorine": "Cl",
    "ash": "A",
    "volatiles": "V",
    "fixed_carbon": "FC",
    "oxygen_nitrogen": "(O+N)",
}
