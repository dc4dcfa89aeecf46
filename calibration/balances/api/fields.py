from typing import Any

from calibration.balances.print_lines import read_mass
from lab.api.entered_values import NumberOrTextField


class MassField(NumberOrTextField):
    """Takes grams or a balance's print line, and gives a `Mass`. An answer holds the number."""

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(parse=read_mass, **kwargs)
