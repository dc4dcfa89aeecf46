"""The cooling constant G stays the same from run to run (ISO 1928 B.2).

Noise in two short slopes often moves G by more than the standard's 3 %, so its uncertainty is allowed for.
"""

import math
from collections.abc import Sequence

from calorimetry.findings import WARNING, Rule, exceeds
from calorimetry.inputs.case import Calibration
from calorimetry.rise.trace import TraceResult
from calorimetry.sheet import Sheet
from calorimetry.statistics import average
from calorimetry.text import gettext_noop

ALLOWED_SHARE = 0.03
COVERAGE = 4  # wide, because the noise is itself estimated from few readings
USUAL_RUN_COUNT = 5

COOLING_DIFFERS = Rule(
    "cooling-constant-differs",
    WARNING,
    "cooling-constant",
    gettext_noop(
        "The cooling constant is %(run)s per min, but %(usual)s per min in the calibration. The difference "
        "is over 3 %%, and is not explained by noise. Check the stirrer, the lid and the jacket."
    ),
)


def check_cooling_constant(sheet: Sheet, trace: TraceResult | None, calibration: Calibration) -> None:
    """A calibration that states no uncertainty is taken to have had traces as noisy as this one."""
    if (own := _of(sheet, trace)) and calibration.cooling_constant_per_min is not None:
        usual_sd = calibration.cooling_constant_sd_per_min
        if usual_sd is None:
            usual_sd = own[1] / math.sqrt(calibration.run_count or USUAL_RUN_COUNT)
        _compare(sheet, own[0], calibration.cooling_constant_per_min, math.hypot(own[1], usual_sd))


def usual_cooling_constant(runs: Sequence[tuple[Sheet, TraceResult | None]]) -> dict[str, float | None]:
    """The mean of a series and its uncertainty, as figures of the calibration. Each run is checked too."""
    known = [(sheet, *own) for sheet, trace in runs if (own := _of(sheet, trace))]
    if not known:
        return {}
    mean = average([g for _, g, _ in known])
    pooled_sd = math.sqrt(average([sd**2 for _, _, sd in known]))
    for sheet, g, _ in known:
        _compare(sheet, g, mean, pooled_sd * math.sqrt(1 - 1 / len(known)))
    return {
        "cooling_constant_per_min": mean,
        "cooling_constant_sd_per_min": pooled_sd / math.sqrt(len(known)),
    }


def _of(sheet: Sheet, trace: TraceResult | None) -> tuple[float, float] | None:
    if trace is None or trace.cooling_constant_per_min is None or sheet.calorimeter.is_adiabatic:
        return None
    return trace.cooling_constant_per_min, trace.cooling_constant_sd_per_min or 0


def _compare(sheet: Sheet, g: float, usual: float, sd: float) -> None:
    if exceeds(abs(g - usual), max(ALLOWED_SHARE * abs(usual), COVERAGE * sd)):
        sheet.find(COOLING_DIFFERS, run=f"{g:.4g}", usual=f"{usual:.4g}")
