import io
from datetime import datetime, timedelta

import pytest
from openpyxl import Workbook

from lab.tabular import AmbiguousFile, Hints, UnreadableFile, read_trace

DEGREES = [22.401, 22.403, 22.405, 22.407, 23.512, 24.622, 24.871, 24.903, 24.905, 24.904, 24.903]
READINGS = [[float(minute), degrees] for minute, degrees in enumerate(DEGREES)]


def lines(row, *top, end="\n"):
    """`row` spells one reading from its minute and its temperature."""
    return end.join([*top, *(row(minute, degrees) for minute, degrees in enumerate(DEGREES))]) + end


def plain(minute, degrees):
    return f"{minute},{degrees}"


def german(minute, degrees):
    return f"{minute * 60};{degrees}".replace(".", ",")


def clock(minute, spelling, start="2026-03-04 23:56"):
    return (datetime.fromisoformat(start) + timedelta(minutes=minute)).strftime(spelling)


ORDINARY = {
    "no header": lines(plain),
    "header": lines(plain, "time (min),temperature (°C)"),
    "old Mac line ends": lines(plain, "TIME_MIN,TEMP_C", end="\r"),
    "doubled carriage returns": lines(plain, end="\r\r\n"),
    "byte-order mark": lines(plain).encode("utf-8-sig"),
    "UTF-16": lines(plain, "Время (мин),Температура (°C)").encode("utf-16"),
    "UTF-16 without a mark": lines(plain).encode("utf-16-be"),
    "German": lines(german, "Zeit [s];Temperatur [°C]", end="\r\n").encode("cp1252"),
    "Russian": lines(german, "Время, с;Температура, °С").encode("cp1251"),
    "padding under titles": lines(lambda m, t: f"{m * 60:<9}{t:<12}", "煤样", "25.000", "10.000").encode(
        "gb18030"
    ),
    "padding and decimal commas": lines(lambda m, t: f"{m * 60}  {t}".replace(".", ",")),
    "single spaces": lines(lambda m, t: f"{m} {t}", "Time (min) Temperature (°C)"),
    "sep line": lines(lambda m, t: f"{m}|{t}", "sep=|"),
    "quoted decimal commas": lines(lambda m, t: f'"{m}","{t:.3f}"'.replace(".", ",")),
    "key-value lines": lines(plain, "room_temperature(K),298.15", "water_volume(mL),2000", "time(min),T(C)"),
    "key-value lines and no header": lines(plain, "Operator,AB", "Mass,1.0021"),
    "a row of units": lines(german, "Zeit;Temperatur", "s;°C"),
    "reordered": lines(lambda m, t: f"{t}\tok\t{m}", "Temp\tState\tMinutes"),
    "reordered without a header": lines(lambda m, t: f"{t},{m * 60}"),
    "a row counter": lines(lambda m, t: f"{m + 1},{m * 60},{t}"),
    "empty rows and trailing separators": lines(lambda m, t: f"{m};{t};;\n;;;"),
    "comments and a footer": lines(plain, "# logger 2", "# time,temp") + "End of data\n",
    "units in the cells": lines(lambda m, t: f"{m * 60} s;{t} °C"),
    "milliseconds with thousands": lines(lambda m, t: f'"{m * 60_000:,}",{t}', "t (ms),T"),
    "kelvin": lines(lambda m, t: f"{m},{t + 273.15:.3f}", "time (min),temperature (K)"),
    "Fahrenheit": lines(lambda m, t: f"{m},{t * 1.8 + 32:.4f}", "time (min),temperature (°F)"),
    "stopwatch beside seconds": lines(lambda m, t: f"0:{m:02}:00,{t},{m * 60}"),
    "minutes and seconds": lines(lambda m, t: f"{m:02}:00,{t}"),
    "clock across midnight": lines(lambda m, t: f"{clock(m, '%H:%M:%S')},{t}"),
    "hours and minutes across midnight": lines(lambda m, t: f"{clock(m, '%H:%M')},{t}"),
    "twelve-hour clock with a date": lines(lambda m, t: f"{clock(m, '%m/%d/%y %I:%M:%S %p')},{t}"),
    "date and time apart": lines(
        lambda m, t: f"{clock(m, '%d.%m.%Y;%H:%M:%S')};{t}", "Datum;Uhrzeit;Temperatur"
    ),
    "seconds since 1970": lines(lambda m, t: f"{1_770_000_000 + m * 60},{t}"),
    "newest first": "\n".join(reversed(lines(plain).split())),
}


