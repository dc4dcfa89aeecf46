"""Each method's limits, tried just inside and just outside."""

from datetime import date, timedelta

import pytest

from calorimetry import METHODS, calculate_case
from tests.calorimetry.cases import ASTM, CANMET, EN, GOST, IS, ISO, fuel, raised, replicates, series

ISO_LIKE = (ISO, IS, EN, GOST)


@pytest.mark.parametrize(
    ("key", "designation", "fuel_word", "unit", "sieve_mm"),
    [
        (ISO, "ISO 1928:2020", "Coal", "j_g", 0.212),
        (IS, "IS 1350 (Part 2):2022", "Coal", "j_g", 0.212),
        (EN, "EN 14918:2009", "biofuel", "mj_kg", 1.0),
        (GOST, "GOST 33106-2014", "biofuel", "j_g", 1.0),
        (ASTM, "ASTM E711-87", "Refuse", "btu_lb", 0.5),
        (CANMET, "CANMET ERP/ERL 78-59 (TR)", "oils", "cal_g", None),
    ],
)
def test_what_a_method_is(key, designation, fuel_word, unit, sieve_mm):
    method = METHODS[key]
    assert (method.designation, method.usual_unit, method.sieve_mm) == (designation, unit, sieve_mm)
    assert fuel_word in method.fuel


@pytest.mark.parametrize(
    ("method", "fit", "needed"),
    [(m, fit, n) for m in ISO_LIKE for fit, n in (("constant", 5), ("linear", 8))]
    + [(ASTM, "constant", 10), (CANMET, "constant", 10)],
)
def test_runs_of_a_series(method, fit, needed):
    def output(count):
        rises_k = [2 + 0.15 * index for index in range(count)]
        return calculate_case(series(method, [10_000] * count, rises_k=rises_k, fit=fit))

    assert output(needed)["calibration"]["acceptable"]
    assert not output(needed - 1)["calibration"]["acceptable"]
    assert raised(output(needed - 1))["calibration-too-few-runs"] == "error"


@pytest.mark.parametrize(
    ("method", "limit_j_k"), [*((method, 20) for method in ISO_LIKE), (ASTM, 15.1), (CANMET, 4 * 4.1868)]
)
def test_scatter_of_a_series(method, limit_j_k):
    def with_sd(sd_j_k):
        return series(method, [10_000 - sd_j_k, 10_000 + sd_j_k] * 5 + [10_000])

    assert "calibration-scatter" not in raised(with_sd(limit_j_k))
    assert raised(with_sd(limit_j_k + 0.01))["calibration-scatter"] == "error"


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("method", "limit_j_k"), [(ISO, 25), (IS, 25), (EN, 15), (GOST, 15), (ASTM, 15), (CANMET, 15)]
)
def test_shift_from_the_previous_mean(method, limit_j_k, sign):
    def shifted(by_j_k, **keys):
        return raised(series(method, [10_000 + sign * by_j_k] * 10, previous_j_k=10_000, **keys))

    assert "calibration-shift" not in shifted(limit_j_k)
    assert shifted(limit_j_k + 0.1)["calibration-shift"] == "warning"
    assert "calibration-shift" not in shifted(100, equipment_changed=True)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("last_run", "due", "after"),
    [
        ("2026-08-31", "2027-02-28", "2027-03-01"),
        ("2027-08-31", "2028-02-29", "2028-03-01"),
        ("2026-01-15", "2026-07-15", "2026-07-16"),
    ],
)
def test_a_calibration_holds_through_six_calendar_months(method, last_run, due, after):
    calibration = series(method, [10_000] * 10, run={"fired_on": last_run})["calibration"]

    def fired(day):
        return calculate_case(fuel(method, fired_on=day) | {"calibration": calibration})

    assert fired(due)["calibration"]["due_on"] == due
    assert "calibration-expired" not in raised(fired(due))
    assert raised(fired(after))["calibration-expired"] == "error"


def test_stored_figures_may_state_their_last_day():
    assert "calibration-expired" in raised(fuel(fired_on="2026-05-02", calibration={"due_on": "2026-05-01"}))


@pytest.mark.parametrize(("days", "warned"), [(2, True), (3, False), (5, False), (6, True)])
def test_an_astm_series_takes_three_to_five_days(days, warned):
    case = series(ASTM, [10_000] * 10, run={"fired_on": "2026-03-02"})
    case["calibration"]["runs"][-1]["fired_on"] = str(date(2026, 3, 1) + timedelta(days))
    assert ("calibration-days" in raised(case)) is warned


@pytest.mark.parametrize(
    ("method", "mass_g", "severity"),
    [(m, g, s) for m in (ASTM, CANMET) for g, s in ((0.89, "warning"), (0.9, None), (1.3, None))]
    + [(ASTM, 1.31, "warning"), (ISO, 0.7, None), (ISO, 0.5, "note")],
)
def test_mass_of_a_pellet(method, mass_g, severity):
    assert raised(series(method, [10_000], run={"mass_g": mass_g})).get("pellet-mass") == severity


@pytest.mark.parametrize(
    ("method", "run", "code"),
    [
        (method, {"oxygen_mpa": mpa}, code)
        for method in ISO_LIKE
        for mpa, code in [
            (2.79, "oxygen-pressure"),
            (2.8, None),
            (3.2, None),
            (3.3, "oxygen-pressure"),
            (3.31, "oxygen-overfilled"),
        ]
    ]
    + [
        (ASTM, {"oxygen_atm": 20}, None),
        (ASTM, {"oxygen_atm": 30}, None),
        (ASTM, {"oxygen_atm": 19}, "oxygen-pressure"),
        (ASTM, {"oxygen_atm": 31}, "oxygen-overfilled"),
        (CANMET, {"oxygen_atm": 30}, None),
        (CANMET, {"oxygen_atm": 25}, "oxygen-pressure"),
    ],
)
def test_oxygen_pressure(method, run, code):
    output = calculate_case(fuel(method, **run))
    assert {"oxygen-pressure", "oxygen-overfilled"} & set(raised(output)) == {code} - {None}
    assert output["runs"][0]["counts"] is (code != "oxygen-overfilled")


@pytest.mark.parametrize("method", METHODS)
def test_only_astm_accepts_a_single_run(method):
    assert raised(fuel(method)).get("replicate-missing") == (None if method == ASTM else "error")
    assert "replicate-missing" not in raised(replicates(method, 25_000, 25_010))


@pytest.mark.parametrize(
    ("method", "clause"),
    [(ISO, "ISO 1928:2020, 10.4.2"), (EN, "EN 14918:2009, 10.3.2"), (GOST, "GOST 33106-2014, 10.3.2")],
)
def test_a_step_cites_its_own_standard(method, clause):
    steps = {step["id"]: step for step in calculate_case(fuel(method))["steps"]}
    assert steps["runs.0.gross_j_g"]["clause"] == clause


def test_a_derived_method_has_its_own_designation_and_limits():
    method = {"based_on": EN, "designation": "Lab method 7", "limits": {"repeatability_j_g": 140}}
    output = calculate_case(replicates(method, 20_000, 20_130))
    assert output["method"]["designation"] == "Lab method 7"
    assert output["method"]["limits"]["calibration_shift_pct"] == 0.15
    assert "repeatability" not in raised(output)
    assert "repeatability" in raised(replicates(EN, 20_000, 20_130))
