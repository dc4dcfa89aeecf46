"""Two laboratories' results for one sample (ISO 1928 11.2)."""

from dataclasses import dataclass
from typing import Any

from calorimetry.findings import WARNING, Rule, exceeds
from calorimetry.inputs.fields import SIGNED, read_number
from calorimetry.inputs.parsing import resolve_method
from calorimetry.methods import Method
from calorimetry.output import plain
from calorimetry.sheet import Sheet
from calorimetry.text import figure, gettext_noop

DISAGREE = Rule(
    "reproducibility",
    WARNING,
    "reproducibility",
    gettext_noop(
        "The two laboratories differ by %(difference)s J/g, more than the limit of %(limit)s J/g. "
        "Compare the moisture results, and check both calibrations."
    ),
)


@dataclass(frozen=True)
class Comparison:
    difference_j_g: float
    limit_j_g: float | None
    agree: bool | None  # None under a method without a limit
    clause: str


def compare_laboratories(method: object, ours_j_g: object, theirs_j_g: object) -> dict[str, Any]:
    """Whether two means on the same basis agree within R."""
    ours, theirs = (
        SIGNED.check(read_number(value, name), name)
        for name, value in (("ours_j_g", ours_j_g), ("theirs_j_g", theirs_j_g))
    )
    return plain(_judge(resolve_method(method), ours - theirs))


def compare_with_other_laboratory(sheet: Sheet) -> Comparison | None:
    """The case's dry gross value against the one that its sample comes with, where there are both."""
    theirs_j_g = sheet.case.sample.other_laboratory_dry_j_g
    if theirs_j_g is None or (ours := sheet.result("values.gross_v.dry.j_g")) is None:
        return None
    page = sheet.at("comparison", shown_at="sample")
    theirs = sheet.at("sample").given("other_laboratory_dry_j_g", "q_other", theirs_j_g, "J/g")
    title = gettext_noop("Difference from the other laboratory")
    difference = page.step("difference_j_g", title, "Δq", ours - theirs, "J/g", "reproducibility")
    comparison = _judge(sheet.case.method, difference.value)
    if comparison.limit_j_g and not comparison.agree:
        page.find(DISAGREE, difference=figure(abs(difference.value), 1), limit=figure(comparison.limit_j_g))
    return comparison


def _judge(method: Method, difference_j_g: float) -> Comparison:
    limit_j_g = method.limits.reproducibility_j_g
    agree = None if limit_j_g is None else not exceeds(abs(difference_j_g), limit_j_g)
    return Comparison(difference_j_g, limit_j_g, agree, method.cite("reproducibility"))
