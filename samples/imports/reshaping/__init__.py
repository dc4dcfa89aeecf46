"""Tables that do not have one column for each quantity, laid out again so that they do."""

from lab.tabular import Hints, Table

from .lists import from_list
from .run_sets import one_set_of_runs
from .turning import turned


def reshaped(table: Table, hints: Hints) -> Table:
    return from_list(table) or turned(table, hints) or one_set_of_runs(table, hints) or table
