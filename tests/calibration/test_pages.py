"""The pages of equipment and calibrations, without a browser."""

import re
from datetime import datetime
from html import unescape

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from calibration.models import Calibration, Calorimeter, ReferenceMaterial
from calibration.services.equipment import record_event
from calibration.services.series import begin_series, record_run, update_run
from calibration.urls import calibration_patterns, equipment_patterns
from lab.services.laboratory import save_laboratory
from tests.calibration.support import PELLET, accept, make_lot, run_series
from tests.support import records
from tests.support.fixtures import PASSWORD

OPEN_TO_VIEWERS = {
    *("equipment", "calorimeter", "bomb", "bomb-notice", "material"),
    *("calibration-list", "calibration", "sheet", "run"),
}


def url(name, record=None):
    return reverse(f"calibration:{name}", args=[record.pk] if record else [])


def as_shown(response):
    """What a browser would send back for an untouched form."""
    values = {field.name: field.value() for field in response.context["form"]}
    return {
        name: value.strftime("%Y-%m-%dT%H:%M:%S") if isinstance(value, datetime) else value
        for name, value in values.items()
        if value is not None and value is not False
    }


def test_every_page_opens_for_the_roles_that_may_use_it(series, lot, bomb, analyst, qa, viewer, client_of):
    event = record_event(by=analyst, bomb=bomb, kind="diameter-check", diameter_mm="63.50")
    subjects = {"calorimeters": bomb.calorimeter, "bombs": bomb, "log": event, "materials": lot}
    subjects |= {"<int:pk>": series, "runs": series.runs.first()}
    clients = {200: client_of(qa), 403: client_of(viewer)}
    for pattern in [*equipment_patterns, *calibration_patterns]:
        route = str(pattern.pattern)
        if pattern.name != "run-periods":  # it needs a trace
            address = url(pattern.name, subjects[route.split("/")[0]] if "<int:pk>" in route else None)
            answers = [client.get(address).status_code for client in clients.values()]
            assert answers == [200, 200 if pattern.name in OPEN_TO_VIEWERS else 403], address


def test_each_figure_opens_into_its_steps_before_and_after_signing(series, qa, client_of):
    client = client_of(qa)

    def explanations(address):
        links = re.findall(r'class="explain" href="([^"]+)"', client.get(address).text)
        return {link.partition("=")[2]: client.get(unescape(link)).context["steps"] for link in links[:9]}

    before = explanations(url("calibration", series)) | explanations(url("run", series.runs.first()))
    assert all(before.values())
    assert before["calibration.runs.0.heat_capacity_j_k"][-1]["result"] == "10\u202f000 J/K"
    accept(series, qa)
    assert explanations(url("calibration", series)).items() <= before.items()


def test_a_line_shows_its_intercept_slope_and_range(analyst, qa, bomb, lot, client_of):
    series = begin_series(by=analyst, bomb=bomb, reference_material=lot, fit="linear")
    for rise_k in (1.9, 2.1, 2.3, 2.5, 2.7, 2.9, 3.1, 3.3):
        mass_g = ((9900 + 40 * rise_k) * rise_k - 90) / 26_460
        record_run(by=analyst, calibration=series, rise_k=rise_k, **PELLET | {"mass_g": f"{mass_g:.9f}"})
    page = client_of(qa).get(url("calibration", accept(series, qa))).text
    shown = dict(re.findall(r'figure=calibration\.(\w+)"[^>]*>([^<]+)</a>', page))
    line = [shown[key] for key in ("intercept_j_k", "slope_j_k2", "rise_min_k", "rise_max_k")]
    assert line == ["9900.0", "40.00", "1.900", "3.300"]


