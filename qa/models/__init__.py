from .comparisons import Comparison
from .nonconformities import AffectedSample, Decision, Nonconformity
from .rechecks import PendingRecheck

__all__ = ["AffectedSample", "Comparison", "Decision", "Nonconformity", "PendingRecheck"]
