"""The findings about weighings. Their `where` is `weighings.<index>` or `determinations.<quantity>`."""

from calorimetry.findings import ERROR, NOTE, WARNING, Rule
from calorimetry.text import gettext_noop

TOPIC = "weighings"  # no clause: the standards leave these determinations to the laboratory's procedure

UNFINISHED = Rule(
    "weighing-unfinished", ERROR, TOPIC, gettext_noop("A mass is missing. Finish this dish, or discard it.")
)
STILL_CHANGING = Rule(
    "constant-mass",
    ERROR,
    TOPIC,
    gettext_noop(
        "The last heating changed the mass by %(change)s mg, more than the limit of %(limit)s mg. "
        "Heat and weigh the dish again."
    ),
)
HEATED_ONCE = Rule(
    "constant-mass-unchecked",
    WARNING,
    TOPIC,
    gettext_noop("One heating does not show that the mass is constant. Heat and weigh the dish again."),
    reportable=True,
)
MASS_ROSE = Rule(
    "mass-rose",
    NOTE,
    TOPIC,
    gettext_noop("The mass rose on heating, so the weighing before the rise is used."),
)
NO_LOSS = Rule(
    "no-loss",
    WARNING,
    TOPIC,
    gettext_noop("The dish lost no mass on heating, so the loss is taken as zero. Check its masses."),
)
TEMPERATURE_UNUSUAL = Rule(
    "oven-temperature",
    WARNING,
    TOPIC,
    gettext_noop("%(temperature)s °C is outside the usual %(low)s to %(high)s °C. Check the temperature."),
)
ENTERED_TWICE = Rule(
    "weighing-repeated",
    ERROR,
    TOPIC,
    gettext_noop("This dish is entered twice with the same masses. Discard one of the two entries."),
)
SAME_MASSES = Rule(
    "weighing-repeated",
    WARNING,
    TOPIC,
    gettext_noop("Another dish has exactly the same masses. Check that one dish was not entered twice."),
)

DISH_MISSING = Rule(
    "dish-missing",
    WARNING,
    TOPIC,
    gettext_noop("Dishes that count: %(count)s. The procedure needs %(needed)s. Weigh another dish."),
    reportable=True,
)
DISAGREE = Rule(
    "dishes-disagree",
    ERROR,
    TOPIC,
    gettext_noop(
        "The dishes differ by %(range)s %%, more than the limit of %(limit)s %%. Weigh another dish."
    ),
)
SCATTERED = Rule(
    "dishes-scattered",
    WARNING,
    TOPIC,
    gettext_noop(
        "The %(count)s dishes differ by %(range)s %%, more than the limit of %(limit)s %%. "
        "Their mean is taken. Check that the sample is well mixed."
    ),
    reportable=True,
)
ASH_TEMPERATURE_MISSING = Rule(
    "ash-temperature-missing",
    NOTE,
    TOPIC,
    gettext_noop("The ashing temperature is not recorded. Ash depends on it, so enter it for the report."),
)
ASH_TEMPERATURES_DIFFER = Rule(
    "ash-temperatures-differ",
    ERROR,
    TOPIC,
    gettext_noop(
        "The dishes were ashed at %(low)s °C and at %(high)s °C, so they are not duplicates. "
        "Correct the temperature, or discard the dishes that were ashed at the wrong one."
    ),
)
MOISTURE_NEEDED = Rule(
    "volatiles-need-moisture",
    WARNING,
    TOPIC,
    gettext_noop("Volatile matter needs the moisture in the analysis sample. Weigh it or enter it."),
)
IMPOSSIBLE = Rule(
    "weighed-impossible",
    ERROR,
    TOPIC,
    gettext_noop("The result is %(result)s %%, which is impossible. Check the masses and the moisture."),
)
STAGE_MISSING = Rule(
    "moisture-stage-missing",
    WARNING,
    TOPIC,
    gettext_noop(
        "Total moisture in two stages needs both the air-drying loss and the moisture left after it. "
        "Weigh the other stage."
    ),
)
ROUTES_DIFFER = Rule(
    "total-moistures-differ",
    WARNING,
    TOPIC,
    gettext_noop(
        "One stage gives %(one)s %% and two stages give %(two)s %%. The result of one stage is used. "
        "Check both."
    ),
)
_TYPED = gettext_noop(
    "%(typed)s %% was entered, but the weighings give %(weighed)s %% on the same basis. "
    "The weighed figure is used. Correct or remove the entered one."
)
TYPED_DIFFERS = Rule("typed-differs", WARNING, TOPIC, _TYPED)
TYPED_DIFFERS_SLIGHTLY = Rule("typed-differs", NOTE, TOPIC, _TYPED)
FAR_FROM_FIRING = Rule(
    "moisture-far-from-firing",
    WARNING,
    "moisture-timing",
    gettext_noop(
        "Days between the weighing for moisture and a firing: %(days)s. The limit is %(limit)s. "
        "Check that the sample was kept in a closed container, or determine the moisture again."
    ),
)

# The errors that further weighing puts right.
WAITING_CODES = frozenset(rule.code for rule in (UNFINISHED, STILL_CHANGING, DISAGREE))
