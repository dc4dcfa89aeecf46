"""What the customer sees first, that it fits one page, and that what release 0.1 issued keeps its look."""

import hashlib
import json
from pathlib import Path

import pytest
from django.utils import timezone

from calibration.models import Calibration, ReferenceMaterial
from lab.display.pdf import character_count, is_one_page
from lab.models import Laboratory
from lab.services.laboratory import set_logo
from lab.services.methods import derive_method
from reports.display.document import changes_between
from reports.display.rendering import SHORT_REPORT_CHARACTERS, as_html, as_pdf
from reports.selectors.draft import Draft
from reports.selectors.particulars import particulars_of
from reports.services.issuing import issue_report
from reports.services.specifications import add_specification
from samples.services.customers import update_customer
from samples.services.runs import record_run
from samples.weighings.services.weighings import record_weighing
from tests.reports.support import FIVE_METHODS, burned_under, logo_bytes, pages_of, printed, text_of
from tests.support import records

ISSUED_BY_0_1 = json.loads(Path(__file__).with_name("issued_by_0.1.json").read_text(encoding="utf-8"))
WHOLE_ANALYSIS = {"volatiles_dry_pct": "30.0", "carbon_dry_pct": "64.5", "order_number": "PO-1234"}


@pytest.mark.parametrize("language", ["en", "ru"])
def test_a_routine_report_fits_one_page_of_the_smaller_paper(language, approved_under, customer, qa):
    letterhead = {
        "contact": "+1 555 0100, lab@example.org",
        "accreditation": "ISO/IEC 17025, certificate 1234",
    }
    Laboratory.objects.update(paper="us-letter", is_demo=True, **letterhead)
    set_logo(by=qa, name="logo.png", content=logo_bytes())
    limit = {"kind": "net_p", "basis": "as_received", "unit": "mj_kg", "minimum": "21.5", "rule": "guarded"}
    add_specification(by=qa, customer=customer, name="Contract", **limit)
    for method in FIVE_METHODS:
        report = issue_report([approved_under(method, **WHOLE_ANALYSIS)], by=qa, language=language)
        (page,) = pages_of(report.pdf.content)
        assert "Test qa" in page


@pytest.mark.parametrize(
    ("method", "ordered", "headline"),
    [
        ("iso-1928", {}, "Gross calorific value at constant volume, dry basis qV,gr,d = (25 400 ±"),
        ("en-14918", {}, "Net calorific value at constant pressure, as received qp,net,ar = (21.85 ±"),
        # 24 893 × 0.9 / 0.98
        ("iso-1928", {"ordered_kind": "gross_v", "ordered_basis": "as_received"}, "qV,gr,MT = (22 860 ±"),
        # (25 401 − 206 × 4) × 0.9 − 23.05 × 10
        ("iso-1928", {"ordered_kind": "net_v"}, "constant volume, as received qV,net,MT = (21 890 ±"),
    ],
)
def test_the_ordered_value_comes_first(method, ordered, headline, approved_under, customer, qa):
    update_customer(customer, by=qa, **ordered)
    text = printed(issue_report([approved_under(method)], by=qa))
    assert headline in type(text)(text.partition("Example Power")[0])


def test_it_says_when_the_ordered_value_was_not_determined(approved_under, customer, qa):
    update_customer(customer, by=qa, ordered_kind="net_p", ordered_basis="as_received")
    text = printed(issue_report([approved_under(hydrogen_dry_pct=None)], by=qa))
    assert "qV,gr,d = (25 400 ±" in text
    assert (
        "The ordered value was not determined: Net calorific value at constant pressure, as received." in text
    )


def test_several_samples_open_with_one_table(approved_under, qa):
    samples = [approved_under("en-14918", deviations=deviations) for deviations in ("", "Ground coarsely")]
    first_page = pages_of(issue_report(samples, by=qa).pdf.content)[0]
    for sample in samples:
        assert f"{sample} Bituminous coal Lot 77 (21.85 ±" in first_page
    assert first_page.flat.count("Deviations from") == 1


def test_masses_temperature_and_traceability(sample, calibration, analyst, qa):
    lot = ReferenceMaterial.objects.create(lot="BA-39j", certificate={"benzoic_acid_j_g": "26454"})
    Calibration.objects.update(reference_material=lot)
    aids = {"aid_mass_g": "0.10", "aid_j_g": "26454", "aids": [{"mass_g": "0.025", "gross_j_g": "46000"}]}
    records.burn(sample, analyst, calibration.bomb, "2.9295", mass_g="1.02", reference_c="24.8", **aids)
    records.burn(sample, analyst, calibration.bomb, "2.5000", mass_g="1.00003", reference_c="25.1")
    text = printed(issue_report([records.approve(sample, analyst, qa)], by=qa))
    assert "1.02 0.125 24.8 2.9295" in text
    assert "1.00003 — 25.1 2.5000" in text
    assert f"of {calibration.valid_from}, with certified benzoic acid of lot BA-39j." in text


def test_fixed_carbon_and_a_missing_method(approved_under, qa):
    sample = approved_under(volatiles_dry_pct="30.0", sources={"ash": {"kind": "measured"}})
    text = printed(issue_report([sample], by=qa))
    assert "Fixed carbon, dry basis FCd 58.00 by difference" in text  # 100 − 12 − 30
    assert "12.00 measured, method not stated" in text


