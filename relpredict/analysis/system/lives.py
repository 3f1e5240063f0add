"""Life distributions of single items, and the mean of any life.

Reliability and unreliability are each computed without subtracting from 1, so both keep their precision.
"""

import math
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from relpredict.analysis.system.curves import Array, fit_curve
from relpredict.core.chance import CERTAIN, Chance

# ln(hours), wide enough for every life that a system file may give.
EARLIEST, LATEST = -80.0, 140.0


class Chances(NamedTuple):
    """R(t) and 1 − R(t) at several times."""

    works: Array
    fails: Array

    @classmethod
    def of_hazard(cls, hazard: Array) -> "Chances":
        return cls(np.exp(-hazard), -np.expm1(-hazard))

    @property
    def opposite(self) -> "Chances":
        return Chances(self.fails, self.works)

    @property
    def hazard(self) -> Array:
        """−ln R, from whichever side holds the digits."""
        with np.errstate(divide="ignore"):
            return np.where(self.fails < 0.5, -np.log1p(-np.minimum(self.fails, 0.5)), -np.log(self.works))


class Life(Protocol):
    """A life distribution. It is hashable, so that equal lives share one curve. Hours may be 0 or infinite."""

    def at(self, hours: Array) -> Chances: ...

    def __hash__(self) -> int: ...


@dataclass(frozen=True)
class Exponential:
    """R = exp(−λt), for λ above zero."""

    rate: float

    def at(self, hours: Array) -> Chances:
        return Chances.of_hazard(self.rate * hours)


@dataclass(frozen=True)
class Weibull:
    """R = exp(−(t/η)^β)."""

    beta: float
    eta: float

    def at(self, hours: Array) -> Chances:
        with np.errstate(over="ignore"):
            return Chances.of_hazard(np.minimum((hours / self.eta) ** self.beta, 1e100))


@dataclass(frozen=True)
class Lognormal:
    """R = 1 − Φ(ln(t / median) / σ)."""

    median: float
    sigma: float

    def at(self, hours: Array) -> Chances:
        from scipy.special import ndtr

        with np.errstate(divide="ignore"):
            deviations = (np.log(hours) - math.log(self.median)) / self.sigma
        return Chances(ndtr(-deviations), ndtr(deviations))


@dataclass(frozen=True)
class Erlang:
    """Constant-rate lives one after another: R = exp(−λt) Σ (λt)^i / i! for i < stages."""

    rate: float
    stages: int

    def at(self, hours: Array) -> Chances:
        from scipy.special import gammainc, gammaincc

        return Chances(gammaincc(self.stages, self.rate * hours), gammainc(self.stages, self.rate * hours))


@dataclass(frozen=True)
class Fixed:
    """A one-shot item: it is either dead from the start, or never fails."""

    chance: Chance

    def at(self, hours: Array) -> Chances:
        return Chances(np.full_like(hours, self.chance.works), np.full_like(hours, self.chance.fails))


@dataclass(frozen=True)
class WithRate:
    """It works at the start with a chance, and then fails at a constant rate, which may be zero."""

    start: Chance
    rate: float

    def at(self, hours: Array) -> Chances:
        works, fails = Chances.of_hazard(self.rate * hours if self.rate else np.zeros_like(hours))
        return Chances(self.start.works * works, self.start.fails + self.start.works * fails)


@dataclass(frozen=True)
class Scaled:
    """A life in units of `hours`."""

    life: Life
    hours: float

    def at(self, hours: Array) -> Chances:
        return self.life.at(hours * self.hours)


PERFECT, DEAD = Fixed(CERTAIN), Fixed(CERTAIN.opposite)


def chance_at(life: Life, hours: float) -> Chance:
    chances = life.at(np.array([hours], dtype=float))
    works, fails = float(chances.works[0]), float(chances.fails[0])
    # The smaller of the two has the digits, and the other follows from it.
    return Chance(1 - fails, fails) if fails < 0.5 else Chance(works, 1 - works)


def mean_life(life: Life) -> float:
    """MTTF = ∫ R(t) dt, taken as ∫ t R(t) d(ln t), so that lives many decades apart all count."""
    if isinstance(life, Exponential):
        return 1 / life.rate
    if chance_at(life, math.inf).works > 0:
        return math.inf

    def integrand(log_hours: Array) -> Array:
        return np.exp(log_hours) * life.at(np.exp(log_hours)).works

    edges = np.arange(EARLIEST, LATEST + 1, 4.0)
    heights = integrand(edges)
    if not heights.any():
        return 0.0
    significant = np.flatnonzero(heights > 1e-18 * heights.max())
    edges = edges[significant[0] : significant[-1] + 2]
    return fit_curve(integrand, edges, tolerance=lambda _: 1e-11 * heights.max()).integral()
