"""Traces as people lay them out, and tables that are no traces."""

import pytest

import calorimetry
from lab.tabular import AmbiguousFile, Hints, UnreadableFile
from samples.imports.reading import describe_file
from tests.lab.tabular.sheets import as_csv

FIRST = [[minute, round(degrees, 4)] for minute, degrees in calorimetry.simulate_trace(2.5)]
SECOND = [[minute * 0.75, round(degrees + 0.6, 4)] for minute, degrees in calorimetry.simulate_trace(1.8)]
HEADINGS = ["Time (min)", "Temperature (°C)"]


def beside(*blocks, gap=()):
    height = max(map(len, blocks))
    padded = [[*block, *[[None] * len(block[0])] * (height - len(block))] for block in blocks]
    return [[cell for part in parts for cell in (*part, *gap)] for parts in zip(*padded, strict=True)]


def wrapped(height):
    return [FIRST[start : start + height] for start in range(0, len(FIRST), height)]


def read(rows, **hints):
    return describe_file("file.csv", as_csv(rows), hints=Hints(**hints))


ONE_TRACE = {
    "wrapped twice, with gaps": beside(*([HEADINGS, *part] for part in wrapped(16)), gap=[None]),
    "wrapped, with two readings left over": beside(*([HEADINGS, *part] for part in wrapped(len(FIRST) - 2))),
    "wrapped during the rise": beside([HEADINGS, *FIRST[:12]], [HEADINGS, *FIRST[12:]]),
    "wrapped from right to left": beside(*([HEADINGS, *part] for part in wrapped(23)[::-1])),
    "wrapped without headings": beside(*wrapped(23)),
    "wrapped, headed once": [HEADINGS, *beside(*wrapped(23))],
    "wrapped, temperature first": beside(
        *([r[::-1] for r in (["Zeit [min]", "Temperatur [°C]"], *p)] for p in wrapped(23))
    ),
    "wrapped across": [HEADINGS * 2, *beside(FIRST[::2], FIRST[1::2])],
    "wrapped, numbered headings": [["t1 (min)", "T1 (°C)", "t2 (min)", "T2 (°C)"], *beside(*wrapped(23))],
    "notes on the left": beside(
        [["Sample", "F-1"], ["Mass (g)", 1.0023], ["Wire (cm)", 7.5]], [HEADINGS, *FIRST]
    ),
    "notes below the headings": [
        HEADINGS,
        *beside(FIRST, [[None, "Mass (g)", 1.0023], [None, "Rise (K)", 2.5]]),
    ],
    "notes that look like columns": beside(
        [HEADINGS, *FIRST], [["Sample", "Mass (g)", "Rise (K)"], ["F-1", 1.0023, 2.5]]
    ),
    "notes that name a time and a temperature": beside(
        [HEADINGS, *FIRST], [["Time", "10:15"], ["Temperature", 21.5]], gap=[None]
    ),
    "notes and no headings": beside(FIRST, [["Einwaage", 1.0023], ["Draht", 7.5]], gap=[None]),
    "the mass in every row": [["Sample", "Mass (g)", *HEADINGS], *(["F-1", 1.0023, *row] for row in FIRST)],
    "particulars above": [
        ["Sample", "Mass (g)", "Date", "Bomb"],
        ["F-1", 1.0023, "2026-03-04", 2],
        [],
        HEADINGS,
        *FIRST,
    ],
    "a remark at the firing": [HEADINGS, *FIRST[:10], [*FIRST[10], "fired"], *FIRST[11:]],
    "Vernier's CSV": [["Latest: Time (min)", "Latest: Temperature (°C)"], *FIRST],
    "Vernier in German": [["Lauf 1"], ["Zeit", "Temperatur 1"], ["t", "T1"], ["min", "°C"], *FIRST],
    "French": [["Temps (min)", "Température (°C)"], *FIRST],
    "notes below": [HEADINGS, *FIRST, [], ["Mass (g)", 1.0023], ["Delta T", 2.5]],
    "notes on the left and no headings": beside([["Mass (g)", 1.0023], ["Rise (K)", 2.5]], FIRST),
    "in two rows": list(zip(HEADINGS, *FIRST, strict=True)),
    "5.30 typed for 5:30": [
        HEADINGS,
        *([f"{t // 1:.0f}.{t % 1 * 60:02.0f}", degrees] for t, degrees in FIRST),
    ],
    "unknown headings": [["Aika", "Lämpötila"], *FIRST],
    "a template's unused rows": [HEADINGS, *FIRST, [22.5, 0], [23, "#N/A"], [23.5, None]],
    "the jacket with a clock of its own": beside(
        [["Time (s)", "Jacket (°C)"], *([7 * n, 25] for n in range(45))], [HEADINGS, *FIRST]
    ),
}


@pytest.mark.parametrize("rows", ONE_TRACE.values(), ids=ONE_TRACE)
def test_one_trace_is_read_whole(rows):
    assert read(rows)["readings"] == FIRST


