"""The chart of a balance's checks."""

from collections.abc import Sequence

from django.utils.translation import gettext as _

from calibration.balances.models import BalanceCheck
from lab.display.charts import GREY, RED, Dot, Layer, Plot


def check_chart(checks: Sequence[BalanceCheck]) -> Plot:
    """Of checks that count, oldest first. The limit follows the one that each was judged by."""

    def dots(passed: bool) -> list[Dot]:
        return [
            Dot(c.checked_at, float(c.deviation_mg), str(c.checked_by)) for c in checks if c.passed == passed
        ]

    upper, lower = ([Dot(c.checked_at, sign * float(c.limit_mg)) for c in checks] for sign in (1, -1))
    layers = [
        Layer("", [Dot(check.checked_at, 0) for check in checks], GREY),
        Layer(_("Limit"), [*upper, None, *lower], RED, dash="dash"),
        Layer(_("Passed"), dots(True), symbol="circle"),
        Layer(_("Failed"), dots(False), RED, symbol="x"),
    ]
    return Plot(_("Balance checks"), _("Deviation, mg"), layers, height=300)
