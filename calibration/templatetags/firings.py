"""The parts of a page about one firing, of whatever kind."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from django import template
from django.utils.translation import gettext as _

from calibration.balances.masses import MassEntry
from calibration.display.units import unit_of
from calibration.forms.traces import PeriodsForm
from calibration.models import Firing
from calibration.observations import AID, OBSERVATIONS, PERIOD_KEYS
from calibration.selectors.cases import calorimeter_case, run_case
from calibration.traces import trace_plot
from calorimetry import RISE_METHODS, InputError, analyse_trace, to_standard_unit
from lab.models import StoredFile
from lab.units import TemperatureUnit

register = template.Library()


@register.inclusion_tag("calibration/_observations.html")
def firing_observations(firing: Firing) -> dict[str, Any]:
    """Everything recorded, with the digits and units that it was entered with."""

    def line_of(key: str) -> str | None:
        """Empty for a typed mass. None for an imported one, which was neither typed nor read here."""
        return firing.print_lines.get(key, None if firing.source_file_id else "")

    originals = [pk for pk in (firing.source_file_id, firing.trace and firing.trace.file_id) if pk]
    return {
        "firing": firing,
        "observations": [
            (
                entry.label,
                entry.shown_on_page(key, value),
                line_of(key) if isinstance(entry, MassEntry) else None,
            )
            for key, entry in OBSERVATIONS.by_key.items()
            if (value := firing.observations.get(key)) is not None
        ],
        "aids": [
            (aid["label"], [text for _label, text in AID.shown(aid)], line_of(f"aids.{index}.mass_g"))
            for index, aid in enumerate(firing.aids)
        ],
        "originals": StoredFile.objects.filter(pk__in=originals).defer("content"),
    }


@register.inclusion_tag("calibration/_trace.html", takes_context=True)
def firing_trace(
    context: template.Context,
    firing: Firing,
    figures: Mapping[str, Any] | None = None,
    periods_url: str = "",
    form: PeriodsForm | None = None,
) -> dict[str, Any]:
    """The chart of its trace, if it has one.

    `figures` is the run's `trace` in a stored output; without it the trace is analysed afresh.
    With `periods_url`, a `PeriodsPage`, the periods can be corrected on the spot.
    """
    if not firing.trace:
        return {}
    readings = firing.trace.readings
    if firing.trace.unit == TemperatureUnit.F:
        readings = [[minute, to_standard_unit("reading_f", value)[1]] for minute, value in readings]
    settings = calorimeter_case(firing.calorimeter, firing.bomb, getattr(firing, "calibration", None))
    if not figures:
        periods = {key: run_case(firing)["trace"].get(key) for key in PERIOD_KEYS}
        with suppress(InputError):
            figures = analyse_trace(readings, calorimeter=settings, **periods)
    is_arbitrary = settings.get("temperatures") == "arbitrary"
    return {
        "plot": trace_plot(readings, figures, _("arbitrary unit"))
        if is_arbitrary
        else _plot(readings, figures),
        "figures": figures,
        "rise_method": _(RISE_METHODS[figures["rise_method"]]) if figures else "",
        "reading_count": len(readings),
        "periods_url": periods_url,
        "form": periods_url and (form or PeriodsForm(firing=firing, auto_id=f"periods_{firing.pk}_%s")),
        "conflicts": context.get("conflicts") if form else None,
    }


def _plot(readings: Sequence[Sequence[float]], figures: Mapping[str, Any] | None) -> dict[str, Any]:
    """In the laboratory's unit of temperature."""
    unit = unit_of("reading_c")

    def converted(part: Any) -> Any:
        if isinstance(part, list | tuple):
            return [converted(each) for each in part]
        if not isinstance(part, Mapping):
            return part
        return {key: unit.of(each) if key.endswith("_c") else converted(each) for key, each in part.items()}

    return trace_plot([(minute, unit.of(value)) for minute, value in readings], converted(figures), str(unit))
