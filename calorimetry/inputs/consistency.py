"""Inputs that are each possible, but not together."""

from collections.abc import Iterable

from calorimetry.choices import ACID_ROUTE_KEYS
from calorimetry.errors import InputError
from calorimetry.inputs.case import Calibration, Case, Run, Series
from calorimetry.inputs.fields import SMALLEST
from calorimetry.methods import Limits
from calorimetry.text import gettext_noop

# Each entry lists ways to give one thing, a way being one or more keys. A run may use one way of each.
ALTERNATIVES = (
    (("rise_k",), ("initial_c", "final_c"), ("trace",), ("instrument_gross_j_g",)),
    (("trace",), ("main_period_min",)),
    (("fuse_j",), ("cotton_g",)),
    (("wire_start_cm", "wire_left_cm"), ("wire_start_g", "wire_left_g")),
    (("nitric_j",), ("nitric_j_g",)),
)


def check_case(case: Case) -> None:
    if case.calibration:
        _check_calibration(case.calibration, "calibration")
    for index, run in enumerate(case.runs):
        _check_run(run, f"runs.{index}")
        if run.calibration:
            _check_calibration(run.calibration, f"runs.{index}.calibration")
    if case.runs and case.sample.gross_dry_j_g is not None:
        raise InputError("sample.gross_dry_j_g", gettext_noop("Give runs or a gross value, not both."))
    if case.sample.seyler and case.sample.default_composition:
        raise InputError(
            "sample.seyler",
            gettext_noop("Seyler's estimate is for coal, and the default values for biofuels."),
        )


def check_limits(limits: Limits) -> None:
    for low, high in (
        ("calibration_days_min", "calibration_days_max"),
        ("pellet_min_g", "pellet_max_g"),
        ("oxygen_min_mpa", "oxygen_max_mpa"),
    ):
        _check_order(limits, low, high, "method.limits")


def _check_calibration(calibration: Calibration | Series, path: str) -> None:
    _check_order(calibration, "rise_min_k", "rise_max_k", path)
    if isinstance(calibration, Series):
        for index, run in enumerate(calibration.runs):
            _check_run(run, f"{path}.runs.{index}")
    elif (calibration.intercept_j_k is None) != (calibration.slope_j_k2 is None):
        absent = "intercept_j_k" if calibration.intercept_j_k is None else "slope_j_k2"
        raise InputError(f"{path}.{absent}", gettext_noop("A line needs both its intercept and its slope."))


def _check_run(run: Run, path: str) -> None:
    given = {key for key, value in vars(run).items() if value is not None}
    for ways in ALTERNATIVES:
        _check_one_way(given, ways, path, gettext_noop("Give either this or %(other)s, not both."))
    two_routes = gettext_noop("A run has one acid route. Give either this or %(other)s, not both.")
    _check_one_way(given, ACID_ROUTE_KEYS.values(), path, two_routes)
    for left, start in (("wire_left_cm", "wire_start_cm"), ("wire_left_g", "wire_start_g")):
        _check_order(
            run, left, start, path, gettext_noop("More wire cannot be left than there was at the start.")
        )
    if run.initial_c is not None and run.final_c is not None and run.final_c - run.initial_c < SMALLEST:
        raise InputError(
            f"{path}.final_c", gettext_noop("The final temperature must be above the initial one.")
        )


def _check_one_way(given: set[str], ways: Iterable[tuple[str, ...]], path: str, template: str) -> None:
    used = [way for way in ways if not given.isdisjoint(way)]
    if len(used) > 1:
        first, second = (next(key for key in way if key in given) for way in used[:2])
        raise InputError(f"{path}.{second}", template, other=first)


def _check_order(
    owner: object,
    low: str,
    high: str,
    path: str,
    template: str = gettext_noop("The lower limit cannot be above the upper one."),
) -> None:
    values = vars(owner)
    if values[low] is not None and values[high] is not None and values[low] > values[high]:
        raise InputError(f"{path}.{low}", template)
