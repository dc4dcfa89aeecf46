"""Several runs in a row: Mass 1, Result 1, Mass 2, Result 2."""

import re
from collections import defaultdict
from dataclasses import replace
from itertools import chain

from django.utils.translation import gettext as _

from lab.tabular import AmbiguousFile, Column, Hints, Table, match_columns
from lab.tabular.cells import heads_statistics
from lab.tabular.grid import Row, without
from lab.tabular.headers import REPLICATE
from samples.imports.fields.runs import RUN_FIELDS
from samples.imports.kinds import OF_A_FIRING

SET_NUMBER = re.compile(r"(?<![\w.,^-])#?[1-9](?![\w.,])")


def one_set_of_runs(table: Table, hints: Hints) -> Table | None:
    """The table with only the set of columns that `hints.part` names."""
    bare = [" ".join(SET_NUMBER.sub(" ", REPLICATE.sub(" ", text)).split()) for text in table.headings]
    places: dict[str, list[int]] = defaultdict(list)
    for column in match_columns(bare, RUN_FIELDS, {}):
        if column.field and not heads_statistics(column.heading) and any(table.column(column.index)):
            places[column.field.name].append(column.index)
    count = len(places["mass_g"])
    is_chosen = any(choice.partition(":")[0] == "mass_g" for choice in hints.columns.values())
    if count < 2 or is_chosen or not any(len(places[name]) == count for name in OF_A_FIRING):
        return None
    numbers = [str(number) for number in range(1, count + 1)]
    if hints.part not in numbers:
        message = _(
            "The runs stand side by side, in %(count)s sets of columns. Say which to read. "
            "For the next one, import the file again."
        )
        raise AmbiguousFile(message % {"count": count}, "part", numbers)
    sets = [indexes for indexes in places.values() if len(indexes) == count]
    own = {indexes[int(hints.part) - 1] for indexes in sets}
    others = set(chain(*sets)) - own
    note = _("These columns belong to other runs and are left out: %(columns)s.")
    labels = ", ".join(Column(at, table.headings[at]).label for at in sorted(others))
    chosen = replace(
        table,
        headings=without(others, [bare[at] if at in own else text for at, text in enumerate(table.headings)]),
        rows=[Row(row.line, without(others, row.cells)) for row in table.rows],
        notes=[*table.notes, note % {"columns": labels}],
    )
    measured = own - set(places["sample"])
    chosen.leave_out(
        [row for row in chosen.rows if not any(map(row.cell, measured))],
        _("These rows hold no figures and were left out: %(rows)s."),
    )
    return chosen