def test_a_method_of_the_laboratory_says_what_it_rests_on(approved_under, calibration, qa):
    own = {"key": "own", "based_on": "iso-1928", "designation": "ASTM D5865"}
    derive_method(by=qa, limits={"repeatability_j_g": 115}, **own)
    Calibration.objects.update(accepted_for=["own"])
    text = printed(issue_report([approved_under("own")], by=qa))
    assert "Method ASTM D5865, based on ISO 1928:2020" in text
    assert "It is calculated with the formulas of ISO 1928:2020." in text
    assert "the laboratory's own: Repeatability limit r: 115 J/g." in text


def test_what_release_0_1_issued_keeps_its_file():
    content = ISSUED_BY_0_1["content"]
    assert hashlib.sha256(as_html(content, None).encode()).hexdigest() == ISSUED_BY_0_1["html_sha256"]
    assert "25 400" in text_of(as_pdf(content, None, timezone.now()))


def test_what_release_0_1_had_no_place_for_is_no_change(approved_under):
    now = particulars_of(Draft([approved_under("gost-33106", **WHOLE_ANALYSIS)]))
    (old,), (new,) = ISSUED_BY_0_1["particulars"]["samples"], now["samples"]
    runs = [{key: run[key] for key in old["runs"][0]} for run in new["runs"]]
    then = now | {"samples": [{key: new[key] for key in old} | {"runs": runs}]}
    assert changes_between(then, now) == []

    new["departures"] = [{"code": "acid-missing", "params": {}, "run": "1"}]
    assert [change.what for change in changes_between(then, now)] == ["Deviations from the method"]


def test_a_method_s_own_rounding_step_sets_the_digits_and_the_verdict(approved_under, customer, qa):
    derive_method(
        by=qa, key="own", based_on="en-14918", designation="WI 7", limits={}, rounding={"mj_kg": 0.1}
    )
    Calibration.objects.update(accepted_for=["own"])
    limit = {"kind": "net_p", "basis": "as_received", "unit": "mj_kg", "minimum": "21.84"}
    add_specification(by=qa, customer=customer, name="Contract", **limit)
    text = printed(issue_report([approved_under("own")], by=qa))
    assert "(21.8 ± 0.2) MJ/kg simple Does not conform" in text  # 21 847 J/g
    assert "Rounding step: 0.1 MJ/kg" in text


def test_the_runs_are_in_the_laboratory_s_units_if_the_results_are(approved_under, qa):
    Laboratory.objects.update(value_unit="btu_lb", energy_unit="cal", temperature_unit="f")
    astm, iso = (
        printed(issue_report([approved_under(method)], by=qa)) for method in ("astm-e711", "iso-1928")
    )
    assert "1.0000 4.5000 1326.92 11.94" in astm  # 2.5 × 1.8; 10 000 / 4.1868 / 1.8; 50 / 4.1868
    assert "whose range is 17 Btu/lb" in astm  # 40 / 2.326
    assert "1.0000 2.5000 10 000.0 50.0" in iso


def test_a_short_report_that_would_spill_over_is_fitted_too(approved_under, qa):
    report = issue_report([approved_under(deviations="", remarks="a\n" * 16)], by=qa)
    assert character_count(report.content["blocks"]) < SHORT_REPORT_CHARACTERS
    assert not is_one_page(as_pdf(report.content | {"fits_one_page": False}, None, timezone.now()))
    assert is_one_page(bytes(report.pdf.content))


def test_a_result_below_the_limit_is_printed_as_entered(approved_under, qa):
    text = printed(issue_report([approved_under(sulfur_analysis_pct="<0.010")], by=qa))
    assert "Sulfur, analysis sample Sad <0.010" in text
    assert "half of this limit was used" in text


def test_gost_s_report_gives_the_bomb_value(approved_under, qa):
    gost, iso = (
        printed(issue_report([approved_under(method)], by=qa)) for method in ("gost-33106", "iso-1928")
    )
    assert "24 950 24 873" in gost  # 25 000 J less 50 J of fuse, before the acids
    assert "24 950" not in iso


def test_it_says_that_the_result_is_the_instrument_s(sample, calibration, analyst, qa):
    for gross_j_g in ("24900", "24940"):
        record_run(
            by=analyst, sample=sample, bomb=calibration.bomb, mass_g="1.02", instrument_gross_j_g=gross_j_g
        )
    text = printed(issue_report([records.approve(sample, analyst, qa)], by=qa))
    assert "Runs 1, 2: The gross value of this run was calculated by the instrument." in text
    assert "1.02 24 900 24 900" in text
    assert "corrected temperature rise" not in text


def test_it_tells_weighed_figures_from_supplied_ones(customer, calibration, analyst, qa):
    sources = {"moisture_total": {"kind": "subcontractor", "detail": "Other Lab"}}
    sample = burned_under("iso-1928", analyst, customer, calibration.bomb, ash_dry_pct=None, sources=sources)
    for empty_g, loaded_g, ash_g in (("18.2044", "19.2071", "18.3436"), ("17.1000", "18.1000", "17.2388")):
        masses = {"empty_g": empty_g, "loaded_g": loaded_g, "heated_g": [ash_g, ash_g]}
        record_weighing(by=analyst, sample=sample, quantity="ash", temperature_c="815", **masses)
    text = printed(issue_report([records.approve(sample, analyst, qa)], by=qa))
    assert "Ad 14.16 determined here" in text  # the mean of 13.8825 and 13.88, over 0.98
    assert "determined here: method not stated; at 815 °C" in text
    assert "determined by a subcontractor: Other Lab" in text
