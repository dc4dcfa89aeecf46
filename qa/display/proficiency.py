"""The history of the laboratory's scores in proficiency tests."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from lab.display.charts import AMBER, BRAND, RED, VIOLET, Dot, Layer, Plot
from qa.models import Comparison
from qa.scores import EN_ACTION, Z_ACTION, Z_WARNING


def score_plots(tests: Sequence[Comparison]) -> list[Plot]:
    """One for z and one for En, where there are any. `tests` are in order of time."""
    z_limits = [(_("Warning limit"), Z_WARNING, AMBER, "dot"), (_("Action limit"), Z_ACTION, RED, "dash")]
    plots = [
        _plot(tests, "z", _("z score"), BRAND, z_limits),
        _plot(tests, "en", _("En score"), VIOLET, [(_("Action limit"), EN_ACTION, RED, "dash")]),
    ]
    return [plot for plot in plots if plot.layers[-1].dots]


def _plot(
    tests: Sequence[Comparison], score: str, title: str, colour: str, limits: list[tuple[str, int, str, str]]
) -> Plot:
    dots = [
        Dot(place, getattr(test, score), f"{test.source} {test.reference}", test.get_absolute_url())
        for place, test in enumerate(tests, 1)
        if getattr(test, score) is not None
    ]
    end = len(tests) + 0.5
    layers = [
        Layer(
            name,
            [Dot(0.5, level), Dot(end, level), None, Dot(0.5, -level), Dot(end, -level)],
            tone,
            dash=dash,
        )
        for name, level, tone, dash in limits
    ]
    layers.append(Layer(title, dots, colour, "circle"))
    return Plot(title, title, layers, _("Proficiency tests, oldest first"), height=260)
