"""A trace on its own, without the rest of a run."""

from typing import Any

from calorimetry.errors import InputError
from calorimetry.inputs.parsing import parse_case
from calorimetry.output import by_severity, plain
from calorimetry.rise.corrected import corrected_rise
from calorimetry.sheet import Record, Sheet
from calorimetry.terms import value_of
from calorimetry.text import gettext_noop


def analyse_trace(
    readings: object,
    *,
    fired_min: object = None,
    main_end_min: object = None,
    calorimeter: object = None,
    method: object = "iso-1928",
) -> dict[str, Any]:
    """The periods, lines and rise of [minutes, °C] readings, exactly as a run with them would get."""
    trace = {"readings": readings, "fired_min": fired_min, "main_end_min": main_end_min}
    try:
        case = parse_case({"method": method, "calorimeter": calorimeter, "runs": [{"trace": trace}]})
        sheet = Sheet(case, Record(budgets=False))
        rise = corrected_rise(sheet, case.runs[0])
    except InputError as error:
        error.field = error.field.removeprefix("runs.0.").removeprefix("trace.")
        raise
    if rise.trace is None:
        raise InputError("readings", gettext_noop("The trace has no readings."))
    findings = by_severity(sheet.record.findings)
    return {**plain(rise.trace), "rise_k": value_of(rise.rise_k), "findings": plain(findings)}
