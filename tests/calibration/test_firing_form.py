"""The form that every kind of firing shares, here in front of a fuel run."""

import pytest
from django.core.exceptions import ValidationError
from django.core.files.uploadedfile import SimpleUploadedFile
from django.template import Context, Template

from calibration.forms.firings import FiringForm
from calibration.observations import OBSERVATIONS
from lab.methods import get_method
from lab.services.laboratory import save_laboratory
from samples.services.runs import record_run, update_run
from tests.calibration.support import logger_text
from tests.support import records


@pytest.fixture
def form_of(analyst, bomb):
    def make(data=None, files=None, method="iso-1928", **options):
        choices = {"rise_entry": "rise", "fuse_entry": "heat", "wire_entry": "none", "acid_route": "nitric"}
        data = data and {"bomb": bomb.pk, "mass_g": "1.0000", **choices, **data}
        return FiringForm(data, files, user=analyst, method=get_method(method), **options)

    return make


@pytest.fixture
def record(analyst, sample):
    def send(form):
        if form.is_valid():
            try:
                return record_run(by=analyst, sample=sample, **form.firing_fields())
            except ValidationError as error:
                form.add_errors(error)
        return None

    return send


def test_digits_are_kept_and_a_comma_is_a_decimal_mark(form_of, record):
    run = record(form_of({"mass_g": "1,0430", "rise_k": "2.6300", "fuse_j": "56"}))
    assert run.observations == {"mass_g": "1.0430", "rise_k": "2.6300", "fuse_j": "56"}
    assert run.fired_at


def test_fields_that_the_choices_do_not_call_for_are_ignored(form_of, record):
    run = record(form_of({"rise_k": "2.63", "initial_c": "nonsense", "naoh_ml": "5"}))
    assert set(run.observations) == {"mass_g", "rise_k"}


@pytest.mark.parametrize(
    ("data", "field"),
    [
        ({"mass_g": "0"}, "mass_g"),
        ({"rise_k": "NaN"}, "rise_k"),
        ({"fired_at": "2999-01-01T10:00"}, "fired_at"),
        ({"rise_entry": "temperatures", "initial_c": "25", "final_c": "24"}, "final_c"),
        (
            {"rise_entry": "trace", "trace_text": "".join(f"{s} 25.0\n" for s in range(0, 900, 30))},
            "trace_text",
        ),
        ({"rise_entry": "trace", "trace_text": "no readings here"}, "trace_text"),
        ({"aids_1_mass_g": "-0.1"}, "aids_1_mass_g"),
    ],
)
def test_bad_input_is_named_at_its_field_and_kept(form_of, record, data, field):
    form = form_of(data)
    assert record(form) is None
    assert list(form.errors) == [field]
    assert data[field].strip() in str(form)


def test_only_the_methods_acid_routes_are_offered(form_of):
    astm = form_of(method="astm-e711")
    assert "carbonate_ml" in astm.fields
    assert not {"naoh_ml", "nitric_j", "crucible_mass_g", "stem_c"} & set(astm.fields)


def test_every_observation_can_be_entered_under_some_method_and_calorimeter(form_of, bomb):
    bomb.calorimeter.mass_basis, bomb.calorimeter.constants = "total", {"immersion": "total"}
    bomb.calorimeter.jacket = "static"
    bomb.calorimeter.save()
    pages = str(form_of()) + str(form_of(method="astm-e711"))
    assert [entry.key for entry in OBSERVATIONS.entries if f'name="{entry.key}"' not in pages] == []


def test_the_form_takes_the_laboratorys_units(form_of, record, qa):
    save_laboratory(by=qa, energy_unit="cal", temperature_unit="f", pressure_unit="atm")
    assert {"fuse_cal", "rise_f", "oxygen_atm"} <= set(form_of().fields)
    run = record(form_of({"rise_f": "4.7", "fuse_cal": "13.4"}))
    assert run.observations == {"mass_g": "1.0000", "rise_f": "4.7", "fuse_cal": "13.4"}


def test_constants_carry_over_and_observations_do_not(form_of, record):
    record(form_of({"rise_k": "2.63", "fuse_j": "56", "acid_route": "naoh", "naoh_ml": "5.9"}))
    form = form_of()
    assert (str(form["fuse_j"].value()), form["acid_route"].value()) == ("56", "naoh")
    assert form["naoh_ml"].value() is form["mass_g"].value() is None


