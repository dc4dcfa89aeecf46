"""Finding slips of typing, unit and basis. The checks are ours: no standard has them."""

from calorimetry.plausibility.check import check_plausibility, is_plausible_gross, is_plausible_run

__all__ = ["check_plausibility", "is_plausible_gross", "is_plausible_run"]
