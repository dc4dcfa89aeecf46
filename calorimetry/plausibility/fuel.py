"""A fuel's figures as plain numbers, so that a suspected slip can be undone and the fuel judged again."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calorimetry.findings import exceeds
from calorimetry.plausibility.classes import COKE, PEAT, PETROLEUM_COKE, RICHEST_J_G, USUAL, Range, Usual

# Channiwala and Parikh, Fuel 81 (2002): J/g of dry fuel for each per cent.
J_G_PER_PCT = {
    "carbon": 349.1,
    "hydrogen": 1178.3,
    "sulfur": 100.5,
    "oxygen": -103.4,
    "nitrogen": -15.1,
    "ash": -21.1,
}
SHORTFALL_WITHOUT_CARBON = 0.22  # carbon by difference also holds whatever else was not analysed
COKE_J_G = Range(30_500, 37_000)
COKE_MOST_PCT = {"oxygen": 2, "volatiles": 15, "moisture": 2}
PEAT_J_G = Range(19_000, 23_000)
PEAT_OXYGEN_PCT = 28
OXYGEN_PER_MOISTURE = 12


@dataclass(frozen=True)
class Fuel:
    fuel_class: str
    gross_j_g: float | None = None  # at `moisture_pct`
    moisture_pct: float | None = None
    dry_pct: Mapping[str, float] = field(default_factory=dict)  # the analyses that are known
    defaults_j_g: float | None = None  # the dry gross value that its default composition gives

    @property
    def dry_j_g(self) -> float:
        return (self.gross_j_g or 0) / (1 - (self.moisture_pct or 0) / 100)

    @property
    def combustible(self) -> float:
        """The share of the dry fuel that is not ash."""
        return 1 - self.dry_pct.get("ash", 0) / 100

    @property
    def judged_j_g(self) -> float:
        """The gross value without as much of the moisture and the ash as is known."""
        return self.dry_j_g / self.combustible

    @property
    def judged_basis(self) -> str:
        if self.moisture_pct is None:
            return "analysis"
        return "dry_ash_free" if "ash" in self.dry_pct else "dry"

    @property
    def is_impossible(self) -> bool:
        return self.judged_j_g <= 0 or exceeds(self.judged_j_g, RICHEST_J_G)

    @property
    def usual(self) -> Usual:
        if self.fuel_class != "coal":
            return USUAL[self.fuel_class]
        if kind := self._kind_of_coal():
            return kind
        # The more oxygen a coal has, the more moisture it keeps in air.
        coal, oxygen_pct = USUAL["coal"], self.dry_pct.get("oxygen", 0)
        low, high = coal.moisture_analysis_pct
        low = max(low, round(min(oxygen_pct, PEAT_OXYGEN_PCT) / OXYGEN_PER_MOISTURE, 1))
        return coal._replace(moisture_analysis_pct=Range(low, high))

    def widened(self, dry_ash_free: Range) -> Range:
        """A range for figures that may still hold ash: up to a half is allowed for."""
        return dry_ash_free if "ash" in self.dry_pct else Range(dry_ash_free.low / 2, dry_ash_free.high)

    @property
    def usual_j_g(self) -> Range:
        low, high = self.widened(self.usual.gross_j_g)
        if self.moisture_pct is None:
            low *= 1 - self.usual.moisture_analysis_pct.high / 100
        return Range(low, high)

    @property
    def analysis_j_g(self) -> float | None:
        """The dry gross value that the analyses give. Carbon or else ash may be found by difference."""
        parts = dict(self.dry_pct)
        if not {"hydrogen", "oxygen"} <= parts.keys() or parts.keys().isdisjoint(("carbon", "ash")):
            return None
        rest_pct = max(100 - sum(parts.get(name, 0) for name in (*J_G_PER_PCT, "chlorine")), 0)
        parts = {"carbon": rest_pct, "ash": rest_pct} | parts
        return max(sum(j_g * parts.get(name, 0) for name, j_g in J_G_PER_PCT.items()), 1)

    @property
    def agrees_with_analyses(self) -> bool | None:
        """None where they cannot be compared."""
        if self.gross_j_g is None or self.moisture_pct is None or (expected := self.analysis_j_g) is None:
            return None
        excess = self.usual.agreement
        shortfall = excess if "carbon" in self.dry_pct else SHORTFALL_WITHOUT_CARBON
        return -shortfall <= self.dry_j_g / expected - 1 <= excess

    @property
    def agrees_with_defaults(self) -> bool | None:
        if self.gross_j_g is None or self.moisture_pct is None or self.defaults_j_g is None:
            return None
        return abs(self.dry_j_g / self.defaults_j_g - 1) <= self.usual.agreement

    @property
    def is_confirmed(self) -> bool:
        """A measured carbon and hydrogen explain the gross value, so neither is a slip in any class."""
        return "carbon" in self.dry_pct and bool(self.agrees_with_analyses)

    @property
    def is_usual(self) -> bool:
        fits = self.usual_j_g.holds(self.judged_j_g) or self.is_confirmed or self.agrees_with_defaults
        return bool(fits) and not self.is_impossible

    def _kind_of_coal(self) -> Usual | None:
        """Coke or peat, if the figures point to it and none rules it out."""
        parts, gross_j_g = self.dry_pct, self.gross_j_g and self.judged_j_g
        if "oxygen" in parts and parts["oxygen"] >= PEAT_OXYGEN_PCT:
            return PEAT
        if "oxygen" not in parts and gross_j_g and "ash" in parts and PEAT_J_G.holds(gross_j_g):
            return PEAT
        figures = {**parts, "moisture": self.moisture_pct or 0}
        if any(figures.get(name, 0) > most for name, most in COKE_MOST_PCT.items()):
            return None
        if gross_j_g and not self.widened(COKE_J_G).holds(gross_j_g):
            return None
        if parts.get("sulfur", 0) >= 2 and parts.get("ash", 100) < 2:
            return PETROLEUM_COKE
        has_little_hydrogen = (
            parts["hydrogen"] < 1 if "hydrogen" in parts else parts.get("volatiles", 100) < 3
        )
        return COKE if has_little_hydrogen else None
