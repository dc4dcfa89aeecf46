"""A method: a standard as it is, or a laboratory's own that is derived from one."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, fields, replace
from functools import cached_property
from typing import Any, NamedTuple

from calorimetry.choices import ANALYSES, DEFAULT_COMPOSITIONS
from calorimetry.inputs.fields import describe
from calorimetry.standards import STANDARDS
from calorimetry.standards.constants import DEFAULT_ELEMENTS, DEFAULTS, Constants
from calorimetry.standards.definition import Standard
from calorimetry.standards.limits import Limits
from calorimetry.standards.topics import GENERAL_TOPICS, TOPICS
from calorimetry.terms import named
from calorimetry.text import gettext_noop
from calorimetry.units import UNITS

LABORATORY_VALUE = gettext_noop("The laboratory's own value")
ROUNDING_STEP = gettext_noop("Rounding step")


class OwnValue(NamedTuple):
    label: str
    detail: str  # the fuel of a default composition
    value: float
    standard_value: float | None
    unit: str


@dataclass(frozen=True)
class Method:
    key: str  # of the built-in method, also in one derived from it
    designation: str
    family: str
    fuel: str
    acid_routes: tuple[str, ...]
    usual_unit: str
    sieve_mm: float | None
    limits: Limits
    # Only what the laboratory has set itself:
    constants: Mapping[str, float] = field(default_factory=dict, hash=False)
    default_compositions: Mapping[str, Mapping[str, float]] = field(default_factory=dict, hash=False)
    rounding: Mapping[str, float] = field(default_factory=dict, hash=False)  # the step, by unit

    @property
    def standard(self) -> Standard:
        return STANDARDS[self.family]

    @property
    def fuel_class(self) -> str:
        """That of a sample which states none."""
        return self.standard.fuel_classes[0]

    def cite(self, topic: str) -> str:
        """The clause on one of `standards.topics`. A derived method cites the standard that it rests on."""
        return self._clauses[topic]

    @cached_property
    def _clauses(self) -> dict[str, str]:
        designation = self.standard.designations.get(self.key, "")
        return {topic: self.standard.cite(topic, designation) for topic in (*TOPICS, *GENERAL_TOPICS)}

    def rounding_step(self, unit: str) -> float:
        return self.rounding.get(unit, UNITS[unit].step)

    @cached_property
    def sheet_constants(self) -> Constants:
        """For formulas. The laboratory's own come as terms, so that the sheet marks them."""
        own = {
            each.name: named(each.metadata["symbol"], value, each.metadata["unit"], LABORATORY_VALUE)
            for each in fields(Constants)
            if (value := self.constants.get(each.name)) is not None
        }
        return replace(self.standard.constants, **own)

    def default_composition(self, fuel: str) -> dict[str, float]:
        usual = dict(zip(DEFAULT_ELEMENTS, DEFAULTS[fuel], strict=True))
        return usual | dict(self.default_compositions.get(fuel, {}))

    def own_values(self) -> Iterator[OwnValue]:
        """Each figure in which it differs from its standard."""
        standard = self.standard
        if self.limits != standard.limits or self.constants:
            for kind, own, usual in (
                (Limits, vars(self.limits), vars(standard.limits)),
                (Constants, self.constants, vars(standard.constants)),
            ):
                for info in describe(kind):
                    if own.get(info.name, usual[info.name]) != usual[info.name]:
                        yield OwnValue(info.label, "", own[info.name], usual[info.name], info.unit)
        for fuel, contents in self.default_compositions.items():
            for name, pct in contents.items():
                usual_pct = DEFAULTS[fuel][DEFAULT_ELEMENTS.index(name)]
                yield OwnValue(ANALYSES[name], DEFAULT_COMPOSITIONS[fuel], pct, usual_pct, "%")
        for unit, step in self.rounding.items():
            yield OwnValue(ROUNDING_STEP, "", step, UNITS[unit].step, UNITS[unit].label)

    def as_dict(self) -> dict[str, Any]:
        given = {each.name: getattr(self, each.name) for each in fields(self)}
        return given | {
            "acid_routes": list(self.acid_routes),
            "limits": dict(vars(self.limits)),
            "constants": dict(self.constants),
            "default_compositions": {fuel: dict(own) for fuel, own in self.default_compositions.items()},
            "rounding": dict(self.rounding),
            "own_values": [own._asdict() for own in self.own_values()],
        }


def methods_of(standard: Standard) -> dict[str, Method]:
    """The built-in methods of a standard and its adoptions, by key."""
    return {
        key: Method(
            key=key,
            designation=designation,
            family=standard.family,
            fuel=standard.fuel,
            acid_routes=standard.acid_routes,
            usual_unit=standard.report.units[0],
            sieve_mm=standard.sieve_mm,
            limits=standard.limits,
        )
        for key, designation in standard.designations.items()
    }


METHODS = {key: method for each in STANDARDS.values() for key, method in methods_of(each).items()}
# For what needs a method but does not depend on which: checking a setting, or reading a trace.
DEFAULT_METHOD = next(iter(METHODS))

# The names that release 0.1 gave them.
ISO_1928, IS_1350_2, EN_14918 = METHODS["iso-1928"], METHODS["is-1350-2"], METHODS["en-14918"]
GOST_33106, ASTM_E711, CANMET_78_59 = METHODS["gost-33106"], METHODS["astm-e711"], METHODS["canmet-78-59"]
