"""The figures of a calculation's output, named as a reader knows them."""

from django.utils.translation import gettext as _

from calorimetry import BASES, VALUE_KINDS
from lab.units import ValueUnit


def figure_name(path: str) -> str:
    """Of a path such as `calibration.runs.0.rise_k`. One that has no name is given back as it is."""
    names = {
        "heat_capacity_j_k": f"{_('Effective heat capacity ε')}, {_('J/K')}",
        "sd_j_k": f"{_('Standard deviation s')}, {_('J/K')}",
        "rise_k": f"{_('Corrected rise θ')}, {_('K')}",
        "gross_j_g": f"{_(VALUE_KINDS['gross_v'])}, {_('J/g')}",
        "acceptable": _("Meets its rules"),
    }
    match path.split("."):
        case ["calibration", key] if key in names:
            return f"{_('Calibration')}: {names[key]}"
        case ["calibration", "runs", index, key] if key in names:
            return f"{_('Calibration run %(number)s') % {'number': int(index) + 1}}: {names[key]}"
        case ["runs", index, key] if key in names:
            return f"{_('Run %(number)s') % {'number': int(index) + 1}}: {names[key]}"
        case ["values", kind, basis, *rounded, unit] if unit in ValueUnit.values:
            name = f"{_(VALUE_KINDS[kind])}, {_(BASES[basis]).lower()}, {ValueUnit(unit).label}"
            return _("%(figure)s, as reported") % {"figure": name} if rounded else name
        case ["findings", code]:
            return _("Finding %(code)s") % {"code": code}
    return path
