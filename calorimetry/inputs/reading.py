"""From JSON-shaped data to dataclasses, led by what each field says about itself."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import Field, fields
from difflib import get_close_matches
from functools import cache
from typing import Any, TypeVar

from calorimetry.errors import InputError
from calorimetry.inputs.case import Entered, Pairs
from calorimetry.inputs.fields import LARGEST, SIGNED, read_number
from calorimetry.text import gettext_noop
from calorimetry.units import FAHRENHEIT, FAHRENHEIT_INTERVAL, OTHER_UNITS, OtherUnit

T = TypeVar("T")

# The units of the second number of each pair, under the key that ends in _f.
PAIRS_IN_FAHRENHEIT = {"readings": FAHRENHEIT, "certificate": FAHRENHEIT_INTERVAL}


def join(path: str, key: object) -> str:
    return f"{path}.{key}" if path else str(key)


def read_object(value: object, path: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise InputError(path, gettext_noop("Give an object with named keys."))
    return value


def read_list(value: object, path: str, at_most: int) -> Sequence[Any]:
    if not isinstance(value, list | tuple):
        raise InputError(path, gettext_noop("Give a list."))
    if len(value) > at_most:
        raise InputError(path, gettext_noop("Give at most %(limit)s entries."), limit=at_most)
    return value


def unknown_key(path: str, key: object, known: Sequence[str]) -> InputError:
    name = str(key).encode(errors="replace").decode()[:100]
    if close := get_close_matches(name, known, n=1):
        return InputError(
            join(path, name), gettext_noop("This key is not known. Did you mean %(key)s?"), key=close[0]
        )
    return InputError(join(path, name), gettext_noop("This key is not known."))


@cache
def spellings(kind: type) -> dict[str, tuple[Field[Any], OtherUnit | None]]:
    """Every key that a dataclass answers to, with its field and the unit that the key implies."""
    keys: dict[str, tuple[Field[Any], OtherUnit | None]] = {}
    for field in fields(kind):
        if field.metadata:
            keys[field.name] = (field, None)
        if "pairs" in field.metadata:
            keys[f"{field.name}_f"] = (field, PAIRS_IN_FAHRENHEIT[field.name])
        elif "bounds" in field.metadata:
            for unit in OTHER_UNITS:
                if unit.applies_to(field.name):
                    keys[field.name.removesuffix(unit.standard_suffix) + unit.suffix] = (field, unit)
    return keys


class Reader:
    """Reads the objects of one case, and remembers what was entered in other units."""

    def __init__(self) -> None:
        self.entered: dict[str, Entered] = {}

    def read(self, kind: type[T], value: object, path: str) -> T:
        return kind(**self.values(kind, value, path))

    def values(self, kind: type, value: object, path: str) -> dict[str, Any]:
        keys = spellings(kind)
        values: dict[str, Any] = {}
        for key, raw in read_object(value, path).items():
            if key not in keys:
                raise unknown_key(path, key, list(keys))
            if raw is None:
                continue
            field, unit = keys[key]
            if field.name in values:
                raise InputError(join(path, key), gettext_noop("This is already given in another unit."))
            values[field.name] = self._value(field, unit, raw, join(path, key))
            if unit and "bounds" in field.metadata:
                self.entered[join(path, field.name)] = Entered(float(raw), unit, join(path, key))
        return values

    def _value(self, field: Field[Any], unit: OtherUnit | None, raw: Any, path: str) -> Any:
        about = field.metadata
        if "bounds" in about:
            number = read_number(raw, path)
            return about["bounds"].check(unit.to_standard(number) if unit else number, path)
        if "nested" in about:
            return self.read(about["nested"], raw, path)
        if "listed" in about:
            items = read_list(raw, path, about["at_most"])
            return tuple(self.read(about["listed"], item, f"{path}.{i}") for i, item in enumerate(items))
        if "pairs" in about:
            pairs = read_pairs(raw, path, about["pairs"])
            if unit is FAHRENHEIT_INTERVAL:  # a certificate: its readings are in °F too
                pairs = tuple((FAHRENHEIT.to_standard(x), y) for x, y in pairs)
            return tuple((x, unit.to_standard(y)) for x, y in pairs) if unit else pairs
        return about["read"](raw, path)


def read_pairs(value: object, path: str, at_most: int) -> Pairs:
    """Pairs in ascending order. A pair repeated exactly, as some loggers do on stopping, is kept once."""
    pairs: list[tuple[float, float]] = []
    for index, pair in enumerate(read_list(value, path, at_most)):
        if not isinstance(pair, list | tuple) or len(pair) != 2:
            raise InputError(f"{path}.{index}", gettext_noop("Give two numbers."))
        x, y = pair
        if not (type(x) is type(y) is float and abs(x) < LARGEST and abs(y) < LARGEST):
            at = f"{path}.{index}"
            x, y = SIGNED.check(read_number(x, at), at), SIGNED.check(read_number(y, at), at)
        if pairs and x - pairs[-1][0] < 1e-9:
            if (x, y) == pairs[min(bisect_left(pairs, (x, y)), len(pairs) - 1)]:
                continue
            raise InputError(
                f"{path}.{index}",
                gettext_noop("These must be in ascending order, but %(value)s follows %(previous)s."),
                value=f"{x:g}",
                previous=f"{pairs[-1][0]:g}",
            )
        pairs.append((x, y))
    return tuple(pairs)
