from .mailings import Mailing
from .nonconformities import OpenNonconformities
from .reports import Report, ReportedSample, ReportEnding
from .specifications import Specification

__all__ = ["Mailing", "OpenNonconformities", "Report", "ReportEnding", "ReportedSample", "Specification"]
