"""One file on its way in: what it holds, what was asked for, and what became of each row."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from django.core.exceptions import ValidationError
from django.db.models import Model

from calibration.models import Bomb, Calorimeter
from lab.errors import Refused
from lab.models import User
from lab.tabular import Hints, Problem, Record
from lab.tabular.hints import NO_HINTS
from samples.imports.fields import FIELD_NAMED
from samples.imports.models import ImportFile
from samples.imports.progress import Progress
from samples.imports.understanding import Contents

from .ledger import UNSTATED, Ledger
from .saving import Drafts

NEW, UPDATED, KNOWN = "new", "updated", "known"
MOST_WARNINGS = 20


@dataclass
class Job:
    item: ImportFile
    by: User
    contents: Contents
    constants: dict[str, str]
    calorimeter: Calorimeter | None
    bomb: Bomb | None
    progress: Progress
    ledger: Ledger
    hints: Hints = NO_HINTS
    drafts: Drafts = field(default_factory=Drafts)
    problems: list[Problem] = field(default_factory=list)
    unstated: set[str] = field(default_factory=set)
    # By line: what happened, and to which record.
    outcomes: dict[int, tuple[str, Model]] = field(default_factory=dict)
    warnings: dict[str, str] = field(default_factory=dict)  # each with the page that helps, if there is one
    bombs: list[Bomb] = field(default_factory=list)  # those that its runs were given
    # By a name such as A-1: its stem, and whether that is a known sample.
    replicates: dict[str, tuple[str, bool]] = field(default_factory=dict)

    def sound_rows(self) -> list[Record]:
        """The rows in which every cell could be read."""
        bad_lines = {problem.line for problem in self.contents.records.problems}
        return [row for row in self.contents.records.rows if row.line not in bad_lines]

    def note(self, text: str) -> None:
        if text not in self.contents.notes:
            self.contents.notes.append(text)

    def warn(self, text: str, url: str = "") -> None:
        if len(self.warnings) < MOST_WARNINGS:
            self.warnings[text] = url

    @contextmanager
    def reporting(self, line: int | None) -> Iterator[None]:
        """What a service refuses becomes a problem at this row, in the column that holds the field."""
        try:
            yield
        except Refused as error:
            self.problems.append(Problem(line, "", str(error)))
        except ValidationError as error:
            for name, errors in error.update_error_dict({}).items():
                column = self.contents.records.label(name)
                about = f"{FIELD_NAMED[name].label}: " if not column and name in FIELD_NAMED else ""
                texts = [about + text for text in ValidationError(errors).messages]
                if column or errors[0].code != UNSTATED:
                    self.problems += [Problem(line, column, text) for text in texts]
                elif name not in self.unstated:  # a missing column is the file's problem, not each row's
                    self.unstated.add(name)
                    self.problems += [Problem(None, "", text) for text in texts]

    def counts(self) -> dict[str, int]:
        counted = Counter(outcome for outcome, _target in self.outcomes.values())
        return {outcome: counted[outcome] for outcome in (NEW, UPDATED, KNOWN)}
