"""What `scripts/backup-fixture` backs up: a simulated laboratory small enough to keep in the repository."""

import secrets

from django.db import transaction

from joulebook.demo import examples
from joulebook.demo.balances import buy_balance_and_ovens
from joulebook.demo.cast import found_laboratory, moment
from joulebook.demo.equipment import accept, buy_bomb, buy_calorimeter, run_series
from joulebook.demo.fuels import COAL, approve, burn, receive
from joulebook.demo.weighings import weigh_samples
from lab.audit import chain
from qa.services.nonconformities import open_nonconformity
from reports.services.issuing import issue_report


def fill():
    with transaction.atomic():
        cast = found_laboratory(password=secrets.token_urlsafe())
        calorimeter = buy_calorimeter(cast, "Isoperibol 1", 25)
        pair, other = (
            buy_bomb(cast, name, calorimeter, examples.ISO_HEAT_CAPACITY_J_K) for name in ("Bomb A", "Bomb B")
        )
        accept(cast, run_series(cast, pair, moment(21), runs=5))
        examples.iso_trace(cast, other)
        sample = approve(cast, burn(cast, receive(cast, COAL, 3), COAL, pair, moment(2)))
        receive(cast, COAL, 0)
        buy_balance_and_ovens(cast)
        weigh_samples(cast, pair)
    chain.seal()  # so that the report quotes a head of the chain
    issue_report([sample], by=cast.qa)
    open_nonconformity(by=cast.qa, description="Simulated doubt about a label", samples=[sample])
    chain.seal()
