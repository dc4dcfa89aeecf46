from calorimetry import UNITS, validate
from lab.display.figure_names import figure_name
from lab.units import ValueUnit


def test_every_figure_of_the_validation_record_has_a_name():
    assert [row.figure for row in validate() if figure_name(row.figure) == row.figure] == []
    assert figure_name("calibration.runs.0.rise_k") == "Calibration run 1: Corrected rise θ, K"
    assert figure_name("values.net_p.dry.reported.cal_g") == (
        "Net calorific value at constant pressure, dry, cal/g, as reported"
    )


def test_every_reported_unit_can_be_chosen():
    assert dict(ValueUnit.choices) == {key: unit.label for key, unit in UNITS.items()}
