"""Each item that the standards ask of a report, checked against the PDF's text.

By hand: the runs give 25 000 and 25 040 J, less 50 J of fuse, 30 J of nitric acid and 94.1 × 0.5 J for
sulfur: 24 873 and 24 913 J/g. Their mean over 0.98 is 25 401 J/g dry. Less 212 × 4 and 0.8 × 8.5 that is
24 546 J/g net, and times 0.9 less 24.43 × 10 it is 21 847 J/g as received.
"""

import re
from datetime import timedelta

import pytest
from django.utils import timezone

from lab.audit import chain
from lab.models import Laboratory
from reports.services.issuing import issue_report
from reports.services.specifications import add_specification
from samples.services.customers import update_customer
from samples.services.runs import discard_run
from tests.reports.support import burned_under, pages_of, printed
from tests.support import records

ISO_13 = {  # also for ASTM and CANMET, which have no such clause
    "iso-1928": ("ISO 1928:2020", "J/g", "25 400", "21 850"),
    "en-14918": ("EN 14918:2009", "MJ/kg", "25.40", "21.85"),
    "gost-33106": ("GOST 33106-2014", "kJ/kg", "25 400", "21 850"),
    "astm-e711": ("ASTM E711-87", "Btu/lb", "10 920", "9390"),
    "canmet-78-59": ("CANMET ERP/ERL 78-59", "cal/g", "6067", "5218"),
}


def day(days_ago=0, form="%Y-%m-%d"):
    return f"{timezone.now() - timedelta(days=days_ago):{form}}"


def lacking(text, items):
    return {item: wanted for item, wanted in items.items() if wanted not in text}


@pytest.mark.parametrize("method", ISO_13)
def test_iso_1928_clause_13_and_iso_17025_under_each_method(method, approved_under, qa):
    sample = approved_under(method)
    report = issue_report([sample], by=qa, language="en")
    text, (standard, unit, gross_dry, net_as_received) = printed(report), ISO_13[method]
    # GOST also gives the bomb value: 10 000 θ less the fuse's 50 J
    first_bomb, second_bomb = ("24 950 ", "24 990 ") if method == "gost-33106" else ("", "")

    assert re.search(rf"Gross calorific value at constant volume.*?Dry basis\D+{gross_dry}\s±", text.flat)
    assert re.search(
        rf"Net calorific value at constant pressure.*?As received\D+{net_as_received}\s±", text.flat
    )
    assert not lacking(
        text,
        {
            "13 a) the sample": f"Sample {sample.number}",
            "13 b) the standard": f"Method {standard}",
            "7.8.2.1 a) title": f"Test report {report.number}",
            "b) the laboratory": "Test laboratory 1 Example Road, Exampleton",
            "c) place": "Place of testing the laboratory's address above",
            "d) end": f"End of test report {report.number}",
            "e) customer": "Customer Example Power 2 Example Street",
            "e) contact": "Contact fuel@example.org",
            "g) description": "Description Bituminous coal",
            "g) reference": "Customer's reference Lot 77",
            "g) condition": "Condition on receipt Sealed, intact",
            "h) sampling": f"Date of sampling {day(5)}",
            "h) receipt": f"Date of receipt {day(3)}",
            "i) test": f"Date of test {day()}",
            "j) issue": f"Date of issue {day()}",
            "k) who sampled": "Sampled by not stated",
            "k) how": "Sampling procedure ISO 18283",
            "l) only the item": "The results relate only to the items tested.",
            "m) unit": f"Symbol {unit}",
            "n) deviations": "Deviations from the method Ground to 0.25 mm",
            "o) authorised": f"Results authorised by Test qa, by electronic signature on {day()}",
            "7.8.2.2 the customer's data": "1.50 supplied by the customer",
            "7.8.2.2 disclaimer": "not responsible for the customer's data",
            "7.8.2.2 as received": "they apply to the sample as received",
            "7.8.3.1 c) uncertainty": f"U, {unit}",
            "7.8.3.1 c) coverage": "coverage factor k, for a probability of about 95 %",
            "C.5 first run": f"1.0000 2.5000 10 000.0 50.0 0.0 30.0 47.0 {first_bomb}24 873",
            "C.5 second run": f"1.0000 2.5040 10 000.0 50.0 0.0 30.0 47.0 {second_bomb}24 913",
        },
    )
    pages = pages_of(report.pdf.content)
    for number, page in enumerate(pages, 1):  # 7.8.2.1 d)
        assert report.number in page
        assert f"Page {number} of {len(pages)}" in page


def test_en_14918_clause_13(approved_under, qa):
    sample = approved_under("en-14918", fuel="Wood pellets")
    assert not lacking(
        printed(issue_report([sample], by=qa)),
        {
            "a) laboratory": "Test laboratory",
            "a) date": f"Date of test {day()}",
            "b) biofuel": "Fuel Wood pellets",
            "b) sample": sample.number,
            "c)": "EN 14918:2009",
            "d) 1": "Dry basis qV,gr,d 25.40",
            "d) 2": "Dry basis qp,net,d 24.55",
            "d) 3": "As received qp,net,ar 21.85",
            "e) H": "Hydrogen, dry basis Hd 4.00 measured: ISO 16948",
            "e) O": "Oxygen, dry basis Od 7.00 calculated: by difference",
            "e) N": "Nitrogen, dry basis Nd 1.50 supplied by the customer",
            "e) S": "Sulfur, dry basis Sd 0.51 measured: ISO 16994",
            "f)": "Unusual features Smelled of diesel",
        },
    )


