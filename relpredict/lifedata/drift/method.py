"""The statistics of Ishkov and Zuev's method.

The readings at a later time regress on those at an earlier one, x₂ = a + b·x₁ + noise, and that step is repeated
until the required time is reached. docs/reference/drift.md lists the steps, and where they differ from the paper.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.special import chdtri, ndtr, ndtri, stdtrit

from relpredict.core.results import HOURS_PER_FIT

Array = NDArray[np.float64]
FEWEST_PARTS = 3
# A relative difference below this is a rounding error.
ROUNDING = 1e-12
_SCAN_RATIO = 1.02


class TimeSection(NamedTuple):
    """The readings of all parts at one time. `sigma` divides by n, as the paper does."""

    hours: float
    mean: float
    sigma: float


class Pair(NamedTuple):
    """Two sections with spread, their correlation and the regression coefficient b₀ = r·σ₂/σ₁."""

    first: TimeSection
    second: TimeSection
    r: float
    b0: float

    @property
    def levels_off(self) -> bool:
        return self.b0 <= 1 + ROUNDING

    @property
    def has_scatter(self) -> bool:
        return 1 - self.r**2 > ROUNDING


class Projection(NamedTuple):
    """The bounds of the mean, m⁺ and m⁻, and the spread Σ after k steps. They are infinite where they overflow."""

    k: int
    mean_upper: float
    mean_lower: float
    sigma: float


class Limits(NamedTuple):
    """A side without a limit is infinite."""

    lower: float
    upper: float


@dataclass(frozen=True)
class Regression:
    """x₂ = a + b·x₁ with the confidence bounds of a and b, and the bound σ₀ of the scatter about it."""

    pair: Pair
    b_upper: float
    b_lower: float
    a_upper: float
    a_lower: float
    sigma0: float

    def project(self, hours: float) -> Projection:
        """m = a·(1 + b + … + bᵏ⁻¹) + bᵏ·m₂ and Σ = σ₀·√(1 + b² + … + b²⁽ᵏ⁻¹⁾), each at the worse bound of b."""
        first, second = self.pair.first, self.pair.second
        k = math.floor(hours / (second.hours - first.hours) * (1 + ROUNDING)) + 1
        slopes = (self.b_lower, self.b_upper)
        try:
            upper = max(self.a_upper * _geometric_sum(b, k) + b**k * second.mean for b in slopes)
            lower = min(self.a_lower * _geometric_sum(b, k) + b**k * second.mean for b in slopes)
            sigma = self.sigma0 * max(math.sqrt(_geometric_sum(b * b, k)) for b in slopes)
        except OverflowError:
            return Projection(k, math.inf, -math.inf, math.inf)
        return Projection(k, upper, lower, sigma)


def time_sections(hours: tuple[float, ...], deviations: Array) -> list[TimeSection]:
    """`deviations` has a row per part and a column per time."""
    sections = []
    for time, column in zip(hours, deviations.T, strict=True):
        sigma = float(column.std())
        flat = sigma <= ROUNDING * float(np.abs(column).max())
        sections.append(TimeSection(time, float(column.mean()), 0.0 if flat else sigma))
    return sections


def ranked_pairs(sections: list[TimeSection], deviations: Array) -> list[Pair]:
    """Every pair of sections with spread: the latest t₂ first, and for each t₂ the widest first.

    r is Pearson's: the mean over the parts of (x₁ − m₁)/σ₁ · (x₂ − m₂)/σ₂.
    """
    scores = {
        section: (column - section.mean) / section.sigma
        for section, column in zip(sections, deviations.T, strict=True)
        if section.sigma
    }

    def pair(first: TimeSection, second: TimeSection) -> Pair:
        r = max(-1.0, min(1.0, float(scores[first] @ scores[second]) / len(deviations)))
        return Pair(first, second, r, r * second.sigma / first.sigma)

    return [pair(first, second) for second in reversed(scores) for first in scores if first.hours < second.hours]


def regress(pair: Pair, n: int, confidence: float) -> Regression:
    """The bounds for n parts at the confidence γ, with t and χ² on n − 2 degrees of freedom.

    b = b₀ ± t(γ) · √(1 − r²)/√(n − 2) · σ₂/σ₁
    σ₀ = σ₂ · √(n·(1 − r²)/χ²(1 − γ))
    a = m₂ − b·m₁ ± Φ⁻¹(γ) · σ₀/√n, at the worse bound of b
    """
    first, second, r, b0 = pair
    t, z = float(stdtrit(n - 2, confidence)), float(ndtri(confidence))
    # chdtri takes the upper tail, so this is the quantile χ²(1 − γ).
    chi_square = float(chdtri(n - 2, confidence))
    b_margin = t * math.sqrt(1 - r**2) / math.sqrt(n - 2) * second.sigma / first.sigma
    sigma0 = second.sigma * math.sqrt(n * (1 - r**2) / chi_square)
    b_lower, b_upper = b0 - b_margin, b0 + b_margin
    intercepts = [second.mean - b * first.mean for b in (b_lower, b_upper)]
    a_margin = z * sigma0 / math.sqrt(n)
    return Regression(pair, b_upper, b_lower, max(intercepts) + a_margin, min(intercepts) - a_margin, sigma0)


def gradual_failure(projection: Projection, limits: Limits) -> float:
    """1 − [Φ((U − m⁺)/Σ) − Φ((L − m⁻)/Σ)], as the sum of the two tails so that a small one keeps its digits."""
    upper, lower, sigma = projection.mean_upper, projection.mean_lower, projection.sigma
    if not all(map(math.isfinite, (upper, lower, sigma))):
        return 1.0
    return min(1.0, float(ndtr((upper - limits.upper) / sigma) + ndtr((limits.lower - lower) / sigma)))


def sudden_failure(fit: float, parts: int, hours: float, test_hours: float) -> float:
    """1 − exp(−λ·n·(T − t_test))."""
    return -math.expm1(-fit / HOURS_PER_FIT * parts * max(hours - test_hours, 0.0))


def either(first: float, second: float) -> float:
    """F₁ + F₂·(1 − F₁): the probability that at least one of two independent failures occurs."""
    return min(1.0, first + second * (1 - first))


def percentile_life(complies: Callable[[float], bool], horizon: float) -> float | None:
    """The last whole hour before the parts first cease to comply; None if they comply up to the horizon."""
    if not complies(0):
        return 0.0
    # The parts may comply again later, so scan in small steps to the first lapse before bisecting.
    good, bad = 0, 1
    while complies(bad):
        if bad >= horizon:
            return None
        good, bad = bad, math.ceil(min(bad * _SCAN_RATIO, horizon))
    while bad - good > 1:
        middle = (good + bad) // 2
        if complies(middle):
            good = middle
        else:
            bad = middle
    return float(good)


def _geometric_sum(b: float, k: int) -> float:
    """1 + b + … + bᵏ⁻¹."""
    if b == 1:
        return float(k)
    # expm1 keeps the digits where b is near 1.
    power_less_one = math.expm1(k * math.log(b)) if b > 0 else b**k - 1
    return power_less_one / (b - 1)
