import gc
import re

import pytest
from django.utils import translation

from calorimetry.findings import Rule
from calorimetry.firing.conditions import REFERENCE_FAR
from calorimetry.fuel.agreement import DISAGREE
from calorimetry.fuel.gross import OUT_OF_RANGE
from calorimetry.plausibility.slips import UNUSUAL
from lab.display.messages import worded
from lab.units import Units


@pytest.mark.parametrize(
    ("units", "rule", "params", "expected"),
    [
        (
            {"value": "btu_lb"},
            DISAGREE,
            {"range": "232.6", "limit": "120.0"},
            "100.00 Btu/lb, more than the limit of 51.59 Btu/lb",
        ),
        ({"value": "mj_kg"}, DISAGREE, {"range": "120.1", "limit": "120.0"}, "0.1201 MJ/kg"),
        ({}, DISAGREE, {"range": "232.6", "limit": "120.0"}, "232.6 J/g"),
        ({"temperature": "f"}, OUT_OF_RANGE, {"rise": "1.0", "low": "2.0", "high": "∞"}, "3.60 to ∞ °F"),
        (
            {"temperature": "f"},
            REFERENCE_FAR,
            {"temperature": "40.0"},
            "of 104.00 °F is more than 18 °F from 77 °F. Work nearer to 77 °F.",
        ),
        (
            {"energy": "cal"},
            UNUSUAL,
            {"name_words": "Fuse", "value": "4186.8", "low": "0", "high": "418.7"}
            | {"unit_words": "J", "slip_words": "Check it."},
            "Fuse: 1000.00 cal is outside the usual 0.0 to 100.00.",
        ),
    ],
)
def test_figures_in_the_laboratorys_units(units, rule, params, expected):
    assert expected in worded(rule.template, params, Units(**units))
    assert worded(rule.template, params) == rule.template % params


def test_in_russian():
    with translation.override("ru"):
        assert "100,000 кал/г" in worded(
            DISAGREE.template, {"range": "418.68", "limit": "120"}, Units(value="cal_g")
        )
        assert worded("%(name_words)s", {"name_words": "Sulfur"}) == "Сера"


def test_no_translated_finding_keeps_a_standard_unit():
    """It would if its Russian set a figure apart from its unit."""
    own = Units("btu_lb", "cal", "f", "atm")
    with translation.override("ru"):
        texts = [
            worded(rule.template, dict.fromkeys(re.findall(r"%\((\w+)\)s", rule.template), "1.0"), own)
            for rule in gc.get_objects()
            if type(rule) is Rule
        ]
    assert len(texts) > 100
    assert [text for text in texts if re.search(r"\d\s(Дж|МПа|К\b|°C)", text)] == []