def test_constants_follow_the_calorimeter_whoever_fired_it_last(form_of, record, qa, sample, bomb):
    other = records.make_bomb("2")
    record_run(by=qa, sample=sample, bomb=other, mass_g="1", rise_k="2.6", cotton_g="0.005")
    record(form_of({"rise_k": "2.63", "fuse_j": "56"}))
    here, there = form_of(), form_of(initial={"bomb": other})
    assert (here["bomb"].value(), str(here["fuse_j"].value()), here["cotton_g"].value()) == (
        bomb.pk,
        "56",
        None,
    )
    assert (there["fuse_entry"].value(), str(there["cotton_g"].value())) == ("cotton", "0.005")
    assert (
        there["fuse_j"].value() is form_of(initial={"bomb": records.make_bomb("3")})["fuse_j"].value() is None
    )


def test_only_what_varies_is_shown_and_the_constants_are_folded(form_of, record):
    assert form_of().get_context()["usual_open"]
    for nitric_j in ("30", "33"):
        record(form_of({"rise_k": "2.63", "fuse_j": "56", "nitric_j": nitric_j}))
    context = form_of().get_context()
    assert [slot.field.name for slot in context["observed"] if slot.is_shown] == [
        "mass_g",
        "rise_k",
        "nitric_j",
    ]
    assert not context["usual_open"]


def test_the_titrants_strength_is_stated_at_its_field(form_of):
    assert form_of()["naoh_ml"].help_text.startswith("0.1 N")
    assert form_of(method="astm-e711")["carbonate_ml"].help_text.startswith("0.34 N")


def test_a_balances_print_line_is_kept_until_the_mass_is_retyped(form_of, record, analyst):
    line = "ST,+001.0434  g"
    run = record(
        form_of(
            {
                "mass_g": line,
                "rise_k": "2.63",
                "aids_0_mass_g": "S S    100.0 mg",
                "aids_0_gross_j_g": "46000",
            }
        )
    )
    assert (run.observations["mass_g"], run.aids[0]["mass_g"]) == ("1.0434", "0.1000")
    assert run.print_lines == {"mass_g": line, "aids.0.mass_g": "S S    100.0 mg"}
    assert list(update_run(run, by=analyst, mass_g="1.0443", reason="Misread").print_lines) == [
        "aids.0.mass_g"
    ]


def test_a_run_sent_back_unchanged_needs_no_reason(form_of, record, api_of, analyst):
    aid = {"aids_0_label": "Bag", "aids_0_mass_g": "0.1000", "aids_0_gross_j_g": "46000"}
    trace = {"rise_entry": "trace", "trace_text": logger_text(2.5), "fired_min": "5.00"}
    run = record(form_of({"mass_g": "ST,+001.0400  g", "fuse_j": "56.0", **aid, **trace}))
    client, address = api_of(analyst), f"/api/v1/runs/{run.pk}/"
    seen = client.get(address).json()
    answer = client.patch(address, seen, format="json")
    assert (answer.status_code, answer.json().get("revision")) == (200, seen["revision"])


def test_an_upload_outlives_a_mistake_elsewhere(form_of, record):
    upload = SimpleUploadedFile("run.txt", logger_text(2.5).encode())
    first = form_of({"rise_entry": "trace", "mass_g": "0"}, {"trace_file": upload})
    assert record(first) is None
    assert "run.txt is kept" in str(first)

    run = record(form_of({"rise_entry": "trace", "trace_kept": first.data["trace_kept"]}))
    assert bytes(run.trace.file.content) == logger_text(2.5).encode()
    page = Template("{% load firings %}{% firing_observations run %}{% firing_trace run periods_url='/p/' %}")
    html = page.render(Context({"run": run, "csrf_token": "x"}))
    assert all(text in html for text in ("run.txt", "Line of the fore period", "Correct the periods"))


def test_a_correction_needs_a_reason_and_leaves_the_rest(form_of, record, analyst):
    run = record(form_of({"rise_k": "2.63", "fuse_j": "56"}))
    shown = {field.name: field.value() for field in form_of(firing=run) if field.value() is not None}
    form = form_of(shown | {"rise_k": "2.36"}, firing=run)
    assert form.is_valid(), form.errors
    with pytest.raises(ValidationError, match="reason"):
        update_run(run, by=analyst, **form.firing_fields())
    corrected = update_run(run, by=analyst, **form.firing_fields() | {"reason": "Digits swapped"})
    assert corrected.observations == run.observations | {"rise_k": "2.36"}
    assert corrected.fired_at == run.fired_at
