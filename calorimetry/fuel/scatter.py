"""The random scatter of a fuel's runs. This is the one place where it enters the uncertainty."""

import math

from calorimetry import uncertainty
from calorimetry.sheet import Sheet
from calorimetry.standards.limits import LIMIT_PER_SD
from calorimetry.statistics import student_t
from calorimetry.terms import Term, mean, root, squared, total
from calorimetry.text import gettext_noop

MEDIAN_OVER_MEAN = round(math.sqrt(math.pi / 2), 2)  # of their standard deviations
DUPLICATES_TO_POOL = 10

FROM_LIMIT = gettext_noop("The method's repeatability limit")
POOLED = gettext_noop("The laboratory's pooled duplicates")
OWN_RUNS = gettext_noop("The scatter of this sample's runs")


def scatter_error(sheet: Sheet, runs: list[Term], limit_j_g: Term, *, disagree: bool, median: bool) -> object:
    """The error of the runs' mean or median. `limit_j_g` is the method's r."""
    sd, freedom, source = _usual_scatter(sheet, limit_j_g)
    if disagree:
        variance = total(squared(run - mean(runs)) for run in runs) / (len(runs) - 1)
        title = gettext_noop("Standard deviation of the runs")
        own = sheet.step("sd_j_g", title, "s", root(variance), "J/g", "uncertainty")
        if student_t(len(runs) - 1) * own.value > student_t(freedom) * sd.value:
            sd, freedom, source = own, len(runs) - 1, OWN_RUNS
    scatter = sd / root(sheet.derived("n", len(runs), "", gettext_noop("The runs that count")))
    if median:
        scatter = MEDIAN_OVER_MEAN * scatter
    title = gettext_noop("Standard uncertainty from repeatability")
    scatter = sheet.step("standard_uncertainty_j_g", title, "u_r", scatter, "J/g", "uncertainty")
    component = uncertainty.REPEATABILITY._replace(degrees_of_freedom=freedom, source=source)
    return sheet.error(component, scatter.value)


def _usual_scatter(sheet: Sheet, limit_j_g: Term) -> tuple[Term, float, str]:
    """The standard deviation of one run, its degrees of freedom, and where it comes from."""
    pooled = sheet.case.uncertainty
    if pooled.repeatability_sd_j_g and pooled.repeatability_pairs >= DUPLICATES_TO_POOL:
        sd = sheet.derived("s_r", pooled.repeatability_sd_j_g, "J/g", POOLED)
        return sd, pooled.repeatability_pairs, POOLED
    return limit_j_g / LIMIT_PER_SD, math.inf, FROM_LIMIT
