"""Findings about a trace as release 0.1 worded them. Stored results hold them, so they stay translated."""

from calorimetry.text import gettext_noop

RELEASE_0_1 = (
    gettext_noop(
        "The cooling constant is %(run)s per min, but %(usual)s per min in the calibration, "
        "which is more than 3 %% apart. Check the stirrer, the lid and the jacket."
    ),
    gettext_noop(
        "This way to the temperature rise needs readings before the firing and after the main period. "
        "Add them, or correct the two times."
    ),
)
