from .customers import Customer
from .results import Result
from .review import ReviewStep
from .runs import Run
from .samples import Sample

__all__ = ["Customer", "Result", "ReviewStep", "Run", "Sample"]
