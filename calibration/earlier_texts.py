"""Findings as release 0.1 worded them. Stored results hold these texts, so they must stay translatable."""

from calorimetry import gettext_noop

TEXTS = (
    gettext_noop(
        "No calibration accepted for %(method)s covers this calorimeter and bomb at this time. "
        "Have a series accepted; a fuel burned before its last run must be burned again."
    ),
    gettext_noop(
        "Calibration %(id)s rests on benzoic acid lot %(lot)s, which has been recalled. "
        "Recalibrate with another lot."
    ),
    gettext_noop(
        "A newer series, calibration %(id)s, failed. Make sure that its cause does not bear on fuel runs."
    ),
    gettext_noop(
        "Without its standard deviation and number of runs, this calibration cannot be held against "
        "a method's limits. Check them in its original record."
    ),
)
