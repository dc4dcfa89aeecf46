"""Reading a whole case."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from calorimetry.choices import ANALYSES, BASES
from calorimetry.errors import InputError
from calorimetry.inputs import consistency, own_method
from calorimetry.inputs.case import (
    MAX_RUNS,
    AdviceRequest,
    Analysis,
    Calibration,
    Calorimeter,
    Case,
    DetectionLimit,
    FuelRun,
    Sample,
    Series,
    Source,
)
from calorimetry.inputs.fields import (
    PART_PERCENT,
    PERCENT,
    POSITIVE,
    read_choice,
    read_detection_limit,
    read_number,
    read_text,
)
from calorimetry.inputs.reading import Reader, read_list, read_object, spellings, unknown_key
from calorimetry.inputs.uncertainties import InputUncertainties
from calorimetry.methods import METHODS, Method
from calorimetry.standards.limits import Limits
from calorimetry.text import gettext_noop

CASE_KEYS = ("method", "calorimeter", "calibration", "runs", "sample", "uncertainty", "advice")
METHOD_KEYS = ("based_on", "designation", "limits", "constants", "default_compositions", "rounding")
ANALYSIS_KEYS = {
    f"{name}_{basis}_pct": (name, basis)
    for name in ANALYSES
    for basis in BASES
    if (name, basis) != ("ash", "dry_ash_free")
}
MOISTURE_KEYS = {
    "moisture_analysis_pct": ("moisture_analysis", "analysis"),
    "moisture_total_pct": ("moisture_total", "as_received"),
}
SOURCE_NAMES = (*ANALYSES, "moisture_analysis", "moisture_total", "gross")


def parse_case(data: object) -> Case:
    """Check JSON-shaped data and freeze it. Raises InputError, naming the field, for anything impossible."""
    given = _present(data, "", CASE_KEYS)
    reader = Reader()
    runs = read_list(given.get("runs", ()), "runs", MAX_RUNS)
    case = Case(
        method=resolve_method(given.get("method")),
        calorimeter=reader.read(Calorimeter, given.get("calorimeter", {}), "calorimeter"),
        calibration=_calibration(reader, given.get("calibration", {})),
        runs=tuple(reader.read(FuelRun, run, f"runs.{index}") for index, run in enumerate(runs)),
        sample=_sample(reader, given.get("sample", {})),
        uncertainty=reader.read(InputUncertainties, given.get("uncertainty", {}), "uncertainty"),
        advice=reader.read(AdviceRequest, given["advice"], "advice") if "advice" in given else None,
        entered=reader.entered,
    )
    try:
        consistency.check_case(case)
    except InputError as error:
        if error.field in reader.entered:
            error.field = reader.entered[error.field].path
        raise
    return case


def resolve_method(value: object) -> Method:
    """A built-in method by its key, or one derived from it."""
    if isinstance(value, Method):
        return value
    if not isinstance(value, Mapping):
        return METHODS[read_choice(METHODS, value, "method")]
    given = _present(value, "method", METHOD_KEYS)
    base = METHODS[read_choice(METHODS, given.get("based_on"), "method.based_on")]
    designation = read_text(given.get("designation", ""), "method.designation")
    if not designation:
        raise InputError("method.designation", gettext_noop("A derived method needs its own designation."))
    return replace(
        base,
        designation=designation,
        limits=_limits(base.limits, Reader().values(Limits, given.get("limits", {}), "method.limits")),
        constants=own_method.read_constants(
            given.get("constants", {}), "method.constants", base.standard.constants
        ),
        default_compositions=own_method.read_default_compositions(
            given.get("default_compositions", {}), "method.default_compositions"
        ),
        rounding=own_method.read_rounding(given.get("rounding", {}), "method.rounding"),
    )


def _limits(usual: Limits, own: dict[str, Any]) -> Limits:
    limits = replace(usual, **own)
    consistency.check_limits(limits)
    if "oxygen_discard_mpa" not in own and usual.oxygen_discard_mpa:  # a pressure that is allowed must count
        return replace(limits, oxygen_discard_mpa=max(usual.oxygen_discard_mpa, limits.oxygen_max_mpa))
    return limits


def _present(value: object, path: str, known: tuple[str, ...]) -> dict[str, Any]:
    given = read_object(value, path)
    for key in given:
        if key not in known:
            raise unknown_key(path, key, known)
    return {key: item for key, item in given.items() if item is not None}


def _calibration(reader: Reader, value: object) -> Calibration | Series | None:
    series_keys, stored_keys = spellings(Series), spellings(Calibration)
    given = _present(value, "calibration", (*series_keys, *stored_keys))
    if not given:
        return None
    figures = [key for key in given if key not in series_keys]
    if not figures:
        return reader.read(Series, given, "calibration")
    if given.get("runs") not in (None, [], ()):
        raise InputError(
            f"calibration.{figures[0]}", gettext_noop("Give a calibration's runs or its figures, not both.")
        )
    given.pop("runs", None)
    for key in given:
        if key not in stored_keys:
            raise InputError(f"calibration.{key}", gettext_noop("This applies only to a series of runs."))
    return reader.read(Calibration, given, "calibration")


def _sample(reader: Reader, value: object) -> Sample:
    given = _present(value, "sample", (*spellings(Sample), *ANALYSIS_KEYS, "sources"))
    below = {}
    for key, (name, basis) in (ANALYSIS_KEYS | MOISTURE_KEYS).items():
        if (limit_pct := read_detection_limit(given.get(key))) is not None:
            PERCENT.check(POSITIVE.check(limit_pct, f"sample.{key}"), f"sample.{key}")
            below[name] = DetectionLimit(given[key].strip(), limit_pct, basis)
            given[key] = limit_pct / 2
    analyses: dict[str, Analysis] = {}
    for key in [key for key in given if key in ANALYSIS_KEYS]:
        (name, basis), path = ANALYSIS_KEYS[key], f"sample.{key}"
        if name in analyses:
            raise InputError(path, gettext_noop("This is already given on another basis."))
        bounds = PART_PERCENT if name == "ash" else PERCENT
        analyses[name] = Analysis(bounds.check(read_number(given.pop(key), path), path), basis)
    sources = {
        name: reader.read(Source, source, f"sample.sources.{name}")
        for name, source in _present(given.pop("sources", {}), "sample.sources", SOURCE_NAMES).items()
    }
    return Sample(**reader.values(Sample, given, "sample"), analyses=analyses, sources=sources, below=below)
