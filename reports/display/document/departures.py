"""Each departure from the method, in words for the customer: what happened, and no advice to the analyst."""

import re
from collections.abc import Iterable, Iterator

from django.utils.translation import gettext as _
from django.utils.translation import gettext_noop

from calorimetry.weighings.quantities import QUANTITY_LABELS
from lab.display.messages import worded
from lab.units import SI, Units

from .writer import Json

# By the finding's code. A text may use the finding's parameters.
DEPARTURES = {
    # The method
    "method-limit-looser": gettext_noop(
        "The laboratory applied a wider limit than %(standard)s does. "
        "%(limit_words)s: %(value)s %(unit_words)s, in place of %(usual)s."
    ),
    "method-designation": gettext_noop(
        "The method is called “%(designation)s”, but it does not follow %(standard)s in full."
    ),
    # The bomb and the firing
    "bomb-water-missing": gettext_noop("The bomb held no water, which the method asks for."),
    "bomb-water-amount": gettext_noop(
        "The bomb held %(water)s ml of water. The method asks for %(asked)s ml."
    ),
    "crucible-differs": gettext_noop("The crucible was of another material or mass than in the calibration."),
    "oxygen-pressure": gettext_noop(
        "The oxygen pressure was %(pressure)s MPa; the method asks for %(low)s to %(high)s MPa."
    ),
    "oxygen-differs": gettext_noop(
        "The oxygen pressure was %(run)s MPa, but %(usual)s MPa in the calibration."
    ),
    "bomb-water-differs": gettext_noop(
        "The bomb held %(run)s ml of water, but %(usual)s ml in the calibration."
    ),
    "aid-excess": gettext_noop(
        "Combustion aids gave %(share)s %% of the heat; the method allows %(limit)s %%."
    ),
    "reference-temperature-range": gettext_noop(
        "The calorimeter worked at %(temperature)s °C, more than 10 K from the method's 25 °C."
    ),
    "reference-temperature-differs": gettext_noop(
        "The calorimeter worked at %(run)s °C, but at %(usual)s °C in the calibration."
    ),
    # Corrections
    "ignition-missing": gettext_noop("The result is not corrected for the heat of ignition."),
    "wire-left-missing": gettext_noop(
        "The unburned ignition wire was not measured; all is taken to have burned."
    ),
    "acid-missing": gettext_noop("The result is not corrected for nitric acid, so it is slightly too high."),
    "sulfur-missing": gettext_noop("The sulfur content is not known, so the result is not corrected for it."),
    "acid-route-foreign": gettext_noop("The acid correction was not made as %(standard)s describes."),
    "acid-negative": gettext_noop("The titration of the bomb washings gave a negative acid correction."),
    "titre-too-small": gettext_noop(
        "The titration found less acid than the sulfur alone gives, so the acid correction is in doubt."
    ),
    "moisture-share-unstated": gettext_noop(
        "It is not known whether the hydrogen figure includes the hydrogen of the moisture. "
        "It is taken not to; if it does, the net values are too low."
    ),
    # The temperature rise
    "main-period-long": gettext_noop(
        "The temperature rise took %(length)s min; the method allows %(limit)s min."
    ),
    "thermometer-resolution": gettext_noop(
        "The temperatures were read to only %(step)s K; the method asks for 0.001 K."
    ),
    "adiabatic-drift": gettext_noop(
        "The calorimeter's temperature drifted by %(drift)s K/min, more than the method allows."
    ),
    "trace-gap": gettext_noop("A temperature reading is missing in the steep part of the rise."),
    "main-period-differs": gettext_noop(
        "The temperature rise was measured over %(run)s min, but over %(usual)s min in the calibration."
    ),
    "main-period-unfinished": gettext_noop(
        "The temperature was not yet steady when its final value was read."
    ),
    "trace-erratic": gettext_noop("Several faulty temperature readings were left out."),
    "thermometer-range": gettext_noop(
        "The thermometer was used outside its certified range of %(low)s to %(high)s °C."
    ),
    "stem-correction-missing": gettext_noop(
        "The temperature rise is not corrected for the part of the thermometer above the water."
    ),
    "drift-uncorrected": gettext_noop(
        "The final temperature drifted by %(drift)s K/min, and the result is not corrected for it."
    ),
    "drift-missing": gettext_noop("The temperature rise is not corrected for the calorimeter's drift."),
    "heat-exchange-missing": gettext_noop(
        "The temperature rise is not corrected for the heat exchanged with the calorimeter's jacket."
    ),
    "jacket-rise": gettext_noop(
        "The calorimeter's jacket warmed by %(rise)s K; the method allows %(limit)s K."
    ),
    # The runs together
    "repeatability": gettext_noop(
        "The runs differ by %(range)s J/g, which is more than the limit of %(limit)s J/g."
    ),
    "run-discarded-without-evidence": gettext_noop(
        "Its value (%(value)s J/g) was left out of the result without evidence of a faulty combustion."
    ),
    # The calibration
    "calibration-chosen": gettext_noop(
        "The laboratory chose calibration %(id)s in place of the one that applied at the time of the test."
    ),
    "calibration-shift-ignored": gettext_noop(
        "A later calibration differed by %(shift)s %% from the one used; the method allows %(limit)s %%."
    ),
    "calibration-range-unsupported": gettext_noop(
        "The temperature rise of %(rise)s K was outside the range that the calibration verified, "
        "%(low)s to %(high)s K."
    ),
    "departure-in-calibration": gettext_noop(
        "The runs of calibration %(id)s were not made or corrected in full as the method asks."
    ),
    "heat-out-of-range": gettext_noop(
        "The heat released was outside the range for which the calorimeter is calibrated."
    ),
    "calibration-copied": gettext_noop(
        "The calibration used repeats the figures of one from %(day)s. No new calibration runs are on record."
    ),
    # Moisture, ash and volatile matter
    "constant-mass-unchecked": gettext_noop("The portion was heated once, so constant mass was not checked."),
    "dish-missing": gettext_noop("Portions tested: %(count)s. The procedure asks for %(needed)s."),
    "dishes-scattered": gettext_noop(
        "The portions differ by %(range)s %%, more than the limit of %(limit)s %%. Their mean is reported."
    ),
    "dish-discarded-without-evidence": gettext_noop(
        "A portion that gave %(value)s %% was left out of the result without evidence of a fault."
    ),
}

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-ZА-ЯЁ])")