def test_gost_33106_clause_13_in_russian_with_its_symbols_and_decimal_commas(approved_under, qa):
    sample = approved_under("gost-33106", fuel="Щепа", remarks="Запах дизеля")
    report = issue_report([sample], by=qa)
    assert not lacking(
        printed(report),
        {
            "title": f"Протокол испытаний № {report.number}",
            "a) laboratory": "Test laboratory",
            "a) date": f"Дата испытания {day(form='%d.%m.%Y')}",
            "b) biofuel": "Топливо Щепа",
            "b) sample": f"Проба {sample.number}",
            "c)": "ГОСТ 33106-2014",
            "d) units": "кДж/кг U, кДж/кг ккал/кг",
            "d) 1": "Сухое состояние Qd s,V 25 400",
            "d) 2": "Сухое состояние Qd i,p 24 550",
            "d) 3": "Рабочее состояние Qr i,p 21 850",
            "moisture": "Wr t 10,00",
            "e) H": "Водород, сухое состояние Hd 4,00 измерено: ISO 16948",
            "e) O": "Кислород, сухое состояние Od 7,00 рассчитано",
            "e) N": "Азот, сухое состояние Nd 1,50 данные заказчика",
            "e) S": "Сера, сухое состояние Sd 0,51 измерено: ISO 16994",
            "f)": "Особенности испытания Запах дизеля",
            "C.5": "1,0000 2,5000 10 000,0 50,0",
        },
    )


def test_default_contents_name_their_annex(approved_under, qa):
    unmeasured = dict.fromkeys(["hydrogen_dry_pct", "oxygen_dry_pct", "nitrogen_dry_pct"])
    sample = approved_under("en-14918", default_composition="wood-stem", **unmeasured)
    text = printed(issue_report([sample], by=qa))
    assert "typical value (EN 14918:2009, annex H): Stem wood" in text
    assert "Default values are used in place of analyses." in text


def test_an_analysts_own_default_is_not_put_down_to_the_annex(approved_under, qa):
    sample = approved_under(sources={"hydrogen": {"kind": "default", "detail": "Usual for this seam"}})
    text = printed(issue_report([sample], by=qa))
    assert "4.00 typical value 1)" in text
    assert "1) typical value: Usual for this seam." in text


def test_it_follows_the_customers_unit_and_language(approved, customer, qa):
    update_customer(customer, by=qa, report_unit="kwh_kg", report_language="ru")
    text = printed(issue_report([approved], by=qa))
    assert "Обозначение кВт·ч/кг U, кВт·ч/кг Дж/г" in text
    assert "Рабочее состояние qp,net,MT 6,07" in text


def test_it_tells_of_warnings_and_discarded_runs_but_gives_no_advice(customer, calibration, analyst, qa):
    sample = burned_under("iso-1928", analyst, customer, calibration.bomb)
    discard_run(sample.runs.get(number=1), by=analyst, evidence="soot")
    sample = records.burn(sample, analyst, calibration.bomb, "2.5020", oxygen_mpa="2.5")
    text = printed(issue_report([records.approve(sample, analyst, qa)], by=qa))
    assert "Run 1 was discarded: Soot in the bomb" in text
    assert "Run 3: The oxygen pressure was 2.5" in text
    assert "Check the filling" not in text
    assert "24 873" not in text


def test_each_specification_in_force_gets_a_statement_with_its_rule(approved, customer, qa):
    net = {"by": qa, "customer": customer, "kind": "net_p", "basis": "as_received", "unit": "kwh_kg"}
    add_specification(name="Contract A", minimum="4.6", **net)
    add_specification(name="Contract B", minimum="6.06", rule="guarded", **net)
    add_specification(name="Contract C", minimum="5", maximum="6.0", fuel="coal", **net)
    add_specification(name="For pellets", minimum="4.6", fuel="Pellets", **net)
    add_specification(name="Expired", minimum="4.6", is_active=False, **net)

    text = printed(issue_report([approved], by=qa))

    assert re.search(r"at least 4.6 kWh/kg \(6.07 ± 0.0\d\) kWh/kg simple Conforms", text.flat)
    assert re.search(r"at least 6.06 kWh/kg \S+ ± \S+ kWh/kg guarded Inconclusive", text.flat)
    assert re.search(r"5 to 6.0 kWh/kg \S+ ± \S+ kWh/kg simple Does not conform", text.flat)
    assert "Simple acceptance: a result conforms" in text
    assert "Guarded acceptance: a result conforms" in text
    assert "For pellets" not in text
    assert "Expired" not in text


def test_the_sheet_and_further_values_are_optional(approved_under, qa):
    plain = printed(issue_report([approved_under()], by=qa))
    full = printed(issue_report([approved_under()], by=qa, with_sheet=True, with_all_values=True))
    for extra in ("(10000 × 2.5 − 50 − 0 − 30 − 47.05) / 1", "Net calorific value at constant volume"):
        assert extra in full
        assert extra not in plain


def test_it_says_when_the_signer_did_the_work_and_when_the_data_is_simulated(burned, qa):
    Laboratory.objects.update(allow_own_approval=True, is_demo=True)
    text = printed(issue_report([records.approve(burned, qa, qa)], by=qa))
    assert "there was no independent review" in text
    assert "Simulated data" in text


def test_it_quotes_its_link_and_the_head_of_the_audit_chain(approved, qa):
    head = chain.seal()
    report = issue_report([approved], by=qa)
    assert head.position > 0
    assert f"Head of the audit chain: {head}" in printed(report)
    assert report.public_url in printed(report)
