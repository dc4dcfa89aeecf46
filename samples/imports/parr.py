"""Run files of Parr calorimeters: one line of 36 fields, without a header, in calories."""

from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import dropwhile
from typing import Any

from django.utils.translation import gettext as _

from calorimetry.units import measure
from lab.tabular import Field, Hints, Problem, Record, Records, Table, read_records
from lab.tabular.cells import is_value

HEADER = (
    "SampleID,Timestamp,Mode,Method,State,Units,UnitMultIfOther,BombID,"
    "BombEE,SampleWt,SpikeWt,Fuse,FuseFinal,"
    "Acid,AcidFinal,Sulfur,SulfurFinal,Hydrogen,HydrogenFinal,MAD,MADFinal,JacketTemp,InitTemp,DeltaT,HOC"
)
HEADINGS = HEADER.split(",")
FIELDS = (
    Field("SampleID", "SampleID", "text"),
    Field("Timestamp", "Timestamp", "date"),
    Field("BombID", "BombID", "text"),
    *(Field(name, name, "number") for name in ("Units", "BombEE", "SampleWt", "SpikeWt", "Fuse", "Acid")),
    *(Field(name, name, "number") for name in ("Sulfur", "InitTemp", "DeltaT", "HOC")),
)

NITRIC_CAL_PER_MEQ = Decimal("14.1")
CALORIES_PER_GRAM = 2
J_PER_CAL = measure("j", "cal").to_standard(Decimal(1))
RESULT_UNITS = {0: "MJ/kg", 1: "Btu/lb", CALORIES_PER_GRAM: "cal/g", 3: "J/kg"}
# The fuse is entered in grams, calories or centimetres; the acid in ml of 0.0709 N carbonate.
USUAL_FUSE_MULTIPLIERS = (Decimal(1400), Decimal(1), Decimal("2.3"))
USUAL_ACID_MULTIPLIER = Decimal("0.0709")
REPRODUCED_CAL_G = Decimal("0.01")


@dataclass(frozen=True)
class ParrSettings:
    """Settings of the instrument that its files leave out.

    With `acid_is_total` the acid entry is a titration of all the bomb's acid, not of the nitric acid alone.
    """

    fuse_multiplier: Decimal | None = None
    acid_multiplier: Decimal | None = None
    spike_j_g: Decimal | None = None
    acid_is_total: bool = False


def is_parr(table: Table) -> bool:
    """By the header that Parr's template adds, or by a timestamp and then settings in figures."""
    if table.header and {"sampleid", "bombee", "deltat"} <= {cell.casefold() for cell in table.header.cells}:
        return True
    return not table.header and _is_run((table.rows or table.grid.rows)[0].cells)


def _is_run(cells: list[str]) -> bool:
    is_stamped = len(cells) >= len(HEADINGS) and ":" in cells[1] and is_value(cells[1])
    return is_stamped and all(cell[:1].isdigit() and len(cell) < 4 for cell in cells[2:6])


def purpose(file_name: str) -> str:
    """`fuel`, `calibration`, or nothing for a renamed file. Instruments disagree on the Mode field."""
    parts = file_name.casefold().split(".")[-3:-1]
    return "calibration" if "std" in parts else "fuel" if "det" in parts else ""


def read_parr(file_name: str, table: Table, hints: Hints, settings: ParrSettings) -> Records:
    """Runs under the keys of any table of runs, with the instrument's own figures under `instrument`."""
    if table.header and not table.rows:
        table.notes.append(
            _("This is the template that names the fields of a Parr run file. It holds no run.")
        )
        return Records([], [], [])
    if not table.header:
        runs = dropwhile(lambda row: not _is_run(row.cells), table.grid.rows)  # past any titles
        table = replace(table, headings=HEADINGS, rows=list(runs) or table.grid.rows)
    month_first = "/" in table.rows[0].cell(1)
    hints = Hints(
        date_order=hints.date_order or ("mdy" if month_first else ""), decimal_mark=hints.decimal_mark
    )
    records = read_records(table, FIELDS, hints)
    weighed_only = ".pwgh" in file_name.casefold()
    if is_preliminary := ".plim" in file_name.casefold():
        table.notes.append(
            _("The instrument marks this run as preliminary: its corrections may be defaults.")
        )
    rows = []
    for record in records.rows:
        needed = ("SampleID", "Timestamp", "SampleWt", *(() if weighed_only else ("DeltaT", "Fuse", "Acid")))
        named = {problem.column for problem in records.problems if problem.line == record.line}
        if missing := [name for name in needed if name not in record.values]:
            labels = [records.label(name) or name for name in missing]
            records.problems += [
                Problem(record.line, label, _("A value is needed.")) for label in labels if label not in named
            ]
        else:
            run = _run(record.values, weighed_only, settings, table.notes)
            if is_preliminary and not weighed_only:
                run["instrument"]["preliminary"] = True
            rows.append(Record(record.line, run))
    return Records(records.columns, rows, records.problems)


