"""Calibration pages, charts and exports in the laboratory's own units."""

import re
from io import BytesIO

import pytest
from django.urls import reverse
from openpyxl import load_workbook

from calibration.models import Trace
from calibration.quality.selectors.control_charts import charts_of
from calibration.services.equipment import record_event
from calibration.services.series import record_run
from calorimetry import simulate_trace
from lab.services.laboratory import save_laboratory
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
        accepted.get_absolute_url(): ["2388.46", "cal/K", "4.7790"],  # 10 000 / 4.1868, and 2.655 × 1.8
        accepted.runs.first().get_absolute_url(): ["11\u202f375.8", "Btu/lb", "11.94"],  # 26 460 / 2.326
        reverse("calibration:calibration-list"): ["2388.46", "ε, cal/K"],
        check.get_absolute_url(): ["10.0", "Btu/lb"],
        reverse("quality:check-list"): ["Deviation, Btu/lb"],
        reverse("quality:charts", args=[bomb.pk]): ["Deviation, Btu/lb"],
        reverse("quality:history", args=[bomb.pk]): ["Deviation, Btu/lb", "2388.46"],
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
