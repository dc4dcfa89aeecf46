"""Why an instrument's own result differs from ours."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from calibration.display.units import unit_of
from calorimetry.units import J_PER_CAL
from lab.display.numbers import format_number
from samples.models import Run

from . import parr

NEGLIGIBLE_J_G = 0.05


@dataclass(frozen=True)
class Cause:
    label: str
    detail: str
    j_g: float


@dataclass(frozen=True)
class Comparison:
    """The causes add up to ours less theirs. `is_reproduced` is None where the file does not allow a try."""

    theirs_j_g: float
    theirs_cal_g: float | None
    ours_j_g: float | None
    causes: list[Cause]
    is_reproduced: bool | None

    @property
    def difference_j_g(self) -> float | None:
        return None if self.ours_j_g is None else self.ours_j_g - self.theirs_j_g


def heat_capacity_text(heat_capacity_j_k: float) -> str:
    unit = unit_of("heat_capacity_j_k")
    return f"{unit.text(heat_capacity_j_k, 1)} {unit}"


def compare(run: Run) -> Comparison | None:
    """None unless the run came with the instrument's result."""
    own = run.instrument
    if not (stored_j_g := own.get("gross_j_g")):
        return None
    # Files are read with the standards' calorie; the instrument would convert with its own.
    cal_g = stored_j_g / J_PER_CAL if own.get("in_calories") else None
    theirs_j_g = cal_g * float(run.calorimeter.calorie_j) if cal_g else stored_j_g
    reproduced = own.get("reproduced_cal_g")
    is_reproduced = parr.is_reproduced(reproduced, cal_g) if reproduced and cal_g else None
    result = run.sample.result
    figures = (result and result.run_output(run.pk)) or {}
    if (ours_j_g := figures.get("gross_j_g")) is None or figures.get("rise_k") is None:
        return Comparison(theirs_j_g, cal_g, None, [], is_reproduced)

    calories = {"theirs": format_number(run.calorimeter.calorie_j), "ours": format_number(J_PER_CAL)}
    detail = _("The instrument takes %(theirs)s J, the standards %(ours)s J.") % calories
    causes = [Cause(_("Another calorie"), detail, stored_j_g - theirs_j_g)]
    if their_j_k := own.get("heat_capacity_j_k"):
        our_j_k = figures["heat_capacity_j_k"]
        both = {"theirs": heat_capacity_text(their_j_k), "ours": heat_capacity_text(our_j_k)}
        detail = _("The instrument used %(theirs)s; the calibration here gives %(ours)s.") % both
        share_j_g = (our_j_k - their_j_k) * figures["rise_k"] / float(run.observations["mass_g"])
        causes.append(Cause(_("Another ε"), detail, share_j_g))
        label, detail = _("Other corrections"), _("Fuse, acids, sulfur and aids, as the method treats them.")
    else:
        label = _("Another ε or other corrections")
        detail = _("The file does not give the instrument’s ε, so the two cannot be told apart.")
    causes.append(Cause(label, detail, ours_j_g - theirs_j_g - sum(cause.j_g for cause in causes)))
    causes = [cause for cause in causes if abs(cause.j_g) >= NEGLIGIBLE_J_G]
    return Comparison(theirs_j_g, cal_g, ours_j_g, causes, is_reproduced)
