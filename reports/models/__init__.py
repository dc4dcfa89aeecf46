from .reports import Report, ReportedSample, ReportEnding
from .specifications import Specification

__all__ = ["Report", "ReportEnding", "ReportedSample", "Specification"]
