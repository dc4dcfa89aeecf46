"""A sheet reads the same in every format."""

from datetime import date, datetime, timedelta
from decimal import Decimal

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from lab.tabular import Field, read_records, read_table, read_trace
from tests.lab.tabular.sheets import ERROR, WRITERS, Percent

FIELDS = (
    Field("name", "Name", "text"),
    Field("mass_g", "Mass", "mass", "mass"),
    Field("ash_pct", "Ash", "percent", "ash"),
    Field("day", "Day", "date"),
)
FIGURES = st.integers(1, 99_999).map(lambda count: count / 10_000)
PER_CENT = st.integers(1, 9999).map(lambda count: count / 100)
MOMENTS = st.integers(0, 10**6).map(
    lambda n: datetime.fromisoformat("2024-01-01T00:01") + timedelta(minutes=2 * n)
)
ROWS = st.tuples(
    st.sampled_from(["F-1", "Щепа, сосна", "Öl  2", 17]),
    FIGURES | st.just(ERROR) | st.none(),
    PER_CENT.map(Percent) | PER_CENT | st.just(ERROR),
    st.dates(date(2020, 1, 1), date(2030, 1, 1)) | MOMENTS | st.none(),
)


def meant(value):
    number = value.shown if isinstance(value, Percent) else value
    return Decimal(str(number)) if isinstance(number, float) else number


@settings(derandomize=True, deadline=None, max_examples=5, phases=[Phase.generate])
@given(st.lists(ROWS, min_size=12, max_size=25))
def test_each_format_gives_the_values_that_were_typed(rows):
    names = [field.name for field in FIELDS]
    values = [
        {name: meant(cell) for name, cell in zip(names, row, strict=True) if cell not in (None, ERROR)}
        | {"name": str(row[0])}
        for row in rows
    ]
    errors = [
        (line, at + 1) for line, row in enumerate(rows, 2) for at, cell in enumerate(row) if cell == ERROR
    ]
    for kind, write in WRITERS.items():
        records = read_records(
            read_table(write([["Name", "Mass (g)", "Ash (%)", "Day"], *rows]), FIELDS), FIELDS
        )
        assert [record.values for record in records.rows] == values, kind
        assert [(problem.line, int(problem.column[0])) for problem in records.problems] == errors, kind


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
def test_minutes_and_seconds_that_were_stored_as_hours_and_minutes(write):
    """Typed as 0:00, 0:30 … 27:30. Past 24:00 a spreadsheet counts a day."""
    rows = [[timedelta(minutes=30 * step), 22 + step / 100] for step in range(56)]
    trace = read_trace(write([["Time", "Temperature (°C)"], *rows]))
    assert [minute for minute, _degrees in trace.readings] == [step / 2 for step in range(56)]
    assert "read as minutes and seconds" in trace.notes[0]


def test_a_long_record_of_whole_minutes_keeps_its_hours():
    text = "".join(f"{minute // 60}:{minute % 60:02}:00,22.{minute:03}\n" for minute in range(200))
    assert read_trace(text).readings[-1][0] == 199
