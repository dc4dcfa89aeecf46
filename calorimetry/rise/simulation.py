"""A calorimeter that obeys Newton's law of cooling, for demonstrations and tests."""

import math
import random


def simulate_trace(
    rise_k: float,
    *,
    start_c: float = 22.4,
    jacket_c: float = 25.0,
    cooling_constant_per_min: float = 0.0022,
    stirring_k_min: float = 0.0004,
    lag_min: float = 0.8,
    fired_min: float = 5.0,
    end_min: float = 22.0,
    step_min: float = 0.5,
    noise_k: float = 0.0,
    resolution_k: float = 0.0001,
    seed: int = 0,
) -> list[list[float]]:
    """Readings of dt/dτ = G (t_jacket − t) + stirring + the bomb's heat, which arrives with a lag.

    The equation is solved exactly, so the true corrected rise is `rise_k`.
    """
    g, noise = cooling_constant_per_min, random.Random(seed)

    def temperature(time_min: float) -> float:
        elapsed = -math.expm1(-g * time_min) / g if g else time_min
        drifted = start_c + (g * (jacket_c - start_c) + stirring_k_min) * elapsed
        burning = max(time_min - fired_min, 0)
        return drifted + rise_k * (math.exp(-g * burning) - math.exp(-burning / lag_min)) / (1 - g * lag_min)

    def reading(time_min: float) -> float:
        return round(
            round((temperature(time_min) + noise.gauss(0, noise_k)) / resolution_k) * resolution_k, 10
        )

    times = (round(index * step_min, 9) for index in range(int(end_min / step_min + 1e-9) + 1))
    return [[time, reading(time)] for time in times]