def test_signing_needs_the_password_and_the_data_that_were_shown(series, analyst, qa, client_of):
    client, address = client_of(qa), url("accept", series)
    shown = as_shown(client.get(address))
    assert "password" in client.post(address, shown | {"password": "wrong"}).context["form"].errors

    update_run(series.runs.first(), by=analyst, rise_k="2.6551", reason="Misread the display")
    stale = client.post(address, shown | {"password": PASSWORD})
    assert stale.status_code == 409
    assert "Misread the display" in stale.text

    assert client.post(address, as_shown(stale) | {"password": PASSWORD}).status_code == 302
    assert "In force" in client.get(url("calibration", series)).text


def test_a_stale_edit_of_a_run_shows_both_versions(series, analyst, client_of):
    client, run = client_of(analyst), series.runs.first()
    shown = as_shown(client.get(url("run-edit", run)))
    update_run(run, by=analyst, rise_k="2.6551", reason="Misread")
    answer = client.post(url("run-edit", run), shown | {"rise_k": "2.6552", "reason": "Misread"})
    assert answer.status_code == 409
    assert [(each.theirs, each.yours) for each in answer.context["conflicts"]] == [("2.6551", "2.6552")]


def test_a_calorimeters_form_keeps_its_thermometer_and_units(qa, client_of):
    save_laboratory(by=qa, pressure_unit="atm")
    client = client_of(qa)
    typed = as_shown(client.get(url("calorimeter-add"))) | {"name": "Glass", "oxygen_atm": "30"}
    wrong = client.post(url("calorimeter-add"), typed | {"thermometer_certificate": "26 0.002\n24 0.001"})
    assert list(wrong.context["form"].errors) == ["thermometer_certificate"]

    client.post(url("calorimeter-add"), typed | {"thermometer_certificate": "24 -0,011\n28\t0.014"})
    calorimeter = Calorimeter.objects.get()
    assert calorimeter.thermometer_certificate == [["24", "-0.011"], ["28", "0.014"]]
    assert calorimeter.constants == {"oxygen_atm": "30"}
    assert "24 -0.011\n28 0.014" in client.get(url("calorimeter-edit", calorimeter)).text
    client.post(
        url("calorimeter-edit", calorimeter), as_shown(client.get(url("calorimeter-edit", calorimeter)))
    )
    assert Calorimeter.objects.get().revision == 1


def test_a_certified_value_in_the_wrong_unit_is_caught(qa, client_of):
    client = client_of(qa)
    answer = client.post(url("lot-add"), {"lot": "39j", "benzoic_acid_j_g": "6318"})
    assert list(answer.context["form"].errors) == ["benzoic_acid_j_g"]
    assert not ReferenceMaterial.objects.exists()


def test_an_existing_calibration_is_entered_shown_and_withdrawn(bomb, analyst, qa, client_of):
    typed = {
        "bomb": bomb.pk,
        "method": "en-14918",
        "valid_from": "2024-01-15",
        "heat_capacity_j_k": "9 873,5",
    }
    page = client_of(analyst).post(url("existing-add"), typed, follow=True)
    assert "9873.5" in page.text
    entered, client = accept(Calibration.objects.get(), qa), client_of(qa)
    assert "valid through 2024-07-15" in client.get(url("calibration", entered)).text
    page = client.post(url("withdraw", entered), {"reason": "Wrong bomb"}, follow=True)
    assert "Affected results" in page.text


@pytest.mark.parametrize("name", ["equipment", "calibration-list", "calibration", "bomb"])
def test_queries_do_not_grow_with_the_rows(series, lot, bomb, analyst, qa, client_of, name):
    client, address = client_of(qa), url(name, {"calibration": series, "bomb": bomb}.get(name))

    def queries():
        client.get(address)
        with CaptureQueriesContext(connection) as captured:
            client.get(address)
        return len(captured)

    record_event(by=analyst, bomb=bomb, kind="thread-check")
    before = queries()
    record_run(by=analyst, calibration=series, rise_k="2.655", **PELLET)
    record_event(by=qa, bomb=bomb, kind="recertification")
    run_series(analyst, bomb, make_lot(qa, "BA-2"), ["2.655"])
    records.make_bomb("2")
    assert queries() == before
