"""Two simulated years of one calorimeter with two bombs.

Bomb 3A has routine recalibrations, a failed series, a repair, and at the end a drift that fails a check
and affects some reports. Its nonconformity is left open for the QA manager. Bomb 3B is overdue.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import cycle

from calibration.models import ReferenceMaterial
from calibration.services.acceptance import fail_series
from calibration.services.equipment import record_event
from calibration.services.materials import add_material

from .cast import BENZOIC_ACID_J_G, Cast, at, day, moment
from .equipment import Pair, accept, burn_check, buy_bomb, buy_calorimeter, run_series
from .fuels import CHIPS, COAL, PELLETS, Fuel, approve, burn, issue, receive

# Times are days ago.
BOUGHT, FAILED_SERIES, REPAIR, DRIFT_BEGINS, FAILED_CHECK = 735, 384, 290, 40, 4
DRIFT_J_G_A_DAY = 3.6  # what benzoic acid gains as ε falls

Steps = Iterator[tuple[int, Callable[[], object]]]


def simulate_history(cast: Cast) -> None:
    """Each step is taken on its own day, in order, through the services."""
    cast = replace(cast, benzoic_acid=_old_lot(cast))
    calorimeter = buy_calorimeter(cast, "Isoperibol 3", BOUGHT, rise_entry="trace")
    busy = replace(buy_bomb(cast, "Bomb 3A", calorimeter, 10_262), cooling_constant_per_min=0.0022)
    spare = buy_bomb(cast, "Bomb 3B", calorimeter, 10_219)
    steps = [*_calibrations(cast, busy, spare), *_checks(cast, busy, spare), *_log(cast, busy, spare)]
    for _days_ago, step in sorted([*steps, *_fuels(cast, busy)], key=lambda step: -step[0]):
        step()


def _old_lot(cast: Cast) -> ReferenceMaterial:
    certificate = {"benzoic_acid_j_g": BENZOIC_ACID_J_G, "benzoic_acid_uncertainty_j_g": 5}
    expires_on = day(-24)
    with at(moment(BOUGHT)):
        return add_material(
            by=cast.qa, lot="BA-DEMO-0", supplier="Simulated", expires_on=expires_on, **certificate
        )


def _as_it_was(pair: Pair, days_ago: int) -> Pair:
    """A new stirrer adds to ε and to the cooling. Later a leaking pipette gives less and less water."""
    repaired = days_ago <= REPAIR
    drift = max(0, DRIFT_BEGINS - days_ago) * DRIFT_J_G_A_DAY / BENZOIC_ACID_J_G
    cooling = pair.cooling_constant_per_min
    return replace(
        pair,
        heat_capacity_j_k=(pair.heat_capacity_j_k + (34 if repaired else 0)) * (1 - drift),
        cooling_constant_per_min=cooling and cooling * (1.06 if repaired else 1),
    )


def _calibrations(cast: Cast, busy: Pair, spare: Pair) -> Steps:
    def calibrate(pair: Pair, days_ago: int) -> None:
        true = _as_it_was(pair, days_ago)
        found = replace(true, heat_capacity_j_k=cast.chance.gauss(true.heat_capacity_j_k, 1))
        accept(cast, run_series(cast, found, moment(days_ago)))

    def fail() -> None:
        series = run_series(cast, busy, moment(FAILED_SERIES), scatter=0.004)
        with at(moment(FAILED_SERIES - 1, 14)):
            fail_series(
                series, by=cast.qa, reason="Too much scatter: a window stood open by the calorimeter."
            )

    for pair, days in ((busy, (730, 556, 380, REPAIR - 1, 118)), (spare, (724, 550, 376, REPAIR - 3, 114))):
        yield from ((days_ago, partial(calibrate, pair, days_ago)) for days_ago in days)
    yield FAILED_SERIES, fail
    # It shows the drift, and waits for its cause and a signature.
    after = FAILED_CHECK - 1
    yield after, partial(run_series, cast, _as_it_was(busy, after), moment(after))


def _checks(cast: Cast, busy: Pair, spare: Pair) -> Steps:
    for days_ago in range(700, DRIFT_BEGINS, -28):
        yield days_ago, partial(burn_check, cast, _as_it_was(busy, days_ago), moment(days_ago, 15))
    for days_ago in (DRIFT_BEGINS - 1, DRIFT_BEGINS - 15, FAILED_CHECK):
        yield days_ago, partial(burn_check, cast, _as_it_was(busy, days_ago), moment(days_ago, 15), scatter=0)
    # The spare bomb has not been used since before the drift.
    for days_ago in range(690, DRIFT_BEGINS, -61):
        yield days_ago, partial(burn_check, cast, _as_it_was(spare, days_ago), moment(days_ago, 15))


def _log(cast: Cast, busy: Pair, spare: Pair) -> Steps:
    def log(days_ago: int, kind: str, subject: Pair | None, notes: str) -> None:
        whose = {"bomb": subject.bomb} if subject else {"calorimeter": busy.bomb.calorimeter}
        with at(moment(days_ago, 8)):
            record_event(by=cast.qa, kind=kind, notes=notes, **whose)

    for entry in (
        (REPAIR, "repair", None, "The stirrer was replaced."),
        (400, "gauge-check", None, ""),
        (45, "gauge-check", None, ""),
        (395, "recertification", busy, "Simulated certificate 1."),
        (40, "recertification", busy, "Simulated certificate 3."),
        (390, "recertification", spare, "Simulated certificate 2."),
    ):
        yield entry[0], partial(log, *entry)


def _fuels(cast: Cast, pair: Pair) -> Steps:
    def report(fuel: Fuel, days_ago: int) -> None:
        sample = receive(cast, fuel, days_ago + 1)
        burn(cast, sample, fuel, _as_it_was(pair, days_ago), moment(days_ago))
        issue(cast, [approve(cast, sample)], moment(days_ago, 14))

    # All before the rest of the demo, so that samples and reports are numbered in the order of their dates.
    days = [*range(705, DRIFT_BEGINS, -80), 36, 33, 30, 27, 24, 21, 18]
    for fuel, days_ago in zip(cycle([COAL, PELLETS, COAL, CHIPS]), days):
        yield days_ago, partial(report, fuel, days_ago)
