"""The release check: whether a sample's result may go out, judged from all the facts as they are now."""

from .check import Outcome, Release, approval_step, check_release, departures_of, outcome_of, release_rule
from .facts import Facts

__all__ = [
    "Facts",
    "Outcome",
    "Release",
    "approval_step",
    "check_release",
    "departures_of",
    "outcome_of",
    "release_rule",
]
