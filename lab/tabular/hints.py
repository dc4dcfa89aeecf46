"""What a person or an instrument's profile can tell the reader when a file does not."""

from collections.abc import Mapping
from dataclasses import dataclass, field

DECIMAL_MARKS = ("point", "comma")
DATE_ORDERS = ("dmy", "mdy", "ymd")
TIME_UNITS = ("s", "min", "ms", "h")
TEMPERATURE_UNITS = ("C", "F", "K")


@dataclass(frozen=True)
class Hints:
    """An empty value leaves the matter to the file.

    `columns` maps a heading, or `#3` for the third column, to `field` or `field:unit`. An empty field
    leaves the column out. Those after it say what a table's figures mean, and are for the caller to apply.
    """

    encoding: str = ""
    decimal_mark: str = ""
    date_order: str = ""
    time_unit: str = ""
    temperature_unit: str = ""
    sheet: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    basis: str = ""
    moisture: str = ""
    fractions: str = ""
    hydrogen_includes_moisture: str = ""
    ashing_c: str = ""
    duplicates: str = ""
    named_sample: str = ""
    unnamed_rows: str = ""
    part: str = ""  # from 1: of traces one under another, or of runs beside each other


NO_HINTS = Hints()
