"""Matching a file's headings to the fields that a reader knows."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from .errors import UnreadableFile, quoted
from .units import UNITS, Unit, find_unit, words

BRACKETS = re.compile(r"[(\[（]([^)\]）]*)[)\]）]\s*$")
LONGEST_HEADING = 120


@dataclass(frozen=True, eq=False)
class Field:
    """Something a column can hold.

    `dimension` is `text`, `date`, `clock`, `number` or a key of `UNITS`. `headings` lists the names it goes
    by, separated by commas. `possible` is its physical range, which tells 1.234 from 1234. With `needs_unit`
    a heading must name its unit, because laboratories differ.

    Where headings vary too much to be listed, `parser` gives the name of a field and the unit's text, or
    None. `cannot_be_under` tells whether a heading in the row above changes the column's meaning.
    A field that `is_incomplete` leaves something to be asked, such as a basis. `meaning` reads a
    cell of a text column that has a fixed set of answers.
    """

    name: str
    label: StrOrPromise
    dimension: str
    headings: str = ""
    possible: tuple[float, float] | None = None
    needs_unit: bool = False
    parser: Callable[[str], tuple[str, str] | None] | None = None
    cannot_be_under: Callable[[str], bool] | None = None
    is_incomplete: bool = False
    allows_less_than: bool = False
    meaning: Callable[[str], str | bool] | None = None

    @property
    def units(self) -> tuple[Unit, ...]:
        return UNITS.get(self.dimension, ())


@dataclass(frozen=True)
class Column:
    """`unit` is None where the heading names none; `strange_unit` is one that was not understood."""

    index: int
    heading: str
    field: Field | None = None
    unit: Unit | None = None
    strange_unit: str = ""

    @property
    def place(self) -> str:
        return f"#{self.index + 1}"

    @property
    def key(self) -> str:
        """Its name in `Hints.columns`."""
        return self.heading or self.place

    @property
    def label(self) -> str:
        return f"{self.index + 1} ({self.heading[:LONGEST_HEADING]})" if self.heading else str(self.index + 1)


def match_columns(
    headings: Sequence[str], fields: Sequence[Field], chosen: Mapping[str, str]
) -> list[Column]:
    """A column for each heading. A field chosen for one column is not recognised in another."""
    choices = [choice_for(index, text, chosen) for index, text in enumerate(headings)]
    taken = {choice.partition(":")[0] for choice in choices if choice}
    columns = []
    for index, (heading, choice) in enumerate(zip(headings, choices, strict=True)):
        if choice is not None:
            columns.append(_chosen(index, heading, choice, fields))
            continue
        found = recognise(index, heading, tuple(fields))
        columns.append(Column(index, heading) if found.field and found.field.name in taken else found)
    return columns


def choice_for(index: int, heading: str, chosen: Mapping[str, str]) -> str | None:
    """What was chosen for a column, by its number or else by its heading."""
    by_words = {_key(text): choice for text, choice in chosen.items()}
    return by_words.get(f"#{index + 1}", by_words.get(_key(heading)))


@lru_cache(maxsize=4096)
def _key(heading: str) -> str:
    return heading if re.fullmatch(r"#\d+", heading) else " ".join(words(heading)) or heading


def _chosen(index: int, heading: str, choice: str, fields: Sequence[Field]) -> Column:
    name, _colon, symbol = choice.partition(":")
    if not name:
        return Column(index, heading)
    field = next((field for field in fields if field.name == name), None)
    if field is None:
        raise UnreadableFile(
            _("%(name)s is not a field of this kind of file. Choose from: %(choices)s.")
            % {"name": quoted(name), "choices": ", ".join(field.name for field in fields)}
        )
    if symbol:
        unit = find_unit(field.dimension, symbol)
        return Column(index, heading, field, unit, "" if unit else symbol)
    if (found := recognise(index, heading, tuple(fields))).field is field:
        return replace(found, strange_unit="")
    in_heading = (find_unit(field.dimension, unit) for _name, unit in _splits(heading))
    return Column(index, heading, field, next(filter(None, in_heading), None))


def recognise(index: int, heading: str, fields: tuple[Field, ...]) -> Column:
    if len(heading) > LONGEST_HEADING:
        return Column(index, heading)
    return replace(_recognised(heading, fields), index=index)


@lru_cache(maxsize=4096)
def _recognised(heading: str, fields: tuple[Field, ...]) -> Column:
    known, index = _index(fields), 0
    for name, unit_text in _splits(heading):
        for field in known.get("".join(name), []) + known.get(" ".join(sorted(name)), []):
            if unit := find_unit(field.dimension, unit_text):
                return Column(index, heading, field, unit)
            if not unit_text:
                is_own_name = "".join(name) == field.name.replace("_", "") and "_" in field.name
                return Column(index, heading, field, field.units[0] if is_own_name and field.units else None)
    for parser in dict.fromkeys(field.parser for field in fields if field.parser):
        name_found, unit_text = parser(heading) or ("", "")
        for field in fields:
            if field.name == name_found:
                unit = find_unit(field.dimension, unit_text)
                return Column(index, heading, field, unit, "" if unit else unit_text)
    if (bracket := BRACKETS.search(heading)) and (
        found := known.get("".join(words(heading[: bracket.start()])))
    ):
        if found[0].cannot_be_under and found[0].cannot_be_under(bracket[1]):
            return Column(index, heading)
        return Column(index, heading, found[0], strange_unit=bracket[1] if found[0].units else "")
    return Column(index, heading)


def _splits(heading: str) -> Iterator[tuple[list[str], str]]:
    """Each way of reading a heading as a name and then a unit."""
    parts = words(heading)
    yield parts, ""
    for cut in range(len(parts) - 1, max(0, len(parts) - 4), -1):
        name = parts[:cut]
        yield name[:-1] if name[-1] == "in" else name, " ".join(parts[cut:])
        if "of" in name[1:]:
            yield [part for part in name if part != "of"], " ".join(parts[cut:])
    if "%" in parts:
        yield [part for part in parts if part != "%"], "%"


@cache
def _index(fields: tuple[Field, ...]) -> dict[str, list[Field]]:
    """Fields by their headings, both run together (`SampleWt`) and in any order (`mass, sample`)."""
    known: dict[str, list[Field]] = {}
    for field in fields:
        own_name = "" if field.is_incomplete else field.name
        for heading in filter(str.strip, (own_name, *field.headings.split(","))):
            name = words(heading)
            for key in {"".join(name), " ".join(sorted(name))}:
                known.setdefault(key, []).append(field)
    return known
