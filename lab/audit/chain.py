"""The hash chain over the audit trail: what the rest of Joulebook calls."""

from .links import Head
from .sealing import head, seal
from .verification import Verdict, supplies_heads, verify

__all__ = ["Head", "Verdict", "head", "seal", "supplies_heads", "verify"]