LATER = [[minute + 22.5, degrees] for minute, degrees in SECOND]
TWO_TRACES = {
    "headed": (beside([HEADINGS, *FIRST], [HEADINGS, *SECOND]), "#2", "#4", SECOND),
    "without headings": (beside(FIRST, SECOND), "#2", "#4", SECOND),
    "of different lengths, with a gap": (
        beside([HEADINGS, *FIRST], [HEADINGS, *SECOND[:40]], gap=[None]),
        "#2",
        "#5",
        SECOND[:40],
    ),
    "temperature first": (
        [row[::-1] for row in beside([HEADINGS, *SECOND], [HEADINGS, *FIRST])],
        "#1",
        "#3",
        SECOND,
    ),
    "named runs": (
        [[f"Run {n}: {text}" for n in (1, 2) for text in HEADINGS], *beside(FIRST, SECOND)],
        "#2",
        "#4",
        SECOND,
    ),
    "on one running clock": (beside([HEADINGS, *FIRST], [HEADINGS, *LATER]), "#2", "#4", LATER),
}


@pytest.mark.parametrize(("rows", "first", "second", "readings"), TWO_TRACES.values(), ids=TWO_TRACES)
def test_of_two_traces_one_is_chosen_and_keeps_its_own_clock(rows, first, second, readings):
    with pytest.raises(AmbiguousFile, match="side by side") as caught:
        read(rows)
    assert caught.value.choices == (f"{first}=temperature", f"{second}=temperature")
    assert read(rows, columns={first: "temperature"})["readings"] == FIRST
    assert read(rows, columns={second: "temperature"})["readings"] == readings


def on_a_stopwatch(readings):
    return [[f"{minute // 1:.0f}:{minute % 1 * 60:02.0f}", degrees] for minute, degrees in readings]


VERNIER = [["Vernier Format 2"], ["Run 1"], ["Time", "Temperature"], ["t", "Temp"], ["min", "°C"], []]
AGAIN = [[minute, round(degrees + 2.6, 4)] for minute, degrees in calorimetry.simulate_trace(1.8)]
STACKED = {
    "Vernier's runs": ([*VERNIER, *FIRST, [], *VERNIER, *SECOND], SECOND),
    "with nothing between": ([HEADINGS, *FIRST, *SECOND], SECOND),
    "without headings": ([*FIRST, *AGAIN], AGAIN),
    "on one running clock": ([HEADINGS, *FIRST, *LATER], LATER),
    "on a stopwatch": ([["Time", "Temperature"], *on_a_stopwatch(FIRST), *on_a_stopwatch(AGAIN)], AGAIN),
    "five": ([HEADINGS, *FIRST, *SECOND, *FIRST, *SECOND, *FIRST], SECOND),
}


@pytest.mark.parametrize(("rows", "second"), STACKED.values(), ids=STACKED)
def test_of_traces_one_under_another_one_is_chosen(rows, second):
    with pytest.raises(AmbiguousFile, match="one under another"):
        read(rows)
    assert read(rows, part="1")["readings"] == FIRST
    assert read(rows, part="2")["readings"] == second


@pytest.mark.parametrize(
    ("headings", "question"),
    [(["Reading", "Temperature (°C)"], "only counts"), (["Time (min)", "Signal (mV)"], "is in “mV”")],
)
def test_what_is_no_time_or_no_temperature_is_asked_about(headings, question):
    with pytest.raises(AmbiguousFile, match=question):
        read([headings, *([number, degrees] for number, (_minute, degrees) in enumerate(FIRST))])


NO_TRACE = {
    "numbered results": [["Nr", "Wert"], *([n, 18.3 + n * 7 % 5 / 10] for n in range(1, 30))],
    "sorted results": [[n, 17 + (n - 15) ** 3 / 3000] for n in range(1, 30)],
    "a straight line": [["x", "y"], *([n, 20 + n / 10] for n in range(40))],
    "a room's temperature": [HEADINGS, *([n, 21 + n * 7 % 5 / 10] for n in range(40))],
    "a cooling curve": [HEADINGS, *([n, 20 + 5 * 0.9**n] for n in range(40))],
    "three rows": [[1, 0.9571, 18.32], [2, 0.9534, 19.50], [3, 0.9602, 19.61]],
    "times out of order": [[row[0] * 7 % 22, row[1]] for row in FIRST],
}


@pytest.mark.parametrize("rows", NO_TRACE.values(), ids=NO_TRACE)
def test_a_table_without_the_shape_of_a_trace_is_asked_about(rows):
    with pytest.raises(AmbiguousFile, match="not recognised"):
        read(rows)


def test_a_lost_reading_starts_no_second_trace():
    assert len(read([HEADINGS, *FIRST[:30], [FIRST[30][0], 0], *FIRST[31:]])["readings"]) == len(FIRST)


def test_a_bad_reading_is_named_and_does_not_hide_the_trace():
    with pytest.raises(UnreadableFile, match=r"Row 4, .* not a temperature"):
        read([HEADINGS, *FIRST[:2], [1.0, 2400.6], *FIRST[3:]])


def test_all_that_is_left_out_of_a_trace_is_listed():
    rows = [
        ["Logger 2"],
        [*HEADINGS, "Stirrer"],
        *([*row, "on"] for row in FIRST),
        [22.5, None, "off"],
        ["End"],
    ]
    notes = " ".join(read(rows)["notes"])
    assert all(part in notes for part in ("left out: 1.", "3 (Stirrer)", "left out: 48.", "left out: 49."))
