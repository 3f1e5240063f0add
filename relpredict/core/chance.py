"""A probability together with its complement, so that neither is lost to rounding near 1."""

import math
from abc import ABC, abstractmethod
from typing import NamedTuple

from relpredict.core.errors import BadValue, quote
from relpredict.core.numbers import parse_number


class Chance(NamedTuple):
    works: float
    fails: float

    @classmethod
    def of_hazard(cls, hazard: float) -> "Chance":
        """R = exp(−H), where the cumulative hazard H is Σ rate × hours."""
        return cls(math.exp(-hazard), -math.expm1(-hazard))

    @property
    def opposite(self) -> "Chance":
        return Chance(self.fails, self.works)

    @property
    def hazard(self) -> float:
        """−ln R, from whichever side holds the digits."""
        if self.fails < 0.5:
            return abs(math.log1p(-self.fails))
        return -math.log(self.works) if self.works else math.inf

    def meets(self, least: "Chance") -> bool:
        """Whether this is at least `least`. A result that equals the limit passes, whatever its rounding."""
        slack = 1 + 1e-12
        # The smaller side is the one that holds the digits.
        if least.works > 0.5:
            return self.fails <= least.fails * slack
        return self.works * slack >= least.works

    def __str__(self) -> str:
        """Six decimals, or as many as show three figures of the distance from 0 or 1."""
        if 0 < self.fails < 1e-10:
            return f"1 - {self.fails:.3g}"
        if 0 < self.works < 1e-4:
            return f"{self.works:.3g}"
        decimals = max(6, 2 - math.floor(math.log10(self.fails))) if self.fails else 6
        return f"{self.works:.{decimals}f}"


CERTAIN = Chance(1.0, 0.0)


class Outcome(ABC):
    """A result whose headline is the chance of getting through a mission."""

    @property
    @abstractmethod
    def chance(self) -> Chance: ...

    @property
    def reliability(self) -> float:
        return self.chance.works

    @property
    def unreliability(self) -> float:
        return self.chance.fails


def parse_chance(value: object) -> Chance:
    """`0.999` or `99.9 %`. The complement comes from the digits as written, however many nines there are."""
    from decimal import Decimal, InvalidOperation

    number = parse_number(value, "fraction")
    text = "".join(str(value).split()).replace(",", ".")
    try:
        exact = Decimal(text[:-1]).scaleb(-2) if text.endswith("%") else Decimal(text)
    except InvalidOperation:
        exact = Decimal(number)
    if not 0 <= exact <= 1:
        remedy = "Give a number from 0 to 1, as 0.999 or 99.9%."
        if 1 < number < 100 and not text.endswith("%"):
            remedy = f"Give a number from 0 to 1. Write {number / 100:.12g} or {number:.12g}% for a percentage."
        raise BadValue(f"{quote(value)} is not a probability", remedy)
    return Chance(abs(float(exact)), float(1 - exact))


def parse_confidence(value: object) -> Chance:
    """A one-sided confidence, from one half to below 1."""
    chance = parse_chance(value)
    level = chance.works
    if level in (0, 1):
        raise BadValue(f"'{level:g}' is not between 0 and 1", "Write a probability such as 0.9 or 90%.")
    if level < 0.5:
        remedy = "Give the confidence and not the risk, such as 0.9 or 90%."
        raise BadValue(f"a bound at {level:g} is more often wrong than right", remedy)
    return chance
