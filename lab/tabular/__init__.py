"""The one reader of tables and traces, and the writers behind every export. Needs no database."""

from .errors import AmbiguousFile, Problem, UnreadableFile
from .fields import Column, Field, match_columns
from .hints import Hints
from .layout import Table, read_table
from .limits import MAX_FILE_BYTES, MAX_READINGS, MAX_ROWS
from .records import Record, Records, read_records
from .traces import TRACE_FIELDS, TraceFile, read_trace, trace_from_table
from .writing import write_csv, write_xlsx

__all__ = [
    "MAX_FILE_BYTES",
    "MAX_READINGS",
    "MAX_ROWS",
    "TRACE_FIELDS",
    "AmbiguousFile",
    "Column",
    "Field",
    "Hints",
    "Problem",
    "Record",
    "Records",
    "Table",
    "TraceFile",
    "UnreadableFile",
    "match_columns",
    "read_records",
    "read_table",
    "read_trace",
    "trace_from_table",
    "write_csv",
    "write_xlsx",
]
