"""What the packages above are told. Each is sent inside the transaction, after the record is saved."""

from django.dispatch import Signal

# With `calibration`.
calibration_withdrawn = Signal()
# With `lot`.
lot_recalled = Signal()
# With `lot`, `before` (its earlier fields by name), `reason`, and the accepted `calibrations` made with it.
lot_corrected = Signal()
# With `event` and `bomb_ids`: a change of equipment that was logged after later firings were recorded.
change_logged_late = Signal()
# With `event`: a change of equipment whose log entry has been voided.
change_voided = Signal()
