"""Samples whose moisture and ash are still to be weighed, and dishes for them."""

from samples.weighings.services.weighings import record_weighing
from tests.support import records

UNWEIGHED = {"moisture_analysis_pct": None, "ash_dry_pct": None}
# 2.5636 % and 2.6234 %, whose mean is 2.5935 %
DISH_1 = {"dish": "M1", "empty_g": "21.4310", "loaded_g": "22.4335", "heated_g": ["22.4083", "22.4078"]}
DISH_2 = {"dish": "M2", "empty_g": "20.8754", "loaded_g": "21.8741", "heated_g": ["21.8484", "21.8479"]}
# 3.6000 %
FAR_OFF = {"dish": "M3", "empty_g": "20.0000", "loaded_g": "21.0000", "heated_g": ["20.9644", "20.9640"]}


def unweighed_sample(by, customer, **fields):
    return records.make_sample(by, customer, **UNWEIGHED | fields)


def weigh(sample, by, *dishes, **fields):
    usual = {"quantity": "moisture_analysis", "temperature_c": "105"}
    return [record_weighing(by=by, sample=sample, **usual | dish | fields) for dish in dishes]
