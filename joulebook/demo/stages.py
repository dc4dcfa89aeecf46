"""Finished work under every method, and work waiting at every stage."""

from decimal import Decimal

from reports.models import Report
from reports.services.issuing import amend_report
from samples.services.review import reopen_sample, send_back
from samples.services.runs import record_run
from samples.services.samples import update_sample

from .cast import Cast, at, moment
from .equipment import Pair
from .fuels import (
    CANMET_COAL,
    CHIPS,
    COAL,
    PELLETS,
    REFUSE,
    after_its_runs,
    approve,
    burn,
    calculated,
    issue,
    receive,
    submit,
)


def issue_reports(cast: Cast, pair: Pair) -> dict[str, Report]:
    """One under each method, by the fuel's name. That of the coal is amended."""
    reports = {}
    for days_ago, fuel, count in (
        (16, COAL, 1),
        (15, PELLETS, 3),
        (14, CHIPS, 1),
        (13, REFUSE, 1),
        (9, CANMET_COAL, 1),
    ):
        samples = [
            approve(
                cast, burn(cast, receive(cast, fuel, days_ago + 1), fuel, pair, moment(days_ago, 9 + index))
            )
            for index in range(count)
        ]
        reports[fuel.name] = issue(cast, samples, moment(days_ago - 1, 15))

    reason = "The total moisture was copied wrongly from its worksheet."
    with at(moment(8, 9)):
        sample = reopen_sample(reports[COAL.name].items.get().sample, by=cast.qa, reason=reason)
        corrected_pct = Decimal(sample.analyses["moisture_total_pct"]) + Decimal("0.9")
        sample = update_sample(sample, by=cast.analyst, reason=reason, moisture_total_pct=corrected_pct)
    approve(cast, sample, moment(8, 10))
    with at(moment(8, 16)):
        amend_report(reports[COAL.name], by=cast.qa, reason=reason)
    return reports


def leave_work_waiting(cast: Cast, pair: Pair) -> None:
    times = (moment(days_ago, hour) for days_ago in (2, 1) for hour in range(8, 16))
    approve(cast, burn(cast, receive(cast, COAL, 4), COAL, pair, next(times)))
    for fuel in (COAL, PELLETS, REFUSE):
        submitted = submit(cast, burn(cast, receive(cast, fuel, 3), fuel, pair, next(times)))
    with at(sent_at := after_its_runs(submitted, minutes=60)):
        send_back(submitted, by=cast.qa, reason="Please check the mass of run 2 against the balance.")
    calculated(submitted, sent_at)

    burn(cast, receive(cast, CHIPS, 3), CHIPS, pair, next(times))
    burn(
        cast,
        receive(cast, PELLETS, 3, without=("hydrogen", "oxygen", "nitrogen")),
        PELLETS,
        pair,
        next(times),
    )
    burn(cast, receive(cast, COAL, 3, without="moisture_total"), COAL, pair, next(times))
    burn(cast, receive(cast, COAL, 2), COAL, pair, next(times), apart_j_g=200)
    burn(cast, receive(cast, PELLETS, 2), PELLETS, pair, next(times), runs=1)
    weighed = receive(cast, COAL, 1)
    record_run(by=cast.analyst, sample=weighed, bomb=pair.bomb, mass_g="1.0127")
    calculated(weighed)
    for fuel in (COAL, PELLETS, CHIPS):
        receive(cast, fuel, 0)