def departure_text(finding: Json, units: Units = SI) -> str:
    """One that has no words here, or that an earlier version stored with other figures, is still printed."""
    try:
        return worded(DEPARTURES[finding["code"]], finding["params"], units)
    except KeyError:
        return without_advice(finding, units)


def without_advice(finding: Json, units: Units = SI) -> str:
    """A finding ends by telling the analyst what to do next, which is nothing for a customer."""
    sentences = _SENTENCE_END.split(worded(finding["template"], finding["params"], units))
    return " ".join(sentences[:-1] or sentences)


def once_each(texts: Iterable[tuple[Json, str]]) -> Iterator[str]:
    """Each finding's text once, after the runs or the determination that it concerns."""
    alike: dict[tuple[str, str], list[str]] = {}
    for finding, text in texts:
        quantity = _(QUANTITY_LABELS[finding["quantity"]]) if finding.get("quantity") else ""
        alike.setdefault((quantity, text), []).extend(filter(None, [finding["run"]]))
    for (quantity, text), runs in alike.items():
        yield f"{quantity}: {text}" if quantity else _about_runs(runs, text)


def _about_runs(labels: Iterable[str], text: str) -> str:
    runs = list(dict.fromkeys(labels))
    if len(runs) > 1:
        return _("Runs %(runs)s: %(text)s") % {"runs": ", ".join(runs), "text": text}
    return _("Run %(run)s: %(text)s") % {"run": runs[0], "text": text} if runs else text
