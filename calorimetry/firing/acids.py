"""The heats of forming nitric and sulfuric acid, by each of the six routes."""

from dataclasses import replace

from calorimetry.choices import ACID_ROUTE_KEYS, TABLE_ROUTE
from calorimetry.departures import standard_claimed
from calorimetry.findings import ERROR, NOTE, WARNING, Rule, exceeds
from calorimetry.firing.ignition import IncompleteError
from calorimetry.inputs.case import Run
from calorimetry.methods import METHODS
from calorimetry.sheet import Sheet
from calorimetry.standards.definition import AcidTable
from calorimetry.terms import Term
from calorimetry.text import figure, gettext_noop
from calorimetry.units import J_PER_CAL

CARBONATE_ADDED_ML = 20.0  # in the barium route
USUAL_NORMALITY = 0.1
CARBONATE_NORMALITY = 0.34
SULFURIC_MEQ_PER_PCT_G = 0.624  # two equivalents for each 32.06 g of sulfur

NITRIC_MISSING = Rule(
    "acid-missing",
    WARNING,
    "acids",
    gettext_noop("No correction for nitric acid is given, so none is made. Enter it, or 0 if there is none."),
    reportable=True,
)
SULFUR_MISSING = Rule(
    "sulfur-missing",
    WARNING,
    "acids",
    gettext_noop(
        "The sulfur in the analysis sample is not known, so the result is not corrected for it. "
        "Enter it, or 0 if there is none."
    ),
    reportable=True,
)
TITRATION_INCOMPLETE = Rule(
    "acid-incomplete",
    ERROR,
    "acids",
    gettext_noop("Enter the volumes of both barium hydroxide and hydrochloric acid."),
)
NEGATIVE_ACID = Rule(
    "acid-negative",
    WARNING,
    "acids",
    gettext_noop(
        "The titration gives a negative amount of acid. Check the volumes and the strength of the titrants."
    ),
    reportable=True,
)
TITRE_TOO_SMALL = Rule(
    "titre-too-small",
    WARNING,
    "acids",
    gettext_noop(
        "The titre of %(volume)s ml is less than the %(needed)s ml that the sulfuric acid alone needs. "
        "Check the titre, the strength of the titrant and the sulfur content."
    ),
    reportable=True,
)
OTHER_ROUTE = Rule(
    "acid-route-foreign",
    WARNING,
    "acids",
    gettext_noop(
        "The acid correction is entered in a way that %(standard)s does not describe. "
        "Check that it is entered as it was determined."
    ),
    reportable=True,
)
# A method of the laboratory's own may follow a newer edition, which describes more routes.
OWN_ROUTE = replace(OTHER_ROUTE, severity=NOTE)
BEYOND_TABLE = Rule(
    "sulfur-beyond-table",
    ERROR,
    "acids",
    gettext_noop("The table of corrections ends at %(limit)s %% sulfur. Titrate the bomb washings instead."),
)


def acid_route(sheet: Sheet, run: Run) -> str | None:
    for route, keys in ACID_ROUTE_KEYS.items():
        if any(getattr(run, key) is not None for key in keys):
            return route
    return TABLE_ROUTE if TABLE_ROUTE in sheet.case.method.acid_routes else None


def check_route(sheet: Sheet, route: str | None) -> None:
    """For a fuel: the route decides how much is taken off for its sulfur."""
    method = sheet.case.method
    if route and route not in method.acid_routes:
        rule = OTHER_ROUTE if standard_claimed(method.designation) else OWN_ROUTE
        sheet.find(rule, standard=METHODS[method.key].designation)


def nitric_heat(sheet: Sheet, run: Run, route: str | None, mass_g: Term | None) -> Term | None:
    if route == TABLE_ROUTE:
        return None
    if route == "barium" and run.hcl_ml is None:
        raise IncompleteError(TITRATION_INCOMPLETE)
    if run.nitric_j is not None:
        heat = sheet.given("nitric_j", "Q_N", run.nitric_j, "J")
    elif run.nitric_j_g is not None:
        if mass_g is None:
            return None
        heat = sheet.given("nitric_j_g", "q_N", run.nitric_j_g, "J/g") * mass_g
    elif run.nitrate_mg is not None:
        heat = sheet.constants.nitrate_j_mg * sheet.given("nitrate_mg", "m_NO3", run.nitrate_mg, "mg")
    elif run.hcl_ml is not None:
        acid_ml = CARBONATE_ADDED_ML - sheet.given("hcl_ml", "V_2", run.hcl_ml, "ml")
        heat = _at_strength(sheet, run, sheet.constants.nitric_j_ml * acid_ml, USUAL_NORMALITY)
    elif run.naoh_ml is not None:
        heat = _at_strength(
            sheet,
            run,
            sheet.constants.nitric_j_ml * sheet.given("naoh_ml", "V", run.naoh_ml, "ml"),
            USUAL_NORMALITY,
        )
    elif run.carbonate_ml is not None:
        volume_ml = sheet.given("carbonate_ml", "V", run.carbonate_ml, "ml")
        heat = _at_strength(sheet, run, sheet.constants.carbonate_j_ml * volume_ml, CARBONATE_NORMALITY)
    else:
        sheet.find(NITRIC_MISSING)
        return None
    return _step(sheet, "nitric_j", gettext_noop("Heat of forming nitric acid"), "Q_N", heat)


