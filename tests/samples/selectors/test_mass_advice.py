"""The adviser must never build on a slip, nor propose more heat than the bomb may take."""

import pytest

from tests.support import records

BOMB_LIMIT_J = 100 * 300  # ISO 1928 annex F: 100 J for each ml


def advice(api, sample, bomb, **query):
    return api.get(f"/api/v1/samples/{sample.pk}/advice/", {"bomb": bomb.pk} | query)


def test_a_mistyped_mass_gives_no_advice_for_its_sample_or_the_next(sample, calibration, analyst, api_of):
    records.burn(sample, analyst, calibration.bomb, "2.5", mass_g="10.021")
    for each in (sample, records.make_sample(analyst, sample.customer)):
        assert advice(api_of(analyst), each, calibration.bomb).json()["errors"][0]["field"] == "expected_j_g"


def test_it_falls_back_on_the_last_plausible_run(sample, calibration, analyst, api_of):
    records.burn(sample, analyst, calibration.bomb, "2.5")
    records.burn(sample, analyst, calibration.bomb, "2.501", mass_g="10.021")
    given = advice(api_of(analyst), sample, calibration.bomb).json()
    assert given["expected_j_g"] == pytest.approx(24_873, abs=1)
    assert given["mass_g"] * 24_873 < BOMB_LIMIT_J


def test_a_small_bomb_gets_less(sample, calibration, analyst, api_of):
    calibration.bomb.volume_ml = 240
    calibration.bomb.save()
    given = advice(api_of(analyst), sample, calibration.bomb, expected_j_g=25_000).json()
    assert given["mass_max_g"] * 25_000 <= 24_000
