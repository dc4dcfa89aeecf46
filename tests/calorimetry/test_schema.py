"""The schemas describe real cases and their outputs, key for key."""

import pytest
from jsonschema import Draft202012Validator

from calorimetry import calculate_case, worked_examples
from calorimetry.schema import Schemas
from tests.calorimetry.varied_cases import CASES

SCHEMAS = Schemas()
DISH = {
    "quantity": "moisture_analysis",
    "empty_g": 21.431,
    "loaded_g": 22.4335,
    "heated_g": [22.408, 22.4078],
}
NEWER = {
    "method": {
        "based_on": "gost-33106",
        "designation": "Own",
        "constants": {"sulfur_j_g": 94},
        "rounding": {"j_g": 1},
    },
    "runs": [{"mass_g": 1, "instrument_gross_cal_g": 4500}],
    "sample": {"weighings": [DISH, DISH | {"heated_g": []}], "sulfur_dry_pct": "<0.01"},
}
ALL = {name: each["input"] for name, each in worked_examples().items()} | CASES | {"newer": NEWER}


def strict(schema):
    """As JSON Schema, in which an object has no keys but those described."""
    if isinstance(schema, list):
        return [strict(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    made = {key: strict(value) for key, value in schema.items() if key != "nullable"}
    if schema.get("type") == "object":
        made.setdefault("additionalProperties", False)
    return {"anyOf": [made, {"type": "null"}]} if schema.get("nullable") else made


def without_nulls(part):
    if isinstance(part, list | tuple):
        return [without_nulls(each) for each in part]
    return (
        {key: without_nulls(each) for key, each in part.items() if each is not None}
        if isinstance(part, dict)
        else part
    )


@pytest.mark.parametrize("name", ALL)
def test_a_case_and_its_output_fit(name):
    components = {"components": {"schemas": strict(SCHEMAS.named)}}
    Draft202012Validator(SCHEMAS.case | components).validate(without_nulls(ALL[name]))
    Draft202012Validator(SCHEMAS.output | components).validate(calculate_case(ALL[name]))
