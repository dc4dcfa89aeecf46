"""The columns of a table of runs, but for the corrections."""

import re

from django.utils.translation import gettext_lazy as _

from lab.tabular import Field
from lab.tabular.units import find_unit

from .analysis_headings import take_bases
from .corrections import CALORIFIC_VALUE_J_G, CORRECTION_FIELDS

RESULT_WORDS = re.compile(
    r"((gross|higher|energy|calories|calori(fi)?c|heat(ing)?|value|content|density|combustion|result|"
    r"gcv|hhv|cv|ge|q|qv|qgr|brennwert|energie|energiegehalt|высшая|теплота|сгорания|калорийность) ?)+"
)
NET_WORDS = re.compile(r"\b(net|lhv|ncv|lower heating|heizwert|hu|pci|низш\w+)\b", re.IGNORECASE)


def read_result_heading(heading: str) -> tuple[str, str] | None:
    """Such as "Energy content, as analysed (kJ/g)". Words so general need the unit to be sure."""
    bases, rest = take_bases(heading)
    parts = rest.split()
    for cut in range(max(1, len(parts) - 3), len(parts)):
        name, unit = " ".join(parts[:cut]), " ".join(parts[cut:])
        if bases <= {"analysis"} and RESULT_WORDS.fullmatch(name) and find_unit("calorific value", unit):
            return "instrument_gross_j_g", unit
    return None


def is_another_value(heading: str) -> bool:
    """A run's result is the gross value of the portion as it was burned: not a dry or a net one."""
    is_net = NET_WORDS.search(heading) is not None and "gross" not in heading.casefold()
    return is_net or bool(take_bases(heading)[0] - {"analysis"})


SAMPLE = Field(
    "sample",
    _("Sample number or reference"),
    "text",
    "sample id, sample no, sample number, sample name, sample code, id, number, lab no, lab number, probe,"
    "probennummer, proben nr, probe nr, proben id, probenname, labornummer, проба, номер пробы, no пробы,"
    "шифр пробы, образец, номер образца, lab id, lab code, sample nr, specimen, échantillon, muestra,"
    "amostra, campione, próbka, 样品, 样品编号, 试样编号",
)
CALORIMETER = Field(
    "calorimeter", _("Calorimeter"), "text", "instrument, kalorimeter, gerät, калориметр, прибор"
)
BOMB = Field("bomb", _("Bomb"), "text", "bomb id, bomb no, bombe, aufschlussgefäß, бомба, номер бомбы")

RUN_FIELDS = (
    SAMPLE,
    Field(
        "fired_at",
        _("Date and time of firing"),
        "date",
        "fired, fired on, date, date time, date and time, timestamp, test date, run date, firing date, datum,"
        "analysis date, analysis time, measurement date,"
        "datum uhrzeit, datum zeit, zeitpunkt, zeitstempel, messdatum, дата, "
        "дата время, дата и время, дата испытания",
    ),
    Field("fired_time", _("Time of firing"), "clock", "time, time of day, uhrzeit, zeit, время"),
    Field(
        "mass_g",
        _("Sample mass"),
        "mass",
        "mass, m, weight, sample mass, sample weight, sample wt, masse, "
        "einwaage, gewicht, probenmasse, масса,"
        "навеска, масса навески, масса пробы, масса образца, wt, pellet wt, pellet weight, pellet mass,"
        "fuel mass, mass of sample, weight of sample, poids, masa, massa, peso, 质量, 试样质量,"
        "sample, probe, проба",
        (0.005, 10.0),
    ),
    Field(
        "rise_k",
        _("Corrected temperature rise"),
        "rise",
        "rise, temperature rise, temp rise, corrected rise, "
        "corrected temperature rise, delta t, dt, theta, θ,"
        "temperaturanstieg, temperaturerhöhung, anstieg, подъем температуры, исправленный подъем температуры,"
        "подъем, повышение температуры",
        (0.0, 30.0),
    ),
    Field(
        "initial_c",
        _("Initial temperature"),
        "temperature",
        "initial, initial temperature, initial temp, init temp, start temperature, start temp, ti,"
        "anfangstemperatur, starttemperatur, начальная температура",
        (-50.0, 150.0),
    ),
    Field(
        "final_c",
        _("Final temperature"),
        "temperature",
        "final, final temperature, final temp, end temperature, end temp, tf, "
        "endtemperatur, конечная температура",
        (-50.0, 150.0),
    ),
    *CORRECTION_FIELDS,
    Field(
        "crucible_mass_g",
        _("Crucible mass"),
        "mass",
        "crucible, crucible mass, tiegel, tiegelmasse, тигель, масса тигля",
        (0.1, 100),
    ),
    Field(
        "oxygen_mpa",
        _("Oxygen pressure"),
        "pressure",
        "oxygen pressure, sauerstoffdruck, давление кислорода",
        (0, 10),
        needs_unit=True,
    ),
    Field(
        "instrument_gross_j_g",
        _("The instrument’s own result"),
        "calorific value",
        "instrument gross, instrument result, result, gross, gross value, "
        "gross heat, gross calorific value, gcv,"
        "hhv, hoc, calorific value, brennwert, ho, ergebnis, "
        "теплота сгорания, высшая теплота сгорания, результат, gross energy, gross cv, heating value,"
        "higher heating value, heat of combustion, energy density, hs, pcs, pouvoir calorifique,"
        "poder calorífico, 发热量, 高位发热量",
        CALORIFIC_VALUE_J_G,
        needs_unit=True,
        parser=read_result_heading,
        cannot_be_under=is_another_value,
    ),
    Field(
        "instrument_heat_capacity_j_k",
        _("The instrument’s own heat capacity"),
        "heat capacity",
        "instrument heat capacity, heat capacity, energy equivalent, ee, c value, c wert, wärmekapazität,"
        "wasserwert, энергетический эквивалент",
        (100, 50_000),
        needs_unit=True,
    ),
    CALORIMETER,
    BOMB,
)
