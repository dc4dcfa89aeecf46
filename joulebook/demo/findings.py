"""Work for the QA manager: a stop, a departure, a warning, proficiency tests and nonconformities."""

from decimal import Decimal
from typing import Any

from lab.services.signatures import IdentityProof
from qa.services.comparisons import record_comparison
from qa.services.decisions import decide
from qa.services.nonconformities import close_nonconformity, open_nonconformity
from samples.models import Sample
from samples.services.runs import discard_run, record_run, update_run

from .cast import Cast, at, moment
from .equipment import Pair
from .fuels import COAL, after_its_runs, approve, burn, calculated, issue, receive, submit

SIGMA_PT_J_G = 70
# For each round: how many days ago it was burned, and our value minus the assigned one in J/g.
ROUNDS = ((12, 31), (11, -48), (10, 232))


def take_proficiency_tests(cast: Cast, pair: Pair) -> None:
    """The last score is unsatisfactory, and its nonconformity stays open."""
    own: dict[str, Any] = {"customer": cast.customers["scheme"], "description": "Coal for a proficiency test"}
    samples = [
        approve(cast, burn(cast, receive(cast, COAL, days_ago, **own), COAL, pair, moment(days_ago, 11)))
        for days_ago, _difference_j_g in ROUNDS
    ]
    issue(cast, samples, moment(7, 8))
    for number, (sample, (_days_ago, difference_j_g)) in enumerate(zip(samples, ROUNDS, strict=True), 1):
        assert sample.result and sample.result.gross_dry_j_g
        with at(moment(2, 15)):
            record_comparison(
                by=cast.qa,
                sample=sample,
                kind="proficiency-test",
                source="Simulated scheme",
                reference=f"Round {number}",
                value=round(sample.result.gross_dry_j_g - difference_j_g),
                sigma_pt=SIGMA_PT_J_G,
                expanded_uncertainty=30,
            )


def close_a_nonconformity(cast: Cast, samples: list[Sample]) -> None:
    with at(moment(12, 9)):
        description = "The room's air conditioning was off while these samples were burned."
        opened = open_nonconformity(by=cast.qa, description=description, samples=samples)
    with at(moment(10, 14)):
        decided = decide(
            opened,
            by=cast.qa,
            proof=IdentityProof(cast.qa.pk),
            digest=opened.digest,
            decision="stands",
            reason="The jacket kept its temperature, the duplicates agree, and today's check passed.",
        )
        close_nonconformity(
            decided,
            by=cast.qa,
            cause="The air conditioning was switched off for maintenance.",
            action="The laboratory is now told of maintenance a day ahead.",
            customer_told=False,
        )


def leave_one_of_each_finding(cast: Cast, pair: Pair) -> None:
    _stop(cast, pair)
    _departure(cast, pair)
    _warning(cast, pair)


def _stop(cast: Cast, pair: Pair) -> None:
    """One firing was entered twice."""
    sample = burn(cast, receive(cast, COAL, 3), COAL, pair, moment(3, 10), runs=1)
    with at(after_its_runs(sample, minutes=25)):
        record_run(by=cast.analyst, sample=sample, bomb=pair.bomb, **sample.runs.get().observations)
    calculated(sample)


def _departure(cast: Cast, pair: Pair) -> None:
    """A run was discarded only for its value."""
    sample = burn(cast, receive(cast, COAL, 3), COAL, pair, moment(3, 12), runs=3, apart_j_g=40)
    with at(after_its_runs(sample, minutes=5)):
        discard_run(sample.runs.get(number=1), by=cast.analyst, reason="It looks low.")
    submit(cast, sample)


def _warning(cast: Cast, pair: Pair) -> None:
    """Duplicates agree only after a correction."""
    sample = burn(cast, receive(cast, COAL, 3), COAL, pair, moment(3, 14))
    mass_g = Decimal(sample.runs.get(number=2).observations["mass_g"])
    for minutes, entered_g, reason in (
        (2, mass_g + Decimal("0.009"), "Copied from the notebook."),
        (5, mass_g, "The notebook was misread. This is the balance's printout."),
    ):
        with at(when := after_its_runs(sample, minutes)):
            update_run(sample.runs.get(number=2), by=cast.analyst, reason=reason, mass_g=entered_g)
        calculated(sample, when)
    submit(cast, sample)
