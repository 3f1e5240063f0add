"""Lives that a periodic test renews, and the mean of an unavailability over the tests' common period."""

import math
from collections.abc import Callable, Collection
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from relpredict.analysis.system.curves import Array, fit_curve
from relpredict.analysis.system.lives import Chances, Life, chance_at
from relpredict.core.chance import Chance

MOST_TESTS = 1000
# A stretch between two tests is sampled this far inside its ends, where the chances jump.
_INSIDE = 1e-10


@dataclass(frozen=True)
class Tested:
    """The chance of being up, for a life that starts anew at every test.

    A failure that a test finds lasts for `repair_hours` more, which counts as that much more age.
    """

    life: Life
    interval: float
    repair_hours: float = 0.0

    def at(self, hours: Array) -> Chances:
        return self.life.at(np.fmod(hours, self.interval) + self.repair_hours)

    @property
    def worst(self) -> Chance:
        """Just before a test."""
        return chance_at(self.life, self.interval + self.repair_hours)


@dataclass(frozen=True)
class Renewed:
    """The time to the first failure of a group that is made as good as new at every test: R(T)ⁿ · R(t − nT).

    It is up during the repairs after a test as it was before it, so an interval counts `repair_hours` longer.
    What is dead from the start is not tried again.
    """

    life: Life
    interval: float
    repair_hours: float = 0.0

    @property
    def hazard_per_test(self) -> float:
        start, end = self.life.at(np.array([0.0, self.interval + self.repair_hours])).hazard
        return max(float(end - start), 0.0) if math.isfinite(start) else math.inf

    def at(self, hours: Array) -> Chances:
        tests, age = np.divmod(np.minimum(hours, 1e200), self.interval)
        with np.errstate(over="ignore"):
            return Chances.of_hazard(tests * min(self.hazard_per_test, 1e100) + self.life.at(age).hazard)


def common_period(intervals: Collection[float]) -> float | None:
    """The time after which the tests fall together again, or None if that takes too many of them."""
    longest = max(intervals)
    ratios = [Fraction(longest / one).limit_denominator(MOST_TESTS) for one in intervals]
    if not all(math.isclose(ratio, longest / one, rel_tol=1e-12) for ratio, one in zip(ratios, intervals, strict=True)):
        return None
    rounds = math.lcm(*(ratio.denominator for ratio in ratios))
    return rounds * longest if rounds * sum(ratios) <= MOST_TESTS else None


def period_mean(function: Callable[[Array], Array], intervals: Collection[float], period: float) -> float:
    """The mean over a period of a function of time that is smooth between the tests."""
    tests = np.sort(np.concatenate([np.linspace(0, period, round(period / one) + 1) for one in intervals]))
    lengths = np.diff(tests)
    apart = lengths > 1e-9 * period
    starts, lengths = tests[:-1][apart], lengths[apart]

    def summed(shares: Array) -> Array:
        """The weighted sum over all the stretches, at the same share of each."""
        hours = starts + np.clip(shares, _INSIDE, 1 - _INSIDE)[:, None] * lengths
        total: Array = function(hours.ravel()).reshape(hours.shape) @ (lengths / period)
        return total

    height = float(summed(np.array([1e-3, 0.5, 1.0])).max())
    return fit_curve(summed, np.array([0.0, 1.0]), tolerance=lambda _: 1e-9 * height).integral()