def _run(
    entries: dict[str, Any], weighed_only: bool, settings: ParrSettings, notes: list[str]
) -> dict[str, Any]:
    run = {"sample": entries["SampleID"], "mass_g": entries["SampleWt"]}
    if entries.get("SpikeWt"):
        run |= {"aid_mass_g": entries["SpikeWt"], "aid_j_g": settings.spike_j_g}
    if not weighed_only:
        settings = _completed(entries, settings, notes)
        run |= {"fired_at": entries["Timestamp"], "rise_k": entries["DeltaT"]}
        run |= _corrections(entries, settings) | _own_figures(entries, settings)
        if _is_contradicted(entries, settings):
            note = _(
                "The calorimeter’s settings do not give the instrument’s own result. Check the multipliers "
                "and the spike’s heat before you import, unless the instrument corrected for sulfur."
            )
            notes += {note} - set(notes)
        if entries.get("InitTemp"):
            run["reference_c"] = entries["InitTemp"] + entries["DeltaT"]
    unset = {
        "fuse_j": _("The fuse multiplier is not in the file, so the heat of the fuse is unknown."),
        "nitric_j": _("The acid multiplier is not in the file, so the heat of the acid is unknown."),
        "aid_j_g": _("The run has a spike, whose heat is not in the file."),
    }
    unknown = [key for key in unset if key in run and run[key] is None]
    notes += [unset[key] for key in unknown if unset[key] not in notes]
    known = {key: value for key, value in run.items() if value is not None}
    return {**known, "unknown": unknown} if unknown else known


def _completed(entries: dict[str, Any], settings: ParrSettings, notes: list[str]) -> ParrSettings:
    """Multipliers that were not given are settled only if one usual choice gives the file's own result."""
    if (
        None not in (settings.fuse_multiplier, settings.acid_multiplier)
        or entries.get("Units") != CALORIES_PER_GRAM
    ):
        return settings
    acid = USUAL_ACID_MULTIPLIER if settings.acid_multiplier is None else settings.acid_multiplier
    fuses = USUAL_FUSE_MULTIPLIERS if settings.fuse_multiplier is None else (settings.fuse_multiplier,)
    for fuse in fuses:
        trial = replace(settings, fuse_multiplier=fuse, acid_multiplier=acid)
        result = reproduce_cal_g(entries, trial)
        if result is not None and is_reproduced(result, entries.get("HOC", 0)):
            note = _(
                "A fuse multiplier of %(fuse)s and an acid multiplier of %(acid)s were used: "
                "they give the instrument’s own result."
            )
            notes += {note % {"fuse": fuse, "acid": acid}} - set(notes)
            return trial
    return settings


def is_reproduced(calculated_cal_g: Decimal | float, own_cal_g: Decimal | float) -> bool:
    """Whether the instrument's arithmetic, done here, gives the result in its file."""
    return abs(Decimal(str(calculated_cal_g)) - Decimal(str(own_cal_g))) <= REPRODUCED_CAL_G


def _is_contradicted(entries: dict[str, Any], settings: ParrSettings) -> bool:
    """Worth saying in the preview: the heats that a run takes from wrong settings stay with it."""
    result = reproduce_cal_g(entries, settings)
    if result is None or entries.get("Units") != CALORIES_PER_GRAM or not entries.get("HOC"):
        return False
    return not is_reproduced(result, entries["HOC"])


def _times(entry: Decimal, multiplier: Decimal | None) -> Decimal | None:
    return entry if not entry else None if multiplier is None else entry * multiplier


def _heats_cal(entries: dict[str, Any], settings: ParrSettings) -> tuple[Decimal | None, ...]:
    """Fuse, acid and spike, each None where its setting is needed and missing."""
    return (
        _times(entries["Fuse"], settings.fuse_multiplier),
        _times(entries["Acid"] * NITRIC_CAL_PER_MEQ, settings.acid_multiplier),
        _times(entries.get("SpikeWt", 0) / J_PER_CAL, settings.spike_j_g),
    )


def reproduce_cal_g(entries: dict[str, Any], settings: ParrSettings) -> Decimal | None:
    """The instrument's arithmetic on its own ε, short of any correction for sulfur."""
    heats = [heat for heat in _heats_cal(entries, settings) if heat is not None]
    if len(heats) < 3 or not entries.get("BombEE") or not entries["SampleWt"]:
        return None
    return (entries["BombEE"] * entries["DeltaT"] - sum(heats)) / entries["SampleWt"]


def _corrections(entries: dict[str, Any], settings: ParrSettings) -> dict[str, Any]:
    fuse_j, acid_j, _spike_j = (heat and round(heat * J_PER_CAL, 6) for heat in _heats_cal(entries, settings))
    if settings.acid_is_total and settings.acid_multiplier:
        return {
            "fuse_j": fuse_j,
            "carbonate_ml": entries["Acid"],
            "titrant_normality": settings.acid_multiplier,
        }
    return {"fuse_j": fuse_j, "nitric_j": acid_j}


def _own_figures(entries: dict[str, Any], settings: ParrSettings) -> dict[str, Any]:
    units, result, heat_capacity_cal_k = entries.get("Units"), entries.get("HOC"), entries.get("BombEE")
    result_j_g = result and units in RESULT_UNITS and measure("j_g", RESULT_UNITS[units]).to_standard(result)
    return {
        "instrument_gross_j_g": round(result_j_g, 4) if result_j_g else None,
        "instrument_heat_capacity_j_k": round(heat_capacity_cal_k * J_PER_CAL, 4)
        if heat_capacity_cal_k
        else None,
        "instrument": {
            "bomb": entries.get("BombID"),
            "fuse_entry": entries["Fuse"],
            "acid_entry": entries["Acid"],
            "sulfur_pct": entries.get("Sulfur"),
            "in_calories": units == CALORIES_PER_GRAM,
            "reproduced_cal_g": reproduce_cal_g(entries, settings),
        },
    }
