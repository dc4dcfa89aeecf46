"""What the packages above are told. Each signal is sent inside the transaction."""

from django.dispatch import Signal

balance_check_failed = Signal()  # check, and since: when the last check before it passed, or None
balance_check_passed = Signal()  # check
balance_check_voided = Signal()  # check
equipment_calibration_changed = Signal()  # calibration: one was logged or voided
