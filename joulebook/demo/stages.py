"""Finished work under every method, and work waiting at every stage."""

from decimal import Decimal

from reports.services.issuing import amend_report, issue_report
from samples.services.review import reopen_sample, send_back, submit_sample
from samples.services.runs import record_run
from samples.services.samples import update_sample

from .cast import Cast, moment
from .equipment import Pair
from .fuels import CANMET_COAL, CHIPS, COAL, PELLETS, REFUSE, approve, burn, calculated, receive


def issue_reports(cast: Cast, pair: Pair) -> None:
    """One under each method. The pellets' covers three samples, and the coal's is amended."""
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
        reports[fuel.name] = issue_report(samples, by=cast.qa, issued_at=moment(days_ago - 1, 15))

    reason = "The total moisture was copied wrongly from its worksheet."
    sample = reopen_sample(reports[COAL.name].items.get().sample, by=cast.qa, reason=reason)
    corrected_pct = Decimal(sample.analyses["moisture_total_pct"]) + Decimal("0.9")
    approve(cast, update_sample(sample, by=cast.analyst, reason=reason, moisture_total_pct=corrected_pct))
    amend_report(reports[COAL.name], by=cast.qa, reason=reason, issued_at=moment(8, 11))


def leave_work_waiting(cast: Cast, pair: Pair) -> None:
    times = (moment(days_ago, hour) for days_ago in (2, 1) for hour in range(8, 16))
    approve(cast, burn(cast, receive(cast, COAL, 4), COAL, pair, next(times)))
    for fuel in (COAL, PELLETS, REFUSE):
        submitted = submit_sample(
            burn(cast, receive(cast, fuel, 3), fuel, pair, next(times)), by=cast.analyst
        )
    calculated(send_back(submitted, by=cast.qa, reason="Please check the mass of run 2 against the balance."))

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
