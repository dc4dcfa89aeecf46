from .audit import AuditEntry
from .base import NumberField, Record
from .counters import Counter
from .files import StoredFile
from .idempotency import IdempotentRequest
from .laboratory import Laboratory
from .methods import DerivedMethod
from .operations import NumberGap, TaskState
from .people import User
from .signatures import Signature

__all__ = [
    "AuditEntry",
    "Counter",
    "DerivedMethod",
    "IdempotentRequest",
    "Laboratory",
    "NumberField",
    "NumberGap",
    "Record",
    "Signature",
    "StoredFile",
    "TaskState",
    "User",
]
