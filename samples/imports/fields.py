"""What each kind of table can hold, and the headings it goes by in English, German and Russian."""

from django.utils.text import format_lazy
from django.utils.translation import gettext_lazy as _

from lab.tables import TRACE_FIELDS, Field

SMALL_MASS_G = (0.0, 10.0)
SIDE_HEAT_J = (0.0, 900.0)
TITRANT_ML = (0.0, 200.0)
CALORIFIC_VALUE_J_G = (200.0, 60_000.0)

SAMPLE = Field(
    "sample",
    _("Sample number or reference"),
    "text",
    "sample id, sample no, sample number, sample name, sample code, id, number, lab no, lab number, probe,"
    "probennummer, proben nr, probe nr, proben id, probenname, labornummer, проба, номер пробы, no пробы,"
    "шифр пробы, образец, номер образца",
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
        "навеска, масса навески, масса пробы, масса образца",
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
    Field(
        "fuse_j",
        _("Heat of the fuse"),
        "heat",
        "fuse, fuse heat, fuse correction, q fuse, cotton, cotton fuse, "
        "zündfaden, baumwollfaden, faden, запал,"
        "нить, теплота запала",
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
        "wire left, wire after, restdraht, остаток проволоки",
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
        "wire left, wire after, restdraht, остаток проволоки",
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
        "теплота сгорания, высшая теплота сгорания, результат",
        CALORIFIC_VALUE_J_G,
        needs_unit=True,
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

ANALYSES = {
    "sulfur": (_("Sulfur"), "sulfur, sulphur, s, schwefel, сера"),
    "hydrogen": (_("Hydrogen"), "hydrogen, h, wasserstoff, водород"),
    "oxygen": (_("Oxygen"), "oxygen, o, sauerstoff, кислород"),
    "nitrogen": (_("Nitrogen"), "nitrogen, n, stickstoff, азот"),
    "ash": (_("Ash"), "ash, a, asche, aschegehalt, зола, зольность"),
    "carbon": (_("Carbon"), "carbon, c, kohlenstoff, углерод"),
    "chlorine": (_("Chlorine"), "chlorine, cl, chlor, хлор"),
    "volatiles": (_("Volatile matter"), "volatiles, volatile matter, vm, flüchtige, летучие"),
}
BASES = {
    "analysis": (
        _("analysis sample"),
        "analysis, analysis sample, as analysed, ad, air dried, an, аналитическая",
    ),
    "dry": (_("dry"), "dry, dry basis, d, db, wf, wasserfrei, trocken, сухая, сухое, на сухое"),
    "as_received": (_("as received"), "as received, ar, roh, anlieferung, рабочая, на рабочее"),
    "dry_ash_free": (_("dry, ash-free"), "dry ash free, daf, waf"),
}
PERCENT = (0.0, 100.0)

# A heading has to name the basis: "Sulfur" alone could be any of four numbers.
COMPOSITION_FIELDS = (
    Field(
        "moisture_analysis_pct",
        _("Moisture of the analysis sample"),
        "percent",
        "moisture analysis, moisture analysis sample, moisture ad, mad, "
        "analysenfeuchte, аналитическая влага, wa",
        PERCENT,
    ),
    Field(
        "moisture_total_pct",
        _("Total moisture"),
        "percent",
        "moisture total, moisture as received, moisture ar, mar, "
        "gesamtfeuchte, gesamtwassergehalt, wassergehalt,"
        "общая влага, wtr",
        PERCENT,
    ),
    *(
        Field(
            f"{name}_{basis}_pct",
            format_lazy("{} ({})", label, basis_label),
            "percent",
            ",".join(
                f"{word} {basis_word}"
                for word in headings.split(", ")
                for basis_word in basis_headings.split(", ")
                if len(word + basis_word) > 3 or basis_word == "d"  # "Car" and "Nan" are not analyses
            ),
            PERCENT,
        )
        for name, (label, headings) in ANALYSES.items()
        for basis, (basis_label, basis_headings) in BASES.items()
        if (name, basis) != ("ash", "dry_ash_free")
    ),
    Field("default_composition", _("Default composition"), "text"),
)

ANALYSIS_FIELDS = (SAMPLE, *COMPOSITION_FIELDS)

SAMPLE_FIELDS = (
    Field("customer", _("Customer"), "text", "client, customer name, kunde, auftraggeber, заказчик, клиент"),
    Field(
        "description",
        _("Description"),
        "text",
        "sample description, sample name, name, beschreibung, bezeichnung, probenbezeichnung, описание,"
        "наименование, наименование пробы",
    ),
    Field(
        "customer_reference",
        _("Customer’s reference"),
        "text",
        "reference, ref, customer ref, customer s reference, your reference, sample, sample id, referenz,"
        "kundenreferenz, probe, шифр, шифр заказчика, проба",
    ),
    Field("method", _("Method"), "text", "standard, methode, norm, verfahren, метод, стандарт"),
    Field("fuel", _("Fuel"), "text", "fuel type, material, brennstoff, топливо, вид топлива"),
    Field(
        "sampled_on",
        _("Date of sampling"),
        "date",
        "sampled, sampling date, date of sampling, probenahme, probenahmedatum, дата отбора",
    ),
    Field(
        "received_on",
        _("Date of receipt"),
        "date",
        "received, date received, date of receipt, eingang, eingangsdatum, дата поступления",
    ),
    *COMPOSITION_FIELDS,
)

FIELDS: dict[str, tuple[Field, ...]] = {
    "trace": TRACE_FIELDS,
    "runs": RUN_FIELDS,
    "samples": SAMPLE_FIELDS,
    "analyses": ANALYSIS_FIELDS,
}
ALL_FIELDS = tuple(dict.fromkeys(field for fields in FIELDS.values() for field in fields))
