"""Plotly's own `Figure` refuses a misspelt key or a wrong value, which the browser would ignore."""

import json
import re
from datetime import date
from pathlib import Path

import pytest
from django.conf import settings
from django.core.files.base import ContentFile
from django.urls import reverse
from plotly.graph_objects import Figure

from calibration.balances.services.checks import record_check
from calibration.balances.services.equipment import add_balance
from calibration.models import Trace
from calibration.services.equipment import record_event
from calibration.services.series import record_run
from calorimetry import simulate_trace
from lab.display.charts import Bars, Dot, Layer, Plot
from qa.services.comparisons import record_comparison
from samples.imports.importing.batch import process
from samples.imports.services import start_import
from tests.calibration.support import PELLET, accept, logger_text, make_lot, run_series
from tests.support.checks import burn_check, days_ago

CHART = re.compile(r'<div class="chart".*?type="application/json">(.*?)</script>', re.DOTALL)
IN_THE_BASIC_BUNDLE = {"scatter", "bar", "pie"}
TEMPLATES = Path(settings.TEMPLATES[0]["DIRS"][0])


def pages_with_charts(approved, analyst, qa, bomb):
    lot = make_lot(qa)
    for ago, deviation in enumerate((0, 120, -20, 300)):
        burn_check(analyst, bomb, lot, deviation, ago=9 - ago)
    record_event(by=analyst, bomb=bomb, kind="repair", notes="New valve", happened_at=days_ago(5))
    accept(run_series(analyst, bomb, lot, ended_at=days_ago(4)), qa)
    readings = [list(reading) for reading in simulate_trace(2.655)]
    readings[3][1] += 0.05
    series = run_series(analyst, bomb, lot)
    run = record_run(by=analyst, calibration=series, trace=Trace(readings=readings), **PELLET)
    upload = ContentFile(logger_text(2.5).encode(), "run.txt")
    batch = start_import(by=analyst, files=[upload], confirm=False)
    process(batch.pk)
    test = {"kind": "proficiency-test", "source": "Scheme", "value": 25_400, "sigma_pt": 60}
    record_comparison(by=analyst, sample=approved, **test)
    balance = add_balance(by=qa, name="Balance 1", weight_g="20.00002", limit_mg="0.3")
    record_check(by=analyst, balance=balance, reading_g="20.0001")
    return [
        balance.get_absolute_url(),
        batch.get_absolute_url(),
        reverse("desk:proficiency-tests"),
        run.get_absolute_url(),
        reverse("quality:charts", args=[bomb.pk]),
        reverse("quality:history", args=[bomb.pk]),
        reverse("desk:duplicates"),
        reverse("samples:uncertainty", args=[approved.pk]),
        approved.customer.get_absolute_url(),
    ]


def test_plotly_accepts_every_chart_of_the_project(approved, analyst, qa, bomb, client_of):
    client, drawn_by = client_of(qa), set()
    for address in pages_with_charts(approved, analyst, qa, bomb):
        answer = client.get(address)
        figures = [Figure(json.loads(text)) for text in CHART.findall(answer.text)]
        assert figures, address
        assert {trace.type for figure in figures for trace in figure.data} <= IN_THE_BASIC_BUNDLE
        drawn_by |= {template.name for template in answer.templates}
    with_a_chart = [path for path in TEMPLATES.rglob("*.html") if "{% chart " in path.read_text()]
    assert {str(path.relative_to(TEMPLATES)) for path in with_a_chart} - drawn_by == set()


def test_plotly_refuses_a_misspelt_key():
    figure = Bars("u", [("Moisture", 2.0, "2 J/g")]).for_plotly()
    Figure(figure)
    figure["layout"]["hieght"] = 100
    with pytest.raises(ValueError, match="hieght"):
        Figure(figure)


def test_a_users_text_stays_text():
    layer = Layer("<b>Lot</b>", [Dot(date(2024, 1, 2), 1.0, "<a href='x'>S1</a>")], symbol="circle")
    (trace,) = Figure(Plot("", "", [layer]).for_plotly()).data
    assert "<" not in trace.name + trace.text[0]
    assert trace.x == ("2024-01-02",)
