"""Each run that counts, with enough for a reader to redo it (ISO 1928 C.5)."""

from decimal import Decimal

from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from lab.display.numbers import format_number

from .notation import NOTHING, day, unit_label, value_symbol
from .writer import Json, Text, Writer, column, plain, row, span

SIDE_HEATS = {
    "fuse_j": "fuse",
    "ignition_j": "ign",
    "wire_j": "wire",
    "nitric_j": "N",
    "sulfur_j": "S",
    "aid_j": "aid",
}


def write_runs(writer: Writer, sample: Json) -> None:
    runs = [run for run in sample["runs"] if run["counts"]]
    figures = _figures(runs, sample["family"])
    rows = []
    for run in runs:
        cells = [_cell(run[key], places) for key, (_label, places) in figures.items()]
        rows.append(row(run["label"], day(run["fired_on"]), str(run["calibration_id"]), *cells))
        for (label, _places), cell in zip(figures.values(), cells, strict=True):
            writer.state(_("Run %(run)s: %(text)s") % {"run": run["label"], "text": plain(label)}, cell)
        writer.state(_("Run %(run)s: calibration") % {"run": run["label"]}, str(run["calibration_id"]))
    columns = [
        column(pgettext("report", "Run")),
        column(pgettext("report", "Date")),
        column(pgettext("report", "Calibration"), share=1),
        *(column(label, figure=True) for label, _places in figures.values()),
    ]
    key = _(
        "m: mass burned; θ: corrected temperature rise; ε: effective heat capacity; Q: heats taken off for "
        "the fuse, ignition, wire, nitric acid (N), sulfur (S) and combustion aids, where they apply."
    )
    writer.heading(pgettext("report", "Runs"))
    writer.table(columns, rows, note=f"{_agreement(sample)}\n{key}")


def _figures(runs: list[Json], family: str) -> dict[str, tuple[Text, int]]:
    """The heading and the decimal places of each column."""
    heats = {key: mark for key, mark in SIDE_HEATS.items() if any(run[key] is not None for run in runs)}
    gap = " " if len(heats) < 5 else "\n"  # many columns fit only with the unit below its symbol

    def heading(letter: str, unit: str, sub: str = "") -> Text:
        return [span(letter, italic=True, sub=sub), span(f",{gap}{unit}")]

    joule = pgettext("unit", "J")
    in_kelvin = all(run["rise_in_kelvin"] for run in runs)
    degree = pgettext("unit", "K") if in_kelvin else pgettext("unit", "unit")
    mass_places = max(4, *(-int(Decimal(str(run["mass_g"])).as_tuple().exponent) for run in runs))
    gross = value_symbol("gross_v", "analysis", family)
    return {
        "mass_g": (heading("m", pgettext("unit", "g")), mass_places),
        "rise_k": (heading("θ", degree), 4),
        "heat_capacity_j_k": (heading("ε", f"{joule}/{degree}"), 1),
        **{key: (heading("Q", joule, mark), 1) for key, mark in heats.items()},
        "gross_j_g": ([*gross, span(f",{gap}{unit_label('j_g', family)}")], 0),
    }


def _cell(value: float | None, places: int) -> str:
    return NOTHING if value is None else format_number(value, places)


def _agreement(sample: Json) -> str:
    agreement, unit = sample["agreement"], unit_label("j_g", sample["family"])
    if agreement["run_count"] == 1:
        return _("The result is that of a single run.")
    if agreement["statistic"] == "median":
        text = _("The result is the median of these runs, whose range is %(range)s.")
    else:
        text = _("The result is the mean of these runs, whose range is %(range)s.")
    text %= {"range": f"{format_number(agreement['range_j_g'], 0)}\u00a0{unit}"}
    if agreement["limit_j_g"] is not None:
        limit = f"{format_number(agreement['limit_j_g'], 0)}\u00a0{unit}"
        text += " " + _("The limit for it is %(limit)s.") % {"limit": limit}
    return text
