"""Finding a mistyped reading: one whose neighbours run smoothly without it."""

from dataclasses import dataclass

from calorimetry.rise.curve import Curve

FEWEST_READINGS = 8
NOISE_MULTIPLE = 8  # beyond what 200 000 noisy readings do by chance
SMALLEST_SHARE_OF_RISE = 0.00125  # 0.003 K in a usual run
SMOOTHER_BY = 4  # than the trace is with the reading in it


@dataclass(frozen=True)
class Outlier:
    time_min: float
    temperature_c: float
    expected_c: float


def split_outliers(curve: Curve, noise_k: float, *, trust_first: bool) -> tuple[Curve, list[Outlier]]:
    """The curve without its outliers, and those."""
    if len(curve) < FEWEST_READINGS:
        return curve, []
    floor = max(NOISE_MULTIPLE * noise_k, SMALLEST_SHARE_OF_RISE * abs(curve.rough_rise()))
    last = len(curve) - 1
    candidates = [index for index, bend in enumerate(curve.bends(), 1) if bend > floor]
    candidates += [last] if trust_first else [0, last]
    suspects = [(score, index) for index in candidates if (score := _suspicion(curve, index, floor))]

    # A wrong reading makes its neighbours look wrong too: the most suspect of them takes the blame.
    blamed: set[int] = set()
    for _, index in sorted(suspects, reverse=True):
        if blamed.isdisjoint(range(index - 2, index + 3)):
            blamed.add(index)
    if not blamed:
        return curve, []
    times, temperatures = curve.times, curve.temperatures
    kept = [index for index in range(len(curve)) if index not in blamed]
    outliers = [Outlier(times[i], temperatures[i], temperatures[i] - _miss(curve, i)) for i in sorted(blamed)]
    return Curve([times[i] for i in kept], [temperatures[i] for i in kept]), outliers


def _miss(curve: Curve, index: int) -> float:
    if index == 0:
        return curve.off_line(0, 1, 2)
    if index == len(curve) - 1:
        return curve.off_line(index, index - 2, index - 1)
    return curve.off_line(index, index - 1, index + 1)


def _suspicion(curve: Curve, index: int, floor: float) -> float:
    """How many times smoother the trace is without this reading; zero if the reading is credible."""
    miss = abs(_miss(curve, index))
    inner = 0 < index < len(curve) - 1
    around = [i for i in range(index - 2, index + 3) if i != index and 0 <= i < len(curve)]
    if not inner:
        around = [1, 2, 3] if index == 0 else [index - 3, index - 2, index - 1]
        miss /= 2  # an extrapolation doubles the noise
    roughness = max(
        abs(curve.off_line(middle, before, after))
        for before, middle, after in zip(around, around[1:], around[2:], strict=False)
    )
    smoother = miss > floor and miss > SMOOTHER_BY * roughness
    if smoother or (inner and _is_spike(curve, index, floor)):
        return miss / (roughness + floor)
    return 0.0


def _is_spike(curve: Curve, index: int, floor: float) -> bool:
    """Up and straight down again, or the reverse, while the trace as a whole is climbing."""
    before, reading, after = curve.temperatures[index - 1 : index + 2]
    return after - before > 2 * floor and max(reading - after, before - reading) > 2 * floor
