"""What is usual for each class of fuel. The ranges are wide, because they are to find slips only."""

import math
from typing import NamedTuple


class Range(NamedTuple):
    low: float
    high: float

    def holds(self, value: float) -> bool:
        return self.low - 1e-9 <= value <= self.high + 1e-9

    @property
    def middle(self) -> float:
        """Geometric, because a slip multiplies."""
        return math.sqrt(max(self.low, self.high / 100) * self.high)


# No fuel that is burned in a bomb has more, on any basis.
RICHEST_J_G = 50_000
MOST_HYDROGEN_PCT = 20


class Usual(NamedTuple):
    gross_j_g: Range = Range(0, RICHEST_J_G)  # dry and ash-free
    hydrogen_pct: Range = Range(0, MOST_HYDROGEN_PCT)  # dry and ash-free
    sulfur_pct: Range = Range(0, 100)  # dry
    ash_pct: Range = Range(0, 100)  # dry
    moisture_analysis_pct: Range = Range(0, 100)
    moisture_total_pct: Range = Range(0, 100)
    wetter_pct: float = 100  # by which air-dried fuel may be wetter than it came
    # The total moisture is at most so many per cent, plus so many times that of the analysis sample.
    most_total: tuple[float, float] = (100, 0)
    agreement: float = 0.20  # of the gross value with the one that a whole analysis gives


USUAL = {
    "coal": Usual(
        gross_j_g=Range(19_000, 38_000),
        hydrogen_pct=Range(1, 7),
        sulfur_pct=Range(0, 6),
        ash_pct=Range(2.5, 100),
        moisture_analysis_pct=Range(0.3, 30),
        moisture_total_pct=Range(1.5, 70),
        wetter_pct=0.8,
        most_total=(22, 6),
        agreement=0.12,
    ),
    "biofuel": Usual(
        gross_j_g=Range(16_000, 28_000),
        hydrogen_pct=Range(4, 10),
        sulfur_pct=Range(0, 2),
        ash_pct=Range(0.1, 100),
        moisture_analysis_pct=Range(1.5, 20),
        moisture_total_pct=Range(4, 65),
        wetter_pct=2.7,
    ),
    "charcoal": Usual(
        gross_j_g=Range(20_000, 36_000),
        hydrogen_pct=Range(0.7, 7),
        sulfur_pct=Range(0, 2),
        ash_pct=Range(0.6, 100),
        moisture_analysis_pct=Range(0.7, 15),
        moisture_total_pct=Range(1, 30),
        wetter_pct=1.5,
    ),
    "waste": Usual(
        gross_j_g=Range(14_000, 47_000),
        hydrogen_pct=Range(3, 15),
        sulfur_pct=Range(0, 3),
        ash_pct=Range(2, 100),
        moisture_analysis_pct=Range(0.7, 20),
        moisture_total_pct=Range(2, 70),
        wetter_pct=1.5,
    ),
    "liquid": Usual(
        gross_j_g=Range(18_000, 48_000),
        hydrogen_pct=Range(6, 17),
        sulfur_pct=Range(0, 6),
        ash_pct=Range(0, 5),
        wetter_pct=0.8,
        most_total=(0.8, 1),  # a liquid is not dried in air
    ),
    "other": Usual(),
}
# The class "coal" holds these too. `Fuel.usual` tells them apart by their analyses.
COKE = USUAL["coal"]._replace(
    hydrogen_pct=Range(0.1, 7),
    moisture_analysis_pct=Range(0, 30),
    moisture_total_pct=Range(0.1, 25),
    most_total=(100, 0),
)
PETROLEUM_COKE = COKE._replace(sulfur_pct=Range(0, 8), ash_pct=Range(0.1, 100))
PEAT = USUAL["coal"]._replace(ash_pct=Range(0.1, 100), moisture_analysis_pct=Range(1.5, 30), wetter_pct=2.7)
