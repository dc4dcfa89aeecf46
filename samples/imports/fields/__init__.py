"""What each kind of table can hold, and the headings that it goes by."""

from lab.tabular import TRACE_FIELDS, Field

from .runs import RUN_FIELDS
from .samples import ANALYSIS_FIELDS, SAMPLE_FIELDS
from .weighings import WEIGHING_FIELDS

FIELDS: dict[str, tuple[Field, ...]] = {
    "trace": TRACE_FIELDS,
    "runs": RUN_FIELDS,
    "samples": SAMPLE_FIELDS,
    "analyses": ANALYSIS_FIELDS,
    "weighings": WEIGHING_FIELDS,
}
ALL_FIELDS = tuple(dict.fromkeys(field for fields in FIELDS.values() for field in fields))
FIELD_NAMED = {field.name: field for field in ALL_FIELDS}
