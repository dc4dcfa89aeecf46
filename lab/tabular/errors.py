"""The ways in which the reader says no."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.utils.translation import gettext as _


class UnreadableFile(ValueError):
    """The file cannot be read. The message says why, in words for the person who supplied it."""


class AmbiguousFile(UnreadableFile):
    """The file can be read in more than one way. `hint` names the field of `Hints` that would decide.

    The choices for `columns` read `#3=field:unit`.
    """

    def __init__(self, message: str, hint: str, choices: Sequence[str] = ()) -> None:
        super().__init__(message)
        self.hint = hint
        self.choices = tuple(choices)


class BadCell(ValueError):
    """One value cannot be read. Whoever catches this knows its row and column."""


@dataclass(frozen=True, slots=True)
class Problem:
    """Something wrong at one place in a file. `line` counts from 1, as an editor or a spreadsheet does."""

    line: int | None
    column: str
    message: str

    def __str__(self) -> str:
        place = {"row": self.line, "column": self.column, "message": self.message}
        if self.line and self.column:
            return _("Row %(row)s, column %(column)s: %(message)s") % place
        if self.line:
            return _("Row %(row)s: %(message)s") % place
        if self.column:
            return _("Column %(column)s: %(message)s") % place
        return self.message


def quoted(cell: str) -> str:
    """A cell, short enough to stand in a message."""
    return f"“{cell}”" if len(cell) <= 40 else f"“{cell[:40]}…”"