def sulfur_heat(
    sheet: Sheet, run: Run, route: str | None, mass_g: Term, sulfur_pct: Term | None
) -> Term | None:
    """A route that measures the sulfate has no use for the sulfur content: that would count it twice."""
    if run.sulfate_mg is not None:
        heat = sheet.constants.sulfate_j_mg * sheet.given("sulfate_mg", "m_SO4", run.sulfate_mg, "mg")
    elif route == "barium":
        if run.baoh2_ml is None or run.hcl_ml is None:
            raise IncompleteError(TITRATION_INCOMPLETE)
        volumes_ml = sheet.given("baoh2_ml", "V_1", run.baoh2_ml, "ml") + sheet.given(
            "hcl_ml", "V_2", run.hcl_ml, "ml"
        )
        heat = _at_strength(
            sheet, run, sheet.constants.sulfuric_j_ml * (volumes_ml - CARBONATE_ADDED_ML), USUAL_NORMALITY
        )
    elif sulfur_pct is None:
        sheet.find(SULFUR_MISSING)
        return None
    elif route == TABLE_ROUTE and sheet.standard.acid_table:
        return _table_heat(sheet, sheet.standard.acid_table, mass_g, sulfur_pct)
    else:
        _check_titre(sheet, run, sulfur_pct.value * mass_g.value)
        # A titration takes all the acid for nitric acid, which leaves less to correct for the sulfur.
        constants = sheet.constants
        titrated = {
            "naoh": constants.sulfur_after_naoh_j_g,
            "carbonate": constants.sulfur_after_carbonate_j_g,
        }
        heat = titrated.get(route or "", constants.sulfur_j_g) * sulfur_pct * mass_g
    return _step(sheet, "sulfur_j", gettext_noop("Correction for sulfur"), "Q_S", heat)


def _check_titre(sheet: Sheet, run: Run, sulfur_pct_g: float) -> None:
    for volume_ml, usual in ((run.naoh_ml, USUAL_NORMALITY), (run.carbonate_ml, CARBONATE_NORMALITY)):
        needed_ml = SULFURIC_MEQ_PER_PCT_G * sulfur_pct_g / (run.titrant_normality or usual)
        if volume_ml is not None and exceeds(needed_ml, volume_ml):
            sheet.find(TITRE_TOO_SMALL, volume=figure(volume_ml), needed=figure(needed_ml, 2))


def _table_heat(sheet: Sheet, table: AcidTable, mass_g: Term, sulfur_pct: Term) -> Term | None:
    cal_g = table.correction_cal_g(sulfur_pct.value)
    if cal_g is None:
        raise IncompleteError(BEYOND_TABLE, limit=figure(table.highest_sulfur_pct))
    # The table moves in steps, but stands for the same line as the other routes' formula.
    error = (sulfur_pct.number - sulfur_pct.value) * sheet.standard.constants.sulfur_j_g / J_PER_CAL
    looked_up = Term(cal_g + error, "table(S)", str(cal_g), sulfur_pct.inputs)
    title = gettext_noop("Correction from the table, by sulfur content")
    correction = sheet.step("canmet_correction_cal_g", title, "c_SN", looked_up, "cal/g", "acids")
    title = gettext_noop("Correction for sulfur and nitrogen")
    return _step(sheet, "sulfur_j", title, "Q_S", correction * J_PER_CAL * mass_g)


def _at_strength(sheet: Sheet, run: Run, heat_j: Term, usual_normality: float) -> Term:
    if run.titrant_normality is None:
        return heat_j
    return heat_j * sheet.given("titrant_normality", "c", run.titrant_normality, "N") / usual_normality


def _step(sheet: Sheet, name: str, title: str, symbol: str, heat_j: Term) -> Term:
    if heat_j.value < -1e-9:
        sheet.find(NEGATIVE_ACID)
    return sheet.step(name, title, symbol, heat_j, "J", "acids")
