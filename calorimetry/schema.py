"""A case and its output as OpenAPI 3.0 schemas, made from the classes that read and hold them."""

from collections.abc import Mapping
from dataclasses import Field, is_dataclass
from datetime import date
from types import NoneType, UnionType
from typing import Any, Union, get_args, get_origin, get_type_hints, is_typeddict

from calorimetry.calculation import Result
from calorimetry.findings import Finding
from calorimetry.fuel.values import Value
from calorimetry.inputs import case, parsing
from calorimetry.inputs.own_method import DefaultComposition
from calorimetry.inputs.reading import spellings
from calorimetry.inputs.uncertainties import InputUncertainties
from calorimetry.methods import Method, OwnValue
from calorimetry.sheet import Step
from calorimetry.standards.constants import Constants
from calorimetry.standards.limits import Limits
from calorimetry.terms import Input
from calorimetry.uncertainty import Contribution
from calorimetry.weighings.dish import Dish
from calorimetry.weighings.duplicates import Determination

Json = dict[str, Any]

NUMBER, TEXT = {"type": "number"}, {"type": "string"}
SCALARS: dict[Any, Json] = {
    float: NUMBER,
    str: TEXT,
    int: {"type": "integer"},
    bool: {"type": "boolean"},
    date: TEXT | {"format": "date"},
}
ANALYSIS = {"oneOf": [NUMBER, TEXT | {"pattern": "^<", "description": "Below a detection limit: <0.01"}]}
# The keys of the parts whose `as_dict` gives others than their fields.
OUTPUT_KEYS: dict[type, dict[str, Any]] = {
    Finding: get_type_hints(Finding) | {"message": str},
    Method: get_type_hints(Method) | {"own_values": list[OwnValue]},
    Value: {
        "j_g": float,
        "reported": dict[str, float],
        **dict.fromkeys(
            ("standard_uncertainty_j_g", "coverage_factor", "expanded_uncertainty_j_g"), float | None
        ),
        "expanded_uncertainty": dict[str, float] | None,
        "budget": list[Contribution],
    },
    Step: {
        **dict.fromkeys(("id", "where", "title", "symbol", "formula", "substituted", "unit", "clause"), str),
        "result": float,
        "inputs": list[Input],
    },
    Dish: {
        **dict.fromkeys(("quantity", "dish"), str),
        "counts": bool,
        **dict.fromkeys(("portion_g", "pct"), float | None),
        **get_type_hints(get_type_hints(Dish)["progress"]),
    },
    Determination: {
        **dict.fromkeys(("pct", "standard_uncertainty_pct"), float),
        **dict.fromkeys(("dish_count", "dishes_needed"), int),
        "verdict": str,
        **dict.fromkeys(("range_pct", "limit_pct"), float | None),
        "procedures": list[str],
        "temperatures_c": list[float],
    },
}


class Schemas:
    """`named` holds each object by its name. `case` and `output` refer to the two at the top."""

    def __init__(self) -> None:
        self.named: dict[str, Json] = {}
        self.case = self._add("Case", self._case_keys(), required=["method"])
        self.output = self._output(Result)

    def _case_keys(self) -> Json:
        derived = {
            "based_on": TEXT,
            "designation": TEXT,
            "limits": self._input(Limits),
            "constants": self._input(Constants),
            "default_compositions": _keyed(self._input(DefaultComposition)),
            "rounding": _keyed(NUMBER),
        }
        sample = self._input_keys(case.Sample) | {"sources": _keyed(self._input(case.Source))}
        sample |= dict.fromkeys(parsing.MOISTURE_KEYS | parsing.ANALYSIS_KEYS, ANALYSIS)
        either_way = self._input_keys(case.Series) | self._input_keys(case.Calibration)
        return {
            "method": {"oneOf": [TEXT, self._add("CaseDerivedMethod", derived, ["based_on", "designation"])]},
            "calorimeter": self._input(case.Calorimeter),
            "calibration": self._add("CaseSeriesOrCalibration", either_way),
            "runs": _listed(self._input(case.FuelRun)),
            "sample": self._add("CaseSample", sample),
            "uncertainty": self._input(InputUncertainties),
            "advice": self._input(case.AdviceRequest),
        }

    def _input(self, kind: type) -> Json:
        return self._add(f"Case{kind.__name__}", self._input_keys(kind))

    def _input_keys(self, kind: type) -> Json:
        hints = get_type_hints(kind)
        return {key: self._field(field, hints[field.name]) for key, (field, _) in spellings(kind).items()}

    def _field(self, field: Field[Any], hint: Any) -> Json:
        about = field.metadata
        if "bounds" in about:
            described = {"description": about["label"]} if about["label"] else {}
            return SCALARS[int if about["bounds"].whole else float] | described
        if "nested" in about:
            return self._input(about["nested"])
        if "listed" in about:
            return _listed(self._input(about["listed"]))
        if "options" in about:
            return TEXT | {"enum": list(about["options"])}
        return self._output(hint, nullable=False)

    def _output(self, hint: Any, *, nullable: bool = True) -> Json:
        origin, arguments = get_origin(hint), get_args(hint)
        if origin in (Union, UnionType):
            kinds = [self._output(each) for each in arguments if each is not NoneType]
            schema = kinds[0] if len(kinds) == 1 else {"oneOf": kinds}
            if not (nullable and NoneType in arguments):
                return schema
            return ({"allOf": [schema]} if "$ref" in schema else schema) | {"nullable": True}
        if origin in (tuple, list):
            return _listed(self._output(arguments[0]))
        if origin in (dict, Mapping):
            return _keyed(self._output(arguments[1]))
        if hint is case.Calibration:  # given back as it is taken, without what is absent
            return self._input(hint)
        if is_dataclass(hint) or is_typeddict(hint) or hasattr(hint, "_fields"):
            keys = {
                key: self._output(each)
                for key, each in (OUTPUT_KEYS.get(hint) or get_type_hints(hint)).items()
            }
            return self._add(f"Calculated{hint.__name__.removesuffix('Result') or 'Case'}", keys, list(keys))
        return SCALARS[hint]

    def _add(self, name: str, keys: Json, required: list[str] | None = None) -> Json:
        self.named[name] = {"type": "object", "properties": keys} | (
            {"required": required} if required else {}
        )
        return {"$ref": f"#/components/schemas/{name}"}


def _listed(item: Json) -> Json:
    return {"type": "array", "items": item}


def _keyed(item: Json) -> Json:
    return {"type": "object", "additionalProperties": item}
