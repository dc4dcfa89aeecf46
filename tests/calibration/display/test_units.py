"""Calibration pages, charts and exports in the laboratory's own units."""

import re
from io import BytesIO

import pytest
from django.urls import reverse
from openpyxl import load_workbook

from calibration.models import Calibration, Trace
from calibration.quality.selectors.control_charts import charts_of
from calibration.services.equipment import record_event
from calibration.services.series import record_run
from calorimetry import simulate_trace
from lab.methods import get_method
from lab.services.laboratory import save_laboratory
from lab.services.methods import derive_method
from samples.weighings.models import Procedure
from tests.calibration.support import PELLET, accept, run_series
from tests.support.checks import burn_check, days_ago


@pytest.fixture
def client(client_of, qa):
    save_laboratory(by=qa, value_unit="btu_lb", energy_unit="cal", temperature_unit="f")
    return client_of(qa)


@pytest.fixture
def accepted(analyst, qa, bomb, lot):
    return accept(run_series(analyst, bomb, lot, ended_at=days_ago(9)), qa)


def test_pages_and_exports_show_them(client, accepted, analyst, bomb, lot):
    check = burn_check(analyst, bomb, lot, 6 + 23.26, ago=5)  # the lot is certified 6 J/g higher
    shown = {
        accepted.get_absolute_url(): ["1326.92", "cal/°F", "4.7790"],  # 10 000 / 4.1868 / 1.8; 2.655 × 1.8
        accepted.runs.first().get_absolute_url(): [
            "11\u202f375.8",
            "11.94",
            "50 J (11.9 cal)",
        ],  # 26 460 / 2.326
        reverse("calibration:calibration-list"): ["1326.92", "ε, cal/°F"],
        check.get_absolute_url(): ["10.0", "Btu/lb"],
        reverse("quality:check-list"): ["Deviation, Btu/lb"],
        reverse("quality:charts", args=[bomb.pk]): ["Deviation, Btu/lb"],
        reverse("quality:history", args=[bomb.pk]): ["Deviation, Btu/lb", "1326.92"],
    }
    for address, texts in shown.items():
        page = client.get(address).text
        assert [text for text in texts if text not in page] == [], address
        assert not re.search(r'(, |"unit">)(J/g|J/K|K|J)[<"]', page), address
    export = client.get(reverse("quality:history", args=[bomb.pk]), {"export": "xlsx"})
    headings, row = load_workbook(BytesIO(b"".join(export.streaming_content)))["Checks"].values
    assert dict(zip(headings, row, strict=True))["Deviation, Btu/lb"] == pytest.approx(10, abs=0.01)


def test_the_valid_range_is_typed_in_them(client, accepted):
    address = reverse("calibration:range", args=[accepted.pk])
    client.post(address, {"rise_max_k": "5.4", "reason": "Checks", "revision": accepted.revision})
    accepted.refresh_from_db()
    assert accepted.rise_max_k == 3
    assert client.get(address).context["form"]["rise_max_k"].value() == "5.4"


def test_a_trace_is_drawn_in_them(client, analyst, bomb):
    readings = simulate_trace(2.655)
    run = record_run(by=analyst, bomb=bomb, trace=Trace(readings=readings), **PELLET)
    dots, fore, _after = client.get(run.get_absolute_url()).context["plot"]["data"]
    assert [dots["y"][0], fore["y"][0]] == pytest.approx([readings[0][1] * 1.8 + 32] * 2, abs=0.01)


def test_a_control_chart_marks_repairs_and_recalibrations(accepted, analyst, qa, bomb, lot):
    burn_check(analyst, bomb, lot, 0, ago=8)
    record_event(by=analyst, bomb=bomb, kind="repair", notes="New valve", happened_at=days_ago(5))
    accept(run_series(analyst, bomb, lot, ended_at=days_ago(4)), qa)
    assert [text for _at, text in charts_of(bomb)[0].plot.marks] == ["Repair", "Recalibration"]


def test_an_earlier_calibration_is_typed_in_them(client, bomb):
    typed = {"bomb": bomb.pk, "method": "astm-e711", "valid_from": days_ago(9).date(), "run_count": "10"}
    typed |= {"heat_capacity_cal_f": "1000", "sd_cal_f": "0.5", "mean_rise_f": "4.5"}
    client.post(reverse("calibration:existing-add"), typed | {"intercept_cal_f": "991", "slope_cal_f2": "2"})
    figures = Calibration.objects.get().figures
    assert figures["heat_capacity_j_k"] == pytest.approx(7536.24)  # 1000 × 4.1868 × 1.8
    assert figures["slope_j_k2"] == pytest.approx(27.130464)  # 2 × 4.1868 × 1.8²


def test_constants_from_before_the_change_of_units_are_carried_over_in_them(client, accepted):
    form = client.get(reverse("quality:check-add")).context["form"]
    assert form["fuse_cal"].value() == "11.9423"  # 50 / 4.1868


def test_a_method_s_limits_are_typed_in_them_and_stay_as_stored_unless_changed(client, qa):
    derive_method(
        by=qa, key="own", based_on="iso-1928", designation="WI 1", limits={"repeatability_j_g": 100}
    )
    address = reverse("lab:method-edit", args=["own"])
    shown = client.get(address).context["form"]["repeatability_j_g"].value()
    assert shown == "42.9923"  # 100 / 2.326
    typed = {"repeatability_j_g": shown, "reproducibility_j_g": "100"}
    client.post(address, {"designation": "WI 1", "revision": 1, **typed})
    limits = get_method("own").rules.limits
    assert (limits.repeatability_j_g, limits.reproducibility_j_g) == (100, 232.6)


def test_an_oven_s_temperature_is_typed_and_shown_in_them(client):
    typed = {"name": "WI 2", "quantity": "ash", "temperature_c": "1499"}
    assert "1499 °F" in client.post(reverse("weighings:procedure-add"), typed, follow=True).text
    assert Procedure.objects.get().temperature_c == 815
