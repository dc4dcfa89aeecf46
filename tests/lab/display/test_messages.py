import pytest
from django.utils import translation

from calorimetry.firing.conditions import REFERENCE_FAR
from calorimetry.fuel.agreement import DISAGREE
from calorimetry.fuel.gross import OUT_OF_RANGE
from lab.display.messages import worded
from lab.models import Laboratory


@pytest.mark.parametrize(
    ("units", "rule", "params", "expected"),
    [
        (
            {"value_unit": "btu_lb"},
            DISAGREE,
            {"range": "232.6", "limit": "120.0"},
            "100.00 Btu/lb, more than the limit of 51.59 Btu/lb",
        ),
        ({"value_unit": "mj_kg"}, DISAGREE, {"range": "120.1", "limit": "120.0"}, "0.1201 MJ/kg"),
        ({}, DISAGREE, {"range": "232.6", "limit": "120.0"}, "232.6 J/g"),
        ({"temperature_unit": "f"}, OUT_OF_RANGE, {"rise": "1.0", "low": "2.0", "high": "∞"}, "3.60 to ∞ °F"),
        ({"temperature_unit": "f"}, REFERENCE_FAR, {"temperature": "40.0"}, "of 104.00 °F is more than 10 K"),
    ],
)
def test_figures_in_the_laboratorys_units(monkeypatch, units, rule, params, expected):
    monkeypatch.setattr(Laboratory, "current", lambda: Laboratory(**units))
    assert expected in worded(rule.template, params, in_si=False)
    assert worded(rule.template, params) == rule.template % params


def test_in_russian(monkeypatch):
    monkeypatch.setattr(Laboratory, "current", lambda: Laboratory(value_unit="cal_g"))
    with translation.override("ru"):
        assert "100,000 кал/г" in worded(DISAGREE.template, {"range": "418.68", "limit": "120"}, in_si=False)
        assert worded("%(name_words)s", {"name_words": "Sulfur"}) == "Сера"