@pytest.mark.parametrize("data", ORDINARY.values(), ids=ORDINARY)
def test_an_ordinary_file_reads_as_a_clean_one(data):
    assert read_trace(data).readings == READINGS


def test_a_workbook_is_read_past_its_notes():
    workbook = Workbook()
    workbook.active.append(["Read me first"])
    sheet = workbook.create_sheet("Run")
    for row in [[], [None, "Time", "Temperature"], *([None, timedelta(minutes=m), t] for m, t in READINGS)]:
        sheet.append(row)
    workbook.save(file := io.BytesIO())
    assert read_trace(file.getvalue()).readings == READINGS


def test_a_countdown_tells_the_firing():
    trace = read_trace(lines(lambda m, t: f"{(m - 3) * 60};{t}".replace("-", "−")))
    assert (trace.fired_min, trace.readings[0], trace.time_unit) == (0, [-3, 22.401], "s")
    assert read_trace(lines(plain)).fired_min is None


def test_the_jacket_is_told_from_the_bucket():
    trace = read_trace(lines(lambda m, t: f"{m},{t + 0.01:.3f},{t}", "time (min),Jacket (°C),Bucket (°C)"))
    assert trace.readings == READINGS
    assert trace.jacket[0] == [0, 22.411]


def test_a_relative_temperature_keeps_its_zero():
    trace = read_trace(lines(lambda m, t: f"{m},{t - 22.4014:.3f}", "time(min),Delta_T(K)"))
    assert str(trace.readings[0][1]) == "0.0"
    assert (trace.readings[-1][1], trace.temperature_unit) == (2.502, "K")


def test_readings_that_a_logger_wrote_twice_are_kept_in_order():
    readings = read_trace(lines(plain) + "9,24.904\n10,24.903\n").readings
    assert [minute for minute, _degrees in readings[-5:]] == [8, 9, 9, 10, 10]


@pytest.mark.parametrize(
    ("data", "hint", "hints"),
    [
        (lines(lambda m, t: f"{m * 12},{t}"), "time_unit", Hints(time_unit="s")),
        (lines(lambda m, t: f"{m},{t * 1.8 + 32:.4f}"), "temperature_unit", Hints(temperature_unit="F")),
        (lines(lambda m, t: f"{m},{t + 0.01:.3f},{t}"), "columns", Hints(columns={"#3": "temperature"})),
    ],
)
def test_an_ambiguous_trace_asks_and_takes_the_answer(data, hint, hints):
    with pytest.raises(AmbiguousFile) as caught:
        read_trace(data)
    assert caught.value.hint == hint
    assert [degrees for _minute, degrees in read_trace(data, hints=hints).readings] == DEGREES


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b"%PDF-1.7 1 0 obj", "neither text nor a workbook"),
        (b"PK\x03\x04 cut short", "cannot be opened as a workbook"),
        ("time,temp\n", "at least three rows"),
        (
            lines(plain, "time,temp").replace("24.622", "NaN"),
            r"Row 7, column 2 \(temp\): “NaN” is not a number",
        ),
        (lines(plain, "time,temp").replace("24.622", "2462.2"), "Row 7, .* not a temperature"),
        (lines(plain, "time,temp").replace("6,", "4.5,"), "Row 8, .* goes backwards"),
        (lines(plain, "time,temp").replace("6,", "5,"), "Row 8, .* another temperature"),
        (lines(plain, "time,temp").replace(".", ","), "more cells than the header"),
        (lines(plain, "time,temp").replace("6,", '"6,'), "Row 8 has a quotation mark"),
        (lines(plain, "time (min),temperature (ohm)"), "“ohm”, which is not one of"),
    ],
)
def test_a_bad_trace_is_refused_with_its_name_and_the_cause(data, message):
    with pytest.raises(UnreadableFile, match=f"^run.csv: .*{message}"):
        read_trace(data, "run.csv")
