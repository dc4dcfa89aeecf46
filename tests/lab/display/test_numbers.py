import pytest
from django.core.exceptions import ValidationError
from django.utils import translation

from calibration.observations import OBSERVATIONS
from lab.display.numbers import format_number, parse_number
from lab.entered_values import AnalysisEntry, Catalogue, Entry
from lab.models import Laboratory


@pytest.mark.parametrize(
    ("typed", "kept"),
    [("1,0434", "1.0434"), (" 1.0400 ", "1.0400"), ("26 454", "26454"), ("−0,5", "-0.5"), (".5", "0.5")],
)
def test_a_number_keeps_its_digits(typed, kept):
    assert str(parse_number(typed)) == kept


@pytest.mark.parametrize("typed", ["NaN", "inf", "1,234.5", "1.2.3", "1 2", "1_000", "1e999", "", "٣", True])
def test_what_is_not_plainly_a_number_is_refused(typed):
    with pytest.raises(ValidationError):
        parse_number(typed)


def test_numbers_are_shown_in_the_readers_notation():
    assert [format_number(24995.04, 1), format_number(8961, 0), format_number(-0.001, 1)] == [
        "24\u202f995.0",
        "8961",
        "0.0",
    ]
    with translation.override("ru"):
        assert format_number("-1.0400") == "−1,0400"


def test_a_value_in_another_unit_replaces_the_old_one():
    stored = {"mass_g": "1.0", "fuse_j": "56", "naoh_ml": "5"}
    assert OBSERVATIONS.merged(stored, {"fuse_cal": "13,40", "naoh_ml": None}) == {
        "mass_g": "1.0",
        "fuse_cal": "13.40",
    }


def test_a_form_takes_the_laboratorys_units_unless_a_value_was_entered_in_another():
    laboratory = Laboratory(energy_unit="cal", temperature_unit="f", pressure_unit="atm", value_unit="btu_lb")
    keys = ["mass_g", "rise_k", "initial_c", "fuse_j", "wire_j_cm", "aid_j_g", "oxygen_mpa"]
    shown = [OBSERVATIONS.by_key[key].key_in({}, laboratory) for key in keys]
    assert shown == ["mass_g", "rise_f", "initial_f", "fuse_cal", "wire_cal_cm", "aid_btu_lb", "oxygen_atm"]
    assert OBSERVATIONS.by_key["fuse_j"].key_in({"fuse_j": "56"}, laboratory) == "fuse_j"


def test_an_analysis_below_a_detection_limit_is_kept_as_entered():
    entry = AnalysisEntry("sulfur_dry_pct", "Sulfur")
    catalogue, field = Catalogue(entry), entry.form_field(entry.key)
    stored = catalogue.merged({}, {entry.key: field.clean(" < 0,010")})
    assert stored == catalogue.as_case(stored) == catalogue.as_initial(stored) == {entry.key: "<0.010"}
    with translation.override("ru"):
        assert list(catalogue.shown(stored)) == [("Sulfur", "<0,010 %")]
    for wrong in ("<0", "<-1", "<", "<<1", ">5"):
        with pytest.raises(ValidationError):
            field.clean(wrong)


def test_a_flag_can_tell_no_from_not_stated():
    entry = Entry("moist", "Moist", flag=True, keeps_no=True)
    field = entry.form_field("moist")
    stored = [
        Catalogue(entry).merged({}, {"moist": field.clean(sent)}) for sent in ("true", "on", "false", "")
    ]
    assert stored == [{"moist": True}, {"moist": True}, {"moist": False}, {}]
    assert not field.has_changed(False, "false") and field.has_changed(None, "false")
    assert Entry("plain", "Plain", flag=True).stored(False) is None
