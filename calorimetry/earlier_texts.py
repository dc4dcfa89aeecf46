"""Texts that have been reworded. Stored results still hold them, so they stay in the message catalogue."""

from calorimetry.text import gettext_noop

RELEASE_0_1 = (
    gettext_noop(
        "Default values stand in for analyses. They hold for virgin biofuels only, never for blends."
    ),
    gettext_noop(
        "The titration gives less than no acid. Check the volumes and the strength of the titrants."
    ),
    gettext_noop("This way to the acid correction is not one of the method's own. State it as a deviation."),
    gettext_noop(
        "No heat of fuse, wire or ignition is given, so none is allowed for. Enter it, or 0 if there is none."
    ),
    gettext_noop(
        "%(symbol)s is taken to exclude what the moisture contains. "
        "Mark it as including that if it is an analyser's result on the moist sample."
    ),
    gettext_noop("The slope of the line does not differ significantly from zero. A constant would do."),
    gettext_noop("The runs span too little for a line. Burn pellets from 0.7 g to 1.3 g."),
)
