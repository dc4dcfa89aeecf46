from datetime import timedelta

from django.core.files.base import ContentFile

from calibration.balances.services.certificates import attach_certificate
from calibration.balances.services.checks import record_check
from calibration.balances.services.equipment import add_balance, add_oven, log_calibration
from lab.models import Laboratory


def add_records(by):
    balance = add_balance(by=by, name="Example balance", weight_g="20.00002", limit_mg="0.3")
    oven = add_oven(by=by, name="Example oven")
    record_check(by=by, balance=balance, reading_g="S S    20.0001 g")
    log_calibration(by=by, oven=oven, calibrated_on=Laboratory.current().today() - timedelta(days=30))
    attach_certificate(by=by, oven=oven, file=ContentFile(b"%PDF-1.7", "certificate.pdf"))
