from django.db import transaction
from django.test import override_settings

from calibration.quality.services.reminders import raise_reminders
from lab.audit import chain
from lab.audit.context import Via, acting
from lab.models import Laboratory
from reports.selectors.draft import samples_of

from . import examples, findings, stages
from .balances import buy_balance_and_ovens
from .cast import found_laboratory, moment
from .equipment import ROUTINE_BOMB, accept, burn_check, buy_bomb, buy_calorimeter, run_series
from .fuels import CHIPS
from .history import simulate_history
from .weighings import weigh_samples


# A simulated report must not carry the laboratory's seal, which may also be newer than the simulated past.
@override_settings(REPORT_SEAL_FILE="")
def load_demo(password: str, *, with_history: bool = True) -> None:
    """In one transaction."""
    with acting(via=Via.COMMAND, via_name="load_demo"), Laboratory.remembered(), transaction.atomic():
        cast = found_laboratory(password)
        if with_history:
            simulate_history(cast)
        buy_balance_and_ovens(cast)
        calorimeter = buy_calorimeter(cast, "Isoperibol 1", 25)
        routine = buy_bomb(cast, ROUTINE_BOMB, calorimeter, examples.ISO_HEAT_CAPACITY_J_K)
        accept(cast, run_series(cast, routine, moment(21), runs=10))
        for days_ago in (17, 10, 3):
            burn_check(cast, routine, moment(days_ago, 8))
        reported = stages.issue_reports(cast, routine)
        findings.close_a_nonconformity(cast, samples_of(reported[CHIPS.name]))
        findings.take_proficiency_tests(cast, routine)
        examples.iso_coal(cast, routine)
        weigh_samples(cast, routine)
        examples.en_biofuel(cast)
        examples.iso_trace(cast, buy_bomb(cast, "Bomb 1B", calorimeter, examples.ISO_HEAT_CAPACITY_J_K))
        findings.leave_one_of_each_finding(cast, routine)
        stages.leave_work_waiting(cast, routine)
        raise_reminders()
    chain.seal()
