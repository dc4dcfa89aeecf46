from calorimetry import validate
from lab.display.figure_names import figure_name


def test_every_figure_of_the_validation_record_has_a_name():
    assert [row.figure for row in validate() if figure_name(row.figure) == row.figure] == []
    assert figure_name("calibration.runs.0.rise_k") == "Calibration run 1: Corrected rise θ, K"
    assert figure_name("values.net_p.dry.reported.cal_g") == (
        "Net calorific value at constant pressure, dry, cal/g, as reported"
    )
