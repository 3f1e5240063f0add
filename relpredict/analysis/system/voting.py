"""Identical, independent copies of which some must fail. A million of them are one binomial sum, and no diagram."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from relpredict.analysis.system.curves import Array
from relpredict.analysis.system.lives import DEAD, PERFECT, Chances, Exponential, Fixed, Life, chance_at
from relpredict.core.chance import Chance

# Lives, each with its number of independent copies.
Members = Sequence[tuple[Life, int]]


@dataclass(frozen=True)
class Voting:
    """1 − R = Σ C(n, j)·q^j·(1 − q)^(n − j) for j ≥ m, the incomplete beta function I_q(m, n − m + 1)."""

    life: Life
    count: int
    fatal: int

    def at(self, hours: Array) -> Chances:
        one = self.life.at(hours)
        if self.fatal == 1:
            return Chances.of_hazard(self.count * one.hazard)
        if self.fatal == self.count:
            return Chances.of_hazard(self.count * one.opposite.hazard).opposite
        from scipy.special import betainc

        need = self.count - self.fatal + 1
        return Chances(betainc(need, self.fatal, one.works), betainc(self.fatal, need, one.fails))


def voting(life: Life, count: int, fatal: int) -> Life:
    """The life of `count` copies that fail together once `fatal` of them have, in its simplest form."""
    if fatal <= 0:
        return DEAD
    if fatal > count:
        return PERFECT
    if count == 1:
        return life
    if isinstance(life, Exponential) and fatal == 1:
        return Exponential(life.rate * count)
    group = Voting(life, count, fatal)
    return Fixed(chance_at(group, 0.0)) if isinstance(life, Fixed) else group


def deciding_chance(one: Chance, count: int, fatal: int) -> float:
    """That one copy decides the group: exactly m − 1 of the other n − 1 have failed."""
    failed, working = fatal - 1, count - fatal
    if (failed and not one.fails) or (working and not one.works):
        return 0.0
    minus_log_works, minus_log_fails = Chances(np.array(one), np.array(one.opposite)).hazard
    exponent = log_ways(count - 1, failed)
    exponent -= failed * minus_log_fails if failed else 0.0
    exponent -= working * minus_log_works if working else 0.0
    return math.exp(exponent)


def log_ways(count: int, chosen: int) -> float:
    """ln C(n, j)."""
    fewer = np.arange(1, min(chosen, count - chosen) + 1)
    return float(np.log((count + 1 - fewer) / fewer).sum())
