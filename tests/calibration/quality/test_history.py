from io import BytesIO
from statistics import fmean, stdev

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from openpyxl import load_workbook
from pypdf import PdfReader

from calibration.models import Trace
from calibration.quality.history.plots import plots_of
from calibration.quality.history.records import History
from calibration.services.acceptance import fail_series
from calibration.services.equipment import record_event, update_bomb
from calorimetry import simulate_trace
from tests.calibration.support import RISES_K, accept, make_lot, run_series
from tests.support import records
from tests.support.checks import burn_check, days_ago

CAPACITIES_J_K = [26_550 / float(rise_k) for rise_k in RISES_K]
NOTE = "=New <b>stirrer</b> #panic()"


@pytest.fixture
def history(bomb, analyst, qa):
    lot = make_lot(qa)
    accept(run_series(analyst, bomb, lot, ended_at=days_ago(300)), qa)
    record_event(by=qa, bomb=bomb, kind="repair", happened_at=days_ago(150), notes=NOTE)
    fail_series(run_series(analyst, bomb, lot, ("2.64", "2.67"), days_ago(149)), by=qa, reason="Scatter")
    accept(run_series(analyst, bomb, lot, ended_at=days_ago(148)), qa)
    trace = Trace(readings=simulate_trace(2.654, cooling_constant_per_min=0.003))
    burn_check(analyst, bomb, lot, 0, ago=100, rise_k=None, trace=trace)
    return History(bomb.calorimeter, bomb)


def test_the_charts_hold_scatter_shift_limits_and_repairs_on_one_time_line(history):
    capacity, checks, cooling, against_rise = plots_of(history)
    layers = {layer.name: [dot for dot in layer.dots if dot] for layer in capacity.layers}
    mean_j_k, first = fmean(CAPACITIES_J_K), layers["Accepted series: mean ± s"][0]
    assert (first.y, first.error) == pytest.approx((mean_j_k, stdev(CAPACITIES_J_K)))
    assert [dot.y / mean_j_k for dot in layers["Shift limits"][:4]] == pytest.approx(
        [0.9975] * 2 + [1.0025] * 2
    )
    assert (len(layers["Failed series: mean ± s"]), len(layers["Runs"])) == (1, 12)
    assert capacity.period == checks.period == cooling.period
    assert [text for _at, text in checks.marks] == ["Repair"]
    assert cooling.drawn[0].dots[0].y == pytest.approx(0.003, rel=0.03)
    assert [dot.x for dot in against_rise.drawn[0].dots] == [float(rise_k) for rise_k in RISES_K]


def test_the_exports_hold_the_same_figures_and_text_stays_text(history, viewer, client_of, api_of):
    url = reverse("quality:history", args=[history.bomb.pk])
    client = client_of(viewer)
    assert "=New &lt;b&gt;stirrer" in client.get(url).text
    pdf = PdfReader(BytesIO(client.get(url, {"export": "pdf"}).getvalue()))
    text = " ".join(" ".join(page.extract_text() for page in pdf.pages).split())
    assert all(words in text for words in (NOTE, "10 000.0", "Failed", "Cooling constant"))
    api = f"/api/v1/pairs/{history.bomb.pk}/history/"
    workbook = load_workbook(BytesIO(api_of(viewer).get(f"{api}xlsx/").getvalue()))
    assert workbook["Calibrations"]["E2"].value == pytest.approx(fmean(CAPACITIES_J_K))
    note = workbook["Repairs and inspections"]["G2"]
    assert (note.value, note.data_type) == (NOTE, "s")
    answer = api_of(viewer).get(api).json()
    assert [series["status"] for series in answer["series"]] == ["accepted", "failed", "accepted"]
    assert answer["firings"] == 13


def test_a_bomb_that_moved_keeps_its_history_in_each_calorimeter(history, qa, api_of):
    update_bomb(history.bomb, by=qa, calorimeter=records.make_bomb("2").calorimeter)
    api = f"/api/v1/pairs/{history.bomb.pk}/history/"
    assert api_of(qa).get(api).json()["series"] == []
    assert len(api_of(qa).get(api, {"calorimeter": history.calorimeter.pk}).json()["series"]) == 3
    assert api_of(qa).get(api, {"calorimeter": "x"}).status_code == 404


def test_a_new_pair_has_an_empty_history(bomb, viewer, client_of):
    url = reverse("quality:history", args=[bomb.pk])
    assert "begin with the first calibration" in client_of(viewer).get(url).text
    assert client_of(viewer).get(url, {"export": "pdf"}).getvalue().startswith(b"%PDF")


def test_no_page_asks_more_as_the_history_grows(history, analyst, qa, client_of):
    bomb, client = history.bomb, client_of(qa)
    urls = [reverse(f"quality:{name}", args=[bomb.pk]) for name in ("history", "charts")]

    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert {client.get(url).status_code for url in [*urls, reverse("quality:check-list")]} == {200}
        return len(captured)

    queries()
    few, lot = queries(), make_lot(qa, "BA-2")
    accept(run_series(analyst, bomb, lot, ended_at=days_ago(9)), qa)
    burn_check(analyst, bomb, lot, 0)
    assert queries() == few
