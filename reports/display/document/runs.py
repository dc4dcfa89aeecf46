"""Each run that counts, with enough for a reader to redo it (ISO 1928 C.5), and its calibration."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from calibration.display.units import ShownUnit
from lab.display.numbers import format_number
from lab.units import TemperatureUnit, Units

from .notation import NOTHING, day, run_units, unit_label, value_symbol
from .writer import Json, Text, Writer, column, plain, row, span

MOST_WITH_UNIT_BESIDE = 9  # more columns fit only with the unit below its symbol


class Figure(NamedTuple):
    """A column. Without a unit to be `shown_in`, it is printed with the digits that were entered."""

    key: str
    symbol: list[Json]
    unit: str
    meaning: str
    shown_in: ShownUnit | None = None
    places: int = 0  # in the standard unit


def write_runs(writer: Writer, sample: Json) -> None:
    runs = [run for run in sample["runs"] if run["counts"]]
    figures = [
        each
        for each in _figures(runs, sample["family"], run_units(sample))
        if any(_given(run, each) for run in runs)
    ]
    has_several = len({run["calibration_id"] for run in runs}) > 1
    rows = []
    for run in runs:
        cells = [_given(run, figure) or NOTHING for figure in figures]
        calibration = [str(run["calibration_id"] or NOTHING)]
        rows.append(row(run["label"], day(run["fired_on"]), *calibration[:has_several], *cells))
        for figure, cell in zip(figures, cells, strict=True):
            names = {"run": run["label"], "text": plain(_heading(figure, " "))}
            writer.state(_("Run %(run)s: %(text)s") % names, cell)
        writer.state(_("Run %(run)s: calibration") % {"run": run["label"]}, calibration[0])
    is_crowded = len(figures) > MOST_WITH_UNIT_BESIDE
    gap, share = ("\n", 0) if is_crowded else (" ", 1)
    columns = [
        column(pgettext("report", "Run")),
        column(pgettext("report", "Date"), share=1 - share),
        *([column(pgettext("report", "Calibration"))] if has_several else []),
        *(column(_heading(figure, gap), figure=True, share=share) for figure in figures),
    ]
    writer.heading(pgettext("report", "Runs"))
    writer.table(columns, rows, note=[*_key(figures), span(" ".join(_notes(sample, runs)))])


def _figures(runs: list[Json], family: str, units: Units) -> Iterator[Figure]:
    in_kelvin = all(run["rise_in_kelvin"] for run in runs)
    units = units if in_kelvin else replace(units, temperature=TemperatureUnit.C)

    def letter(text: str, sub: str = "") -> list[Json]:
        return [span(text, italic=True, sub=sub)]

    def calculated(key: str, symbol: list[Json], places: int, meaning: str) -> Figure:
        unit = ShownUnit(units.of_key(key))
        label = unit_label(units.value, family) if key.endswith("_j_g") else str(unit)
        if not in_kelvin and key.endswith("_k"):
            label = label.replace(pgettext("unit", "K"), pgettext("unit", "unit"))
        return Figure(key, symbol, label, meaning, unit, places)

    gram = pgettext("unit", "g")
    mass_key = "mass_entered_g" if "mass_entered_g" in runs[0] else "mass_g"
    yield Figure(mass_key, letter("m"), gram, _("mass burned"))
    yield Figure("aid_mass_g", letter("m", "aid"), gram, _("mass of combustion aids"))
    yield calculated("reference_c", letter("t", "ref"), 1, _("reference temperature"))
    yield calculated("rise_k", letter("θ"), 4, _("corrected temperature rise"))
    yield calculated("heat_capacity_j_k", letter("ε"), 1, _("effective heat capacity"))
    yield calculated("instrument_gross_j_g", letter("q", "instr"), 0, _("the instrument's own result"))
    yield calculated("fuse_j", letter("Q", "fuse"), 1, _("heat of the fuse"))
    yield calculated("ignition_j", letter("Q", "ign"), 1, _("ignition energy"))
    yield calculated("wire_j", letter("Q", "wire"), 1, _("heat of the wire"))
    yield calculated("nitric_j", letter("Q", "N"), 1, _("nitric acid correction"))
    yield calculated("sulfur_j", letter("Q", "S"), 1, _("sulfur correction"))
    yield calculated("aid_j", letter("Q", "aid"), 1, _("heat of combustion aids"))
    bomb_value = value_symbol("bomb", "analysis", family)
    yield calculated("bomb_j_g", bomb_value, 0, _("bomb value, before the acid corrections"))
    yield calculated("gross_j_g", value_symbol("gross_v", "analysis", family), 0, "")


def _given(run: Json, figure: Figure) -> str:
    if (value := run.get(figure.key)) is None:
        return ""
    return figure.shown_in.text(value, figure.places) if figure.shown_in else format_number(value)


def _heading(figure: Figure, gap: str) -> Text:
    return [*figure.symbol, span(f",{gap}{figure.unit}")]


def _key(figures: list[Figure]) -> Iterator[Json]:
    explained = [figure for figure in figures if figure.meaning]
    for figure in explained:
        yield from figure.symbol
        yield span(f": {figure.meaning}{'. ' if figure is explained[-1] else '; '}")


def _notes(sample: Json, runs: list[Json]) -> Iterator[str]:
    if all(run.get("reference_c") is None for run in runs):
        yield _("The reference temperature was not recorded.")
    agreement, units = sample["agreement"], run_units(sample)
    unit, label = ShownUnit(units.of_quantity("j_g")), unit_label(units.value, sample["family"])
    if agreement["run_count"] == 1:
        yield _("The result is that of a single run.")
        return
    if agreement["statistic"] == "median":
        text = _("The result is the median of these runs, whose range is %(range)s.")
    else:
        text = _("The result is the mean of these runs, whose range is %(range)s.")
    yield text % {"range": f"{unit.text(agreement['range_j_g'], 0)}\u00a0{label}"}
    if agreement["limit_j_g"] is not None:
        limit = f"{unit.text(agreement['limit_j_g'], 0)}\u00a0{label}"
        yield _("The limit for it is %(limit)s.") % {"limit": limit}


def traceability(sample: Json) -> Iterator[str]:
    for calibration in sample.get("calibrations", ()):
        names = calibration | {"date": day(calibration["made_on"])}
        if calibration["lot"]:
            yield _("Calibration %(id)s of %(date)s, with certified benzoic acid of lot %(lot)s.") % names
        else:
            yield _("Calibration %(id)s of %(date)s. Its lot of benzoic acid is not on record.") % names
