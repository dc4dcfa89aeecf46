"""A tray as a grid: a row for each dish, and a column for each mass."""

from collections.abc import Sequence
from typing import NamedTuple

from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from calorimetry.weighings.quantities import QUANTITIES
from lab.display.numbers import as_stored, format_number
from samples.models import Sample
from samples.weighings.models import Tray, Weighing
from samples.weighings.models.weighings import HEATINGS, MASS_LABELS
from samples.weighings.selectors.cases import weighings_of_each
from samples.weighings.selectors.figures import figures_now

from .rows import Group, Row, group_of

SPARE_HEATINGS = 3  # hidden columns, shown when a dish needs them
_INPUT = (
    '<input class="form-control" id="dish-{}-{}" value="{}" inputmode="decimal" autocomplete="off" '
    'data-mass {} aria-label="{}, {}">'
)


class Column(NamedTuple):
    key: str
    label: str
    is_spare: bool


def tray_groups(tray: Tray, samples: Sequence[Sample]) -> list[Group]:
    """A sample's result also takes in its dishes on other trays. One query."""
    weighings = weighings_of_each(samples)
    return [
        group_of(
            sample, tray.quantity, weighings[sample.pk], figures_now(sample, weighings[sample.pk]), tray.pk
        )
        for sample in samples
    ]


def samples_on(tray: Tray) -> list[Sample]:
    """In the order in which they were put on it."""
    dishes = tray.weighings.select_related("sample").order_by("id")
    return list({weighing.sample_id: weighing.sample for weighing in dishes}.values())


def columns_of(tray: Tray, groups: Sequence[Group]) -> list[Column]:
    quantity = QUANTITIES[tray.quantity]
    weighings = [row.weighing for group in groups for row in group.rows]
    is_heated_once = quantity.single_heating or (tray.procedure and tray.procedure.single_heating)
    needed = [len(each.heated_g) + (next_mass(each) in HEATINGS) for each in weighings]
    shown = max([1 if is_heated_once else 2, *needed])
    heatings = HEATINGS[: 1 if quantity.single_heating else shown + SPARE_HEATINGS]
    is_hot = tray.weighed_hot or any(each.weighed_hot for each in weighings)
    optional = [key for key in quantity.optional_masses if is_hot or not key.startswith("reference_")]
    return [
        Column(key, str(MASS_LABELS[key]), key in heatings[shown:])
        for key in ("empty_g", "loaded_g", *heatings, *optional)
    ]


def next_mass(weighing: Weighing) -> str | None:
    """The key of the mass that this dish waits for."""
    if weighing.discarded or weighing.stage == "done" or len(weighing.heated_g) == len(HEATINGS):
        return None
    reference = "reference_cold_g" if weighing.reference_cold_g is None else "reference_hot_g"
    by_stage = {"empty": "empty_g", "portion": "loaded_g", "reference": reference}
    return by_stage.get(weighing.stage) or HEATINGS[len(weighing.heated_g)]


def mass_cells(row: Row, columns: Sequence[Column], may_record: bool) -> SafeString:
    """Written here, because a template takes half of the page's time over three hundred of them."""
    weighing, cells = row.weighing, []
    masses, wanted, name = weighing.masses, next_mass(weighing), str(weighing)
    for key, label, is_spare in columns:
        mass = as_stored(masses[key]) if key in masses else ""
        content = mass and format_number(mass)
        if row.is_open and may_record:
            is_needless = key in HEATINGS and not mass and weighing.stage == "done"
            mark = "data-next" if key == wanted else "data-needless" if is_needless else ""
            content = format_html(_INPUT, weighing.pk, key, mass, mark, label, name)
        cells.append((key, "hidden" if is_spare else "", content))
    return format_html_join("", '<td class="figure-cell" data-key="{}" {}>{}</td>', cells)
