"""Readings as a curve of temperature against time."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from statistics import median

from calorimetry.statistics import Line, average, fit_line

INSTANT_MIN = 1e-6  # two times closer than this are the same
LOGGER_STEP_MIN = 0.4  # nobody reads a thermometer faster by hand
SMOOTHING_MIN = 0.5
FEWEST_TO_SMOOTH = 5


def interpolate(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """Linear between the points, and level beyond them."""
    after = bisect_left(xs, x)
    if after == 0:
        return ys[0]
    if after == len(xs):
        return ys[-1]
    before = after - 1
    return ys[before] + (ys[after] - ys[before]) * (x - xs[before]) / (xs[after] - xs[before])


@dataclass(frozen=True)
class Curve:
    times: Sequence[float]
    temperatures: Sequence[float]

    def __len__(self) -> int:
        return len(self.times)

    @property
    def start(self) -> float:
        return self.times[0]

    @property
    def end(self) -> float:
        return self.times[-1]

    def at(self, time_min: float) -> float:
        return interpolate(self.times, self.temperatures, time_min)

    def between(self, start_min: float, end_min: float) -> "Curve":
        """The readings from one time to another, both included."""
        first = bisect_left(self.times, start_min - INSTANT_MIN)
        last = bisect_right(self.times, end_min + INSTANT_MIN)
        return Curve(self.times[first:last], self.temperatures[first:last])

    def only(self, indices: Iterable[int]) -> "Curve":
        kept = list(indices)
        return Curve([self.times[i] for i in kept], [self.temperatures[i] for i in kept])

    def first_from(self, time_min: float) -> float:
        """The time of the first reading at or after this time, or else of the last."""
        return self.times[min(bisect_left(self.times, time_min - INSTANT_MIN), len(self) - 1)]

    def last_until(self, time_min: float) -> float:
        return self.times[max(bisect_right(self.times, time_min + INSTANT_MIN) - 1, 0)]

    def line(self) -> Line:
        return fit_line(self.times, self.temperatures)

    def squares_off_line(self) -> float:
        """The sum of the squared residuals about the least-squares line."""
        if len(self) < 3:
            return 0.0
        line = self.line()
        return sum((y - line.at(t)) ** 2 for t, y in zip(self.times, self.temperatures, strict=True))

    def squares_off_parabola(self) -> float:
        """The same about a parabola, which leaves only the noise of a period that is still settling."""
        if len(self) < 4:
            return 0.0
        mean_min = average(self.times)
        squared = Curve(self.times, [(time - mean_min) ** 2 for time in self.times])
        line = squared.line()
        bend = [y - line.at(t) for t, y in zip(self.times, squared.temperatures, strict=True)]
        explained = (
            sum(b * (y - self.temperatures[0]) for b, y in zip(bend, self.temperatures, strict=True)) ** 2
        )
        return max(self.squares_off_line() - explained / (sum(b * b for b in bend) or 1), 0)

    @cached_property
    def resolution_k(self) -> float:
        """The smallest difference between the steps from reading to reading."""
        steps = sorted({0.0, *(round(abs(b - a), 7) for a, b in pairwise(self.temperatures))})
        return min(min((b - a for a, b in pairwise(steps)), default=0.0), abs(self.rough_rise()) / 50)

    @property
    def is_from_logger(self) -> bool:
        return (self.end - self.start) / (len(self) - 1) < LOGGER_STEP_MIN

    def increments(self, start_min: float, minutes: int) -> list[float]:
        """The 1 min increments that the standard judges. A logger's many readings are first smoothed."""
        levels = []
        for minute in range(minutes + 1):
            time = start_min + minute
            near = self.between(time - SMOOTHING_MIN / 2, time + SMOOTHING_MIN / 2)
            levels.append(near.line().at(time) if len(near) >= FEWEST_TO_SMOOTH else self.at(time))
        return [later - earlier for earlier, later in pairwise(levels)]

    def smoothed_noise(self, noise_k: float) -> float:
        """What smoothing leaves of a logger's noise."""
        count = SMOOTHING_MIN * (len(self) - 1) / (self.end - self.start)
        return noise_k / count**0.5 if count >= FEWEST_TO_SMOOTH else noise_k

    def binned(self, width_min: float) -> "Curve":
        """The means of the readings in each stretch of this width."""
        times, temperatures, first = [], [], 0
        while first < len(self):
            last = max(bisect_left(self.times, self.times[first] + width_min - INSTANT_MIN, first), first + 1)
            times.append(average(self.times[first:last]))
            temperatures.append(average(self.temperatures[first:last]))
            first = last
        return Curve(times, temperatures)

    def rough_rise(self) -> float:
        """From the first readings to the last, whichever one of them is mistyped."""
        ends = min(3, len(self) // 2)
        return median(self.temperatures[-ends:]) - median(self.temperatures[:ends])

    def off_line(self, index: int, first: int, second: int) -> float:
        """How far one reading lies from the straight line through two others."""
        t, y = self.times, self.temperatures
        return y[index] - y[first] - (y[second] - y[first]) * (t[index] - t[first]) / (t[second] - t[first])

    def bends(self) -> list[float]:
        """For each inner reading, its distance from the line through its neighbours."""
        t, y = self.times, self.temperatures
        return [
            abs(y1 - y0 - (y2 - y0) * (t1 - t0) / (t2 - t0))
            for t0, t1, t2, y0, y1, y2 in zip(t, t[1:], t[2:], y, y[1:], y[2:], strict=False)
        ]

    def noise(self) -> float:
        """The standard deviation of a reading: its scatter, or else what its last digit hides."""
        bends = self.bends() or [0.0]
        rough = median(bends)
        # Without the true bends of the main period, what is left is noise: its median is 0.826 σ.
        scatter = median(bend for bend in bends if bend <= 5 * rough) / 0.826
        return max(scatter, self.resolution_k * 0.4)


def mean_deviation(values: Sequence[float]) -> float:
    centre = average(values)
    return average([abs(value - centre) for value in values])
