from decimal import Decimal

import pytest
from django.core.exceptions import ValidationError

from calibration.balances.print_lines import lines_after, read_mass


@pytest.mark.parametrize(
    ("line", "grams"),
    [
        ("S S     1.0434 g", "1.0434"),
        ("S     1.0434 g", "1.0434"),
        ("S S    1043.40 mg", "1.04340"),
        ("S S    1.31240 kg", "1312.40"),
        ("S S    -0.0002 g", "-0.0002"),
        ("+   1.0434 g  ", "1.0434"),
        ("N     +   1.0400 g  ", "1.0400"),
        ("+  1.043[4]g  ", "1.0434"),
        ("+  1.043[4] g  ", "1.0434"),
        ("ST,+001.0434  g", "1.0434"),
        ("ST;+001,0434  g", "1.0434"),
        ("ST,+001043.4 mg", "1.0434"),
        ("     1.0434 g", "1.0434"),
        ("     1.0434 g   NET", "1.0434"),
        ("1.0434 g NET", "1.0434"),
        ("     1.0434 g  00:00:15", "1.0434"),
        ("     1.0434 g  NET 14:02:15", "1.0434"),
    ],
)
def test_a_stable_line_gives_grams_with_all_digits_and_is_kept(line, grams):
    mass = read_mass(line + "\r\n")
    assert (str(mass), mass.line) == (grams, line)


@pytest.mark.parametrize(
    ("typed", "grams"),
    [
        ("1.0400", "1.0400"),
        (" 1,0434 ", "1.0434"),
        ("+1.04", "1.04"),
        ("1 312.4", "1312.4"),
        ("1e-3", "0.001"),
        (1.5, "1.5"),
        ("1043.4 mg", "1.0434"),
        ("1.0434g", "1.0434"),
    ],
)
def test_a_typed_mass_has_no_line(typed, grams):
    mass = read_mass(typed)
    assert (str(mass), mass.line) == (grams, "")


REFUSED = {
    "unstable": [
        *("S D     1.0434 g", "SD    1.0434 g", "US,+001.0434  g", "     1.0434 g ?", "  1.0434 g  ? NET"),
        *("+   1.0434    ", "+   1.0434", "N     +   1.0434    ", "+  1.043[4]   "),
    ],
    "overload": ["S +", "S -", "SI+", "OL,+9999999E+19", "OL,+999.9999  g", "   High  ", "Stat     Low"],
    "tare": ["T     +  21.4310 g  ", "G#    +  22.4335 g  ", "T S    21.4310 g", "   21.4310 g  T"],
    "busy": ["S I", "ES", "ET", "EL", "   Err  54", "Stat   Err 320", "  Cal.Ext.", "EC,E01"],
    "unit": ["QT,+00000012 PC", "S S     5.217 ct", "+    99.5 %  ", "    0.0368 oz", "1.2 Mg"],
    "invalid": [
        *("", "abc", "1.04 1.05", "S S  1.0434 g\r\nS S  1.0435 g", "S S  1.0434 gS S  1.0434 g"),
        *("1.02S S  1.0434 g", "X  1.0434 g", "S S  1.0434 g 7", "S S \x00 1.0434 g", "9" * 500, True),
    ],
}


@pytest.mark.parametrize(("code", "line"), [(code, line) for code in REFUSED for line in REFUSED[code]])
def test_any_other_line_is_refused_with_its_reason(code, line):
    with pytest.raises(ValidationError) as refusal:
        read_mass(line)
    assert refusal.value.code == code


def test_a_line_stays_until_its_mass_changes():
    line, stored = "S S     1.0400 g", {"mass_g": "1.0400"}
    lines = lines_after({}, {}, stored, {"mass_g": line})
    assert lines == {"mass_g": line}
    assert lines_after(lines, stored, stored, {"mass_g": Decimal("1.04")}) == lines
    assert lines_after(lines, stored, {"mass_g": "1.05"}, {"mass_g": "1.05"}) == {}
    assert lines_after(lines, stored, {}, {"mass_g": None}) == {}
