"""A standard states everything, and each finding cites the standard in use."""

from dataclasses import fields, replace

import pytest

from calorimetry import METHODS, STANDARDS, Limits, Standard, calculate_case
from calorimetry.standards import iso
from tests.calorimetry.cases import ASTM, CANMET, EN, GOST, IS, ISO, ISO_READINGS, fuel

ISO_FIELDS = {field.name: getattr(iso.STANDARD, field.name) for field in fields(Standard)}


@pytest.mark.parametrize("name", ISO_FIELDS)
def test_no_part_can_be_left_out(name):
    with pytest.raises(TypeError, match=name):
        Standard(**{key: value for key, value in ISO_FIELDS.items() if key != name})


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"clauses": {key: "1" for key in iso.CLAUSES if key != "net-p"}}, "clause on net-p"),
        ({"clauses": {"gross": "1"}, "borrows_clauses_from": iso.STANDARD}, "clause on calibration"),
        ({"clauses": iso.CLAUSES | {"repetability": "1"}}, "repetability"),
        ({"limits": Limits(calibration_sd_pct=0.2)}, "limit for duplicates"),
        ({"limits": Limits(repeatability_j_g=120)}, "scatter"),
        ({"acid_routes": ("canmet",)}, "acid table"),
        ({"report": replace(iso.REPORT, units=("btu",))}, "btu"),
        ({"report": replace(iso.REPORT, required_values=(("net", "dry"),))}, "net"),
    ],
)
def test_a_gap_or_a_misspelling_fails_on_loading(changes, said):
    with pytest.raises(ValueError, match=said):
        replace(iso.STANDARD, **changes)


def test_the_methods_keep_their_order():
    assert list(METHODS)[:6] == [ISO, IS, EN, GOST, ASTM, CANMET]


@pytest.mark.parametrize(
    ("method", "run", "code", "clause"),
    [
        (ISO, {"reference_c": 37}, "reference-temperature-range", "ISO 1928:2020, C.2"),
        (IS, {"reference_c": 32}, "reference-temperature-quoted", "IS 1350 (Part 2):2022, C.2"),
        (ISO, {"main_period_min": 11}, "main-period-long", "ISO 1928:2020, B.4.2"),
        (GOST, {"main_period_min": 11}, "main-period-long", "GOST 33106-2014, 6.2.3 and B.4.2"),
        (
            EN,
            {"main_period_min": 11, "calorimeter": {"rise_method": "adiabatic"}},
            "main-period-long",
            "EN 14918:2009, A.4",
        ),
        (ISO, {}, "replicate-missing", "ISO 1928:2020, 10.2"),
        (ISO, {"discarded": "soot"}, "run-discarded", "ISO 1928:2020, 8.5.1"),
        (ASTM, {"discarded": "soot"}, "run-discarded", "ASTM E711-87, 11.8"),
        *(
            (
                method,
                {"fired_on": "2026-05-02", "calibration": {"due_on": "2026-05-01"}},
                "calibration-expired",
                clause,
            )
            for method, clause in (
                (EN, "EN 14918:2009, 9.8"),
                (ASTM, "ASTM E711-87, 10.3"),
                (CANMET, "CANMET ERP/ERL 78-59 (TR), method of determination"),
            )
        ),
    ],
)
def test_the_clause_of_a_finding(method, run, code, clause):
    findings = calculate_case(fuel(method, **run))["findings"]
    assert {each["clause"] for each in findings if each["code"] == code} == {clause}


def test_gost_has_no_clause_b5():
    steps = calculate_case(fuel(GOST, trace={"readings": ISO_READINGS}))["steps"]
    clauses = {step["clause"] for step in steps}
    assert "GOST 33106-2014, 8.6.2" in clauses
    assert not [clause for clause in clauses if "B.5" in clause]


@pytest.mark.parametrize(
    ("family", "name", "basis", "symbol"),
    [
        ("iso", "net_p", "as_received", "q_{p,net,M_{T}}"),
        ("en", "net_p", "as_received", "q_{p,net,ar}"),
        ("en", "gross_v", "analysis", "q_{V,gr}"),
        ("en", "moisture_analysis", "analysis", "M_{ad}"),
        ("gost", "gross_v", "dry", "Q_{s,V}^{d}"),
        ("gost", "moisture_total", "as_received", "W_{t}^{r}"),
    ],
)
def test_symbols(family, name, basis, symbol):
    assert STANDARDS[family].symbol(name, basis) == symbol
